"""Reading `hull`, `advice` and `presentation`, and checking each name in them against the rules.

A name that the rules lack is an error if the set's own files give it. An inherited one is passed over, with a note.
"""

from __future__ import annotations

import re
from collections.abc import Collection
from dataclasses import astuple
from typing import NamedTuple

from .._base.errors import InputError, Problem, did_you_mean
from .._base.words import listed
from .._language.tree import CATEGORY, CONDITION, Axes
from .._language.values import Kind
from .._reading import entries
from .._reading.nodes import Mapping, Text
from . import catalogue
from .companion_model import (
    AdviceRoles,
    CurveFigureKeys,
    CurvePlot,
    EmptyMass,
    Exemption,
    FactorPlot,
    Feed,
    HullRoles,
    Load,
    Presentation,
    ShadedArea,
    SignLayout,
    Worksheet,
)
from .companions import ADVICE, HULL, KEYS, PRESENTATION
from .model import VALUE_ROLES, Declarations, Symbol
from .names import Scope
from .sources import Sources, read_sources
from .worksheet_model import SheetPart
from .worksheet_reading import formula_of_line, formulas_in, places_named_in, read_parts, symbols_named_in

_PLAIN_NAME = re.compile(r"[A-Za-z]\w*")
_LOSSES = {
    HULL: "A mesh is measured without",
    ADVICE: "Advice and its warnings go without",
    PRESENTATION: "Reports are laid out without",
}


class ReadCompanions(NamedTuple):
    hull: HullRoles
    advice: AdviceRoles
    presentation: Presentation
    notes: tuple[str, ...]


def read_companions(sources: Sources, declared: Declarations, axes: Axes) -> ReadCompanions:
    """Raises InputError. The structure has been checked against the schema."""
    known = _Vocabulary(declared, axes)
    checkers = {key: _NameChecker(key, sources, known) for key in KEYS}
    hull = _hull(checkers[HULL])
    advice = _advice(checkers[ADVICE])
    presentation = _presentation(checkers[PRESENTATION])
    problems = [problem for checker in checkers.values() for problem in checker.problems]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    notes = tuple(checker.note() for checker in checkers.values() if checker.passed_over)
    return ReadCompanions(hull, advice, presentation, notes)


class _Names(NamedTuple):
    """The names that may stand somewhere, and what an error calls one of them."""

    noun: str
    members: Collection[str]


class _Vocabulary:
    """All that a rule set names, by kind."""

    def __init__(self, declared: Declarations, axes: Axes) -> None:
        self.declared = declared
        specs = declared.inputs.values()
        by_path = {spec.general_path: spec.symbol for spec in specs}
        values = {key: symbol for key, symbol in declared.symbols.items() if symbol.role in VALUE_ROLES}
        single = {name: symbol for name, symbol in (values | by_path).items() if set(axes[symbol.key]) <= {CONDITION}}
        groups = {spec.group for spec in specs if spec.group}
        self.symbols = _Names("symbol", declared.symbols)
        self.short_names = _Names("symbol", {symbol.name for symbol in values.values()})
        self.curves = _Names("curve", _of_kind(values, Kind.CURVE))
        self.numbers = _Names("number for the whole boat", _of_kind(single, Kind.NUMBER))
        self.millimetres = _Names("length in mm", {key for key, symbol in values.items() if symbol.unit == "mm"})
        self.truths = _Names("truth for the whole boat", _of_kind(single, Kind.TRUTH))
        self.inputs = _Names("input", declared.inputs)
        self.number_inputs = _Names("input that is a number", _of_kind(values, Kind.NUMBER) & declared.inputs.keys())
        self.word_inputs = _Names("input that is a word", _of_kind(values, Kind.WORD) & declared.inputs.keys())
        self.truth_inputs = _Names("input that is a truth", _of_kind(values, Kind.TRUTH) & declared.inputs.keys())
        self.any_truths = _Names("truth", _of_kind(values, Kind.TRUTH))
        unvarying = {key for key in _of_kind(values, Kind.NUMBER) if not axes[key]}
        self.single_numbers = _Names("number with one value", unvarying)
        self.single_inputs = _Names("input with one value", unvarying & declared.inputs.keys())
        by_condition = {key for key in self.number_inputs.members if set(axes[key]) == {CONDITION}}
        self.inputs_by_condition = _Names("input of each loading condition", by_condition)
        self.file_keys = _Names("key of a boat file", by_path)
        self.number_keys = _Names("number in a boat file", _of_kind(by_path, Kind.NUMBER))
        self.groups = _Names("group of a boat file", groups)
        self.inputs_or_groups = _Names("input or group", groups | declared.inputs.keys())
        self.conditions = _Names("loading condition", declared.conditions)
        places = {CATEGORY, *declared.categories, *declared.lists, *declared.conditions, *declared.condition_sets}
        self.places = _Names("list, category or loading condition", places)


def _of_kind(symbols: dict[str, Symbol], kind: Kind) -> set[str]:
    return {name for name, symbol in symbols.items() if symbol.kind is kind}


class _NameChecker:
    """Checks the names of one companion, and gathers what is wrong with them."""

    def __init__(self, key: str, sources: Sources, known: _Vocabulary) -> None:
        self.key = key
        self.sources = sources
        self.known = known
        self.companion = sources.companions[key]
        self.root = self.companion.entry
        self.problems: list[Problem] = []
        self.passed_over: list[str] = []

    def accepts(self, name: Text, names: _Names) -> bool:
        if name in names.members:
            return True
        remedy = did_you_mean(name, names.members) or "Give the name that the rules use, or take it out."
        self._reject(name, Problem(name.where, self.key, f"these rules have no {names.noun} called {name}", remedy))
        return False

    def _reject(self, text: Text, *problems: Problem) -> None:
        if self.companion.is_own(text):
            self.problems += problems
        elif self.companion.expects(text) and text not in self.passed_over:
            self.passed_over.append(text)

    def names(self, entry: Mapping, key: str, names: _Names) -> tuple[str, ...]:
        """Those under the key that the rules have."""
        return tuple(str(name) for name in entries.texts(entry, key) if self.accepts(name, names))

    def name(self, entry: Mapping, key: str, names: _Names) -> str:
        """Empty if the key is absent, or if the rules lack the name."""
        return "".join(self.names(entry, key, names))

    def accepts_all(self, entry: Mapping, key: str, names: _Names) -> bool:
        return len(self.names(entry, key, names)) == len(entries.texts(entry, key))

    def accepts_formula(self, formula: Text, beside: Symbol) -> bool:
        if _PLAIN_NAME.fullmatch(formula):
            return self.accepts(formula, self.known.short_names)
        try:
            Scope(self.known.declared, beside, beside.lists).formula(formula, None)
        except InputError as error:
            self.reject_formula(formula, error)
            return False
        return True

    def reject_formula(self, formula: Text, error: InputError) -> None:
        self._reject(
            formula, *(Problem(formula.where, self.key, fault.found, fault.remedy) for fault in error.problems)
        )

    def formula(self, entry: Mapping, key: str, beside: Symbol) -> Text | None:
        """None if the key is absent, or if these rules cannot read the formula."""
        formula = entry.get(key)
        if isinstance(formula, Text) and self.accepts_formula(formula, beside):
            return formula
        return None

    def note(self) -> str:
        return (
            f"{self.sources.manifest.where.file}: {_LOSSES[self.key]} {listed(self.passed_over)}, "
            f"which these rules lack. If the name has changed, give the new one under `{self.key}`."
        )


def _hull(checker: _NameChecker) -> HullRoles:
    root, known = checker.root, checker.known
    checker.names(root, "density", known.numbers)
    checker.names(root, "mass", known.numbers)
    refused = entries.section(root, "refused", "why")
    feeds = (_feed(checker, key, entry) for key, entry in entries.section(root, "measured", "measure"))
    return HullRoles(
        density=entries.text(root, "density"),
        greatest_trim=checker.name(root, "greatest_trim", known.numbers),
        mass=entries.text(root, "mass"),
        centre_position=checker.name(root, "centre_position", known.numbers),
        centre_height=checker.name(root, "centre_height", known.numbers),
        centre_rests_on=checker.names(root, "centre_rests_on", known.file_keys),
        heights=checker.names(root, "heights", known.number_keys),
        off_centre=checker.names(root, "off_centre", known.conditions),
        size=checker.names(root, "size", known.numbers),
        decked=checker.name(root, "decked", known.truths),
        sheer_area=checker.name(root, "sheer_area", known.number_keys),
        true_of_sheer=checker.names(root, "true_of_sheer", known.file_keys),
        refused={str(key): entries.text(entry, "why") for key, entry in refused if checker.accepts(key, known.truths)},
        measured=tuple(feed for feed in feeds if feed is not None),
    )


def _feed(checker: _NameChecker, key: Text, entry: Mapping) -> Feed | None:
    """None if the rules lack the key, or something that says where or when to measure it."""
    known = checker.known
    item = entries.texts(entry, "item")
    can_be_measured = (
        checker.accepts(key, known.file_keys)
        and checker.accepts_all(entry, "only_if", known.truths)
        and checker.accepts_all(entry, "heel", known.numbers)
        and (not item or checker.accepts(item[0], known.file_keys))
    )
    if not can_be_measured:
        return None
    conditions = checker.names(entry, "in", known.conditions)
    if "in" in entry and not conditions:
        return None
    _check_list_of_boat_file(checker, entry)
    return Feed(
        key=str(key),
        measure=entries.text(entry, "measure"),
        conditions=conditions,
        only_if=entries.text(entry, "only_if"),
        less=checker.name(entry, "less", known.numbers),
        item=entries.words(entry, "item"),
        all_of=entries.text(entry, "all_of"),
        heel=entries.text(entry, "heel"),
        leads_to=checker.names(entry, "leads_to", known.file_keys),
        where=entry.where_of("measure"),
    )


def _check_list_of_boat_file(checker: _NameChecker, feed: Mapping) -> None:
    """A boat file may hold the lists of any shipped set, so `all_of` may name one that these rules do not have."""
    if checker.sources.id in catalogue.shipped():
        return  # Reading the other sets would slow every assessment.
    own_lists = checker.known.declared.lists
    for name in entries.texts(feed, "all_of"):
        if name not in own_lists and checker.companion.is_own(name):
            rules = [rule for other in catalogue.shipped() for rule in read_sources(other).rules.values()]
            shipped_lists = [known for rule in rules for known in entries.mapping(rule, "lists")]
            checker.accepts(name, _Names("list", {*own_lists, *shipped_lists}))


def _advice(checker: _NameChecker) -> AdviceRoles:
    known = checker.known
    concessions = entries.mapping(checker.root, "concessions")
    return AdviceRoles(
        empty_mass=_empty_mass(checker, entries.mapping(checker.root, "empty_mass")),
        load=_load(checker, entries.mapping(checker.root, "load")),
        exemption=_exemption(checker, entries.mapping(checker.root, "exemption")),
        concession_groups=checker.names(concessions, "groups", known.groups),
        concession_inputs=checker.names(concessions, "inputs", known.inputs),
        small_part_groups=checker.names(entries.mapping(checker.root, "small_parts"), "groups", known.groups),
    )


def _empty_mass(checker: _NameChecker, entry: Mapping) -> EmptyMass | None:
    known = checker.known
    mass = EmptyMass(
        input=checker.name(entry, "input", known.number_inputs),
        tolerance=checker.name(entry, "tolerance", known.number_inputs),
        moves_with_it=checker.names(entry, "moves_with_it", known.number_inputs),
        stays=checker.names(entry, "stays", known.symbols),
    )
    return mass if mass.input else None


def _load(checker: _NameChecker, entry: Mapping) -> Load | None:
    known = checker.known
    load = Load(
        people=checker.name(entry, "people", known.single_inputs),
        person_mass=checker.name(entry, "person_mass", known.single_numbers),
        input=checker.name(entry, "input", known.single_inputs),
        mass=checker.name(entry, "mass", known.inputs_by_condition),
        conditions=checker.names(entry, "conditions", known.conditions),
        loaded_mass=checker.name(entry, "loaded_mass", known.single_numbers),
        shows=checker.names(entry, "shows", known.single_numbers),
        sinks=checker.names(entry, "sinks", known.number_inputs),
        stays=checker.names(entry, "stays", known.symbols),
    )
    return load if all([load.people, load.person_mass, load.input, load.mass, load.loaded_mass]) else None


def _exemption(checker: _NameChecker, entry: Mapping) -> Exemption | None:
    known = checker.known
    claim = checker.name(entry, "claim", known.word_inputs)
    if not claim:
        return None
    exemption = Exemption(
        holds=checker.name(entry, "holds", known.any_truths),
        claim=claim,
        word=checker.name(entry, "word", _Names(f"choice of {claim}", known.declared.symbols[claim].choices or ())),
        declaration=checker.name(entry, "declaration", known.truth_inputs),
        input=checker.name(entry, "input", known.number_inputs),
        by=checker.name(entry, "by", known.word_inputs),
    )
    return exemption if all(astuple(exemption)) else None


def _presentation(checker: _NameChecker) -> Presentation:
    root, known = checker.root, checker.known
    curves = (_curve_plot(checker, plot) for plot in entries.items(root, "curves") if isinstance(plot, Mapping))
    factors = (_factor_plot(checker, plot) for plot in entries.items(root, "factors") if isinstance(plot, Mapping))
    gz = entries.mapping(root, "gz")
    return Presentation(
        worksheets=tuple(_worksheet(checker, number, sheet) for number, sheet in entries.section(root, "worksheets")),
        curves=tuple(plot for plot in curves if plot is not None),
        factors=tuple(plot for plot in factors if plot.result),
        claims=checker.names(root, "claims", known.inputs_or_groups),
        omitted=checker.names(root, "omitted", known.symbols),
        signs=_sign_layout(checker, entries.mapping(root, "signs")),
        gz=CurveFigureKeys(
            curve=checker.name(gz, "curve", known.file_keys),
            mass=checker.name(gz, "mass", known.file_keys),
            figures=checker.names(gz, "figures", known.file_keys),
        ),
    )


def _sign_layout(checker: _NameChecker, signs: Mapping) -> SignLayout:
    heights = checker.known.millimetres
    return SignLayout(
        height=checker.name(signs, "height", heights),
        capitals=checker.name(signs, "capitals", heights),
        lower_case=checker.name(signs, "lower_case", heights),
        warning_symbol=entries.text(signs, "warning_symbol"),
    )


def _worksheet(checker: _NameChecker, number: str, sheet: Mapping) -> Worksheet:
    figures = checker.names(sheet, "figures", checker.known.symbols)
    parts = read_parts(sheet)
    # Parsing every line would slow each assessment. The tests check the shipped ones, and a report marks any
    # inherited line that a draft's rules cannot answer.
    if checker.sources.id not in catalogue.shipped():
        for part in parts:
            _check_own_lines(checker, part)
    title = entries.text(sheet, "title")
    return Worksheet(str(number), title, entries.words(sheet, "clauses"), figures, parts, entries.flag(sheet, "always"))


def _check_own_lines(checker: _NameChecker, part: SheetPart) -> None:
    known = checker.known
    is_own = checker.companion.is_own
    for name in filter(is_own, symbols_named_in(part)):
        checker.accepts(name, known.symbols)
    for name in filter(is_own, places_named_in(part)):
        checker.accepts(name, known.places)
    for formula, within in formulas_in(part, known.declared):
        if is_own(formula):
            try:
                formula_of_line(known.declared, formula, within)
            except InputError as error:
                checker.reject_formula(formula, error)


def _factor_plot(checker: _NameChecker, plot: Mapping) -> FactorPlot:
    symbols = checker.known.symbols
    result = checker.name(plot, "result", symbols)
    return FactorPlot(entries.text(plot, "title"), result, checker.names(plot, "figures", symbols))


def _curve_plot(checker: _NameChecker, plot: Mapping) -> CurvePlot | None:
    """None if the rules lack its curve, or the symbol that it goes with."""
    known = checker.known
    lines = entries.mapping(plot, "lines")
    label, *other_labels = lines
    key = checker.name(lines, label, known.curves)
    if not key or not checker.accepts_all(plot, "with", known.symbols):
        return None
    curve = known.declared.symbols[key]
    other_lines = {str(other): checker.formula(lines, other, curve) for other in other_labels}
    areas = (_shaded_area(checker, name, area, curve) for name, area in entries.section(plot, "areas"))
    labels = entries.mapping(plot, "labels")
    return CurvePlot(
        title=entries.text(plot, "title"),
        curve=key,
        label=str(label),
        goes_with=entries.text(plot, "with"),
        axis_name=entries.text(plot, "axis"),
        angle_name=entries.text(plot, "angle", "Heel"),
        other_lines={other: formula for other, formula in other_lines.items() if formula is not None},
        angles=tuple(angle for angle in entries.texts(plot, "angles") if checker.accepts_formula(angle, curve)),
        areas=tuple(area for area in areas if area is not None),
        last_angle=checker.formula(plot, "to", curve),
        labels={str(name): entries.text(labels, name) for name in labels},
    )


def _shaded_area(checker: _NameChecker, name: Text, area: Mapping, curve: Symbol) -> ShadedArea | None:
    start = checker.formula(area, "from", curve)
    end = checker.formula(area, "to", curve)
    base = checker.formula(area, "base", curve)
    lacks_base = "base" in area and base is None
    if not checker.accepts(name, checker.known.symbols) or start is None or end is None or lacks_base:
        return None
    return ShadedArea(name, start, end, base)
