"""`righting rules list` and `righting rules show`."""

from __future__ import annotations

import argparse

from .._assessment.evidence import TEXT
from .._assessment.results import JSON_FORMAT
from .._ruleset import catalogue, entries
from .._ruleset.description import rules_within, symbol_summary
from .._ruleset.loading import load
from .._ruleset.model import Role
from .._ruleset.sources import read_sources
from .._text.terminal import Page, print_json
from .common import DONE, Commands, add_command


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("rules", help="look at the rules")
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)
    listing = add_command(actions, "list", "list the rule sets, and the clauses of one", run_list)
    listing.add_argument("--inputs", action="store_true", help="list the keys of a boat file instead")
    showing = add_command(actions, "show", "show a clause's inputs, formulas, requirements and readings", run_show)
    showing.add_argument("clause", metavar="CLAUSE", help="a clause such as 6.6.4, or a symbol")
    checking = add_command(actions, "check", "check a rule set", run_check)
    checking.add_argument("rule_set", nargs="?", metavar="RULES")
    checking.add_argument("--nudge", action="store_true")
    checking.add_argument("--clause")
    for action in (listing, showing, checking):
        action.add_argument("--rules", metavar="ID_OR_FILE", help="a shipped rule set or a draft")


def run_list(arguments: argparse.Namespace) -> int:
    book, page = load(arguments.rules or catalogue.default_id()), Page()
    sets = [{"id": name, "title": read_sources(name).title} for name in catalogue.shipped()]
    clauses = [{"clause": clause, "title": entries.text(rule, "title")} for clause, rule in book.sources.rules.items()]
    inputs = [symbol_summary(book, symbol) for symbol in book.with_role(Role.INPUT)]
    if arguments.json:
        print_json({"format": JSON_FORMAT, "rule_sets": sets, "rules": book.id, "clauses": clauses, "inputs": inputs})
        return DONE
    if arguments.inputs:
        page.heading(f"Keys of a boat file under {book.id}; * is the name of a condition or an item")
        page.table(
            ("Key", "Clause", "Value", "Meaning"), ((i["key"], i["clause"], i["allowed"], i["meaning"]) for i in inputs)
        )
    else:
        page.heading("Rule sets")
        page.table(("", ""), (list(rule_set.values()) for rule_set in sets))
        page.heading(f"Clauses of {book.id}")
        page.table(("", ""), (list(clause.values()) for clause in clauses))
    page.show()
    return DONE


def run_show(arguments: argparse.Namespace) -> int:
    book, page = load(arguments.rules or catalogue.default_id()), Page()
    rules = rules_within(book, arguments.clause)
    if arguments.json:
        print_json({"format": JSON_FORMAT, "rules": book.id, "clauses": rules})
        return DONE
    for rule in rules:
        page.heading(f"{book.id}, {rule['clause']}: {rule['title']}")
        page.line(rule["summary"])
        for category, meaning in rule["categories"].items():
            page.line(f"{category}: {meaning}", indent=2)
        for symbol in rule["symbols"]:
            unit = f" [{symbol['unit']}]" if symbol["unit"] else ""
            page.heading(
                f"  {symbol['name']}{unit}: {symbol['meaning']} ({symbol['kind']}, {symbol['clause']})", "cyan"
            )
            if symbol["key"]:
                default = f"; by default {symbol['default']}" if symbol["default"] else ""
                page.line(f"{symbol['key']}: {symbol['allowed']}{default}", indent=4)
            for line in symbol["definition"]:
                page.line(line, indent=4)
            if symbol["evidence"] != TEXT:
                page.line(f"evidence: {symbol['evidence']}. {symbol['source']}", "yellow", indent=4)
            for reading in symbol["readings"]:
                page.line(f"reading: {reading}", "dim", indent=4)
    page.show()
    return DONE


def run_check(arguments: argparse.Namespace) -> int:
    from .._assessment.examples import examples_of, mismatches
    from .._errors import InputError
    from .._lint.nudging import nudge

    book, page = load(arguments.rule_set or arguments.rules or catalogue.default_id()), Page()
    for example in examples_of(book):
        try:
            for mismatch in mismatches(book, example):
                page.line(f"{example.entry.where}: {example.label}: {mismatch}")
        except InputError as error:
            page.line(str(error))
    if arguments.nudge:
        clause = arguments.clause
        found = nudge(book, [s for s in book.symbols.values() if not clause or entries.is_within(s.rule, clause)])
        rows = [(f"{n.file.split('/')[-1]}:{n.line}", n.symbol, " ".join(n.unnoticed), n.formula) for n in found.loose]
        page.table(("Where", "Symbol", "Unnoticed", "Number"), rows)
        page.line(f"The examples notice {found.noticed} of {found.numbers} numbers ({found.share:.1%}).")
    page.show()
    return DONE
