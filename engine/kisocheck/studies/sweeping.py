"""Vary one or two inputs, and keep each rule's governing result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from kisocheck.documents import Mapping, as_list
from kisocheck.documents.editing import Address, Edits, node_at
from kisocheck.documents.strict_yaml import from_python
from kisocheck.messages import InputError, Text, refuse, suggest
from kisocheck.quantities import parse_as, parse_quantity
from kisocheck.readers.declared import holders
from kisocheck.results.model import Result, gravity
from kisocheck.results.studies import Point, Sweep
from kisocheck.rulebook.model import Entry
from kisocheck.schema.inputs import Input
from kisocheck.studies.options import Options
from kisocheck.studies.trials import NONE, Bench, Trial

MOST_POINTS = 2_000
_PARTS = {"pile_types": "segment", "borings": "layer"}


class _Axis(NamedTuple):
    key: str
    addresses: list[Address]
    values: list[str]


def sweep(
    bench: Bench,
    varied: Sequence[str],
    rules: Sequence[str] = (),
    member: str | None = None,
    case: str | None = None,
) -> Sweep:
    """With no `rules`, those whose result changes."""
    axes = [_axis(bench, text) for text in varied]
    addresses = [address for axis in axes for address in axis.addresses]
    if len(axes) > 2 or len(set(addresses)) < len(addresses):
        raise refuse(
            Text("a sweep varies one or two different inputs", "変化させる入力は、異なる1つか2つです"),
            Text("Remove a --vary.", "--vary を減らしてください。"),
        )
    _limit(math.prod(len(axis.values) for axis in axes))
    run = {entry.id: entry for entry in bench.rules}
    for name, known in [
        *((rule, list(run)) for rule in rules),
        (case, [c.id for c in bench.design.load_cases]),
    ]:
        if name and name not in known:
            what = Text(
                f"this project does not check '{name}'", f"このプロジェクトの検討に「{name}」はありません"
            )
            raise refuse(what, suggest(name, known))
    entries = [run[rule] for rule in dict.fromkeys(rules)] or [e for e in run.values() if e.kind != "manual"]
    types = {int(a[1]) for a in addresses} if all(a[0] == "pile_types" for a in addresses) else None
    points, errors = [], []
    for values in product(*(axis.values for axis in axes)):
        try:
            trial = bench.trial(_edits(bench, axes, values))
        except InputError as error:
            errors.append(error)
            points.append(Point(values, {}, error.problems[0].what))
            continue
        found = {entry.id: _governing(trial, entry, types, member, case) for entry in entries}
        points.append(Point(values, {rule: result for rule, result in found.items() if result}))
    if len(errors) == len(points):
        raise errors[0]
    usable = [point for point in points if not point.refusal]
    seen = {entry.id: {point.results.get(entry.id) for point in usable} for entry in entries}
    shown = [
        rule
        for rule, results in seen.items()
        if (any(results) if rules or len(usable) == 1 else len(results) > 1)
    ]
    if not shown:
        raise refuse(
            Text(
                "no result applies, or none changes with these values",
                "該当する結果がないか、どの結果も変化しません",
            ),
            Text(
                "Check --member and --case, or name a rule with --rule.",
                "--member と --case を確認するか、--rule を指定してください。",
            ),
        )
    return Sweep(tuple(axis.key for axis in axes), shown, points)


def _edits(bench: Bench, axes: list[_Axis], values: tuple[str, ...]) -> Edits:
    edits: Edits = {}
    for axis, value in zip(axes, values, strict=True):
        for address in axis.addresses:
            if address[0] == "pile_types" and address[2:] == ("tip_depth",):
                # The last segment follows the tip.
                edits = Options(bench, int(address[1])).with_tip(parse_quantity(value)[0]) | edits
            edits[address] = value
    return edits


def _governing(
    trial: Trial, entry: Entry, types: set[int] | None, member: str | None, case: str | None
) -> Result | None:
    run = trial.run(entry)
    if not run.applies:
        return None
    owners = trial.owners(entry).types
    others = {run.rows.label(row)[0] for row, own in enumerate(owners) if types and own not in (NONE, *types)}
    found = [
        result
        for result in run.results(member=member)
        if result.verdict != "not-applicable"
        and (member or result.member not in others)
        and (not case or result.case in (case, None))
    ]
    return max(found, key=gravity, default=None)


def _axis(bench: Bench, text: str) -> _Axis:
    key, _, written = (part.strip() for part in text.partition("="))
    if not written or written.count(":") not in (0, 2):
        raise _malformed(text)
    declared, addresses = _target(bench, key)
    values = _range(text, written) if ":" in written else [each.strip() for each in written.split(",")]
    if not all(values):
        raise _malformed(text)
    for value in values:
        declared.read(from_python(value, "--vary"))
    return _Axis(key, addresses, list(dict.fromkeys(values)))


def _range(text: str, written: str) -> list[str]:
    first, *rest = written.split(":")
    start, unit = parse_quantity(first)
    end, step = (parse_as(each, unit) for each in rest)
    if step <= 0 or end < start:
        raise _malformed(text)
    _limit((end - start) / step)
    steps = range(math.floor((end - start) / step + 1e-9) + 1)
    return [f"{round((start + n * step) / unit.factor, 9):.10g} {unit.symbol}".strip() for n in steps]


def _limit(points: float) -> None:
    if points > MOST_POINTS:
        raise refuse(
            Text(f"a sweep has at most {MOST_POINTS} points", f"計算点は {MOST_POINTS} 点までです"),
            Text("Take a larger step.", "刻みを大きくしてください。"),
        )


def _malformed(text: str) -> InputError:
    return refuse(
        Text(f"cannot read --vary {text}", f"--vary {text} を読めません"),
        Text(
            "Write a rising range, as in P1.tip_depth=20m:30m:0.5m, or a list, as in P1/1.hoops=D13@150,D13@100.",
            "P1.tip_depth=20m:30m:0.5m のような昇順の範囲か、P1/1.hoops=D13@150,D13@100 のような列挙で指定してください。",
        ),
    )


def _members(root: Mapping) -> Iterator[tuple[str, str, Address]]:
    """The id, holder and address of everything that inputs are written on."""
    for key, listed in root.items():
        for index, node in enumerate(as_list(listed)):
            if isinstance(node, Mapping) and "id" in node:
                yield str(node["id"]), key.removesuffix("s"), (key, index)
                part = _PARTS.get(key, "")
                for n in range(len(as_list(node.get(f"{part}s")))):
                    yield f"{node['id']}/{n + 1}", part, (key, index, f"{part}s", n)


def _target(bench: Bench, key: str) -> tuple[Input, list[Address]]:
    """`MEMBER.key`; a key of the building; or a bare key, wherever the project writes it."""
    root = bench.file.root
    inputs = {(holder, each.key): each for each in bench.book.inputs if each.key for holder in holders(each)}
    if ("building", key) in inputs:
        return inputs["building", key], [tuple(key.split("."))]
    members, written = list(_members(root)), []
    for name, holder, address in members:
        own = key.removeprefix(f"{name}.")
        if declared := inputs.get((holder, own)):
            if own != key:
                return declared, [(*address, *own.split("."))]
            if node_at(root, (*address, *key.split("."))):
                written.append((holder, declared, (*address, *key.split("."))))
    if len({holder for holder, _, _ in written}) == 1:
        return written[0][1], [address for _, _, address in written]
    known = [f"{name}.{own}" for name, holder, _ in members for at, own in inputs if at == holder]
    what = Text(f"'{key}' does not name one input of this project", f"「{key}」では入力を特定できません")
    raise refuse(what, suggest(key, known + [own for at, own in inputs if at == "building"]))
