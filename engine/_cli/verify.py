"""`righting verify`."""

from __future__ import annotations

import argparse
import json

from .._analysis.records.verification import Verification, verify
from .._base.words import listed
from .._output.console import print_json
from .._output.document import Banner, Block, Bullets, Paragraph, Section, Table, screen
from .._output.renderers.terminal import show
from .common import DONE, NOT_SATISFIED, Commands, add_command

_SHOWN, _LONGEST, _CLAUSES = 40, 60, 8


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "verify", "work out a JSON record again, and name each difference", run)
    parser.add_argument("record", metavar="RECORD", help="a file written by `righting assess --report FILE.json`")


def run(arguments: argparse.Namespace) -> int:
    verification = verify(arguments.record)
    if arguments.json:
        print_json(verification.to_json())
    else:
        show(screen(_page(verification)))
    return DONE if verification.verified else NOT_SATISFIED


def _page(found: Verification) -> list[Block]:
    page: list[Block] = [Banner("Verified", tone="pass") if found.verified else Banner("Not verified", tone="fail")]
    if found.record_changed:
        part = "its inputs were changed" if found.inputs_changed else "its inputs are intact, but the rest is not"
        page.append(Paragraph(f"The record was changed after it was written: {part}."))
    elif found.verified or found.rules_changed or found.code_changed:
        page.append(Paragraph("The record is as it was written."))
    else:
        page.append(
            Paragraph("The record does not follow from its inputs. It was changed, and its digests were made anew.")
        )
    if found.rules_changed:
        page.append(Paragraph("The rules have changed: this release's rule files are not those that the record names."))
    else:
        page.append(Paragraph("The rules are the same."))
    if found.copy_outdated:
        page.append(
            Paragraph(
                "Its rules are a copy of an earlier release's. Where they differ from today's, they count as a draft."
            )
        )
    if found.recorded_version != found.version:
        page.append(Paragraph(f"It was written by righting {found.recorded_version}; this is {found.version}."))
    elif found.code_changed:
        page.append(Paragraph(f"It was written by another build of righting {found.version}."))
    page.append(Paragraph(f"SHA-256 of its inputs: {found.inputs_sha256}"))
    if found.refusals:
        page.append(Section("Its inputs cannot be assessed", [Bullets(found.refusals)]))
        return page
    page.append(Banner(f"Worked out again, {found.name} under {found.rules}: {found.verdict}"))
    if found.caveat:
        page.append(Paragraph(found.caveat, tone="unknown"))
    if found.strict:
        page.append(Paragraph("With --strict: inferred and second-hand rules are taken as unknown."))
    for name, value in found.settings.items():
        page.append(Paragraph(f"With --set {name}={value}."))
    if found.provisional:
        clauses = listed((rule.clause for rule in found.provisional), most=_CLAUSES)
        page.append(
            Paragraph(
                f"It is provisional: it rests on rules that are not the standard's own text ({clauses}).",
                tone="unknown",
            )
        )
    count = len(found.differences)
    if count:
        page.append(Paragraph(f"Results that differ: {count}."))
    elif found.code_changed or found.rules_changed:
        page.append(Paragraph("The verdict agrees, and so does every result that the record had decided."))
    else:
        page.append(Paragraph("Every result agrees."))
    if count:
        rows = [(one.key, _brief(one.recorded), _brief(one.recomputed)) for one in found.differences[:_SHOWN]]
        page.append(Table(("Result", "Recorded", "Recomputed"), rows))
    if count > _SHOWN:
        page.append(Paragraph(f"and {count - _SHOWN} more, which --json lists"))
    return page


def _brief(value: object) -> str:
    text = value if isinstance(value, str) else json.dumps(value)
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}..."
