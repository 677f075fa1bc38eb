"""A small canvas. ElementTree writes it, so a label stays text."""

from __future__ import annotations

from collections.abc import Iterable
from xml.etree import ElementTree

from .maths import name_parts
from .renderers.characters import legible

INK, QUIET, GRID = "#1a1f26", "#555e69", "#dde1e6"
FONT_SIZE = 13


class Canvas:
    """`unit` is what one step of the coordinates measures on the page."""

    def __init__(self, width: float, height: float, unit: str = "px") -> None:
        self.root = ElementTree.Element("svg", xmlns="http://www.w3.org/2000/svg")
        # typst carries Libertinus with it. A page's style sheet overrides this.
        size = {"width": f"{width:g}{unit}", "height": f"{height:g}{unit}", "viewBox": f"0 0 {width:g} {height:g}"}
        self.root.attrib |= {**size, "font-family": "Libertinus Serif, sans-serif", "font-size": str(FONT_SIZE)}

    def add(self, tag: str, **attributes: float | str) -> ElementTree.Element:
        written = {
            name.replace("_", "-"): value if isinstance(value, str) else f"{round(value, 2):g}"
            for name, value in attributes.items()
        }
        return ElementTree.SubElement(self.root, tag, written)

    def line(self, points: Iterable[tuple[float, float]], tag: str = "polyline", **style: float | str) -> None:
        self.add(tag, points=" ".join(f"{x:.2f},{y:.2f}" for x, y in points), **{"fill": "none", **style})

    def text(self, x: float, y: float, words: str, anchor: str = "start", **style: float | str) -> None:
        """A word such as `phi_V` is set as a symbol."""
        element = self.add("text", x=x, y=y, text_anchor=anchor, **{"fill": INK, **style})
        shift = 0
        for position, word in enumerate(legible(words).split(" ")):
            base, subscript = name_parts(word) if "_" in word else (word, "")
            ElementTree.SubElement(element, "tspan", dy=str(-shift)).text = "\u00a0" * bool(position) + base
            if shift := 3 * bool(subscript):
                ElementTree.SubElement(element, "tspan", {"dy": str(shift), "font-size": "10"}).text = subscript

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


def text_width(words: str) -> float:
    """A generous guess, since the reader's font is not known."""
    return 0.56 * FONT_SIZE * len(words)
