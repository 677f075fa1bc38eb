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
GROUPS = yaml.safe_load((Path(__file__).parent / "limits.yaml").read_text("utf-8"))


def examples(group):
    for varied, limits, asked, answers in group["rows"]:
        by_category = limits if isinstance(limits, dict) else {"A": limits}
        for category, limit in by_category.items():
            for side, answer in zip((-1, 0, 1), answers, strict=True):
                figure = limit + side * 1e-6 * (abs(limit) or 1)
                yield {
                    "at": {"category": category, "option": group.get("option", "1")},
                    "given": group.get("given", {}) | {varied: f"{figure:.12f}"},
                    "expect": {asked: ANSWERS.get(answer, answer)},
                }


@pytest.mark.parametrize("group", GROUPS, ids=lambda group: group["clause"])
def test_below_on_and_above(group):
    for example in examples(group):
        assert mismatches(BOOK, Example(group["clause"], 1, from_python(example, "limits.yaml"))) == [], example
