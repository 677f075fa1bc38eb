clause: "H.3.1"
title: Longitudinal righting moment, from trim results
summary: The centre of gravity is moved forward in steps, in the minimum operating condition.
lists:
  trim_results: {meaning: "Steps of the centre of gravity, beginning with none at design trim"}
inputs:
  LCG_shift: {for_each: trim_results, meaning: How far the centre of gravity was moved forward, unit: m, range: [0, 50]}
  trim: {for_each: trim_results, meaning: The bow-down trim that results, unit: deg, range: [0, 89]}
  stem_height:
    for_each: trim_results
    meaning: Height of the deck at the stem above the water; negative if immersed
    unit: m
    range: [-20, 20]
quantities:
  GZ_L: {for_each: trim_results, meaning: Longitudinal righting lever, unit: m, formula: LCG_shift * cos(trim)}
  RM_L:
    meaning: Curve of longitudinal righting moments
    type: curve
    unit: kN*m
    formula: curve((r.trim, m_MO * r.GZ_L / 102) for r in trim_results)
    empirical: true
  theta_L_simplified:
    meaning: Limiting trim angle
    unit: deg
    formula: Min(greatest_trim, fall(stem_heights, 0, greatest_trim))
  LM_L_simplified: {meaning: Limiting longitudinal righting moment, unit: kN*m, formula: "at(RM_L, theta_L_simplified)"}
  A_RM_L_simplified:
    meaning: Longitudinal righting moment area
    unit: kN*m*rad
    formula: area(RM_L, 0, theta_L_simplified) / 57.296
    empirical: true
  trim_table_is_whole:
    meaning: The trim results are for this condition, and reach the limiting trim
    type: truth
    formula: >-
      condition == 'minimum_operating' and given(trim_results)
      and Any(r.stem_height <= 0 or r.trim >= greatest_trim for r in trim_results)
    reading: Results that stop sooner give no limiting moment. The estimate of H.2 then stands, as far as they bear it out.
  trim_table_stops_short:
    meaning: The trim results are for this condition, and stop before the limiting trim
    type: truth
    formula: condition == 'minimum_operating' and given(trim_results) and not trim_table_is_whole
  RM_L_last: {meaning: Longitudinal righting moment of the last trim result, unit: kN*m, formula: "at(RM_L, last_angle(RM_L))"}
  stem_heights:
    meaning: Curve of the stem's height above the water
    type: curve
    unit: m
    formula: curve((r.trim, r.stem_height) for r in trim_results)
  stem_height_excess:
    meaning: How much higher the stem is in the trim results, at design trim, than F_stem
    unit: m
    formula: at(stem_heights, 0) - minimum_operating.F_stem
disagreements:
  shift_at_design_trim:
    about: RM_L
    when: Any(r.trim == 0 and r.LCG_shift > 0.02 for r in trim_results)
    then: unknown
    text: the trim results have a shift of the centre of gravity at no trim
    remedy: Give LCG_shift as the distance moved from the position at design trim, which is 0 in the first row.
  shift_beyond_the_bow:
    about: RM_L
    when: Any(r.LCG_shift > L_H for r in trim_results)
    then: unknown
    text: the trim results move the centre of gravity further than the hull is long, {L_H}
    remedy: Check LCG_shift and its unit.
  stem_rises_with_trim:
    about: theta_L_simplified
    when: Any(peak(stem_heights, r.trim, last_angle(stem_heights)) > r.stem_height + 0.02 for r in trim_results)
    then: unknown
    text: in the trim results the stem rises as the bow goes down
    remedy: Give stem_height as positive above the water, and negative once it is immersed.
  stem_immerses_sooner:
    about: theta_L_simplified
    when: 1.05 * minimum_operating.theta_stem < theta_L_simplified
    at_most: minimum_operating.theta_stem
    text: theta_stem is {minimum_operating.theta_stem}, but the trim results keep the stem dry up to {theta_L_simplified}
    remedy: Mend theta_stem, or the heights of the stem.
  stem_higher_than_freeboard:
    about: theta_L_simplified
    when: minimum_operating.trim_table_is_whole and stem_height_excess > 0.05 * minimum_operating.F_stem
    at_most: fall(curve((r.trim, r.stem_height - stem_height_excess) for r in trim_results), 0, greatest_trim)
    text: the trim results put the stem {stem_height_excess} higher than F_stem does, so each height is lowered by that much
    remedy: Measure both to the weather deck, without any bulwark.
  freeboard_higher_than_stem:
    about: F_stem
    when: trim_table_stops_short and 1.05 * at(stem_heights, 0) < F_stem
    at_most: at(stem_heights, 0)
    text: F_stem is {F_stem}, but the trim results put the stem lower at design trim
    remedy: Measure both to the weather deck, without any bulwark.
  moment_shows_lower_area:
    about: A_RM_L_simplified
    when: >-
      not given(minimum_operating.A_RM_L_rigorous) and minimum_operating.LM_L_rigorous < 0.95 * LM_L_simplified
    at_most: A_RM_L_simplified * minimum_operating.LM_L_rigorous / LM_L_simplified
    text: >-
      the rigorous moment in pitch is {minimum_operating.LM_L_rigorous}, and the trim results give {LM_L_simplified}, so
      their area is lowered in proportion
    remedy: Give the rigorous A_RM_L too.
examples:
  - title: The stem immerses halfway between 10 and 20 degrees
    given: &table
      m_MO: 5100
      trim_results:
        - {trim: 0, GZ_L: 0, stem_height: 1.5}
        - {trim: 10, GZ_L: 2, stem_height: 0.5}
        - {trim: 20, GZ_L: 3, stem_height: -0.5}
    expect: {theta_L_simplified: 15, LM_L_simplified: 125, A_RM_L_simplified: 18.544}
  - given: {trim_results: [{trim: 0, stem_height: 3}, {trim: 60, LCG_shift: 3, stem_height: 1}]}
    at: {trim_results: "#2"}
    expect: {trim_results.GZ_L: 1.5, theta_L_simplified: 20}
  - given: {trim_results: [{trim: 0, stem_height: 3}, {trim: 19, stem_height: 1}]}
    expect: {theta_L_simplified: unknown}
  - {given: {RM_L: {0: 57.296, 20: 57.296}, theta_L_simplified: 10}, expect: {A_RM_L_simplified: 10}}
  - {given: {trim_results: [{trim: 0, stem_height: 3}, {trim: 20, stem_height: 1}]}, expect: {trim_table_is_whole: true}}
  - {given: {trim_results: [{trim: 0, stem_height: 3}, {trim: 12, stem_height: 0}]}, expect: {trim_table_is_whole: true}}
  - given: &short {trim_results: [{trim: 0, stem_height: 1}, {trim: 19.99, stem_height: 0.0001}]}
    expect: {trim_table_stops_short: true}
  - {given: {trim_results: [{trim: 0, LCG_shift: 0.02}]}, expect: {shift_at_design_trim: false}}
  - given: {m_MO: 5100, trim_results: [{trim: 0, LCG_shift: 0.02001}, {trim: 20, LCG_shift: 3}]}
    expect: {shift_at_design_trim: true, RM_L_last: unknown}
  - {given: {L_H: 10, trim_results: [{LCG_shift: 10}]}, expect: {shift_beyond_the_bow: false}}
  - {given: {L_H: 10, trim_results: [{LCG_shift: 10.01}]}, expect: {shift_beyond_the_bow: true}}
  - {given: {trim_results: [{trim: 0, stem_height: 1}, {trim: 20, stem_height: 1.02}]}, expect: {theta_L_simplified: 20}}
  - given: {trim_results: [{trim: 0, stem_height: 1}, {trim: 20, stem_height: 1.02001}]}
    expect: {stem_rises_with_trim: true, theta_L_simplified: unknown}
  - {given: {<<: *table, theta_stem: 14.29}, expect: {theta_L_simplified: 15}}
  - {given: {<<: *table, theta_stem: 14.28}, expect: {stem_immerses_sooner: true, theta_L_simplified: 14.28}}
  - {given: {<<: *table, F_stem: 1.42858}, expect: {theta_L_simplified: 15}}
  - {given: {<<: *table, F_stem: 1.42856}, expect: {stem_higher_than_freeboard: true, theta_L_simplified: 14.2856}}
  - {given: {<<: *short, F_stem: 1.05}, expect: {F_stem: 1.05}}
  - {given: {<<: *short, F_stem: 1.051}, expect: {freeboard_higher_than_stem: true, F_stem: 1}}
  - {given: {<<: *table, LM_L_rigorous: 118.75}, expect: {A_RM_L_simplified: 18.544}}
  - {given: {<<: *table, LM_L_rigorous: 118.7}, expect: {moment_shows_lower_area: true, A_RM_L_simplified: 17.609}}
