clause: "4"
title: Particulars
summary: The figures of a yacht, in the minimum sailing condition.
based_on:
  - rules: iso12217-2:2015
    clause: "3.4"
    only: [L_H, L_WL, B_H, B_WL, F_M, T_C, GM_T, waterline_longer_than_hull, waterline_wider_than_hull]
  - rules: iso12217-2:2015
    clause: "3.5"
    only: [minimum_operating, m, m_EC, m_LC, m_standard_equipment, m_standing_ballast, m_always_aboard]
  - rules: iso12217-2:2015
    clause: "3.5"
    only: [m_least_crew]
    evidence: inferred
    source: The paper gives no mass for its least crew. This is that of ISO 12217-2, 3.5.3.
  - {rules: "iso12217-2:2015", clause: "3.3", only: [phi_DC]}
  - {rules: "iso12217-2:2015", clause: "3.4.10", only: [curve_allows_for_recesses]}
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
  m:
    derive_if: remove
    derived: {by: remove, values: remove, formula: m_LC + m_least_crew + m_always_aboard}
    reading: From a list of masses, it is that of ISO 12217-2's minimum operating condition, whose tanks are empty.
  phi_DC: {from: remove, derive_if: remove, derived: remove}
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
  hull_longer_than_yacht:
    when: L_H > 1.01 * L_OA
    text: the hull, {L_H}, is longer than the yacht, {L_OA}
    remedy: Check L_H and L_OA.
  waterline_wider_than_yacht:
    when: B_WL > B_OA
    text: the waterline, {B_WL}, is wider than the yacht, {B_OA}
    remedy: Check B_WL and B_OA.
  draught_beyond_depth:
    when: T_C > D
    text: the draught of the canoe body, {T_C}, is more than the depth of the hull, {D}
    remedy: Check T_C and D.
notices:
  recess_not_allowed_for:
    kind: note
    title: Flooding of recesses
    when: phi_DC < phi_V and not curve_allows_for_recesses
    text: A recess begins to fill at {phi_DC}. The paper's figures allow for that, so phi_V and GZ_90 must too.
examples:
  - {given: {L_H: 8, m_EC: 2000, m_standard_equipment: 90, m_standing_ballast: 10, m_always_aboard: 25}, expect: {m: 2200}}
  - {given: {L_H: 8.001}, expect: {m_least_crew: 150}}
  - {given: {L_H: 16}, expect: {m_least_crew: 150}}
  - {given: {L_H: 16.001}, expect: {m_least_crew: 225}}
  - {given: {phi_DC: 70, phi_V: 120}, expect: {recess_not_allowed_for: true}}
  - {given: {m: 8200, gz_curve: {0: 0, 60: 0.6, 120: 0, 150: -0.2}}, expect: {Delta: 8.2, V_D: 8, GZ_90: 0.3, phi_V: 120}}
  - {given: {GZ_90_negative: true, GZ_90: 0}, expect: {lever_not_negative: true}}
  - {given: {GZ_90_negative: true, GZ_90: -0.0001}, expect: {lever_not_negative: false}}
  - {given: {B_WL: 3.1, B_OA: 3, T_C: 1.1, D: 1}, expect: {waterline_wider_than_yacht: true, draught_beyond_depth: true}}
  - given: {L_H: 10, L_WL: 10.1, B_H: 3, B_WL: 3.031}
    expect: {waterline_longer_than_hull: false, waterline_wider_than_hull: true}
  - given: {L_H: 10, L_WL: 10.101, B_H: 3, B_WL: 3.03}
    expect: {waterline_longer_than_hull: true, waterline_wider_than_hull: false}
  - {given: {L_H: 10.1, L_OA: 10}, expect: {hull_longer_than_yacht: false}}
  - {given: {L_H: 10.101, L_OA: 10}, expect: {hull_longer_than_yacht: true}}
