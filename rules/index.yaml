# Without --rules, a boat is tried against this set first. A test of its scope may refer the boat to another.
default: iso12217-2:2015

# What `righting gz` shows of a curve, by the keys of that set.
curve: gz_curve
mass: m
figures: [phi_V, A_GZ, GZ_90, GZ_max]
