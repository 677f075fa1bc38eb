"""Writing a document in the format that a file's extension names."""

from __future__ import annotations

import importlib
from collections.abc import Iterable
from pathlib import Path

from ..._base.errors import InputError, Problem, Where
from ..._base.extras import library
from ..._base.files import check_writable, refusing_failed_write, write_atomically
from ..document import Document

_WRITERS = {".html": "as_html", ".htm": "as_html", ".md": "as_markdown", ".pdf": "as_pdf", ".xlsx": "as_xlsx"}
_LIBRARIES = {".pdf": "typst", ".xlsx": "openpyxl"}


def check_format(path: Path, others: tuple[str, ...] = ()) -> None:
    """Refuses a file that could not be written, before the work is done. The caller itself writes the `others`."""
    suffix = path.suffix.lower()
    if suffix not in (*_WRITERS, *others):
        known = ", ".join(name for name in (*_WRITERS, *others) if name != ".htm")
        found = f"{suffix} is not a format of reports" if suffix else "the name has no extension"
        raise InputError(Problem(Where(str(path)), "", found, f"End the name in one of {known}."))
    check_writable(path)
    if suffix in _LIBRARIES:
        library(_LIBRARIES[suffix], f"writing {suffix}", Where(str(path)), "write .html, which also prints well")


def write_document(document: Document, path: Path, inputs: Iterable[Path] = ()) -> None:
    """The file is whole or not touched, and is never one of `inputs`."""
    check_format(path)
    writer = importlib.import_module(f".{_WRITERS[path.suffix.lower()]}", __package__)
    with refusing_failed_write(path):
        content = writer.render(document)
    write_atomically(path, content, inputs)
