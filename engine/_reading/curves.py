"""A righting curve from a file."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from .._curve import Curve
from .._errors import InputError, Problem, Where
from . import limits
from .text import decode, read_bytes


@dataclass(frozen=True)
class CurveFile:
    curve: Curve
    notes: tuple[str, ...]
    where: Where


def read_curve(path: Path, column: str | None = None, unit: str | None = None) -> CurveFile:
    return parse_curve(read_bytes(path, limits.CURVE_BYTES), str(path), column, unit)


def parse_curve(data: bytes, file: str, column: str | None = None, unit: str | None = None) -> CurveFile:
    header, _, body = decode(data, file).partition("\n")
    refusal = InputError(Problem(Where(file, 1), "", "no curve was found", "Use the header `heel [deg],GZ [m]`."))
    if header != "heel [deg],GZ [m]" or column or unit:
        raise refusal
    try:
        x, y = np.array([line.split(",") for line in body.split()], dtype=float).T
    except ValueError:
        raise refusal from None
    if not (np.isfinite(x + y).all() and (np.diff(x) > 0).all()):
        raise refusal
    return CurveFile(Curve(x, y, "m").mirrored(), (), Where(file, 1))
