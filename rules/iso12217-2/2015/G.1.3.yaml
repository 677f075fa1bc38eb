clause: "G.1.3"
title: Sails of a plan
summary: Each sail's area and height, for the sums of G.1.
for_each: sails
inputs:
  area: {meaning: Profile area of the sail, unit: m^2, range: [0.01, 2000]}
  height: {meaning: Height of its centroid above the waterline, unit: m, range: [0.1, 80]}
