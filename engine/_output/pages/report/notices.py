"""The safety signs at true size, and the page for the owner's manual."""

from __future__ import annotations

from collections.abc import Iterator

from ...._evaluation.notices import MANUAL, SIGN, notice_at, places_of_notices
from ...._evaluation.records import Notice
from ...._language.expressions import Reference
from ...._language.tree import Place
from ...._language.values import as_number
from ...._ruleset.model import Symbol, symbols_in
from ...document import Block, Drawing, Paragraph, Section, Span, Table
from ...signs import SignSize, sign_svg
from ..summary import doubt_about
from .cells import aside, quiet
from .selection import Selection

_TRUE_SIZE = "Drawn at true size. Print at 100 %, and check the ruler under each sign."
_TALLEST_SIGN = 1000  # In millimetres. A draft may give any figure, and a page cannot be of any size.


def notice_sections(selection: Selection) -> Iterator[Section]:
    route = selection.assessment.place_of_notices
    if not route:
        return
    signs: list[Block] = []
    manual: list[Block] = []
    for rule, place in places_of_notices(selection.run, route):
        notice = notice_at(selection.run, rule, place)
        if notice.kind == SIGN:
            signs += _sign(selection, rule, place, notice)
        elif notice.kind == MANUAL:
            manual.append(_manual_entry(notice))
    if signs:
        blocks = [Paragraph(_TRUE_SIZE, "quiet"), *signs]
        yield Section("Safety signs", blocks, "signs", new_page=True, sheet="Safety signs")
    if manual:
        yield Section("Owner's manual", manual, "manual", new_page=True, sheet="Owners manual")


def _manual_entry(notice: Notice) -> Section:
    blocks: list[Block] = [
        Paragraph((notice.text, quiet(doubt_about(notice)))),
        Table((), list(notice.details.items())),
    ]
    if notice.table:
        blocks.append(Table(notice.table[0], notice.table[1:]))
    return Section(f"{notice.clause} {notice.title}", blocks)


def _sign(selection: Selection, rule: Symbol, place: Place, notice: Notice) -> Iterator[Block]:
    # A figure on a sign, such as a wind speed, gets its working too.
    for piece in symbols_in([selection.book.wordings[rule.key].text]):
        if isinstance(piece, Reference):
            selection.include([selection.run.slot(piece.key, piece.target(place))])
    caption = (f"{notice.clause}, {notice.title}", quiet(doubt_about(notice)))
    size = _size_of(selection, rule, place)
    if size is None:
        yield Paragraph(Span(caption, "strong"), "label")
        yield Paragraph((notice.text, aside("not drawn: these rules give no size for it")))
    else:
        is_warning = selection.presentation.signs.warning_symbol in notice.details.values()
        yield Drawing(sign_svg(notice.text, size, is_warning), f"Sign: {notice.text}", caption, true_size=True)
        if not is_warning:
            yield Paragraph("Its symbol is not drawn here. It goes in the dashed square.")
    yield Paragraph("; ".join(f"{label}: {text}" for label, text in notice.details.items()), "quiet")
    for reading in rule.readings:
        yield Paragraph(f"Reading: {reading}", "quiet")


def _size_of(selection: Selection, rule: Symbol, place: Place) -> SignSize | None:
    """None unless the sign itself cites all three sizes, since the rules may size some signs in another way."""
    named = selection.presentation.signs
    cited = {node.key: node for node in selection.book.wordings[rule.key].symbols if isinstance(node, Reference)}
    heights = []
    for key in (named.height, named.capitals, named.lower_case):
        if key not in cited:
            return None
        heights.append(as_number(cited[key].evaluate(selection.run, place)))
    if not all(0 < height < _TALLEST_SIGN for height in heights):
        return None
    return SignSize(*heights)
