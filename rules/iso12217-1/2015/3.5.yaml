clause: "3.5"
title: Wind speed, crew limit and righting moments
summary: The wind that each category is assessed in, and the curves. One given as moments is divided by the boat's weight.
based_on:
  - rules: iso12217-1:2009
    clause: "3"
    only:
      [crew_limit, g, gz_curve, tanks, width, SMA, density, curves_allow_for_free_surface, has_wide_tank, VCG_rise, GZ, RM,
       tank_wider_than_given, wide_tank_has_no_surface]
  - rules: iso12217-2:2015
    clause: "3.6.8"
    only:
      [phi_first_point, first_slope, second_slope, GM_T_of_curve, GM_T_doubt, GM_T_hidden, GM_T_at_least, curve_shows_GM_T,
       GM_T_above_curve, curve_is_too_steep, curve_above_GM_T, GZ_last, GZ_last_fall, stops_while_falling,
       GM_T_far_above_fully_loaded, curve_far_stiffer_than_fully_loaded]
  - rules: iso12217-1:2009
    clause: "3"
    only: [wide_tank_width, VCG_rise_in_tanks]
    evidence: inferred
    source: Annex D is not held. The free surface in wide tanks counts as in the 2009 amendment and in Part 2.
coefficients:
  v_W:
    clause: "3.5.1"
    meaning: Calculation wind speed
    unit: m/s
    by: category
    values: {A: 28, B: 21, C: 17, D: 13}
    evidence: secondary
    source: Korean Register guidance GC-06-E, which follows the 2002 edition.
disagreements:
  curve_stiffer_than_on_arrival:
    about: GZ
    when: condition == 'minimum_operating' and m * (at(GZ, 20) - 0.05) > 2 * m_LA * Abs(at(loaded_arrival.GZ, 20))
    then: unknown
    text: at 20 deg, the light boat has over twice the righting moment that it has on arrival, so this curve is not used
    remedy: Check the unit of the levers in the minimum operating and loaded arrival conditions.
    reading: >-
      A further 0.05 m is allowed, since the crew can take most of a short lever. The reverse is not tested: a low load
      can make a tender boat far stiffer.
notices:
  figures_not_corrected:
    kind: note
    title: Free surface in tanks
    when: has_wide_tank and not curves_allow_for_free_surface and Any(given(r.SMA) or given(r.swamped_curve) for r in recesses)
    text: A tank is wide. GM_T and the swamped curves are used as given, so they must allow for its free surface.
examples:
  - {given: {m: 1000, gz_curve: {0: 0, 30: 0.5}}, expect: {RM: {-30: -4903, 15: 2451.5}}}
  - {at: {category: A}, expect: {v_W: 28}}
  - {at: {category: B}, expect: {v_W: 21}}
  - {at: {category: C}, expect: {v_W: 17}}
  - {at: {category: D}, expect: {v_W: 13}}
  - {given: {B_H: 4, tanks: [{width: 1.4}]}, expect: {has_wide_tank: false}}
  - at: {condition: offset_lc1}
    given: &wide {B_H: 4, m: 5000, gz_curve: {0: 0, 30: 0.5}, tanks: [{width: 1.401, SMA: 0.5, density: 1000}]}
    expect: {VCG_rise: 0.1, GZ: {30: 0.45}, minimum_operating.VCG_rise: 0}
  - {at: {condition: offset_lc1}, given: {<<: *wide, curves_allow_for_free_surface: true}, expect: {GZ: {30: 0.5}}}
  - {given: &straight {gz_curve: {0: 0, 30: 0.5, 60: 0.8}, GM_T: 1.2130}, expect: {GM_T_above_curve: true, GM_T: 1}}
  - {given: {<<: *straight, GM_T: 1.2129}, expect: {GM_T_above_curve: false}}
  - {given: {<<: *straight, GM_T: 0.7838}, expect: {curve_above_GM_T: false}}
  - {given: {<<: *straight, GM_T: 0.7837}, expect: {curve_above_GM_T: true, GZ: unknown}}
  - given: {m: 5000, gz_curve: {0: 0, 20: 0.2}, minimum_operating.gz_curve: {0: 0, 20: 0.4501}}
    expect: {curve_stiffer_than_on_arrival: true, GZ: unknown}
  - given: {m: 5000, gz_curve: {0: 0, 20: 0.2}, minimum_operating.gz_curve: {0: 0, 20: 0.4499}}
    expect: {curve_stiffer_than_on_arrival: false}
  - {given: {gz_curve: {0: 0, 60: 0.0002, 80: 0.0001}}, expect: {stops_while_falling: true}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 80: 0.6}}, expect: {stops_while_falling: false}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 80: 0}}, expect: {stops_while_falling: false}}
  - {given: {L_H: 10, tanks: [{width: 2, SMA: 7.001}]}, expect: {tank_wider_than_given: true}}
  - {given: {L_H: 10, tanks: [{width: 2, SMA: 7}]}, expect: {tank_wider_than_given: false}}
  - at: {condition: offset_lc1}
    given: {<<: *wide, tanks: [{width: 1.401, SMA: 0, density: 1000}]}
    expect: {wide_tank_has_no_surface: true}
  - at: {condition: offset_lc1}
    given: {<<: *wide, tanks: [{width: 1.401, SMA: 0.001, density: 1000}]}
    expect: {wide_tank_has_no_surface: false}
  - given: {m: 5000, gz_curve: {0: 0, 20: 0.2}, minimum_operating.gz_curve: {0: 0, 20: 0.45001}}
    expect: {curve_stiffer_than_on_arrival: true}
  - given: {m: 5000, gz_curve: {0: 0, 20: 0.2}, minimum_operating.gz_curve: {0: 0, 20: 0.45}}
    expect: {curve_stiffer_than_on_arrival: false}
  - {given: {first_slope: 1, second_slope: 0.9, phi_first_point: 30}, expect: {GM_T_doubt: 0.14}}
  - {given: {gz_curve: {0: 0, 2.999: 0.05, 3.001: 0.05, 10: 0.16}}, expect: {phi_first_point: 3.001}}
  - {given: {gz_curve: {0: 0, 15: 0.25, 30: 0.4}}, expect: {second_slope: 0.8}}
  - title: A hull that has lifted before the first point
    given: {gz_curve: {0: 0, 30: 0.5, 60: 0.2}}
    expect: {GM_T_hidden: 6.1525}
  - {given: {gz_curve: {0: 0, 30: 0.5, 60: 1}}, expect: {GM_T_hidden: 0}}
  - {given: {first_slope: 0.0001, second_slope: 0}, expect: {GM_T_hidden: 0.0008}}
  - {given: {<<: *straight, hull_form: trimaran, GM_T: 2.1162}, expect: {GM_T_hidden: 1, GM_T_above_curve: false}}
  - {given: {<<: *straight, hull_form: trimaran, B_H: 6, GM_T: -0.5}, expect: {GM_T_at_least: -6, curve_above_GM_T: false}}
  - at: {condition: loaded_arrival}
    given: &laden {B_H: 4, m: 4000, maximum_load.m: 5000, maximum_load.GM_T: 0.2, loaded_arrival.GM_T: 1.7001}
    expect: {GM_T_far_above_fully_loaded: true, GM_T: unknown}
  - {at: {condition: loaded_arrival}, given: {<<: *laden, loaded_arrival.GM_T: 1.6999}, expect: {GM_T: 1.6999}}
  - at: {condition: loaded_arrival}
    given: &steep {B_H: 4, m: 4000, maximum_load.m: 5000, maximum_load.GM_T: -0.2, GM_T_at_least: 1.4001}
    expect: {curve_far_stiffer_than_fully_loaded: true}
  - {at: {condition: loaded_arrival}, given: {<<: *steep, GM_T_at_least: 1.3999}, expect: {curve_far_stiffer_than_fully_loaded: false}}
  - at: {condition: loaded_arrival}
    given: {<<: *steep, maximum_load.GM_T: 0.2, GM_T_at_least: 1.7001}
    expect: {curve_far_stiffer_than_fully_loaded: true}
  - at: {condition: loaded_arrival}
    given: {<<: *steep, maximum_load.GM_T: 0.2, GM_T_at_least: 1.6999}
    expect: {curve_far_stiffer_than_fully_loaded: false}
  - at: {condition: loaded_arrival}
    given: {<<: *laden, maximum_load.GM_T: -0.2, loaded_arrival.GM_T: 1.4001}
    expect: {GM_T_far_above_fully_loaded: true}
  - at: {condition: loaded_arrival}
    given: {<<: *laden, maximum_load.GM_T: -0.2, loaded_arrival.GM_T: 1.3999}
    expect: {GM_T_far_above_fully_loaded: false}
