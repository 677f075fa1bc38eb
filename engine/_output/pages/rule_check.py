"""A check of a rule set, for the terminal."""

from __future__ import annotations

import os
from pathlib import Path

from ..._analysis.rule_checks.check import LOAD, RulesCheck
from ..._analysis.rule_checks.findings import Finding, Level
from ..._analysis.rule_checks.nudging import Nudges
from ..._base.words import counted
from ..._ruleset import catalogue
from ..document import (
    Banner,
    Block,
    Paragraph,
    Section,
    Table,
    Tone,
)

_HEADINGS: dict[Level, tuple[str, Tone]] = {
    Level.FAULT: ("Faults", "fail"),
    Level.CHANGED: ("Inherited examples that the edit changes", "plain"),
    Level.WARNING: ("Warnings", "unknown"),
    Level.NOTE: ("Notes", "plain"),
    Level.UNDECIDED: ("Not decided", "plain"),
}


def add_check(page: list[Block], check: RulesCheck, in_full: bool) -> None:
    """Unless `in_full`, what the base has too is only counted. A fault is always shown."""
    faults = sum(finding.level is Level.FAULT for finding in check.findings)
    page.append(Banner(f"{check.rules}: {counted(faults, 'fault') if faults else 'no fault found'}"))
    if any(finding.kind == LOAD for finding in check.findings):
        page.append(Paragraph("The rules do not load, so nothing else was checked."))
    else:
        judged = f" Judged against {check.base}." if check.base else ""
        page.append(Paragraph(f"{counted(check.examples, 'example')} run.{judged}"))
    shown = [finding for finding in check.findings if in_full or finding.level is Level.FAULT or not finding.inherited]
    for level, (heading, tone) in _HEADINGS.items():
        if findings := [finding for finding in shown if finding.level is level]:
            entries: list[Block] = []
            (_add_by_text if level is Level.UNDECIDED else _add_each)(entries, findings)
            page.append(Section(heading, entries, tone=tone))
    if hidden := len(check.findings) - len(shown):
        hint = f"{counted(hidden, 'other finding')} as in {check.base}; a check of that set lists them."
        page.append(Paragraph(hint, "quiet"))
    if check.nudges:
        _add_nudges(page, check.nudges)


def _add_each(page: list[Block], findings: list[Finding]) -> None:
    for finding in findings:
        title = "  ".join(filter(None, (_subject(finding), _location(finding.file, finding.line))))
        page.append(Section(title, [Paragraph(_sentence(finding.text))], minor=True))


def _add_by_text(page: list[Block], findings: list[Finding]) -> None:
    for text in dict.fromkeys(finding.text for finding in findings):
        title = ", ".join(_subject(finding) for finding in findings if finding.text == text)
        page.append(Section(title, [Paragraph(_sentence(text))], minor=True))


def _subject(finding: Finding) -> str:
    return f"{finding.clause} {finding.symbol}".strip()


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


def _add_nudges(page: list[Block], nudges: Nudges) -> None:
    # Rounded down, so that a share just short of a target never reads as meeting it.
    share = f"{int(1000 * nudges.share) / 10} %"
    title = f"The examples notice {nudges.noticed} of {counted(nudges.numbers, 'number')} ({share})"
    method = Paragraph(
        f"Each is moved up and down by {100 * nudges.step:g} % (zero by {nudges.step:g}), and counts if both moves "
        "fail an example. Plausible ranges are left out."
    )
    rows = [(_location(n.file, n.line), n.symbol, " and ".join(n.unnoticed), n.formula) for n in nudges.loose]
    page.append(Section(title, [method, Table(("Where", "Symbol", "Unnoticed", "Number, in brackets"), rows)]))


def _location(file: str | None, line: int | None) -> str:
    if file and Path(file).is_relative_to(catalogue.folder()):
        file = os.path.relpath(file, catalogue.folder().parent)
    return ":".join(str(part) for part in (file, line) if part)
