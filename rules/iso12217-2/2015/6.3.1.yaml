clause: "6.3.1"
title: Recess size, where it applies
summary: >-
  The size of recesses is limited on three kinds of boat: one of category B that uses 6.5.2 and has phi_V under 90 deg;
  a fully enclosed monohull of category C under option 5 or 6; and a fully enclosed multihull of category A, B or C.
  Each recess must meet 6.3.2 or 6.3.3 in the loaded arrival condition. Recesses that lie wholly or partly within any
  third of the length are swamped together, leaving out those that are exempt. A recess is exempt only if the boat file
  claims one of these, and it holds:
  a) the boat's phi_V is over 90 deg;
  b) along at least 35 % of its periphery, the recess is shallower than 3 % of its greatest breadth, as within a toe rail;
  c) it is formed by a bulwark lower than 12.5 % of the recess's greatest breadth, with at least 5 % of the bulwark's area
  draining overboard within the lowest 25 % of its height;
  d) on each side of the centreline, its clear drainage area is over K times its volume to the retention level.
for_each: recesses
lists:
  recesses:
    meaning: >-
      Cockpits, wells and other open spaces that can hold water; linked ones are listed as one, but in Part 2 they are
      listed apart if over 80 % of each one's volume cannot drain into the next
inputs:
  kind: {clause: "3.1.5", meaning: "What the recess is under ISO 11812; that standard sets the tests for quick-draining and watertight", choices: [quick_draining, watertight, other]}
  volume:
    clause: "3.6.11"
    meaning: >-
      Volume to the retention level; in Part 2 of 2015, the level at which water would cover 20 % of the length of the
      coaming's top edge, at design trim and with every drain, gate and door sealed
    unit: m^3
    range: [0.001, 500]
  x_fore: {meaning: Distance of the recess's forward end from the bow, unit: m, range: [0, 150]}
  x_aft: {meaning: Distance of the recess's aft end from the bow, unit: m, range: [0, 150]}
  exemption:
    meaning: The exemption claimed
    choices: [none, vanishing_angle, shallow, bulwark, drainage]
    labels: {vanishing_angle: a), shallow: b), bulwark: c), drainage: d)}
    default: none
  shallow_depth: {meaning: Greatest depth along the shallowest 35 % of the periphery, unit: m, range: [0, 5]}
  bulwark_height: {meaning: Height of the bulwark, unit: m, range: [0, 5]}
  bulwark_drainage: {meaning: Share of the bulwark's area that drains overboard within the lowest quarter of its height, unit: "%", range: [0, 100]}
  drainage_area: {meaning: Unobstructed drainage area on each side of the centreline, unit: m^2, range: [0, 50]}
  drainage_position:
    meaning: The part of the recess's depth that holds the drainage openings
    choices: [lowest_quarter, lowest_half, full_depth]
  drainage_qualifies:
    meaning: >-
      Every drain's lower edge is at most 10 mm above the sole over at least 70 % of its width (item 1), the openings of
      an open or partly open transom reach both outboard sides of the sole (item 2), and any side decks that link two
      recesses have an open cross-section of more than the open area at the transom × the forward recess's share of the
      volume of all linked recesses
    type: truth
coefficients:
  K:
    for_each: recesses
    meaning: Drainage area needed on each side for each cubic metre of the recess
    unit: m^2/m^3
    by: drainage_position
    values: {lowest_quarter: 0.09, lowest_half: 0.16, full_depth: 0.30}
quantities:
  limits_form_stable_boat:
    for_each: boat
    meaning: The limit on recess size applies to this boat if it uses 6.5.2
    type: truth
    formula: Any(c.phi_V < 90 for c in assessed)
    reading: >-
      The clause names only the loaded arrival condition. Here and in exemption a), phi_V is taken in the worst of the
      "assessed" conditions, which is safer. These are minimum operating and loaded arrival, each also with any ballast
      of 6.1.4. This kind of boat has its recesses checked under 6.5.2, which is for category B only.
  limits_enclosed_monohull:
    for_each: boat
    meaning: The limit on recess size applies to this monohull
    type: truth
    formula: fully_enclosed and not is_multihull and category == 'C' and option in ('5', '6')
  limits_enclosed_multihull:
    for_each: boat
    meaning: The limit on recess size applies to this multihull
    type: truth
    formula: fully_enclosed and is_multihull and category in ('A', 'B', 'C')
    reading: It also applies to a narrow multihull that is assessed under clause 6, although Table 2 is silent.
  rights_from_beyond_90:
    for_each: boat
    meaning: The boat meets exemption a)
    type: truth
    formula: All(c.phi_V > 90 and c.phi_V_is_settled for c in assessed)
  exempt:
    meaning: The exemption claimed for this recess holds
    type: truth
    by: exemption
    values:
      none: false
      vanishing_angle: rights_from_beyond_90
      shallow: shallow_depth < 0.03 * b
      bulwark: bulwark_drainage >= 5 and bulwark_height < 0.125 * b and drainage_qualifies
      drainage: drainage_area > K * volume and drainage_qualifies
    reading: >-
      A bulwark is measured against the breadth of the recess, as in the clause, not against B_H as in worksheet 5.
      In b) and c), the greatest breadth is that at the retention level. The clause's last sentence, on side decks, is
      taken as a further condition of c) and d), and is not asked of other recesses.
  zone_fore:
    meaning: Distance from the bow at which the recess is taken to begin
    unit: m
    first_of: [{when: given(x_fore) and given(x_aft), then: x_fore}, {otherwise: 0}]
  zone_aft:
    meaning: Distance from the bow at which the recess is taken to end
    unit: m
    first_of: [{when: given(x_fore) and given(x_aft), then: x_aft}, {otherwise: L_H}]
  zone_end:
    meaning: Aft end of the third of the length that begins at this recess's aft end
    unit: m
    formula: zone_aft + L_H / 3
    reading: >-
      "Any third of the length" is any stretch of L_H / 3, not three fixed ones. The stretch may end aft of the boat.
      A recess whose position is not given is swamped together with every other.
requirements:
  recess_size:
    title: Recess size
    when: limits_enclosed_monohull or limits_enclosed_multihull
    all_of: [recesses_listed, recesses_small_enough]
  recesses_listed:
    title: The recess is listed
    when: >-
      Count(recesses) == 0
      and ((given(loaded_arrival.phi_DC) and exists(loaded_arrival.phi_DC))
      or (given(openings) and Any(o.kind == 'recess_edge' or (given(o.recess) and o.recess != 'none') for o in openings)))
    check: Count(recesses) > 0
    reading: An empty list of recesses proves nothing where phi_DC or an opening shows that the boat has one.
  recesses_small_enough:
    title: Recess size
    for_each: recesses
    when: not exempt
    any_of:
      - method: "6.3.2.2"
        <<: &simplified {clause: "6.3.2.1", title: Loss of metacentric height}
        only_if: loaded_arrival.GM_T >= 0
        check: GM_loss_calculated <= GM_loss_allowed
      - {method: "6.3.2.3", <<: *simplified, check: GM_loss_by_second_moments <= GM_loss_allowed}
      - {method: "6.3.2.4", <<: *simplified, only_if: not is_multihull, check: GM_loss_by_dimensions <= GM_loss_allowed}
      - method: direct calculation
        clause: "6.3.3"
        all_of:
          - {title: Filling of the swamped recess, check: swamped_filling >= filling_required}
          - {title: Righting moment when swamped, check: RM_swamped_shown >= RM_swamped_required}
    reading: >-
      6.3.1 and 6.3.2.1 accept any of these methods, and note that an estimate may be the more advantageous. So here a more
      exact method does not overrule the others. The condition on GM_T is ours: a negative one would make the loss of
      6.3.2.2 negative, and so pass any recess.
contradictions:
  recess_ends_swapped:
    for_each: recesses
    when: x_fore > x_aft or x_aft > 1.01 * L_H
    text: the recess runs from {x_fore} to {x_aft}, which is backwards or beyond the hull
    remedy: Measure both ends from the bow.
disagreements:
  recess_ends_further_aft:
    for_each: recesses
    about: zone_aft
    when: given(x_fore) and l > 1.1 * (zone_aft - x_fore)
    at_least: x_fore + l
    text: the recess is {l} long, so it reaches that far beyond its forward end, {x_fore}
    remedy: Check l, x_fore and x_aft.
  recess_begins_further_forward:
    for_each: recesses
    about: zone_fore
    when: given(x_aft) and l > 1.1 * (x_aft - zone_fore)
    at_most: x_aft - l
    text: the recess is {l} long, so it begins that far before its aft end, {x_aft}
    remedy: Check l, x_fore and x_aft.
  recess_is_deeper_than_bulwark:
    for_each: recesses
    about: bulwark_height
    when: volume > 1.5 * l * b * bulwark_height
    then: unknown
    text: a bulwark {bulwark_height} high cannot hold {volume} on a deck of {l} by {b}
    remedy: Check bulwark_height and the volume. List a cockpit within the bulwark as a recess of its own.
    reading: Half as much again allows for sheer.
examples:
  - {at: {category: C, option: "5"}, given: {fully_enclosed: true, hull_form: monohull}, expect: {limits_enclosed_monohull: true}}
  - {at: {category: D, option: "5"}, given: {fully_enclosed: true, hull_form: monohull}, expect: {recess_size: pass}}
  - {given: {phi_V: 90, phi_DC: none}, expect: {limits_form_stable_boat: false, rights_from_beyond_90: false}}
  - {given: {phi_V: 90, minimum_operating.phi_V: 89.99}, expect: {limits_form_stable_boat: true}}
  - {given: {phi_V: 90, loaded_arrival.phi_V: 89.99}, expect: {limits_form_stable_boat: true}}
  - {given: {phi_V: 90.01, phi_DC: none}, expect: {exempt: false}}
  - {given: {phi_V: 90.01, phi_DC: none, exemption: vanishing_angle}, expect: {exempt: true}}
  - {given: {exemption: shallow, b: 2, shallow_depth: 0.05999}, expect: {exempt: true}}
  - {given: {exemption: shallow, b: 2, shallow_depth: 0.06}, expect: {exempt: false}}
  - {given: {exemption: bulwark, b: 2, bulwark_height: 0.2499, bulwark_drainage: 5, drainage_qualifies: true}, expect: {exempt: true}}
  - {given: {exemption: bulwark, b: 2, bulwark_height: 0.25, bulwark_drainage: 5}, expect: {exempt: false}}
  - {given: {exemption: bulwark, bulwark_drainage: 4.999}, expect: {exempt: false}}
  - given: {exemption: drainage, drainage_position: lowest_quarter, volume: 2, drainage_area: 0.1801, drainage_qualifies: true}
    expect: {K: 0.09, exempt: true}
  - {given: {exemption: drainage, drainage_position: lowest_half, volume: 2, drainage_area: 0.32}, expect: {K: 0.16, exempt: false}}
  - {given: {drainage_position: full_depth, L_H: 9}, expect: {K: 0.3, zone_fore: 0, zone_end: 12}}
  - {given: {phi_V: 91, minimum_operating.phi_V: 90, phi_DC: none}, expect: {rights_from_beyond_90: false}}
  - {given: {phi_V: 91, loaded_arrival.phi_V: 90, phi_DC: none}, expect: {rights_from_beyond_90: false}}
  - title: Only formula 1 is met, and it does not hold for a negative GM_T
    given: &first_method
      {GM_T: 0, GM_loss_allowed: 10, GM_loss_calculated: 10, GM_loss_by_second_moments: 11, hull_form: catamaran,
       swamped_filling: 0, filling_required: 40}
    expect: {recesses_small_enough: pass}
  - {given: {<<: *first_method, GM_T: -0.0001}, expect: {recesses_small_enough: fail}}
  - {given: {recesses: [], phi_DC: 60}, expect: {recesses_listed: fail}}
  - {given: {L_H: 10, x_fore: 8, x_aft: 10.1}, expect: {recess_ends_swapped: false}}
  - {given: {L_H: 10, x_fore: 8, x_aft: 10.101}, expect: {recess_ends_swapped: true}}
  - given: &misplaced {x_fore: 5, x_aft: 7, l: 2.201}
    expect: {recess_ends_further_aft: true, recess_begins_further_forward: true, zone_fore: 4.799, zone_aft: 7.201}
  - given: {<<: *misplaced, l: 2.2}
    expect: {recess_ends_further_aft: false, recess_begins_further_forward: false, zone_fore: 5, zone_aft: 7}
  - given: &deep {l: 4, b: 2, bulwark_height: 0.2, volume: 2.401}
    expect: {recess_is_deeper_than_bulwark: true, bulwark_height: unknown}
  - {given: {<<: *deep, volume: 2.4}, expect: {recess_is_deeper_than_bulwark: false, bulwark_height: 0.2}}
