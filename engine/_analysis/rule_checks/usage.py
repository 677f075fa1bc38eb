"""What verdicts pass by: unused symbols, branches that are never taken, and requirements that a boat can avoid."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..._evaluation.verdict import Candidate, routes_of
from ..._language.expressions import Constant
from ..._language.mechanism import Mechanism
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.corrections import Corrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import bare, to_text
from ..._language.requirements import Guard, InConditions, Labelled
from ..._language.tree import Node
from ..._language.values import Truth, is_known
from ..._reading import entries
from ..._ruleset.model import Role, Rulebook, Symbol
from ..._ruleset.sources import USER
from .flaws import AvoidableRequirement, BranchForm, CategoryWithoutOption, DeadBranch, Flaw, Severity, UnusedSymbol
from .logic import is_impossible
from .reach import Site, Survey

_IF_UNUSED = {
    Role.REQUIREMENT: Severity.FAULT,
    Role.COEFFICIENT: Severity.WARNING,
    Role.INPUT: Severity.WARNING,
    Role.QUANTITY: Severity.NOTE,
}


def unused_symbols(survey: Survey, used_in_base: set[str]) -> Iterator[Flaw]:
    """Where one unused symbol rests on others, only that one is reported."""
    for key, symbol in survey.book.symbols.items():
        if key in survey.used or symbol.is_gravity or survey.book.dependencies.users_of([key]):
            continue
        # To leave out what the base used is an edit, and no slip.
        severity = Severity.WARNING if key in used_in_base else _IF_UNUSED[symbol.role]
        yield Flaw.of(symbol, severity, UnusedSymbol(symbol.role))


def categories_without_option(book: Rulebook) -> Iterator[Flaw]:
    offered = {category for option in book.declared.options.values() for category in option.categories}
    if not offered:
        return  # These rules are not meant to give a category.
    for clause, rule in book.sources.rules.items():
        for name, _ in entries.section(rule, "categories"):
            if name not in offered:
                yield Flaw(Severity.WARNING, clause, str(name), CategoryWithoutOption(), name.where)


def avoidable_requirements(survey: Survey, base: Rulebook) -> Iterator[Flaw]:
    """A user's new requirement is usually meant for a whole category, and so for every option that awards it."""
    book = survey.book
    new = [
        symbol
        for symbol in book.with_role(Role.REQUIREMENT)
        if symbol.key not in base.symbols and symbol.evidence == USER
    ]
    keys = {symbol.key for symbol in new}
    for symbol in new:
        if not keys.isdisjoint(book.dependencies.users_of([symbol.key])):
            continue  # It is told of the new requirement that it is part of.
        reached = book.dependencies.reached_by([symbol.key])
        routes = [route for route in routes_of(book) if _could_bind(survey, symbol, route)]
        bound = {route.category for route in routes if route.key in reached}
        free = [route for route in routes if route.category in bound and route.key not in reached]
        if free:
            categories = tuple(dict.fromkeys(route.category for route in free))
            options = tuple(name for name in book.declared.options if any(route.option == name for route in free))
            yield Flaw.of(symbol, Severity.WARNING, AvoidableRequirement(categories, options))


def _could_bind(survey: Survey, requirement: Symbol, route: Candidate) -> bool:
    """False if it is proved that the requirement applies to no boat that the route is open to."""
    definition = survey.book.definitions[requirement.key]
    while isinstance(definition, Labelled | InConditions):
        definition = definition.body
    if not isinstance(definition, Guard) or definition.is_method:
        return True
    option = survey.book.definitions[route.key]
    open_to = [option.when] if isinstance(option, Guard) else []
    return not is_impossible([definition.when, *open_to], survey.blank, survey.variables.place(**route.place))


class _Alternative(NamedTuple):
    """A piece of a mechanism that counts only under some conditions. The last of them is its own."""

    form: BranchForm
    name: str
    conditions: tuple[Node[Truth], ...]
    body: Node


def dead_branches(survey: Survey) -> Iterator[Flaw]:
    for site in survey.sites:
        alternatives = [alternative for alternative in _alternatives(site.node) if alternative.conditions]
        if alternatives and not _is_a_switch(survey, site.node) and _is_reached(survey, site):
            for alternative in alternatives:
                yield from _if_dead(survey, site, alternative)


def _alternatives(node: Node) -> Iterator[_Alternative]:
    if isinstance(node, Lookup):
        for position, row in enumerate(node.branches):
            yield _Alternative(BranchForm.TABLE_ENTRY, row.name, node.taken_when(position), row.then)
    elif isinstance(node, Cases):
        for position, case in enumerate(node.branches):
            name = to_text(case.when) if case.when else "otherwise"
            yield _Alternative(BranchForm.CASE, name, node.taken_when(position), case.then)
    elif isinstance(node, Corrected | Derivable):
        return  # The loader makes these, so their pieces are no branches that an author wrote.
    elif isinstance(node, Mechanism):
        for piece in node.pieces():
            if piece.label:
                yield _Alternative(BranchForm.LABELLED, piece.label, piece.guards, piece.node)
            elif piece.guards:
                yield _Alternative(BranchForm.GUARDED, to_text(piece.guards[-1]), piece.guards, piece.node)


def _if_dead(survey: Survey, site: Site, alternative: _Alternative) -> Iterator[Flaw]:
    body = site.inner(alternative.body, *alternative.conditions)
    own_condition = alternative.conditions[-1]
    can_never_hold = is_impossible(body.guards, survey.blank, survey.variables.place())
    if can_never_hold:
        # `when: false` is how a draft switches something off.
        severity = Severity.WARNING if isinstance(bare(own_condition), Constant) else Severity.FAULT
    elif _is_reached(survey, body):
        return
    elif alternative.form is BranchForm.TABLE_ENTRY:
        severity = Severity.NOTE
    else:
        severity = Severity.WARNING
    detail = DeadBranch(alternative.form, alternative.name, can_never_hold)
    yield Flaw.of(site.symbol, severity, detail, site.inner(own_condition).where)


def _is_a_switch(survey: Survey, node: Node) -> bool:
    """A table by a word that the rules themselves fix keeps its other entries for a draft to choose."""
    if not isinstance(node, Lookup):
        return False
    return is_known(node.by.evaluate(survey.blank, survey.variables.place())) is True


def _is_reached(survey: Survey, site: Site) -> bool:
    return any(survey.can_be_reached(site, places) for places in survey.places(site))
