clause: "7.12"
title: Buoyancy when inverted
summary: Upside down, the loaded boat must float, and about level.
inputs:
  floats_level_inverted:
    clause: "7.12.2"
    meaning: Inverted, the boat is highly likely to float within 10 deg of level
    in: declarations
    type: truth
requirements:
  inverted_buoyancy:
    title: Buoyancy when inverted
    all_of:
      - {clause: "7.12.1", title: Volume of buoyancy, check: V_B > V_B_R}
      - {clause: "7.12.2", title: Floats level when inverted, check: floats_level_inverted}
      - {clause: "7.12.3", title: Watertight compartments, check: compartments_comply}
      - {clause: "7.12.5", use: flotation_elements}
disagreements:
  habitable_space_listed:
    about: habitable
    when: not habitable and Any(i.kind == 'habitable_space' for i in buoyancy)
    then: true
    text: the boat is said not to be habitable, but a habitable space is listed under buoyancy
    remedy: Mend habitable, or the kind of that item.
examples:
  - given: {m_LDC: 3400, V_B: 4.01, floats_level_inverted: true, compartments_comply: true, flotation_elements: true}
    expect: {inverted_buoyancy: pass}
  - {given: {m_LDC: 3400, V_B: 4}, expect: {inverted_buoyancy: fail}}
  - {given: {habitable: false, buoyancy: [{kind: habitable_space}]}, expect: {habitable_space_listed: true, habitable: true}}
  - {given: {habitable: false, buoyancy: [{kind: compartment}]}, expect: {habitable: false}}
