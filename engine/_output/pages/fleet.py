"""A fleet in a few lines: how many boats have each category, and which clauses decide."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from ..._analysis.fleet.results import FleetResults
from ..._base.numbers import per_cent, signed_per_cent, significant
from ..._base.words import counted
from ..._reading import limits
from ..document import Banner, Block, Document, Paragraph, Section, Table, screen
from ..fleet_results import Cell, result_rows, tally

_NO_CATEGORY = "none"
_BOATS_SHOWN = 30
_GOVERNING = "Governing clause: the least margin in the category that is proved"
_BLOCKING = "Blocking clause: the worst failure in the lowest category that is ruled out"
_HINT = "`--out FILE` writes every boat, with what is missing; `righting explain TABLE --row ROW` shows one."


def fleet_screen(results: FleetResults, with_boats: bool) -> Document:
    """The summary and, `with_boats`, a line for each of the first boats."""
    blocks: list[Block] = [Banner(_title(results))]
    blocks += [Paragraph(warning, tone="unknown") for warning in _warnings(results)]
    blocks += _by_category(results)
    blocks += _by_clause(results, _GOVERNING, "category", "governing_clause")
    blocks += _by_clause(results, _BLOCKING, "blocked", "blocking_clause")
    blocks += _remarks(results)
    if with_boats:
        blocks += [_first_boats(results), Paragraph(_HINT, "quiet")]
    return screen(blocks)


def fleet_messages(results: FleetResults) -> Iterator[str]:
    """The notes and errors, which stand apart from the results."""
    for note in results.notes:
        yield f"note: {note}"
    if noted := results.count_with("notes"):
        yield f"note: something was assumed, or facts disagree, for {noted} of the boats; see the column `notes`"
    problems = [problem for of_row in results.problems.values() for problem in of_row]
    for problem in problems[: limits.PROBLEMS]:
        yield f"error: {problem}"
    if len(problems) > limits.PROBLEMS:
        yield f"error: {len(problems) - limits.PROBLEMS} more, in the column `error`"


def _title(results: FleetResults) -> str:
    boats = counted(results.size, "boat")
    rule_sets = {rules: count for (rules,), count in tally(results, "rules")}
    if not rule_sets:
        return boats
    if len(rule_sets) == 1:
        return f"{boats} under {next(iter(rule_sets))}"
    return f"{boats} under " + " and ".join(f"{rules} ({count})" for rules, count in rule_sets.items())


def _warnings(results: FleetResults) -> list[str]:
    """Whatever makes these other than the plain rules of the standard."""
    changes = [f"{name} = {value}" for name, value in results.settings.items()]
    if results.is_strict:
        changes.append("strict")
    if changes:
        return [", ".join(changes), *results.caveats]
    return results.caveats


def _by_category(results: FleetResults) -> Iterator[Section]:
    boats: Counter[str] = Counter()
    could_be_better: Counter[str] = Counter()
    for (category, best_possible), count in tally(results, "category", "best_possible"):
        boats[category] += count
        if best_possible != category:
            could_be_better[category] += count
    rows = [
        (category or _NO_CATEGORY, str(count), per_cent(count / results.size), str(could_be_better[category]))
        for category, count in boats.items()
    ]
    if rows:
        head = ("Category", "Boats", "Share", "Could be better, with what is missing")
        yield Section("By category", [Table(head, rows, right=(1, 2, 3))])


def _by_clause(results: FleetResults, title: str, category_column: str, clause_column: str) -> Iterator[Section]:
    titles = results.clause_titles(clause_column)
    rows = [
        (category, clause or "-", str(count), " / ".join(titles.get(clause, ())))
        for (category, clause), count in tally(results, category_column, clause_column)
        if category
    ]
    if rows:
        yield Section(title, [Table(("Category", "Clause", "Boats", ""), rows, right=(2,))])


def _remarks(results: FleetResults) -> Iterator[Paragraph]:
    provisional = "with a provisional verdict, which rests on rules not read in the standard's text"
    counts = {
        "outside the scope": results.count_with("out_of_scope"),
        provisional: results.count_with("provisional"),
        "not assessed, for bad input": len(results.problems),
    }
    lines = [f"{counted(count, 'boat')} {what}." for what, count in counts.items() if count]
    if lines:
        yield Paragraph("\n".join(lines), "label")


def _first_boats(results: FleetResults) -> Section:
    title = "Boats" if results.size <= _BOATS_SHOWN else f"The first {_BOATS_SHOWN} boats"
    head = ("Row", "Name", "Category", "Best possible", "Option", "Governing", "Margin", *results.symbol_headings)
    rows = [_boat_line(boat, results.symbol_headings) for boat in islice(result_rows(results), _BOATS_SHOWN)]
    return Section(title, [Table(head, rows, right=(head.index("Row"), head.index("Margin")))])


def _boat_line(boat: dict[str, Cell], symbols: list[str]) -> list[str]:
    margin = boat["governing_margin"]
    return [
        _shown(boat["row"]),
        _shown(boat["name"]),
        _standing(boat),
        _shown(boat["best_possible"]),
        _shown(boat["option"]),
        _shown(boat["governing_clause"]),
        signed_per_cent(margin, places=1) if isinstance(margin, float) else "",
        *(_shown(boat[heading]) for heading in symbols),
    ]


def _standing(boat: dict[str, Cell]) -> str:
    """The category, or why the boat has none."""
    if boat["error"]:
        return "bad input"
    if boat["out_of_scope"]:
        return "out of scope"
    return _shown(boat["category"]) or _NO_CATEGORY


def _shown(cell: Cell) -> str:
    if cell is None:
        return ""
    if isinstance(cell, float):
        return significant(cell)
    return str(cell)
