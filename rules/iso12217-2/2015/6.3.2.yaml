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
  l:
    clause: "6.3.2.4"
    meaning: Greatest length at the retention level; that is, of the water in the full recess with its drains sealed
    unit: m
    range: [0.05, 100]
  b:
    clause: "6.3.2.4"
    meaning: Greatest breadth at the retention level; that is, of the water in the full recess with its drains sealed
    unit: m
    range: [0.05, 30]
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
  SMA_WP_at_most:
    for_each: condition
    clause: "6.3.2.3"
    meaning: Second moment of the rectangle around the waterplane
    unit: m^4
    least_of:
      - {method: hull, then: L_H * B_H**3 / 12}
      - {method: waterline, only_if: not is_multihull, then: L_WL * B_WL**3 / 12}
  recess_depth_at_most:
    clause: "6.3.2.4"
    meaning: Greatest depth that the recess can have
    unit: m
    least_of:
      - {method: any recess, then: B_H}
      - {method: sole above the water, only_if: kind == 'quick_draining', then: "1.2 * Max(F_A, F_S, F_F)"}
    reading: A quick-draining recess has its sole above the waterline. A fifth more allows for a footwell.
disagreements:
  waterplane_exceeds_hull:
    clause: "6.3.2.3"
    about: SMA_WP
    when: SMA_WP > 1.05 * SMA_WP_at_most
    then: unknown
    text: SMA_WP is {SMA_WP}, but a rectangle around the waterplane has only {SMA_WP_at_most}
    remedy: Take the second moment about the fore-and-aft axis.
  recess_wider_than_hull:
    for_each: recesses
    clause: "6.3.2.4"
    about: b
    when: b > 1.01 * B_H
    then: unknown
    text: the recess is given as {b} wide, in a hull of {B_H}
    remedy: Check b and B_H.
  recess_longer_than_l:
    for_each: recesses
    clause: "6.3.2.4"
    about: l
    when: l < 0.75 * (x_aft - x_fore)
    at_least: x_aft - x_fore
    text: l is {l}, but the recess runs from {x_fore} to {x_aft}, so that length is used
    remedy: Give the ends and the length at the retention level.
  surface_too_small_for_recess:
    for_each: recesses
    clause: "6.3.2.2"
    about: SMA
    when: SMA < l * b**3 / 100
    then: unknown
    text: a surface of {l} by {b} has a much greater second moment than {SMA}
    remedy: Check SMA, l and b.
    reading: A rectangle has a twelfth of l b^3, and a triangle a 48th. A hundredth leaves room for a T-shaped cockpit.
  recess_too_small_for_surface:
    for_each: recesses
    clause: "6.3.2.4"
    about: GM_loss_by_dimensions
    when: SMA_RECESS > 1.5 * l_zone * b_zone**3 / 12
    then: unknown
    text: a surface of {l_zone} by {b_zone} cannot have a second moment of {SMA_RECESS}, so formula 3 is not used
    remedy: Check SMA, l and b.
    reading: Half as much again as the rectangle allows for a second moment that was estimated on the safe side.
  recess_too_small_for_volume:
    for_each: recesses
    clause: "6.3.2.4"
    about: GM_loss_by_dimensions
    when: volume > l * b * recess_depth_at_most
    then: unknown
    text: a recess of {l} by {b} cannot hold {volume}, so the estimate from its length and breadth is not used
    remedy: Check the volume, and give the greatest length and breadth at the retention level.
examples:
  - at: {category: C}
    given: {L_H: 8, B_H: 2, m_LA: 1025, GM_T: 1.25, SMA_WP: 2.5, SMA: 1, F_A: 0.4, F_S: 0.5, F_F: 0.8}
    expect: {F_R: 0.55, GM_loss_allowed: 82.5, GM_loss_calculated: 80, GM_loss_by_second_moments: 98}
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
  - {given: {L_H: 12, B_H: 2, SMA_WP: 8.401}, expect: {waterplane_exceeds_hull: true, SMA_WP: unknown}}
  - {given: {hull_form: monohull, L_WL: 12, B_WL: 2, SMA_WP: 8.4}, expect: {SMA_WP_at_most: 8, waterplane_exceeds_hull: false}}
  - {given: {B_H: 2, b: 2.0201}, expect: {recess_wider_than_hull: true, b: unknown}}
  - {given: {B_H: 2, b: 2.02}, expect: {recess_wider_than_hull: false, b: 2.02}}
  - {given: {x_fore: 5, x_aft: 7, l: 1.499}, expect: {recess_longer_than_l: true, l: 2}}
  - {given: {x_fore: 5, x_aft: 7, l: 1.5}, expect: {recess_longer_than_l: false, l: 1.5}}
  - {given: {l: 1, b: 2, SMA: 0.07999}, expect: {surface_too_small_for_recess: true, SMA: unknown}}
  - {given: {l: 1, b: 2, SMA: 0.08}, expect: {surface_too_small_for_recess: false, SMA: 0.08}}
  - given: {L_H: 8, B_H: 4, l: 1.5, b: 2, SMA: 1.5001}
    expect: {recess_too_small_for_surface: true, GM_loss_by_dimensions: unknown}
  - {given: {L_H: 8, B_H: 4, l: 1.5, b: 2, SMA: 1.5}, expect: {recess_too_small_for_surface: false}}
  - {given: {L_H: 10, B_H: 3, is_multihull: true}, expect: {SMA_WP_at_most: 22.5}}
  - given: &deep {L_H: 10, B_H: 3, l: 1, b: 1, recesses.kind: quick_draining, F_A: 0.8, F_S: 0.9, F_F: 1, recesses.volume: 1.201}
    expect: {recess_too_small_for_volume: true, GM_loss_by_dimensions: unknown}
  - {given: {<<: *deep, recesses.volume: 1.2}, expect: {recess_too_small_for_volume: false}}
  - {given: {<<: *deep, recesses.kind: watertight}, expect: {recess_depth_at_most: 3, recess_too_small_for_volume: false}}
