"""Whether a record is as it was written, and whether its results follow from its inputs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ..._base.build import code_digest
from ..._base.errors import InputError, Problem
from ..._boat.assessing import AssessedBoat
from ..._ruleset.sources import Sources
from ..._version import __version__
from .differences import PROVISIONAL, ChangedResult, differences_in_substance, differences_to_the_letter
from .record import JsonObject, as_recorded, digest_of, own_files_digest, seal_of, shipped_digest
from .replay import read_record, replay


@dataclass(frozen=True)
class Seals:
    """What has changed since a record was written, going by its digests. Anyone can make those anew."""

    record_changed: bool
    inputs_changed: bool
    rules_changed: bool
    code_changed: bool
    recorded_version: str
    inputs_sha256: str


@dataclass(frozen=True)
class CheckedRecord:
    """`assessed` is its boat as worked out again. It is None if the rules refuse the inputs, and `refusals` say why."""

    seals: Seals
    assessed: AssessedBoat | None = None
    refusals: tuple[Problem, ...] = ()
    changed_results: tuple[ChangedResult, ...] = ()
    copy_outdated: bool = False

    @property
    def verified(self) -> bool:
        return not (self.seals.record_changed or self.refusals or self.changed_results)


def check_record(path: Path, json_of: Callable[[AssessedBoat], JsonObject]) -> CheckedRecord:
    """`json_of` gives the JSON of `assess` for a boat. Raises InputError if the file is no record."""
    recorded = read_record(path)
    head = recorded["record"]
    seals = _seals_of(recorded)
    try:
        assessed = replay(head["inputs"])
        results = as_recorded(json_of(assessed), assessed)
    except InputError as error:
        return CheckedRecord(seals, refusals=error.problems)

    if seals.code_changed or seals.rules_changed or seals.inputs_changed:
        changed_results = tuple(differences_in_substance(recorded, results))
    else:
        changed_results = tuple(differences_to_the_letter(recorded, results))
    copy_outdated = _is_copy_of_earlier_rules(assessed.book.sources, head["rules_sha256"])
    if copy_outdated and assessed.provisional:
        # The copy is as it was. It departs from the shipped set only because that has moved on.
        changed_results = tuple(changed for changed in changed_results if changed.key != PROVISIONAL)
    return CheckedRecord(seals, assessed, changed_results=changed_results, copy_outdated=copy_outdated)


def _seals_of(recorded: JsonObject) -> Seals:
    head = recorded["record"]
    inputs_sha256 = digest_of(head["inputs"])
    inputs_changed = inputs_sha256 != head["inputs_sha256"]
    return Seals(
        record_changed=inputs_changed or seal_of(recorded) != head["sha256"],
        inputs_changed=inputs_changed,
        rules_changed=any(shipped_digest(name) != digest for name, digest in head["rules_sha256"].items()),
        code_changed=head["version"] != __version__ or head.get("code_sha256") != code_digest(),
        recorded_version=head["version"],
        inputs_sha256=inputs_sha256,
    )


def _is_copy_of_earlier_rules(sources: Sources, recorded_digests: dict[str, str]) -> bool:
    """Whether the rules are an unedited copy of a set as it was shipped then, which is not how it is shipped now."""
    if sources.base is None:
        return False
    as_shipped_then = recorded_digests.get(sources.base.id)
    return own_files_digest(sources) == as_shipped_then and as_shipped_then != shipped_digest(sources.base.id)
