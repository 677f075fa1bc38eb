# A made-up chine sloop, assessed from its table of offsets. It needs the hull extra.
# Positions are in metres from the table's origin: x forward, y to port and z up.
format: 1
name: Example from offsets

hull_form: monohull
fully_enclosed: true        # without this, the edge of the made-up deck is a downflooding opening
habitable: true
asymmetric_ballast: false
crew_limit: 4
L_H: 8 m
B_H: 2.8 m
A_S: 27 m^2
h_CE: 4.6 m                 # centre of the sails, above the waterline
phi_DC: none                # the cockpit is quick-draining

hull:
  mesh: offsets.csv         # or a workbook
  units: m                  # if the stations are counted from the bow, add forward: -x
  close: true               # make up a flat deck and transom; take a cockpit out of it with `subtract`
  canoe_bottom: lowest

m_EC: 2700 kg               # empty craft
m_LC: 2800 kg               # light craft
masses: {in_fixed_tanks: 0 kg, outboard_engine: 0 kg}

# VCG is the height above the bottom of the canoe body, and LCG is x.
conditions:
  minimum_operating: {m: 3000 kg, LCG: 3.65 m, VCG: 0.48 m}
  loaded_arrival: {m: 3350 kg, LCG: 3.6 m, VCG: 0.55 m}
  maximum_load: {m: 3450 kg, LCG: 3.6 m, VCG: 0.55 m}

openings:
  - {name: companionway, kind: main_hatch, clear_area: 0.45 m^2, position: [2.4, 0.3, 1.3]}
recesses:
  - {name: cockpit, kind: quick_draining}

# Annex C: how the masses and centres were found.
mass_method: weighing
VCG_method: inclining_in_water
tanks: []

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
