"""Builds nodes from PyYAML's events.

PyYAML's own composer recurses in C, so deep nesting would crash it, and it does not count what aliases expand to.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NoReturn

import yaml

from .._base.errors import InputError, Problem, Where, did_you_mean
from . import limits
from .nodes import ExactNumber, GuessedText, Mapping, Node, Sequence, Text
from .text import excerpt

LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

TOO_DEEP = (
    f"the values are nested deeper than the limit of {limits.NESTING} levels",
    "Check the brackets and the indentation.",
)

_POINTED_START = re.compile(r"[0-9]+\.[0-9]")
_POINTED_END = re.compile(r"\.[0-9]{1,30}$")
_CLAUSE_WITH_ONE_QUOTE = re.compile(r"""[0-9A-Z]+(\.[0-9]+)+["']""")
_DIGITS = tuple("0123456789")


@dataclass(slots=True)
class _Unfinished:
    """A mapping or list whose end has not come yet."""

    node: Mapping | Sequence
    anchor: str | None
    flow: bool  # whether it stands between brackets
    values_before: int  # in the whole file
    keys: dict[str, Text]
    key: Text | None = None  # the key that waits for its value
    height: int = 1  # its levels of nesting
    merged: Node | None = None  # the value of its key `<<`


def _events(text: str) -> Iterator[Any]:
    """PyYAML's events, with each number that has a decimal comma put together again.

    To YAML, `{A: 35,5}` gives A the value 35, and has a second key, 5, without a value. Nobody means that.
    """
    loader = LOADER(str(text))  # The C loader takes no subclass of str.
    event = loader.get_event()
    while event is not None:
        if not (_ends_in_digit(event) and _continues_number(event, loader.peek_event())):
            yield event
            event = loader.get_event()
            continue
        rest = loader.get_event()
        if _is_plain(loader.peek_event()) and not loader.peek_event().value:
            loader.get_event()
            event.value, event.end_mark = f"{event.value},{rest.value}", rest.end_mark
        else:
            yield event
            event = rest


def _is_plain(event: Any) -> bool:
    """Whether the event is a value without quotes."""
    return type(event) is yaml.ScalarEvent and not event.style


def _ends_in_digit(event: Any) -> bool:
    return _is_plain(event) and event.value.endswith(_DIGITS)


def _continues_number(first: Any, second: Any) -> bool:
    """Whether only a comma parts the last digit of `first` from the first digit of `second`."""
    if not (_is_plain(second) and second.value.startswith(_DIGITS)):
        return False
    if _POINTED_END.search(first.value) and _POINTED_START.match(second.value):
        return False  # 0.5,1.5 can only be two numbers.
    end, start = first.end_mark, second.start_mark
    return bool(end.line == start.line and end.column + 1 == start.column)


class Composer:
    """Turns one file into nodes. It gathers the faults that it can read past, and raises them together."""

    def __init__(self, file: str, is_json: bool, code_page_guessed: bool) -> None:
        self.file = file
        self.is_json = is_json
        self.code_page_guessed = code_page_guessed
        self.problems: list[Problem] = []
        self.open: list[_Unfinished] = []
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # the node, its count of values and its height
        self.values = 0
        self.aliases = 0
        self.root: Node | None = None

    def compose(self, text: str) -> Node:
        where = Where(self.file, 1)
        previous = None
        for event in _events(text):
            kind = type(event)
            if event.start_mark.line + 1 != where.line:
                where = Where(self.file, event.start_mark.line + 1)
            if kind is yaml.ScalarEvent:
                self._scalar(event, previous, where)
            elif kind is yaml.MappingStartEvent:
                self._begin(Mapping((), where), event)
            elif kind is yaml.SequenceStartEvent:
                self._begin(Sequence((), where), event)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                self._end()
            elif kind is yaml.AliasEvent:
                self._alias(event.anchor, where)
            if self.values > limits.DOCUMENT_VALUES:
                found = f"the file holds more than the limit of {limits.DOCUMENT_VALUES} values, aliases written out"
                self._stop(where, found, "Check that it is the right file, or use fewer aliases.")
            previous = event
        if self.problems:
            raise InputError(*self.problems)
        return Text("", Where(self.file, 1)) if self.root is None else self.root

    def _scalar(self, event: Any, previous: Any, where: Where) -> None:
        quoted = bool(event.style)
        node: Text
        if self.is_json and _ends_in_digit(event):
            node = ExactNumber(event.value, where)
        elif self.code_page_guessed and not event.value.isascii():
            node = GuessedText(event.value, where, quoted)
        else:
            node = Text(event.value, where, quoted)
        if event.tag:
            self._refuse_tag(event.tag, where)
        if not quoted and not self.is_json and self.open and self.open[-1].flow:
            self._check_commas(event, previous, where)
        self.values += 1
        if event.anchor:
            self.anchors[event.anchor] = node, 1, 0
        self._add(node)

    def _check_commas(self, event: Any, previous: Any, where: Where) -> None:
        """Between brackets every comma parts two values, also one that was meant as part of a number or a formula."""
        value = event.value
        if value.count("(") > value.count(")"):
            found = f"{excerpt(value)} has an open bracket: inside [ ] or {{ }}, a comma ends the value"
            self._report(where, found, "Put the whole value in quotes.")
        if _ends_in_digit(previous) and _continues_number(previous, event):
            found = f"inside [ ] or {{ }}, {excerpt(f'{previous.value},{value}')} could be one value or two"
            self._report(where, found, "For one, put it in quotes. For two, put a space after the comma.")

    def _begin(self, node: Mapping | Sequence, event: Any) -> None:
        if event.tag:
            self._refuse_tag(event.tag, node.where)
        self._check_depth(1, node.where)
        self.open.append(_Unfinished(node, event.anchor, bool(event.flow_style), self.values, {}))
        self.anchors.pop(event.anchor, None)
        self.values += 1

    def _end(self) -> None:
        done = self.open.pop()
        if done.merged is not None and isinstance(done.node, Mapping):
            self._merge(done.node, done.merged, done.keys["<<"].where)
        if done.anchor:
            self.anchors[done.anchor] = done.node, self.values - done.values_before, done.height
        self._add_nested(done.node, done.height)

    def _alias(self, name: str, where: Where) -> None:
        self.aliases += 1
        if self.aliases > limits.ALIASES:
            self._stop(where, f"the file has more than the limit of {limits.ALIASES} aliases", "Write some out.")
        if name not in self.anchors:
            if any(outer.anchor == name for outer in self.open):
                self._stop(where, f"the alias *{name} stands inside the value that it refers to", "Move it out.")
            remedy = did_you_mean(name, self.anchors) or f"Mark a value above with &{name}, or put this in quotes."
            self._stop(where, f"the alias *{name} refers to nothing above it", remedy)
        node, values, height = self.anchors[name]
        self.values += values
        self._check_depth(height, where)
        self._add_nested(node, height)

    def _add_nested(self, node: Node, height: int) -> None:
        if self.open:
            self.open[-1].height = max(self.open[-1].height, height + 1)
        self._add(node)

    def _add(self, node: Node) -> None:
        if not self.open:
            self._add_document(node)
            return
        parent = self.open[-1]
        if isinstance(parent.node, Sequence):
            parent.node.append(node)
        elif parent.key is None:
            self._add_key(parent, node)
        else:
            if parent.key == "<<" and not parent.key.quoted:
                parent.merged = node
            else:
                parent.node[parent.key] = node
            parent.key = None

    def _add_key(self, parent: _Unfinished, key: Node) -> None:
        if not isinstance(key, Text):
            self._stop(key.where, "a list or mapping stands where a key should", "Write `key: value`.")
        parent.key = key
        if key in parent.keys:
            found = f"the key is given twice, on line {parent.keys[key].where.line} and line {key.where.line}"
            self._report(key.where, found, "Keep one of them.")
        else:
            parent.keys[key] = key
        if not key.quoted and _CLAUSE_WITH_ONE_QUOTE.fullmatch(key):
            self._report(key.where, "an opening quotation mark is missing", f"Write {key[-1]}{key}.")
        if key[:1].isspace() and not key.quoted:
            self._report(key.where, "the line is indented with a no-break or other special space", "Use plain spaces.")

    def _add_document(self, node: Node) -> None:
        if isinstance(node, Text) and not node and not node.quoted:
            return  # a stray `---`
        if self.root is not None:
            self._stop(node.where, "a second document begins here", "Remove the `---` above, or use a file for each.")
        self.root = node

    def _merge(self, mapping: Mapping, merged: Node, where: Where) -> None:
        for source in merged if isinstance(merged, Sequence) else [merged]:
            if not isinstance(source, Mapping):
                self._report(where, "`<<` can only take in the keys of a mapping", "Write `<<: *name`.")
                return
            for key, value in source.items():
                mapping.setdefault(key, value)

    def _check_depth(self, height: int, where: Where) -> None:
        if len(self.open) + height > limits.NESTING:
            self._stop(where, *TOO_DEEP)

    def _refuse_tag(self, tag: str, where: Where) -> None:
        found = f"the YAML tag {excerpt(tag.replace('tag:yaml.org,2002:', '!!'))} is not supported"
        self._report(where, found, "Remove it, or put the value in quotes if the ! is part of it.")

    def _problem(self, where: Where, found: str, remedy: str) -> Problem:
        return Problem(where, ".".join(outer.key[:60] for outer in self.open if outer.key), found, remedy)

    def _report(self, where: Where, found: str, remedy: str) -> None:
        self.problems.append(self._problem(where, found, remedy))
        if len(self.problems) >= limits.PROBLEMS:
            raise InputError(*self.problems)

    def _stop(self, where: Where, found: str, remedy: str) -> NoReturn:
        raise InputError(*self.problems, self._problem(where, found, remedy))
