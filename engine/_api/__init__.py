"""The public classes and verbs. `righting/__init__.py` exports them."""
