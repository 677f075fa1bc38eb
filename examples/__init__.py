"""Boats, fleets and drafts to start from."""
