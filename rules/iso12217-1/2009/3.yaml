clause: "3"
title: Definitions
summary: The figures that the offset-load test needs. The 2002 clause is not held, so they are numbered as in 2015.
based_on:
  - {rules: "iso12217-2:2015", clause: "3.1", only: [fully_enclosed]}
  - {rules: "iso12217-2:2015", clause: "3.3", only: [phi_D]}
  - {rules: "iso12217-2:2015", clause: "3.4", only: [L_H, B_H]}
  - {rules: "iso12217-2:2015", clause: "3.5", only: [minimum_operating, m, crew_limit, water_density]}
  - {rules: "iso12217-2:2015", clause: "3.6.8", only: [g, gz_curve]}
  - rules: iso12217-2:2015
    clause: C.2.4
    only: [tanks, width, SMA, density, curves_allow_for_free_surface, has_wide_tank, GZ, tank_wider_than_given, wide_tank_has_no_surface]
lists:
  tanks: {meaning: "Tanks of every kind, live wells too"}
coefficients:
  g: {clause: "3.5.10"}
  water_density:
    clause: "3.4.7"
    evidence: inferred
    source: The amendment names no density. This is that of the 2015 worksheets.
    intended: {unused: It floats a hull that is given as a mesh.}
inputs:
  fully_enclosed: {clause: "3.1.6", reading: remove, <<: &as_stated {from: remove, derive_if: remove, derived: remove}}
  partially_protected: {clause: "3.1.7", meaning: The boat is partially protected, type: truth}
  phi_D: {clause: "3.2.2", <<: *as_stated}
  L_H: {clause: "3.3.1"}
  B_H: {clause: "3.3.3"}
  m: {clause: "3.4", <<: *as_stated}
  crew_limit: {clause: "3.5.3"}
  gz_curve: {clause: "3.5.10", meaning: "Curve of righting levers or moments, by Annex D"}
  width: &tanks {clause: B.3.1.3}
  SMA: {<<: *tanks, meaning: "Second moment of the liquid's surface, at the filling that makes it greatest"}
  density: *tanks
  curves_allow_for_free_surface: *tanks
quantities:
  wide_tank_width:
    <<: *tanks
    meaning: Width above which a tank's free surface counts
    unit: m
    formula: 0.35 * B_H
  has_wide_tank: {<<: *tanks, formula: given(tanks) and Any(t.width > wide_tank_width for t in tanks)}
  VCG_rise_in_tanks:
    <<: *tanks
    meaning: Virtual rise of the centre of gravity from the liquid in every tank
    unit: m
    formula: Sum(t.SMA * t.density for t in tanks) / m
    reading: The clause asks for a virtual rise and gives no formula. This is the usual one, as in Part 2.
  VCG_rise:
    <<: *tanks
    meaning: Virtual rise of the centre of gravity
    unit: m
    first_of:
      - {when: has_wide_tank and condition != 'minimum_operating', then: VCG_rise_in_tanks}
      - otherwise: 0
  GZ: {clause: "3.5.10"}
  RM:
    clause: "3.5.10"
    meaning: Curve of righting moments
    type: curve
    unit: N*m
    formula: curve(g * m * at(GZ, phi) for phi in GZ)
disagreements:
  tank_wider_than_given: *tanks
  wide_tank_has_no_surface:
    <<: *tanks
    when: VCG_rise == 0 and condition != 'minimum_operating' and has_wide_tank and not curves_allow_for_free_surface
    text: the tanks are partly filled, so the second moment of their surface is not 0
    remedy: Give the second moment for the filling that makes it greatest.
examples:
  - {given: {m: 1000, gz_curve: {0: 0, 30: 0.5}}, expect: {water_density: 1025, RM: {-30: -4903, 15: 2451.5}}}
  - {given: {B_H: 4, tanks: [{width: 1.4}]}, expect: {has_wide_tank: false}}
  - at: {condition: offset_lc1}
    given: &wide {B_H: 4, m: 5000, gz_curve: {0: 0, 30: 0.5}, tanks: [{width: 1.401, SMA: 0.5, density: 1000}]}
    expect: {VCG_rise: 0.1, GZ: {30: 0.45}, minimum_operating.VCG_rise: 0}
  - {at: {condition: offset_lc1}, given: {<<: *wide, curves_allow_for_free_surface: true}, expect: {GZ: {30: 0.5}}}
  - {given: {L_H: 12, tanks: [{width: 1, SMA: 1.0501}]}, expect: {tank_wider_than_given: true}}
  - {given: {L_H: 12, tanks: [{width: 1, SMA: 1.05}]}, expect: {tank_wider_than_given: false}}
  - at: {condition: offset_lc1}
    given: {<<: *wide, tanks: [{width: 1.401, SMA: 0, density: 1000}]}
    expect: {wide_tank_has_no_surface: true, VCG_rise: unknown}
  - {at: {condition: offset_lc1}, given: *wide, expect: {wide_tank_has_no_surface: false}}
  - {given: {L_H: 10, tanks: [{width: 2, SMA: 7.001}]}, expect: {tank_wider_than_given: true}}
  - {given: {L_H: 10, tanks: [{width: 2, SMA: 7}]}, expect: {tank_wider_than_given: false}}
