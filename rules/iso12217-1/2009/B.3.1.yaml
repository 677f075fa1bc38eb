clause: B.3.1
title: Offset-load test, tanks and crew area
summary: How full the tanks are for the test, and the signs for any area that the test closes to the crew or limits.
based_on:
  rules: iso12217-2:2015
  clause: "8"
  only: [viewing_distance, viewing_band, sign_height, capital_height, lower_case_height]
lists:
  restricted_areas: {meaning: "Areas that the test leaves out of the crew area, or opens to only some of the crew"}
inputs:
  test_filling: {for_each: tanks, clause: B.3.1.3, meaning: How full the tank is in the offset-load test, unit: "%", range: [0, 100]}
  persons: {for_each: restricted_areas, clause: B.3.1.7, meaning: Most persons allowed there; 0 for no access, type: count, range: [0, 200]}
  restricted_areas_in_manual:
    clause: B.3.1.7
    meaning: The owner's manual lists the restricted areas
    in: declarations
    type: truth
  access_signs_displayed:
    clause: B.3.1.8
    meaning: >-
      Fixed signs of the size in Table B.1 mark every way into a restricted area; or each helm has the diagram of
      Figure B.3, and signs mark the ways in that some helm cannot see
    in: declarations
    type: truth
  viewing_distance: {clause: B.3.1.8}
coefficients:
  sign_height: {clause: B.3.1.8, meaning: "Least height of the sign, Table B.1"}
  capital_height:
    clause: B.3.1.8
    meaning: Least height of capital letters, Table B.1
    evidence: inferred
    source: The first two figures cannot be read in the copy held. They are those of Part 2, whose table is otherwise the same.
  lower_case_height: {clause: B.3.1.8, meaning: "Least height of lower case letters, Table B.1"}
quantities:
  viewing_band: {clause: B.3.1.8, meaning: Column of Table B.1}
requirements:
  tanks_filled_for_test:
    clause: B.3.1.3
    title: Tank filling in the test
    for_each: tanks
    when: has_wide_tank
    all_of: [{check: test_filling >= 25}, {check: test_filling <= 75}]
    reading: One wide tank puts every tank near half full. With none, the boat is tested fully loaded.
  access_limits_shown:
    clause: B.3.1.7
    title: Restricted areas
    when: Count(restricted_areas) > 0
    all_of:
      - {title: Restricted areas in the manual, check: restricted_areas_in_manual}
      - {clause: B.3.1.8, title: Access signs, check: access_signs_displayed}
# These are notes because a sign is shown only with a category.
notices:
  no_access_sign:
    <<: &sign {kind: note, clause: B.3.1.7, for_each: restricted_areas}
    title: Figure B.1
    when: persons == 0
    text: "No access: {name}"
    details:
      symbol: ISO 7010 P004, no thoroughfare
      <<: &sizes {sign height: "{sign_height}", capital letters: "{capital_height}", lower case letters: "{lower_case_height}"}
    reading: &figures The figures are not held, so the sign's exact wording must come from the standard.
  limited_access_sign:
    <<: *sign
    title: Figure B.2
    when: persons > 0
    text: "Limited access: {name}, persons at most {persons}"
    details: {symbol: "ISO 7010 W001, general warning", <<: *sizes}
    reading: *figures
examples:
  - {given: {B_H: 4, tanks: [{width: 1.4, test_filling: 95}]}, expect: {tanks_filled_for_test: pass}}
  - {given: {B_H: 4, tanks: [{width: 1.401, test_filling: 25}, {width: 1, test_filling: 75}]}, expect: {tanks_filled_for_test: pass}}
  - {given: {B_H: 4, tanks: [{width: 1.401, test_filling: 24.99}]}, expect: {tanks_filled_for_test: fail}}
  - {given: {B_H: 4, tanks: [{width: 2, test_filling: 50}, {width: 1, test_filling: 75.01}]}, expect: {tanks_filled_for_test: fail}}
  - {given: {B_H: 4}, expect: {tanks_filled_for_test: unknown}}
  - {given: {restricted_areas: []}, expect: {access_limits_shown: pass}}
  - given: {restricted_areas: [{persons: 0}], restricted_areas_in_manual: true, access_signs_displayed: false}
    expect: {access_limits_shown: fail, no_access_sign: true, limited_access_sign: false}
  - {given: {restricted_areas: [{persons: 0.0001}]}, expect: {no_access_sign: false, limited_access_sign: true}}
  - {given: {viewing_distance: 0.6}, expect: {sign_height: 20, capital_height: 2.4, lower_case_height: 1.7}}
  - {given: {viewing_distance: 0.6001}, expect: {sign_height: 20, capital_height: 4.8, lower_case_height: 3.4}}
  - {given: {viewing_distance: 1.2}, expect: {capital_height: 4.8}}
  - {given: {viewing_distance: 1.201}, expect: {sign_height: 30, capital_height: 7.2, lower_case_height: 5.1}}
  - {given: {viewing_distance: 1.8}, expect: {sign_height: 30}}
  - {given: {viewing_distance: 1.801}, expect: {sign_height: 40, capital_height: 9.6, lower_case_height: 6.9}}
  - {given: {viewing_distance: 2.4}, expect: {sign_height: 40}}
  - {given: {viewing_distance: 2.401}, expect: {sign_height: 50, capital_height: 12, lower_case_height: 8.6}}
