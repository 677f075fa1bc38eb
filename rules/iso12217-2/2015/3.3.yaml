clause: "3.3"
title: Downflooding openings and angles
summary: The openings that can let water in, and the angles of heel at which they do.
lists:
  openings: {meaning: "Downflooding openings, with the edge of any recess that is one"}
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
    meaning: Angle at which a main hatch, of over 0.18 m^2 and leading to the open helm, begins to immerse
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
