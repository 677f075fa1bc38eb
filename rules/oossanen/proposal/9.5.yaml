clause: "9.5"
title: Self-righting factor
summary: How strongly the yacht comes back from beyond 90 deg. The paper has three forms.
coefficients:
  FSR_form:
    meaning: "Form of FSR: that of the RORC and RYA, a simpler one, or the author's, from the area beyond 90 deg"
    choices: [rorc, simple, area]
    value: area
    reading: Section 8 defines the factor by the area, so that form is used unless another is set.
quantities:
  FSR:
    meaning: Self-righting factor
    by: FSR_form
    values:
      rorc: 0.6 + 1.35 * GZ_90 - 0.68 * GZ_90**2
      simple: 0.6 + GZ_90
      area: 0.6 + 0.05 * GZ_90 * phi_beyond_90
    empirical: true
    at_least: 0.6
    at_most: 1.2
  phi_beyond_90:
    meaning: Range of positive stability beyond 90 deg
    unit: deg
    formula: Max(phi_V - 90, 0)
    reading: Never negative, or a yacht that capsizes short of 90 deg would earn credit from two negative figures.
examples:
  - {given: {GZ_90: 0.3, phi_V: 120}, expect: {FSR: 1.05}}
  - {given: {GZ_90: 0.3, FSR_form: rorc}, expect: {FSR: 0.943800}}
  - {given: {GZ_90: 0.3, FSR_form: simple}, expect: {FSR: 0.9}}
  - {given: {GZ_90: 0.6, phi_V: 135}, expect: {FSR: 1.2}}
  - {given: {GZ_90: -0.3, phi_V: 60}, expect: {phi_beyond_90: 0, FSR: 0.6}}
  - {given: {GZ_90: -0.3, FSR_form: simple}, expect: {FSR: 0.6}}
