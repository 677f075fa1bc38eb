"""The sheet for one route: what it holds, down to its pass or fail."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..._evaluation.checks import STATUS
from ..._evaluation.records import Route
from ..._evaluation.run import Run
from ..._evaluation.verdict import in_scope
from ..._language.tree import CATEGORY, OPTION
from ..._language.values import MAYBE, NO, YES, Kind, both
from ..._ruleset.model import Role
from ..document import LiveSheet
from . import terms
from .checks import CheckRows
from .curves import CurveTables
from .entries import NOT_ALLOWED, OUT_OF_DATE, Entries, Entry, Group, Label
from .inputs import InputCells
from .labels import label_of
from .layout import in_order, laid_out
from .terms import Cell, Stretch, Term, written
from .translating import Shared, Translator

_CANNOT_BE = "cannot be true"
_GUIDE = (
    "Type in the shaded cells, in the unit beside each, and the formulas follow. An empty input is unknown.",
    "This sheet tries one category by one option. The other sheets do not follow it, and neither does the verdict.",
)


def calculator(run: Run, route: Route, identity: str) -> LiveSheet:
    place = {CATEGORY: route.category, OPTION: route.option}
    entries = Entries()
    title = f"Category {route.category} by option {route.option} ({route.title})"
    status = entries.new(Label(Group.RESULT, meaning=title, name="route.status"))
    refused = _count(entries, "Inputs that are not allowed, or cannot all be true", "See the column Warning.")
    stale = _count(entries, "Plain figures that are out of date", "Assess the changed boat to have them again.")
    changed = _count(entries, "Inputs that differ from the assessment")
    shared = Shared(place, entries, InputCells(run, place, entries), CurveTables(entries), changed.shown)

    key = run.book.declared.options[route.option].key
    rows = CheckRows(Translator(run, shared))
    outcomes = [*(rows.requirement(test.key, {}) for test in run.book.scope_tests), rows.requirement(key, place)]
    outcome = terms.joined(outcomes, settled_by=NO)
    outcome = written(f"IF({{}}>0,{MAYBE},{{}})", refused.shown, outcome, kind=Kind.TRUTH)
    entries.fill(status, outcome, both(in_scope(run), run.truth(key, place)), STATUS)

    kept = _reached_from([status, refused, stale, changed], entries)
    contradictions = list(_contradictions(Translator(run, shared, corrected=False)))
    for contradiction in contradictions:
        below = _reached_from([contradiction], entries)
        if any(entry.is_typed and entry.label.group is Group.GIVEN for entry in below & kept):
            kept |= below
    ordered = in_order([entry for entry in entries.all if entry in kept], run)
    body = [entry for entry in ordered if entry.label.group is not Group.RESULT]
    refused.shown.formula = _count_of_warnings(body, NOT_ALLOWED, _CANNOT_BE).pieces
    stale.shown.formula = _count_of_warnings(body, OUT_OF_DATE).pieces
    changed.shown.formula = _count_of_changes(body).pieces
    return laid_out(ordered, [identity, *_GUIDE])


def _count(entries: Entries, meaning: str, note: str = "") -> Entry:
    entry = entries.new(Label(Group.RESULT, meaning=meaning, note=note))
    entry.shown.value = 0
    return entry


def _contradictions(translator: Translator) -> Iterator[Entry]:
    """The engine would refuse such a boat, so the sheet must not pass it."""
    run, shared = translator.run, translator.shared
    for symbol in run.book.with_role(Role.CONTRADICTION):
        for place in run.places(symbol.key, every_condition=True):
            label = label_of(run, symbol.key, place, shared.route, Group.AGREEMENT)
            with translator.working_on(label):
                holds = translator.term(run.book.definitions[symbol.key], place)
            entry = shared.entries.new(label)
            holds = shared.entries.fill(entry, holds, run.value(symbol.key, place))
            entry.warning.value = ""
            entry.warning.formula = written(f'IF({{}}={YES},"{_CANNOT_BE}","")', holds).pieces
            yield entry


def _reached_from(roots: Iterable[Entry], entries: Entries) -> set[Entry]:
    reached: set[Entry] = set()
    pending = list(roots)
    while pending:
        entry = pending.pop()
        if entry not in reached:
            reached.add(entry)
            pending += map(entries.holding, _cells_read_by(entry))
            pending += entry.kept_with
    return reached


def _cells_read_by(entry: Entry) -> Iterator[Cell]:
    for cell in entry.cells:
        for piece in cell.formula:
            if isinstance(piece, Stretch):
                yield piece.first
            elif isinstance(piece, Cell):
                yield piece


def _count_of_warnings(body: list[Entry], *warnings: str) -> Term:
    if not body:
        return written("0")
    column = Stretch(body[0].warning, body[-1].warning)
    return written("+".join(f'COUNTIF({{}},"{warning}")' for warning in warnings), *[column] * len(warnings))


def _count_of_changes(body: list[Entry]) -> Term:
    count = written("0")
    for group in (Group.GIVEN, Group.NOT_GIVEN):
        typed = [entry for entry in body if entry.label.group is group]
        if typed:
            now, before = Stretch(typed[0].shown, typed[-1].shown), Stretch(typed[0].assessed, typed[-1].assessed)
            count = written('{}+SUMPRODUCT(--({}&""<>{}&""))', count, now, before)
    return count
