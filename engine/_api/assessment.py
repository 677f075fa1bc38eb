"""The assessment of one boat, for Python."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from .._base.errors import InputError, Problem, did_you_mean
from .._boat.assessing import AssessedBoat, assess_boat
from .._boat.choice import Settings
from .._evaluation.governing_side import governing_value
from .._evaluation.intent import Intent
from .._evaluation.records import (
    BreakEven,
    Check,
    Fault,
    Intended,
    Missing,
    Notice,
    OutOfScope,
    Provisional,
    Route,
    Stated,
    Value,
)
from .._language.figures import Figure, as_json
from .._language.tree import CONDITION, Place, split_side
from .._output.pages.advice.break_even import break_even_records
from .._output.results import assessment_json
from .boats import BoatSource, file_of
from .rule_sets import RulesSource, choice_of


class Assessment:
    """A boat's design category, and all that justifies it. `assess` makes one."""

    def __init__(self, assessed: AssessedBoat) -> None:
        self._assessed = assessed

    @property
    def name(self) -> str:
        return self._assessed.name

    @property
    def rules(self) -> str:
        """The id of the rule set."""
        return self._assessed.book.id

    @property
    def category(self) -> str | None:
        """The best category that is proved."""
        return self._assessed.category

    @property
    def option(self) -> str | None:
        """The first option that proves it."""
        return self._assessed.option

    @property
    def best_possible(self) -> str | None:
        """The best category that nothing rules out."""
        return self._assessed.best_possible

    @property
    def intended(self) -> Intended | None:
        """How the boat fares in the category and by the option that it is offered for, if either is given."""
        return self._assessed.intended

    @property
    def out_of_scope(self) -> OutOfScope | None:
        return self._assessed.out_of_scope

    @property
    def checks(self) -> tuple[Check, ...]:
        """The tests of scope, then every check of every option and category that is open to the boat."""
        return self._assessed.checks

    @property
    def routes(self) -> tuple[Route, ...]:
        return self._assessed.routes

    @property
    def missing(self) -> tuple[Missing, ...]:
        """What the intended route lacks or, without one, what could improve the verdict, the nearest route first."""
        return self._assessed.missing

    @property
    def faults(self) -> tuple[Fault, ...]:
        return self._assessed.faults

    @property
    def provisional(self) -> tuple[Provisional, ...]:
        return self._assessed.provisional

    @property
    def stated(self) -> tuple[Stated, ...]:
        """Each figure under `stated` against the computed one, in the order of calculation."""
        return self._assessed.stated

    @cached_property
    def break_even(self) -> tuple[BreakEven, ...]:
        """For each number that the rules do not hold: that it cannot matter, or what it would have to be."""
        return break_even_records(self._assessed)

    @property
    def notices(self) -> tuple[Notice, ...]:
        """Notes from the rules and, once a category is proved, its safety signs and the data for the manual."""
        return self._assessed.notices

    @property
    def notes(self) -> tuple[str, ...]:
        """What was assumed or noticed in reading the boat's files, and where its facts disagree."""
        return self._assessed.notes

    @property
    def values(self) -> tuple[Value, ...]:
        """Each symbol that is given, or that the checks and notices derive, in dependency order."""
        return self._assessed.values

    def meets(self, category: str) -> bool:
        """Whether that category, or a better one, is proved."""
        return self._assessed.meets(category)

    def value(self, symbol: str, condition: str | None = None, item: str | None = None) -> Figure:
        """One value, or None if it is unknown. Name the condition or item where there are several."""
        run = self._assessed.run
        named = [known for known in run.book.symbols.values() if known.name == symbol]
        if not named:
            remedy = did_you_mean(symbol, (known.name for known in run.book.symbols.values()))
            raise InputError(Problem(None, symbol, f"{self.rules} has no such symbol", remedy))
        fixed = self._place_of(condition)
        found = {
            as_json(governing_value(run, known.key, place))
            for known in named
            for place in run.places(known.key, fixed)
            if run.item_name(place) == item
        }
        if len(found) > 1:
            remedy = "Name the condition or item, or look in `values`."
            raise InputError(Problem(None, symbol, "it has several values", remedy))
        return found.pop() if found else None

    def _place_of(self, condition: str | None) -> Place:
        if not condition:
            return {}
        declared = self._assessed.book.declared
        if declared.condition_of(split_side(condition)[0]) is None:
            remedy = f"Use one of {', '.join(declared.conditions)}."
            raise InputError(Problem(None, condition, "unknown condition", remedy))
        return {CONDITION: condition}

    def to_json(self) -> dict[str, Any]:
        """What `righting assess --json` prints."""
        return assessment_json(self._assessed)

    def __repr__(self) -> str:
        return f"<Assessment of {self.name!r} under {self.rules}: category {self.category}>"


def assess(
    boat: BoatSource,
    rules: RulesSource | None = None,
    *,
    settings: Settings | None = None,
    strict: bool = False,
    category: str | None = None,
    option: str | int | None = None,
) -> Assessment:
    """Without `rules`, the boat goes to the shipped rule set whose scope takes it. Raises InputError.

    `category` and `option` choose the route that is shown, reported and asked for. They never change the verdict.
    """
    file = file_of(boat)
    choice = choice_of(rules, settings, strict)
    assessed = assess_boat(file, choice, intent_of(category, option))
    choice.refuse_unused_settings(assessed.book)
    return Assessment(assessed)


def intent_of(category: str | None, option: str | int | None) -> Intent:
    return Intent(None if category is None else str(category), None if option is None else str(option))


def findings_of(assessment: Assessment) -> AssessedBoat:
    """What lies behind an Assessment, for the rest of the API."""
    return assessment._assessed  # noqa: SLF001
