clause: "6.2.2"
title: Downflooding height
summary: Each opening must be high enough above the loaded waterline, by Figure 2 or by Annex A.
for_each: openings
inputs:
  small_and_aft:
    clause: "6.2.2.2"
    meaning: Claims the lower height of item b) for a small opening in the aft quarter
    type: truth
    default: false
  on_centreline:
    clause: "6.2.2.2"
    meaning: Claims the half height of item c) for a centreboard case on the boat's centreline
    type: truth
    default: false
quantities:
  h_D_figure_2:
    for_each: boat
    clause: "6.2.2.2"
    meaning: Downflooding height required by Figure 2
    unit: m
    formula: L_H / 17
    at_least: downflooding_height_floor
    at_most: downflooding_height_cap
    reading: Figure 2 is a graph. Table I.1 gives it in figures, as L_H / 17 within the limits of Table A.1.
  small_openings_fit:
    for_each: boat
    clause: "6.2.2.2"
    meaning: The small openings are within their combined area
    type: truth
    formula: Sum(o.clear_area for o in openings if o.small_and_aft) <= 50 * L_H**2
    empirical: true
  height_share:
    clause: "6.2.2.2"
    meaning: Share of the required height that this opening needs, by item c) or 6.2.1.6 d)
    first_of:
      - {label: c), when: kind == 'centreboard_case' and on_centreline, then: 0.5}
      - {label: 6.2.1.6 d) 3), when: "exclusion in ('topside_appliance', 'escape_hatch')", then: 0.5}
      - otherwise: 1
    reading: Reductions are not multiplied together. The centreline is the boat's, not that of a sidehull.
  h_D_R:
    clause: "6.2.2.2"
    meaning: Required downflooding height, by Figure 2
    unit: m
    first_of:
      - label: b)
        when: small_and_aft and x_D_bow >= L_H * 3 / 4 and small_openings_fit
        then: Min(0.75, height_share) * h_D_figure_2
      - {label: a) 2), otherwise: height_share * h_D_figure_2}
  h_D_R_annex_A:
    clause: "6.2.2.2"
    meaning: Required downflooding height, by Annex A
    unit: m
    formula: height_share * h_D_annex_A
requirements:
  downflooding_height:
    clause: "6.2.2.2"
    title: Downflooding height
    any_of:
      - {method: Figure 2, for_each: openings, when: not needs_no_height, check: h_D >= h_D_R}
      - {method: Annex A, for_each: openings, when: not needs_no_height, check: h_D >= h_D_R_annex_A}
    reading: >-
      A height equal to the requirement passes. One method serves all of a boat's openings, and the 75 % for small
      openings goes with Figure 2 only. The clause offers either method, so neither overrules the other.
  openings_listed:
    clause: "6.2.2.1"
    title: An opening without an exclusion is listed
    when: >-
      All(o.exclusion != 'none' for o in openings)
      and (not fully_enclosed or (given(minimum_operating.phi_D) and exists(minimum_operating.phi_D)))
    check: Any(o.exclusion == 'none' for o in openings)
    reading: >-
      A boat that is not fully enclosed, or that has a downflooding angle, has an opening that is not excluded, if only
      its gunwale or coaming. A list without one proves nothing.
disagreements:
  case_is_off_centreline:
    for_each: openings
    clause: "6.2.2.2"
    about: on_centreline
    when: on_centreline and y_D_centre > 0.1 * B_H
    then: false
    text: a case that is {y_D_centre} from the centreline is not on it, so it needs the full height
    remedy: Take out on_centreline, or mend y_D_centre.
  small_opening_is_large:
    for_each: openings
    clause: "6.2.2.2"
    about: small_and_aft
    when: >-
      small_and_aft and a > 1.01 * 50 * L_H**2
      and not Any(not o.small_and_aft and o.h_D < h_D + 0.2 for o in openings)
    empirical: true
    then: false
    text: the opening is claimed as small, but the openings up to its top have {a}, and no large one is listed so low
    remedy: Mend a or clear_area, or list the other openings at that height.
    reading: An opening of that small area is taken to be at most 0.2 m high.
examples:
  - {given: {L_H: 11.9, h_D: 0.7}, expect: {h_D_R: 0.7, downflooding_height: pass}}
  - {given: {L_H: 11.9, h_D: 0.699, h_D_annex_A: 0.7}, expect: {downflooding_height: fail}}
  - {given: {L_H: 11.9, h_D: 0.699}, expect: {downflooding_height: unknown}}
  - {given: {L_H: 11.9, kind: centreboard_case, on_centreline: true, h_D_annex_A: 0.6}, expect: {h_D_R: 0.35, h_D_R_annex_A: 0.3}}
  - {given: {L_H: 17, small_and_aft: true, x_D_bow: 12.75, clear_area: 14450}, expect: {h_D_R: 0.75}}
  - {given: {L_H: 17, small_and_aft: true, x_D_bow: 12.74, clear_area: 14450}, expect: {h_D_R: 1}}
  - {given: {L_H: 17, small_and_aft: true, x_D_bow: 16, clear_area: 14451}, expect: {h_D_R: 1}}
  - {given: {L_H: 17, kind: centreboard_case}, expect: {h_D_R: 1}}
  - {given: {L_H: 17, exclusion: topside_appliance}, expect: {h_D_R: 0.5}}
  - {given: {openings: [], fully_enclosed: false}, expect: {openings_listed: fail}}
  - given: &case {L_H: 17, B_H: 4, kind: centreboard_case, on_centreline: true, y_D_centre: 0.4001}
    expect: {case_is_off_centreline: true, h_D_R: 1}
  - {given: {<<: *case, y_D_centre: 0.4}, expect: {case_is_off_centreline: false, h_D_R: 0.5}}
  - given: {L_H: 10, openings: [{small_and_aft: true, a: 5051, h_D: 0.5}, {h_D: 0.7}]}
    expect: {small_opening_is_large: true, openings.small_and_aft: false}
  - {given: {L_H: 10, openings: [{small_and_aft: true, a: 5049, h_D: 0.5}]}, expect: {small_opening_is_large: false}}
  - given: {L_H: 10, openings: [{small_and_aft: true, a: 5051, h_D: 0.5}, {h_D: 0.6999}]}
    expect: {small_opening_is_large: false}
