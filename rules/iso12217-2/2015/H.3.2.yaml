clause: "H.3.2"
title: Transverse righting moment when trimmed
summary: The stiffness at the limiting trim, from the metacentric height that a stability program gives there.
for_each: condition
coefficients:
  trimmed_moment_coefficient: {meaning: Coefficient of item c), value: 0.1711, unit: N/kg}
inputs:
  GM_TT_bow: {meaning: Transverse metacentric height at the limiting bow-down trim, unit: m, range: [-20, 300]}
  GM_TT_stern: {meaning: Transverse metacentric height at the same trim by the stern, unit: m, range: [-20, 300]}
quantities:
  GM_TT_at_most:
    meaning: Greatest metacentric height that trim can give a catamaran
    unit: m
    least_of:
      - {method: GM_T, then: 1.5 * GM_T}
      - {method: waterplane, then: 1.25 * SMA_of_two_boxes * water_density / m}
  VCG_trimmed:
    for_each: boat
    meaning: Height of the centre of gravity with which to calculate GM_TT_bow, item b)
    unit: m
    formula: minimum_operating.VCG + LM_L_simplified * 102 / m_MO * tan(theta_L_simplified)
    empirical: true
  RM_1_bow: {meaning: "Righting moment for 1 deg of heel, bow down", unit: N*m, formula: trimmed_moment_coefficient * m * GM_TT_bow}
  RM_1_stern:
    meaning: Righting moment for 1 deg of heel, stern down
    unit: N*m
    formula: trimmed_moment_coefficient * m * GM_TT_stern
disagreements:
  stiffer_by_the_bow:
    about: GM_TT_bow
    when: hull_form == 'catamaran' and GM_TT_bow > GM_TT_at_most
    then: unknown
    text: GM_TT_bow is {GM_TT_bow}, but trim cannot give this catamaran more than {GM_TT_at_most}
    remedy: &transverse Give the transverse metacentric height, in metres.
  stiffer_by_the_stern:
    about: GM_TT_stern
    when: hull_form == 'catamaran' and GM_TT_stern > GM_TT_at_most
    then: unknown
    text: GM_TT_stern is {GM_TT_stern}, but trim cannot give this catamaran more than {GM_TT_at_most}
    remedy: *transverse
notices:
  trimmed_centre_of_gravity:
    kind: note
    title: Centre of gravity when trimmed
    when: given(trim_results) and given(minimum_operating.VCG) and not given(minimum_operating.GM_TT_bow)
    text: Calculate GM_TT_bow at a trim of {theta_L_simplified}, with VCG taken as {VCG_trimmed}.
examples:
  - {given: {m: 4000, GM_TT_bow: 10, GM_TT_stern: 5}, expect: {RM_1_bow: 6844, RM_1_stern: 3422}}
  - {given: {m_MO: 5100, VCG: 1.5, LM_L_simplified: 100, theta_L_simplified: 45}, expect: {VCG_trimmed: 3.5}}
  - given: {hull_form: catamaran, GM_T: 10, GM_TT_bow: 15.01, GM_TT_stern: 15}
    expect: {stiffer_by_the_bow: true, GM_TT_bow: unknown, GM_TT_stern: 15}
  - given: {hull_form: catamaran, GM_T: 10, GM_TT_bow: 15, GM_TT_stern: 15.01}
    expect: {stiffer_by_the_stern: true, GM_TT_bow: 15, GM_TT_stern: unknown}
  - {given: {SMA_of_two_boxes: 104, m: 10250}, expect: {GM_TT_at_most: 13}}
