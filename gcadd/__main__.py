"""`python -m gcadd` is the `gcadd` command."""

import sys

from gcadd.cli.main import main

if __name__ == "__main__":
    sys.exit(main())
