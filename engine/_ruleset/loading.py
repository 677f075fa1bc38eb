"""From a rule set's id or path to a checked Rulebook."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache
from types import MappingProxyType

from .._base.errors import InputError, Problem
from .._language.corrections import Corrected, Correction
from .._language.expressions import NotHeld
from .._language.mechanisms import Derivable
from .._language.requirements import Guard
from .._language.tree import CATEGORY, CONDITION, OPTION, Node
from .._reading import limits
from . import catalogue, check_cache
from .declarations import declare, in_clause
from .disagreements import before_correction, define_correction, subject_of
from .model import Declarations, Role, Rulebook, Wording
from .names import Scope
from .quantities import define_input, define_quantity
from .requirements import define_option, define_requirement
from .sources import Sources, read_sources, with_settings
from .wordings import define_occasion, read_wording

UNSURE = ("inferred", "secondary")

_DEFINERS: dict[Role, Callable[[Scope], Node]] = {
    Role.INPUT: define_input,
    Role.COEFFICIENT: define_quantity,
    Role.QUANTITY: define_quantity,
    Role.REQUIREMENT: define_requirement,
    Role.SCOPE: define_requirement,
    Role.OPTION: define_option,
    Role.CONTRADICTION: define_occasion,
    Role.DISAGREEMENT: define_occasion,
    Role.NOTICE: define_occasion,
}


def load(name: str) -> Rulebook:
    return _load_shipped(name) if name in catalogue.shipped() else compile_rules(read_sources(name))


def with_coefficients(book: Rulebook, settings: Mapping[str, float | str]) -> Rulebook:
    """A coefficient is a plain number, so the graph and the dimensions need no second check."""
    sources = with_settings(book.sources, settings)
    declared = declare(sources)
    definitions = dict(book.definitions)
    for key, symbol in declared.symbols.items():
        if symbol.entry is not book.symbols[key].entry and symbol.role is Role.COEFFICIENT:
            definitions[key] = define_quantity(Scope(declared, symbol, symbol.lists))
    axes = _axes(definitions, declared)
    return replace(book, sources=sources, declared=declared, definitions=MappingProxyType(definitions), axes=axes)


@cache
def _load_shipped(name: str) -> Rulebook:
    return compile_rules(read_sources(name))


def compile_rules(sources: Sources, recall: bool = True) -> Rulebook:
    """Refuses a bad rule set. With `recall`, files that have passed before are not checked again."""
    remembered = check_cache.recall(sources.digest) if recall else None
    if remembered is None:
        from .schema import schema_problems

        vouched = sources.base if recall and sources.base and check_cache.recall(sources.base.digest) else None
        _refuse(schema_problems(sources, vouched))
    declared = declare(sources)
    definitions, wordings = _define(declared)
    if remembered is None or sorted(remembered) != sorted(definitions):
        from .dimensions import dimension_problems
        from .graph import evaluation_order

        remembered, order = None, evaluation_order(definitions, declared.symbols)
        _refuse(dimension_problems(definitions, declared.symbols))
    else:
        order = remembered
    definitions = {key: definitions[key] for key in order}
    axes = _axes(definitions, declared)
    if remembered is None and recall:
        check_cache.remember(sources.digest, order)
    return Rulebook(sources, declared, MappingProxyType(definitions), axes, MappingProxyType(wordings), strict=False)


def made_strict(book: Rulebook) -> Rulebook:
    """The same rules, with whatever is inferred or second-hand taken as unknown. What a boat file states stays."""
    definitions = dict(book.definitions)
    for key, symbol in book.symbols.items():
        # A disagreement only ever lowers a verdict, so strict rules keep it.
        if symbol.evidence in UNSURE and symbol.role is not Role.DISAGREEMENT:
            unknown = NotHeld(symbol.kind, f"its evidence is {symbol.evidence}, which strict rules take as unknown")
            definitions[key] = _without(definitions[key], symbol.role, unknown)
    return replace(book, definitions=MappingProxyType(definitions), strict=True)


def _without(definition: Node, role: Role, unknown: Node) -> Node:
    if isinstance(definition, Corrected):
        return replace(definition, body=_without(definition.body, role, unknown))
    if isinstance(definition, Derivable):
        return replace(definition, derived=unknown)
    if role is Role.OPTION and isinstance(definition, Guard):
        return replace(definition, body=unknown)
    return definition if role is Role.INPUT else unknown


def _refuse(problems: list[Problem]) -> None:
    if problems:
        raise InputError(*dict.fromkeys(problems))


def _define(declared: Declarations) -> tuple[dict[str, Node], dict[str, Wording]]:
    definitions: dict[str, Node] = {}
    wordings: dict[str, Wording] = {}
    corrections: dict[str, list[Correction]] = {}
    problems: list[Problem] = []
    # Disagreements come last, since each holds the definition of the symbol that it is about.
    for key, symbol in sorted(declared.symbols.items(), key=lambda pair: pair[1].role is Role.DISAGREEMENT):
        scope = Scope(declared, symbol, symbol.lists)
        try:
            if symbol.role is Role.DISAGREEMENT and (subject := subject_of(scope)):
                scope = before_correction(scope, definitions)
                corrections.setdefault(subject.key, []).append(define_correction(scope, subject))
            definitions[key] = _DEFINERS[symbol.role](scope)
            if symbol.role in (Role.CONTRADICTION, Role.DISAGREEMENT, Role.NOTICE):
                wordings[key] = read_wording(scope)
        except InputError as error:
            problems += error.problems
            if len(problems) >= limits.PROBLEMS:
                break
    _refuse(problems)
    for key, found in corrections.items():
        definitions[key] = Corrected(definitions[key], tuple(found))
    return definitions, wordings


def _axes(definitions: Mapping[str, Node], declared: Declarations) -> Mapping[str, tuple[str, ...]]:
    """What each symbol varies by. Refuses one that varies by something that is not at hand where it is used."""
    axes: dict[str, tuple[str, ...]] = {}
    problems = []
    for key, definition in definitions.items():
        symbol = declared.symbols[key]
        found = definition.axes(axes) | set(symbol.lists)
        axes[key] = tuple(sorted(found))
        allowed = {
            Role.INPUT: set(declared.inputs[key].varies_by) if key in declared.inputs else set(),
            Role.OPTION: {CATEGORY, OPTION},
            Role.SCOPE: set(),
            Role.CONTRADICTION: {CONDITION, *symbol.lists},
        }.get(symbol.role, found)
        if stray := sorted(found - allowed):
            remedy = "Say which is meant: use `in_conditions`, or name one, as in CONDITION.symbol."
            what = f"it varies by {' and '.join(stray)}, which is not at hand here"
            problems.append(Problem(symbol.where, in_clause(symbol.clause, symbol.name), what, remedy))
    _refuse(problems)
    return MappingProxyType(axes)
