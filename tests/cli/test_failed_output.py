"""Outputs that have no place or no room."""

import os
import subprocess
import sys

import pytest
from boats import EXAMPLES, PART_2

SLOOP, FLEET = EXAMPLES / "sloop" / "boat.yaml", EXAMPLES / "fleet" / "synthetic.csv"


def in_a_process(*arguments, **options):
    command = [sys.executable, "-B", "-m", "righting", *map(str, arguments)]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, **{"stdout": subprocess.PIPE, **options})


@pytest.mark.parametrize(
    ("words", "name"),
    [
        (["assess", "absent.yaml", "--report"], "a.json"),
        (["fleet", "absent.csv", "--out"], "a.csv"),
        (["diff", PART_2, "absent.yaml", "--report"], "a.md"),
        (["gz", "absent.csv", "--plot"], "a.svg"),
        (["rules", "new", "--rules", "absent.yaml"], "a.yaml"),
    ],
)
def test_the_folder_is_checked_before_any_input_is_read(command, tmp_path, monkeypatch, words, name):
    status, _, err = command(*words, tmp_path / "nowhere" / name)
    assert status == 2 and "there is no folder" in err and "absent" not in err

    def refuse(*_, **__):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr("pathlib.Path.touch", refuse)
    status, _, err = command(*words, tmp_path / name)
    assert status == 2 and "Permission denied" in err and "absent" not in err


@pytest.mark.parametrize("room", [0, 3000])
@pytest.mark.parametrize(
    ("words", "name"),
    [
        (["assess", SLOOP, "--report"], "a.xlsx"),
        (["assess", SLOOP, "--report"], "a.json"),
        (["fleet", FLEET, "--out"], "a.xlsx"),
        (["fleet", FLEET, "--out"], "a.csv"),
    ],
)
@pytest.mark.slow
def test_a_full_disk_gives_one_line_and_keeps_the_earlier_file(tmp_path, words, name, room):
    resource = pytest.importorskip("resource")
    (tmp_path / name).write_text("earlier")
    done = in_a_process(
        *words, tmp_path / name, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
    )
    lines = [line for line in done.stderr.splitlines() if not line.startswith("note:")]
    assert (done.returncode, len(lines)) == (2, 1), done.stderr
    assert f"{name}: the file cannot be written" in lines[0]
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "earlier"}


@pytest.mark.parametrize("words", [["--help"], ["--version"], ["explain", SLOOP, "STIX"], ["fleet", FLEET]])
@pytest.mark.slow
def test_a_closed_pipe_is_no_fault(words):
    reader, writer = os.pipe()
    os.close(reader)
    done = in_a_process(*words, stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot start a process so")
@pytest.mark.slow
def test_nor_is_having_no_output_at_all():
    done = in_a_process("assess", SLOOP, "--require", "A", preexec_fn=lambda: os.close(1))
    assert (done.returncode, done.stderr) == (0, "")
