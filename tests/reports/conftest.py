import pytest

import kisocheck
from support import ROOT


@pytest.fixture(scope="session")
def school():
    return kisocheck.check(ROOT / "examples/undersized")
