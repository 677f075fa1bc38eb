"""The JSON record of an assessment: writing one, and working it out again."""
