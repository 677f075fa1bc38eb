clause: "3.4.10"
title: Angle of vanishing stability
summary: >-
  The first heel beyond the upright at which the righting moment is zero, in each loading condition. By note 1, the curve
  has no offset load and takes every opening as watertight; whoever gives the curve sees to that. By note 2, the downflooding
  angle of a recess that is not quick-draining caps the angle, unless the curve allows in full for the buoyancy lost.
  The area under the curve is no part of the definition. It stands here because it ends at this angle.
for_each: condition
inputs:
  phi_V0:
    key: phi_V
    also_called: AVS
    meaning: Angle at which the righting lever comes back through zero
    unit: deg
    range: [0, 180]
    from: gz_curve
    derived: vanishing(GZ)
    reading: >-
      This is the angle before note 2 is applied. Of several crossings, it is the first from positive to negative, so an
      angle of loll is not taken, although it is nearer the upright. A curve that is positive to 180 deg gives 180 deg;
      one that stops while still positive gives no angle.
  A_GZ0:
    key: A_GZ
    meaning: Area under the curve of righting levers, from upright to where the lever comes back through zero
    unit: m*deg
    range: [-100, 1500]
    from: gz_curve
    derived: area(GZ, 0, phi_V0)
    reading: Where the boat lolls, the area below zero before the angle of loll is taken off.
  curve_allows_for_recesses:
    for_each: boat
    meaning: The curves allow in full for the flooding of recesses that are not quick-draining
    in: claims
    type: truth
    default: false
quantities:
  phi_V_limit:
    meaning: The limit that note 2 sets on phi_V
    unit: deg
    or_none: true
    least_of:
      - {method: no limit, then: none}
      - {method: note 2, only_if: not curve_allows_for_recesses, then: phi_DC}
  phi_V:
    meaning: Angle of vanishing stability
    unit: deg
    formula: phi_V0
    at_most: phi_V_limit
    reading: >-
      Note 2 puts phi_DC in place of the angle. That is read as a cap, so it never raises the angle. The cap holds whether
      the angle is typed or read from a curve, unless the file claims that the curves allow for the recesses.
      While phi_DC is not given the figure is an upper bound: it can fail 6.5, but cannot pass it.
  phi_V_is_settled:
    meaning: It is known whether note 2 caps phi_V
    type: truth
    first_of:
      - label: note 2
        when: has_undrained_recess or (given(fully_enclosed) and not fully_enclosed)
        then: known(phi_recess_fills)
      - otherwise: curve_allows_for_recesses or known(phi_DC)
    reading: >-
      A boat that is not fully enclosed is taken to have a recess that is not quick-draining. A boat with such a recess
      must give phi_DC as an angle, even if its curves allow for the recess. Any other boat may give phi_DC as none.
  phi_recess_fills:
    meaning: The heel at which a recess begins to fill, for a boat that has one that is not quick-draining
    unit: deg
    formula: phi_DC
    reading: Such a boat cannot give phi_DC as none. If it does, the angle counts as unknown.
  A_GZ:
    meaning: Area under the curve of righting levers, from upright to phi_V
    unit: m*deg
    first_of:
      - {when: not exists(phi_V_limit) or phi_V0 <= phi_V_limit, then: A_GZ0}
      - {label: note 2, otherwise: "area(GZ, 0, phi_V)"}
  phi_V_at_most:
    meaning: Greatest angle of vanishing stability that fits a curve which stops while falling
    unit: deg
    formula: last_angle(gz_curve) + 10 + 3 * 10 * GZ_last / GZ_last_fall
    empirical: true
    reading: >-
      A deckhouse flattens the curve, so it may go on at a third of its last slope, and 10 deg further. This only tests a
      typed angle, and never supplies one.
  A_GZ_at_most:
    meaning: Area under such a curve if its last lever held up to phi_V
    unit: m*deg
    formula: area(gz_curve, 0, last_angle(gz_curve)) + GZ_last * Max(0, phi_V0 - last_angle(gz_curve))
disagreements:
  lever_gone_at_90:
    about: phi_V0
    when: given(GZ_90) and GZ_90 <= 0 and phi_V0 > 92
    then: unknown
    text: phi_V is given as {phi_V0}, but the lever at 90 deg is already down to {GZ_90}
    remedy: Take phi_V and GZ_90 from the same curve.
    reading: Two degrees allow for a lever that is rounded to zero.
  lever_gone_at_flooding:
    about: phi_V0
    when: >-
      given(GZ_D) and GZ_D < 0 and phi_V0 > phi_DW + 2 and (phi_DH <= phi_DC or curve_allows_for_recesses)
    then: unknown
    text: phi_V is given as {phi_V0}, but the lever at {phi_DW} is already down to {GZ_D}
    remedy: Take phi_V and GZ_D from the same curve.
    reading: Where note 2 caps phi_V at the heel of GZ_D, the typed angle is not used, and nothing is corrected.
  area_exceeds_curve:
    about: A_GZ0
    when: given(A_GZ0) and A_GZ0 > GZ_at_most * phi_V0
    then: unknown
    text: a curve that vanishes at {phi_V0} and is at most {GZ_at_most} high cannot enclose {A_GZ0}
    remedy: Take A_GZ, phi_V and GZ_max from the same curve, in metres and degrees.
  vanishes_far_beyond_curve:
    about: phi_V0
    when: given(phi_V0) and stops_while_falling and phi_V0 > phi_V_at_most
    then: unknown
    text: phi_V is given as {phi_V0}, but the curve is down to {GZ_last} and falling where it stops, and fits no more than {phi_V_at_most}
    remedy: Give the curve up to the angle of vanishing stability.
  area_far_beyond_curve:
    about: A_GZ0
    when: given(A_GZ0) and stops_while_falling and A_GZ0 > 1.1 * A_GZ_at_most
    then: unknown
    text: A_GZ is given as {A_GZ0}, but the curve is falling where it stops, and encloses no more than {A_GZ_at_most}
    remedy: Give the curve up to the angle of vanishing stability.
  angle_of_unused_curve:
    about: phi_V0
    when: given(phi_V0) and curve_is_too_steep
    then: unknown
    text: phi_V belongs to a curve that is too steep for GM_T, so it is not used either
    remedy: Give GM_T, the curve and phi_V for the same condition.
  area_too_great_for_GM_T:
    about: A_GZ0
    when: >-
      condition in ('minimum_operating', 'loaded_arrival') and not given(gz_curve)
      and A_GZ0 > (GM_T + 0.3) * phi_V0
    then: unknown
    text: an area of {A_GZ0} up to {phi_V0} needs far longer levers than a GM_T of {GM_T} gives
    remedy: Check GM_T, and the unit of A_GZ. If both are right, give the curve.
    reading: A round hull has a mean lever of 0.64 GM_T. All of GM_T is allowed, and 0.3 m more for a large deckhouse.
  area_greater_than_elsewhere:
    about: A_GZ0
    when: >-
      condition in ('minimum_operating', 'loaded_arrival')
      and m * A_GZ0 > 2 * Abs(Min(m_MO * minimum_operating.A_GZ0, m_LA * loaded_arrival.A_GZ0)) + 10 * m
      and A_GZ0 > 2 * Abs(Min(minimum_operating.A_GZ0, loaded_arrival.A_GZ0)) + 10
    empirical: true
    then: unknown
    text: with an area of {A_GZ0}, the boat has over twice the righting energy of the other condition
    remedy: Check the unit of the levers, or of A_GZ, in both conditions.
    reading: >-
      A further 10 m deg is allowed, since the crew can take most of a small area. The area itself must be
      over twice the other too, since cargo or water ballast adds energy by its mass alone.
  lolls_far_over:
    about: phi_V0
    when: >-
      condition in ('minimum_operating', 'loaded_arrival') and phi_V0 > 20
      and peak(gz_curve, 0, 20) <= 0 and at(gz_curve, 20) <= at(gz_curve, 0)
    then: unknown
    text: the curve gives no righting moment up to 20 deg, so the boat does not come back upright from {phi_V0}
    remedy: Check the curve and the centre of gravity, with any movable weight on the centreline.
    reading: >-
      The definition names the zero nearest the upright. A slight loll is passed over, but not one of 20 deg. A list from
      weight to one side is no loll, since its lever grows from the upright on.
  vanishes_within_a_gap:
    about: phi_V0
    when: phi_V0 <= last_angle(gz_curve) and next_angle(gz_curve, phi_V0 - 65) >= phi_V0
    then: unknown
    text: the curve has no point in the 65 deg before {phi_V0}, so it does not show where the lever vanishes
    remedy: Give the levers up to the angle of vanishing stability.
    reading: A straight line may stand for a coarse step, but not for the whole falling side of the curve.
  closed_only_at_180:
    about: phi_V0
    when: phi_V0 == 180 and next_angle(gz_curve, 145) == 180
    then: unknown
    text: the curve has no point between 145 deg and 180 deg, so it does not show that the lever stays positive
    remedy: Give the levers up to 180 deg, or as far as the first negative one.
    reading: Every symmetric boat has no lever at 180 deg, so that point alone says nothing of the angles before it.
  capsizes_when_fully_loaded:
    about: phi_V0
    when: >-
      condition == 'loaded_arrival'
      and m * (at(gz_curve, maximum_load.phi_V0) - 0.1) > Abs(m_LDC - m) * B_H
    then: unknown
    text: where stability vanishes at the maximum load, the lever on arrival is more than the used stores can account for
    remedy: Check the curves of the loaded arrival and maximum load conditions.
    reading: >-
      The two conditions differ only by fuel, water and food, whose weight acts within the beam. A further 0.1 m allows
      for free surface and rounding.
notices:
  recess_angle_needed:
    kind: note
    title: Flooding of recesses
    when: has_undrained_recess and (not exists(minimum_operating.phi_DC) or not exists(loaded_arrival.phi_DC))
    text: The file names a recess that is not quick-draining, so phi_DC cannot be none. Give the heel at which it begins to fill.
examples:
  - title: A triangle 120 degrees wide and 0.6 m high
    given: {gz_curve: {0: 0, 60: 0.6, 150: -0.3, 180: 0}, phi_DC: none}
    expect: {phi_V: 120, A_GZ: 36, phi_V_is_settled: true}
  - given: {gz_curve: {0: 0, 60: 0.6, 150: -0.3, 180: 0}, phi_DC: 60}
    expect: {phi_V: 60, A_GZ: 18}
  - given: {gz_curve: {0: 0, 60: 0.6, 150: -0.3, 180: 0}, phi_DC: 60, curve_allows_for_recesses: true}
    expect: {phi_V: 120, A_GZ: 36}
  - {given: {gz_curve: {0: 0, 90: 0.5, 162: 0.1, 180: 0}}, expect: {phi_V: 180, A_GZ: 45, phi_V_is_settled: unknown}}
  - {given: {gz_curve: {0: 0, 60: 0.6}, phi_DC: none}, expect: {phi_V: unknown}}
  - {given: {phi_V0: 120, A_GZ0: 36, phi_DC: 60}, expect: {phi_V: 60, A_GZ: unknown}}
  - {given: {gz_curve: {0: 0.6, 60: 0.3, 120: 0, 180: -0.3}, phi_DC: 60}, expect: {A_GZ0: 36, A_GZ: 27}}
  - {given: {phi_DC: none, recesses: [{kind: watertight}]}, expect: {phi_V_is_settled: unknown}}
  - {given: {phi_DC: 70, recesses: [{kind: watertight}]}, expect: {phi_V_is_settled: true}}
  - {given: {phi_V0: 92.01, GZ_90: 0}, expect: {lever_gone_at_90: true, phi_V: unknown}}
  - {given: {phi_V0: 92, GZ_90: 0}, expect: {lever_gone_at_90: false, phi_V: 92}}
  - {given: {phi_V0: 120, GZ_90: 0.0001}, expect: {lever_gone_at_90: false}}
  - given: &early {phi_V0: 82.01, GZ_D: -0.0001, phi_DH: 80, phi_DC: none}
    expect: {lever_gone_at_flooding: true, phi_V: unknown}
  - {given: {<<: *early, phi_V0: 82}, expect: {lever_gone_at_flooding: false, phi_V: 82}}
  - {given: {<<: *early, GZ_D: 0}, expect: {lever_gone_at_flooding: false}}
  - {given: {phi_V0: 120, GZ_max: 0.5, A_GZ0: 60.01}, expect: {area_exceeds_curve: true, A_GZ: unknown}}
  - {given: {phi_V0: 120, GZ_max: 0.5, A_GZ0: 60}, expect: {area_exceeds_curve: false, A_GZ: 60}}
  - given: &short {gz_curve: {0: 0, 60: 0.6, 80: 0.2}, phi_V0: 120, A_GZ0: 37.39}
    expect: {phi_V_at_most: 120, A_GZ_at_most: 34, phi_V: 120, A_GZ: 37.39}
  - {given: {<<: *short, phi_V0: 120.01}, expect: {vanishes_far_beyond_curve: true, phi_V: unknown}}
  - {given: {<<: *short, A_GZ0: 37.41}, expect: {area_far_beyond_curve: true, A_GZ: unknown}}
  - given: &steep {gz_curve: {0: 0, 30: 0.5, 60: 0.8}, GM_T: 0.7837, phi_V0: 120}
    expect: {angle_of_unused_curve: true, phi_V: unknown}
  - {given: {<<: *steep, GM_T: 0.7838}, expect: {angle_of_unused_curve: false, phi_V: 120}}
  - {given: {GM_T: 0.2, phi_V0: 120, A_GZ0: 60.01}, expect: {area_too_great_for_GM_T: true, A_GZ: unknown}}
  - {given: {GM_T: 0.2, phi_V0: 120, A_GZ0: 60}, expect: {area_too_great_for_GM_T: false, A_GZ: 60}}
  - given: &two {minimum_operating.m: 4000, loaded_arrival.m: 5000, minimum_operating.A_GZ0: 60.01, loaded_arrival.A_GZ0: 20}
    expect: {area_greater_than_elsewhere: true, A_GZ: unknown, loaded_arrival.A_GZ: 20}
  - {given: {<<: *two, minimum_operating.A_GZ0: 60}, expect: {area_greater_than_elsewhere: false, A_GZ: 60}}
  - {given: {gz_curve: {0: 0.1, 60: 0.5, 80: 0.3}, phi_V0: 70}, expect: {A_GZ_at_most: 26}}
  - given: {GZ_D: -0.1, phi_DW: 80, phi_V0: 82.001, curve_allows_for_recesses: true}
    expect: {lever_gone_at_flooding: true}
  - at: {condition: loaded_arrival}
    given: &laden {minimum_operating.m: 4000, loaded_arrival.m: 8000, minimum_operating.A_GZ0: 20, loaded_arrival.A_GZ0: 50.01}
    expect: {area_greater_than_elsewhere: true}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, loaded_arrival.A_GZ0: 50}, expect: {area_greater_than_elsewhere: false}}
  - given: {gz_curve: {0: 0, 10: -0.1, 20: 0, 60: 0.6, 120: 0, 150: -0.1}}
    expect: {lolls_far_over: true, phi_V: unknown}
  - given: {gz_curve: {0: 0, 10: -0.1, 19.99: 0, 60: 0.6, 120: 0, 150: -0.1}}
    expect: {lolls_far_over: false, phi_V: 120}
  - {given: {gz_curve: {0: 0, 55: 0.6, 120: 0, 150: -0.1}}, expect: {vanishes_within_a_gap: true, phi_V: unknown}}
  - {given: {gz_curve: {0: 0, 55.01: 0.6, 120: 0, 150: -0.1}}, expect: {vanishes_within_a_gap: false, phi_V: 120}}
  - {given: {gz_curve: {0: 0, 90: 0.6, 145: 0.01, 180: 0}}, expect: {closed_only_at_180: true, phi_V: unknown}}
  - {given: {gz_curve: {0: 0, 90: 0.6, 145.01: 0.01, 180: 0}}, expect: {closed_only_at_180: false, phi_V: 180}}
  - at: {condition: loaded_arrival}
    given: &stores
      {B_H: 4, loaded_arrival.m: 8000, maximum_load.m: 8400, maximum_load.phi_V0: 60,
       loaded_arrival.gz_curve: {0: 0, 60: 0.3001, 120: 0, 150: -0.1}}
    expect: {capsizes_when_fully_loaded: true, phi_V: unknown}
  - at: {condition: loaded_arrival}
    given: {<<: *stores, loaded_arrival.gz_curve: {0: 0, 60: 0.29995, 120: 0, 150: -0.1}}
    expect: {capsizes_when_fully_loaded: false, phi_V: 120}
  - {given: {gz_curve: {0: -0.2, 20: -0.01, 60: 0.6, 120: 0, 150: -0.1}}, expect: {lolls_far_over: false, phi_V: 120}}
  - {given: {gz_curve: {0: 0, 10: -0.1, 20: 0, 20.005: 0.001, 20.01: 0, 30: -0.1}}, expect: {lolls_far_over: true}}
  - {given: {gz_curve: {0: 0.0001, 10: -0.1, 20: -0.1, 60: 0.6, 120: 0}, phi_V0: 120}, expect: {lolls_far_over: false}}
  - {given: {gz_curve: {0: 0, 10: -0.1, 19.99: -0.1, 20: 0, 20.01: 0.1, 60: 0.6, 120: 0}}, expect: {lolls_far_over: true}}
  - {given: {gz_curve: {0: -0.1, 19.99: -0.1, 20: -0.05, 60: 0.6, 120: 0}}, expect: {lolls_far_over: false}}
