clause: "C.2"
title: Mass and centre of gravity
summary: How the mass and centre of gravity behind the curves were found, and the limits on each way.
lists:
  mass_items: {meaning: "Every mass aboard, with its centre; give an item's mass by condition where it varies"}
inputs:
  mass: {for_each: [mass_items, condition], clause: C.2.2, meaning: Mass of the item, unit: kg, range: [0, 1000000]}
  z:
    for_each: [mass_items, condition]
    clause: C.2.2
    meaning: Height of its centre above the bottom of the canoe body
    unit: m
    range: [-15, 80]
  x: {for_each: [mass_items, condition], clause: C.2.3, meaning: Position of its centre along the boat, unit: m, range: [-150, 150]}
  inclined:
    for_each: mass_items
    clause: C.2.2
    meaning: This item is the boat as an inclining experiment found it; the other items correct it to each condition
    type: truth
    default: false
  VCG:
    for_each: condition
    clause: C.2.2
    meaning: Vertical centre of gravity, measured up from the canoe body's lowest point
    unit: m
    range: [-10, 20]
    from: mass_items
    derive_if: >-
      (given(mass_items) and VCG_is_calculated) or (has_inclined_item and (given(VCG_method) or not given(VCG)))
    derived:
      least_of:
        - {method: C.2.2 a) or b), only_if: mass_list_is_whole and not VCG_is_calculated, then: VCG_of_items}
        - {method: C.2.2 c), only_if: mass_list_is_whole and VCG_is_calculated, then: VCG_of_items + 0.05 * (F_M + T_C)}
    reading: >-
      Where VCG_method names an inclining experiment, a mass list gives the VCG only if one item is marked as inclined,
      and then without the 5 %.
  LCG:
    for_each: condition
    clause: C.2.3
    meaning: Position of the centre of gravity along the boat
    intended: {unused: A hull mesh is floated with it.}
    unit: m
    range: [-150, 150]
    from: mass_items
    derived:
      least_of:
        - {method: C.2.3 b), only_if: mass_list_is_whole, then: Sum(i.mass * i.x for i in mass_items) / m_of_items}
  mass_method:
    clause: C.2.1
    meaning: How the mass was found
    choices: [weighing, waterline, similar_boat]
    labels: {weighing: a), waterline: b), similar_boat: c)}
  mass_change: {clause: C.2.1, meaning: Change of empty craft mass from the similar boat, unit: "%", range: [-100, 500]}
  VCG_method:
    clause: C.2.2
    meaning: How the height of the centre of gravity was found
    choices: [inclining_in_water, inclining_in_air, calculation]
    labels: {inclining_in_water: a), inclining_in_air: b), calculation: c)}
  VCG_includes_margin:
    clause: C.2.2
    meaning: A calculated VCG that is typed has already been raised by 5 % of F_M + T_C
    in: claims
    type: truth
    default: false
quantities:
  m_of_items: {clause: C.2.2, meaning: Sum of the mass list, unit: kg, formula: Sum(i.mass for i in mass_items)}
  mass_list_is_whole:
    clause: C.2.2
    meaning: The mass list adds up to the mass of the condition
    type: truth
    formula: Abs(m_of_items - m) <= 0.01 * m
    reading: A mass list that is more than 1 % from the condition's mass gives no centre of gravity.
  VCG_of_items:
    clause: C.2.2
    meaning: Height of the centre of the mass list
    unit: m
    formula: Sum(i.mass * i.z for i in mass_items) / m_of_items
  VCG_of_rough_list:
    clause: C.2.2
    meaning: Height of that centre, with any mass that the list lacks at the bottom of the canoe body
    unit: m
    formula: VCG_of_items * Min(1, m_of_items / m)
  VCG_is_calculated:
    clause: C.2.2
    meaning: The centre of gravity comes from calculation alone
    type: truth
    first_of:
      - {when: given(VCG_method), then: VCG_method == 'calculation'}
      - otherwise: given(mass_items) and not has_inclined_item
    reading: Where no method is named, an item that is marked as inclined shows that an experiment was made.
  has_inclined_item:
    clause: C.2.2
    meaning: The mass list starts from an inclining experiment
    type: truth
    formula: given(mass_items) and Any(i.inclined for i in mass_items)
  canoe_depth:
    clause: C.2.2
    meaning: Depth of the canoe body amidships, F_M + T_C
    unit: m
    greatest_of:
      - {method: this condition, then: F_M + T_C}
      - {method: minimum operating, then: minimum_operating.F_M + minimum_operating.T_C}
      - {method: maximum load, then: maximum_load.F_M + maximum_load.T_C}
      - {method: freeboard at the maximum load, only_if: not given(F_M), then: maximum_load.F_M + T_C}
    reading: >-
      The sum hardly changes with the load. Where a condition has no freeboard of its own, that at the maximum load serves.
requirements:
  VCG_method_suits:
    clause: C.2.2
    title: Metacentric height for the way VCG was found
    all_of:
      - when: (given(VCG_method) or has_inclined_item) and VCG_method == 'inclining_in_water'
        any_of:
          - check: GM_T <= 5.0
          - <<: &by_slope {method: slope of the curve, only_if: given(gz_curve) and not given(GM_T), unit: m}
            check: GM_T_of_curve + GM_T_doubt <= 5.0
      - when: VCG_is_calculated
        any_of:
          - check: GM_T >= 1.5
          - {<<: *by_slope, check: GM_T_of_curve - GM_T_doubt >= 1.5}
    reading: Without GM_T, the slope of the curve serves where it is clear of the limit.
  curves_by_annex_C:
    title: Mass and centre of gravity
    when: given(mass_method) or given(mass_change) or given(VCG_method) or given(mass_items) or given(tanks)
    all_of:
      - clause: C.2.1
        title: Change from a similar boat
        when: (given(mass_method) or given(mass_change)) and mass_method == 'similar_boat'
        check: Abs(mass_change) < 10
        unit: "%"
      - in_conditions: [minimum_operating, loaded_arrival]
        title: Metacentric height for the way VCG was found
        when: condition == 'minimum_operating' or option in ('1', '2')
        use: VCG_method_suits
      - free_surface_allowed_for
    reading: >-
      Silence on this annex earns a note. A method that the file names, and that the annex forbids for this boat, proves no
      category, although the annex allows a calculated VCG for a preliminary assessment.
disagreements:
  typed_VCG_lacks_margin:
    clause: C.2.2
    about: VCG
    when: >-
      given(VCG) and known(VCG) and VCG_is_calculated and not VCG_includes_margin
      and not (given(mass_items) and mass_list_is_whole and given(F_M) and given(T_C))
    then: VCG + 0.05 * canoe_depth
    text: VCG, {VCG}, comes from calculation, so it is raised by 5 % of F_M + T_C
    remedy: If it has been raised already, claim VCG_includes_margin.
    reading: A curve that the file gives is taken to be for the raised centre. One from a mesh is computed for it.
  VCG_below_inclined_list:
    clause: C.2.2
    about: VCG
    when: has_inclined_item and mass_list_is_whole and VCG < VCG_of_items - 0.005
    at_least: VCG_of_items
    text: VCG is given as {VCG}, but the mass list comes to {VCG_of_items}, which is used
    remedy: Mend one, or leave VCG out.
  VCG_below_rough_list:
    clause: C.2.2
    about: VCG
    when: given(VCG) and not mass_list_is_whole and Abs(m_of_items - m) <= 0.2 * m and VCG < VCG_of_rough_list - 0.03 * L_H
    then: unknown
    text: VCG is given as {VCG}, but the mass list, which adds up to {m_of_items}, has its centre at {VCG_of_items}
    remedy: Make the list add up to the mass of the condition, or mend VCG.
    reading: >-
      A list that does not add up gives no centre, but one within a fifth of the mass still shows a VCG that is far too low.
      The allowance of 3 % of L_H is for a keel that the list lacks, or a load that the condition lacks.
  too_stiff_to_incline:
    clause: C.2.2
    about: GM_T
    when: >-
      given(VCG_method) and VCG_method == 'inclining_in_water' and curve_shows_GM_T
      and Abs(GM_T - GM_T_of_curve) > GM_T_doubt and Min(GM_T, GM_T_of_curve) <= 5.0 < Max(GM_T, GM_T_of_curve)
    then: unknown
    text: GM_T, {GM_T}, and the slope of the curve, {GM_T_of_curve}, lie on either side of the limit for inclining in water
    remedy: Give GM_T and the curve for the same condition.
notices:
  annex_C_not_mentioned:
    kind: note
    title: Mass and centre of gravity
    when: >-
      (given(minimum_operating.gz_curve) or given(minimum_operating.phi_V0) or given(minimum_operating.VCG))
      and not (given(mass_method) and (given(VCG_method) or given(mass_items)) and given(tanks))
    text: The file does not say all that Annex C asks about mass, centre of gravity and tanks (mass_method, VCG_method, tanks).
  mass_list_does_not_add_up:
    kind: note
    title: Mass list
    when: not mass_list_is_whole
    text: In {condition} the mass list adds up to {m_of_items}, not {m}, so it gives no centre of gravity.
examples:
  - given: {m: 4000, F_M: 1.1, T_C: 0.5, mass_items: [{mass: 3000, z: 1, x: 5}, {mass: 1000, z: -1, x: 6}]}
    expect: {VCG_of_items: 0.5, VCG: 0.58, LCG: 5.25}
  - {given: {m: 4000, m_of_items: 4040}, expect: {mass_list_is_whole: true}}
  - {given: {m: 4000, m_of_items: 3959.99}, expect: {mass_list_is_whole: false}}
  - {expect: {curves_by_annex_C: pass}}
  - {given: {mass_method: similar_boat, mass_change: -9.99}, expect: {curves_by_annex_C: pass}}
  - {given: {mass_method: similar_boat, mass_change: -10}, expect: {curves_by_annex_C: fail}}
  - {given: {VCG_method: inclining_in_water, GM_T: 5}, expect: {curves_by_annex_C: pass}}
  - {given: {VCG_method: inclining_in_water, GM_T: 5.001}, expect: {curves_by_annex_C: fail}}
  - {given: {VCG_method: calculation, GM_T: 1.5}, expect: {curves_by_annex_C: pass}}
  - {given: {VCG_method: calculation, GM_T: 1.499}, expect: {curves_by_annex_C: fail}}
  - {given: {VCG_method: calculation, minimum_operating.GM_T: 1.5}, expect: {curves_by_annex_C: unknown}}
  - title: A mass list that corrects an inclining experiment takes no 5 %
    given: {m: 4000, GM_T: 1, VCG_method: inclining_in_water, mass_items: [{mass: 3000, z: 0.2, inclined: true}, {mass: 1000, z: 1}]}
    expect: {VCG: 0.4, curves_by_annex_C: pass}
  - {given: {m: 4000, VCG_method: inclining_in_water, mass_items: [{mass: 4000, z: 0.2}]}, expect: {VCG: unknown}}
  - given: {m: 4000, GM_T: 1, mass_items: [{mass: 3000, z: 0.2, inclined: true}, {mass: 1000, z: 1}]}
    expect: {VCG_is_calculated: false, VCG: 0.4, curves_by_annex_C: pass}
  - title: Whether it was inclined in water now matters
    given: {GM_T: 5.001, mass_items: [{inclined: true}]}
    expect: {curves_by_annex_C: unknown}
  - {given: {mass_change: 10}, expect: {curves_by_annex_C: unknown}}
  - given: &typed {VCG: 0.5, F_M: 1.1, T_C: 0.5, VCG_method: calculation}
    expect: {typed_VCG_lacks_margin: true, VCG: 0.58}
  - {given: {<<: *typed, VCG_includes_margin: true}, expect: {typed_VCG_lacks_margin: false, VCG: 0.5}}
  - {given: {<<: *typed, VCG_method: inclining_in_air}, expect: {typed_VCG_lacks_margin: false, VCG: 0.5}}
  - {given: {VCG: 0.5, VCG_method: calculation}, expect: {VCG: unknown}}
  - given: &sloped {VCG_method: inclining_in_water, gz_curve: {0: 0, 90: 1}, GM_T_of_curve: 4.9, GM_T_doubt: 0.1}
    expect: {VCG_method_suits: pass}
  - {given: {<<: *sloped, GM_T_doubt: 0.1001}, expect: {VCG_method_suits: unknown}}
  - {given: {<<: *sloped, VCG_method: calculation, GM_T_of_curve: 1.6}, expect: {VCG_method_suits: pass}}
  - {given: {<<: *sloped, VCG_method: calculation, GM_T_of_curve: 1.5999}, expect: {VCG_method_suits: unknown}}
  - {given: {<<: *sloped, GM_T: 5.0001}, expect: {too_stiff_to_incline: true, VCG_method_suits: unknown}}
  - {given: {<<: *sloped, GM_T: 5, GM_T_of_curve: 4.8}, expect: {too_stiff_to_incline: false, VCG_method_suits: pass}}
  - {given: {<<: *sloped, GM_T: 5, GM_T_of_curve: 5.101}, expect: {too_stiff_to_incline: true}}
  - given: &inclined {m: 4000, VCG: 0.4949, mass_items: [{mass: 4000, z: 0.5, inclined: true}]}
    expect: {VCG_below_inclined_list: true, VCG: 0.5}
  - {given: {<<: *inclined, VCG: 0.495}, expect: {VCG_below_inclined_list: false, VCG: 0.495}}
  - given: &rough {L_H: 10, m: 4000, VCG: 0.4999, VCG_method: inclining_in_air, mass_items: [{mass: 3200, z: 1}]}
    expect: {VCG_of_rough_list: 0.8, VCG_below_rough_list: true, VCG: unknown}
  - {given: {<<: *rough, VCG: 0.5}, expect: {VCG_below_rough_list: false, VCG: 0.5}}
  - {given: {<<: *rough, VCG: 0.1, mass_items: [{mass: 3199, z: 1}]}, expect: {VCG_below_rough_list: false}}
  - {given: {<<: *rough, VCG: 0.6999, mass_items: [{mass: 4800, z: 1}]}, expect: {VCG_below_rough_list: true}}
  - {given: {VCG_of_items: 0.5, m_of_items: 1100, m: 1000}, expect: {VCG_of_rough_list: 0.5}}
  - given: {has_inclined_item: true, mass_list_is_whole: true, VCG_of_items: 0.5, VCG: 0.494999}
    expect: {VCG_below_inclined_list: true}
