clause: "6.2"
based_on: {rules: "iso12217-1:2009", clause: "6.2"}
inputs:
  h_F_1_A:
    <<: &margin
      clause: "6.2.3"
      in: from_standard
      unit: m
      range: [0, 10]
      evidence: unknown
      source: The margins of 2015 are not held. The boat file gives this one, from the user's copy.
    meaning: Least heeled freeboard margin for option 1, category A; read it from 6.2
  h_F_1_B: {<<: *margin, meaning: "Least heeled freeboard margin for option 1, category B; read it from 6.2"}
  h_F_2_C: {<<: *margin, meaning: "Least heeled freeboard margin for option 2, category C; read it from 6.2"}
  h_F_2_D: {<<: *margin, meaning: "Least heeled freeboard margin for option 2, category D; read it from 6.2"}
  h_F_3_B: {<<: *margin, meaning: "Least heeled freeboard margin for option 3, category B; read it from 6.2"}
  h_F_4_C: {<<: *margin, meaning: "Least heeled freeboard margin for option 4, category C; read it from 6.2"}
  h_F_4_D: {<<: *margin, meaning: "Least heeled freeboard margin for option 4, category D; read it from 6.2"}
  h_F_5_C: {<<: *margin, meaning: "Least heeled freeboard margin for option 5, category C; read it from 6.2"}
  h_F_5_D: {<<: *margin, meaning: "Least heeled freeboard margin for option 5, category D; read it from 6.2"}
  h_F_6_C: {<<: *margin, meaning: "Least heeled freeboard margin for option 6, category C; read it from 6.2"}
  h_F_6_D: {<<: *margin, meaning: "Least heeled freeboard margin for option 6, category D; read it from 6.2"}
quantities:
  h_F_R:
    meaning: Least heeled freeboard margin
    evidence: inferred
    source: >-
      Table 4 of the 2009 amendment, carried over. It may well have changed, since 2015 brings back the downflooding angle
      that 2009 dropped.
  h_F_required:
    clause: "6.2.3"
    meaning: Heeled freeboard margin required
    unit: m
    first_of:
      - {when: option == '1' and category == 'A' and given(h_F_1_A), then: h_F_1_A}
      - {when: option == '1' and category == 'B' and given(h_F_1_B), then: h_F_1_B}
      - {when: option == '2' and category == 'C' and given(h_F_2_C), then: h_F_2_C}
      - {when: option == '2' and category == 'D' and given(h_F_2_D), then: h_F_2_D}
      - {when: option == '3' and category == 'B' and given(h_F_3_B), then: h_F_3_B}
      - {when: option == '4' and category == 'C' and given(h_F_4_C), then: h_F_4_C}
      - {when: option == '4' and category == 'D' and given(h_F_4_D), then: h_F_4_D}
      - {when: option == '5' and category == 'C' and given(h_F_5_C), then: h_F_5_C}
      - {when: option == '5' and category == 'D' and given(h_F_5_D), then: h_F_5_D}
      - {when: option == '6' and category == 'C' and given(h_F_6_C), then: h_F_6_C}
      - {when: option == '6' and category == 'D' and given(h_F_6_D), then: h_F_6_D}
      - otherwise: h_F_R
