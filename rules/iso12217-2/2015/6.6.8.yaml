clause: "6.6.8"
title: Downflooding factor
summary: The risk of flooding in a knockdown.
for_each: condition
inputs:
  floats_when_flooded:
    for_each: boat
    meaning: Claims the 20 % on FDF, which needs the buoyancy of 6.5.2 b) and GZ_90_flooded
    in: claims
    type: truth
    default: false
  GZ_90_flooded: {meaning: Righting lever at 90 deg with the boat fully flooded, unit: m, range: [-15, 15]}
quantities:
  phi_DF:
    meaning: Least of the angles at which the boat floods or capsizes
    unit: deg
    formula: Min(phi_DC, phi_DH, phi_DA, phi_V)
  FDF_1:
    meaning: Downflooding factor before any increase
    equation: "19"
    formula: phi_DF / 90
    empirical: true
    at_least: 0.5
    at_most: 1.25
    least_if_unknown: minimum_FDF
  FDF:
    meaning: Downflooding factor
    first_of:
      - when: floats_when_flooded and V_B > V_B_R and flotation_elements and compartments_comply and GZ_90_flooded > 0
        then: 1.2 * FDF_1
      - otherwise: FDF_1
    reading: >-
      The factor is limited first and then increased, as in worksheet 7, so it can reach 1.5. Annex D counts only sound
      flotation elements and compartments, so the increase needs them too.
examples:
  - {given: {phi_DC: none, phi_DH: 100 deg, phi_DA: 81 deg, phi_V: 120 deg}, expect: {phi_DF: 81, FDF: 0.9}}
  - {given: {phi_DF: 30 deg}, expect: {FDF: 0.5}}
  - given: &floats
      {phi_DF: 130 deg, V_B: 10.001, m_LDC: 8500, GZ_90_flooded: 0.0001, flotation_elements: true, compartments_comply: true,
       floats_when_flooded: true}
    expect: {FDF: 1.5}
  - {given: {<<: *floats, floats_when_flooded: false}, expect: {FDF: 1.25}}
  - {given: {<<: *floats, GZ_90_flooded: 0}, expect: {FDF: 1.25}}
  - {given: {<<: *floats, V_B: 10}, expect: {FDF: 1.25}}
  - {given: {<<: *floats, flotation_elements: false}, expect: {FDF: 1.25}}
  - {given: {<<: *floats, compartments_comply: false}, expect: {FDF: 1.25}}
