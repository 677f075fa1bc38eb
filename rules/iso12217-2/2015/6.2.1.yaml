clause: "6.2.1"
title: Downflooding openings
summary: Closing appliances, hatches in the hull, seacocks, and openings that cannot be closed.
lists:
  drains: {meaning: Drains that are part of the hull and have no seacock}
coefficients:
  hull_hatch_height:
    clause: "6.2.1.2"
    meaning: Least height of a hatch or opening window in the hull
    unit: m
    by: category
    values: {A: 0.2, B: 0.2, C: 0.2, D: 0.1}
  escape_hatch_height:
    clause: "6.2.1.2"
    meaning: Least height of an emergency escape hatch in the hull
    unit: m
    by: category
    values: {A: 0.2, B: 0.2, C: 0.1, D: 0.1}
  drain_height:
    clause: "6.2.1.3"
    meaning: Least height to which a drain without a seacock must rise
    unit: m
    by: category
    values: {A: 0.12, B: 0.08, C: 0.06, D: 0.04}
inputs:
  closing_appliances_comply:
    <<: &declaration {in: declarations, type: truth, for_each: category}
    clause: "6.2.1.1"
    meaning: Closing appliances, and any openings of centreboard casings, meet ISO 12216
  hull_hatches_high_enough:
    <<: *declaration
    clause: "6.2.1.2"
    meaning: No hatch or opening window in the hull is lower than the category allows
  seacocks_comply:
    <<: *declaration
    clause: "6.2.1.3"
    meaning: >-
      Through-hull fittings below the upright or heeled waterline have the seacocks required, and the manual explains
      their use
  openings_identified:
    <<: *declaration
    clause: "6.2.1.4"
    meaning: Every downflooding opening has been found, those inside the boat too
  openings_have_closures:
    <<: *declaration
    clause: "6.2.1.5"
    meaning: Every opening can be closed, but for essential vents outside Area I that are tight to degree 3
  height: {for_each: drains, clause: "6.2.1.3", meaning: Height of the drain's top above the loaded waterline, unit: m, range: [-2, 10]}
  phi_top:
    for_each: drains
    clause: "6.2.1.3"
    meaning: Heel at which the drain's top reaches the water, fully loaded
    unit: deg
    range: [0, 180]
  phi_sheer: {clause: "6.2.1.3", meaning: "Heel at which the sheerline immerses, fully loaded", unit: deg, range: [0, 90]}
quantities:
  phi_heeled_waterline:
    clause: "6.2.1.3"
    meaning: Heel that defines the heeled waterline
    unit: deg
    first_of:
      - {when: not by_clause_6, then: 7}
      - {when: is_multihull, then: "Max(7, Min(30, phi_sheer))"}
      - otherwise: Min(30, phi_sheer)
    reading: A narrow multihull that is assessed under clause 6 takes the greater of the two angles.
  is_escape_hatch:
    for_each: openings
    clause: "6.2.1.2"
    meaning: The opening is an emergency escape hatch in the hull
    type: truth
    formula: kind == 'escape_hatch' or (kind == 'other' and exclusion == 'escape_hatch')
  is_hull_hatch:
    for_each: openings
    clause: "6.2.1.2"
    meaning: The opening is any other hatch or opening window in the hull
    type: truth
    first_of:
      - {when: is_escape_hatch, then: false}
      - {when: kind == 'hull_hatch' or exclusion == 'topside_appliance', then: true}
      - otherwise: >-
          given(in_periphery) and in_periphery
          and (marked_keep_shut or exclusion in ('restricted_compartment', 'marked_deck_appliance'))
    reading: An appliance that opens in the topsides is one, whatever its kind. No exclusion of 6.2.1.6 lifts this clause.
  phi_sheer_estimate:
    clause: "6.2.1.3"
    meaning: Heel at which the sheerline of a wall-sided hull immerses amidships
    unit: deg
    formula: atan(2 * maximum_load.F_M / B_H)
  phi_D_least:
    clause: "6.2.1.4"
    meaning: Least downflooding angle that the file gives with no weight to one side
    unit: deg
    or_none: true
    least_of:
      - {method: minimum operating, then: minimum_operating.phi_D}
      - {method: loaded arrival, then: loaded_arrival.phi_D}
      - {method: maximum load, then: maximum_load.phi_D}
requirements:
  downflooding_openings:
    title: Downflooding openings
    all_of:
      - {clause: "6.2.1.1", title: Closing appliances, check: closing_appliances_comply}
      - clause: "6.2.1.2"
        title: Height of hatches in the hull
        all_of:
          - check: hull_hatches_high_enough
          - when: given(openings) and Any(o.is_hull_hatch or o.is_escape_hatch for o in openings)
            all_of:
              - {for_each: openings, when: is_hull_hatch, check: h_D >= hull_hatch_height}
              - {for_each: openings, when: is_escape_hatch, check: h_D >= escape_hatch_height}
      - {clause: "6.2.1.3", title: Seacocks, check: seacocks_comply}
      - clause: "6.2.1.3"
        title: Drains without a seacock
        when: given(drains)
        all_of:
          - {for_each: drains, check: height >= drain_height}
          - {for_each: drains, check: phi_top > phi_heeled_waterline}
      - {clause: "6.2.1.4", title: Openings identified, check: openings_identified}
      - {clause: "6.2.1.5", title: Openings have closures, when: "category in ('A', 'B')", check: openings_have_closures}
    reading: Worksheet 3 asks categories C and D for three answers only, but 6.2.1.1 to 6.2.1.4 bind every category.
disagreements:
  sheer_immerses_too_soon:
    clause: "6.2.1.3"
    about: phi_sheer
    when: phi_sheer < phi_sheer_estimate / 2
    at_least: phi_sheer_estimate
    text: phi_sheer is {phi_sheer}, but the freeboard and beam give about {phi_sheer_estimate}, which is used
    remedy: Check phi_sheer and F_M.
    reading: Half the estimate allows for a sheerline that is lower aft than amidships.
  opening_below_those_listed:
    clause: "6.2.1.4"
    about: openings_identified
    when: >-
      openings_identified and phi_D_least < 45
      and Min(o.h_D for o in openings if o.exclusion == 'none') > B_H * tan(phi_D_least) + 0.01 * L_H
    then: unknown
    text: the boat floods at {phi_D_least}, but no listed opening is low enough to be under water by then
    remedy: List the opening that floods first, or mend phi_D and h_D.
    reading: No point sinks faster than if the boat turned about its far side. A hundredth of the length allows for trim.
examples:
  - given: &declared
      {closing_appliances_comply: true, hull_hatches_high_enough: true, seacocks_comply: true, openings_identified: true,
       openings_have_closures: true}
    expect: {downflooding_openings: pass}
  - {at: {category: B}, given: {<<: *declared, openings_have_closures: false}, expect: {downflooding_openings: fail}}
  - {at: {category: C}, given: {<<: *declared, openings_have_closures: false}, expect: {downflooding_openings: pass}}
  - {at: {category: D}, given: {<<: *declared, openings_identified: false}, expect: {downflooding_openings: fail}}
  - {at: {category: C}, given: {<<: *declared, openings: [{kind: hull_hatch, h_D: 0.19}]}, expect: {downflooding_openings: fail}}
  - {at: {category: C}, given: {<<: *declared, openings: [{kind: escape_hatch, h_D: 0.1}]}, expect: {downflooding_openings: pass}}
  - given: {<<: *declared, hull_form: monohull, phi_sheer: 35, drains: [{height: 0.12, phi_top: 30.1}]}
    expect: {phi_heeled_waterline: 30, downflooding_openings: pass}
  - given: {<<: *declared, by_clause_6: false, drains: [{height: 0.12, phi_top: 7}]}
    expect: {phi_heeled_waterline: 7, downflooding_openings: fail}
  - {at: {category: A}, expect: {hull_hatch_height: 0.2, escape_hatch_height: 0.2, drain_height: 0.12}}
  - {at: {category: B}, expect: {hull_hatch_height: 0.2, escape_hatch_height: 0.2, drain_height: 0.08}}
  - {at: {category: C}, expect: {hull_hatch_height: 0.2, escape_hatch_height: 0.1, drain_height: 0.06}}
  - {at: {category: D}, expect: {hull_hatch_height: 0.1, escape_hatch_height: 0.1, drain_height: 0.04}}
  - {given: {hull_form: catamaran, by_clause_6: true, phi_sheer: 5}, expect: {phi_heeled_waterline: 7}}
  - {given: {hull_form: catamaran, by_clause_6: true, phi_sheer: 35}, expect: {phi_heeled_waterline: 30}}
  - at: {category: C}
    given: {<<: *declared, openings: [{exclusion: topside_appliance, h_D: 0.199}]}
    expect: {downflooding_openings: fail}
  - {given: {<<: *declared, openings: [{exclusion: topside_appliance, h_D: 0.2}]}, expect: {downflooding_openings: pass}}
  - {given: {<<: *declared, openings: [{exclusion: escape_hatch, h_D: 0.199}]}, expect: {downflooding_openings: fail}}
  - {given: {openings: [{exclusion: restricted_compartment, in_periphery: true}]}, expect: {openings.is_hull_hatch: true}}
  - {given: {openings: [{exclusion: restricted_compartment}]}, expect: {openings.is_hull_hatch: false}}
  - {given: {F_M: 1, B_H: 2, phi_sheer: 22.49}, expect: {sheer_immerses_too_soon: true, phi_sheer: 45}}
  - {given: {F_M: 1, B_H: 2, phi_sheer: 22.5}, expect: {sheer_immerses_too_soon: false, phi_sheer: 22.5}}
  - given: &dry {openings_identified: true, L_H: 10, B_H: 4, phi_D: 10, openings: [{h_D: 0.8054}]}
    expect: {opening_below_those_listed: true, openings_identified: unknown}
  - {given: {<<: *dry, openings: [{h_D: 0.8053}]}, expect: {opening_below_those_listed: false, openings_identified: true}}
  - {given: {<<: *dry, phi_D: 44.99, openings: [{h_D: 5}]}, expect: {opening_below_those_listed: true}}
  - {given: {<<: *dry, phi_D: 45, openings: [{h_D: 5}]}, expect: {opening_below_those_listed: false}}
