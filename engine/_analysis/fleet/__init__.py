"""Many boats at once: tables, folders and columns in, a table of verdicts out."""
