clause: "E"
title: Flotation material and elements
summary: What air tanks, containers, bags and foam must stand, and which air chambers do not count.
for_each: buoyancy
inputs:
  flotation_elements_comply:
    for_each: boat
    clause: E.1
    meaning: Every flotation element has the properties and any label of Table E.1; true if there is none
    in: declarations
    type: truth
  engine_power: {for_each: boat, clause: E.2, meaning: Greatest engine power intended, unit: kW, range: [0, 5000]}
  test_pressure: {clause: E.2, meaning: Over-pressure at the start of the test, unit: kPa, range: [0, 100]}
  pressure_drop: {clause: E.2, meaning: Drop of pressure in 30 s, unit: kPa, range: [0, 100]}
  has_seams: {clause: E.2, meaning: "The air tank has laminated, glued, welded or bolted seams", type: truth, default: true}
  water_absorption: {clause: E.2, meaning: Water taken up in 8 days by ISO 2896, unit: "%", range: [0, 100]}
  meets_imo_test:
    clause: E.2
    meaning: Claims that the material meets clauses 2.7.5 to 2.7.8 of IMO MSC.81(70), Part 1, in place of that figure
    type: truth
    default: false
coefficients:
  basic_test_pressure: {clause: E.2, meaning: "Over-pressure of the basic test, Table E.2", value: 1.25, unit: kPa}
  basic_test_drop: {clause: E.2, meaning: "Drop allowed in the basic test, Table E.2", value: 0.75, unit: kPa}
  enhanced_test_pressure: {clause: E.2, meaning: "Over-pressure of the enhanced test, Table E.2", value: 2.5, unit: kPa}
  enhanced_test_drop: {clause: E.2, meaning: "Drop allowed in the enhanced test, Table E.2", value: 1.0, unit: kPa}
quantities:
  is_air_chamber:
    meaning: The item is listed as an air tank or air container
    type: truth
    formula: given(kind) and kind in ('air_tank', 'air_container')
  is_exempt:
    clause: E.1
    meaning: The item is not there chiefly to float the boat, so this annex does not apply to it
    type: truth
    formula: >-
      given(kind) and kind in ('structure', 'equipment', 'fixed_tank', 'rig')
      and not (given(material) and material == 'flotation_foam')
    reading: The core of a sandwich is structure, and exempt. Flotation foam is tested, whatever kind it is listed as.
  needs_absorption_test:
    clause: E.2
    meaning: The item is a flotation element whose water absorption is given, or low-density material for which no other test is claimed
    type: truth
    formula: >-
      (given(water_absorption) and not is_exempt)
      or (not meets_imo_test and (kind == 'low_density_material' or (given(material) and material == 'flotation_foam')))
  passes_enhanced_test:
    clause: E.2
    meaning: The chamber passes the enhanced pressure test
    type: truth
    formula: test_pressure >= enhanced_test_pressure and pressure_drop <= enhanced_test_drop
  has_untried_seams:
    clause: E.2
    meaning: The item is an air tank with seams that has not passed the enhanced pressure test
    type: truth
    formula: is_air_chamber and kind == 'air_tank' and has_seams and not passes_enhanced_test
  air_chambers: {for_each: boat, clause: E.2, meaning: Number of air chambers, formula: Count(i for i in buoyancy if i.is_air_chamber)}
  chambers_ineffective:
    for_each: boat
    clause: E.2
    meaning: Number of the largest air chambers that do not count, Table E.3
    first_of:
      - {when: not Any(i.has_untried_seams for i in buoyancy) or engine_power <= 3, then: 0}
      - {when: air_chambers <= 4, then: 1}
      - {when: air_chambers <= 8, then: 2}
      - otherwise: 3
    reading: The chambers that a flotation test would open are also left out of the calculation of Annex D.
  share_ineffective:
    clause: E.2
    meaning: Share of this chamber that does not count; chambers of equal volume share the loss
    formula: >-
      (chambers_ineffective - Count(i for i in buoyancy if i.is_air_chamber and i.volume > volume))
      / Count(i for i in buoyancy if i.is_air_chamber and i.volume == volume)
    at_least: 0
    at_most: 1
  V_ineffective:
    for_each: boat
    clause: E.2
    meaning: Volume of the air chambers that do not count
    unit: m^3
    formula: Sum(i.share_ineffective * i.volume for i in buoyancy if i.is_air_chamber)
requirements:
  flotation_elements:
    title: Flotation elements
    all_of:
      - {clause: E.1, check: flotation_elements_comply}
      - clause: E.2
        title: Pressure test
        for_each: buoyancy
        when: kind in ('air_tank', 'air_container')
        any_of:
          - method: basic test
            all_of:
              - {check: test_pressure >= basic_test_pressure}
              - {title: Drop in the pressure test, check: pressure_drop <= basic_test_drop}
          - {method: enhanced test, check: passes_enhanced_test}
      - clause: E.2
        title: Water absorption
        when: Any(i.needs_absorption_test for i in buoyancy)
        all_of:
          - {for_each: buoyancy, when: needs_absorption_test, check: water_absorption <= 8}
disagreements:
  buoyancy_leaks:
    for_each: buoyancy
    clause: E.2
    about: counts
    when: counts and given(kind) and not is_air_chamber and pressure_drop > basic_test_drop and not passes_enhanced_test
    then: false
    text: "{name} lost {pressure_drop} in its pressure test, which is more than Table E.2 allows, so it does not count as buoyancy"
    remedy: Seal it and test it again.
    reading: Only air tanks and containers need the test, but no other item counts once it is known to leak.
examples:
  - given: &tank {flotation_elements_comply: true, kind: air_tank, test_pressure: 1.25, pressure_drop: 0.75, volume: 0.4}
    expect: {flotation_elements: pass}
  - {given: {<<: *tank, test_pressure: 1.249}, expect: {flotation_elements: fail}}
  - {given: {<<: *tank, pressure_drop: 0.7501}, expect: {flotation_elements: fail}}
  - {given: {<<: *tank, test_pressure: 2.5, pressure_drop: 1}, expect: {flotation_elements: pass, V_B: 0.4}}
  - {given: {<<: *tank, test_pressure: 2.499, pressure_drop: 1}, expect: {flotation_elements: fail}}
  - {given: {<<: *tank, test_pressure: 2.5, pressure_drop: 1.001}, expect: {flotation_elements: fail}}
  - {given: {<<: *tank, kind: low_density_material, water_absorption: 8}, expect: {flotation_elements: pass}}
  - {given: {<<: *tank, kind: low_density_material, water_absorption: 8.001}, expect: {flotation_elements: fail}}
  - {given: {<<: *tank, engine_power: 3}, expect: {air_chambers: 1, chambers_ineffective: 0}}
  - {given: {<<: *tank, engine_power: 3.001, air_chambers: 4}, expect: {chambers_ineffective: 1}}
  - {given: {<<: *tank, engine_power: 4, air_chambers: 4.001}, expect: {chambers_ineffective: 2}}
  - {given: {<<: *tank, engine_power: 4, air_chambers: 8}, expect: {chambers_ineffective: 2}}
  - {given: {<<: *tank, engine_power: 4, air_chambers: 8.001}, expect: {chambers_ineffective: 3}}
  - given:
      chambers_ineffective: 2
      buoyancy:
        - {kind: air_tank, volume: 0.5}
        - {kind: air_tank, volume: 0.3}
        - {kind: air_container, volume: 0.3}
        - {kind: air_tank, volume: 0.1}
    expect: {V_ineffective: 0.8, V_B: 0.4}
  - {given: {<<: *tank, kind: low_density_material}, expect: {flotation_elements: unknown}}
  - {given: {<<: *tank, kind: low_density_material, meets_imo_test: true}, expect: {flotation_elements: pass}}
  - given: &core {flotation_elements_comply: true, kind: structure, material: balsa_core, water_absorption: 20}
    expect: {flotation_elements: pass}
  - {given: {<<: *core, material: flotation_foam}, expect: {flotation_elements: fail}}
  - {given: {<<: *core, kind: low_density_material}, expect: {flotation_elements: fail}}
  - {given: {<<: *tank, kind: compartment}, expect: {buoyancy_leaks: false, V_B: 0.4}}
  - {given: {<<: *tank, kind: compartment, pressure_drop: 0.7501}, expect: {buoyancy_leaks: true, V_B: 0}}
  - {given: {<<: *tank, kind: compartment, test_pressure: 2.5, pressure_drop: 1}, expect: {V_B: 0.4}}
