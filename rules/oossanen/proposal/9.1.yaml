clause: "9.1"
title: Base size factor
summary: The yacht's size, which sets the scale of the whole product.
quantities:
  FBS: {meaning: Base size factor, unit: m, formula: (L_H + L_WL) / 2}
examples:
  - {given: {L_H: 12, L_WL: 10}, expect: {FBS: 11}}
