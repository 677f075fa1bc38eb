clause: "6.10"
title: Capsize recovery
summary: The crew must be able to right the capsized boat, which must then float with them aboard.
inputs:
  capsize_test_prepared:
    <<: &observed {in: capsize_test, type: truth}
    key: prepared
    clause: "6.10.3"
    meaning: The test was made in calm water, in the light craft condition, with sails set and boards down
  time_afloat_capsized:
    <<: &timed {in: capsize_test, unit: min, range: [0, 1000]}
    clause: "6.10.6"
    meaning: How long the boat was seen to float fully capsized
  righting_crew_mass:
    clause: "6.10.7"
    meaning: Mass of the crew that righted it, the least that the builder recommends
    in: capsize_test
    key: crew_mass
    unit: kg
    range: [10, 2000]
  attempts:
    clause: "6.10.8"
    meaning: Number of the attempt that righted the boat, without outside help
    in: capsize_test
    type: count
    range: [1, 100]
  longest_attempt: {<<: *timed, clause: "6.10.8", meaning: Duration of the longest attempt}
  technique: {clause: "6.10.9", meaning: The way of righting that worked best, in: capsize_test, type: word}
  likelihood: {clause: "6.10.9", meaning: How likely a capsize is in normal use, in: capsize_test, type: word}
  can_be_bailed: {<<: *observed, clause: "6.10.10", meaning: "With one person of 75 kg or more back aboard, the boat could be bailed"}
  time_level_with_crew:
    <<: *timed
    clause: "6.10.11"
    meaning: How long it floated about level, unbailed, with the crew limit aboard and at most a third of the gunwale under
  builder_category:
    clause: "6.10.12"
    meaning: The category that the builder chooses
    in: capsize_test
    choices: [C, D]
  has_cabin: {clause: "6.10.12", meaning: The boat has a cabin, type: truth}
requirements:
  capsize_recovery:
    title: Capsize recovery
    all_of:
      - {clause: "6.10.2", use: flotation_elements}
      - {clause: "6.10.3", title: Test prepared, check: capsize_test_prepared}
      - {clause: "6.10.6", title: Time afloat when capsized, check: time_afloat_capsized >= 5}
      - {clause: "6.10.8", title: Attempts to right the boat, check: attempts <= 3}
      - {clause: "6.10.8", title: Time for an attempt, check: longest_attempt <= 5}
      - clause: "6.10.9"
        title: Crew mass, technique and likelihood recorded
        check: righting_crew_mass == righting_crew_mass and technique == technique and likelihood == likelihood
      - {clause: "6.10.10", title: Can be bailed, check: can_be_bailed}
      - {clause: "6.10.11", title: Time afloat with the crew aboard, check: time_level_with_crew >= 5}
      - {clause: "6.10.12", title: The builder's choice of category, check: category == 'D' or builder_category == 'C'}
      - {clause: "6.10.12", title: Safety signs, check: safety_signs_displayed}
    reading: A time of just 5 min passes each limit, as in the clause, although worksheet 11 has strict ones.
examples:
  - at: {category: C}
    given: &recovered
      {flotation_elements: true, capsize_test_prepared: true, time_afloat_capsized: 5, righting_crew_mass: 140, attempts: 3,
       longest_attempt: 5, can_be_bailed: true, time_level_with_crew: 5, builder_category: C, safety_signs_displayed: true,
       technique: stand on the board, likelihood: low}
    expect: {capsize_recovery: pass}
  - {at: {category: C}, given: {<<: *recovered, time_afloat_capsized: 4.999}, expect: {capsize_recovery: fail}}
  - {at: {category: C}, given: {<<: *recovered, attempts: 3.001}, expect: {capsize_recovery: fail}}
  - {at: {category: C}, given: {<<: *recovered, longest_attempt: 5.001}, expect: {capsize_recovery: fail}}
  - {at: {category: C}, given: {<<: *recovered, time_level_with_crew: 4.999}, expect: {capsize_recovery: fail}}
  - {at: {category: C}, given: {<<: *recovered, builder_category: D}, expect: {capsize_recovery: fail}}
  - {at: {category: D}, given: {<<: *recovered, builder_category: D}, expect: {capsize_recovery: pass}}
