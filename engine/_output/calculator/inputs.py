"""The cells that people type in. An empty one is unknown, or else takes the rule's default: it is never zero."""

from __future__ import annotations

from dataclasses import replace

from ..._evaluation.inputs import EVERY_CONDITION, Slot
from ..._evaluation.run import Run
from ..._language.figures import figure
from ..._language.mechanisms.inputs import Stated
from ..._language.tree import CONDITION, Place
from ..._language.values import NO, NONE, YES, Kind, Value, as_truth, is_known
from . import terms
from .entries import NOT_ALLOWED, YES_OR_NO, Entries, Entry, Group
from .labels import label_of
from .terms import Cell, Term, written

_NONE_TEXT = "none"


class InputCells:
    def __init__(self, run: Run, route: Place, entries: Entries) -> None:
        self._run = run
        self._route = route
        self._entries = entries
        self._by_slot: dict[Slot, Entry] = {}

    def entry(self, key: str, place: Place) -> Entry:
        slot = self._run.stated_slot(self._run.slot(key, place))
        if slot not in self._by_slot:
            self._by_slot[slot] = self._new_entry(slot)
        return self._by_slot[slot]

    def is_given(self, key: str, place: Place) -> Term:
        return written(f'IF({{}}="",{NO},{YES})', self.entry(key, place).shown, kind=Kind.TRUTH)

    def value(self, node: Stated, place: Place) -> Term:
        """What is typed, if the rules allow it."""
        entry = self.entry(node.key, place)
        if not entry.used.formula:
            value = node.evaluate(self._run, place)
            if_empty = terms.unknown(node.kind)
            if node.default is not None:
                if_empty = self._entries.fixed(node.default, node.kind)
                entry.label = replace(entry.label, note=f"{entry.label.note} If empty: {figure(node.default)}.".strip())
            is_allowed, typed = self._reading_of(node, entry.shown)
            warning = written(f'IF({{}}="","",IF({{}},"","{NOT_ALLOWED}"))', entry.shown, is_allowed)
            entry.warning.formula = warning.pieces
            entry.warning.value = ""
            if_typed = written('IF({}="",{},{})', entry.warning, typed, terms.unknown(node.kind))
            entry.used.formula = written('IF({}="",{},{})', entry.shown, if_empty, if_typed).pieces
            entry.used.value = as_truth(value) if node.kind is Kind.TRUTH else self._entries.as_shown(value)
        return Term((entry.used,), node.kind, may_be_text=node.kind is Kind.NUMBER)

    def stand_in(self, key: str, place: Place) -> Term:
        """A quantity that the boat file states, since it cannot be worked out."""
        stated = self._run.stated(key, place)
        if not is_known(stated):
            return terms.unknown(Kind.NUMBER)
        entry = self.entry(key, place)
        used = written("IF(ISNUMBER({}),{},NA())", entry.shown, entry.shown)
        return self._entries.put(entry.used, used, stated)

    def _reading_of(self, node: Stated, cell: Cell) -> tuple[Term, Term]:
        """The test that what is typed is allowed, and its value if so."""
        spec = self._run.book.declared.inputs[node.key]
        typed = written("{}", cell)
        if node.kind is Kind.TRUTH:
            return _is_one_of(cell, _choices_of_truth()), written(f'IF({{}}="{YES_OR_NO[YES]}",{YES},{NO})', cell)
        if node.kind is Kind.WORD:
            return _is_one_of(cell, spec.symbol.choices) if spec.symbol.choices else written("TRUE"), typed
        low, high = (terms.fixed_number(end) for end in spec.plausible or (-NONE, NONE))
        tests = [written("{}>={}", cell, low), written("{}<={}", cell, high)]
        if spec.whole:
            tests.append(written("{}=INT({})", cell, cell))
        if not spec.symbol.or_none:
            return written("IF(ISNUMBER({}),{},FALSE)", cell, terms.call("AND", tests)), typed
        is_allowed = written(f'IF(ISNUMBER({{}}),{{}},{{}}="{_NONE_TEXT}")', cell, terms.call("AND", tests), cell)
        return is_allowed, written("IF(ISNUMBER({}),{},{})", cell, cell, terms.fixed_number(NONE))

    def _new_entry(self, slot: Slot) -> Entry:
        run, key = self._run, slot[0]
        place = run.place(slot)
        stated = run.stated(key, place)
        symbol = run.book.symbols[key]
        origin = run.inputs.origins.get(slot)
        note = (
            f"{origin.how.capitalize()}: a plain number, which follows no other cell." if origin and origin.how else ""
        )
        if run.stands_in(slot):
            note = "Stated, and not checked. A pass that rests on it is provisional."
        group = Group.GIVEN if is_known(stated) else Group.NOT_GIVEN
        entry = self._entries.new(replace(label_of(run, key, place, self._route, group), note=note))
        entry.is_typed = True
        entry.choices = _choices_of_truth() if symbol.kind is Kind.TRUTH else symbol.choices or ()
        if is_known(stated):
            entry.shown.value = self._as_typed(stated, symbol.kind)
        if self._is_given_for_every_condition(slot):
            common = self.entry(key, {**place, CONDITION: EVERY_CONDITION}).shown
            entry.shown.formula = written('IF({}="","",{})', common, common).pieces
            entry.label = replace(entry.label, note="As given above for every condition.")
        return entry

    def _is_given_for_every_condition(self, slot: Slot) -> bool:
        place = self._run.place(slot)
        if not place.get(CONDITION):
            return False
        common = self._run.slot(slot[0], {**place, CONDITION: EVERY_CONDITION})
        origins = self._run.inputs.origins
        return common in origins and origins[common] == origins.get(slot)

    def _as_typed(self, value: Value, kind: Kind) -> str | float:
        if kind is Kind.TRUTH:
            return YES_OR_NO[as_truth(value)]
        if kind is Kind.NUMBER and value == NONE:
            return _NONE_TEXT
        return self._entries.as_shown(value)


def _choices_of_truth() -> tuple[str, ...]:
    return YES_OR_NO[YES], YES_OR_NO[NO]


def _is_one_of(cell: Cell, words: tuple[str, ...]) -> Term:
    return terms.call("OR", [written('{}&""={}', cell, terms.fixed_text(word, Kind.WORD, word)) for word in words])
