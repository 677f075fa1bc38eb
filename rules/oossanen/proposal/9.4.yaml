clause: "9.4"
title: Sail area factor
summary: A small rig for the hull earns a little credit. The paper sketches another form, but gives it no figures.
inputs:
  SA: {meaning: Area of the mainsail and the foretriangle, unit: m^2, range: [1, 5000]}
quantities:
  DBL: {meaning: Displacement-beam-length factor, unit: m^3, formula: V_D * B_WL / L_WL}
  FSDBL:
    meaning: Sail area-displacement-beam-length factor
    formula: 0.7 + 0.3 * (0.55 * DBL**2 + 21.5 * DBL + 15) / SA
    empirical: true
    at_least: 0.8
    at_most: 1.05
examples:
  - {given: {V_D: 8, B_WL: 2.5, L_WL: 10, SA: 70}, expect: {DBL: 2, FSDBL: 0.958}}
  - {given: {DBL: 2, SA: 200}, expect: {FSDBL: 0.8}}
  - {given: {DBL: 2, SA: 40}, expect: {FSDBL: 1.05}}
