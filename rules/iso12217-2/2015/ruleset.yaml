format: 1
id: iso12217-2:2015
title: ISO 12217-2:2015, sailing boats of 6 m and more
evidence: text
# Every normative subclause. A bare title means that rules carry that clause number.
outline:
  "1": Scope
  "2": {title: Normative references, informative: Compliance with another standard is declared where a clause calls for it.}
  "3.1.1": {title: Design category, informative: A definition.}
  "3.1.2": {title: Sailing boat, covered_by: A_S_least}
  "3.1.3": Catamaran
  "3.1.4": {title: Trimaran, covered_by: hull_form}
  "3.1.5": Recess
  "3.1.6": {title: Quick-draining recess, covered_by: recesses.kind}
  "3.1.7": {title: Watertight recess, covered_by: recesses.kind}
  "3.1.8": Fully enclosed boat
  "3.1.9": Habitable boat
  "3.1.10": {title: Habitable part, informative: "A definition, used in the declarations of 7.13 and in Annex D."}
  "3.2": {title: Hazards, informative: Definitions.}
  "3.3.1": Downflooding opening
  "3.3.2": Downflooding angles
  "3.3.3": Downflooding height
  "3.4.1": Length of hull
  "3.4.2": Length of waterline
  "3.4.3": Beam of hull
  "3.4.4": Beam of waterline
  "3.4.5": Beam between hull centres
  "3.4.6": Freeboard amidships
  "3.4.7": Draught of canoe body
  "3.4.8": Reference sail area
  "3.4.9": Standard sail area
  "3.4.10": Angle of vanishing stability
  "3.5.1": Empty craft condition
  "3.5.2": Light craft condition
  "3.5.3": Minimum operating condition
  "3.5.4": Maximum load
  "3.5.5": Maximum load condition
  "3.5.6": Loaded arrival condition
  "3.5.7": Displacement volume
  "3.6": {title: Other terms, informative: "Definitions. The crew limit, the righting lever and the retention level are inputs."}
  "4": Symbols
  "5.1": Maximum load
  "5.2": Sailing or non-sailing
  "5.3": {title: Which clause applies, covered_by: by_clause_6}
  "5.4": Variation in mass
  "6.1.1": The seven options
  "6.1.2": {title: The category given, covered_by: options 1}
  "6.1.3": {title: Conditions to assess, covered_by: stability_index}
  "6.1.4": Asymmetric ballast
  "6.2.1.1": Closing appliances
  "6.2.1.2": Hatches in the hull
  "6.2.1.3": Seacocks and drains
  "6.2.1.4": Openings inside the boat
  "6.2.1.5": Openings without closures
  "6.2.1.6": Excluded openings
  "6.2.2.1": Measuring the downflooding height
  "6.2.2.2": Required downflooding height
  "6.2.3": Downflooding angle
  "6.3.1": Recess size, where it applies
  "6.3.2.1": Loss of metacentric height allowed
  "6.3.2.2": Loss, calculated
  "6.3.2.3": Loss, from second moments
  "6.3.2.4": Loss, from dimensions
  "6.3.3": Direct calculation
  "6.4": Minimum righting energy
  "6.5.1": Angle of vanishing stability
  "6.5.2": Alternative for category B
  "6.6.1": Stability index, method
  "6.6.2": FDS
  "6.6.3": FIR
  "6.6.4": FKR
  "6.6.5": FDL
  "6.6.6": FBD
  "6.6.7": FWM
  "6.6.8": FDF
  "6.6.9": STIX
  "6.7.1": Knockdown recovery
  "6.7.2": Preparing the test
  "6.7.3": {title: Category C, covered_by: phi_knockdown}
  "6.7.4": Category D
  "6.7.5": Calculation
  "6.7.6": {title: The worse side, covered_by: knockdown_test_passed}
  "6.8.1": {title: Wind stiffness, covered_by: wind_stiffness}
  "6.8.2.1": {title: Preparing the test, covered_by: phi_T}
  "6.8.2.2": {title: Heeling the boat, covered_by: wind_stiffness}
  "6.8.2.3": What is measured
  "6.8.2.4": Wind speed from the test
  "6.8.3.1": {title: Righting moments, covered_by: RM_with_crew}
  "6.8.3.2": Crew to windward
  "6.8.3.3": Heeling moments
  "6.8.3.4": Where the curves cross
  "6.8.3.5": {title: The requirements of 6.8.4 apply, covered_by: wind_stiffness}
  "6.8.4.1": Required wind speed
  "6.8.4.2": Reefed sail plan
  "6.8.4.3": Reefing speed in the manual
  "6.8.4.4": Reefing signs
  "6.8.4.5": {title: Speed on the sign, covered_by: reefing_knots}
  "6.9.1": Flotation
  "6.9.2": Compartments and flotation elements
  "6.10.1": {title: Capsize recovery, covered_by: capsize_recovery}
  "6.10.2": {title: Flotation elements, covered_by: flotation_elements}
  "6.10.3": Condition of the boat
  "6.10.4": {title: Sails, covered_by: capsize_test_prepared}
  "6.10.5": {title: Boards, covered_by: capsize_test_prepared}
  "6.10.6": Floating capsized
  "6.10.7": Crew
  "6.10.8": Righting
  "6.10.9": Record for the manual
  "6.10.10": One person aboard
  "6.10.11": The crew aboard
  "6.10.12": Category and signs
  "6.11.1": Drainage
  "6.11.2": Bilge pumping
  "6.11.3": Detection of water
  "7.1.1": Requirements for multihulls
  "7.1.2": Enclosure
  "7.1.3": {title: Form-stable monohulls, covered_by: form_stable}
  "7.2": {title: Downflooding openings, covered_by: downflooding_openings}
  "7.3": {title: Downflooding height, covered_by: downflooding_height}
  "7.4": {title: Recess size, covered_by: limits_enclosed_multihull}
  "7.5": Stability information
  "7.6": Safety signs
  "7.7": Bare poles factor
  "7.8": Rolling in breaking waves
  "7.9": Pitchpoling
  "7.10": Diagonal stability
  "7.11.1": Habitable multihulls
  "7.11.2": Susceptible catamarans
  "7.11.3": Susceptible trimarans
  "7.12.1": Volume of buoyancy
  "7.12.2": Floating level
  "7.12.3": Compartments
  "7.12.4": {title: Marking of closures, covered_by: compartments_comply}
  "7.12.5": {title: Flotation elements, covered_by: flotation_elements}
  "7.13.1": Means of escape
  "7.13.2": Height inverted, categories A and B
  "7.13.3": Height inverted, categories C and D
  "7.13.4": Showing the height
  "7.13.5": Reaching the escape
  "7.13.6": Position
  "7.13.7": {title: Wave impact, covered_by: escape_well_built}
  "7.13.8": Height upright
  "7.13.9": {title: Strength, covered_by: escape_well_built}
  "7.13.10": Break-out panels
  "8": Safety signs
  "9.1": {title: Deciding the category, covered_by: options 1}
  "9.2": {title: Meaning of the categories, informative: Each verdict states what its category means.}
  "A": Full method for the downflooding height
  "B.1": Choice of method
  "B.2": Downflooding angle, calculated
  "B.3": Downflooding angle, estimated
  "C.1": {title: Curve of righting moments, covered_by: gz_curve}
  "C.2.1": Mass
  "C.2.2": Vertical centre of gravity
  "C.2.3": Longitudinal centre of gravity
  "C.2.4": Free-surface effect
  "C.3.1": {title: Rigorous calculation, covered_by: gz_curve}
  "C.3.2": {title: Recesses in the model, covered_by: gz_curve}
  "C.3.3": {title: Superstructures, covered_by: gz_curve}
  "C.3.4": {title: Masts, covered_by: gz_curve}
  "C.3.5": {title: Lever and moment, covered_by: LM_T}
  "D.1": {title: Introduction, informative: It says what D.2 is for.}
  "D.2.1": Volume of an element
  "D.2.2": Volume of buoyancy
  "D.2.3": Required volume
  "D.3": {title: Densities, covered_by: buoyancy.volume}
  "E.1": Properties of flotation elements
  "E.2": Tests of flotation elements
  "F.1": General information for the manual
  "F.2": Specific information for the manual
  "G.1.1": Safe wind speeds
  "G.1.2": Bare poles speed
  "G.1.3": Wind speed limit
  "G.1.4": The same in pitch
  "G.2.1": Limiting transverse moment
  "G.2.2": Limiting longitudinal moment
  "H.1": Longitudinal characteristics
  "H.2": Approximate methods
  "H.3.1": Longitudinal moment from trim results
  "H.3.2": Transverse moment when trimmed
  "H.4": Rigorous method
