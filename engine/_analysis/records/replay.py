"""Reading a record, and assessing its boat again. The names in it are only labels: no file is opened by them."""

from __future__ import annotations

import base64
import json
from collections import Counter
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from ..._base.errors import InputError, Problem, Where
from ..._boat.assessing import AssessedBoat, inputs_of
from ..._boat.boat import BoatFile
from ..._evaluation.intent import Intent
from ..._evaluation.run import Run
from ..._reading import document, limits
from ..._reading.text import check_size, decode, excerpt, read_text
from ..._ruleset import catalogue
from ..._ruleset.loading import compile_rules, made_strict, with_coefficients
from ..._ruleset.sources import Sources, assemble, read_sources
from .record import RECORD_FORMAT, JsonObject

_LARGEST = 500 * limits.MEGABYTE
_DEEPEST = 2 * limits.NESTING  # A record holds a boat below its own keys.
_LONGEST_KEY = 80
_LONGEST_FILE_NAME = 200
_REMEDY = "`righting assess BOAT --report FILE.json` writes a record."

_TEXT = {"type": "string"}
_FILE = {"$ref": "#/$defs/file"}
_RULES = {"$ref": "#/$defs/rules"}


def _object(**properties: object) -> dict[str, object]:
    """The schema of an object that must have all these keys."""
    return {"type": "object", "properties": properties, "required": list(properties)}


_INPUTS = _object(
    boat={"anyOf": [_FILE, _object(data={"type": "object"})]},
    attachments={"type": "array", "items": _FILE},
    rules=_RULES,
    settings={"type": "array", "items": {"type": "array", "items": _TEXT, "minItems": 2, "maxItems": 2}},
    strict={"type": "boolean"},
)
_INTENDED = _object(category={"type": ["string", "null"]}, option={"type": ["string", "null"]})
_DRAFT = _object(
    files={"type": "array", "items": _FILE, "minItems": 1}, named={"type": "object", "additionalProperties": _RULES}
)
_SCHEMA = {
    **_object(
        version=_TEXT,
        rules_sha256={"type": "object", "additionalProperties": _TEXT},
        inputs_sha256=_TEXT,
        sha256=_TEXT,
        inputs={"allOf": [_INPUTS, {"properties": {"intended": _INTENDED}}]},
    ),
    "$defs": {
        "file": {"oneOf": [_object(name=_TEXT, text=_TEXT), _object(name=_TEXT, base64=_TEXT)]},
        "rules": {"anyOf": [_TEXT, _DRAFT]},
    },
}


def read_record(path: Path) -> JsonObject:
    """Raises InputError unless the file holds all that is needed to work the record out again."""
    where = Where(str(path))
    record = _parsed(read_text(path, _LARGEST), where)
    if not isinstance(record, dict) or not isinstance(record.get("record"), dict):
        found = "the key is missing, so the file holds no inputs to work from"
        raise InputError(Problem(where, "record", found, _REMEDY))
    _check_head(record["record"], where)
    return record


def _parsed(text: str, where: Where) -> object:
    try:
        data = json.loads(text, object_pairs_hook=partial(_without_repeats, where=where))
    except json.JSONDecodeError as error:
        found = f"this is not JSON, or it is cut short ({error.msg})"
        raise InputError(Problem(Where(where.file, error.lineno), "", found, _REMEDY)) from None
    except (ValueError, RecursionError):
        found = "this JSON is nested too deeply, or holds an endless number"
        raise InputError(Problem(where, "", found, _REMEDY)) from None
    if _is_too_deep(data):
        raise InputError(Problem(where, "", "this JSON is nested too deeply", _REMEDY))
    return data


def _without_repeats(pairs: list[tuple[str, object]], where: Where) -> JsonObject:
    """With a key given twice, a person could read one value while the digest covers another."""
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        repeated = min(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        raise InputError(Problem(where, repeated[:_LONGEST_KEY], "the key is given twice", _REMEDY))
    return mapping


def _is_too_deep(data: object) -> bool:
    level = [data]
    for _ in range(_DEEPEST):
        level = [member for part in level for member in _members(part)]
    return bool(level)


def _members(part: object) -> Iterable[object]:
    if isinstance(part, dict):
        return part.values()
    return part if isinstance(part, list) else ()


def _check_head(head: JsonObject, where: Where) -> None:
    from jsonschema import Draft202012Validator

    if head.get("format") != RECORD_FORMAT:
        found = f"format {excerpt(str(head.get('format')))} is not known to this release"
        remedy = f"It reads format {RECORD_FORMAT}. Use a later release."
        raise InputError(Problem(where, "record.format", found, remedy))
    for fault in Draft202012Validator(_SCHEMA).iter_errors(head):
        key = ".".join(map(str, ["record", *fault.absolute_path]))
        found = fault.message if fault.validator == "required" else "this is not as a record has it"
        raise InputError(Problem(where, key, found, "Get the record again from its author."))


def replay(inputs: JsonObject) -> AssessedBoat:
    """Raises InputError if the rules of this release refuse the inputs."""
    # The cache is neither trusted nor written to.
    book = compile_rules(_sources(inputs["rules"]), recall=False)
    for name, value in inputs["settings"]:
        book = with_coefficients(book, {name: value})
    if inputs["strict"]:
        book = made_strict(book)
    boat = _RecordedBoat(inputs["boat"], inputs["attachments"])
    intended = inputs.get("intended", {})
    asked = Intent(intended.get("category"), intended.get("option"))
    return AssessedBoat(boat, Run(book, inputs_of(boat, book)), asked)


class _RecordedBoat(BoatFile):
    """It finds its curves and meshes in the record, and never on the disk."""

    def __init__(self, boat: JsonObject, attachments: list[dict[str, str]]) -> None:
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


def _sources(rules: str | JsonObject) -> Sources:
    if isinstance(rules, str):
        if rules not in catalogue.shipped():
            found = "this release has no such rule set"
            raise InputError(Problem(None, rules[:_LONGEST_KEY], found, "Use a later release."))
        return read_sources(rules)

    named = {name: _sources(other) for name, other in rules["named"].items()}

    def find(name: str, where: Where) -> Sources:
        if name not in named:
            raise _lacking(name, where)
        return named[name]

    return assemble({Path(file["name"]): _bytes(file) for file in rules["files"]}, find, trusted=False)


def _lacking(name: str, where: Where | None) -> InputError:
    return InputError(Problem(where, name[:_LONGEST_FILE_NAME], "the record does not hold this file"))


def _bytes(file: dict[str, str]) -> bytes:
    if isinstance(file.get("text"), str):
        return file["text"].encode(errors="replace")
    try:
        return base64.b64decode(file["base64"], validate=True)
    except ValueError:
        raise InputError(Problem(None, file["name"][:_LONGEST_FILE_NAME], "its base64 is damaged")) from None
