format: 1
id: oossanen:proposal
title: Van Oossanen's proposal for ballasted monohulls, not a standard
evidence: text
caveat: >-
  A proposal, never a standard: these are the criteria of P. van Oossanen's "Investigation of minimum stability
  requirements for ballasted, mono-hull sailing craft". Categories I to IV are not design categories of ISO 12217. The
  paper leaves the factor FDA open, so only category IV can be proved unless you set it, as in --set FDA=1.
# The sections of the paper.
outline:
  "1": Boats covered
  "2": Categories
  "3": {title: The study, informative: Background.}
  "4": The yachts' particulars
  "5": {title: Analysis, informative: It leads to section 6.}
  "6": Vanishing angle and righting moment at 90 deg
  "7": {title: The idea of a single factor, informative: Background.}
  "8": {title: The nine factors, informative: Section 9 gives their formulas.}
  "9": Dynamic stability factor
  "9.1": FBS
  "9.2": FDL
  "9.3": FBD
  "9.4": FSDBL
  "9.5": FSR
  "9.6": FAA
  "9.7": FSSL
  "9.8": FRMI
  "9.9": FDA
