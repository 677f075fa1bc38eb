clause: "6.1.3"
title: Downflooding angle
summary: In categories A and B, the boat must heel well beyond its angle in the offset-load test before it floods.
coefficients:
  downflooding_margin: {meaning: "Heel required beyond that of the offset-load test, Table 3", unit: deg, by: category, values: {A: 25, B: 15}}
  downflooding_angle_floor: {meaning: "Least required downflooding angle, Table 3", unit: deg, by: category, values: {A: 30, B: 25}}
quantities:
  phi_D_R:
    meaning: Required downflooding angle, after the simplified offset-load test
    unit: deg
    or_none: true
    first_of:
      - {when: "Max(offset_lc1.phi_C, offset_lc2.phi_C) == none", then: none}
      - otherwise: Max(offset_lc1.phi_C, offset_lc2.phi_C) + downflooding_margin
    at_least: downflooding_angle_floor
    reading: The heel is the greater of those in LC1 and LC2.
  phi_O_run:
    for_each: offset_tests
    meaning: Greatest heel in the steps that the boat bore
    unit: deg
    first_of:
      - {when: Any(s.borne for s in steps), then: Max(s.heel for s in steps if s.borne)}
      - otherwise: phi_O_R
  phi_D_R_full:
    meaning: Required downflooding angle, after the full offset-load test
    unit: deg
    first_of:
      - {when: Any(true for t in offset_tests), then: Max(t.phi_O_run for t in offset_tests) + downflooding_margin}
      - otherwise: phi_O_R + downflooding_margin
    at_least: downflooding_angle_floor
requirements:
  downflooding_angle:
    title: Downflooding angle
    all_of:
      - {title: Least downflooding angle, in_conditions: assessed, check: phi_DA > downflooding_angle_floor}
      - any_of:
          - method: simplified
            all_of:
              - {in_conditions: assessed, check: phi_DA > phi_D_R}
              - {title: &same Offset-load test met by this method, check: offset_simplified}
          - method: full
            all_of:
              - {in_conditions: assessed, check: phi_DA > phi_D_R_full}
              - {title: *same, check: offset_full}
    reading: Strictly greater, as on the summary sheet. The heel must come from a method by which the boat meets 6.2.
examples:
  - {given: {offset_lc1.phi_C: 8, offset_lc2.phi_C: 9}, expect: {phi_D_R: 34}}
  - {given: {phi_C: 4}, expect: {phi_D_R: 30}}
  - {at: {category: B}, given: {phi_C: 12}, expect: {phi_D_R: 27}}
  - {at: {category: B}, given: {phi_C: 9}, expect: {phi_D_R: 25}}
  - {given: {phi_C: none}, expect: {phi_D_R: none}}
  - given: {offset_tests: [{steps: [{heel: 11, borne: true}, {heel: 19, borne: false}]}, {steps: [{heel: 9, borne: true}]}]}
    expect: {phi_D_R_full: 36}
  - {given: &heeled {phi_C: 9, phi_DA: 34.01, offset_simplified: true, offset_full: false}, expect: {downflooding_angle: pass}}
  - {given: {<<: *heeled, loaded_arrival.phi_DA: 34}, expect: {downflooding_angle: fail}}
  - {given: {<<: *heeled, offset_simplified: false, offset_full: true, phi_D_R_full: 36}, expect: {downflooding_angle: fail}}
  - {given: {phi_DA: 30}, expect: {downflooding_angle: fail}}
