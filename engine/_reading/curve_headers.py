"""What the heading of a column says: which quantity, to which side, in which unit."""

from __future__ import annotations

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum
from functools import lru_cache

from .._base.errors import Unreadable
from .spellings import is_unit, powers_of
from .text import excerpt
from .units import factor


class ColumnRole(Enum):
    HEEL = "heel angle"
    LEVER = "righting lever"
    MOMENT = "righting moment"
    KN = "KN"
    RESIDUAL = "residual"
    OTHER = "other"


PORT, STARBOARD = -1, 1
SIDES = {
    **dict.fromkeys(("p", "ps", "port", "bb", "backbord", "bakboord", "babord"), PORT),
    **dict.fromkeys(("s", "sb", "stb", "stbd", "starboard", "steuerbord", "stuurboord", "tribord"), STARBOARD),
}
CURVE_UNITS = ("m", "kg*m", "N*m")

_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_WORD_START = re.compile(r"(?<=[\s_,/:])(?=[^\s_,/:])|(?=[°º˚])|^")
_IN = re.compile("^in ", re.IGNORECASE)
_ENDS_IN_A_NUMBER = re.compile(r"[ =][0-9][0-9.,]* $")
_SCALED = re.compile(r"(?:(?<![a-z])x|[×*/(\[])\s*10+(?![0-9.])|thousand", re.IGNORECASE)
_LONGEST_HEADING = 200

# These match a heading in lower case, without its unit, its accents or anything else but letters and single spaces.
_KN = re.compile(r"\b(kn|k n|cross curves?|pantokarenen?|pantocarenes?)\b")
_RESIDUAL = re.compile(r"\b(resid\w*|res|rest\w*hebel\w*|net|excess|ms)\b")
_NOT_RIGHTING = re.compile(
    r"\b(heeling|wind|gust|upsetting|capsizing|krangend\w*|area|integral|cumul\w*|dynamic\w*|slope|trim\w*|gm"
    r"|req|reqd|required|limit|margin|diff\w*|delta|error|correction|loss|sin|cos)\b"
)
_LEVER = re.compile(
    r"\b(g ?z|righting ?(arm|lever)s?|hebelarm|bras de (levier|redressement)|oprichtende arm|braccio raddrizzante"
    r"|brazo adrizante)\b|^(ra|arm|lever|lever arm)$"
)
_MOMENT = re.compile(r"\b(rm|righting ?moments?|aufrichtendes moment|moment de redressement)\b|^moment$")
_HEEL = re.compile(
    r"\b(heel|heelangle|heeling angle|phi|φ|theta|θ|inclination|gite|krangung\w*|helling\w*|sbandamento|escora)\b"
    r"|^(angles?|winkel|hoek|angolo|angulo|heeling|list|roll|roll angle)$"
)
_NOT_HEEL = re.compile(r"\b(arm|lever|moment|g ?z|trim\w*|pitch|\w*flood\w*|vanishing|max\w*|sin|cos|tan)\b")
_PLAIN_WORDS = re.compile(rf"\b(righting|arm|lever|curve|value|corr|corrected|to|{'|'.join(SIDES)})\b")


@dataclass(frozen=True)
class CurveHeading:
    """`name` is the text without its units, simplified. `scaled` is set for a heading such as `GZ x 1000`."""

    text: str
    name: str
    role: ColumnRole
    units: tuple[str, ...]
    side: int | None
    doubt: str  # what stands in it that could be a unit and is not understood
    scaled: bool

    def __str__(self) -> str:
        return excerpt(self.text)


@lru_cache(maxsize=1024)
def read_heading(text: str) -> CurveHeading:
    text = " ".join(text.lstrip("#").split())
    if len(text) > _LONGEST_HEADING:
        return CurveHeading(text, "", ColumnRole.OTHER, (), None, "", scaled=False)
    bracketed = [_IN.sub("", inside.strip()) for inside in _BRACKETS.findall(text)]
    units = [inside for inside in bracketed if is_unit(inside) and inside.lower() not in ("kn", *SIDES)]
    outside, trailing = _split_trailing_unit(" ".join(_BRACKETS.sub(" ", text).split()))
    if trailing:
        units.append(trailing)
    remarks = [inside for inside in bracketed if inside not in units]
    name = simplified(" ".join([outside, *remarks]))
    role = _role(name)
    if role is ColumnRole.OTHER and not name and units and powers_of(units[0]) == powers_of("deg"):
        role = ColumnRole.HEEL
    sides = {SIDES[word] for word in name.split() if word in SIDES}
    doubt = " ".join(_PLAIN_WORDS.sub(" ", _LEVER.sub(" ", name)).split())
    side = sides.pop() if len(sides) == 1 else None
    return CurveHeading(text, name, role, tuple(units), side, doubt, scaled=bool(_SCALED.search(text)))


def plainly_names_heel(text: str) -> bool:
    """Whether the text needs no line above it to mean heel, as `angle` would."""
    heading = read_heading(text)
    return heading.role is ColumnRole.HEEL and bool(_HEEL.search(f"of {heading.name}"))


def simplified(text: str) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W\d_]+", letters.casefold()))


def curve_unit(unit: str) -> tuple[str, float]:
    """The unit in which a curve given in `unit` is kept, and the factor that leads to it."""
    powers_of(unit)
    for kept in CURVE_UNITS:
        with suppress(Unreadable):
            return kept, factor(unit, kept)
    raise Unreadable(f"{excerpt(unit)} is neither a length nor a moment", "Use a unit such as m, ft, kg m or kN m.")


def _role(name: str) -> ColumnRole:
    if _KN.search(name):
        return ColumnRole.KN
    if _RESIDUAL.search(name):
        return ColumnRole.RESIDUAL
    if _HEEL.search(name) and not _NOT_HEEL.search(name):
        return ColumnRole.HEEL
    if _NOT_RIGHTING.search(name):
        return ColumnRole.OTHER
    if _MOMENT.search(name):
        return ColumnRole.MOMENT
    if _LEVER.search(name):
        return ColumnRole.LEVER
    return ColumnRole.OTHER


def _split_trailing_unit(text: str) -> tuple[str, str]:
    """`GZ in m`, `GZ_m`, `GZ/m` and `RM, kg m`, parted before the longest ending that is a unit."""
    for start in _WORD_START.finditer(text):
        name, unit = text[: start.start()], _IN.sub("", text[start.start() :].replace("_", " "))
        # KN is a quantity before it is a unit, and S a side.
        is_name = unit.lower() in ("kn", *SIDES) or (not name and unit.lower().startswith("kn"))
        if not is_name and is_unit(unit):
            # The tonnes of `GZ at 6.5 t` are not the unit of the column.
            return (text, "") if _ENDS_IN_A_NUMBER.search(name) else (name, unit)
    return text, ""
