import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings

from righting._cli import main

pytest.register_assert_rewrite("agreement")

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Every run checks the shipped rules afresh, and leaves nothing in the user's cache.
_CACHE = tempfile.TemporaryDirectory()
os.environ["XDG_CACHE_HOME"] = _CACHE.name


@pytest.fixture
def command(capsys):
    """Runs the command line, and gives its exit status, output and messages."""

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
