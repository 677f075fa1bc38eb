"""A boat file gives the same result however it was saved or typed, and past a limit it is refused."""

import pytest
from boats import EXAMPLES, TYPED_SLOOP, changed

import righting
from righting._reading import limits

DAYBOAT = (EXAMPLES / "dayboat" / "boat.yaml").read_text("utf-8")


def figures(path):
    return [(check.status, check.actual, check.required) for check in righting.assess(path).checks]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "name"),
    [("utf-8", "Ærø"), ("utf-8-sig", "Ærø"), ("utf-16", "Чайка"), ("cp1252", "Ærø"), ("cp1250", "Šťastná")],
)
def test_encodings_and_line_ends(tmp_path, encoding, name, line_end):
    text = DAYBOAT.replace("Example dayboat", name).replace("\n", line_end)
    (tmp_path / "boat.yaml").write_bytes(text.encode(encoding))
    assert righting.load_boat(tmp_path / "boat.yaml").name == name
    assert figures(tmp_path / "boat.yaml") == figures(EXAMPLES / "dayboat" / "boat.yaml")


@pytest.mark.parametrize(
    ("encoding", "name", "noted"),
    [
        ("cp1251", "Чайка", True),
        ("cp1252", "Ærø", True),
        ("utf-8", "MÃ¶we", True),
        ("utf-8", "M\ufffdwe", True),
        ("ascii", "?????", True),
        ("cp1252", "Gull  # Möwe", False),
        ("utf-8", "SÃO JOÃO", False),
        ("utf-8", "Why not?", False),
    ],
)
def test_a_name_that_may_be_garbled_is_noted(tmp_path, encoding, name, noted):
    (tmp_path / "boat.yaml").write_bytes(DAYBOAT.replace("Example dayboat", name).encode(encoding))
    assert any("garbled" in note for note in righting.assess(tmp_path / "boat.yaml").notes) == noted


@pytest.mark.parametrize(
    ("path", "typed", "symbol", "expected"),
    [
        ("L_H", "12,5 m", "L_H", 12.5),
        ("L_H", "39 ft 4 in", "L_H", 11.9888),
        ("A_S", "70,5 m²", "A_S", 70.5),
        ("A_S", "70 m2", "A_S", 70),
        ("phi_DH", "115°", "phi_DH", 115),
        ("conditions.loaded_arrival.m", "9 100 kg", "m", 9100),
        ("conditions.loaded_arrival.m", "9,1 t", "m", 9100),
        ("conditions.loaded_arrival.m", "20000 lb", "m", 9071.8474),
        ("conditions.loaded_arrival.GZ_90", "−0,05 m", "GZ_90", -0.05),
        ("hull_form", " Monohull ", "hull_form", "monohull"),
        ("habitable", "YES", "habitable", True),
    ],
)
def test_typed_forms(path, typed, symbol, expected):
    assert righting.assess(changed(TYPED_SLOOP, {path: typed})).value(symbol, "loaded_arrival") == pytest.approx(
        expected
    )


@pytest.mark.slow
@pytest.mark.parametrize(("name", "limit"), [("mass_items", limits.ITEMS), ("recesses", limits.PAIRED_ITEMS)])
def test_a_list_may_reach_its_limit_but_not_pass_it(name, limit):
    assert righting.assess(changed(TYPED_SLOOP, {name: [{}] * limit})).best_possible == "A"
    with pytest.raises(righting.InputError, match=rf"{name}.*{limit:,}|{name}.*{limit}"):
        righting.assess(changed(TYPED_SLOOP, {name: [{}] * (limit + 1)}))
