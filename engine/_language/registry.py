"""Which key of a rule file belongs to which mechanism. It is read off the files in `mechanisms/`."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module

from . import mechanisms
from .mechanism import Mechanism

PLAIN_KEYS = ("formula", "value")
"""The keys that define a symbol without any mechanism."""


@cache
def _every_mechanism() -> list[type[Mechanism]]:
    """In the order of their files' names."""
    found = []
    for file in pkgutil.iter_modules(mechanisms.__path__):
        module = import_module(f"{mechanisms.__name__}.{file.name}")
        own_classes = [c for c in vars(module).values() if isinstance(c, type) and c.__module__ == module.__name__]
        found += [c for c in own_classes if issubclass(c, Mechanism)]
    return found


@cache
def defining_mechanisms() -> dict[str, type[Mechanism]]:
    return {key: mechanism for mechanism in _every_mechanism() for key in mechanism.DEFINED_BY}


def defining_keys() -> tuple[str, ...]:
    """An entry has exactly one of these."""
    return (*PLAIN_KEYS, *defining_mechanisms())


@cache
def modifying_mechanisms() -> list[type[Mechanism]]:
    """In the order in which they act."""
    modifying = [mechanism for mechanism in _every_mechanism() if mechanism.MODIFIED_BY]
    return sorted(modifying, key=lambda mechanism: mechanism.ACTS_AT)


def keys_of_mechanisms() -> set[str]:
    """Every key that some mechanism reads. A test holds the schema to these, so that none is accepted and ignored."""
    return {key for one in _every_mechanism() for key in (*one.DEFINED_BY, *one.MODIFIED_BY, *one.OTHER_KEYS)}
