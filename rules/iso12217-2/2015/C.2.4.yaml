clause: "C.2.4"
title: Free-surface effect
summary: If any tank is wide, the liquid in all of them lowers the righting levers in the loaded arrival condition.
for_each: tanks
lists:
  tanks: {meaning: Tanks; those with an open cross-connection are listed as one}
inputs:
  width: {meaning: Greatest transverse dimension of the tank, unit: m, range: [0.01, 30]}
  SMA: {meaning: "Second moment of the liquid's surface, filled as in Table C.1", unit: m^4, range: [0, 1000]}
  density: {meaning: Density of the liquid, unit: kg/m^3, range: [500, 2000]}
  curves_allow_for_free_surface:
    for_each: boat
    meaning: The curves and the figures from them already allow for the free surface in tanks
    in: claims
    type: truth
    default: false
quantities:
  has_wide_tank:
    for_each: boat
    meaning: A tank is wide enough for free surface to count
    type: truth
    formula: given(tanks) and Any(t.width > 0.35 * B_H for t in tanks)
  VCG_rise:
    for_each: condition
    meaning: Virtual rise of the centre of gravity
    unit: m
    first_of:
      - when: condition not in ('minimum_operating', 'one_crew') and has_wide_tank
        then: Sum(t.SMA * t.density for t in tanks) / m
        equation: C.1
      - otherwise: 0
    reading: Tanks are empty in the minimum operating condition. Every ballasted condition takes the rise.
  GZ:
    for_each: condition
    meaning: Curve of righting levers, with any free-surface effect
    type: curve
    unit: m
    first_of:
      - {when: curves_allow_for_free_surface or VCG_rise == 0, then: gz_curve}
      - otherwise: curve(at(gz_curve, phi) - VCG_rise * sin(phi) for phi in gz_curve)
requirements:
  free_surface_allowed_for:
    title: Free surface in tanks
    when: has_wide_tank and not curves_allow_for_free_surface and option in ('1', '2')
    all_of:
      - {in_conditions: [loaded_arrival, minimum_operating_ballasted, loaded_arrival_ballasted], use: curve_to_correct}
    reading: >-
      A curve is corrected by these rules unless the file claims that it already is. Typed figures cannot be corrected, so
      without that claim they prove nothing.
  curve_to_correct: {title: A curve to correct for free surface, check: last_angle(GZ) >= phi_V0}
disagreements:
  tank_wider_than_given:
    for_each: tanks
    about: width
    when: SMA > 1.05 * L_H * width**3 / 12
    then: unknown
    text: no tank that is {width} wide has a surface with a second moment of {SMA}
    remedy: Check both. Give linked tanks as one, with the width across them all.
  wide_tank_has_no_surface:
    about: VCG_rise
    when: VCG_rise == 0 and condition == 'loaded_arrival' and has_wide_tank and not curves_allow_for_free_surface
    then: unknown
    text: Table C.1 leaves every tank partly filled on arrival, so the second moment of its surface is not 0
    remedy: Give the second moment for the filling of Table C.1.
notices:
  figures_not_corrected:
    kind: note
    title: Free surface in tanks
    when: >-
      has_wide_tank and not curves_allow_for_free_surface
      and (given(knockdown_curve) or Any(given(r.SMA) or given(r.swamped_curve) for r in recesses))
    text: A tank is wide. GM_T and the swamped and knockdown curves are used as given, so they must allow for its free surface.
examples:
  - {given: {B_H: 4, width: 1.4}, expect: {has_wide_tank: false}}
  - at: {condition: loaded_arrival}
    given:
      B_H: 4
      m: 5000
      gz_curve: {0: 0, 90: 0.5, 180: 0}
      tanks: [{width: 1.401, SMA: 0.2, density: 1000}, {width: 0.5, SMA: 0.0625, density: 800}]
    expect: {VCG_rise: 0.05, GZ_90: 0.45, minimum_operating.GZ_90: 0.5}
  - {given: {has_wide_tank: true, phi_V0: 120, asymmetric_ballast: false}, expect: {free_surface_allowed_for: unknown}}
  - {given: {VCG_rise: 0.001, gz_curve: {0: 0, 90: 0.5}}, expect: {GZ_90: 0.499}}
  - {given: {L_H: 12, width: 1, SMA: 1.0501}, expect: {tank_wider_than_given: true, width: unknown}}
  - {given: {L_H: 12, width: 1, SMA: 1.05}, expect: {tank_wider_than_given: false, width: 1}}
  - at: {condition: loaded_arrival}
    given: &slack {B_H: 4, m: 5000, width: 1.5, density: 1000, SMA: 0}
    expect: {wide_tank_has_no_surface: true, VCG_rise: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *slack, SMA: 0.0001}, expect: {wide_tank_has_no_surface: false}}
  - {given: {L_H: 10, tanks: [{width: 2, SMA: 7.001}]}, expect: {tank_wider_than_given: true}}
  - {given: {L_H: 10, tanks: [{width: 2, SMA: 7}]}, expect: {tank_wider_than_given: false}}
