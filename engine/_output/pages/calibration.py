"""A calibration: for the terminal, as a report and as JSON."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ..._analysis.calibration.calibrating import BestValue, CalibrationData
from ..._analysis.calibration.search import TradeOff
from ..._base.curve import Curve
from ..._base.numbers import EVERY_DIGIT, digits_that_differ, per_cent, significant
from ..._base.words import counted, listed
from ..._evaluation.records import JSON_FORMAT
from ..._version import __version__
from ..document import Banner, Block, Document, Drawing, Paragraph, Section, Table, screen
from ..maths import unit_text
from ..plots import Mark, PlottedCurve, curve_plot
from .summary import settings_in_words

_POINTS_OF_A_PLOT = 400
_NAMES_ON_SCREEN = 12
_NAMES_IN_A_REPORT = 500
_DIGITS_OF_AN_END = 6


def calibration_screen(data: CalibrationData) -> Document:
    banner, *rest = _blocks(data, _NAMES_ON_SCREEN)
    return screen([banner, Paragraph(""), *rest])  # A terminal draws no box round the banner.


def calibration_report(data: CalibrationData) -> Document:
    blocks = list(_blocks(data, _NAMES_IN_A_REPORT))
    if messages := [*data.notes, *map(str, data.problems)][:_NAMES_IN_A_REPORT]:
        blocks.append(Section("Notes on the input", [Paragraph(message) for message in messages]))
    title = f"Calibration of category {data.category}"
    return Document(title, f"By righting {__version__}, which does not replace the standards.", title, blocks)


def calibration_json(data: CalibrationData) -> dict[str, Any]:
    return {
        "format": JSON_FORMAT,
        "rules": data.book.id,
        "caveat": data.book.sources.caveat or None,
        "settings": dict(data.book.sources.settings),
        "strict": data.book.strict,
        "category": data.category,
        "boats": data.boats,
        "best": [{**asdict(best), "also": list(map(list, best.also))} for best in data.best],
        "before": asdict(data.before),
        "after": asdict(data.after),
        "lost": list(data.lost),
        "gained": list(data.gained),
        "leave_one_out": asdict(data.leave_one_out) if data.leave_one_out else None,
        "notes": list(data.notes),
        "problems": [str(problem) for problem in data.problems],
    }


def headline(data: CalibrationData) -> str:
    values = listed(f"{best.name} = {_figure(best.value, best.unit)}" for best in data.best)
    if data.refusal is None:
        return f"With {values}, category {data.category} is lost by {len(data.lost)} of {data.before.admitted} boats"
    mistakes = len(data.wrongly_admitted) + len(data.wrongly_refused)
    return f"With {values}, category {data.category} is misjudged for {mistakes} of {data.boats} boats"


def aim_in_words(data: CalibrationData) -> str:
    if data.refusal is None:
        return f"The aim: as many boats as possible, up to {data.most_lost}, lose the category."
    column, value = data.refusal
    return f"The aim: the fewest mistakes, where a boat should be refused if its {column} is {value}."


def _blocks(data: CalibrationData, most_names: int) -> Iterator[Block]:
    yield Banner(headline(data), list(_summary(data)))
    yield Section("Best values", list(_best_values(data)))
    yield Section("Boats", list(_boats(data, most_names)))
    plots = [_plot(data, best, trade_off) for best, trade_off in zip(data.best, data.trade_offs, strict=True)]
    yield Section("Trade-off", plots)


def _summary(data: CalibrationData) -> Iterator[str]:
    yield aim_in_words(data)
    rules = ", ".join([data.book.id, *settings_in_words(data.book)])
    yield f"{counted(data.boats, 'boat')} of {Path(data.fleet).name}, under {rules}."
    if all(best.value == best.now for best in data.best):
        yield "Nothing that was tried does better than the rules as they stand."
    if data.leave_one_out:
        least, most = data.leave_one_out.least, data.leave_one_out.most
        counts = " to ".join(dict.fromkeys([str(least), str(most)]))
        shares = " to ".join(dict.fromkeys(per_cent(count / data.boats) for count in (least, most)))
        yield f"Leave-one-out error: {counts} of {data.boats} ({shares}), judging each boat by a search without it."
    if data.problems:
        yield "Rows with bad input are left out."
    if data.book.sources.caveat:
        yield data.book.sources.caveat


def _best_values(data: CalibrationData) -> Iterator[Block]:
    rows = [
        (best.name, best.clause, _figure(best.now, best.unit), _figure(best.value, best.unit), _equally_good(best))
        for best in data.best
    ]
    yield Table(("Number", "Clause", "Now", "Chosen", "Equally good"), rows)
    if len(data.best) > 1:
        yield Paragraph("Each range holds while the other numbers keep their chosen values.", "quiet")
    for best, trade_off in zip(data.best, data.trade_offs, strict=True):
        if len(trade_off.costs) == 1:
            text = f"No boat gains or loses the category as {best.name} varies, so this fleet says nothing about it."
            yield Paragraph(text, tone="unknown")
        elif trade_off.costs.min() in (trade_off.costs[0], trade_off.costs[-1]):
            yield Paragraph(f"The best values of {best.name} reach an end of its range. Try a wider one.", "quiet")


def _equally_good(best: BestValue) -> str:
    ranges = []
    for low, high in [(best.low, best.high), *best.also]:
        digits = digits_that_differ(low, high, _DIGITS_OF_AN_END)
        ranges.append(f"{significant(low, digits)} to {significant(high, digits)}")
    if best.also:
        return f"{ranges[0]}; also {listed(ranges[1:])}"
    return ranges[0]


def _boats(data: CalibrationData, most_names: int) -> Iterator[Block]:
    before, after = data.before, data.after
    counts: list[tuple[str, int | None, int | None]] = [
        (f"Admitted: {data.category} is not ruled out", before.admitted, after.admitted),
        (f"Of those, proved to have {data.category}", before.proved, after.proved),
    ]
    if data.refusal:
        counts.append(("Wrongly admitted", before.wrongly_admitted, after.wrongly_admitted))
        counts.append(("Wrongly refused", before.wrongly_refused, after.wrongly_refused))
    yield Table(("", "Now", "Chosen"), [tuple(map(str, row)) for row in counts], right=(1, 2))
    named: dict[str, Sequence[str]] = {
        f"Lose {data.category}": data.lost,
        f"Gain {data.category}": data.gained,
        "Wrongly admitted": data.wrongly_admitted,
        "Wrongly refused": data.wrongly_refused,
    }
    for label, names in named.items():
        if names:
            yield Paragraph(f"{label}: {listed(names, most=most_names)}.")


def _plot(data: CalibrationData, best: BestValue, trade_off: TradeOff) -> Drawing:
    start, end = float(trade_off.edges[0]), float(trade_off.edges[-1])
    values = np.linspace(start, end, _POINTS_OF_A_PLOT)
    stretches = np.searchsorted(trade_off.edges[1:-1], values)
    refused = trade_off.wanted_refused[stretches]
    admitted = trade_off.others_admitted[stretches]
    if data.refusal:
        counts = {"all mistakes": refused + admitted, "wrongly admitted": admitted, "wrongly refused": refused}
    else:
        counts = {f"lose {data.category}": refused}
        if admitted.any():
            counts[f"gain {data.category}"] = admitted
    lines = [PlottedCurve(label, Curve(values, count.astype(float))) for label, count in counts.items()]
    held = {"now": best.now} if best.now == best.value else {"now": best.now, "chosen": best.value}
    marks = [Mark(f"{word} {_figure(value)}", value) for word, value in held.items() if value is not None]
    axis = f"{best.name} [{unit_text(best.unit)}]" if best.unit else best.name
    caption = f"Boats against {best.name}"
    if len(data.best) > 1:
        caption += ", with the other numbers at their chosen values"
    return curve_plot(lines, axis, "Boats", marks, span=(start, end), caption=f"{caption}.")


def _figure(value: float | None, unit: str = "") -> str:
    if value is None:
        return "unknown"
    return f"{significant(value, EVERY_DIGIT)} {unit}".strip()
