"""Writing a file so that it is either whole or not touched."""

from __future__ import annotations

import os
import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ._errors import InputError, Problem, Where


def write_atomically(path: Path, data: bytes | str | Iterable[bytes], inputs: Iterable[Path] = ()) -> None:
    """Text is written as UTF-8. A file among `inputs` is never written over, under whichever name."""
    for source in inputs:
        if _same_file(path, source):
            found = f"this would write over the input {source}"
            raise InputError(Problem(Where(str(path)), "", found, "Choose another name for the output."))
    if isinstance(data, str):
        data = data.encode("utf-8", "backslashreplace")
    chunks = [data] if isinstance(data, bytes) else data
    try:
        if path.exists() and not path.is_file():
            # A rename would put a file in the place of a device or a pipe. A folder fails here, as it should.
            with path.open("wb") as stream:
                stream.writelines(chunks)
        else:
            _replace(Path(os.path.realpath(path)), chunks)
    except BrokenPipeError:
        raise
    except OSError as error:
        found = f"the file cannot be written ({error.strerror or error})"
        remedy = "Name a file in a folder that exists and has room, and close any program that has it open."
        raise InputError(Problem(Where(str(path)), "", found, remedy)) from None


def _replace(target: Path, chunks: Iterable[bytes]) -> None:
    earlier = target.exists()
    if earlier and not os.access(target, os.W_OK):
        raise PermissionError("it is read-only")
    # Not `tempfile`, whose files only their owner may read.
    temporary = target.with_name(f".{target.name[:40]}.{os.urandom(8).hex()}.tmp")
    try:
        with temporary.open("xb") as stream:
            if earlier:
                with suppress(OSError):  # some file systems have no permissions
                    temporary.chmod(stat.S_IMODE(target.stat().st_mode))
            stream.writelines(chunks)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, target)
    finally:
        with suppress(OSError):
            temporary.unlink()


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False
