# How a hull mesh meets the rules. Keys are those of a boat file, with a list or group before a dot.
# A key that a rule set does not have is passed over.

# Coefficients
density: water_density
greatest_trim: greatest_trim

# A condition is measured once its mass and centre of gravity are known.
mass: m
centre_position: LCG
centre_height: VCG              # above the bottom of the canoe body
centre_rests_on: [F_M, T_C]     # C.2.2 c) raises a calculated centre by a share of these, so they are measured first
heights: [VCG, mass_items.z]    # what moves when the centre of gravity is raised
# VCG and LCG do not say how far to one side the ballast is, so these need their own entry in centres_of_gravity.
off_centre: [minimum_operating_ballasted, loaded_arrival_ballasted]

size: [L_H, B_H]                # what the mesh's length and beam are compared with

refused:
  claims.curves_allow_for_free_surface: >-
    a curve from the mesh does not allow for free surface, and the rules must correct it

# Each key, with its measurement from engine/_hull/measures.py.
#   in:       the conditions to measure it in, if not all
#   only_if:  a truth of the rules
#   less:     a quantity of the rules that is taken off
#   item:     a key and a word. If just one item of the list has that word, it is the one that is measured.
#   all_of:   a list whose items are taken together, once each has a position; not for a key that the rules derive
#   heel:     a quantity of the rules that gives the heel to measure at
#   leads_to: keys that the rules then derive, so that `missing` need not ask for them
measured:
  VCG: centre_height
  LCG: centre_position
  L_WL: waterline_length
  B_WL: waterline_beam
  T_C: canoe_draught
  F_M: midship_freeboard
  SMA_WP: waterplane_second_moment
  h_LP: profile_depth
  gz_curve: righting_curve                              # C.3; the rules apply the free surface of C.2.4 to it
  GM_T: {measure: metacentric_height, less: VCG_rise}   # but not to this, which is the slope of that corrected curve
  openings.h_D: {measure: height_of_points, in: maximum_load}
  openings.phi_D: {measure: immersion_of_points, leads_to: [phi_D, phi_DA, phi_DH]}   # B.2

  # Part 1
  A_LV: windage_area
  h: windage_lever
  T_M: midship_draught
  phi_D: {measure: immersion_of_points, all_of: openings}
  h_F: {measure: heeled_height_of_points, all_of: openings, heel: phi_C, in: [offset_lc1, offset_lc2]}

  # G.1.2 and G.1.4
  windage.area: {measure: windage_area, in: minimum_operating, item: [windage.kind, hull]}
  windage.height: {measure: windage_height, in: minimum_operating, item: [windage.kind, hull]}
  windage.frontal_area: {measure: frontal_area, in: minimum_operating, item: [windage.kind, hull]}

  # H.4. The boat is held at its trim by a couple, so the centre of gravity stays where it is. H.3.2 b) moves it
  # forward and then raises it, which leaves it a little lower.
  LM_L: {measure: pitch_moment, only_if: is_multihull}
  A_RM_L: {measure: pitch_work, only_if: is_multihull}
  GM_TT_bow: {measure: metacentric_height_bow_down, only_if: is_multihull, less: VCG_rise}
  GM_TT_stern: {measure: metacentric_height_stern_down, only_if: is_multihull, less: VCG_rise}
