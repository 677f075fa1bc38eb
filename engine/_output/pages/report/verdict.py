"""The opening of a report: the verdict, what governs it, its options and checks, and whatever in it is in doubt."""

from __future__ import annotations

from collections.abc import Iterator

from ...._analysis.records.record import without_folder
from ...._analysis.selection import Shown
from ...._base.numbers import per_cent
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import FAIL, PASS
from ...._evaluation.notices import NOTE
from ...._evaluation.records import Route
from ...._evaluation.trace import Step
from ...._language.expressions import Reference
from ...._language.mechanisms.corrections import uncorrected
from ...._language.mechanisms.inputs import Stated
from ...._language.tree import walk
from ...document import Banner, Block, Link, Paragraph, Section, Span, Status, Table, Text, joined, tone_of
from ...maths import is_standard_symbol, unit_text
from .. import summary, wording
from .advice import blocked_anchor
from .cells import NO_BREAK, anchor_of, aside, check_figures, checks_table
from .formulas import stated_check
from .pictures import margins_plot
from .selection import Selection

_CHECKS = "checks"
_MISSING = "missing"
_MISSING_KEYS = "missing-keys"
_PROVISIONAL = "provisional"


def verdict_title(assessed: AssessedBoat) -> str:
    return _capitalised(summary.verdict_words(assessed).result)


def _capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]


def verdict_blocks(selection: Selection) -> list[Block]:
    assessed = selection.assessment
    facts = [(label, text) for label, text in _facts(selection) if text]
    return [_verdict_banner(assessed), *_warnings(assessed), Table((), facts)]


def _verdict_banner(assessed: AssessedBoat) -> Banner:
    _, basis, prospect = summary.verdict_words(assessed)
    rest = "; ".join(filter(None, [basis, prospect]))
    lines = [f"{_capitalised(rest)}."]
    if assessed.out_of_scope:
        lines.append(assessed.out_of_scope.reason)
    if assessed.category:
        lines.append(assessed.book.declared.categories[assessed.category])
    return Banner(verdict_title(assessed), lines, summary.verdict_tone(assessed))


def _warnings(assessed: AssessedBoat) -> Iterator[Banner]:
    if assessed.notes_on_disagreements:
        notes = [without_folder(note, assessed) for note in assessed.notes_on_disagreements]
        yield Banner("Facts that disagree", notes, "unknown")
    if assessed.book.sources.caveat:
        yield Banner("About these rules", [assessed.book.sources.caveat], "unknown")
    warning = summary.tolerance_warning(assessed)
    if warning:
        yield warning


def _facts(selection: Selection) -> Iterator[tuple[str, Text]]:
    """Each with its label. One that has no text is not shown."""
    assessed = selection.assessment
    if assessed.out_of_scope:
        failures = [(_stated(selection, one), " → ", wording.status(FAIL)) for one in selection.key_checks.failed_scope]
        yield "Decided by", joined(failures, "; ")
        return
    yield "Intended", _capitalised(summary.intended_in_words(assessed))
    yield "Closest margin", _closest_margin(selection)
    yield from _what_blocks(selection)
    yield "Missing", _first_missing(selection)
    yield "Provisional", _first_provisional(assessed)
    yield summary.NOT_CALCULATED, joined([summary.fault_text(fault) for fault in assessed.faults], "; ")
    yield summary.DECLARED, _declared(selection)
    claims = [_claim(selection, step) for step in selection.in_order() if _is_claimed(selection, step)]
    yield "Claimed", joined(list(dict.fromkeys(claims)), "; ")
    yield "Settings", joined(summary.settings_in_words(assessed.book))
    for notice in assessed.notices:
        if notice.kind == NOTE:
            yield "Note", f"{notice.text} ({notice.clause})"
    for note in assessed.notes:
        if note not in assessed.notes_on_disagreements:
            yield "Note", without_folder(note, assessed)


def _named(one: Shown) -> Text:
    return one.check.clause, " ", Link(one.check.title, one.anchor)


def _stated(selection: Selection, one: Shown) -> Text:
    """A comparison of figures that the standard has no symbols for is given in numbers alone."""
    name = joined([_named(one), wording.where_of(one.check)])
    parts = walk(one.row.formula) if one.row.formula else ()
    symbols = [selection.book.symbols[part.key] for part in parts if isinstance(part, Reference)]
    if one.check.operator and not all(is_standard_symbol(symbol.name) for symbol in symbols):
        actual, required, _ = check_figures(one.check)
        return name, ": ", joined([actual, required, unit_text(one.check.unit)], NO_BREAK)
    return name, ": ", stated_check(selection.run, one)


def _closest_margin(selection: Selection) -> Text:
    governing = selection.key_checks.governing
    if governing is None:
        return ""
    margin = selection.key_checks.relative_margin(governing)
    if margin is None:
        return ""
    return _stated(selection, governing), ", by ", per_cent(margin, 1).replace(" ", NO_BREAK)


def _what_blocks(selection: Selection) -> Iterator[tuple[str, Text]]:
    """First the worst failure, which is the one that a fleet names, and then the other clauses that fail."""
    key_checks = selection.key_checks
    category = selection.assessment.blocked_category
    if category is None:
        return
    label = f"What blocks {category}"
    routes = key_checks.routes_to(category)
    if not routes:
        yield label, Link(summary.no_option_open(category), "why-not")
        return
    by_clause: dict[str, Text] = {}
    for one in [key_checks.blocking, *(one for route in routes for one in key_checks.blockers(route))]:
        if one is not None:
            by_clause.setdefault(one.check.clause, _with_figure(one))
    names = list(by_clause.values())
    yield label, joined(names[:1])
    yield f"What else fails {category}", joined(names[1:], "; ")


def _with_figure(one: Shown) -> Text:
    """A check that fails, with what the boat has and what it needs."""
    check = one.check
    if check.operator is None:
        return _named(one)
    actual, required, _ = check_figures(check)
    found = joined([actual, unit_text(check.unit)], NO_BREAK)
    return joined([_named(one), wording.where_of(check)]), ": ", found, ", needs ", required


def _first_missing(selection: Selection) -> Text:
    key_checks = selection.key_checks
    if not key_checks.wanted:
        if selection.assessment.intended_route:
            return "Nothing that could change the outcome of the intended route."
        return "Nothing that could improve the verdict."
    wanted = key_checks.wanted_by_route or key_checks.wanted[0]
    keys = [*(missing.key for missing in wanted.missing), *wanted.not_held]
    return Link(summary.first_few([Span(key, "code") for key in keys]), _MISSING)


def _first_provisional(assessed: AssessedBoat) -> Text:
    names = list(dict.fromkeys(f"{rule.clause} {rule.symbol}".strip() for rule in assessed.provisional))
    if not names:
        return "Nothing: each rule used was read in the source's own text."
    return f"{_capitalised(summary.why_provisional(assessed))}: ", Link(summary.first_few(names), _PROVISIONAL)


def _declared(selection: Selection) -> Text:
    by_title = {one.check.title: one for one in selection.key_checks.declared}
    names = [(Link(title, one.anchor), aside(one.check.clause)) for title, one in by_title.items()]
    return joined(names, "; ") or "Nothing."


def _is_claimed(selection: Selection, step: Step) -> bool:
    """Whether a value is a concession that the boat file takes."""
    key = step.symbol.key
    spec = selection.book.declared.inputs.get(key)
    if spec is None or step.origin is None:
        return False
    if key not in selection.presentation.claims and spec.group not in selection.presentation.claims:
        return False
    definition = uncorrected(selection.book.definitions[key])
    return isinstance(definition, Stated) and bool(step.value != definition.default)


def _claim(selection: Selection, step: Step) -> Text:
    file_key = selection.book.declared.inputs[step.symbol.key].file_key
    choice = f" {step.value}" if isinstance(step.value, str) else ""
    subject = selection.run.item_name(step.place) or step.symbol.clause
    return Link(Span(file_key, "code"), anchor_of(step.slot)), choice, aside(subject)


def options_section(selection: Selection) -> Section:
    """Each option that is open to the boat, against the categories."""
    declared = selection.book.declared
    rows = []
    closed = []
    for option in declared.options.values():
        routes = {route.category: route for route in selection.assessment.routes if route.option == option.name}
        if routes:
            outcomes = [_outcome(selection, routes.get(category)) for category in declared.categories]
            rows.append([f"{option.name}: {option.title}", *outcomes])
        else:
            closed.append(option.name)
    blocks: list[Block] = [Table(("Option", *declared.categories), rows)]
    if closed:
        blocks.append(Paragraph(f"Not open to this kind of boat: option {', '.join(closed)}.", "quiet"))
    return Section("Options", blocks, "options")


def _outcome(selection: Selection, route: Route | None) -> Text:
    """It links to the section that says why. A route that cannot improve the verdict gets no colour."""
    if route is None:
        return "–"
    is_waiting = bool(route.missing or route.not_held)
    matters = route.status == PASS or is_waiting or route in selection.blockers
    outcome = Status(summary.OUTCOMES[route.status], tone_of(route.status) if matters else "plain")
    if route == selection.route:
        return Link(outcome, _CHECKS)
    if is_waiting:
        return Link(outcome, _MISSING)
    return Link(outcome, blocked_anchor(route))


def checks_section(selection: Selection) -> Section:
    route = selection.route
    if route is None:
        return Section("Checks", [checks_table(selection.scope)], _CHECKS)
    checks = [one for one in selection.scope if one.check.status != PASS]
    checks += [one for one in selection.checks if one.check.operator or one.check.status == FAIL]
    lead = (
        f"Category {route.category} by option {route.option} is {summary.OUTCOMES[route.status]}. "
        "The worksheets have its other checks and its declarations."
    )
    return Section("Checks", [Paragraph(lead), checks_table(checks), *margins_plot(selection)], _CHECKS)


def missing_keys(selection: Selection) -> list[Section]:
    """What is missing for every route, by the keys to type."""
    missing = summary.missing_sections(selection.key_checks, compact=False)
    return [Section("Keys that could still improve the verdict", missing, _MISSING_KEYS)] if missing else []


def _missing_in_words(selection: Selection) -> Iterator[Block]:
    """For the route that is shown or, if that lacks nothing, for the nearest one that does."""
    wanted = selection.key_checks.wanted_by_route or selection.key_checks.wanted[0]
    yield Paragraph(f"For {' or '.join(wanted.categories)} by option {wanted.option} ({wanted.title}):", "label")
    rows = [(missing.clause, Span(missing.key, "code"), unit_text(missing.unit)) for missing in wanted.missing]
    yield Table(("Clause", "What is missing", "Unit"), rows)
    if wanted.not_held:
        yield Paragraph(f"The rules do not hold: {', '.join(wanted.not_held)}")
    link = Link("The list of inputs", _MISSING_KEYS)
    yield Paragraph((link, " has the keys to give, for this route and for the others."), "quiet")


def doubts_sections(selection: Selection, with_keys: bool) -> Iterator[Section]:
    missing = summary.missing_sections(selection.key_checks, compact=False)
    if missing:
        yield Section("Missing", missing if with_keys else list(_missing_in_words(selection)), _MISSING)
    assessed = selection.assessment
    unsure = [*summary.provisional_sections(assessed, compact=False), *summary.break_even_sections(assessed)]
    if unsure:
        yield Section("Provisional or unknown rules", unsure, _PROVISIONAL)
