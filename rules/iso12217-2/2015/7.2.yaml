clause: "7.2"
title: Means of escape as openings
summary: A means of escape that opens is also an opening under 6.2.1, whether or not the boat needs one.
quantities:
  needs_downflooding_height:
    for_each: escapes
    meaning: The means of escape opens, and 6.2.2 applies to the height that the file gives for it
    type: truth
    first_of:
      - {when: kind == 'hatch', then: not (habitable and susceptible)}
      - {when: kind == 'access_opening', then: given(sill_height)}
      - otherwise: false
  sill_height_R:
    for_each: escapes
    meaning: Height that it needs as an opening, by Figure 2
    unit: m
    first_of:
      - {label: 6.2.1.6 d) 3), when: kind == 'hatch', then: 0.5 * h_D_figure_2}
      - otherwise: h_D_figure_2
    reading: >-
      By 6.2.1.6 d), an escape hatch needs half the downflooding height, unless the boat is habitable and susceptible to
      inversion. A lower one must be listed under openings, where Annex A or another exclusion may still admit it.
  is_among_openings:
    for_each: escapes
    meaning: An opening is listed at the height of this means of escape
    type: truth
    formula: Any(Abs(o.h_D - sill_height) <= 0.01 for o in openings)
requirements:
  escapes_as_openings:
    title: Means of escape as openings
    when: given(escapes) and Any(e.needs_downflooding_height and e.sill_height < e.sill_height_R for e in escapes)
    all_of:
      - for_each: escapes
        when: needs_downflooding_height
        any_of:
          - {title: Downflooding height of escape, check: sill_height >= sill_height_R}
          - {title: Escape is listed under openings, check: is_among_openings}
disagreements:
  escape_hatch_too_low:
    clause: "6.2.1.2"
    about: hull_hatches_high_enough
    when: hull_hatches_high_enough and Any(e.kind == 'hatch' and e.sill_height < escape_hatch_height for e in escapes)
    then: false
    text: the hatches in the hull are declared high enough, but an escape hatch is less than {escape_hatch_height} above the water
    remedy: Raise the hatch, or mend its sill_height.
examples:
  - given: {hull_hatches_high_enough: true, escapes: [{kind: hatch, sill_height: 0.2}]}
    expect: {hull_hatches_high_enough: true}
  - given: &low {hull_hatches_high_enough: true, escapes: [{kind: hatch, sill_height: 0.1999}]}
    expect: {escape_hatch_too_low: true, hull_hatches_high_enough: false}
  - {at: {category: C}, given: *low, expect: {hull_hatches_high_enough: true}}
  - given: &stable {L_H: 17, habitable: true, susceptible: false, openings: [{h_D: 1}], escapes: [{kind: hatch, sill_height: 0.499}]}
    expect: {escapes_as_openings: fail}
  - {given: {<<: *stable, escapes: [{kind: hatch, sill_height: 0.5}]}, expect: {escapes.sill_height_R: 0.5, escapes_as_openings: pass}}
  - {given: {<<: *stable, susceptible: true}, expect: {escapes_as_openings: pass}}
  - {given: {<<: *stable, openings: [{h_D: 0.508999}]}, expect: {escapes_as_openings: pass}}
  - {given: {<<: *stable, openings: [{h_D: 0.509001}]}, expect: {escapes_as_openings: fail}}
  - {given: {<<: *stable, escapes: [{kind: access_opening, sill_height: 0.9}]}, expect: {escapes_as_openings: fail}}
  - {given: {<<: *stable, escapes: [{kind: removable_panel, sill_height: 0.2}]}, expect: {escapes_as_openings: pass}}
