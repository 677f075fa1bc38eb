clause: "3.1"
title: Kinds of boat
summary: The sail test, and the kinds of boat that the options tell apart.
based_on:
  - {rules: "iso12217-1:2009", clause: "3", only: [fully_enclosed, partially_protected]}
  - {rules: "iso12217-2:2015", clause: "3.1", only: [hull_form, hulls, centre_hull_share, is_multihull, habitable]}
  - rules: iso12217-2:2015
    clause: "3.1"
    only:
      [trimaran_centre_share, V_watertight, V_watertight_limit, has_undrained_recess, recess_too_large_for_enclosure,
       decked_but_for_recesses, closures_watertight]
    evidence: inferred
    source: The definitions are not held. These are those of Part 2.
  - {rules: "iso12217-2:2015", clause: "5", only: [sail_area_ratio, A_S_least]}
coefficients:
  sail_area_ratio: {clause: "3.1.2"}
quantities:
  A_S_least: {clause: "3.1.2"}
scope:
  non_sailing_boat:
    clause: "3.1.2"
    title: Non-sailing boat
    when: A_S > 0
    check: A_S < A_S_least
    otherwise: The boat has enough sail for its mass to be a sailing boat, for ISO 12217-2.
    refer_to: iso12217-2:2015
contradictions:
  recesses_not_enclosed:
    clause: "3.1.6"
    when: fully_enclosed and (Any(r.kind == 'other' for r in recesses) or V_watertight >= V_watertight_limit)
    text: the boat is said to be fully enclosed, but a recess is not watertight, or those that drain slowly hold too much
    remedy: "Check each recess's kind and volume against 3.1.6, or give fully_enclosed: false."
disagreements:
  declared_not_enclosed:
    clause: "3.1.6"
    about: fully_enclosed
    when: fully_enclosed and not (decked_but_for_recesses and closures_watertight)
    then: unknown
    text: the boat is called fully enclosed, but its deck is declared incomplete, or its closures not watertight
    remedy: Mend fully_enclosed, or that declaration.
  monohull_has_outer_hulls:
    about: is_multihull
    when: hull_form == 'monohull' and given(B_CB)
    then: unknown
    text: the boat is called a monohull, but it has outer hulls {B_CB} apart
    remedy: Mend hull_form, or leave out B_CB.
examples:
  - {given: {fully_enclosed: true, recesses: [{kind: other}]}, expect: {recesses_not_enclosed: true}}
  - given: &well {fully_enclosed: true, L_H: 8, B_H: 2.5, F_M: 1, recesses.kind: watertight, recesses.volume: 0.5}
    expect: {V_watertight_limit: 0.5, recesses_not_enclosed: true}
  - {given: {<<: *well, recesses.volume: 0.4999}, expect: {recesses_not_enclosed: false}}
  - {given: {hulls: 1}, expect: {hull_form: monohull}}
  - {given: {hulls: 2}, expect: {hull_form: catamaran}}
  - {given: {hulls: 3, centre_hull_share: 29.99}, expect: {hull_form: catamaran}}
  - {given: {hulls: 3, centre_hull_share: 30}, expect: {hull_form: trimaran}}
  - {given: {m_LDC: 8000, A_S: 27.99}, expect: {A_S_least: 28, non_sailing_boat: pass}}
  - {given: {m_LDC: 8000, A_S: 28}, expect: {non_sailing_boat: fail}}
  - {given: {A_S: 0}, expect: {non_sailing_boat: pass}}
  - {given: {A_S: 0.0001}, expect: {non_sailing_boat: unknown}}
  - {given: {hull_form: trimaran, excluded_type: inflatable}, expect: {is_multihull: true, not_excluded: fail}}
  - given: {fully_enclosed: true, V_watertight_limit: 0.5, openings: [{recess: not_quick_draining, V_R: 0.5}]}
    expect: {recess_too_large_for_enclosure: true, fully_enclosed: unknown}
  - given: {fully_enclosed: true, V_watertight_limit: 0.5, openings: [{recess: not_quick_draining, V_R: 0.499}]}
    expect: {recess_too_large_for_enclosure: false}
  - {given: {fully_enclosed: true, closures_watertight: false}, expect: {declared_not_enclosed: true, fully_enclosed: unknown}}
  - {given: {fully_enclosed: true, decked_but_for_recesses: false}, expect: {declared_not_enclosed: true}}
  - given: {fully_enclosed: true, decked_but_for_recesses: true, closures_watertight: true}
    expect: {declared_not_enclosed: false, fully_enclosed: true}
  - {given: {hull_form: monohull, B_CB: 3}, expect: {monohull_has_outer_hulls: true, is_multihull: unknown}}
  - {given: {hull_form: catamaran, B_CB: 3}, expect: {monohull_has_outer_hulls: false, is_multihull: true}}
