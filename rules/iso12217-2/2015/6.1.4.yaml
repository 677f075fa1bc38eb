clause: "6.1.4"
title: Asymmetric ballast
summary: >-
  A boat that can shift ballast to one side under way is assessed again with it at its worst. Where the worst amount
  or position differs between requirements, give several conditions, each with its own suffix.
conditions:
  minimum_operating_ballasted:
    meaning: The minimum operating condition, with the movable ballast at its worst
    needed_when: asymmetric_ballast
    variants: true
    own_inputs: &changed_by_ballast
      [m, VCG, LCG, gz_curve, phi_V0, A_GZ0, GZ_90, GZ_D, GZ_90_flooded, phi_D, phi_DA, phi_DH, openings.phi_D, openings.z_D]
  loaded_arrival_ballasted:
    meaning: The loaded arrival condition, with the movable ballast at its worst
    needed_when: asymmetric_ballast
    variants: true
    own_inputs: *changed_by_ballast
inputs:
  asymmetric_ballast: {meaning: The boat can move liquid or solid ballast to one side under way, type: truth}
  ballast_at_its_worst:
    meaning: The ballasted conditions hold the worst amount and position of ballast for each requirement
    in: declarations
    type: truth
requirements:
  worst_ballast:
    title: Ballast at its worst
    when: asymmetric_ballast
    check: ballast_at_its_worst
  ballasted_stability:
    title: Stability with asymmetric ballast
    when: by_clause_6
    all_of:
      - worst_ballast
      - in_conditions: [minimum_operating_ballasted, loaded_arrival_ballasted]
        all_of: [downflooding_angle_here, vanishing_angle_here, stability_index_here, ballasted_free_surface]
    reading: >-
      Item b) is not tied to an option. So under options 3 to 7 too, a boat with asymmetric ballast must meet
      6.2.3, 6.5 and 6.6 in its ballasted conditions.
  ballasted_free_surface:
    clause: C.2.4
    title: Free surface in tanks
    when: has_wide_tank and not curves_allow_for_free_surface
    use: curve_to_correct
examples:
  - {given: {asymmetric_ballast: false, hull_form: monohull}, expect: {ballasted_stability: pass}}
  - at: {category: D}
    given: {asymmetric_ballast: true, hull_form: monohull, loaded_arrival_ballasted.phi_D: 30}
    expect: {ballasted_stability: fail}
