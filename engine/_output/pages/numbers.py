"""`rules numbers`, for the terminal and as JSON."""

from __future__ import annotations

from itertools import groupby

from ..._analysis.contents import numbers_about
from ..._base.numbers import EVERY_DIGIT, significant
from ..._evaluation.records import JSON_FORMAT
from ..._reading import entries
from ..._ruleset.addresses import COEFFICIENTS, AddressedNumber
from ..._ruleset.model import Rulebook
from ..document import Block, Document, Paragraph, Section, Table, screen

_CONTEXT = 28
"""So many characters of a formula are shown on each side of its number."""


def numbers_page(book: Rulebook, subject: str | None) -> Document:
    """Raises InputError if there is no such clause or symbol."""
    numbers = numbers_about(book, subject)
    if not numbers:
        return screen([Paragraph(f"{subject or book.id} holds no number.")])
    blocks: list[Block] = []
    for clause, of_rule in groupby(numbers, key=lambda number: number.owner.rule):
        rows = [(number.address, _value(number), _where(number, book)) for number in of_rule]
        table = Table(("Address", "Value", "Where it stands"), rows)
        blocks.append(Section(f"{book.id}, {clause}: {book.rules[clause].title}", [table]))
    hint = f'To try another value, add --set "{numbers[0].address}=VALUE" to a command.'
    return screen([*blocks, Paragraph(hint, "quiet")])


def number_records(book: Rulebook, subject: str | None) -> list[dict[str, object]]:
    return [
        {"name": number.address, "clause": number.clause, "value": number.value, "unit": number.unit}
        for number in numbers_about(book, subject)
    ]


def numbers_as_json(book: Rulebook, subject: str | None) -> dict[str, object]:
    return {"format": JSON_FORMAT, "rules": book.id, "numbers": number_records(book, subject)}


def _value(number: AddressedNumber) -> str:
    if number.value is None:
        return number.printed
    return f"{significant(number.value, EVERY_DIGIT)} {number.unit}".strip()


def _where(number: AddressedNumber, book: Rulebook) -> str:
    if number.owner.section == COEFFICIENTS:
        return entries.text(number.owner.entry_in(book.sources.rules), "meaning")
    return number.in_its_formula(_CONTEXT)
