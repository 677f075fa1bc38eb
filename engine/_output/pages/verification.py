"""What `verify` found: what has changed since the record was written, the verdict now, and each difference."""

from __future__ import annotations

import json
from collections.abc import Iterator

from ..._analysis.records.verification import CheckedRecord
from ..._base.words import listed
from ..._boat.assessing import AssessedBoat
from ..._version import __version__
from ..document import Banner, Block, Bullets, Document, Paragraph, Section, Table, screen
from .summary import headline

_DIFFERENCES_SHOWN = 40
_CLAUSES_SHOWN = 8
_LONGEST_VALUE = 60


def verification_screen(checked: CheckedRecord) -> Document:
    banner = Banner("Verified", tone="pass") if checked.verified else Banner("Not verified", tone="fail")
    blocks: list[Block] = [banner, Paragraph(_state_of_record(checked))]
    blocks += map(Paragraph, _state_of_rules_and_program(checked))
    blocks.append(Paragraph(f"SHA-256 of its inputs: {checked.seals.inputs_sha256}"))
    if checked.assessed is None:
        refusals = Bullets([str(problem) for problem in checked.refusals])
        blocks.append(Section("Its inputs cannot be assessed", [refusals]))
    else:
        blocks += _verdict_now(checked.assessed)
        blocks += _differences(checked)
    return screen(blocks)


def _state_of_record(checked: CheckedRecord) -> str:
    seals = checked.seals
    if seals.inputs_changed:
        return "The record was changed after it was written: its inputs were changed."
    if seals.record_changed:
        return "The record was changed after it was written: its inputs are intact, but the rest is not."
    if checked.verified or seals.rules_changed or seals.code_changed:
        return "The record is as it was written."
    return "The record does not follow from its inputs. It was changed, and its digests were made anew."


def _state_of_rules_and_program(checked: CheckedRecord) -> Iterator[str]:
    seals = checked.seals
    if seals.rules_changed:
        yield "The rules have changed: this release's rule files are not those that the record names."
    else:
        yield "The rules are the same."
    if checked.copy_outdated:
        yield "Its rules are a copy of an earlier release's. Where they differ from today's, they count as a draft."
    if seals.recorded_version != __version__:
        yield f"It was written by righting {seals.recorded_version}; this is {__version__}."
    elif seals.code_changed:
        yield f"It was written by another build of righting {__version__}."


def _verdict_now(assessed: AssessedBoat) -> Iterator[Block]:
    book = assessed.book
    yield Banner(f"Worked out again, {assessed.name} under {book.id}: {headline(assessed)}")
    if book.sources.caveat:
        yield Paragraph(book.sources.caveat, tone="unknown")
    if book.strict:
        yield Paragraph("With --strict: inferred and second-hand rules are taken as unknown.")
    for name, value in dict(book.sources.settings).items():
        yield Paragraph(f"With --set {name}={value}.")
    if assessed.provisional:
        clauses = listed((rule.clause for rule in assessed.provisional), most=_CLAUSES_SHOWN)
        text = f"It is provisional: it rests on rules or figures that are not the standard's own text ({clauses})."
        yield Paragraph(text, tone="unknown")


def _differences(checked: CheckedRecord) -> Iterator[Block]:
    count = len(checked.changed_results)
    if count:
        rows = [(key, _brief(old), _brief(new)) for key, old, new in checked.changed_results[:_DIFFERENCES_SHOWN]]
        blocks: list[Block] = [Table(("Result", "Recorded", "Recomputed"), rows)]
        if count > len(rows):
            blocks.append(Paragraph(f"and {count - len(rows)} more, which --json lists"))
        yield Section(f"Results that differ: {count}.", blocks, minor=True)
    elif checked.seals.code_changed or checked.seals.rules_changed:
        yield Paragraph("The verdict agrees, and so does every result that the record had decided.")
    else:
        yield Paragraph("Every result agrees.")


def _brief(value: object) -> str:
    text = value if isinstance(value, str) else json.dumps(value)
    if len(text) > _LONGEST_VALUE:
        return f"{text[:_LONGEST_VALUE]}..."
    return text
