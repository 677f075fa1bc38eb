"""Expected figures are worked out from the clauses by hand, and each is typed back into the boat file."""

import json

import pytest
from boats import GONE, ROOT, TYPED_SLOOP, changed, example, saved
from small_rules import requiring

import righting

LIGHT = "conditions.minimum_operating"
LOADED = "conditions.loaded_arrival"


def why_not(assessment, category):
    return righting.explain(assessment, category).advice.why_not


def option_of(boat, category="A", rules=None):
    return why_not(righting.assess(boat, rules), category).options[0]


def values_of(changes):
    return {change.key: change.value for change in changes}


def small(tmp_path, requirement, more="", **boat):
    return option_of(boat, "X", requiring(tmp_path, requirement, more))


@pytest.mark.slow
def test_a_boat_that_has_the_category_needs_no_advice():
    assert why_not(righting.assess(TYPED_SLOOP), "B") is None


@pytest.mark.slow
def test_each_input_of_a_product_is_solved_for():
    # 6.4 needs m * A_GZ > 172000: m > 8190.5 with 21, or A_GZ > 21.5 with 8000.
    option = option_of(changed(TYPED_SLOOP, {f"{LIGHT}.A_GZ": 21}))
    energy = next(s for s in option.shortfalls if s.check.clause == "6.4")
    assert energy.check.margin == -4000
    assert values_of(energy.changes) == {f"{LIGHT}.m": 8191, f"{LIGHT}.A_GZ": 21.51}


@pytest.mark.parametrize(
    ("path", "key", "now", "value", "one_less"),
    [
        ("phi_D", "phi_D", 37, 40.01, 40),
        ("phi_D", "phi_D", 40, 40.01, 40),
        ("openings.0.h_D", "openings.hatch.h_D", 0.5, 0.7059, 0.7058),  # 12 / 17 = 0.70588
        (f"{LOADED}.phi_V", f"{LOADED}.phi_V", 105, 112.1, 112),  # 130 - 0.002 * 9000
    ],
)
@pytest.mark.slow
def test_the_printed_figure_passes_when_typed_and_the_next_does_not(path, key, now, value, one_less):
    change = option_of(changed(TYPED_SLOOP, {path: now})).shortfalls[0].changes[0]
    assert (change.key, change.bound, change.value) == (key, "at least", value)
    typed = change.text.split(" at least ")[1].split(" (")[0]
    assert righting.assess(changed(TYPED_SLOOP, {path: typed})).category == change.category == "A"
    assert righting.assess(changed(TYPED_SLOOP, {path: one_less})).category != "A"


@pytest.mark.parametrize(
    ("check", "now", "value"),
    [
        ("a >= 5", 1, 5),
        ("a > 5", 1, 5.001),
        ("a <= -5", 1, -5),
        ("a < 0", 1, -0.0001),
        ("a > 5", 5.000000001, 5.001),
        ("a >= 1 / 3", 0, 0.3334),
        ("a * a >= b", -1, -3),
        ("a >= 1000", 1, 1000),
    ],
)
def test_strict_and_inclusive_limits(tmp_path, check, now, value):
    assert values_of(small(tmp_path, f"check: {check}", a=now, b=9).shortfalls[0].changes[:1]) == {"a": value}


def test_nothing_beyond_the_plausible_range_is_offered(tmp_path):
    option = small(tmp_path, "check: a > 1000", a=1)
    assert (option.shortfalls[0].changes, option.alone, option.together) == ((), (), ())
    assert option.text.startswith("No one input can do it")


def test_a_change_that_breaks_another_check_says_so(tmp_path):
    option = small(tmp_path, "all_of: [{check: a >= 5}, {title: Ceiling, check: a <= 4}]", a=1)
    (change,) = option.shortfalls[0].changes
    assert ([check.title for check in change.breaks], change.status, option.alone) == (["Ceiling"], "fail", ())
    assert "breaks Ceiling" in change.text


def test_a_window_narrower_than_a_step_is_found(tmp_path):
    option = small(tmp_path, "all_of: [{check: a >= 512.3}, {check: a <= 512.4}]", a=1)
    assert values_of(option.alone) == {"a": 512.3}


def test_a_failure_that_only_turns_into_a_fault_is_not_cleared(tmp_path):
    assert small(tmp_path, "check: root < 0", "quantities: {root: {meaning: root, formula: sqrt(a)}}", a=1).alone == ()


@pytest.mark.slow
def test_a_change_that_contradicts_another_input_says_so():
    # 130 - 0.002 * m < 110 needs m > 10000, which is above the maximum load mass.
    option = option_of(changed(TYPED_SLOOP, {f"{LOADED}.phi_V": 110}))
    mass = next(change for change in option.shortfalls[0].changes if change.symbol == "m")
    assert mass.value == 10001
    assert "above the maximum load mass" in mass.contradicts[0]
    assert mass.key not in values_of(option.alone)


@pytest.mark.slow
def test_where_no_one_input_will_do_several_are_given_together():
    boat = changed(TYPED_SLOOP, {f"{LOADED}.phi_V": 110, "phi_D": 38, "declarations.seacocks_comply": False})
    option = option_of(boat)
    wanted = {"declarations.seacocks_comply": True, "phi_D": 40.01, f"{LOADED}.phi_V": 112.1}
    assert (option.alone, values_of(option.together)) == ((), wanted)
    assert righting.assess(changed(boat, wanted)).category == option.together[-1].category == "A"


def test_an_input_that_moves_twice_is_told_once(tmp_path):
    option = small(tmp_path, "all_of: [{check: a >= 2}, {check: a >= 3}, {check: b >= 4}]", a=1, b=1)
    assert [(c.key, c.current, c.value) for c in option.together] == [("a", 1, 3), ("b", 1, 4)]


@pytest.mark.slow
@pytest.mark.parametrize("answer", [False, "B"])
def test_a_failed_declaration_must_become_true(answer):
    (change,) = option_of(changed(TYPED_SLOOP, {"declarations.closing_appliances_comply": answer})).alone
    assert (change.text, change.category) == ("declarations.closing_appliances_comply must become true", "A")


@pytest.mark.slow
def test_a_change_does_not_promise_a_category_while_inputs_are_missing():
    option = option_of(changed(TYPED_SLOOP, {"phi_D": 38, "declarations.seacocks_comply": GONE}))
    assert (option.alone[0].status, option.alone[0].category) == ("unknown", None)
    assert "still be missing" in option.text


@pytest.mark.slow
def test_a_figure_from_a_curve_is_marked():
    points = {0: 0, 30: 0.7, 60: 0.9, 90: 0.5, 110: 0, 180: -0.5}
    gone = {f"{LOADED}.{key}": GONE for key in ("phi_V", "A_GZ", "GZ_90")}
    why = why_not(righting.assess(changed(TYPED_SLOOP, {**gone, f"{LOADED}.gz_curve": {"points": points}})), "A")
    change = why.options[0].alone[0]
    assert (change.symbol, change.current, change.value, change.derived) == ("phi_V0", 110, 112.1, True)
    assert "(from the curve)" in change.text
    assert "a curve stays as it is" in why.held_fixed


@pytest.mark.slow
def test_options_that_are_not_open_say_why():
    why = why_not(righting.assess(example("dayboat")), "B")
    assert why.options == ()
    assert why.closed[0].endswith("fully_enclosed is false.")


@pytest.mark.slow
def test_a_concession_that_proves_the_category_is_pointed_out():
    boat = changed(TYPED_SLOOP, {f"{LOADED}.GZ_90": GONE})
    (concession,) = option_of(boat, "B").concessions
    assert (concession.key, concession.status, concession.needs) == ("claims.minimum_FKR", "pass", ())
    assert righting.assess(changed(boat, {concession.key: True})).category == "B"


@pytest.mark.slow
def test_a_concession_that_needs_more_inputs_is_named_only_if_it_could_be_enough():
    def offered(area):
        boat = changed(
            TYPED_SLOOP, {f"{LOADED}.A_GZ": area, f"{LOADED}.GZ_90": 0.1 if area < 20 else 0.46, "phi_DH": 95}
        )
        assessment = righting.assess(boat)
        return assessment.value("STIX", "loaded_arrival"), why_not(assessment, "A").options[0].concessions

    # The 20 % on FDF multiplies STIX by the root of 1.2.
    near, (concession,) = offered(36)
    far, none = offered(10)
    assert far < 32 / 1.2**0.5 < near < 32
    assert (concession.key, none) == ("claims.floats_when_flooded", ())
    assert f"{LOADED}.GZ_90_flooded" in concession.needs


@pytest.mark.slow
def test_explain_opens_with_the_answers(command, tmp_path):
    path = saved(changed(TYPED_SLOOP, {f"{LOADED}.phi_V": 110}), tmp_path)
    _, text, _ = command("explain", path, "A")
    parts = ["Why not A", "110 deg, needs > 112, off by 2", "at least 112.1 deg", "How firm B is", "clause 5.4"]
    positions = [text.index(part) for part in (*parts, "held fixed", "Derivation", "phi_V > phi_V_R")]
    assert positions == sorted(positions)
    advice = json.loads(command("explain", path, "A", "--json")[1])["advice"]
    assert advice["why_not"]["options"][0]["alone"][0]["value"] == 112.1
    assert advice["firmness"]["category"] == "B"


@pytest.mark.slow
def test_the_manual_shows_what_explain_prints():
    boat = changed(example("sloop"), {f"{LOADED}.phi_D": 38})
    printed = str(righting.explain(righting.assess(boat), "A")).splitlines()
    sample = (ROOT / "spec_docs" / "why-not.md").read_text("utf-8").split("```text\n")[1].split("```")[0]
    assert [line for line in sample.splitlines() if line not in printed] == ["  ..."] * 2
