clause: "6.1"
title: Options for monohulls
summary: Table 2. A boat earns a category by meeting every requirement of one option.
condition_sets:
  assessed: [minimum_operating, loaded_arrival, minimum_operating_ballasted, loaded_arrival_ballasted]
options:
  "1":
    clause: "6.1.1"
    title: fully enclosed, by stability index
    categories: [A, B]
    open_to: by_clause_6 and fully_enclosed
    requires:
      [procedure, downflooding_openings, openings_listed, downflooding_height, downflooding_angle, recess_size,
       righting_energy, vanishing_angle, stability_index, worst_ballast, curves_by_annex_C, water_removal]
  "2":
    clause: "6.1.1"
    title: fully enclosed, by stability index
    categories: [C, D]
    open_to: by_clause_6 and fully_enclosed
    requires:
      [procedure, downflooding_openings, openings_listed, downflooding_height, downflooding_angle, recess_size,
       vanishing_angle, stability_index, worst_ballast, curves_by_annex_C, water_removal]
  "3":
    clause: "6.1.1"
    title: not fully enclosed, by knockdown recovery
    categories: [C, D]
    open_to: by_clause_6 and not fully_enclosed
    requires:
      [procedure, downflooding_openings, openings_listed, downflooding_height, knockdown_recovery, ballasted_stability,
       water_removal]
  "4":
    clause: "6.1.1"
    title: not fully enclosed, by knockdown recovery and flotation
    categories: [C, D]
    open_to: by_clause_6 and not fully_enclosed
    requires: [procedure, downflooding_openings, knockdown_recovery, flotation, ballasted_stability, water_removal]
  "5":
    clause: "6.1.1"
    title: by wind stiffness
    categories: [C, D]
    open_to: by_clause_6
    requires:
      [procedure, downflooding_openings, openings_listed, downflooding_height, recess_size, wind_stiffness,
       ballasted_stability, water_removal]
  "6":
    clause: "6.1.1"
    title: by wind stiffness and flotation
    categories: [C, D]
    open_to: by_clause_6
    requires: [procedure, downflooding_openings, recess_size, wind_stiffness, flotation, ballasted_stability, water_removal]
  "7":
    clause: "6.1.1"
    title: by capsize recovery
    categories: [C, D]
    open_to: not by_clause_6 or not fully_enclosed
    requires: [procedure, capsize_recovery, ballasted_stability, water_removal]
    reading: Through 7.1.1 b) it is open to every multihull under clause 7, enclosed or not.
