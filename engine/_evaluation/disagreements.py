"""Where the facts of a boat file disagree. The rules have already let the adverse one govern; this says so."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .._base.errors import Where
from .._language.tree import CONDITION, Place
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
    for symbol in run.book.with_role(Role.DISAGREEMENT):
        places = [*run.places(symbol.key), *run.places(symbol.key, by_side=True)]
        for place in {run.slot(symbol.key, place): place for place in places}.values():
            boats = overlap(is_yes(run.truth(symbol.key, place)), within_scope)
            if boats is not False:
                yield Disagreement(symbol, place, boats)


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
