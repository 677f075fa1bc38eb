"""`righting rules list`, `show`, `check` and `new`."""

from __future__ import annotations

import argparse
from contextlib import suppress

from .._analysis.description import rules_within, symbol_summary
from .._base.errors import InputError, Problem
from .._evaluation.records import JSON_FORMAT
from .._output.console import print_json, print_message, printable, write
from .._output.document import Banner, Block, Paragraph, Section, Table, screen
from .._output.renderers.terminal import show
from .._reading import entries
from .._ruleset import catalogue
from .._ruleset.loading import load
from .._ruleset.model import TEXT, Role
from .._ruleset.sources import read_sources, with_settings
from .common import DONE, NOT_SATISFIED, Commands, add_command, as_argument, settings_of


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("rules", help="look at the rules, check them, or start a draft")
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    listing = add_command(actions, "list", "list the rule sets, and the clauses of one", run_list)
    listing.add_argument("--inputs", action="store_true", help="list the keys of a boat file instead")
    showing = add_command(actions, "show", "show a clause's inputs, formulas, requirements and readings", run_show)
    showing.add_argument("clause", metavar="CLAUSE", help="a clause such as 6.6.4, or a symbol")
    checking = add_command(
        actions, "check", "look for faults in a rule set; by default in every shipped one", run_check
    )
    checking.add_argument("--nudge", action="store_true", help="also list the numbers that no example notices")
    checking.add_argument("--clause", metavar="CLAUSE", help="only this clause and those within it")
    checking.add_argument(
        "--set", metavar="NAME=VALUE", action="append", default=[], help="check with another value of a coefficient"
    )
    for action in (listing, showing, checking):
        action.add_argument("rule_set", nargs="?", metavar="RULES", help="a shipped rule set or a draft")
        action.add_argument("--rules", metavar="ID_OR_FILE", help="the same as RULES")
    starting = add_command(actions, "new", "start a commented draft", run_new)
    starting.add_argument("file", nargs="?", default="draft.yaml", metavar="FILE", help="by default draft.yaml")
    starting.add_argument("--rules", "--extends", metavar="ID_OR_FILE", help="the rule set that the draft extends")


def run_list(arguments: argparse.Namespace) -> int:
    book = load(_named(arguments) or catalogue.default_id())
    page: list[Block] = []
    _print_notes(book.sources.notes)
    sets = [{"id": name, "title": read_sources(name).title} for name in catalogue.shipped()]
    clauses = [{"clause": clause, "title": entries.text(rule, "title")} for clause, rule in book.sources.rules.items()]
    inputs = [symbol_summary(book, symbol) for symbol in book.with_role(Role.INPUT)]
    if arguments.json:
        print_json({"format": JSON_FORMAT, "rule_sets": sets, "rules": book.id, "clauses": clauses, "inputs": inputs})
        return DONE
    if arguments.inputs:
        title = f"Keys of a boat file under {book.id}; * is the name of a condition or an item"
        rows = [(i["key"], i["clause"], i["allowed"], i["meaning"]) for i in inputs]
        page.append(Section(title, [Table(("Key", "Clause", "Value", "Meaning"), rows)]))
    else:
        page.append(Section("Rule sets", [Table((), [list(rule_set.values()) for rule_set in sets])]))
        page.append(Section(f"Clauses of {book.id}", [Table((), [list(clause.values()) for clause in clauses])]))
    show(screen(page))
    return DONE


def run_show(arguments: argparse.Namespace) -> int:
    book = load(_named(arguments) or catalogue.default_id())
    page: list[Block] = []
    _print_notes(book.sources.notes)
    rules = rules_within(book, arguments.clause)
    if arguments.json:
        print_json({"format": JSON_FORMAT, "rules": book.id, "clauses": rules})
        return DONE
    for rule in rules:
        page.append(Banner(f"{book.id}, {rule['clause']}: {rule['title']}", [rule["summary"]]))
        page += [Paragraph(f"  {category}: {meaning}") for category, meaning in rule["categories"].items()]
        for symbol in rule["symbols"]:
            unit = f" [{symbol['unit']}]" if symbol["unit"] else ""
            title = f"{symbol['name']}{unit}: {symbol['meaning']} ({symbol['kind']}, {symbol['clause']})"
            lines = []
            if symbol["key"]:
                default = f"; by default {symbol['default']}" if symbol["default"] else ""
                lines.append(Paragraph(f"{symbol['key']}: {symbol['allowed']}{default}"))
            lines += [Paragraph(line) for line in symbol["definition"]]
            if symbol["evidence"] != TEXT:
                lines.append(Paragraph(f"evidence: {symbol['evidence']}. {symbol['source']}", tone="unknown"))
            lines += [Paragraph(f"reading: {reading}", "quiet") for reading in symbol["readings"]]
            page.append(Section(title, lines))
    show(screen(page))
    return DONE


def run_check(arguments: argparse.Namespace) -> int:
    from .._analysis.rule_checks.check import check_rules
    from .._output.pages.rule_check import add_check

    name, settings = _named(arguments), settings_of(arguments)
    # A coefficient or a clause belongs to one set.
    every = [catalogue.default_id()] if settings or arguments.clause else list(catalogue.shipped())
    names = every if name is None else [name]
    checks = [check_rules(n, settings=settings, nudge=arguments.nudge, clause=arguments.clause) for n in names]
    with suppress(InputError):  # Rules that do not load are among the findings.
        _print_notes(with_settings(read_sources(names[0]), settings).notes)
    passed = all(check.passed for check in checks)
    if arguments.json:
        print_json({"format": JSON_FORMAT, "passed": passed, "rule_sets": [check.to_json() for check in checks]})
    else:
        page: list[Block] = []
        for check in checks:
            add_check(page, check, in_full=name in catalogue.shipped() and not settings)
        show(screen(page))
    return DONE if passed else NOT_SATISFIED


def run_new(arguments: argparse.Namespace) -> int:
    from .._analysis.rule_checks.drafts import new_draft

    path = new_draft(arguments.file, arguments.rules)
    if arguments.json:
        print_json({"format": JSON_FORMAT, "draft": str(path)})
    else:
        write(printable(f"Wrote {path}. Make your changes, then run: righting rules check {as_argument(path)}\n"))
    return DONE


def _print_notes(notes: tuple[str, ...]) -> None:
    for note in notes:
        print_message(f"note: {note}")


def _named(arguments: argparse.Namespace) -> str | None:
    """The rule set, given as `--rules` or without it."""
    names = list(dict.fromkeys(name for name in (arguments.rule_set, arguments.rules) if name is not None))
    if len(names) > 1:
        raise InputError(Problem(None, "--rules", f"two rule sets are named, {' and '.join(names)}", "Keep one."))
    return names[0] if names else None
