"""Where each piece of a rule stands, and for which boats a verdict can come to rest on it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from ..._base.errors import Where
from ..._evaluation.verdict import routes_of
from ..._language import values
from ..._language.expressions import Formula, Logic, Member, Not, Reference, Uncorrected
from ..._language.loops import ItemLoop, SweptCurve
from ..._language.mechanism import Mechanism
from ..._language.mechanisms.limits import Limited
from ..._language.requirements import Guard, InConditions
from ..._language.tree import CONDITION, Node, Place, walk
from ..._language.values import Mask
from ..._ruleset.model import Role, Rulebook, Symbol
from .sample import AXES, Sample, Variables

_ENDS = (Role.OPTION, Role.SCOPE, Role.CONTRADICTION, Role.DISAGREEMENT, Role.NOTICE)


@dataclass(frozen=True, slots=True)
class Site:
    """A node, within the nodes `around` it. It counts only where none of its `guards` is false."""

    symbol: Symbol
    node: Node
    guards: tuple[Node, ...] = ()
    around: tuple[Node, ...] = ()

    @property
    def where(self) -> Where:
        formulas = (node for node in (*walk(self.node), *reversed(self.around)) if isinstance(node, Formula))
        return next((formula.where for formula in formulas), self.symbol.where)

    def is_within(self, *kinds: type[Node]) -> bool:
        return any(isinstance(node, kinds) for node in self.around)

    def is_asked_in(self, condition: str | None) -> bool:
        lists = (node.conditions for node in self.around if isinstance(node, InConditions))
        return condition is None or all(condition in dict(conditions) for conditions in lists)

    def inner(self, node: Node, *guards: Node) -> Site:
        return Site(self.symbol, node, (*self.guards, *guards), (*self.around, self.node))

    def limited(self, result: Node) -> Node:
        """A result in this node's place, within the limits around it."""
        for node in reversed(self.around):
            result = replace(node, body=result) if isinstance(node, Limited) else result
        return result


def _sites(site: Site) -> Iterator[Site]:
    yield site
    if isinstance(site.node, Uncorrected):
        return  # Its definition is checked where it stands.
    for node, guards in _guarded_children(site):
        yield from _sites(site.inner(node, *guards))


def _guarded_children(site: Site) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    match node := site.node:
        case Mechanism():
            yield from ((piece.node, piece.guards) for piece in node.pieces())
        case Logic(word, operands) if site.is_within(Formula) and not site.is_within(ItemLoop, SweptCurve):
            unsettling = [operand if word == "and" else Not(operand) for operand in operands]
            for position, operand in enumerate(operands):
                yield operand, (*unsettling[:position], *unsettling[position + 1 :])
        case _:
            yield from ((child, ()) for child in node.children())


class Survey:
    """A rule set laid out for checking. `blank` is a boat of which nothing is known: what it rules out is proved."""

    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.variables = Variables(book)
        self.sample = Sample(self.variables)
        self.blank = Sample(self.variables, only=frozenset())
        self.sites = [
            site for key, symbol in book.symbols.items() for site in _sites(Site(symbol, book.definitions[key]))
        ]
        self.uses: dict[str, list[Site]] = defaultdict(list)
        for site in (*self.sites, *self._wording_sites()):
            if isinstance(site.node, Reference):
                self.uses[site.node.key].append(site)
        members = (site for site in self.sites if isinstance(site.node, Member) and site.node.axis == CONDITION)
        self._naming_conditions = {site.symbol.key for site in members}
        # A set without options gives no category, so its requirements are its ends.
        self._ends = _ENDS if book.declared.options else (*_ENDS, Role.REQUIREMENT)
        self.used = {symbol.key for symbol in book.with_role(*self._ends)}
        for key in reversed([*book.definitions]):
            if any(use.symbol.key in self.used for use in self.uses[key]):
                self.used.add(key)
        place = self.variables.place
        self.routes = (
            [place(**route.place) for route in routes_of(book)]
            or [place(category=category) for category in book.declared.categories]
            or [place()]
        )
        self._reaching = cache(self._reaching_afresh)

    def _wording_sites(self) -> Iterator[Site]:
        for key, wording in self.book.wordings.items():
            cells = (cell for row in wording.rows for cell in row)
            for template in (wording.text, *(text for _, text in wording.details), *cells):
                nodes = (piece for piece in template if isinstance(piece, Node))
                yield from (Site(self.book.symbols[key], node, (self.book.definitions[key],)) for node in nodes)

    def places(self, site: Site) -> list[list[Place]]:
        """The routes, in groups within which the site's value is the same."""
        axes = {CONDITION}.union(*(node.axes(self.book.axes) for node in (site.node, *site.guards)))
        groups = defaultdict(list)
        for route in self.routes:
            for place in self._in_each_condition(site, route):
                groups[tuple(place[axis] for axis in AXES if axis in axes)].append(place)
        return list(groups.values())

    def _in_each_condition(self, site: Site, place: Place) -> list[Place]:
        """Only a symbol that asks which condition is at hand needs one to be named."""
        if place[CONDITION] is None and site.symbol.key in self._naming_conditions:
            return [{**place, CONDITION: name} for name in self.book.declared.conditions] or [place]
        return [place]

    def reaching(self, sample: Sample, site: Site, places: list[Place]) -> Mask:
        """The boats for which the site can count, at any of these places."""
        mask: Mask = False
        for place in (place for place in places if site.is_asked_in(place[CONDITION])):
            upper = self._reaching(sample, site.symbol.key, *(place[axis] for axis in AXES))
            if upper is not False:
                mask = values.union(mask, values.overlap(upper, sample.allows(site.guards, place)))
            if mask is True:
                break
        return mask

    def can_be_reached(self, site: Site, places: list[Place]) -> bool:
        return self.reaching(self.blank, site, places) is not False

    def _reaching_afresh(self, sample: Sample, key: str, category: str, option: str, condition: str | None) -> Mask:
        symbol = self.book.symbols[key]
        if symbol.role is Role.OPTION:
            return symbol.name == option
        if symbol.role is Role.NOTICE and option:
            # A notice is shown for the option that the boat was awarded by.
            awarded = self.book.definitions[self.book.declared.options[option].key]
            place = self.variables.place(category=category, option=option)
            return sample.allows([awarded.when] if isinstance(awarded, Guard) else [], place)
        if symbol.role in self._ends or key not in self.used:
            return True
        mask: Mask = False
        for use in self.uses[key]:
            pinned = dict(use.node.pinned).get(CONDITION) if isinstance(use.node, Reference) else None
            if use.symbol.key in self.used and (None in (pinned, condition) or pinned == condition):
                shared = not pinned and CONDITION in self.book.axes[key]
                place = self.variables.place(category=category, option=option, condition=condition if shared else None)
                mask = values.union(mask, self.reaching(sample, use, self._in_each_condition(use, place)))
            if mask is True:
                break
        return mask
