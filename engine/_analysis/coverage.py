"""How a rule set treats each subclause in its outline."""

from __future__ import annotations

from typing import NamedTuple

from .._base.clauses import is_within
from .._language.expressions import Comparison, keys_in
from .._language.mechanisms.corrections import uncorrected
from .._language.mechanisms.inputs import Stated
from .._language.requirements import Criterion
from .._language.tree import Node, walk
from .._language.values import Kind
from .._reading import entries
from .._ruleset.model import Role, Rulebook, Symbol

CALCULATED, DECLARED, INFORMATIVE, NOT_HELD, ABSENT = "calculated", "declared", "informative", "not held", "absent"
_STATED = {"informative": INFORMATIVE, "not_held": NOT_HELD}


class Coverage(NamedTuple):
    clause: str
    title: str
    treatment: str
    detail: str


def coverage_of(book: Rulebook) -> list[Coverage]:
    """A subclause is calculated if any formula or comparison carries its number, and declared if only inputs do."""
    found = []
    for clause, entry in entries.section(book.sources.manifest, "outline", "title"):
        title, covering = entries.text(entry, "title"), entries.text(entry, "covered_by")
        if stated := next((key for key in _STATED if key in entry), None):
            found.append(Coverage(clause, title, _STATED[stated], entries.text(entry, stated)))
            continue
        own = [s for s in book.symbols.values() if s.key == covering or is_within(s.clause, clause)]
        nodes = [(symbol, node) for symbol in book.symbols.values() for node in walk(book.definitions[symbol.key])]
        checks = [(s, node) for s, node in nodes if isinstance(node, Criterion) and is_within(node.clause, clause)]
        if any(_calculates(book, symbol) for symbol in own) or any(_compares(check) for _, check in checks):
            treatment = CALCULATED
        elif own and all(symbol.evidence == "unknown" for symbol in own):
            treatment = NOT_HELD
        else:
            treatment = DECLARED if own or checks else ABSENT
        names = [symbol.key if symbol.role is Role.OPTION else symbol.name for symbol in own or [s for s, _ in checks]]
        found.append(Coverage(clause, title, treatment, ", ".join(f"`{name}`" for name in dict.fromkeys(names))))
    return found


def _compares(node: Node) -> bool:
    return any(isinstance(part, Comparison) for part in walk(node))


def _calculates(book: Rulebook, symbol: Symbol) -> bool:
    definition = uncorrected(book.definitions[symbol.key])
    if symbol.evidence == "unknown" or isinstance(definition, Stated):
        return False
    if symbol.role in (Role.CONTRADICTION, Role.DISAGREEMENT):
        return False
    if symbol.role in (Role.INPUT, Role.REQUIREMENT):
        if symbol.kind is Kind.CURVE:
            return False
        used = [book.symbols[key] for key in keys_in(definition)]
        return symbol.role is Role.INPUT or _compares(definition) or any(_calculates(book, other) for other in used)
    return True
