"""The way in: a Rulebook by its id or path, with other coefficients, or made strict."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from functools import cache, lru_cache
from types import MappingProxyType

from .._base.errors import InputError
from .._language.expressions import NotHeld
from .._language.mechanisms.corrections import Corrected
from .._language.mechanisms.inputs import Derivable
from .._language.requirements import Guard
from .._language.tree import Node
from . import catalogue, check_cache
from .compiling import compile_book, refuse
from .model import Role, Rulebook, Symbol
from .sources import Sources, read_sources, with_settings

_UNSURE = ("inferred", "secondary")


def load(name: str) -> Rulebook:
    """A shipped set by its id, or a file or folder of the user's. Raises InputError."""
    if name in catalogue.shipped():
        return _load_shipped(name)
    return compile_rules(read_sources(name))


@cache
def _load_shipped(name: str) -> Rulebook:
    return compile_rules(read_sources(name))


def compile_rules(sources: Sources, recall: bool = True) -> Rulebook:
    """Refuses a bad rule set. With `recall`, what has passed before is not checked again."""
    try:
        return _compiled(sources, recall)
    except InputError as error:
        from .own_lines import at_own_lines

        raise InputError(*dict.fromkeys(at_own_lines(error.problems, sources.rules))) from None


def _compiled(sources: Sources, recall: bool) -> Rulebook:
    base = _shipped_base(sources) if recall else None
    checked_order = check_cache.recall(sources.digest) if recall else None
    if checked_order is None:
        from .schema import schema_problems

        refuse(schema_problems(sources, base.sources if base else None))
    book = compile_book(sources, base, checked_order)
    if recall and checked_order is None:
        check_cache.remember(sources.digest, list(book.definitions))
    return book


def _shipped_base(sources: Sources) -> Rulebook | None:
    """The nearest shipped set that these rules extend."""
    while "extends" in sources.manifest and sources.base is not None:
        sources = sources.base
        if sources.id in catalogue.shipped():
            return _load_shipped(sources.id)
    return None


def adjusted(book: Rulebook, settings: Mapping[str, float | str], strict: bool) -> Rulebook:
    """With some coefficients set, and perhaps made strict. Raises InputError."""
    if settings:
        book = with_coefficients(book, settings)
    return made_strict(book) if strict and not book.strict else book


def with_coefficients(book: Rulebook, settings: Mapping[str, float | str]) -> Rulebook:
    """Only numbers change, so the structure, the graph and the units need no second check."""
    changed = compile_book(with_settings(book.sources, settings), book, list(book.definitions))
    return made_strict(changed) if book.strict else changed


@lru_cache(maxsize=8)
def made_strict(book: Rulebook) -> Rulebook:
    """The same rules, with whatever is inferred or second-hand taken as unknown. What a boat file states stays."""
    definitions = dict(book.definitions)
    for key, symbol in book.symbols.items():
        # A disagreement only ever lowers a verdict, so strict rules keep it.
        if symbol.evidence in _UNSURE and symbol.role is not Role.DISAGREEMENT:
            definitions[key] = _made_unknown(definitions[key], symbol)
    return replace(book, definitions=MappingProxyType(definitions), strict=True)


def _made_unknown(definition: Node, symbol: Symbol) -> Node:
    reason = f"its evidence is {symbol.evidence}, which strict rules take as unknown"
    if isinstance(definition, Corrected):
        return replace(definition, body=_made_unknown(definition.body, symbol))
    if isinstance(definition, Derivable):
        return replace(definition, derived=NotHeld(symbol.kind, reason))
    if symbol.role is Role.INPUT:
        return definition
    if symbol.role is Role.OPTION and isinstance(definition, Guard):
        return replace(definition, body=NotHeld(symbol.kind, reason))  # It stays closed to boats of another kind.
    return NotHeld(symbol.kind, reason)
