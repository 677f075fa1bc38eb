clause: "7.13"
title: Escape after inversion, from ISO 12217-2
summary: Worksheet 12 sends a habitable multihull to this clause of Part 2.
for_each: escapes
based_on:
  - rules: iso12217-2:2015
    clause: "7.13"
    only:
      [escapes, kind, edge_above_sea, rope_length, sill_height, escape_reachable, escape_well_built, break_out_panels_comply,
       escape_sill_height, escape, break_out_panel_sign]
  - {rules: "iso12217-2:2015", clause: "7.11", only: [escape_without_cabin]}
notices:
  break_out_panel_sign: {when: must_survive_inversion and kind == 'break_out_panel'}
examples:
  - given: &hatch {kind: hatch, edge_above_sea: 0.2, sill_height: 0.2, escape_reachable: true, escape_well_built: true}
    expect: {escape: pass}
  - {given: {<<: *hatch, edge_above_sea: 0.1999}, expect: {escape: fail}}
  - {given: {<<: *hatch, sill_height: 0.1999}, expect: {escape: fail}}
  - {at: {category: C}, given: {<<: *hatch, edge_above_sea: -0.3999, sill_height: 0.1}, expect: {escape: pass}}
  - {at: {category: C}, given: {<<: *hatch, edge_above_sea: -0.4}, expect: {escape: fail}}
  - {given: {hull_form: catamaran, habitable: true, kind: break_out_panel}, expect: {break_out_panel_sign: true}}
  - {given: {habitable: false, escapes: [{kind: hatch}]}, expect: {escape_without_cabin: true, habitable: unknown}}
  - {at: {category: B}, expect: {escape_sill_height: 0.2}}
  - {at: {category: C}, expect: {escape_sill_height: 0.1}}
  - {at: {category: D}, expect: {escape_sill_height: 0.1}}
  - at: {category: C}
    given: {kind: access_opening, edge_above_sea: 0, escape_reachable: true, rope_length: 5}
    expect: {escape: pass}
  - at: {category: C}
    given: {kind: access_opening, edge_above_sea: 0, escape_reachable: true, rope_length: 5.001}
    expect: {escape: fail}
  - {given: {escapes: []}, expect: {escape: fail}}
  - {given: {habitable: false, escapes: []}, expect: {escape_without_cabin: false}}
