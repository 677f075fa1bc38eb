"""Workbooks, read as a person sees them.

`xlsx`, `xls` and `ods` each say what their kind of file stores, in the terms of `stored`. `sheets` then decides, once
for all three, what that means: merged and hidden cells, dates, errors and, through `number_formats`, per cents.
"""
