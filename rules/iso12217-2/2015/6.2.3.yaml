clause: "6.2.3"
title: Downflooding angle
summary: The boat must heel far enough before any opening takes water.
coefficients:
  phi_D_R:
    meaning: Required downflooding angle, Table 3
    unit: deg
    by: category
    values: {A: 40, B: 40, C: 35, D: 30}
quantities:
  has_own_angle_check:
    for_each: openings
    meaning: The opening's angle is given, or it claims an exclusion, and no exclusion holds
    type: truth
    formula: (has_angle or exclusion != 'none') and not needs_no_angle
  has_steep_opening:
    meaning: phi_D is not given, and an opening lies beyond the range of formula B.1
    type: truth
    formula: not given(phi_D) and given(openings) and Any(o.exclusion == 'none' and o.is_beyond_estimate for o in openings)
  phi_D_at_least:
    meaning: Heel that the boat is known to reach before any downflooding opening immerses
    unit: deg
    or_none: true
    first_of:
      - when: has_steep_opening
        then: Min(phi_D_at_most, Min(o.phi_immersion_at_least for o in openings if o.exclusion == 'none'))
      - otherwise: phi_D
    reading: An opening beyond the range of formula B.1 leaves phi_D unknown, but still bounds it.
requirements:
  downflooding_angle_here:
    title: Downflooding angle
    all_of:
      - {when: not has_steep_opening, check: phi_D > phi_D_R}
      - title: Downflooding angle of the larger openings
        when: given(phi_DA) and phi_DA <= phi_D_R
        check: phi_DA > phi_D_R
      - title: Downflooding angle of single openings
        when: given(openings) and Any(o.has_own_angle_check for o in openings)
        all_of:
          - {for_each: openings, when: has_own_angle_check, check: phi_immersion_at_least > phi_D_R}
      - {title: Downflooding angle with an opening beyond B.3, when: has_steep_opening, check: phi_D_at_least > phi_D_R}
    reading: The openings behind phi_DA are downflooding openings, so a low phi_DA fails the clause whatever phi_D is given.
  downflooding_angle:
    title: Downflooding angle
    in_conditions: assessed
    use: downflooding_angle_here
examples:
  - {given: {phi_D: 40, asymmetric_ballast: false}, expect: {downflooding_angle: fail}}
  - {given: {phi_D: 40.01, asymmetric_ballast: false}, expect: {downflooding_angle: pass}}
  - {given: {phi_D: 40.01}, expect: {downflooding_angle: unknown}}
  - title: A claimed exclusion that does not hold
    given: {phi_D: 60, openings: [{exclusion: outboard_well, tightness_degree: 2, h_D: 0.05, phi_D: 10}]}
    expect: {downflooding_angle_here: fail}
  - {at: {category: A}, expect: {phi_D_R: 40}}
  - {at: {category: B}, expect: {phi_D_R: 40}}
  - {at: {category: C}, expect: {phi_D_R: 35}}
  - {at: {category: D}, expect: {phi_D_R: 30}}
  - title: An opening beyond the range of B.3 is no obstacle
    given: {hull_form: monohull, openings: [{z_D: 1, y_D_centre: 0.3}, {z_D: 1, y_D_centre: 1}]}
    expect: {phi_D: unknown, phi_D_at_least: 45, downflooding_angle_here: pass}
  - given: {hull_form: monohull, phi_DH: 40, openings: [{z_D: 1, y_D_centre: 0.3}]}
    expect: {phi_D_at_least: 40, downflooding_angle_here: fail}
  - {given: {hull_form: monohull, openings: [{z_D: 1, y_D_centre: 0.3}, {name: vent}]}, expect: {downflooding_angle_here: unknown}}
