clause: B.3.2
title: Offset-load test, simplified method
summary: >-
  By calculation, the crew's heeling moment is set against the curve of righting moments in two conditions. In 2009 the
  crew weigh 85 kg each, sit as high as they may, and are centred at 75 % and at 25 % of the crew area's length from aft.
conditions:
  offset_lc1:
    meaning: "LC1 of B.3.2.2: loaded, with the crew high up and forward"
    own_inputs: [m, gz_curve]
  offset_lc2:
    meaning: "LC2 of B.3.2.2: loaded, with the crew high up and aft"
    own_inputs: [m, gz_curve]
condition_sets:
  offset: [offset_lc1, offset_lc2]
inputs:
  B_C: {clause: B.3.2.4, meaning: Greatest breadth of the crew area, unit: m, range: [0.4, 50]}
  narrow_side_decks: {clause: B.3.2.4, meaning: The crew area has side decks less than 0.4 m wide, type: truth}
  h_F:
    for_each: condition
    clause: B.3.2.5
    meaning: Least freeboard margin before downflooding, at the heel phi_C
    unit: m
    range: [-5, 15]
quantities:
  M_C:
    clause: B.3.2.4
    meaning: Heeling moment of the crew, upright
    unit: N*m
    first_of:
      - {when: narrow_side_decks, then: 480 * crew_limit * B_C}
      - otherwise: 961 * crew_limit * (B_C / 2 - 0.2)
    empirical: true
  crew_moment:
    clause: B.3.2.4
    meaning: Curve of the crew's heeling moment
    type: curve
    unit: N*m
    formula: curve(M_C * cos(phi) for phi in RM)
  RM_over_crew:
    clause: B.3.2.5
    meaning: Curve of the righting moment less the crew's heeling moment
    type: curve
    unit: N*m
    formula: curve(at(RM, phi) - at(crew_moment, phi) for phi in RM)
  phi_C:
    clause: B.3.2.5
    meaning: Heel at which the righting moment first meets the crew's heeling moment
    unit: deg
    or_none: true
    formula: rise(RM_over_crew, 0, Max(last_angle(RM), phi_O_R))
    reading: If the curves do not meet, the boat fails; but a curve that stops short of the heel allowed settles nothing.
  RM_offset:
    clause: B.3.2.5
    meaning: Righting moment that must exceed the crew's heeling moment
    unit: N*m
    formula: peak(RM, 0, Min(phi_D, last_angle(RM)))
    reading: The greatest moment up to the downflooding angle, or up to the end of the curve if that comes first.
  M_offset:
    clause: B.3.2.5
    meaning: Heeling moment of the crew that it must exceed
    unit: N*m
    formula: at(crew_moment, phi_C)
  phi_floods_loaded:
    clause: B.3.2.5
    meaning: Least heel at which the file says that water comes in, in this condition or a lighter one; none if it names no such heel
    unit: deg
    or_none: true
    least_of:
      - {method: no angle given, then: none}
      - {method: this condition, then: phi_D}
      - {method: minimum operating, then: minimum_operating.phi_D}
  h_F_most:
    clause: B.3.2.5
    meaning: Greatest freeboard margin at phi_C that the downflooding angle leaves
    unit: m
    or_none: true
    first_of:
      - {when: not exists(phi_floods_loaded) or not exists(phi_C), then: none}
      - {when: phi_floods_loaded - phi_C >= 45, then: none}
      - otherwise: B_H * tan(Max(phi_floods_loaded - phi_C, 0))
    reading: No opening lies more than the whole beam to one side, so none can come down faster than that as the boat heels.
requirements:
  offset_simplified:
    clause: "6.2.3"
    title: Offset-load test
    in_conditions: offset
    all_of:
      - {title: Heel with the crew to one side, check: phi_C <= phi_O_R}
      - {title: Heeled freeboard margin, check: h_F >= h_F_R}
      - {title: Reserve of righting moment, when: exists(phi_C), check: RM_offset > M_offset}
disagreements:
  floods_sooner_than_margin_allows:
    clause: B.3.2.5
    about: h_F
    when: condition in ('offset_lc1', 'offset_lc2') and h_F > 0 and h_F_most == 0
    at_most: 0
    text: the crew heels the boat to {phi_C} and it floods at {phi_floods_loaded}, which leaves no freeboard margin
    remedy: Mend h_F or the downflooding angle.
  margin_too_great_for_angle:
    clause: B.3.2.5
    about: h_F
    when: condition in ('offset_lc1', 'offset_lc2') and h_F > h_F_most > 0
    then: unknown
    text: >-
      the crew heels the boat to {phi_C} and it floods at {phi_floods_loaded}, which leaves a freeboard margin of
      {h_F_most} at most
    remedy: Mend h_F or the downflooding angle.
    reading: That bound lies far above any true margin, so it cannot stand in for one.
  crew_area_too_narrow:
    clause: B.3.1.7
    about: B_C
    when: B_C < B_H / 2 and Count(restricted_areas) == 0
    then: unknown
    text: the crew area is less than half as wide as the hull, {B_H}, yet no area is closed to the crew
    remedy: Measure B_C across the whole working deck, or list what is left out under restricted_areas.
notices:
  crew_area_wider_than_hull:
    clause: B.3.2.4
    kind: note
    title: Crew area
    when: B_C > 1.01 * B_H
    text: The crew area, {B_C}, is wider than the hull, {B_H}. Unless a deck overhangs, check both.
examples:
  - {given: {crew_limit: 5, B_C: 2.4, narrow_side_decks: false}, expect: {M_C: 4805}}
  - {given: {crew_limit: 5, B_C: 2.4, narrow_side_decks: true}, expect: {M_C: 5760}}
  - title: At 60 degrees half the crew's moment is left, and the boat has just that
    given: {M_C: 1200, L_H: 6, RM: {0: 0, 80: 800}, phi_D: 70}
    expect: {crew_moment: {0: 1200, 60: 600}, phi_C: 60, RM_offset: 700, M_offset: 600}
  - {given: {M_C: 1000, L_H: 6, RM: {-10: 1500, 0: 1000, 30: 500}, phi_D: none}, expect: {phi_C: 0, RM_offset: 1000}}
  - {given: {M_C: 1200, L_H: 6, RM: {0: 0, 30: 300}}, expect: {phi_C: none, offset_simplified: fail}}
  - {given: {M_C: 1200, L_H: 6, RM: {0: 0, 20: 200}}, expect: {phi_C: unknown}}
  - given: &on_the_limits {L_H: 24, B_H: 5, phi_C: 11.5, h_F: 1.3, RM_offset: 1000.1, M_offset: 1000}
    expect: {offset_simplified: pass}
  - {given: {<<: *on_the_limits, offset_lc2.phi_C: 11.501}, expect: {offset_simplified: fail}}
  - {given: {<<: *on_the_limits, offset_lc1.h_F: 1.299}, expect: {offset_simplified: fail}}
  - {given: {<<: *on_the_limits, RM_offset: 1000}, expect: {offset_simplified: fail}}
  - {given: {B_C: 3.03, B_H: 3}, expect: {crew_area_wider_than_hull: false}}
  - {given: {B_C: 3.031, B_H: 3}, expect: {crew_area_wider_than_hull: true}}
  - title: It floods before it reaches the heel that the crew gives it
    at: {condition: offset_lc1}
    given: &heeled {B_H: 4, phi_C: 5, h_F: 0.8, phi_D: 4}
    expect: {floods_sooner_than_margin_allows: true, h_F: 0}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, phi_D: 16.3}, expect: {margin_too_great_for_angle: true, h_F_most: 0.79928, h_F: unknown}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, phi_D: 16.4}, expect: {margin_too_great_for_angle: false, h_F: 0.8}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, phi_D: 50}, expect: {h_F_most: none}}
  - {given: {B_H: 4, B_C: 1.999, restricted_areas: []}, expect: {crew_area_too_narrow: true, B_C: unknown}}
  - {given: {B_H: 4, B_C: 2, restricted_areas: []}, expect: {crew_area_too_narrow: false}}
  - {given: {B_H: 4, B_C: 1, restricted_areas: [{persons: 0}]}, expect: {crew_area_too_narrow: false}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, phi_D: 49.99}, expect: {h_F_most: 3.99860}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, h_F: 0.0005}, expect: {floods_sooner_than_margin_allows: true}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, h_F: 0}, expect: {floods_sooner_than_margin_allows: false}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, h_F_most: 0.0005}, expect: {margin_too_great_for_angle: true}}
  - {at: {condition: offset_lc1}, given: {<<: *heeled, h_F_most: 0}, expect: {margin_too_great_for_angle: false}}
