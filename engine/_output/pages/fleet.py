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
from ..fleet_results import Cell, decided_checks, result_rows, tally

_NO_CATEGORY = "none"
_BOATS_SHOWN = 30
_CHECKS_SHOWN = 15
_KEYS_SHOWN = 8
_GOVERNING = "Governing clause: the least margin in the category that is proved"
_BLOCKING = "Blocking clause: the worst failure in the lowest category that is ruled out"
_HINT = "`--out FILE` writes every boat, with what is missing; `righting explain TABLE --row ROW` shows one."


def fleet_screen(results: FleetResults, with_boats: bool) -> Document:
    """The summary and, `with_boats`, a line for each of the first boats."""
    blocks: list[Block] = [Banner(_title(results))]
    blocks += [Paragraph(warning, tone="unknown") for warning in _warnings(results)]
    blocks += _by_category(results)
    blocks += _by_best_possible(results)
    blocks += _by_clause(results, _GOVERNING, "category", "governing_clause")
    blocks += _by_clause(results, _BLOCKING, "blocked", "blocking_clause")
    blocks += _decided_checks(results)
    blocks += _wanted_keys(results)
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


def _by_best_possible(results: FleetResults) -> Iterator[Section]:
    """It would only repeat the table before it, if every boat were decided."""
    if all(category == best for (category, best), _ in tally(results, "category", "best_possible")):
        return
    rows = [
        (best or _NO_CATEGORY, str(count), per_cent(count / results.size))
        for (best,), count in tally(results, "best_possible")
    ]
    title = "By best possible category: the best that is not ruled out"
    yield Section(title, [Table(("Category", "Boats", "Share"), rows, right=(1, 2))])


def _decided_checks(results: FleetResults) -> Iterator[Section]:
    counts = results.check_counts
    cells: dict[tuple[str, str], dict[str, str]] = {}
    failures: Counter[tuple[str, str]] = Counter()
    for check in decided_checks(results):
        line = check.clause, f"{check.title} ({check.where})" if check.where else check.title
        cells.setdefault(line, {})[check.category] = f"{counts.passing[check]} / {counts.failing[check]}"
        failures[line] += counts.failing[check]
    if not cells:
        return
    shown = dict(failures.most_common(_CHECKS_SHOWN))
    rows = [
        (*line, *(by_category.get(category, "") for category in results.categories))
        for line, by_category in cells.items()
        if line in shown
    ]
    head = ("Clause", "Check", *results.categories)
    blocks: list[Block] = [Table(head, rows, right=range(2, len(head)))]
    remark = "A failed check rules out only the options and methods that need it."
    if len(cells) > len(rows):
        remark += f" `--json` has {counted(len(cells) - len(rows), 'more check')}, which fail no more often."
    blocks.append(Paragraph(remark, "quiet"))
    title = f"What the figures decide for the {counted(counts.boats, 'boat')} without a category: pass / fail"
    yield Section(title, blocks)


def _wanted_keys(results: FleetResults) -> Iterator[Section]:
    keys = results.wanted_keys
    if not keys:
        return
    rows = [
        (wanted.missing.key, wanted.missing.meaning, str(wanted.boats), str(wanted.completed))
        for wanted in keys[:_KEYS_SHOWN]
    ]
    blocks: list[Block] = [Table(("Key", "Meaning", "Boats lacking it", "Complete so far"), rows, right=(2, 3))]
    remark = "A boat is complete once it has all that is now asked for its best possible category, by one option."
    if len(keys) > len(rows):
        remark += f" `--json` has {counted(len(keys) - len(rows), 'more key')}."
    blocks.append(Paragraph(remark, "quiet"))
    yield Section("The missing keys that would decide most", blocks)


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
    provisional = (
        "with a provisional verdict, which rests on rules not read in the standard's text or on stated figures"
    )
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
