clause: "6.6.1"
title: Stability index, method
summary: >-
  Item a) lets a factor take its minimum value without calculation. Where the file claims that, a factor whose inputs
  are missing is taken at its lower limit; one that can be calculated still is.
inputs:
  minimum_FDS: {<<: &claim {in: claims, type: truth, default: false}, meaning: FDS may take its minimum value}
  minimum_FIR: {<<: *claim, meaning: FIR may take its minimum value}
  minimum_FKR: {<<: *claim, meaning: FKR may take its minimum value}
  minimum_FDL: {<<: *claim, meaning: FDL may take its minimum value}
  minimum_FBD: {<<: *claim, meaning: FBD may take its minimum value}
  minimum_FWM: {<<: *claim, meaning: FWM may take its minimum value}
  minimum_FDF: {<<: *claim, meaning: FDF may take its minimum value}
examples:
  - expect: {FDS: unknown, FIR: unknown, FKR: unknown, FDL: unknown, FBD: unknown, FWM: unknown, FDF: unknown}
  - given:
      {minimum_FDS: true, minimum_FIR: true, minimum_FKR: true, minimum_FDL: true, minimum_FBD: true, minimum_FWM: true,
       minimum_FDF: true}
    expect: {FDS: 0.5, FIR: 0.4, FKR: 0.5, FDL: 0.75, FBD: 0.75, FWM: 0.5, FDF: 0.5}
