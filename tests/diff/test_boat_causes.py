import json

import pytest
from boats import PART_2, changed, example
from drafting import OLD, SLOOP, draft, stix, table, with_area

import righting
from righting import diff

LOADED = "loaded_arrival"
STIX = stix(SLOOP, LOADED)


def causes(found):
    return [(cause.symbol, cause.alone) for cause in found.causes]


def compared(folder, body, boat=SLOOP):
    return diff(PART_2, draft(folder, body), boat).boats[0]


@pytest.mark.slow
def test_the_exponent_moves_a_boat_in_both_directions():
    boat = with_area(30)
    assert stix(boat, LOADED) < 32 < stix(boat, LOADED, 0.3)
    there, back = diff(OLD, PART_2, boat).boats[0], diff(PART_2, OLD, boat).boats[0]
    assert (there.old.category, there.new.category, back.old.category, back.new.category) == ("A", "B", "B", "A")
    assert causes(there) == causes(back) == [("FDS", True)]
    moved = next(value for value in there.values if (value.symbol, value.condition) == ("STIX", LOADED))
    assert (moved.old, moved.new) == pytest.approx((stix(boat, LOADED, 0.3), stix(boat, LOADED)))
    assert causes(moved) == [("FDS", True)]
    assert [(c.clause, c.category, c.old.status, c.new.status) for c in there.checks] == [
        ("6.6.9", "A", "pass", "fail")
    ]
    assert ([found.clause for found in there.old.provisional], there.new.provisional) == (["6.6.2"], ())


@pytest.mark.slow
def test_a_boat_that_stays_has_no_cause_but_its_values_have():
    found = diff(OLD, PART_2, SLOOP).boats[0]
    assert (found.moved, found.causes) == (False, ())
    assert {"FDS", "STIX"} <= {value.symbol for value in found.values}
    assert "FIR" not in {value.symbol for value in found.values}


@pytest.mark.slow
def test_a_change_that_does_not_move_the_verdict_is_no_cause(tmp_path):
    assert causes(compared(tmp_path, "coefficients: {STIX_R.A: 60, E_GZ_R.A: 180000}")) == [("STIX_R", True)]


@pytest.mark.slow
def test_two_changes_that_each_suffice_are_both_causes(tmp_path):
    found = compared(tmp_path, "coefficients: {STIX_R.A: 60, E_GZ_R.A: 500000}")
    assert causes(found) == [("E_GZ_R", True), ("STIX_R", True)]


@pytest.mark.slow
def test_only_a_combination_does_it(tmp_path, command):
    # Each takes 1 off a margin of 1.5.
    body = f"""
        coefficients: {{STIX_R.A: {STIX - 0.5:.6f}, E_GZ_R.A: 180000}}
        rules:
          "6.6.9":
            quantities: {{STIX: (7 + 2.25 * L_BS) * (FDS * FIR * FKR * FDL * FBD * FWM * FDF)**0.5 - 1}}
    """
    comparison = diff(PART_2, draft(tmp_path, body), SLOOP)
    assert (comparison.boats[0].new.category, causes(comparison.boats[0])) == (
        "B",
        [("STIX_R", False), ("STIX", False)],
    )
    assert "6.6.9 STIX_R and 6.6.9 STIX, only in combination" in " ".join(str(comparison).split())


@pytest.mark.slow
def test_a_change_can_move_only_the_best_possible(tmp_path):
    found = compared(tmp_path, "coefficients: {STIX_R.A: 60}", changed(SLOOP, {"declarations": {}}))
    assert (found.old.category, found.old.best_possible, found.new.best_possible) == (None, "A", "B")
    assert [(cause.symbol, cause.of) for cause in found.causes] == [("STIX_R", "best_possible")]


ADDED = """
    rules:
      "6.12":
        title: Keel
        inputs: {keel_bolts: {meaning: Keel bolts, type: count, range: [0, 99]}}
        requirements:
          keel: {title: Keel bolts, check: keel_bolts >= 8}
          length: {title: Length, check: L_H >= 8}
      "6.1": {options: {"1": {requires: {add: [length, keel]}}}}
"""


@pytest.mark.slow
def test_an_added_rule_is_the_cause_and_its_key_is_no_fault_under_the_other_set(tmp_path):
    mine, boats = draft(tmp_path, ADDED), [changed(SLOOP, {"keel_bolts": count}) for count in (7, 8)]
    for given in (boats, table(tmp_path, boats)):
        for found in (diff(PART_2, mine, given), diff(mine, PART_2, given)):
            assert [causes(boat) for boat in found.boats] == [[("keel", True)], []]
    with pytest.raises(righting.InputError, match="keel_bolt: unknown key"):
        diff(PART_2, mine, changed(SLOOP, {"keel_bolt": 7}))


@pytest.mark.slow
def test_a_removed_option_and_a_narrower_scope_are_causes(tmp_path):
    body = 'rules: {"6.1": {options: {"9": {title: Any, categories: [A], requires: [procedure]}}}}'
    assert causes(diff(draft(tmp_path, body), PART_2, with_area(30)).boats[0]) == [("option 9", True)]
    found = compared(tmp_path, "coefficients: {longest_hull: 11}")
    assert (found.new.in_scope, found.new.category, causes(found)) == (False, None, [("longest_hull", True)])


@pytest.mark.slow
def test_a_new_unit_is_never_applied_without_the_formulas_that_use_it(tmp_path):
    body = """
        coefficients: {STIX_R.A: 60}
        rules:
          "6.4":
            coefficients: {E_GZ_R: {unit: t*m*deg, values: {A: 172, B: 57}}}
            quantities: {E_GZ: {unit: t*m*deg, formula: m * A_GZ / 1000, empirical: true}}
    """
    assert causes(compared(tmp_path, body)) == [("STIX_R", True)]


@pytest.mark.slow
def test_changes_that_would_make_a_cycle_singly_are_a_combination(tmp_path):
    old = draft(tmp_path, 'rules: {"6.6.2": {quantities: {FDS: FIR}}}', "old.yaml")
    new = draft(tmp_path, 'rules: {"6.6.3": {quantities: {FIR: FDS / 2}}}', "new.yaml")
    found = diff(old, new, SLOOP).boats[0]
    assert (found.old.category, found.new.category, causes(found)) == ("A", "B", [("FDS", False), ("FIR", False)])


@pytest.mark.slow
def test_a_result_that_hangs_on_an_unknown_says_so_with_its_break_even():
    comparison = diff(OLD, PART_2, example("catamaran"))
    found = comparison.boats[0]
    assert (found.old.hangs_on, found.new.hangs_on) == (("trimmed_moment_coefficient",), ())
    assert causes(found) == [("trimmed_moment_coefficient", True)]
    assert "passes if trimmed_moment_coefficient is at least" in " ".join(str(comparison).split())


@pytest.mark.slow
def test_strict_holds_for_both_sides():
    found = diff(OLD, PART_2, SLOOP, strict=True).boats[0]
    assert (found.old.category, found.new.category, causes(found)) == (None, "A", [("FDS", True)])
    assert "FDS" in found.old.hangs_on


AREAS = (28, 30, 36, 58)


@pytest.mark.slow
def test_a_fleet_gives_what_its_boats_give_one_by_one(tmp_path):
    boats = [*map(with_area, AREAS), changed(with_area(30, "lacking"), {"conditions.loaded_arrival.GZ_90": "unknown"})]
    fleet = diff(OLD, PART_2, table(tmp_path, boats))
    for boat, found in zip(boats, fleet.boats, strict=True):
        for rules, standing in ((OLD, found.old), (PART_2, found.new)):
            alone = righting.assess(boat, rules)
            assert standing.is_provisional == bool(alone.provisional)
            assert (found.name, standing.category, standing.best_possible, standing.option) == (
                alone.name,
                alone.category,
                alone.best_possible,
                alone.option,
            )
    assert [area for area in AREAS if stix(with_area(area), LOADED) < 32] == [28, 30]
    assert [(move.old, move.new, move.boats) for move in fleet.moves] == [("A", "A", 2), ("A", "B", 2), (None, None, 1)]
    assert [causes(boat) for boat in fleet.boats] == [[("FDS", True)]] * 2 + [[]] * 3


@pytest.mark.slow
def test_each_boat_of_a_fleet_has_its_own_cause(tmp_path):
    boats = [with_area(36), changed(SLOOP, {"conditions.minimum_operating.A_GZ": 55}), SLOOP]
    found = diff(PART_2, PART_2, table(tmp_path, boats), settings={"STIX_R.A": 37, "E_GZ_R.A": 450000})
    assert [causes(boat) for boat in found.boats] == [[("STIX_R", True)], [("E_GZ_R", True)], []]


@pytest.mark.slow
def test_a_fleet_lists_the_boats_that_hang_on_an_unknown(tmp_path):
    mine = draft(tmp_path, "coefficients: {E_GZ_R.A: unknown}")
    found = diff(PART_2, mine, table(tmp_path, [with_area(30), with_area(58)]))
    assert [boat.new.hangs_on for boat in found.boats] == [(), ("E_GZ_R",)]
    assert "area 58  draft  B (A possible)  E_GZ_R" in str(found)


@pytest.mark.slow
def test_bad_rows_are_left_out_and_named(tmp_path, command):
    contradictory = changed(SLOOP, {"name": "heavy", "conditions.minimum_operating.m": 20000})
    fleet = table(tmp_path, [changed(SLOOP, {"L_H": "long"}), contradictory, with_area(30)])
    status, out, err = command("diff", OLD, PART_2, fleet, "--json")
    assert (status, [boat["name"] for boat in json.loads(out)["boats"]]) == (2, ["area 30"])
    assert (err.count("fleet.csv:2"), "fleet.csv:3" in err) == (1, True)


@pytest.mark.slow
def test_a_sweep_finds_where_each_boat_flips(tmp_path):
    boats = [with_area(area) for area in AREAS]
    indices = [stix(boat, LOADED) for boat in boats]
    sweep = diff(PART_2, PART_2, [table(tmp_path, boats[1:]), boats[0]], sweep=("STIX_R.A", 36, 30), steps=3).sweep
    assert [(step.value, step.categories["A"], step.categories["B"]) for step in sweep.steps] == [
        (value, sum(index > value for index in indices), sum(index <= value for index in indices))
        for value in (30, 32, 34, 36)
    ]
    flipping = [
        (boat["name"], pytest.approx(index), "A", "B")
        for boat, index in zip(boats, indices, strict=True)
        if 30 < index < 36
    ]
    assert len(flipping) >= 2
    assert [(flip.name, flip.value, flip.below, flip.above) for flip in sweep.flips] == flipping
    assert (sweep.old, sweep.new) == (32, 32)


@pytest.mark.slow
def test_a_sweep_finds_several_flips_within_one_step(tmp_path):
    body = 'rules: {"6.6.2": {coefficients: {k: {meaning: k, value: 1}}}, "6.6.9": {quantities: {STIX: 10 * k}}}'
    sweep = diff(PART_2, draft(tmp_path, body), SLOOP, sweep=("k", 1, 4), steps=1).sweep
    assert [(flip.value, flip.above) for flip in sweep.flips] == [
        (pytest.approx(k), c) for k, c in ((1.4, "C"), (2.3, "B"), (3.2, "A"))
    ]


@pytest.mark.parametrize(
    ("flags", "says"),
    [
        (["--sweep", "STIX_R.A"], "NAME=FROM:TO"),
        (["--sweep", "STIX_R.A=1:2:3"], "--steps"),
        (["--sweep", "STIX_R=1:2"], "STIX_R.A"),
        (["--sweep", "STIX_r.A=1:2"], "Did you mean STIX_R"),
        (["--sweep", "STIX_R.A=2:2"], "two different numbers"),
        (["--sweep", "STIX_R.A=low:high"], "not a number"),
        (["--sweep", "STIX_R.A=1:2", "--steps", "0"], "from 1 to"),
        (["--sweep", "g=9:10"], "--set"),
        (["--report", "out.doc"], ".html"),
        (["absent.yaml"], "absent.yaml"),
    ],
)
def test_a_slip_on_the_command_line_is_refused(tmp_path, command, flags, says):
    status, out, err = command("diff", OLD, PART_2, table(tmp_path, [SLOOP]), *flags)
    assert (status, out, says in err) == (2, "", True)


def test_a_sweep_needs_boats(command):
    status, _, err = command("diff", OLD, PART_2, "--sweep", "STIX_R.A=28:36")
    assert (status, "no boats" in err) == (2, True)
