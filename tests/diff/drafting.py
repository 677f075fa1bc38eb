"""Drafts and small fleets for the tests of editions."""

import csv
import textwrap

from boats import PART_2, TYPED_SLOOP, changed

import righting

OLD = "iso12217-2:2013"
SLOOP = TYPED_SLOOP


def draft(folder, body, name="draft.yaml", extends=PART_2):
    path = folder / name
    path.write_text(f"format: 1\nid: {path.stem}\nextends: {extends}\n{textwrap.dedent(body)}\n", "utf-8")
    return path


def refusal(rules, **more):
    try:
        righting.load_rules(rules, **more)
    except righting.InputError as error:
        return str(error)
    raise AssertionError("the rules were accepted")


def stix(boat, condition, exponent=1.0):
    """Clause 6.6 written out, for a boat like SLOOP whose factors but FDS and FDF stay within their limits."""
    b = {**boat, **boat["conditions"][condition]}
    m, length = b["m"], (b["L_H"] + 2 * b["L_WL"]) / 3
    fds = min(1.5, max(0.5, (b["A_GZ"] / (15.81 * b["L_H"] ** 0.5)) ** exponent))
    fir = b["phi_V"] / (125 - m / 1600)
    fkr = 0.875 + 0.0833 * b["GZ_90"] * m / (2 * b["A_S"] * b["h_CE"])
    fdl = (0.6 + 15 * m * (length / 11) ** 0.2 / (length**3 * (333 - 8 * length))) ** 0.5
    f_b = 3.3 * b["B_H"] / (0.03 * m) ** (1 / 3)
    assert 1.45 <= f_b <= 2.2
    fbd = 1.118 * (b["B_WL"] / b["B_H"]) ** 0.5
    return (7 + 2.25 * length) * (fds * fir * fkr * fdl * fbd * 1.25) ** 0.5


def with_area(area, name=None):
    """SLOOP, with the area under its loaded curve as given."""
    return changed(SLOOP, {"conditions.loaded_arrival.A_GZ": area, "name": name or f"area {area}"})


def table(folder, boats):
    def row(boat):
        cells = {key: value for key, value in boat.items() if not isinstance(value, dict | list)}
        for group, keys in [*boat["conditions"].items(), ("declarations", boat["declarations"])]:
            cells |= {f"{group}.{key}": value for key, value in keys.items()}
        return cells | {"openings.hatch.h_D": boat["openings"][0]["h_D"], "recesses": "none"}

    rows = [row(boat) for boat in boats]
    with (folder / "fleet.csv").open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(key for cells in rows for key in cells)))
        writer.writeheader()
        writer.writerows(rows)
    return folder / "fleet.csv"
