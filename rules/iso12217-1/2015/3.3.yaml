clause: "3.3"
title: Dimensions and areas
summary: The principal figures of the boat.
based_on:
  - {rules: "iso12217-1:2009", clause: "3", only: [L_H, B_H]}
  - rules: iso12217-2:2015
    clause: "3.4"
    only:
      [L_WL, B_WL, F_M, A_S, A_S_std, h_CE, B_CB, GM_T, waterline_longer_than_hull, waterline_wider_than_hull,
       freeboard_grows_with_load, freeboard_too_high_for_beam, monohull_too_wide]
  - {rules: "iso12217-2:2015", clause: G.1, only: [windage, kind, area, height]}
inputs:
  area: {from: remove, derived: remove}
  L_WL: {clause: "3.3.2"}
  F_M: {clause: "3.3.5"}
  A_LV: {clause: "3.3.7", for_each: condition, meaning: Windage area of the profile above the water, unit: m^2, range: [0.1, 2000]}
  A_S: {clause: "3.3.8", meaning: Nominal sail area; 0 for a boat without sails}
  GM_T: {clause: "6.5.2.2"}
quantities:
  A_LV_taken:
    clause: "3.3.7"
    meaning: Windage area, no less than the boat's other figures allow
    unit: m^2
    formula: A_LV
  A_LV_listed:
    clause: "3.3.7"
    meaning: Profile area of the hull and superstructure that the file lists under windage
    unit: m^2
    greatest_of:
      - {method: nothing listed, then: 0}
      - method: largest item
        only_if: Any(w.kind == 'hull' and given(w.area) for w in windage)
        then: Max(w.area for w in windage if w.kind == 'hull' and given(w.area))
      - {method: all items, only_if: not is_multihull, then: Sum(w.area for w in windage if w.kind == 'hull' and given(w.area))}
    reading: One hull of a multihull hides another from the side, so only its largest item counts.
disagreements:
  has_sails_after_all:
    clause: "3.3.8"
    about: A_S
    when: A_S < 0.55 * A_S_std
    then: unknown
    text: A_S is {A_S}, but the file gives a standard sail area of {A_S_std}
    remedy: Mend A_S, or leave out A_S_std. With more sail, the boat may belong to ISO 12217-2.
    reading: The standard sail area adds only overlaps and roach to A_S. The allowance is that of Part 2.
  has_a_centre_of_sail:
    clause: "3.3.8"
    about: A_S
    when: A_S == 0 and (minimum_operating.h_CE > 0 or loaded_arrival.h_CE > 0)
    then: unknown
    text: A_S is 0, but the file gives h_CE, the height of the centre of the sails
    remedy: Give A_S, or leave out h_CE.
  windage_less_than_hull_alone:
    clause: "3.3.7"
    about: A_LV_taken
    when: A_LV < 0.8 * L_H * maximum_load.F_M
    at_least: L_H * maximum_load.F_M
    text: the windage area, {A_LV}, is much less than the side of the hull alone
    remedy: Count the hull's side in A_LV, with all that stands on it.
  windage_differs_between_conditions:
    clause: "3.3.7"
    about: A_LV_taken
    when: 1.3 * A_LV < Max(minimum_operating.A_LV, loaded_arrival.A_LV)
    at_least: Max(minimum_operating.A_LV, loaded_arrival.A_LV)
    text: the windage area, {A_LV}, is much less than in the other condition
    remedy: Count the same hull, superstructure and canopies in both.
    reading: Draught and gear on deck may change the area between the conditions, so 30 % is allowed.
  sail_plan_is_larger:
    clause: "3.3.8"
    about: A_S
    when: Any(p.is_standard and A_S < 0.55 * p.listed_area for p in sail_plans)
    then: unknown
    text: A_S is {A_S}, but the standard plan under sail_plans lists far more sail
    remedy: Mend A_S or the plan. With more sail, the boat may belong to ISO 12217-2.
    reading: Only the standard plan is compared, since another may hold a spinnaker.
  lists_sails_after_all:
    clause: "3.3.8"
    about: A_S
    when: A_S == 0 and (Any(p.listed_area > 0 for p in sail_plans) or Any(w.kind == 'stowed_sail' for w in windage))
    then: unknown
    text: A_S is 0, but the file lists a sail under sail_plans or windage
    remedy: Give A_S, or leave out that sail.
  windage_less_than_listed:
    clause: "3.3.7"
    about: A_LV_taken
    when: condition in ('minimum_operating', 'loaded_arrival') and A_LV < 0.85 * A_LV_listed
    at_least: A_LV_listed
    text: the windage area, {A_LV}, is much less than the hull and superstructure under windage, {A_LV_listed}, which is used
    remedy: Count in A_LV all that is listed under windage.
    reading: The list is for the lightest condition, so 15 % is allowed for a deeper draught.
notices:
  windage_below_hull_side:
    clause: "3.3.7"
    kind: note
    title: Windage area
    when: minimum_operating.A_LV < minimum_operating.L_WL * maximum_load.F_M
    text: A_LV is less than the length of waterline times the freeboard. It must count the hull's side too.
examples:
  - {given: {A_LV: 7.99, L_WL: 8, F_M: 1}, expect: {windage_below_hull_side: true}}
  - given: {L_H: 10, L_WL: 10.1, B_H: 3, B_WL: 3.031}
    expect: {waterline_longer_than_hull: false, waterline_wider_than_hull: true}
  - given: {L_H: 10, L_WL: 10.101, B_H: 3, B_WL: 3.03}
    expect: {waterline_longer_than_hull: true, waterline_wider_than_hull: false}
  - {given: {L_H: 10, F_M: 1, A_LV: 7.99}, expect: {windage_less_than_hull_alone: true, A_LV_taken: 10}}
  - {given: {L_H: 10, F_M: 1, A_LV: 8}, expect: {windage_less_than_hull_alone: false, A_LV_taken: 8}}
  - given: {minimum_operating.A_LV: 10, loaded_arrival.A_LV: 13.01}
    expect: {minimum_operating.windage_differs_between_conditions: true, A_LV_taken: 13.01}
  - given: {minimum_operating.A_LV: 10, loaded_arrival.A_LV: 13}
    expect: {windage_differs_between_conditions: false, minimum_operating.A_LV_taken: 10}
  - {given: {A_S: 0, A_S_std: 0.0001}, expect: {has_sails_after_all: true, A_S: unknown}}
  - {given: {A_S: 0, A_S_std: 0}, expect: {has_sails_after_all: false}}
  - {at: {condition: maximum_load}, given: {F_M: 1, maximum_load.F_M: 1.0201}, expect: {freeboard_grows_with_load: true}}
  - {at: {condition: maximum_load}, given: {F_M: 1, maximum_load.F_M: 1.02}, expect: {freeboard_grows_with_load: false}}
  - {given: {hull_form: monohull, L_H: 10, B_H: 7.501}, expect: {monohull_too_wide: true, B_H: unknown}}
  - {given: {hull_form: monohull, L_H: 10, B_H: 7.5}, expect: {monohull_too_wide: false}}
  - {given: {B_H: 2, F_M: 1.601}, expect: {freeboard_too_high_for_beam: true, F_M: unknown}}
  - {given: {B_H: 2, F_M: 1.6}, expect: {freeboard_too_high_for_beam: false}}
  - {given: {L_H: 10, F_M: 1, A_LV: 7.999}, expect: {windage_less_than_hull_alone: true}}
  - at: {condition: maximum_load}
    given: {F_M: 1, maximum_load.F_M: 1.02001, loaded_arrival.F_M: 1.1}
    expect: {freeboard_grows_with_load: true}
  - at: {condition: maximum_load}
    given: {F_M: 1, maximum_load.F_M: 1.02, loaded_arrival.F_M: 1.1}
    expect: {freeboard_grows_with_load: false}
  - at: {condition: maximum_load}
    given: {F_M: 1, maximum_load.F_M: 1.02001, minimum_operating.F_M: 1.1}
    expect: {freeboard_grows_with_load: true}
  - at: {condition: maximum_load}
    given: {F_M: 1, maximum_load.F_M: 1.02, minimum_operating.F_M: 1.1}
    expect: {freeboard_grows_with_load: false}
  - {given: {A_S: 21.99, A_S_std: 40}, expect: {has_sails_after_all: true, A_S: unknown}}
  - {given: {A_S: 22.01, A_S_std: 40}, expect: {has_sails_after_all: false, A_S: 22.01}}
  - {given: {A_S: 0, minimum_operating.h_CE: 0.0001}, expect: {has_a_centre_of_sail: true, A_S: unknown}}
  - {given: {A_S: 0, loaded_arrival.h_CE: 0.0001}, expect: {has_a_centre_of_sail: true}}
  - {given: {A_S: 0, h_CE: 0}, expect: {has_a_centre_of_sail: false}}
  - {given: {A_S: 0.0001, h_CE: 5}, expect: {has_a_centre_of_sail: false}}
  - given: &plan {A_S: 21.99, sail_plans: [{standard: true, sails: [{area: 25}, {area: 15}]}]}
    expect: {sail_plan_is_larger: true, A_S: unknown}
  - {given: {<<: *plan, A_S: 22.01}, expect: {sail_plan_is_larger: false, A_S: 22.01}}
  - {given: {A_S: 10, sail_plans: [{sails: [{area: 40}]}]}, expect: {A_S: 10}}
  - {given: {A_S: 0, sail_plans: [{sails: [{area: 1}]}]}, expect: {lists_sails_after_all: true, A_S: unknown}}
  - {given: {A_S: 0, windage: [{kind: stowed_sail}]}, expect: {lists_sails_after_all: true}}
  - {given: {A_S: 0, sail_plans: [], windage: [{kind: mast}]}, expect: {lists_sails_after_all: false}}
  - given: &listed {hull_form: monohull, A_LV: 16.99, windage: [{kind: hull, area: 12}, {kind: hull, area: 8}, {kind: mast, area: 1}]}
    expect: {windage_less_than_listed: true, A_LV_taken: 20}
  - {given: {<<: *listed, A_LV: 17}, expect: {windage_less_than_listed: false, A_LV_taken: 17}}
  - {given: {<<: *listed, hull_form: catamaran}, expect: {A_LV_listed: 12, A_LV_taken: 16.99}}
  - {given: {windage: []}, expect: {A_LV_listed: 0.0000}}
  - {given: {A_S: 0, windage: [], sail_plans: [{listed_area: 0.0005}]}, expect: {lists_sails_after_all: true}}
  - {given: {A_S: 0, windage: [], sail_plans: [{listed_area: 0}]}, expect: {lists_sails_after_all: false}}
