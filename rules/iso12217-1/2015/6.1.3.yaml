clause: "6.1.3"
title: Downflooding angle
summary: In categories A and B, the boat must heel well beyond its angle in the offset-load test before it floods.
kept_if_removed: [m_crew_step]
coefficients:
  downflooding_margin: {meaning: "Heel required beyond that of the offset-load test, Table 3", unit: deg, by: category, values: {A: 25, B: 15}}
  downflooding_angle_floor: {meaning: "Least required downflooding angle, Table 3", unit: deg, by: category, values: {A: 30, B: 25}}
quantities:
  phi_D_R:
    meaning: Required downflooding angle, after the simplified offset-load test
    unit: deg
    or_none: true
    first_of:
      - {when: "not exists(Max(offset_lc1.phi_C, offset_lc2.phi_C))", then: none}
      - otherwise: Max(offset_lc1.phi_C, offset_lc2.phi_C, phi_O_logged) + downflooding_margin
    at_least: downflooding_angle_floor
    reading: The heel is the greater of those in LC1 and LC2, and no less than a log of the full method shows.
  phi_O_logged:
    meaning: Greatest heel logged with no more than the whole crew aboard; 0 without a log
    unit: deg
    first_of:
      - {when: given(offset_tests) and Count(offset_tests) > 0, then: Max(t.phi_O_within_crew for t in offset_tests)}
      - otherwise: 0
  phi_O_within_crew:
    for_each: offset_tests
    meaning: Greatest heel in this run with no more than the whole crew aboard
    unit: deg
    first_of:
      - when: Any(s.mass <= crew_limit * test_mass_per_person for s in steps)
        then: Max(s.heel for s in steps if s.mass <= crew_limit * test_mass_per_person)
      - otherwise: 0
    reading: Each person counts at the full test weight, since the lesser one is not for categories A and B.
  m_crew_step:
    for_each: offset_tests
    meaning: Mass of the first step with the whole crew aboard; none if the run stops short of that
    unit: kg
    or_none: true
    formula: Min(s.mass for s in steps if s.mass >= m_whole_crew)
  phi_O_run:
    for_each: offset_tests
    meaning: Greatest heel in the steps that the boat bore, up to the whole crew
    unit: deg
    first_of:
      - {when: Any(s.borne for s in steps), then: Max(s.heel for s in steps if s.borne and s.mass <= m_crew_step)}
      - otherwise: phi_O_R
    reading: The test ends once the weights stand for the crew limit, so steps beyond that do not count.
  phi_D_R_full:
    meaning: Required downflooding angle, after the full offset-load test
    unit: deg
    first_of:
      - {when: Count(offset_tests) > 0, then: Max(t.phi_O_run for t in offset_tests) + downflooding_margin}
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
disagreements:
  test_heels_further:
    when: phi_O_logged / 1.3 > Max(offset_lc1.phi_C, offset_lc2.phi_C)
    text: the test weights heel the boat to {phi_O_logged}, much further than the curves of LC1 and LC2 say
    remedy: The heel from the test is used. Check the curves and B_C.
examples:
  - {given: {offset_lc1.phi_C: 8, offset_lc2.phi_C: 9}, expect: {phi_D_R: 34}}
  - {given: {phi_C: 4}, expect: {phi_D_R: 30}}
  - {at: {category: B}, given: {phi_C: 12}, expect: {phi_D_R: 27}}
  - {at: {category: B}, given: {phi_C: 9}, expect: {phi_D_R: 25}}
  - {given: {phi_C: none}, expect: {phi_D_R: none}}
  - given:
      crew_limit: 6
      offset_tests:
        - steps: [{mass: 490, heel: 11, borne: true}, {mass: 588, heel: 19, borne: false}]
        - steps: [{mass: 588, heel: 9, borne: true}]
    expect: {phi_D_R_full: 36}
  - title: Tested for twelve, and offered for six
    given: &twelve
      crew_limit: 6
      phi_C: 5.5
      offset_tests: [{steps: [{mass: 588, heel: 6, borne: true}, {mass: 1176, heel: 12.5, borne: true}]}]
    expect: {phi_D_R_full: 31, phi_D_R: 31}
  - {given: {<<: *twelve, crew_limit: 7}, expect: {phi_D_R_full: 37.5, phi_D_R: 31}}
  - {given: {<<: *twelve, crew_limit: 5}, expect: {phi_D_R_full: 31, phi_D_R: 30.5}}
  - {given: {phi_C: 5, phi_O_logged: 6.501}, expect: {test_heels_further: true}}
  - {given: {phi_C: 5, phi_O_logged: 6.5}, expect: {test_heels_further: false}}
  - {given: &heeled {phi_C: 9, phi_DA: 34.01, offset_simplified: true, offset_full: false}, expect: {downflooding_angle: pass}}
  - {given: {<<: *heeled, loaded_arrival.phi_DA: 34}, expect: {downflooding_angle: fail}}
  - {given: {<<: *heeled, offset_simplified: false, offset_full: true, phi_D_R_full: 36}, expect: {downflooding_angle: fail}}
  - {given: {phi_DA: 30}, expect: {downflooding_angle: fail}}
  - {given: {offset_tests: []}, expect: {phi_O_logged: 0}}
  - given: {crew_limit: 4, offset_tests: [{steps: [{mass: 392.1, heel: 10}]}]}
    expect: {offset_tests.phi_O_within_crew: 0}
  - given: {crew_limit: 4, offset_tests: [{steps: [{mass: 392, heel: 10}]}]}
    expect: {offset_tests.phi_O_within_crew: 10}
