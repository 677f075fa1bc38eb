clause: "2"
title: Categories
summary: Table 1, and what the proposal asks of each category. Categories V and VI are for boats that meet none.
categories:
  I: Proposed for significant waves up to 8 m and winds of 25 m/s.
  II: Proposed for significant waves up to 4 m and winds of 21 m/s.
  III: Proposed for significant waves up to 2 m and winds of 17 m/s.
  IV: Proposed for significant waves up to 0.5 m and winds of 13 m/s.
options:
  "1":
    title: the proposal's three criteria
    categories: [I, II, III, IV]
    requires: [vanishing_angle, knockdown_moment, dynamic_stability]
    reading: The draft standard also limited downflooding, but the paper gives no figures for that.
