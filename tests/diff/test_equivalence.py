import random
from dataclasses import replace

import numpy as np
import pytest
from small_rules import small_rules

from righting._analysis.diff.equivalence import are_equivalent
from righting._base.errors import Where
from righting._evaluation.inputs import Inputs
from righting._evaluation.run import Run
from righting._language.values import MAYBE, NO, YES
from righting._reading.nodes import Text
from righting._ruleset.names import Scope

RULE = """
    inputs:
      u: {meaning: positive, range: [0.1, 10]}
      v: {meaning: positive, range: [0.1, 10]}
    coefficients:
      two: {meaning: two, value: 2}
      hidden: {meaning: not held, value: unknown}
      secret: {meaning: not held, value: unknown}
    quantities:
      double: {meaning: double, formula: 2 * a}
      x: {meaning: under test, formula: a}
"""


def equivalent(old, new):
    return are_equivalent(old.definitions["x"], old, new.definitions["x"], new)


@pytest.fixture(scope="module")
def defined(tmp_path_factory):
    book = small_rules(tmp_path_factory.mktemp("rules"), RULE)._book
    scope = Scope(book.declared, book.symbols["x"], ())

    def with_formula(text):
        node = scope.formula(Text(text, Where("test")), None)
        return replace(book, definitions={**book.definitions, "x": node}, axes={**book.axes, "x": ()})

    return with_formula


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("a / (15.81 * sqrt(u))", "a / 15.81 / u**0.5"),
        ("a / (15.81 * sqrt(u))", "a * sqrt(u) / (15.81 * u)"),
        ("(u * v)**0.3", "u**0.3 * v**(3 / 10)"),
        ("(u / 11)**0.2", "u**0.2 / 11**0.2"),
        ("(a + b)**2", "a**2 + 2 * a * b + b * b"),
        ("a / (125 - b / 1600)", "1600 * a / (200000 - b)"),
        ("1 / (a * b)", "1 / a / b"),
        ("0.1 * a + 0.2 * a", "0.30 * a"),
        ("-(a - b)", "b - a"),
        ("Max(a, Max(b, 1))", "Max(1, b, a)"),
        ("sin(2 * a) * b", "b * sin(a + a)"),
        ("double + 1", "1 + a * two"),
        ("at(lever, 2 * a)", "at(lever, double)"),
        ("Sum(2 * s.size for s in parts)", "Sum(s.size + s.size for s in parts)"),
        ("a > b", "b < a"),
        ("not a >= b", "a < b"),
        ("not (p and q)", "not q or not p"),
        ("p and (q and a > 1)", "1 < a and q and p"),
    ],
)
def test_a_rewriting_is_equivalent(defined, old, new):
    assert equivalent(defined(old), defined(new))
    assert equivalent(defined(new), defined(old))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0.0833 * a", "0.0883 * a"),
        ("a / 3", "0.333333333333 * a"),
        ("u**0.3", "u**0.3000001"),
        ("a >= 1.5", "a > 1.5"),
        ("a > b", "b > a"),
        ("a - b", "b - a"),
        ("Min(a, b)", "Max(a, b)"),
        ("sqrt(a**2)", "a"),
        ("light.w", "heavy.w"),
        ("hidden * a", "secret * a"),
        # Equal on paper, but not where a value is unknown, none, zero, negative or on a limit.
        ("a - a + b", "b"),
        ("0 * a", "0"),
        ("a / a * b", "b + a - a"),
        ("a * b / b", "a + 0 * b"),
        ("sqrt(a)**2", "a"),
        ("sqrt(a * b)", "sqrt(a) * sqrt(b)"),
        ("phi", "1 * phi"),
        ("a == a", "true"),
        ("p or not p", "true"),
        ("a - 0.3 >= 0", "a >= 0.3"),
    ],
)
def test_a_real_change_is_never_equivalent(defined, old, new):
    assert not equivalent(defined(old), defined(new))
    assert not equivalent(defined(new), defined(old))


@pytest.mark.slow
@pytest.mark.parametrize(
    "formula",
    [
        "(a + b + u + v + 1)**100",
        "((((9.87654321 + u)**99)**99)**99)**99",
        "15.81**0.333333333333 * 7.77**0.123456789 * u",
        "1e-300**99 * 1e300**99 * a",
        " * ".join(f"(a + {n}.123456789 * b + u)" for n in range(40)),
        "1 / (" * 18 + "a" + " + b)" * 18,
    ],
)
def test_a_formula_too_large_for_algebra_is_still_compared(defined, formula):
    assert equivalent(defined(f"{formula} + v"), defined(f"v + {formula}"))
    assert not equivalent(defined(f"{formula} + v"), defined(f"2 * v + {formula}"))


def _formula(chance, depth):
    if depth == 0:
        return chance.choice(["a", "b", "u", "a", "1", "2", "0"])
    left, right = _formula(chance, depth - 1), _formula(chance, chance.randrange(depth))
    forms = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "sqrt({})", "({})**2", "({})**(-1)", "Min({}, {})"]
    return chance.choice(forms).format(left, right)


def _test(chance, depth):
    if depth == 0:
        return chance.choice(["p", "q", "a < b", "b <= a", "a == b", "true"])
    forms = ["({} and {})", "({} or {})", "(not {})"]
    return chance.choice(forms).format(_test(chance, depth - 1), _test(chance, chance.randrange(depth)))


@pytest.mark.parametrize("make", [_formula, _test])
def test_formulas_that_are_called_equivalent_give_the_same_values(defined, make):
    chance, numbers = random.Random(5), [-2.0, -1.0, 0.0, 1.0, 2.0, 4.0, np.nan]
    truths = np.array([NO, MAYBE, YES], np.int8)
    grid = np.meshgrid(numbers, numbers, [0.25, 1.0, 4.0, np.nan], truths, truths)
    inputs = Inputs("grid", Where("grid"), {(key,): axis.ravel() for key, axis in zip("abupq", grid, strict=True)})
    books = {text: defined(text) for text in sorted({make(chance, chance.choice([1, 2])) for _ in range(60)})}
    values = {text: Run(book, inputs).value("x", {}) for text, book in books.items()}
    pairs = [
        (old, new) for old in books for new in books if old < new and set(old) & set("abupq") == set(new) & set("abupq")
    ]
    proved = [(old, new) for old, new in pairs if equivalent(books[old], books[new])]
    assert len(proved) >= 3
    assert [pair for pair in proved if not np.allclose(*map(values.get, pair), equal_nan=True)] == []
