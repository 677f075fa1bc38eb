"""Takes a stream out of a compound file, the container of an XLS workbook. The layout is that of [MS-CFB].

The file is cut into sectors, and a table gives for each sector the next one of its stream. Short streams lie in the
same way within one stream of 64-byte sectors.
"""

from __future__ import annotations

import struct
from collections.abc import Collection

_LAST_SECTOR = 0xFFFFFFFA  # Greater numbers end a chain, or mark a free sector.
_ENTRY_BYTES = 128
_SHORT_SECTOR_BYTES = 64
_STREAM = 2


def read_stream(data: bytes, names: Collection[str]) -> bytes | None:
    """The first stream with one of these names, which are given in lower case. A damaged file raises."""
    sector_bytes = 1 << struct.unpack_from("<H", data, 30)[0]
    directory_start, _, shortest_long_stream, short_table_start = struct.unpack_from("<4I", data, 48)
    body = data[sector_bytes:]
    table = _sector_table(data, body, sector_bytes)
    directory = _chain(body, sector_bytes, table, directory_start)
    entries = [directory[start : start + _ENTRY_BYTES] for start in range(0, len(directory), _ENTRY_BYTES)]
    for entry in entries:
        name = entry[:64].decode("utf-16-le", "replace").partition("\0")[0]
        if entry[66] != _STREAM or name.lower() not in names:
            continue
        start, size = struct.unpack_from("<2I", entry, 116)
        if size >= shortest_long_stream:
            return _chain(body, sector_bytes, table, start)[:size]
        short_streams = _chain(body, sector_bytes, table, struct.unpack_from("<I", entries[0], 116)[0])
        short_table = _numbers(_chain(body, sector_bytes, table, short_table_start))
        return _chain(short_streams, _SHORT_SECTOR_BYTES, short_table, start)[:size]
    return None


def _sector_table(data: bytes, body: bytes, sector_bytes: int) -> list[int]:
    """The header lists the first sectors of the table, and a chain of further sectors lists the rest."""
    sector_count = len(body) // sector_bytes + 1
    following, list_length = struct.unpack_from("<2I", data, 68)
    places = _numbers(data[76:512])
    for _ in range(min(list_length, sector_count)):
        *more, following = _numbers(_sector(body, sector_bytes, following))
        places += more
    used = [place for place in places if place <= _LAST_SECTOR][:sector_count]
    return _numbers(b"".join(_sector(body, sector_bytes, place) for place in used))


def _chain(body: bytes, sector_bytes: int, table: list[int], start: int) -> bytes:
    sectors: dict[int, bytes] = {}
    place = start
    while place <= _LAST_SECTOR:
        if place in sectors:
            raise ValueError("a chain of sectors runs in a circle")
        sectors[place] = _sector(body, sector_bytes, place)
        place = table[place]
    return b"".join(sectors.values())


def _sector(body: bytes, sector_bytes: int, place: int) -> bytes:
    return body[place * sector_bytes : (place + 1) * sector_bytes]


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in struct.iter_unpack("<I", data)]
