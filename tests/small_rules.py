"""A rule set of one clause, for trying the rule language."""

import textwrap

import righting

HEAD = """\
format: 1
id: small
rules:
  "1":
    title: Small
    categories: {X: the better, Y: the worse}
    conditions: {light: {meaning: light}, heavy: {meaning: heavy}}
    lists: {parts: {meaning: parts}}
    inputs:
      a: {meaning: a, range: [-1000, 1000]}
      b: {meaning: b, range: [-1000, 1000]}
      L: {meaning: length, unit: m, range: [0, 100]}
      w: {meaning: mass, unit: kg, range: [0, 1000], for_each: condition}
      phi: {meaning: angle, unit: deg, range: [0, 180], or_none: true}
      p: {meaning: p, type: truth}
      q: {meaning: q, type: truth}
      size: {meaning: size, range: [-1000, 1000], for_each: parts}
      lever: {meaning: lever, type: curve, unit: m}
  "2":
    title: Under test
"""
FIRST_LINE = HEAD.count("\n") + 1


def small_rules(folder, rule):
    """`rule` is the body of clause 2; its first line is FIRST_LINE of the file."""
    path = folder / "small.yaml"
    path.write_text(HEAD + textwrap.indent(textwrap.dedent(rule).lstrip("\n"), "    "), "utf-8")
    return righting.load_rules(path)


def requiring(folder, requirement, more=""):
    options = "options: {o: {title: only, categories: [X], requires: [r]}}"
    return small_rules(folder, f"requirements:\n  r: {{title: r, {requirement}}}\n{options}\n{textwrap.dedent(more)}")
