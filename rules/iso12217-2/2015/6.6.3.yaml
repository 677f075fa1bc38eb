clause: "6.6.3"
title: Inversion recovery factor
summary: How readily the boat comes back from upside down without help.
for_each: condition
quantities:
  FIR:
    meaning: Inversion recovery factor
    cases:
      - {when: m < 40000, then: phi_V / (125 - m / 1600), equation: "6"}
      - {when: m >= 40000, then: phi_V / 100, equation: "7"}
    empirical: true
    at_least: 0.4
    at_most: 1.5
    least_if_unknown: minimum_FIR
examples:
  - {given: {m: 8000 kg, phi_V: 132 deg}, expect: {FIR: 1.1}}
  - {given: {m: 39984 kg, phi_V: 110.011 deg}, expect: {FIR: 1.1}}
  - {given: {m: 40000 kg, phi_V: 110 deg}, expect: {FIR: 1.1}}
  - {given: {m: 40016 kg, phi_V: 110 deg}, expect: {FIR: 1.1}}
  - {given: {m: 8000 kg, phi_V: 30 deg}, expect: {FIR: 0.4}}
  - {given: {m: 50000 kg, phi_V: 180 deg}, expect: {FIR: 1.5}}
