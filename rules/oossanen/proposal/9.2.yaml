clause: "9.2"
title: Displacement-length factor
summary: A yacht that is light for its length is thrown about more. This is not the FDL of STIX.
quantities:
  DLR: {meaning: Displacement-length ratio, formula: V_D / L_WL**3}
  N_1: {meaning: The usual ratio for this length, formula: (1 - 0.024 * L_WL) / 85.8, empirical: true}
  FDL: {meaning: Displacement-length factor, formula: 0.6 + 0.4 * DLR / N_1, at_least: 0.8, at_most: 1.2}
examples:
  - {given: {V_D: 8, L_WL: 10}, expect: {DLR: 0.008, FDL: 0.961263}}
  - {given: {V_D: 2, L_WL: 10}, expect: {FDL: 0.8}}
  - {given: {V_D: 20, L_WL: 10}, expect: {FDL: 1.2}}
