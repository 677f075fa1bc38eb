clause: "6.7"
title: Motor sailers
summary: A non-sailing boat with sails needs righting moment to spare over the wind's. The boat file declares it.
based_on:
  - {rules: "iso12217-2:2015", clause: G.1, only: [sail_plans, sails, standard, is_standard, listed_area]}
  - {rules: "iso12217-2:2015", clause: G.1.3, only: [area]}
inputs:
  motor_sailer_complies:
    meaning: The boat meets the clause on motor sailers (worksheet 9), or that clause does not cover it
    in: declarations
    type: truth
    for_each: category
    evidence: unknown
    source: Worksheet 9 and the clause on motor sailers are not held. The boat file declares the answer.
requirements:
  motor_sailer:
    title: Motor sailer
    when: A_S > 0
    check: motor_sailer_complies
    reading: The definition of a motor sailer is not held, so every boat with a sail is asked.
examples:
  - {given: {A_S: 0}, expect: {motor_sailer: pass}}
  - {given: {A_S: 0.0001}, expect: {motor_sailer: unknown}}
  - {given: {A_S: 10, motor_sailer_complies: false}, expect: {motor_sailer: fail}}
