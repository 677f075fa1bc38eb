clause: "3.6.8"
title: Righting lever
summary: The curve of righting levers. One that is given as moments is divided by the boat's weight.
coefficients:
  g: {meaning: Acceleration due to gravity, value: 9.806, unit: m/s^2, is_gravity: true}
inputs:
  gz_curve:
    for_each: condition
    meaning: Curve of righting levers or moments, by Annex C
    type: curve
    unit: m
    divide_by: {N*m: g * m, kg*m: m}
