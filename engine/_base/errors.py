"""Bad input: where it is, what was found and what would work."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, slots=True)
class Where:
    """A file and, where it is known, a line of it, counted from 1."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in an input."""

    where: Where | None
    key: str
    found: str
    remedy: str = ""

    def __str__(self) -> str:
        text = ": ".join(part for part in (str(self.where or ""), self.key, self.found) if part)
        return f"{text}. {self.remedy}" if self.remedy else text


class InputError(Exception):
    """A boat, curve, table or rule file that cannot be used. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


class Unreadable(ValueError):
    """A fault in one value, raised by code that does not know where the value stands."""

    def __init__(self, found: str, remedy: str = "") -> None:
        super().__init__(found, remedy)
        self.found = found
        self.remedy = remedy

    def at(self, where: Where | None, key: str) -> Problem:
        return Problem(where, key, self.found, self.remedy)


@contextmanager
def located(where: Where | None, key: str = "") -> Iterator[None]:
    """Turns an Unreadable into an InputError at that place."""
    try:
        yield
    except Unreadable as error:
        raise InputError(error.at(where, key)) from None


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence with up to three near matches, or nothing."""
    near = nearest_names(word, known)
    return f"Did you mean {' or '.join(near)}?" if near else ""


def nearest_names(word: str, known: Iterable[str]) -> list[str]:
    names = sorted(set(known))
    word = word[:80]
    # Short symbols are mostly mistyped by case or by swapped letters, which difflib ranks poorly.
    same_letters = [name for name in names if sorted(name.lower()) == sorted(word.lower())]
    return list(dict.fromkeys(same_letters + get_close_matches(word, names, n=3, cutoff=0.6)))[:3]
