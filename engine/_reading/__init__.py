"""Readers of text, YAML, quantities, tables and curves, shared by every command."""
