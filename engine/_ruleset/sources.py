"""Reading a rule set's files, and those of the sets that it extends or borrows from, into one rule for each clause."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterator
from collections.abc import Mapping as AnyMapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from itertools import count
from pathlib import Path

from .._base.clauses import clause_order
from .._base.errors import InputError, Problem, Where, did_you_mean
from .._base.files import named_path
from .._reading import entries, limits
from .._reading.document import parse_document
from .._reading.nodes import ExactNumber, Mapping, Node, Text
from .._reading.text import decode, read_bytes
from . import catalogue, companions
from .borrowing import with_borrowed
from .companions import HULL, Companions
from .copies import alterations_of, in_order, with_evidence_of
from .doubtful_numbers import notes_on_numbers
from .overlay import USER as USER
from .overlay import Alteration, Overlay, name_and_cell

FORMAT = "1"
SETTING = Where("--set")


@dataclass(frozen=True, eq=False)
class Sources:
    """`digest` changes with any byte of any file that went in, and with any setting.

    `base` is the set that it extends, or the shipped one that it is a copy of.
    `contents` holds the set's own files, the manifest first; `named` the sets that it extends or borrows from.
    """

    id: str
    title: str
    caveat: str
    manifest: Mapping
    rules: AnyMapping[str, Mapping]
    companions: Companions
    alterations: tuple[Alteration, ...]
    files: tuple[Path, ...]
    digest: str
    base: Sources | None
    contents: AnyMapping[Path, bytes]
    named: AnyMapping[str, Sources]
    settings: tuple[tuple[str, str], ...] = ()
    notes: tuple[str, ...] = ()  # what had to be assumed to read the user's numbers


def read_sources(name: str) -> Sources:
    """A shipped set by its id, or a file or folder of the user's."""
    return _find(name, Path(), None, (), count(1))


def _find(name: str, folder: Path, where: Where | None, chain: tuple[Path, ...], readings: Iterator[int]) -> Sources:
    """`chain` holds the sets that lead here. `readings` counts all that are read, since borrowing can branch."""
    if name in catalogue.shipped():
        return _read_shipped(name)
    path = named_path(folder, name)
    try:
        path = path / catalogue.MANIFEST if path.is_dir() else path
        found = path.is_file()
    except (OSError, ValueError):
        found = False
    if not found:
        remedy = f"{did_you_mean(name, catalogue.shipped())} Give a file, or one of {', '.join(catalogue.shipped())}."
        raise InputError(Problem(where, name[:200], "there is no such rule set or file", remedy.strip()))
    if path.resolve() in chain or len(chain) >= limits.EXTENDS_CHAIN:
        found_text = f"rule sets extend each other in a circle, or more than {limits.EXTENDS_CHAIN} deep"
        raise InputError(Problem(where, "extends", found_text, "End the chain at a shipped rule set."))
    if next(readings) > limits.RULE_SETS:
        found_text = f"more than {limits.RULE_SETS} rule sets are extended or borrowed from"
        raise InputError(Problem(where, name[:200], found_text, "Gather them into fewer files."))
    return _read(path, (*chain, path.resolve()), readings, trusted=False)


@cache
def _read_shipped(name: str) -> Sources:
    return _read(catalogue.shipped()[name], (), count(1), trusted=True)


def _read(path: Path, chain: tuple[Path, ...], readings: Iterator[int], trusted: bool) -> Sources:
    # Text editors and archivers leave hidden files with the same ending.
    patterns = ("[!.]*.yaml", "[!.]*.yml") if path.name == catalogue.MANIFEST else ()
    siblings = sorted({file for pattern in patterns for file in path.parent.glob(pattern)} - {path})
    contents = {file: read_bytes(file) for file in (path, *siblings)}
    return assemble(contents, lambda name, where: _find(name, path.parent, where, chain, readings), trusted)


def assemble(contents: AnyMapping[Path, bytes], find: Callable[[str, Where], Sources], trusted: bool) -> Sources:
    """Reads no file: `find` gives the other sets that the files name."""
    manifest, *files = (_mapping(data, file) for file, data in contents.items())
    rule_files = [file for file in files if not companions.is_companion_file(file)]
    stated = companions.stated_in(manifest, [file for file in files if companions.is_companion_file(file)])
    _check_format(manifest)
    named: dict[str, Sources] = {}

    def other(entry: Mapping, key: str) -> Sources:
        # Not on one line, as other text is: a path may hold two spaces, or what YAML has made of a backslash.
        name = "".join(entries.texts(entry, key)).strip() if entries.text(entry, key) else ""
        if name not in named:
            named[name] = find(name, entry.where_of(key))
        return named[name]

    base = other(manifest, "extends") if "extends" in manifest else None
    if base:
        _check_indentation(manifest, base)
    own_id, caveat = entries.text(manifest, "id"), entries.text(manifest, "caveat", base.caveat if base else "")
    original = None
    if not trusted and own_id in catalogue.shipped():
        # A user's change must never pass for a shipped set.
        if entries.text(_read_shipped(own_id).manifest, "extends") == entries.text(manifest, "extends"):
            original = other(manifest, "id")
        own_id += " (edited)"
    evidence = entries.text(manifest, "evidence", "text") if trusted else USER
    overlay = Overlay(dict(base.rules) if base else {}, evidence, trusted)
    patches = _patches(manifest, rule_files)
    for clause, patch in patches.items():
        if isinstance(patch, Mapping) and "based_on" in patch:
            patch = with_borrowed(patch, own_id, lambda origin: other(origin, "rules"))
        overlay.apply(clause, patch)
    for name, value in entries.mapping(manifest, "coefficients").items():
        overlay.set_coefficient(name, value)
    _check_set_once(manifest, [patch for clause, patch in patches.items() if base and clause in base.rules])
    rules, alterations = overlay.rules, overlay.alterations
    inherited = base.companions if base else companions.none_at(manifest.where)
    if not base and not trusted and len(stated) < len(companions.KEYS):
        donors = [companions.Donor(one.rules, one.companions) for one in map(_read_shipped, catalogue.shipped())]
        adopted = companions.adopted(rules, donors, manifest.where)
        inherited = {key: inherited[key] if key in stated else adopted[key] for key in inherited}
    own_companions = companions.overlaid(inherited, stated, overlay.removed)
    if original:
        base, rules = original, with_evidence_of(original.rules, rules)
        alterations = list(alterations_of(original.rules, rules, manifest.where))
    if base and HULL in stated and in_order(base.companions[HULL].entry) != in_order(own_companions[HULL].entry):
        alterations.append(Alteration(HULL, "the measuring of a mesh is changed", evidence, stated[HULL].where))
    if base and not trusted:
        # Nor may it shed the warning that goes with its base.
        caveat = " ".join(dict.fromkeys(filter(None, [base.caveat, caveat])))
    notes = base.notes if base else ()
    if not trusted:
        notes += notes_on_numbers(base.rules if base else {}, rules)
    digests = [hashlib.sha256(data).hexdigest() for data in contents.values()]
    return Sources(
        id=own_id,
        title=entries.text(manifest, "title", f"a draft of {base.title}" if base else ""),
        caveat=caveat,
        manifest=manifest,
        rules=dict(sorted(rules.items(), key=lambda rule: clause_order(rule[0]))),
        companions=own_companions,
        alterations=(*(base.alterations if base else ()), *alterations),
        files=tuple(dict.fromkeys([*contents, *(file for sources in named.values() for file in sources.files)])),
        digest=_digest(*digests, *(sources.digest for sources in named.values())),
        base=base,
        contents=contents,
        named=named,
        notes=notes,
    )


def with_settings(sources: Sources, settings: AnyMapping[str, float | str]) -> Sources:
    """The same rules with some coefficients set. A table's cell is named as in `STIX_R.A`."""
    overlay = Overlay(dict(sources.rules), USER, trusted=False)
    for name, value in settings.items():
        overlay.set_coefficient(name.strip(), as_typed(value, SETTING))
    listed = (*sources.settings, *((name, str(value)) for name, value in settings.items()))
    rules = overlay.rules
    notes = sources.notes + notes_on_numbers(sources.rules, rules)
    return replace(sources, rules=rules, digest=_digest(sources.digest, repr(listed)), settings=listed, notes=notes)


def as_typed(value: float | str, where: Where) -> Text:
    """A value from Python or a flag. Whatever is no number is left for the reader of numbers to refuse."""
    if not isinstance(value, str | bool):
        with suppress(TypeError, ValueError, OverflowError):
            return ExactNumber(repr(float(value)), where)
    return Text(str(value).strip(), where)


def _digest(*parts: str) -> str:
    return hashlib.sha256("\n".join(parts).encode(errors="replace")).hexdigest()


def _mapping(data: bytes, file: Path) -> Mapping:
    node = parse_document(decode(data, str(file)), str(file))
    if not isinstance(node, Mapping):
        raise InputError(Problem(node.where, "", "this is not a rule file", "It must hold keys, such as id or clause."))
    return node


def _check_format(manifest: Mapping) -> None:
    if "clause" in manifest and "format" not in manifest:
        remedy = f"Name the folder that holds it and a {catalogue.MANIFEST}, or put it under `rules` in a draft."
        raise InputError(Problem(manifest.where_of("clause"), "clause", "this is one rule, not a rule set", remedy))
    if (found := entries.text(manifest, "format")) != FORMAT:
        what = f"format {found} is not known to this release" if found else "the key is missing"
        raise InputError(Problem(manifest.where_of("format"), "format", what, f"Begin with `format: {FORMAT}`."))
    if not entries.text(manifest, "id"):
        raise InputError(Problem(manifest.where, "id", "the key is missing", "Name the rule set, as in `id: draft`."))


def _check_indentation(manifest: Mapping, base: Sources) -> None:
    """A line that has lost its indentation is still valid YAML, but stands outside its section."""
    coefficients = {name for rule in base.rules.values() for name in entries.mapping(rule, "coefficients")}
    for key in manifest:
        for section, names in (("rules", base.rules), ("coefficients", coefficients)):
            if name_and_cell(key)[0] in names or key in names:
                remedy = f"Indent it by two spaces, below `{section}:`."
                raise InputError(Problem(manifest.where_of(key), key, "the line lacks its indentation", remedy))


def _check_set_once(manifest: Mapping, patches: list[Node]) -> None:
    """A coefficient can be set in several ways, and the last would win unseen."""
    seen: dict[tuple[str, ...], Where] = {}
    for level in (*patches, manifest):
        for name, node in entries.mapping(level, "coefficients").items() if isinstance(level, Mapping) else ():
            coefficient, cell = name_and_cell(name)
            for path, where in _values_in(node, (coefficient, *cell)):
                if path in seen and level is manifest:
                    raise InputError(Problem(where, ".".join(path), f"it is also set at {seen[path]}", "Keep one."))
                seen[path] = where


def _values_in(node: Node, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Where]]:
    if not isinstance(node, Mapping):
        yield path, node.where
        return
    for key, inner in node.items():
        yield from _values_in(inner, path if key in ("value", "values") else (*path, key))


def _patches(manifest: Mapping, rule_files: list[Mapping]) -> dict[str, Node]:
    patches = {str(clause): node for clause, node in entries.mapping(manifest, "rules").items()}
    for rule in rule_files:
        if not (clause := entries.text(rule, "clause")):
            raise InputError(Problem(rule.where, "clause", "the key is missing", 'Give one, as in `clause: "6.4"`.'))
        if clause in patches:
            found = f"clause {clause} is also given at {patches[clause].where}"
            raise InputError(Problem(rule.where_of("clause"), "clause", found, "Keep one rule for each clause."))
        patches[clause] = rule
    return patches
