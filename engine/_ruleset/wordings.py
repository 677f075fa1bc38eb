"""From the entry of a notice or a contradiction to its condition and its text. `{name}` in a text is a symbol."""

from __future__ import annotations

import re

from .._base.errors import Unreadable
from .._language.corrections import Uncorrected
from .._language.expressions import Member, Reference
from .._language.tree import Node
from .._language.values import Kind
from .._reading import document, entries
from .._reading.document import Sequence, Text
from .model import Template, Wording
from .names import Scope


def define_occasion(scope: Scope) -> Node:
    entry = scope.owner.entry
    return scope.formula(entry.get("when", Text("true", entry.where)), Kind.TRUTH, entries.flag(entry, "empirical"))


def read_wording(scope: Scope) -> Wording:
    entry = scope.owner.entry
    table = entries.mapping(entry, "table")
    row_scope = scope
    if name := entries.text(table, "for_each"):
        if name not in scope.declared.lists or scope.declared.lists[name].within:
            raise scope.refusal(Unreadable(f"{name} is not a list at the top of the boat file"), table)
        row_scope = Scope(scope.declared, scope.owner, (*scope.lists, name))
    rows = [row for row in entries.items(table, "rows") if isinstance(row, Sequence)]
    return Wording(
        text=_template(entry["text"], scope),
        details=tuple(
            (str(label), _template(text, scope)) for label, text in entries.mapping(entry, "details").items()
        ),
        head=entries.words(table, "head"),
        rows=tuple(tuple(_template(cell, row_scope) for cell in row) for row in rows),
        rows_for_each=name,
    )


def _template(text: document.Node, scope: Scope) -> Template:
    pieces: list[str | Node] = []
    for position, piece in enumerate(re.split(r"\{([^{}]*)\}", " ".join(str(text).split()))):
        if position % 2 == 0:
            pieces.append(piece)
        elif isinstance(node := scope.formula(Text(piece, text.where), None).body, Reference | Member | Uncorrected):
            pieces.append(node)
        else:
            raise scope.refusal(Unreadable(f"{{{piece}}} is not a symbol", "Name it as a quantity."), text)
    return tuple(pieces)
