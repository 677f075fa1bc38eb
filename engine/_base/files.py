"""The paths that files name, and writing a file so that it is either whole or not touched."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError, Problem, Where

# Excel reads a CSV file as UTF-8 only if it begins with this.
BYTE_ORDER_MARK = "\ufeff"

# Between double quotes, YAML has read the \b of "..\base.yaml" as a backspace. No name on Windows can hold one.
_SEPARATORS = str.maketrans(
    {"\\": "/", "\a": "/a", "\b": "/b", "\x1b": "/e", "\f": "/f", "\n": "/n", "\r": "/r", "\t": "/t", "\v": "/v"}
)


def named_path(folder: Path, name: str) -> Path:
    """A path as a file in `folder` names it. Either kind of slash works on any system."""
    return folder / name.translate(_SEPARATORS)


def name_from(folder: Path, path: Path) -> str:
    """How a file in `folder` should name `path`."""
    name = os.path.realpath(path)
    with suppress(ValueError):  # No relative path leads to another drive.
        name = os.path.relpath(name, os.path.realpath(folder))
    return Path(name).as_posix()


def check_writable(path: Path) -> None:
    """Refuses an output before the work is done, so that none is lost."""
    if os.path.isdir(path):
        raise InputError(Problem(Where(str(path)), "", "this is a folder", "Name a file in it."))
    if not os.path.isdir(path.parent):
        found = f"there is no folder {path.parent}"
        raise InputError(Problem(Where(str(path)), "", found, "Name a file in a folder that exists."))
    with refusing_failed_write(path):
        if not _is_device(path):
            # Permissions do not tell on Windows or on a network drive, so a file is made and taken away again.
            with _temporary_beside(Path(os.path.realpath(path))) as temporary:
                temporary.touch(exist_ok=False)


def write_atomically(path: Path, data: bytes | str | Iterable[bytes], inputs: Iterable[Path] = ()) -> None:
    """Text is written as UTF-8. A file among `inputs` is never written over, under whichever name."""
    for source in inputs:
        if _same_file(path, source):
            found = f"this would write over the input {source}"
            raise InputError(Problem(Where(str(path)), "", found, "Choose another name for the output."))
    if isinstance(data, str):
        data = data.encode("utf-8", "backslashreplace")
    chunks = [data] if isinstance(data, bytes) else data
    with refusing_failed_write(path):
        if _is_device(path):
            # A rename would put a file in the place of a device or a pipe. A folder fails here, as it should.
            with path.open("wb") as stream:
                stream.writelines(chunks)
        else:
            _replace(Path(os.path.realpath(path)), chunks)


@contextmanager
def refusing_failed_write(path: Path) -> Iterator[None]:
    """Also for making the file's content, since a library may keep temporary files of its own."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        found = f"the file cannot be written ({error.strerror or error})"
        remedy = (
            "Close any program that has it open. Check that its folder exists and may be written to, and that there is "
            "room both there and in the folder for temporary files."
        )
        raise InputError(Problem(Where(str(path)), "", found, remedy)) from None


def _is_device(path: Path) -> bool:
    return path.exists() and not path.is_file()


@contextmanager
def _temporary_beside(target: Path) -> Iterator[Path]:
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError("it is read-only")
    # Not `tempfile`, whose files only their owner may read.
    temporary = target.with_name(f".{target.name[:40]}.{os.urandom(8).hex()}.tmp")
    try:
        yield temporary
    finally:
        with suppress(OSError):
            temporary.unlink()


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    with _temporary_beside(target) as temporary:
        with temporary.open("xb") as stream:
            with suppress(OSError):  # The file may be new, and some file systems have no permissions.
                temporary.chmod(stat.S_IMODE(target.stat().st_mode))
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, target)


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False
