clause: "A"
title: Full method for the required downflooding height
summary: The height that each opening needs, from its position and size and the boat's displacement.
for_each: openings
inputs:
  in_periphery: {meaning: "The opening is at the edge of the boat, as in the topsides or on an open boat", type: truth}
  x_D: {meaning: Distance from the nearer end of the hull, unit: m, range: [0, 75]}
  x_D_bow: {meaning: "Distance from the bow, x'_D", unit: m, range: [0, 150]}
  y_D: {meaning: Least distance inboard from the edge of the boat, unit: m, range: [0, 25]}
  a: {meaning: Combined area of all openings up to the top of this one, unit: mm^2, range: [10, 2.0e+8]}
  recess: {meaning: "The kind of recess at the opening, which it is or leads from", choices: [none, quick_draining, not_quick_draining]}
  V_R: {meaning: Volume of that recess, unit: m^3, range: [0.001, 500]}
coefficients:
  downflooding_height_floor:
    meaning: Least required downflooding height, Table A.1
    unit: m
    by: category
    values: {A: 0.5, B: 0.4, C: 0.3, D: 0.2}
  downflooding_height_cap:
    meaning: Greatest required downflooding height, Table A.1
    unit: m
    by: category
    values: {A: 1.41, B: 1.41, C: 0.75, D: 0.4}
quantities:
  H_1: {for_each: boat, meaning: Basic height, unit: m, formula: L_H / 15}
  F_1:
    meaning: Opening position factor
    first_of:
      - {when: in_periphery, then: 1.0}
      - {otherwise: "Max(1 - x_D / L_H, 1 - y_D / B_H)", equation: A.2}
    at_least: 0.5
    reading: The ranges that the annex states for F_1 and F_2 are applied as lower limits.
  F_2:
    meaning: Opening size factor
    cases:
      - {when: a >= (30 * L_H)**2, then: 1.0, equation: A.3}
      - {when: a < (30 * L_H)**2, then: 1 + x_D_bow / L_H * (sqrt(a) / (75 * L_H) - 0.4), equation: A.4}
    empirical: true
    at_least: 0.6
  k: {meaning: Volume of the recess for the size of the hull, equation: A.5, formula: V_R / (L_H * B_H * maximum_load.F_M)}
  F_3:
    meaning: Recess size factor
    by: recess
    values:
      none: 1.0
      quick_draining: 0.7
      not_quick_draining: 0.7 + k**0.5
    at_most: 1.2
    reading: >-
      The factor of a recess also serves for a hatch or other opening that leads from it. A quick-draining recess is itself
      excluded by 6.2.1.6 a), so its 0.7 could otherwise never be used; and 6.2.2.1 measures such an opening at the recess's
      coaming.
  B:
    for_each: boat
    meaning: Beam for the displacement factor
    unit: m
    first_of: [{when: is_multihull, then: maximum_load.B_WL}, {otherwise: B_H}]
  F_4: {for_each: boat, meaning: Displacement factor, equation: A.6, formula: (10 * V_D / (L_H * B**2))**(1/3)}
  F_5:
    for_each: boat
    meaning: Flotation factor
    first_of: [{when: "option in ('3', '4')", then: 0.8}, {otherwise: 1.0}]
  h_D_annex_A:
    meaning: Downflooding height required by Annex A
    unit: m
    equation: A.1
    formula: H_1 * F_1 * F_2 * F_3 * F_4 * F_5
    at_least: downflooding_height_floor
    at_most: downflooding_height_cap
  V_R_least:
    for_each: boat
    meaning: Volume of the smallest listed recess that is not quick-draining
    unit: m^3
    or_none: true
    formula: Min(r.volume for r in recesses if r.kind != 'quick_draining')
  a_at_least:
    meaning: Combined clear area of this opening and of the lower ones, as far as the file gives them
    unit: mm^2
    formula: Sum(o.clear_area for o in openings if given(o.clear_area) and given(o.h_D) and o.exclusion == 'none' and o.h_D <= h_D)
# Each of these would lower the required height. The 1 % allows for rounding.
contradictions:
  opening_beyond_stern:
    for_each: openings
    when: x_D_bow > 1.01 * L_H
    text: the opening is {x_D_bow} from the bow of a hull of {L_H}
    remedy: Check x_D_bow.
  opening_not_from_nearer_end:
    for_each: openings
    when: x_D > 0.51 * L_H or x_D > Min(x_D_bow, L_H - x_D_bow) + 0.01 * L_H
    text: the opening is less than {x_D} from one end of the hull
    remedy: Measure x_D from the bow or the stern, whichever is nearer.
  opening_not_from_nearer_side:
    for_each: openings
    when: y_D > 0.51 * B_H
    text: no opening can be {y_D} inboard of a boat {B_H} wide
    remedy: Measure y_D from the nearer edge of the boat.
  combined_area_too_small:
    for_each: openings
    when: 1.01 * a < clear_area
    text: the combined area, {a}, is less than that of this opening alone, {clear_area}
    remedy: Count this opening and every lower one in a.
disagreements:
  topside_opening_is_inboard:
    for_each: openings
    about: F_1
    when: not in_periphery and (kind == 'hull_hatch' or exclusion in ('topside_appliance', 'escape_hatch'))
    then: 1.0
    text: an opening in the topsides is in the periphery, so F_1 is 1.0
    remedy: Mend in_periphery, or the opening's kind or exclusion.
  opening_is_nearer_the_side:
    for_each: openings
    about: y_D
    when: y_D + y_D_centre > 0.51 * B_H
    at_most: Max(0, B_H / 2 - y_D_centre)
    text: an opening {y_D_centre} from the centreline cannot be {y_D} inboard of a boat {B_H} wide, so less is used
    remedy: Check y_D and y_D_centre.
  lower_openings_left_out:
    for_each: openings
    about: a
    when: given(a) and 1.01 * a < a_at_least
    at_least: a_at_least
    text: the combined area is given as {a}, but this opening and the lower ones have {a_at_least}, which is used
    remedy: Count this opening and every lower one in a.
  no_recess_is_quick_draining:
    for_each: openings
    about: F_3
    when: recess == 'quick_draining' and not Any(r.kind == 'quick_draining' for r in recesses)
    then: unknown
    text: the opening's recess is called quick-draining, but no such recess is listed
    remedy: List it under recesses, or mend the opening's recess.
  edge_has_no_recess:
    for_each: openings
    about: F_3
    when: kind == 'recess_edge' and recess == 'none' and given(recesses) and Any(r.kind != 'quick_draining' for r in recesses)
    then: unknown
    text: the opening is the edge of a recess, and a recess is listed that is not quick-draining, but its recess is given as none
    remedy: Say which kind of recess this is the edge of.
  recess_is_larger_than_V_R:
    for_each: openings
    about: V_R
    when: exists(V_R_least) and 1.01 * V_R < V_R_least
    at_least: V_R_least
    text: V_R is {V_R}, but every listed recess that is not quick-draining holds at least {V_R_least}, which is used
    remedy: Check V_R, and the volumes under recesses.
examples:
  - given:
      {L_H: 15, B_H: 5, F_M: 1.2, V_D: 19.2, hull_form: monohull, in_periphery: false, x_D: 6, y_D: 0.5, x_D_bow: 9,
       a: 50625, recess: not_quick_draining, V_R: 3.6}
    expect: {H_1: 1, F_1: 0.9, F_2: 0.88, k: 0.04, F_3: 0.9, F_4: 0.8, F_5: 1, h_D_annex_A: 0.57024}
  - {given: {L_H: 10, B_H: 3, in_periphery: false, x_D: 1, y_D: 1, recess: none}, expect: {F_1: 0.9, F_3: 1}}
  - {given: {L_H: 10, B_H: 3, in_periphery: false, x_D: 8, y_D: 2, a: 10, x_D_bow: 12}, expect: {F_1: 0.5, F_2: 0.6}}
  - {given: {L_H: 10, a: 90000, in_periphery: true, recess: quick_draining}, expect: {F_1: 1, F_2: 1, F_3: 0.7}}
  - {given: {L_H: 10, a: 89990, x_D_bow: 10}, expect: {F_2: 0.9999778}}
  - {given: {recess: not_quick_draining, k: 0.36}, expect: {F_3: 1.2}}
  - {at: {option: "3"}, given: {hull_form: catamaran, B_H: 6, B_WL: 2}, expect: {B: 2, F_5: 0.8}}
  - given: {L_H: 10, B_H: 4, x_D: 5.1, y_D: 2.04, a: 1000, clear_area: 1010}
    expect: {opening_not_from_nearer_end: unknown, opening_not_from_nearer_side: false, combined_area_too_small: false}
  - given: {L_H: 10, B_H: 4, x_D: 5.101, y_D: 2.041, a: 1000, clear_area: 1010.1}
    expect: {opening_not_from_nearer_end: true, opening_not_from_nearer_side: true, combined_area_too_small: true}
  - {given: {L_H: 10, x_D: 0, x_D_bow: 10.1}, expect: {opening_beyond_stern: false}}
  - {given: {L_H: 10, x_D: 0, x_D_bow: 10.101}, expect: {opening_beyond_stern: true}}
  - {given: {L_H: 10, x_D: 2.1, x_D_bow: 8}, expect: {opening_not_from_nearer_end: false}}
  - {given: {L_H: 10, x_D: 2.10001, x_D_bow: 8}, expect: {opening_not_from_nearer_end: true}}
  - {at: {category: A}, expect: {downflooding_height_floor: 0.5, downflooding_height_cap: 1.41}}
  - {at: {category: B}, expect: {downflooding_height_floor: 0.4, downflooding_height_cap: 1.41}}
  - {at: {category: C}, expect: {downflooding_height_floor: 0.3, downflooding_height_cap: 0.75}}
  - {at: {category: D}, expect: {downflooding_height_floor: 0.2, downflooding_height_cap: 0.4}}
  - {given: {in_periphery: false, exclusion: topside_appliance}, expect: {topside_opening_is_inboard: true, F_1: 1}}
  - {given: {in_periphery: false}, expect: {topside_opening_is_inboard: false}}
  - {given: {B_H: 4, y_D: 1.0401, y_D_centre: 1}, expect: {opening_is_nearer_the_side: true, y_D: 1}}
  - {given: {B_H: 4, y_D: 1.04, y_D_centre: 1}, expect: {opening_is_nearer_the_side: false, y_D: 1.04}}
  - {given: {B_H: 4, y_D: 1, y_D_centre: 2.01}, expect: {y_D: 0}}
  - at: {openings: hatch}
    given: {openings: [{name: vent, h_D: 0.5, clear_area: 510.1}, {name: hatch, h_D: 0.5, clear_area: 500, a: 1000}]}
    expect: {lower_openings_left_out: true, a: 1010.1}
  - at: {openings: hatch}
    given: {openings: [{name: vent, h_D: 0.5, clear_area: 510}, {name: hatch, h_D: 0.6, clear_area: 500, a: 1000}]}
    expect: {lower_openings_left_out: false, a: 1000}
  - {given: {recess: quick_draining, recesses: [{kind: watertight}]}, expect: {no_recess_is_quick_draining: true, F_3: unknown}}
  - {given: {recess: quick_draining, recesses: [{kind: quick_draining}]}, expect: {no_recess_is_quick_draining: false, F_3: 0.7}}
  - given: {openings: [{kind: recess_edge, recess: none}], recesses: [{kind: other}]}
    expect: {edge_has_no_recess: true, F_3: unknown}
  - {given: {openings: [{kind: recess_edge, recess: none}]}, expect: {edge_has_no_recess: false, F_3: 1}}
  - {given: {V_R: 1, recesses: [{kind: other, volume: 1.0101}]}, expect: {recess_is_larger_than_V_R: true, V_R: 1.0101}}
  - {given: {V_R: 1, recesses: [{kind: other, volume: 1.01}]}, expect: {recess_is_larger_than_V_R: false, V_R: 1}}
