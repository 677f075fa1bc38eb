clause: B.3.1
based_on:
  rules: iso12217-1:2009
  clause: B.3.1
  evidence: inferred
  source: Carried over from the 2009 amendment. Worksheets 5a and 5b name the same areas and signs.
notices:
  no_access_sign: {kind: sign}
  limited_access_sign: {kind: sign}
