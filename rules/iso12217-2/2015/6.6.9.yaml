clause: "6.6.9"
title: Stability index
summary: A measure of length, modified by the seven factors.
for_each: condition
coefficients:
  STIX_R:
    meaning: Required stability index, Table 6
    by: category
    values: {A: 32, B: 23, C: 14, D: 5}
quantities:
  STIX:
    meaning: Stability index
    equation: "20"
    formula: (7 + 2.25 * L_BS) * (FDS * FIR * FKR * FDL * FBD * FWM * FDF)**0.5
    empirical: true
requirements:
  stability_index_here: {title: Stability index, check: STIX > STIX_R}
  stability_index: {title: Stability index, in_conditions: assessed, use: stability_index_here}
examples:
  - given: {L_BS: 12 m, FDS: 1.44, FIR: 1, FKR: 1.25, FDL: 0.8, FBD: 1, FWM: 0.8, FDF: 1.25}
    expect: {STIX: 40.8}
  - {given: {STIX: 32}, expect: {stability_index_here: fail}}
  - {given: {STIX: 32.001}, expect: {stability_index_here: pass}}
  - {at: {category: B}, expect: {STIX_R: 23}}
  - {at: {category: C}, expect: {STIX_R: 14}}
  - {at: {category: D}, expect: {STIX_R: 5}}
