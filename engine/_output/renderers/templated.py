"""A document as HTML or PDF. Both are drawn by templates, which get its text as data, so that none acts as markup."""

from __future__ import annotations

import json
from dataclasses import is_dataclass
from importlib import resources

from ..document import Anchor, Document, Link, Section, Status, Table, Tree, anchors_of, legible
from ..maths import Box, Math

_TEMPLATES = "templates"


def as_html(document: Document) -> str:
    """One file, which needs no network and runs no script."""
    from jinja2 import Environment, PackageLoader, StrictUndefined

    templates = Environment(
        loader=PackageLoader(str(__package__), _TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["css_string"] = _css_string
    return templates.get_template("page.html").render(document=_outline_of(document)).lstrip()


def _css_string(text: str) -> str:
    return "".join(character if character.isalnum() else f"\\{ord(character):x} " for character in text)


def as_pdf(document: Document) -> bytes:
    import typst

    with resources.as_file(resources.files(str(__package__)) / _TEMPLATES / "page.typ") as template:
        return typst.compile(template, sys_inputs={"document": json.dumps(_outline_of(document))})


def _outline_of(document: Document) -> object:
    return _Outliner(document).data(document)


class _Outliner:
    """Turns the parts of a document into lists and dictionaries. Each dictionary names its `kind`."""

    def __init__(self, document: Document) -> None:
        self.identifiers = anchors_of(document)
        self.unplaced = dict(self.identifiers)

    def data(self, part: object) -> object:
        match part:
            case str():
                return legible(part)
            case list() | tuple() | range():
                return [self.data(member) for member in part]
            case Math():
                return {"kind": "math", "pieces": self.data(part.pieces)}
            case Anchor():
                return {"kind": "anchor", "id": self._place(part.name)}
            case Table():
                return self._record(part.side_by_side())
            case Tree():
                return self.data(part.as_section())
            case Section():
                return self._record(part, id=self._place(part.anchor))
            case Link() | Box():
                # A link that leads nowhere in this document gets no target, and is drawn as plain text.
                return self._record(part, target=self.identifiers.get(part.target, ""))
            case Status():
                return self._record(part, sign=part.sign)
        return self._record(part) if is_dataclass(part) else part

    def _record(self, part: object, **extra: str) -> dict[str, object]:
        fields = {name: self.data(value) for name, value in vars(part).items()}
        return {"kind": type(part).__name__.lower(), **fields, **extra}

    def _place(self, name: str) -> str:
        """The identifier of an anchor. It is empty if the same name has been placed before."""
        return self.unplaced.pop(name, "")
