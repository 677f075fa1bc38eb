"""From the entry of a notice, a contradiction or a disagreement to when it holds and what it says."""

from __future__ import annotations

import re

from .._language.expressions import Member, symbol_named
from .._language.tree import Node
from .._reading import document, entries
from .._reading.nodes import Mapping, Sequence, Text
from .model import Template, Wording
from .names import Scope

_IN_BRACES = re.compile(r"\{([^{}]*)\}")


def define_occasion(scope: Scope) -> Node:
    """Without `when`, it always holds."""
    entry = scope.owner.entry
    return scope.condition(entry.get("when", Text("true", entry.where)), entries.flag(entry, "empirical"))


def read_wording(scope: Scope) -> Wording:
    entry = scope.owner.entry
    table = entries.mapping(entry, "table")
    row_scope = _scope_of_rows(table, scope)
    rows = [row for row in entries.items(table, "rows") if isinstance(row, Sequence)]
    details = entries.mapping(entry, "details")
    return Wording(
        kind=entries.text(entry, "kind"),
        text=_template(entry["text"], scope),
        remedy=entries.text(entry, "remedy"),
        details=tuple((str(label), _template(text, scope)) for label, text in details.items()),
        head=entries.words(table, "head"),
        rows=tuple(tuple(_template(cell, row_scope) for cell in row) for row in rows),
        rows_for_each=entries.text(table, "for_each"),
    )


def _scope_of_rows(table: Mapping, scope: Scope) -> Scope:
    name = entries.text(table, "for_each")
    if not name:
        return scope
    if name not in scope.declared.lists or scope.declared.lists[name].within:
        raise scope.refusal(f"{name} is not a list at the top of the boat file", "", table)
    return scope.inside(name)


def _template(text: document.Node, scope: Scope) -> Template:
    """`{name}` in a text stands for a symbol's value."""
    pieces: list[str | Node] = []
    for position, piece in enumerate(_IN_BRACES.split(" ".join(str(text).split()))):
        if position % 2 == 0:
            pieces.append(piece)
            continue
        node = scope.formula(Text(piece, text.where), None).body
        if not (symbol_named(node) or isinstance(node, Member)):
            raise scope.refusal(f"{{{piece}}} is not a symbol", "Name it as a quantity.", text)
        pieces.append(node)
    return tuple(pieces)
