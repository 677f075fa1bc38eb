clause: "3.4"
title: Dimensions and areas
summary: The principal figures of the boat.
inputs:
  L_H:
    clause: "3.4.1"
    meaning: Length of hull
    unit: m
    range: [1, 150]
    mistaken_for:
      names: [LOA, L.O.A., Lmax, L_max, length_overall, length overall]
      text: The length overall takes in parts such as a bowsprit or a pulpit. Give L_H, the length of hull by ISO 8666.
  L_WL: {clause: "3.4.2", meaning: Length of waterline, for_each: condition, unit: m, range: [0.5, 150]}
  B_H: {clause: "3.4.3", meaning: "Beam of hull; for a multihull, across the outer hulls", unit: m, range: [0.3, 50]}
  B_WL:
    clause: "3.4.4"
    meaning: Beam of waterline; for a multihull, the sum over its hulls
    for_each: condition
    unit: m
    range: [0.1, 50]
  B_CB: {clause: "3.4.5", meaning: Beam between the centres of buoyancy of the outer hulls, unit: m, range: [0.2, 50]}
  F_M: {clause: "3.4.6", meaning: Freeboard amidships, for_each: condition, unit: m, range: [0.01, 10]}
  T_C: {clause: "3.4.7", meaning: Draught of the canoe body; the buoyant hull without its appendages, for_each: condition, unit: m, range: [0.01, 10]}
  A_S: {clause: "3.4.8", meaning: "Reference sail area; the sails abaft each mast, the masts and the fore triangles", unit: m^2, range: [0, 5000]}
  A_S_std: {clause: "3.4.9", meaning: "Standard sail area, A'_S; the largest standard sail plan for beating in 10 to 12 knots, with overlaps", unit: m^2, range: [0, 5000]}
  h_CE: {clause: "4", meaning: Height of the centre of A_S above the waterline, for_each: condition, unit: m, range: [0, 60]}
  h_CE_std: {clause: "4", meaning: "Height of the centre of the standard sail area above the waterline, h'_CE", unit: m, range: [0, 60]}
  h_LP:
    clause: "4"
    meaning: Depth of the centre of the immersed profile below the waterline
    for_each: condition
    unit: m
    range: [0, 10]
  GM_T: {clause: "4", meaning: Transverse metacentric height, for_each: condition, unit: m, range: [-5, 300]}
quantities:
  SMA_of_two_boxes:
    clause: "4"
    meaning: Second moment of a catamaran's waterplane, if each hull were a box as long as the boat
    unit: m^4
    formula: L_H * minimum_operating.B_WL * (B_CB**2 / 4 + minimum_operating.B_WL**2 / 12)
# The 1 % lets a rounded length or beam stand beside an exact waterline.
contradictions:
  waterline_longer_than_hull:
    when: L_WL > 1.01 * L_H
    text: the waterline, {L_WL}, is longer than the hull, {L_H}
    remedy: Check L_WL and L_H.
  waterline_wider_than_hull:
    when: B_WL > 1.01 * B_H
    text: the waterline, {B_WL}, is wider than the hull, {B_H}
    remedy: Check B_WL and B_H.
  centres_wider_than_hull:
    when: B_CB > B_H
    text: the hull centres, {B_CB} apart, lie outside the beam, {B_H}
    remedy: Check B_CB and B_H.
disagreements:
  freeboard_grows_with_load:
    clause: "3.4.6"
    about: F_M
    when: condition == 'maximum_load' and (F_M > minimum_operating.F_M + 0.02 or F_M > loaded_arrival.F_M + 0.02)
    then: unknown
    text: the freeboard at the maximum load, {F_M}, is greater than in a lighter condition
    remedy: Check F_M in each condition.
  standard_sails_too_small:
    clause: "3.4.9"
    about: A_S_std
    when: 0 < A_S_std < 0.75 * A_S
    at_least: A_S
    text: the standard sail area, {A_S_std}, is far below the reference sail area, so that, {A_S}, is used
    remedy: Give the area of the largest sail plan for sailing to windward, with its overlaps.
    reading: The standard sets no ratio. A small jib leaves about nine tenths of A_S, so three quarters is taken as the least.
  reef_larger_than_standard:
    clause: "3.4.9"
    about: A_S_std
    when: A_S_reefed > 1.01 * A_S_std
    at_least: A_S_reefed
    text: the standard sail area, {A_S_std}, is less than the reefed one, so that, {A_S_reefed}, is used
    remedy: Check A_S_std and A_S_reefed.
  sails_too_low_for_their_area:
    clause: "4"
    about: h_CE
    when: 0 < h_CE < 0.3 * sqrt(A_S)
    then: unknown
    text: sails of {A_S} cannot have their centre only {h_CE} above the water
    remedy: Measure h_CE from the waterline.
    reading: The standard sets no ratio. A low schooner rig has its centre at over half the root of its area.
  standard_sails_too_low_for_their_area:
    clause: "4"
    about: h_CE_std
    when: h_CE_std < 0.3 * sqrt(A_S_std)
    then: unknown
    text: sails of {A_S_std} cannot have their centre only {h_CE_std} above the water
    remedy: Measure h_CE_std from the waterline.
  standard_sails_too_low:
    clause: "4"
    about: h_CE_std
    when: h_CE_std < 0.75 * minimum_operating.h_CE
    at_least: minimum_operating.h_CE
    text: h_CE_std, {h_CE_std}, is far below the centre of the reference sail area, so h_CE is used
    remedy: Measure both from the waterline.
  profile_too_shallow:
    clause: "4"
    about: h_LP
    when: h_LP < 0.3 * T_C
    at_least: T_C / 3
    text: a canoe body {T_C} deep cannot have the centre of its profile only {h_LP} down, so a third of T_C is used
    remedy: Check h_LP and T_C.
    reading: Even a triangular profile without a keel has its centre at a third of its depth.
  sails_lower_than_elsewhere:
    clause: "4"
    about: h_CE
    when: 0 < h_CE < 0.85 * minimum_operating.h_CE or 0 < h_CE < 0.85 * loaded_arrival.h_CE
    then: unknown
    text: h_CE, {h_CE}, differs from that of another condition by more than the load can explain
    remedy: Check h_CE in each condition.
  profile_shallower_than_elsewhere:
    clause: "4"
    about: h_LP
    when: 0 < h_LP < 0.5 * minimum_operating.h_LP or 0 < h_LP < 0.5 * loaded_arrival.h_LP
    then: unknown
    text: h_LP, {h_LP}, differs from that of another condition by more than the load can explain
    remedy: Check h_LP in each condition, with any centreboard lowered.
  waterline_shortens_with_load:
    clause: "3.4.2"
    about: L_WL
    when: condition == 'minimum_operating' and L_WL > 1.03 * loaded_arrival.L_WL
    at_most: loaded_arrival.L_WL
    text: the waterline, {L_WL}, is longer than in the loaded arrival condition, so the shorter one is used
    remedy: Check L_WL in both conditions.
  waterline_narrows_with_load:
    clause: "3.4.4"
    about: B_WL
    when: condition == 'minimum_operating' and B_WL > 1.05 * loaded_arrival.B_WL
    then: unknown
    text: the waterline, {B_WL}, is wider than in the loaded arrival condition
    remedy: Check B_WL in both conditions.
  monohull_too_wide:
    clause: "3.4.3"
    about: B_H
    when: hull_form == 'monohull' and B_H > 0.75 * L_H
    then: unknown
    text: a monohull of {L_H} is not {B_H} wide
    remedy: Check hull_form, and the units of L_H and B_H.
    reading: The standard sets no ratio. A catboat is about half as wide as it is long, and a short barge two thirds.
  freeboard_too_high_for_beam:
    clause: "3.4.6"
    about: F_M
    when: F_M > 0.8 * B_H
    then: unknown
    text: a hull {B_H} wide does not have a freeboard of {F_M} amidships
    remedy: Check the unit of F_M, and measure it from the waterline.
  catamaran_stiffer_on_arrival:
    clause: "4"
    about: GM_T
    when: hull_form == 'catamaran' and condition == 'loaded_arrival' and m * GM_T > 2 * m_MO * minimum_operating.GM_T
    then: unknown
    text: with a GM_T of {GM_T}, the loaded catamaran is over twice as stiff as in the minimum operating condition
    remedy: Check GM_T and its unit in both conditions.
    reading: Mass times GM_T follows the waterplane, which the load changes little. A trimaran's grows as its sidehulls touch.
  catamaran_stiffer_than_its_hulls:
    clause: "4"
    about: GM_T
    when: hull_form == 'catamaran' and GM_T * m / water_density > 1.25 * SMA_of_two_boxes
    then: unknown
    text: hulls of this length, breadth and spacing cannot give a catamaran of {m} a GM_T of {GM_T}
    remedy: Check GM_T and its unit, and that B_WL is the sum over both hulls.
    reading: A quarter is allowed for a waterline that widens with the load.
examples:
  - given: {L_H: 10, L_WL: 10.1, B_H: 3, B_WL: 3.03, B_CB: 3}
    expect: {waterline_longer_than_hull: false, waterline_wider_than_hull: false, centres_wider_than_hull: false}
  - given: {L_H: 10, L_WL: 10.101, B_H: 3, B_WL: 3.031, B_CB: 3.001}
    expect: {waterline_longer_than_hull: true, waterline_wider_than_hull: true, centres_wider_than_hull: true}
  - at: {condition: maximum_load}
    given: {minimum_operating.F_M: 1, maximum_load.F_M: 1.0201}
    expect: {freeboard_grows_with_load: true, F_M: unknown}
  - {at: {condition: maximum_load}, given: {loaded_arrival.F_M: 1, maximum_load.F_M: 1.0201}, expect: {F_M: unknown}}
  - {at: {condition: maximum_load}, given: {F_M: 1, maximum_load.F_M: 1.02}, expect: {freeboard_grows_with_load: false}}
  - {given: {A_S: 40, A_S_std: 29.99}, expect: {standard_sails_too_small: true, A_S_std: 40}}
  - {given: {A_S: 40, A_S_std: 30}, expect: {standard_sails_too_small: false, A_S_std: 30}}
  - {given: {A_S_std: 30, A_S_reefed: 30.31}, expect: {reef_larger_than_standard: true, A_S_std: 30.31}}
  - {given: {A_S_std: 30, A_S_reefed: 30.3}, expect: {reef_larger_than_standard: false, A_S_std: 30}}
  - {given: {A_S: 100, h_CE: 2.999}, expect: {sails_too_low_for_their_area: true, h_CE: unknown}}
  - {given: {A_S: 100, h_CE: 3}, expect: {sails_too_low_for_their_area: false, h_CE: 3}}
  - {given: {A_S_std: 100, h_CE_std: 2.999}, expect: {standard_sails_too_low_for_their_area: true, h_CE_std: unknown}}
  - {given: {A_S_std: 100, h_CE_std: 3}, expect: {standard_sails_too_low_for_their_area: false, h_CE_std: 3}}
  - {given: {h_CE: 4, h_CE_std: 2.999}, expect: {standard_sails_too_low: true, h_CE_std: 4}}
  - {given: {h_CE: 4, h_CE_std: 3}, expect: {standard_sails_too_low: false, h_CE_std: 3}}
  - {given: {T_C: 0.6, h_LP: 0.1799}, expect: {profile_too_shallow: true, h_LP: 0.2}}
  - {given: {T_C: 0.6, h_LP: 0.18}, expect: {profile_too_shallow: false, h_LP: 0.18}}
  - {given: {minimum_operating.h_CE: 8.499, loaded_arrival.h_CE: 10}, expect: {sails_lower_than_elsewhere: true, h_CE: unknown}}
  - {given: {minimum_operating.h_CE: 8.5, loaded_arrival.h_CE: 10}, expect: {sails_lower_than_elsewhere: false, h_CE: 8.5}}
  - {given: {minimum_operating.h_LP: 0.499, loaded_arrival.h_LP: 1}, expect: {profile_shallower_than_elsewhere: true, h_LP: unknown}}
  - {given: {minimum_operating.h_LP: 0.5, loaded_arrival.h_LP: 1}, expect: {profile_shallower_than_elsewhere: false, h_LP: 0.5}}
  - {given: {minimum_operating.L_WL: 10.301, loaded_arrival.L_WL: 10}, expect: {waterline_shortens_with_load: true, L_WL: 10}}
  - {given: {minimum_operating.L_WL: 10.3, loaded_arrival.L_WL: 10}, expect: {waterline_shortens_with_load: false, L_WL: 10.3}}
  - {given: {minimum_operating.B_WL: 2.101, loaded_arrival.B_WL: 2}, expect: {waterline_narrows_with_load: true, B_WL: unknown}}
  - {given: {minimum_operating.B_WL: 2.1, loaded_arrival.B_WL: 2}, expect: {waterline_narrows_with_load: false, B_WL: 2.1}}
  - {given: {hull_form: monohull, L_H: 10, B_H: 7.501}, expect: {monohull_too_wide: true, B_H: unknown}}
  - {given: {hull_form: monohull, L_H: 10, B_H: 7.5}, expect: {monohull_too_wide: false, B_H: 7.5}}
  - {given: {B_H: 2, F_M: 1.601}, expect: {freeboard_too_high_for_beam: true, F_M: unknown}}
  - {given: {B_H: 2, F_M: 1.6}, expect: {freeboard_too_high_for_beam: false, F_M: 1.6}}
  - at: {condition: loaded_arrival}
    given: &stiff {hull_form: catamaran, m: 5000, minimum_operating.m: 4000, minimum_operating.GM_T: 10, loaded_arrival.GM_T: 16.01}
    expect: {catamaran_stiffer_on_arrival: true, GM_T: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *stiff, loaded_arrival.GM_T: 16}, expect: {GM_T: 16}}
  - at: {condition: maximum_load}
    given: {F_M: 1, maximum_load.F_M: 1.02001, loaded_arrival.F_M: 1.1}
    expect: {freeboard_grows_with_load: true}
  - at: {condition: maximum_load}
    given: {F_M: 1, maximum_load.F_M: 1.02001, minimum_operating.F_M: 1.1}
    expect: {freeboard_grows_with_load: true}
  - {given: {A_S: 40, A_S_std: 0.0005}, expect: {standard_sails_too_small: true}}
  - {given: {A_S: 40, h_CE: 0.0005}, expect: {sails_too_low_for_their_area: true}}
  - at: {condition: loaded_arrival}
    given: {h_CE: 3.399, minimum_operating.h_CE: 4}
    expect: {sails_lower_than_elsewhere: true}
  - at: {condition: loaded_arrival}
    given: {h_CE: 3.4, minimum_operating.h_CE: 4}
    expect: {sails_lower_than_elsewhere: false}
  - at: {condition: loaded_arrival}
    given: {h_CE: 0.0005, minimum_operating.h_CE: 4}
    expect: {sails_lower_than_elsewhere: true}
  - at: {condition: loaded_arrival}
    given: {h_CE: 0, minimum_operating.h_CE: 4}
    expect: {sails_lower_than_elsewhere: false}
  - at: {condition: minimum_operating}
    given: {h_CE: 3.399, loaded_arrival.h_CE: 4}
    expect: {sails_lower_than_elsewhere: true}
  - at: {condition: minimum_operating}
    given: {h_CE: 3.4, loaded_arrival.h_CE: 4}
    expect: {sails_lower_than_elsewhere: false}
  - at: {condition: minimum_operating}
    given: {h_CE: 0.0005, loaded_arrival.h_CE: 4}
    expect: {sails_lower_than_elsewhere: true}
  - at: {condition: minimum_operating}
    given: {h_CE: 0, loaded_arrival.h_CE: 4}
    expect: {sails_lower_than_elsewhere: false}
  - at: {condition: loaded_arrival}
    given: {h_LP: 1.999, minimum_operating.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: true}
  - at: {condition: loaded_arrival}
    given: {h_LP: 2, minimum_operating.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: false}
  - at: {condition: loaded_arrival}
    given: {h_LP: 0.0005, minimum_operating.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: true}
  - at: {condition: loaded_arrival}
    given: {h_LP: 0, minimum_operating.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: false}
  - at: {condition: minimum_operating}
    given: {h_LP: 1.999, loaded_arrival.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: true}
  - at: {condition: minimum_operating}
    given: {h_LP: 2, loaded_arrival.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: false}
  - at: {condition: minimum_operating}
    given: {h_LP: 0.0005, loaded_arrival.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: true}
  - at: {condition: minimum_operating}
    given: {h_LP: 0, loaded_arrival.h_LP: 4}
    expect: {profile_shallower_than_elsewhere: false}
  - given: &boxes {hull_form: catamaran, L_H: 12, B_WL: 2, B_CB: 4, m: 10250, GM_T: 13.01}
    expect: {SMA_of_two_boxes: 104, catamaran_stiffer_than_its_hulls: true, GM_T: unknown}
  - {given: {<<: *boxes, GM_T: 13}, expect: {catamaran_stiffer_than_its_hulls: false, GM_T: 13}}
