"""`by` and `values`: a table whose row is chosen by a word, such as the category.

STIX_R:
  by: category
  values: {A: 32, B: 23, C: 14, D: 5}
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from ..._reading import document, entries
from ..expressions import Formula, OneOf, word_constant
from ..mechanism import Piece, Reader, Setting, indented, under
from ..printer import to_text
from ..tree import Act, Context, Line, Node, Part, Place
from ..values import YES, Truth, Word
from .cases import Attempt, Branch, Cases


@dataclass(frozen=True)
class Lookup(Cases):
    """Cases in which each row's test is that the word `by` is the row's name."""

    DEFINED_BY = ("values",)
    OTHER_KEYS = ("by",)

    by: Formula[Word]

    @classmethod
    def read(cls, key: str, entry: document.Mapping, reader: Reader) -> Node:
        return cls._read_level(entry[key], entries.texts(entry, "by"), entry, reader)

    @classmethod
    def _read_level(
        cls, cells: document.Node, by: tuple[document.Text, ...], entry: document.Mapping, reader: Reader
    ) -> Node:
        """A table by several words is a table of tables."""
        if not by or cells == "unknown":
            return reader.result(cells, entry)
        if not (isinstance(cells, document.Mapping) and cells):
            raise reader.refusal(f"the table needs a value for each {by[0]}", "List them.", cells)
        selector = reader.word(by[0])
        choices = reader.choices(selector.body)
        rows = []
        for name, cell in cells.items():
            if choices is not None and name not in choices:
                raise reader.refusal(f"{by[0]} is never {name}", f"Use {', '.join(choices)}.", cell)
            when = Formula(OneOf(selector.body, (word_constant(name),)), cells.where_of(name))
            result = cls._read_level(cell, by[1:], entry, reader)
            rows.append(Branch(when, result, str(name), reader.label_of(selector.body, name)))
        return cls(tuple(rows), ordered=True, by=selector)

    def attempts(self, boat: Context, place: Place) -> Iterator[Attempt]:
        word = self.by.quietly(boat, place)
        if not isinstance(word, str):
            # The word is unknown, or it differs between boats.
            yield from super().attempts(boat, place)
            return
        for row in self.branches:
            if row.name == word:
                yield Attempt(row, tried=YES, holds=YES, taken=YES)

    def lines_of(self, attempt: Attempt, place: Place) -> list[Line]:
        if attempt.taken == YES:
            return [Line(Act.TABLE, None, place, YES, attempt.branch.name)]
        return []

    def parts(self, boat: Context, place: Place) -> Iterator[Part]:
        yield Part(self.by, place)
        yield from super().parts(boat, place)

    def fault(self, boat: Context, place: Place) -> str:
        return f"the table has no entry for {self.by.quietly(boat, place)}"

    def taken_when(self, position: int) -> tuple[Node[Truth], ...]:
        """No two rows have the same name, so their order does not matter."""
        when = self.branches[position].when
        return (when,) if when else ()

    def pieces(self) -> Iterator[Piece]:
        yield Piece(self.by, "by")
        for position, row in enumerate(self.branches):
            label = f"{to_text(self.by)} {row.name}"
            yield Piece(row.then, label, is_result=True, guards=self.taken_when(position), cited_as=row.label)

    def settings(self) -> Iterator[Setting]:
        return iter(())

    def describe(self) -> list[str]:
        lines = [line for row in self.branches for line in under(f"{row.label} {row.name}".strip(), row.then)]
        return [f"by {to_text(self.by)}:", *indented(lines)]
