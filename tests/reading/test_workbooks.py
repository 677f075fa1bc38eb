"""A cell of a workbook is read as a person sees it, earns a note, or is refused by name. It is never misread."""

import contextlib
import datetime
import io
import zipfile

import openpyxl
import pytest
import xlwt
from boats import PART_2
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font
from sample_workbook import FOLDER, READ, REFUSED

import righting
from righting._reading import limits
from righting._reading.curves import parse_curve
from righting._reading.tables.rows import RefusedCell
from righting._reading.tables.small import parse_tables

KINDS = ["xlsx", "xls", "ods"]
CURVE = [["heel [deg]", "GZ [m]"], [0, 0], [10, 0.2], [20, 0.3], [30, 0.1], [40, -0.1]]


@pytest.fixture(scope="module", params=KINDS)
def tables(request):
    data = (FOLDER / f"cells.{request.param}").read_bytes()
    return {table.file: table for table in parse_tables(data, "f", limits.CURVE)}


def saved(rows, change=None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if change:
        change(book.active)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def with_part_edited(data, name, old, new):
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
        assert old in source.read(name)
        for member in source.namelist():
            copy.writestr(member, source.read(member).replace(old, new) if member == name else source.read(member))
    return stream.getvalue()


def fleet_of(folder, data):
    (folder / "fleet.xlsx").write_bytes(data)
    return righting.fleet(folder / "fleet.xlsx", PART_2, symbols=["L_H"]).to_json()


def strike(*cells):
    for cell in cells:
        cell.font = Font(strike=True)


@pytest.mark.parametrize("line", range(len(READ)), ids=[f"{case[0]} as {case[1]}" for case in READ])
def test_a_cell_is_read_as_it_is_seen(tables, line):
    *_, text, note = READ[line]
    cell = (*tables["f[read]"].rows[line].cells, "")[1]
    assert not isinstance(cell, RefusedCell)
    assert cell == text
    assert note in cell.note if note else not hasattr(cell, "note")


@pytest.mark.parametrize("line", range(len(REFUSED)), ids=[f"{case[0]} as {case[1]}" for case in REFUSED])
def test_a_cell_that_cannot_be_trusted_is_refused(tables, line):
    fault = tables["f[refused]"].rows[line].cells[1].fault
    assert fault.found.startswith(f"cell B{line + 1} ")
    assert REFUSED[line][2] in fault.found


def test_a_merged_cell_holds_wherever_it_stands_but_a_title_stays_one_cell(tables):
    assert [row.cells for row in tables["f[layout]"].rows] == [
        ("Title",),
        ("a", "no", "1"),
        ("b", "no", "2"),
        ("c", "no", "true"),
        ("d", "both", "both"),
        ("e", "3", "4", "5"),
    ]


def test_what_is_hidden_is_noted(tables):
    assert "f[old]" not in tables
    assert tables["f[layout]"].notes == (
        "hidden or filtered rows were read like the others: 3 to 4",
        "hidden columns were read like the others: C",
        "hidden sheets were not read: 'old'",
    )


def unsaved_xls():
    sheet = (book := xlwt.Workbook()).add_sheet("Sheet")
    for row, cells in enumerate([*CURVE[:-1], [xlwt.Formula("A5+10"), xlwt.Formula("-B5")]]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def unsaved_ods():
    def cell(value):
        return f'<t:table-cell o:value-type="float" o:value="{value}"/>'

    rows = ["".join(map(cell, row)) for row in [[-10, -0.2], *CURVE[1:-1]]]
    rows.append('<t:table-cell t:formula="of:=1" t:number-columns-repeated="2"/>')
    spaces = 'xmlns:t="{0}:table:1.0" xmlns:o="{0}:office:1.0"'.format("urn:oasis:names:tc:opendocument:xmlns")
    body = "".join(f"<t:table-row>{row}</t:table-row>" for row in rows)
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("content.xml", f"<t:table {spaces}>{body}</t:table>")
    return stream.getvalue()


def unsaved_xlsx():
    return saved([*CURVE[:-1], ["=A5+10", "=-B5"]])


def zero_in_place_of_a_value():
    no_value = b"</f><v></v>" if openpyxl.LXML else b"</f><v />"
    return with_part_edited(unsaved_xlsx(), "xl/worksheets/sheet1.xml", no_value, b"</f><v>0</v>")


@pytest.mark.parametrize("make", [unsaved_xlsx, zero_in_place_of_a_value, unsaved_xls, unsaved_ods])
def test_a_formula_without_a_value_does_not_end_a_curve(make):
    with pytest.raises(righting.InputError, match="cell A6 holds a formula whose value was not saved"):
        parse_curve(make(), "f", unit="m")


def test_a_curve_minds_only_its_own_cells():
    today = datetime.date(2024, 5, 1)
    rows = [["Printed", today], [], [*CURVE[0], "RM"], *([*row, "=1"] for row in CURVE[1:]), [], [today, "by the yard"]]
    read = parse_curve(saved([*rows, [None, None, None, today]]), "f")
    assert (read.points, read.curve.at(20), read.notes) == (5, 0.3, ())
    with pytest.raises(righting.InputError, match=r"f\[Sheet\]:4: GZ \[m\]: cell B4 is struck out"):
        parse_curve(saved(CURVE, lambda sheet: strike(sheet["B4"])), "f")


def test_a_curve_takes_its_unit_from_the_format():
    def in_feet(sheet):
        for cell in sheet["B"]:
            cell.number_format = '0.0" ft"'

    assert parse_curve(saved([["heel", "GZ"], *CURVE[1:]], in_feet), "f").curve.at(20) == pytest.approx(0.3 * 0.3048)


@pytest.mark.slow
def test_headings_merged_over_two_rows(tmp_path):
    data = saved([["name", "hull_form", "L_H"], [None, None, "ft"], ["Ann", "monohull", 40]], merge("A1:A2", "B1:B2"))
    assert [boat["L_H [m]"] for boat in fleet_of(tmp_path, data)["boats"]] == [12.192]
    rows = [["heel [deg]", "GZ [m]"], [None, "port", "stbd"], *([x, y, y] for x, y in CURVE[1:])]
    assert parse_curve(saved(rows, merge("A1:A2", "B1:C1")), "f").column == "GZ [m] stbd and GZ [m] port"


def merge(*areas):
    return lambda sheet: [sheet.merge_cells(area) for area in areas]


@pytest.mark.slow
def test_a_fleet_refuses_only_the_rows_whose_cells_it_reads(tmp_path):
    def change(sheet):
        strike(*sheet[4])
        sheet["B5"].number_format = "0"
        sheet.row_dimensions[5].hidden = True

    today = datetime.date(2024, 5, 1)
    rows = [["name", "L_H", "# built"], ["Ann", 8, today], ["Bea", "=B2"], ["Cat", 9], ["Dot", 5.6], ["Eve", today]]
    result = fleet_of(tmp_path, saved(rows, change))
    ann, bea, cat, dot, eve = result["boats"]
    assert (ann["error"], ann["notes"]) == (None, None)
    assert "L_H: cell B3 holds a formula" in bea["error"]
    assert "not a number" not in bea["error"]
    assert cat["error"].count("struck out") == 1
    assert dot["notes"] == "L_H: cell B5 is shown rounded to 0 decimals, but holds 5.6, which was read"
    assert "cell B6 holds a date or a time, 2024-05-01" in eve["error"]
    assert result["notes"][0].endswith("fleet.xlsx[Sheet]: hidden or filtered rows were read like the others: 5")


@pytest.mark.parametrize("heading", ["#REF!", "=A9"])
def test_a_spoilt_heading_does_not_pass_over_its_column(tmp_path, heading):
    with pytest.raises(righting.InputError, match="cell C1"):
        fleet_of(tmp_path, saved([["name", "L_H", heading], ["Ann", 8, 3]]))


def test_what_cannot_be_followed_is_noted():
    def change(sheet):
        sheet.parent.calculation.calcMode = "manual"
        sheet.conditional_formatting.add("B2:B6", CellIsRule("lessThan", ["0"], font=Font(strike=True)))

    conditional, manual = parse_curve(saved(CURVE, change), "f").notes
    assert "conditional formatting may strike out B2:B6" in conditional
    assert "calculate manually" in manual


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=25)
@given(st.lists(st.tuples(st.floats(0, 1, exclude_max=True), st.integers(0, 255)), min_size=1, max_size=20))
def test_a_damaged_workbook_gives_no_traceback(kind, edits):
    data = bytearray((FOLDER / f"cells.{kind}").read_bytes())
    for place, byte in edits:
        data[int(place * len(data))] = byte
    with contextlib.suppress(righting.InputError):
        assert all(row.cells for table in parse_tables(bytes(data), "f", limits.CURVE) for row in table.rows)
