clause: "B"
title: Downflooding angle of an opening
summary: Each opening's angle is given from a calculation by B.2, or estimated from its position by B.3.
for_each: [openings, condition]
inputs:
  phi_D:
    clause: B.2
    meaning: Heel at which this opening immerses
    unit: deg
    range: [0, 180]
    or_none: true
  z_D: {clause: B.3, meaning: Height of the opening above the waterline, unit: m, range: [0, 15]}
  y_D_centre: {clause: B.3, for_each: openings, meaning: "Distance of the opening from the centreline, y'_D", unit: m, range: [0, 25]}
coefficients:
  approximate_angle_limit: {clause: B.3, meaning: Angle below which the estimate may be used, value: 60, unit: deg}
quantities:
  has_angle: {meaning: The file gives this opening's angle or position, type: truth, formula: given(phi_D) or given(z_D)}
  phi_D_approximate: {clause: B.3, meaning: Estimated downflooding angle, unit: deg, equation: B.1, formula: atan(z_D / y_D_centre)}
  phi_immersion:
    clause: B.1
    meaning: Downflooding angle of this opening
    unit: deg
    or_none: true
    first_of:
      - {when: given(phi_D) or not given(z_D), then: phi_D}
      - otherwise:
          least_of:
            - method: B.3
              only_if: not is_multihull and y_D_centre > 0 and phi_D_approximate < approximate_angle_limit
              then: phi_D_approximate
    reading: >-
      "Less than about 60 deg" is taken as less than 60 deg. A larger estimate shows only that the angle is no less than
      that: where its value matters, give it by B.2. An angle by B.2 governs an estimate.
  is_beyond_estimate:
    clause: B.3
    meaning: The file gives only this opening's position, and that lies beyond the range of formula B.1
    type: truth
    formula: >-
      given(z_D) and not given(phi_D) and not is_multihull
      and (phi_D_approximate >= approximate_angle_limit or (y_D_centre == 0 and z_D > 0))
  phi_immersion_at_least:
    clause: B.3
    meaning: Angle that this opening is known to reach before it immerses
    unit: deg
    or_none: true
    first_of:
      - {when: is_beyond_estimate, then: approximate_angle_limit}
      - otherwise: phi_immersion
  z_D_at_most:
    clause: B.3
    meaning: Greatest height that h_D allows this opening in a lighter condition
    unit: m
    formula: h_D + 0.05 + (m_LDC - m) / (water_density * 0.3 * L_H * B_H)
    reading: The waterplane of a monohull is taken as at least 0.3 L_H B_H, and 0.05 m allows for trim and rounding.
  y_D_outboard:
    clause: B.3
    for_each: openings
    meaning: Distance from the centreline that the file shows for an opening near the side; unknown for any other
    unit: m
    greatest_of:
      - {method: as given, only_if: y_D_centre >= 0.35 * B_H, then: y_D_centre}
      - {method: amidships, only_if: not given(y_D_centre) and is_in_side_amidships, then: 0.35 * B_H}
  is_in_side_amidships:
    clause: B.3
    for_each: openings
    meaning: The opening is in the periphery, where the hull has most of its beam
    type: truth
    formula: in_periphery and (x_D >= 0.3 * L_H or 0.3 * L_H <= x_D_bow <= 0.8 * L_H)
  phi_immersion_at_most:
    clause: B.3
    meaning: Heel by which an opening near the side of a decked monohull is under water; none if the file does not show it
    unit: deg
    or_none: true
    least_of:
      - {method: not known, then: none}
      - {method: periphery, only_if: fully_enclosed and not is_multihull and in_periphery, then: 180}
      - {method: position, only_if: fully_enclosed and not is_multihull, then: 2 * atan(z_D_at_most / y_D_outboard) + 5}
    reading: >-
      Formula B.1 errs on the low side, since a hull rises as it heels. Twice its angle is allowed, and 5 deg more. A light
      open boat may rise further still, so it is not tested.
disagreements:
  opening_is_lower_than_z_D:
    for_each: openings
    clause: B.3
    about: phi_D_approximate
    when: given(z_D) and not given(phi_D) and z_D > z_D_at_most
    at_most: atan(h_D / y_D_centre)
    text: z_D is {z_D}, but at the maximum load the same opening is only {h_D} above the water, so that is used
    remedy: Measure both from the waterline, to the point at which water comes in.
examples:
  - {given: {hull_form: monohull, z_D: 1, y_D_centre: 1}, expect: {phi_immersion: 45}}
  - {given: {hull_form: monohull, z_D: 0.0001, y_D_centre: 0.0001}, expect: {phi_immersion: 45}}
  - {given: {hull_form: monohull, z_D: 1.732, y_D_centre: 1}, expect: {phi_immersion: 59.999}}
  - {given: {hull_form: monohull, z_D: 1.733, y_D_centre: 1}, expect: {phi_immersion: unknown}}
  - {given: {hull_form: catamaran, z_D: 1, y_D_centre: 1}, expect: {phi_immersion: unknown}}
  - {given: {z_D: 1, y_D_centre: 1, phi_D: 52}, expect: {phi_immersion: 52}}
  - {given: {hull_form: monohull, z_D: 1, y_D_centre: 0}, expect: {phi_immersion: unknown}}
  - {given: {hull_form: monohull, z_D: 1.733, y_D_centre: 1}, expect: {is_beyond_estimate: true, phi_immersion_at_least: 60}}
  - {given: {hull_form: monohull, z_D: 0.0001, y_D_centre: 0}, expect: {phi_immersion_at_least: 60}}
  - {given: {hull_form: monohull, z_D: 1.732, y_D_centre: 1}, expect: {phi_immersion_at_least: 59.999}}
  - {given: {hull_form: catamaran, z_D: 2, y_D_centre: 1}, expect: {phi_immersion_at_least: unknown}}
  - given: &lighter {L_H: 10, B_H: 4, m: 4000, maximum_load.m: 5230, h_D: 1, y_D_centre: 1, z_D: 1.1501}
    expect: {z_D_at_most: 1.15, opening_is_lower_than_z_D: true, phi_D_approximate: 45}
  - {given: {<<: *lighter, z_D: 1.15}, expect: {opening_is_lower_than_z_D: false, phi_D_approximate: 48.991}}
  - given: &side {hull_form: monohull, fully_enclosed: true, L_H: 10, B_H: 4, z_D_at_most: 1.4, y_D_centre: 1.4}
    expect: {y_D_outboard: 1.4, phi_immersion_at_most: 95}
  - {given: {<<: *side, y_D_centre: 1.399}, expect: {phi_immersion_at_most: none}}
  - {given: {L_H: 10, B_H: 4, in_periphery: true, x_D: 3}, expect: {y_D_outboard: 1.4}}
  - {given: {L_H: 10, in_periphery: true, x_D: 2.999, x_D_bow: 2.999}, expect: {is_in_side_amidships: false}}
  - {given: {L_H: 10, in_periphery: true, x_D: 2, x_D_bow: 3}, expect: {is_in_side_amidships: true}}
  - {given: {L_H: 10, in_periphery: true, x_D: 2, x_D_bow: 8}, expect: {is_in_side_amidships: true}}
  - {given: {L_H: 10, in_periphery: true, x_D: 1.999, x_D_bow: 8.001}, expect: {is_in_side_amidships: false}}
  - {given: {hull_form: monohull, fully_enclosed: true, in_periphery: true}, expect: {phi_immersion_at_most: 180}}
