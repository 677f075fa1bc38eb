"""Telling the user that slow work is still going on. Only a command shows it: the API prints nothing."""

from __future__ import annotations

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

SECONDS_BETWEEN_LINES = 4.0

_LISTENERS: list[Callable[[str], None]] = []


@contextmanager
def progress_to(show: Callable[[str], None]) -> Iterator[None]:
    _LISTENERS.append(show)
    try:
        yield
    finally:
        _LISTENERS.remove(show)


@contextmanager
def showing_progress(work: str) -> Iterator[None]:
    """`work` is as in "reading hull.step". Nothing is said of work that is soon done."""
    started = time.monotonic()
    is_done = threading.Event()

    def report() -> None:
        while not is_done.wait(SECONDS_BETWEEN_LINES):
            for show in _LISTENERS:
                show(f"{work}: {round(time.monotonic() - started)} s so far")

    reporter = threading.Thread(target=report, daemon=True)
    reporter.start()
    try:
        yield
    finally:
        is_done.set()
        reporter.join()
