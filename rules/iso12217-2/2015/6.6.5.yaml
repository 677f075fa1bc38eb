clause: "6.6.5"
title: Displacement-length factor
summary: A heavier boat of the same length is harder to capsize.
for_each: condition
quantities:
  L_BS: {meaning: Length base size, unit: m, equation: "10", formula: (2 * L_WL + L_H) / 3}
  F_L: {meaning: Length factor, equation: "11", formula: (L_BS / 11)**0.2, empirical: true}
  FDL:
    meaning: Displacement-length factor
    equation: "9"
    formula: (0.6 + 15 * m * F_L / (L_BS**3 * (333 - 8 * L_BS)))**0.5
    empirical: true
    at_least: 0.75
    at_most: 1.25
    least_if_unknown: minimum_FDL
    reading: The mass is that of the condition being assessed, although worksheet 7 writes m_MO.
examples:
  - {given: {L_H: 11.98 m, L_WL: 10.57 m, m: 5165 kg}, expect: {L_BS: 11.04, F_L: 1.00073, FDL: 0.9141}}
  - {given: {L_BS: 16 m, m: 20000 kg}, expect: {F_L: 1.07782, FDL: 0.99251}}
  - {given: {L_BS: 8 m, m: 20000 kg}, expect: {FDL: 1.25}}
