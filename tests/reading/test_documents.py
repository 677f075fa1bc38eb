import copy
import json
import pickle
from contextlib import suppress
from decimal import Decimal

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from righting._base.errors import InputError, Unreadable, Where
from righting._reading import composer, limits
from righting._reading.document import from_python, parse_document, plain
from righting._reading.quantities import read_quantity

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)


@pytest.fixture(scope="module", autouse=True, params=[composer.LOADER, yaml.BaseLoader], ids=["default", "python"])
def loader(request):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(composer, "LOADER", request.param)
        yield


def problems(text):
    with pytest.raises(InputError) as caught:
        parse_document(text, "f")
    return caught.value.problems


def test_scalars_stay_as_typed():
    node = parse_document("clause: 6.10\nno: no\nL: 1,5\nn: 010\nd: 2015-10-15", "f")
    assert node == {"clause": "6.10", "no": "no", "L": "1,5", "n": "010", "d": "2015-10-15"}


def test_keys_and_values_know_their_lines():
    node = parse_document("# title\na:\n  - x\n\n  - y\nb: 1", "f")
    assert [node.where_of("a"), node["a"][1].where, node.where_of("b")] == [Where("f", n) for n in (2, 5, 6)]
    assert node.where_of("absent") == node.where


def test_the_line_of_a_key_follows_a_replacement():
    node = parse_document("a: 1", "f")
    assert node.where_of("a") == Where("f", 1)
    del node["a"]
    node.update(parse_document("\na: 2", "g"))
    assert node.where_of("a") == Where("g", 2)


def test_only_unquoted_nulls_are_null():
    node = parse_document("a:\nb: ~\nc: null\nd: 'null'\ne: ''\nf: none", "f")
    assert [value.is_null for value in node.values()] == [True, True, True, False, False, False]
    assert parse_document("# nothing\n", "f").is_null


def test_every_repeated_key_is_reported_with_both_lines():
    inner, outer = problems("a:\n  b: 1\n  b: 2\n'a': 3")
    assert (inner.key, outer.key) == ("a.b", "a")
    assert "line 2 and line 3" in inner.found
    assert "line 1 and line 4" in outer.found


@pytest.mark.parametrize(
    ("text", "line", "says"),
    [
        ("a: [0,5]", 1, "one value or two"),
        ("a: 1\nb: {h_D: 0,5: m}", 2, "one value or two"),
        ("a: 1\n  b: 2", 2, "indentation of 'b: 2'"),
        ("a:\n    b: 1\n  c: 2", 3, "in column 1 or 5"),
        ("a:\n  b: {x: 1}\n  # note\n   c: {x: 2}", 4, "indentation"),
        ("a:\n  - name: x\n   h: 2", 3, "in column 3 or 5"),
        ('a:\n  "6.4:\n    b: 1\n  "6.5":\n    b: 2', 2, "closing quotation mark is missing"),
        ('a: "x\nb: 1\nc: "y"\nd: 2', 1, "closing quotation mark is missing"),
        ('a: "two\n  lines"\nb: 1\nc: 2\n d: 3', 5, "indentation"),
        ('a:\n  6.4":\n    b: 1', 2, "opening quotation mark is missing"),
        ("a: [1.234,5]", 1, "one value or two"),
        ("a: [1,234.5]", 1, "one value or two"),
        ("a: {then: min(x, y)}", 1, "quotes"),
        ("a:\n\tb: 1", 2, "tab"),
        ("a:\n\u00a0\u00a0b: 1", 2, "no-break"),
        ("a: !!python/name:len x", 1, "tag"),
        ("a:\u00a01\nb: 2", 1, "no-break"),
        ("a: !thing {b: 1}", 1, "tag"),
        ("a: 1\n---\nb: 2", 3, "second document"),
        ("a: 'open\nb: 2\nc: 3", 1, "Close the quotes"),
        ("a: [1, 2\nb: 2\nc: 3", 1, "Close the bracket"),
        ("a: 1\nb:2\nc: 3", 2, "space after the colon"),
        ("a: b: c", 1, "quotes"),
        ("a: 1\nb: \x85", 2, "U+0085"),
        ("a: *x", 1, "refers to nothing"),
        ("a: &x [*x]", 1, "inside"),
        ("[a]: 1", 1, "where a key should"),
        ("<<: 1", 1, "mapping"),
    ],
)
def test_faults_name_their_line_and_cause(text, line, says):
    problem = problems(text)[0]
    assert problem.where == Where("f", line)
    assert says in str(problem)


def test_commas_that_can_only_part_values_do_so():
    assert parse_document("[[0, 5], [0.5,1.5], ['0,5'], [A,B]]", "f") == [
        ["0", "5"],
        ["0.5", "1.5"],
        ["0,5"],
        ["A", "B"],
    ]


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("{A: 35,5}", {"A": "35,5"}),
        ("{A: 35,5, B: 23,25,C: 14}", {"A": "35,5", "B": "23,25", "C": "14"}),
        ("{5: {C: 13,5}, 6: {h_D: 0,5 m}}", {"5": {"C": "13,5"}, "6": {"h_D": "0,5 m"}}),
        ("{A: 1,234,567.5, B: &x 1.234,5, C: *x}", {"A": "1,234,567.5", "B": "1.234,5", "C": "1.234,5"}),
    ],
)
def test_a_decimal_comma_between_braces_stays_in_its_number(text, read):
    assert parse_document(text, "f") == read


def test_a_stray_document_mark_is_harmless():
    assert parse_document("---\na: 1\n---\n", "f") == {"a": "1"}


def test_own_keys_come_before_merged_ones_and_earlier_merges_before_later():
    node = parse_document("x: &x {a: 1, b: 1}\ny: &y {b: 2, c: 2}\nz: {a: 3, <<: [*x, *y]}", "f")
    assert node["z"] == {"a": "3", "b": "1", "c": "2"}


def doubling(levels):
    return "a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(levels))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("[" * 100_000, "nested deeper"),
        ('{"a":' * 100_000, "nested deeper"),
        ("- " * 100_000, "nested deeper"),
        ("a0: &a0 [x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}]\n" for i in range(99)), "nested deeper"),
        (doubling(40), "aliases written out"),
        ("- &a x\n" + "- *a\n" * (limits.ALIASES + 1), f"{limits.ALIASES} aliases"),
        ("#" * (limits.DOCUMENT_BYTES + 1), "larger than"),
    ],
    ids=range(7),
)
def test_limits(text, says):
    assert says in problems(text)[0].found


def test_nesting_up_to_the_limit_is_read():
    text = "[" * limits.NESTING + "]" * limits.NESTING
    assert plain(parse_document(text, "f")) == json.loads(text)


def test_the_plain_view_types_only_what_json_has():
    node = parse_document("[1, -2.5, 1e3, '1', true, no, ~, .nan, .inf, 1e999, 1_000, 0x10]", "f")
    assert plain(node) == [1, -2.5, 1000, "1", True, "no", None, ".nan", ".inf", "1e999", "1_000", "0x10"]


@pytest.mark.parametrize("make", [lambda: parse_document('{"m": 8.125}', "f"), lambda: from_python({"m": 8.125}, "f")])
def test_a_point_from_json_or_python_never_marks_thousands(make):
    with pytest.raises(Unreadable, match="plausible"):
        read_quantity(make()["m"], "kg", (20, 1e6))


def test_python_numbers_of_any_type_are_read():
    data = [np.float64(0.5), np.int32(3), Decimal("1.25"), np.array([1, 2]), np.True_, (None, "null")]
    assert plain(from_python(data, "f")) == [0.5, 3, 1.25, [1, 2], True, [None, "null"]]


def test_python_data_that_is_no_document_is_refused():
    circle = []
    circle.append(circle)
    for data in (circle, {"a": object()}, {1: "a", "1": "b"}):
        with pytest.raises(InputError):
            from_python(data, "f")


@pytest.mark.parametrize("clone", [copy.deepcopy, lambda node: pickle.loads(pickle.dumps(node))])
def test_nodes_can_be_copied(clone):
    node = clone(parse_document("a: 1\nb: ['x']", "f"))
    assert (node.where_of("b").line, node["b"].where.line, node["b"][0].quoted) == (2, 2, True)


DATA = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(max_size=9),
    lambda inner: st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=5), inner, max_size=4),
    max_leaves=10,
)


@pytest.mark.slow
@seeded
@given(DATA, st.sampled_from([{}, {"indent": "\t"}, {"separators": (",", ":")}, {"ensure_ascii": False}]))
def test_json_and_python_data_read_back(data, style):
    assert plain(parse_document(json.dumps(data, **style), "f.json")) == data
    assert plain(from_python(data, "f")) == data


@pytest.mark.slow
@seeded
@given(st.lists(st.sampled_from([*"[]{},:-?#&*!|>'\"%@\\\n\t a05.", ": ", "- ", "<<", "&a ", "*a", "---", "\\U"])))
def test_any_text_is_refused_or_read_as_pyyaml_reads_it(pieces):
    text = "".join(pieces)
    with suppress(InputError):
        node = parse_document(text, "f")
        if "<<" not in text and "\t" not in text:
            assert node in [*yaml.load_all(text, composer.LOADER), ""]
