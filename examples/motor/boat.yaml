# A made-up motor cruiser, to start from. Put in your own figures, and delete any that you do not have:
# a key that is left out is unknown. A bare number is in the standard's unit; other units are converted.
# `righting rules list --rules iso12217-1:2015 --inputs` names every key.
format: 1
name: Example motor cruiser

hull_form: monohull
fully_enclosed: true        # 3.1.6
habitable: true
crew_limit: 8
L_H: 11.8 m                 # length of hull
B_H: 3.9 m                  # beam of hull
A_S: 0 m^2                  # no sails, so ISO 12217-1 applies
B_C: 3.5 m                  # breadth of the crew area
narrow_side_decks: false    # true if the crew area has side decks under 0.4 m wide

# The masses of worksheet 1. Instead, each condition may simply give its mass `m`.
m_EC: 8300 kg               # empty craft
masses:
  standard_equipment: 350 kg
  standing_ballast: 0 kg
  always_aboard: 160 kg     # tools, spares and other stores that are not used up
  liferaft_aboard: 40 kg    # in the minimum operating condition
  provisions: 280 kg        # with personal effects
  drinking_water: 380 kg
  fuel: 720 kg
  oils: 20 kg
  black_water: 90 kg
  grey_water: 0 kg
  water_ballast: 0 kg
  other_fluids: 0 kg
  stores: 200 kg
  optional_equipment: 220 kg
  liferafts: 40 kg
  small_boats: 70 kg
  margin: 130 kg
  in_fixed_tanks: 1210 kg   # of all these, the fluids in fixed tanks; the builder's plate leaves them out
  used_on_arrival: 1100 kg  # taken off for the loaded arrival condition

# Curves may be levers in m, or moments in N*m or kg*m: the unit is read from the column's header.
conditions:
  minimum_operating:
    L_WL: 10.4 m
    T_M: 0.62 m             # draught of the canoe body amidships
    A_LV: 26.5 m^2          # windage area
    h: 1.65 m               # between the centroids of the profiles above and below the water
    phi_DA: 52 deg          # heel at which a set area of openings immerses
    gz_curve: minimum-operating.csv
  loaded_arrival:
    L_WL: 10.5 m
    T_M: 0.66 m
    A_LV: 26 m^2
    h: 1.64 m
    GM_T: 1.12 m
    phi_DA: 50 deg
    gz_curve: loaded-arrival.csv
  maximum_load:
    F_M: 1.25 m             # freeboard amidships
  # The offset-load test by the simplified method. For the full method, log the test weights under `offset_tests`.
  offset_lc1:               # crew high up and forward
    m: 10950 kg             # leave it out to have it built from the masses above
    h_F: 0.78 m             # least freeboard before downflooding, heeled by the crew
    phi_D: 43 deg           # heel at which the first opening immerses; the 2009 rules use it
    phi_DA: 48 deg
    gz_curve: offset-lc1.csv
  offset_lc2:               # crew high up and aft
    m: 10950 kg
    h_F: 0.72 m
    phi_D: 41 deg
    phi_DA: 46 deg
    gz_curve: offset-lc2.csv

tanks:
  - {name: fuel, width: 1.6 m, test_filling: 50 %}   # one wide tank puts them all at half in the offset-load test
  - {name: water, width: 0.8 m, test_filling: 50 %}
  - {name: black water, width: 0.4 m, test_filling: 50 %}
claims:
  curves_allow_for_free_surface: true   # otherwise give each tank's SMA and density, and the curves are corrected
restricted_areas:
  - {name: wheelhouse top, persons: 0}
  - {name: flybridge, persons: 4}

# The required heights come from Annex A. To use Figure 3 instead, read it in your copy of the standard and
# give the height for the option and category, as `h_D_1_B` under `from_standard`.
openings:
  - name: saloon door
    h_D: 1.05 m             # above the loaded waterline
    in_periphery: false
    x_D: 2.4 m              # from the nearer end
    y_D: 1.2 m              # inboard from the gunwale
    a: 1400000 mm^2         # area of all openings up to its top
    recess: quick_draining
  - name: engine vent
    h_D: 1.1 m
    in_periphery: true
    x_D_bow: 8.2 m          # from the bow
    a: 90000 mm^2
    recess: none
recesses:
  - name: cockpit
    kind: quick_draining
    l: 2.1 m                # length and breadth at the retention level
    b: 2.9 m
    F_A: 1.1 m              # freeboard aft, at the sides and forward
    F_S: 1.15 m
    F_F: 1.2 m

# What cannot be calculated. Declare only what is true of your boat.
declarations:
  closing_appliances_comply: {value: true, reference: ISO 12216 certificates of the doors and hatches}
  hull_hatches_high_enough: true    # 6.1.1.2
  seacocks_comply: true             # 6.1.1.3
  openings_identified: true         # 6.1.1.4
  openings_have_closures: true      # 6.1.1.5
  offset_test_by_annex_B: true      # 6.2.2
  restricted_areas_in_manual: true  # B.3.1.7
  access_signs_displayed: true      # B.3.1.8
  water_drains_to_bilge: true       # 6.9.1
  bilge_pumping_complies: true      # 6.9.2
  water_detectable_from_helm: true  # 6.9.3
