clause: "6.1.2"
title: Downflooding height
summary: Each opening must be high enough above the loaded waterline, by Figures 3 and 4 or by Annex A.
for_each: openings
based_on: {rules: "iso12217-2:2015", clause: "6.2.2", only: [small_and_aft, small_openings_fit, small_opening_is_large]}
inputs:
  h_D_1_A:
    <<: &figure
      for_each: boat
      clause: "6.1.2.2"
      in: from_standard
      unit: m
      range: [0.05, 3]
      evidence: unknown
      source: Figures 3 and 4 are not held. The boat file gives the height, from the user's copy.
    meaning: Basic downflooding height for option 1, category A; read it from Figure 3
  h_D_1_B: {<<: *figure, meaning: "Basic downflooding height for option 1, category B; read it from Figure 3"}
  h_D_2_C: {<<: *figure, meaning: "Basic downflooding height for option 2, category C; read it from Figure 3"}
  h_D_2_D: {<<: *figure, meaning: "Basic downflooding height for option 2, category D; read it from Figure 4"}
  h_D_3_B: {<<: *figure, meaning: "Basic downflooding height for option 3, category B; read it from Figure 3"}
  h_D_4_C: {<<: *figure, meaning: "Basic downflooding height for option 4, category C; read it from Figure 3"}
  h_D_4_D: {<<: *figure, meaning: "Basic downflooding height for option 4, category D; read it from Figure 4"}
  h_D_5_C: {<<: *figure, meaning: "Basic downflooding height for option 5, category C; read it from Figure 3"}
  h_D_5_D: {<<: *figure, meaning: "Basic downflooding height for option 5, category D; read it from Figure 4"}
  h_D_6_C: {<<: *figure, meaning: "Basic downflooding height for option 6, category C; read it from Figure 3"}
  h_D_6_D: {<<: *figure, meaning: "Basic downflooding height for option 6, category D; read it from Figure 4"}
  at_bow:
    clause: "6.1.2.2"
    meaning: The opening lies in the part of the bow that needs more height; see item b) for its extent
    type: truth
  at_outboard:
    clause: "6.1.2.2"
    meaning: Claims the lower height of item c), at an outboard engine
    type: truth
    default: false
  small_and_aft: {clause: "6.1.2.2", meaning: Claims the lower height of item d) for a small opening in the aft quarter}
  height_test_exemption:
    for_each: boat
    meaning: >-
      Under option 4, why no height test is needed: the swamped boat bore an extra load, or the light craft takes no
      water when heeled to 90 deg
    in: claims
    choices: [none, extra_load, dry_at_90]
    default: none
  m_extra_load:
    for_each: boat
    key: extra_load
    in: flotation_test
    meaning: Equivalent dry mass borne in the test of F.4, beyond that of F.2 and Table F.5
    unit: kg
    range: [0, 50000]
  m_dry_stores:
    for_each: boat
    key: dry_stores_and_equipment
    in: masses
    meaning: Dry mass of the stores and equipment in the maximum load
    unit: kg
    range: [0, 500000]
quantities:
  h_D_figure:
    clause: "6.1.2.2"
    for_each: boat
    meaning: Basic downflooding height, by Figure 3 or 4
    unit: m
    by: [option, category]
    values:
      "1": {A: h_D_1_A, B: h_D_1_B}
      "2": {C: h_D_2_C, D: h_D_2_D}
      "3": {B: h_D_3_B}
      "4": {C: h_D_4_C, D: h_D_4_D}
      "5": {C: h_D_5_C, D: h_D_5_D}
      "6": {C: h_D_6_C, D: h_D_6_D}
  figures_out_of_order:
    clause: "6.1.2.2"
    for_each: boat
    meaning: The basic height is less than that for the category below, by the same option
    type: truth
    first_of:
      - {when: option == '1' and category == 'A', then: h_D_1_A < h_D_1_B}
      - {when: option == '2' and category == 'C', then: h_D_2_C < h_D_2_D}
      - {when: option == '4' and category == 'C', then: h_D_4_C < h_D_4_D}
      - {when: option == '5' and category == 'C', then: h_D_5_C < h_D_5_D}
      - {when: option == '6' and category == 'C', then: h_D_6_C < h_D_6_D}
      - otherwise: false
  small_openings_fit: {clause: "6.1.2.2"}
  far_enough_aft:
    clause: "6.1.2.2"
    meaning: The small opening lies in the aft quarter
    type: truth
    formula: x_D_bow >= L_H * 3 / 4
    evidence: inferred
    source: Worksheet 3 gives only the area. Part 2 keeps the same concession to the aft quarter, which is the safer reading.
  height_share:
    clause: "6.1.2.2"
    meaning: Share of the basic height that this opening needs, by items b) and c)
    first_of:
      - {label: b), when: "option in ('3', '4', '6') and at_bow", then: 1.15}
      - {label: c), when: "option in ('3', '4', '6') and at_outboard", then: 0.80}
      - otherwise: 1
  h_D_R:
    clause: "6.1.2.2"
    meaning: Required downflooding height, by Figure 3 or 4
    unit: m
    first_of:
      - label: d)
        when: small_and_aft and far_enough_aft and small_openings_fit and height_share <= 1
        then: 0.75 * h_D_figure
      - otherwise: height_share * h_D_figure
    reading: Reductions are not multiplied together, and none offsets the increase at the bow.
  h_D_R_annex_A:
    clause: "6.1.2.2"
    meaning: Required downflooding height, by Annex A
    unit: m
    formula: height_share * h_D_annex_A
  m_extra_load_R:
    for_each: boat
    meaning: Extra load that spares the height test
    unit: kg
    formula: person_mass * crew_limit + 0.10 * m_dry_stores
  m_dry_stores_at_least:
    for_each: boat
    meaning: The stores and optional equipment in the maximum load, as far as the file gives them
    unit: kg
    greatest_of:
      - {method: stores, then: m_stores}
      - {method: optional equipment, then: m_optional_equipment}
      - {method: both, then: m_stores + m_optional_equipment}
  h_D_lowest:
    for_each: boat
    meaning: Height of the lowest opening that has one; none without any
    unit: m
    or_none: true
    least_of:
      - {method: no opening listed, then: none}
      - {method: openings, then: Min(o.h_D for o in openings if given(o.h_D))}
  trim_allowance:
    for_each: boat
    meaning: How far trim and loading may raise or lower an opening in the offset-load test
    unit: m
    greatest_of:
      - {method: by length, then: L_H / 100}
      - {method: by the crew, then: crew_limit * test_mass_per_person / (water_density * 0.3 * L_H * B_H)}
    reading: >-
      This is no value of the standard. It only keeps honest figures from being set against each other. The second figure
      is about how far one end sinks when the whole crew moves a quarter of the length towards it.
  h_D_by_margin:
    for_each: condition
    meaning: Greatest upright height of the opening to which h_F is measured
    unit: m
    or_none: true
    least_of:
      - {method: not known, then: none}
      - {method: simplified, only_if: h_F > 0 and phi_C < 45, then: h_F + B_H * tan(phi_C) + trim_allowance}
  h_D_by_run:
    for_each: offset_tests
    meaning: The same by the steps of this run, up to the whole crew
    unit: m
    or_none: true
    formula: Min(s.h_F + B_H * tan(s.heel) + trim_allowance for s in steps if s.mass <= m_crew_step and s.h_F > 0 and s.heel < 45)
  h_D_by_offset:
    for_each: boat
    meaning: Greatest height that the lowest opening can have, by the offset-load test
    unit: m
    or_none: true
    least_of:
      - {method: simplified, then: "Min(offset_lc1.h_D_by_margin, offset_lc2.h_D_by_margin)"}
      - {method: full, then: Min(t.h_D_by_run for t in offset_tests)}
  has_unlisted_opening:
    for_each: boat
    meaning: The offset-load test shows an opening lower than any that is listed
    type: truth
    formula: exists(h_D_lowest) and h_D_by_offset < h_D_lowest
requirements:
  openings_listed:
    title: The opening that floods is listed
    when: Count(openings) == 0
    in_conditions: assessed
    check: fully_enclosed and not exists(phi_DA) and not exists(phi_D)
    reading: A boat that is open, or that has a downflooding angle, has an opening, if only its gunwale. An empty list then fails.
  downflooding_height:
    clause: "6.1.2.2"
    title: Downflooding height
    any_of:
      - all_of:
          - openings_listed
          - any_of:
              - method: Annex A
                all_of:
                  - {for_each: openings, check: h_D >= h_D_R_annex_A}
                  - <<: &unlisted {title: Height of the opening in the offset-load test, when: has_unlisted_opening, unit: m}
                    check: h_D_by_offset >= Min(o.h_D_R_annex_A for o in openings)
              - method: Figures 3 and 4
                all_of:
                  - {for_each: openings, check: h_D >= h_D_R}
                  - {<<: *unlisted, check: h_D_by_offset >= Min(o.h_D_R for o in openings)}
      - method: exemption
        clause: "6.1.2"
        title: No height test needed
        only_if: option == '4' and height_test_exemption != 'none'
        all_of:
          - {title: Extra load borne when swamped, when: height_test_exemption == 'extra_load', check: m_extra_load >= m_extra_load_R}
          - {when: height_test_exemption == 'dry_at_90', check: height_test_exemption == 'dry_at_90'}
    reading:
      - A height equal to the requirement passes, and one method serves all of a boat's openings, as in Part 2.
      - The rows for this test are shifted in worksheet 2. Its footnote a belongs to option 4.
disagreements:
  lower_opening_in_offset_test:
    when: has_unlisted_opening
    text: by the offset-load test, water comes in no higher than {h_D_by_offset}, but the lowest opening listed is at {h_D_lowest}
    remedy: List the opening to which h_F is measured, or mend h_F.
  opening_is_at_bow:
    for_each: openings
    clause: "6.1.2.2"
    about: at_bow
    when: not at_bow and (x_D_bow < L_H / 10 or Any(o.at_bow and o.x_D_bow >= x_D_bow for o in openings))
    then: true
    text: the opening {name} is said not to be at the bow, but lies only {x_D_bow} from it
    remedy: Mend at_bow or x_D_bow.
    reading: The extent of the bow in item b) is not held. It is taken to cover the first tenth of the length, at least.
  outboard_is_forward:
    for_each: openings
    clause: "6.1.2.2"
    about: at_outboard
    when: at_outboard and x_D_bow < L_H / 2
    then: false
    text: the opening {name} is said to be at an outboard engine, but lies in the forward half of the boat
    remedy: Mend at_outboard or x_D_bow.
  floods_before_90:
    about: height_test_exemption
    when: height_test_exemption == 'dry_at_90' and (minimum_operating.phi_floods < 80 or phi_floods_in_test < 45)
    then: "'none'"
    text: the light craft is said to take no water at 90 deg, but the file gives a downflooding angle well below that
    remedy: Take out the claim, or mend the angle.
    reading: A lighter boat floods later, so 10 deg are allowed for the least load, and 45 deg for any other.
  side_is_open_at_90:
    about: height_test_exemption
    when: >-
      height_test_exemption == 'dry_at_90'
      and Any(o.kind == 'recess_edge' and o.in_periphery for o in openings)
    then: "'none'"
    text: the light craft is said to take no water at 90 deg, but it then lies on its open gunwale
    remedy: Take out the claim, or mend in_periphery if a side deck keeps the edge dry.
  dry_stores_too_light:
    about: m_dry_stores
    when: 1.01 * m_dry_stores < m_dry_stores_at_least
    at_least: m_dry_stores_at_least
    text: the dry mass of stores and equipment is less than the stores and optional equipment in the maximum load
    remedy: Count both in dry_stores_and_equipment.
  figure_below_least_height:
    clause: "6.1.2.2"
    about: h_D_figure
    when: option != '6' and h_D_figure < downflooding_height_floor
    at_least: downflooding_height_floor
    text: a height read from Figure 3 or 4 is below the least that Table A.1 allows, {downflooding_height_floor}
    remedy: Read the figure again, for the right option and category.
    evidence: inferred
    source: In Part 2 the figure keeps within the limits of Table A.1. Figures 3 and 4 are taken to do so too.
  figure_below_next_category:
    clause: "6.1.2.2"
    about: h_D_figure
    when: figures_out_of_order
    then: unknown
    text: a height read from Figure 3 is less than that for the category below
    remedy: Read both again; they may have been swapped.
examples:
  - {given: {h_D: 0.7, h_D_1_A: 0.7}, expect: {h_D_R: 0.7, downflooding_height: pass}}
  - {given: {h_D: 0.699, h_D_1_A: 0.7}, expect: {downflooding_height: unknown}}
  - {given: {h_D: 0.699, h_D_1_A: 0.7, h_D_annex_A: 0.7}, expect: {downflooding_height: fail}}
  - {at: {option: "6", category: C}, given: {h_D_2_C: 0.5}, expect: {h_D_figure: unknown}}
  - at: {option: "3", category: B}
    given: &both {h_D_figure: 0.6, h_D_annex_A: 0.4, at_bow: true, at_outboard: true}
    expect: {h_D_R: 0.69, h_D_R_annex_A: 0.46}
  - {at: {option: "6", category: D}, given: {<<: *both, at_bow: false}, expect: {h_D_R: 0.48, h_D_R_annex_A: 0.32}}
  - {at: {option: "5", category: C}, given: *both, expect: {h_D_R: 0.6}}
  - given: &small {L_H: 10, h_D_figure: 0.6, h_D_annex_A: 0.5, small_and_aft: true, x_D_bow: 7.5, clear_area: 5000}
    expect: {h_D_R: 0.45, h_D_R_annex_A: 0.5}
  - {given: {<<: *small, x_D_bow: 7.499}, expect: {h_D_R: 0.6}}
  - {given: {<<: *small, clear_area: 5001}, expect: {h_D_R: 0.6}}
  - {given: {<<: *small, height_share: 1.0001}, expect: {h_D_R: 0.60006}}
  - at: {option: "4", category: C}
    given: &low {h_D: 0.1, h_D_R: 0.3, h_D_R_annex_A: 0.3, height_test_exemption: extra_load, crew_limit: 4, m_dry_stores: 200, m_extra_load: 320}
    expect: {m_extra_load_R: 320, downflooding_height: pass}
  - {at: {option: "4", category: C}, given: {<<: *low, m_extra_load: 319.9}, expect: {downflooding_height: fail}}
  - {at: {option: "4", category: C}, given: {<<: *low, height_test_exemption: none}, expect: {downflooding_height: fail}}
  - {at: {option: "3", category: B}, given: {<<: *low, height_test_exemption: dry_at_90}, expect: {downflooding_height: fail}}
  - {given: {openings: [], fully_enclosed: true, phi_DA: 60}, expect: {downflooding_height: fail}}
  - {given: {openings: [], fully_enclosed: true, phi_DA: none, phi_D: 40}, expect: {downflooding_height: fail}}
  - {given: {openings: [], fully_enclosed: true, phi_DA: none, phi_D: none}, expect: {downflooding_height: pass}}
  - title: With 0.3 m left at no heel, some opening is no higher than 0.4 m
    given: &unlisted_vent {L_H: 10, B_H: 3, phi_C: 0, offset_lc1.h_F: 0.3, h_D: 1, h_D_R: 0.401, h_D_R_annex_A: 0.401}
    expect: {h_D_by_offset: 0.4, lower_opening_in_offset_test: true, downflooding_height: fail}
  - {given: {<<: *unlisted_vent, h_D_R: 0.4}, expect: {downflooding_height: pass}}
  - {given: {<<: *unlisted_vent, h_D: 0.4}, expect: {lower_opening_in_offset_test: false}}
  - given: {L_H: 10, B_H: 3, crew_limit: 1, offset_tests: [{steps: [{mass: 98, heel: 10, h_F: 0.3}, {mass: 196, heel: 10, h_F: 0.1}]}]}
    expect: {h_D_by_offset: 0.92898}
  - {given: {L_H: 10, at_bow: false, x_D_bow: 0.999}, expect: {opening_is_at_bow: true, at_bow: true}}
  - {given: {L_H: 10, at_bow: false, x_D_bow: 1}, expect: {opening_is_at_bow: false, at_bow: false}}
  - {given: {L_H: 10, openings: [{at_bow: false, x_D_bow: 2}, {at_bow: true, x_D_bow: 2}]}, expect: {at_bow: true}}
  - {given: {L_H: 10, at_outboard: true, x_D_bow: 4.999}, expect: {outboard_is_forward: true, at_outboard: false}}
  - {given: {L_H: 10, at_outboard: true, x_D_bow: 5}, expect: {outboard_is_forward: false, at_outboard: true}}
  - {given: {height_test_exemption: dry_at_90, phi_DA: 79.9}, expect: {floods_before_90: true, height_test_exemption: none}}
  - {given: {height_test_exemption: dry_at_90, phi_DA: 80}, expect: {floods_before_90: false}}
  - {given: {height_test_exemption: dry_at_90, maximum_load.phi_D: 44.9}, expect: {floods_before_90: true}}
  - {given: {height_test_exemption: dry_at_90, maximum_load.phi_D: 45}, expect: {floods_before_90: false}}
  - {given: {m_dry_stores: 100, m_stores: 60, m_optional_equipment: 42}, expect: {dry_stores_too_light: true, m_dry_stores: 102}}
  - {given: {m_dry_stores: 100, m_stores: 60, m_optional_equipment: 41}, expect: {dry_stores_too_light: false}}
  - {given: {h_D_1_A: 0.499}, expect: {figure_below_least_height: true, h_D_figure: 0.5}}
  - {given: {h_D_1_A: 0.5, h_D_1_B: 0.5}, expect: {figure_below_least_height: false, figure_below_next_category: false}}
  - {given: {h_D_1_A: 0.6, h_D_1_B: 0.7}, expect: {figure_below_next_category: true, h_D_figure: unknown}}
  - {given: {B_H: 2, L_H: 10, h_F: 0.5, phi_C: 44.99}, expect: {h_D_by_margin: 2.59930}}
  - {given: {B_H: 2, L_H: 10, h_F: 0.5, phi_C: 45}, expect: {h_D_by_margin: none}}
  - {given: {B_H: 2, L_H: 10, h_F: 0.0005, phi_C: 0}, expect: {h_D_by_margin: 0.1005}}
  - {given: {B_H: 2, L_H: 10, h_F: 0, phi_C: 0}, expect: {h_D_by_margin: none}}
  - given: {B_H: 2, L_H: 10, offset_tests: [{m_crew_step: 400, steps: [{mass: 200, heel: 0, h_F: 3}, {mass: 400, heel: 44.99, h_F: 0.5}]}]}
    expect: {offset_tests.h_D_by_run: 2.59930}
  - given: {B_H: 2, L_H: 10, offset_tests: [{m_crew_step: 400, steps: [{mass: 200, heel: 0, h_F: 3}, {mass: 400, heel: 45, h_F: 0.5}]}]}
    expect: {offset_tests.h_D_by_run: 3.1}
  - given: {B_H: 2, L_H: 10, offset_tests: [{m_crew_step: 400, steps: [{mass: 200, heel: 0, h_F: 3}, {mass: 400, heel: 0, h_F: 0.0005}]}]}
    expect: {offset_tests.h_D_by_run: 0.1005}
  - given: {B_H: 2, L_H: 10, offset_tests: [{m_crew_step: 400, steps: [{mass: 200, heel: 0, h_F: 3}, {mass: 400, heel: 0, h_F: 0}]}]}
    expect: {offset_tests.h_D_by_run: 3.1}
  - {given: {L_H: 10, at_bow: false, x_D_bow: 0.9999}, expect: {opening_is_at_bow: true}}
  - {given: {height_test_exemption: dry_at_90, minimum_operating.phi_floods: 79.99}, expect: {floods_before_90: true}}
  - {given: {height_test_exemption: dry_at_90, phi_floods_in_test: 44.99}, expect: {floods_before_90: true}}
  - {given: {m_dry_stores: 100, m_stores: 51.01, m_optional_equipment: 50}, expect: {dry_stores_too_light: true}}
  - {given: {m_dry_stores: 100, m_stores: 102}, expect: {dry_stores_too_light: true, m_dry_stores: 102}}
  - {given: {L_H: 8, B_H: 2, crew_limit: 6}, expect: {trim_allowance: 0.11951}}
  - given: {height_test_exemption: dry_at_90, openings: [{kind: recess_edge, in_periphery: true}]}
    expect: {side_is_open_at_90: true, height_test_exemption: none}
  - {given: {height_test_exemption: dry_at_90, openings: [{kind: recess_edge, in_periphery: false}]}, expect: {side_is_open_at_90: false}}
  - given: {L_H: 10, openings: [{small_and_aft: true, a: 5051, h_D: 0.5}, {h_D: 0.7}]}
    expect: {small_opening_is_large: true, openings.small_and_aft: false}
  - {given: {L_H: 10, openings: [{small_and_aft: true, a: 5049, h_D: 0.5}]}, expect: {small_opening_is_large: false}}
  - given: {L_H: 10, openings: [{small_and_aft: true, a: 5051, h_D: 0.5}, {h_D: 0.6999}]}
    expect: {small_opening_is_large: false}
