clause: "D"
title: Reserve of buoyancy
summary: The volume of all that floats the flooded boat, against its loaded mass.
for_each: buoyancy
lists:
  buoyancy: {meaning: "Structure, fittings, tanks and flotation elements, each by volume or by material and mass"}
inputs:
  kind:
    clause: D.2.2
    meaning: What the item is
    choices:
      [structure, equipment, fixed_tank, compartment, air_tank, air_container, inflated_bag, low_density_material,
       rig, crew, habitable_space]
  material:
    clause: D.3
    meaning: Its material, from Table D.1
    choices:
      [lead, bronze, brass, steel, cast_iron, aluminium_alloy, grp_laminate, flotation_foam, structural_foam, balsa_core,
       oak, teak, mahogany, miscellaneous_equipment, food_and_stores, stowed_sails_and_ropes, window_glass, window_plastic,
       diesel_engine, petrol_engine, outboard_engine, sail_drive_strut, stern_drive_strut, plywood, western_red_cedar, spruce]
  mass: {clause: D.2.1, meaning: Its mass, unit: kg, range: [0, 1000000]}
  volume:
    clause: D.2.1
    meaning: Its volume; for a tank, the gross volume
    unit: m^3
    range: [0, 200]
    from: mass
    derived: {formula: mass / material_density, equation: D.1}
coefficients:
  material_density:
    for_each: buoyancy
    clause: D.3
    meaning: Density of the material, Table D.1
    unit: kg/m^3
    by: material
    values: {
      lead: 11400, bronze: 8900, brass: 8450, steel: 7800, cast_iron: 7300, aluminium_alloy: 2700, grp_laminate: 1500,
      flotation_foam: 40, structural_foam: 80, balsa_core: 150, oak: 770, teak: 640, mahogany: 550,
      miscellaneous_equipment: 2000, food_and_stores: 2000, stowed_sails_and_ropes: 1200, window_glass: 2500,
      window_plastic: 1200, diesel_engine: 5000, petrol_engine: 4000, outboard_engine: 3000, sail_drive_strut: 3000,
      stern_drive_strut: 3000, plywood: 600, western_red_cedar: 370, spruce: 430}
  flotation_density: {clause: D.2.3, meaning: Mass that each cubic metre of buoyancy may carry, value: 850, unit: kg/m^3}
quantities:
  counts:
    clause: D.2.2
    meaning: The item counts as buoyancy
    type: truth
    formula: >-
      not (given(kind) and kind in ('rig', 'crew', 'habitable_space'))
      and not (given(material) and material == 'stowed_sails_and_ropes')
    reading: >-
      Masts, sails, rigging and crew never count, although worksheet 10 lists masts and stowed sails. An item without a
      kind is counted, but Annex E stays open until it has one.
  implied_mass:
    clause: D.2.1
    meaning: Mass that the item must have, where it is solid and its material is given
    unit: kg
    first_of:
      - {when: given(mass), then: mass}
      - {when: given(material) and not is_hollow, then: volume * material_density}
      - otherwise: 0
  is_hollow:
    clause: D.2.2
    meaning: The item's volume is that of a space, not of the material around it
    type: truth
    formula: >-
      given(kind) and kind in ('fixed_tank', 'compartment', 'air_tank', 'air_container', 'inflated_bag', 'habitable_space')
  m_structure:
    for_each: boat
    clause: D.2.1
    meaning: Mass of the items of kind structure
    unit: kg
    formula: Sum(i.implied_mass for i in buoyancy if given(i.kind) and i.kind == 'structure')
  V_B:
    for_each: boat
    clause: D.2.2
    meaning: Volume of buoyancy
    unit: m^3
    formula: Sum(i.volume for i in buoyancy if i.counts) - V_ineffective
  V_B_R:
    for_each: boat
    clause: D.2.3
    meaning: Required volume of buoyancy
    unit: m^3
    equation: D.2
    formula: m_LDC / flotation_density
contradictions:
  buoyancy_heavier_than_boat:
    when: Sum(i.mass for i in buoyancy if given(i.mass)) > m_LDC
    text: the items of buoyancy weigh more than the loaded boat, {m_LDC}
    remedy: Check their masses, and that none is listed twice.
disagreements:
  buoyancy_volumes_too_heavy:
    about: V_B
    when: Sum(i.implied_mass for i in buoyancy) > 1.01 * m_LDC
    then: unknown
    text: by their volumes and materials, the items of buoyancy weigh more than the loaded boat, {m_LDC}
    remedy: Give the volume of the material itself, not of the space that it encloses.
  structure_heavier_than_boat:
    about: V_B
    when: m_structure > 1.01 * m_LC or m_structure > 1.01 * m_MO
    then: unknown
    text: the structure listed under buoyancy weighs {m_structure}, which is more than the boat without its load
    remedy: Check each mass and volume, and that no item is listed twice.
  buoyancy_larger_than_boat:
    about: V_B
    when: V_B > L_H * B_H**2 or V_B > V_D + 2 * L_H * B_H * maximum_load.F_M
    then: unknown
    text: the buoyancy adds up to {V_B}, which is more than a hull of this size can hold
    remedy: Check each volume and its unit.
    reading: No boat fills a box as deep as its beam, or one of twice its freeboard above the water.
examples:
  - given:
      m_LDC: 1700
      buoyancy:
        - {material: grp_laminate, mass: 450}
        - {material: lead, mass: 570}
        - {volume: 1.2}
        - {kind: rig, material: spruce, mass: 43}
        - {material: stowed_sails_and_ropes, mass: 24}
    expect: {V_B: 1.55, V_B_R: 2}
  - {given: {material: lead}, expect: {material_density: 11400}}
  - {given: {material: bronze}, expect: {material_density: 8900}}
  - {given: {material: brass}, expect: {material_density: 8450}}
  - {given: {material: steel}, expect: {material_density: 7800}}
  - {given: {material: cast_iron}, expect: {material_density: 7300}}
  - {given: {material: aluminium_alloy}, expect: {material_density: 2700}}
  - {given: {material: grp_laminate}, expect: {material_density: 1500}}
  - {given: {material: flotation_foam}, expect: {material_density: 40}}
  - {given: {material: structural_foam}, expect: {material_density: 80}}
  - {given: {material: balsa_core}, expect: {material_density: 150}}
  - {given: {material: oak}, expect: {material_density: 770}}
  - {given: {material: teak}, expect: {material_density: 640}}
  - {given: {material: mahogany}, expect: {material_density: 550}}
  - {given: {material: miscellaneous_equipment}, expect: {material_density: 2000}}
  - {given: {material: food_and_stores}, expect: {material_density: 2000}}
  - {given: {material: stowed_sails_and_ropes}, expect: {material_density: 1200}}
  - {given: {material: window_glass}, expect: {material_density: 2500}}
  - {given: {material: window_plastic}, expect: {material_density: 1200}}
  - {given: {material: diesel_engine}, expect: {material_density: 5000}}
  - {given: {material: petrol_engine}, expect: {material_density: 4000}}
  - {given: {material: outboard_engine}, expect: {material_density: 3000}}
  - {given: {material: sail_drive_strut}, expect: {material_density: 3000}}
  - {given: {material: stern_drive_strut}, expect: {material_density: 3000}}
  - {given: {material: plywood}, expect: {material_density: 600}}
  - {given: {material: western_red_cedar}, expect: {material_density: 370}}
  - {given: {material: spruce}, expect: {material_density: 430}}
  - {given: {m_LDC: 1500, buoyancy: [{material: grp_laminate, volume: 1.01}]}, expect: {V_B: 1.01}}
  - given: {m_LDC: 1500, buoyancy: [{material: grp_laminate, volume: 1.0101}]}
    expect: {buoyancy_volumes_too_heavy: true, V_B: unknown}
  - given: {m_LDC: 1500, buoyancy: [{kind: compartment, material: grp_laminate, volume: 2}]}
    expect: {buoyancy.implied_mass: 0, V_B: 2}
  - {given: {m_LC: 1000, m_MO: 1100, m_structure: 1010}, expect: {structure_heavier_than_boat: false}}
  - {given: {m_LC: 1000, m_structure: 1010.1}, expect: {structure_heavier_than_boat: true}}
  - given: {m_MO: 1000, buoyancy: [{kind: structure, material: plywood, mass: 1010.1}]}
    expect: {structure_heavier_than_boat: true, V_B: unknown}
  - {given: {m_LC: 1000, m_MO: 1000, m_structure: 1010}, expect: {structure_heavier_than_boat: false}}
  - {given: {L_H: 6, B_H: 2, buoyancy: [{volume: 24}]}, expect: {V_B: 24}}
  - {given: {L_H: 6, B_H: 2, buoyancy: [{volume: 24.001}]}, expect: {buoyancy_larger_than_boat: true, V_B: unknown}}
  - {given: {L_H: 6, B_H: 2, F_M: 0.5, V_D: 1, buoyancy: [{volume: 13}]}, expect: {V_B: 13}}
  - {given: {L_H: 6, B_H: 2, F_M: 0.5, V_D: 1, buoyancy: [{volume: 13.001}]}, expect: {V_B: unknown}}
