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
requirements:
  knockdown_recovery:
    clause: "6.7.1"
    title: Knockdown recovery
    any_of:
      - {method: test, check: knockdown_test_passed}
      - method: calculation
        all_of: [{clause: "6.7.5", check: GZ_knockdown > 0}, curves_by_annex_C]
examples:
  - at: {category: C}
    given: {knockdown_curve: {0: 0, 40: 0.3, 100: 0, 180: -0.1}, phi_masthead: 100, knockdown_test_passed: false}
    expect: {GZ_knockdown: 0, knockdown_recovery: fail}
  - at: {category: D}
    given: {knockdown_curve: {0: 0, 40: 0.0006, 100: 0, 180: -0.1}}
    expect: {GZ_knockdown: 0.0001, knockdown_recovery: pass}
  - {at: {category: C}, given: {knockdown_test_passed: true}, expect: {knockdown_recovery: pass}}
