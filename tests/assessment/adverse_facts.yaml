# For every input of Parts 1 and 2: which way is worse. `@` stands for `conditions.*.`, as in `@phi_D`.

worse:
  lower:
    [openings.*.h_D, "@phi_D", "@phi_DA", "@phi_DC", "@phi_DH", "@phi_V", "@A_GZ", "@gz_curve", "@GZ_max", "@GZ_90", "@GZ_D",
     "@GZ_90_flooded", "@GM_T", "@SMA_WP", drains.*.height, drains.*.phi_top, recesses.*.bulwark_drainage,
     recesses.*.drainage_area, recesses.*.F, recesses.*.swamped_curve, recesses.*.swamped_filling, knockdown.gz_curve,
     wind_stiffness_test.T, wind_stiffness_test.h, capsize_test.chambers_opened, capsize_test.time_afloat_capsized,
     capsize_test.time_level_with_crew, V_sidehull, escapes.*.edge_above_sea, escapes.*.sill_height, openings.*.y_D,
     openings.*.x_D, openings.*.x_D_bow, "openings.*.@phi_D", "openings.*.@z_D", buoyancy.*.volume, buoyancy.*.test_pressure,
     "@F_stem", "@theta_stem", "@LM_L", "@A_RM_L", trim_results.*.LCG_shift, trim_results.*.stem_height, "@GM_TT_bow",
     "@GM_TT_stern", flotation_test.extra_load, flotation_test.gunwale_load, flotation_test.load, "@wind_heel_test.moment",
     "@h_F", offset_tests.*.sudden_loss_at, offset_tests.*.steps.*.h_F, recesses.*.F_A, recesses.*.F_S, recesses.*.F_F]
  higher:
    [openings.*.clear_area, "@h_CE", h_CE_std, h_CE_reefed, A_S_std, "@h_LP", phi_sheer, openings.*.tightness_degree,
     openings.*.flooded_length, recesses.*.volume, recesses.*.shallow_depth, recesses.*.bulwark_height, recesses.*.SMA,
     recesses.*.l, knockdown.phi_masthead, wind_stiffness_test.phi_T,
     capsize_test.attempts, capsize_test.longest_attempt, escapes.*.rope_length, openings.*.a, openings.*.V_R,
     openings.*.y_D_centre, "mass_items.*.@z", "@VCG", mass_change, tanks.*.width, tanks.*.SMA, tanks.*.density, engine_power,
     buoyancy.*.pressure_drop, buoyancy.*.water_absorption, windage.*.area, windage.*.mast_area, windage.*.L_L, windage.*.L_P,
     windage.*.sail_area, windage.*.frontal_area, windage.*.height, sail_plans.*.sails.*.area, sail_plans.*.sails.*.height,
     "@bow_rake", "@L_B", "@A_LV", "@h", "@T_M", masses.dry_stores_and_equipment, "@wind_heel_test.heel", flotation_test.heel, B_C,
     offset_tests.*.steps.*.heel, from_standard.*]
  "no":
    [declarations.*, capsize_test.prepared, capsize_test.can_be_bailed, openings.*.marked_keep_shut,
     openings.*.above_drained_transom, openings.*.small_and_aft, openings.*.on_centreline, openings.*.at_outboard,
     recesses.*.drainage_qualifies, recesses.*.drains_quickly_to_bilge, buoyancy.*.meets_imo_test, sail_plans.*.standard, claims.*]
  "yes": [habitable, asymmetric_ballast, openings.*.in_periphery, openings.*.at_bow, buoyancy.*.has_seams, narrow_side_decks]

# The worst word of each input that has one
worst_word:
  excluded_type: inflatable
  openings.*.exclusion: none
  openings.*.recess: not_quick_draining
  recesses.*.kind: other
  recesses.*.exemption: none
  recesses.*.drainage_position: full_depth
  capsize_test.builder_category: D
  escapes.*.kind: access_opening
  mass_method: similar_boat
  buoyancy.*.kind: habitable_space
  buoyancy.*.material: lead
  claims.height_test_exemption: none

# Inputs that have no worse way, under the reason why. `past_a_limit` takes most of them past a limit.
no_worse_way:
  A larger boat is more stable, and more is asked of it.:
    [L_H, B_H, B_CB, "@L_WL", "@B_WL", "@F_M", "@T_C"]
  Mass helps the righting energy, and needs more buoyancy.:
    ["@m", m_EC, m_LC, m_L, masses.*, crew_limit, "mass_items.*.@mass", buoyancy.*.mass]
  It chooses the part of the standard, the clause or the option.:
    [A_S, hull_form, hulls, centre_hull_share, fully_enclosed, partially_protected]
  Each word brings its own limit or its own concession.:
    [openings.*.kind, windage.*.kind, VCG_method, offset_tests.*.placed_for, mass_items.*.inclined]
  It has a limit on both sides.:
    [A_S_reefed, recesses.*.b, tanks.*.test_filling, offset_tests.*.steps.*.mass, trim_results.*.trim]
  A position is worse only in relation to others.:
    [recesses.*.x_fore, recesses.*.x_aft, "@LCG", "mass_items.*.@x"]

# Inputs on which no verdict rests
no_bearing:
  The factor cannot lack an input that the verdict does not need anyway.: [claims.minimum_FIR, claims.minimum_FDL]
  It only words a sign, the owner's manual or the advice.:
    [viewing_distance, has_cabin, capsize_test.technique, capsize_test.likelihood, capsize_test.crew_mass,
     centreboard_locked_down, mass_tolerance, masses.in_fixed_tanks, masses.outboard_engine, sail_plans.*.v_trial,
     sail_plans.*.v_strength, restricted_areas.*.persons]
  It only gives a note, with the result of an inclining experiment.: [inclining_test.*, inclining_shifts.*]

# Each `fact` costs the boat its category, alone and `beside` each kinder fact about the same thing.
past_a_limit:
  # Scope, and the kind of boat
  - {boat: typed sloop, fact: {L_H: 24.01}}
  - {boat: small decked boat, fact: {fully_enclosed: false}, beside: [{declarations.closures_watertight: true}]}
  - {boat: sloop, fact: {declarations.closures_watertight: false}, beside: [{declarations.decked_but_for_recesses: true}]}
  - {boat: sloop with a watertight cockpit, fact: {recesses.0.volume: 1.18}, beside: [{fully_enclosed: true}]}
  - {boat: sloop with a watertight cockpit, fact: {conditions.maximum_load.F_M: 0.74}}
  - {boat: sloop, fact: {A_S: 20}, beside: [{A_S_std: 64}]}
  - {boat: motor, fact: {A_S: 60}, beside: [{declarations.motor_sailer_complies: true}]}
  - {boat: motor, fact: {hull_form: catamaran}}
  - {boat: sloop by its loads, fact: {hulls: 2}}
  - {boat: trimaran, fact: {centre_hull_share: 29, conditions.minimum_operating.GZ_max: 1.8}}
  - {boat: launch with a foredeck, fact: {partially_protected: false}}
  - {boat: catamaran, fact: {B_CB: 3.5}}
  - {boat: sloop just of category A, fact: {B_H: 5.5}}
  - {boat: sloop just of category A, fact: {conditions.loaded_arrival.L_WL: 8}}
  - {boat: sloop just of category A, fact: {conditions.loaded_arrival.B_WL: 2.2}}

  # Masses
  - {boat: typed sloop, fact: {conditions.minimum_operating.m: 3000}}
  - {boat: dayboat, fact: {conditions.maximum_load.m: 1400}, beside: [{m_L: 360}]}
  - {boat: dayboat, fact: {m_L: 600, conditions.maximum_load.m: ~}, beside: [{conditions.maximum_load.m: 1160}]}
  - {boat: dayboat, fact: {m_LC: 1050, m_L: 360, conditions: {}}}
  - {boat: sloop, fact: {m_EC: 3000}}
  - {boat: dayboat, fact: {masses.stores: 500}}
  - {boat: dayboat, fact: {buoyancy.0.mass: 10}}
  - {boat: launch, fact: {crew_limit: 7}}
  - {boat: catamaran with a mass list, fact: {mass_items.1.conditions.minimum_operating.mass: 1500}, beside: [{VCG: 1.7}]}
  - boat: catamaran with a mass list
    fact: {mass_items.1.conditions.minimum_operating.z: 60}
    beside: [{VCG: 1.7}, {VCG: 1.7, mass_items.0.conditions.minimum_operating.mass: 6300}, {mass_items.0.inclined: true}]
  - {boat: sloop like another, fact: {mass_change: 10}}
  - {boat: sloop like another, fact: {mass_change: -10}}

  # Flooding
  - boat: typed sloop
    fact: {conditions.loaded_arrival.phi_D: 40}
    beside: [{phi_D: 74}, {openings.0.phi_D: 74, openings.1.phi_D: 74}]
  - {boat: typed sloop, fact: {conditions.loaded_arrival.phi_DH: 28}, beside: [{openings.0.kind: main_hatch, openings.0.phi_D: 112}]}
  - {boat: typed sloop, fact: {conditions.loaded_arrival.phi_DA: 28}, beside: [{claims.minimum_FDF: true}]}
  - {boat: typed sloop, fact: {conditions.loaded_arrival.phi_DC: 28}, beside: [{claims.curve_allows_for_recesses: true}]}
  - {boat: typed sloop, fact: {openings.1.phi_D: 35}, beside: [{openings.1.z_D: 0.85, openings.1.y_D_centre: 0.6}, {openings.1.marked_keep_shut: true}]}
  - {boat: typed sloop, fact: {openings.1.z_D: 0.85, openings.1.y_D_centre: 1.7}}
  - boat: typed sloop
    fact: {openings.1.h_D: 0.19, openings.1.kind: hull_hatch}
    beside: [{openings.1.exclusion: topside_appliance}, {openings.1.exclusion: watertight_system}]
  - boat: typed sloop
    fact: {openings.1.h_D: 0.3}
    beside: [{openings.1.z_D: 0.9, openings.1.y_D_centre: 0.6}, {openings.1.on_centreline: true}, {openings.1.exclusion: topside_appliance}]
  - {boat: sloop with excluded openings, fact: {drains.0.height: 0.119}}
  - {boat: sloop with excluded openings, fact: {drains.0.phi_top: 24}}
  - {boat: sloop with excluded openings, fact: {openings.2.flooded_length: 1.9}}
  - {boat: sloop with excluded openings, fact: {openings.4.clear_area: 6500}, beside: [{openings.4.a: 3000}]}
  - {boat: sloop with excluded openings, fact: {openings.4.x_D_bow: 8.5}, beside: [{openings.4.x_D: 0.5}]}
  - {boat: sloop with excluded openings, fact: {openings.5.kind: other}}
  - {boat: sloop by Annex A, fact: {openings.0.clear_area: 300000}}
  - {boat: yacht, fact: {openings.1.position: [0.3, 1.2, 0.6]}, beside: [{phi_DA: 118}]}

  # The curve and its figures
  - {boat: typed sloop, fact: {conditions.minimum_operating.phi_V: 115.6}, beside: [{phi_V: 124}, {claims.minimum_FIR: true}]}
  - {boat: typed sloop, fact: {conditions.minimum_operating.A_GZ: 23.8}, beside: [{claims.minimum_FDS: true}, {GZ_max: 0.8}]}
  - {boat: typed sloop, fact: {conditions.minimum_operating.GZ_90: -0.1}}
  - {boat: typed sloop, fact: {GZ_max: 0.15}}
  - {boat: sloop, fact: {conditions.minimum_operating.phi_V: 100}}
  - {boat: sloop, fact: {conditions.loaded_arrival.phi_DC: 100}}
  - {boat: sloop, fact: {VCG_method: calculation}, beside: [{conditions.minimum_operating.GM_T: 1.6, conditions.loaded_arrival.GM_T: 1.6}]}
  - {boat: ballasted sloop, fact: {conditions.loaded_arrival_ballasted.phi_V: 113.6}, beside: [{asymmetric_ballast: false}]}
  - boat: ballasted sloop
    fact:
      conditions.loaded_arrival_ballasted_full:
        {m: 8200, L_WL: 10.2, B_WL: 3.2, h_CE: 6.6, h_LP: 0.75, phi_D: 74, phi_DA: 118, phi_DH: 112, phi_DC: none,
         gz_curve: {points: {0: -0.6, 30: 0.06, 60: 0.45, 90: 0.46, 120: 0.34, 150: 0.39, 180: 0.6}}}
  - {boat: typed sloop, fact: {tanks.0.width: 1.32}, beside: [{tanks.0.SMA: 0.01, tanks.0.density: 1000}]}
  - {boat: form-stable sloop, fact: {buoyancy.0.volume: 10.1}, beside: [{declarations.flotation_test_passed: true}]}
  - {boat: form-stable sloop, fact: {conditions.loaded_arrival.phi_V: 89}}

  # Tests of open boats
  - {boat: dayboat, fact: {wind_stiffness_test.T: 60}, beside: [{A_S_reefed: 12, h_CE_reefed: 2.9}, {A_S_std: 10}]}
  - {boat: dayboat, fact: {wind_stiffness_test.phi_T: 45.1}, beside: [{wind_stiffness_test.T: 200}]}
  - {boat: dayboat, fact: {conditions.one_crew.phi_D: 20}}
  - {boat: dayboat that reefs, fact: {A_S_reefed: 12.3}}
  - {boat: dayboat, fact: {buoyancy.3.pressure_drop: 1.01}, beside: [{buoyancy.3.has_seams: false}, {declarations.flotation_test_passed: true}]}
  - {boat: dayboat, fact: {buoyancy.4.water_absorption: 8.1}, beside: [{buoyancy.4.meets_imo_test: true}]}
  - {boat: knocked-down dayboat, fact: {declarations.knockdown_test_passed: D}}
  - {boat: dinghy, fact: {capsize_test.attempts: 4}}
  - {boat: dinghy, fact: {capsize_test.longest_attempt: 5.1}}
  - {boat: dinghy, fact: {capsize_test.time_afloat_capsized: 4.9}, beside: [{declarations.flotation_test_passed: true}]}
  - {boat: dinghy, fact: {capsize_test.chambers_opened: 0}, beside: [{declarations.flotation_test_passed: true}]}

  # Multihulls
  - {boat: catamaran, fact: {conditions.minimum_operating.GZ_max: 1.8}, beside: [{conditions.minimum_operating.VCG: 1.2}]}
  - {boat: catamaran, fact: {conditions.minimum_operating.A_RM_L: 19}, beside: [{conditions.minimum_operating.F_stem: 2.2}]}
  - {boat: catamaran by trim results, fact: {conditions.minimum_operating.A_RM_L: 19}}
  - boat: catamaran by trim results
    fact: {trim_results.1.LCG_shift: 0.6, trim_results.2.LCG_shift: 1}
    beside: [{F_stem: 1.6, bow_rake: 0.15, L_B: 6.4}]
  - {boat: catamaran by trim results, fact: {trim_results.1.trim: 2, trim_results.2.trim: 4}}
  - {boat: catamaran, fact: {conditions.minimum_operating.theta_stem: 4}}
  - {boat: catamaran, fact: {conditions.minimum_operating.GM_TT_stern: 6}, beside: [{conditions.minimum_operating.GM_TT_bow: 16}]}
  - {boat: catamaran, fact: {escapes.0.edge_above_sea: 0.19}}
  - boat: catamaran
    fact: {escapes.0.sill_height: 0.19}
    a_worse_boat_may_gain: By 6.2.1.6, only a boat that is susceptible to inversion may have its escape hatch so low.
  - {boat: catamaran to swim out of, fact: {escapes.0.rope_length: 5.01}}
  - {boat: catamaran, fact: {fully_enclosed: false}}
  - {boat: catamaran, fact: {windage.1.kind: rig, windage.1.area: 60}}
  - {boat: catamaran with a shallow cockpit, fact: {recesses.0.b: 3.3}}
  - {boat: catamaran with a bulwark, fact: {recesses.0.bulwark_drainage: 4.9}}
  - {boat: catamaran with large drains, fact: {recesses.0.drainage_area: 0.18}}
  - {boat: catamaran with two recesses, fact: {recesses.1.x_fore: 7, recesses.1.x_aft: 9}}

  # Motor boats
  - {boat: motor, fact: {conditions.offset_lc2.h_F: 0.56}, beside: [{claims.downflooding_obvious: true}]}
  - {boat: motor, fact: {conditions.offset_lc1.phi_D: 5}}
  - {boat: motor, fact: {conditions.loaded_arrival.phi_DA: 24}, beside: [{conditions.loaded_arrival.phi_D: 24}]}
  - {boat: motor, fact: {openings.1.phi_D: 5}}
  - {boat: motor, fact: {tanks.0.test_filling: 100}}
  - {boat: motor, fact: {recesses.0.b: 3.8, recesses.0.l: 5}, beside: [{recesses.0.SMA: 1}]}
  - {boat: coaster, fact: {conditions.minimum_operating.wind_heel_test: {moment: 500, heel: 14}}}
  - {boat: cruiser by the figure, fact: {openings.0.h_D: 0.3}, beside: [{from_standard.h_D_1_B: 0.2}]}
  - {boat: power catamaran that may invert, fact: {escapes: [{name: hatch, kind: hatch, edge_above_sea: -0.5, sill_height: 0.4}]}}
  - {boat: launch, fact: {offset_tests.0.steps.1.heel: 22.5}}
  - {boat: launch, fact: {offset_tests.0.steps.1.mass: 500}}
  - {boat: launch, fact: {offset_tests.0.sudden_loss_at: 400}}
  - {boat: launch, fact: {offset_tests.1.placed_for: heel}}
  - {boat: launch, fact: {openings.0.h_D: 0.59}}
  - {boat: launch, fact: {openings.1.h_D: 0.68}, beside: [{openings.1.at_outboard: true}]}
  - {boat: unsinkable launch, fact: {flotation_test.heel: 45}}
  - {boat: unsinkable launch, fact: {flotation_test.load: 199}, beside: [{flotation_test.extra_load: 460}]}
  - {boat: unsinkable launch with low sides, fact: {flotation_test.extra_load: 459}}
