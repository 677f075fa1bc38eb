"""Whether a change would set the facts of a boat file against each other."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from ..._evaluation.contradictions import Clash, clashes, described
from ..._evaluation.disagreements import Disagreement, disagreements
from ..._evaluation.notices import fill_in
from ..._language.values import YES
from ..._ruleset.model import Role
from .trial import Trial
from .trial_run import pins_of


class Conflicts:
    """Those that each move of a trial would bring about."""

    def __init__(self, base: Trial, trial: Trial) -> None:
        self._base = base
        self._trial = trial

    def has_any(self, boat: int) -> bool:
        return boat in self._clashes or self.has_disagreement(boat)

    def has_contradiction(self, boat: int) -> bool:
        """Whether the rules name the values as ones that cannot all be true."""
        return any(clash.symbol.role is Role.CONTRADICTION for clash in self._clashes.get(boat, ()))

    def has_disagreement(self, boat: int) -> bool:
        return boat in self._disagreements

    def messages(self, boat: int) -> tuple[str, ...]:
        """What `assess` would say of a boat file with that move: first why it is refused, then what disagrees."""
        if not self.has_any(boat):
            return ()
        return tuple(dict.fromkeys(self._messages(boat)))

    def _messages(self, boat: int) -> Iterator[str]:
        run = self._base.after(self._trial.moves[boat]).run
        for clash in self._clashes.get(boat, ()):
            problem = described(run, clash)
            yield problem.found if clash.symbol.role is Role.CONTRADICTION else f"{problem.key}: {problem.found}"
        for symbol, place, _ in self._disagreements.get(boat, ()):
            yield f"{fill_in(run.book.wordings[symbol.key].text, run, place)} (clause {symbol.clause})"

    @cached_property
    def _clashes(self) -> dict[int, list[Clash]]:
        found: dict[int, list[Clash]] = {}
        for clash in clashes(self._trial.run):
            for boat in self._trial.boats_in(clash.boats):
                # Once a figure is pinned, the curve no longer gives it, so the two are not compared.
                if clash.symbol.role is Role.CONTRADICTION or not self._has_pins(boat):
                    found.setdefault(boat, []).append(clash)
        return found

    def _has_pins(self, boat: int) -> bool:
        return self._trial.moves[boat].variable.is_pinned or bool(pins_of(self._base.run))

    @cached_property
    def _disagreements(self) -> dict[int, list[Disagreement]]:
        """Only those that the boat does not have already."""
        found: dict[int, list[Disagreement]] = {}
        for disagreement in disagreements(self._trial.run):
            if self._base.run.truth(disagreement.symbol.key, disagreement.place) != YES:
                for boat in self._trial.boats_in(disagreement.boats):
                    found.setdefault(boat, []).append(disagreement)
        return found
