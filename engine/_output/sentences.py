"""A condition as a sentence, built from the meanings of its symbols.

`fully_enclosed and phi_V < 90` becomes "The boat is fully enclosed, and the angle of vanishing stability φ_V is less
than 90 deg." The rule book, the comparison, `explain` and the reports all word their conditions here.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from .._base.words import listed
from .._language.arithmetic import OPPOSITE_SIGN
from .._language.expressions import (
    Constant,
    Doubted,
    IsGiven,
    Logic,
    Member,
    Not,
    NotHeld,
    OneOf,
    Reference,
    Relation,
    symbol_named,
)
from .._language.loops import ConditionSet, Fold, ItemList, ListIsGiven
from .._language.printer import bare
from .._language.shorthands import asked_if_exists, asked_if_known
from .._language.tree import Node
from .._language.values import YES, Kind
from .._ruleset.model import Role, Rulebook, Symbol
from . import maths
from .document import Link, Text, joined, plain
from .prose import prose, spoken

Target = Callable[[Reference], str]
"""Names the anchor that a symbol links to."""

_MIRRORED_SIGNS = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_COMPARED = {
    "<": "is less than",
    "<=": "is at most",
    ">": "is more than",
    ">=": "is at least",
    "==": "is",
    "!=": "is not",
}
_DENIED_VERBS = {
    "is": "is not",
    "are": "are not",
    "can": "cannot",
    "may": "may not",
    "has": "does not have",
    "applies": "does not apply",
    "allow": "do not allow",
    **{f"{verb}s": f"does not {verb}" for verb in ("claim", "count", "give", "hold", "list", "meet", "name", "show")},
    "passes": "does not pass",
}
_SIMPLE_STATEMENT = re.compile(rf"(it|(?:the|this|item)(?: [\w')-]+){{1,5}}?) ({'|'.join(_DENIED_VERBS)})\b(.*)")
_COMPOUND = re.compile(r"[,;:]|\b(?:and|but|only|every|each|all|some|no)\b")
_NOT_IN_A_SUBJECT = re.compile(r"\b(?:that|which|whose|where|or|a|an)(?: |$)")
_QUESTION = re.compile(r"(?:how|what|which)\b")
_NEEDS_NO_ARTICLE = re.compile(r"(?:the|this|its|an?|how|what|where|when|which|whether)\b")


class _Predication(NamedTuple):
    """A statement in two parts, as in "the mass" and " is given"."""

    subject: Text
    predicate: Text


def _unlinked(symbol: Reference) -> str:
    return ""


def sentence(book: Rulebook, condition: Node, target: Target = _unlinked) -> Text:
    """The condition on its own, with a capital and a full stop."""
    return capitalised(statement(book, condition, target)), "."


def statement(book: Rulebook, condition: Node, target: Target = _unlinked, holds: bool = True) -> Text:
    """The condition as it stands after "if". Unless it `holds`, its opposite is stated."""
    return _Speaker(book, target).say(condition, holds)


def truth_statement(symbol: Symbol, holds: bool) -> Text:
    """What it means that a symbol is true, or false."""
    if symbol.role in (Role.REQUIREMENT, Role.SCOPE, Role.OPTION):
        return "“", prose(symbol.meaning), "” is met" if holds else "” is not met"
    meaning = _in_mid_sentence(symbol.meaning.partition(";")[0]) or spoken(symbol.name)
    if meaning.startswith("claims "):
        meaning = f"the file {meaning}"
    return prose(meaning if holds else _denied(meaning))


def subject(symbol: Symbol) -> Text:
    """A number, word or curve by its meaning, as in "the required height (h_D_R, by Figure 2)"."""
    meaning = _in_mid_sentence(symbol.meaning.partition(";")[0])
    noun, _, detail = meaning.partition(", ")
    if not noun or (symbol.kind is Kind.WORD and _QUESTION.match(noun)):
        noun = spoken(symbol.name)  # "What the item is is a tank" would not read.
    if not _NEEDS_NO_ARTICLE.match(noun):
        noun = f"the {noun}"
    if symbol.kind is Kind.WORD:
        return prose(noun)
    letters = maths.symbol(symbol.name) if maths.is_standard_symbol(symbol.name) else ""
    aside = joined([letters, prose(detail) if detail else ""])
    return (prose(noun), " (", aside, ")") if aside else prose(noun)


def choice(symbol: Symbol | None, word: str) -> str:
    """A word that a symbol can be, with the standard's label for it if the rules give one."""
    label = symbol.label_of(word) if symbol else ""
    return f"{label} {spoken(word)}".strip()


def with_limit_last(test: Relation) -> Relation:
    """`8 < L_H` as `L_H > 8`."""
    if isinstance(bare(test.left), Constant) and not isinstance(bare(test.right), Constant):
        return Relation(_MIRRORED_SIGNS[test.sign], test.right, test.left)
    return test


def capitalised(text: Text) -> Text:
    """A symbol at the start keeps its case."""
    match text:
        case str():
            return text[:1].upper() + text[1:]
        case Link(inner, target):
            return Link(capitalised(inner), target)
        case tuple():
            pieces = [piece for piece in text if plain(piece)]
            if pieces and pieces[0] == "(":
                return "(", capitalised(tuple(pieces[1:]))
            return (capitalised(pieces[0]), *pieces[1:]) if pieces else text
    return text


def _in_mid_sentence(meaning: str) -> str:
    first = meaning.partition(" ")[0]
    if first == "A" or not maths.is_symbol(first) or (first[1:].isalpha() and first[1:].islower()):
        return meaning[:1].lower() + meaning[1:]
    return meaning


def _denied(meaning: str) -> str:
    """Only a simple statement is denied at its verb: "is not A and B" would not be the opposite of "is A and B"."""
    simple = _SIMPLE_STATEMENT.fullmatch(meaning)
    # A remark after ", which" is no part of what is stated.
    if simple and not _COMPOUND.search(meaning.partition(", which ")[0]):
        who, verb, rest = simple.groups()
        has_second_verb = re.search(rf" or (?:it|the|{'|'.join(_DENIED_VERBS)})\b", rest)
        if not (_NOT_IN_A_SUBJECT.search(who) or has_second_verb or rest.startswith((" not ", " been "))):
            return f"{who} {_DENIED_VERBS[verb]}{rest}"
    return f"it is not so that “{meaning}”"


def _joined_up(statements: list[Text], word: str) -> Text:
    """Statements that follow each other and have the same subject name it once."""
    pieces = [statements[0]]
    for before, this in pairwise(statements):
        if isinstance(before, _Predication) and isinstance(this, _Predication) and before.subject == this.subject:
            pieces.append((f" {word}", this.predicate))
        else:
            pieces.append((f", {word} ", this))
    return tuple(pieces)


@dataclass(frozen=True)
class _Speaker:
    book: Rulebook
    target: Target

    def say(self, whole: Node, holds: bool) -> Text:
        node = bare(whole)
        if asked := asked_if_known(node):
            return _Predication(self._thing(asked), " is known" if holds else " is not known")
        match node:
            case Not(body):
                return self.say(body, not holds)
            case Logic(word, operands):
                is_all = (word == "and") == holds
                return _joined_up([self._member(each, holds) for each in operands], "and" if is_all else "or")
            case Relation(sign):
                return self._relation(node if holds else replace(node, sign=OPPOSITE_SIGN[sign]))
            case OneOf():
                return self._one_of(node, holds)
            case IsGiven(symbol):
                return self._given(symbol, holds)
            case ListIsGiven(items) | (ItemList() as items):
                return f"the list of {spoken(items.name)} is {'given' if holds else 'not given'}"
            case Fold():
                return self._loop(node, holds)
            case Constant(value=value):
                return "always" if (value == YES) == holds else "never"
            case NotHeld() | Doubted():
                return "unknown"
        if reference := symbol_named(node):
            return self._linked(truth_statement(self.book.symbols[reference.key], holds), reference)
        return self._formula(node) if holds else ("it is not so that ", self._formula(node))

    def _member(self, whole: Node, holds: bool) -> Text:
        """Brackets show how far an inner "and", "or" or loop reaches."""
        node = bare(whole)
        while isinstance(node, Not):
            node = bare(node.body)
        text = self.say(whole, holds)
        is_compound = isinstance(node, Logic | Fold) and not asked_if_known(node)
        has_own_joint = symbol_named(node) and re.search(r", (?:and|or) .*[^”]$", plain(text))
        if is_compound or has_own_joint:
            return "(", text, ")"
        return text

    def _given(self, symbol: Node, holds: bool) -> Text:
        if symbol.kind is Kind.TRUTH:
            return "the file says " if holds else "the file does not say ", self._thing(symbol)
        return _Predication(self._thing(symbol), " is given" if holds else " is not given")

    def _relation(self, test: Relation) -> Text:
        if number := asked_if_exists(test):
            return _Predication(self._thing(number), " exists" if test.sign == "!=" else " does not exist")
        test = with_limit_last(test)
        left, right = bare(test.left), bare(test.right)
        match left, test.sign, right:
            case Fold(name="Count", keep=None, items=items), ">" | "!=", Constant(value=0.0):
                return f"there are {_items(items)}"
            case Fold(name="Count", keep=None, items=items), "==" | "<=", Constant(value=0.0):
                return f"there are no {_items(items)}"
        reference = symbol_named(left)
        unit = self.book.symbols[reference.key].unit if reference and isinstance(right, Constant) else ""
        limit = joined([self._thing(right), maths.unit_text(unit)], " ")
        return _Predication(self._thing(left), (f" {_COMPARED[test.sign]} ", limit))

    def _one_of(self, test: OneOf, holds: bool) -> Text:
        reference = symbol_named(test.word)
        symbol = self.book.symbols[reference.key] if reference else None
        words = [str(each.value) for each in test.candidates if isinstance(each, Constant)]
        verb = " is " if holds else " is not "
        if len(words) < len(test.candidates):
            return self._thing(test.word), verb, joined([self._thing(each) for each in test.candidates], " or ")
        names = [f"“{choice(symbol, word)}”" if symbol else spoken(word) for word in words]
        if not holds and len(names) > 1:
            return _Predication(self._thing(test.word), f" is neither {' nor '.join(names)}")
        return _Predication(self._thing(test.word), verb + listed(names, "or", len(names)))

    def _loop(self, loop: Fold, holds: bool) -> Text:
        """`All` or `Any`."""
        how_many = {
            ("All", True): "each",
            ("All", False): "not all",
            ("Any", True): "at least one",
            ("Any", False): "none",
        }[loop.name, holds]
        kept = (" where ", self._member(loop.keep, True)) if loop.keep else ""
        return f"for {how_many} of the {_items(loop.items)}", kept, ": ", self.say(loop.terms[0], True)

    def _thing(self, whole: Node) -> Text:
        """A lone symbol by its meaning and, if the standard has one for it, its symbol. Anything else as a formula."""
        node = bare(whole)
        if isinstance(node, Member):
            return f"the {node.axis}" if node.text == node.axis else "its name"
        reference = symbol_named(node)
        if reference is None:
            return self._formula(node)
        symbol = self.book.symbols[reference.key]
        if symbol.kind is Kind.TRUTH:
            return self._linked(("whether ", truth_statement(symbol, True)), reference)
        return self._linked(subject(symbol), reference)

    def _linked(self, words: Text, reference: Reference) -> Text:
        target = self.target(reference)
        places = [f" in the {spoken(member)} {axis}" for axis, member in reference.pinned]
        return Link(words, target) if target else words, *places

    def _formula(self, node: Node) -> Text:
        return maths.formula_in_words(node, self.target)


def _items(items: ItemList) -> str:
    if isinstance(items, ConditionSet):
        return f"“{spoken(items.name)}” conditions"
    name = spoken(items.name)
    return name if name.endswith("s") else f"items of {name}"
