"""From rule files to a checked, typed `Rulebook`.

`sources` reads the files and lays editions and drafts over each other. `declarations` collects the names, and
`compiling` turns each entry into a tree and checks the whole. `loading` is the way in.
"""
