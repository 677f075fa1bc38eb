# An editor's draft, with made-up figures. To see what it does:
#
#     righting diff iso12217-2:2015 examples/drafts/stricter-A.yaml examples/fleet/synthetic.csv
format: 1
id: stricter-A
extends: iso12217-2:2015
coefficients:
  STIX_R: {A: 35}
rules:
  "6.6.2":
    quantities:
      FDS: {at_most: 1.25, source: A large area under the curve should not make up for every other factor.}
  "6.12":
    title: Least length
    requirements:
      long_enough: {title: Least length for category A, when: category == 'A', check: L_H >= 9}
    examples:
      - {given: {L_H: 9}, expect: {long_enough: pass}}
      - {given: {L_H: 8.999}, expect: {long_enough: fail}}
  "6.1":
    options:
      "1": {requires: {add: long_enough}}
