# A made-up cruising sloop, to start from. Put in your own figures, and delete any that you do not have:
# a key that is left out is unknown. A bare number is in the standard's unit; other units are converted.
# `righting rules list --inputs` names every key.
format: 1
name: Example sloop

hull_form: monohull
fully_enclosed: true        # 3.1.8
habitable: true             # 3.1.9
asymmetric_ballast: false   # no canting keel or water ballast
crew_limit: 6
L_H: 11.4 m                 # length of hull
B_H: 3.75 m                 # beam of hull
A_S: 64 m^2                 # reference sail area

# The masses of worksheet 1. Instead, each condition may simply give its mass `m`.
m_EC: 6650 kg               # empty craft
mass_tolerance: 3 %
masses:
  standard_equipment: 260 kg
  standing_ballast: 0 kg
  always_aboard: 140 kg     # tools, spares and other stores that are not eaten
  provisions: 240 kg        # with personal effects
  edible_stores: 100 kg     # the part of the provisions that is eaten
  drinking_water: 285 kg    # tanks at 95 %
  fuel: 114 kg
  oils: 0 kg
  black_water: 60 kg
  grey_water: 0 kg
  other_fluids: 0 kg
  stores: 140 kg            # with those always aboard
  optional_equipment: 180 kg
  liferafts: 0 kg           # beyond the essential safety equipment
  small_boats: 45 kg
  margin: 86 kg
  in_fixed_tanks: 459 kg    # these two are only for the owner's manual
  outboard_engine: 0 kg

conditions:
  minimum_operating:
    L_WL: 10.2 m
    B_WL: 3.2 m
    h_CE: 6.6 m             # centre of the sails, above the waterline
    h_LP: 0.75 m            # centre of the immersed profile, below it
    GM_T: 1.28 m
    phi_D: 74 deg           # heel at which the first opening immerses
    phi_DA: 118 deg         # the same for a set area of openings
    phi_DH: 112 deg         # the same for the main hatch
    phi_DC: none            # the cockpit is quick-draining
    gz_curve: minimum-operating.csv   # or type phi_V, A_GZ, GZ_90 and GZ_D
  loaded_arrival:
    L_WL: 10.3 m
    B_WL: 3.25 m
    h_CE: 6.55 m
    h_LP: 0.76 m
    GM_T: 1.22 m
    phi_D: 71 deg
    phi_DA: 115 deg
    phi_DH: 109 deg
    phi_DC: none
    gz_curve: loaded-arrival.csv
  maximum_load:
    F_M: 1.1 m              # freeboard amidships

openings:
  - {name: companionway, h_D: 1.05 m}
  - {name: engine vent, h_D: 0.82 m}
recesses:
  - {name: cockpit, kind: quick_draining}

# Annex C: how the figures behind the curves were found.
mass_method: weighing
VCG_method: inclining_in_water
tanks:
  - {name: water, width: 0.9 m}
  - {name: fuel, width: 0.6 m}

# What cannot be calculated. Declare only what is true of your boat.
declarations:
  crew_limit_fits_seating: true     # 5.1
  mass_tolerance_considered: true   # 5.4
  closing_appliances_comply: {value: true, reference: ISO 12216 certificates of the hatches}
  hull_hatches_high_enough: true    # 6.2.1.2
  seacocks_comply: true             # 6.2.1.3
  openings_identified: true         # 6.2.1.4
  openings_have_closures: true      # 6.2.1.5
  water_drains_to_bilge: true       # 6.11.1
  bilge_pumping_complies: true      # 6.11.2
  owners_manual_complies: true      # Annex F
