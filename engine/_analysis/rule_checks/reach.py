"""Where each piece of a rule stands, and for which boats a verdict can come to rest on it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..._base.errors import Where
from ..._evaluation.verdict import routes_of
from ..._language import values
from ..._language.expressions import Formula, Logic, Member, Not, Reference, Uncorrected
from ..._language.loops import ItemLoop, SweptCurve
from ..._language.mechanism import Mechanism
from ..._language.requirements import Guard, InConditions
from ..._language.tree import ANY_MEMBER, CATEGORY, CONDITION, OPTION, Node, Place, walk
from ..._language.values import Kind, Mask, Truth
from ..._ruleset.model import Role, Rulebook, Symbol
from .sample import AXES, Sample, Variables

_FINAL_ROLES = (Role.OPTION, Role.SCOPE, Role.CONTRADICTION, Role.DISAGREEMENT, Role.NOTICE)
"""An assessment asks for these itself. Any other symbol counts only if one of these rests on it."""


@dataclass(frozen=True, slots=True)
class Site:
    """A node of a symbol's definition. It counts only where none of its `guards` is false.

    `around` holds the nodes that it stands within, the outermost first.
    """

    symbol: Symbol
    node: Node
    guards: tuple[Node[Truth], ...] = ()
    around: tuple[Node, ...] = ()

    @property
    def where(self) -> Where:
        """The line of its own first formula, or else of the formula that it stands in."""
        for node in (*walk(self.node), *reversed(self.around)):
            if isinstance(node, Formula):
                return node.where
        return self.symbol.where

    def is_within(self, *kinds: type[Node]) -> bool:
        return any(isinstance(node, kinds) for node in self.around)

    @property
    def is_in_loop(self) -> bool:
        return self.is_within(ItemLoop, SweptCurve)

    def is_asked_in(self, condition: str) -> bool:
        if condition == ANY_MEMBER:
            return True
        return all(condition in dict(node.conditions) for node in self.around if isinstance(node, InConditions))

    def inner(self, node: Node, *guards: Node[Truth]) -> Site:
        return Site(self.symbol, node, (*self.guards, *guards), (*self.around, self.node))

    def with_all_inside(self) -> Iterator[Site]:
        yield self
        for site in self._next_inside():
            yield from site.with_all_inside()

    def _next_inside(self) -> list[Site]:
        node = self.node
        if isinstance(node, Uncorrected):
            return []  # Its definition is checked where it stands.
        if isinstance(node, Mechanism):
            return [self.inner(piece.node, *piece.guards) for piece in node.pieces()]
        if isinstance(node, Logic) and self.is_within(Formula) and not self.is_in_loop:
            # In `a and b`, a counts only where b holds. In `a or b`, it counts only where b does not.
            still_open = [operand if node.word == "and" else Not(operand) for operand in node.operands]
            return [
                self.inner(operand, *still_open[:position], *still_open[position + 1 :])
                for position, operand in enumerate(node.operands)
            ]
        return [self.inner(child) for child in node.children()]


class _Use(NamedTuple):
    """A site that names a symbol. `condition` is set where it names one too, as in `loaded_arrival.m`."""

    site: Site
    condition: str | None


class Survey:
    """A rule set laid out for checking.

    `sample` holds the random boats. `blank` is a boat of which nothing is known, so what it rules out is proved.
    `used` holds the keys of the symbols that an assessment can rest on.
    """

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.variables = Variables(book)
        self.sample = Sample(self.variables)
        self.blank = Sample(self.variables, kept=frozenset())
        self.sites = [
            site
            for key, symbol in book.symbols.items()
            for site in Site(symbol, book.definitions[key]).with_all_inside()
        ]
        self.routes = self._routes()
        # A set without options gives no category, so it is its requirements that are asked for.
        self._final_roles = _FINAL_ROLES if book.declared.options else (*_FINAL_ROLES, Role.REQUIREMENT)
        self.used = book.dependencies.underlying(symbol.key for symbol in book.with_role(*self._final_roles))
        self._uses = self._uses_that_count()
        self._naming_conditions = {
            site.symbol.key for site in self.sites if isinstance(site.node, Member) and site.node.axis == CONDITION
        }
        self._asking: dict[tuple[Sample, str, tuple[str, ...]], Mask] = {}

    def _routes(self) -> list[Place]:
        """Each category by each of its options."""
        place = self.variables.place
        routes = [place(**route.place) for route in routes_of(self.book)]
        if not routes:
            routes = [place(category=category) for category in self.book.declared.categories]
        return routes or [place()]

    def _uses_that_count(self) -> dict[str, list[_Use]]:
        sites = list(self.sites)
        for key, wording in self.book.wordings.items():
            is_shown = Reference[Truth](key, key, Kind.TRUTH)
            sites += [Site(self.book.symbols[key], node, (is_shown,)) for node in wording.symbols]
        uses = defaultdict(list)
        for site in sites:
            if isinstance(site.node, Reference) and site.symbol.key in self.used:
                uses[site.node.key].append(_Use(site, dict(site.node.pinned).get(CONDITION)))
        return dict(uses)

    def places(self, site: Site) -> list[list[Place]]:
        """The routes, in groups within which the site's value is the same."""
        axes = {CONDITION}
        for node in (site.node, *site.guards):
            axes |= node.axes(self.book.axes)
        groups = defaultdict(list)
        for route in self.routes:
            for place in self._in_each_condition(site, route):
                groups[tuple(place[axis] for axis in AXES if axis in axes)].append(place)
        return list(groups.values())

    def _in_each_condition(self, site: Site, place: Place) -> list[Place]:
        """Only a symbol that asks which condition is at hand needs one to be named."""
        conditions = self.book.declared.conditions
        if conditions and place[CONDITION] == ANY_MEMBER and site.symbol.key in self._naming_conditions:
            return [{**place, CONDITION: name} for name in conditions]
        return [place]

    def can_be_reached(self, site: Site, places: list[Place]) -> bool:
        """False only if it is proved that the site counts for no boat at these places."""
        return self.reaching(self.blank, site, places) is not False

    def reaching(self, sample: Sample, site: Site, places: list[Place]) -> Mask:
        """The boats for which the site can count, at any of these places."""
        boats: Mask = False
        for place in places:
            if not site.is_asked_in(place[CONDITION]):
                continue
            asking = self._boats_asking(sample, site.symbol, place)
            if asking is not False:
                boats = values.union(boats, values.overlap(asking, sample.allows(site.guards, place)))
            if boats is True:
                break
        return boats

    def _boats_asking(self, sample: Sample, symbol: Symbol, place: Place) -> Mask:
        """The boats whose assessment can ask for a symbol at a place."""
        question = (sample, symbol.key, tuple(place[axis] for axis in AXES))
        if question not in self._asking:
            if symbol.role in self._final_roles:
                self._asking[question] = self._asking_directly(sample, symbol, place)
            else:
                self._asking[question] = self._asking_through_users(sample, symbol, place)
        return self._asking[question]

    def _asking_directly(self, sample: Sample, symbol: Symbol, place: Place) -> Mask:
        option = self.book.declared.options.get(place[OPTION])
        if symbol.role is Role.OPTION:
            return option is not None and option.key == symbol.key
        if symbol.role is Role.NOTICE and option is not None:
            # A notice is shown for the option that the boat was awarded by, so that must be open to the boat.
            definition = self.book.definitions[option.key]
            if isinstance(definition, Guard):
                route = self.variables.place(category=place[CATEGORY], option=option.name)
                return sample.allows([definition.when], route)
        return True

    def _asking_through_users(self, sample: Sample, symbol: Symbol, place: Place) -> Mask:
        if symbol.key not in self._uses:
            return True  # An unused symbol is still checked, as if every boat asked for it.
        varies_by_condition = CONDITION in self.book.axes[symbol.key]
        boats: Mask = False
        for use in self._uses[symbol.key]:
            if use.condition and place[CONDITION] not in (use.condition, ANY_MEMBER):
                continue
            user_place = place
            if use.condition or not varies_by_condition:
                user_place = {**place, CONDITION: ANY_MEMBER}
            user_places = self._in_each_condition(use.site, user_place)
            boats = values.union(boats, self.reaching(sample, use.site, user_places))
            if boats is True:
                break
        return boats
