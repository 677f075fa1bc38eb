clause: "9.9"
title: Downflooding angle factor
summary: It was to allow for the water that comes in during a capsize.
coefficients:
  FDA:
    meaning: Downflooding angle factor
    value: unknown
    source: The paper says that this factor was still being developed, and gives no formula. Set it, as in --set FDA=1.
examples:
  - {expect: {FDA: unknown}}
