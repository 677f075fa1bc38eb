"""The JSON Schema of a boat file, for completion in an editor. The reader itself goes by the rules, not by this."""

from __future__ import annotations

from typing import Any, TypeAlias

from .._language.tree import CATEGORY
from .._language.values import Kind
from .._ruleset import catalogue
from .._ruleset.loading import load
from .._ruleset.model import Declarations, Input
from .boat import FORMAT
from .hull.feeds import lists_with_positions
from .layout import CONDITIONS, HULL, HULL_KEYS, POSITION, Level, shipped_layout

Schema: TypeAlias = dict[str, Any]

_TEXT = {"type": ["string", "number"]}
_CURVE = {"file": _TEXT, "points": {"type": "object"}, "column": _TEXT, "unit": _TEXT, "reference": _TEXT}


def boat_schema() -> Schema:
    schema: Schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "A righting boat file"}
    schema |= _mapping() | {"$defs": {"condition": _mapping()}}
    schema["properties"] |= {"format": {"const": int(FORMAT)}, "name": _TEXT}
    for rules_id in sorted(catalogue.shipped(), key=lambda name: name != catalogue.default_id()):
        declared, top = shipped_layout(rules_id)
        _fill(schema, top, declared, schema["$defs"], "condition")
    hull = {key: {"description": meaning} for key, meaning in HULL_KEYS.items()}
    schema["properties"][HULL] = _mapping() | {"description": "A mesh to measure", "properties": hull}
    position = {"description": "[x, y, z] on the mesh in metres, or a list of such points", "type": ["array", "null"]}
    for name in sorted(
        {name for rules_id in catalogue.shipped() for name in lists_with_positions(load(rules_id).hull)}
    ):
        schema["properties"][name]["items"]["properties"][POSITION] = position
    return schema


def _mapping() -> Schema:
    return {"type": ["object", "null"], "properties": {}, "additionalProperties": False}


def _fill(schema: Schema, level: Level, declared: Declarations, definitions: Schema, condition_name: str) -> None:
    keys = schema["properties"]
    for key, spec in level.inputs.items():
        keys.setdefault(key, _value(spec, declared))
    for key, group in level.groups.items():
        _fill(keys.setdefault(key, _mapping()), group, declared, definitions, condition_name)
    for key, items in level.lists.items():
        about = {"description": declared.lists[key].meaning, "type": ["array", "string", "null"]}
        item = keys.setdefault(key, about | {"items": _mapping()})["items"]
        item["properties"]["name"] = _TEXT
        _fill(item, items, declared, definitions, f"condition_of_{key}")
    if level.in_condition:
        _fill(definitions.setdefault(condition_name, _mapping()), level.in_condition, declared, definitions, "")
        conditions = keys.setdefault(CONDITIONS, _mapping())
        for name, condition in declared.conditions.items():
            one = {"description": condition.meaning, "$ref": f"#/$defs/{condition_name}"}
            conditions["properties"].setdefault(name, one)
            if condition.variants:
                conditions.setdefault("patternProperties", {})[f"^{name}_"] = one


def _value(spec: Input, declared: Declarations) -> Schema:
    symbol = spec.symbol
    schema: Schema = {"description": f"{symbol.meaning} ({symbol.clause}): {spec.allowed_values}"}
    if symbol.kind is Kind.CURVE:
        return schema | {"type": ["string", "object", "null"], "properties": _CURVE, "additionalProperties": False}
    if symbol.kind is Kind.TRUTH:
        return schema | {"examples": [True, False, *(declared.categories if CATEGORY in spec.varies_by else ())]}
    if symbol.choices:
        return schema | {"examples": list(symbol.choices)}
    return schema | {"type": ["number", "string", "object", "null"]}
