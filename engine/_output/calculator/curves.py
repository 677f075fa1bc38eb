"""Readings of a curve at angles that other cells give. They look up a table of the curve's points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..._base.curve import Curve, Floats
from ..._language.printer import PRODUCT
from . import terms
from .entries import Entries, Group, Label
from .terms import Cell, Stretch, Term, written

_MOST_POINTS = 400
"""A curve that a rule has swept from others has far more, and is not listed."""


class _Table(NamedTuple):
    """For each point: its angle and value, the slope after it, and the area before it."""

    angles: Stretch
    values: Stretch
    slopes: Stretch
    areas: Stretch


class CurveTables:
    def __init__(self, entries: Entries) -> None:
        self._entries = entries
        self._tables: dict[str | float, _Table] = {}

    def reading(self, function: str, curve: Curve, angles: Sequence[Term]) -> Term | None:
        """None for a reading that has no formula. The angles stand several times in it, so they should be short."""
        if len(curve.x) > _MOST_POINTS or function not in ("at", "area", "peak"):
            return None
        angles = [terms.bracketed(terms.as_number_or_error(angle), PRODUCT) for angle in angles]
        if function == "at":
            return self._at(curve, angles[0])
        start, end = angles
        if function == "area":
            figure = written("{}-{}", self._area_up_to(curve, end), self._area_up_to(curve, start))
        else:
            figure = self._peak(curve, start, end)
        return written("IF({}<={},{},NA())", start, end, figure)

    def _at(self, curve: Curve, angle: Term) -> Term:
        """LOOKUP itself refuses an angle before the first point."""
        table = self._table(curve)
        value, slope = (_before(angle, table, column) for column in (table.values, table.slopes))
        pattern = "IF({}>{},NA(),{}+{}*{})"
        return written(pattern, angle, table.angles.last, value, slope, _beyond_point(angle, table))

    def _area_up_to(self, curve: Curve, angle: Term) -> Term:
        table = self._table(curve)
        area, value = (_before(angle, table, column) for column in (table.areas, table.values))
        return written("({}+{}*({}+{})/2)", area, _beyond_point(angle, table), value, self._at(curve, angle))

    def _peak(self, curve: Curve, start: Term, end: Term) -> Term:
        """A point outside the range counts as the curve's lowest value."""
        table = self._table(curve)
        lowest = written("MIN({})", table.values)
        pattern = "SUMPRODUCT(MAX(({}>{})*({}<{})*({}-{})))+{}"
        inner = written(pattern, table.angles, start, table.angles, end, table.values, lowest, lowest)
        return terms.call("MAX", [self._at(curve, start), self._at(curve, end), inner])

    def _table(self, curve: Curve) -> _Table:
        label = self._entries.as_shown(curve)
        if label not in self._tables:
            self._tables[label] = self._new_table(curve)
        return self._tables[label]

    def _new_table(self, curve: Curve) -> _Table:
        slopes = np.append(np.diff(curve.y) / np.diff(curve.x), 0.0)
        areas = np.array([curve.area(curve.x[0], angle) for angle in curve.x])
        label = Label(Group.POINTS, meaning=f"A point of {self._entries.as_shown(curve)}", unit=curve.unit)
        points = [self._entries.new(label) for _ in curve.x]
        table = _Table(
            angles=_column([point.actual for point in points], curve.x),
            values=_column([point.shown for point in points], curve.y),
            slopes=_column([point.required for point in points], slopes),
            areas=_column([point.used for point in points], areas),
        )
        for point in points:
            point.kept_with = points
        return table


def _column(cells: list[Cell], numbers: Floats) -> Stretch:
    for cell, number in zip(cells, numbers.tolist(), strict=True):
        cell.value = number
    return Stretch(cells[0], cells[-1])


def _before(angle: Term, table: _Table, column: Stretch) -> Term:
    """That of the last point at or before the angle."""
    return written("LOOKUP({},{},{})", angle, table.angles, column)


def _beyond_point(angle: Term, table: _Table) -> Term:
    return written("({}-{})", angle, _before(angle, table, table.angles))
