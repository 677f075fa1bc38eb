"""Measuring a boat's hull mesh, and handing the measurements to the rules as inputs.

`section` reads the `hull` of a boat file, and `assembly` puts its meshes together. `measures` lists what can be
measured, and `feeds` ties that to the rules' keys. The `surveyor` finds each condition's loading and takes the
measurements. `feeding` leads through these steps, and `mesh_curve` serves `righting gz`, which has no boat file.
"""
