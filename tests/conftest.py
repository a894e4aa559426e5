import gc
import os
import shutil
import tempfile

import pytest
from hypothesis import HealthCheck, settings

from kisocheck.cache import keep_in_memory

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    """A cache of this process's own, and English, before any test module loads the rules."""
    cache = tempfile.TemporaryDirectory()
    config.add_cleanup(cache.cleanup)
    os.environ |= {"KISOCHECK_CACHE": cache.name, "KISOCHECK_LANG": "en"}
    os.environ.pop("KISOCHECK_DEBUG", None)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the workers have a core each
    gc.set_threshold(200_000)  # the rules are many small objects, and little garbage


def pytest_collection_modifyitems(items):
    """The slowest folders go first, so that no worker is left with one at the end."""
    items.sort(key=lambda item: item.path.parent.name not in ("web", "robustness", "authoring"))


@pytest.fixture(autouse=True, scope="session")
def rules_loaded_once():
    with keep_in_memory():
        yield


# Left to itself, Chromium calls its maker's servers at every start.
_OFFLINE = ["gpu", "quic", "background-networking", "component-update", "sync"]


@pytest.fixture(scope="session")
def browser():
    sync_api = pytest.importorskip("playwright.sync_api")
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        pytest.skip("no Chromium on PATH")
    with sync_api.sync_playwright() as playwright:
        flags = ["--no-first-run", *(f"--disable-{name}" for name in _OFFLINE)]
        launched = playwright.chromium.launch(executable_path=path, args=flags)
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """A new tab. An uncaught error in the page's script fails the test."""
    opened, errors = browser.new_page(), []
    opened.on("pageerror", lambda error: errors.append(error))
    yield opened
    opened.close()
    assert errors == []
