"""Checking a rule set for faults that loading it does not show."""
