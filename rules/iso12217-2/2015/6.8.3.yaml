clause: "6.8.3"
title: Wind stiffness, by calculation
summary: The curves of righting and heeling moments must cross before the boat floods, and before 45 deg.
quantities:
  RM_with_crew:
    clause: "6.8.3.2"
    meaning: Righting moment, with one person to windward
    type: curve
    unit: N*m
    formula: curve(g * one_crew.m * at(one_crew.GZ, phi) + 294 * B_H * cos(phi) for phi in one_crew.GZ)
    empirical: true
  wind_moment:
    clause: "6.8.3.3"
    meaning: Heeling moment in the required wind, under the standard sail area
    type: curve
    unit: N*m
    equation: "22"
    formula: curve(0.75 * v_W_R**2 * sail_moment * cos(phi)**1.3 for phi in RM_with_crew)
    empirical: true
  phi_wind_limit:
    clause: "6.8.3.4"
    meaning: Heel that the boat must stay under
    unit: deg
    formula: Min(one_crew.phi_D_at_least, wind_stiffness_heel)
  phi_wind_end:
    meaning: End of the range in which the curves are compared
    unit: deg
    formula: Max(phi_wind_limit, last_angle(wind_moment))
  phi_wind:
    clause: "6.8.3.4"
    meaning: Heel at which the curves cross
    unit: deg
    or_none: true
    formula: rise(curve(at(RM_with_crew, phi) - at(wind_moment, phi) for phi in wind_moment), 0, phi_wind_end)
  phi_wind_reefed:
    clause: "6.8.3.4"
    meaning: Heel at which they cross under the reefed sail plan
    unit: deg
    or_none: true
    formula: >-
      rise(curve(at(RM_with_crew, phi) - at(wind_moment, phi) * sail_moment_reefed / sail_moment for phi in wind_moment),
      0, phi_wind_end)
  v_W_calculated:
    meaning: Greatest wind speed in which the curves cross within the limit
    unit: m/s
    formula: >-
      sqrt(peak(curve(at(RM_with_crew, phi) / (0.75 * sail_moment * cos(phi)**1.3) for phi in RM_with_crew),
      0, Min(phi_wind_limit, last_angle(RM_with_crew))))
    empirical: true
requirements:
  flooding_angle_holds:
    clause: "6.8.3.4"
    title: Downflooding angle with one crew
    all_of:
      - title: Only an enclosed boat can lack a downflooding angle
        when: given(one_crew.phi_D) and not exists(one_crew.phi_D)
        check: fully_enclosed
      - title: The exclusion claimed holds
        when: given(openings) and Any(o.exclusion != 'none' for o in openings)
        all_of: [{for_each: openings, when: exclusion != 'none', check: needs_no_angle}]
    reading: An opening that claims an exclusion is left out of phi_D, so the calculation stands only if the claim holds.
disagreements:
  floods_before_wind_limit:
    clause: "6.8.3.4"
    about: phi_wind_limit
    when: 1.01 * phi_D_one_crew < phi_wind_limit
    at_most: phi_D_one_crew
    text: with one crew the boat is taken to reach {phi_wind_limit}, but its other angles show that it floods by {phi_D_one_crew}, which is used
    remedy: Check phi_D in one_crew and in minimum_operating.
  one_crew_curve_too_high:
    clause: "6.8.3.1"
    about: RM_with_crew
    when: one_crew.GM_T_of_curve - one_crew.GM_T_doubt > 1.5 * minimum_operating.GM_T
    then: unknown
    text: the curve for one crew is far steeper than GM_T in the minimum operating condition allows
    remedy: Check GM_T, and the unit of the levers.
    reading: Half as much again allows for the lighter boat, whose crew sits on the sole.
  one_crew_curve_above_operating:
    clause: "6.8.3.1"
    about: RM_with_crew
    when: at(one_crew.gz_curve, 20) > 1.5 * Abs(at(minimum_operating.gz_curve, 20)) + 0.05
    then: unknown
    text: at 20 deg, the curve for one crew is far above that of the minimum operating condition
    remedy: Check both curves, and the unit of their levers.
examples:
  - at: {option: "5", category: C}
    given: {m: 1000, B_H: 2, gz_curve: {0: 0, 90: 1.8}, phi_D: 40, sail_moment: 60, sail_moment_reefed: 40}
    expect:
      {phi_wind_limit: 40, phi_wind: 29.69, phi_wind_reefed: 20.87, v_W_calculated: 16.145,
       RM_with_crew: {0: 588, 60: 12061.2}, wind_moment: {0: 7605, 60: 3088.59}}
  - title: The crew alone holds the boat upright
    at: {option: "5", category: C}
    given: {m: 1000, B_H: 2, gz_curve: {0: 0, 90: 1.8}, phi_D: 40, sail_moment: 4, sail_moment_reefed: 3}
    expect: {phi_wind: 0, phi_wind_reefed: 0}
  - {given: {m: 1000, B_H: 2, gz_curve: {0: 0, 30: -0.6}, phi_D: 40, sail_moment: 49}, expect: {v_W_calculated: 4}}
  - {given: {phi_D: none, fully_enclosed: false}, expect: {flooding_angle_holds: fail}}
  - {given: {openings: [{exclusion: outboard_well, tightness_degree: 2, h_D: 0.1}]}, expect: {flooding_angle_holds: fail}}
  - {given: {one_crew.phi_D: 22.23, minimum_operating.phi_D: 20}, expect: {floods_before_wind_limit: true, phi_wind_limit: 22}}
  - {given: {one_crew.phi_D: 22.22, minimum_operating.phi_D: 20}, expect: {floods_before_wind_limit: false, phi_wind_limit: 22.22}}
  - {given: {GM_T: 1, GM_T_of_curve: 1.601, GM_T_doubt: 0.1}, expect: {one_crew_curve_too_high: true}}
  - {given: {GM_T: 1, GM_T_of_curve: 1.6, GM_T_doubt: 0.1}, expect: {one_crew_curve_too_high: false}}
  - given: {gz_curve: {0: 0, 20: 0.2}, one_crew.gz_curve: {0: 0, 20: 0.3501}}
    expect: {one_crew_curve_above_operating: true}
  - given: {gz_curve: {0: 0, 20: 0.2}, one_crew.gz_curve: {0: 0, 20: 0.35}}
    expect: {one_crew_curve_above_operating: false}
  - given: {gz_curve: {0: 0, 20: 0.2}, one_crew.gz_curve: {0: 0, 20: 0.35001}}
    expect: {one_crew_curve_above_operating: true}
