# How reports lay out ISO 12217-2. spec_docs/rule-language.md explains the keys. Nothing here bears on a verdict.
# The worksheets follow Annex J. Its last one, the summary, is the report's first page.
presentation:
  worksheets:
    "1":
      title: Masses and classification
      clauses: ["1", "3.5", "5"]
      figures:
        [L_H, L_WL, m_EC, m_standard_equipment, m_standing_ballast, m_LC, crew_limit, person_mass, m_provisions,
         m_drinking_water, m_fuel, m_oils, m_black_water, m_grey_water, m_other_fluids, m_stores, m_optional_equipment,
         m_liferafts, m_small_boats, m_margin, m_L, m_LDC, m_edible_stores, m_used_on_arrival, m_LA, m_least_crew,
         m_always_aboard, m_MO, A_S, A_S_least]
    "2":
      title: Tests to be applied
      clauses: ["3.1", "6.1", "7.1"]
      figures: [fully_enclosed, hull_form, L_H, B_CB, by_clause_6, m_MO, m_LA]
    "3":
      title: Downflooding
      clauses: ["3.3", "6.2", B]
      figures: [phi_D_R, phi_D, phi_DC, phi_DH, h_D_figure_2, openings.h_D_R, openings.h_D]
    "4":
      title: Downflooding height by Annex A
      clauses: [A]
      figures:
        [openings.x_D, openings.y_D, openings.F_1, openings.a, openings.x_D_bow, openings.F_2, openings.V_R, F_M,
         openings.k, openings.F_3, V_D, B, F_4, F_5, H_1, openings.h_D_annex_A, openings.h_D]
    "5":
      title: Recess size
      clauses: ["6.3"]
      figures:
        [recesses.kind, recesses.exempt, recesses.F_A, recesses.F_S, recesses.F_F, recesses.F_R,
         recesses.GM_loss_allowed, recesses.SMA, recesses.GM_loss_calculated, SMA_WP,
         recesses.GM_loss_by_second_moments, recesses.l, recesses.b, recesses.GM_loss_by_dimensions,
         recesses.filling_required, recesses.RM_swamped, recesses.RM_swamped_required]
    "6":
      title: Righting energy and vanishing angle
      clauses: ["3.4.10", "6.4", "6.5"]
      figures: [m, A_GZ, E_GZ, E_GZ_R, phi_V_R, phi_V]
    "7":
      title: Stability index
      clauses: ["6.6"]
      figures:
        [m, A_GZ, L_H, FDS, phi_V, FIR, GZ_90, A_S, h_CE, F_R, FKR, L_WL, L_BS, F_L, FDL, B_H, B_WL, F_B, FBD, phi_DW,
         GZ_D, h_LP, v_AW, FWM, phi_DC, phi_DH, phi_DA, phi_DF, FDF_1, FDF, STIX, STIX_R]
    "8": {title: Knockdown recovery, clauses: ["6.7"], figures: [crew_limit]}
    "9":
      title: Wind stiffness
      clauses: ["6.8"]
      figures: [T, h, phi_T, B_H, A_S_std, h_CE_std, h_LP_one_crew, v_W_test, v_W_R, phi_wind, phi_wind_limit]
    "10":
      title: Flotation
      clauses: ["6.9", "7.12", D, E]
      figures: [V_B, m_LDC, V_B_R, buoyancy.kind, buoyancy.material, buoyancy.mass, buoyancy.volume]
    "11": {title: Capsize recovery, clauses: ["6.10"]}
    "12":
      title: Bare poles speed
      clauses: [G.1.2, G.2, G.3]
      figures: [LM_T, LM_L, v_BP_T, v_BP_L, v_BP, windage.kind, windage.area, windage.frontal_area, windage.height]
    "13": {title: Wind speed limits, clauses: ["7.5", "7.6", G.1], figures: [LM_T, LM_L]}
    "14":
      title: Multihull stability
      clauses: ["7.7", "7.8", "7.9", "7.10", "7.11", "7.13", H]
      figures: [v_BP, BPF, GZ_max_R, GZ_max, A_RM_L_R, A_RM_L, RM_1_R, RM_1_bow, RM_1_stern, habitable, susceptible]
    "15": {title: Detection and removal of water, clauses: ["6.11"]}

  omitted:
    [m, phi_V0, A_GZ0, phi_V_limit, openings.height_share, recesses.zone_fore, recesses.zone_aft, recesses.zone_end,
     VCG_rise, openings_listed, recesses_listed, windage_listed]
  claims: [claims, openings.exclusion, openings.small_and_aft, openings.on_centreline, recesses.exemption]

  curves:
    - title: Righting levers
      axis: Righting lever
      lines: {GZ: GZ}
      angles: [phi_D, phi_DA, phi_DC, phi_DH, phi_V]
      areas: {A_GZ: {from: 0, to: phi_V}}
    - title: Wind stiffness
      with: wind_moment
      axis: Moment
      lines:
        Righting, with crew: RM_with_crew
        Wind: wind_moment
        Wind, reefed: curve(at(wind_moment, phi) * sail_moment_reefed / sail_moment for phi in wind_moment)
      angles: [phi_wind, phi_wind_reefed, phi_wind_limit]
      to: 90
    - {title: Knockdown recovery, axis: Righting lever, lines: {GZ: knockdown_curve}, angles: [phi_knockdown]}
    - {title: Recess swamped, axis: Righting moment, lines: {Swamped: recesses.swamped_curve}, angles: [phi_swamped_end]}
    - title: Bow-down trim
      angle: Trim
      axis: Righting moment
      lines: {RM_L: RM_L}
      angles: [theta_L_simplified]
      areas: {A_RM_L_simplified: {from: 0, to: theta_L_simplified}}

  factors:
    - {title: Factors of STIX, result: STIX, figures: [FDS, FIR, FKR, FDL, FBD, FWM, FDF]}

  # What `righting gz` shows of a curve.
  gz: {curve: gz_curve, mass: m, figures: [phi_V, A_GZ, GZ_90, GZ_max]}

  signs:
    height: sign_height
    capitals: capital_height
    lower_case: lower_case_height
    warning_symbol: ISO 7010 W001, general warning
