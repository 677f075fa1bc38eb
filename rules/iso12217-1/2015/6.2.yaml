clause: "6.2"
based_on: {rules: "iso12217-1:2009", clause: "6.2"}
quantities:
  h_F_R:
    meaning: Least heeled freeboard margin
    evidence: inferred
    source: >-
      Table 4 of the 2009 amendment, carried over. It may well have changed, since 2015 brings back the downflooding angle
      that 2009 dropped.
