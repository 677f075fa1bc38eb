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
    parts: int = 2,
) -> tuple[Floats, Floats]:
    """Narrows each bracket round a value at which `holds` stops being true, and gives its two ends.

    `holds` is true at `inside` and false at `outside`, and stays so; either end may be the greater. It is given one
    value for each bracket. A bracket is finished once it is no wider than `tolerance`, or nothing lies within it.
    `snap` moves each trial to a value that may be an answer, such as a whole number.

    Where a call of `holds` costs more than its values do, a round can cut each bracket into more `parts`, an even
    number. `holds` and `snap` are then given the first cut of every bracket, then the second, and so on.
    """
    good: Floats = np.array(inside, dtype=float, ndmin=1)
    bad: Floats = np.array(outside, dtype=float, ndmin=1)
    shares = np.arange(1, parts).reshape(-1, 1) / parts
    while True:
        cuts = good + (bad - good) * shares
        if snap is not None:
            cuts = snap(cuts.ravel()).reshape(cuts.shape)
        wanted = _lies_within(cuts, good, bad) & (abs(bad - good) > np.asarray(tolerance))
        if not wanted.any():
            return good, bad
        answers = np.asarray(holds(np.where(wanted, cuts, good).ravel()), dtype=bool)
        fails = wanted & ~answers.reshape(cuts.shape)
        holds_so_far = wanted & ~np.logical_or.accumulate(fails)
        bad = _first_picked(cuts, fails, bad)
        good = _first_picked(cuts[::-1], holds_so_far[::-1], good)


def _first_picked(cuts: Floats, picked: NDArray[np.bool_], otherwise: Floats) -> Floats:
    """For each bracket, the first of its cuts that is picked, if any is."""
    first = cuts[picked.argmax(axis=0), np.arange(len(otherwise))]
    return np.where(picked.any(axis=0), first, otherwise)


def _lies_within(values: Floats, one_end: Floats, other_end: Floats) -> NDArray[np.bool_]:
    return (np.minimum(one_end, other_end) < values) & (values < np.maximum(one_end, other_end))
