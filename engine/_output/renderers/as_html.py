"""A document as one HTML file that needs no network and runs no script."""

from __future__ import annotations

from jinja2 import Environment, PackageLoader, StrictUndefined

from ..document import Document
from .outline import outline_of


def render(document: Document) -> str:
    templates = Environment(
        loader=PackageLoader(str(__package__), "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters["css_string"] = _css_string
    return templates.get_template("page.html").render(document=outline_of(document)).lstrip()


def _css_string(text: str) -> str:
    return "".join(character if character.isalnum() else f"\\{ord(character):x} " for character in text)
