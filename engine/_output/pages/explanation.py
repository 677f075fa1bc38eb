"""The derivation of a symbol, a clause or a category, as a tree."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import groupby

from ..._base.clauses import clause_order, is_within
from ..._base.errors import InputError, Problem, did_you_mean
from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import FAIL, NOT_APPLICABLE, PASS, UNDECIDED, Row
from ..._evaluation.gaps import Cause
from ..._evaluation.inputs import Slot
from ..._evaluation.recording import check_record, fault_record
from ..._evaluation.trace import How, Step
from ..._language.columns import LONG_LIST
from ..._language.figures import with_unit
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from ..._language.values import Kind, is_unknown
from ..._ruleset.model import TEXT, VALUE_ROLES, Symbol
from ..document import Banner, Block, Document, Tree, screen, tone_of
from .advice.break_even import break_even_records
from .summary import OUTCOMES, headline
from .wording import spoken, where_of

_LONGEST_CALCULATION = 80


def derivation_of(assessed: AssessedBoat, subject: str) -> Tree:
    """Raises InputError if the rules have no such symbol, clause or category."""
    return _Explainer(assessed).explain(subject)


def explanation_page(derivation: Tree, advice: Sequence[Block] | None) -> Document:
    """The advice on a category stands between the opening of its tree and the branches."""
    if advice is None:
        return screen([derivation])
    blocks = [Banner(derivation.title, derivation.lines, tone_of(derivation.status)), *advice]
    if derivation.branches:
        blocks.append(Tree("Derivation", branches=derivation.branches))
    return screen(blocks)


class _Explainer:
    """It derives each value, and gives each reading, only once."""

    def __init__(self, assessed: AssessedBoat) -> None:
        self.assessed = assessed
        self.run = assessed.run
        self.book = assessed.book
        self.trace = assessed.trace
        self.derived: set[Slot] = set()
        self.readings_given: set[str] = set()

    def explain(self, subject: str) -> Tree:
        if subject in self.book.declared.categories:
            return self._category(subject)
        symbols = self._symbols_called(subject)
        if not symbols:
            return self._clause(subject)
        branches = self._symbols(symbols)
        return Tree(self._title(subject), self._break_evens(), branches)

    def _title(self, subject: str) -> str:
        return f"{self.assessed.name}, {self.book.id}: {subject}"

    def _symbols_called(self, name: str) -> list[Symbol]:
        """By their name in formulas or, failing that, by their key in a boat file."""
        symbols = [symbol for symbol in self.book.with_role(*VALUE_ROLES) if symbol.name == name]
        if symbols:
            return symbols
        return [spec.symbol for spec in self.book.declared.inputs.values() if spec.file_key == name]

    def _clause(self, subject: str) -> Tree:
        clause = subject.removeprefix("Annex").removeprefix("annex").strip().removesuffix(".")
        rows = [row for row in self.assessed.rows if is_within(row.clause, clause)]
        symbols = [symbol for symbol in self.book.symbols.values() if is_within(symbol.clause, clause)]
        if not rows and not symbols:
            raise self._no_such(subject)
        lines = []
        if rows:
            branches = self._routes(rows, in_brief=False)
        else:
            branches = self._symbols([symbol for symbol in symbols if symbol.role in VALUE_ROLES])
            lines.append("No option that is open to this boat has a check in this clause.")
        return Tree(self._title(f"clause {clause}"), lines + self._break_evens(), branches)

    def _no_such(self, subject: str) -> InputError:
        known = list(self.book.declared.categories)
        for symbol in self.book.symbols.values():
            known += [symbol.name, symbol.clause]
        remedy = did_you_mean(subject, known) or "`righting rules list` names the clauses."
        return InputError(Problem(None, subject, f"{self.book.id} has no such symbol, clause or category", remedy))

    def _break_evens(self) -> list[str]:
        """For the values derived so far that the rules do not hold."""
        names = {self.book.symbols[slot[0]].name for slot in self.derived}
        return [record.text for record in break_even_records(self.assessed) if record.symbol in names]

    def _category(self, category: str) -> Tree:
        assessed = self.assessed
        routes = [route for route in assessed.routes if route.category == category]
        status = _best_of({route.status for route in routes})
        outcome = OUTCOMES[status]
        lines = [f"{category}: {self.book.declared.categories[category]}", f"Verdict: {headline(assessed)}."]
        if assessed.out_of_scope:
            outcome = "not assessed"
            lines.append(assessed.out_of_scope.reason)
        proving = next((route.option for route in routes if route.status == PASS), None)
        rows = [row for row in assessed.rows if _bears_on(row, category, proving)]
        branches = self._routes(rows, in_brief=proving is None)
        return Tree(self._title(f"category {category} is {outcome}"), lines, branches, status)

    def _routes(self, rows: list[Row], in_brief: bool) -> list[Tree]:
        """A branch for the scope and for each route."""
        routes = {(route.category, route.option): route for route in self.assessed.routes}
        branches = []
        for pair, members in groupby(rows, lambda row: (row.place.get(CATEGORY, ""), row.place.get(OPTION, ""))):
            lines, checks = self._checks(list(members), in_brief)
            route = routes.get(pair)
            if route is None:
                branches.append(Tree("scope", lines, checks))
            else:
                title = f"category {route.category} by option {route.option} ({route.title}): {route.status}"
                branches.append(Tree(title, lines, checks, route.status))
        return branches

    def _checks(self, rows: list[Row], in_brief: bool) -> tuple[list[str], list[Tree]]:
        """Lines and branches. In brief, what passes is only named, and only what fails is derived."""
        if not in_brief:
            return [], [self._check(row, derive=True) for row in rows]
        unmet = [row for row in rows if row.status != PASS]
        met = sorted({row.clause for row in rows} - {row.clause for row in unmet}, key=clause_order)
        lines = [f"pass: {', '.join(met)}"] if met else []
        return lines, [self._check(row, derive=row.status == FAIL) for row in unmet]

    def _check(self, row: Row, derive: bool) -> Tree:
        check = check_record(self.trace, row)
        title = f"{row.clause} {row.title}"
        if where_of(check):
            title += f" ({where_of(check)})"
        title += f": {spoken(row.status)}"
        lines = []
        if not check.declared:
            lines.append(check.working)
        elif row.status != UNDECIDED:
            title += ", as declared"
        if row.status == FAIL and row.moot:
            lines.append("The clause is met without it.")
        elif row.status == FAIL and not row.counts:
            lines.append("Another method may pass, or it may not apply.")
        if derive and row.status != NOT_APPLICABLE:
            lines += self._new_readings(row.readings)
        used = self.trace.uses(row.formula, row.place) if derive and row.formula else []
        return Tree(title, lines, self._values(used), row.status)

    def _new_readings(self, readings: tuple[str, ...]) -> list[str]:
        new = [reading for reading in readings if reading not in self.readings_given]
        self.readings_given.update(new)
        return [f"reading: {reading}" for reading in new]

    def _symbols(self, symbols: list[Symbol]) -> list[Tree]:
        """Each symbol wherever the assessment used it or, failing that, wherever it has a value."""
        run = self.run
        slots = [slot for symbol in symbols for slot in self.assessed.used_slots if slot[0] == symbol.key]
        if not slots:
            for symbol in symbols:
                places = run.places(symbol.key, every_condition=not run.inputs.conditions)
                slots += [run.slot(symbol.key, place) for place in places]
        return self._values(slots)

    def _values(self, slots: Iterable[Slot]) -> list[Tree]:
        return [self._value(self.trace.step(slot)) for slot in slots]

    def _values_under(self, step: Step) -> list[Tree]:
        """A formula for each item of a long list may use every other item. Those shown before are only counted."""
        shown = Counter(slot[0] for slot in step.uses if slot in self.derived)
        many = {key: count for key, count in shown.items() if count >= LONG_LIST and step.symbol.lists}
        counted = [Tree(f"{self.book.symbols[key].name}: {count} values, as above") for key, count in many.items()]
        return counted + self._values([slot for slot in step.uses if slot[0] not in many or slot not in self.derived])

    def _value(self, step: Step) -> Tree:
        symbol = step.symbol
        title = f"{symbol.name}{self._where(step.place)} = {with_unit(step.value, symbol.unit)}"
        if step.slot in self.derived and step.uses:
            return Tree(f"{title}, as above")
        self.derived.add(step.slot)
        lines = [line for text in step.texts() for line in _stacked(text)]
        if is_unknown(step.value):
            lines += self._faults(step)
        if step.evidence != TEXT:
            lines.append(". ".join(filter(None, [f"evidence: {step.evidence}", symbol.source])))
        lines += self._new_readings(symbol.readings)
        return Tree(f"{title}   {self._source(step)}", lines, self._values_under(step))

    def _faults(self, step: Step) -> list[str]:
        gaps = self.assessed.outcome.gap_finder.of_symbol(step.symbol.key, step.place)
        own = [gap for gap in gaps if gap.cause is Cause.FAULT and gap.owner == step.slot]
        return [f"cannot be calculated: {fault_record(self.run, gap).reason}" for gap in own]

    def _where(self, place: Place) -> str:
        names = [self.run.item_name(place), place.get(CONDITION)]
        names += [f"{axis} {place[axis]}" for axis in (CATEGORY, OPTION) if axis in place]
        listed = ", ".join(filter(None, names))
        return f" [{listed}]" if listed else ""

    def _source(self, step: Step) -> str:
        """The line of the boat file, or else the clause."""
        symbol = step.symbol
        if step.origin:
            source = f"{step.how} at {step.origin.where}"
            if symbol.kind is Kind.CURVE and step.origin.text:
                source += f", from {step.origin.text}"
            if step.origin.reference:
                source += f"; reference: {step.origin.reference}"
            return source
        if step.how in (How.MISSING, How.DEFAULT):
            absent = f"{self.book.declared.inputs[symbol.key].path(step.place)} is not given"
            return absent if step.how == How.MISSING else f"{absent}, so this is its default"
        rule = f"{symbol.clause} {symbol.meaning}".strip()
        return f"{rule}: not held" if step.how == How.NOT_HELD else rule


def _best_of(statuses: set[str]) -> str:
    if PASS in statuses:
        return PASS
    return UNDECIDED if UNDECIDED in statuses else FAIL


def _bears_on(row: Row, category: str, proving: str | None) -> bool:
    """Whether a check belongs in the explanation of a category. `proving` is the option that proves it, if any."""
    if row.status == NOT_APPLICABLE or row.place.get(CATEGORY, category) != category:
        return False
    if proving:
        return row.counts and row.place.get(OPTION, proving) == proving
    if row.status == PASS:
        return OPTION in row.place  # A test of scope that passes says nothing of why the category is not proved.
    return not row.moot


def _stacked(working: str) -> list[str]:
    """A long calculation as an engineer writes it, with one equals sign under another."""
    name, *forms = working.split(" = ")
    if len(working) <= _LONGEST_CALCULATION or not forms:
        return [working]
    first, *rest = forms
    return [f"{name} = {first}", *(f"{' ' * len(name)} = {form}" for form in rest)]
