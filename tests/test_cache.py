"""What is cached, and what is stored apart, comes back whole."""

import copy
import pickle
from dataclasses import dataclass, field

import pydantic
import pytest

from kisocheck import cache
from kisocheck.deferred import defer, deferring, dumps, is_stored
from kisocheck.design import validation
from kisocheck.design.model import Pile
from kisocheck.messages import Place, Text


@pytest.fixture
def cached(tmp_path, monkeypatch):
    """Gives what is cached for one source file, which is the number of builds up to that one."""
    monkeypatch.setenv("KISOCHECK_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(cache, "_memory", None)
    (tmp_path / "source").write_text("one")
    builds = iter(range(1, 9))
    return lambda: cache.cached("count", [tmp_path / "source"], lambda: next(builds))


def test_it_is_built_again_only_when_its_source_changes(cached, tmp_path):
    assert [cached(), cached()] == [1, 1]
    (tmp_path / "source").write_text("two")
    assert [cached(), cached()] == [2, 2]


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-1], lambda data: data.replace(b"K\x01.", b"K\x07."), lambda _: b""]
)
def test_a_damaged_entry_is_built_again(cached, tmp_path, damage):
    assert cached() == 1
    (stored,) = (tmp_path / "cache").iterdir()
    stored.write_bytes(damage(stored.read_bytes()))
    assert [cached(), cached()] == [2, 2]


def test_what_cannot_be_pickled_is_still_given(cached):
    assert cache.cached("local", [], lambda: lambda: 7)() == 7


def test_the_design_is_cached_with_the_functions_that_pydantic_2_7_adds_to_a_schema(
    cached, tmp_path, monkeypatch
):
    class Adapter(pydantic.TypeAdapter):
        def __init__(self, model):
            super().__init__(model)
            self.core_schema["metadata"] = {"pydantic_js_annotation_functions": [lambda schema, _: schema]}

    monkeypatch.setattr(pydantic, "TypeAdapter", Adapter)
    validators = validation._validators.__wrapped__()
    assert validators[Pile].validate_python({"id": "A", "type": "P1"}) == Pile(id="A", type="P1")
    assert len(list((tmp_path / "cache").glob("design-*"))) == 1


@deferring(all_but=("name",))
@dataclass(eq=False)
class Node:
    name: str
    label: Text | None = None
    place: Place | None = None
    reads: list = field(default_factory=list)


def stored(nodes):
    defer(nodes, {Node: id, Place: tuple})
    return pickle.loads(dumps(nodes))


@pytest.fixture
def nodes():
    first, second = Node("a", Text("A", "あ"), Place("x", 1)), Node("b", None, Place("x", 1))
    first.reads, second.reads = [second], [first, second]
    return stored([first, second])


def test_fields_are_read_on_first_use_and_objects_keep_their_identity(nodes):
    first, second = nodes
    assert is_stored(first) and "label" not in vars(first)
    assert (first.label.ja, second.label, first.reads, second.reads) == (
        "あ",
        None,
        [second],
        [first, second],
    )
    assert first.place is second.place
    assert copy.copy(second).place == Place("x", 1)


def test_a_field_that_is_set_before_the_rest_are_read_stays_and_is_stored_again(nodes):
    nodes[0].label = Text("B", "い")
    first, second = stored(nodes)
    assert (first.label.en, first.place, second.reads) == ("B", Place("x", 1), [first, second])
