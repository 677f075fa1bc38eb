clause: B.3.2
based_on: {rules: "iso12217-1:2009", clause: B.3.2}
quantities:
  RM_offset:
    formula: at(RM, phi_DA)
    reading: >-
      Worksheet 5c compares the moments at the downflooding angle, and lists phi_DA as that angle. It is also the safer
      one: with freeboard left at phi_C, the first opening immerses between the two.
  M_offset: {formula: "at(crew_moment, phi_DA)"}
requirements:
  offset_simplified:
    all_of:
      - {title: Heel with the crew to one side, check: phi_C < phi_O_R}
      - {title: Heeled freeboard margin, check: h_F > h_F_R}
      - {title: Reserve of righting moment, when: phi_DA != none, check: RM_offset > M_offset}
examples:
  - {given: {crew_limit: 5, B_C: 2.4, narrow_side_decks: false}, expect: {M_C: 4805}}
  - {given: {crew_limit: 5, B_C: 2.4, narrow_side_decks: true}, expect: {M_C: 5760}}
  - {given: {M_C: 1200, L_H: 6, RM: {0: 0, 80: 800}}, expect: {phi_C: 60}}
  - {given: {M_C: 1000, L_H: 6, RM: {-10: 1500, 0: 1000, 30: 500}}, expect: {phi_C: 0}}
  - title: Past its peak, the curve has fallen below the crew's moment
    given: {M_C: 1200, RM: {0: 0, 20: 2000, 70: 0}, phi_DA: 60}
    expect: {RM_offset: 400, M_offset: 600, offset_simplified: fail}
  - given: &just_inside {L_H: 24, B_H: 5, phi_C: 11.499, h_F: 1.301, phi_DA: 40, RM_offset: 1000.1, M_offset: 1000}
    expect: {offset_simplified: pass}
  - {given: {<<: *just_inside, offset_lc2.phi_C: 11.5}, expect: {offset_simplified: fail}}
  - {given: {<<: *just_inside, offset_lc1.h_F: 1.3}, expect: {offset_simplified: fail}}
  - {given: {<<: *just_inside, RM_offset: 1000}, expect: {offset_simplified: fail}}
  - {given: {B_C: 3.03, B_H: 3}, expect: {crew_area_wider_than_hull: false}}
  - {given: {B_C: 3.031, B_H: 3}, expect: {crew_area_wider_than_hull: true}}
