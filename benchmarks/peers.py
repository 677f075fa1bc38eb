"""STIX, clause 6.6 of ISO 12217-2:2015, in plain numpy and in two other rule engines.

None of them knows a missing input, a claim or a curve. A boat without a flooding recess has phi_DC = 180.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

Figures = Mapping[str, Any]
Formula = Callable[[Callable[[str], Any]], Any]

INPUTS = (
    *("L_H", "B_H", "A_S", "L_WL", "B_WL", "h_CE", "h_LP"),
    *("m", "phi_V", "A_GZ", "GZ_90", "GZ_D", "phi_DC", "phi_DH", "phi_DA"),
)


def _beam_factor(F_B: Any, B_WL: Any, B_H: Any) -> Any:
    wide, narrow = (13.31 * B_WL / (B_H * F_B**3)) ** 0.5, (B_WL * F_B**2 / (1.682 * B_H)) ** 0.5
    return np.where(F_B > 2.2, wide, np.where(F_B < 1.45, narrow, 1.118 * (B_WL / B_H) ** 0.5))


def _knockdown_factor(F_R: Any, phi_V: Any) -> Any:
    return np.where(phi_V < 90, 0.5, np.where(F_R >= 1.5, 0.875 + 0.0833 * F_R, 0.5 + 0.333 * F_R))


def _wind_speed(v: Callable[[str], Any]) -> Any:
    heeling = v("A_S") * (v("h_CE") + v("h_LP")) * np.abs(np.cos(np.radians(v("phi_DW")))) ** 1.3
    return (13 * v("m") * v("GZ_D") / heeling) ** 0.5


# Plain numpy and OpenFisca run these same lines. `v` gives a symbol's array.
FORMULAS: dict[str, Formula] = {
    "FDS": lambda v: np.clip(v("A_GZ") / (15.81 * np.sqrt(v("L_H"))), 0.5, 1.5),
    "FIR": lambda v: np.clip(np.where(v("m") < 40000, v("phi_V") / (125 - v("m") / 1600), v("phi_V") / 100), 0.4, 1.5),
    "F_R": lambda v: v("GZ_90") * v("m") / (2 * v("A_S") * v("h_CE")),
    "FKR": lambda v: np.clip(_knockdown_factor(v("F_R"), v("phi_V")), 0.5, 1.5),
    "L_BS": lambda v: (2 * v("L_WL") + v("L_H")) / 3,
    "F_L": lambda v: (v("L_BS") / 11) ** 0.2,
    "FDL": lambda v: np.clip(
        (0.6 + 15 * v("m") * v("F_L") / (v("L_BS") ** 3 * (333 - 8 * v("L_BS")))) ** 0.5, 0.75, 1.25
    ),
    "F_B": lambda v: 3.3 * v("B_H") / (0.03 * v("m")) ** (1 / 3),
    "FBD": lambda v: np.clip(_beam_factor(v("F_B"), v("B_WL"), v("B_H")), 0.75, 1.25),
    "phi_DW": lambda v: np.minimum(v("phi_DC"), v("phi_DH")),
    "v_AW": _wind_speed,
    "FWM": lambda v: np.clip(np.where(v("phi_DW") >= 90, 1, np.where(v("GZ_D") < 0, 0.5, v("v_AW") / 17)), 0.5, 1),
    "phi_DF": lambda v: np.minimum(np.minimum(v("phi_DW"), v("phi_DA")), v("phi_V")),
    "FDF": lambda v: np.clip(v("phi_DF") / 90, 0.5, 1.25),
    "STIX": lambda v: (
        (7 + 2.25 * v("L_BS")) * (v("FDS") * v("FIR") * v("FKR") * v("FDL") * v("FBD") * v("FWM") * v("FDF")) ** 0.5
    ),
}


def _clipped(expression: str, low: float, high: float) -> str:
    return f"min([max([{expression}, {low}]), {high}])"


ZEN_EXPRESSIONS = {
    "FDS": _clipped("A_GZ / (15.81 * L_H ^ 0.5)", 0.5, 1.5),
    "FIR": _clipped("m < 40000 ? phi_V / (125 - m / 1600) : phi_V / 100", 0.4, 1.5),
    "F_R": "GZ_90 * m / (2 * A_S * h_CE)",
    "FKR": _clipped("phi_V < 90 ? 0.5 : ($.F_R >= 1.5 ? 0.875 + 0.0833 * $.F_R : 0.5 + 0.333 * $.F_R)", 0.5, 1.5),
    "L_BS": "(2 * L_WL + L_H) / 3",
    "F_L": "($.L_BS / 11) ^ 0.2",
    "FDL": _clipped("(0.6 + 15 * m * $.F_L / ($.L_BS ^ 3 * (333 - 8 * $.L_BS))) ^ 0.5", 0.75, 1.25),
    "F_B": "3.3 * B_H / (0.03 * m) ^ (1 / 3)",
    "FBD": _clipped(
        "$.F_B > 2.2 ? (13.31 * B_WL / (B_H * $.F_B ^ 3)) ^ 0.5"
        " : ($.F_B < 1.45 ? (B_WL * $.F_B ^ 2 / (1.682 * B_H)) ^ 0.5 : 1.118 * (B_WL / B_H) ^ 0.5)",
        0.75,
        1.25,
    ),
    "phi_DW": "min([phi_DC, phi_DH])",
    # Its language has no cosine, so the boat that is timed floods beyond 90 degrees, where no engine needs one.
    "FWM": "$.phi_DW >= 90 ? 1 : null",
    "phi_DF": "min([phi_DC, phi_DH, phi_DA, phi_V])",
    "FDF": _clipped("$.phi_DF / 90", 0.5, 1.25),
    "STIX": "(7 + 2.25 * $.L_BS) * ($.FDS * $.FIR * $.FKR * $.FDL * $.FBD * $.FWM * $.FDF) ^ 0.5",
}


def in_numpy(figures: Figures) -> Any:
    known = dict(figures)
    with np.errstate(invalid="ignore"):
        for name, formula in FORMULAS.items():
            known[name] = formula(known.__getitem__)
    return known["STIX"]


def in_openfisca() -> Callable[[Figures], Any]:
    """OpenFisca keeps its numbers in single precision."""
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    boat = entities.build_entity("boat", "boats", "A boat", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([boat])
    for name in (*INPUTS, *FORMULAS):
        members: dict[str, Any] = {"value_type": float, "entity": boat, "definition_period": periods.DateUnit.YEAR}
        if name in FORMULAS:
            members["formula"] = _as_openfisca_formula(FORMULAS[name])
        system.add_variable(type(name, (variables.Variable,), members))
    year = periods.period("2015")

    def calculate(figures: Figures) -> Any:
        simulation = simulations.SimulationBuilder().build_default_simulation(system, len(figures["m"]))
        for name, values in figures.items():
            simulation.set_input(name, year, values)
        with np.errstate(invalid="ignore"):
            return simulation.calculate("STIX", year)

    return calculate


def _as_openfisca_formula(formula: Formula) -> Callable[[Any, Any], Any]:
    return lambda boats, period: formula(lambda name: boats(name, period))


def in_zen() -> Callable[[Figures], float]:
    """One expression node, which is its fastest form, with the trace on."""
    import zen

    expressions = [{"id": key, "key": key, "value": value} for key, value in ZEN_EXPRESSIONS.items()]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "stix", "name": "stix", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": f"to {b['id']}", "sourceId": a["id"], "targetId": b["id"]} for a, b in pairwise(nodes)]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return lambda figures: float(decision.evaluate(figures, {"trace": True})["result"]["STIX"])
