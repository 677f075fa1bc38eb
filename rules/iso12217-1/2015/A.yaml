clause: "A"
title: Full method for the required downflooding height
summary: The height that each opening needs, from its position and size and the boat's displacement. This is worksheet 4.
for_each: openings
based_on:
  - rules: iso12217-2:2015
    clause: A
    only:
      [in_periphery, x_D, x_D_bow, y_D, a, recess, V_R, H_1, F_1, F_2, k, F_3, B, F_4, F_5, h_D_annex_A, opening_beyond_stern,
       opening_not_from_nearer_end, opening_not_from_nearer_side, combined_area_too_small, V_R_least, a_at_least,
       topside_opening_is_inboard, lower_openings_left_out, no_recess_is_quick_draining, edge_has_no_recess,
       recess_is_larger_than_V_R]
  - rules: iso12217-2:2015
    clause: A
    only: [downflooding_height_floor, downflooding_height_cap]
    evidence: secondary
    source: The open-source naval-ai project, for options 1 to 5. They are the same as Part 2's.
inputs:
  h_D_least_6_C:
    <<: &option_6
      for_each: boat
      in: from_standard
      unit: m
      range: [0.05, 3]
      evidence: unknown
      source: The limits of Table A.1 for option 6 are not held. The boat file gives them, from the user's copy.
    meaning: Least required height for option 6, category C; read it from Table A.1
  h_D_least_6_D: {<<: *option_6, meaning: "Least required height for option 6, category D; read it from Table A.1"}
  h_D_most_6_C: {<<: *option_6, or_none: true, meaning: "Greatest required height for option 6, category C, or none; read it from Table A.1"}
  h_D_most_6_D: {<<: *option_6, or_none: true, meaning: "Greatest required height for option 6, category D, or none; read it from Table A.1"}
quantities:
  F_1: {at_least: remove, reading: "An opening in the periphery is no distance from the gunwale, so the factor is 1."}
  F_2: {at_least: remove}
  F_3:
    at_most: remove
    reading: Part 2 caps this factor at 1.2, but worksheet 4 does not. The cap is left off, as the safer reading.
  h_D_least:
    for_each: boat
    meaning: Least required height for this option
    unit: m
    first_of:
      - {when: option == '6', then: {by: category, values: {C: h_D_least_6_C, D: h_D_least_6_D}}}
      - otherwise: downflooding_height_floor
  h_D_most:
    for_each: boat
    meaning: Greatest required height for this option
    unit: m
    or_none: true
    first_of:
      - {when: option == '6', then: {by: category, values: {C: h_D_most_6_C, D: h_D_most_6_D}}}
      - otherwise: downflooding_height_cap
  h_D_annex_A: {at_least: h_D_least, at_most: h_D_most}
  a_at_least: {formula: Sum(o.clear_area for o in openings if given(o.clear_area) and given(o.h_D) and o.h_D <= h_D)}
disagreements:
  topside_opening_is_inboard:
    when: not in_periphery and kind == 'hull_hatch'
    remedy: Mend in_periphery, or the opening's kind.
contradictions:
  height_limits_swapped:
    when: h_D_least_6_C > h_D_most_6_C or h_D_least_6_D > h_D_most_6_D
    text: a least required height for option 6 is above the greatest
    remedy: Check both against Table A.1.
examples:
  - given:
      {L_H: 15, B_H: 5, F_M: 1.2, V_D: 19.2, hull_form: monohull, in_periphery: false, x_D: 6, y_D: 0.5, x_D_bow: 9,
       a: 50625, recess: not_quick_draining, V_R: 3.6}
    expect: {H_1: 1, F_1: 0.9, F_2: 0.88, k: 0.04, F_3: 0.9, F_4: 0.8, F_5: 1, h_D_annex_A: 0.57024}
  - {given: {L_H: 10, B_H: 3, in_periphery: false, x_D: 1, y_D: 1, recess: none}, expect: {F_1: 0.9, F_3: 1}}
  - {given: {L_H: 10, a: 90000, in_periphery: true, recess: quick_draining}, expect: {F_1: 1, F_2: 1, F_3: 0.7}}
  - {given: {L_H: 10, a: 89940.01, x_D_bow: 10}, expect: {F_2: 0.9998667}}
  - {given: {recess: not_quick_draining, k: 0.36}, expect: {F_3: 1.3}}
  - {at: {option: "3"}, given: {hull_form: catamaran, B_H: 6, B_WL: 2}, expect: {B: 2, F_5: 0.8}}
  - {at: {category: A}, expect: {h_D_least: 0.5, h_D_most: 1.41}}
  - {at: {category: B, option: "3"}, expect: {h_D_least: 0.4, h_D_most: 1.41}}
  - {at: {category: C, option: "5"}, expect: {h_D_least: 0.3, h_D_most: 0.75}}
  - {at: {category: D, option: "4"}, expect: {h_D_least: 0.2, h_D_most: 0.4}}
  - {at: {category: C, option: "6"}, expect: {h_D_least: unknown, h_D_most: unknown}}
  - at: {category: D, option: "6"}
    given: {H_1: 1, F_1: 1, F_2: 1, F_3: 1, F_4: 1, h_D_least_6_D: 0.3, h_D_most_6_D: none}
    expect: {h_D_annex_A: 1}
  - {given: {h_D_least_6_C: 0.6, h_D_most_6_C: 0.5}, expect: {height_limits_swapped: true}}
  - given: {L_H: 10, B_H: 4, x_D: 5.1, y_D: 2.04, a: 1000, clear_area: 1010}
    expect: {opening_not_from_nearer_end: unknown, opening_not_from_nearer_side: false, combined_area_too_small: false}
  - given: {L_H: 10, B_H: 4, x_D: 5.101, y_D: 2.041, a: 1000, clear_area: 1010.1}
    expect: {opening_not_from_nearer_end: true, opening_not_from_nearer_side: true, combined_area_too_small: true}
  - {given: {L_H: 10, x_D: 0, x_D_bow: 10.1}, expect: {opening_beyond_stern: false}}
  - {given: {L_H: 10, x_D: 0, x_D_bow: 10.101}, expect: {opening_beyond_stern: true}}
  - {given: {L_H: 10, x_D: 2.1, x_D_bow: 8}, expect: {opening_not_from_nearer_end: false}}
  - {given: {L_H: 10, x_D: 2.10001, x_D_bow: 8}, expect: {opening_not_from_nearer_end: true}}
  - {given: {in_periphery: false, openings.kind: hull_hatch}, expect: {topside_opening_is_inboard: true, F_1: 1}}
  - {given: {in_periphery: false}, expect: {topside_opening_is_inboard: false}}
  - at: {openings: hatch}
    given: {openings: [{name: vent, h_D: 0.5, clear_area: 510.1}, {name: hatch, h_D: 0.5, clear_area: 500, a: 1000}]}
    expect: {lower_openings_left_out: true, a: 1010.1}
  - at: {openings: hatch}
    given: {openings: [{name: vent, h_D: 0.5, clear_area: 510}, {name: hatch, h_D: 0.6, clear_area: 500, a: 1000}]}
    expect: {lower_openings_left_out: false}
  - {given: {recess: quick_draining, recesses: [{kind: watertight}]}, expect: {no_recess_is_quick_draining: true, F_3: unknown}}
  - {given: {recess: quick_draining, recesses: [{kind: quick_draining}]}, expect: {no_recess_is_quick_draining: false}}
  - {given: {openings: [{kind: recess_edge, recess: none}], recesses: [{kind: other}]}, expect: {edge_has_no_recess: true}}
  - {given: {openings: [{kind: recess_edge, recess: none}]}, expect: {edge_has_no_recess: false}}
  - {given: {V_R: 1, recesses: [{kind: other, volume: 1.0101}]}, expect: {recess_is_larger_than_V_R: true}}
  - {given: {V_R: 1, recesses: [{kind: other, volume: 1.01}]}, expect: {recess_is_larger_than_V_R: false}}
