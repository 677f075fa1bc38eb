"""Starting a draft, and checking a rule set."""

from __future__ import annotations

import os
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from .._analysis.rule_checks.flaws import Severity
from .._base.errors import InputError, Problem, Where
from .._base.files import check_writable, name_from, named_path, write_atomically
from .._boat.choice import Settings
from .._evaluation.records import JSON_FORMAT
from .._output.pages.draft import draft_text
from .._output.pages.rule_check import WordedCheck
from .._output.pages.rule_flaws import worded
from .._ruleset import catalogue
from .._ruleset.loading import load
from .._ruleset.sources import read_sources, with_settings


@dataclass(frozen=True)
class RulesCheck(WordedCheck):
    """What `check_rules` has found. `findings` has the gravest first.

    `rules` is the id of the set that was checked, and `base` that of the set that it was judged against.
    `examples` counts those that were run. `nudges` is there on request.
    """

    @property
    def passed(self) -> bool:
        return all(finding.level is not Severity.FAULT for finding in self.findings)

    def to_json(self) -> dict[str, Any]:
        record = {"passed": self.passed, **asdict(self)}
        for finding in record["findings"]:
            finding["counter_example"] = dict(finding["counter_example"])
        return record


def check_rules(
    rules: str | os.PathLike[str], *, settings: Settings | None = None, nudge: bool = False, clause: str | None = None
) -> RulesCheck:
    """Looks for faults in a shipped set or a draft. Rules that do not load are findings too.

    Raises InputError if there is no such file, coefficient or clause.
    """
    from .._analysis.rule_checks.check import check  # It imports sympy, which `new_draft` does not need.

    checked = check(os.fspath(rules), settings or {}, clause, nudge)
    return RulesCheck(checked.id, tuple(map(worded, checked.flaws)), checked.base, checked.examples, checked.nudges)


def checks_as_json(checks: list[RulesCheck]) -> dict[str, object]:
    passed = all(check.passed for check in checks)
    return {"format": JSON_FORMAT, "passed": passed, "rule_sets": [check.to_json() for check in checks]}


def notes_on_rules(rules: str, settings: Settings) -> tuple[str, ...]:
    """What had to be assumed in reading the rules. If they cannot be read, the check says so."""
    try:
        return with_settings(read_sources(rules), settings).notes
    except InputError:
        return ()


def new_draft(file: str | os.PathLike[str], extends: str | os.PathLike[str] | None = None) -> Path:
    """Writes a commented draft, and gives its path. No file is ever written over."""
    path = Path(file)
    if os.path.lexists(path):
        raise InputError(Problem(Where(str(path)), "", "the file exists", "Name another file for the draft."))
    if os.fspath(file) in catalogue.shipped():
        remedy = f"Name a file, as in `righting rules new draft.yaml --rules {file}`."
        raise InputError(Problem(None, os.fspath(file), "this is a shipped rule set", remedy))
    check_writable(path)
    base_name = os.fspath(extends or catalogue.default_id())
    base = load(base_name)
    if base_name not in catalogue.shipped():
        # A draft looks for its base from its own folder.
        base_name = name_from(path.parent, named_path(Path(), base_name))
    write_atomically(path, draft_text(path.stem, base_name, base))
    return path
