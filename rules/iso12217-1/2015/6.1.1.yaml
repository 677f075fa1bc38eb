clause: "6.1.1"
title: Downflooding openings
summary: The questions of worksheet 3 on closing appliances, hatches in the hull and seacocks.
based_on:
  rules: iso12217-2:2015
  clause: "6.2.1"
  only: [closing_appliances_comply, hull_hatches_high_enough, seacocks_comply, openings_identified, openings_have_closures]
inputs:
  closing_appliances_comply: {clause: "6.1.1.1", meaning: Every closing appliance meets ISO 12216}
  hull_hatches_high_enough: {clause: "6.1.1.2", meaning: No hatch or other appliance that opens is lower than 6.1.1.2 allows}
  seacocks_comply: {clause: "6.1.1.3", meaning: The seacocks meet 6.1.1.3}
  openings_identified: {clause: "6.1.1.4"}
  openings_have_closures: {clause: "6.1.1.5", meaning: "Every opening can be closed, but for ventilation and engine air"}
requirements:
  downflooding_openings:
    title: Downflooding openings
    all_of:
      - {clause: "6.1.1.1", title: Closing appliances, check: closing_appliances_comply}
      - {clause: "6.1.1.2", title: Height of hatches in the hull, check: hull_hatches_high_enough}
      - {clause: "6.1.1.3", title: Seacocks, check: seacocks_comply}
      - {clause: "6.1.1.4", title: Openings identified, check: openings_identified}
      - {clause: "6.1.1.5", title: Openings have closures, when: "category in ('A', 'B')", check: openings_have_closures}
examples:
  - at: {category: B}
    given: &unclosed
      {closing_appliances_comply: true, hull_hatches_high_enough: true, seacocks_comply: true, openings_identified: true,
       openings_have_closures: false}
    expect: {downflooding_openings: fail}
  - {at: {category: C}, given: *unclosed, expect: {downflooding_openings: pass}}
  - {at: {category: D}, given: {<<: *unclosed, seacocks_comply: false}, expect: {downflooding_openings: fail}}
