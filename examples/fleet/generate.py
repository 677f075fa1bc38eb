"""Writes a synthetic fleet of sailing monohulls. The boats are made up, and say nothing about real ones.

    python generate.py [FILE [BOATS [SEED]]]

Each figure follows from the length by a rough rule of thumb, with scatter. The defaults give synthetic.csv.
"""

from __future__ import annotations

import csv
import sys
from pathlib import Path
from typing import Any

import numpy as np

BOATS, SEED = 300, 12217
DECLARATIONS = (
    "crew_limit_fits_seating",
    "closing_appliances_comply",
    "hull_hatches_high_enough",
    "seacocks_comply",
    "openings_identified",
    "openings_have_closures",
    "water_drains_to_bilge",
    "bilge_pumping_complies",
)


def synthetic_fleet(count: int = BOATS, seed: int = SEED) -> dict[str, Any]:
    """A column for each heading. NaN and the empty text stand for an empty cell."""
    # Unlike its successor, this generator gives the same numbers in every release of numpy.
    random = np.random.RandomState(seed)

    def between(low: float, high: float) -> Any:
        return random.uniform(low, high, count)

    def one_in(odds: int) -> Any:
        return between(0, odds) < 1

    length = 6.2 + 12 * between(0, 1) ** 1.5
    beam = 0.62 * length**0.73 * between(0.9, 1.1)
    waterline = length * between(0.8, 0.94)
    light = 11 * length**2.7 * between(0.65, 1.35)
    load = 0.1 * light + 200
    sail_area = (light / 1025) ** (2 / 3) * between(14, 21)
    vanishing = 96 + 1.6 * length + between(-12, 22)
    greatest_lever = beam * between(0.13, 0.22)
    flooding, main_hatch = between(36, 85), between(80, 125)
    columns: dict[str, Any] = {
        "name": np.array([f"Synthetic {number:03}" for number in range(1, count + 1)]),
        "hull_form": np.full(count, "monohull"),
        "fully_enclosed": np.full(count, "yes"),
        "habitable": np.where(length > 7, "yes", "no"),
        "asymmetric_ballast": np.full(count, "no"),
        "L_H [m]": length.round(2),
        "B_H [m]": beam.round(2),
        "A_S [m2]": sail_area.round(1),
        "L_WL [m]": waterline.round(2),
        "B_WL [m]": (beam * between(0.78, 0.9)).round(2),
        "h_CE [m]": (0.78 * np.sqrt(sail_area) * between(0.95, 1.1)).round(2),
        "h_LP [m]": (length * between(0.05, 0.08)).round(2),
        "phi_DC": np.full(count, "none"),
    }
    untested = one_in(25)
    for condition, mass, loss in (("minimum_operating", light, 0.0), ("loaded_arrival", light + 0.8 * load, 3.0)):
        angle, lever = vanishing - loss, greatest_lever * (1 - loss / 100)

        def righting_lever(heel: Any, angle: Any = angle, lever: Any = lever) -> Any:
            return lever * np.sin(np.pi * heel / angle)

        columns |= {
            f"{condition}.m [kg]": mass.round().astype(int),
            f"{condition}.phi_V [deg]": angle.round(1),
            f"{condition}.A_GZ [m deg]": (2 / np.pi * lever * angle).round(1),
            f"{condition}.GZ_90 [m]": np.where(untested, np.nan, righting_lever(90).round(3)),
            f"{condition}.GZ_D [m]": np.where(
                main_hatch - loss < 91, righting_lever(main_hatch - loss).round(3), np.nan
            ),
            f"{condition}.phi_D [deg]": (flooding - loss).round(1),
            f"{condition}.phi_DH [deg]": (main_hatch - loss).round(1),
            f"{condition}.phi_DA [deg]": (main_hatch + 4 - loss).round(1),
        }
    columns |= {
        "maximum_load.m [kg]": (light + load).round().astype(int),
        "maximum_load.F_M [m]": (0.2 + length * between(0.07, 0.09)).round(2),
        "openings.companionway.h_D [m]": (length * between(0.056, 0.11)).round(2),
        "recesses": np.full(count, "none"),
    }
    for name in DECLARATIONS:
        columns[f"declarations.{name}"] = np.where(one_in(300), "", "yes")
    return columns


def write_csv(columns: dict[str, Any], path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(columns)
        for row in zip(*(column.tolist() for column in columns.values()), strict=True):
            writer.writerow(cell if cell == cell else "" for cell in row)


if __name__ == "__main__":
    target = Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).with_name("synthetic.csv")
    write_csv(synthetic_fleet(*map(int, sys.argv[2:])), target)
