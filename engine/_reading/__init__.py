"""Every reader of what users type and save, for boats, rules and fleets alike. None of them knows a rule.

- `text`: bytes to text, in any encoding
- `document`: YAML, JSON and Python data as `nodes`, through `composer` and `yaml_faults`
- `quantities`: one typed value, through `numerals`, `spellings` and `units`
- `tables`: text tables, workbooks and JSON as rows of cells
- `curves`: a righting curve from such a table, through the `curve_` modules
- `limits`: how large any of these may be
"""
