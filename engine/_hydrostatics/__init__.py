"""Geometry: from a mesh to a solid, and from a solid with a mass to its waterlines and righting curve.

`mesh_files` reads a hull in any of the `mesh_formats`, and `mending` makes closed shells of it, with `seams`, `sheets`
and `closing`. `solid` cuts a solid with a plane, `floating` finds how it floats at one heel, and `stability` does so at
every heel. `hull` finds landmarks such as the edge of the deck, and `loaded_hull` takes measurements.

Lengths are in metres, with x forward, y to port and z up. Heel is positive to starboard, and trim by the bow.
"""
