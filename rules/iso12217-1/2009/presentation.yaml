# What reports plot for the 2009 amendment. spec_docs/rule-language.md explains the keys. Nothing here bears on a verdict.
presentation:
  claims: [claims]
  curves:
    - title: Offset load
      with: phi_C
      axis: Moment
      lines: {Righting: RM, Crew: crew_moment}
      angles: [phi_C, phi_O_R, phi_D]

  signs:
    height: sign_height
    capitals: capital_height
    lower_case: lower_case_height
    warning_symbol: ISO 7010 W001, general warning
