"""YAML, JSON and Python data as located nodes of raw text."""

from __future__ import annotations

import json
import math
import re
from collections import abc
from numbers import Integral, Number, Real
from pathlib import Path, PurePath

import yaml

from .._base.errors import InputError, Problem, Where
from . import limits
from .composer import Composer
from .nodes import ExactNumber, GuessedText, Mapping, Node, Sequence, Text
from .text import CodePageText, check_size, garbled_name_note, read_text
from .yaml_faults import syntax_problem

__all__ = [
    "ExactNumber",
    "Mapping",
    "Node",
    "Sequence",
    "Text",
    "from_python",
    "is_json",
    "notes_on_name",
    "parse_document",
    "plain",
    "read_document",
]

# What YAML forbids, and what it takes for a line end though editors do not.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_JSON_ESCAPE = re.compile(r"(?P<pair>\\u[dD][89abAB]..\\u[dD][c-fC-F]..)|\\.")
_INTEGER = re.compile(r"[-+]?[0-9]{1,300}")
_DECIMAL = re.compile(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?")
_TRUTHS = {"true": True, "True": True, "TRUE": True, "false": False, "False": False, "FALSE": False}


def read_document(path: Path) -> Node:
    return parse_document(read_text(path), str(path))


def parse_document(text: str, file: str) -> Node:
    check_size(len(text), file, limits.DOCUMENT_BYTES)
    code_page_guessed = isinstance(text, CodePageText)
    as_json = is_json(text, file)
    if as_json:
        text = _json_as_yaml(text)
    if odd := _UNPRINTABLE.search(text):
        where = Where(file, text.count("\n", 0, odd.start()) + 1)
        found = f"the line holds the invisible character U+{ord(odd[0]):04X}"
        raise InputError(Problem(where, "", found, "Type the line again, and save the file as UTF-8."))
    composer = Composer(file, as_json, code_page_guessed)
    try:
        return composer.compose(text)
    except yaml.MarkedYAMLError as error:
        raise InputError(*composer.problems, syntax_problem(error, text, file)) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:  # such as an escape beyond Unicode
        raise InputError(Problem(Where(file), "", f"this is not YAML ({error})", "Check its escapes.")) from None


def from_python(data: object, file: str) -> Node:
    """The nodes that the same data would give in a JSON file."""
    where = Where(file)
    count = 0

    def convert(value: object, path: tuple[str, ...]) -> Node:
        nonlocal count
        count += 1
        if len(path) > limits.NESTING or count > limits.DOCUMENT_VALUES:
            found = f"the data passes the limit of {limits.NESTING} levels or {limits.DOCUMENT_VALUES} values"
            raise InputError(Problem(where, ".".join(path[:3]), found, "Check that it does not hold itself."))
        if type(value).__module__ == "numpy" and hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, abc.Mapping):
            mapping = Mapping((), where)
            for name, item in value.items():
                key = _scalar(name, where, path)
                if key in mapping:
                    raise InputError(Problem(where, ".".join((*path, key)), "the key is given twice", "Keep one."))
                mapping[key] = convert(item, (*path, key))
            return mapping
        if isinstance(value, list | tuple):
            return Sequence([convert(item, (*path, str(i))) for i, item in enumerate(value)], where)
        return _scalar(value, where, path)

    return convert(data, ())


def plain(node: Node) -> object:
    """A JSON-like view, for checking structure. Values are read from the nodes, since here `6.10` is 6.1."""
    if isinstance(node, Mapping):
        return {str(key): plain(value) for key, value in node.items()}
    if isinstance(node, Sequence):
        return [plain(item) for item in node]
    if node.quoted:
        return str(node)
    if node.is_null:
        return None
    if _INTEGER.fullmatch(node):
        return int(node)
    if _DECIMAL.fullmatch(node) and math.isfinite(number := float(node)):
        return number
    return _TRUTHS.get(node, str(node))


def notes_on_name(name: Node | None) -> list[str]:
    """A note, with its line, if the name that a document gives may be garbled."""
    if isinstance(name, Text) and (note := garbled_name_note(name, isinstance(name, GuessedText))):
        return [f"{name.where}: {note}"]
    return []


def _scalar(value: object, where: Where, path: tuple[str, ...]) -> Text:
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        return Text(str.__str__(value), where, quoted=True)  # the value of an enum's member, not its name
    if isinstance(value, PurePath):
        return Text(str(value), where, quoted=True)
    if value is None or isinstance(value, bool):
        return Text(json.dumps(value), where)
    if isinstance(value, Number):
        try:
            if isinstance(value, Real) and not isinstance(value, Integral):
                return ExactNumber(repr(float(value)), where)
            return ExactNumber(str(value), where)
        except (ValueError, OverflowError):
            raise InputError(Problem(where, ".".join(path), "the number is too large", "Check it.")) from None
    found = f"a value of type {type(value).__name__} cannot be read"
    raise InputError(Problem(where, ".".join(path), found, "Give a number, or text such as '12.2 m'."))


def is_json(text: str, file: str) -> bool:
    """Whether commas and points mean only what JSON says."""
    if not (file.lower().endswith(".json") or text.lstrip().startswith(("{", "["))):
        return False
    try:
        json.loads(text, parse_int=len, parse_float=len, object_pairs_hook=len)
    except (ValueError, RecursionError):
        return False
    return True


def _json_as_yaml(text: str) -> str:
    """Mends the little that JSON allows and PyYAML does not: tabs, escaped surrogate pairs and raw control codes."""
    text = _JSON_ESCAPE.sub(_joined_surrogates, text).replace("\t", " ")
    return _UNPRINTABLE.sub(lambda match: f"\\u{ord(match[0]):04x}", text)


def _joined_surrogates(escape: re.Match[str]) -> str:
    if not escape["pair"]:
        return escape[0]
    character = json.loads(f'"{escape[0]}"')
    return f"\\U{ord(character):08x}"
