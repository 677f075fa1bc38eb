clause: "3.2"
title: Downflooding openings and angles
summary: The openings that can let water in, and the angles of heel at which they do.
based_on:
  - rules: iso12217-2:2015
    clause: "3.3"
    only:
      [openings, h_D, clear_area, phi_D, phi_DA, area_immersed, area_allowed_immersed, sets_phi_DA_alone,
       opening_floods_before_phi_D, opening_floods_before_phi_DA, kind, phi_DH, phi_known, adds_a_little, phi_first_edge,
       undrained_recess_counts, h_D_of_gunwale, main_hatch_area, large_openings_flood_sooner, recess_floods_sooner,
       small_openings_add_up_sooner, undrained_edge_floods_sooner, gunwale_is_above_freeboard, main_hatch_is_too_small,
       side_opening_floods_sooner, large_side_opening_floods_sooner, open_boat_lists_no_edge, z_D_least,
       opening_is_lower_than_h_D, phi_gained_on_arrival]
  - {rules: "iso12217-2:2015", clause: B, only: [z_D, z_D_at_most, is_in_side_amidships, y_D_outboard, phi_immersion_at_most]}
lists:
  openings: {meaning: "Downflooding openings, with the edge of any recess that is one. Every one listed is counted."}
inputs:
  phi_D:
    clause: "3.2.2"
    derive_if: Any(given(o.phi_immersion) for o in openings)
    derived: Min(o.phi_immersion for o in openings)
  phi_DA:
    clause: "3.2.2"
    meaning: Angle at which openings of more than a set area are immersed
    derive_if: Any(given(o.phi_immersion) and given(o.clear_area) for o in openings)
    derived: Min(o.phi_immersion for o in openings if o.area_immersed > area_allowed_immersed)
  phi_DH: {from: remove, derive_if: remove, derived: remove}
  phi_immersion:
    key: phi_D
    for_each: [openings, condition]
    clause: C
    meaning: Heel at which this opening immerses, by Annex C
    unit: deg
    range: [0, 180]
    or_none: true
quantities:
  area_immersed:
    clause: "3.2.2"
    formula: Sum(o.clear_area for o in openings if o.phi_immersion <= phi_immersion) / 100
  area_allowed_immersed:
    clause: "6.1.3"
    reading: Worksheet 3 has mm^2, but the same formula in Part 2 gives cm^2. F_M is taken at the maximum load.
  sets_phi_DA_alone: {clause: "3.2.2", formula: clear_area / 100 > area_allowed_immersed}
  phi_floods:
    clause: "3.2.2"
    meaning: Least heel at which the file says that water comes in; none if it names no such heel
    unit: deg
    or_none: true
    least_of:
      - {method: no angle given, then: none}
      - {method: phi_D, then: phi_D}
      - {method: phi_DA, then: phi_DA}
      - {method: large openings, then: phi_large_opening}
      - {method: single openings, then: Min(o.phi_known for o in openings)}
  phi_large_opening:
    clause: "3.2.2"
    meaning: Least known heel that immerses a main hatch or the edge of a recess that counts as an opening
    unit: deg
    or_none: true
    least_of:
      - {method: no angle given, then: none}
      - {method: phi_DH, then: phi_DH}
      - {method: main hatch, then: Min(o.phi_known for o in openings if o.kind == 'main_hatch')}
      - {method: phi_DC, only_if: undrained_recess_counts, then: phi_DC}
      - method: edge of a recess
        only_if: undrained_recess_counts and not Any(r.kind == 'quick_draining' for r in recesses)
        then: phi_first_edge
  adds_a_little: {formula: given(clear_area) and not sets_phi_DA_alone}
  undrained_recess_counts:
    meaning: The edge of a recess that is not quick-draining is a downflooding opening
    reading: As in Part 2, it does not count if the watertight recesses are small enough for a fully enclosed boat.
  y_D_outboard:
    greatest_of: [{method: amidships, only_if: is_in_side_amidships, then: 0.35 * B_H}]
  phi_immersion_at_most:
    reading: >-
      The angle whose tangent is height over offset errs on the low side, since a hull rises as it heels. Twice that angle
      is allowed, and 5 deg more. A light open boat may rise further still, so it is not tested.
contradictions:
  opening_floods_before_phi_D: {when: Any(1.01 * o.phi_immersion < phi_D for o in openings)}
  open_boat_never_floods:
    when: not fully_enclosed and not exists(phi_DA)
    text: phi_DA is none, but a boat that is not fully enclosed floods at some heel
    remedy: Give the heel at which water comes over the gunwale or coaming.
disagreements:
  large_opening_sets_phi_DA:
    clause: "3.2.2"
    about: phi_DA
    when: 1.01 * phi_large_opening < phi_DA and condition not in ('offset_lc1', 'offset_lc2')
    at_most: phi_large_opening
    text: phi_DA is {phi_DA}, but a main hatch or the edge of an open recess immerses at {phi_large_opening}, which is used
    remedy: Mend phi_DA, or that angle.
    reading: In LC1 and LC2 a lower phi_DA could ease the reserve of moment, so there the angle limits h_F instead.
  arrival_floods_much_later:
    clause: "3.2.2"
    about: phi_DA
    when: >-
      condition == 'loaded_arrival' and exists(Max(offset_lc1.phi_DA, offset_lc2.phi_DA))
      and phi_DA > 1.5 * Max(offset_lc1.phi_DA, offset_lc2.phi_DA)
    at_most: Max(offset_lc1.phi_DA, offset_lc2.phi_DA)
    text: phi_DA is far greater than in LC1 and LC2, where the boat is only a little heavier
    remedy: Count the same openings in every condition.
  side_opening_floods_sooner: {when: Any(o.phi_immersion_at_most < phi_D for o in openings)}
  floods_far_later_than_elsewhere:
    clause: "3.2.2"
    about: phi_DA
    when: >-
      exists(phi_DA) and exists(Min(minimum_operating.phi_DA, loaded_arrival.phi_DA))
      and condition in ('minimum_operating', 'loaded_arrival')
      and phi_DA > 2 * Min(minimum_operating.phi_DA, loaded_arrival.phi_DA)
    at_most: Min(minimum_operating.phi_DA, loaded_arrival.phi_DA)
    text: phi_DA is over twice that of the other condition, so the lower one is used
    remedy: Count the same openings in the minimum operating and loaded arrival conditions.
  floods_far_sooner_fully_loaded:
    clause: "3.2.2"
    about: phi_DA
    when: >-
      condition == 'loaded_arrival' and not is_multihull and maximum_load.phi_DA < 45
      and phi_DA > maximum_load.phi_DA + phi_gained_on_arrival
    then: unknown
    text: phi_DA on arrival is {phi_DA}, which is further beyond that at the maximum load than the used stores can account for
    remedy: Count the same openings in the loaded arrival and maximum load conditions.
examples:
  - {given: {fully_enclosed: false, phi_DA: none}, expect: {open_boat_never_floods: true}}
  - {given: {phi_D: 50.51, openings: [{phi_immersion: 50}, {name: vent}]}, expect: {opening_floods_before_phi_D: true}}
  - {given: {phi_D: 50.5, openings: [{phi_immersion: 50}, {name: vent}]}, expect: {opening_floods_before_phi_D: unknown}}
  - title: 36 cm^2 is allowed, and just that much is immersed at 60 degrees
    given:
      L_H: 10
      B_H: 3
      F_M: 1
      openings:
        - {name: vent, phi_immersion: 50, clear_area: 2000}
        - {name: second vent, phi_immersion: 60, clear_area: 1600}
        - {name: door, phi_immersion: 70, clear_area: 900000}
    expect: {area_allowed_immersed: 36, openings.area_immersed: 20, phi_D: 50, phi_DA: 70}
  - title: The door's angle bounds phi_DA, though the vent's is not known
    given: &door {area_allowed_immersed: 36, phi_DA: 50.51, openings: [{phi_immersion: 50, clear_area: 3601}, {name: vent}]}
    expect: {opening_floods_before_phi_DA: true}
  - {given: {<<: *door, phi_DA: 50.5}, expect: {opening_floods_before_phi_DA: unknown}}
  - {given: {area_allowed_immersed: 36, openings: [{clear_area: 3600}]}, expect: {openings.sets_phi_DA_alone: false}}
  - at: {condition: loaded_arrival}
    given: &loaded {offset_lc1.phi_DA: 20, offset_lc2.phi_DA: 18, loaded_arrival.phi_DA: 30.01}
    expect: {arrival_floods_much_later: true, phi_DA: 20}
  - {at: {condition: loaded_arrival}, given: {<<: *loaded, loaded_arrival.phi_DA: 30}, expect: {arrival_floods_much_later: false}}
  - {given: {phi_D: 40, phi_DA: 50, phi_DH: 28}, expect: {large_opening_sets_phi_DA: true, phi_DA: 28, phi_D: 28}}
  - {given: {phi_DA: 50.5, phi_DH: 50}, expect: {large_opening_sets_phi_DA: false, phi_DA: 50.5}}
  - {given: {phi_DA: 50.51, openings: [{kind: main_hatch, phi_immersion: 50}]}, expect: {phi_DA: 50}}
  - {given: {phi_D: 40, phi_DA: 50, phi_DC: 20, fully_enclosed: false}, expect: {phi_DA: 20, phi_D: 20}}
  - {given: {phi_D: 40, phi_DA: 50, phi_DC: 20, fully_enclosed: true}, expect: {recess_floods_sooner: false, phi_DA: 50}}
  - {given: {phi_D: 50.51, phi_DA: 50}, expect: {large_openings_flood_sooner: true, phi_D: 50}}
  - {given: {phi_D: 50.5, phi_DA: 50}, expect: {large_openings_flood_sooner: false}}
  - given: &two_vents
      {area_allowed_immersed: 36, phi_DA: 50,
       openings: [{phi_immersion: 20, clear_area: 2000}, {phi_immersion: 25, clear_area: 1601}, {name: door}]}
    expect: {small_openings_add_up_sooner: true, phi_DA: unknown}
  - {given: {<<: *two_vents, area_allowed_immersed: 36.01}, expect: {small_openings_add_up_sooner: false}}
  - given: &well {phi_DC: 50.51, recesses: [{kind: watertight}], openings: [{kind: recess_edge, phi_immersion: 50}]}
    expect: {undrained_edge_floods_sooner: true, phi_DC: 50}
  - {given: {<<: *well, phi_DC: 50.5}, expect: {undrained_edge_floods_sooner: false}}
  - given: &open {fully_enclosed: false, F_M: 0.3, B_H: 2, openings: [{kind: recess_edge, h_D: 0.5201}]}
    expect: {gunwale_is_above_freeboard: true, openings.h_D: 0.5}
  - {given: {<<: *open, openings: [{kind: recess_edge, h_D: 0.52}]}, expect: {gunwale_is_above_freeboard: false}}
  - {given: {openings: [{kind: main_hatch, clear_area: 178199}]}, expect: {main_hatch_is_too_small: true}}
  - {given: {openings: [{kind: main_hatch, clear_area: 178200}]}, expect: {main_hatch_is_too_small: false}}
  - {given: {minimum_operating.phi_DA: 40.01, loaded_arrival.phi_DA: 20}, expect: {floods_far_later_than_elsewhere: true, phi_DA: 20}}
  - {given: {minimum_operating.phi_DA: 40, loaded_arrival.phi_DA: 20}, expect: {floods_far_later_than_elsewhere: false, phi_DA: 40}}
  - title: A vent amidships, 1.4 m out and at most 1.4 m up
    given: &side
      {hull_form: monohull, fully_enclosed: true, L_H: 10, B_H: 4, F_M: 1, m: 4000, maximum_load.m: 5230, phi_D: 95.01, phi_DA: 95.01,
       openings: [{h_D: 1.25, in_periphery: true, x_D: 3, clear_area: 90000}]}
    expect:
      {openings.phi_immersion_at_most: 95, side_opening_floods_sooner: true, large_side_opening_floods_sooner: true, phi_DA: unknown}
  - {given: {<<: *side, phi_D: 94.99, phi_DA: 94.99}, expect: {phi_D: 94.99, phi_DA: 94.99}}
  - {given: {L_H: 10, openings: [{in_periphery: true, x_D: 2.999, x_D_bow: 2.999}]}, expect: {openings.is_in_side_amidships: false}}
  - {given: {L_H: 10, openings: [{in_periphery: true, x_D: 2, x_D_bow: 3}]}, expect: {openings.is_in_side_amidships: true}}
  - {given: {L_H: 10, openings: [{in_periphery: true, x_D: 2, x_D_bow: 8}]}, expect: {openings.is_in_side_amidships: true}}
  - {given: {L_H: 10, openings: [{in_periphery: true, x_D: 1.999, x_D_bow: 8.001}]}, expect: {openings.is_in_side_amidships: false}}
  - {given: {undrained_recess_counts: true, phi_DC: 50, phi_D: 50.501}, expect: {recess_floods_sooner: true}}
  - {given: {undrained_recess_counts: true, phi_DC: 50, phi_D: 50.5}, expect: {recess_floods_sooner: false}}
  - given: {fully_enclosed: false, openings: [{kind: recess_edge, h_D: 0.52001, h_D_of_gunwale: 0.5}]}
    expect: {gunwale_is_above_freeboard: true}
  - given: {fully_enclosed: false, recesses: [{kind: watertight, volume: 0}], V_watertight_limit: 1}
    expect: {undrained_recess_counts: true}
  - given: {fully_enclosed: false, recesses: [{kind: watertight, volume: 0.0005}], V_watertight_limit: 1}
    expect: {undrained_recess_counts: false}
  - given: {phi_DA: 100, area_allowed_immersed: 1, openings: [{adds_a_little: true, clear_area: 200, phi_known: 98.99}]}
    expect: {small_openings_add_up_sooner: true}
  - given: {phi_DA: 100, area_allowed_immersed: 1, openings: [{adds_a_little: true, clear_area: 200, phi_known: 99}]}
    expect: {small_openings_add_up_sooner: false}
  - given: {phi_DA: none, area_allowed_immersed: 1, openings: [{adds_a_little: true, clear_area: 200, phi_known: 178.19}]}
    expect: {small_openings_add_up_sooner: true}
  - given: {phi_DA: none, area_allowed_immersed: 1, openings: [{adds_a_little: true, clear_area: 200, phi_known: 178.2}]}
    expect: {small_openings_add_up_sooner: false}
  - given: {fully_enclosed: true, is_multihull: false, openings: [{in_periphery: true}]}
    expect: {openings.phi_immersion_at_most: 180}
  - given: {fully_enclosed: false, openings: [{h_D: 0.5, clear_area: 179999}]}
    expect: {open_boat_lists_no_edge: true, openings.h_D: unknown}
  - {given: {fully_enclosed: false, openings: [{h_D: 0.5, clear_area: 180000}]}, expect: {open_boat_lists_no_edge: false}}
  - {given: {openings.h_D: 0.5201, openings.z_D: 0.5}, expect: {opening_is_lower_than_h_D: true, openings.h_D: 0.5}}
  - {given: {openings.h_D: 0.5199, openings.z_D: 0.5}, expect: {opening_is_lower_than_h_D: false}}
  - title: The boat rises by 0.5 m, and trims by 0.1 m more
    given: {L_H: 10, B_H: 4, m_LDC: 16150, m_LA: 10000}
    expect: {phi_gained_on_arrival: 50}
  - at: {condition: loaded_arrival}
    given: &laden {hull_form: monohull, phi_gained_on_arrival: 20, maximum_load.phi_DA: 44.99, loaded_arrival.phi_DA: 65}
    expect: {floods_far_sooner_fully_loaded: true, phi_DA: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, loaded_arrival.phi_DA: 64.98}, expect: {phi_DA: 64.98}}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, maximum_load.phi_DA: 45, loaded_arrival.phi_DA: 90}, expect: {phi_DA: 90}}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, hull_form: catamaran}, expect: {floods_far_sooner_fully_loaded: false}}
  - {given: {openings.h_D: 0.52001, openings.z_D: 0.5}, expect: {opening_is_lower_than_h_D: true}}
  - {given: {openings.h_D: 0.52, openings.z_D: 0.5}, expect: {opening_is_lower_than_h_D: false}}
