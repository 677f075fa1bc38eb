clause: B.3.2
based_on: {rules: "iso12217-1:2009", clause: B.3.2}
quantities:
  phi_reserve:
    clause: B.3.2.5
    meaning: Downflooding angle at which the two moments are compared
    unit: deg
    or_none: true
    first_of: [{when: phi_DA == none, then: phi_D}, {otherwise: phi_DA}]
    reading: >-
      Worksheet 5c lists phi_DA, and compares the moments at phi_D. With freeboard left at phi_C, phi_D lies between
      those two angles. So phi_DA is the safer one, unless the curve dips below the crew's moment on the way; then both count.
  RM_offset:
    formula: remove
    first_of:
      - {when: phi_reserve == none, then: "peak(RM, 0, last_angle(RM))"}
      - otherwise: at(RM, phi_reserve)
    reading: The moment at the downflooding angle. A boat that has no such angle is tested as in 2009.
  M_offset:
    formula: remove
    first_of:
      - {when: phi_reserve == none, then: "at(crew_moment, phi_C)"}
      - otherwise: at(crew_moment, phi_reserve)
  dips_below_crew:
    clause: B.3.2.5
    meaning: Between phi_C and the downflooding angle, the righting moment falls back to the crew's and then recovers
    type: truth
    first_of:
      - {when: phi_reserve == none or phi_C >= phi_reserve or RM_offset <= M_offset, then: false}
      - otherwise: fall(RM_over_crew, phi_C, phi_reserve) != none
requirements:
  offset_simplified:
    all_of:
      - {title: Heel with the crew to one side, check: phi_C < phi_O_R}
      - {title: Heeled freeboard margin, check: h_F > h_F_R}
      - {title: Reserve of righting moment, when: phi_C != none, check: RM_offset > M_offset}
      - {title: Reserve at the first opening, when: dips_below_crew, check: "at(RM, phi_D) > at(crew_moment, phi_D)", unit: N*m}
examples:
  - {given: {crew_limit: 5, B_C: 2.4, narrow_side_decks: false}, expect: {M_C: 4805}}
  - {given: {crew_limit: 5, B_C: 2.4, narrow_side_decks: true}, expect: {M_C: 5760}}
  - {given: {M_C: 1200, L_H: 6, RM: {0: 0, 80: 800}}, expect: {phi_C: 60}}
  - {given: {M_C: 1000, L_H: 6, RM: {-10: 1500, 0: 1000, 30: 500}}, expect: {phi_C: 0}}
  - title: Past its peak, the curve has fallen below the crew's moment
    given: {M_C: 1200, L_H: 6, RM: {0: 0, 20: 2000, 70: 0}, phi_DA: 60}
    expect: {RM_offset: 400, M_offset: 600, offset_simplified: fail}
  - {given: {M_C: 1200, RM: {0: 0, 20: 2000, 70: 0}, phi_DA: none, phi_D: 60}, expect: {RM_offset: 400, M_offset: 600}}
  - {given: {M_C: 1200, L_H: 6, RM: {0: 0, 80: 800}, phi_DA: none, phi_D: none}, expect: {RM_offset: 800, M_offset: 600}}
  - {given: {RM: {-10: 1500, 0: 1000, 30: 500}, phi_reserve: none}, expect: {RM_offset: 1000}}
  - title: Two humps, with the first opening immersed between them
    given: &humps {L_H: 8, B_H: 2, h_F: 1, M_C: 1000, RM: {0: 0, 10: 2000, 30: 500, 50: 2000}, phi_DA: 50}
    expect: {dips_below_crew: true, offset_simplified: unknown}
  - {given: {<<: *humps, phi_D: 30}, expect: {offset_simplified: fail}}
  - {given: {<<: *humps, phi_D: 15}, expect: {offset_simplified: pass}}
  - given: &just_inside {L_H: 24, B_H: 5, phi_C: 11.499, h_F: 1.301, dips_below_crew: false, RM_offset: 1000.1, M_offset: 1000}
    expect: {offset_simplified: pass}
  - {given: {<<: *just_inside, offset_lc2.phi_C: 11.5}, expect: {offset_simplified: fail}}
  - {given: {<<: *just_inside, offset_lc1.h_F: 1.3}, expect: {offset_simplified: fail}}
  - {given: {<<: *just_inside, RM_offset: 1000}, expect: {offset_simplified: fail}}
  - {given: {B_C: 3.03, B_H: 3}, expect: {crew_area_wider_than_hull: false}}
  - {given: {B_C: 3.031, B_H: 3}, expect: {crew_area_wider_than_hull: true}}
