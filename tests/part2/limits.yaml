# Each limit of ISO 12217-2:2015, with its figure taken from the standard.
# A group gives what its rows share. A row is: the symbol that varies, its limit, the symbol that answers, and the
# answers just below, on and just above the limit (y yes, n no, ? unknown; or three values).
- clause: "1"
  given: {hull_form: monohull}
  rows: [[L_H, 6, not_too_short, nyy], [L_H, 24, not_too_long, yyn]]
- clause: "3.1"
  given: {hulls: 3}
  rows: [[centre_hull_share, 30, hull_form, [catamaran, trimaran, trimaran]]]
- clause: "3.1"
  given: {L_H: 8, B_H: 2.5, F_M: 1, recesses.kind: watertight}
  rows: [[recesses.volume, 0.5, fully_enclosed, "?nn"]]
- clause: "3.1"
  given: {L_H: 8, B_H: 2.5, F_M: 1, recesses.kind: watertight, decked_but_for_recesses: true, closures_watertight: true}
  rows: [[recesses.volume, 0.5, fully_enclosed, ynn]]
- clause: "3.3"
  given: {L_H: 10, B_H: 3, F_M: 1, openings.phi_D: 50}
  rows: [[openings.clear_area, 3600, phi_DA, [none, none, 50]], [openings.clear_area, 3600, openings.sets_phi_DA_alone, nny]]
- clause: "3.4"
  given: {L_H: 10, B_H: 3}
  rows:
    - [L_WL, 10.1, waterline_longer_than_hull, nny]
    - [B_WL, 3.03, waterline_wider_than_hull, nny]
    - [B_CB, 3, centres_wider_than_hull, nny]
- clause: "3.4.10"
  given: {phi_V0: 120, A_GZ0: 36}
  rows: [[phi_DC, 120, A_GZ, [unknown, 36, 36]]]
- clause: "3.5"
  given: {m_LDC: 5000, m_MO: 4000, m_provisions: 100, crew_limit: 4, L_H: 8}
  rows:
    - [L_H, 8, m_least_crew, [75, 75, 150]]
    - [L_H, 16, m_least_crew, [150, 150, 225]]
    - [m_MO, 5000, operating_above_loaded, nny]
    - [m_LA, 5000, arrival_above_loaded, nny]
    - [m_LC, 4000, light_above_operating, nny]
    - [m_edible_stores, 100, more_eaten_than_carried, nny]
    - [m_LC, 4700, crew_left_out_of_load, nny]
    - [m_MO, 4775, load_too_small_for_crew, nny]
- clause: "3.5"
  given: {m_LC: 3000, m_stores: 40, m_optional_equipment: 30, m_liferafts: 20, m_small_boats: 10}
  rows: [[m_EC, 3000, empty_above_light, nny], [m_always_aboard, 100, stores_left_out_of_load, nny]]
- clause: "5"
  given: {m_LDC: 8000}
  rows: [[A_S, 28, sailing_boat, nyy]]
- clause: "6.2.1"
  given: &declared
    {closing_appliances_comply: true, hull_hatches_high_enough: true, seacocks_comply: true, openings_identified: true,
     openings_have_closures: true, openings.kind: hull_hatch, openings.h_D: 1}
  rows: [[openings.h_D, {A: 0.2, B: 0.2, C: 0.2, D: 0.1}, downflooding_openings, nyy]]
- clause: "6.2.1"
  given: {<<: *declared, openings.kind: escape_hatch, hull_form: monohull, phi_sheer: 40, drains.height: 1, drains.phi_top: 50}
  rows:
    - [openings.h_D, {A: 0.2, B: 0.2, C: 0.1, D: 0.1}, downflooding_openings, nyy]
    - [drains.height, {A: 0.12, B: 0.08, C: 0.06, D: 0.04}, downflooding_openings, nyy]
    - [drains.phi_top, 30, downflooding_openings, nny]
- clause: "6.2.1"
  given: {<<: *declared, by_clause_6: false, drains.height: 1}
  rows: [[drains.phi_top, 7, downflooding_openings, nny]]
- clause: "6.2.1.6"
  given: {exclusion: watertight_recess, V_watertight_limit: 0.5}
  rows: [[V_watertight, 0.5, needs_no_height, ynn], [V_watertight, 0, needs_no_height, nny]]
- clause: "6.2.1.6"
  given: {exclusion: outboard_well, tightness_degree: 1}
  rows: [[h_D, 0.1, needs_no_height, nny]]
- clause: "6.2.1.6"
  given: {exclusion: outboard_well, tightness_degree: 3, above_drained_transom: true}
  rows: [[h_D, 0.2, needs_no_height, nny]]
- clause: "6.2.1.6"
  given: {exclusion: outboard_well, tightness_degree: 4, above_drained_transom: true, L_H: 9, h_D: 1, flooded_length: 1}
  rows: [[h_D, 0.2, needs_no_height, nny], [flooded_length, 1.5, needs_no_height, ynn]]
- clause: "6.2.1.6"
  given: {exclusion: escape_hatch, by_clause_6: false, habitable: true, susceptible: true}
  rows: [[h_D, {A: 0.2, B: 0.2, C: 0.1, D: 0.1}, needs_no_height, nyy]]
- clause: "6.2.1.6"
  given: {exclusion: topside_appliance, L_H: 17, h_D_annex_A: 1.2}
  rows: [[h_D, 0.5, needs_no_angle, nyy]]
- clause: "6.2.1.6"
  given: {exclusion: topside_appliance, L_H: 17, h_D_annex_A: 0.8}
  rows: [[h_D, 0.4, needs_no_angle, nyy]]
- clause: "6.2.2"
  given: {L_H: 17, h_D_annex_A: 1.2}
  rows: [[h_D, {A: 1, B: 1, C: 0.75, D: 0.4}, downflooding_height, nyy]]
- clause: "6.2.2"
  given: {L_H: 17, h_D_annex_A: 0.8, small_and_aft: true, x_D_bow: 16, clear_area: 20000}
  rows: [[h_D, 0.8, downflooding_height, nyy], [clear_area, 14450, h_D_R, [0.75, 0.75, 1]]]
- clause: "6.2.2"
  given: {L_H: 17, small_and_aft: true, clear_area: 100}
  rows: [[x_D_bow, 12.75, h_D_R, [1, 0.75, 0.75]]]
- clause: "6.2.3"
  given: {phi_D: 60}
  rows:
    - [phi_D, &table_3 {A: 40, B: 40, C: 35, D: 30}, downflooding_angle_here, nny]
    - [phi_DA, *table_3, downflooding_angle_here, nny]
- clause: "6.2.3"
  given: {phi_D: 60, openings.exclusion: outboard_well, openings.tightness_degree: 2, openings.h_D: 0.05}
  rows: [[openings.phi_D, *table_3, downflooding_angle_here, nny]]
- clause: "6.3.1"
  given: {phi_V: 100, phi_DC: none, exemption: vanishing_angle, L_H: 10, x_fore: 6, x_aft: 8}
  rows:
    - [minimum_operating.phi_V, 90, limits_form_stable_boat, ynn]
    - [loaded_arrival.phi_V, 90, limits_form_stable_boat, ynn]
    - [minimum_operating.phi_V, 90, exempt, nny]
    - [loaded_arrival.phi_V, 90, exempt, nny]
    - [x_fore, 8, recess_ends_swapped, nny]
    - [x_aft, 10.1, recess_ends_swapped, nny]
- clause: "6.3.1"
  given: {exemption: shallow, b: 2}
  rows: [[shallow_depth, 0.06, exempt, ynn]]
- clause: "6.3.1"
  given: {exemption: bulwark, b: 2, bulwark_height: 0.1, bulwark_drainage: 9, drainage_qualifies: true}
  rows: [[bulwark_drainage, 5, exempt, nyy], [bulwark_height, 0.25, exempt, ynn]]
- clause: "6.3.1"
  given: {exemption: drainage, drainage_position: full_depth, volume: 2, drainage_qualifies: true}
  rows: [[drainage_area, 0.6, exempt, nny]]
- clause: "6.3.1"
  given: &too_large
    {hull_form: monohull, L_H: 10, F_R: 0.5, m_LA: 1000, GM_T: 1, F: 1, swamped_filling: 50, RM_swamped: 0,
     GM_loss_calculated: 99, GM_loss_by_second_moments: 99, GM_loss_by_dimensions: 99}
  rows:
    - [GM_loss_calculated, &allowed {A: 12.5, B: 27.5, C: 60}, recesses_small_enough, yyn]
    - [GM_loss_by_second_moments, *allowed, recesses_small_enough, yyn]
    - [GM_loss_by_dimensions, *allowed, recesses_small_enough, yyn]
    - [RM_swamped, {A: 3600, B: 2600, C: 2100}, recesses_small_enough, nyy]
- clause: "6.3.1"
  given: {<<: *too_large, RM_swamped: 9000}
  rows: [[swamped_filling, 36, recesses_small_enough, nyy]]
- clause: "6.4"
  given: {m: 1000, asymmetric_ballast: false}
  rows: [[A_GZ, {A: 172, B: 57}, righting_energy, nny]]
- clause: "6.5"
  given: {m: 5000, phi_DC: none}
  rows: [[phi_V, {A: 120, B: 105, C: 90, D: 75}, vanishing_angle_here, nny]]
- clause: "6.5"
  given: {m: 20000, phi_DC: none}
  rows: [[phi_V, {A: 100, B: 95}, vanishing_angle_here, nny]]
- clause: "6.5.2"
  given:
    {m: 17000, phi_V: 95, phi_DC: none, asymmetric_ballast: false, V_B: 30, compartments_comply: true, recesses: [],
     flotation_elements: true, stability_information: true, safety_signs_displayed: true}
  rows: [[phi_V, {B: 75}, form_stable, nny], [V_B, {B: 20}, form_stable, nny]]
- clause: "6.6.4"
  given: {F_R: 3, phi_V: 100}
  rows: [[phi_V, 90, FKR, [0.5, 1.1249, 1.1249]], [F_R, 1.5, FKR, [0.99950, 0.99995, 0.99995]]]
- clause: "6.6.7"
  given: {GZ_D: 0.1, v_AW: 13.6}
  rows: [[phi_DW, 90, FWM, [0.8, 1, 1]]]
- clause: "6.6.8"
  given:
    {phi_DF: 90, m_LDC: 8500, V_B: 11, GZ_90_flooded: 0.1, floats_when_flooded: true, flotation_elements: true,
     compartments_comply: true}
  rows: [[V_B, 10, FDF, [1, 1, 1.2]], [GZ_90_flooded, 0, FDF, [1, 1, 1.2]]]
- clause: "6.6.9"
  rows: [[STIX, {A: 32, B: 23, C: 14, D: 5}, stability_index_here, nny]]
- clause: "6.7"
  given: {knockdown_test_passed: false}
  rows: [[GZ_knockdown, {C: 0, D: 0}, knockdown_recovery, nny]]
- clause: "6.8"
  option: "5"
  given: &too_tender
    {phi_T: 30, v_W_test: 1, v_W_test_reefed: 1, phi_wind: 60, phi_wind_reefed: 60, phi_D: 50, A_S_std: 30, A_S_reefed: 25,
     manual_gives_reefing_speed: true, safety_signs_displayed: true}
  rows:
    - [v_W_test, {C: 13, D: 8}, wind_stiffness, nny]
    - [v_W_test_reefed, {C: 13, D: 8}, wind_stiffness, nny]
    - [phi_wind, {C: 45}, wind_stiffness, ynn]
    - [phi_wind_reefed, {C: 45}, wind_stiffness, ynn]
    - [A_S_reefed, 20, reef_large_enough, nyy]
- clause: "6.8"
  option: "6"
  given: {<<: *too_tender, phi_D: 35}
  rows: [[v_W_test, {C: 11, D: 6}, wind_stiffness, nny], [phi_wind, {D: 35}, wind_stiffness, ynn]]
- clause: "6.8"
  option: "5"
  given: {<<: *too_tender, v_W_test: 20}
  rows: [[phi_T, {C: 45}, wind_stiffness, yyn], [phi_T, 45, v_stiffness, [20, 20, unknown]]]
- clause: "6.9"
  given: {m_LDC: 1700, compartments_comply: true, flotation_elements: true, flotation_test_passed: false, floats_level_inverted: true}
  rows: [[V_B, 2, flotation, nny], [V_B, 2, inverted_buoyancy, nny]]
- clause: "6.10"
  given:
    {flotation_elements: true, capsize_test_prepared: true, time_afloat_capsized: 9, righting_crew_mass: 140, attempts: 1,
     longest_attempt: 1, can_be_bailed: true, time_level_with_crew: 9, builder_category: C, safety_signs_displayed: true,
     technique: stand on the board, likelihood: low}
  rows:
    - [time_afloat_capsized, 5, capsize_recovery, nyy]
    - [attempts, 3, capsize_recovery, yyn]
    - [longest_attempt, 5, capsize_recovery, yyn]
    - [time_level_with_crew, 5, capsize_recovery, nyy]
- clause: "7.1"
  given: {hull_form: trimaran, B_CB: 2}
  rows: [[L_H, 10, by_clause_6, nny]]
- clause: "7.8"
  given: &weak_catamaran {hull_form: catamaran, BPF: 0.5, BPF_is_settled: true, G_3_is_valid: true}
  rows:
    - [GZ_max_approximate, &table_8 {A: 3.7, B: 2.6, C: 1.4}, rolling, "??y"]
    - [A_RM_L_approximate, &table_9 {A: 40, B: 14, C: 4}, pitchpoling, "??y"]
- clause: "7.8"
  given: &by_trim_table {<<: *weak_catamaran, trim_table_is_whole: true, GZ_max_approximate: 9, A_RM_L_approximate: 99}
  rows:
    - [GZ_max, *table_8, rolling, nny]
    - [A_RM_L_simplified, *table_9, pitchpoling, nny]
    - [A_RM_L_rigorous, *table_9, pitchpoling, nny]
- clause: "7.8"
  given: {<<: *by_trim_table, hull_form: trimaran, G_3_is_valid: false}
  rows: [[GZ_max, {A: 5.8, B: 4.4, C: 3}, rolling, nny]]
- clause: "7.8"
  given: {hull_form: trimaran, m: 5000, GZ_max: 3, v_BP_T: 80, v_BP_L: 35}
  rows: [[v_BP_T, 35, rolling, "nn?"], [GZ_max, 2.9, rolling, "nn?"]]
- clause: "7.10"
  given: {m_MO: 4000, RM_1_bow: 9000, RM_1_stern: 9000}
  rows: [[RM_1_bow, {A: 5000, B: 1500}, diagonal_stability, nny], [RM_1_stern, {A: 5000, B: 1500}, diagonal_stability, nny]]
# The levers are 135 % and 180 % of Table 8, times 9806 N.
- clause: "7.11"
  given: &steady {hull_form: catamaran, BPF: 1, m_MO: 1000, LM_T: 99000, A_RM_L: 99, v_W_standard: 40, V_D: 5, B_CB: 7, V_sidehull: 9}
  rows:
    - [LM_T, {A: 24490.485, B: 17209.53, C: 9266.67}, susceptible, ynn]
    - [A_RM_L, {A: 27, B: 9.45, C: 2.7}, susceptible, ynn]
    - [v_W_standard, {A: 25, B: 22, C: 19, D: 16}, susceptible, ynn]
- clause: "7.11"
  given: {<<: *steady, hull_form: trimaran}
  rows:
    - [LM_T, {A: 51187.32, B: 38831.76, C: 26476.2}, susceptible, ynn]
    - [A_RM_L, {A: 36, B: 12.6, C: 3.6}, susceptible, ynn]
    - [V_sidehull, {A: 6.5, B: 6.5}, susceptible, ynn]
- clause: "7.11"
  given: {<<: *steady, hull_form: trimaran, V_sidehull: 5}
  rows: [[B_CB, {A: 14, B: 8}, susceptible, ynn]]
- clause: "7.13"
  given: &hatch {kind: hatch, edge_above_sea: 1, sill_height: 1, escape_reachable: true, escape_well_built: true}
  rows:
    - [edge_above_sea, {A: 0.2, B: 0.2}, escape, nyy]
    - [edge_above_sea, {C: -0.4, D: -0.4}, escape, nny]
    - [sill_height, {A: 0.2, B: 0.2, C: 0.1, D: 0.1}, escape, nyy]
- clause: "7.13"
  given: {<<: *hatch, kind: access_opening}
  rows: [[rope_length, {C: 5, D: 5}, escape, yyn]]
- clause: "8"
  rows:
    - [viewing_distance, 0.6, capital_height, [2.4, 2.4, 4.8]]
    - [viewing_distance, 1.2, capital_height, [4.8, 4.8, 7.2]]
    - [viewing_distance, 1.8, capital_height, [7.2, 7.2, 9.6]]
    - [viewing_distance, 2.4, capital_height, [9.6, 9.6, 12]]
- clause: A
  given: {L_H: 10, B_H: 4, x_D: 0, a: 1000}
  rows:
    - [a, 90000, F_2, [unknown, 1, 1]]
    - [x_D_bow, 10.1, opening_beyond_stern, nny]
    - [y_D, 2.04, opening_not_from_nearer_side, nny]
    - [clear_area, 1010, combined_area_too_small, nny]
- clause: A
  given: {L_H: 10, x_D_bow: 8}
  rows: [[x_D, 2.1, opening_not_from_nearer_end, nny]]
- clause: B
  given: {hull_form: monohull, z_D: 1, y_D_centre: 1}
  rows: [[phi_D_approximate, 60, phi_immersion, ["60.00", unknown, unknown]]]
- clause: C.2
  given: {mass_method: similar_boat, mass_change: 0, VCG_method: calculation, GM_T: 2}
  rows: [[mass_change, 10, curves_by_annex_C, ynn], [GM_T, 1.5, curves_by_annex_C, nyy]]
- clause: C.2
  given: {VCG_method: inclining_in_water}
  rows: [[GM_T, 5, curves_by_annex_C, yyn]]
- clause: C.2.4
  given: {B_H: 4, GZ: {0: 0, 100: 0.1}}
  rows: [[width, 1.4, has_wide_tank, nny], [phi_V0, 100, curve_to_correct, yyn]]
- clause: D
  given: {m_LDC: 1000}
  rows: [[mass, 1000, buoyancy_heavier_than_boat, nny]]
- clause: E
  given: {flotation_elements_comply: true, kind: air_tank, test_pressure: 2, pressure_drop: 0.5, engine_power: 9}
  rows:
    - [test_pressure, 1.25, flotation_elements, nyy]
    - [pressure_drop, 0.75, flotation_elements, yyn]
    - [water_absorption, 8, flotation_elements, yyn]
    - [test_pressure, 2.5, chambers_ineffective, [1, 0, 0]]
    - [engine_power, 3, chambers_ineffective, [0, 0, 1]]
    - [air_chambers, 4, chambers_ineffective, [1, 1, 2]]
    - [air_chambers, 8, chambers_ineffective, [2, 2, 3]]
- clause: E
  given: {test_pressure: 3}
  rows: [[pressure_drop, 1, passes_enhanced_test, yyn]]
- clause: G.1
  given: {A_S_std: 100, sail_plans.standard: true}
  rows: [[sails.area, 99, sail_plans.sails_are_whole, nyy]]
- clause: G.2
  given: {hull_form: catamaran, T_C: 0.8}
  rows: [[B_CB, 4.8, G_3_is_valid, nny]]
- clause: H
  given: {L_B: 2}
  rows: [[bow_rake, -2, stem_abaft_centre, yyn]]
