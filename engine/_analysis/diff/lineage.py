"""What the manifests of two rule sets, and of those that they extend, say of their difference."""

from __future__ import annotations

from collections.abc import Iterator

from ..._reading import entries
from ..._reading.nodes import Mapping
from ..._ruleset import catalogue
from ..._ruleset.sources import USER, Sources
from .results import Remark


def _manifests(sources: Sources | None) -> list[Mapping]:
    """An unedited copy of a manifest counts once, as its original."""
    below = [] if sources is None else _manifests(sources.base)
    return below if sources is None or sources.manifest in below else [sources.manifest, *below]


def _only_in(sources: Sources, other: Sources) -> list[Mapping]:
    shared = _manifests(other)
    return [manifest for manifest in _manifests(sources) if manifest not in shared]


def lacks_text(sources: Sources, other: Sources) -> bool:
    """Whether a rule that is absent from this set may be so only because its text is not held."""
    if other.manifest in _manifests(sources):
        # It began with all that the other has, so whatever it lacks was taken out.
        return False
    return any(entries.flag(manifest, "partial") for manifest in _only_in(sources, other))


def reworded_between(old: Sources, new: Sources) -> Iterator[tuple[Remark, bool]]:
    """Each entry of `reworded` on the way from one set to the other, and whether it is editorial."""
    standards = [{entries.text(m, "id").partition(":")[0] for m in _manifests(side)} for side in (old, new)]
    if not standards[0] & standards[1]:
        return
    shipped = set(map(str, catalogue.shipped().values()))
    # A copy repeats the entries of its original.
    lineage = (*_manifests(old), *_manifests(new))
    originals = [item for m in lineage if m.where.file in shipped for item in entries.items(m, "reworded")]
    for manifest in (*_only_in(old, new), *_only_in(new, old)):
        items = [i for i in entries.items(manifest, "reworded") if manifest.where.file in shipped or i not in originals]
        for entry in (entries.as_mapping(item, "text") for item in items):
            evidence = entries.text(entry, "evidence") if manifest.where.file in shipped else USER
            clause, text = entries.text(entry, "clause"), entries.text(entry, "text")
            yield Remark(clause=clause, symbol=None, text=text, evidence=evidence), entries.flag(entry, "editorial")
