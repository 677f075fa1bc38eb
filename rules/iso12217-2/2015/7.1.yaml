clause: "7.1"
title: Requirements for multihulls
summary: A catamaran or trimaran is assessed under clause 7, unless it is narrow enough to count as a monohull.
quantities:
  by_clause_6:
    clause: "7.1.1"
    meaning: The boat is assessed as a monohull
    type: truth
    formula: not is_multihull or L_H > 5 * B_CB
    reading: A multihull whose L_H is just 5 B_CB is assessed under clause 7.
requirements:
  enclosed_for_open_sea:
    clause: "7.1.2"
    title: Fully enclosed
    when: category in ('A', 'B')
    check: fully_enclosed
options:
  "8":
    clause: "7.1.1"
    title: multihull, by clause 7
    categories: [A, B, C, D]
    open_to: not by_clause_6
    requires:
      [procedure, enclosed_for_open_sea, downflooding_openings, openings_listed, downflooding_height, recess_size,
       windage_listed, stability_information, multihull_signs, rolling, pitchpoling, diagonal_stability, survives_inversion,
       curves_by_annex_C, water_removal, escapes_as_openings]
examples:
  - {given: {hull_form: monohull}, expect: {by_clause_6: true}}
  - {given: {hull_form: catamaran, L_H: 10, B_CB: 2}, expect: {by_clause_6: false}}
  - {given: {hull_form: catamaran, L_H: 10.01, B_CB: 2}, expect: {by_clause_6: true}}
  - {at: {category: B}, given: {fully_enclosed: false}, expect: {enclosed_for_open_sea: fail}}
  - {at: {category: C}, given: {fully_enclosed: false}, expect: {enclosed_for_open_sea: pass}}
