format: 1
id: iso12217-1:2015
title: ISO 12217-1:2015, non-sailing boats of 6 m and more
evidence: text
caveat: >-
  These rules follow IMCI's calculation worksheets for this edition. The standard's own text is not held, so check the
  values listed as provisional against your copy.
# The subclauses that the worksheets cite. 6.6 to 6.8 are numbered from the order of the sheets.
outline:
  "1": Scope
  "3.1.2": Sailing or non-sailing
  "3.1.6": Fully enclosed boat
  "3.1.7": Partially protected boat
  "3.2.2": Downflooding angles
  "3.3": Dimensions and areas
  "3.4.1": Empty craft condition
  "3.4.2": Light craft condition
  "3.4.3": Minimum operating condition
  "3.4.4": Maximum load
  "3.4.5": Maximum load condition
  "3.4.6": Loaded arrival condition
  "3.4.7": Displacement volume
  "3.5.1": Calculation wind speed
  "3.5.3": Crew limit
  "3.5.10": Righting lever
  "5.4": The six options
  "6.1.1": Downflooding openings
  "6.1.2": Downflooding height
  "6.1.3": Downflooding angle
  "6.2": Offset-load test
  "6.3.2": Rolling in beam waves and wind
  "6.3.3": Resistance to waves
  "6.4": Heel due to wind
  "6.5.1": Recess size, where it applies
  "6.5.2.1": Loss of metacentric height allowed
  "6.5.2.2": Loss, calculated
  "6.5.2.3": Loss, from second moments
  "6.5.2.4": Loss, from dimensions
  "6.5.3": Direct calculation
  "6.5.4": Recesses at the bow, option 6
  "6.6": {title: Habitable multihulls, not_held: "The boat file declares whether it may invert. What follows is from ISO 12217-2."}
  "6.7": {title: Motor sailers, not_held: The boat file declares the answer.}
  "6.8": Flotation
  "6.9.1": Drainage
  "6.9.2": Bilge pumping
  "6.9.3": Detection of water
  "7.12": Buoyancy when inverted, from ISO 12217-2
  "7.13": Escape after inversion, from ISO 12217-2
  "A": Full method for the downflooding height
  "B.2": Inclining experiment
  "B.3.1": Offset-load test, tanks and crew area
  "B.3.2": Offset-load test, simplified method
  "B.3.3": Offset-load test, full method
  "C": {title: Methods for the downflooding angle, covered_by: openings.phi_immersion}
  "D": {title: Curve of righting moments, covered_by: gz_curve}
  "F.2": Preparing the flotation tests
  "F.3": Swamped stability test
  "F.4": Swamped buoyancy test
  "G": Flotation elements
