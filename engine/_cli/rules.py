"""`righting rules list`, `show`, `book`, `graph`, `check` and `new`."""

from __future__ import annotations

import argparse
import os
from collections.abc import Iterable

from .._api.rule_sets import book_of, default_id, load_rules, shipped_ids
from .._base.errors import InputError, Problem
from .._output.console import print_json, print_message, printable, write
from .._output.renderers.terminal import show
from .common import DONE, NOT_SATISFIED, Commands, add_command, as_argument, settings_of


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("rules", help="look at the rules, check them, or start a draft")
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    listing = add_command(actions, "list", "list the rule sets, and the clauses of one", run_list)
    listing.add_argument("--inputs", action="store_true", help="list the keys of a boat file instead")

    showing = add_command(actions, "show", "show a clause's inputs, formulas, requirements and readings", run_show)
    showing.add_argument("clause", metavar="CLAUSE", help='a clause such as 6.6.4, a symbol, "Table 5" or "formula 8"')

    numbering = add_command(actions, "numbers", "list each number with the address that sets it", run_numbers)
    numbering.add_argument("clause", nargs="?", metavar="CLAUSE", help="only this clause, or this symbol")

    checking = add_command(
        actions, "check", "look for faults in a rule set; by default in every shipped one", run_check
    )
    checking.add_argument("--nudge", action="store_true", help="also list the numbers that no example notices")
    checking.add_argument("--clause", metavar="CLAUSE", help="only this clause and those within it")
    checking.add_argument(
        "--set", metavar="NAME=VALUE", action="append", default=[], help="check with another value of a coefficient"
    )

    printing = add_command(actions, "book", "write a rule set as a book, to read beside the standard", run_book)
    printing.add_argument("--out", metavar="FILE", required=True, help="the book, as .html, .pdf, .docx or .md")
    printing.add_argument(
        "--set", metavar="NAME=VALUE", action="append", default=[], help="give a coefficient another value"
    )

    drawing = add_command(actions, "graph", "draw what a symbol or a clause rests on", run_graph)
    drawing.add_argument("subject", metavar="SYMBOL_OR_CLAUSE", help="such as STIX or 6.3.1")
    drawing.add_argument("--out", metavar="FILE", required=True, help="the diagrams, as .svg, .html, .pdf or .docx")

    for action in (listing, showing, numbering, checking, printing, drawing):
        action.add_argument("rule_set", nargs="?", metavar="RULES", help="a shipped rule set or a draft")
        action.add_argument("--rules", metavar="ID_OR_FILE", help="the same as RULES")

    starting = add_command(actions, "new", "start a commented draft", run_new)
    starting.add_argument("file", nargs="?", default="draft.yaml", metavar="FILE", help="by default draft.yaml")
    starting.add_argument("--rules", "--extends", metavar="ID_OR_FILE", help="the rule set that the draft extends")


def run_list(arguments: argparse.Namespace) -> int:
    from .._output.pages.rules import clauses_page, inputs_page, listing_as_json

    book = book_of(_named(arguments) or default_id())
    _print_notes(book.sources.notes)
    if arguments.json:
        print_json(listing_as_json(book))
    elif arguments.inputs:
        show(inputs_page(book))
    else:
        show(clauses_page(book))
    return DONE


def run_show(arguments: argparse.Namespace) -> int:
    from .._output.pages.rules import rules_as_json, rules_page

    book = book_of(_named(arguments) or default_id())
    _print_notes(book.sources.notes)
    if arguments.json:
        print_json(rules_as_json(book, arguments.clause))
    else:
        show(rules_page(book, arguments.clause))
    return DONE


def run_book(arguments: argparse.Namespace) -> int:
    from .._api.books import rule_book
    from .._output.pages.rules import book_as_json

    rules = load_rules(_named(arguments) or default_id(), settings=settings_of(arguments))
    _print_notes(book_of(rules).sources.notes)
    rule_book(arguments.out, rules)
    if arguments.json:
        print_json(book_as_json(book_of(rules), arguments.out))
    else:
        write(printable(f"Wrote {arguments.out}.\n"))
    return DONE


def run_graph(arguments: argparse.Namespace) -> int:
    from .._api.books import rule_graph
    from .._output.pages.rules import graph_as_json

    rules = load_rules(_named(arguments) or default_id())
    _print_notes(book_of(rules).sources.notes)
    arrows = rule_graph(arguments.subject, arguments.out, rules)
    if arguments.json:
        print_json(graph_as_json(book_of(rules), arguments.out, arrows))
    else:
        write(printable(f"Wrote {arguments.out}.\n"))
    return DONE


def run_numbers(arguments: argparse.Namespace) -> int:
    from .._output.pages.numbers import numbers_as_json, numbers_page

    subject = arguments.clause
    if subject and _named(arguments) is None and (subject in shipped_ids() or os.path.isfile(subject)):
        arguments.rule_set = subject  # The clause was left out.
        subject = None
    book = book_of(_named(arguments) or default_id())
    _print_notes(book.sources.notes)
    if arguments.json:
        print_json(numbers_as_json(book, subject))
    else:
        show(numbers_page(book, subject))
    return DONE


def run_check(arguments: argparse.Namespace) -> int:
    from .._api.rule_checks import check_rules, checks_as_json, notes_on_rules
    from .._output.pages.rule_check import check_page

    named = _named(arguments)
    settings = settings_of(arguments)
    if named is not None:
        names = [named]
    elif settings or arguments.clause:
        names = [default_id()]  # A coefficient or a clause belongs to one set.
    else:
        names = shipped_ids()
    checks = [check_rules(name, settings=settings, nudge=arguments.nudge, clause=arguments.clause) for name in names]
    _print_notes(notes_on_rules(names[0], settings))
    if arguments.json:
        print_json(checks_as_json(checks))
    else:
        # Whoever checks a change wants to see what it does, and not what the base did already.
        show(check_page(checks, in_full=named in shipped_ids() and not settings))
    return DONE if all(check.passed for check in checks) else NOT_SATISFIED


def run_new(arguments: argparse.Namespace) -> int:
    from .._api.rule_checks import new_draft
    from .._output.pages.draft import draft_as_json

    path = new_draft(arguments.file, arguments.rules)
    if arguments.json:
        print_json(draft_as_json(path))
    else:
        write(printable(f"Wrote {path}. Make your changes, then run: righting rules check {as_argument(path)}\n"))
    return DONE


def _print_notes(notes: Iterable[str]) -> None:
    for note in notes:
        print_message(f"note: {note}")


def _named(arguments: argparse.Namespace) -> str | None:
    """The rule set, which may be given with `--rules` or without it."""
    plain: str | None = arguments.rule_set
    flagged: str | None = arguments.rules
    if plain is None:
        return flagged
    if flagged not in (None, plain):
        raise InputError(Problem(None, "--rules", f"two rule sets are named, {plain} and {flagged}", "Keep one."))
    return plain
