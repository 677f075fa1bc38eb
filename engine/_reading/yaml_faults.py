"""What is wrong with a file that is not valid YAML, in the words of whoever typed it.

PyYAML reports where it gave up, which is often some lines below the slip, and in the terms of its own grammar.
"""

from __future__ import annotations

import re

import yaml

from .._base.errors import Problem, Where
from .composer import TOO_DEEP
from .text import excerpt

_WIDE_SPACE_AFTER_KEY = re.compile(r"[ -]*[\w.]+:[\u00a0\u202f]")
_KEY = r"""(?:"[^"]*"|'[^']*'|[^\s"'#\[{][^:#]*)"""
_KEY_LINE = re.compile(rf"(?P<lead> *(?:- +)*){_KEY}:(?: +(?P<value>[^#\s].*)| +#.*| *)")
_ITEM_LINE = re.compile(r" *- ")
# A whole quoted value, a comment, or a quotation mark that begins a value and has no partner on its line.
_QUOTING = re.compile(
    r"""(?:^[ -]*|:[ ]+|[\[{,][ ]*)(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?P<unclosed>["']))|(?:^|[ ])\#.*"""
)
# By a phrase of PyYAML's message.
_REMEDIES = {
    "mapping values are not allowed": "Check the indentation and that each key's colon has a space after it. "
    "Put a value that holds `: ` in quotes.",
    "expected ':'": "Write `key: value`, with a space after the colon.",
    "quoted scalar": "Close the quotes. A backslash, as in a Windows path, needs single quotes.",
    "flow": "Close the bracket, and put any value that holds , : [ ] { } in quotes.",
    "cannot start any token": "Put the value in quotes.",
}
_GENERAL_REMEDY = "Line up the keys of one level under each other, and put any value that begins with a sign in quotes."


def syntax_problem(error: yaml.MarkedYAMLError, text: str, file: str) -> Problem:
    reason = " ".join(part for part in (error.problem, error.context) if part)
    lines = text.split("\n")
    line, column = 0, 0
    if error.problem_mark:
        line, column = min(error.problem_mark.line, len(lines) - 1), error.problem_mark.column
    if "nesting depth" in reason:  # The scanner looks ahead, and may meet a limit of its own first.
        return Problem(Where(file, line + 1), "", *TOO_DEEP)
    for number, typed in enumerate(lines[: line + 2], 1):
        if _WIDE_SPACE_AFTER_KEY.match(typed):
            return Problem(Where(file, number), "", "a no-break space follows the colon", "Use a plain space.")
    if "\t" in lines[line][: column + 1]:
        return Problem(Where(file, line + 1), "", "YAML does not allow a tab here", "Use spaces instead of tabs.")
    if problem := _missing_quote(lines, line, reason, file):
        return problem
    if "flow" not in reason and (problem := _bad_indentation(lines, line, file)):
        return problem
    # An unclosed bracket, or a key without its colon, is only noticed further down.
    if error.context_mark and "block" not in reason:
        line = min(error.context_mark.line, len(lines) - 1)
    remedy = next((remedy for phrase, remedy in _REMEDIES.items() if phrase in reason), _GENERAL_REMEDY)
    return Problem(Where(file, line + 1), "", f"{excerpt(lines[line].strip())} is not valid YAML: {reason}", remedy)


def _missing_quote(lines: list[str], stopped_at: int, reason: str, file: str) -> Problem | None:
    """An open quote runs on to the next quotation mark, or to the end of the file, and the parser stops there."""
    if "escape" in reason:
        return None
    for index in range(stopped_at, -1, -1):
        marks = [match["unclosed"] for match in _QUOTING.finditer(lines[index]) if match["unclosed"]]
        if not marks:
            continue
        swallowed = lines[index + 1 : stopped_at + 1]
        if "quoted scalar" in reason or any(marks[0] in line for line in swallowed[-2:]):
            found = f"a closing quotation mark is missing in {excerpt(lines[index].strip())}"
            return Problem(Where(file, index + 1), "", found, f"Close the quotes with {marks[0]}.")
    return None


def _bad_indentation(lines: list[str], index: int, file: str) -> Problem | None:
    line = lines[index]
    above = [other for other in lines[:index] if other.strip() and not other.lstrip().startswith("#")]
    if not above or not (_KEY_LINE.fullmatch(line) or _ITEM_LINE.match(line)):
        return None
    levels = _open_levels(above)
    indent = _indent(line)
    if not levels or indent in levels:
        return None
    previous = _KEY_LINE.fullmatch(above[-1])
    if indent > levels[-1] and not (previous and previous["value"]):
        return None
    nearest = sorted(sorted(levels, key=lambda level: abs(level - indent))[:2])
    found = f"the indentation of {excerpt(line.strip())} is wrong: it begins in column {indent + 1}"
    columns = " or ".join(str(level + 1) for level in nearest)
    return Problem(Where(file, index + 1), "", found, f"Line it up with the keys of its level, in column {columns}.")


def _open_levels(lines: list[str]) -> list[int]:
    """The indentations at which the next line could go on with a mapping or a list, outermost first."""
    levels: list[int] = []
    for line in lines:
        key = _KEY_LINE.fullmatch(line)
        if not key and not _ITEM_LINE.match(line):
            continue
        levels = [level for level in levels if level < _indent(line)]
        levels.append(_indent(line))
        if key and len(key["lead"]) > _indent(line):
            levels.append(len(key["lead"]))  # The first key of a list item stands behind its dash.
    return levels


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))
