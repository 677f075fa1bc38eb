"""A set that holds only part of its text. What it lacks is no evidence of a change."""

from __future__ import annotations

from dataclasses import replace

from ..._language.expressions import Logic, NotHeld, keys_in
from ..._language.mechanisms.corrections import Corrected, uncorrected
from ..._language.mechanisms.inputs import Derivable
from ..._language.requirements import Combination, Guard
from ..._language.tree import Node, walk
from ..._ruleset.model import Role, Rulebook


def is_not_held(book: Rulebook, key: str) -> bool:
    return any(isinstance(node, NotHeld) for node in walk(book.definitions[key]))


def comparable_with(book: Rulebook, partial: Rulebook) -> Rulebook:
    """Without what `partial` lacks: derivations, the inputs that a condition names, and the requirements of options."""

    def is_held(node: Node) -> bool:
        return all(key in partial.symbols and not is_not_held(partial, key) for key in keys_in(node))

    definitions = dict(book.definitions)
    for key in definitions.keys() & partial.definitions.keys():
        whole, held = definitions[key], partial.definitions[key]
        match uncorrected(whole):
            case Derivable(body) if not isinstance(uncorrected(held), Derivable):
                definitions[key] = body
            case Guard(body=Logic(word, required)) as guard if book.symbols[key].role is Role.OPTION:
                definitions[key] = replace(guard, body=Combination(word, tuple(filter(is_held, required))))
            case plain:
                definitions[key] = plain
        if isinstance(whole, Corrected):
            shared = tuple(each for each in whole.corrections if is_held(each.disagreement))
            definitions[key] = Corrected(definitions[key], shared) if shared else definitions[key]
    conditions = {
        name: replace(condition, own_inputs=tuple(key for key in condition.own_inputs if key in partial.symbols))
        for name, condition in book.declared.conditions.items()
    }
    return replace(book, definitions=definitions, declared=replace(book.declared, conditions=conditions))
