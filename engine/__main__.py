"""`python -m righting` is the `righting` command."""

import sys

from ._cli import main

sys.exit(main())
