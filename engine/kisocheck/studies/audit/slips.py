"""The single changes that could have led to a claim, read off the trees and tables that it is computed from."""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from kisocheck.language import tree
from kisocheck.language.graph import Named
from kisocheck.language.render import formula_text
from kisocheck.messages import Text, same
from kisocheck.quantities import PLAIN, Quantity, parse_unit
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.subjects import LEVEL
from kisocheck.schema.types import FLAG, Choice, Flag, Number, Plain, ValueType, alike
from kisocheck.studies.audit.reworking import Reworking
from kisocheck.studies.audit.targets import Target, reference

# Where several changes give the claimed value, the first kind is named first.
KINDS = ("drawing", "convention", "limit-state", "row", "cap", "condition", "unit", "guideline", "term")
_MULTIPLES = (0, 0.5, 2, 3, 4, 5)  # of a parameter that is our own convention
_CONVENTION = re.compile(r"\bconventions?\b", re.IGNORECASE)
_MOST_OPTIONS = 30
_LONGEST_QUOTE = 70
_TRUTH = {True: Text("true", "「該当」"), False: Text("false", "「非該当」")}


class Change(NamedTuple):
    kind: str
    text: Text  # `{}` stands for `option`, so that options with one outcome can be named together
    swaps: dict[tree.Expr, tree.Expr]
    holders: tuple[Named | None, ...]  # the values whose formulas change; None for the claim's own
    option: Text = same("")


def changes(book: Rulebook, target: Target, seen: Reworking) -> list[Change]:
    """`seen` has worked the claim out once."""
    found: list[Change] = []
    if isinstance(target.expr, tree.Binary | tree.Call | tree.Lookup):
        found += _misread(target.expr, None, target.claim.quantity)
    for named, values in reversed(seen.values.items()):
        if named.expr in seen.nodes and named.kind != "alias":
            found += _of_value(book, named, set(values.values()) if _is_scalar(named.expr.type) else set())
    for node, holder in seen.nodes.items():
        found += _of_node(node, holder, seen)
        if holder is None and isinstance(node, tree.Ref):
            found += _other_guidelines(book, target.entry, node)
    found += _rounded_gravity(seen)
    return [_as_convention(book, each) for each in found]


def _is_convention(entry: Entry | None) -> bool:
    """An entry says so in its citation. A "conventional" method is a guideline's, not ours."""
    return entry is not None and bool(_CONVENTION.search(entry.cite.en) or "取り決め" in entry.cite.ja)


def title(named: Named) -> Text:
    name = named.name.rpartition(".")[2] if named.kind != "input" else named.name
    return Text(f"{name} ({named.label.en})", f"{name}（{named.label.ja}）") if named.label else same(name)


def shown(value: object, kind: ValueType) -> Text:
    if isinstance(kind, Number) and isinstance(value, float):
        return same(str(Quantity.from_si(value, kind.unit)))
    if isinstance(value, bool):
        return _TRUTH[value]
    label = kind.labels.get(str(value)) if isinstance(kind, Choice) else None
    return label or same(str(value))


def _is_scalar(kind: ValueType) -> bool:
    return isinstance(kind, Number | Flag | Choice)


def _as_convention(book: Rulebook, change: Change) -> Change:
    owners = [book.entries.get(holder.owner) if holder else None for holder in change.holders]
    return (
        change._replace(kind="convention")
        if change.kind != "unit" and all(map(_is_convention, owners))
        else change
    )


def _constant(node: tree.Expr, value: Plain) -> dict[tree.Expr, tree.Expr]:
    return {node: tree.Literal(node.type, value, "")}


def _scaled(node: tree.Expr, factor: float) -> tree.Expr:
    return tree.Binary(node.type, "*", copy(node), tree.Literal(Number(PLAIN), factor, ""))


def _quote(node: tree.Expr) -> str:
    text = formula_text(node).replace("{", "(").replace("}", ")")
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def _options(kind: ValueType) -> tuple[str | bool, ...]:
    options = (kind.options or ()) if isinstance(kind, Choice) else (False, True) if kind == FLAG else ()
    return options if len(options) <= _MOST_OPTIONS else ()


def _of_value(book: Rulebook, named: Named, values: set[object]) -> Iterator[Change]:
    """An input, a fact or a parameter taken otherwise wherever it is read; a force in the wrong unit."""
    kind, (en, ja) = named.expr.type, title(named)
    yield from _misread(named.expr, named, named.name)
    if not named.input:
        return
    is_ours = named.input.adopted or (
        named.kind == "parameter" and _is_convention(book.entries.get(named.owner))
    )
    own = next(iter(values)) if len(values) == 1 else None
    options: list[Plain] = [each for each in _options(kind) if each != own]
    if is_ours and isinstance(own, float):
        options = [own * each for each in _MULTIPLES]
    ours = Text("", "") if own is None else shown(own, kind)
    instead = Text(f", not {ours.en}", f"{ours.ja} ではなく ") if ours.en else ours
    text = Text(f"{en} was taken as {{}}{instead.en}", f"{ja}を {instead.ja}{{}} としている")
    sort = "condition" if kind == FLAG else "limit-state" if LEVEL in named.domain.axes else "row"
    for option in options:
        yield Change(
            "convention" if is_ours else sort,
            text,
            _constant(named.expr, option),
            (named,),
            shown(option, kind),
        )


def _gravity() -> float:
    return parse_unit("tf").factor / parse_unit("kN").factor


def _misread(node: tree.Expr, holder: Named | None, name: str) -> Iterator[Change]:
    if isinstance(node.type, Number) and node.type.unit.dimension.force == 1:
        as_kn = Text(
            f"{name} is a figure in tf, read as kN", f"{name} の tf 単位の数値を kN として扱っている"
        )
        as_tf = Text(
            f"{name} is a figure in kN, read as tf", f"{name} の kN 単位の数値を tf として扱っている"
        )
        yield Change("unit", as_kn, {node: _scaled(node, 1 / _gravity())}, (holder,))
        yield Change("unit", as_tf, {node: _scaled(node, _gravity())}, (holder,))


def _is_in_tf(node: tree.Expr) -> bool:
    is_printed = isinstance(node, tree.Literal | tree.Lookup)
    return is_printed and isinstance(node.type, Number) and node.type.unit.symbol.startswith("tf")


def _rounded_gravity(seen: Reworking) -> Iterator[Change]:
    printed = {node: holder for node, holder in seen.nodes.items() if _is_in_tf(node)}
    text = Text(
        "1 tf was taken as {} kN, not 9.80665 kN", "1 tf を 9.80665 kN ではなく {} kN として換算している"
    )
    for kind, rounded in (("convention", 9.8), ("convention", 9.81), ("unit", 10)) if printed else ():
        swaps = {node: _scaled(node, rounded / _gravity()) for node in printed}
        yield Change(kind, text, swaps, tuple(printed.values()), same(str(rounded)))


def _of_node(node: tree.Expr, holder: Named | None, seen: Reworking) -> Iterator[Change]:
    where = title(holder) if holder else Text("the requirement", "判定式")

    def change(kind: str, en: str, ja: str, other: tree.Expr, option: Text = same("")) -> Change:  # noqa: B008
        return Change(
            kind, Text(f"in {where.en}, {en}", f"{where.ja} で、{ja}"), {node: other}, (holder,), option
        )

    match node:
        case tree.Call(name="min" | "max" | "clamp"):
            for dropped, is_cap, rest in _without_a_bound(node):
                bound, (en, ja) = _with_value(dropped, seen), ("cap", "上限") if is_cap else ("floor", "下限")
                yield change(
                    "cap", f"the {en} {bound} was not applied", f"{ja} {bound} を適用していない", rest
                )
        case tree.Lookup():
            for key, option, other in _other_rows(node):
                is_state = isinstance(key, tree.Ref) and LEVEL in key.named.domain.axes
                own = _read_as(key, seen)
                en = f"'{node.table.title.en}' was read for {{}}" + (f", not {own.en}" if own else "")
                ja = (
                    f"「{node.table.title.ja}」に "
                    + (f"{own.ja} ではなく " if own else "")
                    + "{} の値を用いている"
                )
                yield change("limit-state" if is_state else "row", en, ja, other, shown(option, key.type))
        case tree.Aggregate(filter=tree.Expr() as test):
            en, ja = (
                f"rows were counted that fail '{_quote(test)}'",
                f"「{_quote(test)}」を満たさないものも算入している",
            )
            yield change("condition", en, ja, replace(node, filter=None))
        case tree.Logic():
            for operand in node.operands:
                rest = replace(node, operands=[each for each in node.operands if each is not operand])
                quoted = _quote(operand)
                yield change(
                    "condition",
                    f"the condition '{quoted}' was ignored",
                    f"条件「{quoted}」を考慮していない",
                    rest,
                )
        case tree.Conditional(test=test) if not isinstance(test, tree.Given):
            other, quoted = replace(node, then=node.otherwise, otherwise=node.then), _quote(test)
            yield change(
                "condition",
                f"'{quoted}' was decided the other way",
                f"「{quoted}」の場合分けが逆である",
                other,
            )
        case tree.Binary():
            for dropped, rest in _without_a_term(node):
                term = _with_value(dropped, seen)
                yield change("term", f"{term} was left out", f"{term} が抜けている", rest)
    if _is_in_tf(node):
        en, ja = (
            f"{_quote(node)}, which is in tf, was read as kN",
            f"tf 単位の {_quote(node)} を kN として扱っている",
        )
        yield change("unit", en, ja, _scaled(node, 1 / _gravity()))


def _without_a_bound(call: tree.Call) -> Iterator[tuple[tree.Expr, bool, tree.Expr]]:
    if call.name == "clamp":
        value, low, high = call.arguments
        yield high, True, tree.Call(call.type, "max", [value, low])
        yield low, False, tree.Call(call.type, "min", [value, high])
        return
    for dropped in reversed(call.arguments):
        rest = [each for each in call.arguments if each is not dropped]
        if rest:
            yield dropped, call.name == "min", replace(call, arguments=rest) if rest[1:] else rest[0]


def _other_rows(lookup: tree.Lookup) -> Iterator[tuple[tree.Expr, str | bool, tree.Expr]]:
    for position, key in enumerate(lookup.keys):
        rows = Choice(lookup.table.options(position)) if isinstance(key.type, Choice) else key.type
        for option in _options(rows):
            keys = [*lookup.keys[:position], tree.Literal(key.type, option, ""), *lookup.keys[position + 1 :]]
            yield key, option, replace(lookup, keys=keys)


def _without_a_term(node: tree.Binary) -> Iterator[tuple[tree.Expr, tree.Expr]]:
    """A term of a sum, or a factor that is no force."""
    pairs = [(node.right, node.left), *([(node.left, node.right)] if node.operator in "+*" else [])]
    for dropped, rest in pairs:
        is_plain = isinstance(dropped.type, Number) and not dropped.type.unit.dimension.force
        if node.operator in ("+", "-") or (node.operator in ("*", "/") and is_plain):
            yield dropped, rest


def _read_as(node: tree.Expr, seen: Reworking) -> Text | None:
    """The value of a name, if it had only one."""
    if not isinstance(node, tree.Ref) or not _is_scalar(node.type):
        return None
    values = set(seen.values.get(node.named, {}).values())
    return shown(values.pop(), node.type) if len(values) == 1 and None not in values else None


def _with_value(node: tree.Expr, seen: Reworking) -> str:
    value = _read_as(node, seen)
    return f"{_quote(node)} = {value.en}" if value else _quote(node)


def _other_guidelines(book: Rulebook, entry: Entry, ref: tree.Ref) -> Iterator[Change]:
    """Rules that check the same thing share a slug, and mostly their symbols."""
    peers = [
        e
        for e in book.entries.values()
        if e.slug == entry.slug and e.domain == entry.domain and e is not entry
    ]
    for peer in peers if ref.named.owner == entry.id else ():
        for name, step in peer.steps.items():
            if name.lower() == ref.named.name.lower() and alike(step.expr.type, ref.type):
                text = Text(f"{ref.text} was worked out by {{}}", f"{ref.text} を {{}} の式で求めている")
                option = Text(f"{peer.id} ({peer.pack.title.en})", f"{peer.id}（{peer.pack.title.ja}）")
                yield Change("guideline", text, {ref: reference(peer, step)}, (None,), option)
