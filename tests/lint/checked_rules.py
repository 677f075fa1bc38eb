"""Checks of a small rule set, and of drafts."""

import textwrap

from small_rules import HEAD

from righting import check_rules

REQUIRING_Y = """
requirements:
  r: {title: r, check: y > 0}
options:
  o: {title: only, categories: [X, Y], requires: [r]}
"""


def written(folder, rule):
    """`rule` is the body of clause 2 of the small rule set."""
    path = folder / "small.yaml"
    path.write_text(HEAD + textwrap.indent(textwrap.dedent(rule).lstrip("\n"), "    "), "utf-8")
    return path


def defining_y(folder, definition, more="", others=""):
    return written(folder, f"quantities:\n  y: {{meaning: y, {definition}}}\n  {others}\n{REQUIRING_Y}{more}")


def draft(folder, body, extends="iso12217-2:2015", name="draft"):
    path = folder / f"{name}.yaml"
    path.write_text(f"format: 1\nid: {name}\nextends: {extends}\n{textwrap.dedent(body)}", "utf-8")
    return path


def found(path, *kinds, level=None):
    findings = check_rules(path).findings
    assert [finding.text for finding in findings if finding.kind == "load"] == []
    return [finding for finding in findings if finding.kind in kinds and level in (None, finding.level)]


def cases(*whens, key="cases"):
    return f"{key}: [" + ", ".join(f'{{when: "{when}", then: {n}}}' for n, when in enumerate(whens, start=1)) + "]"
