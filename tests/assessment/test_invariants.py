"""What must not change a verdict, and what can only lower it."""

import random
from dataclasses import replace

import pytest
from boats import GONE, PART_2, TYPED_SLOOP, changed, example, paths
from hypothesis import given, settings
from hypothesis import strategies as st

import righting
from righting._reading.nodes import Mapping
from righting._ruleset.loading import compile_rules, load

BOATS = {kind: example(kind) for kind in ("sloop", "dayboat", "catamaran")} | {"typed": TYPED_SLOOP}
# Boats that just miss a category, where a missing input taken as zero or as a pass would show.
BOATS["low hatch"] = changed(TYPED_SLOOP, {"openings.0.h_D": 0.45})
BOATS["tender"] = changed(TYPED_SLOOP, {"conditions.loaded_arrival.phi_V": 100, "phi_DC": 95})
BOATS["soft dayboat"] = changed(BOATS["dayboat"], {"wind_stiffness_test.T": 50})
BOATS["high catamaran"] = changed(BOATS["catamaran"], {"conditions.minimum_operating.GM_TT_stern": 3})


def rank(category):
    return "ABCD".index(category) if category else 4


def without(boat, left_out):
    outermost = [path for path in left_out if not any(path.startswith(f"{other}.") for other in left_out)]
    return righting.assess(changed(boat, dict.fromkeys(outermost, GONE)), PART_2)


@pytest.mark.slow
@pytest.mark.parametrize("name", BOATS)
def test_leaving_out_one_input_never_raises_the_category(name):
    whole = righting.assess(BOATS[name], PART_2)
    for path in paths(BOATS[name]):
        assert rank(without(BOATS[name], [path]).category) >= rank(whole.category), path


@pytest.mark.slow
@settings(max_examples=150)
@given(st.sampled_from(sorted(BOATS)), st.data())
def test_leaving_out_several_never_raises_it_and_never_rules_it_out(name, data):
    left_out = data.draw(st.lists(st.sampled_from(list(paths(BOATS[name]))), max_size=6, unique=True))
    whole, partial = righting.assess(BOATS[name], PART_2), without(BOATS[name], left_out)
    assert rank(partial.category) >= rank(whole.category)
    if not any(path.endswith(".standard") for path in left_out):
        assert rank(partial.best_possible) <= rank(whole.category)
    if partial.category != partial.best_possible:
        assert partial.missing or partial.faults


UNITS = {
    "L_H": {"m": 1, "mm": 1e-3, "ft": 0.3048},
    "A_S": {"m^2": 1, "ft^2": 0.09290304},
    "phi_DH": {"deg": 1, "rad": 57.29577951308232},
    "conditions.loaded_arrival.m": {"kg": 1, "t": 1000, "lb": 0.45359237},
    "conditions.minimum_operating.A_GZ": {"m*deg": 1, "m*rad": 57.29577951308232, "ft*deg": 0.3048},
    "openings.0.h_D": {"cm": 0.01, "in": 0.0254},
}
PLAIN = dict(zip(UNITS, [12, 70, 115, 9000, 62, 1.0], strict=True))


def figures(assessment):
    numbers = (v for v in assessment.values if isinstance(v.value, float))
    return {(v.symbol, v.clause, v.condition, v.item, v.category, v.option): v.value for v in numbers}


@pytest.mark.slow
@settings(max_examples=15)
@given(st.fixed_dictionaries({path: st.sampled_from(sorted(units)) for path, units in UNITS.items()}))
def test_units_change_nothing(chosen):
    typed = {path: f"{PLAIN[path] / UNITS[path][unit]:.12f} {unit}" for path, unit in chosen.items()}
    plain, converted = righting.assess(TYPED_SLOOP), righting.assess(changed(TYPED_SLOOP, typed))
    assert figures(converted) == pytest.approx(figures(plain), rel=1e-9)
    assert [check.status for check in converted.checks] == [check.status for check in plain.checks]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(2))
def test_the_order_of_rules_changes_nothing(seed):
    chance, sources = random.Random(seed), load(PART_2).sources

    def shuffled(mapping):
        return Mapping(chance.sample(list(mapping.items()), len(mapping)), mapping.where)

    sections = ("inputs", "coefficients", "quantities", "requirements")
    rules = {
        clause: Mapping({key: shuffled(node) if key in sections else node for key, node in rule.items()}, rule.where)
        for clause, rule in chance.sample(list(sources.rules.items()), len(sources.rules))
    }
    reordered = righting.RuleSet(compile_rules(replace(sources, rules=rules), recall=False))
    for boat in BOATS.values():
        usual, other = righting.assess(boat, PART_2), righting.assess(boat, reordered)
        assert (other.category, other.best_possible, other.option) == (
            usual.category,
            usual.best_possible,
            usual.option,
        )
        assert figures(other) == figures(usual)
        assert set(other.checks) == set(usual.checks)
