"""The derivation of a symbol, a clause or a category, as a tree: the steps that decide, or all of them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import groupby

from ..._base.clauses import clause_order, is_within
from ..._base.errors import InputError, Problem, did_you_mean
from ..._boat.assessing import AssessedBoat
from ..._boat.layout import layout_of
from ..._evaluation.checks import FAIL, NOT_APPLICABLE, PASS, UNDECIDED, Row, whereabouts
from ..._evaluation.gaps import Cause
from ..._evaluation.inputs import Slot
from ..._evaluation.recording import fault_record, is_declared
from ..._evaluation.trace import How, Step
from ..._language.columns import LONG_LIST
from ..._language.figures import figure, with_unit
from ..._language.requirements import Criterion
from ..._language.tree import CATEGORY, CONDITION, OPTION, Place
from ..._language.values import YES, Kind, is_unknown
from ..._ruleset.model import TEXT, VALUE_ROLES, Role, Symbol
from ..document import Banner, Block, Document, Text, Tree, plain, screen, tone_of
from ..maths import is_symbol
from ..sentences import choice
from .advice.break_even import break_even_records
from .report.cells import NO_BREAK
from .report.steps import StepWriter, is_input, meaning_of
from .summary import OUTCOMES, headline, intended_in_words
from .wording import spoken

_LONGEST_CALCULATION = 80
_LEVELS_IN_BRIEF = 2
_HOW_TO_SEE_ALL = "These are the steps that decide. `--all` shows every step, down to the lines of the boat file."


def derivation_of(assessed: AssessedBoat, subject: str, brief: bool = False) -> Tree:
    """Raises InputError if the rules have no such symbol, clause or category."""
    explainer = _Explainer(assessed, brief)
    tree = explainer.explain(subject)
    if explainer.has_left_out:
        return replace(tree, lines=[*tree.lines, _HOW_TO_SEE_ALL])
    return tree


def own_name(assessed: AssessedBoat, name: str) -> str:
    """The key of the input that is `also_called` this. Any other name stays as it is."""
    alias = layout_of(assessed.book.declared).aliases.get(name)
    if alias and not alias.condition:
        return alias.key
    return name


def explanation_page(derivation: Tree, advice: Sequence[Block] | None) -> Document:
    """The advice on a category stands between the opening of its tree and the branches."""
    if advice is None:
        return screen([derivation])
    blocks = [Banner(derivation.title, derivation.lines, tone_of(derivation.status)), *advice]
    if derivation.branches:
        blocks.append(Tree("Derivation", branches=derivation.branches))
    return screen(blocks)


class _Explainer:
    """It derives each value, and gives each reading, only once.

    If it is `brief`, it stops a few levels down, but still follows whatever is unknown or was corrected.
    """

    def __init__(self, assessed: AssessedBoat, brief: bool) -> None:
        self.brief = brief
        self.has_left_out = False
        self.writer = StepWriter(assessed.trace)
        self.assessed = assessed
        self.run = assessed.run
        self.book = assessed.book
        self.trace = assessed.trace
        self.rows = [row for row in assessed.rows if assessed.is_intended(row.place)]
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
        name = own_name(self.assessed, name)
        symbols = [symbol for symbol in self.book.with_role(*VALUE_ROLES) if symbol.name == name]
        if symbols:
            return symbols
        return [spec.symbol for spec in self.book.declared.inputs.values() if spec.file_key == name]

    def _clause(self, subject: str) -> Tree:
        clause = subject.removeprefix("Annex").removeprefix("annex").strip().removesuffix(".")
        rows = [row for row in self.rows if is_within(row.clause, clause)]
        symbols = [symbol for symbol in self.book.symbols.values() if is_within(symbol.clause, clause)]
        if not rows and not symbols:
            raise self._no_such(subject)
        lines = []
        branches = self._calls_for_others(clause, symbols)
        if rows or branches:
            branches += self._routes(rows, unmet_only=False)
        else:
            branches = self._symbols([symbol for symbol in symbols if symbol.role in VALUE_ROLES])
            lines.append(f"No option that is {self._which_options} has a check in this clause.")
        return Tree(self._title(f"clause {clause}"), lines + self._break_evens(), branches)

    @property
    def _which_options(self) -> str:
        return "intended" if self.assessed.intended_route else "open to this boat"

    def _calls_for_others(self, clause: str, symbols: list[Symbol]) -> list[Tree]:
        """Where a clause calls for the checks of others, why it does, and its own figures."""
        figures = [symbol for symbol in symbols if symbol.role is Role.QUANTITY and symbol.kind is Kind.NUMBER]
        guards = {
            (guard.title, *place.values()): (guard, place)
            for row in self.rows
            if not is_within(row.clause, clause)
            for guard, place in row.guards
            if is_within(guard.clause, clause) and not guard.is_method
        }
        trees = []
        for guard, place in guards.values():
            outcome = "applies" if guard.when.quietly(self.run, place) == YES else "may apply"
            own = [self.run.slot(symbol.key, place) for symbol in figures if self._is_known(symbol, place)]
            reason = _on_screen(("as ", self.writer.formulas.facts([(guard.when, place)])))
            values = self._values([*own, *self.trace.uses(guard.when, place)])
            trees.append(Tree(f"{guard.clause} {guard.title}{self._where(place)}: {outcome}", [reason], values))
        return trees

    def _is_known(self, symbol: Symbol, place: Place) -> bool:
        has_one_value = all(axis in place for axis in self.book.axes[symbol.key])
        return has_one_value and not is_unknown(self.run.value(symbol.key, place))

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
        # Another category than the intended one is explained by every option.
        intended = [route for route in routes if assessed.is_intended({CATEGORY: category, OPTION: route.option})]
        proving = next((route.option for route in intended or routes if route.status == PASS), None)
        rows = [row for row in (self.rows if intended else assessed.rows) if _bears_on(row, category, proving)]
        if assessed.intended:
            lines.append(f"Intended: {intended_in_words(assessed)}.")
        if self.brief and proving:
            rows = [row for row in rows if OPTION in row.place]
        branches = self._routes(rows, unmet_only=proving is None)
        return Tree(self._title(f"category {category} is {outcome}"), lines, branches, status)

    def _routes(self, rows: list[Row], unmet_only: bool) -> list[Tree]:
        """A branch for the scope and for each route."""
        routes = {(route.category, route.option): route for route in self.assessed.routes}
        branches = []
        for pair, members in groupby(rows, lambda row: (row.place.get(CATEGORY, ""), row.place.get(OPTION, ""))):
            lines, checks = self._checks(list(members), unmet_only)
            route = routes.get(pair)
            if route is None:
                branches.append(Tree("scope", lines, checks))
            else:
                title = f"category {route.category} by option {route.option} ({route.title}): {route.status}"
                branches.append(Tree(title, lines, checks, route.status))
        return branches

    def _checks(self, rows: list[Row], unmet_only: bool) -> tuple[list[str], list[Tree]]:
        """Lines and branches. With `unmet_only`, what passes is only named, and only what fails is derived."""
        if not unmet_only and not self.brief:
            return [], [self._check(row, derive=True) for row in rows]
        if not unmet_only:
            return self._checks_with_figures(rows)
        unmet = [row for row in rows if row.status != PASS]
        met = sorted({row.clause for row in rows} - {row.clause for row in unmet}, key=clause_order)
        lines = [f"pass: {', '.join(met)}"] if met else []
        return lines, [self._check(row, derive=row.status == FAIL) for row in unmet]

    def _checks_with_figures(self, rows: list[Row]) -> tuple[list[str], list[Tree]]:
        """Declarations that are made are only named. Of many checks, only those that are not met are derived."""
        declared = [row for row in rows if row.status == PASS and is_declared(self.trace, row)]
        others = [row for row in rows if row not in declared]
        if not others:
            return [], [self._check(row, derive=True) for row in rows]
        is_one_clause = len({row.clause for row in others}) == 1
        self.has_left_out |= bool(declared) or not is_one_clause
        clauses = sorted({row.clause for row in declared}, key=clause_order)
        lines = [f"pass, as declared: {', '.join(clauses)}"] if clauses else []
        return lines, [self._check(row, derive=is_one_clause or row.status != PASS) for row in others]

    def _check(self, row: Row, derive: bool) -> Tree:
        title = f"{row.clause} {row.title}"
        if where := whereabouts(self.run.item_name(row.place), row.place.get(CONDITION), row.method):
            title += f" ({where})"
        title += f": {spoken(row.status)}"
        # The values come first, since a step that is folded changes the names in the check's own formula.
        used = self.trace.uses(row.formula, row.place) if derive and row.formula else []
        readings = self._new_readings(row.readings) if derive and row.status != NOT_APPLICABLE else []
        values = self._values(used, level=_LEVELS_IN_BRIEF)
        lines = []
        if not is_declared(self.trace, row):
            is_unmet = row.status != PASS and isinstance(row.node, Criterion) and row.node.comparison
            working = _on_screen(self.writer.formulas.check(row))
            lines.append(f"needs {working}" if is_unmet else working)
        elif row.status != UNDECIDED:
            title += ", as declared"
        if row.status == FAIL and row.moot:
            lines.append("The clause is met without it.")
        elif row.status == FAIL and not row.counts:
            lines.append("Another method may pass, or it may not apply.")
        return Tree(title, lines + readings, values, row.status)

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
        intended = [slot for slot in slots if self.assessed.is_intended(run.place(slot))]
        return self._values(intended or slots)

    def _values(self, slots: Iterable[Slot], level: int = 1) -> list[Tree]:
        return [self._value(self.trace.step(slot), level) for slot in slots]

    def _values_under(self, step: Step, uses: list[Slot], level: int) -> list[Tree]:
        """A formula for each item of a long list may use every other item. Those shown before are only counted."""
        if self.brief and level >= _LEVELS_IN_BRIEF:
            wanted = [slot for slot in uses if self._needs_a_look(slot, is_unknown(step.value) is True)]
            self.has_left_out |= len(wanted) < len(uses)
            uses = wanted
        shown = Counter(slot[0] for slot in uses if slot in self.derived)
        many = {key: count for key, count in shown.items() if count >= LONG_LIST and step.symbol.lists}
        counted = [Tree(f"{self.book.symbols[key].name}: {count} values, as above") for key, count in many.items()]
        others = [slot for slot in uses if slot[0] not in many or slot not in self.derived]
        return counted + self._values(others, level + 1)

    def _needs_a_look(self, slot: Slot, is_under_unknown: bool) -> bool:
        """Whether a value is why the one above is unknown, or rests on a correction."""
        if is_under_unknown and is_unknown(self.trace.step(slot).value):
            return True
        return any(self.trace.step(below).how == How.CORRECTED for below in self.trace.below([slot]))

    def _value(self, step: Step, level: int) -> Tree:
        title = self._heading(step)
        if step.slot in self.derived and step.uses:
            return Tree(f"{title}, as above")
        self.derived.add(step.slot)
        source = self.writer.fold(step)
        written = [source, step] if source else [step]
        self.derived.update(one.slot for one in written)
        lines = self._working(step, title)
        if is_unknown(step.value):
            lines += self._faults(step)
        for one in written:
            if one.evidence != TEXT:
                lines.append(". ".join(filter(None, [f"evidence: {one.evidence}", one.symbol.source])))
            if level == 1 or not self.brief:
                lines += self._new_readings(one.symbol.readings)
        uses = list(dict.fromkeys(slot for one in written for slot in one.uses if not source or slot != source.slot))
        return Tree(f"{title}   {self._source(step)}", lines, self._values_under(step, uses, level))

    def _heading(self, step: Step) -> str:
        symbol, value = step.symbol, step.value
        where = self._where(step.place)
        if symbol.kind is Kind.TRUTH:
            return f"{meaning_of(symbol)}{where}: {figure(value)}"
        name = self.writer.formulas.names.get(step.slot, symbol.name)
        shown = choice(symbol, value) if isinstance(value, str) else with_unit(value, symbol.unit)
        return f"{name if is_symbol(name) else spoken(name)}{where} = {shown}"

    def _working(self, step: Step, title: str) -> list[str]:
        """A line that would only repeat the title is left out."""
        if is_input(step) or not step.lines:
            return []
        texts = [_on_screen(line) for line in self.writer.lines(step)]
        if step.symbol.kind is Kind.TRUTH:
            texts = [text.removeprefix(figure(step.value)).removeprefix("; ") for text in texts]
        return [line for text in texts if text and text != title for line in _stacked(text)]

    def _faults(self, step: Step) -> list[str]:
        gaps = self.assessed.outcome.gap_finder.of_symbol(step.symbol.key, step.place)
        own = [gap for gap in gaps if gap.cause is Cause.FAULT and gap.owner == step.slot]
        return [f"cannot be calculated: {fault_record(self.run, gap).reason}" for gap in own]

    def _where(self, place: Place) -> str:
        names = [self.run.item_name(place), spoken(place.get(CONDITION, ""))]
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
        rule = self.writer.citation([step])
        if symbol.kind is not Kind.TRUTH:
            rule = f"{meaning_of(symbol)} ({rule})"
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


def _on_screen(text: Text) -> str:
    return plain(text).replace(NO_BREAK, " ").replace("−", "-")


def _stacked(working: str) -> list[str]:
    """A long calculation as an engineer writes it, with one equals sign under another."""
    if len(working) <= _LONGEST_CALCULATION:
        return [working]
    calculation, _, reasons = working.partition("; ")
    name, *forms = calculation.split(" = ")
    if not forms:
        return [working]
    lines = [calculation]
    if len(calculation) > _LONGEST_CALCULATION:
        lines = [f"{name} = {forms[0]}", *(f"{' ' * len(name)} = {form}" for form in forms[1:])]
    return [*lines, reasons] if reasons else lines
