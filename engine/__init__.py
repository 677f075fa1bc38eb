"""A rule engine for ISO 12217."""
