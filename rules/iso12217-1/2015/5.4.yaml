clause: "5.4"
title: Options
summary: Table 2, as worksheet 2 gives it. A boat earns a category by meeting every requirement of one option.
based_on: {rules: "iso12217-1:2009", clause: "5.4", only: [A, B, C, D, decking_suits_option], evidence: text}
options:
  "1":
    title: fully enclosed
    categories: [A, B]
    open_to: decking_suits_option
    requires:
      [downflooding_openings, downflooding_height, downflooding_angle, offset_load, rolling, resistance_to_waves,
       recess_size, habitable_multihull, motor_sailer, water_removal]
  "2":
    title: fully enclosed
    categories: [C, D]
    open_to: decking_suits_option
    requires:
      [downflooding_openings, downflooding_height, offset_load, wind_heel, recess_size, habitable_multihull, motor_sailer,
       water_removal]
  "3":
    title: any decking, with flotation
    categories: [B]
    open_to: decking_suits_option
    requires:
      [downflooding_openings, downflooding_height, downflooding_angle, offset_load, rolling, resistance_to_waves,
       habitable_multihull, motor_sailer, flotation, water_removal]
  "4":
    title: any decking, with flotation
    categories: [C, D]
    open_to: decking_suits_option
    requires:
      [downflooding_openings, downflooding_height, offset_load, wind_heel, habitable_multihull, motor_sailer, flotation,
       water_removal]
  "5":
    title: partially protected
    categories: [C, D]
    open_to: decking_suits_option
    requires: [downflooding_openings, downflooding_height, offset_load, wind_heel, habitable_multihull, motor_sailer, water_removal]
  "6":
    title: any decking
    categories: [C, D]
    open_to: decking_suits_option
    requires:
      [downflooding_openings, downflooding_height, offset_load, wind_heel, bow_recesses, habitable_multihull, motor_sailer,
       water_removal]
examples:
  - {at: {option: "1"}, given: &open {fully_enclosed: false, partially_protected: true}, expect: {decking_suits_option: false}}
  - {at: {option: "3"}, given: *open, expect: {decking_suits_option: true}}
  - {at: {option: "5"}, given: {partially_protected: false}, expect: {decking_suits_option: false}}
