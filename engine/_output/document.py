"""What a screen or a report is made of, whatever its format. A `str` is always plain text, never markup."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .maths import Math

Tone: TypeAlias = Literal["plain", "pass", "fail", "unknown"]

_UNFIT = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LONGEST_IDENTIFIER = 80


@dataclass(frozen=True)
class Span:
    text: Text
    style: Literal["strong", "quiet", "code", "added", "removed"]


@dataclass(frozen=True)
class Link:
    """It leads to the Anchor or Section of that name. Where the document has none, it is plain text."""

    text: Text
    target: str


@dataclass(frozen=True)
class Anchor:
    name: str


@dataclass(frozen=True)
class Numeral:
    """A figure as it is printed. A spreadsheet gets the unrounded value."""

    text: str
    value: float


@dataclass(frozen=True)
class Status:
    """An outcome, told by a sign and a word as well as by colour."""

    text: str
    tone: Tone

    @property
    def sign(self) -> str:
        return {"plain": "", "pass": "✓", "fail": "✗", "unknown": "?"}[self.tone]


Text: TypeAlias = "str | Span | Link | Anchor | Numeral | Status | Math | tuple[Text, ...]"


@dataclass(frozen=True)
class Paragraph:
    """A `label` stays with the block after it. A `working` is indented, and spaced for fractions.

    The `tone` only colours it on the terminal, so the words must carry the meaning by themselves.
    With a `depth` from 1, it is an item of a list, and belongs to the last one before it that is less deep.
    """

    text: Text
    style: Literal["plain", "quiet", "label", "working"] = "plain"
    tone: Tone = "plain"
    depth: int = 0


@dataclass(frozen=True)
class Banner:
    """What the reader must not miss."""

    title: Text
    lines: Sequence[Text] = ()
    tone: Tone = "plain"


@dataclass(frozen=True)
class Bullets:
    items: Sequence[Text]


@dataclass(frozen=True)
class Table:
    """`right` lists the columns of figures. Without a `head`, the first column labels the rows.

    On a page, a long and narrow table is cut into lengths that stand `abreast`.
    """

    head: Sequence[Text]
    rows: Sequence[Sequence[Text]]
    right: Sequence[int] = ()
    abreast: int = 1

    def side_by_side(self) -> Table:
        """The table as it is laid out, with an empty column between its lengths."""
        if self.abreast == 1:
            return self
        width = len(self.head) + 1
        length = math.ceil(len(self.rows) / self.abreast)
        padded: list[list[Text]] = [[*row, ""] for row in self.rows]
        padded += [[""] * width for _ in range(self.abreast)]
        rows = []
        for first in range(length):
            neighbours = padded[first : length * self.abreast : length]
            rows.append([cell for row in neighbours for cell in row][:-1])
        head = [*self.head, ""] * self.abreast
        right = [part * width + column for part in range(self.abreast) for column in self.right]
        return Table(head[:-1], rows, right)


@dataclass(frozen=True)
class Drawing:
    """A picture, and the words that stand in for it. It shrinks to fit, unless it is at `true_size`.

    `sketch` is the same in lines of characters, for a format that holds no pictures.
    """

    svg: str
    description: str
    caption: Text = ""
    true_size: bool = False
    sketch: Sequence[str] = ()


@dataclass(frozen=True)
class Blanks:
    """Labelled lines to fill in with a pen."""

    labels: Sequence[str]


@dataclass(frozen=True)
class Section:
    """A title, and the blocks under it.

    A `folded` section is closed in a browser until it is opened. One that names a `sheet` has its own in a workbook.
    A `minor` one is an entry in a list: the terminal neither sets it apart nor makes its title bold.
    """

    title: Text
    blocks: Sequence[Block]
    anchor: str = ""
    folded: bool = False
    new_page: bool = False
    sheet: str = ""
    minor: bool = False
    tone: Tone = "plain"


@dataclass(frozen=True)
class Tree:
    """A step of a derivation, with the lines that lead to it and the steps that it rests on."""

    title: str
    lines: Sequence[str] = ()
    branches: Sequence[Tree] = ()
    status: str | None = None

    def as_section(self) -> Section:
        """The same as nested sections, for a format that draws no trees."""
        working = [Paragraph(line, "working") for line in self.lines]
        return Section(self.title, [*working, *self.branches], minor=True, tone=tone_of(self.status))


Block: TypeAlias = Paragraph | Banner | Bullets | Table | Drawing | Blanks | Section | Tree


@dataclass(frozen=True)
class LiveCell:
    """A cell of a spreadsheet. With a `formula`, `value` is its result. `name` is its defined name."""

    value: str | float | None
    formula: str = ""
    style: Literal["plain", "title", "head", "wrapped", "figure", "result", "typed"] = "plain"
    name: str = ""
    choices: Sequence[str] = ()


@dataclass(frozen=True)
class LiveSheet:
    """A sheet that recalculates. `widths` are in characters, and the number `none` is shown as that word."""

    name: str
    rows: Sequence[Sequence[LiveCell]]
    widths: Sequence[int]
    frozen_rows: int
    none: float


@dataclass(frozen=True)
class Document:
    """`identity` stands on every printed page. Sections with an anchor, at the top level, make up the contents."""

    title: str
    subtitle: str
    identity: str
    blocks: Sequence[Block]
    live_sheet: LiveSheet | None = None
    """Only a workbook shows it."""
    author: str = ""


def screen(blocks: Iterable[Block]) -> Document:
    """A document for the terminal alone, which shows no title."""
    return Document("", "", "", list(blocks))


def tone_of(status: str | None) -> Tone:
    """The tone for the status of a check or a route. One that does not apply is plain."""
    tones: dict[str | None, Tone] = {"pass": "pass", "fail": "fail", "unknown": "unknown"}
    return tones.get(status, "plain")


def joined(texts: Sequence[Text], separator: str = ", ") -> Text:
    """Those that are empty are left out."""
    pieces: list[Text] = []
    for text in filter(None, texts):
        pieces += [separator, text] if pieces else [text]
    return tuple(pieces)


def plain(text: Text) -> str:
    """The words alone."""
    match text:
        case str():
            return text
        case tuple():
            return "".join(map(plain, text))
        case Anchor():
            return ""
    return plain(text.text)


def legible(text: str) -> str:
    """Users' text, without the characters that a format forbids or that would reorder what stands beside it."""
    return _UNFIT.sub("\ufffd", text)


def anchors_of(document: Document) -> dict[str, str]:
    """For each name that a link can lead to, an identifier that is safe in every format."""
    identifiers: dict[str, str] = {}
    taken: set[str] = set()
    for name in _names(document.blocks):
        if name and name not in identifiers:
            slug = re.sub("[^A-Za-z0-9_]+", "-", name).strip("-")[:_LONGEST_IDENTIFIER]
            if not slug or slug in taken:
                slug = f"{slug}--{len(taken)}"
            identifiers[name] = slug
            taken.add(slug)
    return identifiers


def _names(part: object) -> Iterator[str]:
    if isinstance(part, Anchor):
        yield part.name
    elif isinstance(part, list | tuple):
        for member in part:
            yield from _names(member)
    elif isinstance(part, Block | Span | Link):
        if isinstance(part, Section):
            yield part.anchor
        yield from _names(list(vars(part).values()))
