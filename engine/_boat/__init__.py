"""From a boat file to its findings. `assessing` leads through the steps.

`boat` reads the file, and `choice` picks the rules. `layout` says which keys those rules give a boat file, and
`binding` reads the keys as their inputs. The package `hull` adds what can be measured on a mesh.
"""
