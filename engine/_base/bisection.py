"""The one bisection: it narrows many brackets at once, so that each round costs one evaluation on an array."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .curve import Floats


def bisect(
    holds: Callable[[Floats], ArrayLike],
    inside: ArrayLike,
    outside: ArrayLike,
    *,
    tolerance: ArrayLike = 0.0,
    snap: Callable[[Floats], Floats] | None = None,
) -> tuple[Floats, Floats]:
    """Narrows each bracket round a value at which `holds` stops being true, and gives its two ends.

    `holds` is true at `inside` and false at `outside`, and stays so; either end may be the greater. It is given one
    value for each bracket. A bracket is finished once it is no wider than `tolerance`, or nothing lies within it.
    `snap` moves each trial to a value that may be an answer, such as a whole number.
    """
    good: Floats = np.array(inside, dtype=float, ndmin=1)
    bad: Floats = np.array(outside, dtype=float, ndmin=1)
    while True:
        middle = good + (bad - good) / 2
        if snap is not None:
            middle = snap(middle)
        lies_within = (np.minimum(good, bad) < middle) & (middle < np.maximum(good, bad))
        unfinished = lies_within & (abs(bad - good) > np.asarray(tolerance))
        if not unfinished.any():
            return good, bad
        held: NDArray[np.bool_] = np.asarray(holds(np.where(unfinished, middle, good)), dtype=bool)
        good = np.where(unfinished & held, middle, good)
        bad = np.where(unfinished & ~held, middle, bad)
