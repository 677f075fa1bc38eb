# How reports lay out ISO 12217-1. spec_docs/rule-language.md explains the keys. Nothing here bears on a verdict.
# The worksheets are numbered as IMCI's are. spec_docs/worksheets.md explains `parts`.
presentation:
  worksheets:
    "1":
      title: Masses and classification
      clauses: ["1", "3.1.2", "3.4"]
      figures:
        [L_H, L_WL, m_EC, m_standard_equipment, m_standing_ballast, m_LC, crew_limit, person_mass, m_provisions,
         m_drinking_water, m_fuel, m_oils, m_black_water, m_grey_water, m_water_ballast, m_other_fluids, m_stores,
         m_optional_equipment, m_liferafts, m_small_boats, m_margin, m_L, m_LDC, m_used_on_arrival, m_LA, m_least_crew,
         m_always_aboard, m_liferaft_aboard, m_MO, A_S, A_S_least]
    "2":
      title: Tests to be applied
      clauses: ["3.1", "5.4"]
      figures: [fully_enclosed, partially_protected, hull_form, A_LV, B_H, F_M]
    "3":
      title: Downflooding
      clauses: ["3.2", "6.1", C]
      figures: [phi_D_R, area_allowed_immersed, phi_DA, h_D_figure, openings.h_D_R, openings.h_D]
    "4":
      title: Downflooding height by Annex A
      clauses: [A]
      figures:
        [openings.x_D, openings.y_D, openings.F_1, openings.a, openings.x_D_bow, openings.F_2, openings.V_R, F_M,
         openings.k, openings.F_3, V_D, B, F_4, F_5, H_1, openings.h_D_annex_A, openings.h_D]
    "5":
      title: Offset-load test
      clauses: ["6.2", B]
      figures:
        [crew_limit, B_C, M_C, phi_C, phi_O_R, phi_D, phi_DA, h_F, h_F_required, phi_reserve, RM_offset, M_offset,
         offset_tests.m_borne, offset_tests.m_per_person, offset_tests.persons_borne, crew_limit_by_test]
    "6":
      title: Resistance to waves and wind
      clauses: ["6.3"]
      figures:
        [m, A_LV, A_LV_used, L_WL, h, T_M, phi_DA, v_W, M_W1, M_W2, M_W, phi_W, phi_A2, phi_R, phi_A1, A_1, A_2,
         area_ratio, phi_GZmax, RM_waves, RM_waves_R, GZ_waves, GZ_waves_R]
    "7":
      title: Heel due to wind
      clauses: ["6.4"]
      figures: [A_LV, L_H, B_H, windage_ratio, L_WL, T_M, h, v_W, M_W1, M_W2, M_W, phi_W, phi_O_R, phi_DA, phi_W_R]
    "8":
      title: Recess size
      clauses: ["6.5"]
      figures:
        [recesses.kind, recesses.exempt, recesses.F_A, recesses.F_S, recesses.F_F, recesses.F_R,
         recesses.GM_loss_allowed, recesses.SMA, recesses.GM_loss_calculated, SMA_WP,
         recesses.GM_loss_by_second_moments, recesses.l, recesses.b, recesses.GM_loss_by_dimensions,
         recesses.filling_required, recesses.RM_swamped]
    "9": {title: Multihulls and motor sailers, clauses: ["6.6", "6.7", "7.12", "7.13"]}
    "10": {title: Flotation, clauses: ["6.8", F, G]}
    "11": {title: Detection and removal of water, clauses: ["6.9"]}
    "12":
      title: Summary
      parts:
        - lines:
            - {text: Design, fact: name}
            - {text: Design category aimed at, value: category}
            - {text: Crew limit, value: crew_limit, symbol: CL}
            - {text: Date}
        - title: From worksheets 1 and 2
          lines:
            - L_H
            - {text: "Length of waterline, loaded arrival", value: loaded_arrival.L_WL}
            - m_EC
            - {text: Maximum load, value: m_LDC - m_LC, symbol: m_L, unit: kg, clause: "3.4.4"}
            - m_LC
            - m_LDC
            - m_LA
            - m_MO
            - {text: "Is it a non-sailing boat?", value: A_S < A_S_least, clause: "3.1.2"}
            - {text: Option chosen, value: option, clause: "5.4"}
        - title: Requirements
          results:
            - {sheet: "3", text: Downflooding openings, of: downflooding_openings}
            - {sheet: "3", text: Downflooding angle, of: downflooding_angle, check: phi_DA, each: assessed}
            - {sheet: "3, 4", text: Where the required height comes from, fact: method, of: downflooding_height}
            - &height
              sheet: "3, 4"
              text: "Downflooding height, basic"
              of: downflooding_height
              check: openings.h_D
              only_if: not small_and_aft and height_share == 1
            - {<<: *height, text: "Downflooding height, reduced for small openings", only_if: small_and_aft}
            - {<<: *height, text: "Downflooding height, reduced at an outboard engine", only_if: height_share < 1}
            - {<<: *height, text: "Downflooding height, increased at the bow", only_if: height_share > 1}
            - {sheet: "5", text: "Offset load: greatest heel", of: offset_load, check: phi_C}
            - {sheet: "5", text: "Offset load: heeled freeboard margin", of: offset_load, check: h_F}
            - &logged {sheet: "5", text: Greatest heel logged in the full test, value: phi_O_logged, only_if: given(offset_tests)}
            - <<: *logged
              text: Greatest crew limit for stability
              value: Min(t.persons_borne for t in offset_tests if t.placed_for == 'heel')
            - <<: *logged
              text: Greatest crew limit for freeboard
              value: Min(t.persons_borne for t in offset_tests if t.placed_for == 'freeboard')
            - {sheet: "6", text: "Rolling in beam waves and wind: A_2 over A_1", of: rolling, check: [area_ratio, area_ratio_other], each: assessed}
            - {sheet: "6", text: "Resistance to waves: heel at the greatest lever", value: phi_GZmax, of: resistance_to_waves, each: assessed}
            - {sheet: "6", text: "Resistance to waves: righting moment", of: resistance_to_waves, check: [RM_waves, RM_waves_other], each: assessed}
            - {sheet: "6", text: "Resistance to waves: righting lever", of: resistance_to_waves, check: [GZ_waves, GZ_waves_other], each: assessed}
            - {sheet: "7", text: Heel due to wind, of: wind_heel, check: [phi_W, phi_W_other, phi_applied], each: assessed}
            - sheet: "8"
              text: "Recess size, simplified: loss of GM_T"
              of: recess_size
              check: [recesses.GM_loss_calculated, recesses.GM_loss_by_second_moments, recesses.GM_loss_by_dimensions]
            - sheet: "8"
              text: "Recess size, direct: margin of righting over heeling moment"
              of: recess_size
              check: [recesses.swamped_margin, recesses.swamped_margin_other, recesses.swamped_margin_shown]
            - {sheet: "8", text: Drainage of recesses in the forward half, of: bow_recesses}
            - {sheet: "9", text: "Habitable multihull: is it vulnerable to inversion?", value: not safe_from_inversion, of: habitable_multihull}
            - {sheet: "9", text: "Is its buoyancy when inverted declared to comply?", value: inverted_buoyancy_complies, of: habitable_multihull}
            - {sheet: "9", text: "Are its means of escape declared to comply?", value: escape_complies, of: habitable_multihull}
            - {sheet: "9", text: "Habitable multihull, as a whole", of: habitable_multihull}
            - {sheet: "9", text: "Motor sailer: excess of righting moment over that of the wind", of: motor_sailer}
            - {sheet: "10", text: "Flotation: was the boat prepared for the tests?", value: flotation_test_prepared, of: flotation}
            - {sheet: "10", text: "Flotation: heel when swamped", of: flotation, check: phi_swamped}
            - {sheet: "10", text: "Flotation: does it float level under load?", value: floats_level_swamped, of: flotation}
            - {sheet: "10", text: "Flotation: do all the elements comply?", value: flotation_elements_comply, of: flotation}
            - {sheet: "11", text: Detection and removal of water, of: water_removal}
        - lines:
            - {text: "Does the boat meet every requirement of the option, for the category aimed at?", fact: status}
            - {text: Design category given, fact: verdict}
            - {text: Assessed by}

  omitted: [m, openings.height_share, VCG_rise, openings_listed, recesses_listed]
  claims:
    [claims, openings.small_and_aft, openings.at_bow, openings.at_outboard, height_test_exemption, recesses.exemption]

  curves:
    - title: Wind and waves
      with: phi_W
      axis: Moment
      lines: {Righting: RM, Wind: M_W}
      angles: [phi_A1, phi_W, phi_A2, phi_DA]
      areas:
        A_1: {from: phi_A1, to: phi_W, base: M_W}
        A_2: {from: phi_W, to: phi_A2, base: M_W}
    - title: Offset load
      with: phi_C
      axis: Moment
      lines: {Righting: RM, Crew: crew_moment}
      angles: [phi_C, phi_O_R, phi_reserve]
    - {title: Recess swamped, axis: Righting moment, lines: {Swamped: recesses.swamped_curve}, angles: [phi_swamped_end]}

  signs:
    height: sign_height
    capitals: capital_height
    lower_case: lower_case_height
    warning_symbol: ISO 7010 W001, general warning
