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
      parts:
        - lines:
            - {text: Design, fact: name}
            - {text: Design category aimed at, value: category}
            - {text: Monohull or multihull, value: hull_form}
            - {text: Kind of propulsion}
            - L_H
            - {text: "Length of waterline, loaded arrival", value: loaded_arrival.L_WL}
        - title: Light craft
          lines: [m_EC, m_standard_equipment, m_standing_ballast, m_LC]
        - title: Maximum load
          lines:
            - {text: Crew limit, value: crew_limit, symbol: CL}
            - {text: Mass of the crew limit, value: crew_limit * person_mass, unit: kg, clause: "3.4.4"}
            - m_provisions
            - m_drinking_water
            - m_fuel
            - m_oils
            - m_black_water
            - m_grey_water
            - m_water_ballast
            - m_other_fluids
            - m_stores
            - m_optional_equipment
            - m_liferafts
            - m_small_boats
            - m_margin
            - {text: "Maximum load, the sum of these", value: m_LDC - m_LC, symbol: m_L, unit: kg, clause: "3.4.4"}
            - m_LDC
            - {text: Mass taken off for the loaded arrival condition, value: m_LDC - m_LA, unit: kg, clause: "3.4.6"}
            - m_LA
        - title: Minimum operating condition
          lines:
            - m_least_crew
            - m_always_aboard
            - m_liferaft_aboard
            - {text: Load in this condition, value: m_MO - m_LC, symbol: "m'_L", unit: kg, clause: "3.4.3"}
            - m_LC
            - m_MO
        - title: Sailing or non-sailing
          lines:
            - A_S
            - {text: Ratio of sail area to displacement, value: A_S / m_LDC**(2/3), clause: "3.1.2"}
            - {text: Least ratio of a sailing boat, value: sail_area_ratio}
            - {text: "Is it a non-sailing boat?", value: A_S < A_S_least, clause: "3.1.2"}
    "2":
      title: Tests to be applied
      always: true
      clauses: ["3.1", "5.4"]
      figures: [fully_enclosed, partially_protected, hull_form, A_LV, B_H, F_M]
      parts:
        - lines:
            - {text: "Is the boat fully enclosed?", value: fully_enclosed}
            - {text: "Is it partially protected?", value: partially_protected}
            - {text: "Windage area, minimum operating", value: minimum_operating.A_LV_taken, symbol: A_LV}
            - {text: "Length of waterline, loaded arrival", value: loaded_arrival.L_WL}
            - B_H
            - maximum_load.F_M
            - windage_ratio
            - &option {text: Option chosen, value: option, clause: "5.4"}
            - {text: Worksheets that apply, fact: worksheets, clause: "5.4"}
    "3":
      title: Downflooding
      clauses: ["3.2", "6.1", C]
      figures: [phi_D_R, area_allowed_immersed, phi_DA, h_D_figure, openings.h_D_R, openings.h_D]
      parts:
        - title: Downflooding openings
          lines:
            - {text: "Has every downflooding opening been found?", value: openings_identified, clause: "6.1.1"}
            - {text: "Do the closing appliances meet ISO 12216?", value: closing_appliances_comply}
            - {text: "Are hatches and opening windows high enough above the water?", value: hull_hatches_high_enough}
            - {text: "Do the seacocks comply?", value: seacocks_comply}
            - {text: "Have the openings inside the boat been found?", value: openings_identified}
            - {text: "Can every opening be closed, but for vents and engine air?", value: openings_have_closures}
            - {text: Category that the openings allow, allows: downflooding_openings, clause: "6.1.1"}
        - title: Downflooding angle
          across: assessed
          only_if: option in ('1', '3')
          categories: [A, B]
          lines:
            - {text: Least downflooding angle, value: downflooding_angle_floor, each: [A, B], clause: Table 3}
            - {value: phi_D_R, each: [A, B], only_if: not given(offset_tests), clause: Table 3}
            - {value: phi_D_R_full, symbol: phi_D_R, each: [A, B], only_if: given(offset_tests), clause: Table 3}
            - {text: Area of openings that may be immersed, value: area_allowed_immersed}
            - {text: Actual downflooding angle, value: phi_DA}
            - {text: How that angle was found, source_of: phi_DA, clause: Annex C}
            - {text: Category that the angle allows, allows: downflooding_angle, clause: "6.1.3"}
        - title: Downflooding height
          lines:
            - {text: Greatest combined area of small openings, limit_in: small_openings_fit, unit: mm^2, clause: 6.1.2.2 d)}
            - {text: Basic height required by Figure 3 or 4, value: h_D_figure, symbol: h_D_R, clause: 6.1.2.2 a), of: downflooding_height}
        - across: openings
          lines:
            - {text: "Is the lower height for a small opening claimed?", value: small_and_aft, clause: 6.1.2.2 d)}
            - {text: "Is the lower height at an outboard engine claimed?", value: at_outboard, clause: 6.1.2.2 c)}
            - {text: "Is the opening at the bow?", value: at_bow, clause: 6.1.2.2 b), of: downflooding_height}
            - {text: "Height required by the figure, with any change", value: h_D_R, of: downflooding_height}
            - {text: Actual downflooding height, value: h_D}
        - lines:
            - {text: Where the required height comes from, fact: method, of: downflooding_height, clause: "6.1.2.2"}
            - {text: Category that the heights of all openings allow, allows: downflooding_height, clause: "6.1.2"}
    "4":
      title: Downflooding height by Annex A
      clauses: [A]
      figures:
        [openings.x_D, openings.y_D, openings.F_1, openings.a, openings.x_D_bow, openings.F_2, openings.V_R, F_M,
         openings.k, openings.F_3, V_D, B, F_4, F_5, H_1, openings.h_D_annex_A, openings.h_D]
      parts:
        - lines: [*option]
        - across: openings
          lines:
            - {value: x_D, symbol: x}
            - {value: y_D, symbol: y}
            - F_1
            - a
            - {text: Distance from the bow, value: x_D_bow, symbol: "x'_D"}
            - {text: Area from which an opening counts as large, limit_in: openings.F_2, unit: mm^2, clause: A}
            - F_2
            - {text: Volume of a recess that is not quick-draining, value: V_R, only_if: recess == 'not_quick_draining'}
            - maximum_load.F_M
            - {value: k, only_if: recess == 'not_quick_draining'}
            - F_3
            - V_D
            - B
            - F_4
            - F_5
            - {text: "Required height, as calculated", before_limits: openings.h_D_annex_A}
            - {text: "Required height, as limited", value: h_D_annex_A, symbol: h_D_R, each: category, clause: Table A.1}
            - {text: Measured downflooding height, value: h_D}
            - {text: Category that this opening allows, allows: h_D >= h_D_R_annex_A, clause: A}
        - lines:
            - text: Category that Annex A allows for all openings
              allows: All(o.h_D >= o.h_D_R_annex_A for o in openings)
              clause: A
    "5":
      title: Offset-load test
      clauses: ["6.2", B]
      figures:
        [crew_limit, B_C, M_C, phi_C, phi_O_R, phi_D, phi_DA, h_F, h_F_required, phi_reserve, RM_offset, M_offset,
         offset_tests.m_borne, offset_tests.m_per_person, offset_tests.persons_borne, crew_limit_by_test]
      parts:
        - lines:
            - L_H
            - {text: Least heeled freeboard margin, value: h_F_required, symbol: h_F_R}
            - phi_O_R
            - {text: Crew limit aimed at, value: crew_limit, symbol: CL}
            - {text: Design category aimed at, value: category}
            - {text: "Did the test or calculation follow Annex B?", value: offset_test_by_annex_B}
            - {text: Most persons allowed in a restricted area, each: restricted_areas, value: persons}
            - {text: "Are the signs for restricted areas displayed?", value: access_signs_displayed, only_if: Count(restricted_areas) > 0}
        - title: Full procedure
          each: offset_tests
          columns: ["Total mass [kg]", "Heel [deg]", "Freeboard margin [m]"]
          lines:
            - {text: Step, each: steps, value: [mass, heel, h_F], symbol: "", unit: ""}
        - across: offset_tests
          lines:
            - placed_for
            - {text: "Would the crew plainly see water come in?", value: downflooding_obvious}
            - m_borne
            - m_per_person
            - persons_borne
        - title: Simplified procedure
          across: offset
          only_if: given(B_C)
          lines:
            - B_C
            - M_C
            - phi_C
            - phi_O_R
            - {text: Downflooding angle, value: phi_reserve, symbol: phi_DA}
            - h_F
            - {text: Least heeled freeboard margin, value: h_F_required, symbol: h_F_R}
            - {text: Righting moment at the downflooding angle, value: RM_offset}
            - {text: Heeling moment of the crew at that angle, value: M_offset}
            - {text: "Is the heel within its limit?", value: phi_C < phi_O_R, clause: B.3.2.5}
            - {text: "Is the freeboard margin enough?", value: h_F > h_F_required, clause: B.3.2.6}
            - {text: "Does the righting moment exceed that of the crew?", value: RM_offset > M_offset, clause: B.3.2.7}
        - lines:
            - {text: Category that the offset-load test allows, allows: offset_load, clause: "6.2"}
    "6":
      title: Resistance to waves and wind
      clauses: ["6.3"]
      figures:
        [m, A_LV, A_LV_used, L_WL, h, T_M, phi_DA, v_W, M_W1, M_W2, M_W, phi_W, phi_A2, phi_R, phi_A1, A_1, A_2,
         area_ratio, phi_GZmax, RM_waves, RM_waves_R, GZ_waves, GZ_waves_R]
      parts:
        - title: Input data
          across: assessed
          only_if: &offshore category in ('A', 'B')
          lines:
            - m
            - {text: Displacement volume, value: m / water_density, symbol: V_D, unit: m^3, clause: "3.4.7"}
            - &windage {text: Windage area, value: A_LV_taken, symbol: A_LV}
            - {text: Windage area to be used, value: A_LV_used, symbol: "A'_LV"}
            - L_WL
            - h
            - T_M
            - &downflooding {text: Downflooding angle, value: phi_DA}
            - v_W
        - title: Rolling in beam waves and wind
          across: assessed
          only_if: *offshore
          lines:
            - {text: Second heel at which the moments are equal, value: "fall(RM_over_wind, phi_W, last_angle(RM))", unit: deg, clause: Figure 6}
            - phi_A2
            - M_W1
            - M_W2
            - phi_R
            - A_1
            - A_2
            - area_ratio
            - {text: "Is that ratio enough?", value: area_ratio >= area_ratio_R, clause: "6.3.2"}
        - title: Resistance to waves
          across: assessed
          only_if: *offshore
          lines:
            - phi_A2
            - phi_GZmax
            - {text: "Righting moment at 30°, or at an earlier peak", value: RM_waves}
            - RM_waves_R
            - {text: "Is the moment enough?", value: RM_waves >= RM_waves_R, clause: "6.3.3"}
            - GZ_waves
            - GZ_waves_R
            - {text: "Is the lever enough?", value: GZ_waves >= GZ_waves_R, clause: "6.3.3"}
        - categories: [A, B]
          only_if: *offshore
          lines:
            - {text: Category that waves and wind allow, allows: rolling and resistance_to_waves, clause: "6.3"}
    "7":
      title: Heel due to wind
      clauses: ["6.4"]
      figures: [A_LV, L_H, B_H, windage_ratio, L_WL, T_M, h, v_W, M_W1, M_W2, M_W, phi_W, phi_O_R, phi_DA, phi_W_R]
      parts:
        - across: assessed
          lines:
            - *windage
            - L_H
            - B_H
            - windage_ratio
            - {text: Ratio from which the heel must be assessed, limit_in: wind_heel, clause: "6.4"}
        - title: Wind heeling moment and heel
          across: assessed
          lines:
            - L_WL
            - T_M
            - h
            - v_W
            - M_W1
            - M_W2
            - {text: "Heel due to wind, from the curve", value: phi_W, clause: "6.4.3"}
            - M_W_test
            - M_applied
            - phi_applied
            - phi_O_R
            - *downflooding
            - phi_W_R
            - {text: "Is the requirement met?", value: wind_heel, clause: "6.4.3"}
        - categories: [C, D]
          lines:
            - {text: Category that the heel due to wind allows, allows: wind_heel, clause: "6.4"}
    "8":
      title: Recess size
      clauses: ["6.5"]
      figures:
        [recesses.kind, recesses.exempt, recesses.F_A, recesses.F_S, recesses.F_F, recesses.F_R,
         recesses.GM_loss_allowed, recesses.SMA, recesses.GM_loss_calculated, SMA_WP,
         recesses.GM_loss_by_second_moments, recesses.l, recesses.b, recesses.GM_loss_by_dimensions,
         recesses.filling_required, recesses.RM_swamped]
      parts:
        - title: Exemptions, in the loaded arrival condition
          across: recesses
          lines:
            - {text: "Does stability vanish beyond 90°?", value: rights_from_beyond_90, clause: 6.5.1 a)}
            - {text: "Is the recess exempt as shallow?", value: exemption == 'shallow' and exempt, clause: 6.5.1 b)}
            - {text: "Is it exempt by a low bulwark that drains?", value: exemption == 'bulwark' and exempt, clause: 6.5.1 c)}
            - {text: Drainage area of one side over the volume, value: drainage_area / volume, unit: 1/m, clause: 6.5.1 d), of: recess_size}
            - {value: drainage_position, clause: 6.5.1 d), of: recess_size}
            - {text: "Does the drainage meet items 1) and 2)?", value: drainage_qualifies, clause: 6.5.1 d), of: recess_size}
            - {text: "Is the recess exempt from the limit on size?", value: exempt}
        - title: Simplified methods, for the zone that begins at each recess
          across: recesses
          only_if: not exempt
          lines:
            - text: Category that the simplified methods allow
              allows: >-
                category == 'D' or (loaded_arrival.GM_T > 0 and GM_loss_calculated <= GM_loss_allowed)
                or GM_loss_by_second_moments <= GM_loss_allowed or (not is_multihull and GM_loss_by_dimensions <= GM_loss_allowed)
              clause: "6.5.2.1"
            - {value: F_A, of: recess_size}
            - {value: F_S, of: recess_size}
            - {value: F_F, of: recess_size}
            - loaded_arrival.L_WL
            - {value: loaded_arrival.B_WL, of: recess_size}
            - {value: F_R, of: recess_size}
            - {value: GM_loss_allowed, each: [A, B, C]}
            - {text: "1) Is the loss calculated from GM_T?", value: given(SMA) and given(loaded_arrival.GM_T), clause: "6.5.2.2"}
            - {value: SMA_RECESS, of: recess_size}
            - {value: loaded_arrival.GM_T, of: recess_size}
            - {value: GM_loss_calculated, of: recess_size}
            - {text: "2) Is it estimated from second moments?", value: given(SMA) and given(loaded_arrival.SMA_WP), clause: "6.5.2.3"}
            - {value: SMA_RECESS, of: recess_size}
            - {value: loaded_arrival.SMA_WP, of: recess_size}
            - {value: GM_loss_by_second_moments, of: recess_size}
            - {text: "3) Is it estimated from dimensions?", value: not is_multihull and given(l) and given(b), clause: "6.5.2.4"}
            - {text: Length at the retention level, value: l_zone, symbol: l, of: recess_size}
            - {text: Breadth at the retention level, value: b_zone, symbol: b, of: recess_size}
            - {value: GM_loss_by_dimensions, only_if: not is_multihull, of: recess_size}
        - title: Direct calculation
          across: recesses
          only_if: not exempt
          lines:
            - {text: "Is the direct calculation used?", value: given(swamped_curve), clause: "6.5.3"}
            - {value: filling_required, clause: 6.5.3 a), of: recess_size}
            - {value: loaded_arrival.M_W, clause: 6.5.3 b), of: recess_size}
            - {text: Heeling moment of the crew at the greatest righting moment, value: RM_swamped - RM_left_for_wind, unit: N*m, clause: 6.5.3 c), of: recess_size}
            - {text: Greatest righting moment when swamped, value: RM_swamped, clause: 6.5.3 d), of: recess_size}
            - {value: swamped_margin_R, clause: 6.5.3 d), of: recess_size}
            - {value: swamped_margin, clause: 6.5.3 d), of: recess_size}
        - lines:
            - {text: Category that the size of the recesses allows, allows: recess_size, clause: "6.5"}
        - title: Recesses at the bow
          across: recesses
          only_if: option == '6' and category == 'C'
          categories: [C, D]
          lines:
            - {text: "Does it lie wholly in the forward half?", value: x_aft <= L_H / 2, clause: "6.5.4"}
            - {text: "Is its volume over the limit?", value: volume > V_bow_recess_limit, clause: "6.5.4"}
            - {text: "Does it drain quickly, overboard or to the bilge?", value: kind == 'quick_draining' or drains_quickly_to_bilge, clause: "6.5.4"}
            - {text: Category that the recesses at the bow allow, allows: bow_recesses, clause: "6.5.4"}
    "9": {title: Multihulls and motor sailers, clauses: ["6.6", "6.7", "7.12", "7.13"]}
    "10":
      title: Flotation
      clauses: ["6.8", F, G]
      parts:
        - lines:
            - {text: Crew limit, value: crew_limit, symbol: CL}
            - flotation_test_prepared
            - {text: Material factor of the test weights, value: d}
        - title: Swamped stability
          lines:
            - m_gunwale_R
            - m_gunwale
            - phi_swamped
            - {text: "Is that heel within its limit?", of: flotation, check: phi_swamped, clause: F.3}
        - title: Swamped buoyancy
          categories: [B, C, D]
          lines:
            - {text: Design category aimed at, value: category}
            - m_load_test_R
            - m_load_test
            - floats_level_swamped
            - flotation_elements_comply
            - {text: Category that flotation allows, allows: flotation, clause: "6.8"}
    "11":
      title: Detection and removal of water
      clauses: ["6.9"]
      parts:
        - lines:
            - {text: "Does water drain to a bilge suction, to where it can be bailed, or overboard?", value: water_drains_to_bilge}
            - {text: "Can water be removed from the bilges as ISO 15083 asks?", value: bilge_pumping_complies}
            - *option
            - {text: "Can water in the boat be detected from the helm?", value: water_detectable_from_helm}
            - {text: By looking at it directly, clause: "6.9.3"}
            - {text: Through transparent panels, clause: "6.9.3"}
            - {text: By bilge alarms, clause: "6.9.3"}
            - {text: By a sign that an automatic bilge pump is running, clause: "6.9.3"}
            - {text: "By other means, namely", clause: "6.9.3"}
            - {text: Category that this worksheet allows, allows: water_removal, clause: "6.9"}
    "12":
      title: Summary
      always: true
      parts:
        - lines:
            - {text: Design, fact: name}
            - {text: Design category aimed at, value: category}
            - {text: Crew limit, value: crew_limit, symbol: CL}
            - {text: Date}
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
        - results:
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
      labels: {phi_reserve: Downflooding}
    - title: Recess swamped
      axis: Righting moment
      lines: {Swamped: recesses.swamped_curve}
      angles: [phi_swamped_end]
      labels: {phi_swamped_end: End of range}

  signs:
    height: sign_height
    capitals: capital_height
    lower_case: lower_case_height
    warning_symbol: ISO 7010 W001, general warning
