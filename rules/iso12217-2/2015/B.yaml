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
    reading: '"Less than about 60 deg" is taken as less than 60 deg. A larger estimate is not used: give the angle by B.2.'
examples:
  - {given: {hull_form: monohull, z_D: 1, y_D_centre: 1}, expect: {phi_immersion: 45}}
  - {given: {hull_form: monohull, z_D: 0.0001, y_D_centre: 0.0001}, expect: {phi_immersion: 45}}
  - {given: {hull_form: monohull, z_D: 1.732, y_D_centre: 1}, expect: {phi_immersion: 59.999}}
  - {given: {hull_form: monohull, z_D: 1.733, y_D_centre: 1}, expect: {phi_immersion: unknown}}
  - {given: {hull_form: catamaran, z_D: 1, y_D_centre: 1}, expect: {phi_immersion: unknown}}
  - {given: {z_D: 1, y_D_centre: 1, phi_D: 52}, expect: {phi_immersion: 52}}
  - {given: {hull_form: monohull, z_D: 1, y_D_centre: 0}, expect: {phi_immersion: unknown}}
