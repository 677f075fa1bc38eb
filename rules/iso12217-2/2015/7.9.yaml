clause: "7.9"
title: Pitchpoling
summary: It must take enough work to trip the boat over its bows, in the minimum operating condition.
coefficients:
  pitchpoling_area:
    meaning: Required area before the bare poles factor, Table 9
    unit: kN*m*rad
    by: category
    values: {A: 20, B: 7, C: 2}
quantities:
  A_RM_L_R: {meaning: Required longitudinal righting moment area, unit: kN*m*rad, formula: pitchpoling_area / BPF}
requirements:
  pitchpoling:
    title: Pitchpoling
    when: category != 'D'
    all_of:
      - in_conditions: minimum_operating
        any_of:
          - method: H.2
            only_if: hull_form == 'catamaran' and not (given(A_RM_L_rigorous) or trim_table_is_whole)
            check: A_RM_L_approximate > A_RM_L_R
          - {method: H.3, only_if: not given(A_RM_L_rigorous), check: A_RM_L_simplified > A_RM_L_R}
          - {method: H.4, only_if: given(A_RM_L_rigorous) or not trim_table_is_whole, check: A_RM_L_rigorous > A_RM_L_R}
          - method: "7.7"
            title: Rigorous moments, which may raise the bare poles factor
            only_if: not BPF_is_settled and A_RM_L_R >= A_RM_L > pitchpoling_area
            check: BPF_is_settled
    reading: >-
      The most exact method given governs: H.4, then H.3, then H.2. A failure by H.3 or H.4 is final, unless it comes only
      from an estimate of the bare poles speed.
examples:
  - given: {hull_form: trimaran, BPF: 0.8, A_RM_L_approximate: 99, A_RM_L_rigorous: 25, BPF_is_settled: true}
    expect: {A_RM_L_R: 25, pitchpoling: fail}
  - {given: {hull_form: catamaran, BPF: 0.8, A_RM_L_approximate: 25.01}, expect: {pitchpoling: pass}}
  - {given: {hull_form: catamaran, BPF: 0.8, A_RM_L_approximate: 25}, expect: {pitchpoling: unknown}}
  - given: &estimate {hull_form: catamaran, BPF: 1, A_RM_L_approximate: 30, A_RM_L_simplified: 30}
    expect: {pitchpoling: pass}
  - {given: {<<: *estimate, A_RM_L_rigorous: 20}, expect: {pitchpoling: fail}}
  - {given: {<<: *estimate, A_RM_L_simplified: 20, trim_table_is_whole: true}, expect: {pitchpoling: fail}}
  - title: The estimate in roll sets the bare poles factor, and a rigorous lever might raise it
    given: &roll {hull_form: catamaran, v_BP_T: 35, v_BP_L: 80, A_RM_L_rigorous: 21}
    expect: {pitchpoling: unknown}
  - {given: {<<: *roll, GZ_max: 2}, expect: {pitchpoling: fail}}
  - {at: {category: B}, expect: {pitchpoling_area: 7}}
  - {at: {category: C}, expect: {pitchpoling_area: 2}}
