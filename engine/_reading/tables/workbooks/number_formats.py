"""What a number format makes of a stored value.

A format can change what a cell says: `0 %` shows 0.25 as 25 %, and `0.0," t"` shows 8500 as 8.5 t. The cell is read as
if that had been typed, but with all the digits that are stored.

A format has up to four sections, parted by semicolons: for positive numbers, negative numbers, zero and text.
"""

from __future__ import annotations

import operator
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache

from ...._base.errors import Unreadable
from ...numerals import unambiguous
from ...text import excerpt
from .stored import GENERAL

_TOKEN = re.compile(r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|e[-+]|/[0-9]+|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_FIXED_POINT = re.compile(r"[0#?,]*(?:\.(?P<decimals>[0#?]*))?,*")
_SCALING_COMMAS = re.compile(r"(?<=[0#?]),+(?=\.|$)")  # each divides by a thousand
_LABEL = re.compile(r".*[:=]")
_SIGNS_AND_SPACES = " \u00a0\u202f()[]+-−–"
_GROUP_SIGNS = " \u00a0\u202f'’"
_MINUS_SIGNS = set("-−–")
_MATERIAL_ROUNDING = 0.005  # of the stored value
_NOISE = 1e-9  # what is left of a difference that should be zero
_USE_GENERAL = "Give the cell the format General, and check its value."


@dataclass
class _Section:
    """`digits` are the placeholders, such as `#,##0.00` or `@`. The fixed text stands before, among and after them."""

    before: str = ""
    digits: str = ""
    among: str = ""
    after: str = ""
    per_cents: int = 0
    coloured: bool = False
    condition: tuple[str, float] | None = None

    def add_text(self, text: str) -> None:
        if self.digits:
            self.after += text
        else:
            self.before += text

    def add_placeholder(self, placeholder: str) -> None:
        self.among += self.after
        self.after = ""
        self.digits += placeholder


def read_number(value: float, number_format: str) -> tuple[str, str]:
    """The text to read, and a note if the cell shows something else. Raises Unreadable if neither can be trusted."""
    sections = [section for section in _sections(number_format)[:3] if "@" not in section.digits] or _sections(GENERAL)
    section = _section_for(value, sections)
    if not section.digits:
        return _in_place_of_number(value, section)
    before = _LABEL.sub("", section.before).strip(_SIGNS_AND_SPACES)
    unit = section.after.strip(_SIGNS_AND_SPACES + ".")
    thousands = sum(map(len, _SCALING_COMMAS.findall(section.digits)))
    shows_minus = not _MINUS_SIGNS.isdisjoint(section.before + section.after.strip()[-1:])
    is_scaled_unseen = thousands > 0 and not unit
    if is_scaled_unseen or section.among.strip(_GROUP_SIGNS) or section.per_cents > 1 or (shows_minus and value > 0):
        found = f"holds {value:.15g}, but its format {excerpt(number_format)} shows another number"
        raise Unreadable(found, _USE_GENERAL)
    if section.per_cents:
        unit = f"% {unit}".strip()
    number = value * 100**section.per_cents / 1000**thousands
    digits = repr(value).removesuffix(".0") if number == value else f"{number:.15g}"
    note = _rounding_note(number, section)
    if value < 0 and _hides_sign(section, sections) and not shows_minus:
        note = f"shows no minus sign, but holds {digits}, which was read"
    if note or before or unit:
        return f"{before} {unambiguous(digits)} {unit}".strip(), note
    return digits, ""


def read_text(text: str, number_format: str) -> str:
    sections = _sections(number_format)
    section = sections[-1]
    if len(sections) < 4 and "@" not in section.digits:
        return text
    if section.digits:
        return f"{section.before}{text}{section.after}".strip()
    raise Unreadable(f"holds {excerpt(text)}, but its format hides that", _USE_GENERAL)


def _section_for(value: float, sections: list[_Section]) -> _Section:
    if any(section.condition for section in sections):
        for section in sections:
            if section.condition is None or _COMPARISONS[section.condition[0]](value, section.condition[1]):
                return section
        return _sections(GENERAL)[0]
    if value < 0 and len(sections) > 1:
        return sections[1]
    if value == 0 and len(sections) > 2:
        return sections[2]
    return sections[0]


def _in_place_of_number(value: float, section: _Section) -> tuple[str, str]:
    """A section without digits shows a word, a dash or nothing."""
    shown = section.before.strip()
    if any(map(str.isalnum, shown)):
        return shown, f"holds {value:.15g}, but shows {excerpt(shown)}, which was read"
    if value != 0:
        raise Unreadable(f"holds {value:.15g}, but its format hides that", _USE_GENERAL)
    return "0", "shows no number, but holds 0, which was read"


def _hides_sign(section: _Section, sections: list[_Section]) -> bool:
    """The section for negative numbers shows no sign unless it has one of its own: a minus, brackets or a colour."""
    is_for_negatives = len(sections) > 1 and section is sections[1]
    if not is_for_negatives or sections[0].condition not in (None, (">", 0), (">=", 0)):
        return False
    return not section.coloured and "(" not in section.before


def _rounding_note(number: float, section: _Section) -> str:
    fixed = _FIXED_POINT.fullmatch(section.digits)
    if not fixed:
        return ""
    decimals = len(fixed["decimals"] or "")
    shown = f"{number:.{decimals}f}"
    if abs(float(shown) - number) <= max(_MATERIAL_ROUNDING * abs(number), _NOISE):
        return ""
    return f"is shown rounded to {decimals} decimals, but holds {number:.6g}, which was read"


@lru_cache(maxsize=1024)
def _sections(number_format: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.findall(number_format or GENERAL):
        if token == ";":
            sections.append(_Section())
        else:
            _add_token(sections[-1], token)
    return sections


def _add_token(section: _Section, token: str) -> None:
    if token[0] == '"':
        section.add_text(token.strip('"'))
    elif token[0] == "\\":
        section.add_text(token[1:])
    elif token[0] in "_*":  # padding
        section.add_text(" ")
    elif token.startswith("[$"):  # a currency sign, then perhaps a locale
        section.add_text(token[2:-1].partition("-")[0])
    elif condition := _CONDITION.fullmatch(token):
        section.condition = condition[1], float(condition[2])
    elif token[0] == "[":
        section.coloured = True
    elif token == "%":
        section.per_cents += 1
    elif token in "0#?@" or token.lower() == GENERAL.lower() or _continues_digits(section, token):
        section.add_placeholder(token)
    else:
        section.add_text(token)


def _continues_digits(section: _Section, token: str) -> bool:
    """Whether the token is the point, a comma, the bar of a fraction or the E of a power, and not fixed text."""
    if section.after:
        return False
    if token == ".":
        return True
    return bool(section.digits) and token.lower().startswith((",", "/", "e+", "e-"))
