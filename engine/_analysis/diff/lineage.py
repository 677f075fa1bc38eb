"""What the manifests of two rule sets, and of those that they extend, say of their difference."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..._reading import entries
from ..._reading.nodes import Mapping
from ..._ruleset import catalogue
from ..._ruleset.sources import USER, Sources
from .results import Remark


class Rewording(NamedTuple):
    """A difference in words. An editorial one only describes a rule; any other changes what the standard says."""

    remark: Remark
    is_editorial: bool


def lacks_text(sources: Sources, other: Sources) -> bool:
    """Whether a rule that is absent from this set may be so only because its text is not held."""
    if other.manifest in _manifests(sources):
        return False  # It began with all that the other has, so whatever it lacks was taken out.
    return any(entries.flag(manifest, "partial") for manifest in _only_in(sources, other))


def reworded_between(old: Sources, new: Sources) -> Iterator[Rewording]:
    """Each entry of `reworded` on the way from one set to the other. There is no way between two standards."""
    if _standards(old).isdisjoint(_standards(new)):
        return
    shipped = filter(_is_shipped, [*_manifests(old), *_manifests(new)])
    shipped_items = [item for manifest in shipped for item in entries.items(manifest, "reworded")]
    for manifest in [*_only_in(old, new), *_only_in(new, old)]:
        for item in entries.items(manifest, "reworded"):
            entry = entries.as_mapping(item, "text")
            if _is_shipped(manifest):
                yield _rewording(entry, entries.text(entry, "evidence"))
            elif item not in shipped_items:  # A copy repeats the entries of its original.
                yield _rewording(entry, USER)


def _rewording(entry: Mapping, evidence: str) -> Rewording:
    clause = entries.text(entry, "clause")
    remark = Remark(clause=clause, symbol=None, text=entries.text(entry, "text"), evidence=evidence)
    return Rewording(remark, entries.flag(entry, "editorial"))


def _manifests(sources: Sources) -> list[Mapping]:
    """That of the set, and those of the sets below it. An unedited copy counts once, as its original."""
    below = _manifests(sources.base) if sources.base else []
    if sources.manifest in below:
        return below
    return [sources.manifest, *below]


def _only_in(sources: Sources, other: Sources) -> list[Mapping]:
    shared = _manifests(other)
    return [manifest for manifest in _manifests(sources) if manifest not in shared]


def _standards(sources: Sources) -> set[str]:
    """The ids of the set and of those below it, without their editions."""
    return {entries.text(manifest, "id").partition(":")[0] for manifest in _manifests(sources)}


def _is_shipped(manifest: Mapping) -> bool:
    return manifest.where.file in map(str, catalogue.shipped().values())
