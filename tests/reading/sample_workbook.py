"""A workbook with a cell of every kind that does not show what it holds.

Run this file to have LibreOffice save it again, in each of the three formats, into the folder `workbooks`.
"""

import datetime
import subprocess
import tempfile
from pathlib import Path

import openpyxl
from openpyxl.styles import Font

FOLDER = Path(__file__).parent / "workbooks"

# The stored value, its number format, the text that must be read, and a phrase of its note.
READ = [
    (0.25, "0%", "25 %", ""),
    (0.25, "0.00\\\xa0%", "25 %", ""),
    (0.25, '0.0" "%', "25 %", ""),
    (-0.25, "0%;[Red]\\-0%", "-25 %", ""),
    (0.01125, "0.000%", "1.1250 %", ""),
    (25, '0" %"', "25 %", ""),
    (12192, '#,##0" mm"', "12192 mm", ""),
    (12.5, '"L = "0.0" ft"', "12.5 ft", ""),
    (8500, '0.0," t"', "8.5 t", ""),
    (8500, "#,##0", "8500", ""),
    (8500, "0.00E+00", "8500", ""),
    (0.5, "# ?/?", "0.5", ""),
    (-3.5, "0.0_);\\(0.0\\)", "-3.5", ""),
    (-3.5, "0.0;0.0", "-3.5", "no minus sign"),
    (39.6, "0", "39.6", "rounded"),
    (12.192, "0.00", "12.192", ""),
    (0, '0.0;\\-0.0;"-"', "0", "holds 0"),
    (0, '"yes";"yes";"no"', "no", "shows 'no'"),
    (1500, '[>=1000]0.0," t";0" kg"', "1.5 t", ""),
    (900, '[>=1000]0.0," t";0" kg"', "900 kg", ""),
    ("12,5", "@", "12,5", ""),
    ("=2*4", "General", "8", ""),
    ("=1-1", "General", "0", ""),
    ('=IF(1>2,1,"")', "General", "", ""),
    ('="n"&"o"', "General", "no", ""),
]
# The stored value, its number format, and a phrase of the refusal.
REFUSED = [
    (datetime.date(2024, 5, 1), "d\\.m", "a date or a time"),
    (datetime.time(12, 30), "hh:mm", "a date or a time"),
    ("=1/0", "General", "the error #DIV/0!"),
    ("=NA()", "General", "the error #N/A"),
    (8500, "0.0,", "shows another number"),
    (1234, '0"."00', "shows another number"),
    (5, "\\-0", "shows another number"),
    (5, ";;;", "hides"),
    (5, "struck out", "is struck out"),
    ("yes", "struck out", "is struck out"),
]


def sample():
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, cases in (("read", READ), ("refused", REFUSED)):
        sheet = book.create_sheet(title)
        for line, (value, number_format, *_) in enumerate(cases, 1):
            sheet.cell(line, 1, "case")
            cell = sheet.cell(line, 2, value)
            if number_format == "struck out":
                cell.font = Font(strike=True)
            else:
                cell.number_format = number_format
    sheet = book.create_sheet("layout")
    for row in [["Title"], ["a", "no", 1], ["b", None, 2], ["c", None, True], ["d", "both"], ["e", 3, 4, 5]]:
        sheet.append(row)
    for area in ("A1:C1", "B2:B4", "B5:C5", "D6:D9"):
        sheet.merge_cells(area)
    sheet.row_dimensions[3].hidden = sheet.row_dimensions[4].hidden = True
    sheet.column_dimensions["C"].hidden = True
    sheet["F30000"].number_format = "0.00"
    book.create_sheet("old").append(["gone"])
    book["old"].sheet_state = "hidden"
    return book


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sample().save(source := Path(scratch) / "cells.xlsx")
        for kind in ("xlsx", "xls", "ods"):
            profile = f"-env:UserInstallation={Path(scratch, 'profile').as_uri()}"
            subprocess.run(["soffice", profile, "--headless", "--convert-to", kind, "--outdir", FOLDER, source])
