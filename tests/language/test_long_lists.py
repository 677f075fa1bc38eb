"""A loop over a long list is worked out by columns. It must give exactly what the plain loop gives."""

import math
import random

import numpy as np
import pytest
import yaml
from small_rules import small_rules

import righting
from righting._analysis.advice.trial_run import TrialRun
from righting._base.errors import Where
from righting._evaluation.inputs import Inputs
from righting._evaluation.run import Run
from righting._evaluation.trace import symbols_behind

ITEMS = tuple(f"part {number}" for number in range(24))
NUMBERS = [
    "Sum(o.size for o in parts)",
    "Sum(1 for o in parts if a > 0)",
    "Sum(a for o in parts)",
    "size + a",
    "Sum(o.n3 for o in parts if given(o.size))",
    "Max(o.n0 + o.n4 for o in parts)",
    "Sum(o.size * 0.1 * a + b for o in parts if given(o.size) and o.size <= size)",
    "Sum(1 / o.size for o in parts if o.size > size or a > b)",
    "Sum(0 * a for o in parts if o.size > a)",
    "Min(o.size for o in parts if given(o.size) and o.size > size)",
    "Max(Min(Abs(o.size), 7) - a for o in parts if not (given(o.size) and o.size < b))",
    "Max(sqrt(o.size) for o in parts if given(o.size) and o.size > size)",
]
TRUTHS = [
    "All(o.size >= size for o in parts)",
    "Any(o.size == a and b > 0 for o in parts)",
    "Any(a * 2 > (a - b) * o.size for o in parts if size != o.size)",
    "Any(a > b for o in parts if o.size > size)",
    "All(o.size > -9 for o in parts if given(o.size))",
]


class PlainRun(Run):
    reads_columns = False


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    quantities = {f"n{i}": {"formula": text} for i, text in enumerate(NUMBERS)}
    quantities |= {f"t{i}": {"formula": text, "type": "truth"} for i, text in enumerate(TRUTHS)}
    for quantity in quantities.values():
        quantity |= {"meaning": "loop", "for_each": "parts"}
        if quantity["formula"].startswith("Min"):
            quantity["or_none"] = True
    return small_rules(tmp_path_factory.mktemp("rules"), yaml.safe_dump({"quantities": quantities}))._book


def random_inputs(book, seed, boats):
    chance = random.Random(seed)
    share_unknown = chance.choice([0, 0, 0.03, 0.3])

    def number():
        if chance.random() < share_unknown:
            return math.nan
        return chance.choice([float(chance.randint(-3, 3)), chance.uniform(-10, 10)])

    def value():
        if boats > 1 and chance.random() < 0.4:
            return np.array([number() for _ in range(boats)])
        return number()

    (size,) = (key for key, symbol in book.symbols.items() if symbol.name == "size")
    values = {("a",): value(), ("b",): value()} | {(size, item): value() for item in ITEMS}
    return Inputs("", Where(""), values=values, items={("parts",): ITEMS})


@pytest.mark.parametrize("boats", [1, 5, len(ITEMS)])
@pytest.mark.parametrize("seed", range(8))
def test_columns_give_what_the_plain_loop_gives(book, seed, boats):
    inputs = random_inputs(book, seed, boats)
    quick, plain = Run(book, inputs), PlainRun(book, inputs)
    loops = [key for key, symbol in book.symbols.items() if symbol.meaning == "loop"]
    assert len(loops) == len(NUMBERS) + len(TRUTHS)
    for key in loops:
        for item in ITEMS[:4]:
            place = {"parts": item}
            found, expected = quick.value(key, place), plain.value(key, place)
            np.testing.assert_array_equal(np.broadcast_to(found, boats), np.broadcast_to(expected, boats), key)
            if boats == 1:
                assert type(found) is type(expected)
                definition = book.definitions[key]
                assert symbols_behind(quick, definition, place) == symbols_behind(plain, definition, place)


@pytest.mark.parametrize("seed", range(8))
def test_a_trial_gives_what_a_fresh_run_gives(book, seed):
    base = Run(book, random_inputs(book, seed, 1))
    (size,) = (key for key, symbol in book.symbols.items() if symbol.name == "size")
    stated = {(size, ITEMS[seed]): np.array([-5.0, 0.0, 5.0]), (size, ITEMS[-1]): 2.0}
    if seed % 2:
        stated["a",] = np.array([1.0, 2.0, 3.0])
    trial = TrialRun(base, stated, {}, {slot[0] for slot in stated})
    plain = PlainRun(book, trial.inputs)
    for key in (key for key, symbol in book.symbols.items() if symbol.meaning == "loop"):
        place = {"parts": ITEMS[1]}
        found, expected = trial.value(key, place), plain.value(key, place)
        np.testing.assert_array_equal(np.broadcast_to(found, 3), np.broadcast_to(expected, 3), key)


@pytest.mark.slow
def test_many_openings_get_a_short_sum_and_a_remedy_each(tmp_path):
    path = righting.new("sloop", tmp_path / "sloop")
    boat = yaml.safe_load(path.read_text("utf-8"))
    for condition in boat["conditions"].values():
        condition.pop("phi_D", None)
        condition.pop("phi_DA", None)
    boat["openings"] = [{"name": f"vent {n}", "h_D": 1.5, "phi_D": 20 + n, "clear_area": 2000 + n} for n in range(17)]
    path.write_text(yaml.safe_dump(boat), "utf-8")
    text = str(righting.explain(righting.assess(path), "A"))
    assert "sum(2000, 2001, 2002, ... 13 more ..., 2016) / 100" in text
    for number in range(17):
        assert f"passes with openings.vent {number}.phi_D at least 40.01 deg" in text
