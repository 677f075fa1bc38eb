"""Options 1 and 2 of ISO 12217-2:2015 as one would write them for a single table: python plain_loop.py IN.csv OUT.csv

It knows only the columns of the synthetic fleet, and checks neither units nor ranges.
"""

from __future__ import annotations

import csv
import math
import sys

# Category, option, downflooding angle, least and greatest downflooding height, righting energy, STIX
LIMITS = (
    ("A", "1", 40, 0.5, 1.41, 172000, 32),
    ("B", "1", 40, 0.4, 1.41, 57000, 23),
    ("C", "2", 35, 0.3, 0.75, 0, 14),
    ("D", "2", 30, 0.2, 0.4, 0, 5),
)
ONLY_FOR_OPTION_1 = ["declarations.openings_have_closures"]
CONDITIONS = ("minimum_operating", "loaded_arrival")
KEYS = ("m [kg]", "phi_V [deg]", "A_GZ [m deg]", "GZ_90 [m]", "GZ_D [m]", "phi_D [deg]", "phi_DH [deg]", "phi_DA [deg]")
HEADINGS = [[f"{condition}.{key}" for key in KEYS] for condition in CONDITIONS]
SIZES = ("L_H [m]", "B_H [m]", "A_S [m2]", "L_WL [m]", "B_WL [m]", "h_CE [m]", "h_LP [m]")


def clip(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def stix(sizes: list[float], condition: list[float]) -> float:
    L_H, B_H, A_S, L_WL, B_WL, h_CE, h_LP = sizes
    m, phi_V, A_GZ, GZ_90, GZ_D, _, phi_DH, phi_DA = condition
    FDS = clip(A_GZ / (15.81 * math.sqrt(L_H)), 0.5, 1.5)
    FIR = clip(phi_V / (125 - m / 1600) if m < 40000 else phi_V / 100, 0.4, 1.5)
    F_R = GZ_90 * m / (2 * A_S * h_CE)
    FKR = 0.5 if phi_V < 90 else clip(0.875 + 0.0833 * F_R if F_R >= 1.5 else 0.5 + 0.333 * F_R, 0.5, 1.5)
    L_BS = (2 * L_WL + L_H) / 3
    FDL = clip((0.6 + 15 * m * (L_BS / 11) ** 0.2 / (L_BS**3 * (333 - 8 * L_BS))) ** 0.5, 0.75, 1.25)
    F_B = 3.3 * B_H / (0.03 * m) ** (1 / 3)
    if F_B > 2.2:
        FBD = (13.31 * B_WL / (B_H * F_B**3)) ** 0.5
    elif F_B < 1.45:
        FBD = (B_WL * F_B**2 / (1.682 * B_H)) ** 0.5
    else:
        FBD = 1.118 * (B_WL / B_H) ** 0.5
    if phi_DH >= 90:
        FWM = 1.0
    elif GZ_D < 0:
        FWM = 0.5
    else:
        v_AW = (13 * m * GZ_D / (A_S * (h_CE + h_LP) * abs(math.cos(math.radians(phi_DH))) ** 1.3)) ** 0.5
        FWM = clip(v_AW / 17, 0.5, 1.0)
    FDF = clip(min(phi_DH, phi_DA, phi_V) / 90, 0.5, 1.25)
    return (7 + 2.25 * L_BS) * (FDS * FIR * FKR * FDL * clip(FBD, 0.75, 1.25) * FWM * FDF) ** 0.5


def assess(row: dict[str, str], declarations: list[str]) -> tuple[object, ...]:
    """The category and option, the governing and the blocking clause with their margins, and what is missing."""
    sizes = [float(row[heading]) for heading in SIZES]
    conditions = [[float(row[heading] or "nan") for heading in headings] for headings in HEADINGS]
    indices = [stix(sizes, condition) for condition in conditions]
    missing = [heading for heading in declarations if not row[heading]]
    missing += [headings[3] for headings, index in zip(HEADINGS, indices, strict=True) if math.isnan(index)]
    fits = 6 <= sizes[0] <= 24 and sizes[2] >= 0.07 * float(row["maximum_load.m [kg]"]) ** (2 / 3)
    fits = fits and row["hull_form"] == "monohull" and row["fully_enclosed"] == "yes"
    height, blocking = float(row["openings.companionway.h_D [m]"]), (None, None)
    if fits and not any(map(math.isnan, indices)):
        undeclared = [heading for heading in declarations if row[heading] != "yes"]
        for category, option, angle, lowest, highest, energy, least_index in LIMITS:
            height_margin = height / clip(sizes[0] / 17, lowest, highest) - 1
            # The height may equal its limit. The others must be above theirs.
            margins = [(height_margin + 2e-9, "6.2.2.2")]
            for (m, phi_V, _, _, _, phi_D, _, _), index in zip(conditions, indices, strict=True):
                if option == "1":
                    vanishing = max(130 - 0.002 * m, 100) if category == "A" else max(130 - 0.005 * m, 95)
                else:
                    vanishing = 90 if category == "C" else 75
                margins += [(phi_D / angle - 1, "6.2.3"), (phi_V / vanishing - 1, "6.5.1")]
                margins.append((index / least_index - 1, "6.6.9"))
            if energy:
                margins.append((conditions[0][0] * conditions[0][2] / energy - 1, "6.4"))
            margin, clause = min(margins)
            if margin > 1e-9 and undeclared in ([], ONLY_FOR_OPTION_1 if option == "2" else []):
                return row["name"], category, option, clause, margin, *blocking, "; ".join(missing)
            if margin <= 1e-9:
                blocking = clause, margin
    return row["name"], "", "", "", "", *blocking, "; ".join(missing)


def main(source: str, target: str) -> None:
    with open(source, encoding="utf-8", newline="") as rows, open(target, "w", encoding="utf-8", newline="") as out:
        reader, writer = csv.DictReader(rows), csv.writer(out)
        declarations = [heading for heading in reader.fieldnames or () if heading.startswith("declarations.")]
        reasons = ("governing_clause", "governing_margin", "blocking_clause", "blocking_margin", "missing")
        writer.writerow(("name", "category", "option", *reasons))
        writer.writerows(assess(row, declarations) for row in reader)


if __name__ == "__main__":
    main(*sys.argv[1:])
