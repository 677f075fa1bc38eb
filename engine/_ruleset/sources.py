"""Reading a rule set's files, and those of the sets that it extends or borrows from, into one rule for each clause."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from collections.abc import Mapping as AnyMapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from .._base.clauses import clause_order
from .._base.errors import InputError, Problem, Where, did_you_mean
from .._base.files import named_path
from .._reading import entries, limits
from .._reading.nodes import ExactNumber, Mapping, Text
from .._reading.text import read_bytes
from . import catalogue, companions
from .borrowing import with_borrowed
from .companions import HULL, Companions
from .copies import alterations_of, as_ordered_text, with_evidence_of
from .doubtful_numbers import notes_on_numbers
from .new_numbers import NewNumber
from .overlay import USER as USER
from .overlay import Alteration, Overlay
from .own_files import check_indentation, check_set_once, parse_files
from .renumbering import with_moved_worksheets
from .sections import Rules

SETTING = Where("--set")

_CAVEAT_ONCE_TYPED = "caveat_once_typed"
_LONGEST_NAME_SHOWN = 200
_RULE_FILES = ("[!.]*.yaml", "[!.]*.yml")  # Text editors and archivers leave hidden files with the same ending.


@dataclass(frozen=True, eq=False)
class Sources:
    """A rule set as its files give it, with all that it inherits and borrows. No formula has been parsed yet."""

    id: str
    title: str
    caveat: str
    manifest: Mapping
    rules: Rules
    companions: Companions
    alterations: tuple[Alteration, ...]
    files: tuple[Path, ...]  # every file that went in, also those of other sets
    digest: str  # changes with any byte of those files, and with any setting
    base: Sources | None  # the set that it extends, or the shipped one that it is a copy of
    contents: AnyMapping[Path, bytes]  # its own files, the manifest first
    named: AnyMapping[str, Sources]  # the sets that it extends or borrows from
    settings: tuple[tuple[str, str], ...] = ()
    notes: tuple[str, ...] = ()  # what had to be assumed or passed over in the user's files
    before_settings: Rules | None = None
    new_numbers: tuple[NewNumber, ...] = ()  # what the settings have put into formulas
    moves: AnyMapping[str, str] = field(default_factory=dict)  # if it renumbers any rule, the new clause of each

    @property
    def addressed(self) -> Rules:
        """The rules whose numbers an address names. A setting changes no address, so settings may come in any order."""
        return self.before_settings or self.rules


def read_sources(name: str) -> Sources:
    """A shipped set by its id, or a file or folder of the user's."""
    return _SetFinder().find(name, Path(), None, ())


@cache
def _read_shipped(name: str) -> Sources:
    return _SetFinder().read(catalogue.shipped()[name], (), trusted=True)


class _SetFinder:
    """Reads one set and all that it names. It counts them, since borrowing can branch without end."""

    def __init__(self) -> None:
        self.sets_read = 0

    def find(self, name: str, folder: Path, where: Where | None, chain: tuple[Path, ...]) -> Sources:
        """`chain` holds the manifests of the sets that lead here."""
        if name in catalogue.shipped():
            return _read_shipped(name)
        path = _manifest_path(name, folder, where)
        if path.resolve() in chain or len(chain) >= limits.EXTENDS_CHAIN:
            found = f"rule sets extend each other in a circle, or more than {limits.EXTENDS_CHAIN} deep"
            raise InputError(Problem(where, "extends", found, "End the chain at a shipped rule set."))
        self.sets_read += 1
        if self.sets_read > limits.RULE_SETS:
            found = f"more than {limits.RULE_SETS} rule sets are extended or borrowed from"
            raise InputError(Problem(where, name[:_LONGEST_NAME_SHOWN], found, "Gather them into fewer files."))
        return self.read(path, (*chain, path.resolve()), trusted=False)

    def read(self, manifest: Path, chain: tuple[Path, ...], trusted: bool) -> Sources:
        files = [manifest]
        if manifest.name == catalogue.MANIFEST:
            files += sorted({file for pattern in _RULE_FILES for file in manifest.parent.glob(pattern)} - {manifest})
        contents = {file: read_bytes(file) for file in files}
        return assemble(contents, lambda name, where: self.find(name, manifest.parent, where, chain), trusted)


def _manifest_path(name: str, folder: Path, where: Where | None) -> Path:
    path = named_path(folder, name)
    with suppress(OSError, ValueError):  # The name may be too long for a path, or hold a null.
        if path.is_dir():
            path /= catalogue.MANIFEST
        if path.is_file():
            return path
    shipped = catalogue.shipped()
    remedy = f"{did_you_mean(name, shipped)} Give a file, or one of {', '.join(shipped)}.".strip()
    raise InputError(Problem(where, name[:_LONGEST_NAME_SHOWN], "there is no such rule set or file", remedy))


def assemble(contents: AnyMapping[Path, bytes], find: Callable[[str, Where], Sources], trusted: bool) -> Sources:
    """Reads no file of the user's: `find` gives the other sets that the files name. Only shipped files are trusted."""
    return _with_fitting_caveat(_Assembler(contents, find, trusted).sources())


def _with_fitting_caveat(sources: Sources) -> Sources:
    """A shipped set may have a shorter caveat, for when every coefficient that it leaves unknown has been typed in."""
    origin = sources
    while origin.base and not (_CAVEAT_ONCE_TYPED in origin.manifest and origin.id in catalogue.shipped()):
        origin = origin.base
    short = entries.text(origin.manifest, _CAVEAT_ONCE_TYPED)
    if not short:
        return sources
    full = entries.text(origin.manifest, "caveat")
    if _unknown_coefficients(sources.rules) & _unknown_coefficients(origin.rules):
        return replace(sources, caveat=sources.caveat.replace(short, full))
    return replace(sources, caveat=sources.caveat.replace(full, short))


def _unknown_coefficients(rules: Rules) -> set[str]:
    coefficients = (pair for rule in rules.values() for pair in entries.section(rule, "coefficients"))
    return {name for name, entry in coefficients if entry.get("value") == "unknown"}


class _Assembler:
    """`extended` is the set that the manifest names under `extends`. `original` is the shipped one whose copy it is."""

    def __init__(self, contents: AnyMapping[Path, bytes], find: Callable[[str, Where], Sources], trusted: bool) -> None:
        self.contents = contents
        self.find = find
        self.trusted = trusted
        self.files = parse_files(contents)
        self.manifest = self.files.manifest
        self.evidence = entries.text(self.manifest, "evidence", "text") if trusted else USER
        self.named: dict[str, Sources] = {}
        self.extended = self.set_named_by(self.manifest, "extends") if "extends" in self.manifest else None
        self.original = self.set_named_by(self.manifest, "id") if self.is_copy() else None
        self.base = self.original or self.extended

    def set_named_by(self, entry: Mapping, key: str) -> Sources:
        # Not on one line, as other text is: a path may hold two spaces, or what YAML has made of a backslash.
        node = entry.get(key)
        name = node.strip() if isinstance(node, Text) else ""
        if name not in self.named:
            self.named[name] = self.find(name, entry.where_of(key))
        return self.named[name]

    def takes_a_shipped_id(self) -> bool:
        return not self.trusted and entries.text(self.manifest, "id") in catalogue.shipped()

    def is_copy(self) -> bool:
        if not self.takes_a_shipped_id():
            return False
        shipped = _read_shipped(entries.text(self.manifest, "id"))
        return entries.text(shipped.manifest, "extends") == entries.text(self.manifest, "extends")

    def id(self) -> str:
        """A user's change must never pass for a shipped set."""
        stated = entries.text(self.manifest, "id")
        return f"{stated} (edited)" if self.takes_a_shipped_id() else stated

    def sources(self) -> Sources:
        overlay = self.overlay()
        rules = overlay.result()
        alterations = overlay.alterations
        if self.original:
            rules = with_evidence_of(self.original.rules, rules)
            alterations = list(alterations_of(self.original.rules, rules, self.manifest.where))
        inherited = dict(self.inherited_companions(rules))
        if moves := overlay.moves():
            layout = inherited[companions.PRESENTATION]
            inherited[companions.PRESENTATION] = replace(layout, entry=with_moved_worksheets(layout.entry, moves))
        laid = companions.overlaid(inherited, self.files.companions, overlay.removals.symbols)
        base = self.base
        inherited_alterations = base.alterations if base else ()
        files_of_others = [file for other in self.named.values() for file in other.files]
        return Sources(
            id=self.id(),
            title=entries.text(self.manifest, "title", f"a draft of {base.title}" if base else ""),
            caveat=self.caveat(),
            manifest=self.manifest,
            rules={clause: rules[clause] for clause in sorted(rules, key=clause_order)},
            companions=laid,
            alterations=(*inherited_alterations, *alterations, *self.alterations_of_hull(laid)),
            files=tuple(dict.fromkeys([*self.contents, *files_of_others])),
            digest=self.digest(),
            base=base,
            contents=self.contents,
            named=self.named,
            notes=self.notes(rules),
            moves=moves,
        )

    def overlay(self) -> Overlay:
        inherited = self.extended.rules if self.extended else {}
        check_indentation(self.manifest, inherited)
        overlay = Overlay(inherited, self.evidence, self.trusted)
        for clause, patch in self.files.patches.items():
            if isinstance(patch, Mapping) and "based_on" in patch:
                patch = with_borrowed(patch, self.id(), lambda loan: self.set_named_by(loan, "rules"))
            overlay.apply(clause, patch)
        overlay.set_numbers(entries.mapping(self.manifest, "coefficients").items(), inherited or overlay.result())
        check_set_once(self.files, inherited)
        return overlay

    def inherited_companions(self, rules: Rules) -> Companions:
        if self.extended:
            return self.extended.companions
        inherited = companions.none_at(self.manifest.where)
        lacking = [key for key in companions.KEYS if key not in self.files.companions]
        if lacking and not self.trusted:
            shipped = [_read_shipped(name) for name in catalogue.shipped()]
            donors = [companions.Donor(other.rules, other.companions) for other in shipped]
            adopted = companions.adopted(rules, donors, self.manifest.where)
            inherited |= {key: adopted[key] for key in lacking}
        return inherited

    def alterations_of_hull(self, laid: Companions) -> list[Alteration]:
        """What is measured on a mesh bears on verdicts, whereas advice and presentation do not."""
        stated = self.files.companions.get(HULL)
        if stated is None or self.base is None:
            return []
        if as_ordered_text(laid[HULL].entry) == as_ordered_text(self.base.companions[HULL].entry):
            return []
        return [Alteration(HULL, "the measuring of a mesh is changed", self.evidence, stated.where)]

    def caveat(self) -> str:
        """A user's set cannot shed the warning that goes with its base."""
        own = entries.text(self.manifest, "caveat", self.extended.caveat if self.extended else "")
        if self.trusted or self.base is None or own == self.base.caveat:
            return own
        return f"{self.base.caveat} {own}".strip()

    def notes(self, rules: Rules) -> tuple[str, ...]:
        if self.trusted:
            return ()
        if self.base is None:
            return notes_on_numbers({}, rules)
        return self.base.notes + notes_on_numbers(self.base.rules, rules)

    def digest(self) -> str:
        own = [hashlib.sha256(data).hexdigest() for data in self.contents.values()]
        return _digest(*own, *(other.digest for other in self.named.values()))


def with_settings(sources: Sources, settings: AnyMapping[str, float | str]) -> Sources:
    """The same rules with some numbers set, each by its address."""
    overlay = Overlay(sources.rules, USER, trusted=False)
    typed = [(name.strip(), as_typed(value, SETTING)) for name, value in settings.items()]
    new_numbers = overlay.set_numbers(typed, sources.addressed, sources.new_numbers)
    rules = overlay.result()
    every_setting = (*sources.settings, *((name, str(value)) for name, value in settings.items()))
    changed = replace(
        sources,
        rules=rules,
        digest=_digest(sources.digest, repr(every_setting)),
        settings=every_setting,
        before_settings=sources.addressed,
        new_numbers=tuple(new_numbers),
        notes=sources.notes + notes_on_numbers(sources.rules, rules),
    )
    return _with_fitting_caveat(changed)


def as_typed(value: float | str, where: Where) -> Text:
    """A value from Python or a flag. Whatever is no number is left for the reader of numbers to refuse."""
    if not isinstance(value, str | bool):
        with suppress(TypeError, ValueError, OverflowError):
            return ExactNumber(repr(float(value)), where)
    return Text(str(value).strip(), where)


def _digest(*parts: str) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="replace")).hexdigest()
