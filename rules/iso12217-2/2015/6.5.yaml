clause: "6.5"
title: Angle of vanishing stability
summary: The boat must right itself from a large enough angle. Category B has an alternative.
coefficients:
  vanishing_angle_base:
    clause: "6.5.1"
    meaning: Required angle before the allowance for mass, Table 5
    unit: deg
    by: category
    values: {A: 130, B: 130, C: 90, D: 75}
  vanishing_angle_per_kg:
    clause: "6.5.1"
    meaning: Allowance for each kilogram, Table 5
    unit: deg/kg
    by: category
    values: {A: 0.002, B: 0.005}
  vanishing_angle_floor:
    clause: "6.5.1"
    meaning: Least required angle, Table 5
    unit: deg
    by: category
    values: {A: 100, B: 95}
quantities:
  phi_V_R:
    clause: "6.5.1"
    meaning: Required angle of vanishing stability
    unit: deg
    first_of:
      - when: category in ('A', 'B')
        then:
          formula: vanishing_angle_base - vanishing_angle_per_kg * m
          at_least: vanishing_angle_floor
      - otherwise: vanishing_angle_base
requirements:
  vanishing_angle_here:
    clause: "6.5.1"
    title: Angle of vanishing stability
    all_of:
      - check: phi_V > phi_V_R
      - {clause: "3.4.10", title: Flooding of recesses is known, check: phi_V_is_settled}
    reading: Table 5 has no operator. The angle must be strictly greater, as in Table I.1.
  normal_vanishing_angle:
    clause: "6.5.1"
    title: Angle of vanishing stability
    in_conditions: assessed
    use: vanishing_angle_here
  vanishing_angle:
    title: Angle of vanishing stability
    any_of:
      - normal_vanishing_angle
      - {method: alternative for category B, clause: "6.5.2", only_if: category == 'B', all_of: [form_stable]}
examples:
  - {given: {m: 5000, phi_V: 120, phi_DC: none}, expect: {phi_V_R: 120, vanishing_angle_here: fail}}
  - {given: {m: 5000, phi_V: 120.01, phi_DC: none}, expect: {vanishing_angle_here: pass}}
  - {given: {m: 5000, phi_V: 120.01}, expect: {vanishing_angle_here: unknown}}
  - {given: {m: 20000}, expect: {phi_V_R: 100}}
  - {at: {category: B}, given: {m: 4000}, expect: {phi_V_R: 110}}
  - {at: {category: B}, given: {m: 8000}, expect: {phi_V_R: 95}}
  - {at: {category: C}, expect: {phi_V_R: 90}}
  - {at: {category: D}, expect: {phi_V_R: 75}}
