"""The rule book, its numbers, and diagrams of what rests on what."""

from __future__ import annotations

import os
from pathlib import Path

from .._analysis.diagrams import diagrams_about
from .._base.errors import InputError, Problem, Where
from .._base.files import write_atomically
from .._output.diagrams import stacked_svg
from .._output.pages.book import document
from .._output.pages.book.diagrams import diagram_title
from .._output.pages.numbers import number_records
from .._output.renderers.formats import check_format, write_document
from .rule_sets import RulesSource, book_of, default_id

_PAGES = (".html", ".htm", ".pdf", ".docx", ".md")
_PICTURE = ".svg"


def rule_book(file: str | os.PathLike[str], rules: RulesSource | None = None) -> None:
    """Writes a rule set or a draft as .html, .pdf, .docx or .md. Raises InputError."""
    path = _checked(file, _PAGES)
    book = book_of(rules or default_id())
    write_document(document.rule_book(book), path, book.sources.files)


def rule_graph(subject: str, file: str | os.PathLike[str], rules: RulesSource | None = None) -> list[tuple[str, str]]:
    """Draws what a symbol or a clause rests on, as .svg or in a format of the rule book. Raises InputError.

    It gives the arrows that it drew, each from a symbol to one that uses it.
    """
    path = _checked(file, (*_PAGES, _PICTURE))
    book = book_of(rules or default_id())
    diagrams = diagrams_about(book, subject)
    if not diagrams:
        found = "it rests on nothing, and nothing rests on it"
        raise InputError(Problem(None, subject, found, "`righting rules show` gives what the rules hold of it."))
    if path.suffix.lower() == _PICTURE:
        titled = [(diagram_title(diagram), diagram) for diagram in diagrams]
        write_atomically(path, stacked_svg(book, titled), book.sources.files)
    else:
        write_document(document.graph_document(book, subject, diagrams), path, book.sources.files)
    return list(dict.fromkeys(arrow for diagram in diagrams for arrow in diagram.arrows))


def rule_numbers(clause: str | None = None, rules: RulesSource | None = None) -> list[dict[str, object]]:
    """The `name`, `clause`, `value` and `unit` of each number. The name is the address that sets it."""
    return number_records(book_of(rules or default_id()), clause)


def _checked(file: str | os.PathLike[str], suffixes: tuple[str, ...]) -> Path:
    path = Path(file)
    if path.suffix.lower() not in suffixes:
        found = f"this cannot be written as {path.suffix}" if path.suffix else "the name has no extension"
        raise InputError(Problem(Where(str(path)), "", found, f"End the name in one of {', '.join(suffixes)}."))
    check_format(path, others=(_PICTURE,))
    return path
