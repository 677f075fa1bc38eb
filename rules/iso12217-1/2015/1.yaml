clause: "1"
title: Scope
summary: Which boats this part covers.
based_on:
  - {rules: "iso12217-1:2009", clause: "1"}
  - {rules: "iso12217-2:2015", clause: "1", only: [excluded_type, not_excluded]}
quantities:
  kind_is_covered:
    meaning: The standard covers this kind of craft
    type: truth
    formula: excluded_type == 'none'
    reading: &abstract The scope is that of the published abstract of EN ISO 12217-1:2017.
  short_boat_admitted:
    formula: fully_enclosed and not has_undrained_recess and All(r.kind == 'quick_draining' for r in recesses)
    evidence: text
    source: remove
    reading: *abstract
scope:
  not_too_short:
    otherwise: >-
      A hull this short belongs to ISO 12217-3. This part takes it only if it is decked, its recesses are quick-draining,
      and its file claims small_decked_boat.
  not_excluded: {check: kind_is_covered}
examples:
  - {given: {L_H: 24}, expect: {not_too_long: pass}}
  - {given: {L_H: 24.01}, expect: {not_too_long: fail}}
  - {given: {L_H: 6}, expect: {not_too_short: pass}}
  - {given: {L_H: 5.999}, expect: {not_too_short: fail}}
  - {given: {L_H: 6, small_decked_boat: true}, expect: {not_too_short: pass}}
  - given: &short {L_H: 5.4, small_decked_boat: true, fully_enclosed: true, recesses: [{kind: quick_draining}]}
    expect: {not_too_short: pass}
  - {given: {<<: *short, fully_enclosed: false}, expect: {not_too_short: fail}}
  - {given: {<<: *short, recesses: [{kind: watertight}]}, expect: {not_too_short: fail}}
  - {given: {<<: *short, openings: [{recess: not_quick_draining}]}, expect: {not_too_short: fail}}
  - {given: {excluded_type: personal_watercraft}, expect: {not_excluded: fail}}
  - {given: {excluded_type: submersible}, expect: {not_excluded: fail}}
  - {given: {excluded_type: hovercraft}, expect: {not_excluded: fail}}
