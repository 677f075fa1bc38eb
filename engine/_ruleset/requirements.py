"""From the entry of a requirement, a test of scope or an option to its tree."""

from __future__ import annotations

from .._base.errors import Unreadable, did_you_mean
from .._language.expressions import Formula, Reference, Relation
from .._language.loops import Fold, ItemList
from .._language.printer import bare
from .._language.requirements import Combination, Criterion, ForEach, Guard, InConditions, Labelled
from .._language.shorthands import is_yes_or_no
from .._language.tree import Node
from .._language.values import Truth
from .._reading import document, entries
from .._reading.nodes import Mapping, Text
from .model import Role
from .names import Scope

REQUIRING_KEYS = ("check", "all_of", "any_of", "use")
"""A requirement has exactly one of these."""


def define_requirement(scope: Scope) -> Node:
    return _requirement(scope.owner.entry, scope, scope.owner.clause, scope.owner.meaning)


def define_option(scope: Scope) -> Node:
    symbol, entry = scope.owner, scope.owner.entry
    required = Combination("and", tuple(_use(name, scope) for name in entries.texts(entry, "requires")))
    open_to = scope.condition(entry.get("open_to", Text("true", entry.where)))
    return Guard(open_to, required, is_method=True, clause=symbol.clause, title=symbol.meaning)


def _requirement(node: document.Node, scope: Scope, clause: str, title: str) -> Node[Truth]:
    """It is built from the inside out: what is required, `only_if`, `when`, the items, the conditions, the method."""
    entry = entries.as_mapping(node, "use")
    clause = entries.text(entry, "clause", clause)
    title = entries.text(entry, "title", title)
    items = _items(entry, scope)
    if items is not None:
        scope = scope.inside(items.name)
    body = _body(entry, scope, clause, title)
    if "only_if" in entry:
        body = Guard(scope.condition(entry["only_if"]), body, is_method=True, clause=clause, title=title)
    if "when" in entry:
        body = Guard(scope.condition(entry["when"]), body, is_method=False, clause=clause, title=title)
    if items is not None:
        body = ForEach(items, body, clause, title)
    if "in_conditions" in entry:
        body = InConditions(_conditions(entry, scope), body)
    # A requirement that is used under another clause's number is reported under that number.
    required_by = clause if "use" in entry and "clause" in entry else ""
    if "method" in entry or required_by:
        body = Labelled(body, entries.text(entry, "method"), required_by)
    return body


def _items(entry: Mapping, scope: Scope) -> ItemList | None:
    if "for_each" not in entry:
        return None
    name = entries.text(entry, "for_each")
    try:
        items = scope.item_list(name)
    except Unreadable as error:
        raise scope.refusal(error.found, error.remedy, entry["for_each"]) from None
    if items is None:
        raise scope.refusal(f"{name} is not a list", did_you_mean(name, scope.declared.lists), entry["for_each"])
    return items


def _body(entry: Mapping, scope: Scope, clause: str, title: str) -> Node[Truth]:
    keys = [key for key in REQUIRING_KEYS if key in entry]
    if len(keys) != 1:
        remedy = f"Give exactly one of {', '.join(REQUIRING_KEYS)}."
        raise scope.refusal(f"a requirement has {' and '.join(keys) or 'no test'}", remedy, entry)
    key = keys[0]
    if key == "use":
        return _use(entry["use"], scope)
    if key == "check":
        return _criterion(entry, scope, clause, title)
    members = entries.items(entry, key)
    for member in members:
        if key == "any_of" and isinstance(member, Mapping) and "when" in member and "for_each" not in member:
            found = "an alternative has `when`, so it would pass wherever it does not apply"
            raise scope.refusal(found, "Use `only_if`.", member)
    operands = tuple(_requirement(member, scope, clause, title) for member in members)
    return Combination("and" if key == "all_of" else "or", operands)


def _use(name: document.Node, scope: Scope) -> Node[Truth]:
    node = scope.condition(name).body
    if isinstance(node, Reference) and scope.declared.symbols[node.key].role is Role.REQUIREMENT:
        return node
    raise scope.refusal(f"{name} is not a requirement", f"Write `check: {name}`.", name)


def _criterion(entry: Mapping, scope: Scope, clause: str, title: str) -> Criterion:
    """A comparison is in the unit that the entry states, or else in that of a side which is a symbol or a count."""
    formula = scope.condition(entry["check"], entries.flag(entry, "empirical"))
    if "unit" in entry or not isinstance(formula.body, Relation) or is_yes_or_no(formula.body):
        return Criterion(formula, clause, title, entries.text(entry, "unit"))
    for side in map(bare, formula.body.children()):
        if isinstance(side, Reference):
            return Criterion(formula, clause, title, scope.declared.symbols[side.key].unit)
        if isinstance(side, Fold) and side.name == "Count":
            return Criterion(formula, clause, title, "")
    remedy = "Make one side a symbol, or give the check a `unit`."
    raise scope.refusal("the unit of this comparison is not stated", remedy, entry["check"])


def _conditions(entry: Mapping, scope: Scope) -> tuple[tuple[str, Formula[Truth] | None], ...]:
    declared = scope.declared
    found: list[tuple[str, Formula[Truth] | None]] = []
    for text in entries.texts(entry, "in_conditions"):
        for name in declared.condition_sets.get(text, (str(text),)):
            if name not in declared.conditions:
                remedy = did_you_mean(name, [*declared.conditions, *declared.condition_sets])
                raise scope.refusal(f"unknown condition {name}", remedy, text)
            needed_when = declared.conditions[name].needed_when
            found.append((name, scope.condition(Text(needed_when, text.where)) if needed_when else None))
    return tuple(found)
