"""A document as plain data for the HTML and PDF templates. Text goes to them as data, so it cannot act as markup."""

from __future__ import annotations

from dataclasses import is_dataclass
from typing import Any

from ..document import Anchor, Document, Link, Section, Status, Table, Tree, anchors_of
from ..maths import Box, Math
from .characters import legible


def outline_of(document: Document) -> dict[str, Any]:
    """Each part names its `kind`. Links and anchors hold identifiers: empty for a dead link or a repeated anchor."""
    identifiers = anchors_of(document)
    unplaced = dict(identifiers)

    def data(part: object) -> Any:
        if isinstance(part, str):
            return legible(part)
        if isinstance(part, list | tuple | range):
            return [data(member) for member in part]
        if isinstance(part, Math):
            return {"kind": "math", "pieces": data(part.pieces)}
        if isinstance(part, Anchor):
            return {"kind": "anchor", "id": unplaced.pop(part.name, "")}
        if isinstance(part, Table) and part.abreast > 1:
            return data(part.side_by_side())
        if isinstance(part, Tree):
            return data(part.as_section())
        if not is_dataclass(part):
            return part
        more = {"id": unplaced.pop(part.anchor, "")} if isinstance(part, Section) else {}
        if isinstance(part, Link | Box):
            more["target"] = identifiers.get(part.target, "")
        if isinstance(part, Status):
            more["sign"] = part.sign
        return {"kind": type(part).__name__.lower(), **{key: data(value) for key, value in vars(part).items()}, **more}

    outline: dict[str, Any] = data(document)
    return outline
