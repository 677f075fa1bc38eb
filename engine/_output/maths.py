"""The nodes of a formula, set as an engineer writes them. Each format draws the same few kinds of box."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .._language import printer
from .._language.expressions import Arithmetic, Comparison, Constant, Logic, Negative, Not, OneOf, Reference
from .._language.functions import Call
from .._language.loops import Angle, Fold, SweptCurve
from .._language.printer import bare, rank, to_text
from .._language.tree import Node, walk
from .._language.values import Kind

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "Delta": "Δ", "theta": "θ", "rho": "ρ", "phi": "φ", "pi": "π"}
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "*": "×"}
_FUNCTIONS = {"Min": "min", "Max": "max", "Sum": "sum", "All": "all", "Any": "any", "Abs": "abs", "atan": "arctan"}
# In characters. A fraction or a root cannot be broken across lines, so a longer one is written along the line.
_WIDEST_STACK = 56


@dataclass(frozen=True)
class Box:
    """A `name` may have a subscript. The kinds from `fraction` on hold rows of boxes in `rows`."""

    kind: Literal["name", "number", "word", "sign", "tight", "fraction", "power", "root", "brackets", "marked"]
    text: str = ""
    subscript: str = ""
    target: str = ""
    rows: tuple[Row, ...] = ()


Row: TypeAlias = tuple[Box, ...]


@dataclass(frozen=True)
class Math:
    """`text` is the formula in the rule language."""

    row: Row
    text: str

    @property
    def pieces(self) -> list[Row]:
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
    return Math(_Setter(target, marked).row(node), to_text(node))


def symbol(name: str, target: str = "") -> Math:
    return Math(_name(name, target), name)


def equals(math: Math) -> Math:
    """The next step of a calculation."""
    return Math((Box("sign", "="), *math.row), f" = {math.text}")


def in_square_brackets(math: Math) -> Math:
    return Math((_tight("["), *math.row, _tight("]")), f"[{math.text}]")


def unit(name: str) -> Math:
    """A unit that is typeset where formulas are, and is otherwise spelt as in a boat file."""
    return Math((Box("word", unit_text(name)),), name)


def unit_text(unit: str) -> str:
    raised = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    return re.sub(r"(?:\^|\*\*)(-?\d+)(?![.\d])", lambda power: power[1].translate(raised), unit).replace("*", "·")


def is_symbol(name: str) -> bool:
    base = name.partition("_")[0]
    return base in _GREEK or len(base) == 1 or (len(base) <= 5 and not base.islower())


def name_parts(name: str) -> tuple[str, str]:
    """The letter and subscript of `phi_V_R`. A name in words, such as `fully_enclosed`, has no subscript."""
    base, *rest = name.split("_")
    if not is_symbol(name):
        return name, ""
    subscript = "".join(f"{part}{' ' if part.islower() else ','}" for part in rest)[:-1]
    return _GREEK.get(base, base), subscript


def _name(name: str, target: str) -> Row:
    owner, dot, own = name.rpartition(".")
    return (*([Box("word", owner + dot)] if dot else []), Box("name", *name_parts(own), target))


def _tight(text: str) -> Box:
    return Box("tight", text)


def _bracketed(row: Row) -> Row:
    """Brackets grow only round something tall, because a line cannot break inside those that do."""
    if any(box.kind in ("fraction", "brackets") for box in row) and _width(row) <= _WIDEST_STACK:
        return (Box("brackets", rows=(row,)),)
    return (_tight("("), *row, _tight(")"))


def _width(row: Row) -> int:
    return sum(
        len(box.text + box.subscript) + (max if box.kind == "fraction" else sum)([0, *map(_width, box.rows)])
        for box in row
    )


@dataclass(frozen=True)
class _Setter:
    target: Callable[[Reference], str]
    marked: Callable[[Node], bool]

    def row(self, node: Node, at_least: int = printer.OR) -> Row:
        inner = bare(node)
        row = self._row(inner)
        is_fraction = len(row) == 1 and row[0].kind == "fraction"
        if self.marked(inner):
            row = tuple(Box("marked", rows=(piece,)) for piece in Math(row, "").pieces)
        needs_brackets = rank(inner) < at_least and not (is_fraction and at_least < printer.ATOM)
        return _bracketed(row) if needs_brackets else row

    def _listed(self, nodes: Iterable[Node], separator: Box, at_least: int = printer.OR) -> Row:
        return tuple(box for node in nodes for box in (separator, *self.row(node, at_least)))[1:]

    def _row(self, node: Node) -> Row:
        match node:
            case Reference():
                return _name(node.text, self.target(node))
            case Angle():
                return _name(node.text, "")
            case Constant(type=Kind.NUMBER):
                return (Box("number", node.text.replace("-", "−")),)
            case Negative(body):
                return (_tight("−"), *self.row(body, printer.POWER))
            case Arithmetic():
                return self._arithmetic(node)
            case Comparison(sign, left, right):
                return self._listed((left, right), Box("sign", SIGNS.get(sign, sign)), printer.SUM)
            case Logic(word, operands):
                return self._listed(operands, Box("sign", word), printer.NOT)
            case OneOf():
                return self._one_of(node, "=", "∈")
            case Not(OneOf() as body):
                return self._one_of(body, "≠", "∉")
            case Not(body):
                return (Box("word", "not "), *self.row(body, printer.NOT))
            case Call(name, arguments):
                return self._call(name, self._listed(arguments, _tight(", ")))
            case Fold(name, terms, variable, items, keep):
                kept = (Box("sign", "if"), *self.row(keep)) if keep else ()
                over = (Box("sign", "for"), Box("word", f"{variable} in {items.name}"))
                return self._call(name, (*self.row(terms[0]), *over, *kept))
            case SweptCurve(term, variable, base):
                over_angles = (Box("sign", "for"), *_name(variable, ""), Box("sign", "in"), *self.row(base))
                return self._call("curve", (*self.row(term), *over_angles))
        as_written = (Box("word", to_text(node)),)
        return (Box("marked", rows=(as_written,)),) if any(map(self.marked, list(walk(node))[1:])) else as_written

    def _one_of(self, node: OneOf, for_one: str, for_several: str) -> Row:
        listed = self._listed(node.candidates, _tight(", "))
        if len(node.candidates) == 1:
            return (*self.row(node.word), Box("sign", for_one), *listed)
        return (*self.row(node.word), Box("sign", for_several), _tight("{"), *listed, _tight("}"))

    def _call(self, name: str, arguments: Row) -> Row:
        if name == "Sum" and not arguments:
            return (Box("number", "0"),)
        if name == "sqrt" and _width(arguments) <= _WIDEST_STACK:
            return (Box("root", rows=(arguments,)),)
        return (Box("word", _FUNCTIONS.get(name, name)), *_bracketed(arguments))

    def _arithmetic(self, node: Arithmetic) -> Row:
        if node.sign == "**":
            *before, last = self.row(node.left, printer.ATOM)
            exponent = self.row(node.right)
            if len(exponent) == 1 and exponent[0].kind == "fraction" and _width(exponent) < 3:
                over, under = exponent[0].rows
                exponent = (*over, _tight("/"), *under) if len(over) == len(under) == 1 else exponent
            return (*before, Box("power", rows=((last,), exponent)))
        if node.sign == "/":
            rows = (self.row(node.left), self.row(node.right))
            if max(map(_width, rows)) <= _WIDEST_STACK:
                return (Box("fraction", rows=rows),)
        sign = Box("sign", SIGNS.get(node.sign, node.sign))
        return (*self.row(node.left, rank(node)), sign, *self.row(node.right, rank(node) + 1))
