"""The sheet `Calculator`: one route of a rule set as live spreadsheet formulas. Start at `sheet.py`."""
