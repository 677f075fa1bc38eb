clause: "6.8"
title: Wind stiffness
summary: In a steady wind that suits its category, under full or reefed sail, the boat must not begin to flood.
conditions:
  one_crew:
    meaning: The light craft with one person on the centreline, for the wind stiffness of 6.8
    own_inputs: [m, VCG, LCG, gz_curve]
coefficients:
  v_W_R:
    clause: "6.8.4.1"
    meaning: Required wind speed, Table 7
    unit: m/s
    by: [option, category]
    values: {"5": {C: 13, D: 8}, "6": {C: 11, D: 6}}
  wind_stiffness_heel: {clause: "6.8.2.2", meaning: Greatest heel in the test or the calculation, value: 45, unit: deg}
inputs:
  A_S_reefed: {clause: "6.8.4.2", meaning: Area of the reefed sail plan, unit: m^2, range: [0, 5000]}
  h_CE_reefed: {clause: "6.8.4.2", meaning: Height of its centre above the waterline, unit: m, range: [0, 60]}
  manual_gives_reefing_speed:
    clause: "6.8.4.3"
    meaning: The owner's manual gives the wind speed for reefing, and what follows from not reefing
    in: declarations
    type: truth
quantities:
  h_LP_one_crew:
    meaning: Depth of the centre of the immersed profile, for this clause
    unit: m
    first_of:
      - {when: given(one_crew.h_LP), then: one_crew.h_LP}
      - otherwise: minimum_operating.h_LP
    reading: Where the file gives no h_LP for one crew, that of the heavier minimum operating condition serves.
  sail_moment: {meaning: Moment of the standard sail area, unit: m^3, formula: A_S_std * (h_CE_std + h_LP_one_crew)}
  sail_moment_reefed:
    clause: "6.8.4.2"
    meaning: Moment of the reefed sail area
    unit: m^3
    formula: A_S_reefed * (h_CE_reefed + h_LP_one_crew)
  v_stiffness:
    clause: "6.8.4.3"
    meaning: Wind speed at which the standard sail area must be reefed
    unit: m/s
    least_of:
      - {method: test, only_if: phi_T <= wind_stiffness_heel, then: v_W_test}
      - {method: calculation, then: v_W_calculated}
    reading: Where both the test and the calculation are given, the sign and the manual take the lower speed.
  phi_D_one_crew:
    clause: "6.8.1"
    meaning: Heel by which the file shows that the boat floods with one crew
    unit: deg
    or_none: true
    least_of:
      - {method: one crew, then: one_crew.phi_D_at_most}
      - {method: minimum operating, then: 1.1 * minimum_operating.phi_D_at_most}
    reading: The minimum operating condition is only a little heavier, so one crew is allowed a tenth more than its angle.
  is_tested:
    meaning: The file gives a test, and the option and category are those of Table 7
    type: truth
    formula: given(T) and option in ('5', '6') and category in ('C', 'D')
  passes_by_test:
    meaning: The test shows the required wind speed, under full or reefed sail
    type: truth
    formula: v_W_test > v_W_R or (given(A_S_reefed) and v_W_test_reefed > v_W_R)
  passes_by_calculation:
    meaning: The calculation shows the required wind speed, under full or reefed sail
    type: truth
    formula: phi_wind < phi_wind_limit or (given(A_S_reefed) and phi_wind_reefed < phi_wind_limit)
requirements:
  reef_large_enough:
    clause: "6.8.4.2"
    title: Reefed sail area
    check: A_S_reefed >= A_S_std * 2 / 3
  wind_stiffness:
    title: Wind stiffness
    all_of:
      - any_of:
          - method: test
            clause: "6.8.4.1"
            only_if: phi_T <= wind_stiffness_heel
            any_of:
              - check: v_W_test > v_W_R
              - {method: reefed, all_of: [{check: v_W_test_reefed > v_W_R}, reef_large_enough]}
          - method: calculation
            clause: "6.8.3.4"
            title: Heel in the required wind
            all_of:
              - any_of:
                  - check: phi_wind < phi_wind_limit
                  - {method: reefed, all_of: [{check: phi_wind_reefed < phi_wind_limit}, reef_large_enough]}
              - flooding_angle_holds
              - curves_by_annex_C
      - {clause: "6.8.4.3", title: Reefing speed in the manual, check: manual_gives_reefing_speed}
      - {clause: "6.8.4.4", title: Safety signs, check: safety_signs_displayed}
    reading: >-
      A test taken beyond 45 deg is not valid. The required speeds are those of Table 7, which worksheet 9 calls Table 6.
      6.8.1 accepts either the test or the calculation, so one that passes is enough. A note says so where the other fails.
contradictions:
  sails_without_moment:
    when: >-
      A_S >= A_S_least and (A_S_std == 0 or h_CE == 0 or h_CE_std == 0 or h_CE_reefed == 0 or h_LP == 0)
    text: a sailing boat cannot have 0 for A_S_std, h_CE, h_CE_std, h_CE_reefed or h_LP
    remedy: Give the true figure, or leave the key out if it is not known.
disagreements:
  reefed_sails_too_low:
    clause: "6.8.4.2"
    about: h_CE_reefed
    when: h_CE_reefed < 0.9 * h_CE_std * Min(1, A_S_reefed / A_S_std)
    then: unknown
    text: reefing from {A_S_std} to {A_S_reefed} cannot bring the centre down from {h_CE_std} to {h_CE_reefed}
    remedy: Measure both from the waterline.
    reading: Even if all the area is taken from the top, the centre comes down by no greater share than the area.
  stiffness_test_falls_short:
    clause: "6.8.1"
    when: is_tested and not passes_by_test and passes_by_calculation
    text: the calculation reaches the {v_W_R} of category {category} under option {option}, but the test shows only {v_W_test}
    remedy: The clause accepts either. If the boat could take no more in the test, find out why before relying on the calculation.
  stiffness_calculation_falls_short:
    clause: "6.8.1"
    when: is_tested and passes_by_test and not passes_by_calculation
    text: the test reaches the {v_W_R} of category {category} under option {option}, but the calculation shows only {v_W_calculated}
    remedy: The clause accepts either. Check the test's figures and the curve.
examples:
  - {given: {A_S_std: 30, A_S_reefed: 20}, expect: {reef_large_enough: pass}}
  - {given: {A_S_std: 30, A_S_reefed: 19.99}, expect: {reef_large_enough: fail}}
  - {given: {A_S_std: 30, h_CE_std: 4, A_S_reefed: 20, h_CE_reefed: 3, h_LP: 0.5}, expect: {sail_moment: 135, sail_moment_reefed: 70}}
  - at: {option: "5", category: C}
    given: &tested {phi_T: 45, v_W_test: 13.01, manual_gives_reefing_speed: true, safety_signs_displayed: true}
    expect: {wind_stiffness: pass, v_stiffness: 13.01}
  - {at: {option: "5", category: C}, given: {<<: *tested, v_W_test: 13}, expect: {wind_stiffness: unknown}}
  - {at: {option: "5", category: C}, given: {<<: *tested, phi_T: 45.01}, expect: {wind_stiffness: unknown}}
  - {at: {option: "5", category: D}, expect: {v_W_R: 8}}
  - {at: {option: "6", category: C}, expect: {v_W_R: 11}}
  - {at: {option: "6", category: D}, expect: {v_W_R: 6}}
  - {given: {A_S: 20, m_LDC: 1000, A_S_std: 0}, expect: {sails_without_moment: true}}
  - {given: {A_S: 20, m_LDC: 1000, h_CE: 0}, expect: {sails_without_moment: true}}
  - {given: {A_S: 20, m_LDC: 1000, h_CE_std: 0}, expect: {sails_without_moment: true}}
  - {given: {A_S: 20, m_LDC: 1000, h_CE_reefed: 0}, expect: {sails_without_moment: true}}
  - {given: {A_S: 20, m_LDC: 1000, h_LP: 0}, expect: {sails_without_moment: true}}
  - {given: {A_S: 0, m_LDC: 1000, h_CE: 0}, expect: {sails_without_moment: false}}
  - {given: {one_crew.phi_D: 45, minimum_operating.phi_DH: 20}, expect: {phi_D_one_crew: 22}}
  - given: &reefed {A_S_std: 30, A_S_reefed: 20, h_CE_std: 5, h_CE_reefed: 2.999}
    expect: {reefed_sails_too_low: true, h_CE_reefed: unknown}
  - {given: {<<: *reefed, h_CE_reefed: 3}, expect: {reefed_sails_too_low: false, h_CE_reefed: 3}}
  - {given: {<<: *reefed, A_S_reefed: 30.2, h_CE_reefed: 4.5}, expect: {reefed_sails_too_low: false}}
  - at: {option: "5", category: C}
    given: &both {T: 100, v_W_test: 13, phi_wind: 29.99, phi_wind_limit: 30}
    expect: {stiffness_test_falls_short: true, stiffness_calculation_falls_short: false}
  - at: {option: "5", category: C}
    given: {<<: *both, v_W_test: 13.001, phi_wind: 30}
    expect: {stiffness_test_falls_short: false, stiffness_calculation_falls_short: true}
  - at: {option: "5", category: C}
    given: {T: 100, A_S_reefed: 20, v_W_test: 10, v_W_test_reefed: 13, phi_wind: 40, phi_wind_reefed: 30, phi_wind_limit: 30}
    expect: {passes_by_test: false, passes_by_calculation: false}
  - {given: {h_CE_std: 4, A_S_std: 10, A_S_reefed: 11, h_CE_reefed: 3.599}, expect: {reefed_sails_too_low: true}}
