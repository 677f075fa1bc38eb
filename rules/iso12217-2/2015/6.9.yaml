clause: "6.9"
title: Flotation
summary: Flooded or upside down, the loaded boat must float, shown by Annex D or by a test.
inputs:
  flotation_test_passed:
    clause: "6.9.1"
    meaning: Flooded at m_LDC, with any air chambers opened that Table E.3 names, the boat did not sink
    in: declarations
    type: truth
  compartments_comply:
    clause: "6.9.2"
    meaning: >-
      Any compartment counted as buoyancy is watertight to degree 1, with closures to degree 2 that are marked
      KEEP SHUT WHEN UNDER WAY; true if there is none
    in: declarations
    type: truth
quantities:
  cannot_float:
    clause: "6.9.1"
    meaning: The list of buoyancy takes in the structure, and still bears far less than the loaded boat
    type: truth
    formula: Any(i.kind == 'structure' for i in buoyancy) and water_density * V_B < 0.5 * m_LDC
    reading: A list without the structure is taken as partial. Half the mass allows for items left out, and for trapped air.
requirements:
  flotation:
    title: Flotation
    all_of:
      - clause: "6.9.1"
        any_of:
          - {method: Annex D, title: Volume of buoyancy, check: V_B > V_B_R}
          - {method: test, check: flotation_test_passed}
      - {clause: "6.9.2", title: Watertight compartments, check: compartments_comply}
      - {clause: "6.9.2", use: flotation_elements}
disagreements:
  sank_in_flotation_test:
    clause: "6.9.1"
    when: not flotation_test_passed and V_B > V_B_R
    text: the boat sank in its flotation test, although Annex D gives it {V_B} of buoyancy and it needs only {V_B_R}
    remedy: The calculation is accepted, but find out why it sank before you rely on it.
    reading: The clause accepts either method, so a failed test earns a warning and leaves the verdict as it is.
  swamped_in_capsize_test:
    clause: "6.9.1"
    when: (time_afloat_capsized < 5 or time_level_with_crew < 5) and V_B > V_B_R
    text: the boat did not float for long enough in its capsize test, although Annex D gives it {V_B} of buoyancy
    remedy: The calculation is accepted, but find out why the test failed before you rely on it.
  too_little_buoyancy_for_test:
    clause: "6.9.1"
    about: flotation_test_passed
    when: flotation_test_passed and cannot_float
    then: unknown
    text: the flotation test is declared as passed, but the {V_B} listed under buoyancy cannot float {m_LDC}
    remedy: List all that floats the boat, or repeat the test fully flooded at the maximum load.
  too_little_buoyancy_for_capsize:
    clause: "6.10.11"
    about: time_level_with_crew
    when: time_level_with_crew >= 5 and cannot_float
    then: unknown
    text: the swamped boat is said to float with its crew, but the {V_B} listed under buoyancy cannot float {m_LDC}
    remedy: List all that floats the boat, with its watertight compartments.
examples:
  - given: &floating {m_LDC: 1700, V_B: 2.001, compartments_comply: true, flotation_elements: true, flotation_test_passed: false}
    expect: {flotation: pass}
  - {given: {<<: *floating, V_B: 2}, expect: {flotation: fail}}
  - {given: {<<: *floating, V_B: 2, flotation_test_passed: true}, expect: {flotation: pass}}
  - {given: *floating, expect: {sank_in_flotation_test: true}}
  - {given: {<<: *floating, V_B: 2}, expect: {sank_in_flotation_test: false}}
  - {given: {<<: *floating, flotation_test_passed: true}, expect: {sank_in_flotation_test: false}}
  - {given: {<<: *floating, time_afloat_capsized: 5, time_level_with_crew: 5}, expect: {swamped_in_capsize_test: false}}
  - {given: {<<: *floating, time_afloat_capsized: 4.999}, expect: {swamped_in_capsize_test: true}}
  - {given: {<<: *floating, time_level_with_crew: 4.999}, expect: {swamped_in_capsize_test: true}}
  - given: &heavy {m_LDC: 2051, V_B: 1, buoyancy: [{kind: structure}], flotation_test_passed: true, time_level_with_crew: 5}
    expect: {too_little_buoyancy_for_test: true, too_little_buoyancy_for_capsize: true, time_level_with_crew: unknown}
  - {given: {<<: *heavy, m_LDC: 2050}, expect: {cannot_float: false, flotation_test_passed: true, time_level_with_crew: 5}}
  - {given: {<<: *heavy, time_level_with_crew: 4.999}, expect: {too_little_buoyancy_for_capsize: false}}
