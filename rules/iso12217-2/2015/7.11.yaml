clause: "7.11"
title: Habitable multihulls
summary: A habitable multihull that is susceptible to inversion must float upside down and let its crew out.
inputs:
  V_sidehull: {clause: "7.11.3", meaning: "Volume of one sidehull, as Figure 11 bounds it", unit: m^3, range: [0, 500]}
coefficients:
  inversion_margin:
    clause: "7.11.2"
    meaning: Multiple of the requirements of 7.8 and 7.9 below which a boat is susceptible
    by: hull_form
    values: {catamaran: 1.35, trimaran: 1.80}
  inversion_wind_speed:
    clause: "7.11.2"
    meaning: Reefing speed below which a boat is susceptible; 7.11.3 has the same figures
    unit: kn
    by: category
    values: {A: 25, B: 22, C: 19, D: 16}
  narrow_trimaran_beam:
    clause: "7.11.3"
    meaning: B_CB below which the volume of the sidehulls is tested
    unit: m
    by: category
    values: {A: 14, B: 8}
quantities:
  lever_ratio:
    clause: "7.11.2"
    meaning: Greatest righting lever over that which 7.8 requires, for item a)
    formula: minimum_operating.LM_T / (g * m_MO) / GZ_max_R
  moment_area_ratio:
    clause: "7.11.2"
    meaning: Longitudinal righting moment area over that which 7.9 requires, for item b)
    formula: minimum_operating.A_RM_L / A_RM_L_R
  susceptible_by_lever:
    clause: "7.11.2"
    meaning: The boat is susceptible by its lever under item a)
    type: truth
    formula: category != 'D' and lever_ratio < inversion_margin
  susceptible_by_area:
    clause: "7.11.2"
    meaning: The boat is susceptible by its moment area under item b)
    type: truth
    formula: category != 'D' and moment_area_ratio < inversion_margin
  susceptible_by_wind_speed:
    clause: "7.11.2"
    meaning: The boat is susceptible by its reefing speed under item c)
    type: truth
    formula: v_W_standard < inversion_wind_speed
  susceptible_by_stability:
    clause: "7.11.2"
    meaning: The boat is susceptible under any of items a) to c)
    type: truth
    formula: susceptible_by_lever or susceptible_by_area or susceptible_by_wind_speed
    reading: Items a) and b) have no requirement to compare with in category D. Item c) still applies there.
  susceptible_by_sidehull:
    clause: "7.11.3"
    meaning: The boat is susceptible by its sidehulls under item d)
    type: truth
    formula: >-
      hull_form == 'trimaran' and category in ('A', 'B') and B_CB < narrow_trimaran_beam and V_sidehull < 1.30 * V_D
  susceptible:
    meaning: The boat is susceptible to inversion in this category
    type: truth
    formula: susceptible_by_stability or susceptible_by_sidehull
  lever_is_final:
    clause: "7.11.2"
    meaning: Item a) holds, and no more exact method could change that
    type: truth
    formula: >-
      susceptible_by_lever and lever_is_settled
      and (minimum_operating.LM_T / (g * m_MO) < inversion_margin * rolling_lever or BPF_is_settled)
  area_is_final:
    clause: "7.11.2"
    meaning: Item b) holds, and no more exact method could change that
    type: truth
    formula: >-
      susceptible_by_area and area_is_settled
      and (minimum_operating.A_RM_L < inversion_margin * pitchpoling_area or BPF_is_settled)
  wind_speed_is_final:
    clause: "7.11.2"
    meaning: Item c) holds, and no more exact method could change that
    type: truth
    formula: susceptible_by_wind_speed and Any(p.reefs_early_for_certain for p in sail_plans if p.is_standard)
  reefs_early_for_certain:
    for_each: sail_plans
    clause: "7.11.2"
    meaning: By an exact moment, in roll or in pitch, this plan's wind speed limit is below that of item c)
    type: truth
    formula: >-
      (minimum_operating.v_W_T < inversion_wind_speed and lever_is_settled)
      or (minimum_operating.v_W_L < inversion_wind_speed and moment_is_settled)
  rigorous_figures_known:
    meaning: No more exact method is left that could clear the boat of items a) to c)
    type: truth
    formula: >-
      lever_is_final or area_is_final or wind_speed_is_final
      or not (susceptible_by_lever or susceptible_by_area or susceptible_by_wind_speed)
    reading: >-
      A boat that is susceptible by approximate figures must meet 7.12 and 7.13 to be proved. If it fails them it is
      not ruled out, since rigorous figures might show that it is not susceptible. One item that holds by exact figures
      settles it.
requirements:
  survives_inversion:
    clause: "7.11.1"
    title: Buoyancy and escape when inverted
    when: habitable and (susceptible_by_sidehull or (susceptible_by_stability and rigorous_figures_known))
    all_of: [inverted_buoyancy, escape]
disagreements:
  sidehull_larger_than_its_box:
    clause: "7.11.3"
    about: V_sidehull
    when: V_sidehull > L_H * (B_H - B_CB) * L_H / 5
    then: unknown
    text: a beam of {B_H} with centres {B_CB} apart leaves no room for a sidehull of {V_sidehull}
    remedy: Give the volume of one sidehull, and check its unit, B_H and B_CB.
    reading: The bound is a box as long as the boat, B_H - B_CB wide, and a fifth of the length deep.
  escape_without_cabin:
    clause: "3.1.9"
    about: habitable
    when: not habitable and Count(escapes) > 0
    then: unknown
    text: the boat is said not to be habitable, but it has a means of escape from a habitable part
    remedy: Mend habitable, or leave out escapes.
notices:
  trials_show_early_reefing:
    clause: "7.11.2"
    kind: note
    title: Sailing trials
    when: >-
      option == '8' and not susceptible
      and Any(given(p.v_trial) and p.v_advised_by_trial < inversion_wind_speed for p in sail_plans if p.is_standard)
    text: >-
      The sailing trials put the reefing speed below the {inversion_wind_speed} at which a boat is susceptible to inversion.
      Item c) goes by the calculation, which clears the boat, but find out why the two differ before you rely on it.
examples:
  - given: &on_the_limit {hull_form: catamaran, BPF: 1, m_MO: 10000, LM_T: 244904.85, A_RM_L: 27, v_W_standard: 25}
    expect: {susceptible: false, survives_inversion: pass}
  - {given: {<<: *on_the_limit, LM_T: 244900}, expect: {susceptible: true}}
  - {given: {<<: *on_the_limit, A_RM_L: 26.99}, expect: {susceptible: true}}
  - {given: {<<: *on_the_limit, v_W_standard: 24.99, habitable: false}, expect: {susceptible: true, survives_inversion: pass}}
  - {at: {category: D}, given: {hull_form: catamaran, v_W_standard: 16}, expect: {susceptible: false}}
  - {given: {hull_form: trimaran, B_CB: 13.99, V_D: 5, V_sidehull: 6.499}, expect: {inversion_margin: 1.8, susceptible: true}}
  - {given: {hull_form: trimaran, B_CB: 13.99, V_D: 5, V_sidehull: 6.5}, expect: {susceptible_by_sidehull: false}}
  - {given: {hull_form: trimaran, B_CB: 14}, expect: {susceptible_by_sidehull: false}}
  - {given: {habitable: true, susceptible_by_sidehull: true, escape: false}, expect: {survives_inversion: fail}}
  - given: {habitable: true, hull_form: catamaran, susceptible_by_stability: true, escape: false}
    expect: {survives_inversion: unknown}
  - title: A rigorous lever settles it, whatever the methods in pitch
    given: &no_escape {habitable: true, hull_form: catamaran, m: 5000, BPF: 0.8, escape: false, GZ_max: 2.497}
    expect: {survives_inversion: fail}
  - {given: {<<: *no_escape, GZ_max: 2.4975, v_BP_T: 80, v_BP_L: 40}, expect: {susceptible: true, survives_inversion: unknown}}
  - {given: {<<: *no_escape, GZ_max: 4, A_RM_L_rigorous: 26.99}, expect: {survives_inversion: fail}}
  - {given: {<<: *no_escape, GZ_max: 4, A_RM_L_rigorous: 27}, expect: {susceptible: true, survives_inversion: unknown}}
  - given: {<<: *no_escape, GZ_max: 4, sail_plans: [{standard: true, v_W_T: 24.99, v_W_L: 40}]}
    expect: {survives_inversion: fail}
  - given: {<<: *no_escape, GZ_max: 4, sail_plans: [{standard: true, v_W_T: 25, v_W_L: 24.99}]}
    expect: {susceptible: true, survives_inversion: unknown}
  - at: {option: "8"}
    given: {susceptible: false, sail_plans: [{standard: true, v_trial: 35.7}]}
    expect: {trials_show_early_reefing: true}
  - at: {option: "8"}
    given: {susceptible: false, sail_plans: [{standard: true, v_trial: 35.72}]}
    expect: {trials_show_early_reefing: false}
  - {at: {category: B}, expect: {inversion_wind_speed: 22, narrow_trimaran_beam: 8}}
  - {at: {category: C}, expect: {inversion_wind_speed: 19}}
  - {at: {category: D}, expect: {inversion_wind_speed: 16}}
  - {given: {L_H: 10, B_H: 8, B_CB: 7, V_sidehull: 20.01}, expect: {sidehull_larger_than_its_box: true, V_sidehull: unknown}}
  - {given: {L_H: 10, B_H: 8, B_CB: 7, V_sidehull: 20}, expect: {sidehull_larger_than_its_box: false, V_sidehull: 20}}
  - {given: {habitable: false, escapes: [{kind: hatch}]}, expect: {escape_without_cabin: true, habitable: unknown}}
  - {given: {habitable: false, escapes: []}, expect: {escape_without_cabin: false, habitable: false}}
