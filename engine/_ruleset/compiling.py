"""From the entries of a rule set to a checked Rulebook.

A draft or a setting leaves most entries as they were. So, given the book that it starts from, only what has changed
is parsed and checked again, with whatever the graph says that the change reaches.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from types import MappingProxyType

from .._base.errors import InputError, Problem
from .._language.expressions import Formula, Reference, keys_in
from .._language.mechanisms.corrections import Corrected, Correction
from .._language.tree import CATEGORY, CONDITION, OPTION, Axes, Node, walk
from .._reading import limits
from .companion_reading import read_companions
from .declarations import declare
from .definitions import define_input, define_quantity
from .disagreements import define_correction, subject_of
from .graph import Dependencies
from .model import Declarations, Role, Rulebook, Symbol, Wording
from .names import Scope
from .requirements import define_option, define_requirement
from .sources import Sources
from .wordings import define_occasion, read_wording

DEEPEST = 200
"""Evaluation recurses along a chain of symbols, and must stay within Python's stack."""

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
_WORDED = (Role.CONTRADICTION, Role.DISAGREEMENT, Role.NOTICE)


def compile_book(sources: Sources, base: Rulebook | None = None, checked_order: list[str] | None = None) -> Rulebook:
    """Raises InputError with every fault found. The structure of the files has been checked against the schema.

    `checked_order` is the order of evaluation of rules that are known to pass. With it, the checks that need
    networkx and pint are not run again, and neither is imported.
    """
    declared = declare(sources, base)
    if base is not None and not declared.has_structure_of(base.declared):
        base = None
    parser = _EntryParser(declared, base)
    definitions, wordings = parser.definitions, parser.wordings
    texts = {key: wording.symbols for key, wording in wordings.items()}
    if base is None:
        dependencies = Dependencies(definitions, texts)
    else:
        dependencies = base.dependencies.edited(definitions, texts, parser.changed)

    if checked_order is not None and set(checked_order) == definitions.keys():
        order = checked_order
    else:
        from .dimensions import dimension_problems

        if base is not None and dependencies is base.dependencies and list(declared.symbols) == list(base.symbols):
            order = list(base.definitions)
        else:
            order = _order(dependencies, definitions, declared)
        refuse(dimension_problems({key: definitions[key] for key in parser.changed}, declared.symbols))
    ordered = MappingProxyType({key: definitions[key] for key in order})
    if base is not None and _keeps_axes(base, ordered, declared, parser.changed):
        axes = base.axes
    else:
        axes = axes_of(ordered, declared)
    if base is not None and axes is base.axes and _keeps_companions(base, sources, declared, parser.changed):
        hull, advice, presentation = base.hull, base.advice, base.presentation
    else:
        hull, advice, presentation, notes = read_companions(sources, declared, axes)
        if notes:
            sources = replace(sources, notes=tuple(dict.fromkeys([*sources.notes, *notes])))
    return Rulebook(
        sources, declared, ordered, axes, MappingProxyType(wordings), dependencies, hull, advice, presentation
    )


def _keeps_companions(base: Rulebook, sources: Sources, declared: Declarations, changed: Iterable[str]) -> bool:
    """Whether `hull`, `advice` and `presentation` are those of the base, and each name in them means what it did."""
    if any(companion.entry is not base.sources.companions[key].entry for key, companion in sources.companions.items()):
        return False
    for key in changed:
        if not declared.symbols[key].reads_like(base.symbols[key]):
            return False
        if key in declared.inputs and declared.inputs[key].general_path != base.declared.inputs[key].general_path:
            return False
    return True


def refuse(problems: list[Problem]) -> None:
    if problems:
        raise InputError(*dict.fromkeys(problems))


class _EntryParser:
    """Gives every symbol its tree: that of `base` where it still holds, and otherwise a new one."""

    def __init__(self, declared: Declarations, base: Rulebook | None) -> None:
        self.declared = declared
        self.definitions: dict[str, Node] = {}
        self.wordings: dict[str, Wording] = {}
        self.problems: list[Problem] = []
        stale = set(declared.symbols) if base is None else self._stale_since(base)
        if base is not None:
            self.definitions = {key: base.definitions[key] for key in declared.symbols if key not in stale}
            self.wordings = {key: text for key, text in base.wordings.items() if key in self.definitions}
        self.changed = [key for key in declared.symbols if key in stale]
        self._parse([declared.symbols[key] for key in self.changed])
        refuse(self.problems)
        # Their order must not hang on what has changed.
        self.wordings = self._in_order(self.wordings, base)

    def _in_order(self, wordings: dict[str, Wording], base: Rulebook | None) -> dict[str, Wording]:
        if base is not None and wordings.keys().isdisjoint(self.changed):
            return wordings
        return {key: wordings[key] for key in self.declared.symbols if key in wordings}

    def _scope(self, symbol: Symbol) -> Scope:
        return Scope(self.declared, symbol, symbol.lists)

    def _stale_since(self, base: Rulebook) -> set[str]:
        """The symbols whose entry has changed, or that use a name which no longer means the same."""
        old, new = base.symbols, self.declared.symbols
        changed = {key for key in old.keys() | new.keys() if old.get(key) is not new.get(key)}
        renamed = {
            symbol.name
            for key in changed
            for symbol in (old.get(key), new.get(key))
            if symbol is not None and not (key in old and key in new and old[key].reads_like(new[key]))
        }
        # A new name can hide an old one, so every symbol of that name counts.
        hidden = [key for key, symbol in old.items() if symbol.name in renamed] if renamed else []
        stale = changed | base.dependencies.users_of(hidden) if hidden else changed
        return self._with_their_disagreements(stale, base) & new.keys()

    def _with_their_disagreements(self, stale: set[str], base: Rulebook) -> set[str]:
        """A symbol holds its corrections, and they hold its definition. So they are parsed together."""
        stale = set(stale)
        for key in list(stale):
            symbol = self.declared.symbols.get(key)
            if symbol and symbol.role is Role.DISAGREEMENT and (subject := subject_of(self._scope(symbol))):
                stale.add(subject.key)
        for subject_key, disagreements in base.corrected_by.items():
            if subject_key in stale or not stale.isdisjoint(disagreements):
                stale |= {subject_key, *disagreements}
        return stale

    def _parse(self, symbols: list[Symbol]) -> None:
        corrections: dict[str, list[Correction]] = {}
        # Disagreements come last, since each holds the definition of the symbol that it is about.
        for symbol in sorted(symbols, key=lambda symbol: symbol.role is Role.DISAGREEMENT):
            try:
                self._parse_one(symbol, corrections)
            except InputError as error:
                self.problems += error.problems
            if len(self.problems) >= limits.PROBLEMS:
                return
        for key, found in corrections.items():
            self.definitions[key] = Corrected(self.definitions[key], tuple(found))

    def _parse_one(self, symbol: Symbol, corrections: dict[str, list[Correction]]) -> None:
        scope = self._scope(symbol)
        subject = subject_of(scope) if symbol.role is Role.DISAGREEMENT else None
        if subject is not None and subject.key in self.definitions:
            scope = replace(scope, uncorrected=(subject.key, self.definitions[subject.key]))
            correction = define_correction(scope, subject)
            corrections.setdefault(subject.key, []).append(correction)
        self.definitions[symbol.key] = _DEFINERS[symbol.role](scope)
        if symbol.role in _WORDED:
            self.wordings[symbol.key] = read_wording(scope)


def _order(dependencies: Dependencies, definitions: Mapping[str, Node], declared: Declarations) -> list[str]:
    """Refuses a cycle, and a chain that is too long to evaluate."""
    order = dependencies.order(declared.symbols)
    if order is None:
        raise InputError(*_cycle_problems(dependencies.cycle(), definitions, declared.symbols))
    deepest, depth = dependencies.deepest()
    if depth > DEEPEST:
        found = f"it lies more than {DEEPEST} operations deep"
        raise InputError(declared.symbols[deepest].problem(found, "Shorten the chain."))
    return order


def _cycle_problems(
    steps: list[tuple[str, str]], definitions: Mapping[str, Node], symbols: Mapping[str, Symbol]
) -> list[Problem]:
    """One for each step, at the line of the formula that takes it, and then one for the whole."""
    problems = []
    for user_key, used_key in steps:
        user, used = symbols[user_key], symbols[used_key]
        formulas = (node for node in walk(definitions[user_key]) if isinstance(node, Formula))
        where = next((formula.where for formula in formulas if used_key in keys_in(formula)), user.where)
        problems.append(Problem(where, user.label, f"uses {used.name} (clause {used.clause})"))
    circle = " -> ".join(symbols[key].name for key in (steps[0][0], *(used for _, used in steps)))
    return [*problems, replace(problems[0], found=f"this is a cycle: {circle}", remedy="Break one of its steps.")]


def _keeps_axes(
    base: Rulebook, definitions: Mapping[str, Node], declared: Declarations, changed: Iterable[str]
) -> bool:
    """Whether each changed symbol varies by what it did before. Then every other does too."""
    if definitions.keys() != base.definitions.keys():
        return False
    for key in changed:
        symbol = declared.symbols[key]
        axes = _own_axes(symbol, definitions[key], base.axes)
        if axes != base.axes[key] or _stray_axes(symbol, axes, declared):
            return False
    return True


def axes_of(definitions: Mapping[str, Node], declared: Declarations) -> Axes:
    """What each symbol varies by, given in the order of evaluation.

    Refuses one that varies by something that is not at hand where it is used.
    """
    axes: dict[str, tuple[str, ...]] = {}
    problems = []
    for key, definition in definitions.items():
        symbol = declared.symbols[key]
        axes[key] = _own_axes(symbol, definition, axes)
        stray = _stray_axes(symbol, axes[key], declared)
        if symbol.role is Role.OPTION and stray == [CONDITION]:
            problems.append(_lacks_conditions(symbol, definitions, axes, declared))
        elif stray:
            found = f"it varies by {' and '.join(stray)}, which is not at hand here"
            remedy = "Say which is meant: use `in_conditions`, or name one, as in CONDITION.symbol."
            problems.append(symbol.problem(found, remedy))
    refuse(problems)
    return MappingProxyType(axes)


def _lacks_conditions(symbol: Symbol, definitions: Mapping[str, Node], axes: Axes, declared: Declarations) -> Problem:
    """An option varies by condition through one of its requirements. The fault is told of the innermost one."""
    used = [node for node in walk(definitions[symbol.key]) if isinstance(node, Reference)]
    varying = [declared.symbols[node.key] for node in used if CONDITION in node.axes(axes)]
    if varying and varying[0].role is Role.REQUIREMENT:
        return _lacks_conditions(varying[0], definitions, axes, declared)
    name = varying[0].name if varying else CONDITION
    example = next(iter([*declared.condition_sets, *declared.conditions]), "CONDITION")
    if symbol.role is Role.OPTION:
        remedy = f"Name one, as in {next(iter(declared.conditions), 'CONDITION')}.{name}."
    else:
        remedy = f"Say in which {symbol.name} must hold, as in `in_conditions: {example}`."
    return symbol.problem(f"{name} differs between loading conditions", remedy)


def _own_axes(symbol: Symbol, definition: Node, of_others: Axes) -> tuple[str, ...]:
    return tuple(sorted(definition.axes(of_others) | set(symbol.lists)))


def _stray_axes(symbol: Symbol, axes: tuple[str, ...], declared: Declarations) -> list[str]:
    at_hand: Iterable[str]
    match symbol.role:
        case Role.INPUT:
            at_hand = declared.inputs[symbol.key].varies_by
        case Role.OPTION:
            at_hand = (CATEGORY, OPTION)
        case Role.SCOPE:
            at_hand = ()
        case Role.CONTRADICTION:
            at_hand = (CONDITION, *symbol.lists)
        case _:
            at_hand = axes
    return [axis for axis in axes if axis not in at_hand]
