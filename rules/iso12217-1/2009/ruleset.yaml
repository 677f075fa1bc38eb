format: 1
id: iso12217-1:2009
title: ISO 12217-1:2002/Amd 1:2009, the offset-load test for non-sailing boats
evidence: text
partial: true
caveat: >-
  Partial: only the 2009 amendment is held, not the 2002 text that it amends. These rules show whether a boat meets the
  offset-load test, and give no category.
# What the amendment touches. Definitions carry the numbers of the 2015 edition.
outline:
  "1": Scope
  "3": Definitions that the test needs
  "5.4": The options of Table 2
  "6": {title: Every other test, not_held: So no category is given.}
  "6.1.3": {title: Downflooding angle, informative: The amendment deletes this test.}
  "6.2.1": {title: Purpose of the offset-load test, informative: It names the hazards.}
  "6.2.2": Choice of method
  "6.2.3": Heel and freeboard allowed
  "B.1": {title: Purpose, informative: The test finds a safe crew limit.}
  "B.2": {title: Ways to do the test, covered_by: offset_test_by_annex_B}
  "B.3.1.3": Tank filling
  "B.3.1.7": Crew area
  "B.3.1.8": Access signs
  "B.3.2": Simplified method
  "B.3.3": Full method
  "B.3.4": {title: Added top weight, covered_by: offset_test_by_annex_B}
