"""The companions of a rule set: `hull`, `advice` and `presentation`.

They tell the engine which symbols a mesh feeds, which play a part in advice, and how a report lays them out. This file
finds them in a set's files and lays them over those that it inherits. `companion_reading.py` checks their names.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeAlias

from .._base.errors import InputError, Problem, Where
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from .merging import REMOVE, merged
from .sections import SYMBOL_SECTIONS, Rules

HULL = "hull"
ADVICE = "advice"
PRESENTATION = "presentation"
KEYS = (HULL, ADVICE, PRESENTATION)
_ONLY_A_HINT = "leads_to"  # Nothing is lost if the rules lack a name under this key of `hull`.


@dataclass(frozen=True)
class Companion:
    """`entry` is the whole, with what is inherited. `own` is the part that the set's own files give.

    One that is adopted from a similar set names much that these rules never had. Then `expected` holds the only names
    whose absence deserves a note, beside the symbols that a draft has `removed` since.
    """

    entry: Mapping
    own: Node | None = None
    expected: frozenset[str] | None = None
    removed: frozenset[str] = frozenset()

    def is_own(self, name: Text) -> bool:
        return id(name) in self._own_texts

    @cached_property
    def _own_texts(self) -> set[int]:
        """By identity, since an inherited text may be spelt the same."""
        return set() if self.own is None else set(map(id, _texts_in(self.own)))

    def expects(self, name: str) -> bool:
        return self.expected is None or name in self.expected or name.rpartition(".")[2] in self.removed


Companions: TypeAlias = AnyMapping[str, Companion]


class Donor(NamedTuple):
    """A shipped set, whose companions a set without any may adopt."""

    rules: Rules
    companions: Companions


def is_companion_file(file: Mapping) -> bool:
    return "clause" not in file and any(key in file for key in KEYS)


def stated_in(manifest: Mapping, files: list[Mapping]) -> dict[str, Node]:
    """Each companion that a set gives, in its manifest or in a file of its own."""
    stated = {key: manifest[key] for key in KEYS if key in manifest}
    for file in files:
        for key, node in file.items():
            if key not in KEYS:
                remedy = f"If it belongs to `{next(known for known in file if known in KEYS)}`, indent it."
                raise InputError(Problem(file.where_of(key), key, "this key cannot stand in this file", remedy))
            if key in stated:
                found = f"it is also given at {stated[key].where}"
                raise InputError(Problem(file.where_of(key), key, found, "Keep one."))
            stated[key] = node
    return stated


def overlaid(inherited: Companions, stated: AnyMapping[str, Node], removed: Collection[str]) -> Companions:
    """What a set states, laid over what it inherits. `removed` holds the symbols that it takes out of the rules."""
    companions = {key: replace(old, own=None, removed=old.removed.union(removed)) for key, old in inherited.items()}
    for key, patch in stated.items():
        if patch == REMOVE:
            companions[key] = Companion(Mapping((), patch.where))
        elif not isinstance(patch, Mapping):
            remedy = f"Give its keys, indented below it, or the word {REMOVE}."
            raise InputError(Problem(patch.where, key, "it has no keys", remedy))
        elif key in companions:
            companions[key] = replace(companions[key], entry=merged(companions[key].entry, patch), own=patch)
        else:
            companions[key] = Companion(patch, own=patch)
    return companions


def none_at(where: Where) -> dict[str, Companion]:
    return {key: Companion(Mapping((), where)) for key in KEYS}


def adopted(rules: Rules, donors: list[Donor], where: Where) -> Companions:
    """The companions for a set that extends none and gives none: those of the shipped set that it most resembles."""
    names = _symbol_names(rules)

    def resemblance(donor: Donor) -> tuple[int, int]:
        theirs = _symbol_names(donor.rules)
        return len(names & theirs), -len(theirs - names)

    closest, *others = sorted(donors, key=resemblance, reverse=True)
    is_copy = _is_most(names, _symbol_names(closest.rules)) and _is_most(closest.rules.keys(), rules.keys())
    companions = {}
    for key in (HULL, ADVICE):
        entry = closest.companions[key].entry
        expected = frozenset(_texts_in(entry, but_for=_ONLY_A_HINT) if is_copy else ())
        # A set may mix the symbols of several standards.
        for other in others:
            entry = _filled_in(entry, other.companions[key].entry)
        companions[key] = Companion(entry, expected=expected)
    # Worksheets go by clause numbers, which mean something else in an unrelated set.
    layout = closest.companions[PRESENTATION].entry if is_copy else Mapping((), where)
    companions[PRESENTATION] = Companion(layout, expected=frozenset())
    return companions


def _symbol_names(rules: Rules) -> set[str]:
    return {name for rule in rules.values() for section in SYMBOL_SECTIONS for name in entries.mapping(rule, section)}


def _is_most(names: Collection[str], among: Collection[str]) -> bool:
    """Whether more than half of the names are among the others."""
    return sum(name in among for name in names) > len(names) / 2


def _filled_in(entry: Mapping, other: Mapping) -> Mapping:
    """The entry, with whatever only the other gives in its sections."""
    filled = Mapping(entry, entry.where)
    for key, node in other.items():
        own = filled.setdefault(key, node)
        if isinstance(own, Mapping) and isinstance(node, Mapping):
            added = {name: inner for name, inner in node.items() if name not in own}
            filled[key] = Mapping({**own, **added}, own.where)
    return filled


def _texts_in(node: Node, but_for: str = "") -> Iterator[str]:
    """Every key and every value, but for what stands under one key."""
    if isinstance(node, Mapping):
        yield from node.keys()
        for key, inner in node.items():
            if key != but_for:
                yield from _texts_in(inner, but_for)
    elif isinstance(node, Sequence):
        for item in node:
            yield from _texts_in(item, but_for)
    else:
        yield node
