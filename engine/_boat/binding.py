"""Reading a boat's keys as the inputs of one rule set. Every fault in the file is reported in one run."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from .._base.errors import InputError, Problem, Unreadable, Where, did_you_mean
from .._evaluation.inputs import EVERY_CONDITION, Inputs, Origin, slot_of
from .._language.loops import ItemLoop
from .._language.tree import CATEGORY, CONDITION, walk
from .._language.values import Kind, Value
from .._reading import entries, limits
from .._reading.blanks import is_blank, is_none
from .._reading.curves import parse_curve
from .._reading.document import notes_on_name
from .._reading.nodes import Mapping, Node, Sequence, Text
from .._ruleset import catalogue
from .._ruleset.literals import read_by_category, read_cell
from .._ruleset.model import Input, Rulebook
from .boat import BoatFile
from .layout import (
    CENTRES,
    CONDITIONS,
    FORMAT,
    HULL,
    NAME,
    POSITION,
    Level,
    item_label,
    layout_of,
    shipped_layout,
    shipped_levels,
)

_VALUE_KEYS = ("value", "reference")
_CURVE_KEYS = ("file", "points", "column", "unit", "reference")


def bind(boat: BoatFile, book: Rulebook) -> tuple[Inputs, list[Problem]]:
    """The inputs that could be read, and a problem for each key that could not."""
    binder = _Binder(boat, book)
    binder.level(boat.root, binder.top, _Position(), own=(FORMAT, NAME))
    binder.inputs.notes += notes_on_name(boat.root.get(NAME))
    spread_over_conditions(binder.inputs, book)
    return binder.inputs, binder.problems


def spread_over_conditions(inputs: Inputs, book: Rulebook) -> None:
    """What is stated for every condition goes to each that does not state its own, and need not."""
    conditions = dict.fromkeys([*book.declared.conditions, *inputs.conditions])
    for slot in list(inputs.values):
        axes = book.declared.inputs[slot[0]].varies_by
        place = dict(zip(axes, slot[1:], strict=True))
        for condition in conditions if place.get(CONDITION) == EVERY_CONDITION else ():
            known, target = (
                book.declared.condition_of(condition),
                slot_of(slot[0], axes, {**place, CONDITION: condition}),
            )
            if target not in inputs.values and not (known and slot[0] in known.own_inputs):
                inputs.values[target], inputs.origins[target] = inputs.values[slot], inputs.origins[slot]


@dataclass(frozen=True)
class _Position:
    """`steps` lead through the layout; `path` also names the items and conditions on the way."""

    steps: tuple[str, ...] = ()
    path: tuple[str, ...] = ()
    place: dict[str, str] = field(default_factory=lambda: {CONDITION: EVERY_CONDITION})

    def into(self, key: str) -> _Position:
        return replace(self, steps=(*self.steps, key), path=(*self.path, key))

    def at(self, axis: str, member: str) -> _Position:
        return replace(self, path=(*self.path, member), place={**self.place, axis: member})

    @property
    def key(self) -> str:
        return ".".join(step[:80] for step in self.path)


class _Binder:
    def __init__(self, boat: BoatFile, book: Rulebook) -> None:
        self.boat = boat
        self.book = book
        self.top = layout_of(book.declared)
        self.inputs = Inputs(boat.name, Where(boat.root.where.file))
        self.problems: list[Problem] = []

    def level(self, node: Node, level: Level, position: _Position, own: tuple[str, ...] = ()) -> None:
        for key, value in self.mapping(node, position).items():
            inner = position.into(key)
            if len(self.problems) >= limits.PROBLEMS:
                return
            try:
                if key in own:
                    single(value)
                elif key in level.inputs:
                    self.input(value, level.inputs[key], inner)
                elif key in level.groups:
                    self.level(value, level.groups[key], inner)
                elif key in level.lists:
                    self.items(value, key, level.lists[key], inner)
                elif key == CONDITIONS and level.in_condition:
                    self.conditions(value, level.in_condition, inner)
                elif key == HULL and not position.steps:
                    self.hull(value, inner)
                elif key == POSITION and _takes_positions(self.book, position.steps):
                    if not self.boat.has_hull:
                        raise Unreadable("a position needs a mesh", f"Add a `{HULL}` section, or leave this key out.")
                elif not any(key in other.names() for other in shipped_levels(position.steps)):
                    where = key.where if isinstance(key, Text) else value.where
                    self.problems.append(
                        Problem(where, inner.key, "unknown key", self.hint(key, [*level.names(), *own]))
                    )
            except Unreadable as error:
                self.problems.append(error.at(value.where, inner.key))

    def hint(self, key: str, known: list[str]) -> str:
        homes = [
            f"under {path}" if path else "at the top of the file" for name, path in self.top.paths() if name == key
        ]
        if homes:
            return f"It belongs {' or '.join(homes[:3])}."
        return did_you_mean(key, known) or "`righting rules list --inputs` names every key."

    def mapping(self, node: Node, position: _Position) -> Mapping:
        if isinstance(node, Mapping):
            return node
        if not is_blank(node):
            found = "found a list" if isinstance(node, Sequence) else f"found {node[:60]!r}"
            self.problems.append(Problem(node.where, position.key, found, "Give keys with values, indented below it."))
        return Mapping((), node.where)

    def conditions(self, node: Node, level: Level, position: _Position) -> None:
        conditions = self.mapping(node, position)
        for name, value in conditions.items():
            if self.takes_condition(name, conditions.where_of(name), position):
                self.level(value, level, position.at(CONDITION, str(name)))

    def hull(self, node: Node, position: _Position) -> None:
        """The section is read once the rest is known. Only the names of its conditions depend on the rules."""
        centres = entries.mapping(entries.as_mapping(node, ""), CENTRES)
        for name in centres:
            self.takes_condition(name, centres.where_of(name), position.into(CENTRES))

    def takes_condition(self, name: str, where: Where, position: _Position) -> bool:
        """Whether it is one of this rule set, which the boat then has."""
        if self.book.declared.condition_of(name):
            if name not in self.inputs.conditions:
                self.inputs.conditions.append(str(name))
            return True
        if not any(shipped_layout(other)[0].condition_of(name) for other in catalogue.shipped()):
            known = self.book.declared.conditions
            remedy = did_you_mean(name, known) or f"Use {', '.join(known)}."
            self.problems.append(Problem(where, position.at(CONDITION, name).key, "unknown condition", remedy))
        return False

    def items(self, node: Node, name: str, level: Level, position: _Position) -> None:
        if is_blank(node):
            return
        if not (isinstance(node, Sequence) or (isinstance(node, Text) and is_none(node))):
            raise Unreadable("this must be a list", "Begin each item with `- name:`, or write [] if there is none.")
        if isinstance(node, Sequence) and len(node) > limits.PAIRED_ITEMS:
            limit = limits.PAIRED_ITEMS if _is_paired(self.book, name) else limits.ITEMS
            if len(node) > limit:
                found = f"the list has {len(node)} items, and the limit is {limit}"
                raise Unreadable(found, "Combine those that are alike.")
        seen: dict[str, Where] = {}
        for number, item in enumerate(node if isinstance(node, Sequence) else (), start=1):
            label = item_label(item, number)
            inner = position.at(name, label)
            if label in seen:
                found = f"the item at {seen[label]} has the same name"
                self.problems.append(Problem(item.where, inner.key, found, "Give each its own name."))
            seen[label] = item.where
            self.level(item, level, inner, own=(NAME,))
        self.inputs.items[slot_of(name, self.book.declared.lists[name].within, position.place)] = tuple(seen)

    def input(self, node: Node, spec: Input, position: _Position) -> None:
        is_curve = spec.symbol.kind is Kind.CURVE
        entry = entries.as_mapping(node, "file" if is_curve else "value")
        if stray := [key for key in entry if key not in (_CURVE_KEYS if is_curve else _VALUE_KEYS)]:
            known = ", ".join(_CURVE_KEYS if is_curve else _VALUE_KEYS)
            raise Unreadable(f"unknown key {stray[0][:60]}", f"Give one value, or use the keys {known}.")
        text = single(entry.get("file" if is_curve else "value", Text("", node.where)))
        origin = Origin(node.where, str(text), entries.text(entry, "reference"))
        if "points" in entry or (is_curve and not is_blank(text)):
            self.store(spec, position.place, self.curve(entry, text, spec, position), origin)
        elif is_blank(text):
            return
        elif CATEGORY in spec.varies_by:
            for category, truth in read_by_category(text, self.book.declared.categories).items():
                self.store(spec, {**position.place, CATEGORY: category}, truth, origin)
        else:
            value, note = read_cell(text, spec, self.book.gravity)
            self.store(spec, position.place, value, origin)
            self.inputs.notes += [f"{node.where}: {position.key}: {note}"] if note else []

    def store(self, spec: Input, place: dict[str, str], value: Value, origin: Origin) -> None:
        slot = slot_of(spec.symbol.key, spec.varies_by, place)
        self.inputs.values[slot], self.inputs.origins[slot] = value, origin

    def curve(self, entry: Mapping, file: Text, spec: Input, position: _Position) -> Value:
        column, unit = entries.text(entry, "column") or None, entries.text(entry, "unit") or None
        if "points" in entry and (file or not isinstance(entry["points"], Mapping)):
            raise Unreadable("a curve is either a file or points", "Write `points: {0: 0, 10: 0.24}`, angle first.")
        if is_none(file):
            raise Unreadable("a curve cannot be none", "Name its file, or leave the key out if it is not known.")
        try:
            if file:
                read = parse_curve(self.boat.attachment(file), str(self.boat.locate(file)), column, unit)
            else:
                rows = [f"{angle}\t{single(value)}" for angle, value in entries.mapping(entry, "points").items()]
                read = parse_curve(
                    "\n".join(["heel [deg]\tvalue", *rows]).encode(), "points", "value", unit or spec.symbol.unit
                )
        except InputError as error:
            for problem in error.problems:
                self.problems.append(
                    Problem(entry.where, position.key, str(replace(problem, remedy="")), problem.remedy)
                )
            return None
        if read.curve.unit not in spec.curve_units:
            raise Unreadable(f"the curve is in {read.curve.unit}", f"Give it in {' or '.join(spec.curve_units)}.")
        self.inputs.notes += [f"{read.where.file if file else position.key}: {note}" for note in read.notes]
        return read.curve


def _is_paired(book: Rulebook, name: str) -> bool:
    """Whether some rule runs over the whole list for each of its items."""
    return any(
        isinstance(node, ItemLoop) and node.items.name == name
        for key, definition in book.definitions.items()
        if name in book.symbols[key].lists
        for node in walk(definition)
    )


def _takes_positions(book: Rulebook, steps: tuple[str, ...]) -> bool:
    from .hull.feeds import lists_with_positions, own_and_shipped_roles

    return any(".".join(steps) in lists_with_positions(roles) for roles in own_and_shipped_roles(book))


def single(node: Node) -> Text:
    if not isinstance(node, Text):
        raise Unreadable("this must be a single value", "Write it after the colon, on the same line.")
    return node
