"""A symbol's definition as the rule book sets it: a line, a table of cases, or a list within a list."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...._base.words import listed
from ...._language.expressions import Constant, Finite, Formula, Logic, NotHeld, Reference
from ...._language.mechanism import Mechanism
from ...._language.mechanisms.cases import Branch, Cases
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.inputs import Derivable, Rescaled, Stated
from ...._language.mechanisms.limits import Limited
from ...._language.mechanisms.methods import Methods
from ...._language.mechanisms.tables import Lookup
from ...._language.printer import bare, to_text
from ...._language.requirements import Combination, Criterion, ForEach, Guard, InConditions, Labelled
from ...._language.shorthands import asked_if_known
from ...._language.tree import Node
from ...._language.values import Kind
from ...._ruleset.model import Role, Rulebook, Symbol
from ... import maths
from ...document import Block, Link, Paragraph, Span, Table, Text, joined, plain
from ...prose import prose, spoken
from ...sentences import capitalised
from .references import condition, formula, mention_of, name_of, symbol_anchor

_MOST_VALUES_ABREAST = 6
_LONGEST_SENTENCE = 110  # In letters.


class _Item(NamedTuple):
    """A line, and those that stand under it."""

    text: Text
    below: Sequence[_Item] = ()

    def after(self, *lead: Text) -> _Item:
        return _Item((*lead, self.text), self.below)

    def paragraphs(self, depth: int = 0) -> Iterator[Paragraph]:
        yield Paragraph(self.text, depth=depth)
        for item in self.below:
            yield from item.paragraphs(depth + 1)


def definition_blocks(book: Rulebook, symbol: Symbol) -> list[Block]:
    """Without the corrections that cross-checks make to it."""
    return list(_Definition(book, symbol).blocks(uncorrected(book.definitions[symbol.key])))


def _unwrapped(node: Node) -> Node:
    return node.body if isinstance(node, Finite) else node


def _flattened(cases: Cases) -> Cases:
    """Further cases under `otherwise` only go on with the list."""
    *earlier, last = cases.branches
    rest = _unwrapped(last.then)
    if cases.ordered and last.when is None and not last.label and type(rest) is Cases and rest.ordered:
        return Cases((*earlier, *_flattened(rest).branches), ordered=True)
    return cases


def _label(case: Branch) -> Text:
    return Span(case.label.replace(") ", ")\u00a0"), "strong") if case.label else ""


class _Definition:
    def __init__(self, book: Rulebook, symbol: Symbol) -> None:
        self.book = book
        self.symbol = symbol

    def blocks(self, whole: Node) -> Iterator[Block]:
        node = _unwrapped(whole)
        match node:
            case Stated():
                return
            case Derivable():
                yield from self.blocks(node.body)
                started = condition(self.book, node.started)
                yield Paragraph(("It is given in the boat file, or worked out as follows if ", started, "."), "label")
                yield from self.blocks(node.derived)
            case Limited():
                yield from self.blocks(node.body)
                yield Paragraph(("It is taken as ", self.limits(node), "."))
            case Lookup() if self.inner_tables(node):
                yield self.grid(node)
            case Lookup() if self.are_lines(node):
                yield self.lookup_table(node)
            case Cases() if self.are_lines(_flattened(node)):
                yield self.cases_table(_flattened(node))
            case Mechanism():
                item = self.item(node)
                yield from item._replace(text=capitalised(item.text)).paragraphs()
            case Formula(kind=Kind.TRUTH) if not isinstance(bare(node), Constant):
                yield from self.test(node).after("This holds if ").paragraphs()
            case _:
                yield Paragraph(self.equation(node), "working")

    def test(self, whole: Node) -> _Item:
        """A condition that is too long for one sentence becomes a list of its parts."""
        node = bare(whole)
        text = condition(self.book, node)
        if not isinstance(node, Logic) or asked_if_known(node) or len(plain(text)) <= _LONGEST_SENTENCE:
            return _Item(text)
        head = "all of these hold:" if node.word == "and" else "at least one of these holds:"
        return _Item(head, list(map(self.test, node.operands)))

    def equation(self, node: Node) -> Text:
        result = self.item(node).text
        if self.symbol.kind is Kind.TRUTH:
            return capitalised(result)
        return maths.symbol(self.symbol.name), " = ", result

    def are_lines(self, cases: Cases) -> bool:
        return not any(self.item(branch.then).below for branch in cases.branches)

    def cases_table(self, cases: Cases) -> Table:
        head = ("Item", f"Case: {self.choice(cases)}", self.result_heading())
        rows = [(_label(case), self.when(case), self.item(case.then).text) for case in cases.branches]
        if any(case.label for case in cases.branches):
            return Table(head, rows)
        return Table(head[1:], [row[1:] for row in rows])

    def when(self, branch: Branch) -> Text:
        return ("if ", condition(self.book, branch.when)) if branch.when else "otherwise"

    def choice(self, cases: Cases) -> str:
        return "the first that applies" if cases.ordered else "the one that applies"

    def result_heading(self) -> Text:
        if self.symbol.kind is Kind.TRUTH:
            return "Holds if"
        return joined([maths.symbol(self.symbol.name), maths.unit_text(self.symbol.unit)])

    def inner_tables(self, table: Lookup) -> list[Lookup]:
        """The rows of a table by two words. There are none unless each row is a like table of single lines."""
        rows = [_unwrapped(row.then) for row in table.branches]
        tables = [row for row in rows if isinstance(row, Lookup) and self.are_lines(row)]
        if len(tables) < len(rows) or len({to_text(row.by) for row in tables}) > 1:
            return []
        return tables

    def grid(self, table: Lookup) -> Table:
        inner = self.inner_tables(table)
        columns = {cell.name: self.row_name(cell) for row in inner for cell in row.branches}
        rows = []
        for branch, row in zip(table.branches, inner, strict=True):
            cells = {cell.name: self.item(cell.then).text for cell in row.branches}
            rows.append([self.row_name(branch), *(cells.get(column, "–") for column in columns)])
        head = [(self.selector(inner[0]), f" {name}") for name in columns.values()]
        return Table([self.selector(table), *head], rows)

    def lookup_table(self, table: Lookup) -> Table:
        names = [self.row_name(row) for row in table.branches]
        results = [self.item(row.then).text for row in table.branches]
        are_numbers = all(isinstance(bare(row.then), Constant) for row in table.branches)
        if are_numbers and len(names) <= _MOST_VALUES_ABREAST:
            return Table([self.selector(table), *names], [[self.result_heading(), *results]])
        return Table((self.selector(table), self.result_heading()), list(zip(names, results, strict=True)))

    def row_name(self, row: Branch) -> str:
        return f"{row.label} {spoken(row.name)}".strip()

    def selector(self, table: Lookup) -> Text:
        word = bare(table.by)
        name = spoken(to_text(word)).capitalize()
        return Link(name, symbol_anchor(word.key)) if isinstance(word, Reference) else name

    def limits(self, node: Limited) -> Text:
        limits: list[Text] = []
        if node.at_least:
            limits.append(("not less than ", formula(node.at_least)))
        if node.at_most:
            limits.append(("not more than ", formula(node.at_most)))
        if node.least_if_unknown is None:
            return joined(limits, " and ")
        fallback = condition(self.book, node.least_if_unknown)
        return joined(limits, " and "), "; and, while it is unknown, as its least value if ", fallback

    def item(self, whole: Node) -> _Item:
        node = _unwrapped(whole)
        match node:
            case Limited():
                body = self.item(node.body)
                if body.below:
                    return _Item(body.text, [*body.below, _Item(("in each case ", self.limits(node)))])
                return _Item((body.text, ", but ", self.limits(node)))
            case Lookup():
                rows = [self.item(row.then).after(f"{self.row_name(row)}: ") for row in node.branches]
                return _Item(("by ", self.selector(node), ":"), rows)
            case Cases():
                cases = [
                    self.item(case.then).after(joined([_label(case), self.when(case)], " "), ": ")
                    for case in _flattened(node).branches
                ]
                return _Item(f"of these cases, {self.choice(node)}:", cases)
            case Methods():
                best = "greatest" if node.greatest else "least"
                return _Item(f"the {best} of these, as far as they are known:", list(map(self.method, node.branches)))
            case Rescaled():
                units = [_Item((f"if in {maths.unit_text(unit)}, by ", formula(by))) for unit, by in node.divisors]
                return _Item("a curve that is given in another unit is divided:", units)
            case Mechanism():
                return self.requirement(node)
        return _Item(self.result(node))

    def method(self, method: Branch) -> _Item:
        valid = (", only if ", condition(self.book, method.when)) if method.when else ""
        return self.item(method.then).after(Span(method.name, "strong"), valid, ": ")

    def result(self, node: Node) -> Text:
        inner = bare(node)
        if isinstance(inner, NotHeld):
            return Span("unknown: these rules do not hold it", "strong")
        if isinstance(inner, Reference) and self.book.symbols[inner.key].role is Role.REQUIREMENT:
            used = self.book.symbols[inner.key]
            return mention_of(used), " ", Span(name_of(used), "quiet")
        text = condition(self.book, node) if node.kind is Kind.TRUTH else formula(node)
        if isinstance(node, Formula) and node.equation:
            return text, Span(f"\u2003formula\u00a0({node.equation})", "quiet")
        return text

    def requirement(self, node: Mechanism) -> _Item:
        match node:
            case Criterion():
                return self.criterion(node)
            case Combination():
                head = "all of these are required:" if node.word == "and" else "at least one of these is required:"
                return _Item(head, list(map(self.item, node.operands)))
            case Guard():
                return self.guard(node)
            case ForEach(items, body):
                return self.item(body).after(f"for each of the {spoken(items.name)}: ")
            case InConditions(conditions, body):
                return _Item(self.conditions(conditions), [self.item(body)])
            case Labelled(body, method, clause):
                label = joined([method, "" if clause in ("", self.symbol.clause) else f"under {clause}"])
                return self.item(body).after(Span(label, "strong"), ": ") if label else self.item(body)
        return self.any_mechanism(node)

    def guard(self, guard: Guard) -> _Item:
        if to_text(guard.when) == "true":  # An option that is open to every boat.
            return self.item(guard.body)
        when = condition(self.book, guard.when)
        lead = ("may be used only if ", when, "; then ") if guard.is_method else ("if ", when, ", then ")
        if isinstance(guard.body, Combination):
            return self.item(guard.body).after(lead)
        return _Item((lead, "this is required:"), [self.item(guard.body)])

    def criterion(self, check: Criterion) -> _Item:
        """Its title and clause are given where they are not those of the whole requirement."""
        title = (prose(check.title), ": ") if check.title != self.symbol.meaning else ""
        clause = Span(f" ({check.clause})", "quiet") if check.clause != self.symbol.clause else ""
        test = self.test(check.body)
        return _Item((title, test.text, clause), test.below)

    def conditions(self, conditions: Sequence[tuple[str, Node | None]]) -> Text:
        always = [spoken(name) for name, needed_when in conditions if needed_when is None]
        sometimes = [spoken(name) for name, needed_when in conditions if needed_when is not None]
        parts = [listed(always, most=len(conditions))]
        if sometimes:
            parts.append(f"where given or needed, {listed(sometimes, most=len(conditions))}")
        return "in each of these loading conditions (", joined(parts, "; and, "), "):"

    def any_mechanism(self, node: Mechanism) -> _Item:
        """One that has no form of its own here is told by its settings and its pieces."""
        settings = "; ".join(f"{label} {text}" for label, text in node.settings())
        pieces = [self.item(piece.node).after(f"{piece.label}: " if piece.label else "") for piece in node.pieces()]
        return _Item(f"{settings or 'from these'}:", pieces)
