"""The sections of an assessment's report. Each is built from the trace, and knows no clause."""
