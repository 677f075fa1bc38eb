"""A draft as an editor types it is read as meant, earns a note, or is refused with the slip named."""

import pytest
from boats import EXAMPLES, PART_2

import righting

SLOOP = EXAMPLES / "sloop" / "boat.yaml"
NOTE = "180.000 was read as 180. If 180000 is meant"


def draft(folder, text):
    (folder / "draft.yaml").write_text(f"format: 1\nid: draft\nextends: {PART_2}\n{text}\n")
    return folder / "draft.yaml"


@pytest.mark.parametrize("verb", [("assess", SLOOP), ("fleet", SLOOP.parent), ("rules", "show", "6.4")], ids=str)
def test_a_point_that_may_group_thousands_earns_a_note(tmp_path, command, verb):
    _, _, messages = command(*verb, "--rules", draft(tmp_path, "coefficients:\n  E_GZ_R: {A: 180.000}"))
    assert f"draft.yaml:5: {NOTE}" in messages


@pytest.mark.slow
def test_so_it_does_in_a_setting_and_a_comparison(command):
    assert f"--set: {NOTE}" in command("assess", SLOOP, "--set", "E_GZ_R.A=180.000")[2]
    assert NOTE in "".join(command("diff", PART_2, PART_2, "--set", "E_GZ_R.A=180.000")[1:])


@pytest.mark.parametrize("settings", [{"g": "9.810"}, {"STIX_R.A": "32.500"}, {"E_GZ_R.A": 180.125}])
def test_a_plain_decimal_earns_none(settings):
    assert not [note for note in righting.assess(SLOOP, settings=settings).notes if "leave out the point" in note]


def test_a_decimal_comma_in_a_line_of_the_template(tmp_path, command):
    path = tmp_path / "draft.yaml"
    command("rules", "new", path)
    path.write_text(path.read_text("utf-8").replace("# STIX_R: {A: 32,", "STIX_R: {A: 35,5,"), "utf-8")
    assert 35.5 in [check.required for check in righting.assess(SLOOP, path).checks]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("coefficients:\nSTIX_R: {A: 35}", "indentation"),
        ("coefficients:\n  g: 9.8\n   STIX_R: {A: 35}", "indentation"),
        ("coefficients:\n  K:\n  full_depth: 0.4", "indentation"),
        ('rules:\n"6.6.2":\n  quantities: {FDS: 1}', "indentation"),
        ('rules:\n  "6.6.2":\n  quantities:\n    FDS: 1', "indentation"),
        ('rules:\n  "6.6.2":\n    quantities:\n    FDS: 1', "indentation"),
        ('rules:\n  "6.6.2":\n    quantities:\n      FDS:\n      at_most: 2', "indentation"),
        ('rules:\n  "6.6.2:\n    quantities: {FDS: 1}', "closing quotation mark is missing"),
        ('rules:\n  6.6.2":\n    quantities: {FDS: 1}', "opening quotation mark is missing"),
    ],
)
def test_a_slip_is_named(tmp_path, text, says):
    with pytest.raises(righting.InputError, match=says):
        righting.load_rules(draft(tmp_path, text))
