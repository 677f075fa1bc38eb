import pytest
from boats import EXAMPLES, GONE, TYPED_SLOOP, changed, example, saved
from small_rules import small_rules

import righting

# 6.5.1 needs phi_V > 130 - 0.002 m, so with 114.5 deg the mass must be above 7750 kg: less than 250 kg lighter.
TIGHT = changed(TYPED_SLOOP, {"conditions.minimum_operating.phi_V": 114.5})


def firmness(assessment):
    return righting.explain(assessment).advice.firmness


def mass_of(boat):
    return firmness(righting.assess(boat)).mass


@pytest.mark.slow
def test_the_input_with_the_least_room_comes_first():
    first, second, *rest = firmness(righting.assess(TIGHT)).leeways
    assert (first.symbol, first.limit, first.lost_by.clause, first.category) == ("phi_V0", 114.1, "6.5.1", "B")
    assert (second.key, second.limit) == ("conditions.minimum_operating.m", 7751)
    assert second.share == pytest.approx(-249 / 80)
    assert [abs(leeway.share) for leeway in rest] == sorted(abs(leeway.share) for leeway in rest)


@pytest.mark.parametrize("boat", [TYPED_SLOOP, example("dayboat")], ids=["sloop", "dayboat"])
@pytest.mark.slow
def test_each_limit_holds_when_typed_and_is_lost_just_beyond(boat):
    firm = firmness(righting.assess(boat))
    typed = [leeway for leeway in firm.leeways if not leeway.key.startswith(("openings", "buoyancy"))]
    assert len(typed) >= 4
    for leeway in typed:
        beyond = leeway.limit * (1.002 if leeway.share > 0 else 0.998)
        assert righting.assess(changed(boat, {leeway.key: leeway.limit})).meets(firm.category)
        assert not righting.assess(changed(boat, {leeway.key: beyond})).meets(firm.category)


@pytest.mark.slow
def test_an_input_on_an_inclusive_limit_has_no_room():
    first = firmness(righting.assess(changed(TYPED_SLOOP, {"L_H": 11.9, "openings.0.h_D": 0.7}))).leeways[0]
    assert first.share == 0
    assert "has no room" in first.text


@pytest.mark.slow
def test_without_the_empty_mass_every_condition_moves_together():
    mass = mass_of(TIGHT)
    assert (mass.clause, mass.mass, mass.lighter, mass.heavier) == ("5.4", None, 249, 800)
    assert (mass.lighter_lost_by.clause, mass.heavier_lost_by, mass.status) == ("6.5.1", None, "unknown")
    assert "Nothing heavier was tried" in mass.text


@pytest.mark.slow
@pytest.mark.parametrize(("tolerance", "reach"), [(3, 625), (12, 750)])
def test_the_mass_is_tried_over_a_tenth_or_the_tolerance_and_says_what_stays_fixed(tolerance, reach):
    mass = mass_of(changed(TYPED_SLOOP, {"m_EC": 6250, "mass_tolerance": tolerance}))
    assert (mass.lighter, mass.heavier, mass.status) == (reach, reach, "pass")
    assert "Nothing lighter or heavier was tried" in mass.text
    assert "a heavier boat floats lower" in mass.text


@pytest.mark.slow
def test_no_leeway_is_more_than_half_of_the_input():
    assert max(abs(leeway.share) for leeway in firmness(righting.assess(TYPED_SLOOP)).leeways) <= 50


@pytest.mark.slow
@pytest.mark.parametrize(("tolerance", "status"), [(3.99, "pass"), (4, "fail"), (4.01, "fail")])
def test_the_range_is_set_against_the_tolerance(tolerance, status):
    # 4 % of 6250 kg is just the 250 kg at which the strict limit is met.
    mass = mass_of(changed(TIGHT, {"m_EC": 6250, "mass_tolerance": tolerance}))
    assert (mass.mass, mass.lighter, mass.status) == (6250, 249, status)


@pytest.mark.slow
def test_a_tolerance_without_the_empty_mass_is_covered_only_where_that_is_certain():
    assert mass_of(changed(TIGHT, {"mass_tolerance": 3})).status == "pass"
    mass = mass_of(changed(TIGHT, {"mass_tolerance": 4}))
    assert mass.status == "unknown"
    assert "at most 6225 kg" in mass.text


@pytest.mark.slow
def test_masses_that_are_built_from_the_empty_mass_follow_it():
    boat = changed(example("sloop"), {"m_EC": 4000, "mass_tolerance": 50})
    mass = mass_of(boat)
    lightest = mass.mass - mass.lighter
    assert [righting.assess(changed(boat, {"m_EC": m})).category for m in (lightest, lightest - 1)] == ["A", "B"]


@pytest.mark.slow
def test_a_category_that_is_only_possible_is_never_said_to_cover_the_tolerance():
    firm = firmness(righting.assess(changed(TYPED_SLOOP, {"declarations": GONE, "mass_tolerance": 1})))
    assert (firm.category, firm.proved, firm.mass.status) == ("A", False, "unknown")


@pytest.mark.slow
def test_a_boat_that_is_ruled_out_has_no_firmness():
    assert firmness(righting.assess(changed(TYPED_SLOOP, {"declarations.seacocks_comply": False}))) is None


@pytest.mark.parametrize(("tolerance", "warned"), [(3, False), (5, True)])
@pytest.mark.slow
def test_assess_warns_of_a_tolerance_that_loses_the_category(command, tmp_path, tolerance, warned):
    _, text, _ = command("assess", saved(changed(TIGHT, {"m_EC": 6250, "mass_tolerance": tolerance}), tmp_path))
    assert ("Warning, clause 5.4" in text) is warned


@pytest.mark.slow
def test_a_mass_list_still_gives_the_centre_of_gravity_as_the_mass_moves():
    boat = example("catamaran")
    stated = righting.assess(boat)
    m, height = (stated.value(symbol, "minimum_operating") for symbol in ("m", "VCG"))
    light = "conditions.minimum_operating"
    item = {"name": "all", "conditions": {"minimum_operating": {"mass": m}}, "z": height - 0.1}
    listed = changed(boat, {f"{light}.VCG": GONE, f"{light}.F_M": 1.45, "mass_items": [item]})
    assert mass_of(listed).heavier == mass_of(boat).heavier > 0.01 * m


@pytest.mark.slow
def test_explain_gives_the_highest_centre_of_gravity_of_a_hull():
    pytest.importorskip("trimesh")
    explanation = righting.explain(righting.assess(EXAMPLES / "yacht" / "boat.yaml"))
    (limit,) = explanation.to_json()["advice"]["centre_of_gravity"]
    assert (limit["category"], limit["possible"]) == ("A", True)
    assert f"A holds if the centre of gravity rises by no more than {limit['rise']} m" in str(explanation)


def test_a_limit_lies_where_the_last_option_is_lost(tmp_path):
    # The second option takes over from the first within one step of the scan, which runs from 110.5 to 116.8.
    rules = small_rules(
        tmp_path,
        """
        requirements:
          r: {title: r, check: a <= 112}
          s: {title: s, all_of: [{check: a >= 111}, {check: a <= 115}]}
        options:
          o: {title: first, categories: [X], requires: [r]}
          u: {title: second, categories: [X], requires: [s]}
        """,
    )
    assert [leeway.limit for leeway in firmness(righting.assess({"a": 100}, rules)).leeways] == [115]


def test_a_lower_category_that_is_ruled_out_is_not_called_firm(tmp_path):
    rules = small_rules(
        tmp_path,
        """
        requirements:
          r: {title: r, check: a <= 112}
          s: {title: s, check: a <= 90}
        options:
          o: {title: first, categories: [X], requires: [r]}
          u: {title: second, categories: [Y], requires: [s]}
        """,
    )
    ruled_out = righting.explain(righting.assess({"a": 100}, rules), "Y")
    assert "category Y is ruled out" in str(ruled_out) and "How firm X is" in str(ruled_out)
    assert "How firm Y is" in str(righting.explain(righting.assess({"a": 80}, rules), "Y"))


def test_a_limit_lies_where_the_last_alternative_of_a_requirement_is_lost(tmp_path):
    # Few of the boats of a scan fail the first alternative, and only those are tried on the second.
    rules = small_rules(
        tmp_path,
        """
        quantities:
          near: {meaning: near, formula: a + b}
          far: {meaning: far, formula: 2 * a + b}
        requirements:
          r: {title: r, any_of: [{check: near <= 130}, {check: far <= 290}]}
        options:
          o: {title: only, categories: [X], requires: [r]}
        """,
    )
    (leeway,) = firmness(righting.assess({"a": 100, "b": 10}, rules)).leeways
    assert (leeway.key, leeway.limit) == ("a", (290 - 10) / 2)
