"""Conversion between units. pint is slow to import, so it is loaded only when two units really differ."""

from __future__ import annotations

from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from .._base.errors import Unreadable
from .spellings import data_text, powers_of
from .text import excerpt

if TYPE_CHECKING:
    import pint

_KINDS = {
    "": "a pure number",
    "m": "a length",
    "m^2": "an area",
    "m^3": "a volume",
    "kg": "a mass",
    "deg": "an angle",
    "s": "a time",
    "m/s": "a speed",
    "N": "a force",
    "N*m": "a moment of force",
    "kg*m": "a moment of mass",
    "kg/m^3": "a density",
    "Pa": "a pressure",
    "W": "a power",
}


@cache
def registry() -> pint.UnitRegistry[Any]:
    import pint

    return pint.UnitRegistry(data_text("definitions.txt").splitlines())


def parse_unit(text: str) -> pint.Unit:
    """pint sees only names from its own definitions, never the text."""
    powers = dict(powers_of(text))
    unit: pint.Unit = registry().Unit(registry().UnitsContainer(powers))
    return unit


@lru_cache(maxsize=1024)
def factor(given: str, wanted: str, gravity: float | None = None) -> float:
    """What to multiply a number in `given` by to have it in `wanted`.

    With `gravity`, in m/s^2, a mass may stand for its weight and a weight for its mass, also within a moment.
    """
    if given == wanted or powers_of(given) == powers_of(wanted):
        return 1.0
    source, target = parse_unit(given), parse_unit(wanted)
    one = registry().Quantity(1.0, source)
    if gravity is not None:
        g = registry().Quantity(gravity, parse_unit("m/s^2"))
        if _is_static_mass(source) and (one * g).dimensionality == target.dimensionality:
            one = one * g
        elif _is_static_mass(target) and (one / g).dimensionality == target.dimensionality:
            one = one / g
    if one.dimensionality != target.dimensionality:
        found = f"{excerpt(given)} is {_kind(source) or 'another kind of unit'}"
        if not wanted:
            raise Unreadable(f"{found}, but a pure number is needed", "Leave the unit out.")
        needed = _kind(target) or f"a value in {wanted}"
        raise Unreadable(f"{found}, but {needed} is needed", f"Give it in {wanted}, or in another unit of that kind.")
    return tidy(one.to(target).magnitude)


def tidy(value: float) -> float:
    """Drops the last-digit noise of a conversion, so that 40 ft is 12.192 m."""
    return float(f"{value:.15g}")


def _is_static_mass(unit: pint.Unit) -> bool:
    return unit.dimensionality.get("[mass]") == 1 and "[time]" not in unit.dimensionality


def _kind(unit: pint.Unit) -> str:
    return next((kind for text, kind in _KINDS.items() if parse_unit(text).dimensionality == unit.dimensionality), "")
