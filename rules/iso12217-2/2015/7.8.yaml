clause: "7.8"
title: Rolling in breaking waves
summary: The greatest righting lever, in the minimum operating condition, must be large enough.
coefficients:
  rolling_lever:
    meaning: Required lever before the bare poles factor, Table 8
    unit: m
    by: [hull_form, category]
    values:
      catamaran: {A: 1.85, B: 1.3, C: 0.7}
      trimaran: {A: 2.9, B: 2.2, C: 1.5}
quantities:
  GZ_max_R: {meaning: Required greatest righting lever, unit: m, formula: rolling_lever / BPF}
  GZ_max_approximate:
    meaning: Greatest righting lever, from formula G.3
    unit: m
    formula: LM_T_approximate / (g * m)
    reading: The lever is the moment of formula G.3 over the weight, not the bracket in that formula.
requirements:
  rolling:
    title: Rolling in breaking waves
    when: category != 'D'
    all_of:
      - in_conditions: minimum_operating
        any_of:
          - {method: Annex C, check: GZ_max > GZ_max_R}
          - {method: G.2.1, only_if: not lever_is_rigorous and G_3_is_valid, check: GZ_max_approximate > GZ_max_R}
          - method: H.4
            title: Rigorous moment in pitch, which may raise the bare poles factor
            only_if: >-
              not (given(LM_L_rigorous) or trim_table_is_whole) and v_BP_L < v_BP_T
              and GZ_max_R >= LM_T / (g * m) > rolling_lever
            check: known(LM_L_rigorous)
    reading: >-
      Tables 8 and 9 have no figures for category D, so neither clause applies to it. A rigorous lever governs, and its
      failure is final. A boat that fails only through an estimate of its bare poles speed in pitch is not ruled out.
examples:
  - {given: {LM_T_approximate: 49030, m: 2500}, expect: {GZ_max_approximate: 2}}
  - {given: {hull_form: trimaran, BPF: 0.8, GZ_max: 3.625, LM_L_rigorous: 200}, expect: {GZ_max_R: 3.625, rolling: fail}}
  - {given: {hull_form: trimaran, BPF: 0.8, GZ_max: 3.626}, expect: {rolling: pass}}
  - given: &estimate {hull_form: catamaran, BPF: 1, G_3_is_valid: true, GZ_max_approximate: 1.9, LM_L_rigorous: 200}
    expect: {rolling: pass}
  - {given: {<<: *estimate, GZ_max: 1.8}, expect: {rolling: fail}}
  - {at: {category: D}, expect: {rolling: pass}}
  - title: The estimate in pitch governs, and a rigorous figure might do better
    given: &pitch {hull_form: trimaran, m: 5000, GZ_max: 3, v_BP_T: 80, v_BP_L: 35}
    expect: {rolling: unknown}
  - {given: {<<: *pitch, LM_L_rigorous: 200}, expect: {rolling: fail}}
  - {given: {<<: *pitch, GZ_max: 2.9}, expect: {rolling: fail}}
  - {at: {category: A}, given: {hull_form: catamaran}, expect: {rolling_lever: 1.85}}
  - {at: {category: B}, given: {hull_form: catamaran}, expect: {rolling_lever: 1.3}}
  - {at: {category: C}, given: {hull_form: catamaran}, expect: {rolling_lever: 0.7}}
  - {at: {category: A}, given: {hull_form: trimaran}, expect: {rolling_lever: 2.9}}
  - {at: {category: B}, given: {hull_form: trimaran}, expect: {rolling_lever: 2.2}}
  - {at: {category: C}, given: {hull_form: trimaran}, expect: {rolling_lever: 1.5}}
