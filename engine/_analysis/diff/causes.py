"""Which changes cause a result: found by applying them singly and, where none does it alone, in combination."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .partial_drafts import Edit

Boats: TypeAlias = NDArray[np.bool_]


class Finding(NamedTuple):
    edit: Edit
    alone: bool
    boats: Boats


def find_causes(edits: Sequence[Edit], moved: Boats, gives_new: Callable[[frozenset[Edit]], Boats]) -> list[Finding]:
    """`gives_new` says for which boats the old rules, with those edits, give the new result."""
    if not moved.any():
        return []
    found = [Finding(edit, True, moved & gives_new(frozenset([edit]))) for edit in edits]
    unexplained = moved & ~np.any([np.zeros_like(moved), *(finding.boats for finding in found)], axis=0)
    pending = [(frozenset(edits), unexplained)] if unexplained.any() else []
    # Edits are left out one by one, until each of those that remain is needed.
    while pending:
        combination, boats = pending.pop()
        for edit in (edit for edit in edits if edit in combination):
            if (spared := boats & gives_new(combination - {edit})).any():
                pending.append((combination - {edit}, spared))
                if not (boats := boats & ~spared).any():
                    break
        found += [Finding(edit, False, boats) for edit in edits if edit in combination]
    return [finding for finding in found if finding.boats.any()]
