# A made-up cruising catamaran, assessed by clause 7 with the approximate methods of Annexes G and H. Put in your own
# figures, and delete any that you do not have: a key that is left out is unknown.
# `righting rules list --inputs` names every key.
format: 1
name: Example catamaran

hull_form: catamaran
fully_enclosed: true
habitable: true
crew_limit: 8
L_H: 12.4 m
B_H: 6.9 m
B_CB: 5.3 m                 # between the hulls' centres of buoyancy
A_S: 84 m^2
viewing_distance: 1 m       # sets the size of the safety signs

m_EC: 6300 kg               # empty craft
m_LC: 6600 kg               # light craft
masses: {in_fixed_tanks: 700 kg, outboard_engine: 0 kg}
conditions:
  minimum_operating:
    m: 6900 kg
    L_WL: 12.0 m
    B_WL: 2.4 m             # both hulls together
    T_C: 0.55 m
    VCG: 1.7 m              # above the bottom of the canoe body
    h_LP: 0.45 m
    F_stem: 1.6 m           # H.2: freeboard at the stem,
    bow_rake: 0.15 m        # the stem's overhang,
    L_B: 6.4 m              # and from the centre of buoyancy to the waterline's forward end
    GM_T: 17 m
    GM_TT_bow: 9.5 m        # H.3.2: metacentric height at the limiting trim, from a stability program
    GM_TT_stern: 8.0 m
  loaded_arrival: {m: 8300 kg, GM_T: 14.5 m}
  maximum_load: {m: 8900 kg, F_M: 1.45 m}

openings:
  - {name: saloon door, h_D: 1.15 m}
  - {name: engine vent, h_D: 0.9 m}
recesses:
  - {name: cockpit, kind: quick_draining, SMA: 12 m^4, F_A: 0.95 m, F_S: 1.3 m, F_F: 1.45 m}

# G.1.2: the boat with its sails stowed. `height` is that of the centroid above the waterline.
windage:
  - {name: hulls and deckhouse, kind: hull, area: 24 m^2, frontal_area: 13 m^2, height: 1.15 m}
  - {name: mast, kind: mast, area: 4.2 m^2, frontal_area: 2.6 m^2, height: 10.5 m}
  - {name: boom, kind: rig, area: 1.1 m^2, height: 3.6 m}
  - {name: standing rigging, kind: rig, mast_area: 4.2 m^2, height: 9 m}        # estimated from the mast
  - {name: furled jib, kind: stowed_sail, L_L: 14 m, L_P: 4.5 m, height: 8.5 m}  # estimated from its luff
  - {name: stowed mainsail, kind: stowed_sail, sail_area: 54 m^2, height: 3.9 m}
sail_plans:
  - name: full main and jib
    standard: true
    sails: [{name: main, area: 54 m^2, height: 9.6 m}, {name: jib, area: 31 m^2, height: 7.0 m}]
  - name: first reef and jib
    sails: [{name: main, area: 42 m^2, height: 8.6 m}, {name: jib, area: 31 m^2, height: 7.0 m}]
  - name: second reef and half jib
    sails: [{name: main, area: 30 m^2, height: 7.6 m}, {name: jib, area: 16 m^2, height: 6.0 m}]

# 7.12 and 7.13 apply if the boat is susceptible to inversion in its category.
buoyancy:
  - {name: laminate, kind: structure, material: grp_laminate, mass: 3300 kg}
  - {name: core, kind: structure, material: structural_foam, mass: 420 kg}
  - {name: bow compartments, kind: compartment, volume: 2.2 m^3}
  - {name: stern compartments, kind: compartment, volume: 1.4 m^3}
escapes:
  - {name: port hatch, kind: hatch, edge_above_sea: 0.3 m, sill_height: 0.4 m}
  - {name: starboard hatch, kind: hatch, edge_above_sea: 0.3 m, sill_height: 0.4 m}

# Annex C: how the mass and centre of gravity were found.
mass_method: weighing
VCG_method: calculation
claims: {VCG_includes_margin: true}     # the VCG above has the 5 % of C.2.2 c) in it
tanks: [{name: water, width: 0.8 m}, {name: fuel, width: 0.6 m}]

# What cannot be calculated. Declare only what is true of your boat.
declarations:
  crew_limit_fits_seating: true         # 5.1
  mass_tolerance_considered: true       # 5.4
  closing_appliances_comply: true       # 6.2.1.1
  hull_hatches_high_enough: true        # 6.2.1.2
  seacocks_comply: true                 # 6.2.1.3
  openings_identified: true             # 6.2.1.4
  openings_have_closures: true          # 6.2.1.5
  water_drains_to_bilge: true           # 6.11.1
  bilge_pumping_complies: true          # 6.11.2
  stability_information_provided: true  # 7.5
  safety_signs_displayed: true          # 7.6; `righting assess` lists the signs
  floats_level_inverted: true           # 7.12.2
  compartments_comply: true             # 7.12.3 and 7.12.4
  flotation_elements_comply: true       # Table E.1; true where there is none
  escape_reachable: true                # 7.13.5
  escape_well_built: true               # 7.13.6, 7.13.7 and 7.13.9
  owners_manual_complies: true          # Annex F
