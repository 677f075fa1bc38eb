"""A document as a PDF, set by typst."""

from __future__ import annotations

import json
from importlib import resources

import typst

from ..document import Document
from .outline import outline_of


def render(document: Document) -> bytes:
    with resources.as_file(resources.files(str(__package__)) / "templates" / "page.typ") as template:
        return typst.compile(template, sys_inputs={"document": json.dumps(outline_of(document))})
