clause: "6"
title: Vanishing angle and righting moment at 90 deg
summary: A yacht must come back from a capsize and from a knockdown. The lighter it is, the greater the angle that it needs.
quantities:
  phi_V_R:
    meaning: Required angle of vanishing stability
    unit: deg
    by: category
    values:
      I: {cases: [{when: Delta < 40, then: 130 - 0.750 * Delta}, {when: Delta >= 40, then: 100}]}
      II: {cases: [{when: Delta < 40, then: 120 - 0.625 * Delta}, {when: Delta >= 40, then: 95}]}
      III: {cases: [{when: Delta < 30, then: 110 - 0.500 * Delta}, {when: Delta >= 30, then: 95}]}
      IV: 95
    empirical: true
  RM_90: {meaning: Righting moment at 90 deg, unit: t*m, formula: Delta * GZ_90}
  RM_90_R:
    meaning: Required righting moment at 90 deg
    unit: t*m
    by: category
    values:
      I: {cases: [{when: L_OA >= 7, then: 1.05 + 0.45 * (L_OA - 7)}, {when: L_OA < 7, then: 0.15 * L_OA}]}
      II: {cases: [{when: L_OA >= 7, then: 0.70 + 0.30 * (L_OA - 7)}, {when: L_OA < 7, then: 0.10 * L_OA}]}
      III: {cases: [{when: L_OA >= 7, then: 0.35 + 0.15 * (L_OA - 7)}, {when: L_OA < 7, then: 0.05 * L_OA}]}
      IV: 0
    empirical: true
requirements:
  vanishing_angle: {title: Angle of vanishing stability, in_conditions: minimum_operating, check: phi_V > phi_V_R}
  knockdown_moment:
    title: Righting moment at 90 deg
    in_conditions: minimum_operating
    all_of:
      - check: RM_90 > RM_90_R
      - {title: Lever at 90 deg is not negative, when: given(GZ_90_negative), check: not GZ_90_negative}
examples:
  - {at: {category: I}, given: &light {m: 8000, L_OA: 11}, expect: {phi_V_R: 124, RM_90_R: 2.85}}
  - {at: {category: II}, given: *light, expect: {phi_V_R: 115, RM_90_R: 1.9}}
  - {at: {category: III}, given: *light, expect: {phi_V_R: 106, RM_90_R: 0.95}}
  - {at: {category: IV}, expect: {phi_V_R: 95, RM_90_R: 0}}
  - {at: {category: I}, given: &on_the_bend {m: 40000, L_OA: 7}, expect: {phi_V_R: 100, RM_90_R: 1.05}}
  - {at: {category: II}, given: *on_the_bend, expect: {phi_V_R: 95, RM_90_R: 0.7}}
  - {at: {category: III}, given: {m: 30000, L_OA: 7}, expect: {phi_V_R: 95, RM_90_R: 0.35}}
  - {at: {category: I}, given: &just_below {m: 39980, L_OA: 6.996}, expect: {phi_V_R: 100.0150, RM_90_R: 1.049400}}
  - {at: {category: II}, given: *just_below, expect: {phi_V_R: 95.01250, RM_90_R: 0.699600}}
  - {at: {category: III}, given: {m: 29980, L_OA: 6.996}, expect: {phi_V_R: 95.01000, RM_90_R: 0.349800}}
  - {given: {<<: *light, phi_V: 124, GZ_90: 0.35625}, expect: {vanishing_angle: fail, knockdown_moment: fail}}
  - {given: {<<: *light, phi_V: 124.01, GZ_90: 0.357}, expect: {vanishing_angle: pass, knockdown_moment: pass}}
  - {at: {category: IV}, given: {GZ_90_negative: true}, expect: {RM_90: unknown, knockdown_moment: fail}}
