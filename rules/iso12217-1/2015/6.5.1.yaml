clause: "6.5.1"
title: Recess size, where it applies
summary: Which boats and recesses are limited, and which recesses count as swamped together.
for_each: recesses
based_on:
  - rules: iso12217-2:2015
    clause: "6.3.1"
    only:
      [recesses, kind, volume, x_fore, x_aft, exemption, shallow_depth, bulwark_height, bulwark_drainage, drainage_area,
       drainage_position, drainage_qualifies, K, exempt, zone_fore, zone_aft, recess_ends_swapped,
       recess_ends_further_aft, recess_begins_further_forward, recess_is_deeper_than_bulwark]
  - rules: iso12217-2:2015
    clause: "3.4.10"
    only: [phi_V0, curve_allows_for_recesses, phi_V_at_most, vanishes_far_beyond_curve, angle_of_unused_curve]
  - {rules: "iso12217-2:2015", clause: "3.3", only: [phi_DC]}
inputs:
  phi_DC: {from: remove, derive_if: remove, derived: remove}
  drainage_qualifies: {meaning: The drains meet the other conditions of item c) or d)}
coefficients:
  K: {evidence: inferred, source: "Worksheet 8 names the three positions but gives no figures. These are those of Part 2, 6.3.1."}
  zone_share:
    meaning: Share of the length within which recesses are swamped together, as one over this number
    value: 3
    evidence: inferred
    source: "Worksheet 8 has zones but does not define them. These are those of Part 2, 6.3.1."
quantities:
  recesses_dry_at_90:
    for_each: boat
    meaning: No recess that is not quick-draining has begun to fill at 90 deg
    type: truth
    first_of:
      - {when: not exists(loaded_arrival.phi_DC), then: "All(r.kind == 'quick_draining' for r in recesses)"}
      - otherwise: loaded_arrival.phi_DC > 90
  rights_from_beyond_90:
    for_each: boat
    meaning: The boat meets exemption a)
    type: truth
    formula: loaded_arrival.phi_V0 > 90 and (curve_allows_for_recesses or recesses_dry_at_90)
    reading: As in Part 2, the curve counts only until a recess begins to fill, unless the file claims that it allows for that.
  exempt:
    reading: >-
      Worksheet 8 measures a bulwark against B_H. So does Part 2's worksheet, where the clause has the breadth of the
      recess. That is taken here too, as the safer reading.
  zone_end:
    meaning: Aft end of the zone that begins at this recess's aft end
    unit: m
    first_of: [{when: given(x_fore) and given(x_aft), then: zone_aft + L_H / zone_share}, {otherwise: L_H}]
    reading: A recess whose position is not given is swamped together with every other.
requirements:
  recesses_listed:
    title: The recess is listed
    when: Count(recesses) == 0
    check: >-
      not Any(o.kind == 'recess_edge' or (given(o.recess) and o.recess != 'none') for o in openings)
      and not (given(loaded_arrival.phi_DC) and exists(loaded_arrival.phi_DC))
    reading: An empty list of recesses fails where phi_DC or an opening shows that the boat has one.
  recess_size:
    clause: "6.5"
    title: Recess size
    when: category != 'D'
    all_of:
      - recesses_listed
      - for_each: recesses
        when: not exempt
        any_of:
          - method: "6.5.2.2"
            <<: &simplified {clause: "6.5.2.1", title: Loss of metacentric height}
            only_if: loaded_arrival.GM_T > 0
            check: GM_loss_calculated <= GM_loss_allowed
          - {method: "6.5.2.3", <<: *simplified, check: GM_loss_by_second_moments <= GM_loss_allowed}
          - {method: "6.5.2.4", <<: *simplified, only_if: not is_multihull, check: GM_loss_by_dimensions <= GM_loss_allowed}
          - method: direct calculation
            clause: "6.5.3"
            all_of:
              - {title: Filling of the swamped recess, check: swamped_filling >= filling_required}
              - title: Margin of righting moment when swamped
                any_of:
                  - check: swamped_margin >= swamped_margin_R
                  - {method: other wind formula, check: swamped_margin_other >= swamped_margin_R}
                  - method: part of the range
                    only_if: swamped_curve_stops_short and swamped_margin_shown >= swamped_margin_R
                    check: swamped_margin_shown >= swamped_margin_R
    reading: As in Part 2, the estimate from dimensions is for monohulls only.
examples:
  - {given: {phi_V0: 90.01, phi_DC: 90.01}, expect: {rights_from_beyond_90: true}}
  - {given: {phi_V0: 90, phi_DC: 100}, expect: {rights_from_beyond_90: false}}
  - {given: {phi_V0: 120, phi_DC: none, kind: watertight}, expect: {rights_from_beyond_90: false}}
  - {given: {L_H: 10, x_fore: 7, x_aft: 10.1}, expect: {recess_ends_swapped: false}}
  - {given: {L_H: 10, x_fore: 7, x_aft: 10.101}, expect: {recess_ends_swapped: true}}
  - {given: {phi_V0: 120, phi_DC: 90, exemption: vanishing_angle}, expect: {exempt: false}}
  - {given: {gz_curve: {0: 0, 50: 1, 100: 0}, curve_allows_for_recesses: true, exemption: vanishing_angle}, expect: {exempt: true}}
  - {given: {exemption: shallow, b: 2, shallow_depth: 0.05999}, expect: {exempt: true}}
  - {given: {exemption: shallow, b: 2, shallow_depth: 0.06}, expect: {exempt: false}}
  - {given: {exemption: bulwark, b: 2, bulwark_height: 0.2499, bulwark_drainage: 5, drainage_qualifies: true}, expect: {exempt: true}}
  - {given: {exemption: bulwark, b: 2, bulwark_height: 0.25, bulwark_drainage: 5}, expect: {exempt: false}}
  - {given: {exemption: bulwark, bulwark_drainage: 4.999}, expect: {exempt: false}}
  - given: {exemption: drainage, drainage_position: lowest_quarter, volume: 2, drainage_area: 0.1801, drainage_qualifies: true}
    expect: {K: 0.09, exempt: true}
  - {given: {exemption: drainage, drainage_position: lowest_half, volume: 2, drainage_area: 0.32}, expect: {K: 0.16, exempt: false}}
  - {given: {drainage_position: full_depth, L_H: 9}, expect: {K: 0.3, zone_fore: 0, zone_end: 9}}
  - {given: {L_H: 9, x_fore: 1, x_aft: 2}, expect: {zone_end: 5}}
  - {at: {category: D}, expect: {recess_size: pass}}
  - given: &large {GM_T: 0.0001, hull_form: catamaran, GM_loss_allowed: 20, GM_loss_calculated: 20, GM_loss_by_second_moments: 21,
                   GM_loss_by_dimensions: 1, swamped_filling: 0, filling_required: 30}
    expect: {recess_size: pass}
  - {given: {<<: *large, GM_T: 0}, expect: {recess_size: fail}}
  - {given: {recesses: [], openings: [{recess: quick_draining}]}, expect: {recess_size: fail}}
  - {given: {recesses: [], openings: [{recess: none}]}, expect: {recess_size: pass}}
  - {given: {recesses: [], openings: [{recess: none}], phi_DC: 40}, expect: {recess_size: fail}}
  - given: &misplaced {x_fore: 5, x_aft: 7, l: 2.201}
    expect: {recess_ends_further_aft: true, recess_begins_further_forward: true}
  - {given: {<<: *misplaced, l: 2.2}, expect: {recess_ends_further_aft: false, recess_begins_further_forward: false}}
  - given: &short {gz_curve: {0: 0, 60: 0.6, 80: 0.2}, phi_V0: 120.01}
    expect: {phi_V_at_most: 120, vanishes_far_beyond_curve: true, phi_V0: unknown}
  - {given: {<<: *short, phi_V0: 120}, expect: {phi_V0: 120}}
  - {given: {phi_V0: 120, curve_is_too_steep: true}, expect: {angle_of_unused_curve: true, phi_V0: unknown}}
  - given: &deep {l: 4, b: 2, bulwark_height: 0.2, volume: 2.401}
    expect: {recess_is_deeper_than_bulwark: true, bulwark_height: unknown}
  - {given: {<<: *deep, volume: 2.4}, expect: {recess_is_deeper_than_bulwark: false, bulwark_height: 0.2}}
