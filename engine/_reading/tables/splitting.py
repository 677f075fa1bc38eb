"""Splits the lines of a text table into cells: at a sign, or at the spaces between aligned columns."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator

from ..._base.errors import InputError, Problem, Where
from .. import limits
from ..numerals import split_numeral
from .rows import NUMBER, Span, TableRow, looks_numeric, trimmed

ALIGNED = " "

# In order of preference: tabs and semicolons are seldom anything else, while a comma may be a decimal sign.
_SIGNS = ("\t", ";", "|", ",")
_SAMPLE_CHARACTERS = 100_000
_DECLARED = re.compile(r'"?sep=([\t;|,])"?[ \t;,]*\n', re.IGNORECASE)
_PHRASE = re.compile(r"[^ \t]+(?: [^ \t]+)*")  # words with single spaces between them
_WIDE_SPACE = re.compile(r"(?<![0-9])[^\S ]|[^\S ](?![0-9]{3})")  # but not one that groups thousands
_WORD = re.compile(r"[^ ]+")
_NOT_ALIGNED = re.compile(r"[\t;|]|, | ,")
_NUMBERS_IN_A_LABELLED_ROW = 3
_END = "\x00"  # cannot be in decoded text


def detect_delimiter(head: str) -> str:
    """The delimiter, or ALIGNED, from the text or its first lines: that which leaves most digits in whole numbers."""
    if declared := _DECLARED.match(head):
        return declared[1]
    lines = head[:_SAMPLE_CHARACTERS].split("\n")
    scores = {sign: sum(_digits_read(_cells(line, sign)) for line in lines if sign in line) for sign in _SIGNS}
    spaced = (line for line in lines if not _NOT_ALIGNED.search(line))
    scores[ALIGNED] = sum(_digits_read([line[start:end] for start, end in _spans(line)]) for line in spaced)
    if any(scores.values()):
        return max(scores, key=scores.__getitem__)
    # A table without numbers: take the sign that most lines have.
    lines_with = {sign: sum(sign in line for line in lines) for sign in _SIGNS}
    if any(lines_with.values()):
        return max(lines_with, key=lines_with.__getitem__)
    return ALIGNED


def without_declaration(text: str) -> str:
    """The text with a first line such as `sep=;` left empty, so that lines keep their numbers."""
    if declared := _DECLARED.match(text):
        return text[declared.end() - 1 :]
    return text


def split_rows(
    lines: Iterable[str], delimiter: str, file: str, first_line: int = 1, *, has_names: bool = False
) -> Iterator[TableRow]:
    """Rows one at a time, empty ones too, from lines that keep their ends.

    In aligned text, one space parts two numbers, unless the table `has_names`: `Gull 28` must then stay whole.
    """
    if delimiter == ALIGNED:
        return _aligned_rows(lines, file, first_line, has_names)
    return _delimited_rows(lines, delimiter, file, first_line)


def _aligned_rows(lines: Iterable[str], file: str, first_line: int, has_names: bool) -> Iterator[TableRow]:
    for number, typed in enumerate(lines, first_line):
        line = typed.rstrip().expandtabs()
        if len(line.split(None, limits.COLUMNS)) > limits.COLUMNS:
            raise _too_wide(Where(file, number))
        if not line.strip(" -=+"):  # an empty line, or a rule drawn across the table
            yield TableRow(number, ())
            continue
        spans = [phrase.span() for phrase in _PHRASE.finditer(line)] if has_names else _spans(line)
        yield TableRow(number, tuple(_unquoted(line[start:end].strip()) for start, end in spans), tuple(spans))


def _unquoted(cell: str) -> str:
    # A mark at the end alone is the sign for inches.
    return cell.strip('"') if cell.startswith('"') else cell


def _delimited_rows(lines: Iterable[str], delimiter: str, file: str, first_line: int) -> Iterator[TableRow]:
    reader = csv.reader(_with_end(lines), delimiter=delimiter, skipinitialspace=True)
    start = first_line
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                raise _unclosed_quote(Where(file, start))
            if len(cells) > limits.COLUMNS:
                raise _too_wide(Where(file, start))
            yield TableRow(start, trimmed(map(str.strip, cells)))
            start = reader.line_num + first_line
    except csv.Error:
        raise _unclosed_quote(Where(file, start)) from None


def _with_end(lines: Iterable[str]) -> Iterator[str]:
    """The csv module lets an open quote swallow the rest of the file; a marker at the end shows when it has."""
    yield from lines
    yield _END


def _spans(line: str) -> list[Span]:
    """Where each aligned cell starts and ends. Two spaces always part cells; one does so only before a number."""
    line = _WIDE_SPACE.sub(" ", line)
    phrases = [list(_WORD.finditer(line, *phrase.span())) for phrase in _PHRASE.finditer(line)]
    number_starts = {word.start() for words in phrases for word in words if looks_numeric(word[0])}
    spans: list[Span] = []
    for first, *others in phrases:
        spans.append(first.span())
        # A heading such as `GZ at 6.5 t` stays whole.
        divisible = first.start() in number_starts or len(number_starts) >= _NUMBERS_IN_A_LABELLED_ROW
        for word in others:
            start = spans[-1][0]
            ends_number = start in number_starts and not looks_numeric(line[start : word.end()])
            if divisible and (word.start() in number_starts or ends_number):
                spans.append(word.span())
            else:
                spans[-1] = start, word.end()
    return spans


def _cells(line: str, sign: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=sign, skipinitialspace=True))
    except csv.Error:
        return []


def _digits_read(cells: list[str]) -> int:
    """How many digits stand in cells that are readable numbers."""
    if len(cells) < 2:
        return 0
    numbers = (match["numeral"] for cell in cells if (match := NUMBER.fullmatch(cell.strip())))
    return sum(sum(map(str.isdigit, number)) for number in numbers if split_numeral(number))


def _too_wide(where: Where) -> InputError:
    found = f"the row has more than the limit of {limits.COLUMNS} cells"
    return InputError(Problem(where, "", found, "Check that it is the right file, and that its lines end."))


def _unclosed_quote(where: Where) -> InputError:
    found = "a quotation mark is opened and not closed, or a cell is far too long"
    return InputError(Problem(where, "", found, "Close the quotation mark or remove it."))
