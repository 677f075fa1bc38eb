import re
import subprocess
import sys
import tomllib

import pytest
from boats import ROOT

import righting

DOCS = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "spec_docs").rglob("*.md"))]


def test_every_package_is_listed_for_the_wheel():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["setuptools"]["packages"]
    folders = (path.parent.relative_to(ROOT / "engine") for path in (ROOT / "engine").rglob("__init__.py"))
    assert {".".join(("righting", *folder.parts)) for folder in folders} <= set(listed)


def test_every_public_name_exists_and_is_in_the_manual():
    manual = "".join(path.read_text("utf-8") for path in DOCS)
    for name in righting.__all__:
        assert getattr(righting, name) is not None
        assert re.search(rf"[`.]{name}\b", manual), name


@pytest.mark.parametrize("page", DOCS, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.slow
def test_importing_the_package_loads_no_slow_library():
    code = "import righting, sys; print(*{'sympy', 'pint', 'networkx', 'jsonschema', 'pyarrow'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout == "\n"
