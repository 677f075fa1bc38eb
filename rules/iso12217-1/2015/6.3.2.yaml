clause: "6.3.2"
title: Rolling in beam waves and wind
summary: Rolled to windward by a wave and pushed back by the wind, the boat must have the energy in hand to stop itself.
for_each: condition
inputs:
  h: {meaning: Lever between the centroids of the profiles above and below the water, unit: m, range: [0.05, 30]}
  T_M: {meaning: Draught of the canoe body at the middle of the waterline, unit: m, range: [0.01, 10]}
coefficients:
  roll_angle_base: {meaning: Roll angle before the allowance for size, unit: deg, by: category, values: {A: 25, B: 20}}
  area_ratio_R: {meaning: Least ratio of A_2 to A_1, value: 1.0}
  greatest_heel: {meaning: Heel beyond which the curve earns no credit, value: 50, unit: deg}
quantities:
  A_LV_used:
    meaning: Windage area to be used, A'_LV
    unit: m^2
    first_of:
      - {when: "category in ('A', 'B')", then: "Max(A_LV_taken, 0.5 * L_H * B_H)"}
      - otherwise: A_LV_taken
    reading: Categories C and D use the wind moments in 6.4, where the area has no lower limit.
  M_W1: {meaning: "Wind heeling moment, first formula", unit: N*m, formula: 0.53 * A_LV_used * h * v_W**2, empirical: true}
  M_W2:
    meaning: Wind heeling moment, second formula
    unit: N*m
    formula: 0.30 * A_LV_used * (A_LV_used / L_WL + T_M) * v_W**2
    empirical: true
  M_W:
    meaning: Wind heeling moment, by the formula that has its inputs and gives less
    unit: N*m
    least_of:
      - {method: first formula, then: M_W1}
      - {method: second formula, then: M_W2}
    <<: &either_formula
      evidence: inferred
      source: By worksheets 6a to 6d, either formula may be used, and the moment does not vary with heel.
  RM_over_wind:
    meaning: Curve of the righting moment less M_W
    type: curve
    unit: N*m
    formula: curve(at(RM, phi) - M_W for phi in RM)
  phi_end: {meaning: The lesser of phi_DA and the greatest heel, unit: deg, formula: "Min(phi_DA, greatest_heel)"}
  phi_W:
    meaning: Steady heel in the wind; none if the boat floods or passes the greatest heel first
    unit: deg
    or_none: true
    formula: rise(RM_over_wind, 0, phi_end)
  phi_R:
    meaning: Assumed roll angle
    unit: deg
    formula: roll_angle_base + 20 / (m / water_density)
    empirical: true
  phi_A1: {meaning: Heel at the end of the roll to windward, unit: deg, formula: phi_W - phi_R}
  curve_shows_enough:
    meaning: The curve stops before phi_end, but already has the energy needed, and does not peak early
    type: truth
    first_of:
      - {when: last_angle(RM) >= phi_end or not exists(phi_W), then: false}
      - {when: "peak_angle(RM, 0, last_angle(RM)) < late_peak", then: false}
      - otherwise: area(RM_over_wind, phi_W, last_angle(RM)) >= area_ratio_R * A_1
    reading: More of the curve could only add to A_2, and 6.3.3 would still read it at 30 deg. So it is not asked for.
  phi_read_to:
    meaning: Heel up to which the curve is read
    unit: deg
    first_of: [{when: curve_shows_enough, then: last_angle(RM)}, {otherwise: phi_end}]
  phi_A2:
    meaning: The least of phi_DA, the greatest heel and the second crossing of the wind moment
    unit: deg
    first_of:
      - {when: not exists(phi_W), then: phi_end}
      - otherwise: Min(phi_read_to, fall(RM_over_wind, phi_W, phi_read_to))
  A_1:
    meaning: Energy gained from wind and roll
    unit: N*m*deg
    formula: area(curve(Max(M_W - at(RM, phi), 0) for phi in RM), phi_A1, phi_W)
    reading: All that lies below the wind moment. Where a lolling boat's curve rises above it to windward, nothing is taken off.
    <<: &no_figure {evidence: inferred, source: Figure 6 is not held. The area is bounded as on worksheets 6c and 6d.}
  A_2: {meaning: Energy in hand, unit: N*m*deg, formula: "area(RM_over_wind, phi_W, phi_A2)", <<: *no_figure}
  area_ratio:
    meaning: A_2 over A_1
    first_of: [{when: not exists(phi_W), then: 0}, {otherwise: A_2 / A_1}]
  # The same by the other formula. It keeps the clause open while one of the two lacks its inputs.
  M_W_other: {meaning: Wind heeling moment by the other formula, unit: N*m, formula: "Max(M_W1, M_W2)", <<: *either_formula}
  RM_over_other:
    meaning: Curve of the righting moment less M_W_other
    type: curve
    unit: N*m
    formula: curve(at(RM, phi) - M_W_other for phi in RM)
  phi_W_other: {meaning: Steady heel by the other formula, unit: deg, or_none: true, formula: "rise(RM_over_other, 0, phi_end)"}
  phi_A2_other:
    meaning: phi_A2 by the other formula
    unit: deg
    first_of:
      - {when: not exists(phi_W_other), then: phi_end}
      - otherwise: Min(phi_end, fall(RM_over_other, phi_W_other, phi_end))
  A_1_other:
    meaning: A_1 by the other formula
    unit: N*m*deg
    formula: area(curve(Max(M_W_other - at(RM, phi), 0) for phi in RM), phi_W_other - phi_R, phi_W_other)
    <<: *no_figure
  area_ratio_other:
    meaning: A_2 over A_1, by the other formula
    first_of:
      - {when: not exists(phi_W_other), then: 0}
      - otherwise: area(RM_over_other, phi_W_other, phi_A2_other) / A_1_other
  T_least: {meaning: "Draught of a box with the boat's length, beam and mass", unit: m, formula: m / (water_density * L_H * B_H)}
  h_least: {meaning: "The lever h of that box, with the boat's windage area", unit: m, formula: (A_LV_taken / L_H + T_least) / 2}
  h_listed:
    meaning: Least height above the water that the items under windage leave for the centroid of the windage area
    unit: m
    formula: >-
      Sum(w.area * w.height for w in windage if w.kind == 'hull')
      / Max(A_LV_taken, Sum(w.area for w in windage if w.kind == 'hull'))
requirements:
  rolling:
    title: Rolling in beam waves and wind
    in_conditions: assessed
    any_of:
      - {check: area_ratio >= area_ratio_R}
      - {method: other wind formula, check: area_ratio_other >= area_ratio_R}
contradictions:
  wind_lever_too_short:
    when: 2 * h * L_H < A_LV
    text: h is {h}, but a profile of {A_LV} on a hull of {L_H} has its centroid higher than that above the water
    remedy: Measure h from the centroid of the profile below the water to that of the profile above it.
disagreements:
  draught_too_shallow:
    about: T_M
    when: T_M < 0.9 * T_least
    at_least: T_least
    text: a hull of this length and beam needs a draught of at least {T_least} to float, which is more than T_M
    remedy: Mend T_M.
  wind_lever_ignores_draught:
    about: h
    when: h < 0.95 * h_least
    at_least: h_least
    text: no boat of this mass and windage area has a lever h of less than {h_least}
    remedy: Measure h from the centroid of the profile below the water, not from the waterline.
  wind_lever_below_listed:
    about: h
    when: h < 0.95 * h_listed
    at_least: h_listed + T_least / 2
    text: h is {h}, but the items under windage have their centroid at least {h_listed} above the water
    remedy: Measure h between the centroids of the profiles above and below the water.
examples:
  - {given: {L_H: 10, A_LV: 20, h: 1}, expect: {wind_lever_too_short: false}}
  - {given: {L_H: 10, A_LV: 20, h: 0.9999}, expect: {wind_lever_too_short: true}}
  - title: A boat that lolls to 20 degrees has 625 below the wind moment to windward, and 10000 + 312.5 to leeward
    given: {RM: {0: 0, 10: -500, 20: 0, 30: 1000, 60: 1000}, M_W1: 250, M_W2: 250, phi_R: 32.5, phi_DA: none}
    expect: {phi_W: 22.5, phi_A1: -10, A_1: 10937.5, A_1_other: 10937.5}
  - given: {L_H: 10, B_H: 4, A_LV: 19, h: 1.5, L_WL: 8, T_M: 0.5, v_W: 10}
    expect: {A_LV_used: 20, M_W1: 1590, M_W2: 1800, M_W: 1590, M_W_other: 1800}
  - {given: {L_H: 10, B_H: 4, A_LV: 24, L_WL: 8, T_M: 0.5, v_W: 10}, expect: {M_W: 2520, M_W_other: unknown}}
  - {at: {category: C}, given: {L_H: 10, B_H: 4, A_LV: 19}, expect: {A_LV_used: 19}}
  - {at: {category: A}, given: {m: 4100}, expect: {phi_R: 30}}
  - {at: {category: B}, given: {m: 10250}, expect: {phi_R: 22}}
  - title: On a straight curve the areas are triangles, so their ratio is that of the squared angles
    given: {RM: {0: 0, 60: 6000}, M_W1: 500, M_W2: 2000, phi_R: 30, phi_DA: none}
    expect: {phi_W: 5, phi_A1: -25, phi_A2: 50, A_1: 45000, A_2: 101250, area_ratio: 2.25, phi_W_other: 20, area_ratio_other: 1}
  - title: The second crossing comes first
    given: {RM: {0: 0, 25: 2500, 50: 0}, M_W1: 500, M_W2: 1000, phi_R: 20, phi_DA: 48}
    expect: {phi_A2: 45, A_1: 20000, A_2: 40000, area_ratio_other: 1.125}
  - given: {RM: {0: 0, 60: 6000}, M_W1: 4500, M_W2: 4600, phi_DA: 40}
    expect: {phi_W: none, phi_A2: 40, area_ratio: 0, area_ratio_other: 0, rolling: fail}
  - {given: {RM: {0: 200, 60: 6000}, M_W1: 100, M_W2: 100, phi_DA: 40}, expect: {phi_W: 0, phi_W_other: 0}}
  - {given: {area_ratio: 1}, expect: {rolling: pass}}
  - {given: {area_ratio: 0.9999}, expect: {rolling: unknown}}
  - {given: {area_ratio: 0.9999, area_ratio_other: 1}, expect: {rolling: pass}}
  - {given: {area_ratio: 0.9999, area_ratio_other: 0.9999}, expect: {rolling: fail}}
  - {given: &box {L_H: 10, B_H: 4, m: 20500, A_LV: 15, T_M: 0.449}, expect: {T_least: 0.5, draught_too_shallow: true, T_M: 0.5}}
  - {given: {<<: *box, T_M: 0.45}, expect: {draught_too_shallow: false, T_M: 0.45}}
  - {given: {<<: *box, h: 0.949}, expect: {h_least: 1, wind_lever_ignores_draught: true, h: 1}}
  - {given: {<<: *box, h: 0.95}, expect: {wind_lever_ignores_draught: false, h: 0.95}}
  - title: The curve stops at 35 degrees, with as much energy in hand as the roll gave
    given: &short {RM: {0: 0, 35: 3500}, M_W1: 500, M_W2: 500, phi_R: 30, phi_DA: none}
    expect: {curve_shows_enough: true, phi_A2: 35, area_ratio: 1, rolling: pass}
  - {given: {<<: *short, RM: {0: 0, 34: 3400}}, expect: {curve_shows_enough: false, rolling: unknown}}
  - {given: {<<: *short, phi_DA: 34}, expect: {curve_shows_enough: false, rolling: fail}}
  - {given: {<<: *short, RM: {0: 0, 29: 9000, 45: 8000}}, expect: {curve_shows_enough: false}}
  - {given: {T_least: 1, T_M: 0.8999}, expect: {draught_too_shallow: true}}
  - {given: {h_least: 2, h: 1.8999}, expect: {wind_lever_ignores_draught: true}}
  - given: &listed {A_LV: 20, T_least: 0.2, h: 1.899, windage: [{kind: hull, area: 10, height: 1}, {kind: hull, area: 10, height: 3}]}
    expect: {h_listed: 2, wind_lever_below_listed: true, h: 2.1}
  - {given: {<<: *listed, h: 1.9}, expect: {wind_lever_below_listed: false, h: 1.9}}
