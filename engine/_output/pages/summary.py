"""The verdict in words, and what goes with it. The screen and the report only arrange these pieces."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..._analysis.selection import KeyChecks, Wanted
from ..._boat.assessing import AssessedBoat
from ..._evaluation.checks import FAIL, PASS, UNDECIDED
from ..._evaluation.findings import UNCHECKED
from ..._evaluation.records import Fault, Missing, Notice, Provisional
from ..._ruleset.model import Rulebook
from ..._ruleset.sources import USER
from .. import maths
from ..document import (
    Banner,
    Block,
    Bullets,
    Link,
    Paragraph,
    Section,
    Span,
    Table,
    Text,
    Tone,
    joined,
    tone_of,
)
from .advice.break_even import break_even_lines, break_even_records
from .advice.firmness import uncovered_mass_range
from .wording import prose

OUTCOMES = {PASS: "proved", FAIL: "ruled out", UNDECIDED: "undecided"}
"""What the status of a route means for its category."""

PROVISIONAL = "the verdict rests on rules or values that were not read in the standard's own text"
DECLARED = "Declared, not calculated"
NOT_CALCULATED = "Could not be calculated"

_STATED_FIGURES = "stated figures that could not be checked"
_FEW = 3
_MOST_USERS_RULES = 20


class VerdictWords(NamedTuple):
    """As in "category B", "by option 1 (fully enclosed)" and "A is still possible". The last two may be empty."""

    result: str
    basis: str
    prospect: str


def verdict_words(assessed: AssessedBoat) -> VerdictWords:
    if assessed.out_of_scope:
        return VerdictWords("outside the scope", f"by clause {assessed.out_of_scope.clause}", "no category")
    provisional = " (provisional)" if assessed.provisional else ""
    best = assessed.best_possible
    if assessed.awarded is None:
        prospect = f"{best} is the best possible" if best else "every one is ruled out"
        return VerdictWords(f"no category is proved{provisional}", "", prospect)
    option = assessed.book.declared.options[assessed.awarded.option]
    prospect = "" if best == assessed.category else f"{best} is still possible"
    basis = f"by option {option.name} ({option.title})"
    return VerdictWords(f"category {assessed.category}{provisional}", basis, prospect)


def headline(assessed: AssessedBoat) -> str:
    """The verdict on one line."""
    result, basis, prospect = verdict_words(assessed)
    line = f"{result}, {basis}" if basis else result
    return f"{line}; {prospect}" if prospect else line


def verdict_tone(assessed: AssessedBoat) -> Tone:
    """A category that rests on less than the standard's text is not shown as a plain pass."""
    if assessed.best_possible is None:
        return "fail"
    if assessed.category is None or assessed.provisional or assessed.book.sources.caveat:
        return "unknown"
    return "pass"


def intended_in_words(assessed: AssessedBoat) -> str:
    """As in "category D by option 5 is undecided". It is empty if no route is intended."""
    intended = assessed.intended
    if intended is None:
        return ""
    if assessed.intended_route:
        words = f"category {intended.category} by option {intended.option} is {OUTCOMES[intended.status]}"
        if assessed.rests_on_stated(assessed.intended_route):
            return f"{words}, provisionally, on stated figures"
        return words
    if assessed.out_of_scope:
        return "no route is open to a boat outside the scope"
    if intended.option:
        return f"option {intended.option} is not open to this kind of boat"
    return f"no option for category {intended.category} is open to this kind of boat"


def settings_in_words(book: Rulebook) -> list[str]:
    """How the rules were altered for this assessment."""
    settings = [f"{name} = {value}" for name, value in book.sources.settings]
    if book.strict:
        settings.append("strict")
    return settings


def tolerance_warning(assessed: AssessedBoat) -> Banner | None:
    """For a category that is not shown to hold over the whole tolerance on mass."""
    mass = uncovered_mass_range(assessed)
    if mass is None:
        return None
    return Banner(f"Warning, clause {mass.clause}", [mass.text], tone_of(mass.status))


def no_option_open(category: str) -> str:
    return f"No option for category {category} is open to this kind of boat."


def fault_text(fault: Fault) -> str:
    subject = f"clause {fault.clause}, {fault.symbol}"
    where = ", ".join(filter(None, [fault.item, fault.condition]))
    if where:
        subject += f" ({where})"
    text = f"{subject} is unknown: {fault.reason}"
    return f"{text}, in {fault.working}" if fault.working else text


def doubt_about(notice: Notice) -> str:
    return "" if notice.certain else " (whether this is needed is unknown)"


def first_few(names: Sequence[Text]) -> Text:
    if len(names) <= _FEW:
        return joined(names)
    return joined(names[:_FEW]), f" and {len(names) - _FEW} more"


def missing_sections(key_checks: KeyChecks, compact: bool) -> list[Section]:
    """In full for the nearest route, then what the route that is shown needs besides, then the other routes.

    In the `compact` form, tables have no head, and only the first few keys of the other routes are named.
    """
    sections = []
    listed: set[Missing] = set()
    others = []
    for wanted in key_checks.wanted:
        if wanted in (key_checks.wanted[0], key_checks.wanted_by_route):
            sections.append(missing_section(wanted, listed, compact))
            listed.update(wanted.missing)
        else:
            others.append(wanted)
    rows = []
    for wanted in others:
        keys: list[Text] = [Span(missing.key, "code") for missing in wanted.missing if missing not in listed]
        keys += [f"{name} (not held by the rules)" for name in wanted.not_held]
        named = first_few(keys) if compact else joined(keys)
        rows.append((_routes_of(wanted), named or "nothing more"))
    if rows:
        sections.append(Section("Missing for the other routes, besides the keys above", [Table((), rows)], folded=True))
    return sections


def missing_section(wanted: Wanted, listed: set[Missing], compact: bool) -> Section:
    """What one option lacks, but for the keys that are `listed` already."""
    keys = [missing for missing in wanted.missing if missing not in listed]
    title = f"Missing for {_routes_of(wanted)} ({wanted.title})"
    if len(keys) < len(wanted.missing):
        title += ", besides the keys above"
    head = () if compact else ("Key", "Clause", "Meaning")
    rows = [(Span(missing.key, "code"), missing.clause, _described(missing)) for missing in keys]
    blocks: list[Block] = [Table(head, rows)]
    if wanted.not_held:
        blocks.append(Paragraph(f"The rules do not hold: {', '.join(wanted.not_held)}"))
    elif not keys:
        blocks.append(Paragraph("nothing more"))
    return Section(title, blocks)


def _routes_of(wanted: Wanted) -> str:
    return f"{' or '.join(wanted.categories)} by option {wanted.option}"


def _described(missing: Missing) -> Text:
    pieces = [prose(missing.meaning)]
    if missing.unit:
        pieces += [" [", maths.unit(missing.unit), "]"]
    if missing.derived_from:
        pieces.append(f"; or from {' or '.join(missing.derived_from)}")
    return tuple(pieces)


def break_even_sections(assessed: AssessedBoat) -> list[Section]:
    lines = break_even_lines(break_even_records(assessed))
    return [Section("Values that the rules do not hold", [Bullets(lines)])] if lines else []


def why_provisional(assessed: AssessedBoat) -> str:
    stated = [rule for rule in assessed.provisional if rule.source == UNCHECKED]
    if not stated:
        return PROVISIONAL
    if len(stated) == len(assessed.provisional):
        return f"the verdict rests on {_STATED_FIGURES}"
    return f"{PROVISIONAL}, and on {_STATED_FIGURES}"


def users_rules_together(rules: Sequence[Provisional]) -> tuple[Sequence[Provisional], str]:
    """The rules to list, and a phrase for the rest. In a copy under its own id, every rule is the user's."""
    own = [rule for rule in rules if rule.evidence == USER and rule.source != UNCHECKED]
    if len(own) <= _MOST_USERS_RULES:
        return rules, ""
    return [rule for rule in rules if rule not in own], f"{len(own)} rules of the user's own"


def provisional_sections(assessed: AssessedBoat, compact: bool) -> list[Section]:
    """In the `compact` form, the table has no head."""
    head = () if compact else ("Clause", "Symbol", "Evidence", "Source")
    apart, together = users_rules_together(assessed.provisional)
    rows: list[tuple[Text, ...]] = [
        (rule.clause, Link(rule.symbol, rule.symbol), rule.evidence, rule.source) for rule in apart
    ]
    if together:
        rows.append(("", together, USER, "`--json` lists them."))
    return [Section(f"Provisional: {why_provisional(assessed)}", [Table(head, rows)])] if rows else []
