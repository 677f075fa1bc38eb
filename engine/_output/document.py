"""What a report is made of, whatever its format. A `str` is always plain text, never markup."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from .maths import Math

Tone: TypeAlias = Literal["plain", "pass", "fail", "unknown"]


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
class Number:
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


Text: TypeAlias = "str | Span | Link | Anchor | Number | Status | Math | tuple[Text, ...]"


@dataclass(frozen=True)
class Paragraph:
    """A `label` stays with the block after it. A `working` is indented, and spaced for fractions."""

    text: Text
    style: Literal["plain", "quiet", "label", "working"] = "plain"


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
    """A `folded` one is closed on screen until it is opened. One that names a `sheet` has its own in a workbook."""

    title: Text
    blocks: Sequence[Block]
    anchor: str = ""
    folded: bool = False
    new_page: bool = False
    sheet: str = ""


Block: TypeAlias = Paragraph | Banner | Bullets | Table | Drawing | Blanks | Section


@dataclass(frozen=True)
class Document:
    """`identity` stands on every printed page. Sections with an anchor, at the top level, make up the contents."""

    title: str
    subtitle: str
    identity: str
    blocks: Sequence[Block]


def joined(texts: Sequence[Text], separator: str = ", ") -> Text:
    return tuple(piece for text in texts if text for piece in (separator, text))[1:]


def plain(text: Text) -> str:
    match text:
        case str():
            return text
        case tuple():
            return "".join(map(plain, text))
        case Anchor():
            return ""
    return plain(text.text)


def anchors_of(document: Document) -> dict[str, str]:
    """For each name that a link can lead to, an identifier that is safe in every format."""
    identifiers: dict[str, str] = {}
    taken: set[str] = set()
    for name in _names(document.blocks):
        if name and name not in identifiers:
            slug = re.sub("[^A-Za-z0-9_]+", "-", name).strip("-")[:80]
            identifiers[name] = slug if slug and slug not in taken else f"{slug}--{len(taken)}"
            taken.add(identifiers[name])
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
