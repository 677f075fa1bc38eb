clause: "9"
title: Dynamic stability factor
summary: The product of a size and eight factors near 1. It grew into the stability index, STIX.
coefficients:
  FMDS_R: {meaning: Least dynamic stability factor, by: category, values: {I: 40, II: 25, III: 10}}
quantities:
  FMDS:
    meaning: Dynamic stability factor of a monohull
    formula: 5 * FBS * FDL * FBD * FSDBL * FSR * FAA * FSSL * FRMI * FDA
    empirical: true
requirements:
  dynamic_stability:
    title: Dynamic stability factor
    in_conditions: minimum_operating
    when: category != 'IV'
    check: FMDS >= FMDS_R
    reading: The paper calls these minimum values, so one that is just reached passes. They were still under discussion.
examples:
  - given: &factors {FBS: 10, FDL: 1.1, FBD: 1.05, FSDBL: 0.9, FSR: 1.2, FAA: 0.8, FSSL: 0.95, FRMI: 1.15}
    expect: {FMDS: unknown, dynamic_stability: unknown}
  - {given: {<<: *factors, FDA: 0.5}, expect: {FMDS: 27.25569, dynamic_stability: fail}}
  - {given: {FMDS: 40}, expect: {FMDS_R: 40, dynamic_stability: pass}}
  - {at: {category: II}, expect: {FMDS_R: 25}}
  - {at: {category: III}, expect: {FMDS_R: 10}}
  - {at: {category: IV}, expect: {dynamic_stability: pass}}
