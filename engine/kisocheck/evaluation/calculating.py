"""Work one entry out by itself, on a design of one member made from a few named values."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from kisocheck.documents import Mapping, Node, Scalar, as_list, as_mapping, as_word, parse_yaml
from kisocheck.documents.files import no_reads
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.rule_run import RuleRun
from kisocheck.evaluation.session import Session, Withheld, describe_rule, tables_of
from kisocheck.evaluation.tables import Tables
from kisocheck.evaluation.tracing import Tracer
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.graph import Named, with_all_read
from kisocheck.language.tree import Ref, Row
from kisocheck.messages import Problems, Text, refuse, suggest
from kisocheck.readers.declared import holders
from kisocheck.readers.project import ProjectFile
from kisocheck.results.trace import Calculation, Trace
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.inputs import Input, read_value
from kisocheck.schema.subjects import CASE, GROUND, LEVEL, LEVELS, lineage
from kisocheck.schema.types import Plain

_SAMPLE = """
borings: [{id: B, layers: [{bottom: 1000 m}]}]
pile_types: [{id: P, segments: [{}]}]
cap_types: [{id: F}]
supports: [{id: S, cap: F}]
piles: [{id: X, type: P, boring: B, support: S}]
footings: [{id: F, boring: B}]
beams: [{id: G}]
mats: [{id: M}]
walls: [{id: W, boring: B}]
load_cases: [{id: C, level: permanent}]
"""
# The lists that can be given by name, and what holds each.
_LISTS = {"layers": "borings", "spt": "borings", "segments": "pile_types", "readings": "soundings"}
_SOUNDED = "{soundings: [{id: A}], footings: [{id: F, boring: B, soundings: [A]}]}"
_PARTS = {"layer": "layers", "spt": "spt", "segment": "segments"}


def calculate(
    book: Rulebook,
    entry: Entry,
    given: Mapping,
    project: Mapping | None = None,
    select: dict[str, str] | None = None,
) -> Calculation:
    return prepare(book, entry, given, project, select).run()


class Prepared(NamedTuple):
    """A calculation whose design is read, to be run any number of times."""

    book: Rulebook
    entry: Entry
    tables: Tables
    pins: dict[Named, Plain | Withheld]
    select: dict[str, str]
    reads_facts: bool

    def run(self, evaluator: Callable[..., Evaluator] = Evaluator) -> Calculation:
        session = Session(self.book, self.tables, self.pins, False, self.reads_facts, evaluator)
        return _work_out(session, self.entry, self.select, self.tables.design.load_cases[0].level)


def prepare(
    book: Rulebook, entry: Entry, given: Mapping, project: Mapping | None, select: dict[str, str] | None
) -> Prepared:
    """`given` sets any input or step by name. `project` replaces parts of the one-member design."""
    if not entry.steps and entry.value is None and entry.check is None:
        raise refuse(
            Text(
                f"{entry.id} is a {entry.form}, with nothing to calculate",
                f"{entry.id} には計算する式がありません",
            ),
            Text(
                f"See it with: kisocheck rules show {entry.id}",
                f"内容は kisocheck rules show {entry.id} で確認できます。",
            ),
        )
    problems = Problems()
    sample = _Sample(book, entry, project)
    for name in sorted(given, key=lambda name: name not in _LISTS):
        with problems.catch(given[name].place):
            sample.set(name, given[name])
    with no_reads():
        design = ProjectFile(sample.root, Path(), problems).read(book.inputs, book.packs)
    problems.raise_errors()
    if "level" not in given and not (project and "load_cases" in project):
        sample.withhold_level()
    reads_facts = any(named.kind == "fact" for named in sample.reached)
    return Prepared(book, entry, tables_of(book, design), sample.pins, select or {}, reads_facts)


class _Sample:
    def __init__(self, book: Rulebook, entry: Entry, project: Mapping | None) -> None:
        self.book, self.entry = book, entry
        self.root: Any = as_mapping(parse_yaml(_SAMPLE, ""))
        self.root.update(_copy(project) if project else {})
        self.pins: dict[Named, Plain | Withheld] = {}
        self.reached = _reached_lately(entry)

    def set(self, name: str, node: Node) -> None:
        found = self.book.graph.find(name, self.entry.domain.subject, prefix(self.entry.pack))
        named = self.entry.steps.get(name) or (found[0] if found else None)
        if name == "readings" and "soundings" not in self.root:
            self.root.update(as_mapping(parse_yaml(_SOUNDED, "")))
        if name in _LISTS:
            self.root[_LISTS[name]][0][name] = _copy(node)
        elif name == "level":
            self.root["load_cases"][0]["level"] = as_word(node, LEVELS)
        elif (named is None or named.kind == "input") and (
            declared := self._input(named.name if named else name)
        ):
            self._write(declared, node)
        else:
            targets = (
                [named]
                if named
                else [each for each in self.reached if name in (each.name, each.name.rpartition(".")[2])]
            )
            if len(targets) != 1:
                what = Text(
                    f"{self.entry.id} has no input or step '{name}'",
                    f"{self.entry.id} に入力・ステップ「{name}」はありません",
                )
                raise refuse(what, suggest(name, settable_names(self.entry)))
            target = targets[0]
            self.pins[target] = (
                target.input.read(node)[target.name] if target.input else read_value(node, target.expr.type)
            )

    def _input(self, name: str) -> Input | None:
        """The nearest input of this name, or the ancestor's one that it falls back to."""
        namesakes = [each for each in self.book.inputs if each.name == name]
        order = [*lineage(self.entry.domain.subject), "layer", "segment"]
        if any(each.domain.subject not in order for each in namesakes):
            spellings = {name, *(part.name for each in namesakes for part in each.parts.values())}
            read = [e.domain.subject for e in self.reached if e.name in spellings and e.kind == "input"]
            order += [subject for subject in read if subject != "sounding" or "soundings" in self.root]
        matches = [each for each in namesakes if each.key and each.domain.subject in order]
        matches.sort(key=lambda each: order.index(each.domain.subject))
        if not matches or matches[0].key.startswith("parameters."):
            return None
        ancestors = [each for each in matches if each.domain.subject in lineage(matches[0].domain.subject)]
        if len(ancestors) == 1:
            return ancestors[0]
        nearest = self.book.graph.values[next(iter(matches[0].parts.values()), matches[0]).name]
        falls_back_to = with_all_read([nearest[matches[0].domain.subject]])
        return [each for each in ancestors if nearest.get(each.domain.subject) in falls_back_to][-1]

    def _write(self, declared: Input, node: Node) -> None:
        holder = holders(declared)[0]
        if holder.endswith("_table"):
            found = self.book.graph.values[declared.name][declared.domain.subject]
            self.pins[found] = declared.read(node)[declared.name]
            return
        if holder in _PARTS:
            mappings = as_list(self.root[_LISTS[_PARTS[holder]]][0].get(_PARTS[holder]))
        else:
            mappings = [self.root] if holder == "building" else as_list(self.root.get(f"{holder}s"))
        *groups, last = declared.key.split(".")
        for mapping in map(as_mapping, mappings):
            for group in groups:
                mapping = as_mapping(mapping.setdefault(group, _empty(node)))
            mapping.setdefault(last, node)

    def withhold_level(self) -> None:
        """The sample's load case needs some level, but nothing may be concluded from it."""
        for named in self.reached:
            if named.input and not named.input.key and LEVEL in named.domain.axes:
                self.pins.setdefault(named, Withheld("level"))


def _empty(near: Node) -> Mapping:
    mapping = Mapping()
    mapping.place = near.place
    return mapping


def _copy(node: Any) -> Any:
    """An example's own nodes must stay as they were written."""
    if isinstance(node, Scalar):
        return node
    copy = type(node)(
        {k: _copy(v) for k, v in node.items()} if isinstance(node, Mapping) else map(_copy, node)
    )
    copy.place = node.place
    return copy


def reached_by(entry: Entry, stop_at: Collection[str] = (), with_aliases: bool = False) -> list[Named]:
    """Every input and step that an entry could read, but for those behind the entries in `stop_at`."""
    own = [
        *entry.steps.values(),
        *filter(None, [entry.value]),
        *(entry.check.reads.names if entry.check else ()),
    ]
    found = (named for named in with_all_read(own, stop_at) if with_aliases or named.kind != "alias")
    return sorted(found, key=lambda each: (each.name, each.owner, each.domain.subject))


_reached_lately = lru_cache(maxsize=1)(reached_by)  # an entry's examples come one after another


def settable_names(entry: Entry) -> list[str]:
    inputs = [
        (each.input.key if each.kind == "input" else "") or each.name
        for each in reached_by(entry)
        if each.input
    ]
    return list(dict.fromkeys([*entry.steps, *inputs]))


def trace_define(session: Session, entry_id: str, member: str | None, case: str | None) -> Trace | None:
    """How a define comes out in a project, in the member's first boring. None if the id is not a define's."""
    entry = session.book.entries.get(session.book.stable_id(entry_id))
    if entry is None or entry.form != "define":
        return None
    axes, cases = entry.domain.axes, session.design.load_cases
    select = {"member": member, "case": case if CASE in axes else None}
    level = next((each.level for each in cases if case in (each.id, None)), "")
    return _work_out(session, entry, {key: name for key, name in select.items() if name}, level).trace


def _work_out(session: Session, entry: Entry, select: dict[str, str], level: str) -> Calculation:
    nameds = {**entry.steps, **({entry.value.name: entry.value} if entry.value else {})}
    run = RuleRun(session, entry) if entry.check and entry.form == "rule" else None
    rows = (
        run.rows
        if run
        else DomainRows(session.world, entry.domain, any(GROUND in n.reads.axes for n in nameds.values()))
    )
    row = _select(rows, select, level)
    frame = rows.frame(np.array([row]), 0)
    tracer, own = Tracer(session, entry), Row(None, (), entry.domain.subject)
    values, missing = {}, set()
    for name, named in nameds.items():
        value = session.evaluator.run(Ref(named.expr.type, named, own, name), frame)
        values[name] = tracer.shown(value, named.expr.type)
        missing |= set(tracer.explained(value).missing)
    result = run.result_of(row) if run else None

    def trace() -> Trace:
        for named in nameds.values():
            tracer.visit(named, (), frame, False)
        return tracer.of_check(frame, run.rule, result) if run else tracer.finish(describe_rule(entry), None)

    return Calculation(
        entry.id, values, tuple(sorted(missing.union(result.missing if result else ()))), result, trace
    )


def _select(rows: DomainRows, select: dict[str, str], level: str) -> int:
    """The first row with that member, case and `at`; for an entry by level, at the load case's level."""
    for row in range(rows.size):
        label = dict(zip(("member", "case", "at"), rows.label(row), strict=True))
        at_level = LEVEL not in rows.axes or "at" in select or level in (label["at"] or "").split()
        if at_level and select.items() <= label.items():
            return row
    labels = [" ".join(filter(None, rows.label(row))) for row in range(rows.size)]
    if not labels and not select:
        raise refuse(
            Text("this rule needs test records to work on", "このルールの計算には試験の記録が必要です"),
            Text(
                "Give 'spt', or a sounding's 'readings'.",
                "標準貫入試験（spt）か SWS測定値（readings）を入力してください。",
            ),
        )
    wanted = " ".join(select.values())
    raise refuse(
        Text(f"there is no member '{wanted}'", f"部材「{wanted}」がありません"), suggest(wanted, labels)
    )
