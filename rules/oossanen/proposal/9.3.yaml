clause: "9.3"
title: Beam-displacement factor
summary: Much beam for the displacement, or much flare, is marked down; so is too little beam. This is not the FBD of STIX.
quantities:
  BDR: {meaning: Beam-displacement ratio, formula: 1.05 * B_H / V_D**(1/3)}
  N_2:
    meaning: Normalizing function
    cases:
      - {when: BDR < 1.45, then: 0.595 * BDR}
      - {when: 1.45 <= BDR <= 2.20, then: 1.25 * BDR**-1}
      - {when: BDR > 2.20, then: 13.31 * BDR**-4}
  FBD: {meaning: Beam-displacement factor, formula: N_2 * BDR * B_WL / B_H, at_least: 0.8, at_most: 1.05}
examples:
  - {given: {B_H: 4, B_WL: 3.2, V_D: 8}, expect: {BDR: 2.1, FBD: 1}}
  - {given: {B_H: 4, B_WL: 3.6, V_D: 8}, expect: {FBD: 1.05}}
  - {given: {B_H: 4, B_WL: 2, V_D: 8}, expect: {FBD: 0.8}}
  - {given: {BDR: 1.449}, expect: {N_2: 0.862155}}
  - {given: {BDR: 1.45}, expect: {N_2: 0.862069}}
  - {given: {BDR: 2.2}, expect: {N_2: 0.568182}}
  - {given: {BDR: 2.201}, expect: {N_2: 0.567150}}
