"""The JSON record: an assessment with all that went into it, so that it can be worked out again from that alone."""

from __future__ import annotations

import base64
import hashlib
import json
import os
from typing import Any, TypeAlias

from ..._base.build import code_digest
from ..._boat.assessing import AssessedBoat
from ..._boat.boat import BoatFile
from ..._reading import document
from ..._ruleset import catalogue
from ..._ruleset.sources import Sources, read_sources
from ..._version import __version__

RECORD_FORMAT = 1

JsonObject: TypeAlias = dict[str, Any]


def record_text(assessed: AssessedBoat, results: JsonObject) -> str:
    """`results` is the JSON of `assess` for this boat."""
    inputs = inputs_of(assessed)
    head = {
        "format": RECORD_FORMAT,
        "version": __version__,
        "code_sha256": code_digest(),
        "rules_sha256": shipped_digests(assessed.book.sources),
        "inputs_sha256": digest_of(inputs),
        "inputs": inputs,
    }
    record = {**as_recorded(results, assessed), "record": head}
    head["sha256"] = seal_of(record)
    return json.dumps(record, indent=1, allow_nan=False) + "\n"


def as_recorded(results: JsonObject, assessed: AssessedBoat) -> JsonObject:
    """The JSON of `assess`, with each file named from the boat file's folder, so that it is the same anywhere."""
    notes = [without_folder(note, assessed) for note in results["notes"]]
    values = [dict(value) for value in results["values"]]
    for value in values:
        if value["file"]:
            value["file"] = without_folder(value["file"], assessed)
    return {**results, "notes": notes, "values": values}


def without_folder(text: str, assessed: AssessedBoat) -> str:
    """A path, or a message that begins with one, as seen from the boat file's folder."""
    return text.removeprefix(os.path.join(assessed.boat.folder, ""))


def inputs_of(assessed: AssessedBoat) -> JsonObject:
    """All that went into an assessment, as a record holds it."""
    book = assessed.book
    inputs: JsonObject = {
        "boat": _boat(assessed.boat),
        "attachments": [_file(name, data) for name, data in sorted(assessed.boat.attachments.items())],
        "rules": _rules(book.sources),
        "settings": [list(setting) for setting in book.sources.settings],
        "strict": book.strict,
    }
    if assessed.asked.is_given:
        inputs["intended"] = assessed.asked._asdict()
    return inputs


def _boat(boat: BoatFile) -> JsonObject:
    if boat.path is None or boat.source is None:
        return {"data": document.plain(boat.root)}
    return _file(boat.path.name, boat.source)


def _file(name: str, data: bytes) -> dict[str, str]:
    """As text if it is UTF-8, so that a person can read it."""
    try:
        if b"\0" not in data:
            return {"name": name, "text": data.decode()}
    except UnicodeDecodeError:
        pass
    return {"name": name, "base64": base64.b64encode(data).decode()}


def _is_shipped(sources: Sources) -> bool:
    return catalogue.shipped().get(sources.id) == next(iter(sources.contents))


def _rules(sources: Sources) -> str | JsonObject:
    """A shipped set's id; or a draft's files, and the sets that they name."""
    if _is_shipped(sources):
        return sources.id
    return {
        "files": [_file(path.name, data) for path, data in sources.contents.items()],
        "named": {name: _rules(other) for name, other in sources.named.items()},
    }


def shipped_digests(sources: Sources) -> dict[str, str | None]:
    """For each shipped set that went in. A draft counts among the inputs."""
    digests: dict[str, str | None] = {}
    for other in sources.named.values():
        digests |= shipped_digests(other)
    if _is_shipped(sources):
        digests[sources.id] = shipped_digest(sources.id)
    return digests


def shipped_digest(name: str) -> str | None:
    """The digest of a shipped set's own files, if this release has that set."""
    if name not in catalogue.shipped():
        return None
    return own_files_digest(read_sources(name))


def own_files_digest(sources: Sources) -> str:
    # A checkout on Windows may have changed the line ends, and sorts the names in its own way.
    files = sorted((path.name, data.replace(b"\r\n", b"\n")) for path, data in sources.contents.items())
    return hashlib.sha256(b"\0".join(data for _, data in files)).hexdigest()


def seal_of(record: JsonObject) -> str:
    """The digest of the whole record, but for the key that holds this digest."""
    head = {key: value for key, value in record["record"].items() if key != "sha256"}
    return digest_of({**record, "record": head})


def digest_of(data: object) -> str:
    """It survives a program that lays the JSON out afresh, sorts its keys or writes 2.0 as 2."""
    same_numbers = json.loads(json.dumps(data), parse_int=float)
    return hashlib.sha256(json.dumps(same_numbers, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
