# How a hull mesh meets these rules. spec_docs/rule-language.md explains the keys.
hull:
  density: water_density
  mass: m
  size: [L_H, B_H]

  # Unless the boat is decked, the edge of a deck that `close` makes up is an opening.
  decked: fully_enclosed
  sheer_area: openings.clear_area
  true_of_sheer: [openings.in_periphery]

  refused:
    claims.curves_allow_for_free_surface: >-
      a curve from the mesh does not allow for free surface, and the rules must correct it

  measured:
    L_WL: waterline_length
    B_WL: waterline_beam
    F_M: midship_freeboard
    SMA_WP: waterplane_second_moment
    gz_curve: righting_curve                              # the rules apply the free surface to it
    GM_T: {measure: metacentric_height, less: VCG_rise}   # but not to this, which is the slope of that corrected curve
    openings.h_D: {measure: height_of_points, in: maximum_load}
    openings.phi_D: {measure: immersion_of_points, leads_to: [phi_D, phi_DA, phi_DH]}
    A_LV: windage_area
    h: windage_lever
    T_M: midship_draught
    phi_D: {measure: immersion_of_points, all_of: openings}
    h_F: {measure: heeled_height_of_points, all_of: openings, heel: phi_C, in: [offset_lc1, offset_lc2]}
