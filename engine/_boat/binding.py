"""Reading a boat's keys as the inputs of one rule set. Every fault in the file is reported in one run."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from .._base.curve import Curve
from .._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from .._evaluation.inputs import EVERY_CONDITION, Inputs, Origin, Statement, slot_of
from .._evaluation.intent import Intent
from .._language.loops import ItemLoop
from .._language.tree import CATEGORY, CONDITION, Place, walk
from .._language.values import Kind, Scalar
from .._reading import entries, limits
from .._reading.blanks import is_blank, is_none
from .._reading.document import notes_on_name
from .._reading.nodes import Mapping, Node, Sequence, Text
from .._reading.tables.rows import RefusedCellError
from .._ruleset.literals import read_by_category, read_cell
from .._ruleset.model import Input, Rulebook
from .boat import BoatFile
from .layout import (
    CENTRES,
    CONDITIONS,
    CURVE_KEYS,
    FORMAT,
    HULL,
    INTENDED,
    NAME,
    POSITION,
    STATED,
    VALUE_KEYS,
    Alias,
    KeyLevel,
    alias_of,
    is_shipped_condition,
    is_shipped_key,
    item_label,
    layout_of,
    shipped_declarations,
    single_value,
)
from .near_keys import false_friend, meanings_in, near_matches
from .stated_curves import read_stated_curve
from .statements import is_derived_figure, read_figure, subject_of

# A message shows no more of what was typed than this many characters.
_LONGEST_KEY = 80
_LONGEST_VALUE = 60
_HOMES_NAMED = 3


def bind(boat: BoatFile, book: Rulebook) -> tuple[Inputs, list[Problem]]:
    """The inputs that could be read, and a problem for each key that could not."""
    binder = _Binder(boat, book)
    binder.read_level(boat.root, binder.top, _TOP, labels=(FORMAT, NAME))
    binder.inputs.notes += notes_on_name(boat.root.get(NAME))
    spread_over_conditions(binder.inputs, book)
    return binder.inputs, binder.problems


def spread_over_conditions(inputs: Inputs, book: Rulebook) -> None:
    """Copies top-level values into each loading condition, unless it gives its own or lists the key in `own_inputs`."""
    own_inputs: dict[str, tuple[str, ...]] = {}
    for name in [*book.declared.conditions, *inputs.conditions]:
        condition = book.declared.condition_of(name)
        own_inputs[name] = condition.own_inputs if condition else ()

    for slot in [slot for slot in inputs.values if EVERY_CONDITION in slot]:
        key = slot[0]
        axes = book.declared.inputs[key].varies_by
        place = dict(zip(axes, slot[1:], strict=True))
        for name, own in own_inputs.items():
            place[CONDITION] = name
            target = slot_of(key, axes, place)
            if target not in inputs.values and key not in own:
                inputs.values[target] = inputs.values[slot]
                inputs.origins[target] = inputs.origins[slot]


class _KeyPath(NamedTuple):
    """Where in a boat file a key stands.

    `steps` are the keys that lead to it. `names` has the items and conditions on the way too, and so has `place`.
    """

    steps: tuple[str, ...]
    names: tuple[str, ...]
    place: Place

    def into(self, key: str) -> _KeyPath:
        return _KeyPath((*self.steps, key), (*self.names, key), self.place)

    def at(self, axis: str, member: str) -> _KeyPath:
        return _KeyPath(self.steps, (*self.names, member), {**self.place, axis: member})

    def __str__(self) -> str:
        return ".".join(name[:_LONGEST_KEY] for name in self.names)


_TOP = _KeyPath((), (), {CONDITION: EVERY_CONDITION})


class _Binder:
    """Walks a boat file beside its layout. A method raises Unreadable for a fault in the very key that it reads."""

    def __init__(self, boat: BoatFile, book: Rulebook) -> None:
        self.boat = boat
        self.book = book
        self.top = layout_of(book.declared)
        self.inputs = Inputs(boat.name, Where(boat.root.where.file))
        self.problems: list[Problem] = []

    def refuse(self, where: Where, path: _KeyPath, found: str, remedy: str) -> None:
        self.problems.append(Problem(where, str(path), found, remedy))

    def read_level(self, node: Node, level: KeyLevel, path: _KeyPath, labels: tuple[str, ...] = ()) -> None:
        """`labels` are the keys, such as `name`, that may stand here but are no inputs."""
        for key, value in self.mapping(node, path).items():
            if len(self.problems) >= limits.PROBLEMS:
                return
            try:
                self.read_key(key, value, level, path, labels)
            except Unreadable as error:
                self.refuse(value.where, path.into(key), error.found, error.remedy)

    def read_key(self, key: str, value: Node, level: KeyLevel, above: _KeyPath, labels: tuple[str, ...]) -> None:
        path = above.into(key)
        if key in labels:
            single_value(value)
        elif key in level.inputs:
            self.read_input(value, level.inputs[key], path)
        elif key in level.groups:
            self.read_level(value, level.groups[key], path)
        elif key in level.lists:
            self.read_items(value, key, level.lists[key], path)
        elif key == CONDITIONS and level.in_condition:
            self.read_conditions(value, level.in_condition, path)
        elif key == INTENDED and above is _TOP:
            self.read_intent(value, path)
        elif key == STATED and above is _TOP:
            self.read_statements(value, path)
        elif key == HULL and above is _TOP:
            self.read_conditions_of_hull(value, path)
        elif key == POSITION and _takes_positions(self.book, above):
            if not self.boat.has_hull:
                raise Unreadable("a position needs a mesh", f"Add a `{HULL}` section, or leave this key out.")
        elif alias := alias_of(key, self.top, above.steps):
            self.read_alias(value, alias, level, path)
        elif not is_shipped_key(above.steps, key):
            where = key.where if isinstance(key, Text) else value.where
            self.refuse(where, path, "unknown key", self.remedy_for_unknown(key, level, labels))

    def remedy_for_unknown(self, key: str, level: KeyLevel, labels: tuple[str, ...]) -> str:
        declared = self.book.declared
        if warning := false_friend(key, declared):
            return warning
        homes = [path for name, path in self.top.paths() if name == key]
        if key in self.top.aliases:
            homes = [""]
        if not homes and is_derived_figure(key, declared):
            return f"The rules work this figure out. To have yours checked or stand in, put it under `{STATED}`."
        if not homes:
            known_here = dict.fromkeys(labels, "") | meanings_in([level], declared)
            if level is self.top:
                known_here |= dict.fromkeys((INTENDED, STATED), "")
            return near_matches(key, known_here) or "`righting rules list --inputs` names every key."
        phrases = [f"under {home}" if home else "at the top of the file" for home in homes[:_HOMES_NAMED]]
        return f"It belongs {' or '.join(phrases)}."

    def mapping(self, node: Node, path: _KeyPath) -> Mapping:
        """The node's keys. It has none if it is left blank, or is refused for being no mapping."""
        if isinstance(node, Mapping):
            return node
        if not is_blank(node):
            found = "found a list" if isinstance(node, Sequence) else f"found {node[:_LONGEST_VALUE]!r}"
            self.refuse(node.where, path, found, "Give keys with values, indented below it.")
        return Mapping((), node.where)

    def read_alias(self, node: Node, alias: Alias, level: KeyLevel, path: _KeyPath) -> None:
        """One for a key or a condition that only another shipped rule set has is passed over."""
        path = path._replace(place={**path.place, **alias.place_within(path.place)})
        if alias.key not in level.inputs or (alias.condition and not self.book.declared.condition_of(alias.condition)):
            return
        if alias.condition and alias.condition not in self.inputs.conditions:
            self.inputs.conditions.append(alias.condition)
        self.read_input(node, level.inputs[alias.key], path)

    def read_statements(self, node: Node, path: _KeyPath) -> None:
        """Each key is a figure, or the condition, category, option, list or item of those below it."""
        for key, value in self.mapping(node, path).items():
            if len(self.problems) >= limits.PROBLEMS:
                return
            if isinstance(value, Mapping) and VALUE_KEYS[0] not in value:
                self.read_statements(value, path.into(key))
                continue
            try:
                self.read_statement(value, path.into(key))
            except Unreadable as error:
                self.refuse(value.where, path.into(key), error.found, error.remedy)

    def read_statement(self, node: Node, path: _KeyPath) -> None:
        if isinstance(node, Sequence):
            raise Unreadable("found a list", "Give each item by its name, as in `openings: {vent: {...}}`.")
        text, origin = _text_and_origin(node, VALUE_KEYS)
        if is_blank(text):
            return
        subject = subject_of(path.steps[1:], self.book)
        if subject is None:
            self.inputs.notes.append(f"{node.where}: {path}: passed over, as {self.book.id} has no such figure")
            return
        for earlier in self.inputs.statements:
            if earlier.subject == subject:
                raise Unreadable(f"the same figure is stated at {earlier.origin.where}", "Keep one.")
        value, rounding = read_figure(text, subject, self.book)
        self.inputs.statements += (Statement(str(path), subject, value, rounding, origin),)

    def read_intent(self, node: Node, path: _KeyPath) -> None:
        """A route that only another shipped rule set has is passed over, since one file may serve them all."""
        if is_blank(node):
            return
        if not isinstance(node, Mapping) or not set(node) <= set(Intent._fields):
            raise Unreadable("this is not a route", "Write as in {category: B, option: 1}. Either may be left out.")
        intent = Intent(**{key: str(single_value(text)) for key, text in node.items() if not is_blank(text)})
        try:
            self.inputs.intent = intent.as_declared(self.book.declared)
        except Unreadable as error:
            if not _is_shipped_route(intent):
                raise
            self.inputs.notes.append(f"{node.where}: {path}: passed over, as {error.found} in {self.book.id}")

    def read_conditions(self, node: Node, level: KeyLevel, path: _KeyPath) -> None:
        conditions = self.mapping(node, path)
        for name, value in conditions.items():
            self.add_condition(name, conditions, path)
            if name in self.inputs.conditions:
                self.read_level(value, level, path.at(CONDITION, str(name)))

    def read_conditions_of_hull(self, node: Node, path: _KeyPath) -> None:
        """A condition that has only a centre of gravity counts too. The rest of the section is no input."""
        centres = entries.mapping(entries.as_mapping(node, ""), CENTRES)
        for name in centres:
            self.add_condition(name, centres, path.into(CENTRES))

    def add_condition(self, name: str, holder: Mapping, path: _KeyPath) -> None:
        """One that only another shipped rule set knows is passed over."""
        if name in self.inputs.conditions:
            return
        if self.book.declared.condition_of(name):
            self.inputs.conditions.append(str(name))
        elif not is_shipped_condition(name):
            known = self.book.declared.conditions
            remedy = did_you_mean(name, known) or f"Use {', '.join(known)}."
            self.refuse(holder.where_of(name), path.at(CONDITION, name), "unknown condition", remedy)

    def read_items(self, node: Node, list_name: str, level: KeyLevel, path: _KeyPath) -> None:
        if is_blank(node):
            return
        items = _items_of(node)
        _check_length(items, list_name, self.book)
        seen: dict[str, Where] = {}
        for number, item in enumerate(items, start=1):
            label = item_label(item, number)
            item_path = path.at(list_name, label)
            if label in seen:
                found = f"the item at {seen[label]} has the same name"
                self.refuse(item.where, item_path, found, "Give each its own name.")
            else:
                self.read_level(item, level, item_path, labels=(NAME,))
            seen[label] = item.where
        within = self.book.declared.lists[list_name].within
        self.inputs.items[slot_of(list_name, within, path.place)] = tuple(seen)

    def read_input(self, node: Node, spec: Input, path: _KeyPath) -> None:
        if spec.symbol.kind is Kind.CURVE:
            self.read_curve(node, spec, path)
            return
        text, origin = _text_and_origin(node, VALUE_KEYS)
        if is_blank(text):
            return
        if CATEGORY in spec.varies_by:
            for category, truth in read_by_category(text, self.book.declared.categories).items():
                self.store(spec, {**path.place, CATEGORY: category}, truth, origin)
            return
        value, note = read_cell(text, spec, self.book.gravity)
        self.store(spec, path.place, value, origin)
        if note:
            self.inputs.notes.append(f"{node.where}: {path}: {note}")

    def read_curve(self, node: Node, spec: Input, path: _KeyPath) -> None:
        file, origin = _text_and_origin(node, CURVE_KEYS)
        entry = entries.as_mapping(node, "file")
        if is_blank(file) and "points" not in entry:
            return
        curve: Curve | None = None
        try:
            curve, notes = read_stated_curve(self.boat, entry, file, spec, str(path))
            self.inputs.notes += notes
        except RefusedCellError as error:
            self.inputs.notes += [
                f"{node.where}: {path}: the curve is taken as unknown: {problem}" for problem in error.problems
            ]
        except InputError as error:
            for problem in error.problems:
                self.refuse(node.where, path, str(replace(problem, remedy="")), problem.remedy)
        # An unknown curve is stored too, so that one from the top of the file does not take its place.
        self.store(spec, path.place, curve, origin)

    def store(self, spec: Input, place: Place, value: Scalar, origin: Origin) -> None:
        slot = slot_of(spec.symbol.key, spec.varies_by, place)
        if slot in self.inputs.origins:
            found = f"{spec.file_key} is also given at {self.inputs.origins[slot].where}, under another name"
            raise Unreadable(found, "Keep one.")
        self.inputs.values[slot] = value
        self.inputs.origins[slot] = origin


def _is_shipped_route(intent: Intent) -> bool:
    for declared in shipped_declarations():
        with suppress(Unreadable):
            return intent.as_declared(declared).is_given
    return False


def _text_and_origin(node: Node, keys: tuple[str, ...]) -> tuple[Text, Origin]:
    """What an input says: the node itself, or the first of `keys` where it is written out in full."""
    if not isinstance(node, Mapping):
        text = single_value(node)
        return text, Origin(node.where, str(text))
    for key in node:
        if key not in keys:
            remedy = f"Give one value, or use the keys {', '.join(keys)}."
            raise Unreadable(f"unknown key {key[:_LONGEST_VALUE]}", remedy)
    text = single_value(node.get(keys[0], Text("", node.where)))
    return text, Origin(node.where, str(text), entries.text(node, "reference"))


def _items_of(node: Node) -> list[Node]:
    if isinstance(node, Sequence):
        return node
    if isinstance(node, Text) and is_none(node):
        return []
    raise Unreadable("this must be a list", "Begin each item with `- name:`, or write [] if there is none.")


def _check_length(items: list[Node], list_name: str, book: Rulebook) -> None:
    if len(items) <= limits.PAIRED_ITEMS:
        return
    limit = limits.PAIRED_ITEMS if _are_items_paired(list_name, book) else limits.ITEMS
    if len(items) > limit:
        raise Unreadable(f"the list has {len(items)} items, and the limit is {limit}", "Combine those that are alike.")


def _are_items_paired(list_name: str, book: Rulebook) -> bool:
    """Whether some rule runs over the whole list for each of its items."""
    return any(
        isinstance(node, ItemLoop) and node.items.name == list_name
        for key, definition in book.definitions.items()
        if list_name in book.symbols[key].lists
        for node in walk(definition)
    )


def _takes_positions(book: Rulebook, item: _KeyPath) -> bool:
    """Whether the items of that list may say where they are on a mesh."""
    from .hull.feeds import lists_with_positions, own_and_shipped_roles  # Most boats need not wait for this import.

    list_name = ".".join(item.steps)
    return any(list_name in lists_with_positions(roles) for roles in own_and_shipped_roles(book))
