clause: "3.3"
title: Downflooding openings and angles
summary: The openings that can let water in, and the angles of heel at which they do.
lists:
  openings: {meaning: "Downflooding openings, with the edge of any recess that is one; they can let water into the boat or a recess"}
inputs:
  kind:
    for_each: openings
    clause: "3.3.1"
    meaning: What the opening is, where a clause treats it apart
    choices: [other, main_hatch, recess_edge, hull_hatch, escape_hatch, centreboard_case]
    default: other
  h_D:
    for_each: openings
    clause: "3.3.3"
    meaning: Downflooding height, above the waterline in the maximum load condition
    unit: m
    range: [-2, 15]
  clear_area: {for_each: openings, clause: "3.3.2", meaning: Clear area of this opening alone, unit: mm^2, range: [10, 2.0e+8]}
  marked_keep_shut:
    for_each: openings
    clause: "3.3.2"
    meaning: The opening is marked KEEP SHUT WHEN UNDER WAY
    type: truth
    default: false
  phi_D:
    for_each: condition
    clause: "3.3.2"
    meaning: Least angle at which any downflooding opening immerses
    unit: deg
    range: [0, 180]
    or_none: true
    from: the angles of the openings
    derive_if: Any(o.has_angle for o in openings)
    derived: Min(o.phi_immersion for o in openings if o.exclusion == 'none')
  phi_DA:
    for_each: condition
    clause: "3.3.2"
    meaning: Angle at which unmarked openings of more than a set area are immersed
    unit: deg
    range: [0, 180]
    or_none: true
    from: the angles and areas of the openings
    derive_if: Any(o.has_angle and given(o.clear_area) for o in openings)
    derived: Min(o.phi_immersion for o in openings if o.adds_to_area and o.area_immersed > area_allowed_immersed)
    reading: An opening's whole area counts from the angle at which it first touches the water.
  phi_DC:
    for_each: condition
    clause: "3.3.2"
    meaning: Angle at which a recess that is not quick-draining begins to fill
    unit: deg
    range: [0, 180]
    or_none: true
    from: the angles of openings of kind recess_edge
    derive_if: Any(o.has_angle and o.fills_recess for o in openings)
    derived: Min(o.phi_immersion for o in openings if o.fills_recess)
  phi_DH:
    for_each: condition
    clause: "3.3.2"
    meaning: Angle at which a main hatch begins to immerse; one of over 0.18 m^2 that leads to the open helm
    unit: deg
    range: [0, 180]
    or_none: true
    from: the angles of openings of kind main_hatch
    derive_if: Any(o.has_angle and o.kind == 'main_hatch' for o in openings)
    derived: Min(o.phi_immersion for o in openings if o.kind == 'main_hatch')
quantities:
  fills_recess:
    for_each: openings
    meaning: The opening is the edge of a recess that is not quick-draining
    type: truth
    formula: kind == 'recess_edge' and recess == 'not_quick_draining'
  adds_to_area:
    for_each: openings
    clause: "3.3.2"
    meaning: The opening counts towards phi_DA
    type: truth
    formula: not (marked_keep_shut or exclusion in ('topside_appliance', 'escape_hatch') or excluded_outright)
  area_immersed:
    for_each: openings
    clause: "3.3.2"
    meaning: Combined area of the openings that are immersed once this one is
    unit: cm^2
    formula: Sum(o.clear_area for o in openings if o.adds_to_area and o.phi_immersion <= phi_immersion) / 100
    empirical: true
  sets_phi_DA_alone:
    for_each: openings
    clause: "3.3.2"
    meaning: This opening alone has more than the area that sets phi_DA
    type: truth
    formula: adds_to_area and clear_area / 100 > area_allowed_immersed
    empirical: true
  area_allowed_immersed:
    clause: "3.3.2"
    meaning: Area of openings that sets phi_DA
    unit: cm^2
    formula: 1.2 * L_H * B_H * maximum_load.F_M
    empirical: true
  main_hatch_counts:
    clause: "3.3.1"
    meaning: The main hatch is a downflooding opening, as the file claims no exclusion for it
    type: truth
    formula: >-
      not given(openings) or not Any(o.kind == 'main_hatch' for o in openings)
      or Any(o.kind == 'main_hatch' and o.exclusion == 'none' for o in openings)
  undrained_recess_counts:
    clause: "3.3.1"
    meaning: The edge of a recess that is not quick-draining is a downflooding opening, as 6.2.1.6 a) does not exclude it
    type: truth
    first_of:
      - {when: fully_enclosed, then: false}
      - {when: not given(recesses), then: true}
      - {when: "Any(r.kind == 'other' or (r.kind == 'watertight' and not given(r.volume)) for r in recesses)", then: true}
      - otherwise: not 0 < V_watertight < V_watertight_limit
  phi_known:
    for_each: openings
    clause: "3.3.2"
    meaning: Angle at which this opening immerses, or none if the file does not show it
    unit: deg
    or_none: true
    least_of:
      - {method: not known, then: none}
      - {method: Annex B, then: phi_immersion}
  adds_a_little:
    for_each: openings
    clause: "3.3.2"
    meaning: The opening has a known area that counts towards phi_DA, but is too small to set it alone
    type: truth
    formula: given(clear_area) and adds_to_area and not sets_phi_DA_alone
  phi_first_edge:
    clause: "3.3.2"
    meaning: Least known angle at which the edge of a recess immerses
    unit: deg
    or_none: true
    formula: Min(o.phi_known for o in openings if o.kind == 'recess_edge')
  phi_D_at_most:
    clause: "3.3.2"
    meaning: Least angle at which the file shows that water comes in
    unit: deg
    or_none: true
    least_of:
      - {method: phi_D, then: phi_D}
      - {method: phi_DA, then: phi_DA}
      - {method: phi_DH, only_if: main_hatch_counts, then: phi_DH}
      - {method: phi_DC, only_if: undrained_recess_counts, then: phi_DC}
      - {method: single openings, then: Min(o.phi_known for o in openings if o.exclusion == 'none')}
  z_D_least:
    for_each: openings
    clause: "3.3.3"
    meaning: Least height that the file gives this opening for formula B.1
    unit: m
    least_of:
      - {method: minimum operating, then: minimum_operating.z_D}
      - {method: loaded arrival, then: loaded_arrival.z_D}
      - {method: maximum load, then: maximum_load.z_D}
  h_D_of_gunwale:
    for_each: openings
    clause: "3.3.3"
    meaning: Greatest plausible height of the lowest point of an open boat's gunwale or coaming
    unit: m
    first_of:
      - {when: given(in_periphery) and in_periphery, then: maximum_load.F_M}
      - otherwise: maximum_load.F_M + 0.1 * B_H
    reading: The standard sets no such bound. A tenth of the beam allows for the camber of a side deck and for a coaming.
  main_hatch_area:
    clause: "3.3.2"
    meaning: Area that a main hatch exceeds
    unit: mm^2
    formula: 180000
  phi_fills_at_most:
    for_each: [recesses, condition]
    clause: "3.3.2"
    meaning: Heel by which the side of a wide recess in a decked monohull is under water; unknown for any other
    unit: deg
    least_of:
      - method: position
        only_if: fully_enclosed and not is_multihull and b >= 0.7 * B_H
        then: 2 * atan((F_S + (m_LDC - m) / (water_density * 0.3 * L_H * B_H)) / (b / 2)) + 5
    reading: The allowances are those for an opening near the side, in Annex B.
  phi_gained_on_arrival:
    clause: "3.3.2"
    meaning: Most that a downflooding angle below 45 deg can grow as a monohull uses up its stores
    unit: deg
    formula: atan((Abs(m_LDC - m_LA) / (water_density * 0.3 * L_H * B_H) + 0.01 * L_H) / (0.15 * B_H)) + 5
    reading: >-
      The waterplane is taken as at least 0.3 L_H B_H, and a hundredth of the length allows for trim. An opening that
      touches the water lies at the edge of the heeled waterplane, at least 0.15 B_H from its centre. Beyond 45 deg a hull
      may rise as fast as the opening falls, so there is no such bound.
# An angle is derived only once every opening that bears on it has its own. Until then, those that have one bound it.
contradictions:
  opening_floods_before_phi_D:
    when: Any(o.exclusion == 'none' and 1.01 * o.phi_immersion < phi_D for o in openings)
    text: phi_D is {phi_D}, but a listed opening immerses sooner
    remedy: &mend Mend that angle, or the opening's own.
  opening_floods_before_phi_DA:
    when: Any(o.sets_phi_DA_alone and 1.01 * o.phi_immersion < phi_DA for o in openings)
    text: phi_DA is {phi_DA}, but an opening of more than {area_allowed_immersed} immerses sooner
    remedy: *mend
  recess_floods_before_phi_DC:
    when: Any(o.fills_recess and 1.01 * o.phi_immersion < phi_DC for o in openings)
    text: phi_DC is {phi_DC}, but the edge of a recess that is not quick-draining immerses sooner
    remedy: *mend
  hatch_floods_before_phi_DH:
    when: Any(o.kind == 'main_hatch' and 1.01 * o.phi_immersion < phi_DH for o in openings)
    text: phi_DH is {phi_DH}, but a main hatch immerses sooner
    remedy: *mend
disagreements:
  hatch_floods_sooner:
    clause: "3.3.2"
    about: phi_D
    when: 1.01 * phi_DH < phi_D and main_hatch_counts
    at_most: phi_DH
    text: phi_D is {phi_D}, but the main hatch is a downflooding opening and immerses at {phi_DH}, which is used
    remedy: Mend phi_D or phi_DH.
  large_openings_flood_sooner:
    clause: "3.3.2"
    about: phi_D
    when: 1.01 * phi_DA < phi_D
    at_most: phi_DA
    text: phi_D is {phi_D}, but the openings behind phi_DA immerse at {phi_DA}, which is used
    remedy: Mend phi_D or phi_DA.
  recess_floods_sooner:
    clause: "3.3.2"
    about: phi_D
    when: 1.01 * phi_DC < phi_D and undrained_recess_counts
    at_most: phi_DC
    text: phi_D is {phi_D}, but a recess that is not excluded begins to fill at {phi_DC}, which is used
    remedy: Mend phi_D or phi_DC.
  small_openings_add_up_sooner:
    clause: "3.3.2"
    about: phi_DA
    when: >-
      given(phi_DA)
      and Sum(o.clear_area for o in openings if o.adds_a_little and o.phi_known < 0.99 * Min(phi_DA, 180)) / 100
      > area_allowed_immersed
    empirical: true
    then: unknown
    text: phi_DA is {phi_DA}, but openings of more than {area_allowed_immersed} in all immerse sooner
    remedy: Mend phi_DA, or leave it out and give every opening its angle and area.
  undrained_edge_floods_sooner:
    clause: "3.3.2"
    about: phi_DC
    when: 1.01 * phi_first_edge < phi_DC and not Any(r.kind == 'quick_draining' for r in recesses)
    at_most: phi_first_edge
    text: phi_DC is {phi_DC}, but no recess is quick-draining and the edge of one immerses at {phi_first_edge}, which is used
    remedy: Mend phi_DC, or list the quick-draining recess under recesses.
  edge_of_unlisted_recess:
    clause: "3.3.2"
    about: phi_DC
    when: >-
      not exists(phi_DC) and Count(recesses) == 0
      and Any(o.kind == 'recess_edge' and not given(o.recess) for o in openings)
    then: unknown
    text: phi_DC is none and the list of recesses is empty, but an opening is the edge of a recess
    remedy: List the recess with its kind and, unless it is quick-draining, give phi_DC.
  opening_is_lower_than_h_D:
    for_each: openings
    clause: "3.3.3"
    about: h_D
    when: h_D > z_D_least + 0.02
    at_most: z_D_least
    text: h_D is {h_D}, but z_D puts the same opening {z_D_least} above the water, which is used
    remedy: Measure both to the point at which water comes in. Loading the boat can only lower it.
  gunwale_is_above_freeboard:
    for_each: openings
    clause: "3.3.3"
    about: h_D
    when: >-
      kind == 'recess_edge' and not fully_enclosed and h_D > h_D_of_gunwale + 0.02
      and Count(o for o in openings if o.kind == 'recess_edge') == 1
    at_most: h_D_of_gunwale
    text: the edge of this open boat is given as {h_D} high, which its freeboard amidships does not allow, so {h_D_of_gunwale} is used
    remedy: Measure h_D to the lowest point of the edge at the maximum load, or mend F_M.
  main_hatch_is_too_small:
    for_each: openings
    clause: "3.3.2"
    about: clear_area
    when: kind == 'main_hatch' and clear_area < 0.99 * main_hatch_area
    at_least: main_hatch_area
    text: a main hatch has more than {main_hatch_area}, so that is used in place of {clear_area}
    remedy: Check the unit of clear_area, or the opening's kind.
  side_opening_floods_sooner:
    clause: "3.3.2"
    about: phi_D
    when: Any(o.exclusion == 'none' and o.phi_immersion_at_most < phi_D for o in openings)
    then: unknown
    text: phi_D is {phi_D}, but an opening near the side is too low to stay dry so long
    remedy: Mend phi_D, or that opening's h_D and position.
  large_side_opening_floods_sooner:
    clause: "3.3.2"
    about: phi_DA
    when: Any(o.sets_phi_DA_alone and o.phi_immersion_at_most < phi_DA for o in openings)
    then: unknown
    text: phi_DA is {phi_DA}, but an opening of more than {area_allowed_immersed} near the side is too low to stay dry so long
    remedy: Mend phi_DA, or that opening's h_D and position.
  open_boat_lists_no_edge:
    for_each: openings
    clause: "3.3.1"
    about: h_D
    when: not fully_enclosed and Sum(o.clear_area for o in openings) < main_hatch_area
    then: unknown
    text: the boat is not fully enclosed, but its openings are all small, so the gunwale or coaming is missing from them
    remedy: List the edge over which the boat fills, with its whole area or with none.
  wide_recess_fills_sooner:
    clause: "3.3.2"
    about: phi_DC
    when: exists(phi_DC) and Any(r.kind == 'watertight' and r.phi_fills_at_most < phi_DC for r in recesses)
    then: unknown
    text: phi_DC is {phi_DC}, but the sides of a wide recess that is not quick-draining are too low to stay dry so long
    remedy: Mend phi_DC, or that recess's b and F_S.
  floods_far_sooner_fully_loaded:
    clause: "3.3.2"
    about: phi_D
    when: >-
      condition == 'loaded_arrival' and not is_multihull and given(maximum_load.phi_D) and maximum_load.phi_D < 45
      and phi_D > maximum_load.phi_D + phi_gained_on_arrival
    then: unknown
    text: phi_D on arrival is {phi_D}, which is further beyond that at the maximum load than the used stores can account for
    remedy: Count the same openings in the loaded arrival and maximum load conditions.
  hatch_floods_far_sooner_fully_loaded:
    clause: "3.3.2"
    about: phi_DH
    when: >-
      condition == 'loaded_arrival' and not is_multihull and given(maximum_load.phi_DH) and maximum_load.phi_DH < 45
      and phi_DH > maximum_load.phi_DH + phi_gained_on_arrival
    then: unknown
    text: phi_DH on arrival is {phi_DH}, which is further beyond that at the maximum load than the used stores can account for
    remedy: Check phi_DH in the loaded arrival and maximum load conditions.
examples:
  - title: 36 cm^2 is allowed, and just that much is immersed at 60 degrees
    given:
      L_H: 10
      B_H: 3
      F_M: 1
      openings:
        - {name: vent, phi_D: 50, clear_area: 2000}
        - {name: second vent, phi_D: 60, clear_area: 1600}
        - {name: skylight, phi_D: 55, clear_area: 90000, marked_keep_shut: true}
        - {name: well, kind: recess_edge, recess: not_quick_draining, phi_D: 70, clear_area: 10}
        - {name: hatch, kind: main_hatch, phi_D: 110, clear_area: 400000}
    expect: {area_allowed_immersed: 36, openings.area_immersed: 20, phi_D: 50, phi_DA: 70, phi_DC: 70, phi_DH: 110}
  - {given: {area_allowed_immersed: 36, openings.clear_area: 3600}, expect: {openings.sets_phi_DA_alone: false}}
  - {given: {area_allowed_immersed: 36, openings.clear_area: 3601}, expect: {openings.sets_phi_DA_alone: true}}
  - title: Typed angles, where only some of the openings have their own
    given: &partly_listed
      {phi_D: 50.5, phi_DA: 50.5, phi_DC: 50.5, phi_DH: 50.5, area_allowed_immersed: 36,
       openings: [{kind: main_hatch, phi_D: 50, clear_area: 400000}, {kind: main_hatch},
                  {fills_recess: true, phi_D: 50}, {fills_recess: true}]}
    expect:
      {opening_floods_before_phi_D: unknown, opening_floods_before_phi_DA: unknown, recess_floods_before_phi_DC: unknown,
       hatch_floods_before_phi_DH: unknown}
  - given: {<<: *partly_listed, phi_D: 50.51, phi_DA: 50.51, phi_DC: 50.51, phi_DH: 50.51}
    expect:
      {opening_floods_before_phi_D: true, opening_floods_before_phi_DA: true, recess_floods_before_phi_DC: true,
       hatch_floods_before_phi_DH: true}
  - {given: {phi_D: 50.51, phi_DH: 50}, expect: {hatch_floods_sooner: true, phi_D: 50}}
  - {given: {phi_D: 50.5, phi_DH: 50}, expect: {hatch_floods_sooner: false, phi_D: 50.5}}
  - title: A main hatch that is kept shut under way is no downflooding opening
    given: {phi_D: 74, phi_DH: 28, openings: [{kind: main_hatch, exclusion: marked_deck_appliance}]}
    expect: {hatch_floods_sooner: false, phi_D: 74, phi_D_at_most: 74}
  - {given: {phi_D: 50.51, phi_DA: 50}, expect: {large_openings_flood_sooner: true, phi_D: 50}}
  - {given: {phi_D: 50.5, phi_DA: 50}, expect: {large_openings_flood_sooner: false, phi_D: 50.5}}
  - {given: {phi_D: 50.51, phi_DC: 50, fully_enclosed: false}, expect: {recess_floods_sooner: true, phi_D: 50}}
  - {given: {phi_D: 50.5, phi_DC: 50, fully_enclosed: false}, expect: {recess_floods_sooner: false, phi_D: 50.5}}
  - {given: {phi_D: 74, phi_DC: 50, fully_enclosed: true}, expect: {recess_floods_sooner: false, phi_D: 74}}
  - given: {fully_enclosed: false, V_watertight_limit: 0.5, recesses: [{kind: watertight, volume: 0.0001}]}
    expect: {undrained_recess_counts: false}
  - given: &two_vents
      {area_allowed_immersed: 36, phi_DA: 100,
       openings: [{phi_D: 50, clear_area: 2000}, {phi_D: 98.99, clear_area: 1601}, {name: hatch}]}
    expect: {small_openings_add_up_sooner: true, phi_DA: unknown, phi_D: unknown, phi_D_at_most: 50}
  - {given: {<<: *two_vents, phi_DA: 99.98}, expect: {small_openings_add_up_sooner: false, phi_DA: 99.98}}
  - {given: {<<: *two_vents, area_allowed_immersed: 36.01}, expect: {small_openings_add_up_sooner: false}}
  - given: &well {phi_DC: 50.51, recesses: [{kind: watertight}], openings: [{kind: recess_edge, phi_D: 50}]}
    expect: {undrained_edge_floods_sooner: true, phi_DC: 50}
  - {given: {<<: *well, phi_DC: 50.5}, expect: {undrained_edge_floods_sooner: false, phi_DC: 50.5}}
  - {given: {openings: [{h_D: 0.5201, z_D: 0.5}]}, expect: {opening_is_lower_than_h_D: true, openings.h_D: 0.5}}
  - {given: {openings: [{h_D: 0.52, z_D: 0.5}]}, expect: {opening_is_lower_than_h_D: false, openings.h_D: 0.52}}
  - given: {fully_enclosed: false, F_M: 0.3, B_H: 2, openings: [{kind: recess_edge, h_D: 0.5201}]}
    expect: {gunwale_is_above_freeboard: true, openings.h_D: 0.5}
  - given: {fully_enclosed: false, F_M: 0.3, openings: [{kind: recess_edge, in_periphery: true, h_D: 0.32}]}
    expect: {gunwale_is_above_freeboard: false, openings.h_D_of_gunwale: 0.3}
  - given: {openings: [{kind: main_hatch, clear_area: 178199}]}
    expect: {main_hatch_is_too_small: true, openings.clear_area: 180000}
  - {given: {openings: [{kind: main_hatch, clear_area: 178200}]}, expect: {main_hatch_is_too_small: false}}
  - given: &unlisted {phi_DC: none, recesses: [], openings: [{kind: recess_edge}]}
    expect: {edge_of_unlisted_recess: true, phi_DC: unknown}
  - {given: {<<: *unlisted, recesses: [{kind: quick_draining}]}, expect: {edge_of_unlisted_recess: false, phi_DC: none}}
  - given: &side {phi_D: 50.01, phi_DA: 50.01, openings: [{phi_immersion_at_most: 50, sets_phi_DA_alone: true}]}
    expect: {side_opening_floods_sooner: true, large_side_opening_floods_sooner: true, phi_D: unknown, phi_DA: unknown}
  - {given: {<<: *side, phi_D: 50, phi_DA: 50}, expect: {phi_D: 50, phi_DA: 50}}
  - given: {fully_enclosed: false, openings: [{kind: recess_edge, h_D: 0.52001, h_D_of_gunwale: 0.5}]}
    expect: {gunwale_is_above_freeboard: true}
  - {given: {openings: [{z_D_least: 0.5, h_D: 0.52001}]}, expect: {opening_is_lower_than_h_D: true}}
  - given: {fully_enclosed: false, recesses: [{kind: watertight, volume: 0}], V_watertight_limit: 1}
    expect: {undrained_recess_counts: true}
  - given: {phi_DA: none, area_allowed_immersed: 1, openings: [{adds_a_little: true, clear_area: 200, phi_known: 178.19}]}
    expect: {small_openings_add_up_sooner: true}
  - given: {phi_DA: none, area_allowed_immersed: 1, openings: [{adds_a_little: true, clear_area: 200, phi_known: 178.2}]}
    expect: {small_openings_add_up_sooner: false}
  - given: {fully_enclosed: false, openings: [{h_D: 0.5, clear_area: 179999}]}
    expect: {open_boat_lists_no_edge: true, openings.h_D: unknown}
  - {given: {fully_enclosed: false, openings: [{h_D: 0.5, clear_area: 180000}]}, expect: {open_boat_lists_no_edge: false}}
  - given: &wide_well
      {hull_form: monohull, fully_enclosed: true, L_H: 10, B_H: 4, m: 4000, maximum_load.m: 5230, phi_DC: 95.01,
       recesses: [{kind: watertight, b: 2.8, F_S: 1.3}]}
    expect: {recesses.phi_fills_at_most: 95, wide_recess_fills_sooner: true, phi_DC: unknown}
  - {given: {<<: *wide_well, phi_DC: 95}, expect: {wide_recess_fills_sooner: false, phi_DC: 95}}
  - {given: {<<: *wide_well, recesses: [{kind: watertight, b: 2.799, F_S: 1}]}, expect: {phi_DC: 95.01}}
  - title: The boat rises by 0.5 m, and trims by 0.1 m more
    given: {L_H: 10, B_H: 4, m_LDC: 16150, m_LA: 10000}
    expect: {phi_gained_on_arrival: 50}
  - at: {condition: loaded_arrival}
    given: &laden {hull_form: monohull, phi_gained_on_arrival: 20, maximum_load.phi_D: 44.99, loaded_arrival.phi_D: 65}
    expect: {floods_far_sooner_fully_loaded: true, phi_D: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, loaded_arrival.phi_D: 64.98}, expect: {phi_D: 64.98}}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, maximum_load.phi_D: 45, loaded_arrival.phi_D: 90}, expect: {phi_D: 90}}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, hull_form: catamaran}, expect: {floods_far_sooner_fully_loaded: false}}
  - at: {condition: loaded_arrival}
    given: &hatch {hull_form: monohull, phi_gained_on_arrival: 20, maximum_load.phi_DH: 44.99, loaded_arrival.phi_DH: 65}
    expect: {hatch_floods_far_sooner_fully_loaded: true, phi_DH: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *hatch, loaded_arrival.phi_DH: 64.98}, expect: {phi_DH: 64.98}}
  - {at: {condition: loaded_arrival}, given: {<<: *hatch, maximum_load.phi_DH: 45, loaded_arrival.phi_DH: 90}, expect: {phi_DH: 90}}
  - {at: {condition: loaded_arrival}, given: {<<: *hatch, hull_form: catamaran}, expect: {hatch_floods_far_sooner_fully_loaded: false}}
