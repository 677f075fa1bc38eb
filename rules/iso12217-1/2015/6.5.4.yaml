clause: "6.5.4"
title: Recesses at the bow
summary: In category C by option 6, a large recess in the forward half must drain quickly.
for_each: recesses
inputs:
  drains_quickly_to_bilge: {meaning: Claims that the recess drains quickly into the bilge, type: truth, default: false}
quantities:
  V_bow_recess_limit:
    for_each: boat
    meaning: Volume above which a recess at the bow must drain quickly
    unit: m^3
    formula: L_H * B_H * maximum_load.F_M / 40
requirements:
  bow_recesses:
    title: Recess at the bow drains quickly
    when: category == 'C'
    all_of:
      - {clause: "6.5.4", use: recesses_listed}
      - for_each: recesses
        when: x_aft <= L_H / 2 and volume > V_bow_recess_limit
        check: kind == 'quick_draining' or drains_quickly_to_bilge
examples:
  - at: {category: C}
    given: &well {L_H: 8, B_H: 2.5, F_M: 1, x_aft: 4, volume: 0.5001, kind: watertight}
    expect: {V_bow_recess_limit: 0.5, bow_recesses: fail}
  - {at: {category: C}, given: {<<: *well, x_aft: 4.001}, expect: {bow_recesses: pass}}
  - {at: {category: C}, given: {<<: *well, volume: 0.5}, expect: {bow_recesses: pass}}
  - {at: {category: C}, given: {<<: *well, kind: quick_draining}, expect: {bow_recesses: pass}}
  - {at: {category: C}, given: {<<: *well, drains_quickly_to_bilge: true}, expect: {bow_recesses: pass}}
  - {at: {category: D}, given: *well, expect: {bow_recesses: pass}}
