"""The libraries of the `hull` extra."""

from __future__ import annotations

import importlib
from typing import Any

from .._errors import InputError, Problem


def library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ImportError:
        remedy = "Install the hull extra: pip install 'righting[hull]'."
        raise InputError(Problem(None, "", f"a hull mesh needs {name}, which is not installed", remedy)) from None
