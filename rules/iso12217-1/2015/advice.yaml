# The parts that some symbols play in `righting explain`. spec_docs/rule-language.md explains the keys.
advice:
  # The range of mass over which a category holds.
  empty_mass:
    input: m_EC
    # Masses that include the empty craft. Wherever the boat file states one, it moves by the same amount.
    moves_with_it: [m_LC, m]

  # How many people, and how much load, the boat can carry.
  load:
    people: crew_limit
    person_mass: person_mass
    input: m_L
    mass: m
    conditions: [loaded_arrival, maximum_load, offset_lc1, offset_lc2]
    loaded_mass: m_LDC
    sinks: [openings.h_D, h_F]
    shows: [m_load, m_recommended_load]

  # The drainage area that would exempt a recess.
  exemption:
    holds: recesses.exempt
    claim: recesses.exemption
    word: drainage
    declaration: recesses.drainage_qualifies
    input: recesses.drainage_area
    by: recesses.drainage_position

  # What a boat file may claim. The exclusions of openings are left out: most rest on the claim alone, so every one of
  # them would seem to help.
  concessions:
    groups: [claims]
    inputs: [openings.small_and_aft, recesses.exemption]

  # Each of these is a small part of a sum. It is varied only from nothing to twice its size, and in one step each way.
  small_parts:
    groups: [masses]
