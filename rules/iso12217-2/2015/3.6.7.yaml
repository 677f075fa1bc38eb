clause: "3.6.7"
title: Inclining experiment
summary: The metacentric height from shifts of a known mass. It is shown as a note, and no check uses it.
lists:
  inclining_shifts: {meaning: "The readings of an inclining experiment in water, each counted from the upright start"}
inputs:
  m_inclined:
    in: inclining_test
    key: boat_mass
    meaning: Mass of the boat as it was inclined, with the test masses and anyone aboard
    unit: kg
    range: [20, 2000000]
  l_pendulum: {in: inclining_test, key: pendulum, meaning: Length of the pendulum, unit: m, range: [0.1, 30]}
  m_shifted: {for_each: inclining_shifts, key: mass, meaning: Mass that has been moved, unit: kg, range: [0, 100000]}
  y_shifted: {for_each: inclining_shifts, key: distance, meaning: How far it has been moved across the boat, unit: m, range: [-50, 50]}
  deflection: {for_each: inclining_shifts, meaning: Deflection of the pendulum, unit: mm, range: [-5000, 5000]}
quantities:
  heels_the_boat:
    for_each: inclining_shifts
    meaning: The reading is not a return to the start
    type: truth
    formula: m_shifted > 0 and Abs(y_shifted) > 0
  GM_of_shift:
    for_each: inclining_shifts
    meaning: Metacentric height from this reading; none for a return to the start
    unit: m
    or_none: true
    first_of:
      - {when: heels_the_boat, then: m_shifted * Abs(y_shifted) / (m_inclined * Abs(deflection) / (1000 * l_pendulum))}
      - otherwise: none
    empirical: true
    <<: &textbook {evidence: secondary, source: "The textbook method, since the standard describes none."}
    reading: Port and starboard may be told apart by a sign, which is then passed over.
  shifts_counted:
    meaning: Number of readings that heel the boat
    type: count
    formula: Count(s for s in inclining_shifts if s.heels_the_boat)
  GM_inclined:
    meaning: Metacentric height as inclined, the mean of the readings
    unit: m
    formula: Sum(s.GM_of_shift for s in inclining_shifts if s.heels_the_boat) / shifts_counted
    <<: *textbook
  GM_inclined_scatter:
    meaning: Standard deviation of the metacentric heights from the readings
    unit: m
    formula: sqrt(Sum((s.GM_of_shift - GM_inclined)**2 for s in inclining_shifts if s.heels_the_boat) / (shifts_counted - 1))
    <<: *textbook
  inclining_gives_GM:
    meaning: The readings give a metacentric height
    type: truth
    first_of:
      - {when: not (given(inclining_shifts) and given(m_inclined) and given(l_pendulum)), then: false}
      - {when: not All(given(s.m_shifted) and given(s.y_shifted) and given(s.deflection) for s in inclining_shifts), then: false}
      - otherwise: shifts_counted > 0 and All(Abs(s.deflection) > 0 for s in inclining_shifts if s.heels_the_boat)
notices:
  inclining_result:
    <<: &note {kind: note, title: Inclining experiment}
    when: inclining_gives_GM and shifts_counted > 1
    text: >-
      By the textbook method, the inclining experiment gives a GM of {GM_inclined}, with a standard deviation of
      {GM_inclined_scatter} over {shifts_counted} readings. That is for the boat as inclined: correct it to each loading
      condition before you give it as GM_T.
  inclining_result_of_one_shift:
    <<: *note
    when: inclining_gives_GM and shifts_counted == 1
    text: >-
      By the textbook method, the inclining experiment gives a GM of {GM_inclined}. That is for the boat as inclined: correct
      it to each loading condition before you give it as GM_T. One reading shows no scatter, so take several to each side.
  inclining_incomplete:
    <<: *note
    when: (given(inclining_shifts) or given(m_inclined) or given(l_pendulum)) and not inclining_gives_GM
    text: >-
      The inclining experiment gives no GM yet. Give boat_mass and pendulum under inclining_test, and the mass, distance and
      deflection of each reading under inclining_shifts. A mass that is moved must deflect the pendulum.
examples:
  - title: 120 kg moved 3.2 m on 4600 kg, with 85 mm on a pendulum of 2 m
    given: &test {m_inclined: 4600, l_pendulum: 2, inclining_shifts: [{m_shifted: 120, y_shifted: 3.2, deflection: 85}]}
    expect: {GM_inclined: 1.9642, inclining_result_of_one_shift: true, inclining_result: false, inclining_incomplete: false}
  - title: Readings of 2 m and 1.6 m, and a return to the start between them
    given:
      m_inclined: 5000
      l_pendulum: 2
      inclining_shifts:
        - {m_shifted: 100, y_shifted: 2, deflection: 40}
        - {m_shifted: 100, y_shifted: 0, deflection: 1}
        - {m_shifted: 100, y_shifted: -2, deflection: -50}
    expect: {GM_inclined: 1.8, GM_inclined_scatter: 0.28284, inclining_result: true, inclining_result_of_one_shift: false}
  - {given: {<<: *test, inclining_shifts: [{m_shifted: 120, y_shifted: 3.2, deflection: 0}]}, expect: {inclining_incomplete: true}}
  - {given: {<<: *test, inclining_shifts: [{m_shifted: 120, y_shifted: 3.2}]}, expect: {inclining_incomplete: true}}
  - {given: {m_inclined: 4600}, expect: {inclining_incomplete: true}}
  - {given: {L_H: 10}, expect: {inclining_incomplete: false}}
  - {given: {<<: *test, inclining_shifts: [{m_shifted: 0, y_shifted: 3.2, deflection: 85}]}, expect: {inclining_gives_GM: false}}
  - title: Only zero is a return to the start
    given: {<<: *test, inclining_shifts: [{m_shifted: 0.0005, y_shifted: 0.0005, deflection: 0.0005}]}
    expect: {inclining_gives_GM: true}
