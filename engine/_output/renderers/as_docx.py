"""A document for Word. Formulas are equations that can be edited, and what is added or removed is a tracked change."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from itertools import count

import docx
from docx.image.image import Image
from docx.shared import Mm, Pt, RGBColor
from docx.text.paragraph import Paragraph as WordParagraph

from ..document import (
    Anchor,
    Banner,
    Blanks,
    Block,
    Bullets,
    Document,
    Drawing,
    Link,
    Numeral,
    Paragraph,
    Section,
    Span,
    Status,
    Table,
    Text,
    Tree,
    anchors_of,
    legible,
    plain,
)
from ..maths import Box, Boxes, Math
from .word_equations import MARKER, Element, element, equation, text_element

# Lengths are in millimetres.
_A4 = (210, 297)
_MARGIN = 18
_TEXT_WIDTH = _A4[0] - 2 * _MARGIN
_TALLEST_PICTURE = 225
_INDENT = 5
_LETTER_WIDTH = 1.95
_CELL_PADDING = 4.5

_FONT = "Arial"
_INK = "1A1F26"
_QUIET = "555E69"
_RULE = "C5CBD3"
_COLOURS = {"plain": _QUIET, "pass": "1C6B3F", "fail": "B3261E", "unknown": "855400"}
_TINTS = {"plain": "F1F2F3", "pass": "EDF3F0", "fail": "F9EEED", "unknown": "F5F1EB"}
_SIZES = {"Normal": 9.5, "Title": 19, "Heading 1": 14, "Heading 2": 11.5, "Heading 3": 10.5, "Footer": 8}
_DEEPEST_HEADING = 9
_DEEPEST_BULLET = 3
_PIXELS_PER_INCH = 200
_LONGEST_PROPERTY = 255
# In characters. LibreOffice breaks no line within an equation, so a longer formula is set as several.
_LONGEST_EQUATION = 60
_PICTURE_PAGE = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'


@dataclass(frozen=True)
class _Look:
    """How a run of text is set. `tracked` is the tag of the tracked change that it is part of."""

    bold: bool = False
    code: bool = False
    is_marked: bool = False
    colour: str = ""
    tracked: str = ""


_PLAIN = _Look()


def render(document: Document) -> bytes:
    writer = _WordWriter(document)
    writer.front_matter()
    writer.blocks(document.blocks, level=1)
    content = io.BytesIO()
    writer.file.save(content)
    return content.getvalue()


class _WordWriter:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.file = docx.Document()
        self.author = legible(document.author or "righting")[:_LONGEST_PROPERTY]
        self.ids = count(1)
        # Word cuts a bookmark's name at 40 characters, and allows few signs in it.
        self.bookmarks = {name: f"_Ref{number:09}" for number, name in enumerate(anchors_of(document), 1)}
        self.unplaced = dict(self.bookmarks)
        # python-docx searches all styles at each use of a name, and the whole body for its end, which is slow.
        self.style_ids = {style.name: style.style_id for style in self.file.styles}
        self.end: Element = self.file.element.body.sectPr
        self._set_up_pages()

    def _set_up_pages(self) -> None:
        page = self.file.sections[0]
        page.page_width, page.page_height = map(Mm, _A4)
        page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(_MARGIN)
        page.footer_distance = Mm(_MARGIN / 2)
        for name in {*_SIZES, *(f"Heading {level + 1}" for level in range(_DEEPEST_HEADING))}:
            font = self.file.styles[name].font
            font.name = _FONT
            font.size = Pt(_SIZES.get(name, _SIZES["Normal"]))
            font.color.rgb = RGBColor.from_string(_INK)
        spacing = self.file.styles["Normal"].paragraph_format
        spacing.space_after = Pt(5)
        spacing.line_spacing = 1
        footer: Element = page.footer.paragraphs[0].paragraph_format.element
        footer.extend(self._inline(f"{self.document.identity}  |  ", _PLAIN))
        footer.append(element("w:fldSimple", *self._inline("1", _PLAIN), instr="PAGE"))

    def front_matter(self) -> None:
        properties = self.file.core_properties
        properties.title = legible(self.document.title)[:_LONGEST_PROPERTY]
        properties.author = properties.last_modified_by = self.author
        properties.comments = ""
        properties.created = properties.modified = datetime.now(UTC)
        self._paragraph(self.document.title, "Title")
        self._paragraph(Span(self.document.subtitle, "quiet"))

    def blocks(self, blocks: Sequence[Block], level: int) -> None:
        for block in blocks:
            match block:
                case Tree():
                    self._section(block.as_section(), level)
                case Section():
                    self._section(block, level)
                case Paragraph():
                    self._styled_paragraph(block)
                case Banner():
                    self._banner(block)
                case Bullets():
                    for item in block.items:
                        self._paragraph(item, "List Bullet")
                case Table() if block.rows:
                    self._table(block.side_by_side())
                case Drawing():
                    self._drawing(block)
                case Blanks():
                    for label in block.labels:
                        self._paragraph(f"{label}  {'_' * 50}").paragraph_format.space_before = Pt(22)

    def _paragraph(self, text: Text, style: str = "Normal", *properties: Element) -> WordParagraph:
        settings = element("w:pPr", element("w:pStyle", val=self.style_ids[style]), *properties)
        paragraph = element("w:p", settings, *self._inline(text, _PLAIN))
        self.end.addprevious(paragraph)
        return WordParagraph(paragraph, self.file)

    def _section(self, section: Section, level: int) -> None:
        heading = self._paragraph((Anchor(section.anchor), section.title), f"Heading {min(level, _DEEPEST_HEADING)}")
        if section.new_page:
            heading.paragraph_format.page_break_before = True
        self.blocks(section.blocks, level + 1)

    def _styled_paragraph(self, block: Paragraph) -> None:
        if block.depth:
            style = f"List Bullet {min(block.depth, _DEEPEST_BULLET)}".removesuffix(" 1")
            item = self._paragraph(block.text, style)
            if block.depth > _DEEPEST_BULLET:
                item.paragraph_format.left_indent = Mm((_INDENT + 1) * (block.depth + 1))
            return
        paragraph = self._paragraph(Span(block.text, "quiet") if block.style == "quiet" else block.text)
        if block.style == "label":
            paragraph.paragraph_format.keep_with_next = True
        if block.style == "working":
            paragraph.paragraph_format.left_indent = Mm(_INDENT)

    def _banner(self, banner: Banner) -> None:
        for line in (Span(banner.title, "strong"), *banner.lines):
            bar = element("w:left", val="single", sz="24", space="6", color=_COLOURS[banner.tone])
            tint = element("w:shd", val="clear", fill=_TINTS[banner.tone])
            self._paragraph(line, "Normal", element("w:pBdr", bar), tint)

    def _table(self, table: Table) -> None:
        widths = [str(Mm(width).twips) for width in _column_widths(table)]
        lines = [element(f"w:{side}", val="single", sz="4", color=_RULE) for side in ("top", "bottom", "insideH")]
        settings = element(
            "w:tblPr",
            element("w:tblW", w=str(Mm(_TEXT_WIDTH).twips), type="dxa"),
            element("w:tblBorders", *lines),
            element("w:tblLayout", type="fixed"),
        )
        made = element("w:tbl", settings, element("w:tblGrid", *(element("w:gridCol", w=width) for width in widths)))
        if table.head:
            made.append(self._row(table.head, widths, table.right, is_head=True))
        made.extend(self._row(row, widths, table.right, is_head=False) for row in table.rows)
        self.end.addprevious(made)
        # Word joins two tables that nothing stands between.
        self._paragraph("", "Normal", element("w:spacing", after="0", line="140", lineRule="exact"))

    def _row(self, cells: Sequence[Text], widths: list[str], right: Sequence[int], is_head: bool) -> Element:
        settings = element("w:trPr", element("w:cantSplit"))
        if is_head:
            settings.append(element("w:tblHeader"))
        row = element("w:tr", settings)
        for column, (cell, width) in enumerate(zip(cells, widths, strict=False)):
            layout = element("w:pPr", element("w:spacing", before="30", after="30"))
            if is_head:
                layout.insert(0, element("w:keepNext"))
            if column in right:
                layout.append(element("w:jc", val="right"))
            paragraph = element("w:p", layout, *self._inline(cell, _Look(bold=is_head)))
            row.append(element("w:tc", element("w:tcPr", element("w:tcW", w=width, type="dxa")), paragraph))
        return row

    def _drawing(self, drawing: Drawing) -> None:
        if drawing.caption:
            self._styled_paragraph(Paragraph(Span(drawing.caption, "strong"), "label"))
        paragraph = self._paragraph("")
        png = _as_png(drawing.svg)
        picture: Element = paragraph.add_run().add_picture(io.BytesIO(png))
        scale = Image.from_blob(png).horz_dpi / _PIXELS_PER_INCH
        if not drawing.true_size:
            scale = min(scale, Mm(_TEXT_WIDTH) / picture.width, Mm(_TALLEST_PICTURE) / picture.height)
        picture.width = round(picture.width * scale)
        picture.height = round(picture.height * scale)
        drawn: Element = paragraph.paragraph_format.element
        drawn.xpath(".//wp:docPr")[0].set("descr", legible(drawing.description))

    def _inline(self, text: Text, look: _Look) -> Iterator[Element]:
        match text:
            case "":
                return
            case str():
                yield self._tracked(_run(text, look), look)
            case tuple():
                for piece in text:
                    yield from self._inline(piece, look)
            case Span():
                yield from self._inline(text.text, _restyled(look, text))
            case Link() if text.target in self.bookmarks:
                yield element("w:hyperlink", *self._inline(text.text, look), anchor=self.bookmarks[text.target])
            case Link() | Numeral():
                yield from self._inline(text.text, look)
            case Anchor() if text.name in self.unplaced:
                number = str(next(self.ids))
                yield element("w:bookmarkStart", id=number, name=self.unplaced.pop(text.name))
                yield element("w:bookmarkEnd", id=number)
            case Status():
                coloured = replace(look, bold=text.tone != "plain", colour=_COLOURS[text.tone])
                yield from self._inline(f"{text.sign}\u00a0{text.text}".strip(), coloured)
            case Math():
                yield from self._math(text, look)

    def _math(self, math: Math, look: _Look) -> Iterator[Element]:
        """Words and lone symbols are set as text. Unlike an equation, text can be linked and breaks across lines."""
        if any(map(_is_built_up, math.row)) and len(math.text) <= _LONGEST_EQUATION:
            yield self._tracked(equation(math.row), look)
        else:
            yield from self._boxes(math.row, look)

    def _boxes(self, row: Boxes, look: _Look) -> Iterator[Element]:
        for box in row:
            if box.kind == "marked":
                yield from self._boxes(box.rows[0], replace(look, is_marked=True))
            elif box.rows:
                yield self._tracked(equation((box,)), look)
            elif box.target in self.bookmarks:
                runs = [self._tracked(run, look) for run in _runs_of(box, look)]
                yield element("w:hyperlink", *runs, anchor=self.bookmarks[box.target])
            else:
                yield from (self._tracked(run, look) for run in _runs_of(box, look))

    def _tracked(self, content: Element, look: _Look) -> Element:
        if not look.tracked:
            return content
        return element(look.tracked, content, id=str(next(self.ids)), author=self.author)


def _restyled(look: _Look, span: Span) -> _Look:
    return {
        "strong": replace(look, bold=True),
        "quiet": replace(look, colour=_QUIET),
        "code": replace(look, code=True),
        "added": replace(look, tracked="w:ins"),
        "removed": replace(look, tracked="w:del"),
    }[span.style]


def _is_built_up(box: Box) -> bool:
    """Whether it takes an equation to show it."""
    if box.kind == "marked":
        return any(map(_is_built_up, box.rows[0]))
    return bool(box.rows) or box.text in ("×", "+", "−")


def _runs_of(box: Box, look: _Look) -> Iterator[Element]:
    text = f" {box.text} " if box.kind == "sign" else box.text
    yield _run(text, look, is_italic=box.kind == "name" and len(text) == 1)
    if box.subscript:
        yield _run(box.subscript, look, is_subscript=True)


def _run(text: str, look: _Look, is_italic: bool = False, is_subscript: bool = False) -> Element:
    """Word insists on this order of a run's properties."""
    settings = element("w:rPr")
    if look.code:
        settings.append(element("w:rFonts", ascii="Consolas", hAnsi="Consolas"))
    if look.bold:
        settings.append(element("w:b"))
    if is_italic:
        settings.append(element("w:i"))
    if look.colour:
        settings.append(element("w:color", val=look.colour))
    if look.is_marked:
        settings.append(element("w:shd", val="clear", fill=MARKER))
    if is_subscript:
        settings.append(element("w:vertAlign", val="subscript"))
    return element("w:r", settings, text_element("w:delText" if look.tracked == "w:del" else "w:t", text))


def _column_widths(table: Table) -> list[float]:
    """Narrow columns keep their natural width, and the wide ones share what is left."""
    natural = []
    for column in range(len(table.head or table.rows[0])):
        texts = [plain(row[column]) for row in table.rows if column < len(row)]
        if table.head:
            texts += plain(table.head[column]).split()
        natural.append(_CELL_PADDING + _LETTER_WIDTH * max(map(len, texts), default=0))
    widths = list(natural)
    left: float = _TEXT_WIDTH
    for placed, column in enumerate(sorted(range(len(natural)), key=natural.__getitem__)):
        widths[column] = min(natural[column], left / (len(natural) - placed))
        left -= widths[column]
    return [width * _TEXT_WIDTH / sum(widths) for width in widths]


def _as_png(svg: str) -> bytes:
    import typst

    picture = typst.compile(_PICTURE_PAGE, format="png", ppi=_PIXELS_PER_INCH, sys_inputs={"svg": svg})
    return picture[0] if isinstance(picture, list) else picture
