"""What `book.hull`, `book.advice` and `book.presentation` hold. spec_docs/rule-language.md explains each key.

A name that the rules lack has been passed over at load: it is left out of its tuple, or is the empty text.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from .._base.clauses import is_within
from .._base.errors import Where
from .._reading.nodes import Text
from .worksheet_model import SheetPart


@dataclass(frozen=True)
class Feed:
    """One measurement of a mesh, and the key of a boat file that it gives.

    `measure` is a name in `_boat.hull.measures.MEASURES`. No `conditions` means all of them. `item` is a key and a
    word, or is empty.
    """

    key: str
    measure: str
    conditions: tuple[str, ...]
    only_if: str
    less: str
    item: tuple[str, ...]
    all_of: str
    heel: str
    leads_to: tuple[str, ...]
    where: Where


@dataclass(frozen=True)
class HullRoles:
    """How a hull mesh meets the rules. An input is named by `Input.general_path`, and any other symbol by its key.

    `density` and `mass` keep their names even if the rules lack them, so that a note can say what is wanted.
    """

    density: str
    greatest_trim: str
    mass: str
    centre_position: str
    centre_height: str
    centre_rests_on: tuple[str, ...]
    heights: tuple[str, ...]
    off_centre: tuple[str, ...]
    size: tuple[str, ...]
    decked: str
    sheer_area: str
    true_of_sheer: tuple[str, ...]
    refused: Mapping[str, str]
    measured: tuple[Feed, ...]


@dataclass(frozen=True)
class EmptyMass:
    """The mass whose range is searched, by the keys of the symbols. `tolerance` is empty if the rules have none."""

    input: str
    tolerance: str
    moves_with_it: tuple[str, ...]
    stays: tuple[str, ...]


@dataclass(frozen=True)
class Load:
    """What a boat carries, by the keys of the symbols.

    `input` is the load, which is part of the `mass` in these `conditions`. `loaded_mass` is the boat with all of it.
    """

    people: str
    person_mass: str
    input: str
    mass: str
    conditions: tuple[str, ...]
    loaded_mass: str
    shows: tuple[str, ...]
    sinks: tuple[str, ...]
    stays: tuple[str, ...]

    @property
    def subjects(self) -> tuple[str, ...]:
        """The symbols whose explanation says how much can be carried."""
        return self.people, self.input, *self.shows


@dataclass(frozen=True)
class Exemption:
    """The truth `holds` once the `claim` is `word`, the `declaration` is true and the `input` is great enough.

    How great depends on the word under `by`.
    """

    holds: str
    claim: str
    word: str
    declaration: str
    input: str
    by: str


@dataclass(frozen=True)
class AdviceRoles:
    """The parts that some symbols, and some groups of a boat file, play in advice."""

    empty_mass: EmptyMass | None
    load: Load | None
    exemption: Exemption | None
    concession_groups: tuple[str, ...]
    concession_inputs: tuple[str, ...]
    small_part_groups: tuple[str, ...]


@dataclass(frozen=True)
class Worksheet:
    """It shows its `parts`, which hold the standard's own lines, and then the checks of its `clauses`.

    Without parts, and in a workbook, it shows the `figures` that it names and then the others of its clauses.
    """

    number: str
    title: str
    clauses: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()
    parts: tuple[SheetPart, ...] = field(default=(), compare=False)
    on_every_route: bool = False


@dataclass(frozen=True)
class ShadedArea:
    """The area that the symbol `name` measures. Its bounds are formulas."""

    name: Text
    start: Text
    end: Text
    base: Text | None


@dataclass(frozen=True)
class CurvePlot:
    """A plot of the symbol `curve`, under the label `label`. Every `Text` is a formula in that symbol's scope.

    It is drawn wherever the curve is known or, if it `goes_with` a symbol, wherever the checks use that.
    `labels` name the angles and areas that the standard has no symbol for.
    """

    title: str
    curve: str
    label: str
    goes_with: str
    axis_name: str
    angle_name: str
    other_lines: Mapping[str, Text]
    angles: tuple[Text, ...]
    areas: tuple[ShadedArea, ...]
    last_angle: Text | None
    labels: Mapping[str, str]


@dataclass(frozen=True)
class FactorPlot:
    """Bars for the `figures` that make up the symbol `result`."""

    title: str
    result: str
    figures: tuple[str, ...]


@dataclass(frozen=True)
class CurveFigureKeys:
    """What `righting gz` shows of a curve, by the keys of a boat file."""

    curve: str
    mass: str
    figures: tuple[str, ...]


@dataclass(frozen=True)
class SignLayout:
    """The keys of the three heights that size a safety sign, and what the rules call the warning triangle."""

    height: str
    capitals: str
    lower_case: str
    warning_symbol: str


@dataclass(frozen=True)
class Presentation:
    """How a standard lays out its figures, and what it plots."""

    worksheets: tuple[Worksheet, ...]
    curves: tuple[CurvePlot, ...]
    factors: tuple[FactorPlot, ...]
    claims: tuple[str, ...]
    omitted: tuple[str, ...]
    signs: SignLayout
    gz: CurveFigureKeys

    def worksheet_of(self, clause: str) -> Worksheet | None:
        """The one that claims the clause most closely."""
        claims = [(own, sheet) for sheet in self.worksheets for own in sheet.clauses if is_within(clause, own)]
        if not claims:
            return None
        _, closest = max(claims, key=lambda claim: len(claim[0]))
        return closest
