"""A deck that `close` made up is only a claim. Unless the boat is declared decked, water comes in over its sheer."""

from __future__ import annotations

from ..._base.errors import InputError, Problem
from ..._evaluation.inputs import Inputs, Origin, slot_of
from ..._evaluation.run import Run
from ..._language.values import YES
from ..._reading.units import factor
from ..._ruleset.model import Rulebook
from ..layout import HULL
from .feeds import lists_with_positions, measure_of
from .section import HullSection

SHEER = "sheer"
"""The name of the opening. A boat file may list an item of that name, to say more about it."""

_NOT_LISTED = "any other"
_HOW = "taken from the made-up deck"


def sheer_is_open(section: HullSection, run: Run) -> bool:
    if not len(section.assembly.sheer):
        return False
    decked = run.book.hull.decked
    return not decked or run.truth(decked, {}) != YES


def add_sheer(section: HullSection, book: Rulebook, inputs: Inputs) -> None:
    """Adds the sheer to each list of openings, and says what is claimed. Raises InputError."""
    if not len(section.assembly.sheer):
        return
    roles = book.hull
    if not sheer_is_open(section, Run(book, inputs)):
        inputs.notes.append(f"the made-up deck is taken to keep the sea out, since {roles.decked} is yes")
        return
    where = section.entry.where_of("close")
    list_names = sorted(lists_with_positions(roles))
    if not list_names:
        found = "the deck is made up, and these rules take no openings from a mesh, so its sheer cannot be judged"
        remedy = f"Write `{roles.decked}: true` if that is so, or draw the deck." if roles.decked else "Draw the deck."
        raise InputError(Problem(where, f"{HULL}.close", found, remedy))
    _check_is_measured(section, book)
    reason = f", since {roles.decked} is not yes" if roles.decked else ""
    inputs.notes.append(f"the deck is made up, so its edge is the downflooding opening `{SHEER}`{reason}")
    for name in list_names:
        if name in book.declared.lists:
            _add_item(name, inputs)
    _describe_item(section, book, inputs, Origin(where, section.files, "", _HOW))


def _check_is_measured(section: HullSection, book: Rulebook) -> None:
    for feed in book.hull.measured:
        if feed.key in section.left_out and measure_of(feed).needs_points:
            found = f"{feed.key} must be measured, since the sheer of the made-up deck is an opening"
            raise InputError(Problem(section.entry.where_of("leave_out"), f"{HULL}.leave_out", found, "Take it out."))


def _add_item(list_name: str, inputs: Inputs) -> None:
    slot = (list_name,)
    if slot not in inputs.items:
        # The sheer alone would pass for the whole list, though a lower opening may not have been typed yet.
        inputs.items[slot] = (_NOT_LISTED,)
        inputs.notes.append(
            f"`{_NOT_LISTED}` stands for the {list_name} that the file does not list; "
            f"list them, or write `{list_name}: []`"
        )
    if SHEER not in inputs.items[slot]:
        inputs.items[slot] += (SHEER,)


def _describe_item(section: HullSection, book: Rulebook, inputs: Inputs, origin: Origin) -> None:
    """The opening is as large as the deck, and what the rules say of any sheer is true of it."""
    for spec in book.declared.inputs.values():
        if spec.general_path == book.hull.sheer_area:
            value = section.assembly.deck_area * factor("m^2", spec.symbol.unit)
        elif spec.general_path in book.hull.true_of_sheer:
            value = YES
        else:
            continue
        if spec.varies_by == spec.symbol.lists:
            slot = slot_of(spec.symbol.key, spec.varies_by, dict.fromkeys(spec.varies_by, SHEER))
            inputs.values[slot] = value
            inputs.origins[slot] = origin
