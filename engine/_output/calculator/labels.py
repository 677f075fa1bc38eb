"""How a symbol, at one place, is described and named on the sheet."""

from __future__ import annotations

from ..._evaluation.checks import whereabouts
from ..._evaluation.run import Run
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from .entries import Group, Label


def label_of(run: Run, key: str, place: Place, route: Place, group: Group) -> Label:
    """The category and the option are named only where they are not those of the `route`.

    A cell to type in is called as in the boat file.
    """
    symbol = run.book.symbols[key]
    own = run.place(run.slot(key, place))
    others = [f"{axis} {own[axis]}" for axis in (CATEGORY, OPTION) if axis in own and own[axis] != route.get(axis)]
    items = [step for name in symbol.lists for step in (name, own[name])]
    spec = run.book.declared.inputs.get(key)
    is_typed = group in (Group.GIVEN, Group.NOT_GIVEN)
    called = spec.file_key if spec and is_typed and not spec.group else symbol.name
    path = [*items, own.get(CONDITION, ""), *others, called]
    where = whereabouts(run.item_name(own), own.get(CONDITION), ", ".join(others))
    name = ".".join(filter(None, path))
    return Label(group, symbol.clause, symbol.meaning, where, called, symbol.unit, name=name)
