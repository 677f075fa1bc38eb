"""The rule language: a rule is a tree of nodes, and each node evaluates and explains itself.

`tree` says what every node can do. `expressions`, `functions` and `loops` are the nodes of a formula, which `parser`
reads and `printer` writes. `mechanisms` are the ways to define a symbol beyond a formula, one to a file, and
`requirements` are the nodes of a check.
"""
