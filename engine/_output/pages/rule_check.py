"""The page of `rules check`."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ..._analysis.rule_checks.flaws import NotLoaded, Severity
from ..._analysis.rule_checks.nudging import Nudges
from ..._base.errors import Where
from ..._base.numbers import per_cent, significant
from ..._base.words import counted
from ..._ruleset import catalogue
from ..document import Banner, Block, Document, Paragraph, Section, Table, Tone, screen
from .rule_flaws import RuleFinding

_HEADINGS: dict[Severity, tuple[str, Tone]] = {
    Severity.FAULT: ("Faults", "fail"),
    Severity.CHANGED: ("Inherited examples that the edit changes", "plain"),
    Severity.WARNING: ("Warnings", "unknown"),
    Severity.NOTE: ("Notes", "plain"),
    Severity.UNDECIDED: ("Not decided", "plain"),
}


@dataclass(frozen=True)
class WordedCheck:
    """What the page shows of one rule set. The public `RulesCheck` builds on it, and explains the fields."""

    rules: str
    findings: tuple[RuleFinding, ...]
    base: str | None = None
    examples: int = 0
    nudges: Nudges | None = None


def check_page(checks: Sequence[WordedCheck], in_full: bool) -> Document:
    """Unless `in_full`, what the base has too is only counted. A fault is always shown."""
    return screen(block for check in checks for block in _blocks(check, in_full))


def _blocks(check: WordedCheck, in_full: bool) -> list[Block]:
    shown = list(check.findings)
    if not in_full:
        shown = [finding for finding in shown if finding.level is Severity.FAULT or not finding.inherited]
    blocks: list[Block] = [_summary(check)]
    for level, (heading, tone) in _HEADINGS.items():
        findings = [finding for finding in shown if finding.level is level]
        if findings:
            entries = _grouped_by_text(findings) if level is Severity.UNDECIDED else _one_by_one(findings)
            blocks.append(Section(heading, entries, tone=tone))
    left_out = len(check.findings) - len(shown)
    if left_out:
        text = f"{counted(left_out, 'other finding')} as in {check.base}; a check of that set lists them."
        blocks.append(Paragraph(text, "quiet"))
    if check.nudges:
        blocks.append(_nudges(check.nudges))
    return blocks


def _summary(check: WordedCheck) -> Banner:
    faults = sum(finding.level is Severity.FAULT for finding in check.findings)
    outcome = counted(faults, "fault") if faults else "no fault found"
    done = f"{counted(check.examples, 'example')} run."
    if any(finding.kind == NotLoaded.KIND for finding in check.findings):
        done = "The rules do not load, so nothing else was checked."
    elif check.base:
        done += f" Judged against {check.base}."
    return Banner(f"{check.rules}: {outcome}", [done])


def _one_by_one(findings: list[RuleFinding]) -> list[Section]:
    return [
        _entry(f"{_subject(finding)}  {_location(finding.file, finding.line)}".strip(), finding.text)
        for finding in findings
    ]


def _grouped_by_text(findings: list[RuleFinding]) -> list[Section]:
    subjects: dict[str, list[str]] = {}
    for finding in findings:
        subjects.setdefault(finding.text, []).append(_subject(finding))
    return [_entry(", ".join(names), text) for text, names in subjects.items()]


def _entry(title: str, text: str) -> Section:
    sentence = text if text.endswith((".", "?")) else f"{text}."
    return Section(title, [Paragraph(sentence)], minor=True)


def _subject(finding: RuleFinding) -> str:
    return f"{finding.clause} {finding.symbol}".strip()


def _nudges(nudges: Nudges) -> Section:
    # It is rounded down, so that a share just short of a target never reads as meeting it.
    share = per_cent(int(1000 * nudges.share) / 1000, places=1)
    title = f"The examples notice {nudges.noticed} of {counted(nudges.numbers, 'number')} ({share})"
    method = (
        f"Each is moved up and down by {per_cent(nudges.step, places=1)} (zero by {significant(nudges.step)}), "
        "and counts if both moves fail an example. Plausible ranges are left out."
    )
    rows = [
        (_location(number.file, number.line), number.symbol, " and ".join(number.unnoticed), number.formula)
        for number in nudges.loose
    ]
    return Section(title, [Paragraph(method), Table(("Where", "Symbol", "Unnoticed", "Number, in brackets"), rows)])


def _location(file: str | None, line: int | None) -> str:
    """A shipped file is named from the folder `rules`, wherever that is installed."""
    if not file:
        return ""
    if Path(file).is_relative_to(catalogue.folder()):
        file = os.path.relpath(file, catalogue.folder().parent)
    return str(Where(file, line))
