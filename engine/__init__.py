"""A rule engine for ISO 12217: the design category of a small boat, justified clause by clause.

The names in `__all__` are the public API. Whatever begins with an underscore may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._api.assessment import Assessment, assess
from ._api.boats import Boat, load_boat
from ._api.rule_sets import RuleSet, load_rules
from ._api.starters import new
from ._base.errors import InputError
from ._evaluation.records import (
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
from ._version import __version__

# These are imported on first use, so that a plain assessment starts fast.
_ON_DEMAND = {
    "._api.books": ("rule_book", "rule_graph", "rule_numbers"),
    "._api.calculation": ("Calculation", "calculate"),
    "._output.pages.advice.records": ("Advice",),
    "._api.calibration": ("Calibration", "calibrate"),
    "._api.comparison": ("Comparison", "diff"),
    "._api.explanation": ("Explanation", "explain"),
    "._api.fleets": ("Fleet", "fleet"),
    "._api.curves": ("RightingCurve", "gz"),
    "._api.rule_checks": ("RulesCheck", "check_rules", "new_draft"),
    "._api.reports": ("report",),
    "._api.verification": ("Difference", "Verification", "verify"),
}

if TYPE_CHECKING:
    from ._api.books import rule_book, rule_graph, rule_numbers
    from ._api.calculation import Calculation, calculate
    from ._api.calibration import Calibration, calibrate
    from ._api.comparison import Comparison, diff
    from ._api.curves import RightingCurve, gz
    from ._api.explanation import Explanation, explain
    from ._api.fleets import Fleet, fleet
    from ._api.reports import report
    from ._api.rule_checks import RulesCheck, check_rules, new_draft
    from ._api.verification import Difference, Verification, verify
    from ._output.pages.advice.records import Advice
else:

    def __getattr__(name: str) -> object:
        for module, names in _ON_DEMAND.items():
            if name in names:
                return getattr(import_module(module, __name__), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return list(__all__)


__all__ = [
    "Advice",
    "Assessment",
    "Boat",
    "BreakEven",
    "Calculation",
    "Calibration",
    "Check",
    "Comparison",
    "Difference",
    "Explanation",
    "Fault",
    "Fleet",
    "InputError",
    "Intended",
    "Missing",
    "Notice",
    "OutOfScope",
    "Provisional",
    "RightingCurve",
    "Route",
    "RuleSet",
    "RulesCheck",
    "Stated",
    "Value",
    "Verification",
    "__version__",
    "assess",
    "calculate",
    "calibrate",
    "check_rules",
    "diff",
    "explain",
    "fleet",
    "gz",
    "load_boat",
    "load_rules",
    "new",
    "new_draft",
    "report",
    "rule_book",
    "rule_graph",
    "rule_numbers",
    "verify",
]
