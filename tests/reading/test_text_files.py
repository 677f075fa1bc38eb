import codecs

import pytest

from righting._base.errors import InputError
from righting._reading.text import decode, detect_encoding, read_bytes, read_text

TEXT = "name: Mélodie\nphi_D: 69°\nA_S: 77 m²\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encoding_and_line_ends_change_nothing(encoding, end):
    assert decode(TEXT.replace("\n", end).encode(encoding), "f") == TEXT


def test_the_end_mark_of_dos_is_dropped():
    assert decode(b"a: 1\r\n\x1a", "f") == "a: 1\n"


def test_a_head_cut_within_a_character_is_still_utf8():
    assert detect_encoding("aé".encode()[:-1], whole=False) == "utf-8"


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (b"PK\x03\x04abc", "workbook"),
        (b"\xd0\xcf\x11\xe0abc", ".xls"),
        (b"{\\rtf1 L_H: 12}", "RTF"),
        (codecs.BOM_UTF8 + b"a: 1\nb: \xe9\n", "f:2"),
        ("a: 12".encode("utf-16")[:-1], "cut short"),
    ],
)
def test_what_is_not_text_is_named(data, says):
    with pytest.raises(InputError, match=says):
        decode(data, "f")


def test_a_missing_file_gets_a_near_match(tmp_path):
    (tmp_path / "boat.yaml").write_text("")
    with pytest.raises(InputError, match=r"no such file. Did you mean boat\.yaml"):
        read_text(tmp_path / "baot.yaml")


@pytest.mark.parametrize(("name", "says"), [("", "folder"), ("a\0b", "cannot be read"), ("a" * 999, "cannot be read")])
def test_a_path_that_names_no_file_is_bad_input(tmp_path, name, says):
    with pytest.raises(InputError, match=says):
        read_text(tmp_path / name)


def test_the_size_limit_is_inclusive(tmp_path):
    path = tmp_path / "f"
    path.write_bytes(b"12345")
    assert read_bytes(path, 5) == b"12345"
    with pytest.raises(InputError, match="larger than the limit"):
        read_bytes(path, 4)
