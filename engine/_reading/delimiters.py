"""What parts the cells of a text table: a sign, or the spaces between aligned columns."""

from __future__ import annotations

import csv
import re

from .numerals import split_numeral

ALIGNED = " "

Span = tuple[int, int]

# In order of preference: tabs and semicolons are seldom anything else, while a comma may be a decimal sign.
_SIGNS = ("\t", ";", "|", ",")
_SAMPLE_CHARACTERS = 100_000
_DECLARED = re.compile(r'"?sep=([\t;|,])"?[ \t;,]*\n', re.IGNORECASE)
_NUMBER = re.compile(
    r"""(?:(?:p|s|ps|sb|bb|port|stbd)[ ]?)?
        (?P<numeral>[-+−–‐‑‒]?[ ]?[.,]?[0-9](?:[.,'’\s]?[0-9]){0,60}\.?(?:e[-+−]?[0-9]{1,4})?)
        (?:\s?[^0-9\s,;|:)][^0-9,;|:\t]{0,13})?""",
    re.VERBOSE | re.IGNORECASE,
)
_CHUNK = re.compile(r"[^ \t]+(?: [^ \t]+)*")
_WIDE_SPACE = re.compile(r"(?<![0-9])[^\S ]|[^\S ](?![0-9]{3})")  # but not one that groups thousands
_WORD = re.compile(r"[^ ]+")
_NOT_ALIGNED = re.compile(r"[\t;|]|, | ,")
_NUMBERS_IN_A_LABELLED_ROW = 3


def looks_numeric(cell: str) -> bool:
    """Whether the cell is a number, perhaps with a unit or a side. It may still prove unreadable."""
    return _NUMBER.fullmatch(cell) is not None


def detect_delimiter(head: str) -> str:
    """The delimiter, or ALIGNED, from the text or its first lines: that which leaves most digits in whole numbers."""
    if declared := _DECLARED.match(head):
        return declared[1]
    lines = head[:_SAMPLE_CHARACTERS].split("\n")
    scores = {sign: sum(_digits_read(_cells(line, sign)) for line in lines if sign in line) for sign in _SIGNS}
    spaced = (line for line in lines if not _NOT_ALIGNED.search(line))
    scores[ALIGNED] = sum(_digits_read([line[a:b] for a, b in aligned_spans(line)]) for line in spaced)
    if not any(scores.values()):
        scores = {sign: sum(sign in line for line in lines) for sign in (*_SIGNS, ALIGNED)}
        scores[ALIGNED] = not any(scores[sign] for sign in _SIGNS)
    return max(scores, key=scores.__getitem__)


def without_declaration(text: str) -> str:
    """The text with a first line such as `sep=;` left empty, so that lines keep their numbers."""
    return text[declared.end() - 1 :] if (declared := _DECLARED.match(text)) else text


def aligned_spans(line: str) -> list[Span]:
    """Where each cell starts and ends. Two spaces always part cells; one does so only before a number."""
    line = _WIDE_SPACE.sub(" ", line)
    chunks = [list(_WORD.finditer(line, *chunk.span())) for chunk in _CHUNK.finditer(line)]
    numeric = {word.start() for words in chunks for word in words if looks_numeric(word[0])}
    spans: list[Span] = []
    for first, *others in chunks:
        spans.append(first.span())
        # A heading such as `GZ at 6.5 t` stays whole.
        divisible = first.start() in numeric or len(numeric) >= _NUMBERS_IN_A_LABELLED_ROW
        for word in others:
            start = spans[-1][0]
            ends_number = start in numeric and not looks_numeric(line[start : word.end()])
            if divisible and (word.start() in numeric or ends_number):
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
    if len(cells) < 2:
        return 0
    numbers = (match["numeral"] for cell in cells if (match := _NUMBER.fullmatch(cell.strip())))
    return sum(sum(map(str.isdigit, number)) for number in numbers if split_numeral(number))
