"""The rows of the sheet, before they are put in order."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum

from ..._base.curve import Curve
from ..._language.values import MAYBE, NO, YES, Kind, Value, as_truth, is_unknown
from . import terms
from .terms import UNKNOWN_TEXT, Cell, Term, written

YES_OR_NO = {NO: "no", MAYBE: UNKNOWN_TEXT, YES: "yes"}
NOT_ALLOWED = "not allowed"
OUT_OF_DATE = "out of date"


class Group(StrEnum):
    """The parts of the sheet, in their order."""

    RESULT = "Result"
    GIVEN = "Inputs"
    CHECKS = "Checks"
    QUANTITIES = "Quantities"
    COEFFICIENTS = "Values of the standard"
    READINGS = "Figures that are not worked out here"
    NOT_GIVEN = "Inputs that the boat file does not give"
    AGREEMENT = "Whether the facts agree"
    NAMES = "Names from the boat file"
    POINTS = "Points of the curves (not to be changed)"


@dataclass(frozen=True)
class Label:
    """What a row says of itself. `name` is the defined name that its value should have."""

    group: Group
    clause: str = ""
    meaning: str = ""
    where: str = ""
    symbol: str = ""
    unit: str = ""
    note: str = ""
    name: str = ""
    is_step: bool = False
    """It is only a part of that symbol's formula."""


@dataclass(eq=False)
class Entry:
    """One row. People read or type `shown`. Formulas read `used` where it is filled in, and otherwise `shown`."""

    label: Label
    shown: Cell = field(default_factory=Cell)
    used: Cell = field(default_factory=Cell)
    actual: Cell = field(default_factory=Cell)
    required: Cell = field(default_factory=Cell)
    warning: Cell = field(default_factory=Cell)
    assessed: Cell = field(default_factory=Cell)
    sign: str = ""
    is_typed: bool = False
    choices: tuple[str, ...] = ()
    kept_with: Sequence[Entry] = ()
    """The rows of its table, which stay or go together."""

    @property
    def cells(self) -> tuple[Cell, ...]:
        return (self.shown, self.used, self.actual, self.required, self.warning, self.assessed)


class Entries:
    """Every row that has been made. Those that the result does not rest on are dropped later."""

    def __init__(self) -> None:
        self.all: list[Entry] = []
        self._curves: dict[bytes, str] = {}
        self._by_cell: dict[Cell, Entry] = {}

    def new(self, label: Label) -> Entry:
        entry = Entry(label)
        self.all.append(entry)
        self._by_cell |= dict.fromkeys(entry.cells, entry)
        return entry

    def holding(self, cell: Cell) -> Entry:
        return self._by_cell[cell]

    def add(self, label: Label, term: Term, value: Value) -> Term:
        """Gives a term a row of its own, and returns what stands for it. `value` is the one that was assessed."""
        return self.fill(self.new(label), term, value)

    def fill(self, entry: Entry, term: Term, value: Value, words: dict[int, str] = YES_OR_NO) -> Term:
        """The row is itself out of date if it is unknown while a figure below it is out of date."""
        if term.kind is Kind.TRUTH:
            result = _put_truth(entry, term, as_truth(value), words)
        else:
            result = self.put(entry.shown, term, value)
        if not term.alarms:
            return result
        return _with_alarm(entry, result, _any_alarm([term]))

    def put(self, cell: Cell, term: Term, value: Value) -> Term:
        """A number, a word or a curve."""
        cell.value = self.as_shown(value)
        if term.kind is Kind.NUMBER and len(term.pieces) > 1:
            cell.formula = written(f'IFERROR({{}},"{UNKNOWN_TEXT}")', term).pieces
        elif not term.is_fixed:
            cell.formula = term.pieces
        return Term((cell,), term.kind, may_be_text=term.kind is Kind.NUMBER, alarms=term.alarms)

    def as_shown(self, value: Value) -> str | float:
        if isinstance(value, Curve):
            points = value.x.tobytes() + value.y.tobytes()  # The same curve may be made more than once.
            return self._curves.setdefault(points, f"curve {len(self._curves) + 1}")
        if isinstance(value, str):
            return value
        if isinstance(value, float) and not math.isnan(value):
            return terms.within_sheet(value)
        return UNKNOWN_TEXT

    def fixed(self, value: Value, kind: Kind) -> Term:
        """A value as it is written in a formula."""
        if kind is Kind.TRUTH:
            return terms.fixed_truth(as_truth(value))
        if isinstance(value, float):
            return terms.fixed_number(value)
        if isinstance(value, str) and not value.isidentifier():
            # It may be a name from the boat file, and users' text is never part of a formula.
            entry = self.new(Label(Group.NAMES, meaning="A name"))
            entry.shown.value = value
            return Term((entry.shown,), kind, is_fixed=True, value=value)
        if isinstance(value, str | Curve):
            return terms.fixed_text(str(self.as_shown(value)), kind, value)
        return terms.unknown(kind)

    def while_unchanged(self, label: Label, value: Value, kind: Kind, operands: list[tuple[Term, Value]]) -> Term:
        """A figure that the sheet cannot work out. It turns unknown unless each operand still has its value."""
        assessed = self.fixed(value, kind)
        operands = [(term, before) for term, before in operands if not term.is_fixed]
        if assessed.is_always_unknown:
            return assessed
        if not operands:
            return assessed if kind is Kind.CURVE else self.add(label, assessed, value)
        entry = self.new(label)
        unchanged = terms.call("AND", [self._is_still(term, before) for term, before in operands])
        figure = terms.choice("IF({},{},{})", unchanged, assessed, terms.unknown(kind), kind=kind)
        result = self.fill(entry, figure, value)
        # If an operand has become unknown, then the figure is truly unknown, and not just out of date.
        lost = [terms.test_for_unknown(term) for term, before in operands if not is_unknown(before)]
        causes = [written("NOT({})", terms.call("OR", lost or [written("FALSE")]))]
        if figure.alarms:
            causes.append(_any_alarm([figure]))
        return _with_alarm(entry, result, terms.call("OR", causes))

    def _is_still(self, term: Term, value: Value) -> Term:
        assessed = self.fixed(value, term.kind)
        if term.kind is Kind.NUMBER and not assessed.is_always_unknown:
            return written(f"{{}}={YES}", terms.compared("==", term, assessed))
        return written("{}={}", term, assessed)


def _put_truth(entry: Entry, term: Term, truth: int, words: dict[int, str]) -> Term:
    entry.shown.value = words[truth]
    if not term.is_fixed:
        entry.shown.formula = written(f'CHOOSE(1+{{}},"{words[NO]}","{words[MAYBE]}","{words[YES]}")', term).pieces
    entry.used.value = truth
    code = f'IF({{}}="{words[YES]}",{YES},IF({{}}="{words[NO]}",{NO},{MAYBE}))'
    entry.used.formula = written(code, entry.shown, entry.shown).pieces
    return Term((entry.used,), Kind.TRUTH)


def _with_alarm(entry: Entry, result: Term, has_cause: Term) -> Term:
    entry.warning.value = ""
    pattern = f'IF(AND({{}}="{UNKNOWN_TEXT}",{{}}),"{OUT_OF_DATE}","")'
    entry.warning.formula = written(pattern, entry.shown, has_cause).pieces
    return replace(result, alarms=(entry.warning,))


def unless_out_of_date(result: Term, passed_over: list[Term]) -> Term:
    """Some rules pass over what is unknown. They must not do so where it is only out of date."""
    if not any(term.alarms for term in passed_over):
        return result
    guarded = terms.choice(
        "IF({},{},{})", _any_alarm(passed_over), terms.unknown(result.kind), result, kind=result.kind
    )
    return replace(guarded, alarms=_alarms_of([result, *passed_over]))


def _alarms_of(among: list[Term]) -> tuple[Cell, ...]:
    return tuple(dict.fromkeys(alarm for term in among for alarm in term.alarms))


def _any_alarm(among: list[Term]) -> Term:
    alarms = _alarms_of(among)
    return written("&".join(["{}"] * len(alarms)) + '<>""', *alarms)
