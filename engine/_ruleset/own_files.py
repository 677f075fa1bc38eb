"""A rule set's own files, parsed and sorted, with the checks that must come before they are laid over another set."""

from __future__ import annotations

from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping
from dataclasses import dataclass
from pathlib import Path

from .._base.errors import InputError, Problem, Where
from .._reading import entries
from .._reading.document import parse_document
from .._reading.nodes import Mapping, Node
from .._reading.text import decode
from . import catalogue, companions
from .addresses import has_owner, is_address
from .overlay import name_and_cell
from .sections import Rules

FORMAT = "1"


@dataclass(frozen=True)
class OwnFiles:
    """`patches` holds what they give for each clause, and `companions` what for `hull`, `advice` and `presentation`."""

    manifest: Mapping
    patches: dict[str, Node]
    companions: dict[str, Node]


def parse_files(contents: AnyMapping[Path, bytes]) -> OwnFiles:
    """The manifest comes first."""
    manifest, *others = (_parse(data, file) for file, data in contents.items())
    _check_format(manifest)
    companion_files = [file for file in others if companions.is_companion_file(file)]
    rule_files = [file for file in others if not companions.is_companion_file(file)]
    return OwnFiles(manifest, _patches(manifest, rule_files), companions.stated_in(manifest, companion_files))


def _parse(data: bytes, file: Path) -> Mapping:
    node = parse_document(decode(data, str(file)), str(file))
    if not isinstance(node, Mapping):
        raise InputError(Problem(node.where, "", "this is not a rule file", "It must hold keys, such as id or clause."))
    return node


def _check_format(manifest: Mapping) -> None:
    if "clause" in manifest and "format" not in manifest:
        remedy = f"Name the folder that holds it and a {catalogue.MANIFEST}, or put it under `rules` in a draft."
        raise InputError(Problem(manifest.where_of("clause"), "clause", "this is one rule, not a rule set", remedy))
    stated = entries.text(manifest, "format")
    if stated != FORMAT:
        found = f"format {stated} is not known to this release" if stated else "the key is missing"
        raise InputError(Problem(manifest.where_of("format"), "format", found, f"Begin with `format: {FORMAT}`."))
    if not entries.text(manifest, "id"):
        raise InputError(Problem(manifest.where, "id", "the key is missing", "Name the rule set, as in `id: draft`."))


def _patches(manifest: Mapping, rule_files: list[Mapping]) -> dict[str, Node]:
    patches = {str(clause): node for clause, node in entries.mapping(manifest, "rules").items()}
    for rule in rule_files:
        clause = entries.text(rule, "clause")
        if not clause:
            raise InputError(Problem(rule.where, "clause", "the key is missing", 'Give one, as in `clause: "6.4"`.'))
        if clause in patches:
            found = f"clause {clause} is also given at {patches[clause].where}"
            raise InputError(Problem(rule.where_of("clause"), "clause", found, "Keep one rule for each clause."))
        patches[clause] = rule
    return patches


def check_indentation(manifest: Mapping, inherited: Rules) -> None:
    """A line that has lost its indentation is still valid YAML, but stands outside its section."""
    coefficients = {name for rule in inherited.values() for name in entries.mapping(rule, "coefficients")}
    for key in manifest:
        name, _ = name_and_cell(key)
        if is_address(key) and has_owner(inherited, key):
            coefficients.add(key)
        for section, names in (("rules", inherited), ("coefficients", coefficients)):
            if name in names or key in names:
                remedy = f"Indent it by two spaces, below `{section}:`."
                raise InputError(Problem(manifest.where_of(key), key, "the line lacks its indentation", remedy))


def check_set_once(files: OwnFiles, inherited: Rules) -> None:
    """A coefficient can be set in several ways, and the last would win unseen."""
    seen: dict[tuple[str, ...], Where] = {}
    for clause, patch in files.patches.items():
        if clause in inherited and isinstance(patch, Mapping):
            seen.update(_values_set_in(patch))
    for path, where in _values_set_in(files.manifest):
        if path in seen:
            raise InputError(Problem(where, ".".join(path), f"it is also set at {seen[path]}", "Keep one."))
        seen[path] = where


def _values_set_in(level: Mapping) -> Iterator[tuple[tuple[str, ...], Where]]:
    """Each value under `coefficients`, by the name of its coefficient and its cell."""
    for name, node in entries.mapping(level, "coefficients").items():
        coefficient, cell = name_and_cell(name)
        yield from _values_below(node, (coefficient, *cell))


def _values_below(node: Node, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Where]]:
    if not isinstance(node, Mapping):
        yield path, node.where
        return
    for key, inner in node.items():
        inner_path = path if key in ("value", "values") else (*path, key)
        yield from _values_below(inner, inner_path)
