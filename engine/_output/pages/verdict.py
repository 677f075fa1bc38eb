"""The screen that `righting assess` shows."""

from __future__ import annotations

from collections.abc import Iterable

from ..._analysis.advice.roles import mass_tolerance
from ..._base.clauses import clause_order
from ..._boat.assessing import AssessedBoat
from ..._evaluation.records import Check, Fault, Missing, Notice, Route
from ..document import (
    Banner,
    Block,
    Document,
    Paragraph,
    Section,
    Status,
    Table,
    screen,
    tone_of,
)
from . import summary
from .advice.break_even import break_even_lines, break_even_records

_HEAD = ("Clause", "Check", "Where", "Required", "Actual", "Margin", "Unit", "Status")
_FIGURES = (3, 4, 5)
_KEYS_SHOWN = 3


def verdict_page(assessment: AssessedBoat, everything: bool = False) -> Document:
    book = assessment.run.book
    page: list[Block] = []
    outcome = "pass" if assessment.category else "unknown" if assessment.best_possible else "fail"
    page.append(Banner(f"{assessment.name}: {summary.headline(assessment)}", tone=tone_of(outcome)))
    if assessment.category:
        _add(page, Paragraph(book.declared.categories[assessment.category]))
    settings = "".join(f", {name} = {value}" for name, value in book.sources.settings)
    _add(
        page,
        Paragraph(f"Rules: {book.id} ({book.sources.title}){settings}{', strict' if book.strict else ''}", "quiet"),
    )
    if book.sources.caveat:
        _add(page, Paragraph(book.sources.caveat, tone="unknown"))
    _tolerance(page, assessment)
    _scope(page, assessment, everything)
    main = summary.main_route(assessment)
    for route in assessment.routes if everything else filter(None, [main]):
        _route(page, assessment, route, everything)
    if not everything:
        _blockers(page, assessment, main)
    _missing(page, assessment, main, everything)
    _break_even(page, assessment)
    _doubts(page, assessment)
    _notices(page, assessment, everything)
    if not everything and not assessment.out_of_scope:
        _further(page, assessment)
    return screen(page)


def _tolerance(page: list[Block], assessment: AssessedBoat) -> None:
    if mass_tolerance(assessment.run) is None:
        return
    from ..._analysis.advice.mass import lost_within_tolerance

    if mass := lost_within_tolerance(assessment):
        page.append(Section(f"Warning, clause {mass.clause}: {mass.text}", [], tone=tone_of(mass.status)))


def _table(page: list[Block], checks: Iterable[Check]) -> None:
    rows = [
        (
            c.clause,
            c.title,
            summary.where_of(c),
            *summary.figures_of(c),
            c.unit,
            Status(c.status.replace("_", " "), tone_of(c.status)),
        )
        for c in checks
    ]
    if rows:
        _add(page, Table(_HEAD, rows, _FIGURES))


def _scope(page: list[Block], assessment: AssessedBoat, everything: bool) -> None:
    checks = [c for c in assessment.checks if c.option is None and (everything or (c.counts and c.status == "fail"))]
    if checks:
        page.append(Section(assessment.out_of_scope.reason if assessment.out_of_scope else "Scope", []))
        _table(page, checks)


def _route(page: list[Block], assessment: AssessedBoat, route: Route, everything: bool) -> None:
    checks = (summary.checks_of if everything else summary.telling_checks)(assessment, route)
    if everything or checks:
        page.append(Section(f"Category {route.category}, option {route.option}: {route.status}", []))
    if everything:
        _table(page, checks)
        return
    _table(page, (check for check in checks if check.operator or check.status != "pass"))
    if open_clauses := dict.fromkeys(check.clause for check in checks if check.status == "fail" and not check.counts):
        _add(
            page,
            Paragraph(f"Still open, as another method may pass or the check may not apply: {', '.join(open_clauses)}"),
        )
    if declared := {check.clause for check in checks if check.declared and check.status == "pass"}:
        _add(page, Paragraph(f"Declared, not calculated: {', '.join(sorted(declared, key=clause_order))}"))


def _blockers(page: list[Block], assessment: AssessedBoat, shown: Route | None) -> None:
    if (category := summary.blocked_category(assessment)) is None:
        return
    routes = [route for route in assessment.routes if route.category == category]
    if not routes:
        page.append(Section(f"No option for category {category} is open to this kind of boat.", []))
    for route in routes:
        if route != shown:
            page.append(Section(f"What blocks category {category} by option {route.option}", []))
            _table(page, summary.blockers(assessment, route))


def _missing(page: list[Block], assessment: AssessedBoat, main: Route | None, everything: bool) -> None:
    """In full for the nearest route, then what the route above needs besides, then the others in brief."""
    listed: set[Missing] = set()
    others = []
    for position, wanted in enumerate(summary.wanted_by_option(assessment)):
        is_main = main is not None and main.option == wanted.option and main.category in wanted.categories
        if not (everything or is_main or position == 0):
            others.append(wanted)
            continue
        keys = [missing for missing in wanted.missing if everything or missing not in listed]
        besides = ", besides the keys above" if len(keys) < len(wanted.missing) else ""
        page.append(Section(f"Missing for {wanted.name} ({wanted.title}){besides}", []))
        if keys:
            _add(page, Table(("", "", ""), [(m.key, m.clause, _described(m)) for m in keys]))
        if wanted.not_held or not keys:
            _add(
                page,
                Paragraph(
                    f"The rules do not hold: {', '.join(wanted.not_held)}" if wanted.not_held else "nothing more"
                ),
            )
        listed.update(keys)
    if others:
        page.append(Section("Missing for the other routes, besides the keys above", []))
        _add(page, Table(("", ""), [(wanted.name, _beyond(wanted, listed)) for wanted in others]))


def _beyond(wanted: summary.Wanted, listed: set[Missing]) -> str:
    keys = [missing.key for missing in wanted.missing if missing not in listed]
    keys += [f"{name} (not held by the rules)" for name in wanted.not_held]
    more = f" and {len(keys) - _KEYS_SHOWN} more" if len(keys) > _KEYS_SHOWN else ""
    return ", ".join(keys[:_KEYS_SHOWN]) + more or "nothing more"


def _break_even(page: list[Block], assessment: AssessedBoat) -> None:
    if break_even_records(assessment):
        page.append(Section("Values that the rules do not hold", []))
        for text in break_even_lines(break_even_records(assessment)):
            _add(page, Paragraph(text))


def _described(missing: Missing) -> str:
    unit = f" [{missing.unit}]" if missing.unit else ""
    return f"{missing.meaning}{unit}" + (
        f"; or from {' or '.join(missing.derived_from)}" if missing.derived_from else ""
    )


def fault_text(fault: Fault) -> str:
    where = ", ".join(filter(None, [fault.item, fault.condition]))
    subject = f"clause {fault.clause}, {fault.symbol}{f' ({where})' if where else ''}"
    working = f", in {fault.working}" if fault.working else ""
    return f"{subject} is unknown: {fault.reason}{working}"


def _doubts(page: list[Block], assessment: AssessedBoat) -> None:
    if assessment.faults:
        page.append(Section("Could not be calculated", [], tone="fail"))
        for fault in assessment.faults:
            _add(page, Paragraph(fault_text(fault)))
    if assessment.provisional:
        page.append(
            Section(
                "Provisional: the verdict rests on rules or values that were not read in the standard's own text", []
            )
        )
        _add(
            page, Table(("", "", "", ""), [(p.clause, p.symbol, p.evidence, p.source) for p in assessment.provisional])
        )


def _notices(page: list[Block], assessment: AssessedBoat, everything: bool) -> None:
    kinds = {"sign": "Safety signs", "manual": "For the owner's manual", "note": "Notes"}
    for kind, heading in kinds.items():
        notices = [notice for notice in assessment.notices if notice.kind == kind]
        if notices and (everything or kind != "manual"):
            page.append(Section(heading, []))
            for notice in notices:
                _notice(page, notice, everything)


def _further(page: list[Block], assessment: AssessedBoat) -> None:
    blocked = summary.blocked_category(assessment)
    explain = f"explain BOAT {blocked}` what {blocked} would take" if blocked else "explain BOAT` the working"
    page.append(Paragraph(f"`--all` shows every option and the owner's manual data, and `righting {explain}.", "quiet"))


def _notice(page: list[Block], notice: Notice, everything: bool) -> None:
    doubt = "" if notice.certain else " (whether this is needed is unknown)"
    title = "" if notice.kind == "note" else f" {notice.title}"
    _add(page, Paragraph(f"{notice.clause}{title}: {notice.text}{doubt}"))
    if notice.details and everything:
        _add(page, Table(("", ""), list(notice.details.items())))
    if notice.table:
        _add(page, Table(notice.table[0], notice.table[1:]))


def _add(page: list[Block], block: Block) -> None:
    last = page[-1]
    if isinstance(last, Section):
        page[-1] = Section(last.title, [*last.blocks, block], tone=last.tone)
    else:
        page.append(block)
