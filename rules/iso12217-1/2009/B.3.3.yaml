clause: B.3.3
title: Offset-load test, full method
summary: Test weights are added step by step, afloat or by calculation. The mass that the boat bears gives its crew limit.
for_each: offset_tests
lists:
  offset_tests: {meaning: "Runs of the full method: one with the weights placed for most heel and one for least freeboard, on each side tested"}
  steps: {meaning: The readings of the run, within: offset_tests}
inputs:
  placed_for: {meaning: What the placing of the weights makes worst, choices: [heel, freeboard]}
  sudden_loss_at:
    meaning: Mass of test weights at which the heel suddenly grew; none if it never did
    unit: kg
    range: [0, 30000]
    or_none: true
  mass: {for_each: steps, meaning: Total mass of the test weights aboard, unit: kg, range: [0, 30000]}
  heel: {for_each: steps, meaning: Angle of heel, unit: deg, range: [0, 90]}
  h_F: {for_each: steps, meaning: Least freeboard margin before downflooding, unit: m, range: [-5, 15]}
  downflooding_obvious:
    for_each: boat
    meaning: Wherever the freeboard margin runs out in the test, the crew would plainly see the water come in
    in: claims
    type: truth
    default: false
coefficients:
  test_mass_per_person: {meaning: Test weight for each person, value: 98, unit: kg}
  test_mass_if_obvious: {meaning: Test weight for each person where obvious downflooding ends the test, value: 85, unit: kg}
quantities:
  m_heel_limit:
    meaning: Least mass at which the heel was too great, or stability was lost
    unit: kg
    or_none: true
    formula: Min(sudden_loss_at, Min(s.mass for s in steps if s.heel >= phi_O_R))
    reading: Item f) is strict, unlike 6.2.3, so a reading on a limit does not count. This is the safer reading.
  m_freeboard_limit:
    meaning: Least mass at which the freeboard margin was too small
    unit: kg
    or_none: true
    formula: Min(s.mass for s in steps if s.h_F <= h_F_R)
  borne:
    for_each: steps
    meaning: The step comes before any that breaks a limit
    type: truth
    formula: mass < Min(m_heel_limit, m_freeboard_limit)
  m_borne:
    meaning: Greatest mass of test weights that the boat bore
    unit: kg
    first_of:
      - {when: Any(s.borne for s in steps), then: Max(s.mass for s in steps if s.borne)}
      - otherwise: 0
    reading: The log is taken as the whole test, and nothing is read between its steps.
  limited_by_freeboard:
    meaning: Downflooding is what limits this run
    type: truth
    formula: m_freeboard_limit < m_heel_limit or (placed_for == 'freeboard' and not exists(m_heel_limit))
    reading: A run for most heel that ends with no limit broken has not shown what limits it, and takes 98 kg.
  m_per_person:
    meaning: Mass of test weights that stands for one person
    unit: kg
    first_of:
      - {when: downflooding_obvious and limited_by_freeboard, then: test_mass_if_obvious}
      - otherwise: test_mass_per_person
  persons_borne: {meaning: Crew limit by this run, formula: floor(m_borne / m_per_person)}
  crew_limit_by_test:
    for_each: boat
    meaning: Crew limit by the full method
    first_of:
      - when: Any(t.placed_for == 'heel' for t in offset_tests) and Any(t.placed_for == 'freeboard' for t in offset_tests)
        then: Min(t.persons_borne for t in offset_tests)
      - otherwise: 0
    reading: A log that lacks a run for most heel, or one for least freeboard, proves no crew.
  m_whole_crew: {meaning: Mass of test weights that stands for the whole crew, unit: kg, formula: crew_limit * m_per_person}
  offset_test_failed:
    for_each: boat
    meaning: The log shows a limit broken with no more than the whole crew aboard
    type: truth
    formula: given(offset_tests) and Any(Min(t.m_heel_limit, t.m_freeboard_limit) <= t.m_whole_crew for t in offset_tests)
    reading: >-
      The full method is the more exact, so its failure is final. A log that only stops short of the whole crew leaves the
      simplified method open.
  phi_floods_in_test:
    for_each: boat
    meaning: Least heel at which the file says that water comes in, in any condition
    unit: deg
    or_none: true
    formula: Min(offset_lc1.phi_floods_loaded, offset_lc2.phi_floods_loaded)
  h_F_step_most:
    for_each: steps
    meaning: Greatest freeboard margin at this heel that the downflooding angle leaves
    unit: m
    or_none: true
    first_of:
      - {when: not exists(phi_floods_in_test), then: none}
      - {when: phi_floods_in_test - heel >= 45, then: none}
      - otherwise: B_H * tan(Max(phi_floods_in_test - heel, 0))
requirements:
  offset_full:
    clause: "6.2.3"
    title: Crew limit from the test weights
    check: crew_limit_by_test >= crew_limit
disagreements:
  step_floods_sooner:
    for_each: steps
    about: h_F
    when: h_F > 0 and h_F_step_most == 0
    at_most: 0
    text: the test weights heel the boat to {heel} and it floods at {phi_floods_in_test}, which leaves no freeboard margin
    remedy: Mend the step's h_F or the downflooding angle.
  step_margin_too_great_for_angle:
    for_each: steps
    about: h_F
    when: h_F > h_F_step_most > 0
    then: unknown
    text: >-
      the test weights heel the boat to {heel} and it floods at {phi_floods_in_test}, which leaves a freeboard margin of
      {h_F_step_most} at most
    remedy: Mend the step's h_F or the downflooding angle.
  heel_falls_with_load:
    for_each: steps
    about: heel
    when: Any(s.mass < mass and s.heel > heel + 3 for s in steps)
    then: unknown
    text: with {mass} aboard the boat heels {heel}, well under its heel at a lighter step
    remedy: Check the log. Each step gives the total mass aboard, and the heel from upright.
    reading: Three degrees allow for weights that were moved between the steps.
  margin_grows_with_load:
    for_each: steps
    about: h_F
    when: Any(s.mass < mass and s.h_F < h_F - 0.1 for s in steps)
    then: unknown
    text: with {mass} aboard the freeboard margin is {h_F}, well above that at a lighter step
    remedy: Check the log. Measure each step to the opening that is nearest the water.
    reading: A tenth of a metre allows for a change of trim between the steps.
  offset_test_outranks_calculation:
    when: offset_test_failed and offset_simplified
    text: the log of the full method breaks a limit that the simplified method meets, and the full method governs
    remedy: Check the curves against the test, or lower the crew limit.
examples:
  - title: The heel reaches its limit at 686 kg
    given:
      <<: &limits {phi_O_R: 20, h_F_R: 0.2}
      sudden_loss_at: none
      placed_for: heel
      downflooding_obvious: true
      offset_tests:
        - steps: [{mass: 490, heel: 15, h_F: 0.3}, {mass: 588, heel: 19.99, h_F: 0.21}, {mass: 686, heel: 20, h_F: 0.2}]
    expect: {m_heel_limit: 686, m_freeboard_limit: 686, m_borne: 588, m_per_person: 98, persons_borne: 6, crew_limit_by_test: 0}
  - title: The gunwale comes too low first
    given: &gunwale
      <<: *limits
      crew_limit: 6
      sudden_loss_at: none
      offset_tests:
        - {placed_for: heel, steps: [{mass: 510, heel: 15, h_F: 0.25}, {mass: 595, heel: 18, h_F: 0.19}]}
        - {placed_for: freeboard, steps: [{mass: 510, heel: 12, h_F: 0.21}]}
    expect: {crew_limit_by_test: 5, offset_full: fail}
  - {given: {<<: *gunwale, downflooding_obvious: true}, expect: {m_per_person: 85, crew_limit_by_test: 6, offset_full: pass}}
  - {given: {<<: *gunwale, sudden_loss_at: 510}, expect: {m_borne: 0, crew_limit_by_test: 0}}
  - given: &step {B_H: 4, phi_D: 16.3, offset_tests: [{steps: [{heel: 5, h_F: 0.8}]}]}
    expect: {step_margin_too_great_for_angle: true, steps.h_F_step_most: 0.79928, steps.h_F: unknown}
  - {given: {<<: *step, phi_D: 16.4}, expect: {step_margin_too_great_for_angle: false, steps.h_F: 0.8}}
  - {given: {<<: *step, phi_D: 4}, expect: {step_floods_sooner: true, steps.h_F: 0}}
  - {given: {<<: *step, phi_D: 50}, expect: {steps.h_F_step_most: none}}
  - title: Stability is lost with the sixth person aboard
    given: &lost {crew_limit: 6, offset_simplified: true, offset_tests: [{m_heel_limit: 588, m_freeboard_limit: none}]}
    expect: {offset_test_failed: true, offset_test_outranks_calculation: true}
  - given: {<<: *lost, offset_tests: [{m_heel_limit: 589, m_freeboard_limit: none}]}
    expect: {offset_test_failed: false, offset_test_outranks_calculation: false}
  - given: {offset_tests: [{steps: [{mass: 500, heel: 4.99, h_F: 0.6001}, {mass: 300, heel: 8, h_F: 0.5}]}]}
    expect: {heel_falls_with_load: true, margin_grows_with_load: true, steps.heel: unknown, steps.h_F: unknown}
  - given: {offset_tests: [{steps: [{mass: 500, heel: 5, h_F: 0.6}, {mass: 300, heel: 8, h_F: 0.5}]}]}
    expect: {heel_falls_with_load: false, margin_grows_with_load: false}
  - {given: {<<: *step, phi_D: 49.99}, expect: {steps.h_F_step_most: 3.99860}}
  - {given: {offset_tests: [{steps: [{h_F: 0.0005, h_F_step_most: 0}]}]}, expect: {step_floods_sooner: true}}
  - {given: {offset_tests: [{steps: [{h_F: 0, h_F_step_most: 0}]}]}, expect: {step_floods_sooner: false}}
  - given: {offset_tests: [{steps: [{h_F: 0.8, h_F_step_most: 0.0005}]}]}
    expect: {step_margin_too_great_for_angle: true}
  - {given: {offset_tests: [{steps: [{h_F: 0.8, h_F_step_most: 0}]}]}, expect: {step_margin_too_great_for_angle: false}}
  - given: {offset_tests: [{steps: [{mass: 500, heel: 4.999}, {mass: 300, heel: 8}]}]}
    expect: {heel_falls_with_load: true}
