clause: "6.8.2"
title: Wind stiffness, by test
summary: The boat is pulled down until it begins to flood, reaches 45 deg or shows the wind speed wanted.
inputs:
  T: {clause: "6.8.2.3", meaning: Tension in the line, in: wind_stiffness_test, unit: kg, range: [0, 20000]}
  h: {clause: "6.8.2.3", meaning: Lever between the two lines, in: wind_stiffness_test, unit: m, range: [0.1, 60]}
  phi_T:
    clause: "6.8.2.3"
    meaning: Heel reached without flooding, with the boat prepared as in 6.8.2.1
    in: wind_stiffness_test
    unit: deg
    range: [0, 89]
quantities:
  v_W_test:
    clause: "6.8.2.4"
    meaning: Wind speed that would give this heel under the standard sail area
    unit: m/s
    equation: "21"
    formula: sqrt((13 * h * T + 390 * B_H) / (sail_moment * cos(phi_T)**1.3))
    empirical: true
  v_W_test_reefed:
    clause: "6.8.2.4"
    meaning: The same under the reefed sail plan
    unit: m/s
    formula: v_W_test * sqrt(sail_moment / sail_moment_reefed)
  m_test_at_most:
    clause: "6.8.2.1"
    meaning: Greatest mass that the boat can have had in the test
    unit: kg
    least_of:
      - {method: one crew, then: one_crew.m}
      - {method: minimum operating, then: m_MO}
      - {method: maximum load, then: m_LDC}
  GZ_test_expected:
    clause: "6.8.2.3"
    meaning: Righting lever at the heel of the test, by the figures for the minimum operating condition
    unit: m
    least_of:
      - {method: curve, then: "at(minimum_operating.gz_curve, phi_T)"}
      - {method: GZ_max, only_if: not given(minimum_operating.gz_curve), then: minimum_operating.GZ_max}
      - {method: GM_T, only_if: not given(minimum_operating.gz_curve), then: minimum_operating.GM_T * sin(phi_T)}
disagreements:
  test_heel_beyond_flooding:
    clause: "6.8.2.2"
    about: phi_T
    when: phi_T > phi_D_one_crew + 1
    then: unknown
    text: the test was read at {phi_T}, but the boat floods by {phi_D_one_crew}, where the test must stop
    remedy: Give the pull and the heel from before water came in, or mend the downflooding angle for one_crew.
    reading: One degree allows for reading the heel.
  test_heel_beyond_vanishing:
    clause: "6.8.2.2"
    about: phi_T
    when: phi_T > one_crew.phi_V0 or phi_T > 1.1 * minimum_operating.phi_V0
    then: unknown
    text: the test was read at {phi_T}, but the boat has no righting moment left at that heel
    remedy: Check phi_T and the curve.
  test_pull_too_great:
    clause: "6.8.2.3"
    about: T
    when: T * h > 0.6 * m_test_at_most * B_H
    then: unknown
    text: a pull of {T} on a lever of {h} is more than a boat of {m_test_at_most} and {B_H} wide can resist
    remedy: Give T in kilograms, not newtons or pounds, and h in metres.
    reading: Within 45 deg, even a narrow boat with a deep keel has a lever of less than 0.6 B_H.
  test_stiffer_than_boat:
    clause: "6.8.2.3"
    about: T
    when: T * h > m_test_at_most * (1.5 * GZ_test_expected + 0.1)
    then: unknown
    text: a pull of {T} on a lever of {h} is far more than a righting lever of {GZ_test_expected} can resist
    remedy: Check the units of T and h, and the curve, GZ_max or GM_T of the minimum operating condition.
    reading: Half as much again, and 0.1 m, allow for the lighter boat, whose crew sits on the sole.
  test_lever_above_mast:
    clause: "6.8.2.3"
    about: h
    when: h > 3 * h_CE_std + 1
    then: unknown
    text: a rig with its centre at {h_CE_std} is too low for a lever of {h}
    remedy: Check the unit of h, and h_CE_std.
    reading: A sail has its centre at a third of its height or more. One metre allows for the line under water.
examples:
  - given: {T: 100, h: 7, phi_T: 40, B_H: 2.5, sail_moment: 100, sail_moment_reefed: 64}
    expect: {v_W_test: 11.936, v_W_test_reefed: 14.920}
  - {given: {phi_T: 23.01, openings: [{phi_D: 22}]}, expect: {test_heel_beyond_flooding: true, phi_T: unknown}}
  - {given: {phi_T: 23, openings: [{phi_D: 22}]}, expect: {test_heel_beyond_flooding: false, phi_T: 23}}
  - {given: {phi_T: 40.01, one_crew.phi_V0: 40}, expect: {test_heel_beyond_vanishing: true, phi_T: unknown}}
  - {given: {phi_T: 44.01, minimum_operating.phi_V0: 40}, expect: {test_heel_beyond_vanishing: true}}
  - {given: {phi_T: 44, one_crew.phi_V0: 44, minimum_operating.phi_V0: 40}, expect: {test_heel_beyond_vanishing: false}}
  - {given: {T: 150.1, h: 8, B_H: 2, m: 1000}, expect: {test_pull_too_great: true, T: unknown}}
  - {given: {T: 150, h: 8, B_H: 2, m: 1000}, expect: {test_pull_too_great: false, T: 150}}
  - given: &pulled {T: 50.01, h: 8, m: 1000, phi_T: 30, GM_T: 0.4}
    expect: {GZ_test_expected: 0.2, test_stiffer_than_boat: true, T: unknown}
  - {given: {<<: *pulled, T: 49.99}, expect: {test_stiffer_than_boat: false, T: 49.99}}
  - {given: {phi_T: 30, gz_curve: {0: 0, 60: 0.6}}, expect: {GZ_test_expected: 0.3}}
  - {given: {GZ_max: 0.3}, expect: {GZ_test_expected: 0.3}}
  - {given: {h_CE_std: 3, h: 10.01}, expect: {test_lever_above_mast: true, h: unknown}}
  - {given: {h_CE_std: 3, h: 10}, expect: {test_lever_above_mast: false, h: 10}}
  - {given: {phi_D_one_crew: 40, phi_T: 41.0005}, expect: {test_heel_beyond_flooding: true}}
  - {given: {h_CE_std: 2, h: 7.0005}, expect: {test_lever_above_mast: true}}
