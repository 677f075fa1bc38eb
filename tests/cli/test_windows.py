"""What differs on Windows, as far as another system can show it."""

import codecs
import errno
import io
import os
import re
import shutil
import subprocess
import sys
import tomllib

import pytest
from boats import EXAMPLES, PART_2, ROOT

import righting
from righting._base.extras import EXTRAS
from righting._output import console
from righting._output.document import Banner, screen
from righting._output.renderers import terminal

README = (ROOT / "README.md").read_text("utf-8")
SLOOP = EXAMPLES / "sloop" / "boat.yaml"


@pytest.mark.slow
def test_the_readme_s_commands_work_in_any_shell(tmp_path):
    lines = re.search(r"## Use.*?```sh\n(.*?)```", README, re.DOTALL)[1].splitlines()
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    # This is all that a set-up line does, once the package is installed.
    path = os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]
    for line in lines:
        assert re.fullmatch(r"righting [\w ./:=-]+", line), "some shell would read this differently"
        done = subprocess.run(line, shell=True, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True)
        assert done.returncode == 0, done.stderr
    assert {"mine.html", "results.csv", "draft.yaml"} <= set(os.listdir(tmp_path))


def test_every_set_up_line_installs_and_runs_the_same():
    lines = [re.search(rf"```{shell}\n(.*)", README)[1] for shell in ("sh", "powershell", "bat")]
    steps = [re.split("; | && ", line) for line in lines]
    assert steps[0][2:] == steps[1][2:] == steps[2][2:]
    assert "&&" not in lines[1], "Windows PowerShell does not know it"


def test_no_command_in_the_manual_needs_a_unix_shell():
    manual = "".join(page.read_text("utf-8") for page in (ROOT / "spec_docs").glob("*.md"))
    assert re.findall(r"^righting .*(?:'|&&| # ).*", manual, re.MULTILINE) == []


def test_no_install_hint_has_single_quotes():
    files = [ROOT / "README.md", *(ROOT / "spec_docs").rglob("*.md"), *(ROOT / "engine").rglob("*.py")]
    assert [file.name for file in files if re.search(r"pip install (-\w )*'", file.read_text("utf-8"))] == []


def test_each_hint_names_the_extra_that_has_the_library():
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["optional-dependencies"]
    for library, extra in EXTRAS.items():
        assert any(library in wanted.replace("-", "_") for wanted in extras[extra])


def test_a_suggested_command_quotes_a_name_with_a_space(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert 'check "my draft.yaml"' in command("rules", "new", "my draft.yaml")[1]
    assert f'assess "my boat{os.sep}boat.yaml"' in command("new", "sloop", "my boat")[1]


@pytest.mark.slow
def test_every_csv_file_has_one_byte_order_mark(command, tmp_path):
    command("new", "sloop", tmp_path)
    assert command("fleet", tmp_path, "--out", tmp_path / "results.csv")[0] == 0
    files = [file.read_bytes() for file in tmp_path.glob("*.csv")]
    assert len(files) == 3 and all(data.rfind(codecs.BOM_UTF8) == 0 for data in files)


@pytest.mark.parametrize(
    "name", [r"..\base\rules.yaml", r"'..\base\rules.yaml'", r'"..\\base\\rules.yaml"', r'"..\base\rules.yaml"']
)
@pytest.mark.slow
def test_extends_may_have_backslashes(tmp_path, name):
    for folder in ("base", "drafts"):
        (tmp_path / folder).mkdir()
    (tmp_path / "base/rules.yaml").write_text(f"format: 1\nid: base\nextends: {PART_2}\ncoefficients: {{STIX_R.A: 99}}")
    (tmp_path / "drafts/draft.yaml").write_text(f"format: 1\nid: draft\nextends: {name}")
    assessment = righting.assess(SLOOP, tmp_path / "drafts/draft.yaml")
    righting.report(assessment, tmp_path / "record.json")
    assert (assessment.category, righting.verify(tmp_path / "record.json").verified) == ("B", True)


@pytest.mark.parametrize("is_old", [False, True])
def test_the_old_console_gets_no_escape_codes(monkeypatch, is_old):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr("rich.console.detect_legacy_windows", lambda: is_old)
    assert ("\x1b" in terminal.render(screen([Banner("Verified")]), colour=True)) is not is_old


def test_what_a_code_page_lacks_is_spelt_out(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(io.BytesIO(), "cp1252"))
    console.prepare_streams()
    console.write("Ærø Dvořák: φ ≥ 90°, 海")
    assert sys.stdout.buffer.getvalue().decode("cp1252") == "Ærø Dvorák: phi >= 90°, \\u6d77"


@pytest.mark.slow
def test_a_closed_pipe_as_windows_reports_it_is_no_fault(command, monkeypatch, tmp_path):
    class Closed(io.TextIOWrapper):
        def write(self, text):
            raise OSError(errno.EINVAL, "Invalid argument")

    with Closed((tmp_path / "pipe").open("wb")) as closed:
        monkeypatch.setattr(sys, "stdout", closed)
        assert command("assess", SLOOP) == (0, "", "")
