"""Users' text, without the characters that a format forbids or that would reorder what stands beside it."""

from __future__ import annotations

import re

_UNFIT = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def legible(text: str) -> str:
    return _UNFIT.sub("\ufffd", text)
