clause: "6.11"
title: Detection and removal of water
summary: Water must drain to where it can be removed, and on some boats be noticed from the helm.
inputs:
  water_drains_to_bilge:
    <<: &declaration {in: declarations, type: truth, for_each: category}
    clause: "6.11.1"
    meaning: Water drains to a bilge suction, to where it can be bailed quickly, or overboard
  bilge_pumping_complies: {<<: *declaration, clause: "6.11.2", meaning: Water can be removed as ISO 15083 asks}
  water_detectable_from_helm: {<<: *declaration, clause: "6.11.3", meaning: Water in the bilge can be detected from the helm}
requirements:
  water_removal:
    title: Detection and removal of water
    all_of:
      - {clause: "6.11.1", title: Water drains to the bilge, check: water_drains_to_bilge}
      - {clause: "6.11.2", title: Bilge pumping, check: bilge_pumping_complies}
      - clause: "6.11.3"
        title: Water detectable from the helm
        when: category == 'C' and option in ('3', '5', '7')
        check: water_detectable_from_helm
    reading: 7.1.1 leaves this clause out for multihulls. Table I.2 and worksheet 2 apply it, and so do these rules.
examples:
  - at: {category: C, option: "5"}
    given: &undetected {water_drains_to_bilge: true, bilge_pumping_complies: true, water_detectable_from_helm: false}
    expect: {water_removal: fail}
  - {at: {category: C, option: "6"}, given: *undetected, expect: {water_removal: pass}}
  - {at: {category: D, option: "5"}, given: *undetected, expect: {water_removal: pass}}
