"""Reports: one model of a document, its four formats, and the record that `verify` recomputes."""
