"""From masks to the boats that they pick."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import ArrayLike

from .._language.values import Mask, Rows

_BITS = 32


def rows_where(mask: Mask, size: int) -> Rows:
    return np.flatnonzero(np.broadcast_to(mask, size))


def split_by(labels: ArrayLike, size: int) -> Iterator[tuple[int, Rows]]:
    """Each label, a small whole number, with the boats that have it."""
    whole = np.broadcast_to(labels, size).astype(np.intp)
    counts = np.bincount(whole)
    # A stable sort of 16-bit numbers takes linear time.
    order = np.argsort(whole.astype(np.min_scalar_type(len(counts))), kind="stable")
    ends = np.cumsum(counts)
    for label in np.flatnonzero(counts).tolist():
        yield label, order[ends[label] - counts[label] : ends[label]]


def patterns(masks: Iterable[Mask], size: int) -> tuple[Rows, Rows]:
    """Sorts boats by the masks that they are in. Gives one boat of each pattern, and each boat's pattern."""
    varying = list({np.packbits(mask).tobytes(): mask for mask in masks if isinstance(mask, np.ndarray)}.values())
    firsts, labels = np.zeros(1, np.intp), np.zeros(size, np.intp)
    # The pattern so far and some more masks, as the bits of one number, tell the boats apart.
    for start in range(0, len(varying), _BITS):
        codes = labels.astype(np.int64)
        for mask in varying[start : start + _BITS]:
            codes <<= 1
            codes |= mask
        _, firsts, labels = np.unique(codes, return_index=True, return_inverse=True)
    return firsts, labels
