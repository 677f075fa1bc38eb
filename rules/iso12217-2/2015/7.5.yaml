clause: "7.5"
title: Stability information
summary: The crew must be told the hazards, and the wind in which each sail plan is to be reduced.
for_each: sail_plans
inputs:
  v_trial:
    meaning: Wind that lifted a hull, sank a sidehull or brought the greatest righting moment, in trials under this plan
    unit: kn
    range: [1, 150]
  v_strength:
    meaning: Greatest wind that the rig and sails can stand under this plan
    unit: kn
    range: [1, 200]
    or_none: true
    default: none
  stability_information_provided:
    for_each: boat
    meaning: The hazards, reefing speeds, choice of sails and precautions are displayed aboard and given in the manual
    in: declarations
    type: truth
quantities:
  v_advised_by_trial: {meaning: "Wind speed that the trials allow, item b)", unit: kn, formula: 0.70 * v_trial}
  needs_sails:
    meaning: The plan's sails must be listed in full
    type: truth
    formula: given(sails) or not given(v_trial) or (is_standard and not by_clause_6)
    reading: >-
      A speed from trials needs no sail areas. The standard plan of a multihull still does, since 7.11 goes by Annex G.
  v_advised:
    meaning: Apparent wind speed at which this plan is to be reduced
    unit: kn
    least_of:
      - {method: Annex G, only_if: not by_clause_6, then: v_W}
      - {method: 6.5.2 f), only_if: by_clause_6, then: v_gust_limit_of_plan * knots_in_metre_per_second}
      - {method: sailing trials, only_if: condition == 'minimum_operating', then: v_advised_by_trial}
      - {method: standard sail area, only_if: by_clause_6 and is_standard, then: v_gust_limit * knots_in_metre_per_second}
    at_most: v_strength
    reading: Where both a calculation and trials are given, the lower speed is advised.
  advice_method:
    meaning: How the advised speed was found
    type: word
    first_of:
      - {when: given(v_trial) and minimum_operating.v_advised == v_advised_by_trial, then: "'sailing trials'"}
      - {when: minimum_operating.v_advised == v_strength, then: "'strength of the rig'"}
      - otherwise: "'calculation'"
requirements:
  stability_information:
    title: Stability information
    all_of:
      - check: stability_information_provided
      - {title: A sail plan is marked as standard, check: "Any(p.standard for p in sail_plans)"}
      - title: Sails of each plan
        when: not All(p.sails_are_whole for p in sail_plans if p.needs_sails)
        all_of: [{for_each: sail_plans, when: needs_sails, check: sails_are_whole}]
      - {title: Wind speed for each sail plan, for_each: sail_plans, check: minimum_operating.v_advised > 0}
examples:
  - {given: {by_clause_6: false, v_W: 22}, expect: {v_advised: 22, advice_method: calculation}}
  - {given: {by_clause_6: false, v_W: 22, v_trial: 30}, expect: {v_advised: 21, advice_method: sailing trials}}
  - {given: {by_clause_6: false, v_W: 22, v_strength: 20}, expect: {v_advised: 20, advice_method: strength of the rig}}
  - {given: {by_clause_6: true, v_gust_limit_of_plan: 10}, expect: {v_advised: 19.438}}
  - {given: {v_advised: 0.0001, standard: true, sails_are_whole: true, stability_information_provided: true}, expect: {stability_information: pass}}
  - {given: {v_advised: 0, standard: true, sails_are_whole: true}, expect: {stability_information: fail}}
  - given: &trials {by_clause_6: true, stability_information_provided: true, sail_plans: [{standard: true, v_trial: 30}]}
    expect: {stability_information: pass, v_advised_standard: 21}
  - {given: {<<: *trials, by_clause_6: false}, expect: {stability_information: unknown}}
  - {given: {<<: *trials, v_gust_limit: 10}, expect: {v_advised_standard: 19.4}}
