clause: "3"
title: Definitions
summary: The figures that the offset-load test needs. The 2002 clause is not held, so they are numbered as in 2015.
based_on:
  - {rules: "iso12217-2:2015", clause: "3.1", only: [fully_enclosed]}
  - {rules: "iso12217-2:2015", clause: "3.3", only: [phi_D]}
  - {rules: "iso12217-2:2015", clause: "3.4", only: [L_H, B_H]}
  - {rules: "iso12217-2:2015", clause: "3.5", only: [m, crew_limit]}
  - {rules: "iso12217-2:2015", clause: "3.6.8", only: [g, gz_curve]}
coefficients:
  g: {clause: "3.5.10"}
inputs:
  fully_enclosed: {clause: "3.1.6", reading: remove, <<: &as_stated {from: remove, derive_if: remove, derived: remove}}
  partially_protected: {clause: "3.1.7", meaning: The boat is partially protected, type: truth}
  phi_D: {clause: "3.2.2", <<: *as_stated}
  L_H: {clause: "3.3.1"}
  B_H: {clause: "3.3.3"}
  m: {clause: "3.4", <<: *as_stated}
  crew_limit: {clause: "3.5.3"}
  gz_curve: {clause: "3.5.10", meaning: "Curve of righting levers or moments, by Annex D, with any free-surface effect"}
quantities:
  RM:
    clause: "3.5.10"
    meaning: Curve of righting moments
    type: curve
    unit: N*m
    formula: curve(g * m * at(gz_curve, phi) for phi in gz_curve)
examples:
  - {given: {m: 1000, gz_curve: {0: 0, 30: 0.5}}, expect: {RM: {-30: -4903, 15: 2451.5}}}
