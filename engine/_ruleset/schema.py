"""Checking the structure of rule files against the published JSON Schema."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache
from typing import Any

import jsonschema

from .._base.errors import Problem, did_you_mean
from .._reading import entries
from .._reading.document import plain
from .._reading.nodes import Mapping, Node, Sequence
from . import catalogue
from .model import in_clause
from .sources import Sources

_TYPES = {
    "object": "keys with values",
    "array": "a list",
    "string": "text",
    "boolean": "true or false",
    "null": "nothing",
}


@cache
def _validator(part: str) -> jsonschema.Draft202012Validator:
    schema = json.loads((catalogue.folder() / "rule.schema.json").read_text("utf-8"))
    parts = schema["$defs"]
    for entry in parts.values():
        if "unevaluatedProperties" in entry:
            # Written out, it means the same. It is then checked faster, and an unknown key gets its near matches.
            shared = parts[entry.pop("$ref").removeprefix("#/$defs/")]
            entry["properties"] = shared["properties"] | entry.get("properties", {})
            entry["additionalProperties"] = entry.pop("unevaluatedProperties")
    return jsonschema.Draft202012Validator({"$defs": parts, **parts[part]})


def schema_problems(sources: Sources, vouched: Sources | None) -> list[Problem]:
    """The faults in a set's manifest and in its rules, but for those rules that it shares with `vouched`.

    The manifests of the sets that it names count too: a misspelt key there would lose an edit without a word.
    """
    passed = _with_named(vouched) if vouched else []
    manifests = [each for each in _with_named(sources) if each not in passed]
    problems = [problem for each in manifests for problem in _problems("manifest", each.manifest, "")]
    for key, companion in sources.companions.items():
        if vouched is None or vouched.companions[key].entry is not companion.entry:
            problems += _problems(key, companion.entry, "", (key,))
    for clause, rule in sources.rules.items():
        if vouched is None or vouched.rules.get(clause) is not rule:
            problems += _problems("rule", rule, clause)
            for path, cell in _defined_cells(rule, ()):
                problems += _problems("result", cell, clause, path)
            if entries.text(rule, "clause") != clause:
                problems.append(Problem(rule.where_of("clause"), clause, "the rule names another clause", "Keep one."))
    return problems


def _with_named(sources: Sources) -> list[Sources]:
    found = [sources]
    for each in found:
        found += [other for other in each.named.values() if other not in found]
    return found


def _defined_cells(node: Node, path: tuple[str, ...], levels: int = -1) -> Iterator[tuple[tuple[str, ...], Mapping]]:
    """Each cell of a table that holds a definition. The schema cannot tell one from a row, since that hangs on `by`.

    `levels` counts those of a table that are still to come, and is negative outside one.
    """
    if isinstance(node, Sequence):
        for position, item in enumerate(node, start=1):
            yield from _defined_cells(item, (*path, str(position)))
    elif isinstance(node, Mapping):
        if levels == 0:
            yield path, node
        for key, inner in node.items():
            starts_table = levels <= 0 and key == "values" and "by" in node
            yield from _defined_cells(
                inner, (*path, key), len(entries.texts(node, "by")) if starts_table else levels - 1
            )


def _problems(part: str, root: Mapping, clause: str, above: tuple[str, ...] = ()) -> Iterator[Problem]:
    data: Any = plain(root)
    for error in _validator(part).iter_errors(data):
        node: Node = root
        where = root.where
        for step in error.absolute_path:
            if isinstance(node, Mapping):
                node = node[str(step)]
            elif isinstance(node, Sequence):
                node = node[int(step)]
            where = node.where
        # Items are numbered from 1, as a draft names them.
        path = ".".join((*above, *(step if isinstance(step, str) else str(step + 1) for step in error.absolute_path)))
        key = in_clause(clause, path) if clause and path else f"clause {clause}" if clause else path
        schema: Any = error.schema
        if error.validator == "additionalProperties" and isinstance(node, Mapping):
            known = schema["properties"]
            for stray in (name for name in node if name not in known):
                remedy = did_you_mean(stray, known) or f"The keys here are {', '.join(known)}."
                yield Problem(node.where_of(stray), key, f"unknown key {stray}", remedy)
        else:
            yield Problem(where, key, *_described(error))


def _described(error: jsonschema.ValidationError) -> tuple[str, str]:
    expected: Any = error.validator_value
    schema: Any = error.schema
    if error.validator == "type":
        kinds = [_TYPES.get(kind, f"a {kind}") for kind in ([expected] if isinstance(expected, str) else expected)]
        return f"found {json.dumps(error.instance)[:80]}", f"Give {' or '.join(kinds)}."
    if error.validator == "enum":
        return f"found {json.dumps(error.instance)[:80]}", f"Use one of {', '.join(map(str, expected))}."
    if error.validator in ("minItems", "minProperties") and not error.instance:
        return "it is empty", "Give at least one item."
    if error.validator in ("required", "dependentRequired"):
        return error.message, "Add it."
    return "this is not in the form of a rule", schema.get("description", error.message[:200])
