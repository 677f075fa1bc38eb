"""How a standard lays out its figures and what it plots: the files in rules/presentation."""

from __future__ import annotations

from dataclasses import dataclass

from .._base.clauses import is_within
from .._reading import entries
from .._reading.document import read_document
from .._reading.nodes import Mapping
from .._ruleset import catalogue
from .._ruleset.sources import Sources


@dataclass(frozen=True)
class Worksheet:
    """It shows the `figures` that it names, in that order, then the other figures and the checks of its `clauses`."""

    number: str
    title: str
    clauses: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()


@dataclass(frozen=True)
class Presentation:
    worksheets: tuple[Worksheet, ...] = ()
    curves: tuple[Mapping, ...] = ()
    factors: tuple[Mapping, ...] = ()
    claims: tuple[str, ...] = ()
    omitted: tuple[str, ...] = ()

    def worksheet_of(self, clause: str) -> Worksheet | None:
        """The one that claims the clause most closely."""
        claims = [(own, sheet) for sheet in self.worksheets for own in sheet.clauses if is_within(clause, own)]
        return max(claims, key=lambda claim: len(claim[0]))[1] if claims else None


def presentation_of(sources: Sources | None) -> Presentation:
    """A draft or an edition with no file of its own takes that of the set that it extends."""
    if sources is None:
        return Presentation()
    path = catalogue.folder() / "presentation" / f"{sources.id.replace(':', '-')}.yaml"
    if sources.id not in catalogue.shipped() or not path.is_file():
        return presentation_of(sources.base)
    root = entries.as_mapping(read_document(path), "")
    worksheets = (
        Worksheet(
            number, entries.text(sheet, "title"), entries.words(sheet, "clauses"), entries.words(sheet, "figures")
        )
        for number, sheet in entries.section(root, "worksheets")
    )
    curves, factors = (
        tuple(entries.as_mapping(plot, "title") for plot in entries.items(root, key)) for key in ("curves", "factors")
    )
    return Presentation(
        tuple(worksheets), curves, factors, entries.words(root, "claims"), entries.words(root, "omitted")
    )
