clause: "6.6.7"
title: Wind moment factor
summary: The risk that a gust floods an unreefed boat.
for_each: condition
inputs:
  GZ_D:
    meaning: Righting lever at phi_DW
    unit: m
    range: [-15, 15]
    from: gz_curve
    derived: at(GZ, phi_DW)
quantities:
  phi_DW:
    meaning: Angle at which a recess or the main hatch floods
    unit: deg
    or_none: true
    formula: Min(phi_DC, phi_DH)
  v_AW:
    meaning: Steady apparent wind that heels the boat to phi_DW under full sail
    unit: m/s
    equation: "18"
    formula: (13 * m * GZ_D / (A_S * (h_CE + h_LP) * Abs(cos(phi_DW))**1.3))**0.5
    empirical: true
    reading: The mass is that of the condition being assessed, although worksheet 7 writes m_MO.
  FWM:
    meaning: Wind moment factor
    first_of:
      - {when: phi_DW >= 90, then: 1, equation: "16"}
      - {when: GZ_D < 0, then: 0.5}
      - {otherwise: v_AW / 17, equation: "17", empirical: true}
    at_least: 0.5
    at_most: 1.0
    least_if_unknown: minimum_FWM
    reading: >-
      A negative GZ_D has no wind speed, since the boat capsizes before it floods. Below 90 deg FWM then takes its lower
      limit; from 90 deg it is 1, whatever GZ_D.
disagreements:
  GZ_D_above_greatest:
    about: GZ_D
    when: given(GZ_D) and GZ_D > GZ_at_most + 0.01
    then: unknown
    text: GZ_D is given as {GZ_D}, but no lever is above {GZ_at_most}
    remedy: Take GZ_D and GZ_max from the same curve, in metres.
  lever_beyond_vanishing:
    about: v_AW
    when: given(GZ_D) and GZ_D > 0 and phi_V0 + 2 < phi_DW < 90
    then: 0
    text: GZ_D is given as {GZ_D} at {phi_DW}, but the lever has vanished at {phi_V0}, so FWM takes its lower limit
    remedy: Take phi_V and GZ_D from the same curve.
examples:
  - {given: {phi_DC: none, phi_DH: 90 deg, GZ_D: -0.1 m}, expect: {FWM: 1}}
  - {given: {phi_DC: none, phi_DH: none}, expect: {FWM: 1}}
  - {given: {phi_DC: 89.99 deg, phi_DH: 120 deg, GZ_D: -0.0001 m}, expect: {FWM: 0.5}}
  - given: {phi_DC: none, phi_DH: 60 deg, GZ_D: 0.4 m, m: 2500 kg, A_S: 30 m^2, h_CE: 4.5 m, h_LP: 0.5 m}
    expect: {v_AW: 14.608, FWM: 0.8593}
  - {given: {phi_DW: 60 deg, GZ_D: 0.4 m, v_AW: 30 m/s}, expect: {FWM: 1}}
  - {given: {phi_DW: 60 deg, GZ_D: 0.4 m, v_AW: 3 m/s}, expect: {FWM: 0.5}}
  - {given: {phi_DW: 60 deg, GZ_D: 0 m, v_AW: 13.6 m/s}, expect: {FWM: 0.8}}
  - {given: {GZ_D: 0.5101, GZ_max: 0.5}, expect: {GZ_D_above_greatest: true, GZ_D: unknown}}
  - {given: {GZ_D: 0.51, GZ_max: 0.5}, expect: {GZ_D_above_greatest: false, GZ_D: 0.51}}
  - {given: {GZ_D: 0.0001, phi_DW: 89.99, phi_V0: 87.98}, expect: {lever_beyond_vanishing: true, FWM: 0.5}}
  - {given: {GZ_D: 0.3, phi_DW: 80, phi_V0: 78}, expect: {lever_beyond_vanishing: false}}
  - {given: {GZ_D: 0.3, phi_DW: 90, phi_V0: 78}, expect: {lever_beyond_vanishing: false, FWM: 1}}
  - {given: {GZ_at_most: 0.5, GZ_D: 0.510005}, expect: {GZ_D_above_greatest: true}}
  - {given: {GZ_D: 0.1, phi_V0: 70, phi_DW: 72.001}, expect: {lever_beyond_vanishing: true, v_AW: 0}}
  - {given: {GZ_D: 0, phi_V0: 70, phi_DW: 80}, expect: {lever_beyond_vanishing: false}}
