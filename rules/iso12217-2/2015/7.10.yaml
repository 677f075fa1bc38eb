clause: "7.10"
title: Diagonal stability
summary: Trimmed to its limit by the bow or by the stern, the boat must still be stiff enough.
coefficients:
  diagonal_moment:
    meaning: Least righting moment for 1 deg of heel
    unit: N*m
    by: category
    values: {A: 5000, B: 1500}
quantities:
  RM_1_R:
    meaning: Required righting moment for 1 deg of heel
    unit: N*m
    by: category
    values:
      A: Max(diagonal_moment, 1.1 * m_MO)
      B: diagonal_moment
    empirical: true
    reading: The moments are in N m, as in the clause, although worksheets 14 and 16 say kg m.
requirements:
  diagonal_stability:
    title: Diagonal stability
    when: category in ('A', 'B')
    all_of:
      - {title: "Diagonal stability, bow down", in_conditions: minimum_operating, check: RM_1_bow > RM_1_R}
      - {title: "Diagonal stability, stern down", in_conditions: minimum_operating, check: RM_1_stern > RM_1_R}
examples:
  - {given: {m_MO: 4000, RM_1_bow: 5000, RM_1_stern: 6000}, expect: {RM_1_R: 5000, diagonal_stability: fail}}
  - {given: {m_MO: 5000, RM_1_bow: 5501, RM_1_stern: 5501}, expect: {RM_1_R: 5500, diagonal_stability: pass}}
  - {at: {category: B}, given: {RM_1_bow: 1501, RM_1_stern: 1500}, expect: {RM_1_R: 1500, diagonal_stability: fail}}
  - {at: {category: C}, expect: {diagonal_stability: pass}}
