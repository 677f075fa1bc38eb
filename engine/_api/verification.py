"""Working a record out again, for Python."""

from __future__ import annotations

import json
import os
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from .._analysis.records.verification import CheckedRecord, check_record
from .._evaluation.records import JSON_FORMAT, OutOfScope, Provisional
from .._output.pages.summary import headline
from .._output.results import assessment_json
from .._version import __version__


@dataclass(frozen=True, kw_only=True)
class Difference:
    """One result that did not come out as recorded. A row that only one side has is "absent" on the other."""

    key: str
    recorded: object
    recomputed: object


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
        # A damaged record may hold NaN, which JSON lacks, so that is turned into text.
        return {"format": JSON_FORMAT, **json.loads(json.dumps(asdict(self)), parse_constant=str)}


def verify(record: str | os.PathLike[str]) -> Verification:
    """Works out a JSON record again from that file alone. Raises InputError if it is no record."""
    return verification_of(checked_record(record))


def checked_record(record: str | os.PathLike[str]) -> CheckedRecord:
    """What lies behind a Verification, for the command's page."""
    return check_record(Path(record), assessment_json)


def verification_of(checked: CheckedRecord) -> Verification:
    seals = checked.seals
    verification = Verification(
        verified=checked.verified,
        record_changed=seals.record_changed,
        inputs_changed=seals.inputs_changed,
        rules_changed=seals.rules_changed,
        code_changed=seals.code_changed,
        copy_outdated=checked.copy_outdated,
        recorded_version=seals.recorded_version,
        version=__version__,
        inputs_sha256=seals.inputs_sha256,
        differences=tuple(
            Difference(key=key, recorded=old, recomputed=new) for key, old, new in checked.changed_results
        ),
        refusals=tuple(map(str, checked.refusals)),
    )
    assessed = checked.assessed
    if assessed is None:
        return verification
    return replace(
        verification,
        name=assessed.name,
        rules=assessed.book.id,
        category=assessed.category,
        verdict=headline(assessed),
        provisional=assessed.provisional,
        caveat=assessed.book.sources.caveat or None,
        strict=assessed.book.strict,
        settings=dict(assessed.book.sources.settings),
        out_of_scope=assessed.out_of_scope,
    )
