clause: "3.2"
title: Downflooding openings and angles
summary: The openings that can let water in, and the angles of heel at which they do.
based_on:
  rules: iso12217-2:2015
  clause: "3.3"
  only:
    [openings, h_D, clear_area, phi_D, phi_DA, area_immersed, area_allowed_immersed, sets_phi_DA_alone,
     opening_floods_before_phi_D, opening_floods_before_phi_DA]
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
      - {method: openings, then: Min(o.phi_immersion for o in openings if given(o.phi_immersion))}
contradictions:
  opening_floods_before_phi_D: {when: Any(1.01 * o.phi_immersion < phi_D for o in openings)}
  open_boat_never_floods:
    when: not fully_enclosed and phi_DA == none
    text: phi_DA is none, but a boat that is not fully enclosed floods at some heel
    remedy: Give the heel at which water comes over the gunwale or coaming.
disagreements:
  arrival_floods_much_later:
    clause: "3.2.2"
    about: phi_DA
    when: >-
      condition == 'loaded_arrival' and Max(offset_lc1.phi_DA, offset_lc2.phi_DA) != none
      and phi_DA > 1.5 * Max(offset_lc1.phi_DA, offset_lc2.phi_DA)
    at_most: Max(offset_lc1.phi_DA, offset_lc2.phi_DA)
    text: phi_DA is far greater than in LC1 and LC2, where the boat is only a little heavier
    remedy: Count the same openings in every condition.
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
