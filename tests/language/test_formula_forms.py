"""One parse gives a formula's value, its form in the algebra and its printed text. They must agree."""

import math
import random
import re

import numpy as np
import pytest
import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from righting._base.errors import Unreadable
from righting._language.algebra import as_threshold, form_of, variable_form
from righting._language.expressions import Constant, Formula, NotHeld, Reference, Uncorrected
from righting._language.loops import ItemLoop, SweptCurve
from righting._language.mechanisms.corrections import uncorrected
from righting._language.parser import parse
from righting._language.printer import bare, to_text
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


DEGREE = sympy.pi / 180
IN_DEGREES = {
    "sin": lambda angle: sympy.sin(angle * DEGREE),
    "cos": lambda angle: sympy.cos(angle * DEGREE),
    "tan": lambda angle: sympy.tan(angle * DEGREE),
    "atan": lambda ratio: sympy.atan(ratio) / DEGREE,
}


def read_by_sympy(formula, point):
    """What sympy's own parser and arithmetic make of the printed formula."""
    symbols = [node for node in walk(formula) if isinstance(node, Reference)]
    numbers = {symbol.text.replace(".", "__"): sympy.Rational(str(point[symbol.key])) for symbol in symbols}
    text = re.sub(r"([A-Za-z_]\w*)\.(?=[A-Za-z_])", r"\1__", to_text(formula))
    return complex(sympy.sympify(text, {**IN_DEGREES, **numbers}, rational=True).evalf(30))


def value_of_form(formula, point):
    """The formula's form, with each of its variables replaced by the value of the node that it stands for."""
    values = {}

    def form(node):
        found = form_of(bare(node), form)
        if found is None:
            found = variable_form(to_text(node))
            values[found.expression] = sympy.Rational(str(node.evaluate(Letters(**point), {})))
        return found

    return complex(form(formula).expression.xreplace(values).evalf(30))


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


@pytest.mark.slow
@settings(max_examples=200)
@given(formulas, points)
def test_function_sympy_and_print_agree(text, point):
    tree = parse(text, Letters(), Kind.NUMBER)
    assert parse(to_text(tree), Letters(), Kind.NUMBER) == tree
    value = tree.evaluate(Letters(**point), {})
    if not math.isnan(value):
        assert read_by_sympy(tree, point) == pytest.approx(value, rel=1e-7, abs=1e-7)
        assert value_of_form(tree, point) == pytest.approx(value, rel=1e-7, abs=1e-7)


@settings(max_examples=200)
@given(formulas, st.lists(points, min_size=2, max_size=4))
@pytest.mark.slow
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


@pytest.mark.slow
def test_every_shipped_formula_reads_back_from_print():
    count = 0
    for book, symbol, formula in shipped_formulas():
        if symbol.role not in ("requirements", "scope"):
            count += 1
            assert parse(to_text(formula), Scope(book.declared, symbol, symbol.lists), formula.kind) == formula.body
    assert count > 200


@pytest.mark.slow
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
            assert read_by_sympy(formula, point) == pytest.approx(value, rel=1e-9), to_text(formula)
            assert value_of_form(formula, point) == pytest.approx(value, rel=1e-9), to_text(formula)
    assert compared > 150


def threshold_of(text):
    def fixed(node):
        return node.value if isinstance(node, Constant) else None

    comparison = parse(text, Letters(), Kind.TRUTH)
    return as_threshold(comparison.left, comparison.right, fixed)


@pytest.mark.parametrize(
    ("text", "threshold", "turns_round"),
    [("S < 3", 3, False), ("2 * S - 6 < 0", 3, False), ("3 < S", 3, True), ("-S / 10 < 0.1 + 0.2", -3, True)],
)
def test_a_comparison_is_brought_to_a_threshold(text, threshold, turns_round):
    assert threshold_of(text) == (Letters().symbol("S"), threshold, turns_round)


def test_comparisons_of_the_same_sum_share_their_term():
    assert threshold_of("N + 2 * S < 4") == threshold_of("S < 2 - N / 2")
    assert threshold_of("N + 2 * S < 4")[0] != threshold_of("N + S < 4")[0]


@pytest.mark.parametrize("text", ["1 < 2", "S < S + 1", "S == none"])
def test_a_comparison_without_a_term_or_a_finite_limit_has_no_threshold(text):
    assert threshold_of(text) is None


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


@pytest.mark.slow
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
