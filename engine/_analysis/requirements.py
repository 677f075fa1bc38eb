"""How single requirements stand on the route that a report follows."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection

from .._evaluation.checks import FAIL, NOT_APPLICABLE, PASS, UNDECIDED, Row, rows_of, status_of
from .._language.expressions import Reference, Relation
from .._language.printer import bare
from .._language.tree import CATEGORY, OPTION, Place
from .selection import KeyChecks, Shown


class RouteRequirements:
    def __init__(self, key_checks: KeyChecks) -> None:
        self.key_checks = key_checks
        self.run = key_checks.assessed.run
        self.route = key_checks.route
        self.place: Place = {CATEGORY: self.route.category, OPTION: self.route.option} if self.route else {}
        checks = key_checks.of_route(self.route) if self.route else []
        self._by_identity = {_identity(one.row): one for one in checks}

    def option_for(self, category: str) -> str:
        """The route's option if it offers the category, or else the first open one that does. Empty if none does."""
        options = [route.option for route in self.key_checks.routes_to(category)]
        if self.route and self.route.option in options:
            return self.route.option
        return options[0] if options else ""

    def status(self, key: str) -> str:
        """Not applicable if the option does not ask for the requirement, or if nothing in it applies to the boat."""
        if all(row.status == NOT_APPLICABLE for row in self._rows(key)):
            return NOT_APPLICABLE
        return status_of(self.run.truth(key, self.place))

    def methods(self, key: str) -> list[str]:
        """Those by which the requirement has its outcome."""
        rows = [row for row in self._rows(key) if row.counts and row.method and row.status != NOT_APPLICABLE]
        return list(dict.fromkeys(row.method for row in rows))

    def deciding_check(
        self, key: str, figures: Collection[str], keep: Callable[[Place], bool] = lambda _: True
    ) -> Shown | None:
        """The worst of the requirement's checks on those figures. A method that another outvotes is passed over."""
        is_met = self.status(key) == PASS
        checks = []
        for row in self._rows(key):
            is_outvoted = not row.counts if is_met else row.moot and row.status == FAIL
            if not is_outvoted and _figure_checked(row) in figures and keep(row.place):
                checks.append(self._by_identity[_identity(row)])
        with_figure = [one for one in checks if one.check.actual is not None]
        return min(with_figure or checks, key=self._severity, default=None)

    def _severity(self, one: Shown) -> tuple[int, float]:
        margin = self.key_checks.relative_margin(one)
        return (FAIL, UNDECIDED, PASS).index(one.check.status), math.inf if margin is None else margin

    def _rows(self, key: str) -> list[Row]:
        """The checks of a requirement that are also checks of the route."""
        book = self.run.book
        if self.route is None or key not in book.symbols or not set(book.axes[key]) <= set(self.place):
            return []
        if book.declared.options[self.route.option].key not in book.dependencies.reached_by([key]):
            return []
        return [row for row in rows_of(self.run, key, self.place) if _identity(row) in self._by_identity]


def _identity(row: Row) -> tuple[int, frozenset[tuple[str, str]]]:
    return id(row.node), frozenset(row.place.items())


def _figure_checked(row: Row) -> str:
    """The key of the symbol that a check compares with a limit. Empty for any other check."""
    if row.formula is None or row.status == NOT_APPLICABLE:
        return ""
    test = bare(row.formula)
    if isinstance(test, Relation) and isinstance(left := bare(test.left), Reference):
        return left.key
    return ""
