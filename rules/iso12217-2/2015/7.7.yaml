clause: "7.7"
title: Bare poles factor
summary: A rig with much windage raises the requirements of 7.8 and 7.9.
quantities:
  v_BP:
    meaning: Wind speed that would capsize the boat with all sails stowed
    unit: kn
    formula: Min(minimum_operating.v_BP_T, minimum_operating.v_BP_L)
  BPF:
    meaning: Bare poles factor
    cases:
      - {when: v_BP < 70, then: (v_BP / 70)**0.4, equation: "23", empirical: true}
      - {when: v_BP >= 70, then: 1.0, equation: "24"}
  BPF_is_settled:
    meaning: No more exact method could raise the factor; unknown until then
    type: truth
    formula: >-
      v_BP >= 70
      or (minimum_operating.v_BP_T <= minimum_operating.v_BP_L and lever_is_settled)
      or (minimum_operating.v_BP_L <= minimum_operating.v_BP_T and moment_is_settled)
examples:
  - {given: {v_BP_T: 35, v_BP_L: 60}, expect: {v_BP: 35, BPF: 0.75786}}
  - {given: {v_BP: 69.99}, expect: {BPF: 0.9999429}}
  - {given: {v_BP: 70}, expect: {BPF: 1}}
  - {given: {v_BP: 70.1}, expect: {BPF: 1}}
  - {given: {v_BP_T: 70, v_BP_L: 80}, expect: {BPF_is_settled: true}}
  - {given: {v_BP_T: 69.99, v_BP_L: 80, LM_L_rigorous: 200}, expect: {BPF_is_settled: unknown}}
  - {given: {v_BP_T: 60, v_BP_L: 80, GZ_max: 2}, expect: {BPF_is_settled: true}}
  - {given: {v_BP_T: 80, v_BP_L: 60, GZ_max: 2}, expect: {BPF_is_settled: unknown}}
  - {given: {v_BP_T: 80, v_BP_L: 60, LM_L_rigorous: 200}, expect: {BPF_is_settled: true}}
