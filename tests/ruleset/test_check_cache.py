"""A rule set is checked again once the code that checked it has changed."""

import pytest

from righting._base import build as _build
from righting._ruleset import check_cache


@pytest.mark.parametrize(
    "name", ["righting/_ruleset/graph.py", "righting.rules/rule.schema.json", "righting.units/a.txt"]
)
def test_the_cache_does_not_outlive_a_change_to_the_code(tmp_path, monkeypatch, name):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    monkeypatch.setattr(_build.resources, "files", lambda package: tmp_path / package)
    monkeypatch.setattr(check_cache, "code_digest", _build.code_digest.__wrapped__)
    file = tmp_path / name
    file.parent.mkdir(parents=True)
    file.write_bytes(b"one\n")
    check_cache.remember("digest", ["a"])
    file.write_bytes(b"one\r\n")
    assert check_cache.recall("digest") == ["a"]
    file.write_bytes(b"two\n")
    assert check_cache.recall("digest") is None


@pytest.mark.parametrize(
    "damage", [lambda text: text.replace(b'"a", "b"', b'"b", "a"'), lambda text: text[:-3], lambda text: b"\xff" + text]
)
def test_a_damaged_file_counts_as_absent(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    check_cache.remember("digest", ["a", "b"])
    assert check_cache.recall("digest") == ["a", "b"]
    (file,) = (tmp_path / "righting").iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert check_cache.recall("digest") is None
