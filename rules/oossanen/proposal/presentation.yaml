# What reports plot for the proposal. spec_docs/rule-language.md explains the keys. Nothing here bears on a verdict.
presentation:
  curves:
    - {title: Righting levers, axis: Righting lever, lines: {GZ: gz_curve}, angles: [phi_V_R, phi_V]}
  factors:
    - {title: Factors of FMDS, result: FMDS, figures: [FBS, FDL, FBD, FSDBL, FSR, FAA, FSSL, FRMI, FDA]}
