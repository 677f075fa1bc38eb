"""How large an input may be. Each limit is well above real use; past it, the input is refused."""

from typing import NamedTuple

MEGABYTE = 1_000_000

# Boat and rule files
DOCUMENT_BYTES = 2 * MEGABYTE
DOCUMENT_VALUES = 100_000  # keys and values, counting those behind an alias each time it is used
NESTING = 50
ALIASES = 1_000
EXTENDS_CHAIN = 20
RULE_SETS = 100  # read for one set, through `extends` and `based_on`
ITEMS = 2_000  # in one list of a boat
PAIRED_ITEMS = 200  # in a list whose items a rule compares with each other, so that the work grows with the square

# Formulas
FORMULA_LENGTH = 2000
FORMULA_DEPTH = 60
EXPONENT = 100
NESTED_LOOPS = 2

# One number with its unit, in characters
QUANTITY_LENGTH = 200


class TableLimits(NamedTuple):
    size: int  # in bytes
    rows: int
    cells: int


CURVE_BYTES = 2 * MEGABYTE
CURVE = TableLimits(size=CURVE_BYTES, rows=20_000, cells=100_000)
FLEET_BYTES = 2_000 * MEGABYTE
FLEET = TableLimits(size=FLEET_BYTES, rows=5_000_000, cells=500_000_000)

# Any table
COLUMNS = 16_384
WORKBOOK_EXPANSION = 10  # a workbook is a zip file: unpacked, it may be this many times the limit on its file

# Faults listed for one file; more would bury the first
PROBLEMS = 100
