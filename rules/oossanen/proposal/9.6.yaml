clause: "9.6"
title: Relative area factor
summary: A yacht that is stable upside down is marked down. The paper has two forms.
for_each: condition
coefficients:
  FAA_form:
    meaning: "Form of FAA: that of the RORC and RYA, or a simpler one"
    choices: [rorc, simple]
    value: simple
    reading: >-
      The paper favours neither. The simpler form is used unless the other is set, since that one falls again once AA
      passes about 10.
inputs:
  AA:
    meaning: Positive area under the curve of righting levers, over its negative area; none if it has no negative area
    range: [0, 1000000]
    or_none: true
    from: gz_curve
    derived:
      first_of:
        - {when: A_negative == 0, then: none}
        - otherwise: area(gz_curve, 0, phi_V) / A_negative
    reading: Section 9.6 leaves out the word ratio, which section 8 has.
quantities:
  A_negative:
    meaning: Negative area under the curve of righting levers, from phi_V to 180 deg
    unit: m*deg
    formula: area(curve(Max(-at(gz_curve, phi), 0) for phi in gz_curve), phi_V, 180)
    reading: A second positive hump, as from a deckhouse, is not set against it.
  FAA:
    meaning: Relative area factor
    by: FAA_form
    values:
      rorc: {first_of: [{when: not exists(AA), then: 0.6}, {otherwise: 0.6 + 0.122 * AA - 0.006 * AA**2}]}
      simple: {first_of: [{when: not exists(AA), then: 1.2}, {otherwise: 0.6 + 0.085 * AA}]}
    at_least: 0.6
    at_most: 1.2
    reading: With no negative area, each form takes the limit that it tends to.
examples:
  - title: Triangles of 36 and 9 m*deg
    given: {gz_curve: {0: 0, 60: 0.6, 150: -0.3, 180: 0}}
    expect: {AA: 4, FAA: 0.94}
  - {given: {gz_curve: {0: 0.6, 120: 0, 180: -0.3}}, expect: {AA: 4}}
  - {given: {gz_curve: {0: 0, 90: 0.5, 179.9: 0, 180: -0.1}}, expect: {AA: 8995}}
  - {given: {gz_curve: {0: 0, 90: 0.5, 180: 0}}, expect: {AA: none, FAA: 1.2}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 150: -0.3}}, expect: {AA: unknown}}
  - {given: {gz_curve: {0: 0, 60: 0.6, 120: 0, 135: -0.6, 150: 0, 165: 0.5, 180: 0}}, expect: {A_negative: 9, AA: 4}}
  - {given: {AA: 8}, expect: {FAA: 1.2}}
  - {given: {AA: 4, FAA_form: rorc}, expect: {FAA: 0.992}}
  - {given: {AA: 25, FAA_form: rorc}, expect: {FAA: 0.6}}
  - {given: {AA: none, FAA_form: rorc}, expect: {FAA: 0.6}}
