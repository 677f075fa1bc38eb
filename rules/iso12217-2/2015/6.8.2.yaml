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
examples:
  - given: {T: 100, h: 7, phi_T: 40, B_H: 2.5, sail_moment: 100, sail_moment_reefed: 64}
    expect: {v_W_test: 11.936, v_W_test_reefed: 14.920}
