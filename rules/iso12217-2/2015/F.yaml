clause: "F"
title: Information for the owner's manual
summary: The figures and warnings that the manual must carry. The wording here is a summary; the annex gives its own.
inputs:
  owners_manual_complies: {meaning: The owner's manual holds the information of Annex F, in: declarations, type: truth}
  m_fixed_tank_fluids:
    clause: F.1
    meaning: The part of the maximum load that is fluid in fixed tanks
    in: masses
    key: in_fixed_tanks
    unit: kg
    range: [0, 500000]
  m_outboard:
    clause: F.1
    meaning: Mass of the heaviest outboard engine recommended
    in: masses
    key: outboard_engine
    unit: kg
    range: [0, 5000]
  centreboard_locked_down:
    clause: F.2
    meaning: Stability was assessed only with the centreboard or drop keel locked down
    type: truth
    default: false
quantities:
  m_load:
    clause: F.1
    meaning: Maximum load as assessed
    unit: kg
    first_of: [{when: given(m_L), then: m_L}, {otherwise: m_LDC - m_LC}]
  m_recommended_load: {clause: F.1, meaning: Builder's maximum recommended load, unit: kg, formula: m_load - m_fixed_tank_fluids}
  m_LDC_at_least:
    clause: F.1
    meaning: Mass of the light craft with its crew, and its fixed tanks at the 95 % of 3.5.4
    unit: kg
    formula: m_LC + crew_limit * person_mass + 0.95 * m_fixed_tank_fluids
  V_fixed_tanks:
    clause: F.1
    meaning: Volume of the fixed tanks that are listed under buoyancy
    unit: m^3
    formula: Sum(i.volume for i in buoyancy if given(i.kind) and i.kind == 'fixed_tank' and i.counts)
  t_MO: {clause: F.2, meaning: Minimum operating mass in tonnes, unit: t, formula: m_MO / 1000, empirical: true}
  t_LDC: {clause: F.2, meaning: Maximum load mass in tonnes, unit: t, formula: m_LDC / 1000, empirical: true}
  v_advised_loaded:
    for_each: sail_plans
    clause: F.2
    meaning: Advised wind speed in the maximum load condition, to the tenth of a knot below
    unit: kn
    formula: floor(10 * maximum_load.v_advised) / 10
requirements:
  owners_manual: {title: Owner's manual, when: given(owners_manual_complies), check: owners_manual_complies}
disagreements:
  tanks_left_out_of_load:
    clause: F.1
    about: m_LDC
    when: m_fixed_tank_fluids > 0 and 1.01 * m_LDC < m_LDC_at_least
    at_least: m_LDC_at_least
    text: the maximum load mass is {m_LDC}, but the light craft, the crew and the fluids in fixed tanks come to {m_LDC_at_least}
    remedy: Count the fluids in the maximum load, or mend masses.in_fixed_tanks.
  load_is_negative:
    clause: F.1
    about: m_load
    when: m_load < 0
    then: unknown
    text: the light craft, {m_LC}, is heavier than the loaded boat, so the manual can give no maximum load
    remedy: Check both masses.
  fluids_exceed_load:
    clause: F.1
    about: m_recommended_load
    when: m_recommended_load < 0 or (m_fixed_tank_fluids > 0 and 1.01 * maximum_load.m < m_LDC_at_least)
    then: unknown
    text: the fluids in fixed tanks, {m_fixed_tank_fluids}, leave no room for the crew, so the manual can recommend no load
    remedy: Count the fluids in the maximum load, or mend masses.in_fixed_tanks.
  tanks_larger_than_their_fluids:
    clause: D.2.2
    about: V_B
    when: V_fixed_tanks > 2 * m_fixed_tank_fluids / water_density
    at_most: V_B - V_fixed_tanks + m_fixed_tank_fluids / water_density
    text: fixed tanks of {V_fixed_tanks} are counted as buoyancy, but they hold only {m_fixed_tank_fluids} of fluid
    remedy: Mend their volumes, or masses.in_fixed_tanks.
    reading: A tank may take up twice the volume of its mass of sea water, to allow for light fuel and for its own walls.
  outboard_left_out_of_light_craft:
    clause: "3.5.2"
    when: engine_power > 3 and m_EC + m_outboard > 1.01 * m_LC
    text: the light craft, {m_LC}, is too light to include the outboard engine, {m_outboard}, as well as the empty craft, {m_EC}
    remedy: Count the heaviest outboard engine in the light craft, and in each loading condition.
  outboard_too_heavy_for_its_power:
    clause: E.2
    about: engine_power
    when: engine_power <= 3 and m_outboard > 60
    then: unknown
    text: an outboard engine of {m_outboard} has far more power than {engine_power}
    remedy: Give the power and the mass of the largest engine recommended.
    reading: The standard's table of engine masses is not held. 60 kg leaves room for a small engine with its battery.
notices:
  manual_not_mentioned:
    kind: note
    title: Owner's manual
    when: not given(owners_manual_complies)
    text: The file does not say that the owner's manual holds the information of Annex F (owners_manual_complies).
  manual_loads:
    clause: F.1
    kind: manual
    title: Load and masses
    text: Stability and buoyancy were assessed with all standard equipment aboard, and with these masses.
    details:
      Builder's maximum recommended load: "{m_recommended_load}"
      Fluids in fixed tanks: "{m_fixed_tank_fluids}"
      Maximum load: "{m_load}"
      Empty craft condition: "{m_EC}"
      Light craft condition: "{m_LC}"
      Heaviest outboard engine: "{m_outboard}"
  manual_water_ballast:
    <<: &specific {clause: F.2, kind: manual}
    title: a) Water ballast
    when: given(m_standing_ballast) and m_standing_ballast > 0
    text: "IMPORTANT: Keep any water ballast tanks full whenever the boat is afloat. The manual must say where they are."
  manual_centreboard:
    <<: *specific
    title: b) Centreboard
    when: centreboard_locked_down
    text: "IMPORTANT: Sail this boat only with its centreboard or drop keel locked down."
  manual_movable_ballast:
    <<: *specific
    title: c) and d) Movable ballast
    when: by_clause_6 and asymmetric_ballast
    text: The movable ballast may be set to suit the conditions. The boat keeps its category even with it to leeward.
  manual_stability_index:
    <<: *specific
    title: e) Stability index
    when: option in ('1', '2')
    text: >-
      The boat was assessed by the stability index, STIX, which sums up its length, mass, proportions, stability and
      resistance to flooding.
    table:
      head: ["", Minimum operating condition, Loaded arrival condition]
      rows:
        - [STIX, "{STIX_MO}", "{STIX_LA}"]
        - [Angle of vanishing stability, "{phi_V_MO}", "{phi_V_LA}"]
    reading: The figures are those that governed, so with movable ballast each is that of its worst position.
  manual_flotation:
    <<: *specific
    title: f) Flotation
    when: option in ('4', '6') or (option == '8' and habitable and susceptible)
    text: The boat was found able to carry its crew even when swamped.
  manual_keep_shut:
    <<: *specific
    for_each: openings
    title: g) Opening to keep shut
    when: marked_keep_shut or exclusion in ('topside_appliance', 'escape_hatch', 'marked_deck_appliance')
    text: "{name}: marked KEEP SHUT WHEN UNDER WAY. Keep it shut unless the boat is anchored, moored or aground."
    details: {Marking: "on the inboard side, in capitals at least 4.8 mm high"}
  manual_compartment:
    <<: *specific
    for_each: buoyancy
    title: g) Compartment to keep shut
    when: given(kind) and kind == 'compartment'
    text: "{name}: its closures are marked KEEP SHUT WHEN UNDER WAY. Keep them shut unless the boat is anchored, moored or aground."
    details: {Marking: "on both sides, in capitals at least 4.8 mm high; under clause 7, on each side that the crew can reach"}
  manual_capsize_recovery:
    <<: *specific
    title: h) Recovery from a capsize
    when: option == '7'
    text: After a capsize the crew are meant to right this boat. Anyone in a cabin may be trapped.
    details:
      Least crew mass needed: "{righting_crew_mass}"
      Technique: "{technique}"
      Likelihood of a capsize: "{likelihood}"
  manual_may_sink:
    <<: *specific
    title: i) Reefing
    when: option == '5'
    text: >-
      Under too much sail this boat can swamp or capsize, and may then sink. Reduce sail above {reefing_knots} knots of
      apparent wind, and take great care in gusts.
  manual_stays_afloat:
    <<: *specific
    title: i) Reefing
    when: option == '6'
    text: >-
      Under too much sail this boat can swamp or capsize, but is designed to stay afloat. Reduce sail above
      {reefing_knots} knots of apparent wind, and take great care in gusts.
  manual_may_invert:
    <<: *specific
    title: i) Reefing
    when: option == '8' or uses_form_stability
    text: >-
      Under too much sail this boat can capsize and stay upside down. Reduce sail above {reefing_knots} knots of apparent
      wind. Breaking seas can capsize it in roll or in pitch. The manual must name any other hazard.
    reading: >-
      The annex has every such boat say that it will not sink. That is stated here only under f) or 6.5.2, where its
      buoyancy was assessed.
  manual_form_stable_floats:
    <<: *specific
    title: i) Flotation
    when: uses_form_stability
    text: The boat is designed to stay afloat after a capsize.
  manual_stability_data:
    <<: *specific
    title: j) Table F.1, stability data
    when: option == '8' or uses_form_stability
    text: >-
      The speeds allow for gusts, but take more care in violent winds or in confused or breaking seas. In a severe gust
      free the sheets; close-hauled, luff up; with the wind aft of the beam, bear away. Turn slowly from a run to a reach,
      since the apparent wind and the heeling both grow, and think of reducing sail first.
    details:
      Minimum operating mass: "{m_MO} = {t_MO}"
      Maximum load mass: "{m_LDC} = {t_LDC}"
    table:
      head: [Sails set, "Greatest apparent wind, minimum operating condition", Method]
      for_each: sail_plans
      rows: [["{name}", "{v_advised_operating}", "{advice_method}"]]
  manual_stability_data_loaded:
    <<: *specific
    title: j) Table F.1, maximum load condition
    when: >-
      (option == '8' or uses_form_stability)
      and (given(maximum_load.VCG) or given(maximum_load.gz_curve) or given(maximum_load.GZ_max))
    text: The same speeds for the fully loaded boat.
    table:
      head: [Sails set, "Greatest apparent wind, maximum load condition"]
      for_each: sail_plans
      rows: [["{name}", "{v_advised_loaded}"]]
examples:
  - given: {m_LC: 4000, m_MO: 4200, m_LDC: 5500, m_fixed_tank_fluids: 400, sail_plans: [{v_advised: 21.57}]}
    expect: {m_load: 1500, m_recommended_load: 1100, t_MO: 4.2, t_LDC: 5.5, sail_plans.v_advised_loaded: 21.5}
  - {given: {m_standing_ballast: 0}, expect: {manual_water_ballast: false}}
  - {given: {m_standing_ballast: 0.001}, expect: {manual_water_ballast: true}}
  - {given: {sail_plans: [{v_advised: 19}]}, expect: {sail_plans.v_advised_loaded: 19}}
  - {given: {sail_plans: [{v_advised: 18.999}]}, expect: {sail_plans.v_advised_loaded: 18.9}}
  - {given: &tanks {m_LC: 4000, crew_limit: 4, m_fixed_tank_fluids: 1000, maximum_load.m: 5199}, expect: {m_recommended_load: 199}}
  - given: {<<: *tanks, maximum_load.m: 5198}
    expect: {tanks_left_out_of_load: true, m_LDC: 5250, m_recommended_load: unknown}
  - {given: {m_L: 400, m_fixed_tank_fluids: 400}, expect: {m_recommended_load: 0}}
  - {given: {m_L: 400, m_fixed_tank_fluids: 400.0001}, expect: {fluids_exceed_load: true, m_recommended_load: unknown}}
  - {given: {m_LC: 4000, m_LDC: 4000}, expect: {m_load: 0}}
  - {given: {m_LC: 4000, m_LDC: 3999.9999}, expect: {load_is_negative: true, m_load: unknown}}
  - {given: {m_fixed_tank_fluids: 205, buoyancy: [{kind: fixed_tank, volume: 0.4}]}, expect: {V_B: 0.4}}
  - given: {m_fixed_tank_fluids: 205, buoyancy: [{kind: fixed_tank, volume: 0.4001}]}
    expect: {tanks_larger_than_their_fluids: true, V_B: 0.2}
  - {given: &outboard {m_EC: 950, m_LC: 1000, m_outboard: 60, engine_power: 3.001}, expect: {outboard_left_out_of_light_craft: false}}
  - {given: {<<: *outboard, m_outboard: 60.1}, expect: {outboard_left_out_of_light_craft: true}}
  - {given: {m: 1000, m_LDC_at_least: 1100, m_fixed_tank_fluids: 0.0005}, expect: {tanks_left_out_of_load: true}}
  - {given: {m: 1000, m_LDC_at_least: 1100, m_fixed_tank_fluids: 0}, expect: {tanks_left_out_of_load: false}}
  - given: {m: 1000, m_LDC_at_least: 1100, m_fixed_tank_fluids: 0.0005}
    expect: {fluids_exceed_load: true}
  - {given: {<<: *outboard, m_EC: 960, engine_power: 3}, expect: {outboard_left_out_of_light_craft: false}}
  - {given: {engine_power: 3, m_outboard: 60.01}, expect: {outboard_too_heavy_for_its_power: true, engine_power: unknown}}
  - {given: {engine_power: 3, m_outboard: 60}, expect: {outboard_too_heavy_for_its_power: false, engine_power: 3}}
  - {given: {engine_power: 3.001, m_outboard: 90}, expect: {outboard_too_heavy_for_its_power: false}}
