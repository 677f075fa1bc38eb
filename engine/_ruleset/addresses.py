"""The address of each number of a rule set, as in `STIX_R.A`, `FDS@15.81`, `FKR@0.5#2` or `FDS.at_most`.

It is all done on the text of the rules, so a formula stays as it is printed but for the number that is set.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import NamedTuple, TypeAlias

from .._base.errors import Unreadable, did_you_mean
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text
from .._reading.numerals import split_numeral
from .._reading.quantities import read_rule_number
from .sections import KEYS_WITHOUT_NAMES, SYMBOL_SECTIONS, TABLES, Rules, label

Steps: TypeAlias = tuple[str | int, ...]
"""The way from an entry down to one of its texts: each step is a key, or a position in a list."""

COEFFICIENTS = "coefficients"
_NAMED_BY_KEY = ("at_least", "at_most", "default")
_ITEMS = {"cases": "case", "first_of": "case", "greatest_of": "method", "least_of": "method"}
_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_WHOLE_TEXT = re.compile(rf"-?{_NUMBER}")
_WORD_OR_NUMBER = re.compile(rf"'[^']*'|\"[^\"]*\"|[A-Za-z_]\w*|(?P<number>{_NUMBER})")
_ADDRESS = re.compile(r"(?P<owner>.*?) *(?:@(?P<printed>[^#]*)(?:# *(?P<which>\d{1,9}))?|\.(?P<key>[a-z_]+))")


class Owner(NamedTuple):
    """The entry that holds a number."""

    rule: str
    section: str
    name: str

    @property
    def spellings(self) -> tuple[str, ...]:
        """The shortest first. The longer ones tell it from another entry of the same name."""
        name = label(self.section, self.name)
        return name, f"{self.rule}:{name}", f"{self.rule}:{self.section}:{name}"

    def entry_in(self, rules: Rules) -> Mapping:
        return entries.mapping(entries.mapping(rules[self.rule], self.section), self.name)


@dataclass(frozen=True)
class AddressedNumber:
    """One number. It stands in `text` from `start` to `end`. `value` is None if the rules do not hold it.

    `unit` is empty for a number within a formula, which has none of its own.
    """

    address: str
    clause: str
    value: float | None
    unit: str
    owner: Owner
    steps: Steps
    text: Text
    start: int
    end: int

    @property
    def printed(self) -> str:
        return self.text[self.start : self.end]

    @property
    def stands_alone(self) -> bool:
        return self.printed == self.text.strip()

    @property
    def place(self) -> tuple[Owner, Steps, int]:
        return self.owner, self.steps, self.start

    def in_its_formula(self, context: int = 60) -> str:
        """As in `case 3, then: [0.5] + 0.333 * F_R`, with at most `context` characters on each side."""
        before = re.sub(r"\s+", " ", self.text[: self.start])
        after = re.sub(r"\s+", " ", self.text[self.end :]).rstrip()
        if len(before) > context:
            before = f"...{before[-context:]}"
        if len(after) > context:
            after = f"{after[:context]}..."
        formula = f"{before}[{self.printed}]{after}"
        steps = ", ".join(_steps_in_words(self.steps))
        return f"{steps}: {formula}" if steps else formula


def _steps_in_words(steps: Steps) -> Iterator[str]:
    for step, following in zip(steps, [*steps[1:], None], strict=True):
        if isinstance(following, int):
            yield f"{_ITEMS.get(str(step), 'item')} {following + 1}"
        elif isinstance(step, str) and step not in ("formula", "check", "values"):
            yield step.replace("_", " ")


def numbers_of(rules: Rules) -> list[AddressedNumber]:
    """Every number, in the order of the clauses."""
    owners = list(_owners(rules))
    spelt = Counter(spelling for owner in owners for spelling in owner.spellings)
    numbers = []
    for owner in owners:
        name = next(spelling for spelling in owner.spellings if spelt[spelling] == 1)
        numbers += _numbers_in(owner, name, rules)
    return numbers


def is_address(name: str) -> bool:
    """Whether it names a number by more than the name of a coefficient."""
    return "@" in name or ":" in name.partition("[")[0] or name.endswith(tuple(f".{key}" for key in _NAMED_BY_KEY))


def has_owner(rules: Rules, address: str) -> bool:
    """Whether the rules have the entry that an address names, whatever its numbers."""
    return bool(_owners_called(rules, _owner_in(address, rules)))


def one_spelling(rules: Rules, address: str) -> str:
    """The same text for `STIX_R[A]` and `STIX_R.A`, or for `FDS@15,81` and `FDS@15.81`."""
    try:
        return find_number(rules, address.strip()).address
    except Unreadable:
        return address.strip()  # It may be a word, or a cell that its table does not have yet.


def is_number_of(rules: Rules, address: str) -> bool:
    try:
        find_number(rules, address)
    except Unreadable:
        return False
    return True


def find_number(rules: Rules, address: str) -> AddressedNumber:
    """Raises Unreadable, with the numbers that may have been meant."""
    name = _owner_in(address, rules)
    owner = _only_owner(rules, name)
    numbers = _numbers_in(owner, name, rules)
    match = _ADDRESS.fullmatch(address)
    if match and match["printed"] is not None:
        return _printed_as(match["printed"].strip(), match["which"], name, numbers)
    for number in numbers:
        if number.address == address.replace("[", ".").replace("]", ""):
            return number
    raise Unreadable(f"{name} has no such number", _listed(numbers))


def _owner_in(address: str, rules: Rules) -> str:
    """The name that an address begins with. A clause before it holds points, and so does a cell after it."""
    before = address.partition("@")[0]
    clause, colon, name = before.rpartition(":")
    if "@" not in address:
        name = re.split(r"[.\[]", name)[0]
    return f"{clause}{colon}{name}".strip()


def _owners(rules: Rules) -> Iterator[Owner]:
    for clause, rule in rules.items():
        for section in SYMBOL_SECTIONS:
            if section in rule:
                yield from (Owner(clause, section, str(name)) for name in entries.mapping(rule, section))


def _owners_called(rules: Rules, name: str) -> list[Owner]:
    return [owner for owner in _owners(rules) if name.endswith(owner.name) and name in owner.spellings]


def _only_owner(rules: Rules, name: str) -> Owner:
    owners = _owners_called(rules, name)
    if not owners:
        near = did_you_mean(name, (owner.spellings[0] for owner in _owners(rules)))
        raise Unreadable(f"there is no rule for {name}", near or "`righting rules numbers` lists every address.")
    with_numbers = [owner for owner in owners if _numbers_in(owner, name, rules)]
    if len(with_numbers) > 1:
        spelt = Counter(spelling for owner in owners for spelling in owner.spellings)
        names = [next(each for each in owner.spellings if spelt[each] == 1) for owner in with_numbers]
        raise Unreadable(f"more than one rule is called {name}", f"Begin with {' or '.join(names)}.")
    return (with_numbers or owners)[0]


def _printed_as(printed: str, which: str | None, name: str, numbers: list[AddressedNumber]) -> AddressedNumber:
    numeral = split_numeral(printed)
    meant = set(numeral[0]) - {None} if numeral and not numeral[1] else set()
    found = [number for number in numbers if number.value in meant]
    if not found:
        raise Unreadable(f"{name} has no number {printed}", _listed(numbers))
    if which is None and len(found) > 1:
        raise Unreadable(f"{printed} stands {len(found)} times in {name}", f"Say which: {_shown(found)}.")
    position = int(which or 1)
    if not 1 <= position <= len(found):
        raise Unreadable(f"{name} has no such number", f"It has {_shown(found)}.")
    return found[position - 1]


def _listed(numbers: list[AddressedNumber]) -> str:
    if not numbers:
        return "It has no number at all. `righting rules numbers` lists every address."
    return f"It has {', '.join(number.address for number in numbers)}."


def _shown(numbers: list[AddressedNumber]) -> str:
    return "; ".join(f"{number.address} in `{number.in_its_formula()}`" for number in numbers)


def _numbers_in(owner: Owner, name: str, rules: Rules) -> list[AddressedNumber]:
    entry = owner.entry_in(rules)
    clause = entries.text(entry, "clause", owner.rule)
    if owner.section == COEFFICIENTS:
        return list(_cells_of(owner, name, clause, entry))
    numbers = []
    # The limits come last, wherever they stand in the file.
    for steps, text in sorted(_formulas_in(entry, ()), key=lambda found: found[0][0] in _NAMED_BY_KEY):
        if steps == ("otherwise",):
            continue  # It is what a boat that is out of scope is told.
        for start, end in _spans_of_numbers(text):
            number = AddressedNumber(name, clause, float(text[start:end]), "", owner, steps, text, start, end)
            if number.stands_alone:
                number = replace(number, unit=entries.text(entry, "unit"))
            numbers.append(number)
    return [replace(number, address=_address_of(number, numbers)) for number in numbers]


def _address_of(number: AddressedNumber, all_of_entry: list[AddressedNumber]) -> str:
    name = number.address
    if number.stands_alone and len(number.steps) == 1 and number.steps[0] in _NAMED_BY_KEY:
        return f"{name}.{number.steps[0]}"
    alike = [other.place for other in all_of_entry if other.value == number.value]
    if len(alike) == 1:
        return f"{name}@{number.printed}"
    return f"{name}@{number.printed}#{alike.index(number.place) + 1}"


def _formulas_in(node: Node, steps: Steps) -> Iterator[tuple[Steps, Text]]:
    if isinstance(node, Text):
        yield steps, node
    elif isinstance(node, Sequence):
        for position, item in enumerate(node):
            yield from _formulas_in(item, (*steps, position))
    else:
        is_table = bool(steps) and steps[-1] in TABLES
        for key, inner in node.items():
            if key == "default" and isinstance(inner, Text) and _WHOLE_TEXT.fullmatch(inner):
                yield (*steps, key), inner
            elif is_table or key not in KEYS_WITHOUT_NAMES:
                yield from _formulas_in(inner, (*steps, str(key)))


def _spans_of_numbers(text: str) -> list[tuple[int, int]]:
    """A minus sign belongs to the number only if the two are the whole text."""
    if _WHOLE_TEXT.fullmatch(text):
        return [(0, len(text))]
    return [match.span() for match in _WORD_OR_NUMBER.finditer(text) if match["number"]]


def _cells_of(owner: Owner, name: str, clause: str, entry: Mapping) -> Iterator[AddressedNumber]:
    if "choices" in entry:
        return
    unit = entries.text(entry, "unit")
    key = "values" if "values" in entry else "value"
    for cell, text in _cells_below(entry.get(key), ()):
        address = name + "".join(f"[{step}]" if "." in step else f".{step}" for step in cell)
        yield AddressedNumber(address, clause, _value_of(text, unit), unit, owner, (key, *cell), text, 0, len(text))


def _cells_below(node: Node | None, cell: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Text]]:
    if isinstance(node, Text):
        yield cell, node
    elif isinstance(node, Mapping):
        for key, inner in node.items():
            yield from _cells_below(inner, (*cell, str(key)))


def _value_of(text: Text, unit: str) -> float | None:
    with suppress(Unreadable):
        return read_rule_number(text, unit)
    return None
