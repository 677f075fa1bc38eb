# How a hull mesh meets these rules. spec_docs/rule-language.md explains the keys.
hull:
  density: water_density
  mass: m
  size: [L_H, B_H]

  # Unless the boat is decked, the edge of a deck that `close` makes up is an opening.
  decked: fully_enclosed

  refused:
    claims.curves_allow_for_free_surface: >-
      a curve from the mesh does not allow for free surface, and the rules must correct it

  measured:
    gz_curve: righting_curve
    phi_D: {measure: immersion_of_points, all_of: openings}
    h_F: {measure: heeled_height_of_points, all_of: openings, heel: phi_C, in: [offset_lc1, offset_lc2]}
