clause: "6.3.3"
title: Recess size, direct calculation
summary: With water in the recess, the boat must keep enough righting moment.
for_each: recesses
inputs:
  F: {meaning: Least freeboard of the recess's coaming, unit: m, range: [0, 10]}
  swamped_curve:
    meaning: >-
      Righting moments in the loaded arrival condition, with water in this recess and in those swamped together with it
    type: curve
    unit: N*m
    divide_by: {m: 1 / (g * m_LA), kg*m: 1 / g}
    reading: Levers are turned into moments with the dry mass, which understates them.
  swamped_filling: {meaning: How full the recess is in that curve when upright, unit: "%", range: [0, 100]}
coefficients:
  swamped_moment_per_kg:
    meaning: Righting moment required for each kilogram of m_LA
    unit: N*m/kg
    by: category
    values: {A: 3.6, B: 2.6, C: 2.1}
quantities:
  filling_required:
    meaning: How full the recess is to be taken
    unit: "%"
    equation: "4"
    formula: 60 - 240 * F / L_H
    empirical: true
    at_least: 0
    reading: Formula 4 can go negative, and is then taken as 0 %. A curve for a fuller recess is accepted.
  phi_swamped_end:
    meaning: End of the range in which the moment is sought
    unit: deg
    formula: Min(loaded_arrival.phi_DA, 90, fall(swamped_curve, 0, Min(loaded_arrival.phi_DA, 90)))
    reading: The angle of vanishing stability here is that of the swamped curve.
  RM_swamped: {meaning: Greatest righting moment in that range, unit: N*m, formula: "peak(swamped_curve, 0, phi_swamped_end)"}
  RM_swamped_required: {meaning: Righting moment required, unit: N*m, formula: swamped_moment_per_kg * m_LA}
  phi_swamped_known:
    meaning: Heel up to which the range is known to run, within the curve
    unit: deg
    greatest_of:
      - {method: phi_DA, then: "Min(loaded_arrival.phi_DA, 90, last_angle(swamped_curve))"}
      - method: phi_D
        only_if: not given(loaded_arrival.phi_DA)
        then: Min(loaded_arrival.phi_D, 90, last_angle(swamped_curve))
  RM_swamped_so_far:
    meaning: Greatest righting moment up to there
    unit: N*m
    formula: peak(swamped_curve, 0, Min(phi_swamped_known, fall(swamped_curve, 0, phi_swamped_known)))
  RM_swamped_shown:
    meaning: Righting moment that the curve is known to attain
    unit: N*m
    greatest_of:
      - {method: whole range, then: RM_swamped}
      - {method: part of the range, only_if: RM_swamped_so_far >= RM_swamped_required, then: RM_swamped_so_far}
    reading: A curve that has attained the moment may stop there.
  F_of_periphery:
    meaning: Least of the mean freeboards around the recess
    unit: m
    least_of: [{method: aft end, then: F_A}, {method: sides, then: F_S}, {method: forward end, then: F_F}]
  main_hatch_is_marked:
    for_each: boat
    meaning: The file lists the main hatch, and it does not count towards phi_DA
    type: truth
    formula: >-
      given(openings) and Any(o.kind == 'main_hatch' for o in openings)
      and not Any(o.kind == 'main_hatch' and o.adds_to_area for o in openings)
disagreements:
  coaming_is_lower:
    for_each: recesses
    about: F
    when: F > F_of_periphery + 0.02
    at_most: F_of_periphery
    text: the least freeboard of the coaming is given as {F}, but one side of the recess has {F_of_periphery}, which is used
    remedy: Check F against F_A, F_S and F_F.
  hatch_ends_swamped_range:
    about: phi_DA
    when: >-
      condition == 'loaded_arrival' and Any(given(r.swamped_curve) for r in recesses)
      and 1.01 * phi_DH < Min(phi_DA, 90) and not main_hatch_is_marked
    at_most: phi_DH
    text: phi_DA is {phi_DA}, but the main hatch alone has more than the area for it, and immerses at {phi_DH}, which is used
    remedy: Mend phi_DA or phi_DH.
    reading: Only this clause uses phi_DA without phi_DH beside it, so only here can the difference matter.
  swamped_moment_above_intact:
    for_each: recesses
    about: swamped_curve
    when: peak(swamped_curve, 0, Min(90, last_angle(swamped_curve))) > 1.5 * g * m_LA * loaded_arrival.GZ_at_most
    then: unknown
    text: the swamped curve reaches a far greater moment than the boat has when dry, so it is not used
    remedy: Check the unit of the swamped curve.
    reading: Half as much again allows for the mass of the water.
examples:
  - {given: {F: 0.5, L_H: 8}, expect: {filling_required: 45}}
  - {given: {F: 2.5, L_H: 8}, expect: {filling_required: 0}}
  - at: {category: C}
    given: {m_LA: 1000, phi_DA: 40, swamped_curve: {0: 0, 10: -100, 20: 0, 60: 4200, 100: 0}}
    expect: {RM_swamped: 2100, RM_swamped_required: 2100}
  - {given: {phi_DA: none, swamped_curve: {0: 0, 100: 1000}}, expect: {phi_swamped_end: 90, RM_swamped: 900}}
  - {given: {phi_DA: none, swamped_curve: {0: 0, 20: 500, 40: -500, 90: 900}}, expect: {phi_swamped_end: 30, RM_swamped: 500}}
  - {given: {phi_DA: none, swamped_curve: {-10: 900, 0: 600, 20: 0, 90: -100}}, expect: {RM_swamped: 600}}
  - {at: {category: A}, expect: {swamped_moment_per_kg: 3.6}}
  - {at: {category: B}, expect: {swamped_moment_per_kg: 2.6}}
  - {at: {category: C}, expect: {swamped_moment_per_kg: 2.1}}
  - at: {category: C}
    given: &stops_early {m_LA: 1000, phi_DA: 100, swamped_curve: {0: 0, 30: 2100, 60: 1000}}
    expect: {RM_swamped: unknown, RM_swamped_shown: 2100}
  - {at: {category: C}, given: {<<: *stops_early, m_LA: 1000.1}, expect: {RM_swamped_shown: unknown}}
  - {at: {category: C}, given: {m_LA: 1000, phi_D: 30, swamped_curve: {0: 0, 60: 4200}}, expect: {RM_swamped_shown: 2100}}
  - {given: {phi_DA: none, swamped_curve: {-10: 900, 0: 0, 100: 1000}}, expect: {phi_swamped_known: 90, RM_swamped_so_far: 900}}
  - {given: {F: 0.5201, F_A: 0.5, F_S: 0.8}, expect: {coaming_is_lower: true, F: 0.5}}
  - {given: {F: 0.52, F_A: 0.5, F_S: 0.8}, expect: {coaming_is_lower: false, F: 0.52}}
  - at: {condition: loaded_arrival}
    given: &hatch {phi_DA: 50.51, phi_DH: 50, swamped_curve: {0: 0, 100: 1000}}
    expect: {hatch_ends_swamped_range: true, RM_swamped: 500}
  - {at: {condition: loaded_arrival}, given: {<<: *hatch, phi_DA: 50.5}, expect: {hatch_ends_swamped_range: false, RM_swamped: 505}}
  - {at: {condition: loaded_arrival}, given: {<<: *hatch, phi_DA: 118, phi_DH: 89.2}, expect: {hatch_ends_swamped_range: false}}
  - given: {m_LA: 1000, GZ_max: 0.5, phi_DA: none, swamped_curve: {0: 0, 90: 7355}}
    expect: {swamped_moment_above_intact: true, RM_swamped_shown: unknown}
  - {given: {m_LA: 1000, GZ_max: 0.5, swamped_curve: {0: 0, 90: 7354, 100: 8000}}, expect: {swamped_moment_above_intact: false}}
  - {given: {F_of_periphery: 0.5, F: 0.52001}, expect: {coaming_is_lower: true}}
  - {given: {phi_D: 100, swamped_curve: {0: 0, 60: 900, 120: 100}}, expect: {phi_swamped_known: 90}}
  - at: {condition: loaded_arrival}
    given: {swamped_curve: {0: 0, 60: 900}, phi_DA: 120, main_hatch_is_marked: false, phi_DH: 89.1}
    expect: {hatch_ends_swamped_range: true}
  - at: {condition: loaded_arrival}
    given: {swamped_curve: {0: 0, 60: 900}, phi_DA: 120, main_hatch_is_marked: false, phi_DH: 89.11}
    expect: {hatch_ends_swamped_range: false}
