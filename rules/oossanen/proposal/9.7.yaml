clause: "9.7"
title: Stability speed-loss factor
summary: At speed, the trough amidships takes stability from a wide and shallow hull.
quantities:
  GM_10: {meaning: "Metacentric height, scaled to a waterline of 10 m", unit: m, formula: GM_T * (10 / L_WL), empirical: true}
  BTR_most: {meaning: Greatest beam-draught ratio to use, formula: (50 * GM_10)**0.606, empirical: true}
  BTR:
    meaning: Beam-draught ratio of the canoe body
    formula: Min(Max(B_WL / T_C, 5), BTR_most)
    reading: Where the two limits cross, below a GM_10 of about 0.28 m, the upper one wins, since it keeps the divisor positive.
  FSSL_0:
    meaning: Stability speed-loss factor, before its limits
    formula: 1 - (0.085 - 0.023 * BTR + 0.0022 * BTR**2) / (GM_10 / 2 + 0.17 - 0.054 * BTR)
    empirical: true
  FSSL: {meaning: Stability speed-loss factor, formula: FSSL_0, at_least: 0.7, at_most: 1.0}
examples:
  - title: Delft model 31, for which the paper has 0.615
    given: {B_WL: 3.164, T_C: 0.2, GM_T: 2.78, L_WL: 10}
    expect: {BTR: 15.82, FSSL_0: 0.614947, FSSL: 0.7}
  - title: The paper's moderate design, 0.96, worked before it limits the ratio
    given: {BTR: 4, GM_10: 1.5}
    expect: {FSSL: 0.959943}
  - {given: {B_WL: 3.2, T_C: 0.8, GM_T: 1.8, L_WL: 12}, expect: {GM_10: 1.5, BTR: 5, FSSL: 0.961538}}
  - {given: {B_WL: 3, T_C: 0.2, GM_10: 1}, expect: {BTR: 10.704733}}
  - {given: {FSSL_0: 1.1}, expect: {FSSL: 1}}
