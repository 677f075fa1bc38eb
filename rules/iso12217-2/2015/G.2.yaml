clause: "G.2"
title: Limiting righting moments
summary: The greatest moment in roll, and the moment in pitch at the limiting trim.
for_each: condition
quantities:
  lever_is_rigorous:
    clause: G.2.1
    meaning: The file gives the greatest righting lever, or its curve
    type: truth
    formula: given(GZ_max) or given(gz_curve)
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
      - {method: G.3, only_if: not lever_is_rigorous and G_3_is_valid, then: LM_T_approximate}
    reading: >-
      The standard allows any valid method, but its limits bind the boat's own moments. So the most exact method given
      governs: C.3 before G.3, and in pitch H.4, then H.3, then H.2.
  LM_L:
    clause: G.2.2
    meaning: Limiting longitudinal righting moment
    unit: kN*m
    greatest_of:
      - {method: H.2, only_if: hull_form == 'catamaran' and not (given(LM_L_rigorous) or trim_table_is_whole), then: LM_L_approximate}
      - {method: H.3, only_if: condition == 'minimum_operating' and not given(LM_L_rigorous), then: LM_L_simplified}
      - {method: H.4, then: LM_L_rigorous}
  lever_is_settled:
    for_each: boat
    clause: G.2.1
    meaning: No more exact method is left for the lever in roll; unknown until then
    type: truth
    formula: known(minimum_operating.GZ_max)
  moment_is_settled:
    for_each: boat
    clause: G.2.2
    meaning: The moment in pitch comes from H.3 or H.4; unknown until then
    type: truth
    formula: minimum_operating.trim_table_is_whole or known(minimum_operating.LM_L_rigorous)
disagreements:
  lever_beyond_the_hulls:
    clause: G.2.1
    about: GZ_max
    when: is_multihull and GZ_max > B_H / 2
    then: unknown
    text: the greatest righting lever, {GZ_max}, is more than half the beam, {B_H}
    remedy: Check the levers, their unit and B_H.
  hulls_wider_than_beam:
    for_each: boat
    clause: G.2.1
    about: B_CB
    when: hull_form == 'catamaran' and minimum_operating.B_WL > 3 * (B_H - B_CB)
    then: unknown
    text: hulls with a B_WL of {minimum_operating.B_WL}, whose centres are {B_CB} apart, do not fit within the beam, {B_H}
    remedy: Give B_WL as the sum of the hulls' own waterline beams, and B_CB from centre to centre.
    reading: >-
      Each of two symmetric hulls is at most B_H - B_CB wide. Room is left for a third, to allow for a nacelle or for
      asymmetric hulls.
  area_shows_lower_moment:
    clause: G.2.2
    about: LM_L
    when: not given(LM_L_rigorous) and A_RM_L_rigorous < 0.95 * A_RM_L_not_rigorous
    at_most: LM_L * A_RM_L_rigorous / A_RM_L_not_rigorous
    text: >-
      the rigorous area in pitch is {A_RM_L_rigorous}, and the simpler method gives {A_RM_L_not_rigorous}, so that method's
      moment is lowered in proportion
    remedy: Give the rigorous LM_L too.
  lever_beyond_the_centres:
    clause: G.2.1
    about: GZ_max
    when: hull_form == 'catamaran' and 0.525 * B_CB < GZ_max <= B_H / 2
    then: unknown
    text: the greatest righting lever, {GZ_max}, is more than half the distance between the hulls' centres, {B_CB}
    remedy: Check the levers and B_CB.
    reading: A twentieth more is allowed, since the centre of buoyancy moves outward in the lee hull.
  centre_of_gravity_under_water:
    clause: G.2.1
    about: LM_T_approximate
    when: hull_form == 'catamaran' and not lever_is_rigorous and VCG < T_C
    then: unknown
    text: a VCG of {VCG} is below the waterline of a catamaran that draws {T_C}
    remedy: Measure VCG from the bottom of the canoe body, not from the waterline.
  catamaran_far_weaker_on_arrival:
    clause: G.2.1
    about: LM_T
    when: hull_form == 'catamaran' and condition == 'minimum_operating' and LM_T > 2 * g * m_LA * loaded_arrival.GZ_max
    then: unknown
    text: the light catamaran is given {LM_T}, which is over twice its greatest righting moment on arrival
    remedy: Check GZ_max on arrival, and give it for the minimum operating condition too.
    reading: A catamaran's greatest moment is about its weight times half the hulls' spacing, so it grows with the load.
examples:
  - given: {hull_form: catamaran, m: 2540, L_WL: 10, B_WL: 2, B_CB: 5, T_C: 0.83, VCG: 1.5}
    expect: {phi_GZmax: 5.7106, LM_T: 55830.1}
  - {given: {hull_form: catamaran, B_CB: 4.8, T_C: 0.8, LM_T_approximate: 50000}, expect: {LM_T: unknown}}
  - {given: {hull_form: trimaran, m: 2000, GZ_max: 2.5, LM_L_approximate: 90, LM_L_rigorous: 80}, expect: {LM_T: 49030, LM_L: 80}}
  - {given: {hull_form: catamaran, B_CB: 4.801, T_C: 0.8}, expect: {G_3_is_valid: true}}
  - title: The most exact method governs, although each lesser one gives more
    given: &all_methods
      {hull_form: catamaran, G_3_is_valid: true, m: 2000, LM_T_approximate: 60000, LM_L_approximate: 90, LM_L_simplified: 85,
       trim_table_is_whole: true}
    expect: {LM_T: 60000, LM_L: 85, lever_is_settled: unknown, moment_is_settled: true}
  - {given: {<<: *all_methods, GZ_max: 2.5, LM_L_rigorous: 80}, expect: {LM_T: 49030, LM_L: 80, lever_is_settled: true}}
  - {given: {<<: *all_methods, gz_curve: {0: 0, 10: 2.5, 80: 0}}, expect: {LM_T: 49030}}
  - {given: {hull_form: catamaran, B_H: 6, GZ_max: 3}, expect: {GZ_max: 3}}
  - {given: {hull_form: catamaran, B_H: 6, GZ_max: 3.001}, expect: {lever_beyond_the_hulls: true, GZ_max: unknown}}
  - {given: {hull_form: catamaran, B_H: 6, B_CB: 5, B_WL: 3}, expect: {B_CB: 5}}
  - {given: {hull_form: catamaran, B_H: 6, B_CB: 5, B_WL: 3.001}, expect: {hulls_wider_than_beam: true, B_CB: unknown}}
  - given: &estimated {hull_form: catamaran, LM_L_approximate: 100, A_RM_L_approximate: 20, A_RM_L_rigorous: 19}
    expect: {LM_L: 100}
  - {given: {<<: *estimated, A_RM_L_rigorous: 18.99}, expect: {area_shows_lower_moment: true, LM_L: 94.95}}
  - {given: {hull_form: catamaran, B_H: 6, B_CB: 4, GZ_max: 2.101}, expect: {lever_beyond_the_centres: true, GZ_max: unknown}}
  - {given: {hull_form: catamaran, B_H: 6, B_CB: 4, GZ_max: 2.1}, expect: {lever_beyond_the_centres: false, GZ_max: 2.1}}
  - {given: {hull_form: catamaran, B_H: 6, B_CB: 4, GZ_max: 3}, expect: {lever_beyond_the_centres: true}}
  - {given: {hull_form: catamaran, T_C: 0.5, VCG: 0.4999}, expect: {centre_of_gravity_under_water: true}}
  - {given: {hull_form: catamaran, T_C: 0.5, VCG: 0.5}, expect: {centre_of_gravity_under_water: false}}
  - {given: {hull_form: catamaran, B_H: 6, B_CB: 4, GZ_max: 3.001}, expect: {lever_beyond_the_centres: false}}
  - given: &weak {hull_form: catamaran, m: 5000, minimum_operating.GZ_max: 2.001, loaded_arrival.GZ_max: 1}
    expect: {catamaran_far_weaker_on_arrival: true, LM_T: unknown}
  - {given: {<<: *weak, minimum_operating.GZ_max: 1.999}, expect: {catamaran_far_weaker_on_arrival: false}}
