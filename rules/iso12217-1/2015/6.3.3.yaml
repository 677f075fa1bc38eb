clause: "6.3.3"
title: Resistance to waves
summary: The boat needs a least righting moment and lever at 30 deg, and more of both if its curve peaks sooner.
for_each: condition
coefficients:
  RM_30_R:
    meaning: Righting moment required at 30 deg
    unit: kN*m
    by: category
    values: {A: 25, B: 7}
    evidence: inferred
    source: 750/30 and 210/30, so that items a) and b) meet. The summary sheet shows 7.
  GZ_30_R:
    meaning: Righting lever required at 30 deg
    value: 0.2
    unit: m
    evidence: inferred
    source: 6/30, so that items a) and b) meet. The summary sheet shows 0.2.
  early_peak_moment: {meaning: "Righting moment required, times the heel at its peak", unit: kN*m*deg, by: category, values: {A: 750, B: 210}}
  early_peak_lever: {meaning: "Righting lever required, times the heel at its peak", value: 6, unit: m*deg}
  late_peak: {meaning: Heel at which the curve is read unless it peaks sooner, value: 30, unit: deg}
quantities:
  phi_GZmax:
    meaning: Heel at which the righting moment is greatest
    unit: deg
    formula: peak_angle(GZ, 0, phi_A2)
    reading: The peak is sought only up to the least of phi_DA, 50 deg and the second crossing of the wind moment.
  GZ_waves: {meaning: "Righting lever at 30 deg, or at an earlier peak", unit: m, formula: "at(GZ, Min(phi_GZmax, late_peak))"}
  RM_waves: {meaning: Righting moment there, unit: kN*m, formula: g * m * GZ_waves / 1000, empirical: true}
  RM_waves_R:
    meaning: Righting moment required
    unit: kN*m
    cases:
      - {when: phi_GZmax >= late_peak, then: RM_30_R}
      - {when: phi_GZmax < late_peak, then: early_peak_moment / phi_GZmax}
  GZ_waves_R:
    meaning: Righting lever required
    unit: m
    cases:
      - {when: phi_GZmax >= late_peak, then: GZ_30_R}
      - {when: phi_GZmax < late_peak, then: early_peak_lever / phi_GZmax}
requirements:
  resistance_to_waves:
    title: Resistance to waves
    in_conditions: assessed
    all_of:
      - {title: Righting moment against waves, check: RM_waves >= RM_waves_R}
      - {title: Righting lever against waves, check: GZ_waves >= GZ_waves_R}
examples:
  - given: &late {m: 15000, gz_curve: {0: 0, 45: 0.3, 90: 0}, phi_A2: 50}
    expect: {phi_GZmax: 45, GZ_waves: 0.2, RM_waves: 29.418, RM_waves_R: 25, GZ_waves_R: 0.2, resistance_to_waves: pass}
  - {at: {category: B}, given: *late, expect: {RM_waves_R: 7}}
  - {given: {<<: *late, m: 12747}, expect: {resistance_to_waves: fail}}
  - title: Downflooding cuts the curve short of its peak
    given: {<<: *late, phi_A2: 24}
    expect: {phi_GZmax: 24, GZ_waves: 0.16, RM_waves_R: 31.25, GZ_waves_R: 0.25, resistance_to_waves: fail}
  - {at: {category: B}, given: {phi_GZmax: 20}, expect: {RM_waves_R: 10.5}}
  - {given: {gz_curve: {-10: 0.2, 0: 0.1, 50: 0}, phi_A2: 50}, expect: {phi_GZmax: 0}}
