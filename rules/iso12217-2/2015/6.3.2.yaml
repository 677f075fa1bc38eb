clause: "6.3.2"
title: Recess size, simplified methods
summary: Water in a recess may take only so much of the metacentric height, in the loaded arrival condition.
for_each: recesses
inputs:
  F_A: {<<: &freeboard {clause: "6.3.2.1", unit: m, range: [0, 10]}, meaning: Mean freeboard across the aft end of the recess}
  F_S: {<<: *freeboard, meaning: Mean freeboard along the sides of the recess}
  F_F: {<<: *freeboard, meaning: Mean freeboard across the forward end of the recess}
  SMA:
    clause: "6.3.2.2"
    meaning: Second moment of the free surface at the retention level, about its own fore-and-aft axis
    unit: m^4
    range: [1.0e-6, 5000]
  l: {clause: "6.3.2.4", meaning: Greatest length at the retention level, unit: m, range: [0.05, 100]}
  b: {clause: "6.3.2.4", meaning: Greatest breadth at the retention level, unit: m, range: [0.05, 30]}
  SMA_WP:
    for_each: condition
    clause: "6.3.2.3"
    meaning: Second moment of the boat's waterplane, about its own fore-and-aft axis
    unit: m^4
    range: [0.001, 50000]
coefficients:
  recess_loss_limit:
    clause: "6.3.2.1"
    meaning: Loss of GM_T allowed, for each unit of F_R / L_H
    unit: "%"
    by: category
    values: {A: 250, B: 550, C: 1200}
  recess_sma_coefficient: {clause: "6.3.2.3", meaning: Coefficient of formula 2, value: 245, unit: "%"}
  recess_dimension_coefficient: {clause: "6.3.2.4", meaning: Coefficient of formula 3, value: 270, unit: "%"}
quantities:
  F_R:
    clause: "6.3.2.1"
    meaning: Mean freeboard of the recess's periphery
    unit: m
    formula: (F_A + 2 * F_S + F_F) / 4
  F_R_zone:
    clause: "6.3.2.1"
    meaning: Least F_R of the recesses that are swamped together with this one
    unit: m
    formula: Min(r.F_R for r in recesses if not r.exempt and r.zone_aft >= zone_aft and r.zone_fore <= zone_end)
    reading: Of recesses that are swamped together, the one with the least freeboard sets the limit.
  SMA_RECESS:
    clause: "6.3.2.2"
    meaning: Second moment of all the recesses that are swamped together with this one
    unit: m^4
    formula: Sum(r.SMA for r in recesses if not r.exempt and r.zone_aft >= zone_aft and r.zone_fore <= zone_end)
  l_zone:
    clause: "6.3.2.4"
    meaning: Their combined length
    unit: m
    formula: Sum(r.l for r in recesses if not r.exempt and r.zone_aft >= zone_aft and r.zone_fore <= zone_end)
  b_zone:
    clause: "6.3.2.4"
    meaning: Their greatest breadth
    unit: m
    formula: Max(r.b for r in recesses if not r.exempt and r.zone_aft >= zone_aft and r.zone_fore <= zone_end)
  GM_loss_allowed:
    clause: "6.3.2.1"
    meaning: Loss of GM_T allowed
    unit: "%"
    formula: recess_loss_limit * F_R_zone / L_H
  GM_loss_calculated:
    clause: "6.3.2.2"
    meaning: Loss of GM_T, calculated
    unit: "%"
    equation: "1"
    formula: 102500 * SMA_RECESS / (m_LA * loaded_arrival.GM_T)
    empirical: true
    reading: The method is not valid for a negative GM_T, which would turn the loss into a gain.
  GM_loss_by_second_moments:
    clause: "6.3.2.3"
    meaning: Loss of GM_T, estimated from second moments of area
    unit: "%"
    equation: "2"
    formula: recess_sma_coefficient * SMA_RECESS / loaded_arrival.SMA_WP
  GM_loss_by_dimensions:
    clause: "6.3.2.4"
    meaning: Loss of GM_T, estimated from the recess's dimensions
    unit: "%"
    equation: "3"
    formula: recess_dimension_coefficient * (l_zone * b_zone**3 / (L_H * B_H**3))**0.7
examples:
  - at: {category: C}
    given: {L_H: 8, B_H: 2, m_LA: 1025, GM_T: 1.25, SMA_WP: 2.5, SMA: 1, l: 2, b: 1, F_A: 0.4, F_S: 0.5, F_F: 0.8}
    expect:
      {F_R: 0.55, GM_loss_allowed: 82.5, GM_loss_calculated: 80, GM_loss_by_second_moments: 98,
       GM_loss_by_dimensions: 23.865}
  - title: The cockpit and the well are 3 m apart, just within a third of the length
    at: {recesses: well}
    given:
      L_H: 9
      recesses:
        - {name: well, x_fore: 1, x_aft: 2, SMA: 0.1, l: 1, b: 0.8, F_R: 1}
        - {name: cockpit, x_fore: 5, x_aft: 8, SMA: 1, l: 3, b: 1.6, F_R: 0.6}
    expect: {SMA_RECESS: 1.1, l_zone: 4, b_zone: 1.6, F_R_zone: 0.6}
  - at: {recesses: well}
    given:
      L_H: 9
      recesses: [{name: well, x_fore: 1, x_aft: 2, SMA: 0.1}, {name: cockpit, x_fore: 5.01, x_aft: 8, SMA: 1}]
    expect: {SMA_RECESS: 0.1}
  - {given: {L_H: 8, B_H: 4, l: 2, b: 2}, expect: {GM_loss_by_dimensions: 23.8649}}
  - {at: {category: A}, expect: {recess_loss_limit: 250}}
  - {at: {category: B}, expect: {recess_loss_limit: 550}}
  - {at: {category: C}, expect: {recess_loss_limit: 1200}}
