"""Our own names and key paths, put into the reader's words.

Advice, notes and the sources of rules name things as a boat file or a rule file does, because on the screen someone
must type them. A report is handed in, so there they give way to their meanings. Its list of inputs keeps the keys.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace

from ...._boat.layout import STATED
from ...._evaluation.checks import whereabouts
from ...._language.tree import CATEGORY, CONDITION
from ...._ruleset.model import Symbol
from ... import maths
from ...document import Banner, Block, Bullets, Drawing, Link, Paragraph, Section, Span, Table, Text, joined
from ...maths import is_standard_symbol
from ..wording import prose, spoken
from .cells import aside
from .selection import Selection

_UNIT = r"[A-Za-z/]+(?:[*^][\w/]+)+"
_ENDS_IN_A_KEY = re.compile(r" \(([a-z]{3,}[_.][\w.]+)\)(?=\.)")  # The sentence before it has said what the key means.
_LOOKS_LIKE_CODE = re.compile(r"[_.*^]")


class ReaderNames:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        book, inputs = selection.book, selection.run.inputs
        self.labels: dict[str, Text] = {}  # For a name that fills a cell of a table.
        self.words: dict[str, Text] = {}  # For one within a sentence.
        self.meanings: dict[str, str] = {}  # For the screen, where the key stays and its meaning is added.
        for symbol in book.symbols.values():
            self.words.update({choice: spoken(choice) for choice in symbol.choices or ()})
            if symbol.unit:
                self.words[symbol.unit] = maths.unit_text(symbol.unit)
        self.words.update({name: spoken(name) for name in (*book.declared.conditions, *book.declared.lists)})
        # Where an item's symbol has the name of one of the boat's, the boat's wins.
        for symbol in sorted(book.symbols.values(), key=lambda symbol: -len(symbol.lists)):
            self._add_symbol(symbol)
        items = {item for names in inputs.items.values() for item in names or ()}
        self.users_own = {selection.assessment.name, *items}
        steps = "|".join([*map(re.escape, sorted(items, key=len, reverse=True)), r"\w+"])
        self.pattern = re.compile(rf"(?<![\w./-])({_UNIT}|[A-Za-z]\w*(?:\.(?:(?:{steps})(?!\w)))*)")

    def _add_symbol(self, symbol: Symbol) -> None:
        run = self.selection.run
        spec = self.selection.book.declared.inputs.get(symbol.key)
        spellings = [spec.file_key, symbol.name] if spec else [symbol.name]
        printed = list(filter(is_standard_symbol, spellings))
        letters = maths.symbol(printed[0]) if printed else ""
        meaning = symbol.meaning.partition(";")[0] or spoken(symbol.name)
        if letters:
            meaning = meaning.partition(", ")[0]  # The symbol says the rest.
        label = joined([prose(meaning), letters], ", ")
        quoted = joined([("“", prose(meaning), "”"), letters], " ")  # A meaning can be long, and may hold commas.
        names = [symbol.name, symbol.key]
        if spec:
            names.append(spec.general_path)
            if spec.file_key not in self.selection.book.symbols:
                names.append(spec.file_key)
        self.labels.update(dict.fromkeys(names, label))
        self.words.update(dict.fromkeys(names, letters or quoted))
        self.meanings.update(dict.fromkeys(names, meaning))
        if spec is None:
            return
        for place in run.places(symbol.key, {CATEGORY: ""}, every_condition=True):
            where = whereabouts(run.item_name(place), place.get(CONDITION), None)
            self.meanings[spec.path(place)] = meaning
            if where:
                self.labels[spec.path(place)] = label, f" ({where})"
                self.words[spec.path(place)] = quoted, f" ({where})"

    def blocks(self, blocks: Iterable[Block]) -> list[Block]:
        return [self._block(block) for block in blocks]

    def _block(self, block: Block) -> Block:
        match block:
            case Section(title, inner):
                return replace(block, title=self.text(title), blocks=self.blocks(inner))
            case Paragraph(text, "working"):
                # It defines the symbols that later formulas use, so they must stay.
                return replace(block, text=self.text(text, keep_symbols=True))
            case Paragraph(text):
                return replace(block, text=self.text(text))
            case Banner(_, lines):
                return replace(block, lines=[self.text(line) for line in lines])
            case Bullets(items):
                return replace(block, items=[self.text(item) for item in items])
            case Table(_, rows):
                return replace(block, rows=[[self._cell(cell) for cell in row] for row in rows])
            case Drawing(caption=caption):
                return replace(block, caption=self.text(caption))
        return block

    def _cell(self, cell: Text) -> Text:
        match cell:
            case Span(str(name), "code") if name in self.labels:
                return self.text(self.labels[name])
            case Link(str(name), target) if name == target and name in self.labels:
                return Link(self.text(self.labels[name]), target)
            case (Span(_, "code") as key, remark):
                return self._cell(key), self.text(remark)
        return self.text(cell)

    def text(self, text: Text, keep_symbols: bool = False) -> Text:
        match text:
            case str():
                return self._within(text)
            case tuple():
                return tuple(self.text(piece, keep_symbols) for piece in text)
            case Span(str(key), "code"):
                return self.words.get(key, text)
            case Span() | Link():
                return replace(text, text=self.text(text.text, keep_symbols))
            case maths.Math((box,), name) if maths.is_symbol(name) and not is_standard_symbol(name):
                # One that has a link stands in the working, whose formulas call it by this name.
                return text if keep_symbols or box.target else self.words.get(name, text)
        return text

    def _within(self, text: str) -> Text:
        """A plain word stays, even if it is also a key, and so does whatever the user named."""
        if text in self.users_own:
            return text
        text = _ENDS_IN_A_KEY.sub(lambda found: "" if found[1] in self.labels else found[0], text)
        pieces: list[Text] = list(self.pattern.split(text))
        for position in range(1, len(pieces), 2):
            name = str(pieces[position])
            if _LOOKS_LIKE_CODE.search(name) and name not in self.users_own:
                pieces[position] = self.words.get(name) or self._stated_figure(name)
        return tuple(pieces) if any(not isinstance(piece, str) for piece in pieces) else "".join(map(str, pieces))

    def _stated_figure(self, path: str) -> Text:
        """As in `stated.loaded_arrival.FKR`. Any other text comes back as it is."""
        group, *steps = path.split(".")
        if group != STATED or not steps:
            return path
        *where, name = steps
        return self.words.get(name, name), aside(", ".join(map(spoken, where)))
