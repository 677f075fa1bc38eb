clause: "6.9"
title: Detection and removal of water
summary: Water must drain to where it can be removed, and be noticed from the helm.
based_on:
  rules: iso12217-2:2015
  clause: "6.11"
  only: [water_drains_to_bilge, bilge_pumping_complies, water_detectable_from_helm]
inputs:
  water_drains_to_bilge: {clause: "6.9.1"}
  bilge_pumping_complies: {clause: "6.9.2"}
  water_detectable_from_helm:
    clause: "6.9.3"
    meaning: Water in the boat can be detected from the helm, wherever 6.9.3 asks for that
requirements:
  water_removal:
    title: Detection and removal of water
    all_of:
      - {clause: "6.9.1", title: Water drains to the bilge, check: water_drains_to_bilge}
      - {clause: "6.9.2", title: Bilge pumping, check: bilge_pumping_complies}
      - {clause: "6.9.3", title: Water detectable from the helm, check: water_detectable_from_helm}
    reading: Worksheet 11 ties 6.9.3 to the option, but does not say how. Every boat is asked.
examples:
  - given: &dry {water_drains_to_bilge: true, bilge_pumping_complies: true, water_detectable_from_helm: true}
    expect: {water_removal: pass}
  - {at: {category: D}, given: {<<: *dry, water_detectable_from_helm: false}, expect: {water_removal: fail}}
