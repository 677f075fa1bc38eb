clause: "6.5.2"
title: Recess size, simplified methods
summary: Water in a recess may take only so much of the metacentric height, in the loaded arrival condition.
for_each: recesses
based_on:
  rules: iso12217-2:2015
  clause: "6.3.2"
  only:
    [F_A, F_S, F_F, SMA, l, b, SMA_WP, recess_loss_limit, recess_sma_coefficient, recess_dimension_coefficient, F_R, F_R_zone,
     SMA_RECESS, l_zone, b_zone, GM_loss_allowed, GM_loss_calculated, GM_loss_by_second_moments, GM_loss_by_dimensions,
     SMA_WP_at_most, waterplane_exceeds_hull, recess_wider_than_hull, recess_longer_than_l, surface_too_small_for_recess,
     recess_too_small_for_surface, recess_depth_at_most, recess_too_small_for_volume]
inputs:
  F_A: &allowed {clause: "6.5.2.1"}
  F_S: *allowed
  F_F: *allowed
  SMA: &calculated {clause: "6.5.2.2"}
  SMA_WP: &moments {clause: "6.5.2.3"}
  l: &dimensions {clause: "6.5.2.4"}
  b: *dimensions
coefficients:
  recess_loss_limit: *allowed
  recess_sma_coefficient: {<<: *moments, meaning: Coefficient of the estimate from second moments}
  recess_dimension_coefficient: {<<: *dimensions, meaning: Coefficient of the estimate from dimensions}
quantities:
  F_R: *allowed
  F_R_zone: *allowed
  GM_loss_allowed: *allowed
  SMA_RECESS: *calculated
  GM_loss_calculated: *calculated
  GM_loss_by_second_moments: *moments
  l_zone: *dimensions
  b_zone: *dimensions
  GM_loss_by_dimensions:
    <<: *dimensions
    reading: Worksheet 8 has its formulas beside the wrong rows, and B_H to the fourth power. It is the cube, as in Part 2.
disagreements:
  recess_too_small_for_surface:
    text: a surface of {l_zone} by {b_zone} cannot have a second moment of {SMA_RECESS}, so the estimate from them is not used
examples:
  - at: {category: C}
    given: {L_H: 8, B_H: 2, m_LA: 1025, GM_T: 1.25, SMA_WP: 2.5, SMA: 1, F_A: 0.4, F_S: 0.5, F_F: 0.8}
    expect: {F_R: 0.55, GM_loss_allowed: 82.5, GM_loss_calculated: 80, GM_loss_by_second_moments: 98}
  - {given: {L_H: 8, B_H: 2, l: 2, b: 1.5}, expect: {GM_loss_by_dimensions: 55.918}}
  - {at: {category: A}, given: {L_H: 10, F_R: 1}, expect: {GM_loss_allowed: 25}}
  - {at: {category: B}, given: {L_H: 10, F_R: 1}, expect: {GM_loss_allowed: 55}}
  - {given: {L_H: 12, B_H: 2, SMA_WP: 8.401}, expect: {waterplane_exceeds_hull: true}}
  - {given: {L_H: 12, B_H: 2, SMA_WP: 8.4}, expect: {waterplane_exceeds_hull: false}}
  - {given: {B_H: 2, b: 2.0201}, expect: {recess_wider_than_hull: true}}
  - {given: {B_H: 2, b: 2.02}, expect: {recess_wider_than_hull: false}}
  - {given: {x_fore: 5, x_aft: 7, l: 1.499}, expect: {recess_longer_than_l: true}}
  - {given: {x_fore: 5, x_aft: 7, l: 1.5}, expect: {recess_longer_than_l: false}}
  - {given: {l: 1, b: 2, SMA: 0.07999}, expect: {surface_too_small_for_recess: true}}
  - {given: {l: 1, b: 2, SMA: 0.08}, expect: {surface_too_small_for_recess: false}}
  - {given: {L_H: 8, B_H: 4, l: 1.5, b: 2, SMA: 1.5001}, expect: {recess_too_small_for_surface: true}}
  - {given: {L_H: 8, B_H: 4, l: 1.5, b: 2, SMA: 1.5}, expect: {recess_too_small_for_surface: false}}
  - {given: {L_H: 10, B_H: 3, is_multihull: false, L_WL: 9, B_WL: 2}, expect: {SMA_WP_at_most: 6}}
  - given: &deep {L_H: 10, B_H: 3, l: 1, b: 1, recesses.kind: quick_draining, F_A: 0.8, F_S: 0.9, F_F: 1, recesses.volume: 1.201}
    expect: {recess_too_small_for_volume: true, GM_loss_by_dimensions: unknown}
  - {given: {<<: *deep, recesses.volume: 1.2}, expect: {recess_too_small_for_volume: false}}
  - {given: {<<: *deep, recesses.kind: watertight}, expect: {recess_depth_at_most: 3, recess_too_small_for_volume: false}}
