"""The parser of every command. No flag that is typed is lost."""

from __future__ import annotations

import argparse
import sys
from typing import Any

from .._output.console import write


class Parser(argparse.ArgumentParser):
    """A flag with `action="append"` adds up. Any other that takes a value refuses a second one."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.register("action", None, _StoreOnce)
        self.register("action", "store", _StoreOnce)

    def _print_message(self, message: str, file: object = None) -> None:
        """Help goes the way of all other output, which copes with a closed pipe."""
        is_error = file is sys.stderr
        write(message, sys.stderr if is_error else sys.stdout)


class _StoreOnce(argparse.Action):
    """argparse itself would keep the last value, and say nothing."""

    def __call__(
        self, parser: argparse.ArgumentParser, namespace: argparse.Namespace, value: object, flag: str | None = None
    ) -> None:
        # The flag's own attribute will not do, since a default cannot be told there from what was typed.
        typed_so_far = vars(namespace).setdefault("_typed", {})
        first = typed_so_far.setdefault(self.dest, value)
        if first != value:
            raise argparse.ArgumentError(
                self, f"it is given twice, as {first} and as {value}. Keep one, or run the command once for each."
            )
        setattr(namespace, self.dest, value)
