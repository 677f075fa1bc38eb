clause: "G.1"
title: Safe wind speeds
summary: The wind that would capsize the boat, sideways or over its bows, under bare poles and under each sail plan.
lists:
  windage: {meaning: "The hulls and each item of the rig, with the sails stowed"}
  sail_plans: {meaning: The combinations of sails that may be set}
  sails: {meaning: "The sails of one plan, with any that stay stowed at their stowed area", within: sail_plans}
inputs:
  kind: {for_each: windage, clause: G.1.2, meaning: What the item is, choices: [hull, mast, wing_mast, rig, stowed_sail]}
  area:
    for_each: windage
    clause: G.1.2
    meaning: Its profile area, seen from the side
    unit: m^2
    range: [0.001, 1000]
    from: [mast_area, L_L, sail_area]
    derived:
      first_of:
        - {when: given(mast_area), then: 0.16 * mast_area}
        - {when: given(L_L), then: L_L * (0.025 + L_P / 60), empirical: true}
        - otherwise: sail_area / 25
  mast_area: {for_each: windage, clause: G.1.2, meaning: "For standing rigging, the profile area of its mast", unit: m^2, range: [0.01, 200]}
  L_L: {for_each: windage, clause: G.1.2, meaning: "For a furled sail, its luff length", unit: m, range: [0.5, 80]}
  L_P: {for_each: windage, clause: G.1.2, meaning: "For a furled sail, the perpendicular from clew to luff", unit: m, range: [0.1, 50]}
  sail_area: {for_each: windage, clause: G.1.2, meaning: "For a sail stowed on a boom, its area when set", unit: m^2, range: [0.1, 2000]}
  frontal_area: {for_each: windage, clause: G.1.4, meaning: "For a hull or mast, its area seen from ahead", unit: m^2, range: [0.001, 1000]}
  height: {for_each: windage, clause: G.1.2, meaning: Height of its centroid above the waterline, unit: m, range: [0.01, 80]}
  standard: {for_each: sail_plans, clause: G.1.3, meaning: This plan is the standard sail area, type: truth}
quantities:
  is_standard:
    for_each: sail_plans
    clause: G.1.3
    meaning: The file marks this plan as the standard sail area
    type: truth
    formula: given(standard) and standard
  sails_are_whole:
    for_each: sail_plans
    clause: G.1.3
    meaning: The plan lists a sail and, if it is the standard one, the whole standard sail area
    type: truth
    formula: >-
      Any(true for s in sails)
      and (not (is_standard and given(A_S_std)) or Sum(s.area for s in sails) + wing_area >= 0.99 * A_S_std)
    reading: Where the file gives A_S_std, the standard plan must come within 1 % of it, counting any wing mast.
  wing_area:
    clause: G.1.3
    meaning: Profile area of wing masts
    unit: m^2
    first_of:
      - {when: given(windage), then: Sum(w.area for w in windage if w.kind == 'wing_mast')}
      - otherwise: 0
  has_hull_and_mast:
    clause: G.1.2
    meaning: The windage lists a hull and a mast
    type: truth
    formula: Any(w.kind == 'hull' for w in windage) and Any(w.kind in ('mast', 'wing_mast') for w in windage)
  moment_T: {for_each: windage, clause: G.1.2, meaning: Its moment of area in roll, unit: m^3, formula: area * (height + h_LP)}
  moment_L:
    for_each: windage
    clause: G.1.4
    meaning: Its moment of area in pitch
    unit: m^3
    first_of:
      - {when: "kind in ('hull', 'mast')", then: frontal_area * height}
      - otherwise: area * height
    reading: A wing mast can turn across the wind, so it keeps its lateral area in pitch.
  v_BP_T:
    clause: G.1.2
    meaning: Bare poles speed in roll
    unit: kn
    equation: G.1
    formula: >-
      1.85 * sqrt(LM_T / (0.8 * Sum(w.moment_T for w in windage if w.kind != 'wing_mast')
      + Sum(w.moment_T for w in windage if w.kind == 'wing_mast')))
    empirical: true
    reading: >-
      Formulas G.1 and G.2 take N m and give knots, although Annex H and worksheets 12 and 13 have kN m and Table 1 has m/s.
      Stowed sails count, although the formula of worksheet 12 drops them.
  v_BP_L:
    clause: G.1.4
    meaning: Bare poles speed in pitch
    unit: kn
    formula: >-
      1.85 * sqrt(1000 * LM_L / (0.8 * Sum(w.moment_L for w in windage if w.kind != 'wing_mast')
      + Sum(w.moment_L for w in windage if w.kind == 'wing_mast')))
    empirical: true
  sail_moment_T:
    for_each: sail_plans
    clause: G.1.3
    meaning: Moment of area in roll of the sails set, and of any wing mast
    unit: m^3
    formula: >-
      Sum(s.area * (s.height + h_LP) for s in sails) + wing_moment_T
  wing_moment_T:
    clause: G.1.3
    meaning: Moment of area in roll of wing masts
    unit: m^3
    first_of:
      - {when: given(windage), then: Sum(w.moment_T for w in windage if w.kind == 'wing_mast')}
      - otherwise: 0
  v_W_T:
    for_each: sail_plans
    clause: G.1.3
    meaning: Wind speed limit in roll
    unit: kn
    equation: G.2
    formula: 1.85 * sqrt(LM_T / (0.8 * Sum(w.moment_T for w in windage if w.kind in ('hull', 'mast', 'rig')) + sail_moment_T))
    empirical: true
    reading: >-
      The clause counts the sails that are set, so the stowed sails of G.1.2 are left out, although worksheet 13 adds
      them. A plan may list any that stay stowed.
  v_W_L:
    for_each: sail_plans
    clause: G.1.4
    meaning: Wind speed limit in pitch
    unit: kn
    formula: >-
      1.85 * sqrt(1000 * LM_L / (0.8 * Sum(w.moment_L for w in windage if w.kind in ('hull', 'mast', 'rig'))
      + Sum(s.area * s.height for s in sails) + Sum(w.moment_L for w in windage if w.kind == 'wing_mast')))
    empirical: true
  v_W: {for_each: sail_plans, clause: G.1.1, meaning: Wind speed limit, unit: kn, formula: "Min(v_W_T, v_W_L)"}
  v_W_operating:
    for_each: sail_plans
    clause: G.1.1
    meaning: Wind speed limit in the minimum operating condition
    unit: kn
    formula: minimum_operating.v_W
  v_W_standard:
    clause: G.1.1
    meaning: Wind speed at which the standard sail area must be reefed
    unit: kn
    formula: Min(p.v_W_operating for p in sail_plans if p.is_standard)
requirements:
  windage_listed:
    clause: G.1.2
    title: The windage lists a hull and a mast
    when: not has_hull_and_mast
    check: has_hull_and_mast
examples:
  - {given: {windage: [{mast_area: 5}]}, expect: {windage.area: 0.8}}
  - {given: {windage: [{L_L: 12, L_P: 4.5}]}, expect: {windage.area: 1.2}}
  - {given: {windage: [{sail_area: 40}]}, expect: {windage.area: 1.6}}
  - title: In roll the sums are 40 + 10 for the rig, 10 for the wing mast and 360 for the sail
    given:
      LM_T: 40000
      LM_L: 90
      h_LP: 1
      windage:
        - {kind: hull, area: 10, frontal_area: 5, height: 1}
        - {kind: mast, area: 2, frontal_area: 1, height: 9}
        - {kind: stowed_sail, area: 2, height: 4}
        - {kind: wing_mast, area: 1, height: 9}
      sail_plans: [{standard: true, sails: [{area: 45, height: 7}]}]
    expect:
      {v_BP_T: 52.326, v_BP_L: 107.61, sail_plans.v_W_T: 18.454, sail_plans.v_W_L: 30.314, v_W_standard: 18.454}
  - title: A small sail, so that the rig counts for much in pitch
    given:
      {LM_L: 90, windage: [{kind: hull, frontal_area: 50, height: 2}], sail_plans: [{sails: [{area: 4, height: 5}]}]}
    expect: {sail_plans.v_W_L: 55.5, has_hull_and_mast: false}
  - given: {A_S_std: 100, sail_plans: [{standard: true, sails: [{area: 99}]}]}
    expect: {wing_area: 0, wing_moment_T: 0, sail_plans.sails_are_whole: true}
  - given: {A_S_std: 100, sail_plans: [{standard: true, sails: [{area: 98.99}]}]}
    expect: {sail_plans.sails_are_whole: false}
  - {given: {sail_plans: [{sails: []}]}, expect: {sail_plans.sails_are_whole: false}}
