clause: "6.6"
title: Habitable multihulls
summary: >-
  A habitable multihull that may invert must float upside down and let its crew out. The boat file declares it, or
  gives the figures of ISO 12217-2, 7.12 and 7.13.
kept_if_removed: [must_survive_inversion]
inputs:
  safe_from_inversion:
    <<: &declaration
      in: declarations
      type: truth
      for_each: category
      evidence: unknown
      source: Worksheet 9 and the clause on habitable multihulls are not held. The boat file declares the answer.
    meaning: By the clause on habitable multihulls (worksheet 9), the boat is not susceptible to inversion
  inverted_buoyancy_complies: {<<: *declaration, meaning: "Inverted, the boat has the buoyancy that ISO 12217-2, 7.12, asks for"}
  escape_complies: {<<: *declaration, meaning: "The boat has the means of escape that ISO 12217-2, 7.13, asks for"}
quantities:
  must_survive_inversion:
    meaning: The boat is a habitable multihull that is not declared safe from inversion
    type: truth
    formula: is_multihull and habitable and not (given(safe_from_inversion) and safe_from_inversion)
requirements:
  habitable_multihull:
    title: Habitable multihull
    when: is_multihull and habitable
    any_of:
      - {title: Not susceptible to inversion, check: safe_from_inversion}
      - all_of:
          - title: Buoyancy when inverted
            when: given(inverted_buoyancy_complies) or not given(buoyancy)
            check: inverted_buoyancy_complies
          - when: given(buoyancy) and not (given(inverted_buoyancy_complies) and inverted_buoyancy_complies)
            use: inverted_buoyancy
          - {title: Means of escape, when: given(escape_complies) or not given(escapes), check: escape_complies}
          - {when: given(escapes) and not (given(escape_complies) and escape_complies), use: escape}
    reading:
      - The summary sheet asks about category C. Worksheet 2 lists the clause for every option, so it binds every category.
      - A declaration stands for the figures that the file leaves out, but not against those that it gives.
disagreements:
  buoyancy_figures_fail:
    about: inverted_buoyancy_complies
    when: must_survive_inversion and inverted_buoyancy_complies and not inverted_buoyancy
    then: false
    text: the buoyancy when inverted is declared to comply, but by what else the file gives it fails ISO 12217-2, 7.12
    remedy: Mend the figures, or take out the declaration.
  escape_figures_fail:
    about: escape_complies
    when: must_survive_inversion and escape_complies and not escape
    then: false
    text: the means of escape are declared to comply, but by what else the file gives they fail ISO 12217-2, 7.13
    remedy: Mend the figures, or declare it only for the categories that they meet.
examples:
  - {given: {hull_form: monohull}, expect: {habitable_multihull: pass}}
  - {given: &cat {hull_form: catamaran, habitable: true}, expect: {habitable_multihull: unknown}}
  - {given: {<<: *cat, safe_from_inversion: true}, expect: {habitable_multihull: pass}}
  - {given: {<<: *cat, inverted_buoyancy_complies: true, escape_complies: true}, expect: {habitable_multihull: pass}}
  - {given: {<<: *cat, safe_from_inversion: false, escape_complies: false}, expect: {habitable_multihull: fail}}
  - given: &declared {<<: *cat, safe_from_inversion: false, inverted_buoyancy_complies: true, escape_complies: true,
                      escapes: [{kind: hatch, edge_above_sea: 0.2}]}
    expect: {escape_complies: true, habitable_multihull: pass}
  - given: &low {<<: *declared, escapes: [{kind: hatch, edge_above_sea: 0.199}]}
    expect: {escape_figures_fail: true, habitable_multihull: fail}
  - {at: {category: C}, given: *low, expect: {escape_complies: true, habitable_multihull: pass}}
  - {given: {<<: *low, safe_from_inversion: true}, expect: {escape_complies: true, habitable_multihull: pass}}
  - {given: {<<: *declared, m_LDC: 3400, V_B: 4}, expect: {buoyancy_figures_fail: true, habitable_multihull: fail}}
  - {given: {<<: *declared, m_LDC: 3400, V_B: 4.01}, expect: {inverted_buoyancy_complies: true, habitable_multihull: pass}}
  - title: The figures alone are enough
    given:
      {<<: *cat, m_LDC: 3400, buoyancy: [{kind: compartment, volume: 4.01}], floats_level_inverted: true,
       compartments_comply: true, flotation_elements_comply: true, escape_reachable: true, escape_well_built: true,
       escapes: [{kind: hatch, edge_above_sea: 0.2, sill_height: 0.2}]}
    expect: {habitable_multihull: pass}
  - given: {<<: *declared, inverted_buoyancy: true}
    expect: {buoyancy_figures_fail: false, inverted_buoyancy_complies: true}
