"""A small canvas. ElementTree writes it, so a label stays text."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from xml.etree import ElementTree

from .._base.numbers import EVERY_DIGIT, significant
from .document import legible
from .maths import name_parts

INK = "#1a1f26"
QUIET = "#555e69"
GRID = "#dde1e6"
FONT_SIZE = 13

_SUBSCRIPT_SIZE = 10
_SUBSCRIPT_DROP = 3
_LETTER_WIDTH = 0.56  # As a share of the font size.


class Canvas:
    """`unit` is what one step of the coordinates measures on the page."""

    def __init__(self, width: float, height: float, unit: str = "px") -> None:
        self.root = ElementTree.Element("svg", xmlns="http://www.w3.org/2000/svg")
        self.root.set("width", _written(width) + unit)
        self.root.set("height", _written(height) + unit)
        self.root.set("viewBox", f"0 0 {_written(width)} {_written(height)}")
        # typst carries Libertinus with it. A page's style sheet overrides this.
        self.root.set("font-family", "Libertinus Serif, sans-serif")
        self.root.set("font-size", str(FONT_SIZE))

    def add(self, tag: str, **attributes: float | str) -> ElementTree.Element:
        written = {name.replace("_", "-"): _written(value) for name, value in attributes.items()}
        return ElementTree.SubElement(self.root, tag, written)

    def line(self, points: Iterable[tuple[float, float]], tag: str = "polyline", **style: float | str) -> None:
        self.add(tag, points=" ".join(f"{_written(x)},{_written(y)}" for x, y in points), **{"fill": "none", **style})

    def path(self, steps: Iterable[float | str], **style: float | str) -> None:
        """`steps` are SVG's own letters and numbers."""
        self.add("path", d=" ".join(map(_written, steps)), **{"fill": "none", **style})

    def text(self, x: float, y: float, words: str, anchor: str = "start", **style: float | str) -> None:
        """A word such as `phi_V` is set as a symbol."""
        element = self.add("text", x=x, y=y, text_anchor=anchor, **{"fill": INK, **style})
        back_up = 0
        for position, word in enumerate(legible(words).split(" ")):
            base, subscript = name_parts(word) if "_" in word else (word, "")
            space = "\u00a0" if position else ""
            ElementTree.SubElement(element, "tspan", dy=str(back_up)).text = space + base
            back_up = 0
            if subscript:
                lowered = {"dy": str(_SUBSCRIPT_DROP), "font-size": str(_SUBSCRIPT_SIZE)}
                ElementTree.SubElement(element, "tspan", lowered).text = subscript
                back_up = -_SUBSCRIPT_DROP

    def hatching(self, ground: str, stroke: str, slope: int) -> str:
        """A fill. Its name tells all about it, so drawings on one page may share it."""
        name = f"hatch-{ground[1:]}-{stroke[1:]}-{slope}"
        if self.root.find(f"pattern[@id='{name}']") is None:
            turned = {"patternUnits": "userSpaceOnUse", "patternTransform": f"rotate({slope})"}
            pattern = self.add("pattern", id=name, width=7, height=7, **turned)
            ElementTree.SubElement(pattern, "rect", width="7", height="7", fill=ground)
            ElementTree.SubElement(pattern, "rect", width="0.7", height="7", fill=stroke)
        return f"url(#{name})"

    def __str__(self) -> str:
        return ElementTree.tostring(self.root, encoding="unicode")


def stacked(drawings: Sequence[str]) -> str:
    """One drawing of several that were made in pixels, each below the one before."""
    if len(drawings) == 1:
        return drawings[0]
    parts = []
    width = 0.0
    top = 0.0
    for drawing in drawings:
        _, _, its_width, its_height = map(float, ElementTree.fromstring(drawing).attrib["viewBox"].split())
        parts.append(drawing.replace("<svg ", f'<svg y="{_written(top)}" ', 1))
        width = max(width, its_width)
        top += its_height
    return str(Canvas(width, top)).removesuffix(" />") + ">" + "".join(parts) + "</svg>"


def _written(value: float | str) -> str:
    """A hundredth of a step is finer than any screen or printer can show."""
    return value if isinstance(value, str) else significant(round(value, 2), EVERY_DIGIT)


def text_width(words: str) -> float:
    """A generous guess, since the reader's font is not known."""
    return _LETTER_WIDTH * FONT_SIZE * len(words)
