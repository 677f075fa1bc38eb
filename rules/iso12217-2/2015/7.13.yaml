clause: "7.13"
title: Escape after inversion
summary: From each habitable part of the inverted boat there must be a way out.
for_each: escapes
lists:
  escapes: {meaning: The means of escape from the inverted boat that are relied on; each must comply}
inputs:
  kind:
    clause: "7.13.1"
    meaning: What the means of escape is
    choices: [hatch, removable_panel, break_out_panel, access_opening]
    labels: {hatch: a), removable_panel: b), break_out_panel: c), access_opening: d)}
  edge_above_sea:
    clause: "7.13.4"
    meaning: Height of its highest edge above the sea, inverted at m_LDC without trapped air; negative if below
    unit: m
    range: [-10, 10]
  rope_length:
    clause: "7.13.3"
    meaning: Shortest rope from the water inside, through an access opening and round any guard-rail, to the surface
    unit: m
    range: [0, 50]
  sill_height: {clause: "7.13.8", meaning: Height of its lowest part above the upright loaded waterline, unit: m, range: [-2, 10]}
  escape_reachable:
    <<: &declaration {for_each: boat, in: declarations, type: truth}
    clause: "7.13.5"
    meaning: From each habitable part a means of escape can be reached, with the size and footholds of ISO 9094
  escape_well_built:
    <<: *declaration
    clause: "7.13.6"
    meaning: >-
      Escape hatches and panels are in the transom, inboard topsides or bridgedeck, open from outside, are clear of wave
      impact where practicable, and are as strong as the structure beside them
  break_out_panels_comply:
    <<: *declaration
    clause: "7.13.10"
    meaning: >-
      Each break-out panel has its tools and signs, a like panel was broken in under a minute, and the manual says how
coefficients:
  escape_sill_height:
    clause: "7.13.8"
    meaning: Least height of an escape hatch, window or panel, upright
    unit: m
    by: category
    values: {A: 0.2, B: 0.2, C: 0.1, D: 0.1}
requirements:
  escape:
    title: Escape after inversion
    all_of:
      - {clause: "7.13.1", title: A means of escape is listed, check: "Count(escapes) > 0"}
      - {clause: "7.13.5", title: Escape can be reached, check: escape_reachable}
      - for_each: escapes
        all_of:
          - when: category in ('A', 'B')
            clause: "7.13.2"
            all_of:
              - {clause: "7.13.1", title: Escape is not by swimming, check: kind != 'access_opening'}
              - {title: Height of escape when inverted, check: edge_above_sea >= 0.2}
          - when: category in ('C', 'D')
            clause: "7.13.3"
            all_of:
              - {title: Height of escape when inverted, check: edge_above_sea > -0.4}
              - {title: Length of the swim, when: kind == 'access_opening', check: rope_length <= 5.0}
          - when: kind != 'access_opening'
            clause: "7.13.6"
            all_of:
              - {title: Position and strength of escape, check: escape_well_built}
              - {clause: "7.13.8", title: Height of escape when upright, check: sill_height >= escape_sill_height}
          - {clause: "7.13.10", title: Break-out panel, when: kind == 'break_out_panel', check: break_out_panels_comply}
notices:
  break_out_panel_sign:
    for_each: escapes
    clause: "7.13.10"
    kind: sign
    title: Break-out panel
    when: option == '8' and habitable and susceptible and kind == 'break_out_panel'
    text: EMERGENCY ESCAPE PANEL – DO NOT OBSTRUCT
    details: {place: "{name}, inside and outside", capital letters: 12 mm}
examples:
  - given: &hatch {kind: hatch, edge_above_sea: 0.2, sill_height: 0.2, escape_reachable: true, escape_well_built: true}
    expect: {escape: pass}
  - {given: {<<: *hatch, edge_above_sea: 0.1999}, expect: {escape: fail}}
  - {given: {<<: *hatch, sill_height: 0.1999}, expect: {escape: fail}}
  - {given: {<<: *hatch, kind: access_opening}, expect: {escape: fail}}
  - {given: {<<: *hatch, kind: break_out_panel}, expect: {escape: unknown}}
  - {given: {escapes: [], escape_reachable: true}, expect: {escape: fail}}
  - at: {category: C}
    given: &swim {kind: access_opening, edge_above_sea: -0.3999, rope_length: 5, escape_reachable: true}
    expect: {escape: pass}
  - {at: {category: C}, given: {<<: *swim, edge_above_sea: -0.4}, expect: {escape: fail}}
  - {at: {category: C}, given: {<<: *swim, rope_length: 5.001}, expect: {escape: fail}}
  - {at: {category: B}, expect: {escape_sill_height: 0.2}}
  - {at: {category: C}, expect: {escape_sill_height: 0.1}}
  - {at: {category: D}, expect: {escape_sill_height: 0.1}}
