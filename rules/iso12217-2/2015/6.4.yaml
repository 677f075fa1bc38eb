clause: "6.4"
title: Minimum righting energy
summary: It must take enough work to capsize the boat.
coefficients:
  E_GZ_R:
    meaning: Required righting energy, Table 4
    unit: kg*m*deg
    by: category
    values: {A: 172000, B: 57000}
quantities:
  E_GZ: {meaning: Righting energy, unit: kg*m*deg, formula: m * A_GZ}
requirements:
  righting_energy:
    title: Righting energy
    in_conditions: [minimum_operating, minimum_operating_ballasted]
    check: E_GZ > E_GZ_R
    reading: >-
      Strictly greater, as in Table 4, although worksheet 6 accepts equality. It binds option 1 in the minimum operating
      condition only, although worksheet 2 lists it for option 2.
examples:
  - {given: {m: 4000, A_GZ: 43, asymmetric_ballast: false}, expect: {E_GZ: 172000, righting_energy: fail}}
  - {given: {m: 4000, A_GZ: 43.01, asymmetric_ballast: false}, expect: {righting_energy: pass}}
  - {at: {category: B}, expect: {E_GZ_R: 57000}}
