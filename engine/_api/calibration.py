"""`righting calibrate`, for Python."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .._analysis.calibration.calibrating import Admissions, BestValue, CalibrationData, LeaveOneOut, calibrated
from .._analysis.calibration.fleet import Refusal
from .._analysis.fleet.blocks import FleetSource
from .._analysis.fleet.boats import open_fleet
from .._base.errors import InputError, Problem
from .._boat.choice import Settings
from .._output.pages.calibration import aim_in_words, calibration_json, calibration_report, calibration_screen, headline
from .fleets import Fleet, boats_of
from .rule_sets import RulesSource, choice_of


@dataclass(frozen=True, kw_only=True, repr=False)
class Calibration:
    """The values that best serve an aim, and what they do to the boats. `calibrate` makes one.

    `lost` and `gained` name boats. `problems` holds the faults of the rows that were left out.
    """

    best: tuple[BestValue, ...]
    before: Admissions
    after: Admissions
    lost: tuple[str, ...]
    gained: tuple[str, ...]
    leave_one_out: LeaveOneOut | None
    notes: tuple[str, ...]
    problems: tuple[Problem, ...]
    _data: CalibrationData = field(compare=False)

    def to_json(self) -> dict[str, Any]:
        """What `righting calibrate --json` prints."""
        return calibration_json(self._data)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Saves the chosen values, and any settings, as a draft. Only another such draft is ever written over."""
        from .._output.pages.draft import write_calibrated_draft

        data = self._data
        remarks = [f"{headline(data)} of {Path(data.fleet).name}.", aim_in_words(data)]
        values = {best.name: best.value for best in self.best}
        write_calibrated_draft(Path(path), data.book, values, remarks, data.files)

    def report(self, path: str | os.PathLike[str]) -> None:
        """Writes it with its plots, in the format that the end of the name gives."""
        from .._output.renderers.formats import write_document

        write_document(calibration_report(self._data), Path(path), self._data.files)

    def __str__(self) -> str:
        from .._output.renderers.terminal import render

        return render(calibration_screen(self._data))

    def __repr__(self) -> str:
        return f"<Calibration: {headline(self._data)}>"


def calibrate(
    boats: FleetSource | Fleet,
    rules: RulesSource | None = None,
    *,
    category: str,
    vary: Mapping[str, tuple[float | str, float | str]],
    lose: int | str | None = None,
    refuse: tuple[str, str] | None = None,
    settings: Settings | None = None,
    strict: bool = False,
    declare: Mapping[str, object] | None = None,
    map: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
) -> Calibration:
    """Seeks the best values of up to three numbers. `vary` gives the ends of a range for each address.

    Give one aim. `lose` is how many boats may lose the category, such as 4 or "5%". `refuse` is a column with the value
    that marks the boats that should not have it. The boats are read as by `fleet`. Raises InputError.
    """
    aim = _aim_of(lose, refuse)
    if not isinstance(boats, Fleet):
        opened = open_fleet(boats, declare, map, skip_unknown)
    elif declare or map or skip_unknown:
        found = "declare, map and skip_unknown come too late for a fleet that has been read"
        raise InputError(Problem(None, "", found, "Give them to `fleet`."))
    else:
        opened = boats_of(boats)
    data = calibrated(opened, choice_of(rules, settings, strict), category, vary, aim)
    return Calibration(
        best=data.best,
        before=data.before,
        after=data.after,
        lost=data.lost,
        gained=data.gained,
        leave_one_out=data.leave_one_out,
        notes=data.notes,
        problems=data.problems,
        _data=data,
    )


def _aim_of(lose: int | str | None, refuse: tuple[str, str] | None) -> int | str | Refusal:
    if refuse is not None and lose is None:
        return Refusal(*(str(part).strip() for part in refuse))
    if lose is not None and refuse is None:
        return lose
    raise InputError(Problem(None, "", "a calibration needs just one aim", "Give either `lose` or `refuse`."))


def data_of(calibration: Calibration) -> CalibrationData:
    """What lies behind a Calibration, for the command."""
    return calibration._data  # noqa: SLF001
