format: 1
id: iso12217-2:2013
title: ISO 12217-2:2013, sailing boats of 6 m and more
extends: iso12217-2:2015
caveat: >-
  The 2013 text is not held. These are the 2015 rules, less the changes that the 2015 foreword lists. Three coefficients
  are unknown, and so is the wording of 3.1.1, 3.5.5, 3.5.6, 3.6.11 and 9.2.
caveat_once_typed: >-
  The 2013 text is not held. These are the 2015 rules, less the changes that the 2015 foreword lists. The wording of
  3.1.1, 3.5.5, 3.5.6, 3.6.11 and 9.2 is unknown.
evidence: inferred
# Whoever holds the 2013 text can type these three into a copy of examples/drafts/2013-coefficients.yaml.
coefficients:
  recess_sma_coefficient: &corrected
    value: unknown
    source: The 2015 foreword says that it was corrected, but not from what.
  recess_dimension_coefficient: *corrected
  trimmed_moment_coefficient: *corrected
rules:
  "6.3.1":
    quantities:
      limits_enclosed_monohull:
        formula: false
        source: >-
          The 2015 foreword says that a second item was inserted in the list of 6.3.1. In the clause's first list, that is
          the item on enclosed category C monohulls under options 5 and 6.
        reading: >-
          The foreword could mean exemption b), in the clause's second list, instead; and it does not list Table 2 as
          changed. On that reading the limit applies as in 2015, and a shallow recess is not exempt.
  "6.6.2":
    quantities:
      FDS:
        formula: (A_GZ / (15.81 * sqrt(L_H)))**0.3
        source: The 2015 foreword says that an exponent of 0.3 was deleted, and formula 5 of 2015 keeps its brackets.
        reading: The limits apply after the exponent.
    examples:
      - {given: {A_GZ: 94.86 m*deg, L_H: 9 m}, expect: {FDS: 1.23114}}
      - {given: {A_GZ: 1 m*deg, L_H: 9 m}, expect: {FDS: 0.5}}
      - {given: {A_GZ: 300 m*deg, L_H: 9 m}, expect: {FDS: 1.5}}
# The rest of the foreword's list. No calculation here can show the effect of those that are not editorial.
reworded:
  - {clause: "3.1.1", evidence: unknown, text: The definition of the design category differs.}
  - {clause: "3.5.5", evidence: unknown, text: The definition of the maximum load condition differs.}
  - {clause: "3.5.6", evidence: unknown, text: The definition of the loaded arrival condition differs.}
  - {clause: "3.6.11", evidence: unknown, text: The definition of the recess retention level differs.}
  - {clause: "9.2", evidence: unknown, text: "The meaning of the categories differs, in the text and in Table 11."}
  - {clause: Introduction, <<: &editorial {editorial: true, evidence: text}, text: 2015 cites Directive 2013/53/EU.}
  - clause: "1"
    <<: *editorial
    text: >-
      2013 has "vulnerable" where 2015 has "susceptible"; also in 6.2.1.6, 7.6, 7.11 to 7.13, and Annexes I and J.
  - {clause: "4", <<: *editorial, text: Table 1 has editorial corrections in 2015.}
  - {clause: "6.3", <<: *editorial, text: "Wording and cross-references in 6.3.1, 6.3.2.2 and 6.3.2.3 are corrected in 2015."}
  - {clause: "6.6.7", <<: *editorial, text: Symbols are corrected in 2015.}
  - {clause: "6.6.8", <<: *editorial, text: Only 2015 has the note on what counts as fully flooded.}
  - {clause: J, <<: *editorial, text: "Worksheets 1, 2, 5, 7, 12, 14 and 16 are corrected in 2015."}
  - {clause: K, <<: *editorial, text: Only 2015 has this annex.}
  - {clause: Bibliography, <<: *editorial, text: Only 2015 cites ISO 7010.}
