"""The parts of a rule file, as it is before any formula is parsed."""

from __future__ import annotations

import re
from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping
from typing import TypeAlias

from .._language.tree import OPTION
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence

Rules: TypeAlias = AnyMapping[str, Mapping]
"""Each rule by its clause."""

VALUE_SECTIONS = ("inputs", "coefficients", "quantities")
SYMBOL_SECTIONS = (*VALUE_SECTIONS, "requirements", "scope", "contradictions", "disagreements", "options", "notices")
STRUCTURE_SECTIONS = ("for_each", "categories", "conditions", "condition_sets", "lists")

PROSE = {
    "meaning",
    "title",
    "reading",
    "source",
    "equation",
    "label",
    "labels",
    "summary",
    "intended",
    "also_called",
    "called_in",
    "mistaken_for",
}
"""The keys of an entry that bear on no value."""

# Every other key of an entry holds formulas or names, so a new mechanism's keys need no mention here.
KEYS_WITHOUT_NAMES = {
    *PROSE,
    *("evidence", "clause", "method"),
    *("unit", "type", "choices", "range", "default", "value", "key", "in", "for_each", "in_conditions"),
    *("local", "or_none", "empirical", "is_gravity", "categories", "requires", "refer_to"),
    *("kind", "text", "remedy", "details", "table"),
}
TABLES = ("values", "divide_by")  # Their keys are words and units, and each value is a formula.

_TEST_OF_OPTION = re.compile(r"\boption *(?:[=!]=|(?:not +)?in) *(\([^)]*\)|'[^']*')")
_WORD_IN_QUOTES = re.compile(r"'[^']*'|\"[^\"]*\"")
_LOOP = re.compile(r"\bfor (\w+) in (\w+)")
_NAME_BUT_NO_FUNCTION = re.compile(r"\b[A-Za-z]\w*\b(?!\s*\()")


def label(section: str, name: str) -> str:
    """A symbol's name, or as in `option 1`, since an option may be called the same as a symbol."""
    return f"{OPTION} {name}" if section == "options" else name


def names_in(node: Node) -> Iterator[str]:
    """The labels of the symbols and options that an entry names.

    This reads the text, since a formula that names a removed symbol cannot be parsed.
    """
    if isinstance(node, Mapping):
        if entries.words(node, "by")[:1] == (OPTION,):
            yield from (label("options", name) for name in entries.mapping(node, "values"))
        for key, inner in node.items():
            if key in TABLES and isinstance(inner, Mapping):
                yield from names_in(Sequence(inner.values(), inner.where))
            elif key not in KEYS_WITHOUT_NAMES:
                yield from names_in(inner)
    elif isinstance(node, Sequence):
        for item in node:
            yield from names_in(item)
    else:
        yield from _names_in_formula(node)


def _names_in_formula(formula: str) -> Iterator[str]:
    for options in _TEST_OF_OPTION.findall(formula):
        for word in _WORD_IN_QUOTES.findall(options):
            yield label("options", word[1:-1])
    without_words = _WORD_IN_QUOTES.sub("", formula)
    variables_and_lists = {name for loop in _LOOP.findall(without_words) for name in loop}
    yield from set(_NAME_BUT_NO_FUNCTION.findall(without_words)) - variables_and_lists
