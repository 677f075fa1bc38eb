# One test of ISO 12217-2, on the figures that the paper's tables give.
#   righting fleet examples/oossanen/yachts.csv --rules examples/oossanen/table-5.yaml
format: 1
id: table-5-alone
title: Table 5 of ISO 12217-2:2015 alone
caveat: This is one test of many, in one loading condition. Its letters are not design categories.
rules:
  "1":
    title: Particulars
    based_on:
      rules: oossanen:proposal
      clause: "4"
      only: [minimum_operating, m, phi_V, gz_curve, g]
    inputs:
      m: {from: remove, derived: remove, reading: remove}
  "6.5":
    title: Angle of vanishing stability
    based_on:
      rules: iso12217-2:2015
      clause: "6.5"
      only: [vanishing_angle_base, vanishing_angle_per_kg, vanishing_angle_floor, phi_V_R]
    categories:
      A: Meets Table 5 for category A.
      B: Meets Table 5 for category B.
      C: Meets Table 5 for category C.
      D: Meets Table 5 for category D.
    requirements:
      vanishing_angle: {title: Angle of vanishing stability, in_conditions: minimum_operating, check: phi_V > phi_V_R}
    options:
      "1": {title: Table 5 alone, categories: [A, B, C, D], requires: [vanishing_angle]}
