"""What no verdict can ever rest on: unused symbols, and branches that are never taken."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..._language.expressions import Constant
from ..._language.mechanism import Mechanism
from ..._language.mechanisms.cases import Cases
from ..._language.mechanisms.corrections import Corrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.mechanisms.tables import Lookup
from ..._language.printer import bare, to_text
from ..._language.tree import Node
from ..._language.values import Truth, is_known
from ..._reading import entries
from ..._ruleset.model import Role, Rulebook
from .flaws import BranchForm, CategoryWithoutOption, DeadBranch, Flaw, Severity, UnusedSymbol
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
