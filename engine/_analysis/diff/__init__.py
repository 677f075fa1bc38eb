"""Comparing two rule sets: their rules, and what they make of the same boats."""
