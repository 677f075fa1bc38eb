clause: "9"
title: Design categories
summary: A boat's category is the best for which it meets every requirement of one option.
categories:
  A: Winds below Beaufort force 10, and significant waves of about 7 m, as on an ocean passage.
  B: Winds up to Beaufort force 8, and significant waves up to 4 m, as on an offshore passage.
  C: Steady winds up to Beaufort force 6, and significant waves up to 2 m, as on coasts and estuaries.
  D: Steady winds up to Beaufort force 4, and significant waves up to 0.3 m with some of 0.5 m, as in sheltered water.
