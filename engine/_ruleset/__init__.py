"""From rule files to a checked, immutable rule set."""
