"""Putting other numbers into the text of a rule, in the places that their addresses name."""

from __future__ import annotations

import re
from collections.abc import Mapping as AnyMapping
from typing import NamedTuple

from .._base.errors import Unreadable, Where
from .._reading.nodes import ExactNumber, Mapping, Node, Sequence, Text
from .._reading.quantities import read_rule_number
from .addresses import AddressedNumber, Steps

_DECIMAL = re.compile(r"-?(0|[1-9]\d*)\.\d+")
_BEFORE_AN_EXPONENT = re.compile(r"\*\*\s*(\([^)]*|-)?$")


class EmpiricalText(Text):
    """A formula that has been given another exponent. Its units cannot balance any more, so they are not checked."""

    __slots__ = ()


class NewNumber(NamedTuple):
    """What takes a number's place, as it is to stand in the formula."""

    old: AddressedNumber
    text: str
    where: Where

    @classmethod
    def of(cls, old: AddressedNumber, typed: Node) -> NewNumber:
        """Raises Unreadable."""
        if not isinstance(typed, Text):
            raise Unreadable("this is not a single value", "Give one number.")
        if typed == "unknown" and old.stands_alone:
            return cls(old, typed, typed.where)
        value = read_rule_number(typed, old.unit)
        text = repr(value).removesuffix(".0")
        if value == old.value:
            text = old.printed
        elif _DECIMAL.fullmatch(typed) and not isinstance(typed, ExactNumber):
            text = str(typed)  # It keeps its trailing zeros.
        if value < 0 and not old.stands_alone:
            text = f"({text})"
        return cls(old, text, typed.where)


def with_new_numbers(entry: Mapping, changes: list[NewNumber]) -> Mapping:
    """Those keys of an entry that the changes bear on, with the new numbers in place. All are made at once."""
    by_text: dict[Steps, list[NewNumber]] = {}
    for change in changes:
        by_text.setdefault(change.old.steps, []).append(change)
    texts = {steps: _text_with(within) for steps, within in by_text.items()}
    keys = dict.fromkeys(str(steps[0]) for steps in texts)
    return Mapping({key: _with_texts(entry[key], (key,), texts) for key in keys}, changes[0].where)


def _text_with(changes: list[NewNumber]) -> Text:
    text = str(changes[0].old.text)
    for change in sorted(changes, key=lambda change: change.old.start, reverse=True):
        text = text[: change.old.start] + change.text + text[change.old.end :]
    if any(_BEFORE_AN_EXPONENT.search(change.old.text[: change.old.start]) for change in changes):
        return EmpiricalText(text, changes[0].where)
    return Text(text, changes[0].where)


def _with_texts(node: Node, steps: Steps, texts: AnyMapping[Steps, Text]) -> Node:
    if isinstance(node, Mapping):
        return Mapping({key: _with_texts(inner, (*steps, key), texts) for key, inner in node.items()}, node.where)
    if isinstance(node, Sequence):
        return Sequence((_with_texts(item, (*steps, at), texts) for at, item in enumerate(node)), node.where)
    return texts.get(steps, node)


def text_at(entry: Node | None, steps: Steps) -> Node | None:
    """What stands at the end of the steps, if they still lead anywhere."""
    for step in steps:
        if isinstance(entry, Mapping) and isinstance(step, str):
            entry = entry.get(step)
        elif isinstance(entry, Sequence) and isinstance(step, int) and step < len(entry):
            entry = entry[step]
        else:
            return None
    return entry
