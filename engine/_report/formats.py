"""Writing a document in the format that a file's extension names."""

from __future__ import annotations

import importlib
import importlib.util
import os
from collections.abc import Iterable
from pathlib import Path

from .._errors import InputError, Problem, Where
from .._files import write_atomically
from .document import Document

_WRITERS = {".html": "as_html", ".htm": "as_html", ".md": "as_markdown", ".pdf": "as_pdf", ".xlsx": "as_xlsx"}
_EXTRAS = {".pdf": "typst", ".xlsx": "openpyxl"}


def check_format(path: Path, others: tuple[str, ...] = ()) -> None:
    """Refuses a file that could not be written, before the work is done. The caller itself writes the `others`."""
    suffix = path.suffix.lower()
    if suffix not in (*_WRITERS, *others):
        known = ", ".join(name for name in (*_WRITERS, *others) if name != ".htm")
        found = f"{suffix} is not a format of reports" if suffix else "the name has no extension"
        raise InputError(Problem(Where(str(path)), "", found, f"End the name in one of {known}."))
    if os.path.isdir(path) or not os.path.isdir(path.parent):
        found = "this is a folder" if os.path.isdir(path) else f"there is no folder {path.parent}"
        raise InputError(Problem(Where(str(path)), "", found, "Name a file in a folder that exists."))
    if suffix in _EXTRAS and importlib.util.find_spec(_EXTRAS[suffix]) is None:
        remedy = f"Run `pip install {_EXTRAS[suffix]}`, or write .html, which also prints well."
        raise InputError(Problem(Where(str(path)), "", f"{suffix} needs the package {_EXTRAS[suffix]}", remedy))


def write_document(document: Document, path: Path, inputs: Iterable[Path] = ()) -> None:
    """The file is whole or not touched, and is never one of `inputs`."""
    check_format(path)
    writer = importlib.import_module(f".{_WRITERS[path.suffix.lower()]}", __package__)
    write_atomically(path, writer.render(document), inputs)
