clause: "6.2"
title: Offset-load test
summary: With the crew crowded to one side, the boat must not heel too far, flood or lose its stability.
inputs:
  offset_test_by_annex_B:
    clause: "6.2.2"
    meaning: >-
      The test or calculation followed Annex B in its loading, crew area, placing of the crew, steps of load and side of
      heel, and allows for the top weight that this boat carries
    in: declarations
    type: truth
quantities:
  phi_O_R:
    clause: "6.2.3"
    meaning: Greatest heel allowed in the offset-load test
    unit: deg
    formula: 11.5 + (24 - L_H)**3 / 520
    empirical: true
  h_F_R:
    clause: "6.2.3"
    meaning: Least heeled freeboard margin, Table 4
    unit: m
    first_of:
      - when: option in ('5', '6')
        then: {by: category, values: {C: 0.110 * sqrt(L_H), D: 0.070 * sqrt(L_H)}, empirical: true}
      - otherwise: {by: category, values: {A: 0.26 * B_H, B: 0.145 * B_H, C: 0.046 * B_H, D: 0.010}}
requirements:
  offset_load:
    clause: "6.2.2"
    title: Offset-load test
    all_of:
      - any_of:
          - {method: simplified, only_if: not offset_test_failed, use: offset_simplified}
          - {method: full, use: offset_full}
      - {title: Test done as Annex B asks, check: offset_test_by_annex_B}
      - {clause: "6.2.2", use: tanks_filled_for_test}
      - {clause: "6.2.2", use: access_limits_shown}
examples:
  - {given: {L_H: 11}, expect: {phi_O_R: 15.725}}
  - {given: {L_H: 24}, expect: {phi_O_R: 11.5}}
  - {at: {category: A, option: "1"}, given: &boat {L_H: 9, B_H: 3}, expect: {h_F_R: 0.78}}
  - {at: {category: B, option: "3"}, given: *boat, expect: {h_F_R: 0.435}}
  - {at: {category: C, option: "2"}, given: *boat, expect: {h_F_R: 0.138}}
  - {at: {category: D, option: "4"}, given: *boat, expect: {h_F_R: 0.01}}
  - {at: {category: C, option: "5"}, given: *boat, expect: {h_F_R: 0.33}}
  - {at: {category: D, option: "6"}, given: *boat, expect: {h_F_R: 0.21}}
  - given: &prepared {offset_test_by_annex_B: true, tanks: [], restricted_areas: [], offset_simplified: false}
    expect: {offset_load: unknown}
  - {given: {<<: *prepared, offset_full: true}, expect: {offset_load: pass}}
  - {given: {<<: *prepared, offset_full: false}, expect: {offset_load: fail}}
  - {given: {<<: *prepared, offset_simplified: true, offset_full: false, offset_test_failed: false}, expect: {offset_load: pass}}
  - {given: {<<: *prepared, offset_simplified: true, offset_full: false, offset_test_failed: true}, expect: {offset_load: fail}}
