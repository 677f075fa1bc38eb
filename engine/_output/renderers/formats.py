"""Writing a document in the format that a file's extension names."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..._base.errors import InputError, Problem, Where
from ..._base.extras import library
from ..._base.files import check_writable, refusing_failed_write, write_atomically
from ..document import Document
from . import as_markdown, templated

_SUFFIXES = (".html", ".md", ".pdf", ".docx", ".xlsx")
_OTHER_SPELLING_OF_HTML = ".htm"
_LIBRARIES = {".pdf": ["typst"], ".docx": ["docx", "typst"], ".xlsx": ["xlsxwriter"]}


def check_format(path: Path, others: tuple[str, ...] = ()) -> None:
    """Refuses a file that could not be written, before the work is done. The caller itself writes the `others`."""
    suffix = path.suffix.lower()
    known = (*_SUFFIXES, *others)
    if suffix not in known and suffix != _OTHER_SPELLING_OF_HTML:
        found = f"{suffix} is not a format of reports" if suffix else "the name has no extension"
        raise InputError(Problem(Where(str(path)), "", found, f"End the name in one of {', '.join(known)}."))
    check_writable(path)
    for name in _LIBRARIES.get(suffix, ()):
        library(name, f"writing {suffix}", Where(str(path)), "write .html, which also prints well")


def write_document(document: Document, path: Path, inputs: Iterable[Path] = ()) -> None:
    """The file is written whole or not touched, and is never one of `inputs`."""
    check_format(path)
    # A library may write temporary files of its own.
    with refusing_failed_write(path):
        content = _rendered(document, path.suffix.lower())
    write_atomically(path, content, inputs)


def _rendered(document: Document, suffix: str) -> str | bytes:
    if suffix == ".xlsx":
        from . import as_xlsx  # It needs an extra that may not be installed.

        return as_xlsx.render(document)
    if suffix == ".docx":
        from . import as_docx

        return as_docx.render(document)
    if suffix == ".pdf":
        return templated.as_pdf(document)
    if suffix == ".md":
        return as_markdown.render(document)
    return templated.as_html(document)
