"""What follows when an edition or a draft removes something that other rules name."""

from __future__ import annotations

import re
from collections.abc import Iterator
from collections.abc import Mapping as AnyMapping

from .._errors import InputError, Problem, Where
from .._reading.document import Mapping, Node, Sequence, Text
from . import entries

NAMED_IN_FORMULAS = ("inputs", "coefficients", "quantities", "requirements")
_USERS = ("inputs", "quantities", "requirements", "scope", "contradictions", "options", "notices")
_FORMULA_KEYS = {
    *("formula", "when", "then", "otherwise", "only_if", "at_least", "at_most", "least_if_unknown", "by"),
    *("check", "use", "all_of", "any_of", "open_to", "from", "derived", "derive_if"),
}


def settled(rules: AnyMapping[str, Mapping], removed: AnyMapping[str, Where]) -> dict[str, Mapping]:
    """The rules, with no option requiring what was removed. Any other use of it is refused.

    A name that is declared again elsewhere has only moved, and the options go on requiring it.
    """
    declared = {name for rule in rules.values() for part in NAMED_IN_FORMULAS for name in entries.mapping(rule, part)}
    gone = {name: where for name, where in removed.items() if name not in declared}
    if not gone:
        return dict(rules)
    if problems := [problem for clause, rule in rules.items() for problem in _uses(clause, rule, gone)]:
        raise InputError(*problems)
    return {clause: _released(rule, gone) for clause, rule in rules.items()}


def _uses(clause: str, rule: Mapping, gone: AnyMapping[str, Where]) -> Iterator[Problem]:
    for section in _USERS:
        for user, entry in entries.section(rule, section):
            for name in sorted({name for formula in _formulas(entry, "") for name in _names(formula)} & set(gone)):
                remedy = f'Under rules: "{clause}": {section}:, redefine {user} without it, or write `{user}: remove`.'
                yield Problem(gone[name], name, f"it is removed, but {user} in clause {clause} still uses it", remedy)


def _formulas(node: Node, key: str) -> Iterator[str]:
    if isinstance(node, Mapping):
        for inner, value in node.items():
            yield from _formulas(value, "formula" if key == "values" else inner)
    elif isinstance(node, Sequence):
        for item in node:
            yield from _formulas(item, key)
    elif key in _FORMULA_KEYS:
        yield node


def _names(formula: str) -> set[str]:
    """All but words in quotes, functions, and the variables and lists of loops."""
    formula = re.sub(r"'[^']*'|\"[^\"]*\"", "", formula)
    loops = {name for loop in re.findall(r"\bfor (\w+) in (\w+)", formula) for name in loop}
    return set(re.findall(r"\b[A-Za-z]\w*\b(?!\s*\()", formula)) - loops


def _released(rule: Mapping, gone: AnyMapping[str, Where]) -> Mapping:
    changed: dict[str, Node] = {}
    for name, option in entries.section(rule, "options"):
        required = entries.items(option, "requires")
        kept = [item for item in required if not (isinstance(item, Text) and item in gone)]
        if required and not kept:
            remedy = f'Give it another requirement, or write `"{name}": remove` under options.'
            raise InputError(Problem(gone[str(required[0])], f"option {name}", "it would require nothing", remedy))
        if kept != required:
            changed[name] = Mapping({**option, "requires": Sequence(kept, option["requires"].where)}, option.where)
    options = entries.mapping(rule, "options")
    return Mapping({**rule, "options": Mapping({**options, **changed}, options.where)}, rule.where) if changed else rule
