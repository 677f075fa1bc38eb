"""From a unit as it was typed to the names and powers of known units. This needs no pint."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

from .._errors import Unreadable, did_you_mean
from . import limits
from .document import parse_document, plain
from .text import excerpt

Powers = tuple[tuple[str, int], ...]

_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–·⋅∙•×", "0123456789---*****")
_TERM = re.compile(
    r"""(?P<name>[°º˚%'"′″’”]|[^\W\dº]+)
        (?:(?:[ ]?\^[ ]?)?(?P<power>-?[1-9])|\^\((?P<bracketed>-?[1-9])\))?
        (?![0-9])[ ]?(?P<then>[*./-]?)[ ]?""",
    re.VERBOSE,
)
_LETTERS = re.compile(r"[a-z]+")
_LARGEST_POWER = 9


@dataclass(frozen=True)
class Spellings:
    exact: dict[str, str]
    folded: dict[str, str]
    words: frozenset[str]
    phrases: re.Pattern[str]
    joined: dict[str, str]
    powers: dict[str, int]
    ambiguous: dict[str, str]
    mistaken: dict[str, dict[str, str]]


def data_text(name: str) -> str:
    return files("righting.units").joinpath(name).read_text(encoding="utf-8")


@cache
def spellings() -> Spellings:
    data: Any = plain(parse_document(data_text("spellings.yaml"), "spellings.yaml"))
    typed = {word: name for name, words in data["units"].items() for word in (name, *words)}
    exact = {word.replace(" ", "_"): name for word, name in typed.items()}
    phrases = re.compile("|".join(rf"\b{re.escape(word)}\b" for word in typed if " " in word), re.IGNORECASE)
    folded = {word.lower(): name for word, name in reversed(exact.items())}
    joined = {word.lower(): units for word, units in data["joined"].items()}
    words = frozenset(_LETTERS.findall(" ".join([*folded, *joined, *data["powers"]])))
    return Spellings(exact, folded, words, phrases, joined, data["powers"], data["ambiguous"], data["mistaken"])


@lru_cache(maxsize=1024)
def powers_of(text: str) -> Powers:
    """`kg/m³` gives (("kg", 1), ("m", -3)). Two spellings of one unit give the same."""
    unknown = Unreadable(f"{excerpt(text)} is not a unit", "Write units as in m, m^2, kg m or kg/m^3.")
    if len(text) > limits.QUANTITY_LENGTH:
        raise unknown
    known = spellings()
    rest = " ".join(text.translate(_SIGNS).replace("**", "^").replace("''", '"').split())
    rest = known.phrases.sub(lambda phrase: phrase[0].replace(" ", "_"), rest).replace(" per ", "/")
    if rest in ("", "1", "-"):
        return ()
    sign, raised, then = 1, 1, ""
    if rest.startswith("1/"):
        rest, sign, then = rest[2:], -1, "/"
    total: Counter[str] = Counter()
    while rest or then not in ("", ".") or raised != 1:
        term = _TERM.match(rest)
        # In `kg/m s`, nothing says whether the seconds divide or multiply.
        if not term or (sign < 0 and then != "/" and raised == 1):
            raise unknown
        rest, then, power = rest[term.end() :], term["then"], term["power"] or term["bracketed"]
        if term["name"].lower() in known.powers and not power and raised == 1 and then != "/":
            raised = known.powers[term["name"].lower()]
            continue
        *first, last = _names(term["name"])
        # The power in `kgm2` belongs to the last unit alone.
        total.update({name: sign * raised * own for name, own in first})
        total[last[0]] += sign * raised * last[1] * int(power or 1)
        sign, raised = -1 if then == "/" else sign, 1
    if "kn" in total and len(total) > 1 and "s" not in total:
        total["kN"] += total.pop("kn")  # a header in lower case; knots are multiplied only by a time
    if any(abs(power) > _LARGEST_POWER for power in total.values()):
        raise unknown
    return tuple(sorted((name, power) for name, power in total.items() if power))


def is_unit(text: str) -> bool:
    # Most text is ruled out here, which saves the search for near matches.
    if not spellings().words.issuperset(_LETTERS.findall(text.lower())):
        return False
    try:
        return bool(powers_of(text))
    except Unreadable:
        return False


def _names(word: str) -> Powers:
    known = spellings()
    if name := known.exact.get(word) or known.folded.get(word.lower()):
        return ((name, 1),)
    if units := known.joined.get(word.lower()):
        return powers_of(units)
    if instead := known.ambiguous.get(word.lower()):
        raise Unreadable(f"{excerpt(word)} can mean more than one unit", f"Write {instead}.")
    remedy = did_you_mean(word, known.exact) or "Use a unit such as m, mm, ft, kg, t, lb or deg."
    raise Unreadable(f"{excerpt(word)} is not a known unit", remedy)
