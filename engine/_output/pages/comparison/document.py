"""A comparison as one document, for the terminal and for every format of report."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ...._api.comparison import Comparison
from ...._base.words import counted
from ...._version import __version__
from ...document import Banner, Block, Bullets, Document, Paragraph, Section, Table
from ...renderers.formats import write_document
from .boats import boat_sections, causes_text, standing_text
from .rules import change_sections, cut_short, labels_of, sections_apart

_ROWS_IN_A_REPORT, _ROWS_IN_A_SHEET = 500, 100_000
_CLAUSES_NAMED = 12


def write_report(comparison: Comparison, path: Path) -> None:
    suffix = path.suffix.lower()
    most = _ROWS_IN_A_SHEET if suffix == ".xlsx" else _ROWS_IN_A_REPORT
    document = document_of(comparison, most, plots=suffix not in (".md", ".xlsx"), messages=True)
    write_document(document, path, comparison._files)


def document_of(comparison: Comparison, most: int, plots: bool, messages: bool) -> Document:
    """No list is longer than `most`."""
    title = " against ".join(labels_of(comparison))
    blocks = [
        Banner(_headline(comparison), list(_findings(comparison))),
        *_rule_sets(comparison),
        *change_sections(comparison, most, plots),
        *boat_sections(comparison, most, plots),
        *sections_apart(comparison, most),
        *(_messages(comparison, most) if messages else ()),
    ]
    return Document(title, f"Compared by righting {__version__}, which does not replace the standards.", title, blocks)


def _messages(comparison: Comparison, most: int) -> Iterator[Section]:
    """A report stands alone, so it also holds what the command gives as messages."""
    shown, rest = cut_short([*(f"Left out: {problem}" for problem in comparison.problems), *comparison.notes], most)
    if shown:
        yield Section("On reading the boats", [Bullets(shown), *rest], anchor="notes", sheet="Notes")


def _headline(comparison: Comparison) -> str:
    clauses = list(dict.fromkeys(change.clause for change in comparison.changes))
    where = f", in {', '.join(clauses)}" if 0 < len(clauses) <= _CLAUSES_NAMED else ""
    limit = " in what could be compared" if comparison.not_compared else ""
    count = counted(len(comparison.changes), "technical change") if comparison.changes else "No technical change"
    return f"{count}{where or limit}"


def _findings(comparison: Comparison) -> Iterator[str]:
    boats = comparison.boats
    if len(boats) == 1:
        old, new, causes = standing_text(boats[0].old), standing_text(boats[0].new), causes_text(boats[0].causes)
        move = f"goes from {old} to {new}" if old != new else f"stays at {new}"
        yield f"{boats[0].name} {move}{causes and ', by '}{causes}."
    elif boats:
        moved = sum(boat.old.category != boat.new.category for boat in boats)
        hanging = sum(bool(boat.old.hangs_on or boat.new.hangs_on) for boat in boats)
        doubt = f" For {hanging}, the result hangs on an unknown." if hanging else ""
        yield f"The proved category changes for {moved} of {len(boats)} boats.{doubt}"
    unsure = sum(boat.old.is_provisional for boat in boats), sum(boat.new.is_provisional for boat in boats)
    if sides := [(count, label) for count, label in zip(unsure, labels_of(comparison), strict=True) if count]:
        told = [f"{f'{count} ' * (len(boats) > 1)}under {label}" for count, label in sides]
        yield f"Provisional verdicts: {'; '.join(told)}." if boats[1:] else f"It is provisional {' and '.join(told)}."
    if comparison.problems:
        yield "Rows with bad input are left out."
    apart = {
        "equivalent": comparison.equivalent,
        "beyond calculation": comparison.not_calculable,
        "editorial": comparison.editorial,
        "not compared": comparison.not_compared,
    }
    if counts := [f"{len(listed)} {name}" for name, listed in apart.items() if listed]:
        yield f"Listed apart: {', '.join(counts)}."


def _rule_sets(comparison: Comparison) -> Iterator[Block]:
    sides = zip(("Old", "New"), labels_of(comparison), comparison._books, strict=True)
    yield Table((), [(side, label, book.sources.title) for side, label, book in sides])
    for caveat in dict.fromkeys(book.sources.caveat for book in comparison._books):
        yield from [Paragraph(caveat)] if caveat else []
    if comparison._books[1].strict:
        yield Paragraph("Strict: inferred and second-hand rules are taken as unknown.")
