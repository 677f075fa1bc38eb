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
disagreements:
  reference_sails_understated:
    about: STIX
    when: A_S < 0.55 * A_S_std or h_CE < 0.7 * h_CE_std
    then: unknown
    text: the reference sail area, {A_S} at {h_CE}, is far smaller or lower than the standard sail area
    remedy: Check A_S and h_CE against A_S_std and h_CE_std.
    reading: The standard sets no ratio. A large genoa adds about a third to A_S, and hardly moves its centre.
examples:
  - given: {L_BS: 12 m, FDS: 1.44, FIR: 1, FKR: 1.25, FDL: 0.8, FBD: 1, FWM: 0.8, FDF: 1.25}
    expect: {STIX: 40.8}
  - {given: {STIX: 32}, expect: {stability_index_here: fail}}
  - {given: {STIX: 32.001}, expect: {stability_index_here: pass}}
  - {at: {category: B}, expect: {STIX_R: 23}}
  - {at: {category: C}, expect: {STIX_R: 14}}
  - {at: {category: D}, expect: {STIX_R: 5}}
  - {given: {A_S: 54.99, A_S_std: 100}, expect: {reference_sails_understated: true}}
  - {given: {h_CE: 6.999, h_CE_std: 10}, expect: {reference_sails_understated: true}}
  - {given: {A_S: 55, A_S_std: 100, h_CE: 7, h_CE_std: 10}, expect: {reference_sails_understated: false}}
