clause: "6.8"
title: Flotation
summary: Under options 3 and 4, the swamped boat must stay upright, and float level under load. This is worksheet 10.
kept_if_removed: [flotation_elements_comply]
inputs:
  flotation_test_prepared:
    <<: &declaration {in: declarations, type: truth}
    clause: F.2
    meaning: >-
      The boat was prepared as F.2 asks, with its share of stores, the engine masses of Tables F.1 and F.2, and the air
      tanks of Table F.3 opened
  flotation_elements_comply: {<<: *declaration, clause: G, meaning: Every flotation element meets Table G.1}
  floats_level_swamped:
    <<: *declaration
    clause: F.4.3
    meaning: Five minutes after swamping, the loaded boat floated about level, with over two thirds of its periphery above water
  m_gunwale:
    key: gunwale_load
    clause: F.3
    meaning: Dry mass of the weight hung from the gunwale, at each of the four positions in turn
    <<: &weights {in: flotation_test, unit: kg, range: [0, 50000]}
  phi_swamped:
    key: heel
    in: flotation_test
    clause: F.3
    meaning: Greatest heel at those positions, five minutes after swamping
    unit: deg
    range: [0, 180]
  m_load_test: {<<: *weights, key: load, clause: F.4, meaning: Dry mass of the weights in the load test}
  d:
    in: from_standard
    clause: F.3
    meaning: Material factor of the test weights; read it from Table F.4
    range: [1, 10]
    evidence: unknown
    source: Table F.4 is not held. The boat file gives the factor, from the user's copy.
  load_test_B:
    <<: &table_F5
      in: from_standard
      clause: F.4
      unit: kg
      range: [1, 50000]
      evidence: unknown
      source: Table F.5 is not held. The boat file gives the mass, from the user's copy.
    meaning: Dry mass of the weights for the load test in category B; work it out from Table F.5
  load_test_C: {<<: *table_F5, meaning: Dry mass of the weights for the load test in category C; work it out from Table F.5}
  load_test_D: {<<: *table_F5, meaning: Dry mass of the weights for the load test in category D; work it out from Table F.5}
quantities:
  m_gunwale_R:
    clause: F.3
    meaning: Dry mass to hang from the gunwale, Table F.6
    unit: kg
    formula: Max(6 * d * crew_limit, 15 * d)
    empirical: true
    reading: Worksheet 10 reads 6d/CL, which could never reach its lower limit of 15d. It is taken as a product, the safer reading.
  m_load_test_R:
    clause: F.4
    meaning: Dry mass of the weights required in the load test
    unit: kg
    by: category
    values: {B: load_test_B, C: load_test_C, D: load_test_D}
requirements:
  flotation:
    title: Flotation
    all_of:
      - {title: Boat prepared for the tests, check: flotation_test_prepared}
      - {title: Weight on the gunwale, check: m_gunwale >= m_gunwale_R}
      - {title: Heel when swamped, check: phi_swamped < 45}
      - {title: Weights in the load test, check: m_load_test >= m_load_test_R}
      - {title: Floats level under load, check: floats_level_swamped}
      - {title: Flotation elements, check: flotation_elements_comply}
disagreements:
  load_test_below_next_category:
    clause: F.4
    about: m_load_test_R
    when: (category == 'B' and load_test_B < load_test_C) or (category == 'C' and load_test_C < load_test_D)
    then: unknown
    text: a mass from Table F.5 is less than that for the category below
    remedy: Work out both again; they may have been swapped.
examples:
  - {given: {d: 1.2, crew_limit: 2}, expect: {m_gunwale_R: 18}}
  - at: {category: C}
    given: &swamped
      {flotation_test_prepared: true, flotation_elements_comply: true, floats_level_swamped: true, d: 1.2, crew_limit: 5,
       m_gunwale: 36, phi_swamped: 44.99, m_load_test: 150, load_test_C: 150}
    expect: {m_gunwale_R: 36, flotation: pass}
  - {at: {category: B}, given: *swamped, expect: {flotation: unknown}}
  - {at: {category: C}, given: {<<: *swamped, phi_swamped: 45}, expect: {flotation: fail}}
  - {at: {category: C}, given: {<<: *swamped, m_gunwale: 35.9}, expect: {flotation: fail}}
  - {at: {category: C}, given: {<<: *swamped, m_load_test: 149.9}, expect: {flotation: fail}}
  - at: {category: C}
    given: {load_test_C: 150, load_test_D: 151}
    expect: {load_test_below_next_category: true, m_load_test_R: unknown}
  - {at: {category: C}, given: {load_test_C: 150, load_test_D: 150}, expect: {load_test_below_next_category: false}}
