"""What no verdict can ever rest on."""

from __future__ import annotations

from collections.abc import Iterator

from ..._language.expressions import Constant
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.methods import Methods
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import bare, to_text
from ..._language.requirements import Guard
from ..._language.tree import Node
from ..._language.values import is_unknown
from ..._reading import entries
from ..._ruleset.model import Role
from .findings import Finding, Level, about
from .logic import is_impossible
from .reach import Site, Survey

UNUSED, UNREACHABLE = "unused", "unreachable"

_IF_UNUSED = {
    Role.REQUIREMENT: (Level.FAULT, "no option requires it, so no boat can fail it"),
    Role.COEFFICIENT: (Level.WARNING, "no formula uses it"),
    Role.INPUT: (Level.WARNING, "no formula uses it"),
    Role.QUANTITY: (Level.NOTE, "it is worked out, but nothing rests on it"),
}


def unused(survey: Survey, used_before: set[str]) -> Iterator[Finding]:
    """Only the head of each unused chain. To leave out what the base used is an edit, and no slip."""
    book = survey.book
    for key, symbol in book.symbols.items():
        if key not in survey.used and not survey.uses.get(key) and "is_gravity" not in symbol.entry:
            level, text = _IF_UNUSED[symbol.role]
            yield about(symbol, Level.WARNING if key in used_before else level, UNUSED, text)
    offered = {category for option in book.declared.options.values() for category in option.categories}
    for clause, rule in book.sources.rules.items() if offered else ():
        for name, _ in entries.section(rule, "categories"):
            if name not in offered:
                text = "no option leads to this category"
                yield Finding(Level.WARNING, UNREACHABLE, clause, str(name), text, name.where.file, name.where.line)


def unreachable(survey: Survey) -> Iterator[Finding]:
    for site in survey.sites:
        if (branches := list(_branches(site))) and not _is_a_switch(survey, site.node) and _is_reached(survey, site):
            for label, conditions, body in branches:
                inner, where = site.inner(body, *conditions), site.inner(conditions[-1]).where
                if is_impossible(inner.guards, survey.blank, survey.variables.place()):
                    # `when: false` is how a draft switches something off.
                    level = Level.WARNING if isinstance(bare(conditions[-1]), Constant) else Level.FAULT
                    yield about(site.symbol, level, UNREACHABLE, f"{label} can never apply", where)
                elif not _is_reached(survey, inner):
                    level = Level.NOTE if isinstance(site.node, Lookup) else Level.WARNING
                    text = f"{label} applies only in categories, options or conditions that never ask for it"
                    yield about(site.symbol, level, UNREACHABLE, text, where)


def _is_a_switch(survey: Survey, node: Node) -> bool:
    """A table by a word that the rules themselves fix keeps its other entries for a draft to choose."""
    by = node.by if isinstance(node, Lookup) else None
    return by is not None and not is_unknown(by.evaluate(survey.blank, survey.variables.place()))


def _is_reached(survey: Survey, site: Site) -> bool:
    return any(survey.can_be_reached(site, places) for places in survey.places(site))


def _branches(site: Site) -> Iterator[tuple[str, tuple[Node, ...], Node]]:
    match node := site.node:
        case Cases(branches):
            for position, branch in enumerate(branches):
                case = f"the case `{to_text(branch.when) if branch.when else 'otherwise'}`"
                if conditions := node.taken_when(position):
                    yield f"the entry for {branch.name}" if isinstance(node, Lookup) else case, conditions, branch.then
        case Methods(branches):
            yield from ((f"the method {b.name}", (b.when,), b.then) for b in branches if b.when)
        case Guard(when, body):
            yield f"what stands under `{to_text(when)}`", (when,), body
