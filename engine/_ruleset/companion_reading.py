"""Reading `hull`, `advice` and `presentation` into their typed forms. `companion_names.py` checks each name."""

from __future__ import annotations

from dataclasses import astuple
from typing import NamedTuple

from .._base.errors import InputError
from .._language.tree import Axes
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
from .companion_names import NameChecker, Names, Vocabulary
from .companions import ADVICE, HULL, KEYS, PRESENTATION
from .model import Declarations, Symbol
from .sources import Sources, read_sources
from .worksheet_model import SheetPart
from .worksheet_reading import formula_of_line, formulas_in, places_named_in, read_parts, symbols_named_in


class ReadCompanions(NamedTuple):
    hull: HullRoles
    advice: AdviceRoles
    presentation: Presentation
    notes: tuple[str, ...]


def read_companions(sources: Sources, declared: Declarations, axes: Axes) -> ReadCompanions:
    """Raises InputError. The structure has been checked against the schema."""
    known = Vocabulary(declared, axes)
    checkers = {key: NameChecker(key, sources, known) for key in KEYS}
    hull = _hull(checkers[HULL])
    advice = _advice(checkers[ADVICE])
    presentation = _presentation(checkers[PRESENTATION])
    problems = [problem for checker in checkers.values() for problem in checker.problems]
    if problems:
        raise InputError(*dict.fromkeys(problems))
    notes = tuple(checker.note() for checker in checkers.values() if checker.passed_over)
    return ReadCompanions(hull, advice, presentation, notes)


def _hull(checker: NameChecker) -> HullRoles:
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


def _feed(checker: NameChecker, key: Text, entry: Mapping) -> Feed | None:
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


def _check_list_of_boat_file(checker: NameChecker, feed: Mapping) -> None:
    """A boat file may hold the lists of any shipped set, so `all_of` may name one that these rules do not have."""
    if checker.sources.id in catalogue.shipped():
        return  # Reading the other sets would slow every assessment.
    own_lists = checker.known.declared.lists
    for name in entries.texts(feed, "all_of"):
        if name not in own_lists and checker.companion.is_own(name):
            rules = [rule for other in catalogue.shipped() for rule in read_sources(other).rules.values()]
            shipped_lists = [known for rule in rules for known in entries.mapping(rule, "lists")]
            checker.accepts(name, Names("list", {*own_lists, *shipped_lists}))


def _advice(checker: NameChecker) -> AdviceRoles:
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


def _empty_mass(checker: NameChecker, entry: Mapping) -> EmptyMass | None:
    known = checker.known
    mass = EmptyMass(
        input=checker.name(entry, "input", known.number_inputs),
        tolerance=checker.name(entry, "tolerance", known.number_inputs),
        moves_with_it=checker.names(entry, "moves_with_it", known.number_inputs),
        stays=checker.names(entry, "stays", known.symbols),
    )
    return mass if mass.input else None


def _load(checker: NameChecker, entry: Mapping) -> Load | None:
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


def _exemption(checker: NameChecker, entry: Mapping) -> Exemption | None:
    known = checker.known
    claim = checker.name(entry, "claim", known.word_inputs)
    if not claim:
        return None
    exemption = Exemption(
        holds=checker.name(entry, "holds", known.any_truths),
        claim=claim,
        word=checker.name(entry, "word", Names(f"choice of {claim}", known.declared.symbols[claim].choices or ())),
        declaration=checker.name(entry, "declaration", known.truth_inputs),
        input=checker.name(entry, "input", known.number_inputs),
        by=checker.name(entry, "by", known.word_inputs),
    )
    return exemption if all(astuple(exemption)) else None


def _presentation(checker: NameChecker) -> Presentation:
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


def _sign_layout(checker: NameChecker, signs: Mapping) -> SignLayout:
    heights = checker.known.millimetres
    return SignLayout(
        height=checker.name(signs, "height", heights),
        capitals=checker.name(signs, "capitals", heights),
        lower_case=checker.name(signs, "lower_case", heights),
        warning_symbol=entries.text(signs, "warning_symbol"),
    )


def _worksheet(checker: NameChecker, number: str, sheet: Mapping) -> Worksheet:
    figures = checker.names(sheet, "figures", checker.known.symbols)
    parts = read_parts(sheet)
    # Parsing every line would slow each assessment. The tests check the shipped ones, and a report marks any
    # inherited line that a draft's rules cannot answer.
    if checker.sources.id not in catalogue.shipped():
        for part in parts:
            _check_own_lines(checker, part)
    title = entries.text(sheet, "title")
    return Worksheet(str(number), title, entries.words(sheet, "clauses"), figures, parts, entries.flag(sheet, "always"))


def _check_own_lines(checker: NameChecker, part: SheetPart) -> None:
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


def _factor_plot(checker: NameChecker, plot: Mapping) -> FactorPlot:
    symbols = checker.known.symbols
    result = checker.name(plot, "result", symbols)
    return FactorPlot(entries.text(plot, "title"), result, checker.names(plot, "figures", symbols))


def _curve_plot(checker: NameChecker, plot: Mapping) -> CurvePlot | None:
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


def _shaded_area(checker: NameChecker, name: Text, area: Mapping, curve: Symbol) -> ShadedArea | None:
    start = checker.formula(area, "from", curve)
    end = checker.formula(area, "to", curve)
    base = checker.formula(area, "base", curve)
    lacks_base = "base" in area and base is None
    if not checker.accepts(name, checker.known.symbols) or start is None or end is None or lacks_base:
        return None
    return ShadedArea(name, start, end, base)
