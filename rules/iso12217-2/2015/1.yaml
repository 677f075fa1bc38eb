clause: "1"
title: Scope
summary: Which boats this part covers.
inputs:
  excluded_type:
    meaning: A kind of craft that the standard leaves out; a hydrofoil or hovercraft only while it flies
    choices: [none, inflatable, gondola, pedalo, surfboard, hydrofoil, hovercraft, personal_watercraft, submersible]
    default: none
  small_decked_boat:
    meaning: Under 6 m, misses the category wanted under ISO 12217-3, and is decked with quick-draining recesses
    in: claims
    type: truth
    default: false
coefficients:
  shortest_hull: {meaning: Least hull length, value: 6, unit: m}
  longest_hull: {meaning: Greatest hull length, value: 24, unit: m}
scope:
  not_too_long:
    title: Hull length, upper limit
    check: L_H <= longest_hull
    otherwise: The hull is longer than ISO 12217 covers.
  not_too_short:
    title: Hull length, lower limit
    any_of:
      - check: L_H >= shortest_hull
      - only_if: L_H < shortest_hull
        title: A short boat that the clause admits
        check: (is_multihull and habitable) or (small_decked_boat and fully_enclosed and not has_undrained_recess)
    otherwise: >-
      A hull this short belongs to ISO 12217-3. This part takes it only if it is a habitable multihull,
      or a decked boat whose file claims small_decked_boat.
  not_excluded:
    title: Kind of craft
    when: given(excluded_type)
    check: excluded_type == 'none'
    otherwise: The standard leaves out this kind of craft. For an inflatable or rigid-inflatable boat, see ISO 6185.
examples:
  - {given: {L_H: 24}, expect: {not_too_long: pass}}
  - {given: {L_H: 24.01}, expect: {not_too_long: fail}}
  - {given: {L_H: 6, hull_form: monohull}, expect: {not_too_short: pass}}
  - {given: {L_H: 5.999, hull_form: monohull}, expect: {not_too_short: fail}}
  - {given: {L_H: 5.5, hull_form: catamaran, habitable: true}, expect: {not_too_short: pass}}
  - {given: {L_H: 5.5, small_decked_boat: true, fully_enclosed: true}, expect: {not_too_short: pass}}
  - {given: {excluded_type: pedalo}, expect: {not_excluded: fail}}
  - {given: {L_H: 5.5, small_decked_boat: true, hull_form: monohull, recesses: [{kind: watertight}]}, expect: {not_too_short: fail}}
