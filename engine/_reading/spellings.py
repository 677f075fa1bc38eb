"""From a unit as it was typed to the names and powers of known units. This needs no pint."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple

from .._base.errors import Unreadable, did_you_mean
from . import limits
from .document import parse_document, plain
from .text import excerpt

Powers = tuple[tuple[str, int], ...]

_SIGNS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–·⋅∙•×", "0123456789---*****")
_TERM = re.compile(
    r"""(?P<name>[°º˚%'"′″’”]|[^\W\dº]+)
        (?:(?:[ ]?\^[ ]?)?(?P<power>-?[1-9])|\^\((?P<bracketed>-?[1-9])\))?
        (?![0-9])[ ]?(?P<then>[*.-]?)[ ]?""",
    re.VERBOSE,
)
_LETTERS = re.compile(r"[a-z]+")
_LARGEST_POWER = 9


@dataclass(frozen=True)
class Spellings:
    """The content of `units/spellings.yaml`, arranged for looking up."""

    exact: dict[str, str]  # from each spelling to the name of its unit
    folded: dict[str, str]  # the same, in lower case
    words: frozenset[str]  # every run of letters that can stand in a unit
    phrases: re.Pattern[str]  # the spellings that have a space in them
    joined: dict[str, str]  # from units written as one word, such as kgm, to their parts
    powers: dict[str, int]  # words such as square
    ambiguous: dict[str, str]  # from a word such as ton to what should be written instead
    mistaken: dict[str, dict[str, str]]  # for a unit, those that a bare number may be in by mistake, with their names


class _Term(NamedTuple):
    """One word of a unit, and its power if one is written."""

    name: str
    power: int | None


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
    if len(text) > limits.QUANTITY_LENGTH:
        raise _not_a_unit(text)
    rest = _in_plain_signs(text)
    if rest in ("", "1", "-"):
        return ()
    above, slash, below = rest.partition("/")
    total: Counter[str] = Counter()
    if not (slash and above == "1"):
        for factor in _factors(above, text):
            total.update(factor)
    for divisor in below.split("/") if slash else ():
        factors = _factors(divisor, text)
        if len(factors) > 1:
            raise _not_a_unit(text)  # In `kg/m s`, nothing says whether the seconds divide or multiply.
        total.subtract(factors[0])
    if "kn" in total and len(total) > 1 and "s" not in total:
        total["kN"] += total.pop("kn")  # This is a heading in lower case. Knots are multiplied only by a time.
    if any(abs(power) > _LARGEST_POWER for power in total.values()):
        raise _not_a_unit(text)
    return tuple(sorted((name, power) for name, power in total.items() if power))


def _in_plain_signs(text: str) -> str:
    """The unit as a keyboard would type it, with each spelling of several words made into one."""
    text = " ".join(text.translate(_SIGNS).replace("**", "^").replace("''", '"').split())
    return spellings().phrases.sub(lambda phrase: phrase[0].replace(" ", "_"), text).replace(" per ", "/")


def _factors(product: str, whole_unit: str) -> list[Counter[str]]:
    """The powers in each factor of a product such as `kg square m`."""
    factors = []
    raised = 1  # by a word such as square, before this term
    for term in _terms(product.strip(), whole_unit):
        if term.name.lower() in spellings().powers and term.power is None and raised == 1:
            raised = spellings().powers[term.name.lower()]
            continue
        *first, (last, last_power) = _names(term.name)
        factor = Counter({name: power * raised for name, power in first})
        factor[last] += last_power * raised * (term.power or 1)  # The power in `kgm2` belongs to the last unit alone.
        factors.append(factor)
        raised = 1
    if raised != 1:
        raise _not_a_unit(whole_unit)
    return factors


def _terms(product: str, whole_unit: str) -> Iterator[_Term]:
    while True:
        match = _TERM.match(product)
        if not match:
            raise _not_a_unit(whole_unit)
        power = match["power"] or match["bracketed"]
        yield _Term(match["name"], int(power) if power else None)
        product = product[match.end() :]
        if not product and match["then"] in ("", "."):  # A point may also end an abbreviation.
            return


def _not_a_unit(text: str) -> Unreadable:
    return Unreadable(f"{excerpt(text)} is not a unit", "Write units as in m, m^2, kg m or kg/m^3.")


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
