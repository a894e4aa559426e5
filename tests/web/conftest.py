"""One real server on a loopback port, and a small project whose figures are known by hand."""

import threading

import httpx
import pytest

from kisocheck.web.app import create_app
from kisocheck.web.server import address_of, listen, server_for
from kisocheck.web.store import Store
from web_support import FILES, Client, write_files


@pytest.fixture(scope="session")
def watched(tmp_path_factory):
    """The folder of the project that the server watches. It has a neighbour that must never be read."""
    return write_files(tmp_path_factory.mktemp("jobs").resolve() / "job", FILES)


@pytest.fixture(scope="session")
def store(tmp_path_factory, watched):
    return Store(tmp_path_factory.mktemp("store"), watched=watched)


@pytest.fixture(scope="session")
def address(store):
    with listen("127.0.0.1", 0) as listener:
        server = server_for(create_app(store))
        url = address_of(listener)
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        yield url
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="session")
def client(address):
    with httpx.Client(base_url=address, trust_env=False, timeout=120) as http:
        yield Client(http)


@pytest.fixture
def job(watched, store):
    """The watched folder, put back as it was after the test."""
    yield watched
    write_files(watched, FILES)
    store.remove(store.watched)
