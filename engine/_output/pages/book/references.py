"""How the rule book names a symbol, a clause or a formula, each with a link to where it is defined."""

from __future__ import annotations

from collections.abc import Iterable

from ...._base.clauses import clause_order
from ...._language.expressions import Reference
from ...._language.tree import Node
from ...._ruleset.model import VALUE_ROLES, Role, Rulebook, Symbol, Template
from ... import maths, sentences
from ...document import Link, Span, Text
from ...prose import prose, spoken


def symbol_anchor(key: str) -> str:
    return f"symbol {key}"


def clause_anchor(clause: str) -> str:
    return f"clause {clause}"


def clause_link(clause: str) -> Link:
    return Link(clause, clause_anchor(clause))


def in_clause_order(symbols: Iterable[Symbol]) -> list[Symbol]:
    return sorted(symbols, key=lambda symbol: clause_order(symbol.clause))


def is_printed_symbol(symbol: Symbol) -> bool:
    """Whether it has a symbol such as the standard prints, and not just a name of ours."""
    return symbol.role in VALUE_ROLES and maths.is_symbol(symbol.name)


def name_of(symbol: Symbol) -> Text:
    """As a formula or a draft names it."""
    if is_printed_symbol(symbol):
        return maths.symbol(symbol.name, symbol_anchor(symbol.key))
    name = f"option {symbol.name}" if symbol.role is Role.OPTION else symbol.name
    return Link(Span(name, "code"), symbol_anchor(symbol.key))


def title_of(symbol: Symbol) -> str:
    if symbol.role is Role.OPTION:
        return f"Option {symbol.name}: {symbol.meaning}"
    return symbol.meaning or spoken(symbol.name).capitalize()


def mention_of(symbol: Symbol) -> Text:
    """By its symbol, or else in words; and with its clause, for those who read on paper."""
    if is_printed_symbol(symbol) or symbol.role is Role.OPTION:
        return name_of(symbol), f" ({symbol.clause})"
    return Link(prose(title_of(symbol)), symbol_anchor(symbol.key)), f" ({symbol.clause})"


def _anchor_of(used: Reference) -> str:
    return symbol_anchor(used.key)


def formula(node: Node) -> maths.Math:
    return maths.formula(node, _anchor_of)


def condition(book: Rulebook, node: Node) -> Text:
    """In words, as it stands after "if"."""
    return sentences.statement(book, node, _anchor_of)


def filled_in(template: Template) -> Text:
    """The text of a notice, with each symbol where the boat's figure would stand."""
    return tuple(prose(piece) if isinstance(piece, str) else formula(piece) for piece in template)
