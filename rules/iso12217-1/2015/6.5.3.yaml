clause: "6.5.3"
title: Recess size, direct calculation
summary: With water in the recess, the boat must keep a margin of righting moment over wind and crew.
for_each: recesses
based_on:
  rules: iso12217-2:2015
  clause: "6.3.3"
  only:
    [F, swamped_curve, swamped_filling, filling_required, RM_swamped, F_of_periphery, coaming_is_lower,
     swamped_moment_above_intact]
inputs:
  swamped_margin_A:
    <<: &margin
      for_each: boat
      in: from_standard
      unit: N*m
      range: [0, 10000000]
      evidence: unknown
      source: The margins of 6.5.3 d) are not held. The boat file gives the margin, from the user's copy.
    meaning: Margin of righting moment required for category A; work it out from 6.5.3 d)
  swamped_margin_B: {<<: *margin, meaning: Margin of righting moment required for category B; work it out from 6.5.3 d)}
  swamped_margin_C: {<<: *margin, meaning: Margin of righting moment required for category C; work it out from 6.5.3 d)}
quantities:
  filling_required: {reading: "The formula can go negative, and is then taken as 0 %. A curve for a fuller recess is accepted."}
  phi_swamped_end:
    meaning: End of the range in which the moment is sought
    unit: deg
    formula: Min(loaded_arrival.phi_D, greatest_heel, fall(swamped_curve, 0, Min(loaded_arrival.phi_D, greatest_heel)))
    reading: The angle of vanishing stability here is that of the swamped curve.
  RM_left_for_wind:
    meaning: Greatest swamped righting moment, less the crew's heeling moment at that heel
    unit: N*m
    formula: RM_swamped - M_C * cos(peak_angle(swamped_curve, 0, phi_swamped_end))
    evidence: inferred
    source: >-
      Worksheet 8 lists a wind moment and a crew moment, but not how they combine. They are added, which is the safer
      reading, and the crew's is that of B.3.2.4.
  swamped_margin: {meaning: Margin of righting moment over heeling moment, unit: N*m, formula: RM_left_for_wind - loaded_arrival.M_W}
  swamped_margin_other: {meaning: The same by the other wind formula, unit: N*m, formula: RM_left_for_wind - loaded_arrival.M_W_other}
  swamped_curve_stops_short:
    meaning: The swamped curve ends before the downflooding angle and the greatest heel
    type: truth
    formula: last_angle(swamped_curve) < Min(loaded_arrival.phi_D, greatest_heel)
  phi_swamped_shown:
    meaning: End of the range that a short curve shows
    unit: deg
    formula: Min(last_angle(swamped_curve), fall(swamped_curve, 0, last_angle(swamped_curve)))
  swamped_margin_shown:
    meaning: Margin of righting moment over heeling moment, as far as a short curve shows it
    unit: N*m
    formula: >-
      peak(swamped_curve, 0, phi_swamped_shown) - loaded_arrival.M_W
      - M_C * cos(peak_angle(swamped_curve, 0, phi_swamped_shown))
    evidence: inferred
    source: The wind and crew moments are added, as for the whole range.
    reading: A curve that has attained the margin may stop there.
  swamped_margin_R:
    for_each: boat
    meaning: Margin required
    unit: N*m
    by: category
    values: {A: swamped_margin_A, B: swamped_margin_B, C: swamped_margin_C}
disagreements:
  swamped_moment_above_intact:
    when: >-
      last_angle(loaded_arrival.RM) >= Min(greatest_heel, last_angle(swamped_curve))
      and peak(swamped_curve, 0, Min(greatest_heel, last_angle(swamped_curve)))
      > 1.5 * peak(loaded_arrival.RM, 0, last_angle(loaded_arrival.RM))
  margin_below_next_category:
    about: swamped_margin_R
    when: (category == 'A' and swamped_margin_A < swamped_margin_B) or (category == 'B' and swamped_margin_B < swamped_margin_C)
    then: unknown
    text: a margin from 6.5.3 d) is less than that for the category below
    remedy: Work out both again; they may have been swapped.
examples:
  - {given: {F: 0.5, L_H: 8}, expect: {filling_required: 45}}
  - {given: {F: 2.5, L_H: 8}, expect: {filling_required: 0}}
  - title: The cosine of 45 degrees leaves 707.107 N*m of the crew's moment
    given: {phi_D: none, swamped_curve: {0: 0, 45: 4500, 90: 0}, M_C: 1000, M_W1: 2000, M_W2: 3000}
    expect: {phi_swamped_end: 50, RM_swamped: 4500, swamped_margin: 1792.893, swamped_margin_other: 792.893}
  - {given: {phi_D: 20, swamped_curve: {0: 0, 45: 4500}}, expect: {RM_swamped: 2000}}
  - given: {phi_D: none, swamped_curve: {-10: 600, 0: 500, 20: -500, 50: 900}, M_C: 100}
    expect: {phi_swamped_end: 10, RM_swamped: 500, RM_left_for_wind: 400}
  - {at: {category: B}, given: {swamped_margin_A: 900}, expect: {swamped_margin_R: unknown}}
  - {given: {swamped_margin_A: 900, swamped_margin_B: 901}, expect: {margin_below_next_category: true, swamped_margin_R: unknown}}
  - {given: {swamped_margin_A: 900, swamped_margin_B: 900}, expect: {margin_below_next_category: false}}
  - given: &stops {phi_D: none, swamped_curve: {0: 0, 30: 3000}, M_C: 0, M_W1: 2000, M_W2: 2000}
    expect: {swamped_curve_stops_short: true, swamped_margin_shown: 1000, swamped_margin: unknown}
  - {given: {<<: *stops, phi_D: 30}, expect: {swamped_curve_stops_short: false, swamped_margin: 1000}}
  - {given: {<<: *stops, swamped_curve: {0: 500, 20: -500, 40: 9000}}, expect: {phi_swamped_shown: 10, swamped_margin_shown: -1500}}
  - {given: {F: 0.5201, F_A: 0.5, F_S: 0.8}, expect: {coaming_is_lower: true, F: 0.5}}
  - {given: {F: 0.52, F_A: 0.5, F_S: 0.8}, expect: {coaming_is_lower: false}}
  - {given: {RM: {0: 0, 50: 1000}, swamped_curve: {0: 0, 50: 1501}}, expect: {swamped_moment_above_intact: true}}
  - {given: {RM: {0: 0, 50: 1000}, swamped_curve: {0: 0, 50: 1500}}, expect: {swamped_moment_above_intact: false}}
  - {given: {F_of_periphery: 0.5, F: 0.52001}, expect: {coaming_is_lower: true}}
