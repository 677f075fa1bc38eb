# A made-up yacht, assessed from its mesh: no curve, waterline or downflooding angle is typed. It needs the hull extra.
# generate.py draws the meshes. Positions are in metres from their origin: x forward, y to port and z up.
format: 1
name: Example yacht

hull_form: monohull
fully_enclosed: true
habitable: true
asymmetric_ballast: false
crew_limit: 6
L_H: 11 m
B_H: 3.5 m
A_S: 58 m^2
h_CE: 6.4 m                 # centre of the sails, above the waterline
phi_DC: none                # the cockpit is quick-draining

hull:
  mesh: hull.stl                                  # up to the deck, without appendages
  units: m                                        # also: scale, forward, up
  mirror: true                                    # each file holds one half
  add: [keel.stl, rudder.stl, coachroof.stl]      # only what is watertight and strong enough: C.3.3
  subtract: [cockpit.stl]                         # it floods up to the level of the sea: C.3.2
  canoe_bottom: lowest                            # or its z, if the main mesh has a keel

m_EC: 5900 kg               # empty craft
m_LC: 6150 kg               # light craft
masses: {in_fixed_tanks: 400 kg, outboard_engine: 0 kg}

# VCG is the height above the bottom of the canoe body, and LCG is x. Instead, give mass_items, or
# hull.centres_of_gravity as in {minimum_operating: [5.1, 0, -0.03]}.
conditions:
  minimum_operating: {m: 6400 kg, LCG: 5.08 m, VCG: 0.52 m}
  loaded_arrival: {m: 7150 kg, LCG: 5.06 m, VCG: 0.60 m}
  maximum_load: {m: 7600 kg, LCG: 5.06 m, VCG: 0.58 m}

# Each opening is taken on its worse side. Give several points where it is not clear which goes under first.
openings:
  - name: companionway
    kind: main_hatch
    clear_area: 0.55 m^2
    position: [[3.2, 0.3, 1.15], [3.9, 0.3, 1.62]]
  - {name: engine vent, clear_area: 45 cm^2, position: [0.3, 0.7, 1.12]}
  - {name: saloon vent, clear_area: 80 cm^2, position: [6.2, -0.45, 1.7]}
recesses:
  - {name: cockpit, kind: quick_draining}

# Annex C: how the masses and centres were found.
mass_method: weighing
VCG_method: inclining_in_water
tanks:
  - {name: water, width: 0.9 m}
  - {name: fuel, width: 0.6 m}

# What cannot be calculated. Declare only what is true of your boat.
declarations:
  crew_limit_fits_seating: true     # 5.1
  mass_tolerance_considered: true   # 5.4
  closing_appliances_comply: true   # 6.2.1.1
  hull_hatches_high_enough: true    # 6.2.1.2
  seacocks_comply: true             # 6.2.1.3
  openings_identified: true         # 6.2.1.4
  openings_have_closures: true      # 6.2.1.5
  water_drains_to_bilge: true       # 6.11.1
  bilge_pumping_complies: true      # 6.11.2
  owners_manual_complies: true      # Annex F
