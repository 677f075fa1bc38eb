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
requirements:
  downflooding_angle_here:
    title: Downflooding angle
    all_of:
      - check: phi_D > phi_D_R
      - title: Downflooding angle of the larger openings
        when: given(phi_DA) and phi_DA <= phi_D_R
        check: phi_DA > phi_D_R
      - title: Downflooding angle of single openings
        when: given(openings) and Any(o.has_own_angle_check for o in openings)
        all_of:
          - {for_each: openings, when: has_own_angle_check, check: phi_immersion > phi_D_R}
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
