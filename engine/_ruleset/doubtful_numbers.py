"""Numbers in a user's rules whose point may have been meant to group thousands, as in `180.000`.

In a rule a point is always a decimal point. Much of Europe groups thousands with it, so such a number earns a note.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping

from .._base.numbers import significant
from .._reading.nodes import ExactNumber, Mapping, Node, Sequence, Text
from .sections import PROSE, Rules

_NUMBER = re.compile(r"(?<![\w.,])[0-9]+(?:\.[0-9]+)?(?![.,]?[0-9])")
_COULD_BE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_WITHOUT_RULE_NUMBERS = {*PROSE, "clause", "examples"}


def notes_on_numbers(before: Rules, after: Rules) -> tuple[str, ...]:
    """A note for each doubtful number that the rules `after` a change hold, and the rules `before` it do not."""
    changed = [clause for clause, rule in after.items() if rule is not before.get(clause)]
    notes = (note for clause in changed for note in _notes(before.get(clause), after[clause]))
    return tuple(dict.fromkeys(notes))


def _notes(old: Node | None, new: Node) -> Iterator[str]:
    if new is old or isinstance(new, ExactNumber):
        return
    if isinstance(new, Mapping):
        old_entries: AnyMapping[str, Node] = old if isinstance(old, Mapping) else {}
        for key, node in new.items():
            if key not in _WITHOUT_RULE_NUMBERS:
                yield from _notes(old_entries.get(key), node)
    elif isinstance(new, Sequence):
        old_items = dict(enumerate(old)) if isinstance(old, Sequence) else {}
        for position, node in enumerate(new):
            yield from _notes(old_items.get(position), node)
    else:
        replaced = [float(number) for number in _NUMBER.findall(old)] if isinstance(old, Text) else []
        for number in _NUMBER.findall(new):
            if _is_doubtful(number, replaced):
                decimal = significant(float(number), digits=len(number))
                thousands = number.replace(".", "")
                yield f"{new.where}: {number} was read as {decimal}. If {thousands} is meant, leave out the point."


def _is_doubtful(number: str, replaced: list[float]) -> bool:
    """9.807 in place of 9.806 is plainly a decimal; 180.000 in place of 172000 is not."""
    if not _COULD_BE_THOUSANDS.fullmatch(number):
        return False
    sizes = [math.log10(other) for other in replaced if other > 0]
    if not sizes:
        return number.endswith("0")  # Few people pad a decimal with zeros.
    decimal = math.log10(float(number))
    thousands = math.log10(float(number.replace(".", "")))
    return min(abs(size - thousands) for size in sizes) < min(abs(size - decimal) for size in sizes)
