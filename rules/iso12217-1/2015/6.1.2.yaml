clause: "6.1.2"
title: Downflooding height
summary: Each opening must be high enough above the loaded waterline, by Figures 3 and 4 or by Annex A.
for_each: openings
based_on: {rules: "iso12217-2:2015", clause: "6.2.2", only: [small_and_aft, small_openings_fit]}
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
      - {when: "option in ('3', '4', '6') and at_bow", then: 1.15}
      - {when: "option in ('3', '4', '6') and at_outboard", then: 0.80}
      - otherwise: 1
  h_D_R:
    clause: "6.1.2.2"
    meaning: Required downflooding height, by Figure 3 or 4
    unit: m
    first_of:
      - when: small_and_aft and far_enough_aft and small_openings_fit and height_share <= 1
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
requirements:
  openings_listed:
    title: The opening that floods is listed
    when: not Any(true for o in openings)
    in_conditions: assessed
    check: fully_enclosed and phi_DA == none and phi_D == none
    reading: A boat that is open, or that has a downflooding angle, has an opening, if only its gunwale. An empty list then fails.
  downflooding_height:
    clause: "6.1.2.2"
    title: Downflooding height
    any_of:
      - all_of:
          - openings_listed
          - any_of:
              - {method: Annex A, for_each: openings, check: h_D >= h_D_R_annex_A}
              - {method: Figures 3 and 4, for_each: openings, check: h_D >= h_D_R}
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
