clause: "7.12"
title: Buoyancy when inverted, from ISO 12217-2
summary: Worksheet 12 sends a habitable multihull to this clause of Part 2, and so to Annexes D and E of that part.
based_on:
  - {rules: "iso12217-2:2015", clause: D}
  - {rules: "iso12217-2:2015", clause: E}
  - {rules: "iso12217-2:2015", clause: "6.9", only: [compartments_comply]}
  - {rules: "iso12217-2:2015", clause: "7.12"}
inputs:
  flotation_elements_comply: remove   # 6.8 declares it
contradictions:
  buoyancy_heavier_than_boat: remove   # buoyancy_volumes_too_heavy leaves the volume unknown instead
