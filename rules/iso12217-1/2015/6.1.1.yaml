clause: "6.1.1"
title: Downflooding openings
summary: The questions of worksheet 3 on closing appliances, hatches in the hull and seacocks.
based_on:
  - rules: iso12217-2:2015
    clause: "6.2.1"
    only: [closing_appliances_comply, hull_hatches_high_enough, seacocks_comply, openings_identified, openings_have_closures]
  - {rules: "iso12217-2:2015", clause: "6.2.1", only: [drains, height]}
  - {rules: "iso12217-2:2015", clause: "7.2", only: [escape_hatch_too_low]}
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
disagreements:
  escape_hatch_too_low:
    clause: "6.1.1.2"
    when: hull_hatches_high_enough and Any(e.kind == 'hatch' and e.sill_height < escape_sill_height for e in escapes)
    text: the hatches in the hull are declared high enough, but an escape hatch is less than {escape_sill_height} above the water
    reading: The height of 6.1.1.2 is not held. That of ISO 12217-2, 7.13.8, is taken, whether or not the boat needs an escape.
  escape_is_an_unlisted_opening:
    clause: "6.1.1.4"
    about: openings_identified
    when: openings_identified and Any(e.kind == 'access_opening' and e.sill_height + 0.02 < h_D_lowest for e in escapes)
    then: unknown
    text: an access opening under escapes is lower than every opening under openings
    remedy: List it under openings too.
  open_drain_under_water:
    clause: "6.1.1.3"
    about: seacocks_comply
    when: seacocks_comply and Any(d.height <= 0 for d in drains)
    then: unknown
    text: the seacocks are declared to comply, but a drain without one does not rise above the loaded waterline
    remedy: Mend the drain's height, or take it off the list if it has a seacock.
    reading: The heights of 6.1.1.3 are not held, so only a drain that the sea can run into at rest is shown up.
examples:
  - at: {category: B}
    given: &unclosed
      {closing_appliances_comply: true, hull_hatches_high_enough: true, seacocks_comply: true, openings_identified: true,
       openings_have_closures: false}
    expect: {downflooding_openings: fail}
  - {at: {category: C}, given: *unclosed, expect: {downflooding_openings: pass}}
  - {at: {category: D}, given: {<<: *unclosed, seacocks_comply: false}, expect: {downflooding_openings: fail}}
  - given: &hatch {hull_hatches_high_enough: true, escapes: [{kind: hatch, sill_height: 0.199}]}
    expect: {escape_hatch_too_low: true, downflooding_openings: fail}
  - {given: {<<: *hatch, escapes: [{kind: hatch, sill_height: 0.2}]}, expect: {escape_hatch_too_low: false}}
  - given: &door {openings_identified: true, openings: [{h_D: 0.521}], escapes: [{kind: access_opening, sill_height: 0.5}]}
    expect: {escape_is_an_unlisted_opening: true, openings_identified: unknown}
  - {given: {<<: *door, openings: [{h_D: 0.52}]}, expect: {escape_is_an_unlisted_opening: false}}
  - {given: {<<: *door, openings: [{h_D: 0.52001}]}, expect: {escape_is_an_unlisted_opening: true}}
  - {given: {seacocks_comply: true, drains: [{height: 0}]}, expect: {open_drain_under_water: true, seacocks_comply: unknown}}
  - {given: {seacocks_comply: true, drains: [{height: 0.001}]}, expect: {open_drain_under_water: false}}
