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
examples:
  - given: &floating {m_LDC: 1700, V_B: 2.001, compartments_comply: true, flotation_elements: true, flotation_test_passed: false}
    expect: {flotation: pass}
  - {given: {<<: *floating, V_B: 2}, expect: {flotation: fail}}
  - {given: {<<: *floating, V_B: 2, flotation_test_passed: true}, expect: {flotation: pass}}
