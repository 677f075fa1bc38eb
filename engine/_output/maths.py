"""The nodes of a formula, set as an engineer writes them. Each format draws the same few kinds of box."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

from .._language import printer
from .._language.expressions import (
    Arithmetic,
    Constant,
    IsGiven,
    Logic,
    Negative,
    Not,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
)
from .._language.functions import Call
from .._language.loops import Angle, ConditionSet, ItemLoop, ListIsGiven, SweptCurve
from .._language.printer import bare, rank, to_text
from .._language.shorthands import asked_if_exists, asked_if_known
from .._language.tree import Node, walk
from .._language.values import Kind

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "Delta": "Δ", "theta": "θ", "rho": "ρ", "phi": "φ", "pi": "π"}
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "*": "×"}
_TYPED_SIGNS = {"≤": "<=", "≥": ">=", "−": "-", "×": "*"}
_FUNCTIONS = {"Min": "min", "Max": "max", "Sum": "sum", "All": "all", "Any": "any", "Abs": "abs", "atan": "arctan"}
# The words that stand before each argument.
_READINGS_OF_CURVES = {
    "area": ("area under ", " from ", " to "),
    "at": ("", " at "),
    "fall": ("angle where ", " first falls through zero from ", " to "),
    "last_angle": ("last angle of ",),
    "next_angle": ("first angle of ", " beyond "),
    "peak": ("greatest ", " from ", " to "),
    "peak_angle": ("angle of greatest ", " from ", " to "),
    "rise": ("angle where ", " first rises through zero from ", " to "),
    "vanishing": ("vanishing angle of ",),
}
_LOOPS = {
    "Sum": "sum of ",
    "Min": "least of ",
    "Max": "greatest of ",
    "All": "always ",
    "Any": "at least once ",
    "curve": "curve through ",
}
# In characters. A fraction or a root cannot be broken across lines, so a longer one is written along the line.
_WIDEST_STACK = 56
_LONGEST_ABBREVIATION = 5
_WORD_IN_SUBSCRIPT = re.compile("_(?!max)[a-z]{3}")


@dataclass(frozen=True)
class Box:
    """A `name` may have a subscript. The kinds from `fraction` on hold rows of boxes in `rows`.

    `typed` is a name as it is written where there are no subscripts.
    """

    kind: Literal["name", "number", "word", "sign", "tight", "fraction", "power", "root", "brackets", "marked"]
    text: str = ""
    subscript: str = ""
    target: str = ""
    rows: tuple[Boxes, ...] = ()
    typed: str = ""


Boxes: TypeAlias = tuple[Box, ...]


@dataclass(frozen=True)
class Math:
    """`text` is the formula in the rule language."""

    row: Boxes
    text: str

    @property
    def pieces(self) -> list[Boxes]:
        """The stretches between which a line may break."""
        pieces: list[list[Box]] = [[]]
        for box in self.row:
            if box.kind == "sign" and pieces[-1]:
                pieces.append([])
            pieces[-1].append(box)
            if box.text == ", ":
                pieces.append([])
        return [tuple(piece) for piece in pieces if piece]


def formula(
    node: Node,
    target: Callable[[Reference], str] = lambda symbol: "",
    marked: Callable[[Node], bool] = lambda part: False,
) -> Math:
    """`target` names the anchor that a symbol links to. `marked` picks the parts to highlight."""
    return Math(_Typesetter(target, marked, node).row(node), to_text(node))


def formula_in_words(node: Node, target: Callable[[Reference], str] = lambda symbol: "") -> Math:
    """The same, but a format that cannot typeset it gets what the boxes say, and not the rule language."""
    row = _Typesetter(target, None, node).row(node)
    return Math(row, _along_a_line(row))


def symbol_in_words(name: str, target: str) -> Math:
    row = _name(name, target)
    return Math(row, _along_a_line(row))


def _along_a_line(row: Boxes) -> str:
    return "".join(map(_box_along_a_line, row))


def _box_along_a_line(box: Box) -> str:
    match box.kind:
        case "name":
            return box.typed
        case "sign":
            return f" {_TYPED_SIGNS.get(box.text, box.text)} "
        case "fraction":
            return " / ".join(map(_as_one, box.rows))
        case "power":
            return "^".join(map(_as_one, box.rows))
        case "root":
            return f"sqrt({_along_a_line(box.rows[0])})"
        case "brackets":
            return f"({_along_a_line(box.rows[0])})"
        case "marked":
            return _along_a_line(box.rows[0])
    return box.text.replace("−", "-")


def _as_one(row: Boxes) -> str:
    text = _along_a_line(row)
    is_loose = any(box.kind in ("sign", "fraction") or (box.kind == "word" and box.text.endswith(" ")) for box in row)
    return f"({text})" if is_loose or _tight("/") in row else text


def symbol(name: str, target: str = "") -> Math:
    return Math(_name(name, target), name)


def equals(math: Math) -> Math:
    """The next step of a calculation."""
    return Math((Box("sign", "="), *math.row), f" = {math.text}")


def negated(node: Node, math: Math) -> Math:
    """The statement that a truth is false. `math` is that truth, already set."""
    if rank(bare(node)) < printer.NOT:
        return Math((Box("word", "not "), *_bracketed(math.row)), f"not ({math.text})")
    return Math((Box("word", "not "), *math.row), f"not {math.text}")


def in_square_brackets(math: Math) -> Math:
    return Math((_tight("["), *math.row, _tight("]")), f"[{math.text}]")


def unit(name: str) -> Math:
    """A unit that is typeset where formulas are, and is otherwise spelt as in a boat file."""
    return Math((Box("word", unit_text(name)),), name)


def unit_text(unit: str) -> str:
    """`kg*m^2` as `kg·m²`."""
    raised = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    return re.sub(r"(?:\^|\*\*)(-?\d+)(?![.\d])", lambda power: power[1].translate(raised), unit).replace("*", "·")


def is_symbol(name: str) -> bool:
    """Whether a name is a symbol of the standard, such as `phi_V` or `STIX`, rather than words."""
    base = name.partition("_")[0]
    if base in _GREEK or len(base) == 1:
        return True
    return len(base) <= _LONGEST_ABBREVIATION and not base.islower()


def is_standard_symbol(name: str) -> bool:
    """A name such as `m_fuel` looks like a symbol, but the word in it shows that it is our own."""
    return is_symbol(name) and not _WORD_IN_SUBSCRIPT.search(name)


@cache
def name_parts(name: str) -> tuple[str, str]:
    """The letter and subscript of `phi_V_R`. A name in words, such as `fully_enclosed`, has no subscript."""
    base, *rest = name.split("_")
    if not is_symbol(name):
        return name.replace("_", " "), ""
    subscript = "".join(f"{part}{' ' if part.islower() else ','}" for part in rest)[:-1]
    return _GREEK.get(base, base), subscript


def _name(name: str, target: str) -> Boxes:
    letter, subscript = name_parts(name)
    return (Box("name", letter, subscript, target, typed=name if subscript else letter),)


def _word(text: str) -> Box:
    return Box("word", text.replace("_", " "))


def _is_phrase(node: Node) -> bool:
    """Words have no end that the eye can see, so within arithmetic they need brackets."""
    return isinstance(node, ItemLoop) or (isinstance(node, Call) and node.name in _READINGS_OF_CURVES)


def _tight(text: str) -> Box:
    return Box("tight", text)


def _bracketed(row: Boxes) -> Boxes:
    """Brackets grow only round something tall, because a line cannot break inside those that do."""
    if any(box.kind in ("fraction", "brackets") for box in row) and _width(row) <= _WIDEST_STACK:
        return (Box("brackets", rows=(row,)),)
    return (_tight("("), *row, _tight(")"))


def _width(row: Boxes) -> int:
    """In characters. The rows of a fraction stand one above the other."""
    width = 0
    for box in row:
        width += len(box.text) + len(box.subscript)
        if box.rows:
            inner = map(_width, box.rows)
            width += max(inner) if box.kind == "fraction" else sum(inner)
    return width


def _is_fraction(row: Boxes) -> bool:
    return len(row) == 1 and row[0].kind == "fraction"


def _as_exponent(row: Boxes) -> Boxes:
    """A fraction of two short numbers, such as 2/3, is easier to read along the line."""
    if not _is_fraction(row):
        return row
    over, under = row[0].rows
    if len(over) == len(under) == 1 and _width(row) <= 2:
        return (*over, _tight("/"), *under)
    return row


@dataclass(frozen=True)
class _Typesetter:
    target: Callable[[Reference], str]
    marked: Callable[[Node], bool] | None
    whole: Node

    def row(self, node: Node, at_least: int = printer.OR) -> Boxes:
        """It is bracketed if it binds less tightly than the rank `at_least`."""
        inner = bare(node)
        row = self._row(inner)
        # The bar of a fraction groups it, except as the base of a power.
        needs_no_brackets = at_least == printer.OR or (_is_fraction(row) and at_least < printer.ATOM)
        if self.marked and self.marked(inner):
            row = tuple(Box("marked", rows=(piece,)) for piece in Math(row, "").pieces)
        if needs_no_brackets:
            return row
        binds = printer.COMPARISON if _is_phrase(inner) else rank(inner)
        return _bracketed(row) if binds < at_least else row

    def _listed(self, nodes: Iterable[Node], separator: Box, at_least: int = printer.OR) -> Boxes:
        return tuple(box for node in nodes for box in (separator, *self.row(node, at_least)))[1:]

    def _row(self, node: Node) -> Boxes:
        match node:
            case Reference():
                return self._reference(node, self.target(node))
            case Constant(type=Kind.NUMBER):
                return (Box("number", node.text.replace("-", "−")),)
            case Arithmetic():
                return self._arithmetic(node)
            case Uncorrected(symbol=reference):
                return self._reference(reference, "")
            case Angle(text):
                return _name(text, "")
            case _ if asked := asked_if_known(node):
                return (*self.row(asked), _word(" is known"))
            case Relation(sign, left) if asked_if_exists(node):
                return (*self.row(left), _word(" exists" if sign == "!=" else " does not exist"))
            case IsGiven(subject):
                return (*self.row(subject), _word(" is given"))
            case ListIsGiven(items):
                return (_word(f"{items.name} are listed"),)
            case Constant(type=Kind.WORD, value=str(word)):
                return (_word(f"“{word}”"),)
            case Constant(type=Kind.TRUTH, text="true" | "false" as truth):
                return (_word("yes" if truth == "true" else "no"),)
            case Negative(body):
                return (_tight("−"), *self.row(body, printer.POWER))
            case Relation(sign, left, right):
                return self._listed((left, right), Box("sign", SIGNS.get(sign, sign)), printer.COMPARISON)
            case Logic(word, operands):
                return self._listed(operands, Box("sign", word), printer.NOT)
            case OneOf():
                return self._one_of(node, "=", "∈")
            case Not(OneOf() as body):
                return self._one_of(body, "≠", "∉")
            case Not(body):
                return (Box("word", "not "), *self.row(body, printer.NOT))
            case Call(name, arguments) if name in _READINGS_OF_CURVES:
                pairs = zip(_READINGS_OF_CURVES[name], arguments, strict=True)
                row = (box for words, each in pairs for box in (_word(words), *self.row(each, printer.PRODUCT)))
                return tuple(box for box in row if box != _word(""))
            case Call(name, arguments):
                return self._call(name, self._listed(arguments, _tight(", ")))
            case ItemLoop():
                return self._loop(node)
            case SweptCurve(term, variable, base):
                over_angles = (_word(" at each angle "), *_name(variable, ""), _word(" of "), *self.row(base))
                return (_word("curve of "), *_bracketed(self.row(term)), *over_angles)
        return self._as_written(node)

    def _reference(self, reference: Reference, target: str) -> Boxes:
        row = _name(reference.text.rpartition(".")[2], target)
        if reference.borrowed and self._compares_items():
            return (_word("that one’s "), *row)
        return (*row, *(_word(f" [{member}]") for _, member in reference.pinned))

    def _compares_items(self) -> bool:
        """Whether the formula sets a loop's items against its own item, so that the two must be told apart."""
        symbols = [part for part in walk(self.whole) if isinstance(part, Reference) and not part.pinned]
        of_loop = {symbol.key for symbol in symbols if symbol.borrowed}
        return any(symbol.key in of_loop and not symbol.borrowed for symbol in symbols)

    def _loop(self, loop: ItemLoop) -> Boxes:
        items = f"“{loop.items.name}” conditions" if isinstance(loop.items, ConditionSet) else loop.items.name
        kept = (Box("sign", "where"), *self.row(loop.keep)) if loop.keep else ()
        if loop.name == "Count":
            return (_word(f"number of {items}"), *kept)
        terms = self._listed(loop.terms, _tight(", "))
        if len(terms) > 1:
            terms = _bracketed(terms)
        return (_word(_LOOPS[loop.name]), *terms, Box("sign", "over"), _word(f"the {items}"), *kept)

    def _as_written(self, node: Node) -> Boxes:
        """For a node that has no shape of its own. It is marked as a whole if any part of it is."""
        row = (Box("word", to_text(node)),)
        _, *parts = walk(node)
        if self.marked and any(map(self.marked, parts)):
            return (Box("marked", rows=(row,)),)
        return row

    def _one_of(self, node: OneOf, for_one: str, for_several: str) -> Boxes:
        listed = self._listed(node.candidates, _tight(", "))
        if len(node.candidates) == 1:
            return (*self.row(node.word), Box("sign", for_one), *listed)
        return (*self.row(node.word), Box("sign", for_several), _tight("{"), *listed, _tight("}"))

    def _call(self, name: str, arguments: Boxes) -> Boxes:
        if name == "Sum" and not arguments:
            return (Box("number", "0"),)
        if name == "sqrt" and _width(arguments) <= _WIDEST_STACK:
            return (Box("root", rows=(arguments,)),)
        return (Box("word", _FUNCTIONS.get(name, name)), *_bracketed(arguments))

    def _arithmetic(self, node: Arithmetic) -> Boxes:
        if node.sign == "**":
            *before, last = self.row(node.left, printer.ATOM)
            exponent = _as_exponent(self.row(node.right))
            return (*before, Box("power", rows=((last,), exponent)))
        if node.sign == "/":
            rows = (self.row(node.left), self.row(node.right))
            if max(map(_width, rows)) <= _WIDEST_STACK:
                return (Box("fraction", rows=rows),)
        sign = Box("sign", SIGNS.get(node.sign, node.sign))
        return (*self.row(node.left, rank(node)), sign, *self.row(node.right, rank(node) + 1))
