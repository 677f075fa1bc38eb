clause: "6.3.3"
title: Resistance to waves
summary: The boat needs a least righting moment and lever at 30 deg, and more of both if its curve peaks sooner.
kept_if_removed: [late_peak]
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
    or_none: true
    cases:
      - {label: a), when: phi_GZmax >= late_peak, then: RM_30_R}
      - {label: b), when: 0 < phi_GZmax < late_peak, then: early_peak_moment / phi_GZmax}
      - otherwise: none
  GZ_waves_R:
    meaning: Righting lever required
    unit: m
    or_none: true
    cases:
      - {label: a), when: phi_GZmax >= late_peak, then: GZ_30_R}
      - {label: b), when: 0 < phi_GZmax < late_peak, then: early_peak_lever / phi_GZmax}
      - otherwise: none
  # On a curve with one hump the peak comes before either second crossing, so the choice of wind formula cannot matter.
  GZ_drop:
    meaning: Curve of the lever lost over the last tenth of a degree
    type: curve
    unit: m
    formula: curve(at(GZ, Max(phi - 0.1, 0)) - at(GZ, phi) for phi in GZ)
  phi_highest: {meaning: "Heel at the highest point of the curve, whatever the wind", unit: deg, formula: "peak_angle(GZ, 0, phi_end)"}
  dips_before_peak:
    meaning: The curve falls somewhere before its highest point, so the wind moment may decide which hump counts
    type: truth
    formula: peak(GZ_drop, 0, phi_highest) > 0
  phi_GZmax_other: {meaning: phi_GZmax by the other wind formula, unit: deg, formula: "peak_angle(GZ, 0, phi_A2_other)"}
  GZ_waves_other: {meaning: GZ_waves by the other wind formula, unit: m, formula: "at(GZ, Min(phi_GZmax_other, late_peak))"}
  RM_waves_other: {meaning: Righting moment there, unit: kN*m, formula: g * m * GZ_waves_other / 1000, empirical: true}
  RM_waves_R_other:
    meaning: Righting moment required, by the other wind formula
    unit: kN*m
    or_none: true
    cases:
      - {label: a), when: phi_GZmax_other >= late_peak, then: RM_30_R}
      - {label: b), when: 0 < phi_GZmax_other < late_peak, then: early_peak_moment / phi_GZmax_other}
      - otherwise: none
  GZ_waves_R_other:
    meaning: Righting lever required, by the other wind formula
    unit: m
    or_none: true
    cases:
      - {label: a), when: phi_GZmax_other >= late_peak, then: GZ_30_R}
      - {label: b), when: 0 < phi_GZmax_other < late_peak, then: early_peak_lever / phi_GZmax_other}
      - otherwise: none
requirements:
  resistance_to_waves:
    title: Resistance to waves
    in_conditions: assessed
    any_of:
      - all_of:
          - {title: &moment Righting moment against waves, check: RM_waves >= RM_waves_R}
          - {title: &lever Righting lever against waves, check: GZ_waves >= GZ_waves_R}
          - {title: &same Rolling met with the same wind moment, when: dips_before_peak, check: area_ratio >= area_ratio_R}
      - method: other wind formula
        only_if: dips_before_peak
        all_of:
          - {title: *moment, check: RM_waves_other >= RM_waves_R_other}
          - {title: *lever, check: GZ_waves_other >= GZ_waves_R_other}
          - {title: *same, check: area_ratio_other >= area_ratio_R}
    reading: Worksheets 6c and 6d choose one wind formula for each condition. It must serve both this clause and 6.3.2.
examples:
  - given: &late {m: 15000, gz_curve: {0: 0, 45: 0.3, 90: 0}, phi_end: 50, phi_A2: 50}
    expect: {phi_GZmax: 45, GZ_waves: 0.2, RM_waves: 29.418, RM_waves_R: 25, GZ_waves_R: 0.2, resistance_to_waves: pass}
  - {at: {category: B}, given: *late, expect: {RM_waves_R: 7}}
  - {given: {<<: *late, m: 12747}, expect: {resistance_to_waves: fail}}
  - title: Downflooding cuts the curve short of its peak
    given: {<<: *late, phi_A2: 24}
    expect: {phi_GZmax: 24, GZ_waves: 0.16, RM_waves_R: 31.25, GZ_waves_R: 0.25, resistance_to_waves: fail}
  - {at: {category: B}, given: {phi_GZmax: 20}, expect: {RM_waves_R: 10.5}}
  - {given: {gz_curve: {-10: 0.2, 0: 0.1, 50: 0}, phi_A2: 50}, expect: {phi_GZmax: 0}}
  - {given: {gz_curve: {-10: 0.2, 0: 0.1, 50: 0}, phi_A2_other: 50, phi_end: 50}, expect: {phi_GZmax_other: 0, phi_highest: 0}}
  - {given: {gz_curve: {0: 0, 20: 0.4, 30: 0.1}}, expect: {GZ_drop: {0: 0, 10: -0.002, 25: 0.003}}}
  - {given: {gz_curve: {0: 0, 20: 0.4, 30: 0.399, 50: 0.5}, phi_end: 50}, expect: {dips_before_peak: true}}
  - title: The lesser wind moment passes under the dip, and the other ends the range at the first hump
    given: &humps
      {m: 15000, gz_curve: {0: 0, 20: 0.4, 30: 0.1, 50: 0.5}, phi_end: 50, phi_A2: 50, phi_A2_other: 28, area_ratio: 2}
    expect:
      {dips_before_peak: true, GZ_waves: 0.1, GZ_waves_other: 0.4, RM_waves_other: 58.836, RM_waves_R_other: 37.5,
       GZ_waves_R_other: 0.3, resistance_to_waves: unknown}
  - {given: {<<: *humps, area_ratio_other: 1}, expect: {resistance_to_waves: pass}}
  - {given: {<<: *humps, area_ratio_other: 0.9999}, expect: {resistance_to_waves: fail}}
  - title: A curve that is highest when upright meets no requirement
    given: {phi_GZmax: 0, phi_GZmax_other: 0}
    expect: {RM_waves_R: none, GZ_waves_R: none, RM_waves_R_other: none, GZ_waves_R_other: none}
  - given: {phi_GZmax: 0.0005, phi_GZmax_other: 0.0005}
    expect: {RM_waves_R: 1500000, GZ_waves_R: 12000, RM_waves_R_other: 1500000, GZ_waves_R_other: 12000}
