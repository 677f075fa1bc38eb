"""Unit definitions, and the spellings that people type."""
