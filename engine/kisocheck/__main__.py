import sys

from kisocheck.cli import run

sys.exit(run())
