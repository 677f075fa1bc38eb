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
condition_sets:
  any_minimum_operating: [minimum_operating, minimum_operating_ballasted]
  any_loaded_arrival: [loaded_arrival, loaded_arrival_ballasted]
  ballasted: [minimum_operating_ballasted, loaded_arrival_ballasted]
inputs:
  asymmetric_ballast: {meaning: The boat can move liquid or solid ballast to one side under way, type: truth}
  ballast_at_its_worst:
    meaning: The ballasted conditions hold the worst amount and position of ballast for each requirement
    in: declarations
    type: truth
quantities:
  STIX_MO:
    meaning: Least stability index in the minimum operating condition, to either side and with any ballast
    formula: Min(c.STIX for c in any_minimum_operating)
  STIX_LA:
    meaning: Least stability index in the loaded arrival condition, to either side and with any ballast
    formula: Min(c.STIX for c in any_loaded_arrival)
  phi_V_MO:
    meaning: Least angle of vanishing stability in the minimum operating condition, to either side and with any ballast
    unit: deg
    formula: Min(c.phi_V for c in any_minimum_operating)
  phi_V_LA:
    meaning: Least angle of vanishing stability in the loaded arrival condition, to either side and with any ballast
    unit: deg
    formula: Min(c.phi_V for c in any_loaded_arrival)
requirements:
  worst_ballast:
    title: Ballast at its worst
    when: asymmetric_ballast
    check: ballast_at_its_worst
    reading: >-
      Ballast to leeward and ballast to windward each have their own curve, and each requirement must hold on both. The
      lesser of their levers at each heel is a curve that no position has. Item b) does not name 6.3, but it names 6.5,
      and Table 2 attaches 6.3 to the use of 6.5.2. So a ballasted phi_V under 90 deg brings in 6.3 and ends its
      exemption a). The recess is still swamped in the loaded arrival condition, with the ballast central.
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
disagreements:
  ballast_is_never_to_one_side:
    about: ballast_at_its_worst
    when: ballast_at_its_worst and Max(Abs(at(c.gz_curve, 0)) for c in ballasted) == 0 and Count(ballasted) > 0
    then: unknown
    text: every ballasted curve has no lever when upright, so none has the ballast to one side
    remedy: Give a curve with the ballast to one side, and measure its heel from the upright.
    reading: Weight off the centreline gives a lever when upright, and takes from the area under the curve on that side.
examples:
  - {given: {asymmetric_ballast: false, hull_form: monohull}, expect: {ballasted_stability: pass}}
  - at: {category: D}
    given: {asymmetric_ballast: true, hull_form: monohull, loaded_arrival_ballasted.phi_D: 30}
    expect: {ballasted_stability: fail}
  - title: The figures that governed are those for the owner's manual
    at: {condition: loaded_arrival_ballasted}
    given:
      {STIX: 45, phi_V: 130, phi_DC: none, loaded_arrival_ballasted.STIX: 41, loaded_arrival_ballasted.phi_V: 121,
       minimum_operating.STIX: 43}
    expect: {STIX_MO: 43, STIX_LA: 41, phi_V_MO: 130, phi_V_LA: 121}
  - title: A ballasted angle under 90 degrees brings in 6.3
    at: {condition: loaded_arrival_ballasted}
    given: {phi_V: 100, phi_DC: none, loaded_arrival_ballasted.phi_V: 89.99}
    expect: {limits_form_stable_boat: true, rights_from_beyond_90: false}
  - at: {condition: loaded_arrival_ballasted}
    given: {phi_V: 100, phi_DC: none, loaded_arrival_ballasted.phi_V: 90.01}
    expect: {limits_form_stable_boat: false, rights_from_beyond_90: true}
  - at: {condition: loaded_arrival_ballasted}
    given: {ballast_at_its_worst: true, gz_curve: {0: 0, 60: 0.5}}
    expect: {ballast_is_never_to_one_side: true, ballast_at_its_worst: unknown}
  - at: {condition: loaded_arrival_ballasted}
    given: {ballast_at_its_worst: true, gz_curve: {0: -0.0001, 60: 0.5}}
    expect: {ballast_is_never_to_one_side: false, ballast_at_its_worst: true}
