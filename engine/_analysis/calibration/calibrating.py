"""One calibration from start to end."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..._base.errors import InputError, Problem, Unreadable, Where, located
from ..._base.numbers import significant
from ..._base.words import counted, listed
from ..._boat.choice import RuleChoice
from ..._reading.quantities import read_choice, read_rule_number
from ..._ruleset.loading import with_coefficients
from ..._ruleset.model import Rulebook
from ..._ruleset.sources import as_typed
from ..._ruleset.variables import VariedNumber, value_in, with_varied
from ..fleet.boats import Boats
from .fleet import VARY, Refusal, read_boats
from .search import Aim, NumberRange, Search, TradeOff
from .trials import Flags, Trials

LOSE = Where("--lose")
MOST_NUMBERS = 3

_DIGITS_OF_AN_END = 8
"""A flip is not known to more, so that one at 134.2 is given as that."""


@dataclass(frozen=True, kw_only=True)
class BestValue:
    """`value` is the one chosen, and `now` the one in the rules, if they hold one.

    All from `low` to `high` are equally good, while the other numbers keep their chosen values. So are those within
    each range of `also`.
    """

    name: str
    clause: str
    unit: str
    now: float | None
    value: float
    low: float
    high: float
    also: tuple[tuple[float, float], ...]


@dataclass(frozen=True, kw_only=True)
class Admissions:
    """The boats for which the category is not ruled out, and those of them for which it is `proved`.

    The mistakes are None unless some boats were named that should not have it.
    """

    admitted: int
    proved: int
    wrongly_admitted: int | None
    wrongly_refused: int | None


@dataclass(frozen=True)
class LeaveOneOut:
    """How many boats are misjudged by values that were found without them. Equally good values make it a range."""

    least: int
    most: int


@dataclass(frozen=True, kw_only=True)
class CalibrationData:
    """`most_lost` is set for one aim, and `refusal` for the other. The tuples of names are those of boats."""

    book: Rulebook
    fleet: str
    category: str
    boats: int
    most_lost: int | None
    refusal: Refusal | None
    best: tuple[BestValue, ...]
    trade_offs: tuple[TradeOff, ...]
    before: Admissions
    after: Admissions
    lost: tuple[str, ...]
    gained: tuple[str, ...]
    wrongly_admitted: tuple[str, ...]
    wrongly_refused: tuple[str, ...]
    leave_one_out: LeaveOneOut | None
    notes: tuple[str, ...]
    problems: tuple[Problem, ...]
    files: tuple[Path, ...]


def calibrated(
    boats: Boats,
    choice: RuleChoice,
    category: str,
    vary: Mapping[str, tuple[float | str, float | str]],
    aim: int | str | Refusal,
) -> CalibrationData:
    """`aim` is the number or the share of boats to lose, or names those to refuse. Raises InputError."""
    book = choice.first
    choice.refuse_unused_settings(book)
    with located(Where("--category")):
        category = read_choice(category, book.declared.categories)
    if not 1 <= len(vary) <= MOST_NUMBERS:
        found = f"{counted(len(vary), 'number')} are to be varied"
        raise InputError(Problem(VARY, "", found, f"Give from 1 to {MOST_NUMBERS}."))
    varied_book, numbers = with_varied(book, list(vary), VARY)
    ranges = [NumberRange(*number.range_between(*vary[number.name], VARY)) for number in numbers]
    extremes = [with_coefficients(book, dict(zip(vary, ends, strict=True))) for ends in zip(*ranges, strict=True)]
    refusal = aim if isinstance(aim, Refusal) else None
    fleet = read_boats(boats, choice, refusal.column if refusal else None, extremes)

    as_now = Trials(book, [], category, fleet.batches)
    no_numbers = np.empty((1, 0))
    before = as_now.admitted(no_numbers)[0]
    if isinstance(aim, Refusal):
        goal = Aim(wanted=~np.array(fleet.are_named_by(aim)))
    else:
        goal = Aim(wanted=before, most_lost=_most_lost(aim, int(before.sum()), category))

    trials = Trials(varied_book, [number.key for number in numbers], category, fleet.batches)
    today = [value_in(book, number.name) for number in numbers]
    search = Search(trials, goal, ranges, today)
    chosen = search.point[np.newaxis]
    after = trials.admitted(chosen)[0]
    names = np.array(fleet.names, dtype=object)
    lost = tuple(names[before & ~after])
    if goal.most_lost is not None and len(lost) > goal.most_lost:
        found = f"even at the best values tried, {category} is lost by {counted(len(lost), 'boat')}"
        raise InputError(Problem(LOSE, str(aim), found, f"Widen the range of {listed(vary)}, or allow more."))

    trade_offs = tuple(map(search.trade_off, range(len(numbers))))
    return CalibrationData(
        book=book,
        fleet=boats.file,
        category=category,
        boats=trials.size,
        most_lost=goal.most_lost,
        refusal=refusal,
        best=tuple(map(_best_value, numbers, today, search.point.tolist(), trade_offs)),
        trade_offs=trade_offs,
        before=_admissions(before, as_now.proved(no_numbers)[0], goal),
        after=_admissions(after, trials.proved(chosen)[0], goal),
        lost=lost,
        gained=tuple(names[~before & after]),
        wrongly_admitted=tuple(names[after & ~goal.wanted]) if refusal else (),
        wrongly_refused=tuple(names[~after & goal.wanted]) if refusal else (),
        leave_one_out=LeaveOneOut(*search.left_out_errors()) if refusal else None,
        notes=tuple(dict.fromkeys(fleet.notes)),
        problems=tuple(fleet.problems),
        files=tuple(fleet.files),
    )


def _most_lost(typed: int | str, admitted: int, category: str) -> int:
    """A share is of the boats that are admitted now, and is rounded down."""
    if not admitted:
        found = f"category {category} is ruled out for every boat already"
        raise InputError(Problem(LOSE, "", found, "Choose another category or another fleet."))
    text = str(typed).strip()
    with located(LOSE):
        number = read_rule_number(as_typed(text.removesuffix("%"), LOSE), "")
        if text.endswith("%") and 0 <= number <= 100:
            return math.floor(round(admitted * number / 100, _DIGITS_OF_AN_END))
        if text.endswith("%") or number < 0 or not number.is_integer():
            raise Unreadable(f"{text} is neither a number of boats nor a share", "Write as in --lose 4 or --lose 5%.")
    return int(number)


def _best_value(number: VariedNumber, today: float | None, value: float, trade_off: TradeOff) -> BestValue:
    (low, high), *others = (tuple(map(_rounded, ends)) for ends in trade_off.best_ranges(near=value))
    return BestValue(
        name=number.name,
        clause=number.symbol.clause,
        unit=number.unit,
        now=today,
        value=value,
        low=low,
        high=high,
        also=tuple(sorted((start, end) for start, end in others)),
    )


def _rounded(end: float) -> float:
    return float(significant(end, _DIGITS_OF_AN_END))


def _admissions(admitted: Flags, proved: Flags, aim: Aim) -> Admissions:
    is_judged = aim.most_lost is None
    return Admissions(
        admitted=int(admitted.sum()),
        proved=int(proved.sum()),
        wrongly_admitted=int((admitted & ~aim.wanted).sum()) if is_judged else None,
        wrongly_refused=int((~admitted & aim.wanted).sum()) if is_judged else None,
    )
