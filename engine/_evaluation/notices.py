"""The notes, safety signs and texts for the owner's manual that the rules give one boat."""

from __future__ import annotations

from collections.abc import Iterator

from .._language.expressions import symbol_named
from .._language.figures import with_unit
from .._language.tree import CATEGORY, OPTION, Node, Place
from .._language.values import NO, YES, of_boat
from .._ruleset.model import Role, Symbol, Template, Wording
from .records import Notice
from .run import Run

NOTE, SIGN, MANUAL = "note", "sign", "manual"


def notices_of(run: Run, awarded: Place) -> Iterator[Notice]:
    """`awarded` is the category and option that are proved. Without them there are only notes."""
    for symbol, place in places_of_notices(run, awarded):
        yield notice_at(run, symbol, place)


def places_of_notices(run: Run, awarded: Place) -> Iterator[tuple[Symbol, Place]]:
    """The rule and the place of each notice that the boat gets."""
    for symbol in run.book.with_role(Role.NOTICE):
        wording = run.book.wordings[symbol.key]
        if not awarded and _needs_category(run, symbol, wording):
            continue
        for place in run.places(symbol.key, awarded):
            needed = run.truth(symbol.key, place)
            # A sign that may be needed is shown as such. A note that may apply would only be noise.
            if needed == YES or (needed != NO and wording.kind != NOTE):
                yield symbol, place


def _needs_category(run: Run, symbol: Symbol, wording: Wording) -> bool:
    axes = set(run.book.axes[symbol.key])
    for node in wording.symbols:
        axes |= node.axes(run.book.axes)
    return wording.kind != NOTE or CATEGORY in axes or OPTION in axes


def notice_at(run: Run, symbol: Symbol, place: Place) -> Notice:
    wording = run.book.wordings[symbol.key]
    rows = [
        tuple(fill_in(cell, run, row_place) for cell in row)
        for row_place in places_of_rows(run, wording, place)
        for row in wording.rows
    ]
    return Notice(
        kind=wording.kind,
        clause=symbol.clause,
        title=symbol.meaning,
        text=fill_in(wording.text, run, place),
        certain=bool(run.truth(symbol.key, place) == YES),
        details={label: fill_in(text, run, place) for label, text in wording.details},
        table=(wording.head, *rows) if wording.head else (),
    )


def places_of_rows(run: Run, wording: Wording, place: Place) -> list[Place]:
    """The places at which the rows of a notice's table are filled in: once, or once for each item."""
    items = wording.rows_for_each
    if not items:
        return [place]
    return [{**place, items: item} for item in run.items(items, place) or ()]


def fill_in(template: Template, run: Run, place: Place, row: int = 0) -> str:
    """The text, with each symbol's value and unit in its place. `row` picks one boat of an array."""
    return "".join(piece if isinstance(piece, str) else _shown(piece, run, place, row) for piece in template)


def _shown(node: Node, run: Run, place: Place, row: int) -> str:
    symbol = symbol_named(node)
    unit = run.book.symbols[symbol.key].unit if symbol else ""
    return with_unit(of_boat(node.evaluate(run, place), row), unit)
