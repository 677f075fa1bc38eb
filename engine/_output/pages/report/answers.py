"""What stands in one cell of a worksheet: a figure, a yes or a no, or the category that something allows."""

from __future__ import annotations

from collections.abc import Sequence

from ...._analysis.requirements import RouteRequirements
from ...._base.errors import InputError
from ...._evaluation.checks import PASS
from ...._evaluation.trace import How
from ...._language.expressions import Formula, Reference, Relation
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.limits import Limited
from ...._language.printer import bare
from ...._language.tree import CATEGORY, OPTION, Node, Place, walk
from ...._language.values import MAYBE, YES, Kind, Value, as_truth, is_unknown
from ...._reading import nodes
from ...._ruleset.model import Role, Symbol
from ...._ruleset.worksheet_model import Answer, SheetLine
from ...._ruleset.worksheet_reading import formula_of_line
from ...document import Link, Span, Text, joined
from .. import wording
from .cells import anchor_of, aside, number, quiet
from .selection import Selection
from .verdict import verdict_title

NOTHING = quiet("–")
_NOT_IN_THESE_RULES = quiet("not in these rules")


class Answers:
    """`sheets_used` are the numbers of the worksheets in the report."""

    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.run = selection.run
        self.book = selection.book
        self.sheets_used: list[str] = []
        self.requirements = RouteRequirements(selection.key_checks)

    def formula(self, text: nodes.Text, place: Place) -> Formula | None:
        """None if a draft has taken out something that it names."""
        try:
            return formula_of_line(self.book.declared, text, list(place))
        except InputError:
            return None

    def holds(self, test: nodes.Text | None, place: Place) -> bool:
        """Whether a line may apply. It is left out only where it is known not to."""
        node = self.formula(test, place) if test else None
        if node is None or not self._is_fixed(node, place):
            return True
        return as_truth(node.evaluate(self.run, place)) in (YES, MAYBE)

    def symbol_of(self, line: SheetLine, place: Place) -> Symbol | None:
        """The symbol whose value a line shows, if it shows just that."""
        if line.answer in (Answer.BEFORE_LIMITS, Answer.AFTER_LIMITS):
            return self.book.symbols.get(line.subjects[0])
        node = self.formula(line.subjects[0], place) if line.answer is Answer.VALUE else None
        if node is not None and isinstance(named := bare(node), Reference):
            return self.book.symbols[named.key]
        return None

    def limits(self, line: SheetLine, place: Place) -> Text:
        """As in "at least 0.5, at most 1.5", for a line that shows a value as limited."""
        limited = self._limited(line.subjects[0]) if line.answer is Answer.AFTER_LIMITS else None
        if limited is None:
            return ""
        named = {"at least ": limited.at_least, "at most ": limited.at_most}
        return joined([(words, self._shown(limit, place)) for words, limit in named.items() if limit])

    def cell(self, line: SheetLine, subject: nodes.Text | None, place: Place, categories: Sequence[str]) -> Text:
        if subject is None:
            return ""
        match line.answer:
            case Answer.WORDS:
                return str(subject)
            case Answer.FACT:
                return self._fact(subject, line)
            case Answer.CHECK:
                one = self.requirements.deciding_check(line.requirement or "", [subject])
                return wording.status(one.check.status) if one else NOTHING
            case Answer.VALUE | Answer.ALLOWS:
                node = self.formula(subject, place)
                if node is None:
                    return _NOT_IN_THESE_RULES
                if line.answer is Answer.ALLOWS:
                    return self._category_allowed(node, place, categories)
                if self._is_not_used(line, node, place):
                    return quiet("not used")
                return self._shown(node, place)
        if subject not in self.book.symbols:
            return _NOT_IN_THESE_RULES
        return self._about_symbol(line.answer, self.book.symbols[subject], place)

    def _is_not_used(self, line: SheetLine, node: Node, place: Place) -> bool:
        """Whether the figure is unknown, and the route meets the line's requirement without it."""
        if not line.requirement or self.requirements.status(line.requirement) != PASS:
            return False
        return self._is_fixed(node, place) and bool(is_unknown(node.evaluate(self.run, place)))

    def _about_symbol(self, answer: Answer, symbol: Symbol, place: Place) -> Text:
        whole: Node = Reference(symbol.name, symbol.key, symbol.kind)
        if not self._is_fixed(whole, place):
            return NOTHING
        if answer is Answer.SOURCE_OF:
            return self._source(symbol, place)
        if answer is Answer.LIMIT_IN:
            inner = walk(uncorrected(self.book.definitions[symbol.key]))
            comparison = next((node for node in inner if isinstance(node, Relation)), None)
            return self._shown(comparison.right, place) if comparison else _NOT_IN_THESE_RULES
        limited = self._limited(symbol.key)
        if answer is Answer.BEFORE_LIMITS and limited:
            return _value_text(limited.body.evaluate(self.run, place), symbol.kind)
        return self._shown(whole, place)

    def _limited(self, key: str) -> Limited | None:
        if key not in self.book.definitions:
            return None
        definition = uncorrected(self.book.definitions[key])
        return definition if isinstance(definition, Limited) else None

    def _is_fixed(self, node: Node, place: Place) -> bool:
        """A boat that is out of scope has no category or option, so some lines have no value for it."""
        return node.axes(self.book.axes) <= set(place)

    def _shown(self, node: Node, place: Place) -> Text:
        """A symbol links to its working. The working follows the route, so it leaves the other categories out."""
        if not self._is_fixed(node, place):
            return NOTHING
        value = node.evaluate(self.run, place)
        text = _value_text(value, node.kind)
        named = bare(node)
        if not isinstance(named, Reference):
            return text
        symbol = self.book.symbols[named.key]
        if symbol.role is Role.REQUIREMENT:
            return text
        slot = self.run.slot(named.key, named.target(place))
        category = self.run.place(slot).get(CATEGORY)
        if category in (None, self.selection.place.get(CATEGORY)):
            self.selection.include([slot])
        how = self.selection.trace.step(slot).how
        if how == How.MISSING:
            text = quiet("not given")
        elif how in (How.STATED, How.CORRECTED):
            text = text, aside(how)
        return Link(text, anchor_of(slot))

    def _source(self, symbol: Symbol, place: Place) -> Text:
        step = self.selection.trace.step(self.run.slot(symbol.key, place))
        if step.how == How.MISSING:
            return NOTHING
        return step.how, aside(step.origin.reference if step.origin else "")

    def _category_allowed(self, test: Node, place: Place, categories: Sequence[str]) -> Text:
        """The best one for which the test holds. A better one for which it is not known is named too."""
        undecided: list[str] = []
        for category in categories or self.book.declared.categories:
            option = self.requirements.option_for(category)
            there = {**place, CATEGORY: category, OPTION: option}
            if not option or not self._is_fixed(test, there):
                continue
            outcome = as_truth(test.evaluate(self.run, there))
            if outcome == YES:
                return Span(category, "strong"), aside(f"{', '.join(undecided)} unknown" if undecided else "")
            if outcome == MAYBE:
                undecided.append(category)
        return quiet("unknown") if undecided else Span("none", "strong")

    def _fact(self, name: str, line: SheetLine) -> Text:
        assessed = self.selection.assessment
        route = self.selection.route
        match name:
            case "name":
                return assessed.name
            case "verdict":
                return Span(verdict_title(assessed), "strong")
            case "worksheets":
                return ", ".join(self.sheets_used)
            case "method":
                return ", ".join(self.requirements.methods(line.requirement or "")) or NOTHING
        return wording.status(route.status) if route else NOTHING


def _value_text(value: Value, kind: Kind) -> Text:
    if kind is Kind.TRUTH:
        truth = as_truth(value)
        if truth == MAYBE:
            return quiet("unknown")
        return "yes" if truth == YES else "no"
    if is_unknown(value):
        return quiet("unknown")
    return wording.spoken(value) if isinstance(value, str) else number(value)
