clause: "G.2"
title: Limiting righting moments
summary: The greatest moment in roll, and the moment in pitch at the limiting trim.
for_each: condition
quantities:
  G_3_is_valid:
    clause: G.2.1
    meaning: Formula G.3 may be used
    type: truth
    formula: hull_form == 'catamaran' and B_CB > 6 * T_C
  phi_GZmax:
    clause: G.2.1
    meaning: Estimated heel at the greatest righting lever
    unit: deg
    equation: G.4
    formula: atan(m / (254 * L_WL * B_WL * B_CB))
    empirical: true
  LM_T_approximate:
    clause: G.2.1
    meaning: Greatest righting moment, estimated
    unit: N*m
    equation: G.3
    formula: 9.4 * m * (0.5 * B_CB * cos(phi_GZmax) - VCG * sin(phi_GZmax))
    empirical: true
  LM_T:
    clause: G.2.1
    meaning: Limiting transverse righting moment
    unit: N*m
    greatest_of:
      - {method: C.3, then: g * m * GZ_max}
      - {method: G.3, only_if: G_3_is_valid, then: LM_T_approximate}
    reading: >-
      The standard allows any valid method, so of those whose inputs are given the greatest result is taken, here and in
      pitch. To use a rigorous figure alone, leave out the inputs of the estimate.
  LM_L:
    clause: G.2.2
    meaning: Limiting longitudinal righting moment
    unit: kN*m
    greatest_of:
      - {method: H.2, only_if: hull_form == 'catamaran', then: LM_L_approximate}
      - {method: H.3, only_if: condition == 'minimum_operating', then: LM_L_simplified}
      - {method: H.4, then: LM_L_rigorous}
examples:
  - given: {hull_form: catamaran, m: 2540, L_WL: 10, B_WL: 2, B_CB: 5, T_C: 0.83, VCG: 1.5}
    expect: {phi_GZmax: 5.7106, LM_T: 55830.1}
  - {given: {hull_form: catamaran, B_CB: 4.8, T_C: 0.8, LM_T_approximate: 50000}, expect: {LM_T: unknown}}
  - {given: {hull_form: trimaran, m: 2000, GZ_max: 2.5, LM_L_approximate: 90, LM_L_rigorous: 80}, expect: {LM_T: 49030, LM_L: 80}}
  - {given: {hull_form: catamaran, B_CB: 4.801, T_C: 0.8}, expect: {G_3_is_valid: true}}
