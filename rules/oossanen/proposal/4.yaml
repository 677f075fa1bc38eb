clause: "4"
title: Particulars
summary: The figures of a yacht, in the minimum sailing condition.
based_on:
  - rules: iso12217-2:2015
    clause: "3.4"
    only: [L_H, L_WL, B_H, B_WL, F_M, T_C, GM_T, waterline_longer_than_hull, waterline_wider_than_hull]
  - {rules: "iso12217-2:2015", clause: "3.5", only: [minimum_operating, m]}
  - rules: iso12217-2:2015
    clause: "3.5"
    only: [water_density]
    evidence: inferred
    source: The paper uses the volume of displacement and names no density. This is that of ISO 12217.
  - {rules: "iso12217-2:2015", clause: "3.6.8", only: [g, gz_curve]}
  - {rules: "iso12217-2:2015", clause: "6.6.4", only: [GZ_90]}
conditions:
  minimum_operating: {meaning: "The minimum sailing condition: sails set, least crew, and tanks a tenth full"}
inputs:
  L_OA: {meaning: Length overall, unit: m, range: [1, 150]}
  B_OA: {meaning: "Beam overall, as Tables 2 and 3 list it; no criterion uses it", unit: m, range: [0.3, 50]}
  D: {meaning: "Depth of the hull, as Tables 2 and 3 list it; no criterion uses it", unit: m, range: [0.1, 20]}
  L_H: {meaning: "Length of hull, the paper's L"}
  B_H: {meaning: "Beam of hull, the paper's B_max"}
  B_WL: {meaning: Beam of waterline}
  GM_T: {meaning: "Metacentric height, the paper's GM"}
  m: {from: remove, derive_if: remove, derived: remove}
  gz_curve: {meaning: "Curve of righting levers or moments, allowing for deck, deckhouses and cockpits"}
  GZ_90: {derived: "at(gz_curve, 90)"}
  GZ_90_negative:
    for_each: condition
    meaning: GZ_90 is known only to be below zero
    type: truth
    reading: Table 2 gives "< 0" for six yachts. That fails the criterion of section 6, with no figure made up for it.
  phi_V:
    for_each: condition
    meaning: Angle of vanishing stability
    unit: deg
    range: [0, 180]
    from: gz_curve
    derived: vanishing(gz_curve)
quantities:
  Delta: {meaning: Mass of displacement, unit: t, formula: m / 1000, empirical: true}
  V_D: {meaning: Volume of displacement, unit: m^3, formula: m / water_density}
contradictions:
  lever_not_negative:
    when: GZ_90_negative and GZ_90 >= 0
    text: GZ_90 is said to be negative, but is {GZ_90}
    remedy: Take out one of the two.
  waterline_wider_than_yacht:
    when: B_WL > B_OA
    text: the waterline, {B_WL}, is wider than the yacht, {B_OA}
    remedy: Check B_WL and B_OA.
  draught_beyond_depth:
    when: T_C > D
    text: the draught of the canoe body, {T_C}, is more than the depth of the hull, {D}
    remedy: Check T_C and D.
examples:
  - {given: {m: 8200, gz_curve: {0: 0, 60: 0.6, 120: 0, 150: -0.2}}, expect: {Delta: 8.2, V_D: 8, GZ_90: 0.3, phi_V: 120}}
  - {given: {GZ_90_negative: true, GZ_90: 0}, expect: {lever_not_negative: true}}
  - {given: {GZ_90_negative: true, GZ_90: -0.0001}, expect: {lever_not_negative: false}}
  - {given: {B_WL: 3.1, B_OA: 3, T_C: 1.1, D: 1}, expect: {waterline_wider_than_yacht: true, draught_beyond_depth: true}}
  - given: {L_H: 10, L_WL: 10.1, B_H: 3, B_WL: 3.031}
    expect: {waterline_longer_than_hull: false, waterline_wider_than_hull: true}
  - given: {L_H: 10, L_WL: 10.101, B_H: 3, B_WL: 3.03}
    expect: {waterline_longer_than_hull: true, waterline_wider_than_hull: false}
