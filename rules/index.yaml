# Without --rules, a boat is tried against this set first. A test of its scope may refer the boat to another.
default: iso12217-2:2015
