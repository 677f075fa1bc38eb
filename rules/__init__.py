"""The standards, as YAML."""
