"""A check of a rule set, for the terminal."""

from __future__ import annotations

import os
from pathlib import Path

from ..._analysis.rule_checks.check import LOAD, RulesCheck
from ..._analysis.rule_checks.findings import Finding, Level
from ..._analysis.rule_checks.nudging import Nudges
from ..._base.words import counted
from ..._ruleset import catalogue
from ..renderers.terminal import Page

_HEADINGS = {
    Level.FAULT: ("Faults", "bold red"),
    Level.CHANGED: ("Inherited examples that the edit changes", "bold"),
    Level.WARNING: ("Warnings", "bold yellow"),
    Level.NOTE: ("Notes", "bold"),
    Level.UNDECIDED: ("Not decided", "bold"),
}


def add_check(page: Page, check: RulesCheck, in_full: bool) -> None:
    """Unless `in_full`, what the base has too is only counted. A fault is always shown."""
    faults = sum(finding.level is Level.FAULT for finding in check.findings)
    page.heading(f"{check.rules}: {counted(faults, 'fault') if faults else 'no fault found'}")
    if any(finding.kind == LOAD for finding in check.findings):
        page.line("The rules do not load, so nothing else was checked.")
    else:
        page.line(f"{counted(check.examples, 'example')} run." + (f" Judged against {check.base}." * bool(check.base)))
    shown = [finding for finding in check.findings if in_full or finding.level is Level.FAULT or not finding.inherited]
    for level, (heading, style) in _HEADINGS.items():
        if findings := [finding for finding in shown if finding.level is level]:
            page.heading(heading, style)
            (_add_by_text if level is Level.UNDECIDED else _add_each)(page, findings)
    if hidden := len(check.findings) - len(shown):
        page.heading(f"{counted(hidden, 'other finding')} as in {check.base}; a check of that set lists them.", "dim")
    if check.nudges:
        _add_nudges(page, check.nudges)


def _add_each(page: Page, findings: list[Finding]) -> None:
    for finding in findings:
        page.line("  ".join(filter(None, (_subject(finding), _location(finding.file, finding.line)))), "cyan", indent=2)
        page.line(_sentence(finding.text), indent=4)


def _add_by_text(page: Page, findings: list[Finding]) -> None:
    for text in dict.fromkeys(finding.text for finding in findings):
        page.line(", ".join(_subject(finding) for finding in findings if finding.text == text), "cyan", indent=2)
        page.line(_sentence(text), indent=4)


def _subject(finding: Finding) -> str:
    return f"{finding.clause} {finding.symbol}".strip()


def _sentence(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


def _add_nudges(page: Page, nudges: Nudges) -> None:
    # Rounded down, so that a share just short of a target never reads as meeting it.
    share = f"{int(1000 * nudges.share) / 10} %"
    page.heading(f"The examples notice {nudges.noticed} of {counted(nudges.numbers, 'number')} ({share})")
    page.line(
        f"Each is moved up and down by {100 * nudges.step:g} % (zero by {nudges.step:g}), and counts if both moves "
        "fail an example. Plausible ranges are left out."
    )
    if rows := [(_location(n.file, n.line), n.symbol, " and ".join(n.unnoticed), n.formula) for n in nudges.loose]:
        page.table(("Where", "Symbol", "Unnoticed", "Number, in brackets"), rows)


def _location(file: str | None, line: int | None) -> str:
    if file and Path(file).is_relative_to(catalogue.folder()):
        file = os.path.relpath(file, catalogue.folder().parent)
    return ":".join(str(part) for part in (file, line) if part)
