clause: "6.7"
title: Knockdown recovery
summary: The boat must come back up unaided after a knockdown, shown by a test or by calculation.
inputs:
  knockdown_test_passed:
    clause: "6.7.2"
    meaning: >-
      Loaded with the crew limit and knocked down to its worse side, the boat came back up and could be bailed: for C from
      60 s with the masthead at the water, for D from 10 s with the mast level. Give C or D; true stands for both
    in: declarations
    type: truth
    for_each: category
  knockdown_curve:
    clause: "6.7.5"
    meaning: >-
      Righting levers to the worse side, loaded as in 6.7.2, with the main hatch open and water in every space that floods
    in: knockdown
    key: gz_curve
    type: curve
    unit: m
    divide_by: {N*m: g * m_LDC, kg*m: m_LDC}
  phi_masthead:
    clause: "6.7.3"
    meaning: Heel at which the masthead touches the water
    in: knockdown
    unit: deg
    range: [80, 180]
quantities:
  phi_knockdown:
    clause: "6.7.4"
    meaning: Heel from which the boat is released
    unit: deg
    by: category
    values: {C: phi_masthead, D: 90}
  GZ_knockdown: {clause: "6.7.5", meaning: Righting lever at that heel, unit: m, formula: "at(knockdown_curve, phi_knockdown)"}
  phi_V_intact:
    clause: "6.7.1"
    meaning: Greatest angle of vanishing stability that the file gives the boat when no water comes in
    unit: deg
    greatest_of:
      - {method: minimum operating, then: minimum_operating.phi_V0}
      - {method: loaded arrival, then: loaded_arrival.phi_V0}
      - {method: maximum load, then: maximum_load.phi_V0}
  GZ_90_intact:
    clause: "6.7.1"
    meaning: Greatest lever at 90 deg that the file gives the boat when no water comes in
    unit: m
    greatest_of:
      - {method: minimum operating, then: minimum_operating.GZ_90}
      - {method: loaded arrival, then: loaded_arrival.GZ_90}
      - {method: maximum load, then: maximum_load.GZ_90}
requirements:
  knockdown_recovery:
    clause: "6.7.1"
    title: Knockdown recovery
    any_of:
      - {method: test, check: knockdown_test_passed}
      - method: calculation
        all_of: [{clause: "6.7.5", check: GZ_knockdown > 0}, curves_by_annex_C]
    reading: The clause accepts either, so one that passes is enough. A note says so where the other fails.
disagreements:
  masthead_touches_too_soon:
    clause: "6.7.3"
    about: phi_masthead
    when: phi_masthead < 89
    at_least: 90
    text: a masthead does not reach the water at {phi_masthead}, before the mast is level, so 90 deg is used
    remedy: Check phi_masthead.
  capsizes_before_knockdown_test:
    clause: "6.7.1"
    about: knockdown_test_passed
    when: category in ('C', 'D') and knockdown_test_passed and phi_V_intact < 80
    then: unknown
    text: the knockdown test is declared as passed, but the boat's stability vanishes at {phi_V_intact}
    remedy: Check the curves, and that the boat came back from 90 deg or more without help.
    reading: Ten degrees short of 90 allow for the test's own loading.
  capsizes_before_knockdown:
    clause: "6.7.5"
    about: GZ_knockdown
    when: category in ('C', 'D') and GZ_knockdown > 0 and phi_V_intact < phi_knockdown - 10
    then: unknown
    text: the knockdown curve is positive at {phi_knockdown}, but with no water aboard the boat's stability vanishes at {phi_V_intact}
    remedy: Check both curves.
  knockdown_test_failed:
    clause: "6.7.1"
    when: category in ('C', 'D') and not knockdown_test_passed and GZ_knockdown > 0
    text: the calculation passes for category {category}, but the knockdown test is declared as not passed
    remedy: The clause accepts either. If a test was made and failed, find out why before relying on the calculation.
  knockdown_calculation_failed:
    clause: "6.7.1"
    when: category in ('C', 'D') and knockdown_test_passed and GZ_knockdown <= 0
    text: the knockdown test is declared as passed for category {category}, but the calculated lever is {GZ_knockdown}
    remedy: The clause accepts either. Check that the test was made as 6.7.2 asks.
  no_lever_for_knockdown_test:
    clause: "6.7.1"
    about: knockdown_test_passed
    when: category in ('C', 'D') and knockdown_test_passed and GZ_90_intact < -0.15
    then: unknown
    text: the knockdown test is declared as passed, but the boat's lever at 90 deg is {GZ_90_intact}
    remedy: Check GZ_90, and that the boat came back from 90 deg or more without help.
    reading: The test's own loading may add 0.15 m.
  no_lever_for_knockdown:
    clause: "6.7.5"
    about: GZ_knockdown
    when: category in ('C', 'D') and GZ_knockdown > 0 and GZ_90_intact < -0.15
    then: unknown
    text: the knockdown curve is positive at {phi_knockdown}, but with no water aboard the lever at 90 deg is {GZ_90_intact}
    remedy: Check GZ_90 and the knockdown curve.
  stops_on_the_way_up:
    clause: "6.7.1"
    about: GZ_knockdown
    when: >-
      category in ('C', 'D') and GZ_knockdown > 0
      and (at(knockdown_curve, 45) < 0 or fall(knockdown_curve, 45, phi_knockdown) < phi_knockdown)
    then: unknown
    text: the knockdown curve is positive at {phi_knockdown}, but not all the way back to 45 deg, so the boat stays on its side
    remedy: Check the knockdown curve, or make the test.
    reading: >-
      6.7.5 names only the first heel, but stands in for a test in which the boat comes back nearly upright. A flooded boat
      may keep a list, so the curve is not tested below 45 deg.
examples:
  - at: {category: C}
    given: {knockdown_curve: {0: 0, 40: 0.3, 100: 0, 180: -0.1}, phi_masthead: 100, knockdown_test_passed: false}
    expect: {GZ_knockdown: 0, knockdown_recovery: fail}
  - at: {category: D}
    given: {knockdown_curve: {0: 0, 40: 0.0006, 100: 0, 180: -0.1}}
    expect: {GZ_knockdown: 0.0001, knockdown_recovery: pass}
  - {at: {category: C}, given: {knockdown_test_passed: true}, expect: {knockdown_recovery: pass}}
  - {given: {phi_masthead: 88.99}, expect: {masthead_touches_too_soon: true, phi_masthead: 90}}
  - {given: {phi_masthead: 89}, expect: {masthead_touches_too_soon: false, phi_masthead: 89}}
  - at: {category: D}
    given: {knockdown_test_passed: true, phi_V0: 79.99}
    expect: {capsizes_before_knockdown_test: true, knockdown_recovery: unknown}
  - {at: {category: D}, given: {knockdown_test_passed: true, phi_V0: 80}, expect: {capsizes_before_knockdown_test: false}}
  - at: {category: D}
    given: &calculated {knockdown_curve: {0: 0, 90: 0.0001}, phi_V0: 79.99}
    expect: {capsizes_before_knockdown: true, knockdown_recovery: unknown}
  - at: {category: D}
    given: {<<: *calculated, phi_V0: 80, knockdown_test_passed: false}
    expect: {capsizes_before_knockdown: false, knockdown_test_failed: true, knockdown_recovery: pass}
  - at: {category: D}
    given: {GZ_knockdown: 0, knockdown_test_passed: true}
    expect: {knockdown_test_failed: false, knockdown_calculation_failed: true, knockdown_recovery: pass}
  - {at: {category: D}, given: {GZ_knockdown: 0.0001, knockdown_test_passed: true}, expect: {knockdown_calculation_failed: false}}
  - at: {category: D}
    given: &capsizing {knockdown_test_passed: true, knockdown_curve: {0: 0, 90: 0.0001}, GZ_90: -0.1501}
    expect: {no_lever_for_knockdown_test: true, no_lever_for_knockdown: true, knockdown_recovery: unknown}
  - at: {category: D}
    given: {<<: *capsizing, GZ_90: -0.15}
    expect: {no_lever_for_knockdown_test: false, no_lever_for_knockdown: false, knockdown_recovery: pass}
  - at: {category: C}
    given: {GZ_knockdown: 0, knockdown_test_passed: false}
    expect: {knockdown_test_failed: false}
  - at: {category: D}
    given: {knockdown_curve: {0: 0, 45: 0.2, 60: -0.0001, 90: 0.1}}
    expect: {stops_on_the_way_up: true, knockdown_recovery: unknown}
  - {at: {category: D}, given: {knockdown_curve: {0: 0, 45: -0.0001, 90: 0.1}}, expect: {stops_on_the_way_up: true}}
  - at: {category: D}
    given: {knockdown_curve: {0: 0, 44: 0.1, 44.99: -0.1, 45: 0.0001, 90: 0.1}}
    expect: {stops_on_the_way_up: false, knockdown_recovery: pass}
  - at: {category: D}
    given: {knockdown_curve: {0: 0, 45: 0, 90: 0, 120: 0}, phi_V_intact: 60, GZ_90_intact: -0.2}
    expect: {capsizes_before_knockdown: false, no_lever_for_knockdown: false, stops_on_the_way_up: false}
