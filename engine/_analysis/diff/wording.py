"""Differences in the words of rules that both sets have."""

from __future__ import annotations

import json
from collections.abc import Container, Iterator

from ..._language.expressions import Formula
from ..._language.requirements import Criterion, Labelled
from ..._language.tree import walk
from ..._reading import entries
from ..._reading.document import plain
from ..._reading.nodes import Text
from ..._ruleset.model import Role, Rulebook
from .results import Remark

Words = dict[tuple[str, str, str], tuple[str, str]]
"""From the key and name of what is described, and the kind of text, to its clause and that text."""

_TOLD = {Role.NOTICE: ("kind", "text", "details", "table"), Role.SCOPE: ("otherwise",)}


def remarks(old: Rulebook, new: Rulebook, changed: Container[str]) -> Iterator[tuple[Remark, bool]]:
    """Each text that differs, and whether it is editorial: whether it only describes a rule.

    A rule that has `changed` is listed as such, whatever became of its description.
    """
    for words_of, is_editorial in ((_prescribed, False), (_descriptive, True)):
        before = words_of(old)
        for subject, (clause, text) in words_of(new).items():
            if (
                subject in before
                and not (is_editorial and subject[0] in changed)
                and (was := before[subject][1]) != text
            ):
                _, name, kind = subject
                said = (
                    f'"{was}" becomes "{text}"' if was and text else f'"{text}" is added' if text else f'"{was}" goes'
                )
                yield Remark(clause=clause, symbol=name or None, text=f"{kind.capitalize()}: {said}"), is_editorial


def _prescribed(book: Rulebook) -> Words:
    """What a category means, and what signs, manuals and verdicts say."""
    words: Words = {}
    for clause, rule in book.sources.rules.items():
        for section in ("categories", "conditions"):
            for name, entry in entries.section(rule, section):
                words[section, str(name), "meaning"] = clause, entries.text(entry, "meaning")
    for symbol in book.symbols.values():
        for key in _TOLD.get(symbol.role, ()):
            node = symbol.entry.get(key)
            text = (
                entries.text(symbol.entry, key) if node is None or isinstance(node, Text) else json.dumps(plain(node))
            )
            words[symbol.key, symbol.name, key] = symbol.clause, text
    return words


def _descriptive(book: Rulebook) -> Words:
    words: Words = {}
    for clause, rule in book.sources.rules.items():
        for key in ("title", "summary"):
            words[clause, "", key] = clause, entries.text(rule, key)
    for symbol in book.symbols.values():
        nodes = list(walk(book.definitions[symbol.key]))
        checks = [node for node in nodes if isinstance(node, Criterion)]
        texts = {
            "meaning": symbol.meaning,
            "clause": symbol.clause,
            "reading": " ".join(symbol.readings),
            "message": f"{entries.text(symbol.entry, 'text')} {entries.text(symbol.entry, 'remedy')}"
            if symbol.role is Role.CONTRADICTION
            else "",
            "formula numbers": ", ".join(
                node.equation for node in nodes if isinstance(node, Formula) and node.equation
            ),
            "methods": ", ".join(node.method for node in nodes if isinstance(node, Labelled) and node.method),
            "checks": "; ".join(f"{check.clause} {check.title}" for check in checks),
        }
        for kind, text in texts.items():
            words[symbol.key, symbol.name, kind] = symbol.clause, text
    return words
