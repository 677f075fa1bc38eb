"""Merging one YAML mapping into another. The old one is copied where it changes, and is never altered."""

from __future__ import annotations

from .._base.errors import InputError, Problem, did_you_mean
from .._language.registry import defining_keys
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text

REMOVE = "remove"
ADD = "add"
CHECK_THE_INDENTATION = "If the lines below belong to it, check their indentation: they must begin further right."

# An entry is defined by just one key of a family, so a new one displaces the old.
_FAMILIES = (
    set(defining_keys()),
    {"check", "all_of", "any_of", "use"},
)
_DEPTH_OF_AN_ENTRY = 2  # Above it stand a rule and its sections, whose keys are names that a user may choose.


def merged(old: Mapping, patch: Mapping, depth: int = 0) -> Mapping:
    """Mappings merge key by key. A text or a list replaces the old one whole, and `remove` deletes it."""
    result = Mapping(old, old.where)
    if depth >= _DEPTH_OF_AN_ENTRY:
        for key in _displaced_by(patch):
            result.pop(key, None)
    for key, node in patch.items():
        if node == REMOVE:
            if key not in result:
                raise InputError(Problem(node.where, key, "there is no such key to remove", did_you_mean(key, old)))
            del result[key]
        elif isinstance(node, Text) and node.is_null and key in old:
            remedy = f"Give it, or write {REMOVE}. {CHECK_THE_INDENTATION}"
            raise InputError(Problem(patch.where_of(key), key, "nothing is given", remedy))
        else:
            result[key] = _merged_value(result.get(key), node, key, depth + 1)
    if not result:
        result.where = patch.where  # If it may not be empty, the error must name the line that emptied it.
    return result


def _displaced_by(patch: Mapping) -> list[str]:
    families = [family for family in _FAMILIES if not family.isdisjoint(patch)]
    return [key for family in families for key in family if key not in patch]


def _merged_value(old: Node | None, new: Node, key: str, depth: int) -> Node:
    if isinstance(new, Mapping) and isinstance(old, Mapping):
        return merged(old, new, depth)
    if isinstance(new, Mapping) and isinstance(old, Sequence):
        return _edited_list(old, new, key, depth)
    return new


def _edited_list(old: Sequence, patch: Mapping, key: str, depth: int) -> Sequence:
    """A list whose items are changed or removed by position, from 1, by name or by label. `add` appends to it."""
    items: dict[str, Node] = {str(position): item for position, item in enumerate(old, start=1)}
    positions = {str(item): position for position, item in items.items() if isinstance(item, Text)}
    labels = {label: position for position, item in items.items() if (label := _label_of(item))}
    added: list[Node] = []
    named: dict[str, str] = {}
    for name, node in patch.items():
        position = positions.get(name, name)
        # A position comes first, since a label that is a number may be younger than the draft.
        if position not in items and position not in named:
            position = next((at for label, at in labels.items() if _bare(label) == _bare(name)), position)
        if named.setdefault(position, name) != name:
            found = f"{named[position]} and {name} are the same item"
            raise InputError(Problem(patch.where_of(name), key, found, "Keep one."))
        item = items.get(position)
        if name == ADD:
            added = list(node) if isinstance(node, Sequence) else [node]
        elif item is None:
            hint = f"Its labels are {', '.join(labels)}." if labels else did_you_mean(name, positions)
            remedy = f"{hint} Name an item, number it from 1 to {len(old)}, or use `{ADD}`."
            raise InputError(Problem(patch.where_of(name), key, f"the list has no item {name}", remedy.strip()))
        elif node == REMOVE:
            del items[position]
        elif isinstance(node, Mapping) and isinstance(item, Mapping):
            items[position] = merged(item, node, depth + 1)
        else:
            items[position] = node
    return Sequence([*items.values(), *added], patch.where)


def _label_of(item: Node) -> str:
    if not isinstance(item, Mapping):
        return ""
    return entries.text(item, "label") or entries.text(item, "method")


def _bare(label: str) -> list[str]:
    """`d) 3)` may be typed as `d 3`."""
    return label.replace("(", " ").replace(")", " ").split()
