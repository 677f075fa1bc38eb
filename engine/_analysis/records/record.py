"""The JSON record: an assessment with all that went into it, so that it can be worked out again from that alone."""

from __future__ import annotations

import base64
import hashlib
import json
import os
from typing import Any

from ..._base.build import code_digest
from ..._boat.assessing import AssessedBoat
from ..._boat.boat import BoatFile
from ..._output.results import assessment_json
from ..._reading import document
from ..._ruleset import catalogue
from ..._ruleset.sources import Sources, read_sources
from ..._version import __version__

RECORD_FORMAT = 1


def record_text(assessment: AssessedBoat) -> str:
    inputs = inputs_of(assessment)
    head = {
        "format": RECORD_FORMAT,
        "version": __version__,
        "code_sha256": code_digest(),
        "rules_sha256": shipped_digests(assessment.run.book.sources),
        "inputs_sha256": digest_of(inputs),
        "inputs": inputs,
    }
    record = {**results_of(assessment), "record": head}
    head["sha256"] = seal_of(record)
    return json.dumps(record, indent=1, allow_nan=False) + "\n"


def results_of(assessment: AssessedBoat) -> dict[str, Any]:
    """The JSON of `assess`, with each file named from the boat file's folder."""
    results = assessment_json(assessment)
    results["notes"] = [without_folder(note, assessment) for note in results["notes"]]
    for value in results["values"]:
        value["file"] = value["file"] and without_folder(value["file"], assessment)
    return results


def without_folder(text: str, assessment: AssessedBoat) -> str:
    """A path, or a message that begins with one."""
    return text.removeprefix(os.path.join(assessment.boat.folder, "")) if assessment.boat else text


def inputs_of(assessment: AssessedBoat) -> dict[str, Any]:
    boat, book = assessment.boat, assessment.run.book
    assert boat is not None
    return {
        "boat": _boat(boat),
        "attachments": [_file(name, data) for name, data in sorted(boat.attachments.items())],
        "rules": _rules(book.sources),
        "settings": [list(setting) for setting in book.sources.settings],
        "strict": book.strict,
    }


def _boat(boat: BoatFile) -> dict[str, Any]:
    if boat.path is None or boat.source is None:
        return {"data": document.plain(boat.root)}
    return _file(boat.path.name, boat.source)


def _file(name: str, data: bytes) -> dict[str, str]:
    try:
        if b"\0" not in data:
            return {"name": name, "text": data.decode()}
    except UnicodeDecodeError:
        pass
    return {"name": name, "base64": base64.b64encode(data).decode()}


def _is_shipped(sources: Sources) -> bool:
    return catalogue.shipped().get(sources.id) == next(iter(sources.contents))


def _rules(sources: Sources) -> str | dict[str, Any]:
    """A shipped set's id; or a draft's files, and the sets that they name."""
    if _is_shipped(sources):
        return sources.id
    return {
        "files": [_file(path.name, data) for path, data in sources.contents.items()],
        "named": {name: _rules(other) for name, other in sources.named.items()},
    }


def shipped_digests(sources: Sources) -> dict[str, str | None]:
    """For each shipped set that went in. A draft counts among the inputs."""
    digests = {name: digest for other in sources.named.values() for name, digest in shipped_digests(other).items()}
    return {**digests, sources.id: shipped_digest(sources.id)} if _is_shipped(sources) else digests


def shipped_digest(name: str) -> str | None:
    """The digest of a shipped set's own files, if this release has that set."""
    if name not in catalogue.shipped():
        return None
    return own_files_digest(read_sources(name))


def own_files_digest(sources: Sources) -> str:
    # A checkout on Windows may have changed the line ends, and sorts the names in its own way.
    files = sorted((path.name, data.replace(b"\r\n", b"\n")) for path, data in sources.contents.items())
    return hashlib.sha256(b"\0".join(data for _, data in files)).hexdigest()


def seal_of(record: dict[str, Any]) -> str:
    return digest_of({**record, "record": {key: value for key, value in record["record"].items() if key != "sha256"}})


def digest_of(data: object) -> str:
    """It survives a program that lays the JSON out afresh, sorts its keys or writes 2.0 as 2."""
    same_numbers = json.loads(json.dumps(data), parse_int=float)
    return hashlib.sha256(json.dumps(same_numbers, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
