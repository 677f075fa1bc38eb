"""The optional libraries, and what to say when one is not installed."""

from __future__ import annotations

import importlib
from typing import Any

from .errors import InputError, Problem, Where

# For each library, the extra of pyproject.toml that installs it.
EXTRAS = {
    "cascadio": "cad",
    "docx": "docx",
    "lxml": "hull",
    "manifold3d": "hull",
    "openpyxl": "xlsx",
    "python_calamine": "xlsx",
    "trimesh": "hull",
    "typst": "pdf",
    "xlsxwriter": "xlsx",
}


def library(name: str, needed_by: str, where: Where | None = None, instead: str = "") -> Any:
    """Imports an optional library. `needed_by` is as in "reading a workbook", and `instead` as in "write CSV"."""
    try:
        return importlib.import_module(name)
    except ImportError:
        # Only double quotes work in every shell: cmd passes single ones on to pip.
        remedy = f'Install it with `pip install "righting[{EXTRAS[name]}]"`'
        if instead:
            remedy += f", or {instead}"
        found = f"{needed_by} needs {name}, which is not installed"
        raise InputError(Problem(where, "", found, f"{remedy}.")) from None
