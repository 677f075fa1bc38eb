"""Whether a record is as it was written, and whether its results follow from its inputs."""

from __future__ import annotations

import json
import os
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..._base.build import code_digest
from ..._base.errors import InputError
from ..._evaluation.records import JSON_FORMAT, OutOfScope, Provisional
from ..._output.pages.summary import headline
from ..._version import __version__
from .differences import PROVISIONAL, differences_in_substance, differences_to_the_letter
from .differences import Difference as Difference

if TYPE_CHECKING:
    from ..._ruleset.sources import Sources


@dataclass(frozen=True, kw_only=True)
class Verification:
    """A record is `verified` if it is unchanged and its results come out again, even under rules that have changed.

    `record_changed` goes by its digests, which anyone can make anew; the `differences` do not rely on them.
    `refusals` say why its inputs could not be assessed at all. `inputs_sha256` is that of the inputs as they are now.
    `code_changed` is true if another build of the program wrote it. `copy_outdated` is true if its rules are an
    unedited copy of an earlier release's. From `name` on, all is as worked out again.
    """

    verified: bool
    record_changed: bool
    inputs_changed: bool
    rules_changed: bool
    recorded_version: str
    version: str
    inputs_sha256: str
    differences: tuple[Difference, ...]
    refusals: tuple[str, ...]
    code_changed: bool = False
    copy_outdated: bool = False
    name: str | None = None
    rules: str | None = None
    category: str | None = None
    verdict: str | None = None
    provisional: tuple[Provisional, ...] = ()
    caveat: str | None = None
    strict: bool = False
    settings: dict[str, str] = field(default_factory=dict, hash=False)
    out_of_scope: OutOfScope | None = None

    def to_json(self) -> dict[str, Any]:
        """What `righting verify --json` prints."""
        return {"format": JSON_FORMAT, **json.loads(json.dumps(asdict(self)), parse_constant=str)}


def verify(record: str | os.PathLike[str]) -> Verification:
    """Works out a JSON record again from that file alone. Raises InputError if it is no record."""
    from .record import digest_of, results_of, seal_of, shipped_digest
    from .replay import read_record, replay

    recorded = read_record(Path(record))
    head = recorded["record"]
    code_changed = (head["version"], head.get("code_sha256")) != (__version__, code_digest())
    rules_changed = any(shipped_digest(name) != digest for name, digest in head["rules_sha256"].items())
    inputs_sha256 = digest_of(head["inputs"])
    inputs_changed = inputs_sha256 != head["inputs_sha256"]
    record_changed = inputs_changed or seal_of(recorded) != head["sha256"]
    found = Verification(
        verified=False,
        record_changed=record_changed,
        inputs_changed=inputs_changed,
        rules_changed=rules_changed,
        code_changed=code_changed,
        recorded_version=head["version"],
        version=__version__,
        inputs_sha256=inputs_sha256,
        differences=(),
        refusals=(),
    )
    try:
        assessment = replay(head["inputs"])
        results = results_of(assessment)
    except InputError as error:
        return replace(found, refusals=tuple(map(str, error.problems)))

    if code_changed or rules_changed or inputs_changed:
        differences = list(differences_in_substance(recorded, results))
    else:
        differences = list(differences_to_the_letter(recorded, results))
    copy_outdated = _is_copy_of_earlier_rules(assessment.run.book.sources, head["rules_sha256"])
    if copy_outdated and assessment.provisional:
        # The copy is as it was. It departs from the shipped set only because that has moved on.
        differences = [difference for difference in differences if difference.key != PROVISIONAL]
    return replace(
        found,
        verified=not (record_changed or differences),
        differences=tuple(differences),
        copy_outdated=copy_outdated,
        verdict=headline(assessment),
        provisional=assessment.provisional,
        out_of_scope=assessment.out_of_scope,
        **{key: results[key] for key in ("name", "rules", "category", "caveat", "strict", "settings")},
    )


def _is_copy_of_earlier_rules(sources: Sources, recorded_digests: dict[str, str]) -> bool:
    """Whether the rules are an unedited copy of a set as it was shipped then, which is not how it is shipped now."""
    from .record import own_files_digest, shipped_digest

    original = sources.base
    if original is None:
        return False
    return own_files_digest(sources) == recorded_digests.get(original.id) != shipped_digest(original.id)
