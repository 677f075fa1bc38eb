"""What the manifests of two rule sets, and of those that they extend, say of their difference."""

from __future__ import annotations

from collections.abc import Iterator

from .._reading.document import Mapping
from .._ruleset import catalogue, entries
from .._ruleset.sources import USER, Sources
from .results import Remark


def _manifests(sources: Sources | None) -> list[Mapping]:
    return [] if sources is None else [sources.manifest, *_manifests(sources.base)]


def _only_in(sources: Sources, other: Sources) -> list[Mapping]:
    shared = _manifests(other)
    return [manifest for manifest in _manifests(sources) if manifest not in shared]


def lacks_text(sources: Sources, other: Sources) -> bool:
    """Whether a rule that is absent from this set may be so only because its text is not held."""
    return any(entries.flag(manifest, "partial") for manifest in _only_in(sources, other))


def reworded_between(old: Sources, new: Sources) -> Iterator[tuple[Remark, bool]]:
    """Each entry of `reworded` on the way from one set to the other, and whether it is editorial."""
    standards = [{entries.text(m, "id").partition(":")[0] for m in _manifests(side)} for side in (old, new)]
    if not standards[0] & standards[1]:
        return
    shipped = set(map(str, catalogue.shipped().values()))
    for manifest in (*_only_in(old, new), *_only_in(new, old)):
        for entry in (entries.as_mapping(item, "text") for item in entries.items(manifest, "reworded")):
            evidence = entries.text(entry, "evidence") if manifest.where.file in shipped else USER
            clause, text = entries.text(entry, "clause"), entries.text(entry, "text")
            yield Remark(clause=clause, symbol=None, text=text, evidence=evidence), entries.flag(entry, "editorial")
