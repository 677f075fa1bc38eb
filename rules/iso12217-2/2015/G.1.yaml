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
  listed_area: {for_each: sail_plans, clause: G.1.3, meaning: Sum of the areas of its sails, unit: m^2, formula: Sum(s.area for s in sails)}
  listed_height:
    for_each: sail_plans
    clause: G.1.3
    meaning: Height of the centroid of its sails above the waterline
    unit: m
    formula: Sum(s.area * s.height for s in sails) / listed_area
  plan_area:
    for_each: sail_plans
    clause: G.1.3
    meaning: Area of the sails that are set; as listed, unless the reference sail area shows it to be more
    unit: m^2
    formula: listed_area
  plan_height:
    for_each: sail_plans
    clause: G.1.3
    meaning: Height of their centroid; as listed, unless the centre of effort shows it to be more
    unit: m
    formula: listed_height
  masts_area:
    clause: G.1.2
    meaning: Profile area of the masts that the windage lists
    unit: m^2
    first_of:
      - {when: given(windage), then: "Sum(w.area for w in windage if w.kind in ('mast', 'wing_mast'))"}
      - otherwise: 0
  sails_are_whole:
    for_each: sail_plans
    clause: G.1.3
    meaning: The plan lists a sail and, if it is the standard one, the whole standard sail area
    type: truth
    formula: >-
      Count(sails) > 0
      and (not (is_standard and given(A_S_std)) or listed_area + wing_area >= 0.99 * A_S_std)
    reading: Where the file gives A_S_std, the standard plan must come within 1 % of it, counting any wing mast.
  wing_area:
    clause: G.1.3
    meaning: Profile area of wing masts
    unit: m^2
    first_of:
      - {when: given(windage), then: Sum(w.area for w in windage if w.kind == 'wing_mast')}
      - otherwise: 0
  rigged_mast_area:
    clause: G.1.2
    meaning: Sum of the mast areas from which standing rigging is estimated
    unit: m^2
    formula: Sum(w.mast_area for w in windage if given(w.mast_area))
  largest_rigged_mast:
    clause: G.1.2
    meaning: The largest of those areas
    unit: m^2
    formula: Max(w.mast_area for w in windage if given(w.mast_area))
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
    formula: plan_area * (plan_height + h_LP) + wing_moment_T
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
      + plan_area * plan_height + Sum(w.moment_L for w in windage if w.kind == 'wing_mast')))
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
  standard_plan_height:
    clause: G.1.3
    meaning: Height of the centroid of the standard plan's sails, as listed; 0 without such a plan
    unit: m
    first_of:
      - {when: Any(p.is_standard for p in sail_plans), then: Max(p.listed_height for p in sail_plans if p.is_standard)}
      - otherwise: 0
requirements:
  windage_listed:
    clause: G.1.2
    title: The windage lists a hull and a mast
    when: not has_hull_and_mast
    check: has_hull_and_mast
disagreements:
  standard_plan_too_small:
    for_each: sail_plans
    clause: G.1.3
    about: plan_area
    when: is_standard and plan_area + masts_area < 0.85 * A_S
    at_least: A_S - masts_area
    text: the standard plan, {name}, lists {plan_area} of sail, but A_S is {A_S}, so the plan is taken to be that large
    remedy: List every sail of the standard sail area, or mend A_S.
    reading: A_S counts the masts and the whole foretriangle, so a plan with a small jib may fall short of it by 15 %.
  standard_plan_below_its_centre:
    for_each: sail_plans
    clause: G.1.3
    about: plan_height
    when: is_standard and plan_height < 0.97 * h_CE_std
    at_least: h_CE_std
    text: the sails of the standard plan, {name}, have their centroid at {plan_height}, but h_CE_std is {h_CE_std}
    remedy: Measure each sail's height from the waterline, or mend h_CE_std.
  standard_plan_below_centre_of_effort:
    for_each: sail_plans
    clause: G.1.3
    about: plan_height
    when: is_standard and plan_height < 0.85 * minimum_operating.h_CE
    at_least: minimum_operating.h_CE
    text: the sails of the standard plan, {name}, have their centroid at {plan_height}, but h_CE is {minimum_operating.h_CE}
    remedy: Measure each sail's height from the waterline, or mend h_CE.
  standard_plan_larger:
    clause: G.1.3
    about: A_S_std
    when: Any(p.listed_area > 1.05 * A_S_std for p in sail_plans if p.is_standard)
    at_least: Max(p.listed_area for p in sail_plans if p.is_standard)
    text: the standard sail plan lists more sail than A_S_std, {A_S_std}
    remedy: Mend A_S_std, or the areas of the sails.
  standard_plan_higher:
    clause: G.1.3
    about: h_CE_std
    when: Any(p.listed_height > 1.03 * h_CE_std for p in sail_plans if p.is_standard)
    at_least: Max(p.listed_height for p in sail_plans if p.is_standard)
    text: the sails of the standard plan have their centroid higher than h_CE_std, {h_CE_std}
    remedy: Mend h_CE_std, or the heights of the sails.
  mast_taken_as_rigging:
    <<: &windage_area {for_each: windage, clause: G.1.2, about: windage.area}
    when: given(mast_area) and kind in ('hull', 'mast', 'wing_mast')
    at_least: mast_area
    text: "{name} is not rigging, so the whole of its mast_area, {mast_area}, counts, and not the share of note 1"
    remedy: Give it as area. The key mast_area is for standing rigging.
  estimate_does_not_fit_item:
    <<: *windage_area
    when: (given(L_L) or given(sail_area)) and (given(mast_area) or kind in ('hull', 'mast', 'wing_mast'))
    then: unknown
    text: "{name} is described as a stowed sail and also as a hull, a mast or rigging"
    remedy: List each as an item of its own. The keys L_L, L_P and sail_area are for stowed sails.
  rigging_taken_as_sail:
    for_each: windage
    clause: G.1.3
    about: windage.kind
    when: given(mast_area) and kind == 'stowed_sail'
    then: "'rig'"
    text: "{name} is listed as a stowed sail, but its mast_area makes it rigging, which counts under sail too"
    remedy: Give its kind as rig.
  rigging_of_a_smaller_mast:
    <<: *windage_area
    when: >-
      kind == 'rig' and given(mast_area) and Any(w.kind == 'mast' for w in windage)
      and 1.05 * rigged_mast_area < Min(w.area for w in windage if w.kind == 'mast')
    at_least: area * Min(w.area for w in windage if w.kind == 'mast') / rigged_mast_area
    text: "{name} is estimated from a mast of {mast_area}, which is smaller than any mast that is listed"
    remedy: Give the area of its mast as mast_area.
  mast_smaller_than_rigged:
    <<: *windage_area
    when: >-
      kind == 'mast' and 1.05 * Sum(w.area for w in windage if w.kind in ('mast', 'wing_mast')) < largest_rigged_mast
      and not given(mast_area)
    at_least: largest_rigged_mast
    text: "{name} has an area of {area}, but the rigging is estimated from a mast of {largest_rigged_mast}"
    remedy: Mend the mast's area, or the rigging's mast_area.
  hull_smaller_than_its_side:
    <<: *windage_area
    when: kind == 'hull' and Sum(w.area for w in windage if w.kind == 'hull') < 0.6 * L_H * maximum_load.F_M
    then: unknown
    text: "{name} has a profile of {area}, which is too little for a hull of {L_H} with a freeboard of {maximum_load.F_M}"
    remedy: Give the whole profile above the water, with the superstructure.
    reading: Overhangs and a sheer that falls towards the ends may take up to 40 % off length times freeboard.
  mast_below_its_sails:
    for_each: windage
    clause: G.1.2
    about: windage.height
    when: >-
      kind in ('mast', 'wing_mast')
      and Max(w.height for w in windage if w.kind in ('mast', 'wing_mast')) < 0.5 * standard_plan_height
    then: unknown
    text: "{name} has its centroid at {height}, which is too low to carry sails with theirs at {standard_plan_height}"
    remedy: Measure each height from the waterline.
    reading: The yard of a lateen or crab-claw sail reaches far above its mast, so only half the height is asked for.
  standard_plan_below_its_mast:
    for_each: sail_plans
    clause: G.1.3
    about: plan_height
    when: is_standard and plan_height < 0.6 * Min(w.height for w in windage if w.kind == 'mast') and Any(w.kind == 'mast' for w in windage)
    then: unknown
    text: the sails of the standard plan, {name}, have their centroid at {plan_height}, far below that of the mast
    remedy: Measure each height from the waterline.
    reading: A triangular sail has its centroid at two thirds of the height of its mast's, even if both begin at the water.
  hull_lower_than_its_side:
    for_each: windage
    clause: G.1.2
    about: windage.height
    when: kind == 'hull' and Max(w.height for w in windage if w.kind == 'hull') < 0.35 * maximum_load.F_M
    then: unknown
    text: "{name} has its centroid at {height}, which is too low for a freeboard of {maximum_load.F_M}"
    remedy: Give the centroid of the whole profile above the water.
  hull_smaller_than_its_front:
    for_each: windage
    clause: G.1.4
    about: frontal_area
    when: kind == 'hull' and Sum(w.frontal_area for w in windage if w.kind == 'hull') < 0.15 * B_H * maximum_load.F_M
    then: unknown
    text: "{name} has a frontal area of {frontal_area}, which is too little for a beam of {B_H} and a freeboard of {maximum_load.F_M}"
    remedy: Count every hull, the beams and the superstructure.
    reading: The slender hulls and beams of a racing trimaran still fill over 15 % of beam times freeboard.
  rig_left_out_of_windage:
    clause: G.1.2
    when: Any(w.kind == 'mast' for w in windage) and not Any(w.kind in ('rig', 'stowed_sail') for w in windage)
    text: the windage lists a mast, but no boom, rigging or stowed sail, so the bare poles speed may be too high
    remedy: List each of them, unless its area is counted in another item.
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
  - {given: {A_S: 100, masts_area: 5, sail_plans: [{standard: true, sails: [{area: 80}]}]}, expect: {sail_plans.plan_area: 80}}
  - given: {A_S: 100, windage: [{kind: mast, area: 5}], sail_plans: [{standard: true, sails: [{area: 79.99}]}]}
    expect: {standard_plan_too_small: true, sail_plans.plan_area: 95}
  - {given: {A_S: 100, sail_plans: [{sails: [{area: 40}]}]}, expect: {masts_area: 0, sail_plans.plan_area: 40}}
  - given: &plan {sail_plans: [{standard: true, sails: [{area: 75, height: 11}, {area: 25, height: 7}]}]}
    expect: {sail_plans.listed_area: 100, sail_plans.listed_height: 10}
  - {given: {<<: *plan, h_CE_std: 10.3}, expect: {sail_plans.plan_height: 10}}
  - {given: {<<: *plan, h_CE_std: 10.31}, expect: {standard_plan_below_its_centre: true, sail_plans.plan_height: 10.31}}
  - {given: {<<: *plan, h_CE: 11.76}, expect: {sail_plans.plan_height: 10}}
  - {given: {<<: *plan, h_CE: 11.77}, expect: {standard_plan_below_centre_of_effort: true, sail_plans.plan_height: 11.77}}
  - {given: {<<: *plan, A_S_std: 95.24, h_CE_std: 9.71}, expect: {A_S_std: 95.24, h_CE_std: 9.71}}
  - {given: {<<: *plan, A_S_std: 95.23}, expect: {standard_plan_larger: true, A_S_std: 100}}
  - {given: {<<: *plan, h_CE_std: 9.7}, expect: {standard_plan_higher: true, h_CE_std: 10}}
  - {given: {windage: [{kind: rig, mast_area: 5}]}, expect: {windage.area: 0.8}}
  - {given: {windage: [{kind: mast, mast_area: 5}]}, expect: {mast_taken_as_rigging: true, windage.area: 5}}
  - {given: {windage: [{kind: stowed_sail, sail_area: 40}]}, expect: {windage.area: 1.6, windage.kind: stowed_sail}}
  - {given: {windage: [{kind: mast, sail_area: 40}]}, expect: {estimate_does_not_fit_item: true, windage.area: unknown}}
  - {given: {windage: [{kind: stowed_sail, mast_area: 5}]}, expect: {rigging_taken_as_sail: true, windage.kind: rig}}
  - {given: {windage: [{kind: rig, mast_area: 5}, {kind: mast, area: 5.25}]}, expect: {windage.area: 0.8}}
  - given: {windage: [{kind: rig, mast_area: 5}, {kind: mast, area: 5.251}]}
    expect: {rigging_of_a_smaller_mast: true, windage.area: 0.84016}
  - {given: {windage: [{kind: mast, area: 4}, {kind: rig, mast_area: 4.2}]}, expect: {windage.area: 4}}
  - given: {windage: [{kind: mast, area: 4}, {kind: rig, mast_area: 4.201}]}
    expect: {mast_smaller_than_rigged: true, windage.area: 4.201}
  - {given: {L_H: 10, F_M: 1, windage: [{kind: hull, area: 6}]}, expect: {windage.area: 6}}
  - given: {L_H: 10, F_M: 1, windage: [{kind: hull, area: 5.999}]}
    expect: {hull_smaller_than_its_side: true, windage.area: unknown}
  - given: {<<: *plan, windage: [{kind: mast, height: 4.999}]}
    expect: {standard_plan_height: 10, mast_below_its_sails: true, windage.height: unknown, rig_left_out_of_windage: true}
  - given: {<<: *plan, windage: [{kind: mast, height: 5}, {kind: rig}]}
    expect: {windage.height: 5, rig_left_out_of_windage: false}
  - {given: {sail_plans: []}, expect: {standard_plan_height: 0}}
  - given: {<<: *plan, windage: [{kind: mast, height: 16.67}]}
    expect: {standard_plan_below_its_mast: true, sail_plans.plan_height: unknown}
  - {given: {<<: *plan, windage: [{kind: mast, height: 16.66}]}, expect: {sail_plans.plan_height: 10}}
  - {given: {F_M: 1, windage: [{kind: hull, height: 0.3499}]}, expect: {hull_lower_than_its_side: true, windage.height: unknown}}
  - {given: {F_M: 1, windage: [{kind: hull, height: 0.35}]}, expect: {windage.height: 0.35}}
  - given: {B_H: 10, F_M: 1, windage: [{kind: hull, frontal_area: 1.499}]}
    expect: {hull_smaller_than_its_front: true, windage.frontal_area: unknown}
  - {given: {B_H: 10, F_M: 1, windage: [{kind: hull, frontal_area: 1.5}]}, expect: {windage.frontal_area: 1.5}}
