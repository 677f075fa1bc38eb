"""Files to text, in whichever encoding and with whichever line ends they were saved."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from .._base.errors import InputError, Problem, Where, did_you_mean
from . import limits

ZIP_SIGNATURE = b"PK\x03\x04"
COMPOUND_SIGNATURE = b"\xd0\xcf\x11\xe0"

# The UTF-32 marks come first, because one of them begins like a UTF-16 mark.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_NOT_TEXT = {
    ZIP_SIGNATURE: "a workbook or other zip file",
    COMPOUND_SIGNATURE: "an old Office file (.xls or .doc), or one with a password",
    b"%PDF-": "a PDF file",
    b"{\\rtf": "a rich text (RTF) file",
    b"\x1f\x8b": "a compressed file",
}
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_SAVE_AS_TEXT = "Save it as plain text, in UTF-8 if there is a choice."
# What UTF-8 looks like in the Western code page, as `Ã¦` for `æ`, and the signs left where a letter was lost.
# Arrow searches whole columns with this too, so it keeps to what both kinds of regular expression share.
GARBLED = "[ÂÃÄÅÐÑ][\x80-\xbfŒœŠšŸŽžƒˆ˜‚„…†‡‰‹›€™]|â€|\ufffd|[?][?]|[A-Za-z][?][A-Za-z]"


class CodePageText(str):
    """The text of a file that is not in Unicode. Its code page was guessed, so letters beyond ASCII may be wrong."""

    __slots__ = ()


def read_text(path: Path, limit: int = limits.DOCUMENT_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))


def read_bytes(path: Path, limit: int = limits.DOCUMENT_BYTES) -> bytes:
    file = str(path)
    try:
        if path.is_dir():
            raise _refusal(file, "this is a folder", "Name a file in it.")
        check_size(path.stat().st_size, file, limit)
        data = bytearray()
        with path.open("rb") as stream:
            # A pipe has no size until it has been read.
            while len(data) <= limit and (chunk := stream.read(limits.MEGABYTE)):
                data += chunk
    except (FileNotFoundError, NotADirectoryError):
        raise _refusal(file, "there is no such file", _near_files(path) or "Check its name and folder.") from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise _refusal(file, f"the file cannot be read ({reason})", "Check its name and permissions.") from None
    check_size(len(data), file, limit)
    return bytes(data)


def check_size(size: int, file: str, limit: int) -> None:
    if size > limit:
        found = f"the file is larger than the limit of {limit / limits.MEGABYTE:g} MB"
        raise _refusal(file, found, "Check that it is the right file, or split it.")


def decode(data: bytes, file: str) -> str:
    """The text, with a line feed for every line end."""
    for signature, kind in _NOT_TEXT.items():
        if data.startswith(signature):
            raise _refusal(file, f"this is {kind}, not plain text", _SAVE_AS_TEXT)
    encoding = detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        found = f"the file begins as {encoding.removesuffix('-sig').upper()} but is damaged or cut short here"
        raise _refusal(file, found, _SAVE_AS_TEXT, line) from None
    # DOS programs end a file with Ctrl-Z, and a twice-converted line ends in CR CR LF.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if control := _CONTROL.search(text):
        found = f"this is binary data, not text (it holds the control code {ord(control[0]):#04x})"
        raise _refusal(file, found, _SAVE_AS_TEXT, text.count("\n", 0, control.start()) + 1)
    return text if encoding.startswith("utf") else CodePageText(text)


def detect_encoding(data: bytes, whole: bool = True) -> str:
    """The codec for a file, or for the head of one if not `whole`.

    Nothing marks a Windows code page, so the Western one is taken if it fits. Digits are the same in all: a wrong
    choice can garble a name, or make a unit unknown, but it cannot change a number.
    """
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) / 8, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    for encoding in ("utf-8", "cp1252", "cp1250", "cp1251"):
        try:
            codecs.getincrementaldecoder(encoding)().decode(data, whole)
        except UnicodeDecodeError:
            continue
        return encoding
    return "latin-1"


def garbled_name_note(name: str, code_page_guessed: bool) -> str:
    """A note if the name may not be what its author typed, or else nothing."""
    if re.search(GARBLED, name):
        return f"the name {excerpt(name)} seems garbled by a change of encoding. Type it again, and save as UTF-8."
    if code_page_guessed and not name.isascii():
        return f"the name {excerpt(name)} may be garbled, since the file's encoding had to be guessed. Save as UTF-8."
    return ""


def excerpt(text: str, length: int = 60) -> str:
    """What was found, quoted and short enough for a message."""
    return repr(str(text) if len(text) <= length else text[:length] + "...")


def _near_files(path: Path) -> str:
    try:
        return did_you_mean(path.name, (other.name for other in path.parent.glob("*.*")))
    except OSError:
        return ""


def _refusal(file: str, found: str, remedy: str, line: int | None = None) -> InputError:
    return InputError(Problem(Where(file, line), "", found, remedy))
