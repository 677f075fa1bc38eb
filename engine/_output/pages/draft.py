"""Drafts as text: a new one, which changes nothing until a line is uncommented, and the result of a calibration."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from pathlib import Path

from ..._base.errors import InputError, Problem, Where
from ..._base.files import check_writable, name_from, write_atomically
from ..._base.numbers import EVERY_DIGIT, significant
from ..._evaluation.records import JSON_FORMAT
from ..._reading.nodes import Mapping, Node
from ..._reading.text import read_bytes
from ..._ruleset import catalogue
from ..._ruleset.addresses import one_spelling
from ..._ruleset.model import Role, Rulebook, Symbol
from ..._ruleset.own_files import FORMAT
from ..document import legible

_LONGEST_TABLE_ON_ONE_LINE = 50
_SAFE_WITHOUT_QUOTES = re.compile(r"-?[\w(]([\w ./*()+^-]|:(?=\w))*(?<! )", re.ASCII)

_CALIBRATED = "# Written by `righting calibrate`, which may write over it. Take out this line to keep it."

_HEAD = """\
# A draft lists only what differs from the rule set that it extends. As it stands, this one changes nothing.
#
#   righting rules check DRAFT        is it still sound?
#   righting diff BASE DRAFT BOAT     what has changed, and does this boat or fleet move?
#   righting assess BOAT --rules DRAFT
format: 1
id: {id}
extends: {base}

# Formulas, limits and requirements change under `rules`, by clause. Give only the keys that differ: a formula or a
# list replaces the old one whole, and the word `remove` deletes a key or a whole rule.
# `righting rules show CLAUSE` prints a rule as it stands.
rules:
{rule}
# Each coefficient, as it stands. Take away the "# " before one and give it another value.
# Of a table, you need keep only the cells that change.
# Any other number can be set here too, by the address that `righting rules numbers CLAUSE` gives it.
coefficients:
"""


def draft_text(draft_id: str, extends: str, base: Rulebook) -> str:
    """`extends` is the id or the path by which the draft finds its base."""
    head = _HEAD.format(id=_quoted(draft_id), base=_quoted(extends), rule=_commented(_sample_rule(base)))
    coefficients = [line for symbol in base.with_role(Role.COEFFICIENT) for line in _coefficient(symbol)]
    return head + _commented(coefficients)


def check_calibrated_draft(path: Path) -> None:
    """Refuses a file that could not be written, or that holds someone's own work."""
    if path.suffix.lower() not in (".yaml", ".yml"):
        remedy = "End the name in .yaml. For a report, use --report."
        raise InputError(Problem(Where(str(path)), "", "a draft is a YAML file", remedy))
    check_writable(path)
    if path.is_file() and not read_bytes(path).startswith(_CALIBRATED.encode()):
        found = "the file exists, and no calibration wrote it"
        raise InputError(Problem(Where(str(path)), "", found, "Name another file for the draft."))


def write_calibrated_draft(
    path: Path, base: Rulebook, values: dict[str, float], remarks: list[str], inputs: Iterable[Path]
) -> None:
    """The draft also holds the settings that `base` was given."""
    check_calibrated_draft(path)
    sources = base.sources
    chosen = [(name, significant(value, EVERY_DIGIT)) for name, value in values.items()]
    numbers = {one_spelling(sources.addressed, name): value for name, value in [*sources.settings, *chosen]}
    extends = sources.id
    if extends not in catalogue.shipped():
        extends = name_from(path.parent, next(iter(sources.contents)))  # A draft looks from its own folder.
    lines = [
        _CALIBRATED,
        *(f"# {legible(' '.join(remark.split()))}" for remark in remarks),
        f"format: {FORMAT}",
        f"id: {json.dumps(path.stem, ensure_ascii=False)}",
        f"extends: {_quoted(extends)}",
        "coefficients:",
        *(f"  {_quoted(name)}: {_quoted(value)}" for name, value in numbers.items()),
    ]
    write_atomically(path, "".join(f"{line}\n" for line in lines), inputs)


def draft_as_json(path: Path) -> dict[str, object]:
    return {"format": JSON_FORMAT, "draft": str(path)}


def _commented(lines: list[str]) -> str:
    return "".join(f"  # {line}\n" for line in lines)


def _sample_rule(book: Rulebook) -> list[str]:
    """One formula as a draft would restate it. A numbered one with both limits shows the most."""
    formulas = [symbol for symbol in book.with_role(Role.QUANTITY) if "formula" in symbol.entry]
    if not formulas:
        return []
    limited = [symbol for symbol in formulas if {"at_least", "at_most", "equation"} <= symbol.entry.keys()]
    symbol = (limited or formulas)[0]
    keys = [key for key in ("formula", "at_least", "at_most") if key in symbol.entry]
    definition = [f"      {key}: {_on_one_line(symbol.entry[key])}" for key in keys]
    return [f"{json.dumps(symbol.rule)}:", "  quantities:", f"    {symbol.name}:", *definition]


def _coefficient(symbol: Symbol) -> list[str]:
    remark = f"  # clause {symbol.clause}: {symbol.meaning}"
    if symbol.unit:
        remark += f" [{symbol.unit}]"
    value = symbol.entry.get("values") or symbol.entry["value"]
    text = _on_one_line(value)
    if isinstance(value, Mapping) and len(text) > _LONGEST_TABLE_ON_ONE_LINE:
        rows = [f"  {_quoted(key)}: {_on_one_line(cell)}" for key, cell in value.items()]
        return [f"{symbol.name}:{remark}", *rows]
    return [f"{symbol.name}: {text}{remark}"]


def _on_one_line(node: Node) -> str:
    """In YAML's flow style, with each number as it was written."""
    if isinstance(node, str):
        return _quoted(" ".join(node.split()))
    if isinstance(node, Mapping):
        return "{" + ", ".join(f"{_quoted(key)}: {_on_one_line(cell)}" for key, cell in node.items()) + "}"
    return "[" + ", ".join(map(_on_one_line, node)) + "]"


def _quoted(text: str) -> str:
    """In quotes only where YAML would otherwise misread it."""
    if _SAFE_WITHOUT_QUOTES.fullmatch(text) and text.lower() != "null":
        return text
    return json.dumps(text, ensure_ascii=not text.isprintable())
