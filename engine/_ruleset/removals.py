"""What follows when an edition or a draft removes something that other rules name."""

from __future__ import annotations

import re
from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping

from .._base.errors import InputError, Problem, Where
from .._language.tree import OPTION
from .._reading import entries
from .._reading.nodes import Mapping, Node, Sequence, Text

NAMED_ELSEWHERE = ("inputs", "coefficients", "quantities", "requirements", "options")
_USERS = (*NAMED_ELSEWHERE, "scope", "contradictions", "notices")
# Every other key of an entry holds formulas or names, so a new mechanism's keys need no mention here.
_NO_FORMULA = {
    *("meaning", "title", "summary", "reading", "source", "evidence", "intended", "clause", "equation", "method"),
    *("unit", "type", "choices", "range", "default", "value", "key", "in", "for_each", "in_conditions"),
    *("local", "or_none", "empirical", "is_gravity", "categories", "requires", "refer_to"),
    *("kind", "text", "remedy", "details", "table"),
}


def label(section: str, name: str) -> str:
    return f"{OPTION} {name}" if section == "options" else name


def settled(rules: AnyMapping[str, Mapping], removed: AnyMapping[str, Where]) -> dict[str, Mapping]:
    """The rules, with no option requiring what was removed. Any other use of it is refused.

    A name that is declared again elsewhere has only moved, and the options go on requiring it.
    """
    declared = {
        label(part, name) for rule in rules.values() for part in NAMED_ELSEWHERE for name in entries.mapping(rule, part)
    }
    gone = {name: where for name, where in removed.items() if name not in declared}
    if not gone:
        return dict(rules)
    rules = {clause: _without_disagreements(rule, gone) for clause, rule in rules.items()}
    if problems := [problem for clause, rule in rules.items() for problem in _uses(clause, rule, gone)]:
        raise InputError(*problems)
    return {clause: _released(rule, gone) for clause, rule in rules.items()}


def _without_disagreements(rule: Mapping, gone: AnyMapping[str, Where]) -> Mapping:
    """Two facts cannot disagree once one of them is removed."""
    old = entries.mapping(rule, "disagreements")
    kept = {name: entry for name, entry in old.items() if gone.keys().isdisjoint(_names(entry, ""))}
    if len(kept) == len(old):
        return rule
    return Mapping({**rule, "disagreements": Mapping(kept, old.where)}, rule.where)


def _uses(clause: str, rule: Mapping, gone: AnyMapping[str, Where]) -> Iterator[Problem]:
    for section in _USERS:
        for user, entry in entries.section(rule, section):
            for name in sorted(set(_names(entry, "")) & set(gone)):
                remedy = f'Under rules: "{clause}": {section}:, redefine {user} without it, or write `{user}: remove`.'
                remedy = "Close it instead, with `open_to: false`." if name.startswith("option ") else remedy
                yield Problem(gone[name], name, f"it is removed, but {user} in clause {clause} still uses it", remedy)


def _names(node: Node, key: str) -> Iterator[str]:
    """The symbols and options that an entry names. `key` is the one that it stands under."""
    if key in _NO_FORMULA:
        return
    if isinstance(node, Mapping):
        if entries.words(node, "by")[:1] == (OPTION,):
            yield from (label("options", name) for name in entries.mapping(node, "values"))
        for inner, value in node.items():
            yield from _names(value, "formula" if key in ("values", "divide_by") else inner)
    elif isinstance(node, Sequence):
        for item in node:
            yield from _names(item, key)
    else:
        for options in re.findall(r"\boption *(?:[=!]=|(?:not +)?in) *(\([^)]*\)|'[^']*')", node):
            yield from (label("options", name) for name in re.findall(r"'([^']*)'", options))
        # Words in quotes, functions, and the variables and lists of loops are not symbols.
        formula = re.sub(r"'[^']*'|\"[^\"]*\"", "", node)
        loops = {name for loop in re.findall(r"\bfor (\w+) in (\w+)", formula) for name in loop}
        yield from set(re.findall(r"\b[A-Za-z]\w*\b(?!\s*\()", formula)) - loops


def _released(rule: Mapping, gone: AnyMapping[str, Where]) -> Mapping:
    changed: dict[str, Node] = {}
    for name, option in entries.section(rule, "options"):
        required = entries.items(option, "requires")
        kept = [item for item in required if not (isinstance(item, Text) and item in gone)]
        if required and not kept:
            remedy = "Give it another requirement, or close it with `open_to: false`."
            raise InputError(Problem(gone[str(required[0])], f"option {name}", "it would require nothing", remedy))
        if kept != required:
            changed[name] = Mapping({**option, "requires": Sequence(kept, option["requires"].where)}, option.where)
    options = entries.mapping(rule, "options")
    return Mapping({**rule, "options": Mapping({**options, **changed}, options.where)}, rule.where) if changed else rule
