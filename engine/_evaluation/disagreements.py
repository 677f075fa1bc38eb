"""Where the facts of a boat file disagree. The rules have already let the adverse one govern; this says so."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .._base.errors import Where
from .._language.tree import CONDITION, Place, split_side
from .._language.values import Mask, complement, is_no, is_yes, of_boat, overlap, union
from .._ruleset.model import Role, Symbol
from .facts import facts_behind, slots_of_boat
from .inputs import Inputs, Slot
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
    """For one boat."""
    return DisagreementNotes(run, found).of_boat(0, run.inputs)


class DisagreementNotes:
    """Each note names the lines that are at odds. Those are found once, for all the boats of a run."""

    def __init__(self, run: Run, found: Iterable[Disagreement]) -> None:
        self._run = run
        self._found = [(one, facts_behind(run, one.symbol.key, one.place)) for one in found]
        self.boats: Mask = False
        for disagreement, _ in self._found:
            self.boats = union(self.boats, disagreement.boats)

    def of_boat(self, row: int, inputs: Inputs) -> list[str]:
        """`inputs` say where that boat's facts stand. The figures come from the run."""
        notes: dict[tuple[str, ...], str] = {}
        for disagreement, facts in self._found:
            if not of_boat(disagreement.boats, row):
                continue
            lines = self._lines_of(slots_of_boat(facts, row)[:_MOST_LINES], inputs)
            # The same lines may be at odds in every condition, or for every category.
            subject = (disagreement.symbol.key, lines, self._run.item_name(disagreement.place) or "")
            if subject not in notes:
                notes[subject] = f"{lines}: {self._text_of(disagreement, row)}"
        return list(notes.values())

    def _text_of(self, disagreement: Disagreement, row: int) -> str:
        symbol, place, _ = disagreement
        wording = self._run.book.wordings[symbol.key]
        text = fill_in(wording.text, self._run, place, row)
        condition = f" in {place[CONDITION]}" if CONDITION in place else ""
        return f"{text} (clause {symbol.clause}{condition}). {wording.remedy}".strip()

    def _lines_of(self, facts: list[Slot], inputs: Inputs) -> str:
        """As in `mine/boat.yaml:18 (phi_D), boat.yaml:20 (phi_DH)`. The folder is named only once."""
        keys_by_line: dict[Where, list[str]] = {}
        for slot in sorted(facts, key=lambda slot: inputs.where_of(slot).line or 0):
            keys_by_line.setdefault(inputs.where_of(slot), []).append(self._run.book.declared.inputs[slot[0]].file_key)
        lines: list[str] = []
        for where, keys in keys_by_line.items():
            shown = Where(os.path.basename(where.file), where.line) if lines else where
            lines.append(f"{shown} ({', '.join(dict.fromkeys(keys))})")
        return ", ".join(lines) or str(inputs.where)
