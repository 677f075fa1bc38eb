"""From the entry of a requirement, a test of scope or an option to its tree."""

from __future__ import annotations

from .._base.errors import Unreadable, did_you_mean
from .._language.expressions import Comparison, Logic, Reference
from .._language.printer import bare
from .._language.requirements import Check, ForEach, Guard, InConditions, Labelled
from .._language.tree import Node
from .._language.values import Kind
from .._reading import document, entries
from .._reading.document import Mapping, Text
from .model import Role
from .names import Scope

_DEFINING = ("check", "all_of", "any_of", "use")


def define_requirement(scope: Scope) -> Node:
    return _requirement(scope.owner.entry, scope, scope.owner.clause, scope.owner.meaning)


def define_option(scope: Scope) -> Node:
    entry, symbol = scope.owner.entry, scope.owner
    required = Logic("and", tuple(_use(name, scope) for name in entries.texts(entry, "requires")))
    open_to = scope.formula(entry.get("open_to", Text("true", entry.where)), Kind.TRUTH)
    return Guard(open_to, required, True, symbol.clause, symbol.meaning)


def _requirement(node: document.Node, scope: Scope, clause: str, title: str) -> Node:
    """From the outside in: conditions, items, `when`, `only_if`, and what is required."""
    entry = entries.as_mapping(node, "use")
    clause, title = entries.text(entry, "clause", clause), entries.text(entry, "title", title)
    items = None
    if "for_each" in entry:
        name = entries.text(entry, "for_each")
        try:
            if (items := scope.item_list(name)) is None:
                raise Unreadable(f"{name} is not a list", did_you_mean(name, scope.declared.lists))
        except Unreadable as error:
            raise scope.refusal(error, entry["for_each"]) from None
        scope = scope.inside(items)
    body = _body(entry, scope, clause, title)
    for key in ("only_if", "when"):
        if key in entry:
            body = Guard(scope.formula(entry[key], Kind.TRUTH), body, key == "only_if", clause, title)
    if items is not None:
        body = ForEach(items, body, clause, title)
    if "in_conditions" in entry:
        body = InConditions(_conditions(entry, scope), body)
    required_by = clause if "use" in entry and "clause" in entry else ""
    return Labelled(body, entries.text(entry, "method"), required_by) if "method" in entry or required_by else body


def _body(entry: Mapping, scope: Scope, clause: str, title: str) -> Node:
    keys = [key for key in _DEFINING if key in entry]
    if len(keys) != 1:
        remedy = f"Give exactly one of {', '.join(_DEFINING)}."
        raise scope.refusal(Unreadable(f"a requirement has {' and '.join(keys) or 'no test'}", remedy), entry)
    if keys == ["use"]:
        return _use(entry["use"], scope)
    if keys == ["check"]:
        return _check(entry, scope, clause, title)
    members = entries.items(entry, keys[0])
    for member in members:
        if keys == ["any_of"] and isinstance(member, Mapping) and "when" in member and "for_each" not in member:
            found = "an alternative has `when`, so it would pass wherever it does not apply"
            raise scope.refusal(Unreadable(found, "Use `only_if`."), member)
    operands = tuple(_requirement(member, scope, clause, title) for member in members)
    return Logic("and" if keys == ["all_of"] else "or", operands)


def _use(name: document.Node, scope: Scope) -> Node:
    node = scope.formula(name, Kind.TRUTH).body
    if not (isinstance(node, Reference) and scope.declared.symbols[node.key].role is Role.REQUIREMENT):
        raise scope.refusal(Unreadable(f"{name} is not a requirement", f"Write `check: {name}`."), name)
    return node


def _check(entry: Mapping, scope: Scope, clause: str, title: str) -> Check:
    formula = scope.formula(entry["check"], Kind.TRUTH, entries.flag(entry, "empirical"))
    unit = entries.text(entry, "unit")
    if isinstance(formula.body, Comparison) and "unit" not in entry:
        sides = [side for side in map(bare, formula.body.children()) if isinstance(side, Reference)]
        if not sides:
            remedy = "Make one side a symbol, or give the check a `unit`."
            raise scope.refusal(Unreadable("the unit of this comparison is not stated", remedy), entry["check"])
        unit = scope.declared.symbols[sides[0].key].unit
    return Check(formula, clause, title, unit)


def _conditions(entry: Mapping, scope: Scope) -> tuple[tuple[str, Node | None], ...]:
    declared = scope.declared
    conditions: list[tuple[str, Node | None]] = []
    for text in entries.texts(entry, "in_conditions"):
        for name in declared.condition_sets.get(text, (str(text),)):
            if (condition := declared.conditions.get(name)) is None:
                remedy = did_you_mean(name, [*declared.conditions, *declared.condition_sets])
                raise scope.refusal(Unreadable(f"unknown condition {name}", remedy), text)
            when = scope.formula(Text(condition.needed_when, text.where), Kind.TRUTH) if condition.needed_when else None
            conditions.append((name, when))
    return tuple(conditions)
