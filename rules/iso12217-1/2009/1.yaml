clause: "1"
title: Scope
summary: The lengths that this part covers.
based_on: {rules: "iso12217-2:2015", clause: "1", only: [shortest_hull, longest_hull, small_decked_boat, not_too_long]}
coefficients:
  longest_hull:
    evidence: inferred
    source: The scope clause is not held. Table 3 of the 2009 amendment ends at 24 m, as does the scope of Part 2.
quantities:
  short_boat_admitted:
    meaning: The boat may be assessed although it is short, since it is decked and its recesses drain quickly
    type: truth
    formula: unknown
    evidence: unknown
    source: The scope clause is not held, so whether it admits short decked boats, as in 2015, is not known.
scope:
  not_too_short:
    title: Hull length, lower limit
    when: not (small_decked_boat and short_boat_admitted)
    check: L_H >= shortest_hull
    otherwise: A hull this short belongs to ISO 12217-3.
examples:
  - {given: {L_H: 24}, expect: {not_too_long: pass}}
  - {given: {L_H: 24.01}, expect: {not_too_long: fail}}
  - {given: {L_H: 6}, expect: {not_too_short: pass}}
  - {given: {L_H: 5.999}, expect: {not_too_short: fail}}
  - {given: {L_H: 5.999, small_decked_boat: true}, expect: {not_too_short: unknown}}
