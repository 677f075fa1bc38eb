"""From the nodes of a rule to spreadsheet formulas. Each symbol gets a row when it is first asked for."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from ..._base.curve import Curve
from ..._evaluation.inputs import Slot
from ..._evaluation.run import Run
from ..._evaluation.stand_ins import OrStated
from ..._language.columns import LONG_LIST
from ..._language.expressions import (
    Arithmetic,
    Constant,
    Doubted,
    Finite,
    Formula,
    IsGiven,
    Junction,
    Member,
    Negative,
    Not,
    NotHeld,
    OneItem,
    OneOf,
    Reference,
    Relation,
    Uncorrected,
)
from ..._language.functions import Call
from ..._language.loops import ItemList, ItemLoop, ListIsGiven, Points, SweptCurve
from ..._language.mechanisms.corrections import uncorrected
from ..._language.mechanisms.inputs import Rescaled, Stated
from ..._language.printer import ATOM, POWER, PRODUCT, SUM
from ..._language.requirements import AbsentCondition, Criterion, ForEach, Labelled
from ..._language.tree import Node, Place, walk
from ..._language.values import MAYBE, NO, NONE, YES, Kind, Value, is_unknown
from ..._ruleset.model import Role
from . import mechanisms, terms
from .curves import CurveTables
from .entries import Entries, Group, Label
from .inputs import InputCells
from .labels import label_of
from .terms import Cell, Term, written

_MOST_PIECES = 150
"""A longer term gets a row of its own, which keeps every formula far below a spreadsheet's limits."""

_RANKS = {"+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}
_FUNCTIONS = {
    "Abs": "ABS({})",
    "atan": "DEGREES(ATAN({}))",
    "cos": "COS(RADIANS({}))",
    "floor": "INT(ROUND({},9))",
    "log": "LN({})",
    "sin": "SIN(RADIANS({}))",
    "sqrt": "SQRT({})",
    "tan": "TAN(RADIANS({}))",
}
_GROUPS = {
    Role.COEFFICIENT: Group.COEFFICIENTS,
    Role.CONTRADICTION: Group.AGREEMENT,
    Role.DISAGREEMENT: Group.AGREEMENT,
}
_FROM_CURVE = "Read from a curve: a plain number. It turns unknown if what it rests on is changed."
_NOT_WORKED_OUT = "A plain figure, such as one from a long list. It turns unknown if any input is changed."


@dataclass(frozen=True)
class Shared:
    """What every translator of one sheet writes to. `changed_inputs` counts the cells that have been typed over."""

    route: Place
    entries: Entries
    inputs: InputCells
    tables: CurveTables
    changed_inputs: Cell


class Translator:
    """One that is not `corrected` reads each symbol as if no disagreement changed it, as contradictions do."""

    def __init__(self, run: Run, shared: Shared, corrected: bool = True) -> None:
        self.run = run if corrected else run.without_corrections
        self.shared = shared
        self.entries = shared.entries
        self._corrected = corrected
        self._symbols: dict[Slot, Term] = {}
        self._before_correction: dict[Slot, Term] = {}
        self._owner = Label(Group.CHECKS)

    def term(self, node: Node, place: Place) -> Term:
        term = self._translated(node, place)
        return self.step(term, node.evaluate(self.run, place)) if len(term.pieces) > _MOST_PIECES else term

    def short(self, node: Node, place: Place) -> Term:
        """For what stands more than once in a formula."""
        term = self._translated(node, place)
        return term if term.is_short else self.step(term, node.evaluate(self.run, place))

    def step(self, term: Term, value: Value) -> Term:
        """Gives a part of the formula at hand a row of its own."""
        return self.entries.add(self._part_of_owner(self._owner.group), term, value)

    def _part_of_owner(self, group: Group, note: str = "") -> Label:
        owner = self._owner
        return Label(
            group, owner.clause, f"A step towards: {owner.meaning}", owner.where, owner.symbol, note=note, is_step=True
        )

    @contextmanager
    def working_on(self, label: Label) -> Iterator[None]:
        outer, self._owner = self._owner, label
        yield
        self._owner = outer

    # Symbols

    def symbol(self, key: str, place: Place) -> Term:
        slot = self.run.slot(key, place)
        if slot not in self._symbols:
            self._symbols[slot] = self._new_symbol(key, self.run.place(slot))
        return self._symbols[slot]

    def _new_symbol(self, key: str, place: Place) -> Term:
        symbol, definition = self.run.book.symbols[key], self.run.definitions[key]
        label = self._label(key, place)
        with self.working_on(label):
            term = self.term(definition, place) if self._corrected else self.before_correction(key, place)
        if symbol.role is Role.INPUT:
            return self._row_of_input(key, place, term, label)
        is_settled = term.is_always_unknown or (term.is_fixed and term.kind is not Kind.NUMBER)
        if is_settled and not isinstance(definition, NotHeld):
            return term
        return self.entries.add(label, term, self.run.value(key, place))

    def _label(self, key: str, place: Place) -> Label:
        group = _GROUPS.get(self.run.book.symbols[key].role, Group.QUANTITIES)
        label = label_of(self.run, key, place, self.shared.route, group)
        return label if self._corrected else replace(label, group=Group.AGREEMENT, name="")

    def _row_of_input(self, key: str, place: Place, term: Term, label: Label) -> Term:
        """An input has a second row only if it may be derived or corrected. Its name is that of the figure's source."""
        value = self.run.value(key, place)
        if term.kind is Kind.CURVE:
            return term if term.is_short else self.entries.add(label, term, value)
        typed = self.shared.inputs.entry(key, place)
        if term.pieces == (typed.used,):
            return term
        is_derived = typed.shown.value is None and typed.used.value != self.entries.as_shown(value)
        if is_derived and not is_unknown(value):
            typed.label = replace(typed.label, name="", note="Not needed: it is worked out from other inputs.")
        else:
            label = replace(label, note="As it counts, once set against the other facts.")
        return self.entries.add(label, term, value)

    def before_correction(self, key: str, place: Place) -> Term:
        slot = self.run.slot(key, place)
        if slot not in self._before_correction:
            with self.working_on(self._label(key, place)):
                self._before_correction[slot] = self.short(uncorrected(self.run.definitions[key]), place)
        return self._before_correction[slot]

    # Nodes

    def _translated(self, node: Node, place: Place) -> Term:
        if self.runs_over_long_list(node, place):
            return self._not_worked_out(node, place)
        match node:
            case Formula(body) | Criterion(body) | Labelled(body):
                return self._translated(body, place)
            case Constant() | Member() | OneItem() | NotHeld() | Doubted() | ItemList() | ListIsGiven():
                return self._as_assessed(node, place)
            case Reference():
                return self.symbol(node.key, node.target(place))
            case Uncorrected(symbol=symbol):
                return self.before_correction(symbol.key, symbol.target(place))
            case Stated() if node.kind is Kind.CURVE:
                return self._as_assessed(node, place)
            case Stated():
                return self.shared.inputs.value(node, place)
            case IsGiven(input=symbol) if symbol.kind is Kind.CURVE:
                return self._as_assessed(node, place)
            case IsGiven(input=symbol):
                return self.shared.inputs.is_given(symbol.key, symbol.target(place))
            case OrStated(key, body):
                stated = self.shared.inputs.stand_in(key, place)
                return mechanisms.unless_known(self.short(body, place), stated)
            case Not(body):
                return terms.negated(self.term(body, place))
            case Junction():
                return self._junction(node, place)
            case AbsentCondition(body, when):
                is_needed = when.quietly(self.run, place) == YES
                return absent_condition(self.term(when, place), self.term(body, place) if is_needed else None)
            case Relation(sign, left, right):
                sides = [self.term(left, place), self.short(right, place)]
                return self._settled(node, place, sides) or terms.compared(sign, *sides)
            case OneOf():
                return self._one_of(node, place)
            case Finite(body):
                return self._finite(node, body, place)
            case Negative(body):
                number = self.term(body, place)
                return self._settled(node, place, [number]) or written("-{}", terms.bracketed(number, ATOM), rank=SUM)
            case Arithmetic():
                return self._arithmetic(node, place)
            case Call():
                return self._call(node, place)
            case SweptCurve() | Points() | Rescaled():
                return self._made_curve(node, place)
        return mechanisms.translated(node, place, self) or self._not_worked_out(node, place)

    def runs_over_long_list(self, node: Node, place: Place) -> bool:
        if not isinstance(node, ItemLoop | ForEach):
            return False
        return len(node.items.members(self.run, place) or ()) >= LONG_LIST

    def _as_assessed(self, node: Node, place: Place) -> Term:
        return self.entries.fixed(node.evaluate(self.run, place), node.kind)

    def _settled(self, node: Node, place: Place, operands: list[Term]) -> Term | None:
        """The value itself, if no cell can change it."""
        return self._as_assessed(node, place) if all(operand.is_fixed for operand in operands) else None

    def _not_worked_out(self, node: Node, place: Place) -> Term:
        """Also for a mechanism that the sheet does not know. A figure is then never wrong, but only unknown."""
        label = self._part_of_owner(Group.READINGS, _NOT_WORKED_OUT)
        none_changed = (written("{}", self.shared.changed_inputs), 0.0)
        return self.entries.while_unchanged(label, node.evaluate(self.run, place), node.kind, [none_changed])

    def _junction(self, node: Junction, place: Place) -> Term:
        members = []
        for member, at in node.members(self.run, place):
            members.append(self.term(member, at))
            if members[-1].is_always(node.settled_by):
                break
        return terms.joined(members, node.settled_by)

    def _one_of(self, node: OneOf, place: Place) -> Term:
        word, *candidates = words = [self.short(child, place) for child in node.children()]
        if settled := self._settled(node, place, words):
            return settled
        matches = [_same_word(word, candidate) for candidate in candidates]
        return terms.joined(matches, settled_by=YES)

    def _finite(self, node: Node, body: Node, place: Place) -> Term:
        number = self.short(body, place)
        pattern = "IF({}>={},NA(),{})"
        return self._settled(node, place, [number]) or terms.choice(
            pattern, number, terms.fixed_number(NONE), number, kind=Kind.NUMBER
        )

    def _arithmetic(self, node: Arithmetic, place: Place) -> Term:
        right = self.term(node.right, place)
        if node.sign == "**":
            left, result = self._power(node.left, right, place)
        else:
            left, rank = self.term(node.left, place), _RANKS[node.sign]
            operands = terms.bracketed(left, rank), terms.bracketed(right, rank + 1)
            result = written(f"{{}}{node.sign}{{}}", *operands, rank=rank)
        if left.is_always_unknown or right.is_always_unknown:
            return terms.unknown(Kind.NUMBER)
        if settled := self._settled(node, place, [left, right]):
            return replace(result, is_fixed=True, value=settled.value)  # A fraction such as 1/3 stays as printed.
        return result

    def _power(self, base_node: Node, exponent: Term, place: Place) -> tuple[Term, Term]:
        """The base, and the power. A spreadsheet takes the cube root of a negative number, and the rules do not."""
        if exponent.is_always(0.5):
            base = self.term(base_node, place)
            return base, written("SQRT({})", base)
        is_whole = isinstance(exponent.value, float) and exponent.value.is_integer()
        base = self.term(base_node, place) if is_whole else self.short(base_node, place)
        power = written("{}^{}", terms.bracketed(base, ATOM), terms.bracketed(exponent, ATOM), rank=POWER)
        if is_whole:
            return base, power
        if exponent.is_fixed:
            return base, written("IF({}<0,NA(),{})", base, power)
        return base, written("IF(AND({}<0,MOD({},1)<>0),NA(),{})", base, exponent, power)

    def _call(self, node: Call, place: Place) -> Term:
        if node.arguments[0].kind is Kind.CURVE:
            return self._reading(node, place)
        arguments = [self.term(argument, place) for argument in node.arguments]
        if settled := self._settled(node, place, arguments):
            return settled
        if node.name in ("Min", "Max"):
            return terms.extreme(node.name.upper(), arguments)
        if node.name not in _FUNCTIONS:
            return self._not_worked_out(node, place)
        return written(_FUNCTIONS[node.name], terms.as_number_or_error(arguments[0]))

    # Curves

    def _reading(self, node: Call, place: Place) -> Term:
        operands = [self.short(argument, place) for argument in node.arguments]
        if any(operand.is_always_unknown for operand in operands):
            return terms.unknown(Kind.NUMBER)
        assessed = [argument.evaluate(self.run, place) for argument in node.arguments]
        curve, *angles = operands
        formula = None
        if isinstance(assessed[0], Curve) and not all(angle.is_fixed for angle in angles):
            formula = self.shared.tables.reading(node.name, assessed[0], angles)
        if formula is None:
            return self._while_unchanged(node, place, list(zip(operands, assessed, strict=True)))
        if curve.is_fixed:
            return formula
        same_curve = self._while_unchanged(node.arguments[0], place, [(curve, assessed[0])])
        return written("IF({},NA(),{})", terms.test_for_unknown(same_curve), formula)

    def _made_curve(self, node: Node, place: Place) -> Term:
        """The sheet holds no curve but those that were assessed."""
        if isinstance(node, SweptCurve):
            symbols = [(part, place) for part in walk(node.term) if isinstance(part, Reference)]
            sources = [(node.base, place), *symbols]
        else:
            sources = [(part.node, part.place) for part in node.parts(self.run, place) if part.reach is not False]
        operands = [(self.short(source, at), source.evaluate(self.run, at)) for source, at in sources]
        return self._while_unchanged(node, place, operands)

    def _while_unchanged(self, node: Node, place: Place, operands: list[tuple[Term, Value]]) -> Term:
        label = self._part_of_owner(Group.READINGS, _FROM_CURVE)
        return self.entries.while_unchanged(label, node.evaluate(self.run, place), node.kind, operands)


def absent_condition(is_needed: Term, requirement: Term | None) -> Term:
    """The requirement is left out, and is unknown, unless the boat as assessed needs the condition."""
    unknown = terms.fixed_truth(MAYBE)
    return terms.by_truth(is_needed, requirement or unknown, terms.fixed_truth(YES), unknown)


def _same_word(first: Term, second: Term) -> Term:
    unknowns = [terms.test_for_unknown(word) for word in (first, second) if not word.is_fixed]
    if first.is_always_unknown or second.is_always_unknown:
        return terms.fixed_truth(MAYBE)
    pattern = f'IF({{}},{MAYBE},IF({{}}&""={{}}&"",{YES},{NO}))'
    return written(pattern, terms.call("OR", unknowns or [written("FALSE")]), first, second, kind=Kind.TRUTH)
