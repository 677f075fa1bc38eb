clause: B.3.2
based_on: {rules: "iso12217-1:2009", clause: B.3.2}
coefficients:
  offset_person_mass:
    clause: B.3.2.2
    meaning: Mass of one person in LC1 and LC2
    value: 85
    unit: kg
    <<: &of_2009 {evidence: inferred, source: Carried over from the 2009 amendment. Worksheet 5c names the same conditions.}
  loaded_filling:
    clause: B.3.2.2
    meaning: How full the tanks are with the maximum load
    value: 95
    unit: "%"
    evidence: inferred
    source: 3.4.4 is not held. This is the filling of Part 2, where water ballast alone counts as full.
quantities:
  m_drained_for_test:
    clause: B.3.1.3
    meaning: Liquid taken out of the loaded boat for the offset-load test
    unit: kg
    first_of:
      - {when: not has_wide_tank, then: 0}
      - otherwise: >-
          (m_fuel + m_drinking_water + m_oils + m_black_water + m_grey_water + m_other_fluids)
          * (1 - Min(t.test_filling for t in tanks) / loaded_filling)
          + m_water_ballast * (1 - Min(t.test_filling for t in tanks) / 100)
    empirical: true
    reading: Every liquid of the maximum load is taken to be in one of the listed tanks.
  offset_mass_can_be_built:
    clause: B.3.2.2
    meaning: The file lists the tanks and, if one is wide, fills them all alike for the test
    type: truth
    first_of:
      - {when: not given(tanks), then: false}
      - {when: not has_wide_tank, then: true}
      - otherwise: Min(t.test_filling for t in tanks) == Max(t.test_filling for t in tanks)
    reading: The masses are not given tank by tank, so with unlike fillings the file must give m for LC1 and LC2.
  m_added_for_test:
    clause: B.3.2.2
    meaning: Mass in LC1 and LC2, less that with the maximum load
    unit: kg
    formula: crew_limit * (offset_person_mass - person_mass) - m_drained_for_test
    reading: The heavier crew counts in the mass as well as in the centre of gravity.
    <<: *of_2009
  phi_reserve:
    clause: B.3.2.5
    meaning: Downflooding angle at which the two moments are compared
    unit: deg
    or_none: true
    first_of: [{when: not exists(phi_DA), then: phi_D}, {otherwise: phi_DA}]
    reading: >-
      Worksheet 5c lists phi_DA, and compares the moments at phi_D. With freeboard left at phi_C, phi_D lies between
      those two angles. So phi_DA is the safer one, unless the curve dips below the crew's moment on the way; then both count.
  RM_offset:
    formula: remove
    first_of:
      - {when: not exists(phi_reserve), then: "peak(RM, 0, last_angle(RM))"}
      - otherwise: at(RM, phi_reserve)
    reading: The moment at the downflooding angle. A boat that has no such angle is tested as in 2009.
  M_offset:
    formula: remove
    first_of:
      - {when: not exists(phi_reserve), then: "at(crew_moment, phi_C)"}
      - otherwise: at(crew_moment, phi_reserve)
  dips_below_crew:
    clause: B.3.2.5
    meaning: Between phi_C and the downflooding angle, the righting moment falls back to the crew's and then recovers
    type: truth
    first_of:
      - {when: not exists(phi_reserve) or phi_C >= phi_reserve or RM_offset <= M_offset, then: false}
      - otherwise: exists(fall(RM_over_crew, phi_C, phi_reserve))
  phi_floods_loaded:
    least_of:
      - {method: this condition, then: phi_floods}
      - {method: minimum operating, then: minimum_operating.phi_floods}
      - {method: loaded arrival, then: loaded_arrival.phi_floods}
      - {method: maximum load, then: maximum_load.phi_floods}
requirements:
  offset_simplified:
    all_of:
      - {title: Heel with the crew to one side, check: phi_C < phi_O_R}
      - {title: Heeled freeboard margin, check: h_F > h_F_required}
      - {title: Reserve of righting moment, when: exists(phi_C), check: RM_offset > M_offset}
      - {title: Reserve at the first opening, when: dips_below_crew, check: "at(RM, phi_D) > at(crew_moment, phi_D)", unit: N*m}
disagreements:
  margin_above_lowest_opening:
    clause: B.3.2.5
    about: h_F
    when: condition in ('offset_lc1', 'offset_lc2') and h_F > h_D_lowest + trim_allowance
    then: unknown
    text: the freeboard margin with the boat heeled is more than the lowest opening has upright, {h_D_lowest}
    remedy: Measure h_F to the opening that is nearest the water.
  offset_mass_too_great:
    clause: B.3.2.2
    about: m
    when: condition in ('offset_lc1', 'offset_lc2') and m > 1.05 * maximum_load.m + crew_limit * (offset_person_mass - person_mass)
    then: unknown
    text: the boat is much heavier in the offset-load test than with its maximum load
    remedy: &masses Check both masses. They differ only by the crew at 85 kg each, and by half-filled tanks if one is wide.
  offset_mass_too_small:
    clause: B.3.2.2
    about: m
    when: >-
      condition in ('offset_lc1', 'offset_lc2')
      and (m < 0.95 * loaded_arrival.m or (m < 0.95 * maximum_load.m and not has_wide_tank))
    then: unknown
    text: the boat is too light in the offset-load test to be the loaded boat
    remedy: *masses
  crew_area_narrower_than_recess:
    clause: B.3.1.7
    about: B_C
    when: Any(r.b > 1.05 * B_C for r in recesses) and Count(restricted_areas) == 0
    at_least: Max(r.b for r in recesses if given(r.b))
    text: a recess is wider than the crew area, yet no area is closed to the crew
    remedy: The crew area takes in the whole cockpit. Mend B_C, or list the recess under restricted_areas.
  offset_curve_too_stiff:
    clause: B.3.2.3
    about: GZ
    when: >-
      condition in ('offset_lc1', 'offset_lc2')
      and at(GZ, 10) > 1.5 * Max(at(minimum_operating.GZ, 10), at(loaded_arrival.GZ, 10)) + 0.05
    then: unknown
    text: with the crew high up, the boat is said to be far stiffer than in both of the other conditions
    remedy: Check each curve, and the centre of gravity that it rests on.
  offset_curve_above_GM_T:
    clause: B.3.2.3
    about: GZ
    when: condition in ('offset_lc1', 'offset_lc2') and GM_T_at_least > 0 and GM_T < 0.5 * GM_T_at_least
    then: unknown
    text: the slope of the curve shows {GM_T_of_curve}, but GM_T is only {GM_T}, so the curve is not used
    remedy: Give GM_T and the curve for the same condition, and check the unit of the levers.
    reading: Half is allowed, since a GM_T at the top of the file may be that of another condition.
  capsizes_when_fully_loaded:
    clause: B.3.2.3
    about: RM_offset
    when: >-
      condition in ('offset_lc1', 'offset_lc2')
      and m * (at(gz_curve, maximum_load.phi_V0) - 0.1) > Abs(m_LDC - m) * B_H
    then: unknown
    text: where stability vanishes at the maximum load, the same boat with its crew high up still has a long lever
    remedy: Check the curves of LC1 and LC2, and phi_V or the curve at the maximum load.
    reading: The difference of mass acts within the beam. A further 0.1 m allows for trim and rounding.
  recess_may_be_in_crew_area:
    clause: B.3.1.7
    when: Any(r.b > 1.05 * B_C for r in recesses) and Count(restricted_areas) > 0
    text: a recess is wider than the crew area, {B_C}, which holds only if that recess is one of the restricted areas
    remedy: Unless it is, measure B_C across the whole recess.
examples:
  - title: Six persons at 10 kg more each, and no wide tank
    at: {condition: offset_lc1}
    given: &built {crew_limit: 6, B_H: 4, m_LC: 8000, m_L: 2000, tanks: [{width: 1.4}]}
    expect: {m: 10060, offset_lc2.m: 10060}
  - {at: {condition: offset_lc1}, given: {crew_limit: 6, tanks: [], maximum_load.m: 10000}, expect: {m: 10060}}
  - {at: {condition: offset_lc1}, given: {<<: *built, offset_lc1.m: 10000}, expect: {m: 10000, offset_lc2.m: 10060}}
  - title: Tanks of 1000 kg, loaded with 950 kg, are half filled. So is one for 200 kg of ballast.
    at: {condition: offset_lc1}
    given: &halved
      {<<: *built, m_fuel: 570, m_drinking_water: 285, m_oils: 19, m_black_water: 38, m_grey_water: 19, m_other_fluids: 19,
       m_water_ballast: 200, tanks: [{width: 1.401, test_filling: 50}, {width: 1, test_filling: 50}]}
    expect: {m_drained_for_test: 550, m: 9510}
  - at: {condition: offset_lc1}
    given: {<<: *halved, tanks: [{width: 1.401, test_filling: 50}, {width: 1, test_filling: 51}]}
    expect: {m: unknown}
  - {at: {category: B, option: "1"}, given: {B_H: 4}, expect: {h_F_required: 0.58}}
  - {at: {category: B, option: "1"}, given: {B_H: 4, h_F_1_B: 0.3}, expect: {h_F_required: 0.3}}
  - {at: {category: A, option: "1"}, given: {B_H: 4, h_F_1_B: 0.3}, expect: {h_F_required: 1.04}}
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
  - {at: {category: B}, given: {<<: *humps, phi_D: 15, h_F_most: none}, expect: {offset_simplified: pass}}
  - given: &just_inside {L_H: 24, B_H: 5, phi_C: 11.499, h_F: 1.301, dips_below_crew: false, RM_offset: 1000.1, M_offset: 1000}
    expect: {offset_simplified: pass}
  - {given: {<<: *just_inside, offset_lc2.phi_C: 11.5}, expect: {offset_simplified: fail}}
  - {given: {<<: *just_inside, offset_lc1.h_F: 1.3}, expect: {offset_simplified: fail}}
  - {given: {<<: *just_inside, RM_offset: 1000}, expect: {offset_simplified: fail}}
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
  - {at: {condition: offset_lc1}, given: {B_H: 4, phi_C: 5, h_F: 0.8, loaded_arrival.phi_DA: 4}, expect: {h_F: 0}}
  - {at: {condition: offset_lc1}, given: {B_H: 4, phi_C: 5, h_F: 0.8, openings: [{phi_immersion: 4}, {name: vent}]}, expect: {h_F: 0}}
  - at: {condition: offset_lc2}
    given: &low {L_H: 10, h_F: 0.601, openings: [{h_D: 0.5}, {h_D: 1}]}
    expect: {margin_above_lowest_opening: true, h_F: unknown}
  - {at: {condition: offset_lc2}, given: {<<: *low, h_F: 0.6}, expect: {margin_above_lowest_opening: false, h_F: 0.6}}
  - at: {condition: offset_lc1}
    given: &loaded {crew_limit: 6, B_H: 4, tanks: [], maximum_load.m: 10000, loaded_arrival.m: 9000, offset_lc1.m: 10561}
    expect: {offset_mass_too_great: true, m: unknown}
  - {at: {condition: offset_lc1}, given: {<<: *loaded, offset_lc1.m: 10560}, expect: {offset_mass_too_great: false, m: 10560}}
  - {at: {condition: offset_lc1}, given: {<<: *loaded, offset_lc1.m: 9500}, expect: {offset_mass_too_small: false}}
  - {at: {condition: offset_lc1}, given: {<<: *loaded, offset_lc1.m: 9499}, expect: {offset_mass_too_small: true, m: unknown}}
  - {at: {condition: offset_lc1}, given: {<<: *loaded, tanks: [{width: 2}], offset_lc1.m: 8550}, expect: {offset_mass_too_small: false}}
  - {at: {condition: offset_lc1}, given: {<<: *loaded, tanks: [{width: 2}], offset_lc1.m: 8549}, expect: {offset_mass_too_small: true}}
  - {given: &cockpit {B_C: 2, restricted_areas: [], recesses: [{b: 2.101}]}, expect: {crew_area_narrower_than_recess: true, B_C: 2.101}}
  - {given: {<<: *cockpit, recesses: [{b: 2.1}]}, expect: {crew_area_narrower_than_recess: false, B_C: 2}}
  - at: {condition: offset_lc1}
    given: {gz_curve: {0: 0, 10: 0.2}, offset_lc1.gz_curve: {0: 0, 10: 0.351}}
    expect: {offset_curve_too_stiff: true, GZ: unknown}
  - at: {condition: offset_lc1}
    given: {gz_curve: {0: 0, 10: 0.2}, offset_lc1.gz_curve: {0: 0, 10: 0.35}}
    expect: {offset_curve_too_stiff: false}
  - at: {condition: offset_lc1}
    given: {m: 2000, crew_limit: 5, offset_lc1.m: 2150.01}
    expect: {offset_mass_too_great: true}
  - at: {condition: offset_lc1}
    given: {gz_curve: {0: 0, 20: 0.2}, minimum_operating.gz_curve: {0: 0, 20: 0.4}, offset_lc1.gz_curve: {0: 0, 20: 0.70002}}
    expect: {offset_curve_too_stiff: true}
  - at: {condition: offset_lc1}
    given: {gz_curve: {0: 0, 20: 0.2}, minimum_operating.gz_curve: {0: 0, 20: 0.4}, offset_lc1.gz_curve: {0: 0, 20: 0.7}}
    expect: {offset_curve_too_stiff: false}
  - at: {condition: offset_lc1}
    given: {gz_curve: {0: 0, 20: 0.2}, loaded_arrival.gz_curve: {0: 0, 20: 0.4}, offset_lc1.gz_curve: {0: 0, 20: 0.70002}}
    expect: {offset_curve_too_stiff: true}
  - at: {condition: offset_lc1}
    given: {gz_curve: {0: 0, 20: 0.2}, loaded_arrival.gz_curve: {0: 0, 20: 0.4}, offset_lc1.gz_curve: {0: 0, 20: 0.7}}
    expect: {offset_curve_too_stiff: false}
  - {at: {condition: offset_lc1}, given: {B_H: 4, phi_C: 5, phi_D: 49.99}, expect: {h_F_most: 3.99860}}
  - at: {condition: offset_lc1}
    given: {B_H: 4, phi_C: 5, phi_D: 4, h_F: 0.0005}
    expect: {floods_sooner_than_margin_allows: true}
  - at: {condition: offset_lc1}
    given: {B_H: 4, phi_C: 5, phi_D: 4, h_F: 0}
    expect: {floods_sooner_than_margin_allows: false}
  - {at: {condition: offset_lc1}, given: {h_F: 0.8, h_F_most: 0.0005}, expect: {margin_too_great_for_angle: true}}
  - at: {condition: offset_lc1}
    given: &slope {GM_T_at_least: 1, offset_lc1.GM_T: 0.4999}
    expect: {offset_curve_above_GM_T: true}
  - {at: {condition: offset_lc1}, given: {<<: *slope, offset_lc1.GM_T: 0.5}, expect: {offset_curve_above_GM_T: false}}
  - at: {condition: offset_lc1}
    given: &over {B_H: 4, m: 8000, offset_lc1.m: 8000, maximum_load.phi_V0: 30, offset_lc1.gz_curve: {0: 0, 30: 0.10005}, phi_DA: 30}
    expect: {capsizes_when_fully_loaded: true, RM_offset: unknown}
  - {at: {condition: offset_lc1}, given: {<<: *over, offset_lc1.gz_curve: {0: 0, 30: 0.09995}}, expect: {capsizes_when_fully_loaded: false}}
  - {given: {<<: *cockpit, restricted_areas: [{persons: 0}]}, expect: {recess_may_be_in_crew_area: true, B_C: 2}}
  - {given: {<<: *cockpit, restricted_areas: [{persons: 0}], recesses: [{b: 2.1}]}, expect: {recess_may_be_in_crew_area: false}}
