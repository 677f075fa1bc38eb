"""Tables, whichever way they were saved.

A file becomes `rows` of text: a text file through `splitting`, a workbook through `workbooks`, and JSON through
`json_tables`. There are two ways to take the rows in. `small` holds them all, for a curve. `large` passes them on as
`slices` of Arrow columns, for a fleet; Arrow is slow to import, so nothing else here imports those modules.
"""
