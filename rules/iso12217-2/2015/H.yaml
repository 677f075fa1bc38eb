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
      - {method: H.2, only_if: area_is_by_H_2, then: A_RM_L_approximate}
      - {method: H.3, only_if: condition == 'minimum_operating' and not given(A_RM_L_rigorous), then: A_RM_L_simplified}
      - {method: H.4, then: A_RM_L_rigorous}
    reading: "The most exact method given governs: H.4, then H.3, then H.2."
  area_is_by_H_2:
    clause: H.2
    meaning: The estimate is valid for this boat, and the file gives no more exact area
    type: truth
    formula: hull_form == 'catamaran' and not (given(A_RM_L_rigorous) or trim_table_is_whole)
  area_is_settled:
    for_each: boat
    clause: H.1
    meaning: The area in pitch comes from H.3 or H.4; unknown until then
    type: truth
    formula: minimum_operating.trim_table_is_whole or known(minimum_operating.A_RM_L_rigorous)
  A_RM_L_not_rigorous:
    clause: H.1
    meaning: The area by the more exact of H.3 and H.2, to compare with that of H.4
    unit: kN*m*rad
    greatest_of:
      - {method: H.2, only_if: hull_form == 'catamaran' and not trim_table_is_whole, then: A_RM_L_approximate}
      - {method: H.3, only_if: trim_table_is_whole, then: A_RM_L_simplified}
  theta_stem_at_most:
    clause: H.2
    meaning: Greatest trim at which a stem with this freeboard can still be dry
    unit: deg
    formula: 2.5 * 1.4 * atan(F_stem / (bow_rake + L_B))
    reading: A very light boat with box-like bows lifts its stern and reaches twice the estimate of H.2. A little more is allowed.
  lever_in_pitch_at_most:
    clause: H.4
    meaning: The furthest that the centre of buoyancy can move forward
    unit: m
    least_of:
      - {method: hull, then: L_H}
      - {method: to the stem, then: "L_B + Max(bow_rake, 0)"}
  B_waterplane_at_most:
    clause: H.4
    meaning: Greatest breadth of the waterplane as the boat trims
    unit: m
    least_of:
      - {method: hull, then: B_H}
      - {method: catamaran, only_if: hull_form == 'catamaran', then: 1.5 * B_WL}
    reading: Half as much again as B_WL allows for flare and for a bridgedeck. The box is already far fuller than any hull.
  LM_L_of_box:
    clause: H.4
    meaning: Moment in pitch of a box of that breadth and the hull's length, at the limiting trim
    unit: kN*m
    formula: water_density * g * B_waterplane_at_most * L_H**3 / 12 * tan(theta_L_at_most) / 1000
    empirical: true
  theta_L_at_most:
    clause: H.1
    meaning: The most that the limiting trim angle can be
    unit: deg
    least_of:
      - {method: H.1, then: greatest_trim}
      - {method: as given, then: theta_stem}
      - {method: freeboard, then: theta_stem_at_most}
      - {method: H.3, only_if: trim_table_is_whole, then: theta_L_simplified}
  A_RM_L_at_most:
    clause: H.4
    meaning: The area if the rigorous moment were reached at once and held up to the limiting trim
    unit: kN*m*rad
    formula: LM_L_rigorous * theta_L_at_most / 57.296
    empirical: true
  overstatement_by_H_2:
    clause: H.2
    meaning: The moment of formula H.1 over that of a more exact method
    greatest_of:
      - {method: H.3, only_if: trim_table_stops_short, then: LM_L_approximate / theta_L * last_angle(RM_L) / RM_L_last}
      - {method: H.4, then: LM_L_approximate / LM_L_rigorous}
contradictions:
  stem_abaft_centre:
    when: bow_rake + L_B <= 0
    text: with a rake of {bow_rake} the stem lies abaft the centre of buoyancy
    remedy: Check bow_rake and L_B.
disagreements:
  estimated_area_overstated:
    clause: H.2
    about: A_RM_L_approximate
    when: area_is_by_H_2 and overstatement_by_H_2 > 1.05
    at_most: A_RM_L_approximate / overstatement_by_H_2
    text: >-
      formula H.1 gives {overstatement_by_H_2} times the moment in pitch of a more exact method, so the estimated area is
      lowered in proportion
    remedy: Give the rigorous A_RM_L, or trim_results up to the limiting trim.
  estimated_moment_overstated:
    clause: H.2
    about: LM_L
    when: hull_form == 'catamaran' and trim_table_stops_short and not given(LM_L_rigorous) and overstatement_by_H_2 > 1.05
    at_most: LM_L_approximate / overstatement_by_H_2
    text: formula H.1 gives {overstatement_by_H_2} times the moment of the last trim result, so it is lowered in proportion
    remedy: Carry trim_results on to the limiting trim.
  moment_beyond_the_bow:
    clause: H.4
    about: LM_L_rigorous
    when: 1000 * LM_L_rigorous > g * m * lever_in_pitch_at_most
    empirical: true
    then: unknown
    text: a moment in pitch of {LM_L_rigorous} needs a lever longer than the hull allows, {lever_in_pitch_at_most}
    remedy: Check LM_L and its unit.
  area_beyond_the_bow:
    clause: H.4
    about: A_RM_L_rigorous
    when: 1000 * A_RM_L_rigorous > g * m * lever_in_pitch_at_most * theta_L_at_most / 57.296
    empirical: true
    then: unknown
    text: an area in pitch of {A_RM_L_rigorous} within {theta_L_at_most} needs a lever longer than the hull allows
    remedy: Check A_RM_L, and that it is taken over radians.
  area_exceeds_its_moment:
    clause: H.4
    about: A_RM_L_rigorous
    when: A_RM_L_rigorous > 1.25 * A_RM_L_at_most
    at_most: A_RM_L_at_most
    text: an area in pitch of {A_RM_L_rigorous} is more than a moment of {LM_L_rigorous} can give within {theta_L_at_most}
    remedy: Check A_RM_L and LM_L, and that the area ends at the limiting trim.
    reading: A quarter is allowed for a curve of moments that peaks before the limiting trim.
  stem_far_above_sheer:
    clause: H.2
    about: F_stem
    when: F_stem > 2 * maximum_load.F_M + 0.2
    then: unknown
    text: the freeboard at the stem, {F_stem}, is over twice that amidships, {maximum_load.F_M}
    remedy: Check the unit of F_stem, and measure it to the weather deck.
    reading: A further 0.2 m allows for the lighter boat.
  buoyancy_too_far_forward:
    clause: H.2
    about: L_B
    when: L_B < 0.4 * L_WL
    then: unknown
    text: on a waterline of {L_WL}, the centre of buoyancy is not as little as {L_B} from the forward end
    remedy: Measure L_B from the forward end of the waterline.
  stem_too_low_for_its_trim:
    clause: H.2
    about: theta_stem
    when: Min(theta_stem, greatest_trim) > theta_stem_at_most
    then: unknown
    text: a stem with a freeboard of {F_stem} is under water long before a trim of {theta_stem}
    remedy: Check theta_stem and F_stem.
  moment_beyond_the_waterplane:
    clause: H.4
    about: LM_L_rigorous
    when: LM_L_rigorous > LM_L_of_box
    then: unknown
    text: within {theta_L_at_most} of trim, even a box around these hulls has less moment in pitch than {LM_L_rigorous}
    remedy: Take LM_L at the trim at which the stem immerses, and check theta_stem and F_stem.
  area_beyond_the_waterplane:
    clause: H.4
    about: A_RM_L_rigorous
    when: A_RM_L_rigorous > LM_L_of_box * theta_L_at_most / 57.296 / 2
    empirical: true
    then: unknown
    text: within {theta_L_at_most} of trim, even a box around these hulls has less area in pitch than {A_RM_L_rigorous}
    remedy: End A_RM_L at the trim at which the stem immerses, and check theta_stem and F_stem.
examples:
  - {given: {F_stem: 1, bow_rake: 0.5, L_B: 4.5}, expect: {theta_L: 15.834}}
  - {given: {F_stem: 2, bow_rake: 0, L_B: 4}, expect: {theta_L: 20}}
  - given: {theta_stem: 15, B_WL: 2, L_H: 10.5, L_WL: 9.5, hull_form: catamaran}
    expect: {LM_L_approximate: 80, A_RM_L: 12}
  - {given: {bow_rake: -2, L_B: 2}, expect: {stem_abaft_centre: true}}
  - {given: {bow_rake: -2, L_B: 2.0001}, expect: {stem_abaft_centre: false}}
  - given: &all_methods {hull_form: catamaran, A_RM_L_approximate: 30, A_RM_L_simplified: 25, trim_table_is_whole: true}
    expect: {A_RM_L: 25, A_RM_L_not_rigorous: 25, area_is_settled: true}
  - {given: {<<: *all_methods, A_RM_L_rigorous: 20}, expect: {A_RM_L: 20}}
  - given: &estimate {theta_stem: 15, B_WL: 2, L_H: 10.5, L_WL: 9.5, hull_form: catamaran, LM_L_rigorous: 76.2}
    expect: {A_RM_L: 12, area_is_settled: unknown}
  - {given: {<<: *estimate, LM_L_rigorous: 76.18}, expect: {estimated_area_overstated: true, A_RM_L: 11.427}}
  - title: At 7.5 degrees the estimate gives 40 kN m
    given: &short_table
      {theta_stem: 15, B_WL: 2, L_H: 10.5, L_WL: 9.5, hull_form: catamaran, trim_table_stops_short: true, RM_L: {0: 0, 7.5: 38.1}}
    expect: {LM_L: 80, A_RM_L: 12}
  - given: {<<: *short_table, RM_L: {0: 0, 7.5: 38.09}}
    expect: {estimated_moment_overstated: true, LM_L: 76.18, A_RM_L: 11.427}
  - {given: {m: 1000, L_H: 10, LM_L_rigorous: 98.06}, expect: {moment_beyond_the_bow: false}}
  - {given: {m: 1000, L_H: 10, LM_L_rigorous: 98.07}, expect: {moment_beyond_the_bow: true, LM_L: unknown}}
  - {given: {m: 1000, L_H: 10, A_RM_L_rigorous: 34.22}, expect: {area_beyond_the_bow: false}}
  - {given: {m: 1000, L_H: 10, A_RM_L_rigorous: 34.23}, expect: {area_beyond_the_bow: true, A_RM_L: unknown}}
  - {given: {LM_L_rigorous: 57.296, A_RM_L_rigorous: 25}, expect: {A_RM_L: 25}}
  - {given: {LM_L_rigorous: 57.296, A_RM_L_rigorous: 25.01}, expect: {area_exceeds_its_moment: true, A_RM_L: 20}}
  - {given: {LM_L_rigorous: 57.296, A_RM_L_rigorous: 20, theta_stem: 12}, expect: {A_RM_L: 12}}
  - {given: {F_M: 1, F_stem: 2.201}, expect: {stem_far_above_sheer: true, F_stem: unknown}}
  - {given: {F_M: 1, F_stem: 2.2}, expect: {stem_far_above_sheer: false, F_stem: 2.2}}
  - {given: {L_WL: 10, L_B: 3.999}, expect: {buoyancy_too_far_forward: true, L_B: unknown}}
  - {given: {L_WL: 10, L_B: 4}, expect: {buoyancy_too_far_forward: false, L_B: 4}}
  - {given: {F_M: 1, F_stem: 2.2001}, expect: {stem_far_above_sheer: true}}
  - given: &low_stem {F_stem: 0.3, bow_rake: 0, L_B: 6, theta_stem: 10.02}
    expect: {theta_stem_at_most: 10.018, stem_too_low_for_its_trim: true, theta_L: unknown}
  - {given: {<<: *low_stem, theta_stem: 10.018}, expect: {stem_too_low_for_its_trim: false, theta_L: 10.018}}
  - {given: {m: 1000, L_H: 10, L_B: 4.5, bow_rake: 0.5, LM_L_rigorous: 49.04}, expect: {moment_beyond_the_bow: true}}
  - {given: {m: 1000, L_H: 10, L_B: 5, bow_rake: -0.5, LM_L_rigorous: 49.02}, expect: {lever_in_pitch_at_most: 5, LM_L: 49.02}}
  - given: &box {hull_form: catamaran, L_H: 10, B_H: 5, B_WL: 2, theta_stem: 5, LM_L_rigorous: 219.9, A_RM_L_rigorous: 9.593}
    expect: {LM_L_of_box: 219.84, moment_beyond_the_waterplane: true, area_beyond_the_waterplane: true, A_RM_L: unknown}
  - {given: {<<: *box, LM_L_rigorous: 219.8, A_RM_L_rigorous: 9.592}, expect: {LM_L: 219.8, A_RM_L: 9.592}}
