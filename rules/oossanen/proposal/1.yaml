clause: "1"
title: Boats covered
summary: The proposal is for sailing monohulls that rely on ballast as well as on their form.
based_on: {rules: "iso12217-2:2015", clause: "3.1", only: [hull_form, hulls]}
inputs:
  hull_form: {from: remove, derived: remove}
scope:
  monohull:
    title: Monohull
    all_of:
      - {when: given(hull_form), check: hull_form == 'monohull'}
      - {when: given(hulls), check: hulls == 1}
    otherwise: The proposal is for ballasted monohulls only.
examples:
  - {given: {hull_form: monohull}, expect: {monohull: pass}}
  - {given: {hull_form: catamaran}, expect: {monohull: fail}}
  - {given: {hulls: 1}, expect: {monohull: pass}}
  - {given: {hulls: 2}, expect: {monohull: fail}}
