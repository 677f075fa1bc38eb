"""All the advice on one category, and its sections. A report shows the same ones, with tables for some lists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import FAIL
from ...._ruleset.companion_model import Load
from ...document import Block, Bullets, Paragraph, Section, tone_of
from .break_even import break_even_lines, break_even_records
from .capacity import capacity_record, capacity_sections
from .firmness import centre_records, firmness_record
from .records import Advice, CentreLimit, Change, Firmness, MassRange, OptionAdvice, Shortfall, WhyNot
from .why_not import why_not_record

NO_REMEDY = "no one input, within its plausible range"

_CHANGES_SHOWN = 3
_LEEWAYS_SHOWN = 5


def advice_on(assessed: AssessedBoat, category: str) -> Advice:
    centres: tuple[CentreLimit, ...] = ()
    if not assessed.out_of_scope:
        centres = centre_records(assessed, {category, assessed.category or category})
    return Advice(
        category=category,
        why_not=why_not_record(assessed, category),
        firmness=firmness_record(assessed, category),
        break_even=tuple(record for record in break_even_records(assessed) if record.category in (category, None)),
        centre_of_gravity=centres,
    )


def advice_on_load(assessed: AssessedBoat, roles: Load, category: str) -> Advice:
    capacity = capacity_record(assessed, roles)
    return Advice(category=category, why_not=None, firmness=None, break_even=(), capacity=capacity)


def advice_blocks(advice: Advice) -> list[Block]:
    """What `explain` shows before the derivation."""
    blocks: list[Block] = []
    if advice.capacity:
        blocks += capacity_sections(advice.capacity)
    held_fixed = ""
    if advice.why_not:
        blocks += _why_not_sections(advice.why_not)
        if any(shortfall.changes for option in advice.why_not.options for shortfall in option.shortfalls):
            held_fixed = advice.why_not.held_fixed
    if advice.break_even:
        blocks.append(Section("Values that the rules do not hold", [Bullets(break_even_lines(advice.break_even))]))
    if advice.centre_of_gravity:
        blocks.append(centre_section(advice.centre_of_gravity))
    firm = advice.firmness
    if firm and (firm.leeways or firm.mass):
        blocks.append(_firmness_section(firm))
        held_fixed = firm.held_fixed
    if held_fixed:
        blocks.append(Section("What is held fixed", [Paragraph(note_on_method(held_fixed))]))
    return blocks


# The pieces that a report shows too


def reasons_for_no_option(why_not: WhyNot) -> Bullets:
    return Bullets(why_not.closed or ["No option gives it."])


def changes_for_option(option: OptionAdvice) -> list[str]:
    """They follow the option's own `text`."""
    return [change.text for change in option.alone[:_CHANGES_SHOWN] or option.together]


def concessions_of(option: OptionAdvice) -> tuple[str, list[str]]:
    """A heading, and the lines under it."""
    lines = [concession.text for concession in option.concessions]
    return "Not claimed, and to be claimed only if true of the boat:", lines


def has_drawback(change: Change) -> bool:
    return bool(change.breaks or change.contradicts)


def firmness_title(firm: Firmness) -> str:
    if firm.proved:
        return f"How firm {firm.category} is"
    return f"How near {firm.category} is to being ruled out"


def mass_title(mass: MassRange) -> str:
    return f"Mass, clause {mass.clause}"


def note_on_method(held_fixed: str) -> str:
    return f"{held_fixed} Each figure was confirmed by assessing again."


def centre_section(limits: Sequence[CentreLimit]) -> Section:
    title = "Highest centre of gravity, with the hull floated again at each height"
    return Section(title, [Bullets([limit.text for limit in limits])])


# The lists of the screen


def _why_not_sections(why_not: WhyNot) -> Iterator[Section]:
    if not why_not.options:
        yield Section(f"Why not {why_not.category}", [reasons_for_no_option(why_not)], tone="fail")
    for option in why_not.options:
        opening = "Why not" if option.status == FAIL else "Undecided:"
        title = f"{opening} {why_not.category} by option {option.option} ({option.title})"
        yield Section(title, list(_entries_of(option)), tone=tone_of(option.status))


def _entries_of(option: OptionAdvice) -> Iterator[Section]:
    for shortfall in option.shortfalls:
        yield _entry(shortfall.text, _changes_for_check(shortfall, option))
    if option.text:
        yield _entry(option.text, changes_for_option(option))
    if option.missing:
        yield _entry("Missing:", _by_parent(option.missing))
    if option.not_held:
        yield _entry(f"The rules do not hold: {listed(option.not_held)}", [])
    if option.concessions:
        yield _entry(*concessions_of(option))


def _entry(title: str, lines: Iterable[str]) -> Section:
    return Section(title, [Bullets(list(lines))], minor=True)


def _changes_for_check(shortfall: Shortfall, option: OptionAdvice) -> list[str]:
    if not shortfall.changes:
        return [f"{NO_REMEDY}, can pass it"]
    clean = [change.text for change in shortfall.changes if not has_drawback(change)][:_CHANGES_SHOWN]
    if not clean:
        return [f"no one input can pass it without a drawback, as with {shortfall.changes[0].text}"]
    if len(option.shortfalls) == 1 and clean == changes_for_option(option):
        return []  # They follow at once, for the whole option.
    best, *others = clean
    return [f"passes with {best}", *(f"or with {text}" for text in others)]


def _by_parent(keys: Iterable[str]) -> Iterator[str]:
    """A line for each mapping of the boat file, as in "conditions.loaded_arrival: m, GM_T"."""
    names_in: dict[str, list[str]] = {}
    for key in keys:
        parent, _, name = key.rpartition(".")
        names_in.setdefault(parent, []).append(name)
    for parent, names in names_in.items():
        yield f"{parent}: {', '.join(names)}" if parent else ", ".join(names)


def _firmness_section(firm: Firmness) -> Section:
    blocks: list[Block] = [Bullets([leeway.text for leeway in firm.leeways[:_LEEWAYS_SHOWN]])]
    if firm.mass:
        text = f"{mass_title(firm.mass)}: {firm.mass.text}"
        blocks.append(Paragraph(text, tone="fail" if firm.mass.status == FAIL else "plain"))
    return Section(firmness_title(firm), blocks)
