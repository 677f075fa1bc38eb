clause: "1"
title: Scope
summary: Which boats this part covers.
based_on:
  - {rules: "iso12217-1:2009", clause: "1"}
  - {rules: "iso12217-2:2015", clause: "1", only: [excluded_type, not_excluded]}
quantities:
  kind_is_covered:
    meaning: The standard covers this kind of craft
    type: truth
    formula: excluded_type == 'none'
    evidence: inferred
    source: The scope clause is not held. The kinds of craft that Part 2 leaves out are left out here too.
scope:
  not_excluded: {check: kind_is_covered}
