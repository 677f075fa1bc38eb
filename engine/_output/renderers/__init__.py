"""A document in each format, the terminal included."""
