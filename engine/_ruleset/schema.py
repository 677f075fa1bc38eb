"""Checking the structure of rule files against the published JSON Schema."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cache

import jsonschema

from .._base.errors import Problem, did_you_mean
from .._reading import entries
from .._reading.document import plain
from .._reading.nodes import Mapping, Node, Sequence
from . import catalogue
from .model import in_clause
from .sources import Sources

_LONGEST_VALUE_SHOWN = 80
_LONGEST_MESSAGE_SHOWN = 200
_TYPES = {
    "object": "keys with values",
    "array": "a list",
    "string": "text",
    "boolean": "true or false",
    "null": "nothing",
}


@cache
def _validator(part: str) -> jsonschema.Draft202012Validator:
    """For one of the schema's `$defs`."""
    schema = json.loads((catalogue.folder() / "rule.schema.json").read_text("utf-8"))
    parts = schema["$defs"]
    for entry in parts.values():
        if "unevaluatedProperties" in entry:
            # Written out, it means the same. It is then checked faster, and an unknown key gets its near matches.
            shared = parts[entry.pop("$ref").removeprefix("#/$defs/")]
            entry["properties"] = shared["properties"] | entry.get("properties", {})
            entry["additionalProperties"] = entry.pop("unevaluatedProperties")
    return jsonschema.Draft202012Validator({"$defs": parts, **parts[part]})


def schema_problems(sources: Sources, passed: Sources | None) -> list[Problem]:
    """The faults in a set's files, but for the parts that it shares with a set that has `passed`.

    The manifests of the sets that it names count too: a misspelt key there would lose an edit without a word.
    """
    passed_sets = _with_named(passed) if passed else []
    problems: list[Problem] = []
    for other in _with_named(sources):
        if other not in passed_sets:
            problems += _problems("manifest", other.manifest)
    for key, companion in sources.companions.items():
        if passed is None or passed.companions[key].entry is not companion.entry:
            problems += _problems(key, companion.entry, above=(key,))
    for clause, rule in sources.rules.items():
        if passed is None or passed.rules.get(clause) is not rule:
            problems += _problems_of_rule(clause, rule)
    return problems


def _with_named(sources: Sources) -> list[Sources]:
    """The set, and all that it extends or borrows from, however remotely."""
    found = [sources]
    for known in found:
        found += [other for other in known.named.values() if other not in found]
    return found


def _problems_of_rule(clause: str, rule: Mapping) -> Iterator[Problem]:
    yield from _problems("rule", rule, clause)
    for path, cell in _defined_cells(rule, ()):
        yield from _problems("result", cell, clause, path)
    if entries.text(rule, "clause") != clause:
        yield Problem(rule.where_of("clause"), clause, "the rule names another clause", "Keep one.")


def _defined_cells(node: Node, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Mapping]]:
    """Each cell of a table that holds a definition. The schema cannot tell one from a row, since that hangs on `by`."""
    if isinstance(node, Sequence):
        for position, item in enumerate(node, start=1):
            yield from _defined_cells(item, (*path, str(position)))
    elif isinstance(node, Mapping):
        for key, inner in node.items():
            if key == "values" and "by" in node:
                yield from _cells_of_table(inner, (*path, key), levels=len(entries.texts(node, "by")))
            else:
                yield from _defined_cells(inner, (*path, key))


def _cells_of_table(node: Node, path: tuple[str, ...], levels: int) -> Iterator[tuple[tuple[str, ...], Mapping]]:
    if not isinstance(node, Mapping):
        return
    if levels == 0:
        yield path, node
        yield from _defined_cells(node, path)
    else:
        for key, inner in node.items():
            yield from _cells_of_table(inner, (*path, key), levels - 1)


def _problems(part: str, root: Mapping, clause: str = "", above: tuple[str, ...] = ()) -> Iterator[Problem]:
    """`part` names what `root` should be in the schema, and `above` is the path to it."""
    for error in _validator(part).iter_errors(plain(root)):
        node, steps = _follow(root, error)
        key = _key_in_message(clause, ".".join([*above, *steps]))
        schema = error.schema if isinstance(error.schema, dict) else {}
        if error.validator == "additionalProperties" and isinstance(node, Mapping):
            known = schema["properties"]
            for stray in node:
                if stray not in known:
                    remedy = did_you_mean(stray, known) or f"The keys here are {', '.join(known)}."
                    yield Problem(node.where_of(stray), key, f"unknown key {stray}", remedy)
        else:
            yield Problem(node.where, key, *_found_and_remedy(error, schema.get("description")))


def _follow(root: Mapping, error: jsonschema.ValidationError) -> tuple[Node, list[str]]:
    """The node at fault, and the steps to it. Items are numbered from 1, as a draft names them."""
    node: Node = root
    steps = []
    for step in error.absolute_path:
        if isinstance(node, Mapping):
            node = node[str(step)]
            steps.append(str(step))
        elif isinstance(node, Sequence):
            node = node[int(step)]
            steps.append(str(int(step) + 1))
    return node, steps


def _key_in_message(clause: str, path: str) -> str:
    if not clause:
        return path
    if not path:
        return f"clause {clause}"
    return in_clause(clause, path)


def _found_and_remedy(error: jsonschema.ValidationError, description: str | None) -> tuple[str, str]:
    found = f"found {json.dumps(error.instance)[:_LONGEST_VALUE_SHOWN]}"
    expected = error.validator_value if isinstance(error.validator_value, list) else [error.validator_value]
    if error.validator == "type":
        kinds = [_TYPES.get(str(kind), f"a {kind}") for kind in expected]
        return found, f"Give {' or '.join(kinds)}."
    if error.validator == "enum":
        return found, f"Use one of {', '.join(map(str, expected))}."
    if error.validator in ("minItems", "minProperties") and not error.instance:
        return "it is empty", "Give at least one item."
    if error.validator in ("required", "dependentRequired"):
        return error.message, "Add it."
    return "this is not in the form of a rule", description or error.message[:_LONGEST_MESSAGE_SHOWN]
