"""Differences in the words of the rules that both sets have."""

from __future__ import annotations

import json
from collections.abc import Container, Iterator
from typing import NamedTuple, TypeAlias

from ..._language.expressions import Formula
from ..._language.requirements import Criterion, Labelled
from ..._language.tree import Node, walk
from ..._reading import entries
from ..._reading.document import plain
from ..._reading.nodes import Text
from ..._ruleset.model import Role, Symbol
from .compared_sets import ComparedSet
from .lineage import Rewording
from .results import Remark

_PRESCRIBED_KEYS = {Role.NOTICE: ("kind", "text", "details", "table"), Role.SCOPE: ("otherwise",)}


class _Topic(NamedTuple):
    """Which text is meant: the `key` and `name` of what it belongs to, and its `kind`, such as "meaning"."""

    key: str
    name: str
    kind: str


class _TextOfClause(NamedTuple):
    clause: str
    text: str


_Texts: TypeAlias = dict[_Topic, _TextOfClause]


def rewordings(old: ComparedSet, new: ComparedSet, changed: Container[str]) -> Iterator[Rewording]:
    """Each text that differs. A rule that has `changed` is listed as such, whatever became of its description."""
    for _, remark in _differences(_prescribed(old), _prescribed(new)):
        yield Rewording(remark, is_editorial=False)
    # A draft shares the very same symbols with its base, wherever it leaves their entries alone.
    keys = [key for key, symbol in new.symbols.items() if key in old.symbols and old.symbols[key] is not symbol]
    for topic, remark in _differences(_descriptive(old, keys), _descriptive(new, keys)):
        if topic.key not in changed:
            yield Rewording(remark, is_editorial=True)


def _differences(old: _Texts, new: _Texts) -> Iterator[tuple[_Topic, Remark]]:
    for topic, passage in new.items():
        if topic in old and old[topic].text != passage.text:
            text = f"{topic.kind.capitalize()}: {_quoted(old[topic].text, passage.text)}"
            yield topic, Remark(clause=passage.clause, symbol=topic.name or None, text=text)


def _quoted(before: str, after: str) -> str:
    if not before:
        return f'"{after}" is added'
    if not after:
        return f'"{before}" goes'
    return f'"{before}" becomes "{after}"'


def _prescribed(rules: ComparedSet) -> _Texts:
    """What a category or a condition means, and what signs, manuals and verdicts say."""
    passages: _Texts = {}
    for clause, rule in rules.book.sources.rules.items():
        for section in ("categories", "conditions"):
            for name, entry in entries.section(rule, section):
                passages[_Topic(section, str(name), "meaning")] = _TextOfClause(clause, entries.text(entry, "meaning"))
    for symbol in rules.symbols.values():
        for kind in _PRESCRIBED_KEYS.get(symbol.role, ()):
            passages[_Topic(symbol.key, symbol.name, kind)] = _TextOfClause(symbol.clause, _as_written(symbol, kind))
    return passages


def _as_written(symbol: Symbol, key: str) -> str:
    """One key of the symbol's entry, on one line even if it holds a table."""
    node = symbol.entry.get(key)
    if node is None or isinstance(node, Text):
        return entries.text(symbol.entry, key)
    return json.dumps(plain(node))


def _descriptive(rules: ComparedSet, keys: list[str]) -> _Texts:
    """The heading of each rule, and whatever only describes the symbols with these keys."""
    passages: _Texts = {}
    for clause, title, summary in rules.book.rules.values():
        passages[_Topic(clause, "", "title")] = _TextOfClause(clause, title)
        passages[_Topic(clause, "", "summary")] = _TextOfClause(clause, summary)
    for key in keys:
        symbol = rules.symbols[key]
        for kind, text in _descriptions(symbol, rules.definitions[key]).items():
            passages[_Topic(key, symbol.name, kind)] = _TextOfClause(symbol.clause, text)
    return passages


def _descriptions(symbol: Symbol, definition: Node) -> dict[str, str]:
    nodes = list(walk(definition))
    texts = {"meaning": symbol.meaning, "clause": symbol.clause, "reading": " ".join(symbol.readings)}
    if symbol.role in (Role.CONTRADICTION, Role.DISAGREEMENT):
        texts["message"] = f"{entries.text(symbol.entry, 'text')} {entries.text(symbol.entry, 'remedy')}"
    texts["formula numbers"] = ", ".join(node.equation for node in nodes if isinstance(node, Formula) and node.equation)
    texts["methods"] = ", ".join(node.method for node in nodes if isinstance(node, Labelled) and node.method)
    texts["checks"] = "; ".join(f"{node.clause} {node.title}" for node in nodes if isinstance(node, Criterion))
    return texts
