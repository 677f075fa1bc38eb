"""What differs between the rules of two sets."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import compress
from typing import TypeVar

from ..._base.clauses import clause_order
from ..._reading import entries
from ..._ruleset.model import TEXT, Condition, Role, Rulebook, Symbol
from ..._ruleset.sources import USER
from . import facets, wording
from .lineage import lacks_text, reworded_between
from .partial import comparable_with, is_not_held
from .reach import Dependencies
from .results import Change, Part, Remark

CHANGED, ADDED, REMOVED = "changed", "added", "removed"
CATEGORIES = "the categories"
_Listed = TypeVar("_Listed", Change, Remark)


@dataclass
class RuleDifferences:
    changes: list[Change] = field(default_factory=list)
    equivalent: list[Change] = field(default_factory=list)
    not_calculable: list[Remark] = field(default_factory=list)
    editorial: list[Remark] = field(default_factory=list)
    not_compared: list[Remark] = field(default_factory=list)


def compare_rules(old: Rulebook, new: Rulebook) -> RuleDifferences:
    found = _Comparer(old, new).compare()
    reworded = wording.remarks(old, new, {change._key for change in found.changes})
    for remark, is_editorial in (*reworded_between(old.sources, new.sources), *reworded):
        (found.editorial if is_editorial else found.not_calculable).append(remark)
    return RuleDifferences(**{name: _by_clause(listed) for name, listed in vars(found).items()})


def display_name(symbol: Symbol) -> str:
    return f"option {symbol.name}" if symbol.role is Role.OPTION else symbol.name


def condition_key(name: str) -> str:
    return f"condition {name}"


def condition_text(condition: Condition) -> str:
    """All of a condition that bears on how a boat file is read."""
    variants = ", which may be given several times" if condition.variants else ""
    own = f", with its own {', '.join(sorted(condition.own_inputs))}" if condition.own_inputs else ""
    return f"a loading condition{variants}{own}"


def works_alike(old: Rulebook, new: Rulebook, key: str) -> bool:
    """Whether both sets have the symbol, word for word in all that bears on a result."""
    if key not in old.symbols or key not in new.symbols or old.definitions[key] != new.definitions[key]:
        return False
    return facets.interface(old, old.symbols[key]) == facets.interface(new, new.symbols[key])


def _by_clause(listed: Iterable[_Listed]) -> list[_Listed]:
    return sorted(listed, key=lambda entry: clause_order(entry.clause))


class _Comparer:
    def __init__(self, old: Rulebook, new: Rulebook) -> None:
        self.old, self.new = old, new
        lacking = [lacks_text(old.sources, new.sources), lacks_text(new.sources, old.sources)]
        for partial in compress((old, new), lacking):
            self.old, self.new = comparable_with(self.old, partial), comparable_with(self.new, partial)
        self.partial = list(compress((self.old, self.new), lacking))
        self.dependencies = {self.old: Dependencies(old), self.new: Dependencies(new)}
        self.found = RuleDifferences()
        self.rewritten: set[str] = set()

    def compare(self) -> RuleDifferences:
        for key in self.new.symbols:
            if key in self.old.symbols:
                self.in_both(key)
        for book, other in ((self.old, self.new), (self.new, self.old)):
            # Users come before what they use, so that a chain of new names can follow a rewritten formula.
            own = [key for key in reversed(list(book.definitions)) if key not in other.symbols]
            self.rewritten.update(key for key in own if self.serves_rewriting(book, key))
            for symbol in (symbol for symbol in book.symbols.values() if symbol.key in own):
                self.in_one(book, other, symbol)
        self.structure()
        return self.found

    def in_both(self, key: str) -> None:
        before, after = self.old.symbols[key], self.new.symbols[key]
        lacking = [book for book in self.partial if is_not_held(book, key)]
        if lacking:
            self.not_compared(after, f"not held in {lacking[0].id}")
            return
        if works_alike(self.old, self.new, key):
            self.unchanged(before, after)
            return
        from .equivalence import are_equivalent

        workings = [list(facets.workings(book.definitions[key])) for book in (self.old, self.new)]
        interfaces = [facets.interface(self.old, before), facets.interface(self.new, after)]
        if interfaces[0] != interfaces[1] or not are_equivalent(
            self.old.definitions[key], self.old, self.new.definitions[key], self.new
        ):
            self.found.changes.append(self.changed(before, after, interfaces, workings))
        elif [facet.text for facet in workings[0]] != [facet.text for facet in workings[1]]:
            self.rewritten.add(key)
            self.found.equivalent.append(self.changed(before, after, interfaces, workings))
        else:
            self.unchanged(before, after)

    def unchanged(self, before: Symbol, after: Symbol) -> None:
        """That two texts agree is shown only if both were read."""
        sides = ((self.old, before), (self.new, after))
        unsure = [(book, symbol) for book, symbol in sides if symbol.evidence not in (TEXT, USER)]
        if unsure and before.entry != after.entry and USER not in (before.evidence, after.evidence):
            book, symbol = unsure[0]
            self.not_compared(after, f"the same in both, but its evidence in {book.id} is {symbol.evidence}")

    def not_compared(self, symbol: Symbol, why: str) -> None:
        self.found.not_compared.append(Remark(clause=symbol.clause, symbol=display_name(symbol), text=why))

    def changed(
        self, before: Symbol, after: Symbol, interfaces: list[list[facets.Facet]], workings: list[list[facets.Facet]]
    ) -> Change:
        pairs = [*facets.differing(*interfaces), *facets.differing(*workings)]
        old, new = (facets.as_text(facets.in_full(*side)) for side in ((self.old, before), (self.new, after)))
        # Nothing differs part by part where only the nesting does, or the symbol that a name stands for.
        whole = Part(part="grouping, or what a name refers to", old=old, new=new)
        # A check may belong to a subclause of its own.
        clauses = {facet.clause for was, now in pairs if (facet := now or was)}
        return Change(
            clause=(clauses.pop() if len(clauses) == 1 else "") or after.clause,
            symbol=display_name(after),
            meaning=after.meaning,
            unit=after.unit,
            change=CHANGED,
            old=old,
            new=new,
            parts=tuple(facets.part_of(*pair) for pair in pairs) or (whole,),
            old_evidence=before.evidence,
            new_evidence=after.evidence,
            sources=_sources(before, after),
            reaches=self.dependencies[self.new].reach(after.key),
            _key=after.key,
        )

    def serves_rewriting(self, book: Rulebook, key: str) -> bool:
        """Whether a symbol that one set lacks is only a name for a part of formulas that are proved equivalent."""
        users = book.dependencies.users_of([key])
        return bool(users) and users <= self.rewritten

    def in_one(self, book: Rulebook, other: Rulebook, symbol: Symbol) -> None:
        if other in self.partial or (book in self.partial and is_not_held(book, symbol.key)):
            self.not_compared(symbol, f"not held in {(other if other in self.partial else book).id}")
            return
        is_new, shown = book is self.new, facets.in_full(book, symbol)
        change = Change(
            clause=symbol.clause,
            symbol=display_name(symbol),
            meaning=symbol.meaning,
            unit=symbol.unit,
            change=ADDED if is_new else REMOVED,
            old=None if is_new else facets.as_text(shown),
            new=facets.as_text(shown) if is_new else None,
            parts=tuple(facets.part_of(None, facet) if is_new else facets.part_of(facet, None) for facet in shown),
            old_evidence=None if is_new else symbol.evidence,
            new_evidence=symbol.evidence if is_new else None,
            sources=_sources(symbol),
            reaches=self.dependencies[book].reach(symbol.key),
            _key=symbol.key,
        )
        (self.found.equivalent if symbol.key in self.rewritten else self.found.changes).append(change)

    def structure(self) -> None:
        """Categories, conditions and lists. A condition's other keys show in the requirements that name it."""
        before, after = _structure(self.old), _structure(self.new)
        for name in {**before, **after}:
            (clause, old), (new_clause, new) = before.get(name, ("", None)), after.get(name, ("", None))
            if old != new and not (
                (old is None and self.old in self.partial) or (new is None and self.new in self.partial)
            ):
                change = Change(
                    clause=new_clause or clause,
                    symbol=name,
                    meaning="",
                    change=CHANGED if old and new else ADDED if new else REMOVED,
                    old=old,
                    new=new,
                    parts=(Part(part="", old=old, new=new),),
                    old_evidence=None,
                    new_evidence=None,
                    _key=name,
                )
                self.found.changes.append(change)


def _structure(book: Rulebook) -> dict[str, tuple[str, str | None]]:
    found: dict[str, tuple[str, str | None]] = {}
    declared = book.declared
    for clause, rule in book.sources.rules.items():
        if "categories" in rule:
            found[CATEGORIES] = clause, ", ".join(declared.categories)
        for name in entries.mapping(rule, "conditions"):
            found[condition_key(name)] = clause, condition_text(declared.conditions[name])
        for name in entries.mapping(rule, "lists"):
            found[f"list {name}"] = clause, " within ".join(("a list", *declared.lists[name].within))
    return found


def _sources(*symbols: Symbol) -> tuple[str, ...]:
    """The reasoning behind each side that was not read in the text."""
    texts = [
        text for s in symbols if s.evidence != TEXT for text in (s.source, *(s.readings if s.evidence != USER else ()))
    ]
    return tuple(dict.fromkeys(filter(None, texts)))
