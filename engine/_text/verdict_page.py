"""The screen that `righting assess` shows."""

from __future__ import annotations

from collections.abc import Iterable

from .._assessment import summary
from .._assessment.assessment import Assessment
from .._assessment.results import Check, Fault, Missing, Notice, Route
from .terminal import STYLES, Page

_HEAD = ("Clause", "Check", "Where", "Required", "Actual", "Margin", "Unit", "Status")
_FIGURES = (3, 4, 5)
_KEYS_SHOWN = 3


def verdict_page(assessment: Assessment, everything: bool = False) -> Page:
    page, book = Page(), assessment._run.book
    outcome = "pass" if assessment.category else "unknown" if assessment.best_possible else "fail"
    page.line(f"{assessment.name}: {summary.headline(assessment)}", f"bold {STYLES[outcome]}")
    if assessment.category:
        page.line(book.declared.categories[assessment.category])
    settings = "".join(f", {name} = {value}" for name, value in book.sources.settings)
    page.line(f"Rules: {book.id} ({book.sources.title}){settings}{', strict' if book.strict else ''}", "dim")
    if book.sources.caveat:
        page.line(book.sources.caveat, STYLES["unknown"])
    _scope(page, assessment, everything)
    main = summary.main_route(assessment)
    for route in assessment.routes if everything else filter(None, [main]):
        _route(page, assessment, route, everything)
    if not everything:
        _blockers(page, assessment, main)
    _missing(page, assessment, everything)
    _doubts(page, assessment)
    _notices(page, assessment, everything)
    return page


def _table(page: Page, checks: Iterable[Check]) -> None:
    rows = [
        (c.clause, c.title, summary.where_of(c), *summary.figures_of(c), c.unit, c.status.replace("_", " "))
        for c in checks
    ]
    if rows:
        page.table(_HEAD, rows, _FIGURES)


def _scope(page: Page, assessment: Assessment, everything: bool) -> None:
    checks = [c for c in assessment.checks if c.option is None and (everything or (c.counts and c.status == "fail"))]
    if checks:
        page.heading(assessment.out_of_scope.reason if assessment.out_of_scope else "Scope")
        _table(page, checks)


def _route(page: Page, assessment: Assessment, route: Route, everything: bool) -> None:
    page.heading(f"Category {route.category}, option {route.option}: {route.status}")
    if everything:
        _table(page, summary.checks_of(assessment, route))
        return
    checks = summary.telling_checks(assessment, route)
    _table(page, (check for check in checks if check.operator or check.status != "pass"))
    if declared := dict.fromkeys(check.clause for check in checks if check.declared and check.status == "pass"):
        page.line(f"Declared, not calculated: {', '.join(declared)}", indent=2)


def _blockers(page: Page, assessment: Assessment, shown: Route | None) -> None:
    if (category := summary.blocked_category(assessment)) is None:
        return
    routes = [route for route in assessment.routes if route.category == category]
    if not routes:
        page.heading(f"No option for category {category} is open to this kind of boat.")
    for route in routes:
        if route != shown:
            page.heading(f"What blocks category {category} by option {route.option}")
            _table(page, summary.blockers(assessment, route))


def _missing(page: Page, assessment: Assessment, everything: bool) -> None:
    groups = summary.wanted_by_option(assessment)
    in_full = groups if everything else groups[:1]
    for wanted in in_full:
        page.heading(f"Missing for {' or '.join(wanted.categories)} by option {wanted.option} ({wanted.title})")
        page.table(("", "", ""), ((m.key, m.clause, _described(m)) for m in wanted.missing))
        if wanted.not_held:
            page.line(f"The rules do not hold: {', '.join(wanted.not_held)}", indent=2)
    if others := groups[len(in_full) :]:
        page.heading("Missing for the other routes, beyond those keys")
        page.table(
            ("", ""), ((f"{' or '.join(w.categories)} by option {w.option}", _beyond(w, groups[0])) for w in others)
        )


def _beyond(wanted: summary.Wanted, listed: summary.Wanted) -> str:
    keys = [missing.key for missing in wanted.missing if missing not in listed.missing]
    keys += [f"{name} (not held by the rules)" for name in wanted.not_held]
    more = f" and {len(keys) - _KEYS_SHOWN} more" if len(keys) > _KEYS_SHOWN else ""
    return ", ".join(keys[:_KEYS_SHOWN]) + more or "nothing"


def _described(missing: Missing) -> str:
    unit = f" [{missing.unit}]" if missing.unit else ""
    return f"{missing.meaning}{unit}" + (
        f"; or from {' or '.join(missing.derived_from)}" if missing.derived_from else ""
    )


def fault_text(fault: Fault) -> str:
    where = ", ".join(filter(None, [fault.item, fault.condition]))
    subject = f"clause {fault.clause}, {fault.symbol}{f' ({where})' if where else ''}"
    return f"{subject} is unknown: {fault.reason}, in {fault.working}"


def _doubts(page: Page, assessment: Assessment) -> None:
    if assessment.faults:
        page.heading("Could not be calculated", STYLES["fail"])
        for fault in assessment.faults:
            page.line(fault_text(fault), indent=2)
    if assessment.provisional:
        page.heading("Provisional: the verdict rests on rules or values that were not read in the standard's own text")
        page.table(("", "", "", ""), ((p.clause, p.symbol, p.evidence, p.source) for p in assessment.provisional))


def _notices(page: Page, assessment: Assessment, everything: bool) -> None:
    kinds = {"sign": "Safety signs", "manual": "For the owner's manual", "note": "Notes"}
    for kind, heading in kinds.items():
        notices = [notice for notice in assessment.notices if notice.kind == kind]
        if notices and (everything or kind != "manual"):
            page.heading(heading)
            for notice in notices:
                _notice(page, notice)
    if not everything and not assessment.out_of_scope:
        page.heading(
            "`--all` shows every option and the owner's manual data; `righting explain` shows the working.", "dim"
        )


def _notice(page: Page, notice: Notice) -> None:
    doubt = "" if notice.certain else " (whether this is needed is unknown)"
    title = "" if notice.kind == "note" else f" {notice.title}"
    page.line(f"{notice.clause}{title}: {notice.text}{doubt}", indent=2)
    if notice.kind == "sign":
        page.line("; ".join(f"{label}: {text}" for label, text in notice.details.items()), "dim", indent=4)
    elif notice.details:
        page.table(("", ""), notice.details.items(), indent=4)
    if notice.table:
        page.table(notice.table[0], notice.table[1:], indent=4)
