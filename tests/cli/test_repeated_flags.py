"""No flag of any command is lost when it is given twice."""

import argparse

import pytest
from boats import EXAMPLES, PART_2

from righting._cli import build_parser


def other_required_flags(parser, action):
    """Each with a value. Of a group that needs just one, it is the first."""
    groups = [group._group_actions for group in parser._mutually_exclusive_groups if group.required]
    needed = [other for other in parser._actions if other.required and other.option_strings and other is not action]
    needed += [group[0] for group in groups if action not in group]
    return [word for other in needed for word in (other.option_strings[0], "x")]


def flags_of(parser, words=()):
    """Each flag that takes a value, with the words of a command that it can follow."""
    required = ["x" for action in parser._actions if action.required and not action.option_strings]
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, inner in action.choices.items():
                yield from flags_of(inner, (*words, name))
        elif action.option_strings and action.nargs != 0:
            for flag in action.option_strings:
                yield pytest.param(
                    [*words, *required, *other_required_flags(parser, action)],
                    action,
                    flag,
                    id=" ".join([*words, flag]),
                )


@pytest.mark.parametrize(("words", "action", "flag"), list(flags_of(build_parser())))
def test_a_second_value_adds_up_or_is_refused(capsys, words, action, flag):
    once = [*words, action.option_strings[0], "1"]
    build_parser().parse_args(once)
    try:
        parsed = build_parser().parse_args([*once, flag, "2"])
    except SystemExit as stop:
        message = capsys.readouterr().err.splitlines()[-1]
        assert stop.code == 2 and flag in message and "given twice, as 1 and as 2" in message
    else:
        assert list(map(str, getattr(parsed, action.dest))) == ["1", "2"]


def test_the_same_value_twice_loses_nothing():
    assert build_parser().parse_args(["assess", "x", "--require", "A", "--require=A", "--all", "--all"]).require == "A"


@pytest.mark.slow
def test_diff_writes_every_report_or_none(command, tmp_path):
    both = ("diff", PART_2, EXAMPLES / "drafts" / "stricter-A.yaml", "--report", tmp_path / "a.md", "--report")
    assert (command(*both, tmp_path / "nowhere" / "b.html")[0], list(tmp_path.iterdir())) == (2, [])
    assert command(*both, tmp_path / "b.html")[0] == 0
    assert all("STIX" in (tmp_path / name).read_text("utf-8") for name in ("a.md", "b.html"))


@pytest.mark.slow
def test_steps_without_a_sweep_are_pointed_out(command):
    assert "--steps does nothing" in command("diff", PART_2, PART_2, "--steps", "3")[2]
