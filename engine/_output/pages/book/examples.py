"""The examples that stand beside the rules. Each is worked through, so that the book shows none that has gone stale."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...._analysis.rule_checks.examples import Example, Expectation, Given, PreparedExample, examples_of
from ...._base.errors import InputError
from ...._base.words import counted
from ...._language.figures import figure
from ...._reading import entries
from ...._reading.nodes import Mapping
from ...._ruleset.model import Rulebook, Symbol
from ... import maths
from ...document import Section, Span, Status, Table, Text, joined
from ...prose import prose, spoken
from .references import name_of

_AS_ANSWER = {"true": "yes", "false": "no"}


class ExampleRow(NamedTuple):
    """`symbols` are those whose values it expects."""

    rule: str
    symbols: list[Symbol]
    cells: tuple[Text, Text, Text]


def example_rows(book: Rulebook) -> list[ExampleRow]:
    return [_row(book, example) for example in examples_of(book)]


def examples_sections(rows: list[ExampleRow]) -> Iterator[Section]:
    if rows:
        table = Table(("No.", "Given", "Result"), [row.cells for row in rows])
        yield Section(counted(len(rows), "example"), [table], folded=True)


def _row(book: Rulebook, example: Example) -> ExampleRow:
    number = str(example.number)
    try:
        prepared = PreparedExample(book, example)
    except InputError as error:
        refusal = Status("cannot be worked through", "fail")
        return ExampleRow(example.clause, [], (number, error.problems[0].found, refusal))
    facts: list[Text] = [f"{axis} {spoken(str(at))}" for axis, at in entries.mapping(example.entry, "at").items()]
    facts += [f"no {spoken(slot[0])}" for slot, items in prepared.inputs.items.items() if not items]
    facts += map(_given, prepared.given)
    title = Span(prose(entries.text(example.entry, "title")), "strong") if "title" in example.entry else ""
    given = joined([title, joined(facts, "; ") or "nothing"], ": ")

    run = prepared.start(book)
    results = []
    for expectation in prepared.expectations:
        mismatch = expectation.mismatch(run)
        differs = (" ", Status(f"now {figure(mismatch.found)}", "fail")) if mismatch else ""
        results.append((_expected(book, expectation), differs))
    symbols = [book.symbols[expectation.key] for expectation in prepared.expectations]
    return ExampleRow(example.clause, symbols, (number, given, joined(results, "; ")))


def _given(given: Given) -> Text:
    if isinstance(given.node, Mapping):
        value = _points({str(angle): str(value) for angle, value in given.node.items()})
    else:
        value = _with_unit(str(given.node), given.symbol)
    where = ", ".join(map(spoken, given.fixed.values()))
    return name_of(given.symbol), f" ({where})" if where else "", f" = {value}"


def _expected(book: Rulebook, expectation: Expectation) -> Text:
    symbol = book.symbols[expectation.key]
    first = expectation.values[0]
    if first.angle is None:
        value = _with_unit(first.text, symbol)
    else:
        value = _points({figure(point.angle): point.text for point in expectation.values})
    condition = expectation.name.partition(".")[0]
    where = f" ({spoken(condition)})" if condition in book.declared.conditions else ""
    return name_of(symbol), where, f" = {value}"


def _points(points: dict[str, str]) -> str:
    return ", ".join(f"{value} at {angle}°" for angle, value in points.items())


def _with_unit(text: str, symbol: Symbol) -> str:
    """A bare number is in the symbol's unit."""
    if text[-1:].isdigit() and " " not in text and symbol.unit:
        text += f" {symbol.unit}"
    return maths.unit_text(_AS_ANSWER.get(text, text))
