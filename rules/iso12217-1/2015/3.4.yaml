clause: "3.4"
title: Loading conditions
summary: The mass in each condition, given directly or built from the items of worksheet 1.
based_on:
  - rules: iso12217-2:2015
    clause: "3.5"
    only:
      [minimum_operating, loaded_arrival, maximum_load, person_mass, water_density, m, m_EC, m_LC, m_L, m_used_on_arrival,
       m_standard_equipment, m_standing_ballast, m_always_aboard, m_provisions, m_drinking_water, m_fuel, m_oils,
       m_black_water, m_grey_water, m_other_fluids, m_stores, m_optional_equipment, m_liferafts, m_small_boats, m_margin,
       m_least_crew, m_MO, m_LDC, m_LA, V_D, operating_above_loaded, arrival_above_loaded, light_above_operating,
       empty_above_light, crew_left_out_of_load, stores_left_out_of_load, load_too_small_for_crew, m_further_crew,
       m_LC_at_least, m_fluids_at_least, m_L_at_least, crew_missing_from_condition, operating_above_arrival,
       load_missing_from_maximum, operating_below_empty]
  - rules: iso12217-2:2015
    clause: "3.5"
    only: [too_little_used_on_arrival]
    evidence: inferred
    source: 3.4.6 is not held. The tanks are taken to be emptied as far as in Part 2.
  - rules: iso12217-2:2015
    clause: F
    only: [m_fixed_tank_fluids, m_load, m_recommended_load, m_LDC_at_least, load_is_negative, fluids_exceed_load]
    evidence: inferred
    source: The annex on the owner's manual is not held. The load is divided as in Part 2, F.1.
conditions:
  loaded_arrival: {own_inputs: [M_applied, phi_applied]}   # one heeling test of 6.4.3 cannot stand for both conditions
condition_sets:
  assessed: [minimum_operating, loaded_arrival]
coefficients:
  person_mass: &load {clause: "3.4.4"}
  water_density: {clause: "3.4.7"}
inputs:
  m:
    derive_if: >-
      ((given(m_EC) or given(m_LC)) and condition in ('minimum_operating', 'loaded_arrival', 'maximum_load'))
      or (condition in ('offset_lc1', 'offset_lc2') and not given(m) and offset_mass_can_be_built)
    derived:
      values:
        minimum_operating: m_LC + m_least_crew + m_always_aboard + m_liferaft_aboard
        one_crew: remove
        offset_lc1: &offset
          first_of:
            - {when: given(maximum_load.m), then: maximum_load.m + m_added_for_test}
            - otherwise: m_LC + m_L + m_added_for_test
        offset_lc2: *offset
  m_EC: {clause: "3.4.1"}
  m_LC: &light {clause: "3.4.2"}
  m_standard_equipment: *light
  m_standing_ballast: *light
  m_always_aboard: {clause: "3.4.3"}
  m_liferaft_aboard:
    <<: &mass {in: masses, unit: kg, range: [0, 500000]}
    key: liferaft_aboard
    clause: "3.4.3"
    meaning: Inflatable liferaft in the minimum operating condition
  m_L:
    <<: *load
    derived: >-
      crew_limit * person_mass + m_provisions + m_drinking_water + m_fuel + m_oils + m_black_water + m_grey_water
      + m_water_ballast + m_other_fluids + m_stores + m_optional_equipment + m_liferafts + m_small_boats + m_margin
  m_provisions: *load
  m_drinking_water: {<<: *load, meaning: Drinking water}
  m_fuel: {<<: *load, meaning: Fuel}
  m_oils: {<<: *load, meaning: Lubricating and hydraulic oils}
  m_black_water: {<<: *load, meaning: Black water}
  m_grey_water: {<<: *load, meaning: Grey water}
  m_water_ballast: {<<: [*mass, *load], key: water_ballast, meaning: Water ballast that is not always carried}
  m_other_fluids: {<<: *load, meaning: Other fluids}
  m_stores: *load
  m_optional_equipment: *load
  m_liferafts: *load
  m_small_boats: *load
  m_margin: *load
  m_fixed_tank_fluids: *load
  m_used_on_arrival:
    clause: "3.4.6"
    from: remove
    derived: remove
    reading: Worksheet 1 takes this mass as given. How 3.4.6 makes it up is not held.
quantities:
  m_least_crew: {clause: "3.4.3", evidence: inferred, source: "Worksheet 1 gives no figures. These are those of Part 2, 3.5.3."}
  m_MO: {clause: "3.4.3"}
  m_LDC: {clause: "3.4.5"}
  m_LA: {clause: "3.4.6"}
  V_D: {clause: "3.4.7"}
  m_load: *load
  m_recommended_load: *load
contradictions:
  more_used_than_loaded:
    clause: "3.4.6"
    when: m_LA < m_LC
    text: the loaded arrival mass, {m_LA}, is less than the light craft, {m_LC}
    remedy: Check the mass that is taken off for that condition.
notices:
  load_too_small_for_crew: *load
  builders_plate:
    <<: *load
    kind: manual
    title: Load for the builder's plate
    text: >-
      The recommended load is the maximum load less the fluids in fixed tanks, as in ISO 12217-2. The standard for the
      plate is not held, so check there what else it leaves out.
    details:
      Builder's maximum recommended load: "{m_recommended_load}"
      Crew limit: "{crew_limit}"
      Fluids in fixed tanks: "{m_fixed_tank_fluids}"
      Maximum load: "{m_load}"
examples:
  - given: &plate {crew_limit: 4, m_LC: 3000, m_L: 1000, m_fixed_tank_fluids: 400}
    expect: {m_recommended_load: 600, load_is_negative: false, fluids_exceed_load: false, builders_plate: true}
  - {given: {<<: *plate, m_fixed_tank_fluids: 800}, expect: {fluids_exceed_load: true, m_recommended_load: unknown}}
  - {given: {m_LC: 3000, m_LDC: 2999}, expect: {load_is_negative: true, m_load: unknown}}
  - {given: {L_H: 8}, expect: {m_least_crew: 75}}
  - {given: {L_H: 8.001}, expect: {m_least_crew: 150}}
  - {given: {L_H: 16}, expect: {m_least_crew: 150}}
  - {given: {L_H: 16.001}, expect: {m_least_crew: 225}}
  - given:
      {L_H: 10, crew_limit: 6, m_EC: 4000, m_standard_equipment: 180, m_standing_ballast: 20, m_always_aboard: 50,
       m_liferaft_aboard: 35, m_provisions: 200, m_drinking_water: 190, m_fuel: 400, m_oils: 19, m_black_water: 30,
       m_grey_water: 10, m_water_ballast: 420, m_other_fluids: 1, m_stores: 60, m_optional_equipment: 100,
       m_liferafts: 25, m_small_boats: 40, m_margin: 5, m_used_on_arrival: 600}
    expect: {m_LC: 4200, m_L: 1950, m_LDC: 6150, m_MO: 4435, m_LA: 5550, V_D: 6, offset_lc1.m: unknown}
  - {given: {minimum_operating.m: 5001, maximum_load.m: 5000}, expect: {operating_above_loaded: true}}
  - {given: {m_LA: 4199, m_LC: 4200}, expect: {more_used_than_loaded: true}}
  - at: {condition: maximum_load}
    given: &crowded {L_H: 7, crew_limit: 5, minimum_operating.m: 710, maximum_load.m: 999.9}
    expect: {crew_missing_from_condition: true, m: unknown}
  - {at: {condition: maximum_load}, given: {<<: *crowded, maximum_load.m: 1000}, expect: {crew_missing_from_condition: false}}
  - {given: {L_H: 10, minimum_operating.m: 5126, loaded_arrival.m: 5000}, expect: {operating_above_arrival: true}}
  - {given: {L_H: 10, minimum_operating.m: 5125, loaded_arrival.m: 5000}, expect: {operating_above_arrival: false}}
  - at: {condition: maximum_load}
    given: &laden {m_EC: 700, crew_limit: 2, m_fuel: 160, maximum_load.m: 999.9}
    expect: {load_missing_from_maximum: true}
  - {at: {condition: maximum_load}, given: {<<: *laden, maximum_load.m: 1000}, expect: {load_missing_from_maximum: false}}
  - {given: {m_EC: 1010, minimum_operating.m: 999.9}, expect: {operating_below_empty: true}}
  - {given: {m_EC: 1010, minimum_operating.m: 1000}, expect: {operating_below_empty: false}}
  - {given: {m_fuel: 95, m_used_on_arrival: 84.15}, expect: {too_little_used_on_arrival: true, m_used_on_arrival: 85}}
  - {given: {m_fuel: 95, m_used_on_arrival: 84.16}, expect: {too_little_used_on_arrival: false}}
  - {given: {m_fuel: 0, m_drinking_water: 0}, expect: {m_fluids_at_least: 0}}
  - {given: {m_fuel: unknown}, expect: {m_fluids_at_least: 0}}
  - {given: {m_LC: 1000, crew_limit: 4, m_fixed_tank_fluids: 1000}, expect: {m_LDC_at_least: 2250.0}}
  - {given: {m_LC: 3000, m_LDC: 3000}, expect: {load_is_negative: false}}
  - {given: {m_LC: 3000, m_LDC: 2999.9995}, expect: {load_is_negative: true}}
  - {given: {m_load: 400, m_fixed_tank_fluids: 400.0005}, expect: {fluids_exceed_load: true}}
  - given: &tanks {m_load: 0.0005, m_fixed_tank_fluids: 0.0005, maximum_load.m: 1000, m_LDC_at_least: 1010.01}
    expect: {fluids_exceed_load: true}
  - {given: {<<: *tanks, m_LDC_at_least: 1010}, expect: {fluids_exceed_load: false}}
  - {given: {<<: *tanks, m_fixed_tank_fluids: 0}, expect: {fluids_exceed_load: false}}
