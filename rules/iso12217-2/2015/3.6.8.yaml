clause: "3.6.8"
title: Righting lever
summary: The curve of righting levers. One that is given as moments is divided by the boat's weight.
coefficients:
  g: {meaning: Acceleration due to gravity, value: 9.806, unit: m/s^2, is_gravity: true}
inputs:
  gz_curve:
    for_each: condition
    meaning: Curve of righting levers or moments, by Annex C
    type: curve
    unit: m
    divide_by: {N*m: g * m, kg*m: m}
quantities:
  phi_first_point:
    meaning: Heel of the first point of the curve at which rounding no longer hides its slope
    unit: deg
    formula: next_angle(gz_curve, 3)
  first_slope:
    meaning: Metacentric height that the curve shows up to that point
    unit: m
    formula: (at(gz_curve, phi_first_point) - at(gz_curve, 0)) / sin(phi_first_point)
  second_slope:
    meaning: The same up to twice that heel
    unit: m
    formula: (at(gz_curve, 2 * phi_first_point) - at(gz_curve, 0)) / sin(2 * phi_first_point)
  GM_T_of_curve:
    meaning: Metacentric height that the curve shows, with any free-surface effect
    unit: m
    first_of:
      - {when: curves_allow_for_free_surface, then: first_slope}
      - otherwise: first_slope - VCG_rise
  GM_T_doubt:
    meaning: How far GM_T may honestly lie from that
    unit: m
    formula: 0.03 * Abs(first_slope) + Abs(first_slope - second_slope) + 0.005 / sin(phi_first_point)
    empirical: true
    reading: The terms allow for a rounded GM_T, for the bend of a coarse curve, and for levers rounded to 0.01 m.
  GM_T_hidden:
    meaning: How much stiffer still the boat may be when upright, before the first point of the curve
    unit: m
    greatest_of:
      - {method: straight curve, then: 0}
      - method: bent curve
        only_if: first_slope > 0
        then: (first_slope - second_slope) * (first_slope / Max(second_slope, first_slope / 2))**3
      - {method: trimaran, only_if: hull_form == 'trimaran', then: first_slope}
    reading: >-
      A chine or a hull that lifts early bends the curve most within its first step, and the more so the more it bends
      after that. A trimaran loses up to half of its stiffness as soon as one sidehull lifts.
  GM_T_at_least:
    meaning: Least GM_T that fits the curve
    unit: m
    least_of:
      - {method: slope, then: 0.9 * GM_T_of_curve - GM_T_doubt}
      - {method: trimaran, only_if: hull_form == 'trimaran', then: -B_H}
    reading: >-
      A further 10 % is allowed, since a careful file may give the lower GM_T of two conditions for both. A trimaran whose
      sidehulls are clear of the water may have no stiffness at all until one touches.
  curve_shows_GM_T:
    meaning: The condition has a curve, and GM_T is its slope
    type: truth
    formula: given(gz_curve) and condition in ('minimum_operating', 'loaded_arrival', 'maximum_load')
  curve_is_too_steep:
    meaning: The slope of the curve is well above GM_T
    type: truth
    formula: curve_shows_GM_T and GM_T < GM_T_at_least
  GZ_last:
    meaning: Lever at the last point of the curve
    unit: m
    formula: at(gz_curve, last_angle(gz_curve))
  GZ_last_fall:
    meaning: How far the lever falls over the last 10 deg of the curve
    unit: m
    formula: at(gz_curve, last_angle(gz_curve) - 10) - GZ_last
  stops_while_falling:
    meaning: The curve stops past its peak, but before the lever has vanished
    type: truth
    formula: given(gz_curve) and GZ_last > 0 and GZ_last_fall > 0
disagreements:
  GM_T_above_curve:
    about: GM_T
    when: curve_shows_GM_T and GM_T > GM_T_of_curve + GM_T_doubt + GM_T_hidden
    at_most: GM_T_of_curve
    text: GM_T is given as {GM_T}, but the slope of the curve shows {GM_T_of_curve}, which is used
    remedy: Give GM_T and the curve for the same condition, and allow for free surface in GM_T.
  curve_above_GM_T:
    about: GZ
    when: curve_is_too_steep
    then: unknown
    text: the slope of the curve shows {GM_T_of_curve}, but GM_T is only {GM_T}, so the curve is not used
    remedy: Give GM_T and the curve for the same condition, and check the unit of the levers.
  GM_T_far_above_fully_loaded:
    about: GM_T
    when: >-
      condition == 'loaded_arrival'
      and m * (GM_T - 0.1 * B_H) > 1.2 * m_LDC * Max(0, maximum_load.GM_T) + Abs(m_LDC - m) * B_H
    then: unknown
    text: GM_T on arrival is {GM_T}, which is further above that at the maximum load than the used stores can account for
    remedy: Check GM_T in the loaded arrival and maximum load conditions.
    reading: &stores >-
      The two conditions differ only by stores, which lie no higher than the boat is wide. A fifth more, and a tenth of the
      beam, allow for free surface and for a change of waterplane.
  curve_far_stiffer_than_fully_loaded:
    about: GZ
    when: >-
      condition == 'loaded_arrival'
      and m * (GM_T_at_least - 0.1 * B_H) > 1.2 * m_LDC * Max(0, maximum_load.GM_T) + Abs(m_LDC - m) * B_H
    then: unknown
    text: the curve on arrival shows a GM_T of {GM_T_of_curve}, far above that at the maximum load, so it is not used
    remedy: Check that curve, and GM_T at the maximum load.
    reading: *stores
examples:
  - given: &straight {gz_curve: {0: 0, 30: 0.5, 60: 0.8}, GM_T: 1.2130}
    expect: {GM_T_of_curve: 1, second_slope: 0.92376, GM_T_doubt: 0.11624, GM_T_above_curve: true, GM_T: 1}
  - {given: {<<: *straight, GM_T: 1.2129}, expect: {GM_T_above_curve: false, GM_T: 1.2129}}
  - {given: {<<: *straight, GM_T: 0.7838}, expect: {curve_above_GM_T: false, GZ_max: 0.8}}
  - {given: {<<: *straight, GM_T: 0.7837}, expect: {curve_above_GM_T: true, GZ_max: unknown}}
  - {given: {<<: *straight, VCG_rise: 0.1}, expect: {GM_T_of_curve: 0.9}}
  - {given: {gz_curve: {0: 0, 3: 0.05, 3.001: 0.05, 10: 0.17}}, expect: {phi_first_point: 3.001}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 80: 0.2}}, expect: {GZ_last: 0.2, GZ_last_fall: 0.2, stops_while_falling: true}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 80: 0.6}}, expect: {stops_while_falling: false}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 80: 0}}, expect: {stops_while_falling: false}}
  - {given: {gz_curve: {0: 0, 60: 0.0002, 80: 0.0001}}, expect: {stops_while_falling: true}}
  - title: A hull that has lifted before the first point
    given: {gz_curve: {0: 0, 30: 0.5, 60: 0.2}}
    expect: {GM_T_hidden: 6.1525}
  - {given: {gz_curve: {0: 0, 30: 0.5, 60: 1}}, expect: {GM_T_hidden: 0}}
  - {given: {first_slope: 0.0001, second_slope: 0}, expect: {GM_T_hidden: 0.0008}}
  - {given: {<<: *straight, hull_form: trimaran, GM_T: 2.1162}, expect: {GM_T_hidden: 1, GM_T_above_curve: false}}
  - {given: {<<: *straight, hull_form: trimaran, B_H: 6, GM_T: -0.5}, expect: {GM_T_at_least: -6, curve_above_GM_T: false}}
  - at: {condition: loaded_arrival}
    given: &laden {B_H: 4, m: 4000, maximum_load.m: 5000, maximum_load.GM_T: 0.2, loaded_arrival.GM_T: 1.7001}
    expect: {GM_T_far_above_fully_loaded: true, GM_T: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, loaded_arrival.GM_T: 1.6999}, expect: {GM_T: 1.6999}}
  - at: {condition: loaded_arrival}
    given: &steep {B_H: 4, m: 4000, maximum_load.m: 5000, maximum_load.GM_T: -0.2, GM_T_at_least: 1.4001}
    expect: {curve_far_stiffer_than_fully_loaded: true}
  - {at: {condition: loaded_arrival}, given: {<<: *steep, GM_T_at_least: 1.3999}, expect: {curve_far_stiffer_than_fully_loaded: false}}
  - at: {condition: loaded_arrival}
    given: {<<: *steep, maximum_load.GM_T: 0.2, GM_T_at_least: 1.7001}
    expect: {curve_far_stiffer_than_fully_loaded: true}
  - at: {condition: loaded_arrival}
    given: {<<: *steep, maximum_load.GM_T: 0.2, GM_T_at_least: 1.6999}
    expect: {curve_far_stiffer_than_fully_loaded: false}
  - at: {condition: loaded_arrival}
    given: {<<: *laden, maximum_load.GM_T: -0.2, loaded_arrival.GM_T: 1.4001}
    expect: {GM_T_far_above_fully_loaded: true}
  - at: {condition: loaded_arrival}
    given: {<<: *laden, maximum_load.GM_T: -0.2, loaded_arrival.GM_T: 1.3999}
    expect: {GM_T_far_above_fully_loaded: false}
