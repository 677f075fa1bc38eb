# How a hull mesh meets these rules. spec_docs/rule-language.md explains the keys.
hull:
  density: water_density
  mass: m
  size: [L_H, B_H]

  # Unless the boat is decked, the edge of a deck that `close` makes up is an opening.
  decked: fully_enclosed
  sheer_area: openings.clear_area
  true_of_sheer: [openings.in_periphery]
  greatest_trim: greatest_trim

  centre_position: LCG
  centre_height: VCG              # above the bottom of the canoe body
  centre_rests_on: [F_M, T_C]     # C.2.2 c) raises a calculated centre by a share of these, so they are measured first
  heights: [VCG, mass_items.z]
  # VCG and LCG do not say how far to one side the ballast is, so these need their own entry in centres_of_gravity.
  off_centre: [minimum_operating_ballasted, loaded_arrival_ballasted]

  refused:
    claims.curves_allow_for_free_surface: >-
      a curve from the mesh does not allow for free surface, and the rules must correct it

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
