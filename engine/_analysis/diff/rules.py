"""What differs between the rules of two sets, and what each change reaches."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from ..._base.clauses import clause_order
from ..._language.expressions import keys_in
from ..._language.requirements import Criterion
from ..._language.tree import walk
from ..._reading import entries
from ..._ruleset.model import TEXT, VALUE_ROLES, Condition, Role, Rulebook, Symbol
from ..._ruleset.sources import USER
from . import facets
from .compared_sets import ComparedSet
from .lineage import lacks_text, reworded_between
from .results import ADDED, CHANGED, REMOVED, ChangedPart, Reach, Reached, Remark, RuleChange, RuleDifferences
from .wording import rewordings

CATEGORIES = "the categories"
"""The key of a change to the list of categories, which is no symbol."""

_Listed = TypeVar("_Listed", RuleChange, Remark)


def compare_rules(old: ComparedSet, new: ComparedSet) -> RuleDifferences:
    comparer = _RuleComparer(old, new)
    comparer.compare()
    changed = {change.key for change in comparer.changes}
    reworded = [*reworded_between(old.book.sources, new.book.sources), *rewordings(old, new, changed)]
    return RuleDifferences(
        changes=_by_clause(comparer.changes),
        equivalent=_by_clause(comparer.equivalent),
        not_calculable=_by_clause(each.remark for each in reworded if not each.is_editorial),
        editorial=_by_clause(each.remark for each in reworded if each.is_editorial),
        not_compared=_by_clause(comparer.not_compared),
    )


def display_name(symbol: Symbol) -> str:
    return f"option {symbol.name}" if symbol.role is Role.OPTION else symbol.name


def condition_key(name: str) -> str:
    """The key of a change to a loading condition, which is no symbol."""
    return f"condition {name}"


def condition_text(condition: Condition) -> str:
    """All of a condition that bears on how a boat file is read."""
    text = "a loading condition"
    if condition.variants:
        text += ", which may be given several times"
    if condition.own_inputs:
        text += f", with its own {', '.join(sorted(condition.own_inputs))}"
    return text


def _by_clause(listed: Iterable[_Listed]) -> tuple[_Listed, ...]:
    return tuple(sorted(listed, key=lambda entry: clause_order(entry.clause)))


class _RuleComparer:
    """Puts each symbol that differs into one of three lists. `partial` holds the sets that lack some of their text."""

    def __init__(self, old: ComparedSet, new: ComparedSet) -> None:
        self.partial: list[Rulebook] = []
        for rules, other in ((old, new), (new, old)):
            if lacks_text(rules.book.sources, other.book.sources):
                self.partial.append(rules.book)
                old, new = old.within(rules), new.within(rules)
        self.old = old
        self.new = new
        self.changes: list[RuleChange] = []
        self.equivalent: list[RuleChange] = []
        self.not_compared: list[Remark] = []
        self.rewritten: set[str] = set()

    def compare(self) -> None:
        for key in self.new.symbols:
            if key in self.old.symbols:
                self._compare_shared(key)
        self._list_one_sided(self.old, self.new)
        self._list_one_sided(self.new, self.old)
        self._compare_structure()

    def _compare_shared(self, key: str) -> None:
        for rules in (self.old, self.new):
            if rules.book in self.partial and rules.is_not_held(key):
                self._pass_over(self.new.symbols[key], f"not held in {rules.book.id}")
                return
        if facets.works_alike(self.old, self.new, key):
            self._note_if_unread(key)
        elif not self._is_equivalent(key):
            self._add_change(self._changed(key))
        elif _formula_texts(self.old, key) != _formula_texts(self.new, key):
            self.rewritten.add(key)
            self.equivalent.append(self._changed(key))
        else:
            self._note_if_unread(key)

    def _is_equivalent(self, key: str) -> bool:
        if facets.of_declaration(self.old, key) != facets.of_declaration(self.new, key):
            return False
        from .equivalence import are_equivalent  # sympy is slow to import.

        return are_equivalent(self.old.definitions[key], self.old.book, self.new.definitions[key], self.new.book)

    def _note_if_unread(self, key: str) -> None:
        """That two rules agree shows nothing about their standards, unless both texts were read."""
        before, after = self.old.symbols[key], self.new.symbols[key]
        if before.entry == after.entry or USER in (before.evidence, after.evidence):
            return
        for rules in (self.old, self.new):
            evidence = rules.symbols[key].evidence
            if evidence != TEXT:
                self._pass_over(after, f"the same in both, but its evidence in {rules.book.id} is {evidence}")
                return

    def _pass_over(self, symbol: Symbol, why: str) -> None:
        self.not_compared.append(Remark(clause=symbol.clause, symbol=display_name(symbol), text=why))

    def _add_change(self, change: RuleChange) -> None:
        """A quantity that only disagreements use is in no standard, so it is no change between editions.

        A user's edit of one is a change all the same, since it can move a verdict.
        """
        holders = [rules for rules in (self.old, self.new) if change.key in rules.symbols]
        symbol = holders[-1].symbols[change.key]
        is_users_edit = USER in (change.old_evidence, change.new_evidence)
        may_be_apart = symbol.role is Role.QUANTITY and not is_users_edit and self._is_in_editions(change)
        if may_be_apart and all(change.key in rules.used_only_by_disagreements for rules in holders):
            self._pass_over(symbol, "differs, but serves only to find facts of a boat file that disagree")
        else:
            self.changes.append(change)

    def _is_in_editions(self, change: RuleChange) -> bool:
        """What one set lacks has no evidence there, so it may be a user who removed it."""
        if change.change == CHANGED:
            return True
        lacking = self.new if change.change == REMOVED else self.old
        return all(alteration.evidence != USER for alteration in lacking.book.sources.alterations)

    def _changed(self, key: str) -> RuleChange:
        before, after = self.old.symbols[key], self.new.symbols[key]
        old_text = facets.as_text(facets.of_whole_symbol(self.old, key))
        new_text = facets.as_text(facets.of_whole_symbol(self.new, key))
        pairs = self._differing_facets(key)
        parts = [facets.part_of(*pair) for pair in pairs]
        if not parts:
            parts = [ChangedPart(part="grouping, or what a name refers to", old=old_text, new=new_text)]
        return RuleChange(
            clause=_own_clause(pairs) or after.clause,
            symbol=display_name(after),
            meaning=after.meaning,
            unit=after.unit,
            change=CHANGED,
            old=old_text,
            new=new_text,
            parts=tuple(parts),
            old_evidence=before.evidence,
            new_evidence=after.evidence,
            sources=_reasoning_behind(before, after),
            reaches=_reach(self.new.book, key),
            _key=key,
        )

    def _differing_facets(self, key: str) -> list[facets.FacetPair]:
        declarations = [facets.of_declaration(rules, key) for rules in (self.old, self.new)]
        definitions = [list(facets.of_definition(rules.definitions[key])) for rules in (self.old, self.new)]
        return [*facets.differing(*declarations), *facets.differing(*definitions)]

    def _list_one_sided(self, rules: ComparedSet, other: ComparedSet) -> None:
        """The symbols that `rules` has and `other` lacks."""
        # A symbol that only rewritten formulas use is just a name for a part of them. Users are looked at first, so
        # that a whole chain of such names is found.
        for key in reversed(list(rules.definitions)):
            if key not in other.symbols:
                users = rules.dependencies.users_of([key])
                if users and users <= self.rewritten:
                    self.rewritten.add(key)
        for key, symbol in rules.symbols.items():
            if key in other.symbols:
                continue
            if other.book in self.partial:
                self._pass_over(symbol, f"not held in {other.book.id}")
            elif rules.book in self.partial and rules.is_not_held(key):
                self._pass_over(symbol, f"not held in {rules.book.id}")
            elif key in self.rewritten:
                self.equivalent.append(self._one_sided(rules, symbol))
            else:
                self._add_change(self._one_sided(rules, symbol))

    def _one_sided(self, rules: ComparedSet, symbol: Symbol) -> RuleChange:
        shown = facets.of_whole_symbol(rules, symbol.key)
        is_added = rules is self.new
        parts = [facets.part_of(None, facet) if is_added else facets.part_of(facet, None) for facet in shown]
        return RuleChange(
            clause=symbol.clause,
            symbol=display_name(symbol),
            meaning=symbol.meaning,
            unit=symbol.unit,
            change=ADDED if is_added else REMOVED,
            old=None if is_added else facets.as_text(shown),
            new=facets.as_text(shown) if is_added else None,
            parts=tuple(parts),
            old_evidence=None if is_added else symbol.evidence,
            new_evidence=symbol.evidence if is_added else None,
            sources=_reasoning_behind(symbol),
            reaches=_reach(rules.book, symbol.key),
            _key=symbol.key,
        )

    def _compare_structure(self) -> None:
        """Categories, conditions and lists. A condition's other keys show in the requirements that name it."""
        old, new = _structure(self.old), _structure(self.new)
        for key, (clause, _) in (old | new).items():
            before = old[key].text if key in old else None
            after = new[key].text if key in new else None
            if before is None and self.old.book in self.partial:
                continue
            if after is None and self.new.book in self.partial:
                continue
            if before != after:
                self.changes.append(_structural_change(key, clause, before, after))


def _formula_texts(rules: ComparedSet, key: str) -> list[str]:
    return [facet.text for facet in facets.of_definition(rules.definitions[key])]


def _own_clause(pairs: list[facets.FacetPair]) -> str:
    """The subclause of the checks that differ, if they share one and nothing else differs."""
    clauses = {facet.clause for facet in (new or old for old, new in pairs) if facet}
    return clauses.pop() if len(clauses) == 1 else ""


def _reasoning_behind(*symbols: Symbol) -> tuple[str, ...]:
    """The source of each side that was not read in the text. A user's change makes the old readings moot."""
    texts: list[str] = []
    for symbol in symbols:
        if symbol.evidence != TEXT:
            texts.append(symbol.source)
        if symbol.evidence not in (TEXT, USER):
            texts += symbol.readings
    return tuple(dict.fromkeys(filter(None, texts)))


class _Declared(NamedTuple):
    clause: str
    text: str


def _structure(rules: ComparedSet) -> dict[str, _Declared]:
    found = {}
    declared = rules.book.declared
    for clause, rule in rules.book.sources.rules.items():
        if "categories" in rule:
            found[CATEGORIES] = _Declared(clause, ", ".join(declared.categories))
        for name in entries.mapping(rule, "conditions"):
            found[condition_key(name)] = _Declared(clause, condition_text(rules.conditions[name]))
        for name in entries.mapping(rule, "lists"):
            found[f"list {name}"] = _Declared(clause, " within ".join(["a list", *declared.lists[name].within]))
    return found


def _structural_change(key: str, clause: str, old: str | None, new: str | None) -> RuleChange:
    if old is None:
        how = ADDED
    elif new is None:
        how = REMOVED
    else:
        how = CHANGED
    return RuleChange(
        clause=clause,
        symbol=key,
        meaning="",
        change=how,
        old=old,
        new=new,
        parts=(ChangedPart(part="", old=old, new=new),),
        old_evidence=None,
        new_evidence=None,
        _key=key,
    )


def _reach(book: Rulebook, key: str) -> Reach:
    reached = book.dependencies.reached_by([key]) | book.dependencies.texts_reached_by([key])
    symbols = [book.symbols[other] for other in book.definitions if other in reached]
    values = [symbol for symbol in symbols if symbol.role in VALUE_ROLES]
    checks = set(_checks_reached(book, key, {symbol.key for symbol in values}))
    notices = [symbol for symbol in symbols if symbol.role is Role.NOTICE]
    return Reach(
        quantities=tuple(dict.fromkeys(symbol.name for symbol in values if symbol.key != key)),
        checks=tuple(sorted(checks, key=lambda check: (clause_order(check.clause), check.title))),
        options=tuple(name for name, option in book.declared.options.items() if option.key in reached),
        notices=tuple(Reached(clause=notice.clause, title=notice.meaning) for notice in notices),
    )


def _checks_reached(book: Rulebook, key: str, values: set[str]) -> Iterator[Reached]:
    """The checks that use one of the values. Where a value only decides what applies, the whole requirement."""
    affected = {key, *book.dependencies.users_of(values)}
    for symbol in book.with_role(Role.REQUIREMENT, Role.SCOPE):
        if symbol.key not in affected:
            continue
        nodes = walk(book.definitions[symbol.key])
        checks = [node for node in nodes if isinstance(node, Criterion) and keys_in(node) & values]
        for check in checks:
            yield Reached(clause=check.clause, title=check.title)
        if not checks:
            yield Reached(clause=symbol.clause, title=symbol.meaning)
