"""Tables as people save them give the results of a clean one, or a message that names the cause."""

import contextlib
import csv
import io
import math

import numpy as np
import openpyxl
import pyarrow as pa
import pytest
from boats import PART_2
from fleets import as_columns, rows_of, saved_table, sloops
from hypothesis import example, given, settings
from hypothesis import strategies as st

import righting
from righting import fleet
from righting._analysis.fleet.boats import read_fleet
from righting._analysis.fleet.columns import ColumnReader
from righting._analysis.fleet.headings import columns_of
from righting._base.errors import Unreadable
from righting._language.values import of_boat
from righting._reading import limits
from righting._reading.blanks import is_blank
from righting._reading.tables import large_text, slices
from righting._ruleset.literals import read_cell

ROWS = sloops({"name": "Ægir 28"}, {"name": "Smith, J", "phi_D": 38.5}, {"B_WL": None})
VERDICTS = [("Ægir 28", "A", 12), ("Smith, J", "C", 12), ("boat 3", None, 12)]


def verdicts(path):
    result = fleet(path, PART_2, symbols=["L_H"])
    assert not result.problems
    return [(row["name"], row["category"], row["L_H [m]"]) for row in rows_of(result)]


def cells(path):
    """The lines, the names and every cell, without assessing anything."""
    return [
        (line, *(slices.text_at(column, row) for column in block.table.cells))
        for block in read_fleet(path).blocks
        for row, line in enumerate(block.numbers.tolist())
    ]


def written(folder, text, name="fleet.csv"):
    (folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
    return folder / name


@pytest.mark.parametrize("piece", [large_text.PIECE_BYTES, 1100])
@pytest.mark.parametrize(
    "form",
    [
        {"delimiter": ";"},
        {"delimiter": "\t"},
        {"ending": "\r\n"},
        {"ending": "\r"},
        {"encoding": "utf-8-sig"},
        {"encoding": "cp1252", "delimiter": ";", "ending": "\r\n"},
        {"encoding": "utf-16", "delimiter": "\t", "ending": "\r\n"},
        {"encoding": "utf-16-be"},
    ],
    ids=str,
)
def test_forms_of_text_read_alike(tmp_path, monkeypatch, form, piece):
    clean = cells(saved_table(ROWS * 4, tmp_path / "clean.csv"))
    monkeypatch.setattr(large_text, "PIECE_BYTES", piece)
    assert cells(saved_table(ROWS * 4, tmp_path / "other.csv", **form)) == clean
    assert [row[:2] for row in clean[:2]] == [(2, "Ægir 28"), (3, "Smith, J")]


@pytest.mark.slow
def test_titles_empty_rows_remarks_and_decimal_commas(tmp_path):
    head, *rows = saved_table(ROWS, tmp_path / "a.csv", ";").read_text("utf-8").splitlines()
    rows = [row.replace(".", ",") for row in rows]
    text = ["sep=;", "Fleet of 2024;;", "By;the yard", "", head.replace(";", " ; ").upper(), rows[0], ";;;", *rows[1:]]
    path = written(tmp_path, "\n".join([*text, "", "Masses are weighed.", "# So are sails."]))
    assert verdicts(path) == VERDICTS
    result = fleet(path, PART_2).to_json()
    assert [row["row"] for row in result["boats"]] == [6, 8, 9]
    assert [note.split(":")[1] for note in result["notes"]] == ["11", "12"]


def test_a_boat_with_only_a_name_is_a_boat(tmp_path):
    assert cells(written(tmp_path, "name,L_H\nAnn,8\nBea\nCat,\n")) == [(2, "Ann", "8"), (3, "Bea", ""), (4, "Cat", "")]


@pytest.mark.slow
def test_units_on_a_row_of_their_own_or_a_second_line(tmp_path):
    for head in ("name,L_H,B_H\n,ft,(mm)", 'name,"L_H\n[ft]",B_H (mm)'):
        (row,) = rows_of(fleet(written(tmp_path, f"{head}\nAnn,40,3500\n"), PART_2, symbols=["L_H", "B_H"]))
        assert (row["row"], row["L_H [m]"], row["B_H [m]"]) == (3, 12.192, 3.5)


@pytest.mark.slow
def test_aligned_columns_keep_names_whole_and_empty_cells_in_place(tmp_path):
    lines = ["name      L_H [m]  B_H [m]", "-------   -------  -------", "Gull 28       8.5      2.9"]
    text = "\n".join([*lines, "Tern 31                3.1", "Auk 9   9.5 3.1 2.8 1"])
    rows = rows_of(fleet(written(tmp_path, text, "fleet.txt"), PART_2, symbols=["L_H", "B_H"]))
    assert [(row["name"], row["L_H [m]"], row["B_H [m]"]) for row in rows[:2]] == [
        ("Gull 28", 8.5, 2.9),
        ("Tern 31", None, 3.1),
    ]
    assert "does not stand under one heading" in rows[2]["error"]


@pytest.mark.slow
def test_a_quoted_cell_may_run_over_lines_and_pieces(tmp_path, monkeypatch):
    path = written(tmp_path, "name,L_H,# remark\n" + 'Ann,8,"one\ntwo, ""2""\nthree"\nBea,9,6" higher\n' * 5)
    whole = cells(path)
    assert whole[:2] == [(2, "Ann", "8", 'one\ntwo, "2"\nthree'), (5, "Bea", "9", '6" higher')]
    for size in range(45, 90):
        monkeypatch.setattr(large_text, "PIECE_BYTES", size)
        assert cells(path) == whole


@settings(max_examples=150)
@example(lines=[',"\r', ""])
@given(st.lists(st.text('a1 ,,"\n\r;é', max_size=7), max_size=6))
@pytest.mark.slow
def test_arrow_and_the_shared_reader_split_alike(tmp_path_factory, lines):
    path = written(tmp_path_factory.getbasetemp(), "sep=,\nname,L_H\n" + "\n".join(f"x{line},{line}" for line in lines))

    def outcome():
        try:
            return cells(path)
        except righting.InputError as error:
            return str(error)

    fast = outcome()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(large_text._PieceReader, "split_by_arrow", lambda *_: None)
        assert outcome() == fast


@settings(max_examples=60)
@given(st.binary(max_size=60), st.sampled_from([b"", b"name,L_H\n", b"\xff\xfe", b"PK\x03\x04"]))
@pytest.mark.slow
def test_no_bytes_give_a_traceback(tmp_path_factory, data, start):
    with contextlib.suppress(righting.InputError):
        assert all(line > 1 for line, *_ in cells(written(tmp_path_factory.getbasetemp(), start + data)))


NUMBERS = st.one_of(
    st.from_regex(r"[-+]?[0-9]{0,5}([.,][0-9]{0,4})?(e-?[0-9]{1,3})?", fullmatch=True),
    st.text("0123456789.,-e ", max_size=7),
    st.floats().map(repr),
    st.sampled_from(
        ["none", "None", "", "?", "nan", "inf", "0x10", "1_0", "−3", "8 500", "8.500", "8,500", "2 t", "-0"]
    ),
)


@pytest.mark.parametrize("heading", ["L_H", "L_H [ft]", "m [t]", "m", "GZ_90", "phi_DC", "crew_limit"])
@settings(max_examples=40)
@given(st.lists(NUMBERS, min_size=1, max_size=4))
@pytest.mark.slow
def test_a_cell_reads_exactly_as_in_a_boat_file(heading, texts):
    book = righting.load_rules(PART_2)._book
    (column,) = columns_of([heading], None, book)
    reading = ColumnReader(column, book, False, None).read(pa.array([text or None for text in texts], pa.string()))
    (values,) = reading.values.values()
    for row, text in enumerate(map(str.strip, texts)):
        try:
            value, note = (math.nan, "") if is_blank(text) else read_cell(column.with_unit(text), column.spec, None)
        except Unreadable as error:
            assert reading.faults[row].found == error.found
        else:
            assert (repr(of_boat(values, row)), reading.notes.get(row, ""), row in reading.faults) == (
                repr(value),
                note,
                False,
            )


@pytest.mark.slow
def test_quantities_as_people_type_them():
    lengths = ["39 ft 4 in", "12,5", "12 500 mm", "12,192", "12500", "12 kg"]
    rows = rows_of(fleet({"L_H": lengths}, PART_2, symbols=["L_H"]))
    assert [row["L_H [m]"] for row in rows] == [11.9888, 12.5, 12.5, 12.192, None, None]
    assert "was read as 12.192" in rows[3]["notes"]
    assert "millimetres" in rows[4]["error"]
    assert "a length is needed" in rows[5]["error"]


def workbook(path, *tables):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for table in tables:
        sheet = book.create_sheet()
        for row in table:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.slow
def test_a_workbook(tmp_path):
    columns = as_columns(ROWS)
    table = [["Our fleet"], [], list(columns), *zip(*columns.values(), strict=True)]
    assert verdicts(workbook(tmp_path / "a.xlsx", [["Read me"]], table)) == VERDICTS
    with pytest.raises(righting.InputError, match="could be in"):
        fleet(workbook(tmp_path / "b.xlsx", table, table))


def test_a_number_that_was_never_text_has_no_thousands(tmp_path):
    for source in (
        workbook(tmp_path / "a.xlsx", [["name", "m"], ["Ann", 8.125]]),
        {"m": [8.125]},
        {"m": np.array([8.125])},
    ):
        assert "outside the plausible range" in rows_of(fleet(source, PART_2))[0]["error"]


def test_columns_of_every_type():
    columns = as_columns(ROWS) | {
        "L_H": np.array([12, 12, 12]),
        "phi_D": np.array([70, 38.5, 70], np.float32),
        "B_WL": np.ma.array([3.2, 3.2, 3.2], mask=[False, False, True]),
        "habitable": np.array([True, True, True]),
        "hull_form": np.array(["monohull"] * 3),
        "phi_DC": ("none", 180, 179.5),
        "A_S_std": np.full(3, math.nan),
    }
    assert verdicts(columns) == VERDICTS
    with pytest.raises(righting.InputError, match="B_H: it has the shape"):
        fleet(columns | {"B_H": [3]})
    assert len(fleet({"L_H": []})) == 0


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "no row of headings"),
        ("1,2\n3,4\n", "no row of headings"),
        (b"%PDF-1.4", "a PDF file"),
        ('name,L_H\nAnn,8\nBea,"9\n', "fleet.csv:3: a quotation mark"),
        (b"name,L_H\n" + b"Ann,8\n" * 500 + b"B\x00b,9\n", "fleet.csv:502: this is binary data"),
        ("name,L_H,l_h\nAnn,8,8\n", "the same key"),
        ("name,L_H\n", "has no boat"),
        ("name,hull.mesh\nAnn,a.stl\n", "use a folder"),
        ("name,L_H [kg]\nAnn,8\n", "fleet.csv:1: L_H [kg]: 'kg' is a mass"),
        ("name,LH\nAnn,8\n", "Did you mean L_H"),
        ("name,openings.h_D\nAnn,8\n", "openings.NAME.h_D"),
        ("name,designer\nAnn,Bea\n", "begin its heading with #"),
        ("name,loaded_arival.m\nAnn,8\n", "Did you mean loaded_arrival"),
    ],
)
def test_a_table_that_cannot_be_read_is_refused(tmp_path, command, text, says):
    status, out, messages = command("fleet", written(tmp_path, text), "--rules", PART_2)
    assert (status, out) == (2, "")
    assert says in messages


def test_limits(tmp_path, monkeypatch):
    path = written(tmp_path, "name,L_H\n" + "Ann,8\n" * 9)
    monkeypatch.setattr(limits, "FLEET", limits.TableLimits(size=100, rows=10, cells=20))
    assert len(cells(path)) == 9
    with pytest.raises(righting.InputError, match="limit of 10 rows"):
        cells(written(tmp_path, "name,L_H\n" + "Ann,8\n" * 10))
    with pytest.raises(righting.InputError, match="file is larger"):
        cells(written(tmp_path, "name,L_H\n" + "Ann" * 40))
    with pytest.raises(righting.InputError, match="or 20 cells"):
        cells(written(tmp_path, "name,L_H,B_H\n" + "Ann,8,3\n" * 6))
    wide = io.StringIO()
    csv.writer(wide).writerow(["a"] * (limits.COLUMNS + 1))
    monkeypatch.undo()
    with pytest.raises(righting.InputError, match="limit of 16384 cells"):
        cells(written(tmp_path, wide.getvalue()))


@pytest.mark.slow
def test_names_that_may_be_garbled_are_noted(tmp_path):
    guessed = fleet(written(tmp_path, "name,L_H\nAnn,8\nЧайка,9\n".encode("cp1251")), PART_2).to_json()
    assert "fleet.csv:3: the name '×àéêà' may be garbled" in guessed["notes"][0]
    twice_encoded = fleet(written(tmp_path, "name,L_H\nMöwe,8\nMÃ¶we,9\n"), PART_2).to_json()
    assert not twice_encoded["notes"]
    assert ["garbled" in (boat["notes"] or "") for boat in twice_encoded["boats"]] == [False, True]
