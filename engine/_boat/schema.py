"""The JSON Schema of a boat file, for completion in an editor. The reader itself goes by the rules, not by this."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from .._language.tree import CATEGORY
from .._language.values import Kind
from .._ruleset import catalogue
from .._ruleset.loading import load
from .._ruleset.model import Declarations, Input
from .boat import FORMAT_VERSION
from .hull.feeds import lists_with_positions
from .layout import (
    CONDITIONS,
    CURVE_KEYS,
    FORMAT,
    HULL,
    HULL_KEYS,
    INTENDED,
    NAME,
    POSITION,
    STATED,
    KeyLevel,
    layout_of,
)

Keywords: TypeAlias = dict[str, object]
"""A finished schema, as JSON."""

_TEXT: Keywords = {"type": ["string", "number"]}
_POSITION: Keywords = {
    "description": "[x, y, z] on the mesh in metres, or a list of such points",
    "type": ["array", "null"],
}


@dataclass
class _MappingSchema:
    """The schema of one mapping, to which each rule set adds its keys. A group or a list has one of its own.

    `about_list` is set if the mapping is an item of a list, and holds what the schema says of that list.
    """

    properties: dict[str, Keywords | _MappingSchema] = field(default_factory=dict)
    patterns: dict[str, Keywords] = field(default_factory=dict)
    about_list: Keywords | None = None

    def inner(self, key: str, about_list: Keywords | None = None) -> _MappingSchema:
        inner = self.properties.setdefault(key, _MappingSchema(about_list=about_list))
        if not isinstance(inner, _MappingSchema):
            raise TypeError(f"one shipped rule set has a value at {key}, and another has keys below it")
        return inner

    def finished(self) -> Keywords:
        properties = {
            key: inner.finished() if isinstance(inner, _MappingSchema) else inner
            for key, inner in self.properties.items()
        }
        schema: Keywords = {"type": ["object", "null"], "properties": properties, "additionalProperties": False}
        if self.patterns:
            schema["patternProperties"] = self.patterns
        if self.about_list:
            return {**self.about_list, "items": schema}
        return schema


def boat_schema() -> Keywords:
    """It has the keys of every shipped rule set. Where several have a key, the default set describes it."""
    top = _MappingSchema({FORMAT: {"const": int(FORMAT_VERSION)}, NAME: _TEXT})
    conditions: dict[str, _MappingSchema] = {"condition": _MappingSchema()}
    books = [load(rules_id) for rules_id in dict.fromkeys([catalogue.default_id(), *catalogue.shipped()])]
    for book in books:
        _KeyAdder(book.declared, conditions).add_level(top, layout_of(book.declared), "condition")
    for book in books:
        for name in sorted(lists_with_positions(book.hull)):
            top.inner(name).properties[POSITION] = _POSITION
    hull = _MappingSchema({key: {"description": meaning} for key, meaning in HULL_KEYS.items()})
    top.properties[HULL] = {**hull.finished(), "description": "A mesh to measure"}
    top.properties[STATED] = {
        "description": "Derived figures, to be checked or to stand in",
        "type": ["object", "null"],
    }
    intended = _MappingSchema({"category": _TEXT, "option": _TEXT})
    top.properties[INTENDED] = {**intended.finished(), "description": "The route to show, and to ask inputs for"}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A righting boat file",
        **top.finished(),
        "$defs": {name: schema.finished() for name, schema in conditions.items()},
    }


@dataclass
class _KeyAdder:
    """Adds one rule set's keys. Those of a condition stand once, in `definitions`, and each condition refers there."""

    declared: Declarations
    definitions: dict[str, _MappingSchema]

    def add_level(self, schema: _MappingSchema, level: KeyLevel, definition_name: str = "") -> None:
        for key, spec in level.inputs.items():
            schema.properties.setdefault(key, self.value(spec))
        for name, alias in level.aliases.items():
            schema.properties.setdefault(name, self.value(level.inputs[alias.key]))
        for key, group in level.groups.items():
            self.add_level(schema.inner(key), group)
        for key, item_level in level.lists.items():
            meaning = self.declared.lists[key].meaning
            item = schema.inner(key, about_list={"description": meaning, "type": ["array", "string", "null"]})
            item.properties[NAME] = _TEXT
            self.add_level(item, item_level, f"condition_of_{key}")
        if level.in_condition:
            self.add_level(self.definitions.setdefault(definition_name, _MappingSchema()), level.in_condition)
            self.add_conditions(schema.inner(CONDITIONS), definition_name)

    def add_conditions(self, schema: _MappingSchema, definition_name: str) -> None:
        for name, condition in self.declared.conditions.items():
            reference: Keywords = {"description": condition.meaning, "$ref": f"#/$defs/{definition_name}"}
            schema.properties.setdefault(name, reference)
            if condition.variants:
                schema.patterns[f"^{name}_"] = reference

    def value(self, spec: Input) -> Keywords:
        symbol = spec.symbol
        schema: Keywords = {"description": f"{symbol.meaning} ({symbol.clause}): {spec.allowed_values}"}
        if symbol.kind is Kind.CURVE:
            schema["type"] = ["string", "object", "null"]
            schema["properties"] = dict.fromkeys(CURVE_KEYS, _TEXT) | {"points": {"type": "object"}}
            schema["additionalProperties"] = False
        elif symbol.kind is Kind.TRUTH and CATEGORY in spec.varies_by:
            schema["examples"] = [True, False, *self.declared.categories]
        elif symbol.kind is Kind.TRUTH:
            schema["examples"] = [True, False]
        elif symbol.choices:
            schema["examples"] = list(symbol.choices)
        else:
            schema["type"] = ["number", "string", "object", "null"]
        return schema
