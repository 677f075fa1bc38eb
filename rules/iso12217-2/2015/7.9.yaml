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
          - {method: H.2, only_if: hull_form == 'catamaran', check: A_RM_L_approximate > A_RM_L_R}
          - {method: H.3, check: A_RM_L_simplified > A_RM_L_R}
          - {method: H.4, check: A_RM_L_rigorous > A_RM_L_R}
examples:
  - given: {hull_form: trimaran, BPF: 0.8, A_RM_L_approximate: 99, A_RM_L_simplified: 25, A_RM_L_rigorous: 25}
    expect: {A_RM_L_R: 25, pitchpoling: fail}
  - {given: {hull_form: catamaran, BPF: 0.8, A_RM_L_approximate: 25.01}, expect: {pitchpoling: pass}}
  - {given: {hull_form: catamaran, BPF: 0.8, A_RM_L_approximate: 25}, expect: {pitchpoling: unknown}}
  - {at: {category: B}, expect: {pitchpoling_area: 7}}
  - {at: {category: C}, expect: {pitchpoling_area: 2}}
