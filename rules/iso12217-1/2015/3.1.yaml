clause: "3.1"
title: Kinds of boat
summary: The sail test, and the kinds of boat that the options tell apart.
based_on:
  - {rules: "iso12217-1:2009", clause: "3", only: [fully_enclosed, partially_protected]}
  - {rules: "iso12217-2:2015", clause: "3.1", only: [hull_form, is_multihull, habitable]}
  - {rules: "iso12217-2:2015", clause: "5", only: [sail_area_ratio, A_S_least]}
inputs:
  hull_form: {from: remove, derived: remove}
coefficients:
  sail_area_ratio: {clause: "3.1.2"}
quantities:
  A_S_least: {clause: "3.1.2"}
scope:
  non_sailing_boat:
    clause: "3.1.2"
    title: Non-sailing boat
    when: A_S > 0
    check: A_S < A_S_least
    otherwise: The boat has enough sail for its mass to be a sailing boat, for ISO 12217-2.
    refer_to: iso12217-2:2015
examples:
  - {given: {m_LDC: 8000, A_S: 27.99}, expect: {A_S_least: 28, non_sailing_boat: pass}}
  - {given: {m_LDC: 8000, A_S: 28}, expect: {non_sailing_boat: fail}}
  - {given: {A_S: 0}, expect: {non_sailing_boat: pass}}
  - {given: {A_S: 0.0001}, expect: {non_sailing_boat: unknown}}
  - {given: {hull_form: trimaran, excluded_type: inflatable}, expect: {is_multihull: true, not_excluded: fail}}
