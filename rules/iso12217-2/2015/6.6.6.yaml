clause: "6.6.6"
title: Beam-displacement factor
summary: Flared topsides, and much beam for the mass, make a capsize in beam seas more likely.
for_each: condition
quantities:
  F_B: {meaning: Beam for the mass, equation: "12", formula: 3.3 * B_H / (0.03 * m)**(1/3), empirical: true}
  FBD:
    meaning: Beam-displacement factor
    cases:
      - {when: F_B > 2.20, then: (13.31 * B_WL / (B_H * F_B**3))**0.5, equation: "13"}
      - {when: F_B < 1.45, then: (B_WL * F_B**2 / (1.682 * B_H))**0.5, equation: "14"}
      - {otherwise: 1.118 * (B_WL / B_H)**0.5, equation: "15"}
    at_least: 0.75
    at_most: 1.25
    least_if_unknown: minimum_FBD
examples:
  - {given: {B_H: 4 m, B_WL: 3.24 m, m: 7200 kg}, expect: {F_B: 2.2, FBD: 1.0062}}
  - {given: {B_H: 4 m, B_WL: 3.24 m, F_B: 2.201}, expect: {FBD: 1.00554}}
  - {given: {B_H: 4 m, B_WL: 3.24 m, F_B: 1.45}, expect: {FBD: 1.00620}}
  - {given: {B_H: 4 m, B_WL: 3.24 m, F_B: 1.449}, expect: {FBD: 1.00554}}
  - {given: {B_H: 4 m, B_WL: 3.24 m, F_B: 4}, expect: {FBD: 0.75}}
  - {given: {B_H: 2 m, B_WL: 4 m, F_B: 2}, expect: {FBD: 1.25}}
  - {given: {B_H: 4, B_WL: 3.24, F_B: 2.199}, expect: {FBD: 1.0062000}}
  - {given: {B_H: 4, B_WL: 3.24, F_B: 2.5}, expect: {FBD: 0.830657}}
  - {given: {B_H: 4, B_WL: 3.24, F_B: 1.2}, expect: {FBD: 0.832743}}
