"""The document that compares two rule sets."""
