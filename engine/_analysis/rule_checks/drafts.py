"""Starting a draft: a file that changes nothing until a line is uncommented."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path

from ..._base.errors import InputError, Problem, Where
from ..._base.files import check_writable, name_from, named_path, write_atomically
from ..._reading.nodes import Mapping, Node
from ..._ruleset import catalogue
from ..._ruleset.loading import load
from ..._ruleset.model import Role, Rulebook, Symbol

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
coefficients:
"""


def new_draft(file: str | os.PathLike[str], extends: str | os.PathLike[str] | None = None) -> Path:
    """Writes a commented draft, and gives its path. No file is ever written over."""
    path, base = Path(file), os.fspath(extends or catalogue.default_id())
    if os.path.lexists(path):
        raise InputError(Problem(Where(str(path)), "", "the file exists", "Name another file for the draft."))
    if os.fspath(file) in catalogue.shipped():
        remedy = f"Name a file, as in `righting rules new draft.yaml --rules {file}`."
        raise InputError(Problem(None, os.fspath(file), "this is a shipped rule set", remedy))
    check_writable(path)
    book = load(base)
    if base not in catalogue.shipped():
        base = name_from(path.parent, named_path(Path(), base))
    head = _HEAD.format(id=_quoted(path.stem), base=_quoted(base), rule=_commented(_sample_rule(book)))
    coefficients = [line for symbol in book.with_role(Role.COEFFICIENT) for line in _coefficient(symbol)]
    write_atomically(path, head + _commented(coefficients))
    return path


def _commented(lines: list[str]) -> str:
    return "".join(f"  # {line}\n" for line in lines)


def _sample_rule(book: Rulebook) -> list[str]:
    """The first formula with limits, which shows the most."""
    formulas = [symbol for symbol in book.with_role(Role.QUANTITY) if "formula" in symbol.entry]
    limited = [symbol for symbol in formulas if {"at_least", "at_most", "equation"} <= {*symbol.entry}]
    for symbol in (limited or formulas)[:1]:
        keys = (key for key in ("formula", "at_least", "at_most") if key in symbol.entry)
        definition = [f"      {key}: {_flow(symbol.entry[key])}" for key in keys]
        return [f"{json.dumps(symbol.rule)}:", "  quantities:", f"    {symbol.name}:", *definition]
    return []


def _coefficient(symbol: Symbol) -> Iterator[str]:
    remark = f"  # clause {symbol.clause}: {symbol.meaning}" + (f" [{symbol.unit}]" if symbol.unit else "")
    value = symbol.entry.get("values") or symbol.entry["value"]
    if isinstance(value, Mapping) and len(_flow(value)) > 50:
        yield f"{symbol.name}:{remark}"
        yield from (f"  {_quoted(key)}: {_flow(cell)}" for key, cell in value.items())
    else:
        yield f"{symbol.name}: {_flow(value)}{remark}"


def _flow(node: Node) -> str:
    if isinstance(node, Mapping):
        return "{" + ", ".join(f"{_quoted(key)}: {_flow(cell)}" for key, cell in node.items()) + "}"
    return _quoted(" ".join(node.split())) if isinstance(node, str) else f"[{', '.join(map(_flow, node))}]"


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"-?[\w(]([\w ./*()+^-]|:(?=\w))*(?<! )", text, re.ASCII) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=not text.isprintable())
