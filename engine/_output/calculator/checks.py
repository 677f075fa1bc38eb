"""A row for each check of a route, in the order of its requirements."""

from __future__ import annotations

from dataclasses import replace

from ..._evaluation.checks import STATUS, Position, heading_of, members_of, resolved, top_of, whereabouts
from ..._language.expressions import Junction, Relation
from ..._language.requirements import AbsentCondition, Criterion, ForEach, Guard
from ..._language.tree import CONDITION, Place
from ..._language.values import MAYBE, NO, YES, Kind
from ..document import plain
from ..sentences import statement
from . import terms
from .entries import Entry, Group, Label
from .terms import Term, written
from .translating import Translator, absent_condition

NOT_APPLICABLE = "not applicable"
_ALWAYS = terms.fixed_truth(YES)
_MOST_PIECES = 60


class CheckRows:
    """Each method is told whether the check `applies`, so that one which does not shows neither pass nor fail."""

    def __init__(self, translator: Translator) -> None:
        self._translator = translator
        self._run = translator.run
        self._entries = translator.entries

    def requirement(self, key: str, place: Place) -> Term:
        """An option, or a test of scope."""
        return self._outcome(top_of(self._run, key, place), _ALWAYS)

    def _outcome(self, position: Position, applies: Term) -> Term:
        node, place = position.node, position.place
        if isinstance(node, Guard):
            return self._guarded(position, node, applies)
        if isinstance(node, AbsentCondition):
            is_needed = self._translator.short(node.when, place)
            requirement = None
            if node.when.quietly(self._run, place) == YES:
                (requirement,) = self._members(position, terms.joined([applies, is_needed], settled_by=NO))
            return absent_condition(is_needed, requirement)
        if not isinstance(node, Junction) or self._has_no_rows_below(position):
            return self._check(position, applies)
        members = self._members(position, applies)
        outcome = terms.joined(members, node.settled_by)
        if node.settled_by == YES and len(members) > 1 and not outcome.is_short:
            return self._row(position, "At least one of the alternatives above", outcome, applies)
        if len(outcome.pieces) > _MOST_PIECES:
            return self._row(position, "All the checks above", outcome, applies)
        return outcome

    def _members(self, position: Position, applies: Term) -> list[Term]:
        return [self._outcome(resolved(self._run, member), applies) for member in members_of(self._run, position)]

    def _has_no_rows_below(self, position: Position) -> bool:
        node, place = position.node, position.place
        if not isinstance(node, ForEach):
            return False
        return node.items.members(self._run, place) is None or self._translator.runs_over_long_list(node, place)

    def _guarded(self, position: Position, node: Guard, applies: Term) -> Term:
        test = plain(statement(self._run.book, node.when))
        meaning = f"The next method may be used if {test}" if node.is_method else f"What follows applies if {test}"
        label = replace(self._label(position), meaning=meaning, is_step=True)
        with self._translator.working_on(label):
            when = self._translator.term(node.when, position.place)
        if when.is_always(NO):
            return terms.fixed_truth(node.settled_by)
        if not when.is_fixed:
            when = self._entries.add(label, when, node.when.quietly(self._run, position.place))
        (body,) = self._members(position, terms.joined([applies, when], settled_by=NO))
        gate = when if node.is_method else terms.negated(when)
        return terms.joined([gate, body], node.settled_by)

    def _check(self, position: Position, applies: Term) -> Term:
        node = position.node
        entry = self._entries.new(self._label(position))
        with self._translator.working_on(entry.label):
            if isinstance(node, Criterion) and node.comparison:
                outcome = self._comparison(entry, node.comparison, position.place)
            else:
                outcome = self._translator.term(node, position.place)
        return self._fill(entry, position, outcome, applies)

    def _comparison(self, entry: Entry, relation: Relation, place: Place) -> Term:
        sides = [
            self._entries.put(cell, self._translator.term(side, place), side.evaluate(self._run, place))
            for cell, side in ((entry.actual, relation.left), (entry.required, relation.right))
        ]
        entry.sign = relation.sign
        return terms.compared(relation.sign, *sides)

    def _row(self, position: Position, heading: str, outcome: Term, applies: Term) -> Term:
        return self._fill(self._entries.new(self._label(position, heading)), position, outcome, applies)

    def _fill(self, entry: Entry, position: Position, outcome: Term, applies: Term) -> Term:
        result = self._entries.fill(entry, outcome, position.node.evaluate(self._run, position.place), STATUS)
        if applies.is_fixed:
            return result
        shown = Term(entry.shown.formula) if entry.shown.formula else self._entries.fixed(entry.shown.value, Kind.WORD)
        entry.shown.formula = written(f'IF({{}}={NO},"{NOT_APPLICABLE}",{{}})', applies, shown).pieces
        if self._is_ruled_out(applies):
            entry.shown.value = NOT_APPLICABLE
            entry.used.value = MAYBE
        return result

    def _is_ruled_out(self, applies: Term) -> bool:
        """For the boat as assessed. `applies` is the least of some cells."""
        return any(isinstance(piece, terms.Cell) and piece.value == NO for piece in applies.pieces)

    def _label(self, position: Position, heading: str = "") -> Label:
        clause, title = heading_of(self._run, position)
        place = position.place
        where = whereabouts(self._run.item_name(place), place.get(CONDITION), position.method)
        unit = position.node.unit if isinstance(position.node, Criterion) else ""
        return Label(Group.CHECKS, clause, f"{heading}: {title}" if heading else title, where, unit=unit)
