"""Calibration, on rules so small that each answer can be found by hand or by brute force."""

import csv
import json

import numpy as np
import pytest

import righting
from righting._cli import main

RULES = """\
format: 1
id: small
rules:
  "1":
    title: Two limits
    categories: {A: Best, B: Worse}
    inputs:
      x: {meaning: X, range: [0, 100]}
      y: {meaning: Y, range: [0, 100]}
    coefficients:
      least_x: {meaning: Least x, by: category, values: {A: 10, B: 2}}
    quantities:
      z: {meaning: Z, cases: [{when: x < 90, then: y / 4}, {otherwise: y / 8}]}
    requirements:
      enough: {title: Enough, all_of: [{check: x >= least_x}, {check: z >= 1}]}
    options:
      "1": {title: Only, categories: [A, B], requires: [enough]}
"""
X = [5, 11, 12, 12, 15, 20, 30, 95]
BOATS = {"name": list("abcdefgh"), "x": X, "y": [50] * 8}
LIMIT = {"least_x.A": (0, 40)}


@pytest.fixture
def rules(tmp_path):
    path = tmp_path / "small.yaml"
    path.write_text(RULES, "utf-8")
    return path


def ends(found, position=0):
    return pytest.approx((found.best[position].low, found.best[position].high), abs=1e-6)


@pytest.mark.parametrize(
    ("lose", "expected", "lost"),
    [(0, (0, 11), ""), (1, (11, 12), "b"), (2, (11, 12), "b"), (3, (12, 15), "bcd"), ("58%", (15, 20), "bcde")],
)
def test_as_many_as_possible_lose_the_category(rules, lose, expected, lost):
    found = righting.calibrate(BOATS, rules, category="A", vary=LIMIT, lose=lose)
    assert ends(found) == expected
    assert found.lost == tuple(lost)
    assert (found.before.admitted, found.after.admitted) == (7, 7 - len(lost))


def test_a_number_within_a_rare_case_is_varied(rules):
    found = righting.calibrate(BOATS, rules, category="A", vary={"z@8": (1, 100)}, lose=1)
    assert (ends(found), found.lost) == ((50, 100), ("h",))


def test_a_boat_that_lacks_an_input_is_admitted_but_not_proved(rules):
    found = righting.calibrate({**BOATS, "y": [50] * 7 + [None]}, rules, category="A", vary=LIMIT, lose=1)
    assert (found.after.admitted, found.after.proved) == (6, 5)


def test_a_boat_with_a_better_category_has_the_worse_one_too(rules):
    found = righting.calibrate(BOATS, rules, category="B", vary={"least_x.B": (0, 40)}, lose=5)
    assert found.lost == ("a",)


@pytest.mark.parametrize("seed", range(4))
def test_the_fewest_mistakes_and_the_leave_one_out_error_are_those_of_brute_force(rules, seed):
    random = np.random.default_rng(seed)
    x = random.integers(1, 39, 24)
    sank = x + random.normal(0, 8, 24) < 20
    boats = {"x": x, "y": [50] * 24, "fate": np.where(sank, "Sank", "afloat")}
    found = righting.calibrate(boats, rules, category="A", vary=LIMIT, refuse=("fate", "sank"))

    limits = np.arange(0.5, 40)
    wrong = (x >= limits[:, np.newaxis]) == sank
    mistakes = wrong.sum(axis=1)
    (best,) = found.best
    in_a_range = [any(low < at < high for low, high in [(best.low, best.high), *best.also]) for at in limits]
    assert in_a_range == list(mistakes == mistakes.min())
    assert found.after.wrongly_admitted + found.after.wrongly_refused == mistakes.min()
    judged = [own[mistakes - own == (mistakes - own).min()] for own in wrong.T.astype(int)]
    assert (found.leave_one_out.least, found.leave_one_out.most) == (sum(map(all, judged)), sum(map(any, judged)))


def test_two_numbers_part_what_neither_can_alone(rules):
    boats = {"x": [18, 50, 21, 60], "y": [50, 7, 50, 9], "# fate": ["sank", "sank", "afloat", "afloat"]}
    found = righting.calibrate(boats, rules, category="A", vary={**LIMIT, "z@4": (1, 20)}, refuse=("fate", "sank"))
    assert (ends(found, 0), ends(found, 1)) == ((18, 21), (7, 9))
    assert (found.before.wrongly_admitted, found.after.wrongly_admitted, found.after.wrongly_refused) == (2, 0, 0)


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"category": "E"}, "not one of the choices"),
        ({"lose": "1.5"}, "neither a number of boats nor a share"),
        ({"lose": "101%"}, "neither a number of boats nor a share"),
        ({"lose": None}, "just one aim"),
        ({"lose": None, "refuse": ("fate", "sank")}, "no such column"),
        ({"lose": None, "refuse": ("name", "z")}, "no boat has z"),
        ({"vary": {"least_x.A": (3, 3)}}, "not a range"),
        ({"vary": {"least_x.A": (25, 40)}}, "lost by 5 boats"),
        ({"vary": {**LIMIT, "least_x[A]": (1, 2)}}, "named twice"),
        ({"vary": {**LIMIT, "z@4": (1, 2), "z@8": (1, 2), "z@90": (1, 2)}}, "from 1 to 3"),
    ],
)
def test_a_question_that_cannot_be_answered_is_refused(rules, changes, told):
    with pytest.raises(righting.InputError, match=told):
        righting.calibrate(BOATS, rules, **{"category": "A", "vary": LIMIT, "lose": 1, **changes})


@pytest.mark.slow
def test_the_command_saves_a_draft_that_gives_what_it_said(rules, tmp_path, capsys):
    table, out, report = tmp_path / "boats.csv", tmp_path / "found.yaml", tmp_path / "found.html"
    with table.open("w", newline="", encoding="utf-8") as stream:
        csv.writer(stream).writerows([BOATS, *zip(*BOATS.values(), strict=True), ("bad", "much", 50)])
    command = ["calibrate", str(table), "--rules", str(rules), "--category", "A", "--vary", "least_x.A=0:40"]
    command += ["--lose", "3", "--set", "z@8=60", "--set", "least_x[A]=10"]

    assert main([*command, "--out", str(out), "--report", str(report), "--json"]) == 2
    printed = json.loads(capsys.readouterr().out)
    assert (printed["after"]["admitted"], len(printed["problems"])) == (3, 1)
    assert list(righting.fleet(BOATS, out).columns["category"]) == [*"BBBBAAA", None]
    assert "<svg" in report.read_text("utf-8")

    main([*command, "--out", str(out)])
    assert "category A is lost by 3 of 6 boats" in capsys.readouterr().out
    main([*command, "--out", str(rules)])
    assert rules.read_text("utf-8") == RULES
