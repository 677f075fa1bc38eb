clause: "5.4"
title: Options
summary: The options to which Table 4 refers. Each needs tests that are not held, so none can prove a category.
based_on: {rules: "iso12217-2:2015", clause: "9", only: [A, B, C, D]}
quantities:
  decking_suits_option:
    meaning: The boat has the decking or covering that the option needs
    type: truth
    first_of:
      - {when: "option in ('1', '2')", then: fully_enclosed}
      - {when: option == '5', then: partially_protected}
      - otherwise: true
    evidence: inferred
    source: Table 2 of 2002 is not held. The options are taken to be those of 2015.
options:
  "1":
    title: fully enclosed
    categories: [A, B]
    <<: &option {open_to: decking_suits_option, requires: [offset_load, other_clauses]}
  "2": {title: fully enclosed, categories: [C, D], <<: *option}
  "3":
    title: any decking, with flotation
    categories: [B]
    <<: *option
    reading: Table 4 has one row for options 1 and 3. As in 2015, option 3 is taken to give category B alone.
  "4": {title: "any decking, with flotation", categories: [C, D], <<: *option}
  "5": {title: partially protected, categories: [C, D], <<: *option}
  "6": {title: any decking, categories: [C, D], <<: *option}
requirements:
  other_clauses:
    clause: "6"
    title: The other tests of the 2002 edition
    check: unknown
    evidence: unknown
    source: The 2002 text is not held.
examples:
  - {at: {option: "2"}, given: &open {fully_enclosed: false, partially_protected: true}, expect: {decking_suits_option: false}}
  - {at: {option: "5"}, given: *open, expect: {decking_suits_option: true, other_clauses: unknown}}
  - {at: {option: "5"}, given: {partially_protected: false}, expect: {decking_suits_option: false}}
  - {at: {option: "6"}, expect: {decking_suits_option: true}}
