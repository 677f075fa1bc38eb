"""The first page: the verdict, what governs it, and whatever in it is provisional, declared or missing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...._analysis.advice.results import MassRange
from ...._analysis.records.record import without_folder
from ...._evaluation.checks import NOT_APPLICABLE
from ...._evaluation.records import Route
from ...._language.mechanisms.inputs import Stated
from ...._language.tree import CATEGORY, OPTION
from ...document import Banner, Block, Link, Paragraph, Section, Span, Status, Table, Text, Tone, joined
from ...maths import unit_text
from .. import summary
from ..advice.break_even import break_even_lines, break_even_records
from ..verdict import fault_text
from .advice import blocked_anchor
from .cells import TONES, anchor_of, aside, checks_table, of_boats, prose, status
from .formulas import stated_check
from .pictures import margins_plot
from .selection import Selection, Shown

_FEW = 3
_OUTCOMES = {"pass": "proved", "fail": "ruled out", "unknown": "undecided"}


def verdict_title(selection: Selection) -> str:
    assessment = selection.assessment
    if assessment.out_of_scope:
        return "Outside the scope: no category"
    title = f"Category {assessment.category}" if assessment.category else "No category is proved"
    return title + (" (provisional)" if assessment.provisional else "")


def verdict_blocks(selection: Selection, mass: MassRange | None) -> list[Block]:
    assessment, route, book = selection.assessment, selection.route, selection.book
    lines: list[Text] = []
    if assessment.out_of_scope:
        lines.append(f"Clause {assessment.out_of_scope.clause}: {assessment.out_of_scope.reason}")
    elif assessment.category and route:
        lines += [f"By option {route.option}: {route.title}.", book.declared.categories[assessment.category]]
    if assessment.best_possible != assessment.category:
        lines.append(f"Category {assessment.best_possible} is not ruled out, but the data do not prove it.")
    elif not (assessment.category or assessment.out_of_scope):
        lines.append("Every category is ruled out.")
    doubtful = assessment.provisional or book.sources.caveat
    tone: Tone = "pass" if assessment.category and not doubtful else "unknown" if assessment.best_possible else "fail"
    warnings = [Banner("About these rules", [book.sources.caveat], "unknown")] if book.sources.caveat else []
    if mass and mass.tolerance is not None and mass.status != "pass":
        warnings.append(Banner(f"Warning, clause {mass.clause}", [mass.text], TONES[mass.status]))
    facts = [(label, text) for label, text in _facts(selection) if text]
    return [Banner(verdict_title(selection), lines, tone), *warnings, Table((), facts)]


def _facts(selection: Selection) -> Iterator[tuple[str, Text]]:
    assessment, book = selection.assessment, selection.book
    failed = [one for one in selection.scope if one.check.status == "fail"]
    yield "Decided by", joined([(_stated(selection, one), " → ", status("fail")) for one in failed], "; ")
    shares = [(share, one) for one in selection.checks if (share := of_boats(one.check)) is not None]
    if shares and assessment.category:
        share, one = min(shares, key=lambda pair: pair[0])
        yield "Closest margin", (_stated(selection, one), f", by {share:.1f}\u00a0%")
    if blocked := summary.blocked_category(assessment):
        routes = [shown for route, shown in selection.blockers.items() if route.category == blocked]
        names = {
            one.check.clause: (one.check.clause, " ", Link(one.check.title, one.anchor)) for s in routes for one in s
        }
        yield f"What blocks {blocked}", joined(list(names.values()), "; ") or Link("No option is open.", "why-not")
    if assessment.out_of_scope:
        return
    nearest = _wanted(selection)[:1]
    keys = [key for wanted in nearest for key in (*(one.key for one in wanted.missing), *wanted.not_held)]
    lacking = Link(_first_few([Span(key, "code") for key in keys]), "missing")
    yield "Missing", lacking if keys else "Nothing that could improve the verdict."
    rests_on = list(dict.fromkeys(f"{one.clause} {one.symbol}".strip() for one in assessment.provisional))
    provisional = ("It rests on rules or values not read in the source: ", Link(_first_few(rests_on), "provisional"))
    yield "Provisional", provisional if rests_on else "Nothing: each rule used was read in the source's own text."
    yield "Not calculable", joined([fault_text(fault) for fault in assessment.faults], "; ")
    declared = {one.check.title: one for one in selection.checks if one.check.declared and one.check.status == "pass"}
    names_declared = [(Link(title, one.anchor), aside(one.check.clause)) for title, one in declared.items()]
    yield "Declared, not calculated", joined(names_declared, "; ") or "Nothing."
    yield "Claimed", joined(list(dict.fromkeys(_claims(selection))), "; ")
    settings = [f"{name} = {value}" for name, value in book.sources.settings]
    yield "Settings", ", ".join([*settings, *(["strict"] if book.strict else [])])
    yield from (("Note", f"{notice.text} ({notice.clause})") for notice in assessment.notices if notice.kind == "note")
    yield from (("Note", without_folder(note, assessment)) for note in assessment.notes)


def _wanted(selection: Selection) -> list[summary.Wanted]:
    """What each option lacks: first the route whose checks are shown, then the nearest."""

    def is_other(wanted: summary.Wanted) -> bool:
        return wanted.option != selection.place[OPTION] or selection.place[CATEGORY] not in wanted.categories

    return sorted(summary.wanted_by_option(selection.assessment), key=is_other)


def _first_few(names: Sequence[Text]) -> Text:
    return joined(names[:_FEW]), f" and {len(names) - _FEW} more" if len(names) > _FEW else ""


def _claims(selection: Selection) -> Iterator[Text]:
    """The concessions that the boat file takes, and that the checks use."""
    for step in selection.in_order():
        spec = selection.book.declared.inputs.get(step.symbol.key)
        is_claim = spec and {spec.group, step.symbol.key} & set(selection.presentation.claims)
        node = selection.book.definitions[step.symbol.key]
        if spec and is_claim and isinstance(node, Stated) and step.origin and step.value != node.default:
            name = Link(Span(spec.file_key, "code"), anchor_of(step.slot))
            word = f" {step.value}" if isinstance(step.value, str) else ""
            yield name, word, aside(selection.run.item_name(selection.run.place(step.slot)) or step.symbol.clause)


def _stated(selection: Selection, one: Shown) -> Text:
    where = summary.where_of(one.check)
    name = (one.check.clause, " ", Link(one.check.title, one.anchor), f", {where}" if where else "")
    return name, ": ", stated_check(selection.run, one)


def options_section(selection: Selection) -> Section:
    declared = selection.book.declared
    routes = {(route.option, route.category): route for route in selection.assessment.routes}
    options = [option for option in declared.options.values() if any(name == option.name for name, _ in routes)]
    rows = [
        [
            f"{option.name}: {option.title}",
            *(_cell(selection, routes.get((option.name, c))) for c in declared.categories),
        ]
        for option in options
    ]
    blocks: list[Block] = [Table(("Option", *declared.categories), rows)]
    if closed := [name for name, option in declared.options.items() if option not in options]:
        blocks.append(Paragraph(f"Not open to this kind of boat: option {', '.join(closed)}.", "quiet"))
    return Section("Options", blocks, "options")


def _cell(selection: Selection, route: Route | None) -> Text:
    if route is None:
        return "–"
    waiting = bool(route.missing or route.not_held)
    needed = route.status == "pass" or waiting or route in selection.blockers
    outcome = Status(_OUTCOMES[route.status], TONES[route.status] if needed else "plain")
    if route == selection.route:
        return Link(outcome, "checks")
    return Link(outcome, "missing" if waiting else blocked_anchor(route))


def checks_section(selection: Selection) -> Section:
    route = selection.route
    if route is None:
        return Section("Checks", [checks_table(selection.scope)], "checks")
    scope = [one for one in selection.scope if one.check.status != "pass"]
    applied = [one for one in selection.checks if one.check.status != NOT_APPLICABLE]
    telling = [one for one in applied if one.check.operator or one.check.status == "fail"]
    lead = f"Category {route.category} by option {route.option} is {_OUTCOMES[route.status]}."
    rest = " The worksheets have its other checks and its declarations."
    blocks: list[Block] = [Paragraph(lead + rest), checks_table([*scope, *telling]), *margins_plot(selection)]
    return Section("Checks", blocks, "checks")


def doubts_sections(selection: Selection) -> Iterator[Section]:
    assessment = selection.assessment
    if groups := _wanted(selection):
        first, *others = groups
        blocks: list[Block] = [Paragraph(f"For {_route_name(first)}:", "label"), _missing_table(first)]
        rows = [(_route_name(other), _beyond(other, first)) for other in others]
        if rows:
            blocks.append(Section("What the other routes need, beyond those", [Table((), rows)], folded=True))
        yield Section("Missing", blocks, "missing")
    if assessment.provisional or break_even_records(assessment):
        lines = [(one.clause, Link(one.symbol, one.symbol), one.evidence, one.source) for one in assessment.provisional]
        blocks = [Table(("Clause", "Symbol", "Evidence", "Source"), lines)]
        blocks += map(Paragraph, break_even_lines(break_even_records(assessment)))
        yield Section("Provisional or unknown rules", blocks, "provisional")


def _route_name(wanted: summary.Wanted) -> str:
    return f"{wanted.name} ({wanted.title})"


def _missing_table(wanted: summary.Wanted) -> Table:
    rows: list[tuple[Text, ...]] = []
    for one in wanted.missing:
        instead = aside(f"or from {' or '.join(one.derived_from)}") if one.derived_from else ""
        rows.append((Span(one.key, "code"), (prose(one.meaning), instead), unit_text(one.unit), one.clause))
    rows += [(Span(name, "code"), "The rules do not hold this value.", "", "") for name in wanted.not_held]
    return Table(("Key", "Meaning", "Unit", "Clause"), rows)


def _beyond(wanted: summary.Wanted, listed: summary.Wanted) -> Text:
    keys = [Span(one.key, "code") for one in wanted.missing if one not in listed.missing]
    return joined([*keys, *(f"{name}, which the rules do not hold" for name in wanted.not_held)]) or "nothing"
