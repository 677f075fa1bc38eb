clause: B.2
title: Inclining experiment
summary: The metacentric height from shifts of a known mass, on which a calculation may rest. No check uses it.
based_on: {rules: "iso12217-2:2015", clause: "3.6.7"}
