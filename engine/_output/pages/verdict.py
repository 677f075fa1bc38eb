"""The screen that `righting assess` shows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..._analysis.selection import KeyChecks, Shown
from ..._base.clauses import clause_order
from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import FAIL, PASS
from ..._evaluation.notices import MANUAL, NOTE, SIGN
from ..._evaluation.records import Notice, Route
from ..document import Banner, Block, Bullets, Document, Paragraph, Section, Table, Text, joined, screen, tone_of
from . import summary, wording
from .stated import stated_sections

_HEAD = ("Clause", "Check", "Where", "Required", "Actual", "Margin", "Unit", "Status")
_COLUMNS_OF_FIGURES = (3, 4, 5)
_NOTICE_HEADINGS = {SIGN: "Safety signs", MANUAL: "For the owner's manual", NOTE: "Notes"}


def verdict_page(assessed: AssessedBoat, everything: bool = False) -> Document:
    """`everything` shows each check of each option, and the data for the owner's manual."""
    key_checks = KeyChecks(assessed)
    blocks = list(_opening(assessed))
    blocks += stated_sections(assessed)
    blocks += _every_route(key_checks) if everything else _route_that_matters(key_checks)
    blocks += summary.break_even_sections(assessed)
    if assessed.faults:
        faults = Bullets([summary.fault_text(fault) for fault in assessed.faults])
        blocks.append(Section(summary.NOT_CALCULATED, [faults], tone="fail"))
    blocks += summary.provisional_sections(assessed, compact=True)
    blocks += _notice_sections(assessed, everything)
    if not everything and not assessed.out_of_scope:
        blocks.append(_where_to_read_on(assessed))
    return screen(blocks)


def _opening(assessed: AssessedBoat) -> Iterator[Block]:
    book = assessed.book
    yield Banner(f"{assessed.name}: {summary.headline(assessed)}", tone=summary.verdict_tone(assessed))
    if assessed.category:
        yield Paragraph(book.declared.categories[assessed.category])
    if assessed.intended:
        yield Paragraph(f"Intended: {summary.intended_in_words(assessed)}", tone=tone_of(assessed.intended.status))
    yield Paragraph(joined([f"Rules: {book.id} ({book.sources.title})", *summary.settings_in_words(book)]), "quiet")
    if book.sources.caveat:
        yield Paragraph(book.sources.caveat, tone="unknown")
    warning = summary.tolerance_warning(assessed)
    if warning:
        yield Banner(joined([warning.title, *warning.lines], ": "), tone=warning.tone)


def _every_route(key_checks: KeyChecks) -> Iterator[Block]:
    yield from _scope_sections(key_checks.assessed, key_checks.scope)
    for route in key_checks.assessed.routes:
        yield Section(_route_title(route), [_table(key_checks.of_route(route))])
    for wanted in key_checks.wanted:
        yield summary.missing_section(wanted, listed=set(), compact=True)


def _route_that_matters(key_checks: KeyChecks) -> Iterator[Block]:
    yield from _scope_sections(key_checks.assessed, key_checks.failed_scope)
    if key_checks.route and key_checks.telling:
        yield Section(_route_title(key_checks.route), list(_telling_checks(key_checks)))
    yield from _blocker_sections(key_checks)
    yield from summary.missing_sections(key_checks, compact=True)


def _scope_sections(assessed: AssessedBoat, checks: list[Shown]) -> Iterator[Section]:
    if checks:
        title = assessed.out_of_scope.reason if assessed.out_of_scope else "Scope"
        yield Section(title, [_table(checks)])


def _route_title(route: Route) -> str:
    return f"Category {route.category}, option {route.option}: {route.status}"


def _telling_checks(key_checks: KeyChecks) -> Iterator[Block]:
    """A check that passes without a figure is not worth a row."""
    checks = key_checks.telling
    yield _table(one for one in checks if one.check.operator or one.check.status != PASS)
    still_open = dict.fromkeys(one.check.clause for one in checks if one.check.status == FAIL and not one.check.counts)
    if still_open:
        yield Paragraph(f"Still open, as another method may pass or the check may not apply: {', '.join(still_open)}")
    declared = sorted({one.check.clause for one in key_checks.declared}, key=clause_order)
    if declared:
        yield Paragraph(f"{summary.DECLARED}: {', '.join(declared)}")


def _blocker_sections(key_checks: KeyChecks) -> Iterator[Section]:
    category = key_checks.assessed.blocked_category
    if category is None or key_checks.assessed.intended_route:
        return
    routes = key_checks.routes_to(category)
    if not routes:
        yield Section(summary.no_option_open(category), [])
    for route in routes:
        if route != key_checks.route:
            title = f"What blocks category {category} by option {route.option}"
            yield Section(title, [_table(key_checks.blockers(route))])


def _table(checks: Iterable[Shown]) -> Table:
    rows: list[tuple[Text, ...]] = []
    for one in checks:
        check = one.check
        figures = wording.figures_of(check)
        rows.append(
            (check.clause, check.title, wording.where_of(check), *figures, check.unit, wording.status(check.status))
        )
    return Table(_HEAD, rows, _COLUMNS_OF_FIGURES)


def _notice_sections(assessed: AssessedBoat, everything: bool) -> Iterator[Section]:
    for kind, heading in _NOTICE_HEADINGS.items():
        if kind == MANUAL and not everything:
            continue
        entries = [_notice(notice, everything) for notice in assessed.notices if notice.kind == kind]
        if entries:
            yield Section(heading, entries)


def _notice(notice: Notice, with_details: bool) -> Section:
    name = notice.clause if notice.kind == NOTE else f"{notice.clause} {notice.title}"
    tables = []
    if with_details:
        tables.append(Table((), list(notice.details.items())))
    if notice.table:
        tables.append(Table(notice.table[0], notice.table[1:]))
    return Section(f"{name}: {notice.text}{summary.doubt_about(notice)}", tables, minor=True)


def _where_to_read_on(assessed: AssessedBoat) -> Paragraph:
    blocked = assessed.blocked_category
    if blocked:
        explain = f"`righting explain BOAT {blocked}` what {blocked} would take"
    else:
        explain = "`righting explain BOAT` the working"
    return Paragraph(f"`--all` shows every option and the owner's manual data, and {explain}.", "quiet")
