import os

import pytest

from righting._base.errors import InputError
from righting._base.files import write_atomically

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and permission bits")


@pytest.fixture
def earlier(tmp_path):
    path = tmp_path / "out"
    path.write_text("earlier")
    return path


@pytest.mark.parametrize("data", ["φ\n", b"\xcf\x86\n", [b"\xcf", b"\x86\n"]])
def test_text_bytes_and_chunks_replace_the_file(earlier, data):
    write_atomically(earlier, data)
    assert earlier.read_bytes() == b"\xcf\x86\n"
    assert list(earlier.parent.iterdir()) == [earlier]


@pytest.mark.parametrize(("fault", "raised"), [(KeyboardInterrupt, KeyboardInterrupt), (OSError, InputError)])
def test_an_interrupted_write_leaves_the_earlier_file_and_no_litter(earlier, fault, raised):
    def chunks():
        yield b"half"
        raise fault

    with pytest.raises(raised):
        write_atomically(earlier, chunks())
    assert earlier.read_text() == "earlier"
    assert list(earlier.parent.iterdir()) == [earlier]


@posix
@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_an_input_is_not_written_over_under_another_name(earlier, link):
    other = earlier.with_name("other")
    link(earlier, other)
    with pytest.raises(InputError, match="write over the input"):
        write_atomically(other, "new", inputs=[earlier])
    assert other.read_text() == "earlier"


@pytest.mark.parametrize("name", ["", "absent/out"])
def test_a_place_that_cannot_take_a_file_is_bad_input(tmp_path, name):
    with pytest.raises(InputError, match="cannot be written"):
        write_atomically(tmp_path / name, "new")


@posix
def test_a_new_file_gets_ordinary_permissions_and_an_old_one_keeps_its_own(earlier):
    write_atomically(earlier.with_name("new"), "new")
    assert earlier.with_name("new").stat().st_mode == earlier.stat().st_mode
    earlier.chmod(0o640)
    write_atomically(earlier, "new")
    assert earlier.stat().st_mode & 0o777 == 0o640


@posix
def test_a_link_stays_a_link(earlier):
    link = earlier.with_name("link")
    link.symlink_to(earlier)
    write_atomically(link, "new")
    assert link.is_symlink()
    assert earlier.read_text() == "new"
