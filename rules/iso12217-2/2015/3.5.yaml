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
  crew_limit: {clause: "3.6.3", meaning: "Crew limit, CL", type: count, range: [1, 200]}
  m_EC: {clause: "3.5.1", meaning: Mass in the empty craft condition, unit: kg, range: [20, 2000000]}
  m_LC:
    clause: "3.5.2"
    meaning: Mass in the light craft condition
    unit: kg
    range: [20, 2000000]
    from: m_EC
    derived: m_EC + m_standard_equipment + m_standing_ballast
  m_L:
    clause: "3.5.4"
    meaning: Maximum load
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
