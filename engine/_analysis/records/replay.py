"""Reading a record, and assessing its boat again. The names in it are only labels: no file is opened by them."""

from __future__ import annotations

import base64
import json
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

from ..._base.errors import InputError, Problem, Where
from ..._boat.assessing import AssessedBoat, inputs_of
from ..._boat.boat import BoatFile
from ..._evaluation.run import Run
from ..._reading import document, limits
from ..._reading.text import check_size, decode, excerpt, read_text
from ..._ruleset import catalogue
from ..._ruleset.loading import compile_rules, made_strict, with_coefficients
from ..._ruleset.sources import Sources, assemble, read_sources
from .record import RECORD_FORMAT

_LARGEST = 500 * limits.MEGABYTE
_REMEDY = "`righting assess BOAT --report FILE.json` writes a record."

_TEXT = {"type": "string"}
_FILE, _RULES = {"$ref": "#/$defs/file"}, {"$ref": "#/$defs/rules"}


def _object(**properties: object) -> dict[str, object]:
    return {"type": "object", "properties": properties, "required": list(properties)}


_INPUTS = _object(
    boat={"anyOf": [_FILE, _object(data={"type": "object"})]},
    attachments={"type": "array", "items": _FILE},
    rules=_RULES,
    settings={"type": "array", "items": {"type": "array", "items": _TEXT, "minItems": 2, "maxItems": 2}},
    strict={"type": "boolean"},
)
_DRAFT = _object(
    files={"type": "array", "items": _FILE, "minItems": 1}, named={"type": "object", "additionalProperties": _RULES}
)
_SCHEMA = {
    **_object(
        version=_TEXT,
        rules_sha256={"type": "object", "additionalProperties": _TEXT},
        inputs_sha256=_TEXT,
        sha256=_TEXT,
        inputs=_INPUTS,
    ),
    "$defs": {
        "file": {"oneOf": [_object(name=_TEXT, text=_TEXT), _object(name=_TEXT, base64=_TEXT)]},
        "rules": {"anyOf": [_TEXT, _DRAFT]},
    },
}


def read_record(path: Path) -> dict[str, Any]:
    from jsonschema import Draft202012Validator

    def refuse(key: str, found: str, remedy: str = _REMEDY, line: int | None = None) -> NoReturn:
        raise InputError(Problem(Where(str(path), line), key, found, remedy))

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # Else a person could read one value while the digest covers another.
        if len(mapping := dict(pairs)) < len(pairs):
            keys = sorted(key for key, _ in pairs)
            refuse(next(a for a, b in pairwise(keys) if a == b)[:80], "the key is given twice")
        return mapping

    try:
        record = json.loads(read_text(path, _LARGEST), object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        refuse("", f"this is not JSON, or it is cut short ({error.msg})", line=error.lineno)
    except (ValueError, RecursionError):
        refuse("", "this JSON is nested too deeply, or holds an endless number")
    if _is_too_deep(record):
        refuse("", "this JSON is nested too deeply")
    if not (isinstance(record, dict) and isinstance(record.get("record"), dict)):
        refuse("record", "the key is missing, so the file holds no inputs to work from")
    if (found := record["record"].get("format")) != RECORD_FORMAT:
        remedy = f"It reads format {RECORD_FORMAT}. Use a later release."
        refuse("record.format", f"format {excerpt(str(found))} is not known to this release", remedy)
    for fault in Draft202012Validator(_SCHEMA).iter_errors(record["record"]):
        what = fault.message if fault.validator == "required" else "this is not as a record has it"
        refuse(".".join(map(str, ["record", *fault.absolute_path])), what, "Get the record again from its author.")
    return record


def _is_too_deep(data: object) -> bool:
    level = [data]
    for _ in range(2 * limits.NESTING):
        nests = [part.values() if isinstance(part, dict) else part for part in level if isinstance(part, dict | list)]
        level = [member for nest in nests for member in nest]
    return bool(level)


def replay(inputs: dict[str, Any]) -> AssessedBoat:
    """Raises InputError if the rules of this release refuse the inputs."""
    # The cache is neither trusted nor written to.
    book = compile_rules(_sources(inputs["rules"]), recall=False)
    for name, value in inputs["settings"]:
        book = with_coefficients(book, {name: value})
    book = made_strict(book) if inputs["strict"] else book
    boat = _RecordedBoat(inputs["boat"], inputs["attachments"])
    return AssessedBoat(boat, Run(book, inputs_of(boat, book)))


class _RecordedBoat(BoatFile):
    def __init__(self, boat: dict[str, Any], attachments: list[dict[str, str]]) -> None:
        if isinstance(boat.get("data"), dict):
            super().__init__(document.from_python(boat["data"], "boat"), None, Path())
        else:
            name = boat["name"]
            super().__init__(document.parse_document(decode(_bytes(boat), name), name), Path(name), Path())
        self.attachments = {file["name"]: _bytes(file) for file in attachments}

    def attachment(self, name: str, limit: int = limits.CURVE_BYTES) -> bytes:
        if name not in self.attachments:
            raise _lacking(name, None)
        check_size(len(self.attachments[name]), name, limit)
        return self.attachments[name]


def _sources(rules: str | dict[str, Any]) -> Sources:
    if isinstance(rules, str):
        if rules not in catalogue.shipped():
            raise InputError(Problem(None, rules[:80], "this release has no such rule set", "Use a later release."))
        return read_sources(rules)

    named = {name: _sources(other) for name, other in rules["named"].items()}

    def find(name: str, where: Where) -> Sources:
        if name not in named:
            raise _lacking(name, where)
        return named[name]

    return assemble({Path(file["name"]): _bytes(file) for file in rules["files"]}, find, trusted=False)


def _lacking(name: str, where: Where | None) -> InputError:
    return InputError(Problem(where, name[:200], "the record does not hold this file"))


def _bytes(file: dict[str, str]) -> bytes:
    if isinstance(file.get("text"), str):
        return file["text"].encode(errors="replace")
    try:
        return base64.b64decode(file["base64"], validate=True)
    except ValueError:
        raise InputError(Problem(None, file["name"][:200], "its base64 is damaged")) from None
