clause: "8"
title: Safety signs
summary: The signs that a boat must carry follow from the option that gave its category. Table 10 sets their size.
inputs:
  safety_signs_displayed:
    meaning: The safety signs that the option requires are fixed in clear view, as clause 8 asks
    in: declarations
    type: truth
  viewing_distance: {meaning: Distance from which the signs will be read, unit: m, range: [0.1, 30]}
coefficients:
  sign_height:
    meaning: Least height of the warning sign, Table 10
    unit: mm
    by: viewing_band
    values: {to 0.6 m: 20.0, to 1.2 m: 20.0, to 1.8 m: 30.0, to 2.4 m: 40.0, beyond: 50.0}
  capital_height:
    meaning: Least height of capital letters, Table 10
    unit: mm
    by: viewing_band
    values: {to 0.6 m: 2.4, to 1.2 m: 4.8, to 1.8 m: 7.2, to 2.4 m: 9.6, beyond: 12.0}
  lower_case_height:
    meaning: Least height of lower case letters, Table 10
    unit: mm
    by: viewing_band
    values: {to 0.6 m: 1.7, to 1.2 m: 3.4, to 1.8 m: 5.1, to 2.4 m: 6.9, beyond: 8.6}
quantities:
  viewing_band:
    meaning: Column of Table 10
    choices: [to 0.6 m, to 1.2 m, to 1.8 m, to 2.4 m, beyond]
    first_of:
      - {when: not given(viewing_distance), then: "'beyond'"}
      - {when: viewing_distance <= 0.6, then: "'to 0.6 m'"}
      - {when: viewing_distance <= 1.2, then: "'to 1.2 m'"}
      - {when: viewing_distance <= 1.8, then: "'to 1.8 m'"}
      - {when: viewing_distance <= 2.4, then: "'to 2.4 m'"}
      - otherwise: "'beyond'"
    reading: Without a viewing distance, the largest size is given.
  knots_in_metre_per_second: {meaning: The knot is 1852 m an hour, unit: kn*s/m, formula: 3600 / 1852}
  reefing_knots:
    meaning: Apparent wind speed, in knots, at which the standard sail area is to be reefed
    by: option
    values:
      "1":
        least_of:
          - {method: standard sail area, then: floor(minimum_operating.v_gust_limit * knots_in_metre_per_second)}
          - {method: standard sail plan, then: floor(v_advised_standard)}
      "5": floor(v_stiffness * knots_in_metre_per_second)
      "6": floor(v_stiffness * knots_in_metre_per_second)
      "8": floor(v_advised_standard)
    empirical: true
    reading: The speed on a sign is rounded down to a whole knot.
  v_advised_standard:
    meaning: Advised wind speed for the standard sail plan
    unit: kn
    formula: Min(p.v_advised_operating for p in sail_plans if p.is_standard)
  v_advised_operating:
    for_each: sail_plans
    meaning: Advised wind speed in the minimum operating condition, to the tenth of a knot below
    unit: kn
    formula: floor(10 * minimum_operating.v_advised) / 10
requirements:
  multihull_signs: {clause: "7.6", title: Safety signs, check: safety_signs_displayed}
notices:
  form_stable_capsize_sign:
    <<: &sign
      kind: sign
      details: &details
        symbol: ISO 7010 W001, general warning
        place: at the main control position
        sign height: "{sign_height}"
        capital letters: "{capital_height}"
        lower case letters: "{lower_case_height}"
    clause: "6.5.2"
    title: Figure 3 a)
    when: uses_form_stability
    text: Risk of capsize!
  form_stable_reefing_sign:
    <<: *sign
    clause: "6.5.2"
    title: Figure 3 b)
    when: uses_form_stability
    text: &reef_at Reef sails at {reefing_knots} knots apparent wind speed
  enclosed_reefing_sign:
    <<: *sign
    clause: "6.8.4.4"
    title: Figure 7 a)
    when: option in ('5', '6') and fully_enclosed
    text: *reef_at
  open_reefing_sign:
    <<: *sign
    clause: "6.8.4.4"
    title: Figure 7 b)
    when: option in ('5', '6') and not fully_enclosed
    text: &reef_before Reef sails before water enters, or boat will flood and may not recover
  capsize_sign:
    <<: *sign
    clause: "6.10.12"
    title: Figure 8 a)
    when: option == '7' and not (habitable or has_cabin)
    text: Risk of capsize!
    details: &prominent {<<: *details, place: in a prominent position}
  cabin_capsize_sign:
    <<: *sign
    clause: "6.10.12"
    title: Figure 8 b)
    when: option == '7' and (habitable or has_cabin)
    text: Risk of capsize! Persons in cabin may be trapped!
    details: *prominent
  enclosed_multihull_reefing_sign:
    {<<: *sign, clause: "7.6", title: Figure 9 a), when: option == '8' and fully_enclosed, text: *reef_at}
  open_multihull_reefing_sign:
    {<<: *sign, clause: "7.6", title: Figure 9 b), when: option == '8' and not fully_enclosed, text: *reef_before}
  multihull_capsize_sign:
    <<: *sign
    clause: "7.6"
    title: Figure 10
    when: option == '8' and susceptible
    text: Risk of capsizing
    reading: Susceptibility is that of 7.11, although 7.6 cites 7.7. The sign is needed whether or not the boat is habitable.
examples:
  - {given: {viewing_distance: 0.6}, expect: {sign_height: 20, capital_height: 2.4, lower_case_height: 1.7}}
  - {given: {viewing_distance: 0.6001}, expect: {sign_height: 20, capital_height: 4.8, lower_case_height: 3.4}}
  - {given: {viewing_distance: 1.2}, expect: {capital_height: 4.8}}
  - {given: {viewing_distance: 1.201}, expect: {sign_height: 30, capital_height: 7.2, lower_case_height: 5.1}}
  - {given: {viewing_distance: 1.8}, expect: {sign_height: 30}}
  - {given: {viewing_distance: 1.801}, expect: {sign_height: 40, capital_height: 9.6, lower_case_height: 6.9}}
  - {given: {viewing_distance: 2.4}, expect: {sign_height: 40}}
  - {given: {viewing_distance: 2.401}, expect: {sign_height: 50, capital_height: 12, lower_case_height: 8.6}}
  - {at: {option: "5"}, given: {v_stiffness: 12.3}, expect: {knots_in_metre_per_second: 1.94384, reefing_knots: 23}}
  - at: {option: "8"}
    given: {sail_plans: [{v_advised: 18.96, standard: true}, {v_advised: 12}]}
    expect: {v_advised_standard: 18.9, reefing_knots: 18}
  - {given: {sail_plans: [{v_advised: 19}]}, expect: {sail_plans.v_advised_operating: 19}}
  - {given: {sail_plans: [{v_advised: 18.999}]}, expect: {sail_plans.v_advised_operating: 18.9}}
