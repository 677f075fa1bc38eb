import csv
import io
import sys
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from righting._base.errors import InputError
from righting._reading import limits
from righting._reading.curves import parse_curve
from righting._reading.limits import TableLimits
from righting._reading.nodes import ExactNumber
from righting._reading.tables.small import parse_tables
from righting._reading.tables.splitting import ALIGNED, detect_delimiter


def rows(text, limit=limits.CURVE):
    return [(row.line, *row.cells) for row in parse_tables(text.encode(), "f", limit)[0].rows]


def workbook(**sheets):
    book = pytest.importorskip("openpyxl").Workbook()
    book.remove(book.active)
    for name, content in sheets.items():
        sheet = book.create_sheet(name)
        for row in content:
            sheet.append(row)
        sheet["H1"].number_format = "0.0%"
        sheet.sheet_state = "hidden" if name == "hidden" else "visible"
    book.save(stream := io.BytesIO())
    return stream.getvalue()


@pytest.mark.parametrize(
    ("head", "delimiter"),
    [
        ("a,b\n5,0.1", ","),
        ("a, b\n5 , 0.1", ","),
        ('a,b\n"5,0","0,1"', ","),
        ("Sloop; loaded; draft\na,b\n5,793", ","),
        ("a, deg;b, m\n5,0;0,1", ";"),
        ("Sloop 40 of 2024\na\tb\n5\t1 566,5", "\t"),
        ("| a | b |\n| 5 | 0,1 |", "|"),
        ("a    b\n5,0  0,1", ALIGNED),
        ("a b\n5 0.1", ALIGNED),
        ("name,L_H [m]\nSloop 40 mk 2,12.2\nKetch 3", ","),
        ("name;hull form\nsloop;monohull", ";"),
        ("sep=;\n1,2", ";"),
    ],
)
def test_delimiters(head, delimiter):
    assert detect_delimiter(head) == delimiter


def test_rows_keep_their_lines_past_empty_rows_and_quoted_line_ends():
    assert rows('sep=;\n"a\nb"; c ;;\n;;\n\n1;"2;3"') == [(2, "a\nb", "c"), (6, "1", "2;3")]


def test_aligned_columns_keep_headings_and_sides_whole():
    assert rows("Heel angle  GZ at 6.5 t\n 30 P -0.61 m") == [(1, "Heel angle", "GZ at 6.5 t"), (2, "30 P", "-0.61 m")]


def test_an_open_quote_does_not_swallow_the_rest():
    with pytest.raises(InputError, match="f:2: a quotation mark"):
        rows('1,2\n3,"4\n5,6\n')


@pytest.mark.parametrize("limit", [TableLimits(11, 3, 6), TableLimits(12, 2, 6), TableLimits(12, 3, 5)])
def test_limits(limit):
    assert len(rows("1,2\n" * 3, TableLimits(12, 3, 6))) == 3
    with pytest.raises(InputError, match="limit"):
        rows("1,2\n" * 3, limit)


@pytest.mark.slow
@pytest.mark.parametrize("cell", ["1,", "1 "])
def test_an_endless_row_is_refused(cell):
    with pytest.raises(InputError, match=f"{limits.COLUMNS} cells"):
        rows(cell * (limits.COLUMNS + 1))


def test_a_workbook_gives_its_visible_sheets_with_exact_numbers():
    data = workbook(boats=[[" a ", True, *[None] * 5, 0.05], [], [8.125]], hidden=[[1]])
    (table,) = parse_tables(data, "f", limits.CURVE)
    assert table.file == "f[boats]"
    assert [(row.line, *filter(None, row.cells)) for row in table.rows] == [(1, "a", "true", "5 %"), (3, "8.125")]
    assert isinstance(table.rows[1].cells[0], ExactNumber)


def test_a_curve_is_found_on_any_sheet():
    data = workbook(
        masses=[["item", "kg"], ["hull", 900]], curve=[[], [None, "Heel", "GZ m"], [None, 0, 0], [None, 9, "0,2"]]
    )
    read = parse_curve(data, "f")
    assert (str(read.where), read.curve.at(9)) == ("f[curve]:2", 0.2)


def test_a_damaged_workbook_is_refused():
    with pytest.raises(InputError, match="damaged"):
        parse_tables(workbook(a=[[1]])[:-99], "f", limits.CURVE)


def test_a_workbook_that_unpacks_too_large_is_refused():
    pytest.importorskip("openpyxl")
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", " " * 100_000)
    with pytest.raises(InputError, match="unpacks"):
        parse_tables(stream.getvalue(), "f", TableLimits(1000, 10, 10))


def test_without_openpyxl_the_extra_is_named(monkeypatch):
    data = workbook(a=[[1]])
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    with pytest.raises(InputError, match=r"righting\[xlsx\]"):
        parse_tables(data, "f", limits.CURVE)


@pytest.mark.slow
@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(
    st.lists(st.tuples(st.text('ab ,;|"é', max_size=8), st.floats(-1e4, 1e4), st.integers(0, 999)), min_size=1),
    st.sampled_from(",;\t"),
    st.sampled_from(".,"),
)
def test_what_a_spreadsheet_writes_reads_back(boats, delimiter, decimal):
    cells = [[name.strip(), f"{length:.2f}".replace(".", decimal), str(crew)] for name, length, crew in boats]
    csv.writer(stream := io.StringIO(), delimiter=delimiter).writerows(cells)
    assert [list(row[1:]) for row in rows(stream.getvalue())] == cells
