clause: "6.6"
title: Habitable multihulls
summary: A habitable multihull that may invert must float upside down and let its crew out. The boat file declares it.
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
requirements:
  habitable_multihull:
    title: Habitable multihull
    when: is_multihull and habitable
    any_of:
      - {title: Not susceptible to inversion, check: safe_from_inversion}
      - all_of:
          - {title: Buoyancy when inverted, check: inverted_buoyancy_complies}
          - {title: Means of escape, check: escape_complies}
    reading: The summary sheet asks about category C. Worksheet 2 lists the clause for every option, so it binds every category.
examples:
  - {given: {hull_form: monohull}, expect: {habitable_multihull: pass}}
  - {given: &cat {hull_form: catamaran, habitable: true}, expect: {habitable_multihull: unknown}}
  - {given: {<<: *cat, safe_from_inversion: true}, expect: {habitable_multihull: pass}}
  - {given: {<<: *cat, inverted_buoyancy_complies: true, escape_complies: true}, expect: {habitable_multihull: pass}}
  - {given: {<<: *cat, safe_from_inversion: false, escape_complies: false}, expect: {habitable_multihull: fail}}
