clause: "3.4"
title: Dimensions and areas
summary: The principal figures of the boat.
inputs:
  L_H: {clause: "3.4.1", meaning: Length of hull, unit: m, range: [1, 150]}
  L_WL: {clause: "3.4.2", meaning: Length of waterline, for_each: condition, unit: m, range: [0.5, 150]}
  B_H: {clause: "3.4.3", meaning: "Beam of hull; for a multihull, across the outer hulls", unit: m, range: [0.3, 50]}
  B_WL:
    clause: "3.4.4"
    meaning: Beam of waterline; for a multihull, the sum over its hulls
    for_each: condition
    unit: m
    range: [0.1, 50]
  B_CB: {clause: "3.4.5", meaning: Beam between the centres of buoyancy of the outer hulls, unit: m, range: [0.2, 50]}
  F_M: {clause: "3.4.6", meaning: Freeboard amidships, for_each: condition, unit: m, range: [0.01, 10]}
  T_C: {clause: "3.4.7", meaning: Draught of the canoe body, for_each: condition, unit: m, range: [0.01, 10]}
  A_S: {clause: "3.4.8", meaning: Reference sail area, unit: m^2, range: [0, 5000]}
  A_S_std: {clause: "3.4.9", meaning: "Standard sail area, A'_S", unit: m^2, range: [0, 5000]}
  h_CE: {clause: "4", meaning: Height of the centre of A_S above the waterline, for_each: condition, unit: m, range: [0, 60]}
  h_CE_std: {clause: "4", meaning: "Height of the centre of the standard sail area above the waterline, h'_CE", unit: m, range: [0, 60]}
  h_LP:
    clause: "4"
    meaning: Depth of the centre of the immersed profile below the waterline
    for_each: condition
    unit: m
    range: [0, 10]
  GM_T: {clause: "4", meaning: Transverse metacentric height, for_each: condition, unit: m, range: [-5, 300]}
# The 1 % lets a rounded length or beam stand beside an exact waterline.
contradictions:
  waterline_longer_than_hull:
    when: L_WL > 1.01 * L_H
    text: the waterline, {L_WL}, is longer than the hull, {L_H}
    remedy: Check L_WL and L_H.
  waterline_wider_than_hull:
    when: B_WL > 1.01 * B_H
    text: the waterline, {B_WL}, is wider than the hull, {B_H}
    remedy: Check B_WL and B_H.
  centres_wider_than_hull:
    when: B_CB > B_H
    text: the hull centres, {B_CB} apart, lie outside the beam, {B_H}
    remedy: Check B_CB and B_H.
examples:
  - given: {L_H: 10, L_WL: 10.1, B_H: 3, B_WL: 3.03, B_CB: 3}
    expect: {waterline_longer_than_hull: false, waterline_wider_than_hull: false, centres_wider_than_hull: false}
  - given: {L_H: 10, L_WL: 10.101, B_H: 3, B_WL: 3.031, B_CB: 3.001}
    expect: {waterline_longer_than_hull: true, waterline_wider_than_hull: true, centres_wider_than_hull: true}
