"""`python -m clausekit`."""

import sys

from clausekit.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
