"""Meshes for tests, and what exact geometry says of them. Nothing here uses the solver."""

import math
import runpy
from pathlib import Path

import manifold3d
import numpy as np

YACHT = Path(__file__).parents[2] / "examples" / "yacht"
DRAWING = runpy.run_path(str(YACHT / "generate.py"))
DENSITY = 1025


def triangles_of(manifold):
    mesh = manifold.to_mesh64()
    return np.array(mesh.vert_properties)[np.array(mesh.tri_verts, int)]


def cuboid(x, y, z):
    return manifold3d.Manifold.cube([b - a for a, b in (x, y, z)]).translate([x[0], y[0], z[0]])


def box(x=(0, 12), y=(-2, 2), z=(0, 2)):
    return triangles_of(cuboid(x, y, z))


def prism(section, length=12):
    """`section` runs anticlockwise in y and z."""
    extruded = manifold3d.CrossSection([np.array(section, float)]).extrude(length)
    return triangles_of(extruded)[..., [2, 0, 1]]


def rectangle(y, z):
    return [(y[0], z[0]), (y[1], z[0]), (y[1], z[1]), (y[0], z[1])]


def hull_of(points):
    return manifold3d.Manifold.hull_points(np.array(points, float))


def ascii_stl(triangles):
    corners = ["".join("vertex {!r} {!r} {!r}\n".format(*point) for point in face) for face in triangles.tolist()]
    return (
        "solid a\n"
        + "".join(f"facet normal 0 0 0\nouter loop\n{c}endloop\nendfacet\n" for c in corners)
        + "endsolid a\n"
    )


def save(folder, *parts, name="hull.stl"):
    (folder / name).write_text(ascii_stl(np.concatenate(parts)))
    return folder / name


def _below(polygon, level):
    """The area below a level, and its moment about the vertical through the origin."""
    kept = []
    for (u, v), (next_u, next_v) in zip(polygon, [*polygon[1:], polygon[0]], strict=True):
        kept += [(u, v)] if v < level else []
        if (v < level) != (next_v < level):
            kept.append((u + (next_u - u) * (level - v) / (next_v - v), level))
    pairs = list(zip(kept, kept[1:] + kept[:1], strict=True))
    crosses = [a[0] * b[1] - b[0] * a[1] for a, b in pairs]
    return sum(crosses) / 2, sum(c * (a[0] + b[0]) for c, (a, b) in zip(crosses, pairs, strict=True)) / 6


def bisect(too_low, low, high, steps=42):
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if too_low(middle) else (low, middle)
    return low


def heeled(point, heel):
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def prism_lever(sections, area, centre, heel):
    """For a prism that does not trim, by clipping its sections. Positive heel and lever are to starboard."""
    turned = [[heeled(point, heel) for point in section] for section in sections]
    level = bisect(lambda level: sum(_below(one, level)[0] for one in turned) < area, -10, 10)
    return heeled(centre, heel)[0] - sum(_below(one, level)[1] for one in turned) / area


def cut_by_manifold(solid, volume, centre, heel, trim):
    """The centre of buoyancy, from that of gravity and in level axes, and the water's height above the latter."""
    turned = solid.translate(-np.array(centre)).rotate([heel, 0, 0]).rotate([0, trim, 0])
    level = bisect(lambda level: turned.trim_by_plane([0, 0, -1], -level).volume() < volume, -10, 10, 32)
    wet = triangles_of(turned.trim_by_plane([0, 0, -1], -level))
    volumes = np.linalg.det(wet)
    return volumes @ wet.sum(axis=1) / 4 / volumes.sum(), level
