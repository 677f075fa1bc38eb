# The parts that some symbols play in `righting explain`. spec_docs/rule-language.md explains the keys.
advice:
  concessions:
    groups: [claims]
