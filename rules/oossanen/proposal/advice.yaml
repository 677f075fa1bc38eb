# The parts that some symbols play in `righting explain`. spec_docs/rule-language.md explains the keys.
advice:
  # The range of mass over which a category holds.
  empty_mass:
    input: m_EC
    # Masses that include the empty craft. Wherever the boat file states one, it moves by the same amount.
    moves_with_it: [m_LC, m]

  concessions:
    groups: [claims]

  # Each of these is a small part of a sum. It is varied only from nothing to twice its size, and in one step each way.
  small_parts:
    groups: [masses]
