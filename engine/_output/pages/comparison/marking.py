"""The parts of a formula that another does not have, for marking in print."""

from __future__ import annotations

from collections import Counter

from ...._language.printer import bare, to_text
from ...._language.tree import Node, walk


def changed_parts(formula: Node, other: Node) -> list[Node]:
    formula, other = bare(formula), bare(other)
    if to_text(formula) == to_text(other):
        return []
    own, theirs = formula.children(), other.children()
    if own and len(own) == len(theirs) and _operation(formula) == _operation(other):
        return [part for pair in zip(own, theirs, strict=True) for part in changed_parts(*pair)] or [formula]
    if any(to_text(formula) == to_text(part) for part in walk(other)):
        return []
    spare = Counter(map(to_text, _leaves(other)))
    new = []
    for leaf in _leaves(formula):
        spare[to_text(leaf)] -= 1
        new += [leaf] if spare[to_text(leaf)] < 0 else []
    return new if 0 < len(new) < len(_leaves(formula)) else [formula]


def _operation(node: Node) -> object:
    return type(node), *(getattr(node, name, None) for name in ("sign", "word", "name"))


def _leaves(node: Node) -> list[Node]:
    return [part for part in walk(node) if not part.children()]
