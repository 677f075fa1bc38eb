clause: "9.8"
title: Roll inertia factor
summary: A yacht with much inertia in roll is less readily capsized by a wave. Rig, hull and keel count as point masses.
inputs:
  m_rig: {meaning: Mass of the mast and rigging, unit: kg, range: [0, 100000]}
  m_keel: {meaning: Mass of the keel with its ballast, unit: kg, range: [0, 1000000]}
  H_M: {meaning: Height of the masthead above the foot of the mast, unit: m, range: [0, 100]}
  H_H: {meaning: Height of the foot of the mast above the waterline, unit: m, range: [0, 10]}
  T_K: {meaning: Depth of the keel below the canoe body, unit: m, range: [0, 15]}
  G_ballast: {meaning: Depth of the ballast's centre of gravity below the canoe body, unit: m, range: [-2, 15]}
coefficients:
  I_hull_form:
    meaning: "Form of the hull's inertia: as the paper's prose describes it, or with the brackets as printed"
    choices: [prose, printed]
    value: prose
    reading: >-
      The printed brackets count the beam term twice over, against the prose below them. The prose gives less inertia,
      which is the safer reading.
  FRMI_least: {meaning: Lower limit of FRMI; 0.6 in the proposal as first made, value: 0.8}
quantities:
  m_hull: {meaning: Mass of the yacht without rig and keel, unit: kg, formula: m - m_rig - m_keel}
  I_rig:
    meaning: Roll inertia of the rig
    unit: kg*m^2
    formula: m_rig * ((H_M + H_H)**2 / 6 + 2 * (H_M / 2 + H_H)**2 / 3 + H_H**2 / 6)
  I_hull:
    meaning: Roll inertia of the hull
    unit: kg*m^2
    by: I_hull_form
    values:
      prose: m_hull * (F_M**2 / 3 + 2 * ((F_M - T_C)**2 / 4 + (B_WL + B_H)**2 / 4) / 3)
      printed: m_hull * (F_M**2 / 3 + 2 * ((F_M / 2 - T_C / 2)**2 / 3 + 2 * (B_WL / 2 + B_H / 2)**2 / 3))
  I_keel:
    meaning: Roll inertia of the keel
    unit: kg*m^2
    formula: m_keel * ((T_K + T_C)**2 / 6 + 2 * (G_ballast + T_C)**2 / 3 + T_C**2 / 6)
  k_xx: {meaning: Radius of gyration in roll, unit: m, formula: sqrt((I_rig + I_hull + I_keel) / m)}
  GBR: {meaning: That radius for the beam, formula: 2 * k_xx / (B_WL + B_H)}
  FRMI:
    meaning: Roll inertia factor
    formula: sqrt(10.67 * GBR * V_D**(1/3) / (B_WL + B_H) - 0.2)
    at_least: FRMI_least
    at_most: 1.2
contradictions:
  rig_and_keel_too_heavy:
    when: m_rig + m_keel > m
    text: the rig, {m_rig}, and the keel, {m_keel}, weigh more than the yacht, {m}
    remedy: Check the three masses.
examples:
  - given: &yacht
      {m: 7920, m_rig: 120, m_keel: 3000, H_M: 15, H_H: 1.5, T_K: 1.5, G_ballast: 1, T_C: 0.5, F_M: 1.1, B_WL: 3, B_H: 3.6}
    expect: {m_hull: 4800, I_rig: 11970, I_hull: 37072, I_keel: 6625, k_xx: 2.651162, GBR: 0.803383, FRMI: 1.2}
  - {given: {<<: *yacht, I_hull_form: printed}, expect: {I_hull: 71920}}
  - {given: {GBR: 0.4, V_D: 8, B_WL: 3, B_H: 3.6}, expect: {FRMI: 1.045626}}
  - {given: {GBR: 0.2, V_D: 8, B_WL: 3, B_H: 3.6}, expect: {FRMI: 0.8}}
  - {given: {m: 3000, m_rig: 120, m_keel: 2900}, expect: {rig_and_keel_too_heavy: true}}
