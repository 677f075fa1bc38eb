clause: "H"
title: Longitudinal righting characteristics
summary: The moment at the limiting bow-down trim, and the area under the curve of moments up to there.
for_each: condition
coefficients:
  greatest_trim: {clause: H.1, meaning: Greatest limiting trim, value: 20, unit: deg}
inputs:
  F_stem: {clause: H.2, meaning: "Freeboard to the weather deck at the stem, F_S", unit: m, range: [0.01, 10]}
  bow_rake: {clause: H.2, meaning: "How far the stem head lies forward of the waterline's end, R", unit: m, range: [-10, 10]}
  L_B: {clause: H.2, meaning: Distance from the centre of buoyancy to the forward end of the waterline, unit: m, range: [0.2, 80]}
  theta_stem: {clause: H.2, meaning: "Trim at which the deck immerses at the stem, if it is known", unit: deg, range: [0, 90]}
  LM_L_rigorous:
    key: LM_L
    clause: H.4
    meaning: Longitudinal righting moment at the limiting trim, by rigorous calculation
    unit: kN*m
    range: [0, 20000]
  A_RM_L_rigorous:
    key: A_RM_L
    clause: H.4
    meaning: Area under the longitudinal righting moments up to the limiting trim, by rigorous calculation
    unit: kN*m*rad
    range: [0, 5000]
quantities:
  theta_L:
    clause: H.2
    meaning: Limiting trim angle
    unit: deg
    first_of:
      - {when: given(theta_stem), then: theta_stem}
      - otherwise: 1.4 * atan(F_stem / (bow_rake + L_B))
    at_most: greatest_trim
    reading: The approximate methods hold for catamarans only, and for trim by the bow only.
  LM_L_approximate:
    clause: H.2
    meaning: Limiting longitudinal righting moment, estimated
    unit: kN*m
    equation: H.1
    formula: theta_L * B_WL * (L_H + L_WL)**3 / 3000
    empirical: true
  A_RM_L_approximate:
    clause: H.2
    meaning: Longitudinal righting moment area, estimated
    unit: kN*m*rad
    equation: H.2
    formula: theta_L**2 * B_WL * (L_H + L_WL)**3 / 300000
    empirical: true
  A_RM_L:
    clause: H.1
    meaning: Longitudinal righting moment area
    unit: kN*m*rad
    greatest_of:
      - {method: H.2, only_if: hull_form == 'catamaran', then: A_RM_L_approximate}
      - {method: H.3, only_if: condition == 'minimum_operating', then: A_RM_L_simplified}
      - {method: H.4, then: A_RM_L_rigorous}
contradictions:
  stem_abaft_centre:
    when: bow_rake + L_B <= 0
    text: with a rake of {bow_rake} the stem lies abaft the centre of buoyancy
    remedy: Check bow_rake and L_B.
examples:
  - {given: {F_stem: 1, bow_rake: 0.5, L_B: 4.5}, expect: {theta_L: 15.834}}
  - {given: {F_stem: 2, bow_rake: 0, L_B: 4}, expect: {theta_L: 20}}
  - given: {theta_stem: 15, B_WL: 2, L_H: 10.5, L_WL: 9.5, hull_form: catamaran}
    expect: {LM_L_approximate: 80, A_RM_L: 12}
  - {given: {bow_rake: -2, L_B: 2}, expect: {stem_abaft_centre: true}}
  - {given: {bow_rake: -2, L_B: 2.0001}, expect: {stem_abaft_centre: false}}
