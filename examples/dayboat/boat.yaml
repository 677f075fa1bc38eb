# A made-up open dayboat, assessed by wind stiffness and flotation (option 6). Put in your own figures, and delete any
# that you do not have: a key that is left out is unknown. `righting rules list --inputs` names every key.
format: 1
name: Example dayboat

hull_form: monohull
fully_enclosed: false
habitable: false
asymmetric_ballast: false
crew_limit: 4
L_H: 6.4 m
B_H: 2.2 m
A_S: 17 m^2                 # reference sail area
A_S_std: 18.5 m^2           # standard sail area, with overlaps
h_CE_std: 3.6 m             # its centre, above the waterline
h_LP: 0.4 m                 # centre of the immersed profile, below the waterline
engine_power: 2.5 kW
viewing_distance: 1 m       # sets the size of the safety signs

m_EC: 760 kg                # empty craft
m_LC: 800 kg                # light craft
masses: {in_fixed_tanks: 0 kg, outboard_engine: 14 kg}
conditions:
  minimum_operating: {m: 885 kg}
  maximum_load: {m: 1160 kg, F_M: 0.55 m}

openings:
  - {name: gunwale, kind: recess_edge, h_D: 0.34 m}

# 6.8.2: the pull on the line, the lever between the lines, and the heel reached without flooding.
wind_stiffness_test: {T: 88 kg, h: 6.5 m, phi_T: 36 deg}

# Annex D: all that floats the flooded boat. Give a volume, or a material of Table D.1 with its mass.
buoyancy:
  - {name: hull and deck, kind: structure, material: grp_laminate, mass: 390 kg}
  - {name: thwarts and soles, kind: structure, material: plywood, mass: 54 kg}
  - {name: ballast, kind: structure, material: lead, mass: 260 kg}
  - {name: bow tank, kind: air_tank, volume: 0.42 m^3, test_pressure: 2.5 kPa, pressure_drop: 0.4 kPa}
  - {name: foam under the benches, kind: low_density_material, volume: 0.7 m^3, water_absorption: 3 %}

# What cannot be calculated. Declare only what is true of your boat.
declarations:
  crew_limit_fits_seating: true     # 5.1
  mass_tolerance_considered: true   # 5.4
  closing_appliances_comply: true   # 6.2.1.1
  hull_hatches_high_enough: true    # 6.2.1.2
  seacocks_comply: true             # 6.2.1.3
  openings_identified: true         # 6.2.1.4
  manual_gives_reefing_speed: true  # 6.8.4.3
  safety_signs_displayed: true      # 6.8.4.4; `righting assess` lists the signs
  compartments_comply: true         # 6.9.2; true where there is none
  flotation_elements_comply: true   # Table E.1
  water_drains_to_bilge: true       # 6.11.1
  bilge_pumping_complies: true      # 6.11.2
  owners_manual_complies: true      # Annex F
