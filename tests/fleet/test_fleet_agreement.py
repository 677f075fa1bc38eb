"""A fleet and its boats one by one give the same, whatever is missing, and on the limits too."""

import math
import random
import re

import numpy as np
import pytest
from agreement import assert_agrees
from boats import EXAMPLES, PART_2, TYPED_SLOOP, changed, example
from fleets import as_columns, as_row, rows_of
from small_rules import small_rules

import righting
from righting import fleet
from righting._boat.assessing import inputs_of
from righting._evaluation.run import Run
from righting._language import arithmetic
from righting._language.values import Kind, is_unknown, of_boat
from righting._ruleset.model import Role

KINDS = sorted(path.parent.name for path in EXAMPLES.glob("*/boat.yaml") if "\nhull:" not in path.read_text("utf-8"))
BOATS = 10


def varied(boat, book, seed):
    """Numbers scaled, answers turned, words exchanged and cells emptied, more in some rows than in others."""
    chance, rows = random.Random(seed), []
    specs = {spec.file_key: spec for spec in book.declared.inputs.values()}
    for number in range(BOATS):
        row, odds = as_row(boat) | {"name": f"boat {number}"}, chance.choice([0.02, 0.05, 0.2])
        for heading, cell in row.items():
            spec, figure = specs.get(heading.split(".")[-1]), re.fullmatch(r"([0-9.]+)( .+)?", str(cell))
            if spec is None or chance.random() > odds:
                continue
            if chance.random() < 0.3:
                row[heading] = None
            elif isinstance(cell, bool):
                row[heading] = not cell
            elif figure and not spec.whole:
                row[heading] = f"{float(figure[1]) * chance.uniform(0.5, 1.1):.4f}{figure[2] or ''}"
            elif cell in (spec.symbol.choices or ()):
                row[heading] = chance.choice(spec.symbol.choices)
        rows.append(row)
    return rows


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "rules"), [*((kind, None) for kind in KINDS), ("catamaran", "iso12217-2:2013")])
def test_varied_examples_agree_with_their_boats(kind, rules):
    boat = example(kind)
    book = righting.assess(boat, rules)._assessed.run.book
    result = fleet(as_columns(varied(boat, book, seed=kind)), rules)
    rows = rows_of(result)
    assert len({(row["category"], row["missing"]) for row in rows}) > 2
    for row in rows:
        assert_agrees(row, lambda row=row: result.assessment(row["name"]))


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_every_value_of_every_rule_agrees(kind):
    boat = example(kind)
    book = righting.assess(boat)._assessed.run.book
    (block,) = fleet(as_columns(varied(boat, book, seed=f"{kind} again")[:8]), book.id)._boats.blocks
    for rows, inputs in block.bind(book, np.arange(8)).batches:
        whole = Run(book, inputs)
        for index, row in enumerate(rows):
            alone = Run(book, inputs_of(block.boat(row, book), book))
            assert (alone.inputs.items, set(alone.inputs.conditions)) == (inputs.items, set(inputs.conditions))
            for key, symbol in book.symbols.items():
                if symbol.kind is not Kind.CURVE and symbol.role is not Role.NOTICE:
                    for place in alone.places(key):
                        many, one = of_boat(whole.value(key, place), index), alone.value(key, place)
                        assert type(many) is type(one) or isinstance(one, float | str), (key, place)
                        same = many == one or (is_unknown(many) and is_unknown(one))
                        assert same or math.isclose(many, one, rel_tol=1e-11), (key, place)


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_a_row_is_the_boat_file_that_it_was_made_from(kind):
    result = fleet(as_columns([as_row(example(kind))] * 2))
    alone = righting.assess(example(kind))
    assert_agrees(rows_of(result)[0], lambda: alone)
    assert [(c.clause, c.status, c.actual) for c in result.assessment(1).checks] == [
        (c.clause, c.status, c.actual) for c in alone.checks
    ]


# The limits of category A for this boat, from Tables 3 to 5 and Table I.1, and whether a value on the limit passes.
LIMITS = {
    "phi_D": (40, False),
    "conditions.minimum_operating.phi_V": (130 - 0.002 * 8000, False),
    "conditions.minimum_operating.A_GZ": (172000 / 8000, False),
    "openings.0.h_D": (12 / 17, True),
    "L_H": (24, True),
}


# Its other figures fit a curve whose area is on the limit.
SLOOP_OF_LOW_LEVERS = changed(
    TYPED_SLOOP,
    {
        "conditions.minimum_operating.GZ_90": 0.17,
        "conditions.loaded_arrival.GZ_90": 0.17,
        "conditions.loaded_arrival.A_GZ": 22,
    },
)


@pytest.mark.slow
@pytest.mark.parametrize("key", LIMITS)
def test_boats_on_a_limit_agree(key):
    limit, on_it_passes = LIMITS[key]
    near = [limit * (1 + step) for step in (-2e-9, -1e-9, -5e-10, 0, 5e-10, 1e-9, 2e-9)]
    near += [math.nextafter(limit * (1 + step), side) for step in (-1e-9, 1e-9) for side in (0, math.inf)]
    boats = [changed(SLOOP_OF_LOW_LEVERS if "A_GZ" in key else TYPED_SLOOP, {key: value}) for value in near]
    # With no limit on STIX, the lever's area can fall to the limit on energy.
    settings = {"STIX_R.A": 1}
    columns = as_columns([as_row(boat) for boat in boats])
    rows = rows_of(fleet(columns, PART_2, settings=settings))
    rules = righting.load_rules(PART_2, settings=settings)
    for row, boat in zip(rows, boats, strict=True):
        assert_agrees(row, lambda boat=boat: righting.assess(boat, rules))
    if key == "L_H":
        assert [bool(row["out_of_scope"]) for row in rows[:7:3]] == [False, False, True]
    else:
        assert [row["category"] == "A" for row in rows[:7:3]] == [False, on_it_passes, True]


EDGES = [0.0, -0.0, 1.0, -1.0, 0.5, 3.0, -8.0, 1e-300, 1e300, math.nan]


@pytest.mark.parametrize("sign", arithmetic.OPERATIONS)
def test_arithmetic_without_a_result_is_unknown_in_arrays_too(sign):
    apply = arithmetic.OPERATIONS[sign]
    for right in EDGES:
        ones = [apply(left, right) for left in EDGES]
        assert not any(math.isinf(one) for one in ones)
        assert math.isnan(ones[-1])
        for many in (apply(np.array(EDGES), right), apply(np.array(EDGES), np.full(len(EDGES), right))):
            np.testing.assert_allclose(np.broadcast_to(many, len(EDGES)), ones, rtol=1e-15)


@pytest.mark.parametrize("sign", ["<", "<=", ">", ">=", "==", "!="])
def test_comparisons_agree_on_and_around_the_tolerance(sign):
    for right in (*EDGES, math.inf):
        lefts = [*EDGES, math.inf, *(right * (1 + step * 5e-10) for step in range(-6, 7))]
        many = arithmetic.compare(sign, np.array(lefts), right)
        assert np.broadcast_to(many, len(lefts)).tolist() == [arithmetic.compare(sign, left, right) for left in lefts]


def test_a_figure_given_twice_clashes_also_where_the_derived_one_is_none(tmp_path):
    rules = small_rules(
        tmp_path, "inputs: {x: {meaning: x, unit: deg, range: [0, 180], or_none: true, from: phi, derived: phi}}"
    )
    rows = rows_of(fleet({"x": [50, 50, "none", 50], "phi": [50.4, "none", "none", 51]}, rules))
    assert [bool(row["error"]) for row in rows] == [False, True, False, True]
