import math
import subprocess
import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from righting._base.errors import Unreadable
from righting._reading.quantities import read_choice, read_quantity, read_truth
from righting._reading.spellings import powers_of, spellings
from righting._reading.units import factor, parse_unit

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)

FOOT, INCH, POUND = 0.3048, 0.0254, 0.45359237
LENGTH, MASS = (1, 100), (20, 1e6)


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("12.192", "m", 12.192),
        ("1,5 m", "m", 1.5),
        ("0,477m", "m", 0.477),
        ("0,083 3", "", 0.0833),
        (",5", "m", 0.5),
        ("−0,25 m", "m", -0.25),
        ("1,5E+03 mm", "m", 1.5),
        ("8 500 kg", "kg", 8500),
        ("8\u202f500,5\u00a0KG", "kg", 8500.5),
        ("8'500 kg", "kg", 8500),
        ("8,500.5", "kg", 8500.5),
        ("8.500,5", "kg", 8500.5),
        ("1.200.000", "mm^2", 1.2e6),
        ("8,5 t", "kg", 8500),
        ("100 lbs", "kg", 100 * POUND),
        ("2 long tons", "kg", 4480 * POUND),
        ("77.3 m2", "m^2", 77.3),
        ("77.3 m²", "m^2", 77.3),
        ("100 sq. ft.", "m^2", 100 * FOOT**2),
        ("2 cm**2", "mm^2", 200),
        ("1.025 t/m3", "kg/m^3", 1025),
        ("3 kg m⁻³", "kg/m^3", 3),
        ("3 kgm2", "kg*m^2", 3),
        ("69°", "deg", 69),
        ("1 rad", "deg", 180 / math.pi),
        ("1 m.rad", "m*deg", 180 / math.pi),
        ("62 m°", "m*deg", 62),
        ("180 kN m deg", "kN*m*rad", math.pi),
        ("36 kn", "m/s", 18.52),
        ("36 km per hour", "m/s", 10),
        ("1500 Nm", "kN*m", 1.5),
        ("2 KN·M", "N*m", 2000),
        ("2 kgf m", "N*m", 2 * 9.80665),
        ("2 ft-lb", "kg*m", 2 * FOOT * POUND),
        ("10 PS", "kW", 7.3549875),
        ("20 litres", "m^3", 0.02),
        ("90 s", "min", 1.5),
        ("5", "%", 5),
        ("5 %", "", 0.05),
        ("39 ft 4 in", "m", 39 * FOOT + 4 * INCH),
        ("39'-4\"", "m", 39 * FOOT + 4 * INCH),
        ("39’ 4,5”", "m", 39 * FOOT + 4.5 * INCH),
        ("39 ft 4 1/2 in", "m", 39 * FOOT + 4.5 * INCH),
        ("-1 ft 6 in", "m", -1.5 * FOOT),
        ("4½ in", "mm", 114.3),
        ("11/16 in", "m", 11 / 16 * INCH),
        ("39'", "m", 39 * FOOT),
    ],
)
def test_typed_forms(text, unit, value):
    assert read_quantity(text, unit) == (pytest.approx(value, rel=1e-12), "")


NO_LENGTHS = (
    "|nan|inf|1e999|1e-999|1e308 km|12 5|1 2345|1,2,3|1.2.3|1..2|12-13|10²|2*3|1/2|1_000|0x10|12 m 50|5 -|--5|~5|<5"
    "|1 m/|1 m^|1 sq|5 ft 14 in|5.5 ft 2 in|5 ft 4|41/2 in|12 kg|1 m^99|1 m)|1 abs(m)|12 m, 13 m"
)


@pytest.mark.parametrize("text", NO_LENGTHS.split("|"))
def test_what_is_no_length_is_refused(text):
    with pytest.raises(Unreadable):
        read_quantity(text, "m")


@pytest.mark.parametrize(
    ("text", "unit", "plausible", "value", "noted"),
    [
        ("12,192 m", "m", LENGTH, 12.192, True),
        ("12,192 mm", "m", LENGTH, 12.192, True),
        ("8,500 kg", "kg", MASS, 8500, True),
        ("8.500 kg", "kg", MASS, 8500, True),
        ("12.192 m", "m", LENGTH, 12.192, False),
        ("25.500 kg", "kg", MASS, 25.5, False),
        ("1", "m", LENGTH, 1, False),
        ("100", "m", LENGTH, 100, False),
    ],
)
def test_the_range_settles_a_separator(text, unit, plausible, value, noted):
    reading = read_quantity(text, unit, plausible)
    assert (reading.value, bool(reading.note)) == (value, noted)


@pytest.mark.parametrize(
    ("text", "unit", "plausible", "says"),
    [
        ("25,500 kg", "kg", MASS, "25.5 kg or 25500 kg"),
        ("8,500", "kg", None, "8.5 or 8500"),
        ("12192", "m", LENGTH, "millimetres"),
        ("12.2 mm", "m", LENGTH, "write 12.2 m"),
        ("8.5", "kg", MASS, "tonnes"),
        ("2.1", "deg", (10, 180), "radians"),
        ("-8500 kg", "kg", MASS, "negative"),
        ("12 kg", "m", LENGTH, "a mass, but a length"),
        ("100 deg", "", None, "an angle, but a pure number"),
        ("8 tons", "kg", MASS, "long ton"),
        ("8 metrs", "m", LENGTH, "Did you mean"),
    ],
)
def test_a_refusal_says_what_was_probably_meant(text, unit, plausible, says):
    with pytest.raises(Unreadable, match=says):
        read_quantity(text, unit, plausible)


def test_mass_stands_for_weight_only_with_a_value_of_gravity():
    assert factor("t m", "kN*m", gravity=10) == 10
    assert factor("N", "kg", gravity=10) == 0.1
    assert factor("kgf m", "N*m", gravity=10) == 9.80665
    for arguments in [("kg m", "N*m"), ("m/s^2", "", 10), ("s", "m/s", 10), ("kg", "N*m", 10)]:
        with pytest.raises(Unreadable):
            factor(*arguments)


def test_a_product_after_a_stroke_is_unclear():
    with pytest.raises(Unreadable):
        powers_of("kg/m s")


def test_every_spelling_leads_to_its_own_unit():
    known = spellings()
    for word, name in known.exact.items():
        assert powers_of(word) == ((name, 1),)
        assert str(parse_unit(word)) == name
    for unit, others in known.mistaken.items():
        assert all(factor(other, unit) != 1 for other in others)


@pytest.mark.slow
def test_pint_is_not_imported_without_a_conversion():
    code = (
        "import sys; from righting._reading.quantities import read_quantity as read;"
        "read('7 m2', 'm^2'), read('7 deg m', 'm*deg'), read('7 Nm', 'N*m'), read('7 degrees', 'deg');"
        "sys.exit('pint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_truths():
    assert [read_truth(text) for text in ("Yes", " TRUE", "no", "False")] == [True, True, False, False]
    with pytest.raises(Unreadable, match="yes or no"):
        read_truth("maybe")


def test_choices():
    choices = ["quick_draining", "watertight"]
    assert [read_choice(text, choices) for text in (" Quick  Draining", "quick-draining")] == ["quick_draining"] * 2
    with pytest.raises(Unreadable, match="Did you mean watertight"):
        read_choice("watertigth", iter(choices))
    with pytest.raises(Unreadable):
        read_choice("-1", ["1", "2"])


@seeded
@given(
    st.integers(-(10**9), 10**9),
    st.integers(0, 4),
    st.sampled_from([(".", ""), (".", ","), (".", " "), (".", "'"), (",", ""), (",", "."), (",", "\u202f")]),
)
@pytest.mark.slow
def test_a_number_in_any_notation_is_read_right_or_refused(digits, places, notation):
    value = digits / 10**places
    text = f"{value:,.{places}f}".translate({ord("."): notation[0], ord(","): notation[1]})
    assert read_quantity(text, "m", (value - abs(value) / 2, value + abs(value) / 2)).value == value
    if notation[1] != ".":
        with suppress(Unreadable):
            assert read_quantity(text, "m").value == value


@pytest.mark.slow
@seeded
@given(st.lists(st.sampled_from([*"0159.,-+e/^*()'\" ²½°", "000", "m", "ft", "in", "kg", "sq "])) | st.text())
def test_any_text_gives_a_value_in_range_or_a_refusal(pieces):
    with suppress(Unreadable):
        assert -50 <= read_quantity("".join(pieces), "m", (-50, 50)).value <= 50
