clause: "6.10"
title: Capsize recovery
summary: The crew must be able to right the capsized boat, which must then float with them aboard.
inputs:
  capsize_test_prepared:
    <<: &observed {in: capsize_test, type: truth}
    key: prepared
    clause: "6.10.3"
    meaning: The test was made in calm water, in the light craft condition, with sails set and boards down
  chambers_opened:
    clause: "6.10.3"
    meaning: How many air chambers, beginning with the largest, were open to the air during the test, Table E.3
    in: capsize_test
    type: count
    range: [0, 100]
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
quantities:
  engine_is_mentioned:
    clause: "6.10.3"
    meaning: The file gives an engine's power or mass, or lists an engine under buoyancy
    type: truth
    formula: >-
      given(engine_power) or (given(m_outboard) and m_outboard > 0)
      or (given(buoyancy) and Any(i.is_engine for i in buoyancy))
    reading: >-
      Table E.3 binds boats that are meant to have an engine. Where the file speaks of none, the test stands, with a note.
  is_engine:
    for_each: buoyancy
    clause: "6.10.3"
    meaning: The item is an engine or its drive
    type: truth
    formula: >-
      given(material)
      and material in ('diesel_engine', 'petrol_engine', 'outboard_engine', 'sail_drive_strut', 'stern_drive_strut')
requirements:
  capsize_recovery:
    title: Capsize recovery
    all_of:
      - {clause: "6.10.2", use: flotation_elements}
      - {clause: "6.10.3", title: Test prepared, check: capsize_test_prepared}
      - clause: "6.10.3"
        title: Air chambers open in the test
        when: engine_is_mentioned and chambers_ineffective > 0
        check: chambers_opened >= chambers_ineffective
      - {clause: "6.10.6", title: Time afloat when capsized, check: time_afloat_capsized >= 5}
      - {clause: "6.10.8", title: Attempts to right the boat, check: attempts <= 3}
      - {clause: "6.10.8", title: Time for an attempt, check: longest_attempt <= 5}
      - clause: "6.10.9"
        title: Crew mass, technique and likelihood recorded
        check: known(righting_crew_mass) and known(technique) and known(likelihood)
      - {clause: "6.10.10", title: Can be bailed, check: can_be_bailed}
      - {clause: "6.10.11", title: Time afloat with the crew aboard, check: time_level_with_crew >= 5}
      - {clause: "6.10.12", title: The builder's choice of category, check: category == 'D' or builder_category == 'C'}
      - {clause: "6.10.12", title: Safety signs, check: safety_signs_displayed}
    reading: A time of just 5 min passes each limit, as in the clause, although worksheet 11 has strict ones.
disagreements:
  righting_crew_too_heavy:
    clause: "6.10.7"
    about: righting_crew_mass
    when: righting_crew_mass > 1.5 * crew_limit * person_mass or m_LC + righting_crew_mass > 1.05 * m_LDC
    then: unknown
    text: it took a crew of {righting_crew_mass} to right the boat, which is more than its crew limit or its load allows
    remedy: Make the test with the least crew that the builder recommends, or mend the crew limit and the masses.
    reading: The persons in a test may weigh up to half as much again as the 75 kg of 3.5.4.
notices:
  engine_not_mentioned:
    clause: "6.10.3"
    kind: note
    title: Air chambers in the capsize test
    when: option == '7' and not engine_is_mentioned and Any(i.has_untried_seams for i in buoyancy)
    text: >-
      The file speaks of no engine. If the boat is meant to have one, give engine_power: Table E.3 may then need air
      chambers to be open during the capsize test.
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
  - at: {category: C}
    given: &with_engine
      {<<: *recovered, engine_power: 6, buoyancy: [{kind: air_tank, test_pressure: 1.25, pressure_drop: 0.5}]}
    expect: {capsize_recovery: unknown}
  - {at: {category: C}, given: {<<: *with_engine, chambers_opened: 0}, expect: {capsize_recovery: fail}}
  - {at: {category: C}, given: {<<: *with_engine, chambers_opened: 1}, expect: {capsize_recovery: pass}}
  - {at: {category: C}, given: {<<: *with_engine, engine_power: 3}, expect: {capsize_recovery: pass}}
  - {given: {m_outboard: 0}, expect: {engine_is_mentioned: false}}
  - {given: {m_outboard: 0.001}, expect: {engine_is_mentioned: true}}
  - {given: {buoyancy: [{material: outboard_engine}]}, expect: {engine_is_mentioned: true}}
  - {given: {crew_limit: 2, righting_crew_mass: 225}, expect: {righting_crew_mass: 225}}
  - {given: {crew_limit: 2, righting_crew_mass: 225.01}, expect: {righting_crew_too_heavy: true, righting_crew_mass: unknown}}
  - {given: {m_LC: 250, m_LDC: 400, righting_crew_mass: 170}, expect: {righting_crew_mass: 170}}
  - {given: {m_LC: 250, m_LDC: 400, righting_crew_mass: 170.01}, expect: {righting_crew_mass: unknown}}
  - given: {crew_limit: 2, m_LC: 250, m_LDC: 500, righting_crew_mass: 225}
    expect: {righting_crew_too_heavy: false, righting_crew_mass: 225}
