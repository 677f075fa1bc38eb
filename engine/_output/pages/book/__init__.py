"""The rule book: a whole rule set, to be read beside the standard."""
