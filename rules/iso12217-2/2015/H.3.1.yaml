clause: "H.3.1"
title: Longitudinal righting moment, from trim results
summary: The centre of gravity is moved forward in steps, in the minimum operating condition.
lists:
  trim_results: {meaning: "Steps of the centre of gravity, beginning with none at design trim"}
inputs:
  LCG_shift: {for_each: trim_results, meaning: How far the centre of gravity was moved forward, unit: m, range: [0, 50]}
  trim: {for_each: trim_results, meaning: The bow-down trim that results, unit: deg, range: [0, 89]}
  stem_height:
    for_each: trim_results
    meaning: Height of the deck at the stem above the water; negative if immersed
    unit: m
    range: [-20, 20]
quantities:
  GZ_L: {for_each: trim_results, meaning: Longitudinal righting lever, unit: m, formula: LCG_shift * cos(trim)}
  RM_L:
    meaning: Curve of longitudinal righting moments
    type: curve
    unit: kN*m
    formula: curve((r.trim, m_MO * r.GZ_L / 102) for r in trim_results)
    empirical: true
  theta_L_simplified:
    meaning: Limiting trim angle
    unit: deg
    formula: Min(greatest_trim, fall(curve((r.trim, r.stem_height) for r in trim_results), 0, greatest_trim))
  LM_L_simplified: {meaning: Limiting longitudinal righting moment, unit: kN*m, formula: "at(RM_L, theta_L_simplified)"}
  A_RM_L_simplified:
    meaning: Longitudinal righting moment area
    unit: kN*m*rad
    formula: area(RM_L, 0, theta_L_simplified) / 57.296
    empirical: true
examples:
  - title: The stem immerses halfway between 10 and 20 degrees
    given:
      m_MO: 5100
      trim_results:
        - {trim: 0, GZ_L: 0, stem_height: 1.5}
        - {trim: 10, GZ_L: 2, stem_height: 0.5}
        - {trim: 20, GZ_L: 3, stem_height: -0.5}
    expect: {theta_L_simplified: 15, LM_L_simplified: 125, A_RM_L_simplified: 18.544}
  - given: {trim_results: [{trim: 0, stem_height: 3}, {trim: 60, LCG_shift: 3, stem_height: 1}]}
    at: {trim_results: "#2"}
    expect: {trim_results.GZ_L: 1.5, theta_L_simplified: 20}
  - given: {trim_results: [{trim: 0, stem_height: 3}, {trim: 19, stem_height: 1}]}
    expect: {theta_L_simplified: unknown}
  - {given: {RM_L: {0: 57.296, 20: 57.296}, theta_L_simplified: 10}, expect: {A_RM_L_simplified: 10}}
