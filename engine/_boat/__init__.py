"""From a boat file to the inputs of a rule set."""
