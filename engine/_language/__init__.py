"""The rule language: its tree, and what is built from that tree."""
