"""Whether a category still holds as a dial turns, and what undoes it."""

from __future__ import annotations

from typing import NamedTuple

from ..._evaluation.records import Check
from ..._language.values import NO, YES, Mask, complement, is_no, is_yes, union
from ..._output.pages.advice.phrases import clauses_of
from .solver import Edge
from .trial import Trial
from .variables import Dial


class Loss(NamedTuple):
    """The category holds at `limit`, and not in the trial `beyond`."""

    limit: float
    beyond: Trial
    check: Check | None


class Hold:
    """A category that is `proved` holds while it, or a better one, is; any other, while it is not ruled out."""

    def __init__(self, base: Trial, category: str, proved: bool) -> None:
        self.base, self.category, self.proved = base, category, proved
        rank = list(base.run.book.declared.categories).index(category)
        self._routes = [route for route in base.open_routes if route.rank <= rank]
        self.holding = [r for r in self._routes if (base.truth(r) == YES if proved else base.truth(r) != NO)]

    def __call__(self, trial: Trial) -> Mask:
        holds: Mask = False
        for route in (*self.holding, *self._routes):
            truth = trial.truth(route)
            if (holds := union(holds, is_yes(truth) if self.proved else complement(is_no(truth)))) is True:
                break
        return holds

    def loss(self, dial: Dial, edge: Edge) -> Loss:
        """Confirmed by assessing again. If that does not bear the edge out, nothing is claimed beyond the present."""
        inside, beyond = (self.base.reassessed(dial, value) for value in edge)
        if not self(inside):
            return Loss(dial.current, inside, None)
        rows = (
            row
            for status in ("fail", "unknown")
            for route in sorted(self.holding, key=lambda route: -route.rank)
            for row in beyond.newly(status, route, inside)
        )
        return Loss(edge.inside, beyond, next(iter(beyond.checks(rows)), None))


def undone_by(check: Check | None) -> str:
    if check is None:
        return "the option no longer applies"
    return f"{clauses_of([check])} {'fails' if check.status == 'fail' else 'is undecided'}"
