"""The form for working out one rule, made from the inputs that it declares."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from kisocheck.documents import Mapping, as_list, load_yaml
from kisocheck.evaluation.calculating import reached_by
from kisocheck.language.graph import Named
from kisocheck.messages import Language, Text, same
from kisocheck.readers.declared import holders
from kisocheck.readers.structure import BUILDING, FLAGS, Field, Listing
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import CASE, LEVEL, LEVELS
from kisocheck.schema.types import Choice, Flag, Number
from kisocheck.web import models
from kisocheck.web.forms import input_field

_LEVEL = Field("level", Text("Load level", "荷重レベル"), options=LEVELS)
_LISTS = ("layers", "spt", "segments", "readings")
_USUAL = ("bottom", "soil", "length", "depth", "blows", "penetration", "load", "Nsw")


def can_calculate(entry: Entry) -> bool:
    return entry.form in ("rule", "define") and entry.kind != "manual"


class Calculator:
    def __init__(self, book: Rulebook, entry: Entry, lang: Language) -> None:
        self.book, self.entry, self.lang = book, entry, lang
        self.reached = reached_by(entry)
        self.domains = {entry.domain, *(each.domain for each in self.reached)}
        by_part = {
            (part.name, each.domain): each for each in book.inputs for part in (each, *each.parts.values())
        }
        targets = book.plan_names.values() if any(each.kind == "fact" for each in self.reached) else ()
        self.declared = {
            named: declared
            for named in (*self.reached, *targets)
            if named.kind == "input"
            and (declared := by_part.get((named.name, named.domain)))
            and (declared.key or book.graph.find(named.name, entry.domain.subject, prefix(entry.pack)))
        }

    def form(self) -> models.Form:
        direct = self._read_directly()
        own = {d.name: _field_of(d) for named in direct if (d := self.declared.get(named)) and d.key}
        if any(each.axes & {LEVEL, CASE} for each in self.domains):
            own["level"] = _LEVEL
        further = {each.name: _field_of(each) for each in self.declared.values() if each.name not in own}
        further.pop("level", None)
        steps = {
            name: field
            for name, named in [*self.entry.steps.items(), *self._borrowed(direct)]
            if name not in own and name not in further and (field := _as_field(name, named))
        }
        boxes = [
            [input_field(f, self.lang, name) for name, f in each.items()] for each in (own, further, steps)
        ]
        return models.Form(
            inputs=boxes[0],
            further=boxes[1],
            steps=boxes[2],
            lists=list(self._lists()),
            examples=self._examples(),
        )

    def names_for(self, missing: tuple[str, ...]) -> list[str]:
        """A result names what is missing by its key in a project."""
        by_key = {each.key: each.name for each in self.declared.values() if each.key}
        return [by_key.get(key, key) for key in missing]

    def _read_directly(self) -> list[Named]:
        entry = self.entry
        queue = [*entry.steps.values(), *filter(None, [entry.value])]
        queue += sorted(entry.check.reads.names if entry.check else (), key=str)
        for named in queue:
            if named.kind == "alias" or (named.owner == entry.id and named.kind != "input"):
                queue += sorted(named.reads.names.difference(queue), key=str)
        return queue

    def _borrowed(self, direct: list[Named]) -> Iterator[tuple[str, Named]]:
        """Values of other entries, where a short name says which one is meant."""
        short = [each.name.rpartition(".")[2] for each in self.reached]
        for named in direct:
            name = named.name.rpartition(".")[2]
            if (
                named.owner != self.entry.id
                and named.kind in ("step", "define", "fact")
                and short.count(name) == 1
            ):
                yield name, named

    def _lists(self) -> Iterator[models.MemberInputs]:
        read = set(self.declared.values())
        subjects = {each.subject for each in self.domains}
        tested = {"spt": {"spt", "span"}, "readings": {"reading", "sounding"}}
        tested = {key: of for key, of in tested.items() if of & subjects}
        for _, listing in BUILDING.walk():
            fields = [each for each in listing.fields(self.book.inputs) if each.declared in read]
            if listing.key in _LISTS and (fields or listing.key in tested):
                boxes = [input_field(each, self.lang) for each in (*listing.own, *fields)]
                for box in boxes:
                    box.wanted = box.key in _USUAL
                kind = listing.sheet.say(self.lang)
                yield models.MemberInputs(member=[listing.key], kind=kind, name="", fields=boxes)

    def _examples(self) -> list[dict[str, Any]]:
        """A loaded rulebook keeps none, so they are read from the rule's file."""
        items = as_list(load_yaml(Path(self.entry.place.file)))
        own = [
            each
            for each in items
            if isinstance(each, Mapping) and self.entry.id in (each.get("id"), each.get("define"))
        ]
        return [
            {str(name): value for name, value in given.items()}
            for source in own
            for example in as_list(source.get("examples"))
            if isinstance(example, Mapping)
            and example.keys().isdisjoint(("project", "member", "case", "at"))
            and isinstance(given := example.get("given"), Mapping)
        ]


def _field_of(declared: Input) -> Field:
    """Here even an input that no project can give has a field."""
    named = replace(declared, key=declared.name)
    return Listing("", declared.label, holders(declared)[0], ()).fields([named])[0]


def _as_field(name: str, named: Named) -> Field | None:
    kind, label = named.expr.type, named.label or same(name)
    if isinstance(kind, Number):
        return Field(name, label, kind.unit.symbol)
    if isinstance(kind, Choice):
        return Field(
            name, label, options={each: kind.labels.get(each, same(each)) for each in kind.options or ()}
        )
    return Field(name, label, options=FLAGS) if isinstance(kind, Flag) else None
