clause: "3.5"
title: Loading conditions
summary: The mass in each condition, given directly or built from the items of worksheet 1.
conditions:
  minimum_operating: {meaning: The light craft with the least crew and the stores that are always aboard}
  loaded_arrival: {meaning: "The maximum load condition, with most fuel, water and food used"}
  maximum_load: {meaning: The light craft with the maximum load}
coefficients:
  person_mass: {clause: "3.5.4", meaning: Mass of one person, value: 75, unit: kg}
  water_density: {clause: "3.5.7", meaning: Density of the water, value: 1025, unit: kg/m^3}
inputs:
  m:
    for_each: condition
    called_in: {minimum_operating: m_MO, loaded_arrival: m_LA, maximum_load: m_LDC}
    meaning: Mass of the boat in this condition
    unit: kg
    range: [20, 2000000]
    from: [m_EC, m_LC]
    derive_if: >-
      (given(m_EC) or given(m_LC)) and condition in ('minimum_operating', 'loaded_arrival', 'maximum_load', 'one_crew')
    derived:
      by: condition
      values:
        minimum_operating: m_LC + m_least_crew + m_always_aboard
        loaded_arrival: m_LC + m_L - m_used_on_arrival
        maximum_load: m_LC + m_L
        one_crew: m_LC + person_mass
  crew_limit: {clause: "3.6.3", meaning: "Crew limit, CL; the most people aboard for the category", also_called: CL, type: count, range: [1, 200]}
  m_EC: {clause: "3.5.1", meaning: "Mass in the empty craft condition; with fixed fittings, but no loose or optional equipment", unit: kg, range: [20, 2000000]}
  m_LC:
    clause: "3.5.2"
    meaning: Mass in the light craft condition; the empty craft, its standard equipment and any removable ballast
    unit: kg
    range: [20, 2000000]
    from: m_EC
    derived: m_EC + m_standard_equipment + m_standing_ballast
  m_L:
    clause: "3.5.4"
    meaning: Maximum load; the crew, stores, tank contents and options that are added to the light craft
    unit: kg
    range: [20, 1000000]
    from: masses
    derive_if: given(m_provisions) or given(m_fuel) or given(m_drinking_water) or given(m_stores)
    derived: >-
      crew_limit * person_mass + m_provisions + m_drinking_water + m_fuel + m_oils + m_black_water + m_grey_water
      + m_other_fluids + m_stores + m_optional_equipment + m_liferafts + m_small_boats + m_margin
  m_used_on_arrival:
    <<: &mass {in: masses, unit: kg, range: [0, 500000]}
    key: used_on_arrival
    clause: "3.5.6"
    meaning: Mass taken off for the loaded arrival condition
    from: m_edible_stores
    derived: (m_fuel + m_oils + m_drinking_water) * 85 / 95 + m_edible_stores * 90 / 100
    reading: >-
      Tanks are loaded to 95 % of capacity and lose 85 % of capacity. Optional equipment stays aboard; if leaving
      some off is worse for stability, give this mass directly.
  m_standard_equipment: {<<: *mass, key: standard_equipment, clause: "3.5.2", meaning: Standard equipment}
  m_standing_ballast:
    <<: *mass
    key: standing_ballast
    clause: "3.5.2"
    meaning: Water or other removable ballast that is carried whenever the boat is afloat
  m_always_aboard: {<<: *mass, key: always_aboard, clause: "3.5.3", meaning: Non-edible stores and equipment normally aboard}
  m_provisions: {<<: *mass, key: provisions, clause: "3.5.4", meaning: Provisions and personal effects}
  m_edible_stores: {<<: *mass, key: edible_stores, clause: "3.5.6", meaning: The part of the provisions that is eaten}
  m_drinking_water: {<<: *mass, key: drinking_water, clause: "3.5.4", meaning: "Drinking water, at 95 % of capacity"}
  m_fuel: {<<: *mass, key: fuel, clause: "3.5.4", meaning: "Fuel, at 95 % of capacity"}
  m_oils: {<<: *mass, key: oils, clause: "3.5.4", meaning: "Lubricating and hydraulic oils, at 95 % of capacity"}
  m_black_water: {<<: *mass, key: black_water, clause: "3.5.4", meaning: "Black water, at 95 % of capacity"}
  m_grey_water: {<<: *mass, key: grey_water, clause: "3.5.4", meaning: "Grey water, at 95 % of capacity"}
  m_other_fluids:
    <<: *mass
    key: other_fluids
    clause: "3.5.4"
    meaning: Other fluids, such as bait tanks at 95 % and variable ballast at 100 % of capacity
  m_stores: {<<: *mass, key: stores, clause: "3.5.4", meaning: "Stores, spare gear and cargo, with those always aboard"}
  m_optional_equipment: {<<: *mass, key: optional_equipment, clause: "3.5.4", meaning: Optional equipment and fittings}
  m_liferafts: {<<: *mass, key: liferafts, clause: "3.5.4", meaning: Liferafts beyond the essential safety equipment}
  m_small_boats: {<<: *mass, key: small_boats, clause: "3.5.4", meaning: Other small boats carried aboard}
  m_margin: {<<: *mass, key: margin, clause: "3.5.4", meaning: Margin for future additions}
quantities:
  m_least_crew:
    clause: "3.5.3"
    meaning: Mass of the crew in the minimum operating condition
    unit: kg
    cases:
      - {when: L_H <= 8, then: 75}
      - {when: 8 < L_H <= 16, then: 150}
      - {when: L_H > 16, then: 225}
  m_MO: {clause: "3.5.3", meaning: Mass in the minimum operating condition, unit: kg, formula: minimum_operating.m}
  m_LDC: {clause: "3.5.5", meaning: Mass in the maximum load condition, unit: kg, formula: maximum_load.m}
  m_LA: {clause: "3.5.6", meaning: Mass in the loaded arrival condition, unit: kg, formula: loaded_arrival.m}
  V_D: {clause: "3.5.7", meaning: Displacement volume in the maximum load condition, unit: m^3, formula: m_LDC / water_density}
  m_further_crew:
    clause: "3.5.4"
    meaning: Mass of the crew limit, less that of the crew in the minimum operating condition
    unit: kg
    formula: crew_limit * person_mass - m_least_crew
  m_LC_at_least:
    clause: "3.5.2"
    meaning: Least light craft mass that the file allows
    unit: kg
    greatest_of: [{method: light craft, then: m_LC}, {method: empty craft, then: m_EC}]
  m_fluids_at_least:
    clause: "3.5.4"
    meaning: Mass of the fuel and drinking water, as far as the file gives them
    unit: kg
    greatest_of:
      - {method: neither, then: 0}
      - {method: fuel, then: m_fuel}
      - {method: water, then: m_drinking_water}
      - {method: both, then: m_fuel + m_drinking_water}
  m_L_at_least:
    clause: "3.5.4"
    meaning: Least maximum load that the file allows
    unit: kg
    greatest_of:
      - {method: maximum load, then: m_L}
      - {method: crew and fluids, then: crew_limit * person_mass + m_fluids_at_least}
      - {method: with provisions, then: crew_limit * person_mass + m_fluids_at_least + m_provisions}
      - {method: with stores, then: crew_limit * person_mass + m_fluids_at_least + m_stores}
      - {method: with both, then: crew_limit * person_mass + m_fluids_at_least + m_provisions + m_stores}
contradictions:
  operating_above_loaded:
    when: m_MO > m_LDC
    text: the minimum operating mass, {m_MO}, is above the maximum load mass, {m_LDC}
    remedy: Check the mass m of both conditions.
  arrival_above_loaded:
    when: m_LA > m_LDC
    text: the loaded arrival mass, {m_LA}, is above the maximum load mass, {m_LDC}
    remedy: Check the mass m of both conditions.
  light_above_operating:
    when: m_LC > m_MO
    text: the light craft mass, {m_LC}, is above the minimum operating mass, {m_MO}
    remedy: Check both masses.
  empty_above_light:
    when: m_EC > m_LC
    text: the empty craft mass, {m_EC}, is above the light craft mass, {m_LC}
    remedy: Check both masses.
  more_eaten_than_carried:
    when: m_edible_stores > m_provisions
    text: the edible stores, {m_edible_stores}, are more than the provisions, {m_provisions}
    remedy: Count the edible stores among the provisions.
  stores_left_out_of_load:
    when: m_always_aboard > m_stores + m_optional_equipment + m_liferafts + m_small_boats
    text: what is always aboard, {m_always_aboard}, is more than the stores and equipment in the maximum load
    remedy: Count it under masses.stores too, since it is part of the maximum load.
  crew_left_out_of_load:
    when: m_LDC < m_LC + crew_limit * person_mass
    text: the maximum load mass, {m_LDC}, is less than the light craft, {m_LC}, with a crew of {crew_limit}
    remedy: Count each person of the crew limit in the maximum load.
disagreements:
  crew_missing_from_condition:
    clause: "3.5.4"
    about: m
    when: condition in ('loaded_arrival', 'maximum_load') and 1.01 * m < minimum_operating.m + m_further_crew
    then: unknown
    text: from the minimum operating mass to {m} there is too little load for a crew of {crew_limit}
    remedy: Count each person of the crew limit in this condition, or lower the crew limit.
    reading: Heights and curves that were found with fewer people aboard cannot be corrected, so the mass counts as unknown.
  operating_above_arrival:
    clause: "3.5.6"
    about: m
    when: >-
      condition == 'minimum_operating' and not given(crew_limit)
      and m > 1.01 * loaded_arrival.m + m_least_crew - person_mass
    then: unknown
    text: the minimum operating mass, {m}, is above the loaded arrival mass
    remedy: Check the mass m of both conditions.
  load_missing_from_maximum:
    clause: "3.5.5"
    about: m
    when: condition == 'maximum_load' and 1.01 * m < m_LC_at_least + m_L_at_least
    then: unknown
    text: the maximum load mass, {m}, is less than the craft, {m_LC_at_least}, with the load that the file names, {m_L_at_least}
    remedy: Count the crew limit and everything under masses in the maximum load.
  operating_below_empty:
    clause: "3.5.3"
    about: m
    when: condition == 'minimum_operating' and 1.01 * m < m_EC
    then: unknown
    text: the minimum operating mass, {m}, is less than the empty craft mass, {m_EC}
    remedy: Check both masses.
  one_crew_above_operating:
    clause: "3.5.3"
    about: m
    when: condition == 'one_crew' and m > 1.01 * minimum_operating.m
    at_most: minimum_operating.m
    text: with one crew the boat is given as {m}, which is above its minimum operating mass, so that is used
    remedy: Check m_LC, and the mass m of both conditions.
  mass_exceeds_displacement:
    clause: "3.5.7"
    about: m
    when: m > 1.5 * water_density * L_WL * B_WL * T_C
    then: unknown
    text: a canoe body of {L_WL} by {B_WL} by {T_C} cannot float {m}
    remedy: Check the mass and its unit, and L_WL, B_WL and T_C.
    reading: The bound is the box around the canoe body, and half as much again for the appendages.
  too_little_used_on_arrival:
    clause: "3.5.6"
    about: m_used_on_arrival
    when: 1.01 * m_used_on_arrival < m_fluids_at_least * 85 / 95
    at_least: m_fluids_at_least * 85 / 95
    text: '{m_used_on_arrival} is less than what is used of {m_fluids_at_least} of fuel and water, so that is taken off'
    remedy: Count 85 % of the capacity of those tanks in used_on_arrival.
  one_crew_above_maximum:
    clause: "3.5.5"
    about: m
    when: >-
      condition == 'one_crew'
      and (m > 1.01 * maximum_load.m or m + (crew_limit - 1) * person_mass > 1.01 * maximum_load.m)
    then: unknown
    text: with one crew the boat is given as {m}, which leaves no room for the rest of the crew in its maximum load mass
    remedy: Give the mass of the light craft with one person, and check its unit.
notices:
  load_too_small_for_crew:
    clause: "3.5.4"
    kind: note
    title: Maximum load
    when: m_LDC - m_MO < crew_limit * person_mass - m_least_crew
    text: From {m_MO} to {m_LDC} there is too little load for a crew of {crew_limit}. Check the maximum load mass.
examples:
  - {given: {L_H: 8}, expect: {m_least_crew: 75}}
  - {given: {L_H: 8.001}, expect: {m_least_crew: 150}}
  - {given: {L_H: 16}, expect: {m_least_crew: 150}}
  - {given: {L_H: 16.01}, expect: {m_least_crew: 225}}
  - given:
      {L_H: 10, crew_limit: 6, m_EC: 4000, m_standard_equipment: 180, m_standing_ballast: 20, m_always_aboard: 50,
       m_provisions: 200, m_edible_stores: 100, m_drinking_water: 190, m_fuel: 95, m_oils: 19, m_black_water: 30,
       m_grey_water: 10, m_other_fluids: 1, m_stores: 60, m_optional_equipment: 100, m_liferafts: 25,
       m_small_boats: 40, m_margin: 5}
    expect:
      {m_LC: 4200, m_L: 1225, m_LDC: 5425, m_MO: 4400, m_used_on_arrival: 362, m_LA: 5063, V_D: 5.2927, one_crew.m: 4275}
  - {given: {minimum_operating.m: 5001, maximum_load.m: 5000}, expect: {operating_above_loaded: true}}
  - at: {condition: maximum_load}
    given: &crowded {L_H: 7, crew_limit: 5, minimum_operating.m: 710, maximum_load.m: 999.9}
    expect: {m_further_crew: 300, crew_missing_from_condition: true, m: unknown}
  - {at: {condition: maximum_load}, given: {<<: *crowded, maximum_load.m: 1000}, expect: {crew_missing_from_condition: false}}
  - {given: {L_H: 10, minimum_operating.m: 5126, loaded_arrival.m: 5000}, expect: {operating_above_arrival: true, m: unknown}}
  - {given: {L_H: 10, minimum_operating.m: 5125, loaded_arrival.m: 5000}, expect: {operating_above_arrival: false, m: 5125}}
  - at: {condition: maximum_load}
    given: &laden {m_EC: 700, crew_limit: 2, m_fuel: 40, m_drinking_water: 60, m_provisions: 35, m_stores: 25, maximum_load.m: 999.9}
    expect: {m_L_at_least: 310, load_missing_from_maximum: true, m: unknown}
  - {at: {condition: maximum_load}, given: {<<: *laden, maximum_load.m: 1000}, expect: {load_missing_from_maximum: false}}
  - {given: {m_EC: 1010, minimum_operating.m: 999.9}, expect: {operating_below_empty: true, m: unknown}}
  - {given: {m_EC: 1010, minimum_operating.m: 1000}, expect: {operating_below_empty: false, m: 1000}}
  - at: {condition: one_crew}
    given: {minimum_operating.m: 1000, one_crew.m: 1010.1}
    expect: {one_crew_above_operating: true, m: 1000}
  - {at: {condition: one_crew}, given: {minimum_operating.m: 1000, one_crew.m: 1010}, expect: {one_crew_above_operating: false}}
  - {given: {L_WL: 8, B_WL: 2, T_C: 0.25, m: 6151}, expect: {mass_exceeds_displacement: true, m: unknown}}
  - {given: {L_WL: 8, B_WL: 2, T_C: 0.25, m: 6150}, expect: {mass_exceeds_displacement: false, m: 6150}}
  - {given: {m_fuel: 95, m_used_on_arrival: 84.15}, expect: {too_little_used_on_arrival: true, m_used_on_arrival: 85}}
  - {given: {m_fuel: 95, m_used_on_arrival: 84.16}, expect: {too_little_used_on_arrival: false}}
  - {at: {condition: one_crew}, given: {maximum_load.m: 1000, one_crew.m: 1010.1}, expect: {one_crew_above_maximum: true, m: unknown}}
  - {at: {condition: one_crew}, given: {maximum_load.m: 1000, one_crew.m: 1010}, expect: {m: 1010}}
  - {at: {condition: one_crew}, given: {crew_limit: 3, maximum_load.m: 1000, one_crew.m: 860.1}, expect: {m: unknown}}
  - {at: {condition: one_crew}, given: {crew_limit: 3, maximum_load.m: 1000, one_crew.m: 860}, expect: {m: 860}}
  - at: {condition: one_crew}
    given: {m: 1000, crew_limit: 3, one_crew.m: 860.01}
    expect: {one_crew_above_maximum: true}
  - {given: {m_fuel: unknown}, expect: {m_fluids_at_least: 0}}
