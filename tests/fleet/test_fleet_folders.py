"""A folder of boats in which someone has also kept other files."""

import json
import shutil

import pytest
from boats import EXAMPLES, PART_2, ROOT

import righting
from righting._reading import limits


@pytest.mark.slow
def test_all_that_we_write_is_passed_over_and_named(command, tmp_path):
    boat = righting.new("sloop", tmp_path)
    command("assess", boat, "--report", tmp_path / "record.json")
    command("fleet", tmp_path, "--out", tmp_path / "fleet.json")
    shutil.copytree(ROOT / "rules" / "iso12217-2" / "2015", tmp_path / "copied rules")
    printed = [
        ["assess", boat],
        ["explain", boat, "STIX"],
        ["verify", tmp_path / "record.json"],
        ["diff", PART_2, PART_2],
        ["gz", EXAMPLES / "sloop" / "loaded-arrival.csv"],
        ["new", "dayboat", tmp_path / "second"],
        ["rules", "new", tmp_path / "draft.yaml"],
        ["rules", "list"],
        ["rules", "show", "6.4"],
    ]
    for number, words in enumerate(printed):
        # Windows PowerShell redirects as UTF-16.
        (tmp_path / f"{number}.json").write_text(command(*words, "--json")[1], "utf-16" if number % 2 else "utf-8")
    status, out, err = command("fleet", tmp_path, "--json")
    assert (status, [(row["row"], row["category"]) for row in json.loads(out)["boats"]]) == (0, [(1, "A"), (2, "C")])
    assert all(name in err for name in ("record.json", "fleet.json", "draft.yaml"))


@pytest.mark.slow
def test_results_too_large_for_a_boat_file_are_passed_over(tmp_path):
    righting.new("sloop", tmp_path)
    results = {**righting.fleet(tmp_path).to_json(), "notes": ["x" * limits.DOCUMENT_BYTES]}
    (tmp_path / "results.json").write_text(json.dumps(results))
    assert len(righting.fleet(tmp_path)) == 1


@pytest.mark.parametrize("text", ["id: 7\nL_H: 10", "record: yes\nL_H: 10", "L_H: [", "", '{"L_HH": 10}', "[1]"])
@pytest.mark.parametrize("name", ["boat.yaml", "boat.json"])
def test_a_faulty_boat_is_still_a_bad_row(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    assert righting.fleet(tmp_path).problems


def test_a_folder_of_drafts_alone_is_no_fleet(tmp_path):
    righting.new_draft(tmp_path / "draft.yaml")
    with pytest.raises(righting.InputError, match="holds no boat file"):
        righting.fleet(tmp_path)
