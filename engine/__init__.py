"""A rule engine for ISO 12217: the design category of a small boat, justified clause by clause.

The names in `__all__` are the public API. Whatever begins with an underscore may change.
"""

from ._api import RuleSet, assess, explain, load_rules
from ._assessment.assessment import Assessment
from ._assessment.explanation import Explanation
from ._assessment.results import Check, Fault, Missing, Notice, OutOfScope, Provisional, Route, Value
from ._boat.boat import Boat, load_boat
from ._errors import InputError
from ._starters import new
from ._version import __version__

__all__ = [
    "Assessment",
    "Boat",
    "Check",
    "Explanation",
    "Fault",
    "InputError",
    "Missing",
    "Notice",
    "OutOfScope",
    "Provisional",
    "Route",
    "RuleSet",
    "Value",
    "__version__",
    "assess",
    "explain",
    "load_boat",
    "load_rules",
    "new",
]
