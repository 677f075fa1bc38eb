"""One parse gives the compiled function, the sympy expression and the printed formula. They must agree."""

import math
import random

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from righting._base.errors import Unreadable
from righting._language.algebra import to_sympy
from righting._language.expressions import Formula, NotHeld, Reference, Uncorrected
from righting._language.loops import ItemLoop, SweptCurve
from righting._language.mechanisms.corrections import uncorrected
from righting._language.parser import parse
from righting._language.printer import to_text
from righting._language.tree import Context, walk
from righting._language.values import MAYBE, NO, YES, Kind
from righting._ruleset import catalogue
from righting._ruleset.loading import load
from righting._ruleset.names import Scope


class Letters(Context):
    """Every name is a number, sympy's own S, N, E and I too."""

    def __init__(self, **values):
        self.values = values

    def symbol(self, name):
        return Reference(name, name, Kind.NUMBER)

    def in_condition(self, condition, name):
        raise Unreadable("unknown condition")

    def item_list(self, name):
        return None

    def is_input(self, key):
        return True

    def words(self, node):
        return None

    def value(self, key, place):
        return self.values[key]


NAMES = ("S", "N", "E", "I")
atoms = st.sampled_from([*NAMES, "2", "0.5", "3.30", "0.03", "1e2"])
formulas = st.recursive(
    atoms,
    lambda inner: st.one_of(
        st.builds("{} {} {}".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("({}) {} ({})".format, inner, st.sampled_from("+-*/"), inner),
        st.builds("({})**{}".format, inner, st.sampled_from(["2", "0.5", "(1/3)", "-1"])),
        st.builds("-({})".format, inner),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "Abs", "cos", "sin", "atan"]), inner),
        st.builds("{}({}, {})".format, st.sampled_from(["Min", "Max"]), inner, inner),
    ),
    max_leaves=7,
)
points = st.fixed_dictionaries(dict.fromkeys(NAMES, st.sampled_from([-2.5, 0.0, 0.75, 1.25, 7.0])))


@settings(max_examples=200)
@given(formulas, points)
def test_function_sympy_and_print_agree(text, point):
    tree = parse(text, Letters(), Kind.NUMBER)
    assert parse(to_text(tree), Letters(), Kind.NUMBER) == tree
    value = tree.evaluate(Letters(**point), {})
    if not math.isnan(value):
        exact = to_sympy(tree).subs({sympy.Symbol(n, real=True): sympy.Rational(str(x)) for n, x in point.items()})
        assert complex(exact.evalf(30)) == pytest.approx(value, rel=1e-7, abs=1e-7)


@settings(max_examples=200)
@given(formulas, st.lists(points, min_size=2, max_size=4))
def test_arrays_agree_with_scalars(text, rows):
    tree = parse(text, Letters(), Kind.NUMBER)
    together = tree.evaluate(Letters(**{name: np.array([row[name] for row in rows]) for name in NAMES}), {})
    one_by_one = [tree.evaluate(Letters(**row), {}) for row in rows]
    assert list(np.broadcast_to(together, len(rows))) == pytest.approx(one_by_one, nan_ok=True)


def shipped_formulas():
    for book in map(load, catalogue.shipped()):
        for key, definition in book.definitions.items():
            for node in walk(uncorrected(definition)):
                # Within a disagreement, a name may stand for a whole definition.
                if isinstance(node, Formula) and not any(isinstance(part, Uncorrected) for part in walk(node)):
                    yield book, book.symbols[key], node


def test_every_shipped_formula_reads_back_from_print():
    count = 0
    for book, symbol, formula in shipped_formulas():
        if symbol.role not in ("requirements", "scope"):
            count += 1
            assert parse(to_text(formula), Scope(book.declared, symbol, symbol.lists), formula.kind) == formula.body
    assert count > 200


def test_shipped_formulas_agree_with_sympy():
    chance, compared = random.Random(1), 0
    for _, _, formula in shipped_formulas():
        nodes = list(walk(formula))
        if any(node.kind is not Kind.NUMBER or isinstance(node, ItemLoop | SweptCurve | NotHeld) for node in nodes):
            continue
        symbols = [node for node in nodes if isinstance(node, Reference)]
        point = {symbol.key: chance.uniform(1, 9) for symbol in symbols}
        if math.isfinite(value := formula.evaluate(Letters(**point), {})):
            compared += 1
            exact = to_sympy(formula).subs({sympy.Symbol(s.text, real=True): point[s.key] for s in symbols})
            assert float(exact) == pytest.approx(value, rel=1e-9), to_text(formula)
    assert compared > 150


def test_numbers_stand_as_written():
    assert to_text(parse("3.30*S/(0.03*N)**(1/3)", Letters(), None)) == "3.30 * S / (0.03 * N)**(1 / 3)"


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os')",
        "open('x')",
        "S.__class__",
        "(lambda: 1)()",
        "[S][0]",
        "S if N else E",
        "f'{S}'",
        "(x := 1)",
        "S ^ 2",
        "2 S",
        "0,5 * S",
        "Min(0,5, S)",
        "0x10",
        "1_000",
        "1j",
        "1e999",
        "9**999",
        "S # N",
        "sqrt(x=1)",
        "sqrt(1, 2)",
        "S + (N > 1)",
        "",
        "-" * 100 + "1",
        "(" * 500 + "1" + ")" * 500,
        "1+" * 2000 + "1",
    ],
)
def test_anything_but_a_formula_is_refused(text):
    with pytest.raises(Unreadable):
        parse(text, Letters(), Kind.NUMBER)


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from([*"SN12.()+-*/,<='[]: ", "**", " for ", " in ", " if ", "not ", "Min", "Sum", "curve"]))
)
def test_any_text_is_read_or_refused(pieces):
    try:
        tree = parse("".join(pieces), Letters(), None)
    except Unreadable as error:
        assert error.found
    else:
        assert parse(to_text(tree), Letters(), None) == tree


@pytest.mark.parametrize(
    ("sign", "below", "on", "above"),
    [("<", YES, NO, NO), ("<=", YES, YES, NO), (">", NO, NO, YES), (">=", NO, YES, YES), ("==", NO, YES, NO)],
)
def test_values_within_a_billionth_are_equal(sign, below, on, above):
    tree = parse(f"S {sign} 40", Letters(), Kind.TRUTH)
    values = [40 * (1 - 2e-9), 40 * (1 - 5e-10), 40.0, 40 * (1 + 5e-10), 40 * (1 + 2e-9), math.inf, math.nan]
    expected = [below, on, on, on, above, above, MAYBE]
    assert [tree.evaluate(Letters(S=value), {}) for value in values] == expected
    assert list(tree.evaluate(Letters(S=np.array(values)), {})) == expected
