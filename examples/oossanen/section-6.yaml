# The proposal without its dynamic stability factor, for which the paper's tables give too little.
#   righting fleet examples/oossanen/yachts.csv --rules examples/oossanen/section-6.yaml
format: 1
id: oossanen-section-6
title: The two criteria of section 6 of van Oossanen's proposal, not a standard
extends: oossanen:proposal
rules:
  "2":
    options:
      "1": {title: vanishing angle and righting moment alone, requires: [vanishing_angle, knockdown_moment]}
