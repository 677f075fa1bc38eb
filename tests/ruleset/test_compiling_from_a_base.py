"""A draft is compiled against the shipped set that it extends. The result must be that of compiling it from nothing."""

import dataclasses
from collections.abc import Mapping

import pytest

import righting
from righting._ruleset.loading import compile_rules, load, with_coefficients
from righting._ruleset.sources import read_sources, with_settings

PART_2 = "iso12217-2:2015"
NEW = "meaning: New"
NOTE = "text: Too much, remedy: Mend it."

ACCEPTED = {
    "nothing": "{}",
    "a number": '{"6.6.3": {quantities: {FIR: {at_most: 1.4}}}}',
    "a formula with other symbols": '{"6.6.3": {quantities: {FIR: FDS * FKR}}}',
    "a formula that no longer varies": '{"6.6.3": {quantities: {FIR: "1"}}}',
    "a meaning": '{"6.6.3": {quantities: {FIR: {meaning: Another}}}}',
    "a formula that is unknown": '{"6.6.3": {quantities: {FIR: unknown}}}',
    "an added symbol": f'{{"6.6.3": {{quantities: {{extra: {{{NEW}, formula: 2 * FDS}}, FIR: extra}}}}}}',
    "a local symbol that shadows": (
        f'{{"6.6.3": {{coefficients: {{m: {{{NEW}, value: 9000, unit: kg, local: true}}}}}}}}'
    ),
    "an item's symbol that shadows": (
        f'{{"6.6.3": {{quantities: {{L_H: {{{NEW}, for_each: openings, unit: m, formula: 12}}}}}}}}'
    ),
    "a moved symbol that comes earlier": (
        f'{{"6.6.3": remove, "1": {{quantities: {{FIR: {{{NEW}, formula: "1"}}}}}}}}'
    ),
    "a removed rule": '{"6.4": remove}',
    "a moved symbol": f'{{"6.6.3": remove, "6.6.2": {{quantities: {{FIR: {{{NEW}, formula: FDS}}}}}}}}',
    "a changed disagreement": '{"3.3": {disagreements: {hatch_floods_sooner: {when: 2 * phi_DA < phi_D}}}}',
    "a disagreement about another symbol": (
        '{"3.3": {disagreements: {hatch_floods_sooner: {about: phi_sheer, when: phi_sheer > 80, at_most: 80}}}}'
    ),
    "a changed text": '{"3.3": {disagreements: {hatch_floods_sooner: {text: "the length is {L_H}"}}}}',
    "a removed disagreement": '{"3.3": {disagreements: {hatch_floods_sooner: remove}}}',
    "the only disagreement about a symbol, removed": '{"6.2.1": {disagreements: {sheer_immerses_too_soon: remove}}}',
    "all the disagreements of a rule, removed": '{"3.3": {disagreements: remove}}',
    "a first disagreement about a symbol": (
        f'{{"6.6.3": {{disagreements: {{high: {{about: FIR, when: FIR > 1, at_most: 1, {NOTE}}}}}}}}}'
    ),
    "a further disagreement, in an earlier rule": (
        f'{{"1": {{disagreements: {{high: {{about: phi_D, when: phi_D > 170, at_most: 170, {NOTE}}}}}}}}}'
    ),
    "a new condition": f'{{"6.6.3": {{conditions: {{racing: {{{NEW}}}}}}}}}',
    "a new list": f'{{"6.6.3": {{lists: {{masts: {{{NEW}}}}}}}}}',
    "another key in the boat file": '{"3.5": {inputs: {m: {key: mass}}}}',
}
REFUSED = {
    "a unit": '{"3.5": {inputs: {m: {unit: m}}}}',
    "a type": '{"6.6.3": {quantities: {FIR: {type: truth}}}}',
    "an unknown symbol": '{"6.6.3": {quantities: {FIR: FIRR}}}',
    "a cycle": '{"6.6.3": {quantities: {FIR: STIX}}}',
    "a cycle through a disagreement": '{"3.3": {disagreements: {hatch_floods_sooner: {when: STIX < phi_D}}}}',
    "a shadow of another type": (
        f'{{"6.6.9": {{coefficients: {{FIR: {{{NEW}, value: a, choices: [a], local: true}}}}}}}}'
    ),
    "a disagreement in the wrong unit": '{"3.3": {disagreements: {hatch_floods_sooner: {at_most: L_H}}}}',
    "a symbol declared twice": f'{{"6.6.3": {{quantities: {{FDS: {{{NEW}, formula: 1}}}}}}}}',
    "a removed condition": '{"3.5": {conditions: {loaded_arrival: remove}}}',
}


def laid_out(value):
    """As plain data, since the nodes of a rule are equal only to themselves."""
    if dataclasses.is_dataclass(value):
        fields = (field.name for field in dataclasses.fields(value) if field.compare)
        return type(value).__name__, {name: laid_out(getattr(value, name)) for name in fields}
    if isinstance(value, Mapping):
        return {key: laid_out(inner) for key, inner in value.items()}
    if isinstance(value, list | tuple):
        return [laid_out(item) for item in value]
    if isinstance(value, set | frozenset):
        return sorted(map(repr, value))
    return repr(value)


def assert_same(book, fresh):
    assert list(book.definitions) == list(fresh.definitions)
    assert list(book.symbols) == list(fresh.symbols)
    assert list(book.wordings) == list(fresh.wordings)
    for part in ("declared", "definitions", "axes", "wordings", "hull", "advice", "presentation"):
        assert laid_out(getattr(book, part)) == laid_out(getattr(fresh, part)), part
    graph, fresh_graph = book.dependencies.graph, fresh.dependencies.graph
    assert set(graph.nodes) == set(fresh_graph.nodes)
    assert set(graph.edges(data="depth")) == set(fresh_graph.edges(data="depth"))
    assert book.sources.notes == fresh.sources.notes


def sources_of(folder, rules):
    path = folder / "draft.yaml"
    path.write_text(f"format: 1\nid: draft\nextends: {PART_2}\nrules: {rules}\n", "utf-8")
    return read_sources(str(path))


@pytest.mark.slow
@pytest.mark.parametrize("change", ACCEPTED)
def test_the_book_is_the_same(tmp_path, change):
    sources = sources_of(tmp_path, ACCEPTED[change])
    fresh = compile_rules(sources, recall=False)
    assert_same(compile_rules(sources), fresh)
    assert_same(compile_rules(sources), fresh)  # This time the order comes from the cache.


@pytest.mark.slow
@pytest.mark.parametrize("change", REFUSED)
def test_the_errors_are_the_same(tmp_path, change):
    sources = sources_of(tmp_path, REFUSED[change])
    with pytest.raises(righting.InputError) as from_base:
        compile_rules(sources)
    with pytest.raises(righting.InputError) as from_nothing:
        compile_rules(sources, recall=False)
    assert str(from_base.value) == str(from_nothing.value)


@pytest.mark.slow
@pytest.mark.parametrize("settings", [{"STIX_R.A": 33}, {"water_density": "unknown"}])
def test_a_setting_gives_the_same_book(settings):
    base = load(PART_2)
    assert_same(with_coefficients(base, settings), compile_rules(with_settings(base.sources, settings), recall=False))
