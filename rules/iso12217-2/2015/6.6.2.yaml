clause: "6.6.2"
title: Dynamic stability factor
summary: The righting energy of the boat, for its length.
for_each: condition
quantities:
  FDS:
    meaning: Dynamic stability factor
    equation: "5"
    formula: A_GZ / (15.81 * sqrt(L_H))
    empirical: true
    at_least: 0.5
    at_most: 1.5
    least_if_unknown: minimum_FDS
examples:
  - {given: {A_GZ: 56.916 m*deg, L_H: 9 m}, expect: {FDS: 1.2}}
  - {given: {A_GZ: 1 m*deg, L_H: 9 m}, expect: {FDS: 0.5}}
  - {given: {A_GZ: 300 m*deg, L_H: 9 m}, expect: {FDS: 1.5}}
