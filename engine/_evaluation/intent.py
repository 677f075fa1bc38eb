"""The category and option that a boat is offered for. They choose what is shown and asked for, never the verdict."""

from __future__ import annotations

from typing import NamedTuple

from .._base.errors import Unreadable
from .._reading.text import excerpt
from .._ruleset.model import Declarations


class Intent(NamedTuple):
    """Either may be left open."""

    category: str | None = None
    option: str | None = None

    @property
    def is_given(self) -> bool:
        return self.category is not None or self.option is not None

    def takes(self, category: str | None, option: str | None) -> bool:
        """Whether that route is one of those that are meant. What is left open, on either side, fits anything."""
        pairs = ((self.category, category), (self.option, option))
        return all(meant == other for meant, other in pairs if meant and other)

    def as_declared(self, declared: Declarations) -> Intent:
        """In the spelling of the rules. Raises Unreadable if they have no such route."""
        category = _member("category", self.category, list(declared.categories))
        option = _member("option", self.option, list(declared.options))
        if category and option and category not in declared.options[option].categories:
            giving = [other.name for other in declared.options.values() if category in other.categories]
            raise Unreadable(f"option {option} cannot give category {category}", f"Use option {' or '.join(giving)}.")
        return Intent(category, option)

    def filled_from(self, other: Intent, declared: Declarations) -> Intent:
        """What this one leaves open is taken from the other, if the two together make a route."""
        both = Intent(self.category or other.category, self.option or other.option)
        try:
            return both.as_declared(declared)
        except Unreadable:
            return self


NO_INTENT = Intent()


def _member(kind: str, typed: str | None, names: list[str]) -> str | None:
    if typed is None or typed in names:
        return typed
    for name in names:
        if name.casefold() == typed.strip().casefold():
            return name
    raise Unreadable(f"the rules have no {kind} {excerpt(typed)}", f"Use one of {', '.join(names)}.")
