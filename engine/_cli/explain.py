"""`righting explain`."""

from __future__ import annotations

import argparse
import sys

from .._api import explain
from .._text.terminal import STYLES, Page, print_json, printable, write
from .common import DONE, Commands, add_command, add_rule_flags, assessment_of

# Wrapping would break the tree's lines, so they are left to the terminal.
_UNWRAPPED = 10_000


def add_to(commands: Commands) -> None:
    parser = add_command(commands, "explain", "show how a symbol, a clause or a category comes about", run)
    parser.add_argument("boat", metavar="BOAT", help="a boat file, in YAML or JSON")
    parser.add_argument("subject", metavar="SYMBOL|CLAUSE|CATEGORY", nargs="?", help="by default, the verdict")
    add_rule_flags(parser)


def run(arguments: argparse.Namespace) -> int:
    explanation = explain(assessment_of(arguments), arguments.subject)
    if arguments.json:
        print_json(explanation.to_json())
    elif sys.stdout.isatty():
        page = Page()
        for text, step in explanation._outline("", ""):
            page.line(text, STYLES.get(step.status or "", "") if step else "dim")
        write(page.render(colour=True, width=_UNWRAPPED))
    else:
        write(printable(f"{explanation}\n"))
    return DONE
