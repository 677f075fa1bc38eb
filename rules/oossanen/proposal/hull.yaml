# How a hull mesh meets these rules. spec_docs/rule-language.md explains the keys.
hull:
  density: water_density
  mass: m
  size: [L_H, B_H]

  measured:
    L_WL: waterline_length
    B_WL: waterline_beam
    T_C: canoe_draught
    F_M: midship_freeboard
    gz_curve: righting_curve
    GM_T: metacentric_height
