# How reports lay out ISO 12217-2. spec_docs/rule-language.md explains the keys. Nothing here bears on a verdict.
# The worksheets follow Annex J: `parts` has its lines, in its order. spec_docs/worksheets.md explains them.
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
      parts:
        - lines:
            - {text: Design, fact: name}
            - {text: Design category aimed at, value: category}
            - {text: Monohull or multihull, value: hull_form}
            - L_H
            - {text: "Length of waterline, loaded arrival", value: loaded_arrival.L_WL}
        - title: Light craft
          lines: [m_EC, m_standard_equipment, m_standing_ballast, m_LC]
        - title: Maximum load
          lines:
            - {text: Crew limit, value: crew_limit, symbol: CL}
            - {text: Mass of the crew limit, value: crew_limit * person_mass, unit: kg, clause: "3.5.4"}
            - m_provisions
            - m_drinking_water
            - m_fuel
            - m_oils
            - m_black_water
            - m_grey_water
            - m_other_fluids
            - m_stores
            - m_optional_equipment
            - m_liferafts
            - m_small_boats
            - m_margin
            - {text: "Maximum load, the sum of these", value: m_load, symbol: m_L, clause: "3.5.4"}
            - m_LDC
            - {text: Mass taken off for the loaded arrival condition, value: m_LDC - m_LA, unit: kg, clause: "3.5.6"}
            - m_LA
        - title: Minimum operating condition
          lines:
            - m_least_crew
            - m_always_aboard
            - {text: Load in this condition, value: m_MO - m_LC, symbol: "m'_L", unit: kg, clause: "3.5.3"}
            - m_LC
            - m_MO
        - title: Sailing or non-sailing
          lines:
            - A_S
            - {text: Ratio of sail area to displacement, value: A_S / m_LDC**(2/3), clause: "3.1.2"}
            - {text: Least ratio of a sailing boat, value: sail_area_ratio}
            - &sailing {text: "Is it a sailing boat?", value: A_S >= A_S_least, clause: "3.1.2"}
    "2":
      title: Tests to be applied
      always: true
      clauses: ["3.1", "6.1", "7.1"]
      figures: [fully_enclosed, hull_form, L_H, B_CB, by_clause_6, m_MO, m_LA]
      parts:
        - lines:
            - {text: "Is the boat fully enclosed?", value: fully_enclosed}
            - {text: "Is it a catamaran or trimaran?", value: is_multihull, clause: "3.1.3, 3.1.4"}
            - L_H
            - {value: B_CB, only_if: is_multihull}
            - {text: Length over that beam, value: L_H / B_CB, only_if: is_multihull, clause: "7.1"}
            - {text: "Is it so narrow that it counts as a monohull?", value: by_clause_6, only_if: is_multihull}
            - m_MO
            - m_LA
            - &option {text: Option chosen, value: option, clause: Table 2}
            - {text: Worksheets that apply, fact: worksheets, clause: Table 2}
    "3":
      title: Downflooding
      clauses: ["3.3", "6.2", B]
      figures: [phi_D_R, phi_D, phi_DC, phi_DH, h_D_figure_2, openings.h_D_R, openings.h_D]
      parts:
        - title: Downflooding openings
          lines:
            - {text: "Has every downflooding opening been found?", value: openings_identified, clause: "6.2.1"}
            - {text: "Do the closing appliances meet ISO 12216?", value: closing_appliances_comply}
            - {text: "Are hatches and opening windows high enough above the water?", value: hull_hatches_high_enough}
            - {text: "Do the seacocks comply?", value: seacocks_comply}
            - {text: "Have the openings inside the boat been found?", value: openings_identified}
            - {text: "Can every opening be closed, but for vents and engine air?", value: openings_have_closures}
            - {text: Category that the openings allow, allows: downflooding_openings, clause: "6.2.1"}
        - title: Downflooding angle
          across: assessed
          only_if: option in ('1', '2')
          lines:
            - {text: Required downflooding angle, value: phi_D_R, each: category, clause: Table 3}
            - {text: Downflooding angle to any opening, value: phi_D}
            - {text: How that angle was found, source_of: phi_D, clause: Annex B}
            - {text: Category that the angle allows, allows: downflooding_angle_here, clause: "6.2.3"}
            - {text: Downflooding angle to a cockpit that is not quick-draining, value: phi_DC}
            - {text: Downflooding angle to the main hatch, value: phi_DH}
        - title: Downflooding height
          lines:
            - {text: Greatest combined area of small openings, limit_in: small_openings_fit, unit: mm^2, clause: 6.2.2.2 b)}
            - {text: Basic height required by Figure 2, value: h_D_figure_2, symbol: h_D_R, each: category, clause: 6.2.2.2 a)}
        - across: openings
          lines:
            - {text: "Is the lower height for a small opening claimed?", value: small_and_aft, clause: 6.2.2.2 b)}
            - {text: "Height required by Figure 2, with any reduction", value: h_D_R, each: category, only_if: not needs_no_height}
            - {text: Actual downflooding height, value: h_D, clause: "6.2.2.1"}
            - {text: Category that Figure 2 allows this opening, allows: needs_no_height or h_D >= h_D_R, clause: "6.2.2"}
        - lines:
            - {text: Where the required height comes from, fact: method, of: downflooding_height, clause: "6.2.2.2"}
            - {text: Category that the heights of all openings allow, allows: downflooding_height, clause: "6.2.2"}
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
            - {text: Category that this opening allows, allows: needs_no_height or h_D >= h_D_R_annex_A, clause: A}
        - lines:
            - text: Category that Annex A allows for all openings
              allows: All(o.needs_no_height or o.h_D >= o.h_D_R_annex_A for o in openings)
              clause: A
    "5":
      title: Recess size
      clauses: ["6.3"]
      figures:
        [recesses.kind, recesses.exempt, recesses.F_A, recesses.F_S, recesses.F_F, recesses.F_R,
         recesses.GM_loss_allowed, recesses.SMA, recesses.GM_loss_calculated, SMA_WP,
         recesses.GM_loss_by_second_moments, recesses.l, recesses.b, recesses.GM_loss_by_dimensions,
         recesses.filling_required, recesses.RM_swamped, recesses.RM_swamped_required]
      parts:
        - title: Exemptions, in the loaded arrival condition
          across: recesses
          only_if: &limited limits_enclosed_monohull or limits_enclosed_multihull or (uses_form_stability and limits_form_stable_boat)
          lines:
            - {text: "Does stability vanish beyond 90°?", value: rights_from_beyond_90, clause: 6.3.1 a)}
            - {text: "Is the recess exempt as shallow?", value: exemption == 'shallow' and exempt, clause: 6.3.1 b)}
            - {text: "Is it exempt by a low bulwark that drains?", value: exemption == 'bulwark' and exempt, clause: 6.3.1 c)}
            - {text: Drainage area of one side over the volume, value: drainage_area / volume, unit: 1/m, clause: 6.3.1 d)}
            - {value: drainage_position, clause: 6.3.1 d)}
            - {text: "Does the drainage meet items 1) and 2)?", value: drainage_qualifies, clause: 6.3.1 d)}
            - {text: "Is the recess exempt from the limit on size?", value: exempt}
        - title: Simplified methods, for the zone that begins at each recess
          across: recesses
          only_if: &not_exempt >-
            not exempt
            and (limits_enclosed_monohull or limits_enclosed_multihull or (uses_form_stability and limits_form_stable_boat))
          lines:
            - text: Category that the simplified methods allow
              allows: >-
                category == 'D' or (loaded_arrival.GM_T >= 0 and GM_loss_calculated <= GM_loss_allowed)
                or GM_loss_by_second_moments <= GM_loss_allowed or (not is_multihull and GM_loss_by_dimensions <= GM_loss_allowed)
              clause: "6.3.2.1"
            - F_A
            - F_S
            - F_F
            - F_R
            - {value: GM_loss_allowed, each: [A, B, C]}
            - {text: "1) Is the loss calculated from GM_T?", value: given(SMA) and given(loaded_arrival.GM_T), clause: "6.3.2.2"}
            - SMA_RECESS
            - loaded_arrival.GM_T
            - GM_loss_calculated
            - {text: "2) Is it estimated from second moments?", value: given(SMA) and given(loaded_arrival.SMA_WP), clause: "6.3.2.3"}
            - SMA_RECESS
            - loaded_arrival.SMA_WP
            - GM_loss_by_second_moments
            - {text: "3) Is it estimated from dimensions?", value: not is_multihull and given(l) and given(b), clause: "6.3.2.4"}
            - {text: Length at the retention level, value: l_zone, symbol: l}
            - {text: Breadth at the retention level, value: b_zone, symbol: b}
            - {value: GM_loss_by_dimensions, only_if: not is_multihull}
        - title: Direct calculation
          across: recesses
          only_if: *not_exempt
          lines:
            - {text: "Is the direct calculation used?", value: given(swamped_curve), clause: "6.3.3"}
            - {value: filling_required, clause: 6.3.3 a)}
            - {text: Actual residual righting moment, value: RM_swamped_shown, clause: 6.3.3 b)}
            - {text: Required residual righting moment, value: RM_swamped_required, clause: 6.3.3 b)}
            - text: Category that the direct calculation allows
              allows: category == 'D' or (swamped_filling >= filling_required and RM_swamped_shown >= RM_swamped_required)
              clause: "6.3.3"
        - only_if: *limited
          lines:
            - text: Category that the size of the recesses allows
              allows: category == 'D' or (recesses_listed and recesses_small_enough)
              clause: "6.3"
    "6":
      title: Righting energy and vanishing angle
      clauses: ["3.4.10", "6.4", "6.5"]
      figures: [m, A_GZ, E_GZ, E_GZ_R, phi_V_R, phi_V]
      parts:
        - title: Minimum righting energy
          across: [minimum_operating, minimum_operating_ballasted]
          categories: [A, B]
          lines:
            - m
            - A_GZ
            - E_GZ
            - {text: Required righting energy, value: E_GZ_R, each: [A, B], clause: Table 4}
            - {text: "Category that the energy allows; C and D need none", allows: righting_energy, clause: "6.4"}
        - title: Angle of vanishing stability
          across: assessed
          lines:
            - {value: phi_V_R, each: category, clause: Table 5}
            - {text: Actual angle of vanishing stability, value: phi_V}
            - {text: Category that the angle allows, allows: vanishing_angle_here, clause: "6.5.1"}
        - title: Alternative for category B
          across: assessed
          only_if: uses_form_stability
          lines:
            - m
            - {text: "Required angle, as calculated", before_limits: phi_V_R_form_stable, clause: 6.5.2 a)}
            - {text: Actual angle of vanishing stability, value: phi_V}
            - {text: "Required angle, as limited", value: phi_V_R_form_stable, symbol: phi_V_R, clause: 6.5.2 a)}
            - {text: "Is that angle reached?", value: phi_V > phi_V_R_form_stable, clause: 6.5.2 a)}
            - V_B
            - m_LDC
            - {text: "Is the buoyancy enough for that mass?", value: V_B > V_B_R, clause: 6.5.2 b)}
            - {text: "Are the compartments' hatches and doors watertight, and marked?", value: compartments_comply, clause: 6.5.2 c)}
            - {text: "Do any flotation elements meet Annex E?", value: flotation_elements, clause: 6.5.2 d)}
            - {text: "Is the stability information supplied?", value: stability_information, clause: "6.5.2"}
            - {text: "Are the safety signs displayed?", value: safety_signs_displayed, clause: "6.5.2"}
            - {text: "Does the alternative allow category B?", value: form_stable, clause: "6.5.2"}
    "7":
      title: Stability index
      clauses: ["6.6"]
      figures:
        [m, A_GZ, L_H, FDS, phi_V, FIR, GZ_90, A_S, h_CE, F_R, FKR, L_WL, L_BS, F_L, FDL, B_H, B_WL, F_B, FBD, phi_DW,
         GZ_D, h_LP, v_AW, FWM, phi_DC, phi_DH, phi_DA, phi_DF, FDF_1, FDF, STIX, STIX_R]
      parts:
        - title: Dynamic stability factor
          across: assessed
          lines:
            - A_GZ
            - L_H
            - {text: FDS as calculated, before_limits: FDS}
            - {text: FDS as limited, after_limits: FDS}
        - title: Inversion recovery factor
          across: assessed
          lines:
            - m
            - phi_V
            - {text: FIR as calculated, before_limits: FIR}
            - {text: FIR as limited, after_limits: FIR}
        - title: Knockdown recovery factor
          across: assessed
          lines:
            - GZ_90
            - A_S
            - h_CE
            - F_R
            - {text: FKR as calculated, before_limits: FKR}
            - {text: FKR as limited, after_limits: FKR}
        - title: Displacement-length factor
          across: assessed
          lines:
            - L_WL
            - L_BS
            - F_L
            - {text: FDL as calculated, before_limits: FDL}
            - {text: FDL as limited, after_limits: FDL}
        - title: Beam-displacement factor
          across: assessed
          lines:
            - B_H
            - B_WL
            - F_B
            - {text: FBD as calculated, before_limits: FBD}
            - {text: FBD as limited, after_limits: FBD}
        - title: Wind moment factor
          across: assessed
          lines:
            - phi_DW
            - {value: GZ_D, only_if: &floods_early phi_DW < 90}
            - text: Lever from the centre of the sails to that of the immersed profile
              value: h_CE + h_LP
              unit: m
              only_if: *floods_early
              clause: "6.6.7"
            - {value: v_AW, only_if: *floods_early}
            - {text: FWM as calculated, before_limits: FWM}
            - {text: FWM as limited, after_limits: FWM}
        - title: Downflooding factor
          across: assessed
          lines:
            - {text: Downflooding angle to a cockpit that is not quick-draining, value: phi_DC}
            - {text: Downflooding angle to the main hatch, value: phi_DH}
            - {value: area_allowed_immersed, clause: "6.6.8"}
            - {text: Angle at which that area is immersed, value: phi_DA}
            - phi_V
            - {text: Least of these four angles, value: phi_DF}
            - {text: FDF as calculated, before_limits: FDF_1}
            - {text: FDF as limited, after_limits: FDF_1}
            - {text: "Is the increase earned, for a boat that floats and rights itself when flooded?", value: FDF > FDF_1, clause: "6.6.8"}
            - {text: Final FDF, value: FDF}
        - title: Stability index
          across: assessed
          lines:
            - L_BS
            - {text: Product of the seven factors, value: FDS * FIR * FKR * FDL * FBD * FWM * FDF, symbol: F, clause: "6.6.9"}
            - STIX
            - {text: STIX to be exceeded, value: STIX_R, each: category, clause: Table 6}
            - {text: Category that STIX allows, allows: stability_index_here, clause: Table 6}
        - lines:
            - {text: Category that STIX allows in every condition, allows: stability_index, clause: "6.6.9"}
    "8":
      title: Knockdown recovery
      clauses: ["6.7"]
      figures: [crew_limit]
      parts:
        - title: By test
          across: [C, D]
          lines:
            - {text: Crew limit, value: crew_limit, symbol: CL}
            - {text: "Were the boat and the crew prepared as the clause asks?", value: &declared knockdown_test_passed, only_if: *declared, clause: "6.7.2"}
            - {text: "Weights that stood in for persons, if any", clause: "6.7.2"}
            - {text: Where the masthead is taken, words: [to the water, to the horizontal], clause: "6.7.3, 6.7.4"}
            - {text: How long it is held there, words: [60 s, 10 s], clause: "6.7.3, 6.7.4"}
            - {text: "Does the boat right itself when released?", value: *declared, only_if: *declared, clause: "6.7.3, 6.7.4"}
            - {text: "Does it float so that it can be pumped or bailed?", value: *declared, only_if: *declared, clause: "6.7.3, 6.7.4"}
            - {text: "Is the test declared as passed?", value: *declared, clause: "6.7"}
        - title: By calculation
          across: [C, D]
          lines:
            - phi_knockdown
            - GZ_knockdown
            - {text: "Is the lever positive at that heel?", value: GZ_knockdown > 0, clause: "6.7.5"}
        - categories: [C, D]
          lines:
            - {text: Category that knockdown recovery allows, allows: knockdown_recovery, clause: "6.7"}
    "9":
      title: Wind stiffness
      clauses: ["6.8"]
      figures: [T, h, phi_T, B_H, A_S_std, h_CE_std, h_LP_one_crew, v_W_test, v_W_R, phi_wind, phi_wind_limit]
      parts:
        - title: By test
          columns: [Unreefed, Reefed]
          only_if: [given(T), given(T) and given(A_S_reefed)]
          categories: [C, D]
          lines:
            - {text: "Were the boat and the weight prepared as the clause asks? Giving the heel declares it.", value: given(phi_T), clause: "6.8.2.1"}
            - T
            - h
            - {text: Final angle of heel, value: phi_T}
            - B_H
            - &sail_area {text: "Profile area of the sails, with overlaps", value: [A_S_std, A_S_reefed], symbol: "A'_S"}
            - &sail_lever
              text: Upright lever from the centre of the sails to that of the immersed profile
              value: [h_CE_std + h_LP_one_crew, h_CE_reefed + h_LP_one_crew]
              unit: m
              clause: "6.8.2.4"
            - {text: Wind speed that the test shows, value: [v_W_test, v_W_test_reefed], symbol: v_W}
            - &reefed {text: "Is a reefed sail plan used?", value: given(A_S_reefed), clause: "6.8.4.2"}
            - text: Category that the test allows
              allows:
                - phi_T <= wind_stiffness_heel and v_W_test > v_W_R
                - phi_T <= wind_stiffness_heel and v_W_test_reefed > v_W_R and reef_large_enough
              clause: Table 7
        - title: By calculation
          columns: [Unreefed, Reefed]
          only_if: [given(one_crew.gz_curve), given(one_crew.gz_curve) and given(A_S_reefed)]
          categories: [C, D]
          lines:
            - {text: "Is one person to windward added to the righting moments?", value: given(one_crew.gz_curve), clause: "6.8.3.2"}
            - *option
            - {text: Design category aimed at, value: category}
            - {text: Wind speed of the calculation, value: v_W_R, symbol: v_W, clause: Table 7}
            - *sail_area
            - *sail_lever
            - text: Heeling moment when upright
              value: ["at(wind_moment, 0)", "at(wind_moment, 0) * sail_moment_reefed / sail_moment"]
              symbol: M_W0
              unit: N*m
              clause: "6.8.3.3"
            - {text: Heel at which the curves cross, value: [phi_wind, phi_wind_reefed], symbol: phi}
            - phi_wind_limit
            - {text: "Is the heel under that limit?", value: [phi_wind < phi_wind_limit, phi_wind_reefed < phi_wind_limit], clause: "6.8.3.4"}
            - *reefed
            - text: Category that the calculation allows
              allows:
                - phi_wind < phi_wind_limit and flooding_angle_holds and curves_by_annex_C
                - phi_wind_reefed < phi_wind_limit and reef_large_enough and flooding_angle_holds and curves_by_annex_C
              clause: "6.8.3.4"
        - categories: [C, D]
          lines:
            - {text: "Are the safety signs of Figure 7 displayed?", value: safety_signs_displayed, clause: "6.8.4.4"}
            - {text: Category that wind stiffness allows, allows: wind_stiffness, clause: "6.8"}
    "10":
      title: Flotation
      clauses: ["6.9", "7.12", D, E]
      figures: [V_B, m_LDC, V_B_R, buoyancy.kind, buoyancy.material, buoyancy.mass, buoyancy.volume]
      parts:
        - title: Hull structure
          columns: &volumes [Material, "Mass [kg]", "Density [kg/m³]", "Volume [m³]"]
          lines:
            - &item
              text: ""
              each: buoyancy
              only_if: counts and given(mass) and given(kind) and kind == 'structure'
              value: [material, mass, material_density, volume]
              clause: Table D.1
        - title: Engines, fittings and equipment
          columns: *volumes
          lines:
            - {<<: *item, only_if: "counts and given(mass) and not is_hollow and not (given(kind) and kind in ('structure', 'low_density_material'))"}
        - title: Flotation material, and other items given by volume
          lines:
            - text: ""
              each: buoyancy
              only_if: counts and not is_hollow and ((given(kind) and kind == 'low_density_material') or not given(mass))
              value: volume
              clause: D.2.2
        - title: Fixed tanks and air containers, by gross volume
          lines:
            - {text: "", each: buoyancy, only_if: counts and is_hollow, value: volume, clause: D.2.2}
        - title: Total
          lines:
            - {text: "Listed, but not counted", each: buoyancy, only_if: not counts, value: volume, clause: D.2.2}
            - V_ineffective
            - {text: "Total volume of hull, fittings and equipment", value: V_B}
            - m_LDC
            - {text: Mass over that volume, value: m_LDC / V_B, unit: kg/m^3, clause: D.2.3}
            - {text: Limit of that ratio, value: flotation_density, clause: D.2.3}
            - {text: "Is the ratio under its limit?", value: V_B > V_B_R, clause: D.2.3}
    "11":
      title: Capsize recovery
      clauses: ["6.10"]
      parts:
        - lines:
            - &least_crew {text: Least number of crew that rights the boat, clause: "6.10.7"}
            - &least_crew_mass {text: Least mass of that crew, value: righting_crew_mass}
            - {text: "Was the boat prepared as the clauses ask?", value: capsize_test_prepared, clause: 6.10.2 to 6.10.5}
            - time_afloat_capsized
            - {text: "Did it float capsized for long enough?", of: capsize_recovery, check: time_afloat_capsized, clause: "6.10.6"}
            - attempts
            - {text: "Time to right the boat, in the longest attempt", value: longest_attempt}
            - {text: "Is that time short enough?", of: capsize_recovery, check: longest_attempt, clause: "6.10.8"}
            - {text: "With one person aboard, does it float so that it can be pumped or bailed?", value: can_be_bailed}
            - {text: "With the crew limit aboard, does it float about level for long enough?", of: capsize_recovery, check: time_level_with_crew, clause: "6.10.11"}
        - title: For the owner's manual
          categories: [C, D]
          lines:
            - likelihood
            - technique
            - *least_crew
            - *least_crew_mass
            - builder_category
            - {text: Category that capsize recovery allows, allows: capsize_recovery, clause: "6.10"}
    "12":
      title: Bare poles speed
      clauses: [G.1.2, G.2, G.3]
      figures: [LM_T, LM_L, v_BP_T, v_BP_L, v_BP, windage.kind, windage.area, windage.frontal_area, windage.height]
      parts:
        - &multihull
          lines:
            - {text: Catamaran or trimaran, value: hull_form}
            - {text: Design category aimed at, value: category}
        - title: In the minimum operating condition
          columns: [Transverse, Longitudinal]
          condition: minimum_operating
          lines:
            - &limiting_moment {text: Limiting moment, value: [LM_T / 1000, LM_L], symbol: LM, unit: kN*m, clause: "G.2, G.3"}
            - &area {text: Area, each: windage, only_if: "kind in ('hull', 'mast', 'rig')", value: [area, moment_L / height], unit: m^2, clause: G.1}
            - &lever {<<: *area, text: Lever, value: [moment_T / area, height], unit: m}
            - &moment {<<: *area, text: Moment, value: [moment_T, moment_L], unit: m^3}
            - &hull_and_rig
              text: Total moment of area of hull and rig
              value:
                - Sum(w.moment_T for w in windage if w.kind in ('hull', 'mast', 'rig'))
                - Sum(w.moment_L for w in windage if w.kind in ('hull', 'mast', 'rig'))
              unit: m^3
              clause: G.1
            - {<<: *area, only_if: kind == 'stowed_sail'}
            - {<<: *lever, only_if: kind == 'stowed_sail'}
            - {<<: *moment, only_if: kind == 'stowed_sail'}
            - text: Total moment of area under bare poles, with the stowed sails
              value:
                - Sum(w.moment_T for w in windage if w.kind != 'wing_mast')
                - Sum(w.moment_L for w in windage if w.kind != 'wing_mast')
              unit: m^3
              clause: G.1
            - {<<: *area, only_if: kind == 'wing_mast'}
            - {<<: *lever, only_if: kind == 'wing_mast'}
            - {<<: *moment, only_if: kind == 'wing_mast'}
            - &wing_masts
              text: Total moment of area of wing masts
              value: [wing_moment_T, Sum(w.moment_L for w in windage if w.kind == 'wing_mast')]
              unit: m^3
              clause: G.1
            - {text: Bare poles speed, value: [v_BP_T, v_BP_L], symbol: v_BP}
        - lines:
            - {text: "Bare poles speed, the lesser of roll and pitch", value: v_BP}
    "13":
      title: Wind speed limits
      clauses: ["7.5", "7.6", G.1]
      figures: [LM_T, LM_L]
      parts:
        - *multihull
        - title: Sail plan
          each: sail_plans
          columns: [Transverse, Longitudinal]
          condition: minimum_operating
          lines:
            - *limiting_moment
            - *hull_and_rig
            - {text: Area, each: sails, value: [area, area], clause: G.1}
            - {text: Lever, each: sails, value: [height + h_LP, height], unit: m, clause: G.1}
            - {text: Moment, each: sails, value: [area * (height + h_LP), area * height], unit: m^3, clause: G.1}
            - *wing_masts
            - text: Total moment of area of the sails, with any wing mast
              value: [sail_moment_T, plan_area * plan_height + Sum(w.moment_L for w in windage if w.kind == 'wing_mast')]
              clause: G.1
            - {text: Wind speed limit, value: [v_W_T, v_W_L], symbol: v_W}
            - {text: The lesser of roll and pitch, value: v_W}
    "14":
      title: Multihull stability
      clauses: ["7.7", "7.8", "7.9", "7.10", "7.11", "7.13", H]
      figures: [v_BP, BPF, GZ_max_R, GZ_max, A_RM_L_R, A_RM_L, RM_1_R, RM_1_bow, RM_1_stern, habitable, susceptible]
      parts:
        - *multihull
        - title: Bare poles factor
          lines:
            - {text: "Bare poles speed, from worksheet 12", value: v_BP}
            - BPF
        - title: Rolling in breaking waves
          across: [A, B, C]
          condition: minimum_operating
          lines:
            - {value: GZ_max_R, symbol: GZ, clause: Table 8}
            - {text: Actual greatest righting lever, value: LM_T / (g * m_MO), unit: m, clause: "7.8"}
            - {text: "Does rolling allow the category?", value: rolling, clause: "7.8"}
            - {text: Actual over required, value: lever_ratio, symbol: "", clause: &inversion "7.11.2, 7.11.3"}
            - &margin {text: Ratio below which the boat is susceptible to inversion, value: inversion_margin, clause: *inversion}
            - {text: "Is that ratio reached?", value: not susceptible_by_lever, clause: *inversion}
        - title: Pitchpoling
          across: [A, B, C]
          condition: minimum_operating
          lines:
            - {value: A_RM_L_R, symbol: "", clause: Table 9}
            - {text: Actual longitudinal righting moment area, value: A_RM_L, symbol: "", clause: "7.9"}
            - {text: "Does pitchpoling allow the category?", value: pitchpoling, clause: "7.9"}
            - {text: Actual over required, value: moment_area_ratio, symbol: "", clause: *inversion}
            - *margin
            - {text: "Is that ratio reached?", value: not susceptible_by_area, clause: *inversion}
        - title: Diagonal stability
          across: [A, B]
          condition: minimum_operating
          lines:
            - {value: RM_1_R, symbol: ""}
            - {text: "Actual moment for 1° of heel, bow down", value: RM_1_bow, clause: "7.10"}
            - {text: "Actual moment for 1° of heel, stern down", value: RM_1_stern, clause: "7.10"}
            - {text: "These moments are in N·m, as in the clause. Annex J prints kg·m for them.", clause: "7.10"}
            - {text: "Does diagonal stability allow the category?", value: diagonal_stability, clause: "7.10"}
        - lines:
            - text: Category that rolling, pitchpoling and diagonal stability allow
              allows: rolling and pitchpoling and diagonal_stability
              clause: 7.8 to 7.10
        - title: Habitable boats
          lines:
            - &habitable {text: "Is the boat habitable?", value: habitable}
            - &susceptible {text: "Is it susceptible to inversion in this category?", value: susceptible, clause: *inversion}
            - {text: "By item a), its righting lever?", value: susceptible_by_lever, clause: *inversion}
            - {text: "By item b), its longitudinal righting moment area?", value: susceptible_by_area, clause: *inversion}
            - {text: "By item c), its wind speed limit?", value: susceptible_by_wind_speed, clause: *inversion}
            - {text: "By item d), the volume of a sidehull?", value: susceptible_by_sidehull, clause: "7.11.3"}
            - text: "Has it the buoyancy required when inverted, by worksheet 10?"
              value: inverted_buoyancy
              only_if: habitable and susceptible
              clause: "7.12"
            - {text: "Has it the means of escape required?", value: escape, only_if: habitable and susceptible, clause: "7.13"}
    "15":
      title: Detection and removal of water
      clauses: ["6.11"]
      parts:
        - lines:
            - {text: "Does water drain to a bilge suction, to where it can be bailed, or overboard?", value: water_drains_to_bilge}
            - {text: "Can water be removed from the bilges as ISO 15083 asks?", value: bilge_pumping_complies}
            - *option
            - {text: "Can water in the boat be detected from the helm?", value: water_detectable_from_helm}
            - {text: By looking at it directly, clause: "6.11.3"}
            - {text: Through transparent panels, clause: "6.11.3"}
            - {text: By bilge alarms, clause: "6.11.3"}
            - {text: By a sign that an automatic bilge pump is running, clause: "6.11.3"}
            - {text: "By other means, namely", clause: "6.11.3"}
            - {text: Category that this worksheet allows, allows: water_removal, clause: "6.11"}
    "16":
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
            - m_LC
            - {text: Maximum load, value: m_load, symbol: m_L, clause: "3.5.4"}
            - m_LDC
            - m_LA
            - m_MO
            - *sailing
            - *option
        - results:
            - {sheet: "3", text: Downflooding openings, of: downflooding_openings}
            - {sheet: "3", text: Downflooding angle to any opening, of: downflooding_angle, check: [phi_D, phi_DA, phi_D_at_least]}
            - {sheet: "3", text: Least angle to a cockpit that is not quick-draining, value: Min(c.phi_DC for c in assessed), unit: deg, of: downflooding_angle}
            - {sheet: "3", text: Least angle to the main hatch, value: Min(c.phi_DH for c in assessed), unit: deg, of: downflooding_angle}
            - {sheet: "3, 4", text: Where the required height comes from, fact: method, of: downflooding_height}
            - {sheet: "3, 4", text: "Downflooding height, basic", of: downflooding_height, check: openings.h_D, only_if: not small_and_aft}
            - {sheet: "3", text: "Downflooding height, reduced for small openings", of: downflooding_height, check: openings.h_D, only_if: small_and_aft}
            - sheet: "5"
              text: "Recess size, simplified: loss of GM_T"
              of: recess_size
              check: &losses [recesses.GM_loss_calculated, recesses.GM_loss_by_second_moments, recesses.GM_loss_by_dimensions]
            - {sheet: "5", text: "Recess size, direct: righting moment", of: recess_size, check: recesses.RM_swamped_shown}
            - sheet: "5"
              text: Recess size under the alternative for category B
              of: form_stable
              check: *losses
              only_if: uses_form_stability and limits_form_stable_boat
            - {sheet: "6", text: Minimum righting energy, of: righting_energy, check: E_GZ}
            - {sheet: "6", text: Angle of vanishing stability, of: vanishing_angle, check: phi_V}
            - {sheet: "7", text: "Stability index, STIX", of: stability_index, check: STIX}
            - {sheet: "8", text: Knockdown recovery, of: knockdown_recovery}
            - {sheet: "8", text: By test or by calculation, fact: method, of: knockdown_recovery}
            - {sheet: "8", text: Category that it allows, allows: knockdown_recovery, of: knockdown_recovery}
            - {sheet: "9", text: Wind stiffness, of: wind_stiffness, check: [v_W_test, v_W_test_reefed, phi_wind, phi_wind_reefed]}
            - {sheet: "9", text: Wind speed required, value: v_W_R, of: wind_stiffness}
            - {sheet: "9", value: v_stiffness, of: wind_stiffness}
            - {sheet: "9", text: Category that it allows, allows: wind_stiffness, of: wind_stiffness}
            - {sheet: "9", text: "Is a reefed sail plan used?", value: given(A_S_reefed), of: wind_stiffness}
            - {sheet: "10", text: "Flotation: volume of buoyancy", of: flotation, check: V_B}
            - {sheet: "10", text: Maximum load mass over that volume, value: m_LDC / V_B, unit: kg/m^3, of: flotation}
            - {sheet: "11", text: Capsize recovery, of: capsize_recovery}
            - {sheet: "11", value: builder_category, of: capsize_recovery}
            - {sheet: "12, 13", text: Stability information, of: stability_information, only_if: not by_clause_6 or uses_form_stability}
            - {sheet: "14", text: "Rolling in breaking waves: greatest righting lever", of: rolling, check: [GZ_max, GZ_max_approximate]}
            - sheet: "14"
              text: "Pitchpoling: longitudinal righting moment area"
              of: pitchpoling
              check: [A_RM_L_approximate, A_RM_L_simplified, A_RM_L_rigorous]
            - {sheet: "14", text: "Diagonal stability, bow down", of: diagonal_stability, check: RM_1_bow}
            - {sheet: "14", text: "Diagonal stability, stern down", of: diagonal_stability, check: RM_1_stern}
            - {<<: *habitable, sheet: "14", of: survives_inversion}
            - {<<: *susceptible, sheet: "14", of: survives_inversion}
            - {sheet: "14", text: Buoyancy when inverted, of: inverted_buoyancy, only_if: habitable and susceptible}
            - {sheet: "14", text: Means of escape, of: escape, only_if: habitable and susceptible}
            - {sheet: "15", text: Detection and removal of water, of: water_removal}
        - lines:
            - {text: "Does the boat meet every requirement of the option, for the category aimed at?", fact: status}
            - {text: Design category given, fact: verdict}
            - {text: Assessed by}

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
      labels: {phi_wind: Heel, phi_wind_reefed: "Heel, reefed", phi_wind_limit: Limit}
      to: 90
    - title: Knockdown recovery
      axis: Righting lever
      lines: {GZ: knockdown_curve}
      angles: [phi_knockdown]
      labels: {phi_knockdown: Released at}
    - title: Recess swamped
      axis: Righting moment
      lines: {Swamped: recesses.swamped_curve}
      angles: [phi_swamped_end]
      labels: {phi_swamped_end: End of range}
    - title: Bow-down trim
      angle: Trim
      axis: Righting moment
      lines: {RM_L: RM_L}
      angles: [theta_L_simplified]
      areas: {A_RM_L_simplified: {from: 0, to: theta_L_simplified}}
      labels: {theta_L_simplified: theta_L, A_RM_L_simplified: Area}

  factors:
    - {title: Factors of STIX, result: STIX, figures: [FDS, FIR, FKR, FDL, FBD, FWM, FDF]}

  # What `righting gz` shows of a curve.
  gz: {curve: gz_curve, mass: m, figures: [phi_V, A_GZ, GZ_90, GZ_max]}

  signs:
    height: sign_height
    capitals: capital_height
    lower_case: lower_case_height
    warning_symbol: ISO 7010 W001, general warning
