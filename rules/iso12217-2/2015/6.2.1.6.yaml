clause: "6.2.1.6"
title: Openings that are excluded
summary: >-
  An opening is left out of 6.2.2 and 6.2.3 only if the boat file claims its exclusion. The program checks the volume
  in a) and the heights and length in d) and i). The claim itself declares the item's other conditions. The claims are:
  a) a quick-draining recess, or a watertight one if the watertight recesses together hold less than L_H × B_H × F_M / 40;
  b) the drain of a quick-draining recess, or of a watertight one of any size that can fill without flooding or capsizing
  the upright boat. Either 1) it is a freeing port with a non-return flap, tight from outside to degree 3 of ISO 12216, or
  2) the drains' cross-sections add up to less than three times the least that ISO 11812 asks of a quick-draining cockpit;
  c) an appliance to ISO 12216 that does not open;
  d) an appliance to ISO 12216 in the topsides that opens. All of these hold: 1) the owner's manual names it as a watertight
  closure to keep shut under way; 2) its inboard side is clearly marked KEEP SHUT WHEN UNDER WAY, in capitals at least 4.8 mm
  high; 3) its lowest part has at least 50 % of the height that 6.2.2 requires. For the means of escape of a habitable
  multihull that is susceptible to inversion, the bottom of the clear opening may instead have the height tabled below;
  e) an appliance that opens, in a compartment so small that the boat meets every requirement with it flooded;
  f) an appliance that opens, outside the topsides, tight to degree 2 of ISO 12216. The owner's manual and its inboard side
  both say KEEP SHUT WHEN UNDER WAY, the marking in capitals at least 4.8 mm high;
  g) an engine exhaust or other opening that leads only into a watertight system;
  h) a discharge pipe with a non-return valve;
  i) an opening in the side of an outboard engine well that meets 1), 2) or 3), as tabled below. Figure 1 of the standard
  shows such a well.
for_each: openings
inputs:
  exclusion:
    meaning: The exclusion claimed
    choices:
      [none, watertight_recess, quick_draining_recess, recess_drain, non_opening, topside_appliance, escape_hatch,
       restricted_compartment, marked_deck_appliance, watertight_system, non_return_valve, outboard_well]
    labels:
      {watertight_recess: a), quick_draining_recess: a), recess_drain: b), non_opening: c), topside_appliance: d),
       escape_hatch: d) 3), restricted_compartment: e), marked_deck_appliance: f), watertight_system: g),
       non_return_valve: h), outboard_well: i)}
    default: none
  tightness_degree: {meaning: "Degree of watertightness of the opening, for an outboard well", type: count, range: [1, 4]}
  above_drained_transom:
    meaning: The opening is above the top of the transom at the engine mounting, and the well has drain holes
    type: truth
  flooded_length:
    meaning: >-
      Length of the interior or non-quick-draining space that the opening can flood; water in it, up to 0.2 m above the
      loaded waterline, must be unable to drain into any other such space
    unit: m
    range: [0, 150]
coefficients:
  excluded_escape_hatch_height:
    meaning: Least height of a multihull's means of escape above the loaded waterline, under d) 3)
    unit: m
    by: category
    values: {A: 0.2, B: 0.2, C: 0.1, D: 0.1}
quantities:
  well_opening_excluded:
    meaning: The opening in an outboard well meets item i)
    type: truth
    first_of:
      - {label: i) 1), when: tightness_degree <= 2, then: h_D > 0.1}
      - {label: i) 2), when: tightness_degree == 3, then: h_D > 0.2 and above_drained_transom}
      - {label: i) 3), otherwise: h_D > 0.2 and above_drained_transom and flooded_length < L_H / 6}
    reading: >-
      Degree 1 is tighter than degree 2, so it comes under 1). Item 3) is for degree 4. Giving a length for it declares
      that the space keeps its water from the rest of the boat.
  excluded_outright:
    meaning: The opening is excluded by an item other than d)
    type: truth
    first_of:
      - {label: none or d), when: "exclusion in ('none', 'topside_appliance', 'escape_hatch')", then: false}
      - {label: a) watertight, when: exclusion == 'watertight_recess', then: 0 < V_watertight < V_watertight_limit}
      - label: a) quick-draining
        when: exclusion == 'quick_draining_recess'
        then: Any(r.kind == 'quick_draining' for r in recesses)
      - {label: i), when: exclusion == 'outboard_well', then: well_opening_excluded}
      - otherwise:
          first_of:
            - {label: b), when: exclusion == 'recess_drain', then: recess_may_drain}
            - {label: c), when: exclusion == 'non_opening', then: true}
            - {label: e), when: exclusion == 'restricted_compartment', then: true}
            - {label: f), when: exclusion == 'marked_deck_appliance', then: true}
            - {label: g), when: exclusion == 'watertight_system', then: true}
            - {label: h), otherwise: true}
    reading: >-
      The exclusion of a recess, or of its drain, needs the recess to be listed under recesses, with its kind. A recess
      that is only watertight also needs its volume. "Always" means that the claim is taken as declared, unless one of our
      cross-checks overrules it. Item d) depends on a height that differs by category, so it is tested in the entries on
      6.2.2 and 6.2.3 below.
  recess_may_drain:
    meaning: A recess is listed whose drain item b) can exclude
    type: truth
    first_of:
      - {when: given(recess) and recess == 'not_quick_draining', then: Any(r.kind == 'watertight' for r in recesses)}
      - {when: given(recess) and recess == 'quick_draining', then: Any(r.kind == 'quick_draining' for r in recesses)}
      - otherwise: Any(r.kind != 'other' for r in recesses)
  needs_no_height:
    meaning: The opening is left out of 6.2.2
    type: truth
    formula: >-
      excluded_outright
      or (exclusion == 'escape_hatch' and not by_clause_6 and habitable and susceptible
      and h_D >= excluded_escape_hatch_height)
    reading: The lower height of a means of escape goes with clause 7 only, where 7.12 and 7.13 are then applied.
  needs_no_angle:
    meaning: The opening is left out of 6.2.3
    type: truth
    formula: >-
      needs_no_height or (exclusion in ('topside_appliance', 'escape_hatch') and (h_D >= h_D_R or h_D >= h_D_R_annex_A))
    reading: >-
      For an appliance under d), both required heights here are already halved, which is the 50 % of d) 3). Such an
      appliance is still listed under 6.2.2, where it is checked against that half height.
contradictions:
  exclusion_does_not_fit:
    for_each: openings
    when: >-
      (exclusion == 'non_opening' and kind != 'other')
      or (exclusion == 'quick_draining_recess' and recess == 'not_quick_draining')
      or (exclusion == 'marked_deck_appliance' and (kind in ('hull_hatch', 'recess_edge') or tightness_degree > 2))
      or (exclusion in ('topside_appliance', 'escape_hatch', 'marked_deck_appliance')
      and given(marked_keep_shut) and not marked_keep_shut)
    text: the exclusion {exclusion} does not fit the opening's kind, recess, tightness or marking
    remedy: Take out the exclusion, or mend the description.
disagreements:
  exclusion_is_for_another_kind:
    for_each: openings
    about: exclusion
    when: >-
      (kind == 'main_hatch' and exclusion not in ('none', 'marked_deck_appliance'))
      or (kind == 'recess_edge' and exclusion not in ('none', 'watertight_recess', 'quick_draining_recess'))
      or (kind == 'centreboard_case' and exclusion in ('topside_appliance', 'escape_hatch', 'non_return_valve'))
      or (kind in ('hull_hatch', 'escape_hatch') and exclusion in ('recess_drain', 'watertight_system', 'non_return_valve'))
      or (kind not in ('other', 'recess_edge') and exclusion in ('watertight_recess', 'quick_draining_recess'))
    then: "'none'"
    text: the exclusion {exclusion} is not for an opening of kind {kind}, so the opening counts
    remedy: Take out the exclusion, or mend the kind.
  fixed_appliance_is_marked:
    for_each: openings
    about: exclusion
    when: exclusion == 'non_opening' and marked_keep_shut
    then: "'none'"
    text: an appliance that is marked KEEP SHUT WHEN UNDER WAY can be opened, so it is not excluded as non_opening
    remedy: Claim topside_appliance or marked_deck_appliance, whichever fits.
  deck_appliance_is_in_topsides:
    for_each: openings
    about: exclusion
    when: exclusion == 'marked_deck_appliance' and (in_periphery or y_D == 0) and h_D < 0.75 * maximum_load.F_M
    then: "'none'"
    text: an opening at the edge of the boat, {h_D} above the water, is in the topsides, so item f) does not exclude it
    remedy: Claim topside_appliance, or mend in_periphery.
  drain_has_no_such_recess:
    for_each: openings
    when: exclusion == 'recess_drain' and not recess_may_drain
    text: item b) excludes only the drain of a quick-draining or watertight recess, and this one has none, so it counts
    remedy: Take out the exclusion, or mend the kind of the recess.
  deck_appliance_is_under_water:
    for_each: openings
    about: exclusion
    when: exclusion == 'marked_deck_appliance' and h_D < 0
    then: "'none'"
    text: an appliance of tightness degree 2 stands only a short immersion, so item f) does not exclude one below the waterline
    remedy: Mend h_D. In a recess, measure it to the coaming.
  pipe_is_as_large_as_a_hatch:
    for_each: openings
    about: exclusion
    when: exclusion == 'non_return_valve' and clear_area > main_hatch_area
    then: "'none'"
    text: an opening of {clear_area} is no discharge pipe, so item h) does not exclude it
    remedy: Take out the exclusion, or check the unit of clear_area.
    reading: The standard sets no size. A pipe with the area of a main hatch would be nearly half a metre wide.
  opening_floods_the_boat:
    for_each: openings
    about: exclusion
    when: >-
      (exclusion == 'restricted_compartment' and flooded_length > L_H / 2)
      or (exclusion == 'watertight_system' and flooded_length > 0)
    then: "'none'"
    text: the opening can flood a space {flooded_length} long, so it is not excluded as {exclusion}
    remedy: Take out the exclusion, or mend flooded_length.
    reading: The standard sets no length for item e). A space of over half the hull is not taken as one of restricted volume.
  excluded_recess_is_no_recess:
    for_each: openings
    about: exclusion
    when: exclusion in ('watertight_recess', 'quick_draining_recess') and kind == 'other' and recess == 'none'
    then: "'none'"
    text: the opening is said neither to be a recess nor to lead from one, so item a) does not exclude it
    remedy: Take out the exclusion, or mend the opening's recess.
examples:
  - {given: {h_D: 0.1}, expect: {needs_no_height: false, needs_no_angle: false}}
  - {given: {exclusion: non_return_valve}, expect: {needs_no_height: true, needs_no_angle: true}}
  - {given: {exclusion: watertight_recess, V_watertight: 0.0001, V_watertight_limit: 0.5}, expect: {needs_no_height: true}}
  - {given: {exclusion: watertight_recess, V_watertight: 0.5, V_watertight_limit: 0.5}, expect: {needs_no_height: false}}
  - {given: {exclusion: outboard_well, tightness_degree: 2, h_D: 0.1}, expect: {needs_no_height: false}}
  - {given: {exclusion: outboard_well, tightness_degree: 2, h_D: 0.1001}, expect: {needs_no_height: true}}
  - {given: {tightness_degree: 3, h_D: 0.2, above_drained_transom: true}, expect: {well_opening_excluded: false}}
  - {given: {tightness_degree: 3, h_D: 0.2001, above_drained_transom: true}, expect: {well_opening_excluded: true}}
  - given: {tightness_degree: 4, h_D: 0.2001, above_drained_transom: true, L_H: 9, flooded_length: 1.499}
    expect: {well_opening_excluded: true}
  - given: {tightness_degree: 4, h_D: 0.3, above_drained_transom: true, L_H: 9, flooded_length: 1.5}
    expect: {well_opening_excluded: false}
  - {given: {exclusion: topside_appliance, L_H: 17, h_D: 0.5}, expect: {needs_no_height: false, needs_no_angle: true}}
  - given: {exclusion: escape_hatch, by_clause_6: false, habitable: true, susceptible: true, h_D: 0.2}
    expect: {needs_no_height: true}
  - {given: {exclusion: watertight_recess, recesses: []}, expect: {needs_no_height: false}}
  - {given: {exclusion: quick_draining_recess, recesses: [{kind: other}]}, expect: {needs_no_height: false}}
  - {given: {exclusion: quick_draining_recess, recesses: [{kind: quick_draining}]}, expect: {needs_no_height: true}}
  - given: {tightness_degree: 4, h_D: 0.2, above_drained_transom: true, L_H: 9, flooded_length: 1}
    expect: {well_opening_excluded: false}
  - {given: {exclusion: escape_hatch, by_clause_6: true}, expect: {needs_no_height: false}}
  - {given: {exclusion: marked_deck_appliance, tightness_degree: 2}, expect: {exclusion_does_not_fit: false}}
  - {given: {exclusion: marked_deck_appliance, tightness_degree: 2.001}, expect: {exclusion_does_not_fit: true}}
  - {at: {category: A}, expect: {excluded_escape_hatch_height: 0.2}}
  - {at: {category: B}, expect: {excluded_escape_hatch_height: 0.2}}
  - {at: {category: C}, expect: {excluded_escape_hatch_height: 0.1}}
  - {at: {category: D}, expect: {excluded_escape_hatch_height: 0.1}}
  - {given: {tightness_degree: 2.001, h_D: 0.15}, expect: {well_opening_excluded: false}}
  - given: {exclusion: recess_drain, recesses: [{kind: other}]}
    expect: {drain_has_no_such_recess: true, needs_no_height: false}
  - given: {exclusion: recess_drain, recesses: [{kind: watertight}]}
    expect: {drain_has_no_such_recess: false, needs_no_height: true}
  - {given: {exclusion: recess_drain}, expect: {needs_no_height: unknown}}
  - given: {exclusion: recess_drain, recess: not_quick_draining, recesses: [{kind: quick_draining}, {kind: other}]}
    expect: {needs_no_height: false}
  - {given: {exclusion: recess_drain, recess: quick_draining, recesses: [{kind: watertight}]}, expect: {needs_no_height: false}}
  - given: {openings: [{kind: main_hatch, exclusion: quick_draining_recess}]}
    expect: {exclusion_is_for_another_kind: true, openings.needs_no_height: false}
  - {given: {openings: [{kind: recess_edge, exclusion: recess_drain}]}, expect: {exclusion_is_for_another_kind: true}}
  - {given: {openings: [{kind: hull_hatch, exclusion: non_return_valve}]}, expect: {exclusion_is_for_another_kind: true}}
  - {given: {openings: [{kind: hull_hatch, exclusion: topside_appliance}]}, expect: {exclusion_is_for_another_kind: false}}
  - {given: {exclusion: non_opening, marked_keep_shut: true}, expect: {fixed_appliance_is_marked: true, needs_no_height: false}}
  - {given: {exclusion: non_opening}, expect: {fixed_appliance_is_marked: false, needs_no_height: true}}
  - given: &port {exclusion: marked_deck_appliance, in_periphery: true, F_M: 1, h_D: 0.7499}
    expect: {deck_appliance_is_in_topsides: true, needs_no_height: false}
  - {given: {<<: *port, h_D: 0.75}, expect: {deck_appliance_is_in_topsides: false, needs_no_height: true}}
  - {given: {exclusion: marked_deck_appliance, y_D: 0, F_M: 1, h_D: 0.5}, expect: {deck_appliance_is_in_topsides: true}}
  - {given: {exclusion: marked_deck_appliance, h_D: -0.0001}, expect: {deck_appliance_is_under_water: true, needs_no_height: false}}
  - {given: {exclusion: marked_deck_appliance, h_D: 0}, expect: {deck_appliance_is_under_water: false, needs_no_height: true}}
  - {given: {exclusion: non_return_valve, clear_area: 180001}, expect: {pipe_is_as_large_as_a_hatch: true, needs_no_height: false}}
  - {given: {exclusion: non_return_valve, clear_area: 180000}, expect: {pipe_is_as_large_as_a_hatch: false, needs_no_height: true}}
  - given: &locker {exclusion: restricted_compartment, L_H: 10, flooded_length: 5.001}
    expect: {opening_floods_the_boat: true, needs_no_height: false}
  - {given: {<<: *locker, flooded_length: 5}, expect: {opening_floods_the_boat: false, needs_no_height: true}}
  - {given: {exclusion: watertight_system, flooded_length: 0.0001}, expect: {opening_floods_the_boat: true}}
  - {given: {exclusion: watertight_system, flooded_length: 0}, expect: {opening_floods_the_boat: false}}
  - {given: {exclusion: quick_draining_recess, recess: none}, expect: {excluded_recess_is_no_recess: true, needs_no_height: false}}
  - {given: {exclusion: quick_draining_recess, recess: quick_draining}, expect: {excluded_recess_is_no_recess: false}}
