clause: "6.6.4"
title: Knockdown recovery factor
summary: How readily the boat sheds water from its sails and comes back up.
for_each: condition
inputs:
  GZ_90:
    meaning: Righting lever at 90 deg of heel
    unit: m
    range: [-15, 15]
    from: gz_curve
    derived: at(GZ, 90)
quantities:
  F_R:
    meaning: Righting moment at 90 deg, against the moment of the sails
    equation: "8"
    formula: GZ_90 * m / (2 * A_S * h_CE)
    empirical: true
  FKR:
    meaning: Knockdown recovery factor
    first_of:
      - {when: phi_V < 90, then: 0.5}
      - {when: F_R >= 1.5, then: 0.875 + 0.0833 * F_R}
      - {when: F_R < 1.5, then: 0.5 + 0.333 * F_R}
    at_least: 0.5
    at_most: 1.5
    least_if_unknown: minimum_FKR
    reading: The three cases overlap, and that for phi_V comes first. The coefficient is 0.0833; some calculators have 0.0883.
disagreements:
  GZ_90_above_greatest:
    about: GZ_90
    when: given(GZ_90) and GZ_90 > GZ_at_most + 0.01
    then: unknown
    text: GZ_90 is given as {GZ_90}, but no lever is above {GZ_at_most}
    remedy: Take GZ_90 and GZ_max from the same curve, in metres.
  GZ_90_above_end_of_curve:
    about: GZ_90
    when: given(GZ_90) and stops_while_falling and last_angle(gz_curve) < 90 and GZ_90 > GZ_last + 0.05
    then: unknown
    text: GZ_90 is given as {GZ_90}, but the curve is down to {GZ_last} and falling where it stops
    remedy: Give the curve beyond 90 deg.
  GZ_90_too_great_for_area:
    about: F_R
    when: not given(gz_curve) and A_GZ0 < 0.35 * GZ_90 * phi_V0
    then: unknown
    text: a curve that has {GZ_90} at 90 deg and vanishes at {phi_V0} encloses far more than {A_GZ0}
    remedy: Take GZ_90, A_GZ and phi_V from the same curve, in metres and degrees.
    reading: A triangle with its peak at 90 deg has half of GZ_90 times phi_V. The rest allows for a hollow curve.
examples:
  - given: {GZ_90: 0.58 m, m: 5165 kg, A_S: 71.1 m^2, h_CE: 6.87 m, phi_V: 123 deg}
    expect: {F_R: 3.0665, FKR: 1.1304}
  - {given: {F_R: 1.5, phi_V: 90 deg}, expect: {FKR: 0.99995}}
  - {given: {F_R: 1.499, phi_V: 90 deg}, expect: {FKR: 0.999167}}
  - {given: {F_R: 3, phi_V: 89.99 deg}, expect: {FKR: 0.5}}
  - {given: {F_R: -1, phi_V: 100 deg}, expect: {FKR: 0.5}}
  - {given: {F_R: 10, phi_V: 100 deg}, expect: {FKR: 1.5}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 120: 0}}, expect: {GZ_90: 0.3}}
  - {given: {GZ_90: 0.5101, GZ_max: 0.5}, expect: {GZ_90_above_greatest: true, GZ_90: unknown}}
  - {given: {GZ_90: 0.51, GZ_max: 0.5}, expect: {GZ_90_above_greatest: false, GZ_90: 0.51}}
  - given: &short {gz_curve: {0: 0, 60: 0.6, 89.99: 0.2}, GZ_90: 0.2501}
    expect: {GZ_90_above_end_of_curve: true, GZ_90: unknown}
  - {given: {<<: *short, GZ_90: 0.25}, expect: {GZ_90_above_end_of_curve: false, GZ_90: 0.25}}
  - {given: {GZ_90: 1, phi_V0: 100, A_GZ0: 34.99}, expect: {GZ_90_too_great_for_area: true}}
  - {given: {GZ_90: 1, phi_V0: 100, A_GZ0: 35}, expect: {GZ_90_too_great_for_area: false}}
  - {given: {GZ_at_most: 0.5, GZ_90: 0.510005}, expect: {GZ_90_above_greatest: true}}
  - {given: {gz_curve: {0: 0, 50: 0.5, 80: 0.2}, GZ_90: 0.25001}, expect: {GZ_90_above_end_of_curve: true}}
  - {given: {gz_curve: {0: 0, 50: 0.5, 89.99: 0.2}, GZ_90: 0.3}, expect: {GZ_90_above_end_of_curve: true}}
  - {given: {gz_curve: {0: 0, 50: 0.5, 90: 0.2}, GZ_90: 0.3}, expect: {GZ_90_above_end_of_curve: false}}
