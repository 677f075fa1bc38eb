clause: "6.3.3"
title: Recess size, direct calculation
summary: With water in the recess, the boat must keep enough righting moment.
for_each: recesses
inputs:
  F: {meaning: Least freeboard of the recess's coaming, unit: m, range: [0, 10]}
  swamped_curve:
    meaning: >-
      Righting moments in the loaded arrival condition, with water in this recess and in those swamped together with it
    type: curve
    unit: N*m
    divide_by: {m: 1 / (g * m_LA), kg*m: 1 / g}
    reading: Levers are turned into moments with the dry mass, which understates them.
  swamped_filling: {meaning: How full the recess is in that curve when upright, unit: "%", range: [0, 100]}
coefficients:
  swamped_moment_per_kg:
    meaning: Righting moment required for each kilogram of m_LA
    unit: N*m/kg
    by: category
    values: {A: 3.6, B: 2.6, C: 2.1}
quantities:
  filling_required:
    meaning: How full the recess is to be taken
    unit: "%"
    equation: "4"
    formula: 60 - 240 * F / L_H
    empirical: true
    at_least: 0
    reading: Formula 4 can go negative, and is then taken as 0 %. A curve for a fuller recess is accepted.
  phi_swamped_end:
    meaning: End of the range in which the moment is sought
    unit: deg
    formula: Min(loaded_arrival.phi_DA, 90, fall(swamped_curve, 0, Min(loaded_arrival.phi_DA, 90)))
    reading: The angle of vanishing stability here is that of the swamped curve.
  RM_swamped: {meaning: Greatest righting moment in that range, unit: N*m, formula: "peak(swamped_curve, 0, phi_swamped_end)"}
  RM_swamped_required: {meaning: Righting moment required, unit: N*m, formula: swamped_moment_per_kg * m_LA}
examples:
  - {given: {F: 0.5, L_H: 8}, expect: {filling_required: 45}}
  - {given: {F: 2.5, L_H: 8}, expect: {filling_required: 0}}
  - at: {category: C}
    given: {m_LA: 1000, phi_DA: 40, swamped_curve: {0: 0, 10: -100, 20: 0, 60: 4200, 100: 0}}
    expect: {RM_swamped: 2100, RM_swamped_required: 2100}
  - {given: {phi_DA: none, swamped_curve: {0: 0, 100: 1000}}, expect: {phi_swamped_end: 90, RM_swamped: 900}}
  - {given: {phi_DA: none, swamped_curve: {0: 0, 20: 500, 40: -500, 90: 900}}, expect: {phi_swamped_end: 30, RM_swamped: 500}}
  - {given: {phi_DA: none, swamped_curve: {-10: 900, 0: 600, 20: 0, 90: -100}}, expect: {RM_swamped: 600}}
  - {at: {category: A}, expect: {swamped_moment_per_kg: 3.6}}
  - {at: {category: B}, expect: {swamped_moment_per_kg: 2.6}}
  - {at: {category: C}, expect: {swamped_moment_per_kg: 2.1}}
