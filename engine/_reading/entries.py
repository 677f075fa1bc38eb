"""Typed access to the entries of rule files, whose structure the schema has already vouched for."""

from __future__ import annotations

from collections.abc import Iterator

from .nodes import Mapping, Node, Sequence, Text


def text(entry: Mapping, key: str, default: str = "") -> str:
    """The words of a key, on one line."""
    found = entry.get(key)
    return " ".join(found.split()) if isinstance(found, Text) else default


def flag(entry: Mapping, key: str) -> bool:
    return text(entry, key).lower() == "true"


def texts(entry: Mapping, key: str) -> tuple[Text, ...]:
    """A key that holds one text, or a list of them."""
    found = entry.get(key)
    return tuple(item for item in (found if isinstance(found, Sequence) else [found]) if isinstance(item, Text))


def words(entry: Mapping, key: str) -> tuple[str, ...]:
    return tuple(" ".join(item.split()) for item in texts(entry, key))


def items(entry: Mapping, key: str) -> list[Node]:
    found = entry.get(key)
    return list(found) if isinstance(found, Sequence) else []


def mapping(entry: Mapping, key: str) -> Mapping:
    found = entry.get(key)
    return found if isinstance(found, Mapping) else Mapping((), entry.where)


def as_mapping(node: Node, key: str) -> Mapping:
    """An entry in full, where a bare text is short for `key: text`."""
    return node if isinstance(node, Mapping) else Mapping({key: node}, node.where)


def section(rule: Mapping, name: str, short_for: str = "meaning") -> Iterator[tuple[Text, Mapping]]:
    """Each name in a section, which knows its line, with its entry."""
    for key, node in mapping(rule, name).items():
        yield key if isinstance(key, Text) else Text(key, node.where), as_mapping(node, short_for)
