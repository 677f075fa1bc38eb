clause: "6.5.2"
title: Alternative for category B
summary: A form-stable boat may vanish earlier if it floats when flooded and tells its crew when to reef.
inputs:
  GZ_max:
    for_each: condition
    clause: "C.3"
    meaning: Greatest righting lever, by rigorous calculation
    unit: m
    range: [0, 25]
    from: gz_curve
    derived: peak(GZ, 0, Min(last_angle(GZ), fall(GZ, 0, last_angle(GZ))))
quantities:
  phi_V_R_form_stable:
    meaning: Required angle of vanishing stability, item a)
    unit: deg
    formula: 130 - 0.005 * m
    empirical: true
    at_least: 75
  uses_form_stability:
    meaning: The category rests on this clause
    type: truth
    formula: option == '1' and category == 'B' and not normal_vanishing_angle
  v_gust_limit:
    meaning: Wind speed at which the standard sail area must be reefed, item f)
    unit: m/s
    formula: sqrt(g * m * GZ_max / (2 * 0.75 * A_S_std * (h_CE_std + h_LP)))
    empirical: true
    reading: >-
      Item f) gives no formula for the heeling moment. That of 6.8.3.3 is used, upright and doubled for the gust. It gives
      a lower speed than Annex G. The clause that 7.5 calls 6.5.2 e) is this item f).
  v_gust_limit_of_plan:
    for_each: sail_plans
    meaning: The same for one sail plan
    unit: m/s
    formula: sqrt(g * m * GZ_max / (2 * 0.75 * sail_moment_T))
    empirical: true
  GZ_at_most:
    clause: "C.3"
    meaning: Greatest righting lever that the file allows
    unit: m
    least_of:
      - {method: GZ_max, only_if: "given(GZ_max) or peak_angle(GZ, 0, last_angle(GZ)) < last_angle(GZ)", then: GZ_max}
      - {method: beam, then: B_H}
    reading: A curve that stops while still rising does not show its greatest lever. No lever is longer than the boat is wide.
requirements:
  form_stable:
    title: Form-stable boat
    all_of:
      - in_conditions: assessed
        all_of:
          - {title: Angle of vanishing stability, check: phi_V > phi_V_R_form_stable}
          - {clause: "3.4.10", title: Flooding of recesses is known, check: phi_V_is_settled}
      - {title: Volume of buoyancy, check: V_B > V_B_R}
      - {title: Watertight compartments, check: compartments_comply}
      - {clause: "6.5.2", use: flotation_elements}
      - {clause: "6.5.2", use: stability_information}
      - {title: Safety signs, check: safety_signs_displayed}
      - {title: Recess size, clause: "6.3.1", when: limits_form_stable_boat, all_of: [recesses_listed, recesses_small_enough]}
disagreements:
  lever_longer_than_beam:
    clause: "C.3"
    about: GZ_max
    when: given(GZ_max) and GZ_max > B_H
    then: unknown
    text: a boat {B_H} wide cannot have a righting lever of {GZ_max}
    remedy: Check GZ_max and its unit.
  lever_of_unused_curve:
    clause: "C.3"
    about: GZ_max
    when: given(GZ_max) and curve_is_too_steep
    then: unknown
    text: GZ_max belongs to a curve that is too steep for GM_T, so it is not used either
    remedy: Give GM_T, the curve and GZ_max for the same condition.
examples:
  - {given: {m: 8000}, expect: {phi_V_R_form_stable: 90}}
  - {given: {m: 12000}, expect: {phi_V_R_form_stable: 75}}
  - {given: {gz_curve: {0: 0, 40: 0.9, 100: -0.1, 160: 1.2, 180: 0}}, expect: {GZ_max: 0.9}}
  - given: {m: 6000, GZ_max: 1, A_S_std: 50, h_CE_std: 7, h_LP: 1, sail_plans.sail_moment_T: 100}
    expect: {v_gust_limit: 9.9025, sail_plans.v_gust_limit_of_plan: 19.805}
  - at: {category: B}
    given: &form_stable
      {m: 8500, phi_V: 87.6, phi_DC: none, asymmetric_ballast: false, V_B: 10.01, compartments_comply: true,
       flotation_elements: true, stability_information: true, safety_signs_displayed: true, recesses: []}
    expect: {form_stable: pass, uses_form_stability: true, vanishing_angle: pass}
  - {at: {category: B}, given: {<<: *form_stable, phi_V: 87.5}, expect: {form_stable: fail}}
  - {at: {category: B}, given: {<<: *form_stable, V_B: 10}, expect: {form_stable: fail}}
  - {given: {gz_curve: {-60: 0.9, 0: 0.6, 120: 0}}, expect: {GZ_max: 0.6}}
  - {given: {B_H: 3, GZ_max: 3.001}, expect: {lever_longer_than_beam: true, GZ_max: unknown, GZ_at_most: 3}}
  - {given: {B_H: 3, GZ_max: 3}, expect: {lever_longer_than_beam: false, GZ_max: 3}}
  - {given: {B_H: 3, gz_curve: {0: 0, 30: 0.4}}, expect: {GZ_at_most: 3}}
  - {given: {B_H: 3, gz_curve: {0: 0, 30: 0.4, 40: 0.3}}, expect: {GZ_at_most: 0.4}}
  - given: &steep {gz_curve: {0: 0, 30: 0.5, 60: 0.8}, GM_T: 0.7837, GZ_max: 0.8}
    expect: {lever_of_unused_curve: true, GZ_max: unknown}
  - {given: {<<: *steep, GM_T: 0.7838}, expect: {lever_of_unused_curve: false, GZ_max: 0.8}}
