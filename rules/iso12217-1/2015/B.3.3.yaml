clause: B.3.3
based_on: {rules: "iso12217-1:2009", clause: B.3.3}
coefficients:
  test_mass_if_obvious: {evidence: inferred, source: Carried over from the 2009 amendment. Worksheet 5b leaves the figure blank.}
quantities:
  m_heel_limit: {reading: "A reading on a limit does not count, as on the summary sheet."}
  m_freeboard_limit: {formula: Min(s.mass for s in steps if s.h_F <= h_F_required)}
  m_per_person:
    first_of:
      - {when: downflooding_obvious and category == 'D' and limited_by_freeboard, then: test_mass_if_obvious}
      - otherwise: test_mass_per_person
    evidence: inferred
    source: >-
      Worksheet 5b has 98 kg for each person, and another mass for category D only. So the 85 kg of 2009 is kept to that
      category, which is the safer reading.
  persons_borne:
    evidence: inferred
    source: Worksheet 5b turns the mass into a crew limit without saying how. This is the way of the 2009 amendment.
  heels_more_than_curve:
    for_each: offset_tests
    meaning: By the loaded arrival curve, the weights could not heel the boat so far even from twice as far out as its side
    type: truth
    formula: Any(s.heel > 5 and m_LA * at(loaded_arrival.gz_curve, s.heel - 1) > s.mass * B_H for s in steps)
    reading: The doubled lever allows for weights that stand high up. Small angles are left out, since the boat may list.
  GM_T_loaded:
    for_each: boat
    meaning: Least GM_T that the file gives for the loaded boat; none if it gives none
    unit: m
    or_none: true
    least_of:
      - {method: not given, then: none}
      - {method: maximum load, then: maximum_load.GM_T}
      - {method: LC1, then: offset_lc1.GM_T}
      - {method: LC2, then: offset_lc2.GM_T}
      - {method: loaded arrival, then: loaded_arrival.GM_T}
disagreements:
  step_above_lowest_opening:
    for_each: steps
    about: h_F
    when: h_F > h_D_lowest + trim_allowance and mass >= crew_limit * person_mass
    then: unknown
    text: the freeboard margin with the boat loaded and heeled is more than the lowest opening has upright, {h_D_lowest}
    remedy: Measure h_F to the opening that is nearest the water.
  step_beyond_vanishing_angle:
    for_each: steps
    about: h_F
    when: heel > maximum_load.phi_V0 + 2 and mass >= crew_limit * person_mass
    then: unknown
    text: the loaded boat is said to rest at {heel}, but it has no righting moment left at that heel
    remedy: Check the log, and phi_V or the curve at the maximum load.
    reading: Two degrees allow for rounding. The step loses its freeboard margin, and so proves nothing.
  curve_stiffer_than_offset_test:
    about: GZ
    when: condition == 'loaded_arrival' and Any(t.heels_more_than_curve for t in offset_tests)
    then: unknown
    text: the test weights heel the boat much further than its curve allows
    remedy: Check the curve, and the centre of gravity that it rests on.
  log_of_a_boat_that_lolls:
    for_each: boat
    about: crew_limit_by_test
    when: not is_multihull and GM_T_loaded < -0.05 and Count(offset_tests) > 0
    then: unknown
    text: with a GM_T of {GM_T_loaded} the loaded boat falls over to one side by itself, so the log of its heel from upright proves nothing
    remedy: Check GM_T, and that the log is of the boat as it is loaded.
    reading: Down to -0.05 m is passed over, since a hull may loll slightly until its chine touches the water.
examples:
  - at: {category: D}
    given: &gunwale
      phi_O_R: 20
      h_F_R: 0.2
      crew_limit: 6
      sudden_loss_at: none
      downflooding_obvious: true
      offset_tests:
        - {placed_for: heel, steps: [{mass: 510, heel: 15, h_F: 0.25}, {mass: 595, heel: 18, h_F: 0.2}]}
        - {placed_for: freeboard, steps: [{mass: 510, heel: 12, h_F: 0.21}]}
    expect: {m_per_person: 85, crew_limit_by_test: 6, offset_full: pass}
  - {at: {category: C}, given: *gunwale, expect: {m_per_person: 98, crew_limit_by_test: 5, offset_full: fail}}
  - {at: {category: D}, given: {<<: *gunwale, downflooding_obvious: false}, expect: {crew_limit_by_test: 5}}
  - {given: {<<: *gunwale, sudden_loss_at: 510}, expect: {m_borne: 0}}
  - {given: {offset_tests: [{placed_for: heel, persons_borne: 6}]}, expect: {crew_limit_by_test: 0}}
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
  - given: &low {L_H: 10, crew_limit: 4, openings: [{h_D: 0.5}], offset_tests: [{steps: [{mass: 300, h_F: 0.601}]}]}
    expect: {step_above_lowest_opening: true, steps.h_F: unknown}
  - {given: {<<: *low, offset_tests: [{steps: [{mass: 300, h_F: 0.6}]}]}, expect: {step_above_lowest_opening: false}}
  - {given: {<<: *low, offset_tests: [{steps: [{mass: 299, h_F: 0.7}]}]}, expect: {step_above_lowest_opening: false}}
  - at: {condition: loaded_arrival}
    given: &stiff {m: 8000, B_H: 4, gz_curve: {0: 0, 20: 0.5}, offset_tests: [{steps: [{mass: 499, heel: 11}]}]}
    expect: {curve_stiffer_than_offset_test: true, GZ: unknown}
  - at: {condition: loaded_arrival}
    given: {<<: *stiff, offset_tests: [{steps: [{mass: 500, heel: 11}]}]}
    expect: {curve_stiffer_than_offset_test: false}
  - given: {offset_tests: [{steps: [{mass: 500, heel: 4.99, h_F: 0.6001}, {mass: 300, heel: 8, h_F: 0.5}]}]}
    expect: {heel_falls_with_load: true, margin_grows_with_load: true, steps.heel: unknown, steps.h_F: unknown}
  - given: {offset_tests: [{steps: [{mass: 500, heel: 5, h_F: 0.6}, {mass: 300, heel: 8, h_F: 0.5}]}]}
    expect: {heel_falls_with_load: false, margin_grows_with_load: false}
  - given: {m_LA: 10000, B_H: 2, gz_curve: {0: 0, 20: 0.4}, offset_tests: [{steps: [{mass: 100, heel: 5.001}]}]}
    expect: {offset_tests.heels_more_than_curve: true}
  - given: {m_LA: 10000, B_H: 2, gz_curve: {0: 0, 20: 0.4}, offset_tests: [{steps: [{mass: 100, heel: 5}]}]}
    expect: {offset_tests.heels_more_than_curve: false}
  - given: {m_LA: 10000, B_H: 2, gz_curve: {0: 0, 20: 0.4}, offset_tests: [{steps: [{mass: 499.99, heel: 6}]}]}
    expect: {offset_tests.heels_more_than_curve: true}
  - given: {m_LA: 10000, B_H: 2, gz_curve: {0: 0, 20: 0.4}, offset_tests: [{steps: [{mass: 500, heel: 6}]}]}
    expect: {offset_tests.heels_more_than_curve: false}
  - {given: {B_H: 4, phi_D: 49.99, offset_tests: [{steps: [{heel: 5}]}]}, expect: {steps.h_F_step_most: 3.99860}}
  - {given: {offset_tests: [{steps: [{h_F: 0.0005, h_F_step_most: 0}]}]}, expect: {step_floods_sooner: true}}
  - {given: {offset_tests: [{steps: [{h_F: 0, h_F_step_most: 0}]}]}, expect: {step_floods_sooner: false}}
  - given: {offset_tests: [{steps: [{h_F: 0.8, h_F_step_most: 0.0005}]}]}
    expect: {step_margin_too_great_for_angle: true}
  - given: {offset_tests: [{steps: [{mass: 500, heel: 4.999}, {mass: 300, heel: 8}]}]}
    expect: {heel_falls_with_load: true}
  - given: &over {crew_limit: 4, maximum_load.phi_V0: 12, steps.mass: 300, steps.h_F: 0.2, steps.heel: 14.001}
    expect: {step_beyond_vanishing_angle: true, steps.h_F: unknown}
  - {given: {<<: *over, steps.heel: 14}, expect: {step_beyond_vanishing_angle: false}}
  - {given: {<<: *over, steps.mass: 299.9}, expect: {step_beyond_vanishing_angle: false}}
  - given: &loll {hull_form: monohull, GM_T: -0.05001, offset_tests: [{steps: [{mass: 300, heel: 8}]}]}
    expect: {log_of_a_boat_that_lolls: true, crew_limit_by_test: unknown}
  - {given: {<<: *loll, GM_T: -0.05}, expect: {log_of_a_boat_that_lolls: false}}
  - {given: {<<: *loll, hull_form: trimaran}, expect: {log_of_a_boat_that_lolls: false}}
  - {given: {<<: *loll, offset_tests: []}, expect: {log_of_a_boat_that_lolls: false}}
