import pytest
from checked_rules import defining_y, draft, found

from righting import check_rules

FKR = """
rules:
  "6.6.4":
    quantities:
      FKR:
        first_of:
          - {when: phi_V < %s, then: 0.5}
          - {when: F_R >= %s, then: 0.875 + %s * F_R}
          - {otherwise: 0.5 + 0.333 * F_R}
"""


def meeting_at_two(left, right, more=""):
    return f"cases: [{{when: a < 2, then: {left}}}, {{when: a >= 2, then: {right}}}]{more}"


@pytest.mark.slow
def test_a_mistyped_coefficient_is_caught_by_its_jump(tmp_path):
    check = check_rules(draft(tmp_path, FKR % (90, 1.5, 0.0883)))
    (fault,) = (finding for finding in check.findings if finding.level == "fault")
    assert (fault.kind, fault.clause, fault.symbol, fault.line) == ("jump", "6.6.4", "FKR", 11)
    assert dict(fault.counter_example) == {"F_R": pytest.approx(1.5)}
    assert fault.size == pytest.approx((0.875 + 0.0883 * 1.5) - (0.5 + 0.333 * 1.5))


@pytest.mark.slow
def test_cases_that_met_in_the_base_must_still_meet(tmp_path):
    (fault,) = found(draft(tmp_path, FKR % (90, 2.5, 0.0833)), "jump", level="fault")
    assert fault.size == pytest.approx((0.5 + 0.333 * 2.5) - (0.875 + 0.0833 * 2.5))


@pytest.mark.slow
@pytest.mark.parametrize(("more", "level"), [("", "fault"), (", intended: {jump: agreed}", "note")])
def test_a_broken_seam_is_judged_alike_in_the_next_draft(tmp_path, more, level):
    defining_y(tmp_path, meeting_at_two("a", "2"))
    first = draft(
        tmp_path, f'rules: {{"2": {{quantities: {{y: {{{meeting_at_two("a", "9", more)}}}}}}}}}', "small.yaml"
    )
    for path in (first, draft(tmp_path, "", "draft.yaml", "second")):
        assert [jump.level for jump in found(path, "jump")] == [level]


@pytest.mark.slow
def test_a_step_may_be_moved(tmp_path):
    assert check_rules(draft(tmp_path, FKR % (95, 1.5, 0.0833))).passed


@pytest.mark.slow
def test_the_standards_own_jumps_are_notes():
    jumps = found("iso12217-2:2015", "jump", level="note")
    sizes = {(jump.symbol, round(jump.counter_example[0][1], 6)): jump.size for jump in jumps}
    assert sizes["FKR", 1.5] == pytest.approx(0.99995 - 0.9995)
    assert sizes["m_least_crew", 8] == sizes["m_least_crew", 16] == 75
    assert sizes["FKR", 90] == pytest.approx(1.5 - 0.5)
    assert sizes["FWM", 90] == pytest.approx(1 - 0.5)
    assert {("FBD", 1.45), ("FBD", 2.2)} <= set(sizes)
    assert not {"FIR", "BPF", "F_2"} & {symbol for symbol, _ in sizes}


@pytest.mark.parametrize(
    ("left", "right", "levels"),
    [
        ("a", "2", []),
        ("a * b", "2 * b", []),
        ("a", "2.0019", ["note"]),
        ("a", "2.0021", ["fault"]),
        ("a", "2.1", ["fault"]),
        ("a", "2.11", ["note"]),
        ("2", "2.05", ["note"]),
        ("a", "unknown", ["undecided"]),
    ],
)
def test_without_a_base_only_a_near_miss_is_a_fault(tmp_path, left, right, levels):
    assert [jump.level for jump in found(defining_y(tmp_path, meeting_at_two(left, right)), "jump")] == levels


def test_a_jump_is_measured_within_the_limits(tmp_path):
    assert found(defining_y(tmp_path, meeting_at_two("a", "5", ", at_most: 2")), "jump") == []
    (jump,) = found(defining_y(tmp_path, meeting_at_two("a", "5", ", at_most: 3")), "jump")
    assert jump.size == pytest.approx(1)


def test_cases_that_meet_through_another_symbol_do_not_jump(tmp_path):
    assert found(defining_y(tmp_path, meeting_at_two("z", "8"), others="z: {meaning: z, formula: a**3}"), "jump") == []


@pytest.mark.slow
def test_a_jump_can_be_marked_as_intended_but_not_for_later_edits(tmp_path):
    defining_y(tmp_path, meeting_at_two("a", "2.05", ", intended: {jump: as printed}"))
    (jump,) = found(draft(tmp_path, "", "small.yaml"), "jump")
    assert (jump.level, jump.inherited, jump.text.endswith("as printed")) == ("note", True, True)
    edit = f'rules: {{"2": {{quantities: {{y: {{{meeting_at_two("a", "2.06")}}}}}}}}}'
    assert [jump.level for jump in found(draft(tmp_path, edit, "small.yaml"), "jump")] == ["fault"]
