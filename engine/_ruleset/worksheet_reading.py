"""Reading the lines of worksheets, and finding the names and formulas in them."""

from __future__ import annotations

from collections.abc import Iterator

from .._language.expressions import Formula
from .._reading import entries
from .._reading.nodes import Mapping, Node, Text
from .model import Declarations
from .names import Scope
from .worksheet_model import Answer, SheetLine, SheetPart

_OF_FORMULAS = (Answer.VALUE, Answer.ALLOWS)
_OF_SYMBOLS = (Answer.BEFORE_LIMITS, Answer.AFTER_LIMITS, Answer.LIMIT_IN, Answer.SOURCE_OF, Answer.CHECK)


def formula_of_line(declared: Declarations, text: Text, within: list[str]) -> Formula:
    """Raises InputError. A line belongs to no rule, so any symbol will do as the owner of its scope."""
    lists = [name for name in declared.lists if name in within]
    lists.sort(key=lambda name: len(declared.lists[name].within))
    owner = next(iter(declared.symbols.values()))
    return Scope(declared, owner, tuple(lists)).formula(text, None)


def read_parts(sheet: Mapping) -> tuple[SheetPart, ...]:
    return tuple(_part(part) for part in entries.items(sheet, "parts") if isinstance(part, Mapping))


def _part(entry: Mapping) -> SheetPart:
    lines = [*entries.items(entry, "lines"), *entries.items(entry, "results")]
    return SheetPart(
        title=entries.text(entry, "title"),
        lines=tuple(map(_line, lines)),
        shows_results="results" in entry,
        across=entries.texts(entry, "across"),
        columns=entries.words(entry, "columns"),
        each=entries.texts(entry, "each"),
        condition=_optional(entry, "condition"),
        categories=entries.words(entry, "categories"),
        only_if=entries.texts(entry, "only_if"),
    )


def _line(node: Node) -> SheetLine:
    entry = entries.as_mapping(node, Answer.VALUE)
    answer = next((answer for answer in Answer if answer in entry), Answer.BLANK)
    return SheetLine(
        answer=answer,
        subjects=entries.texts(entry, answer),
        text=_optional(entry, "text"),
        symbol=_optional(entry, "symbol"),
        unit=_optional(entry, "unit"),
        clause=_optional(entry, "clause"),
        each=entries.texts(entry, "each"),
        only_if=_optional(entry, "only_if"),
        requirement=_optional(entry, "of"),
        sheet=entries.text(entry, "sheet"),
    )


def _optional(entry: Mapping, key: str) -> Text | None:
    node = entry.get(key)
    return node if isinstance(node, Text) else None


def formulas_in(part: SheetPart, declared: Declarations) -> Iterator[tuple[Text, list[str]]]:
    """Each with the names of what it is worked out for, among which are the lists whose items it may name."""
    for test in part.only_if:
        yield test, [*part.each, *part.across]
    for line in part.lines:
        within: list[str] = [*part.each, *part.across, *line.each]
        if line.answer in _OF_FORMULAS:
            yield from ((formula, within) for formula in line.subjects)
        if line.only_if:
            checked = [declared.symbols[key] for key in line.subjects if key in declared.symbols]
            yield line.only_if, [*within, *(name for symbol in checked for name in symbol.lists)]


def symbols_named_in(part: SheetPart) -> Iterator[Text]:
    for line in part.lines:
        if line.answer in _OF_SYMBOLS:
            yield from line.subjects
        if line.requirement:
            yield line.requirement


def places_named_in(part: SheetPart) -> Iterator[Text]:
    yield from (*part.each, *part.across)
    if part.condition:
        yield part.condition
    for line in part.lines:
        yield from line.each
