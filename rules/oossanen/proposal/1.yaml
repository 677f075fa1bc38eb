clause: "1"
title: Boats covered
summary: The proposal is for sailing monohulls that rely on ballast as well as on their form.
based_on: {rules: "iso12217-2:2015", clause: "3.1", only: [hull_form]}
inputs:
  hull_form: {from: remove, derived: remove}
scope:
  monohull:
    title: Monohull
    when: given(hull_form)
    check: hull_form == 'monohull'
    otherwise: The proposal is for ballasted monohulls only.
examples:
  - {given: {hull_form: monohull}, expect: {monohull: pass}}
  - {given: {hull_form: catamaran}, expect: {monohull: fail}}
