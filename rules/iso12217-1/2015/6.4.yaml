clause: "6.4"
title: Heel due to wind
summary: In categories C and D, a boat with much windage must not heel far in a beam wind. The moments are those of 6.3.2.
for_each: condition
inputs:
  M_applied:
    key: moment
    in: wind_heel_test
    clause: "6.4.3"
    meaning: Heeling moment applied to the boat
    unit: kg*m
    range: [0, 500000]
  phi_applied: {key: heel, in: wind_heel_test, clause: "6.4.3", meaning: Heel under that moment, unit: deg, range: [0, 90]}
quantities:
  windage_ratio:
    for_each: boat
    meaning: Windage area for the size of the hull, in the minimum operating condition
    formula: minimum_operating.A_LV_taken / (L_H * B_H)
    reading: >-
      The test applies from 0.5 inclusive, as on worksheet 7. Worksheet 2 has L_WL in one place, but its footnote and
      worksheet 7 have L_H.
  phi_W_R:
    clause: "6.4.3"
    meaning: Heel in the wind that the boat must stay under
    unit: deg
    formula: 0.7 * Min(phi_O_R, phi_DA)
  M_W_test: {clause: "6.4.3", meaning: Moment to apply in the test, unit: kg*m, formula: M_W / g}
  M_W_test_other: {clause: "6.4.3", meaning: The same by the other formula, unit: kg*m, formula: M_W_other / g}
  M_at_limit:
    clause: "6.4.3"
    meaning: Moment that heels the boat to phi_W_R, in proportion to a test that went that far; otherwise none
    unit: kg*m
    or_none: true
    first_of:
      - {when: given(phi_applied) and phi_applied >= phi_W_R and phi_applied > 0, then: M_applied * phi_W_R / phi_applied}
      - otherwise: none
  wind_test_failed:
    clause: "6.4.3"
    meaning: The test shows too much heel under the wind moment, by either formula
    type: truth
    formula: exists(M_at_limit) and M_at_limit <= M_W_test and M_at_limit <= M_W_test_other
    reading: A test afloat is more exact than a curve, so its failure is final.
requirements:
  wind_heel:
    clause: "6.4.3"
    title: Heel due to wind
    when: windage_ratio >= 0.5
    all_of:
      - in_conditions: assessed
        any_of:
          - {method: curve, only_if: not wind_test_failed, check: phi_W < phi_W_R}
          - {method: "curve, other wind formula", only_if: not wind_test_failed, check: phi_W_other < phi_W_R}
          - method: test
            all_of:
              - check: phi_applied < phi_W_R
              - title: Heeling moment applied
                any_of:
                  - check: M_applied >= M_W_test
                  - {method: other wind formula, check: M_applied >= M_W_test_other}
    reading: Both conditions are assessed, as the head of worksheet 7 asks. So each needs a test of its own.
disagreements:
  wind_test_outranks_curve:
    clause: "6.4.3"
    when: windage_ratio >= 0.5 and category in ('C', 'D') and M_at_limit <= M_W_test and phi_W < phi_W_R
    text: the boat heeled to {phi_applied} in the test, too far although its curve passes, and the test governs
    remedy: Check the curve against the test.
  curve_stiffer_than_test:
    clause: "6.4.3"
    about: GZ
    when: phi_applied > 1 and m * at(GZ, phi_applied - 1) > 1.25 * M_applied
    then: unknown
    text: "{M_applied} heeled the boat to {phi_applied}, but by its curve that takes a far greater moment"
    remedy: Check the curve, and the centre of gravity that it rests on.
    reading: One degree is allowed for reading the heel, and 25 % for a coarse curve.
examples:
  - {given: {L_H: 8, B_H: 2.5, A_LV: 9.999}, expect: {wind_heel: pass}}
  - {given: {L_H: 8, B_H: 2.5, A_LV: 10}, expect: {windage_ratio: 0.5, wind_heel: unknown}}
  - {given: {phi_O_R: 20, phi_DA: 15}, expect: {phi_W_R: 10.5}}
  - {given: &windy {windage_ratio: 0.6, phi_O_R: 20, phi_DA: none, phi_W: 13.99}, expect: {phi_W_R: 14, wind_heel: pass}}
  - {given: {<<: *windy, phi_W: 14}, expect: {wind_heel: unknown}}
  - given: &tested {<<: *windy, phi_W: 14, phi_W_other: 15, M_W1: 980.6, M_W2: 1961.2, M_applied: 100, phi_applied: 13.99}
    expect: {M_W_test: 100, M_W_test_other: 200, wind_heel: pass}
  - {given: {<<: *tested, M_applied: 99.9}, expect: {wind_heel: fail}}
  - {given: {<<: *tested, loaded_arrival.phi_applied: 14}, expect: {wind_heel: fail}}
  - title: The curve passes, but the boat heels too far in the test
    at: {category: C}
    given: &failed {<<: *tested, phi_W: 10, phi_applied: 14}
    expect: {wind_test_failed: true, wind_test_outranks_curve: true, wind_heel: fail}
  - {at: {category: C}, given: {<<: *failed, phi_applied: 13.99}, expect: {wind_test_outranks_curve: false, wind_heel: pass}}
  - {at: {category: C}, given: {<<: *failed, M_applied: 101}, expect: {wind_test_failed: false, wind_heel: pass}}
  - given: &stiff {m: 1000, gz_curve: {0: 0, 20: 0.25}, tanks: [], M_applied: 99.9, phi_applied: 11}
    expect: {curve_stiffer_than_test: true, RM: unknown}
  - {given: {<<: *stiff, M_applied: 100}, expect: {curve_stiffer_than_test: false}}
  - at: {category: C}
    given: {windage_ratio: 0.5, M_at_limit: 900, M_W_test: 1000, phi_W: 5, phi_W_R: 10}
    expect: {wind_test_outranks_curve: true}
  - at: {category: C}
    given: {windage_ratio: 0.4999, M_at_limit: 900, M_W_test: 1000, phi_W: 5, phi_W_R: 10}
    expect: {wind_test_outranks_curve: false}
  - given: {m: 1000, gz_curve: {0: 0, 10: 0.1}, phi_applied: 2, M_applied: 7.9999}
    expect: {curve_stiffer_than_test: true}
  - given: {m: 1000, gz_curve: {0: 0, 10: 0.1}, phi_applied: 2, M_applied: 8}
    expect: {curve_stiffer_than_test: false}
  - given: {m: 1000, gz_curve: {0: 0, 10: 0.1}, phi_applied: 1.0005, M_applied: 0}
    expect: {curve_stiffer_than_test: true}
  - given: {m: 1000, gz_curve: {0: 0, 10: 0.1}, phi_applied: 1, M_applied: 0}
    expect: {curve_stiffer_than_test: false}
