"""A formula in Office Math, which Word's equation editor opens."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from ..document import legible
from ..maths import Box, Boxes

Element: TypeAlias = Any
"""An element of lxml, which ships no types."""

MARKER = "FFF0B3"


def element(tag: str, *children: Element, **attributes: str) -> Element:
    """The attributes are in the namespace of the tag."""
    made: Element = OxmlElement(tag)
    prefix = tag.partition(":")[0]
    for name, value in attributes.items():
        made.set(qn(f"{prefix}:{name}"), value)
    made.extend(children)
    return made


def text_element(tag: str, text: str) -> Element:
    made = element(tag)
    made.text = legible(text)
    made.set(qn("xml:space"), "preserve")
    return made


def equation(row: Boxes) -> Element:
    return element("m:oMath", *_row(row, is_marked=False))


def _row(row: Boxes, is_marked: bool) -> list[Element]:
    return [part for box in row for part in _box(box, is_marked)]


def _box(box: Box, is_marked: bool) -> Iterable[Element]:
    if box.kind == "marked":
        return _row(box.rows[0], is_marked=True)
    rows = [_row(row, is_marked) for row in box.rows]
    match box.kind:
        case "fraction":
            return [element("m:f", element("m:num", *rows[0]), element("m:den", *rows[1]))]
        case "power":
            return [element("m:sSup", element("m:e", *rows[0]), element("m:sup", *rows[1]))]
        case "root":
            square = element("m:radPr", element("m:degHide", val="1"))
            return [element("m:rad", square, element("m:deg"), element("m:e", *rows[0]))]
        case "brackets":
            return [element("m:d", element("m:e", *rows[0]))]
        case "name":
            return [_name(box, is_marked)]
        case "sign":
            return [_run(f" {box.text} ", is_marked)]
    return [_run(box.text, is_marked)]


def _name(box: Box, is_marked: bool) -> Element:
    letter = _run(box.text, is_marked, is_italic=len(box.text) == 1)
    if not box.subscript:
        return letter
    return element("m:sSub", element("m:e", letter), element("m:sub", _run(box.subscript, is_marked)))


def _run(text: str, is_marked: bool, is_italic: bool = False) -> Element:
    """All but a single letter is normal text, or LibreOffice would take words and brackets for its own commands."""
    run = element("m:r")
    if not is_italic:
        run.append(element("m:rPr", element("m:nor")))
    look = element("w:rPr", element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
    if is_marked:
        look.append(element("w:shd", val="clear", fill=MARKER))
    run.extend([look, text_element("m:t", text)])
    return run
