clause: "5"
title: Procedure
summary: The crew limit, the sail test, and the builder's tolerance on mass.
coefficients:
  sail_area_ratio: {clause: "5.2", meaning: Least sail area of a sailing boat over its mass to the power 2/3, value: 0.07}
inputs:
  crew_limit_fits_seating:
    clause: "5.1"
    meaning: The crew limit is within the seating and standing space of ISO 14946
    in: declarations
    type: truth
  mass_tolerance:
    clause: "5.4"
    meaning: The builder's tolerance on the empty craft mass, either way
    unit: "%"
    range: [0, 50]
    intended: {unused: The range of mass over which the category holds is set against it.}
  mass_tolerance_considered:
    clause: "5.4"
    meaning: The effect of the builder's tolerance on the empty craft mass has been considered
    in: declarations
    type: truth
quantities:
  A_S_least:
    clause: "5.2"
    meaning: Least sail area of a sailing boat
    unit: m^2
    formula: sail_area_ratio * m_LDC**(2/3)
    empirical: true
scope:
  sailing_boat:
    clause: "5.2"
    title: Sailing boat
    all_of:
      - {title: The boat has sails, check: A_S > 0}
      - check: A_S >= A_S_least
    otherwise: The boat has too little sail for its mass. It is a non-sailing boat, for ISO 12217-1.
    refer_to: iso12217-1:2015
requirements:
  procedure:
    title: Procedure
    all_of:
      - {clause: "5.1", title: Crew limit fits the seating, check: crew_limit_fits_seating}
      - clause: "5.4"
        title: Tolerance on mass considered
        when: given(mass_tolerance_considered)
        check: mass_tolerance_considered
      - owners_manual
notices:
  mass_tolerance_not_mentioned:
    clause: "5.4"
    kind: note
    title: Tolerance on mass
    when: not given(mass_tolerance_considered)
    text: The file does not say that the builder's tolerance on mass was considered (mass_tolerance_considered).
examples:
  - {given: {m_LDC: 8000, A_S: 28}, expect: {A_S_least: 28, sailing_boat: pass}}
  - {given: {m_LDC: 8000, A_S: 27.99}, expect: {sailing_boat: fail}}
  - {given: {A_S: 0}, expect: {sailing_boat: fail}}
  - {given: {A_S: 0.0001}, expect: {sailing_boat: unknown}}
  - {given: {crew_limit_fits_seating: true}, expect: {procedure: pass}}
  - {given: {crew_limit_fits_seating: true, mass_tolerance_considered: false}, expect: {procedure: fail}}
