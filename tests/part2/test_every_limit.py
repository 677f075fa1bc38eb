"""Each limit in limits.yaml, tried just below, on and just above it."""

from pathlib import Path

import pytest
import yaml
from boats import PART_2

from righting._analysis.rule_checks.examples import Example, mismatches
from righting._reading.document import from_python
from righting._ruleset.loading import load

BOOK = load(PART_2)
ANSWERS = {"y": True, "n": False, "?": "unknown"}


def limits():
    for group in yaml.safe_load((Path(__file__).parent / "limits.yaml").read_text("utf-8")):
        for varied, limit, asked, answers in group["rows"]:
            for category, figure in (limit if isinstance(limit, dict) else {"A": limit}).items():
                label = f"{group['clause']} {asked}: {varied} = {figure} in {category}"
                yield pytest.param(group, category, varied, figure, asked, answers, id=label)


@pytest.mark.parametrize(("group", "category", "varied", "limit", "asked", "answers"), list(limits()))
def test_below_on_and_above(group, category, varied, limit, asked, answers):
    for side, answer in zip((-1, 0, 1), answers, strict=True):
        example = {
            "at": {"category": category, "option": group.get("option", "1")},
            "given": group.get("given", {}) | {varied: f"{limit + side * 1e-6 * (abs(limit) or 1):.12f}"},
            "expect": {asked: ANSWERS.get(answer, answer)},
        }
        assert mismatches(BOOK, Example(group["clause"], 1, from_python(example, "limits.yaml"))) == [], side
