"""All the advice on one category, and its sections. A report shows the same ones, with tables for some lists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...._base.words import listed
from ...._boat.assessing import AssessedBoat
from ...._evaluation.checks import FAIL
from ...._ruleset.companion_model import Load
from ...document import Block, Bullets, Paragraph, Section, tone_of
from .break_even import break_even_lines, break_even_records
from .capacity import capacity_record, capacity_sections
from .firmness import centre_records, firmness_record
from .records import (
    Advice,
    CentreLimit,
    Change,
    Concession,
    Firmness,
    Leeway,
    MassRange,
    OptionAdvice,
    Shortfall,
    WhyNot,
)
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


def advice_blocks(advice: Advice, meanings: Mapping[str, str]) -> list[Block]:
    """What `explain` shows before the derivation. `meanings` are those of the keys that it names."""
    blocks: list[Block] = []
    if advice.capacity:
        blocks += capacity_sections(advice.capacity)
    held_fixed = ""
    if advice.why_not:
        blocks += _why_not_sections(advice.why_not, meanings)
        if any(shortfall.changes for option in advice.why_not.options for shortfall in option.shortfalls):
            held_fixed = advice.why_not.held_fixed
    if advice.break_even:
        blocks.append(Section("Values that the rules do not hold", [Bullets(break_even_lines(advice.break_even))]))
    if advice.centre_of_gravity:
        blocks.append(centre_section(advice.centre_of_gravity))
    firm = advice.firmness
    if firm and (firm.leeways or firm.mass):
        blocks.append(_firmness_section(firm, meanings))
        held_fixed = firm.held_fixed
    if held_fixed:
        blocks.append(Section("What is held fixed", [Paragraph(note_on_method(held_fixed))]))
    return blocks


# The pieces that a report shows too


def reasons_for_no_option(why_not: WhyNot) -> Bullets:
    return Bullets(why_not.closed or ["No option gives it."])


def changes_for_option(option: OptionAdvice) -> list[str]:
    """They follow the option's own `text`."""
    return [change.text for change in _best_changes(option)]


def _best_changes(option: OptionAdvice) -> tuple[Change, ...]:
    return option.alone[:_CHANGES_SHOWN] or option.together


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


def _with_meaning(record: Change | Concession | Leeway, meanings: Mapping[str, str]) -> str:
    """The key stays, since it is what the user must type."""
    name = record.key.rpartition(".")[2]
    return f"{record.text}. {name} is “{meanings.get(record.key, record.meaning)}”."


def _why_not_sections(why_not: WhyNot, meanings: Mapping[str, str]) -> Iterator[Section]:
    if not why_not.options:
        yield Section(f"Why not {why_not.category}", [reasons_for_no_option(why_not)], tone="fail")
    for option in why_not.options:
        opening = "Why not" if option.status == FAIL else "Undecided:"
        title = f"{opening} {why_not.category} by option {option.option} ({option.title})"
        yield Section(title, list(_entries_of(option, meanings)), tone=tone_of(option.status))


def _entries_of(option: OptionAdvice, meanings: Mapping[str, str]) -> Iterator[Section]:
    for shortfall in option.shortfalls:
        yield _entry(shortfall.text, _changes_for_check(shortfall, option, meanings))
    if option.text:
        yield _entry(option.text, [_with_meaning(change, meanings) for change in _best_changes(option)])
    if option.missing:
        yield _entry("Missing:", _by_parent(option.missing, meanings))
    if option.not_held:
        yield _entry(f"The rules do not hold: {listed(option.not_held)}", [])
    if option.concessions:
        heading, _ = concessions_of(option)
        yield _entry(heading, [_with_meaning(concession, meanings) for concession in option.concessions])


def _entry(title: str, lines: Iterable[str]) -> Section:
    return Section(title, [Bullets(list(lines))], minor=True)


def _changes_for_check(shortfall: Shortfall, option: OptionAdvice, meanings: Mapping[str, str]) -> list[str]:
    if not shortfall.changes:
        return [f"{NO_REMEDY}, can pass it"]
    clean = [change for change in shortfall.changes if not has_drawback(change)][:_CHANGES_SHOWN]
    if not clean:
        return [f"no one input can pass it without a drawback, as with {_with_meaning(shortfall.changes[0], meanings)}"]
    if len(option.shortfalls) == 1 and [change.text for change in clean] == changes_for_option(option):
        return []  # They follow at once, for the whole option.
    best, *others = (_with_meaning(change, meanings) for change in clean)
    return [f"passes with {best}", *(f"or with {text}" for text in others)]


def _by_parent(keys: Iterable[str], meanings: Mapping[str, str]) -> Iterator[str]:
    """A line for each mapping of the boat file, as in "conditions.loaded_arrival: m “Mass”"."""
    names_in: dict[str, list[str]] = {}
    for key in keys:
        parent, _, name = key.rpartition(".")
        names_in.setdefault(parent, []).append(f"{name} “{meanings[key]}”" if key in meanings else name)
    for parent, names in names_in.items():
        yield f"{parent}: {', '.join(names)}" if parent else ", ".join(names)


def _firmness_section(firm: Firmness, meanings: Mapping[str, str]) -> Section:
    blocks: list[Block] = [Bullets([_with_meaning(leeway, meanings) for leeway in firm.leeways[:_LEEWAYS_SHOWN]])]
    if firm.mass:
        text = f"{mass_title(firm.mass)}: {firm.mass.text}"
        blocks.append(Paragraph(text, tone="fail" if firm.mass.status == FAIL else "plain"))
    return Section(firmness_title(firm), blocks)
