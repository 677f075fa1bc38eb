"""Where the facts of a boat file disagree. The rules have already let the adverse one govern; this says so."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .._base.errors import Where
from .._language.tree import CONDITION, Place, split_side
from .._language.values import Mask, complement, is_no, is_yes, overlap
from .._ruleset.model import Role, Symbol
from .facts import facts_behind
from .inputs import Slot
from .notices import fill_in
from .run import Run
from .verdict import in_scope

_MOST_LINES = 6


class Disagreement(NamedTuple):
    symbol: Symbol
    place: Place
    boats: Mask


def disagreements(run: Run) -> Iterator[Disagreement]:
    """Those that certainly hold. A boat outside the scope has none, since these rules are not meant for it."""
    within_scope = complement(is_no(in_scope(run)))
    if within_scope is False:
        return
    conditions = _judged_conditions(run)
    for symbol in run.book.with_role(Role.DISAGREEMENT):
        for place in _places(run, symbol.key, conditions):
            boats = overlap(is_yes(run.truth(symbol.key, place)), within_scope)
            if boats is not False:
                yield Disagreement(symbol, place, boats)


def _judged_conditions(run: Run) -> list[str]:
    """Each condition that the rules judge, and then the sides of those whose sides differ.

    They are in the order of the rules, so that a row of a table gets the same note as its boat file.
    """
    sides = [side for name in run.book.declared.conditions for side in run.conditions_like(name)]
    wholes = [split_side(side)[0] for side in sides]
    return list(dict.fromkeys([*wholes, *sides]))


def _places(run: Run, key: str, conditions: list[str]) -> Iterator[Place]:
    if CONDITION not in run.book.axes[key]:
        yield from run.places(key)
        return
    for condition in conditions:
        yield from run.places(key, {CONDITION: condition})


def notes_on(run: Run, found: Iterable[Disagreement]) -> list[str]:
    """For one boat. Each note names the lines that are at odds."""
    notes: dict[tuple[str, ...], str] = {}
    for symbol, place, _ in found:
        wording = run.book.wordings[symbol.key]
        lines = _lines_of(run, facts_behind(run, symbol.key, place)[:_MOST_LINES])
        text = fill_in(wording.text, run, place)
        condition = f" in {place[CONDITION]}" if CONDITION in place else ""
        note = f"{lines}: {text} (clause {symbol.clause}{condition}). {wording.remedy}".strip()
        # The same lines may be at odds in every condition, or for every category.
        notes.setdefault((symbol.key, lines, run.item_name(place) or ""), note)
    return list(notes.values())


def _lines_of(run: Run, facts: list[Slot]) -> str:
    """As in `mine/boat.yaml:18 (phi_D), boat.yaml:20 (phi_DH)`. The folder is named only once."""
    keys_by_line: dict[Where, list[str]] = {}
    for slot in sorted(facts, key=lambda slot: run.inputs.where_of(slot).line or 0):
        keys_by_line.setdefault(run.inputs.where_of(slot), []).append(run.book.declared.inputs[slot[0]].file_key)
    lines: list[str] = []
    for where, keys in keys_by_line.items():
        shown = Where(os.path.basename(where.file), where.line) if lines else where
        lines.append(f"{shown} ({', '.join(dict.fromkeys(keys))})")
    return ", ".join(lines) or str(run.inputs.where)
