# Made-up boats that pass: the starters, and boats made `from` them or from each other `with` some keys changed.
# Together they use every option, method and concession. `~` takes a key out, and a number in a path picks an item.
# `earns` gives the part of the standard, the category and the option.

sloop: {earns: [2, A, 1]}
dayboat: {earns: [2, C, 6]}
catamaran: {earns: [2, A, 8]}
motor: {earns: [1, B, 1]}
yacht: {earns: [2, A, 1], with: {openings.1.clear_area: 4500, openings.2.clear_area: 8000, openings.0.clear_area: 550000}}
offsets: {earns: [2, B, 1], with: {openings.0.clear_area: 450000}}

# Sailing monohulls that are fully enclosed
typed sloop:
  from: sloop
  earns: [2, A, 1]
  with:
    conditions.minimum_operating: &light
      {m: 7200, L_WL: 10.2, B_WL: 3.2, h_CE: 6.6, h_LP: 0.75, phi_D: 74, phi_DA: 118, phi_DH: 112, phi_DC: none,
       GM_T: 1.28, phi_V: 124, A_GZ: 56, GZ_90: 0.45}
    conditions.loaded_arrival: &arrival {<<: *light, m: 8200}
    conditions.maximum_load.m: 8600
    m_EC: ~
    masses: ~
sloop of category C:
  from: typed sloop
  earns: [2, C, 2]
  with: {conditions.loaded_arrival.phi_D: 37, conditions.minimum_operating.phi_D: 38}
sloop by its loads:
  from: typed sloop
  earns: [2, A, 1]
  with: {m_EC: 6650, m_LC: 6910, m_L: 1690, masses.used_on_arrival: 400, hulls: 1, hull_form: ~}
sloop just of category A:
  from: typed sloop
  earns: [2, A, 1]
  with: {conditions.loaded_arrival.A_GZ: 38}
sloop with a low hatch:
  from: typed sloop
  earns: [2, B, 1]
  with: {conditions.loaded_arrival.phi_DH: 80, conditions.loaded_arrival.GZ_D: 0.58, conditions.loaded_arrival.A_GZ: 38}
sloop that floats when flooded:
  from: typed sloop
  earns: [2, A, 1]
  with:
    <<: &floats
      buoyancy: [{name: foam, kind: low_density_material, volume: 10.5, water_absorption: 3}]
      declarations.compartments_comply: true
      declarations.flotation_elements_comply: true
    conditions.loaded_arrival.phi_DA: 76
    conditions.loaded_arrival.A_GZ: 48
    conditions.loaded_arrival.GZ_90_flooded: 0.1
    conditions.minimum_operating.GZ_90_flooded: 0.1
    claims.floats_when_flooded: true
sloop with least factors:
  from: typed sloop
  earns: [2, C, 2]
  with:
    conditions.loaded_arrival.A_GZ: ~
    conditions.loaded_arrival.GZ_90: ~
    claims: {minimum_FDS: true, minimum_FKR: true}
sloop with more least factors:
  from: typed sloop
  earns: [2, C, 2]
  with:
    conditions.loaded_arrival.B_WL: ~
    conditions.loaded_arrival.phi_DH: ~
    claims: {minimum_FBD: true, minimum_FWM: true, minimum_FDF: true}
ballasted sloop:
  from: typed sloop
  earns: [2, A, 1]
  with:
    asymmetric_ballast: true
    declarations.ballast_at_its_worst: true
    conditions.minimum_operating_ballasted: {<<: *light, phi_V: 118}
    conditions.loaded_arrival_ballasted: {<<: *arrival, phi_V: 118}
sloop with a watertight cockpit:
  from: sloop
  earns: [2, A, 1]
  with:
    fully_enclosed: ~
    recesses.0: {name: cockpit, kind: watertight, volume: 0.8}
    declarations.decked_but_for_recesses: true
    declarations.closures_watertight: true
    claims.curve_allows_for_recesses: true
    conditions.minimum_operating.phi_DC: 100
    conditions.loaded_arrival.phi_DC: 100
sloop with excluded openings:
  from: typed sloop
  earns: [2, A, 1]
  with:
    phi_sheer: 24
    drains: [{name: sink, height: 0.6, phi_top: 27}]
    openings:
      - {name: companionway, h_D: 1.05}
      - {name: port, kind: hull_hatch, h_D: 0.4, exclusion: topside_appliance, marked_keep_shut: true}
      - {name: well, h_D: 0.3, exclusion: outboard_well, tightness_degree: 4, above_drained_transom: true, flooded_length: 1}
      - {name: cable gland, h_D: 0.15, exclusion: outboard_well, tightness_degree: 2}
      - {name: aft vent, h_D: 0.55, small_and_aft: true, x_D_bow: 10.5, clear_area: 3000}
      - {name: case, kind: centreboard_case, on_centreline: true, h_D: 0.4}
sloop by Annex A:
  from: typed sloop
  earns: [2, A, 1]
  with:
    openings:
      - {name: hatch, h_D: 0.5, in_periphery: false, x_D: 1.5, x_D_bow: 9.9, y_D: 0.5, a: 60000, recess: none}
sloop by Annex B:
  from: typed sloop
  earns: [2, A, 1]
  with:
    conditions.minimum_operating.phi_D: ~
    conditions.loaded_arrival.phi_D: ~
    openings:
      - {name: companionway, h_D: 1.05, phi_D: 112}
      - {name: engine vent, h_D: 0.82, z_D: 0.85, y_D_centre: 0.8}
sloop with a wide tank:
  from: sloop
  earns: [2, A, 1]
  with: {conditions.loaded_arrival.GM_T: ~, tanks: [{name: water, width: 1.6, SMA: 0.55, density: 1000}]}
sloop like another:
  from: typed sloop
  earns: [2, A, 1]
  with: {mass_method: similar_boat, mass_change: 4}
form-stable sloop:
  from: typed sloop
  earns: [2, B, 1]
  with:
    <<: *floats
    conditions.minimum_operating.phi_V: 95
    conditions.loaded_arrival.phi_V: 92
    conditions.minimum_operating.GZ_90: 0.1
    conditions.loaded_arrival.GZ_90: 0.05
    GZ_max: 1
    A_S_std: 70
    h_CE_std: 6.5
    sail_plans: [{name: full sail, standard: true, sails: [{name: all, area: 70, height: 6.5}]}]
    declarations.stability_information_provided: true
    declarations.safety_signs_displayed: true
small decked boat:
  from: typed sloop
  earns: [2, C, 2]
  with:
    claims.small_decked_boat: true
    L_H: 5.8
    B_H: 2.2
    A_S: 16
    crew_limit: 2
    conditions.minimum_operating: &small
      {<<: *light, m: 1100, L_WL: 5.3, B_WL: 1.9, h_CE: 3.6, h_LP: 0.5, A_GZ: 36, GZ_90: 0.3, GM_T: 0.9}
    conditions.loaded_arrival: {<<: *small, m: 1220}
    conditions.maximum_load: {m: 1250, F_M: 0.9}
    tanks: []

# Open sailing boats
dayboat with high sides:
  from: dayboat
  earns: [2, C, 5]
  with:
    openings.0.h_D: 0.42
    wind_stiffness_test.T: 110
    buoyancy: ~
    declarations.water_detectable_from_helm: true
dayboat that reefs:
  from: dayboat
  earns: [2, C, 6]
  with: {wind_stiffness_test.T: 60, A_S_reefed: 12.5, h_CE_reefed: 2.9}
dayboat by calculation:
  from: dayboat
  earns: [2, C, 6]
  with:
    wind_stiffness_test: ~
    conditions.one_crew: {m: 875, phi_D: 40, gz_curve: {points: {0: 0, 10: 0.2, 20: 0.38, 30: 0.5, 40: 0.55, 50: 0.52, 60: 0.45}}}
dayboat with an engine:
  from: dayboat
  earns: [2, C, 6]
  with: {engine_power: 6, buoyancy.3: {name: bow tank, kind: air_tank, volume: 0.42, has_seams: false, test_pressure: 1.25, pressure_drop: 0.4},
         buoyancy.4: {name: foam, kind: low_density_material, volume: 0.7, meets_imo_test: true}}
dayboat with a small engine:
  from: dayboat
  earns: [2, C, 6]
  with: {buoyancy.3.test_pressure: 1.25}
dayboat tested swamped:
  from: dayboat
  earns: [2, C, 6]
  with: {buoyancy.0: ~, declarations.flotation_test_passed: true}
knocked-down dayboat:
  from: dayboat
  earns: [2, C, 4]
  with: {wind_stiffness_test: ~, declarations.knockdown_test_passed: C}
knocked-down dayboat with high sides:
  from: dayboat with high sides
  earns: [2, C, 3]
  with:
    wind_stiffness_test: ~
    knockdown: {phi_masthead: 97, gz_curve: {points: {0: 0, 40: 0.35, 90: 0.1, 110: 0, 150: -0.1, 180: 0}}}
dinghy:
  from: dayboat
  earns: [2, C, 7]
  with:
    wind_stiffness_test: ~
    has_cabin: false
    declarations.water_detectable_from_helm: true
    buoyancy.3.test_pressure: 1.25
    engine_power: 6
    capsize_test:
      {prepared: true, chambers_opened: 1, time_afloat_capsized: 5, crew_mass: 140, attempts: 2, longest_attempt: 4,
       can_be_bailed: true, time_level_with_crew: 5, builder_category: C, technique: stand on the board, likelihood: low}

# Sailing multihulls
catamaran by rigorous figures:
  from: catamaran
  earns: [2, A, 8]
  with:
    conditions.minimum_operating.GZ_max: 2.3
    conditions.minimum_operating.LM_L: 190
    conditions.minimum_operating.A_RM_L: 28
    sail_plans.0.v_trial: 45
    sail_plans.0.v_strength: 40
trimaran:
  from: catamaran
  earns: [2, A, 8]
  with:
    hull_form: ~
    hulls: 3
    centre_hull_share: 80
    B_H: 12.4
    B_CB: 11.8
    V_sidehull: 12
    escapes: ~
    conditions.minimum_operating:
      {m: 6900, L_WL: 12, h_LP: 0.45, GM_T: 17, GZ_max: 5.3, LM_L: 250, A_RM_L: 40, GM_TT_bow: 9, GM_TT_stern: 9}
catamaran by trim results:
  from: catamaran
  earns: [2, A, 8]
  with:
    conditions.minimum_operating.F_stem: ~
    conditions.minimum_operating.bow_rake: ~
    conditions.minimum_operating.L_B: ~
    trim_results:
      - {name: level, LCG_shift: 0, trim: 0, stem_height: 1.6}
      - {name: half, LCG_shift: 1.9, trim: 7, stem_height: 0.8}
      - {name: stem under, LCG_shift: 3, trim: 15, stem_height: -0.05}
catamaran with a mass list:
  from: catamaran
  earns: [2, A, 8]
  with:
    conditions.minimum_operating.VCG: ~
    conditions.minimum_operating.F_M: 1.5
    mass_items:
      - {name: hulls, conditions: {minimum_operating: {mass: 6400, z: 1.1, x: 6}}}
      - {name: rig, conditions: {minimum_operating: {mass: 500, z: 8, x: 7}}}
catamaran with a large headsail:
  from: catamaran
  earns: [2, A, 8]
  with: {windage.4.L_L: 30, windage.4.L_P: 16, windage.4.height: 16}
top-heavy catamaran:
  from: catamaran
  earns: [2, A, 8]
  with: {conditions.minimum_operating.VCG: 3.7}
catamaran with a panel:
  from: catamaran
  earns: [2, A, 8]
  with: {escapes.0.kind: break_out_panel, declarations.break_out_panels_comply: true}
catamaran to swim out of:
  from: catamaran
  earns: [2, C, 8]
  with:
    escapes: [{name: companionway, kind: access_opening, edge_above_sea: -0.2, rope_length: 3}]
    sail_plans.0.sails.0.height: 14
    sail_plans.0.sails.0.area: 90
    A_S: 120
catamaran without a cabin:
  from: catamaran
  earns: [2, A, 8]
  with: {habitable: false, escapes: ~, buoyancy: ~}
catamaran with a shallow cockpit:
  from: catamaran
  earns: [2, A, 8]
  with: {recesses.0: {name: cockpit, kind: quick_draining, exemption: shallow, b: 4, shallow_depth: 0.1}}
catamaran with a bulwark:
  from: catamaran
  earns: [2, A, 8]
  with:
    recesses.0:
      {name: foredeck, kind: quick_draining, exemption: bulwark, b: 4, bulwark_height: 0.3, bulwark_drainage: 8,
       drainage_qualifies: true}
catamaran with large drains:
  from: catamaran
  earns: [2, A, 8]
  with:
    recesses.0:
      {name: cockpit, kind: quick_draining, exemption: drainage, volume: 2, drainage_area: 0.2,
       drainage_position: lowest_quarter, drainage_qualifies: true}
catamaran with two recesses:
  from: catamaran
  earns: [2, A, 8]
  with:
    conditions.loaded_arrival: {m: 8300, SMA_WP: 125}
    recesses:
      - {name: cockpit, kind: quick_draining, SMA: 8, F_A: 0.95, F_S: 1.3, F_F: 1.45, x_fore: 10, x_aft: 12}
      - {name: well, kind: quick_draining, SMA: 8, F_A: 0.95, F_S: 1.3, F_F: 1.45, x_fore: 1, x_aft: 3}
catamaran with a swamped curve:
  from: catamaran
  earns: [2, A, 8]
  with:
    conditions.loaded_arrival.phi_DA: 60
    recesses.0:
      {name: cockpit, kind: quick_draining, F: 1.2, swamped_filling: 40, swamped_curve: {points: {0: 0, 15: 120000, 70: 0, 90: -20000}}}

# Motor boats
ocean cruiser:
  from: motor
  earns: [1, A, 1]
  with:
    conditions.offset_lc1.h_F: 1.1
    conditions.offset_lc2.h_F: 1.1
    recesses.0.b: 1.5
    conditions.minimum_operating.gz_curve: &stiff {points: {0: 0, 10: 0.2, 20: 0.39, 30: 0.55, 40: 0.66, 50: 0.7, 70: 0.55, 100: 0}}
    conditions.loaded_arrival.gz_curve: *stiff
    conditions.offset_lc1.gz_curve: *stiff
    conditions.offset_lc2.gz_curve: *stiff
    openings.0.h_D: 1.45
    openings.1.h_D: 1.45
    conditions.maximum_load.F_M: 1.5
ocean cruiser by the figure:
  from: ocean cruiser
  earns: [1, A, 1]
  with:
    openings: [{name: vent, h_D: 1.45}]
    from_standard: {h_D_1_A: 0.7, swamped_margin_A: 3000}
    conditions.loaded_arrival.phi_D: 50
    recesses.0: &swamped
      {name: cockpit, kind: quick_draining, F: 1.1, swamped_filling: 40, swamped_curve: {points: {0: 0, 40: 45000, 80: 0}}}
cruiser by the figure:
  from: motor
  earns: [1, B, 1]
  with:
    openings: [{name: vent, h_D: 1.05}]
    from_standard: {h_D_1_B: 0.7, swamped_margin_B: 3000}
    conditions.loaded_arrival.phi_D: 45
    recesses.0: {<<: *swamped, swamped_curve: {points: {0: 0, 40: 28000, 80: 0}}}
coaster:
  from: motor
  earns: [1, C, 2]
  with: {conditions.offset_lc2.h_F: 0.54, conditions.offset_lc2.phi_D: ~, partially_protected: false}
coaster by the figure:
  from: coaster
  earns: [1, C, 2]
  with:
    openings: [{name: vent, h_D: 1.05}]
    from_standard: {h_D_2_C: 0.6, swamped_margin_C: 3000}
    conditions.loaded_arrival.phi_D: 45
    recesses.0: {<<: *swamped, swamped_curve: {points: {0: 0, 40: 28000, 80: 0}}}
coaster tested for wind:
  from: coaster
  earns: [1, C, 2]
  with:
    conditions.minimum_operating.gz_curve: ~
    conditions.minimum_operating.wind_heel_test: {moment: 760, heel: 5}
cruiser by the first wind formula:
  from: motor
  earns: [1, B, 1]
  with: {conditions.minimum_operating.T_M: ~}
cruiser by the second wind formula:
  from: motor
  earns: [1, B, 1]
  with: {conditions.minimum_operating.h: ~}
cruiser with little reserve:
  from: motor
  earns: [1, B, 1]
  with: {conditions.offset_lc1.gz_curve: {points: {0: 0, 10: 0.125, 15: 0.16, 30: 0.2, 48: 0.08, 60: 0}}}
motor sailer:
  from: motor
  earns: [1, B, 1]
  with: {A_S: 10, declarations.motor_sailer_complies: true}
power catamaran:
  from: motor
  earns: [1, B, 1]
  with:
    hull_form: catamaran
    recesses: []
    openings.0.recess: none
    conditions.maximum_load.B_WL: 2
    declarations.safe_from_inversion: true
power catamaran that may invert:
  from: power catamaran
  earns: [1, B, 1]
  with:
    declarations.safe_from_inversion: false
    declarations.inverted_buoyancy_complies: true
    declarations.escape_complies: true
open cruiser with flotation:
  from: motor
  earns: [1, B, 3]
  with:
    <<: &flotation
      declarations.flotation_test_prepared: true
      declarations.flotation_elements_comply: true
      declarations.floats_level_swamped: true
    fully_enclosed: false
    openings: [{name: vent, h_D: 1.05, at_bow: false}]
    from_standard: {d: 1, load_test_B: 200, h_D_3_B: 0.7}
    flotation_test: {gunwale_load: 48, heel: 30, load: 200}
launch:
  from: motor
  earns: [1, C, 6]
  with:
    fully_enclosed: false
    partially_protected: false
    habitable: false
    crew_limit: 6
    L_H: 6.4
    B_H: 2.3
    A_LV: 5
    F_M: 0.7
    B_C: ~
    m_EC: ~
    masses: ~
    claims: ~
    conditions: {}
    tanks: []
    restricted_areas: []
    recesses: [{name: cockpit, x_aft: 6.2}]
    openings: [{name: gunwale, h_D: 0.62, at_bow: false}, {name: stem, h_D: 0.7, at_bow: true}]
    from_standard: {h_D_6_C: 0.6}
    offset_tests:
      - {name: heel, placed_for: heel, sudden_loss_at: none,
         steps: [{name: half, mass: 294, heel: 8, h_F: 0.45}, {name: all, mass: 588, heel: 17, h_F: 0.31}]}
      - {name: freeboard, placed_for: freeboard, sudden_loss_at: none,
         steps: [{name: half, mass: 294, heel: 8, h_F: 0.45}, {name: all, mass: 588, heel: 15, h_F: 0.29}]}
launch by Annex A:
  from: launch
  earns: [1, C, 6]
  with:
    conditions.maximum_load.m: 3000
    openings: [{name: gunwale, h_D: 0.45, at_bow: false, in_periphery: true, x_D_bow: 3, a: 5000000, recess: not_quick_draining, V_R: 3}]
    from_standard: {h_D_least_6_C: 0.3, h_D_most_6_C: 0.4}
launch with a small well:
  from: launch by Annex A
  earns: [1, C, 6]
  with: {openings.0.V_R: 0.05, openings.0.h_D: 0.33, from_standard.h_D_most_6_C: none}
launch with a bow well:
  from: launch
  earns: [1, C, 6]
  with: {recesses.0: {name: well, kind: watertight, x_aft: 2, volume: 0.5, drains_quickly_to_bilge: true}}
launch with an outboard:
  from: launch
  earns: [1, C, 6]
  with: {openings.0: {name: transom, h_D: 0.5, at_bow: false, at_outboard: true}}
launch with a foredeck:
  from: launch
  earns: [1, C, 5]
  with: {partially_protected: true, from_standard: {h_D_5_C: 0.5}}
unsinkable launch:
  from: launch
  earns: [1, C, 4]
  with:
    <<: *flotation
    from_standard: {d: 1.2, load_test_C: 200, h_D_4_C: 0.4}
    flotation_test: {gunwale_load: 44, heel: 30, load: 200}
unsinkable launch with low sides:
  from: unsinkable launch
  earns: [1, C, 4]
  with:
    flotation_test.extra_load: 460
    masses.dry_stores_and_equipment: 100
    claims.height_test_exemption: extra_load
    from_standard.h_D_4_C: ~
river cruiser: {from: coaster, earns: [1, D, 2], with: {openings: [{name: vent, h_D: 1.05}], from_standard: {h_D_2_D: 0.4}}}
river launch: {from: launch, earns: [1, D, 6], with: {from_standard: {h_D_6_D: 0.4}}}
river launch that floods plainly:
  from: river launch
  earns: [1, D, 6]
  with:
    claims.downflooding_obvious: true
    offset_tests.1.steps:
      [{name: most, mass: 520, heel: 13, h_F: 0.25}, {name: all, mass: 588, heel: 15, h_F: 0}]
river launch by Annex A: {from: launch by Annex A, earns: [1, D, 6], with: {from_standard: {h_D_least_6_D: 0.3, h_D_most_6_D: 0.4}}}
river launch with a foredeck: {from: launch with a foredeck, earns: [1, D, 5], with: {from_standard: {h_D_5_D: 0.3}}}
unsinkable river launch: {from: unsinkable launch, earns: [1, D, 4], with: {from_standard: {d: 1.2, load_test_D: 150, h_D_4_D: 0.3}}}
