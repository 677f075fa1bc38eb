"""A rule engine for ISO 12217: the design category of a small boat, justified clause by clause.

The names in `__all__` are the public API. Whatever begins with an underscore may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._api import RuleSet, assess, explain, load_rules
from ._assessment.assessment import Assessment
from ._assessment.explanation import Explanation
from ._assessment.results import BreakEven, Check, Fault, Missing, Notice, OutOfScope, Provisional, Route, Value
from ._boat.boat import Boat, load_boat
from ._errors import InputError
from ._starters import new
from ._version import __version__

# These are imported on first use, so that a plain assessment starts fast.
_ON_DEMAND = {
    "._advice.results": ("Advice",),
    "._assessment.curve_figures": ("RightingCurve",),
    "._diff.comparison": ("Comparison", "diff"),
    "._fleet.api": ("Fleet", "fleet"),
    "._hull.gz": ("gz",),
    "._lint.check": ("RulesCheck", "check_rules"),
    "._lint.drafts": ("new_draft",),
    "._report.assessment_report": ("report",),
    "._report.verification": ("Difference", "Verification", "verify"),
}

if TYPE_CHECKING:
    from ._advice.results import Advice
    from ._assessment.curve_figures import RightingCurve
    from ._diff.comparison import Comparison, diff
    from ._fleet.api import Fleet, fleet
    from ._hull.gz import gz
    from ._lint.check import RulesCheck, check_rules
    from ._lint.drafts import new_draft
    from ._report.assessment_report import report
    from ._report.verification import Difference, Verification, verify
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
    "Check",
    "Comparison",
    "Difference",
    "Explanation",
    "Fault",
    "Fleet",
    "InputError",
    "Missing",
    "Notice",
    "OutOfScope",
    "Provisional",
    "RightingCurve",
    "Route",
    "RuleSet",
    "RulesCheck",
    "Value",
    "Verification",
    "__version__",
    "assess",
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
    "verify",
]
