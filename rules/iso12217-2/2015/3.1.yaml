clause: "3.1"
title: Kinds of boat
summary: Hull form, enclosure and habitability, declared or worked out from their definitions.
coefficients:
  trimaran_centre_share:
    clause: "3.1.4"
    meaning: Share of the loaded mass from which a centre hull makes a trimaran
    value: 30
    unit: "%"
inputs:
  hull_form:
    clause: "3.1.3"
    meaning: Hull form
    choices: [monohull, catamaran, trimaran]
    from: hulls
    derived:
      first_of:
        - {when: hulls == 1, then: "'monohull'"}
        - {when: hulls == 2 or centre_hull_share < trimaran_centre_share, then: "'catamaran'"}
        - otherwise: "'trimaran'"
  hulls: {clause: "3.1.3", meaning: "Number of hulls, counting a nacelle that carries load", type: count, range: [1, 3]}
  centre_hull_share:
    clause: "3.1.4"
    meaning: Share of the maximum load mass that the centre hull or nacelle carries, upright
    unit: "%"
    range: [0, 100]
  fully_enclosed:
    clause: "3.1.8"
    meaning: >-
      The boat is fully enclosed; within the sheerline it has only watertight deck and superstructure, quick-draining
      recesses and small watertight ones
    type: truth
    from: the recesses, with decked_but_for_recesses and closures_watertight
    derive_if: >-
      given(decked_but_for_recesses) or not closures_watertight or Any(r.kind == 'other' for r in recesses)
      or V_watertight >= V_watertight_limit
    derived: >-
      decked_but_for_recesses and closures_watertight and All(r.kind != 'other' for r in recesses)
      and V_watertight < V_watertight_limit
    reading: >-
      A recess can be quick-draining for one category and not for a higher one. Give each recess's kind
      for the best category sought.
  decked_but_for_recesses:
    clause: "3.1.8"
    meaning: Watertight deck, superstructure and the listed recesses cover all the area within the sheerline
    in: declarations
    type: truth
  closures_watertight:
    clause: "3.1.8"
    meaning: Every closing appliance is as watertight as ISO 12216 asks
    in: declarations
    type: truth
  habitable: {clause: "3.1.9", meaning: The boat has an enclosed cabin with somewhere to sleep, type: truth}
quantities:
  is_multihull: {clause: "3.1.3", meaning: The boat is a catamaran or trimaran, type: truth, formula: hull_form != 'monohull'}
  has_undrained_recess:
    clause: "3.1.6"
    meaning: The file names a recess that is not quick-draining
    type: truth
    formula: >-
      (given(recesses) and Any(given(r.kind) and r.kind != 'quick_draining' for r in recesses))
      or (given(openings) and Any(given(o.recess) and o.recess == 'not_quick_draining' for o in openings))
  V_watertight:
    clause: "3.1.8"
    meaning: Combined volume of the recesses that are watertight but not quick-draining
    unit: m^3
    formula: Sum(r.volume for r in recesses if r.kind == 'watertight')
  V_watertight_limit:
    clause: "3.1.8"
    meaning: Volume that those recesses must stay under
    unit: m^3
    formula: L_H * B_H * maximum_load.F_M / 40
disagreements:
  recess_too_large_for_enclosure:
    clause: "3.1.8"
    about: fully_enclosed
    when: >-
      fully_enclosed
      and Any(given(o.V_R) and o.recess == 'not_quick_draining' and o.V_R >= V_watertight_limit for o in openings)
    then: unknown
    text: >-
      the boat is called fully enclosed, but an opening has a recess that is not quick-draining and holds
      {V_watertight_limit} or more
    remedy: Mend fully_enclosed, or the opening's V_R.
  monohull_has_two_hulls:
    clause: "3.1.3"
    about: by_clause_6
    when: hull_form == 'monohull' and L_H <= 5 * B_CB
    then: unknown
    text: the boat is called a monohull, but it has outer hulls {B_CB} apart
    remedy: Mend hull_form, or leave out B_CB.
examples:
  - {given: {hulls: 1}, expect: {hull_form: monohull}}
  - {given: {hulls: 2}, expect: {hull_form: catamaran}}
  - {given: {hulls: 3, centre_hull_share: 29.99}, expect: {hull_form: catamaran}}
  - {given: {hulls: 3, centre_hull_share: 30}, expect: {hull_form: trimaran}}
  - given:
      {L_H: 8, B_H: 2.5, F_M: 1, decked_but_for_recesses: true, closures_watertight: true,
       recesses: [{kind: watertight, volume: 0.49}, {kind: quick_draining}]}
    expect: {V_watertight_limit: 0.5, fully_enclosed: true}
  - given:
      {L_H: 8, B_H: 2.5, F_M: 1, decked_but_for_recesses: true, closures_watertight: true,
       recesses: [{kind: watertight, volume: 0.3}, {kind: watertight, volume: 0.2}]}
    expect: {fully_enclosed: false}
  - {given: {recesses: [{kind: other}]}, expect: {fully_enclosed: false, has_undrained_recess: true}}
  - {given: {recesses: [{kind: quick_draining}, {}]}, expect: {fully_enclosed: unknown, has_undrained_recess: false}}
  - given: {fully_enclosed: true, V_watertight_limit: 0.5, openings: [{recess: not_quick_draining, V_R: 0.5}]}
    expect: {recess_too_large_for_enclosure: true, fully_enclosed: unknown}
  - given: {fully_enclosed: true, V_watertight_limit: 0.5, openings: [{recess: not_quick_draining, V_R: 0.499}]}
    expect: {recess_too_large_for_enclosure: false, fully_enclosed: true}
  - {given: {hull_form: monohull, L_H: 10, B_CB: 2}, expect: {monohull_has_two_hulls: true, by_clause_6: unknown}}
  - {given: {hull_form: monohull, L_H: 10.001, B_CB: 2}, expect: {monohull_has_two_hulls: false, by_clause_6: true}}
