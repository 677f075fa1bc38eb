"""What an unknown key may have been meant for. A near match shows its meaning, since m_LC is not m_LDC."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from .._base.errors import did_you_mean, nearest_names
from .._reading import entries
from .._ruleset.model import Declarations
from .layout import KeyLevel


def near_matches(word: str, meanings: Mapping[str, str]) -> str:
    """A question with up to three near matches, and the meaning of each that has one. Or nothing."""
    explained = [f"{name}: {meanings[name]}." for name in nearest_names(word, meanings) if meanings[name]]
    return " ".join([did_you_mean(word, meanings), *explained])


def meanings_in(levels: Iterable[KeyLevel], declared: Declarations) -> dict[str, str]:
    """Of every key of these levels, aliases included. A group has an empty one."""
    meanings: dict[str, str] = {}
    for level in levels:
        here = dict.fromkeys(level.names(), "")
        here |= {name: declared.lists[name].meaning for name in level.lists}
        here |= {key: spec.symbol.meaning for key, spec in level.inputs.items()}
        for name, alias in level.aliases.items():
            here[name] = here[alias.key]
            if alias.condition:
                here[name] += f" ({alias.condition.replace('_', ' ')})"
        meanings = here | meanings
    return meanings


def false_friend(word: str, declared: Declarations) -> str:
    """The rules' warning against a name that people take for one of their keys, as LOA is taken for L_H."""
    for spec in declared.inputs.values():
        warning = entries.mapping(spec.symbol.entry, "mistaken_for")
        if word.casefold() in map(str.casefold, entries.words(warning, "names")):
            return f"{word} is not {spec.file_key}. {entries.text(warning, 'text')}"
    return ""
