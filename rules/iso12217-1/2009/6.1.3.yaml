clause: "6.1.3"
title: Downflooding angle
summary: The amendment deletes this test. The rule says so, so that a comparison can tell it from a clause that is not held.
requirements:
  downflooding_angle:
    title: Downflooding angle, which the amendment deletes
    check: true
    intended: {unused: The amendment also takes it out of Table 2.}
examples:
  - {expect: {downflooding_angle: pass}}
