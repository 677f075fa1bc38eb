"""How many people, and how much load, a boat can carry in each category. The boat is not floated again."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from ..._boat.assessing import AssessedBoat
from ..._evaluation.inputs import Slot
from ..._evaluation.records import Check
from ..._evaluation.run import Run
from ..._language.tree import CONDITION, split_side
from ..._language.values import Mask, as_number, is_known, is_yes, union
from ..._ruleset.companion_model import Load
from ..._ruleset.model import Symbol
from .firmness import HeldCategory
from .solver import Scan, edges_around, narrowed, steps_of
from .trial import Trial, trial_of
from .variables import Move, Variable, before_correction

# A share of the loaded mass. Further off, the boat floats so differently that its other figures say nothing about it.
_SPAN = 0.25
# No more than so many times the present number of people are tried.
_MOST_CROWDING = 3


@dataclass(frozen=True)
class Most:
    """The greatest `value` of a variable at which a category is proved, and the `figures` that the boat then has.

    Just beyond, the check `lost_by` undoes the category. The value `is_end_of_search` if nothing did.
    """

    value: float
    figures: dict[str, float]
    lost_by: Check | None = None
    is_end_of_search: bool = False


class CategoryCapacity(NamedTuple):
    """`people` and `load` are None if the category is not proved, neither now nor with less aboard."""

    category: str
    is_proved: bool
    people: Most | None
    load: Most | None


class Capacities(NamedTuple):
    """`people` and `load` are the variables, with their present values. Each is None if the boat does not give it."""

    people: Variable | None
    load: Variable | None
    by_category: list[CategoryCapacity]


def capacities(assessed: AssessedBoat, roles: Load) -> Capacities:
    base = trial_of(assessed)
    people = _people_variable(base.run, roles)
    load = _load_variable(base.run, roles)
    tried: dict[Variable, list[float]] = {}
    if people:
        tried[people] = [float(count) for count in range(int(people.limits[0]), int(people.limits[1]) + 1)]
    if load:
        tried[load] = steps_of(load)
    search = _Search(assessed, roles, Scan(base, tried))
    by_category = [
        CategoryCapacity(category, assessed.meets(category), search.most(people, category), search.most(load, category))
        for category in assessed.book.declared.categories
    ]
    return Capacities(people, load, by_category)


@dataclass
class _Search:
    assessed: AssessedBoat
    roles: Load
    scan: Scan

    def most(self, variable: Variable | None, category: str) -> Most | None:
        if variable is None:
            return None
        if self.assessed.meets(category):
            return self._upwards(variable, HeldCategory(self.assessed, category))
        return self._downwards(variable, category)

    def _upwards(self, variable: Variable, held: HeldCategory) -> Most:
        profile = self.scan.profiles(held.holds, [variable])[variable]
        rough = [edge for edge in edges_around(variable, profile) if edge.outside > edge.inside]
        if not rough:
            end = variable.limits[1]
            return Most(end, self._figures_at(variable, end), is_end_of_search=True)
        (loss,) = held.losses(held.narrowed(rough))
        return Most(loss.edge.inside, self._figures_at(variable, loss.edge.inside), loss.check)

    def _downwards(self, variable: Variable, category: str) -> Most | None:
        """More mass alone can pass a check too, but that is no answer to what the boat can carry."""
        goal = partial(self._proves, category)
        profile = self.scan.profiles(goal, [variable])[variable]
        rough = [edge for edge in edges_around(variable, profile) if edge.inside < edge.outside]
        for edge in narrowed(trial_of(self.assessed), goal, rough):
            return Most(edge.inside, self._figures_at(variable, edge.inside))
        return None

    def _proves(self, category: str, trial: Trial) -> Mask:
        rank = list(self.assessed.book.declared.categories).index(category)
        proved: Mask = False
        for route in self.assessed.open_routes.values():
            if route.rank <= rank:
                proved = union(proved, is_yes(trial.truth(route)))
        return proved

    def _figures_at(self, variable: Variable, value: float) -> dict[str, float]:
        run = trial_of(self.assessed).after(Move(variable, value)).run
        figures = {key: run.number(key, {}) for key in self.roles.shows}
        return {key: as_number(figure) for key, figure in figures.items() if is_known(figure)}


def _people_variable(run: Run, roles: Load) -> Variable | None:
    """Each person brings their own mass."""
    count = as_number(run.number(roles.people, {}))
    each = as_number(run.number(roles.person_mass, {}))
    if not math.isfinite(count * each):
        return None
    spec = run.book.declared.inputs[roles.people]
    fewest, most = spec.plausible or (count, count)
    variable = _variable(run, roles, spec.symbol, count, (fewest, min(most, _MOST_CROWDING * count)), each)
    return replace(variable, slots=((roles.people,), *variable.slots))


def _load_variable(run: Run, roles: Load) -> Variable | None:
    """Its value is the mass of the loaded boat, which a boat file gives even if it does not give the load."""
    loaded = as_number(run.number(roles.loaded_mass, {}))
    if not math.isfinite(loaded):
        return None
    limits = float(math.floor(loaded * (1 - _SPAN))), float(math.ceil(loaded * (1 + _SPAN)))
    return _variable(run, roles, run.book.symbols[roles.loaded_mass], loaded, limits, mass_of_one=1.0)


def _variable(
    run: Run, roles: Load, symbol: Symbol, current: float, limits: tuple[float, float], mass_of_one: float
) -> Variable:
    """Each step of one adds `mass_of_one` to the loaded masses, and sinks the boat by it."""
    masses = _known(run, [(roles.input,), *_typed_loaded_masses(run, roles)])
    rates = dict.fromkeys(masses, mass_of_one)
    heights: dict[Slot, float] = {}
    sinkage = _least_sinkage(run)
    if math.isfinite(sinkage):
        heights = _known(run, _slots_of(run, roles.sinks))
        rates |= dict.fromkeys(heights, -sinkage * mass_of_one)
    return Variable(
        symbol=symbol,
        key=symbol.name,
        slots=tuple(rates),
        current=current,
        limits=limits,
        decimals=0,
        is_pinned=True,
        rates=rates,
        offsets={slot: value - rates[slot] * current for slot, value in (masses | heights).items()},
        fixed={slot: before_correction(run, slot) for slot in _slots_of(run, roles.stays)},
    )


def _least_sinkage(run: Run) -> float:
    """For each unit of mass. No waterplane is larger than the rectangle around the hull."""
    hull = run.book.hull
    keys = (hull.density, *hull.size)
    if len(hull.size) != 2 or any(key not in run.book.symbols or run.book.axes[key] for key in keys):
        return math.nan  # These rules do not name one length, one beam and one density.
    return 1 / math.prod(as_number(run.number(key, {})) for key in keys)


def _typed_loaded_masses(run: Run, roles: Load) -> Iterator[Slot]:
    """A mass that the rules build from the load follows it by itself."""
    for place in run.places(roles.mass, every_condition=True, by_side=True):
        condition = run.book.declared.condition_of(split_side(place[CONDITION])[0])
        if condition and condition.name in roles.conditions and is_known(run.stated(roles.mass, place)):
            yield run.slot(roles.mass, place)


def _slots_of(run: Run, keys: Iterable[str]) -> list[Slot]:
    return [run.slot(key, place) for key in keys for place in run.places(key, every_condition=True, by_side=True)]


def _known(run: Run, slots: Iterable[Slot]) -> dict[Slot, float]:
    numbers = {slot: as_number(before_correction(run, slot)) for slot in slots}
    return {slot: number for slot, number in numbers.items() if math.isfinite(number)}
