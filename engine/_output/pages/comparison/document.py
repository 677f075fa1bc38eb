"""A comparison as one document, for the terminal and for every format of report, and as JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...._analysis.diff.results import BoatComparison, ComparisonData, RuleDifferences
from ...._base.words import counted, listed
from ...._evaluation.records import JSON_FORMAT, as_plain
from ...._language.figures import figure
from ...._ruleset.model import Rulebook
from ...._version import __version__
from ...decimal_commas import in_decimal_commas
from ...document import Banner, Block, Bullets, Document, Paragraph, Section, Table
from ...maths import unit_text
from ...renderers.formats import write_document
from .boats import boat_sections, causes_text, standing_text, sweep_section
from .layout import ComparisonLayout
from .rules import sections_apart, table_of_changes, technical_changes

_ROWS_ON_SCREEN = 40
_ROWS_IN_A_REPORT = 500
_ROWS_IN_A_SHEET = 100_000
_CLAUSES_IN_A_HEADLINE = 12


def comparison_screen(data: ComparisonData) -> Document:
    layout = ComparisonLayout.of(data, _ROWS_ON_SCREEN, has_plots=False)
    banner, *rest = _blocks(data, layout)
    return _document(layout, [banner, Paragraph(""), *rest])  # A terminal draws no box round the banner.


@dataclass(frozen=True)
class Cover:
    """What the editor puts at the head of a paper. Each is printed as it was typed, and only if it was."""

    title: str
    author: str
    date: str
    number: str


def write_comparison(data: ComparisonData, path: Path, cover: Cover, decimal_comma: bool) -> None:
    suffix = path.suffix.lower()
    most_rows = _ROWS_IN_A_SHEET if suffix == ".xlsx" else _ROWS_IN_A_REPORT
    layout = ComparisonLayout.of(data, most_rows, has_plots=suffix not in (".md", ".xlsx"))
    layout = replace(layout, is_redline=suffix == ".docx", has_decimal_commas=decimal_comma)
    document = _with_cover(_document(layout, [*_blocks(data, layout), *_messages(data, layout)]), cover)
    write_document(in_decimal_commas(document) if decimal_comma else document, path, data.files)


def _with_cover(document: Document, cover: Cover) -> Document:
    given = {"Document": cover.number, "Author": cover.author, "Date": cover.date}
    rows = [(label, text) for label, text in given.items() if text]
    title = cover.title or document.title
    return replace(
        document,
        title=title,
        identity=", ".join(filter(None, [cover.number, title])),
        blocks=[Table((), rows), *document.blocks] if rows else document.blocks,
        author=cover.author,
    )


def comparison_json(data: ComparisonData) -> dict[str, Any]:
    return {
        "format": JSON_FORMAT,
        "old": _rule_set_json(data.old),
        "new": _rule_set_json(data.new),
        "strict": data.new.strict,
        **as_plain(data.rules),
        "moves": as_plain(data.moves),
        "boats": as_plain(data.boats),
        "not_exercised": [{"clause": change.clause, "symbol": change.symbol} for change in data.not_exercised],
        "sweep": as_plain(data.sweep),
        "notes": list(data.notes),
        "problems": [str(problem) for problem in data.problems],
    }


def _rule_set_json(book: Rulebook) -> dict[str, object]:
    return {"rules": book.id, "caveat": book.sources.caveat or None, "settings": dict(book.sources.settings)}


def _document(layout: ComparisonLayout, blocks: list[Block]) -> Document:
    title = f"{layout.old} against {layout.new}"
    return Document(title, f"Compared by righting {__version__}, which does not replace the standards.", title, blocks)


def _blocks(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Block]:
    yield _banner(data, layout)
    yield from _rule_sets(data, layout)
    if data.sweep:
        yield sweep_section(data.sweep, layout)
    if layout.is_redline:
        yield from table_of_changes(data, layout)
    yield from technical_changes(data, layout)
    if not _is_only_a_sweep(data):
        yield from boat_sections(data, layout)
    yield from sections_apart(data, layout)


def _is_only_a_sweep(data: ComparisonData) -> bool:
    return data.sweep is not None and not data.rules.changes and not any(boat.moved for boat in data.boats)


def _banner(data: ComparisonData, layout: ComparisonLayout) -> Banner:
    lines = list(_summary(data, layout))
    if data.sweep is None:
        return Banner(_headline(data.rules), lines)
    if data.rules.changes:
        lines.insert(0, f"{_headline(data.rules)}.")
    sweep = data.sweep
    first, last = (layout.figures(figure(step.value)) for step in (sweep.steps[0], sweep.steps[-1]))
    flipping = len({flip.name for flip in sweep.flips})
    swept = f"{sweep.coefficient} from {first} to {last} {unit_text(sweep.unit)}".strip()
    return Banner(f"{swept} changes the category of {flipping} of {counted(len(data.boats), 'boat')}", lines)


def _headline(rules: RuleDifferences) -> str:
    headline = counted(len(rules.changes), "technical change") if rules.changes else "No technical change"
    clauses = list(dict.fromkeys(change.clause for change in rules.changes))
    if 0 < len(clauses) <= _CLAUSES_IN_A_HEADLINE:
        return f"{headline}, in {', '.join(clauses)}"
    if rules.not_compared:
        return f"{headline} in what could be compared"
    return headline


def _summary(data: ComparisonData, layout: ComparisonLayout) -> Iterator[str]:
    if _is_only_a_sweep(data):
        yield "Apart from the sweep, the two sets have no technical change."
    elif len(data.boats) == 1:
        yield from _summary_of_boat(data.boats[0], layout)
    elif data.boats:
        yield from _summary_of_fleet(data.boats, layout)
    if data.not_exercised:
        names = listed(map(layout.name_of, data.not_exercised), most=_CLAUSES_IN_A_HEADLINE)
        yield f"No boat here exercises {len(data.not_exercised)} of the changes, so their effect is not shown: {names}."
    if data.problems:
        yield "Rows with bad input are left out."
    apart = {
        "equivalent": data.rules.equivalent,
        "beyond calculation": data.rules.not_calculable,
        "editorial": data.rules.editorial,
        "not compared": data.rules.not_compared,
    }
    counts = [f"{len(found)} {name}" for name, found in apart.items() if found]
    if counts:
        yield f"Listed apart: {', '.join(counts)}."


def _summary_of_boat(boat: BoatComparison, layout: ComparisonLayout) -> Iterator[str]:
    old, new = standing_text(boat.old), standing_text(boat.new)
    move = f"stays at {new}" if old == new else f"goes from {old} to {new}"
    if boat.causes:
        move += f", by {causes_text(boat.causes, layout)}"
    yield f"{boat.name} {move}."
    sides = {layout.old: boat.old, layout.new: boat.new}
    unsure = [f"under {label}" for label, standing in sides.items() if standing.is_provisional]
    if unsure:
        yield f"It is provisional {' and '.join(unsure)}."


def _summary_of_fleet(boats: Sequence[BoatComparison], layout: ComparisonLayout) -> Iterator[str]:
    moved = sum(boat.old.category != boat.new.category for boat in boats)
    text = f"The proved category changes for {moved} of {len(boats)} boats."
    hanging = sum(bool(boat.old.hangs_on or boat.new.hangs_on) for boat in boats)
    if hanging:
        text += f" For {hanging}, the result hangs on an unknown."
    yield text
    counts = {
        layout.old: sum(boat.old.is_provisional for boat in boats),
        layout.new: sum(boat.new.is_provisional for boat in boats),
    }
    unsure = [f"{count} under {label}" for label, count in counts.items() if count]
    if unsure:
        yield f"Provisional verdicts: {'; '.join(unsure)}."


def _rule_sets(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Block]:
    sets = [("Old", layout.old, data.old.sources.title), ("New", layout.new, data.new.sources.title)]
    yield Table((), [*sets, *(("Fleet", name, "") for name in data.fleets)])
    for caveat in dict.fromkeys([data.old.sources.caveat, data.new.sources.caveat]):
        if caveat:
            yield Paragraph(caveat)
    if data.new.strict:
        yield Paragraph("Strict: inferred and second-hand rules are taken as unknown.")


def _messages(data: ComparisonData, layout: ComparisonLayout) -> Iterator[Section]:
    """A report stands alone, so it also holds what the command gives as messages."""
    messages = [*(f"Left out: {problem}" for problem in data.problems), *data.notes]
    if messages:
        shown, rest = layout.cut_short(messages)
        yield Section("On reading the boats", [Bullets(shown), *rest], anchor="notes", sheet="Notes")
