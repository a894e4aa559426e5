"""Lay a project's tree out as sheets: which columns, in which units, with what in each cell."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from kisocheck.authoring.needs import Needs, spellings
from kisocheck.authoring.yaml_text import flow
from kisocheck.documents import Mapping, Node, Scalar, Sequence, as_list, as_mapping
from kisocheck.messages import Language, Text, same
from kisocheck.readers._headings import CASE_KEY, MEMBER_KEYS
from kisocheck.readers.captions import Captions, caption
from kisocheck.readers.structure import BUILDING, TABLES, Field, Listing, Tabled
from kisocheck.schema.types import Number

Value: TypeAlias = str | float | None
# Up to 15 digits, which Excel keeps.
QUANTITY = re.compile(r"(-?(?:0|[1-9]\d{0,7})(?:\.\d{1,7})?) *([a-zA-Z%°][\w/*·]*)?", re.ASCII)


class Column(NamedTuple):
    field: Field
    heading: str
    values: list[Value]
    is_optional: bool = False


class Plan(NamedTuple):
    key: str  # empty for the building, whose "columns" run down the sheet
    name: Text
    columns: list[Column]


def plan_sheets(root: Mapping, needs: Needs, lang: Language) -> list[Plan]:
    """Every key of `root` gets a cell, whether or not the table of structure knows it."""
    lists = {each.key for each in BUILDING.children}
    rest = Mapping({key: node for key, node in root.items() if key not in lists})
    tables = []
    for table in TABLES:
        rows: list[Node] = []
        if isinstance(given := rest.get(table.key), Mapping) and isinstance(given.get("rows"), Sequence):
            rows = as_list(given["rows"])
            rest[table.key] = Mapping({key: node for key, node in given.items() if key != "rows"})
        if rows or needs.has(table):
            tables.append(Plan(table.key, table.sheet, _force_columns(table, rows, needs, lang)))
    plans = [Plan("", BUILDING.sheet, _columns(BUILDING, [rest], needs, lang))]
    for listing in BUILDING.children:
        items = [as_mapping(each) for each in as_list(root.get(listing.key))]
        if not items and not needs.has(listing):
            continue
        plans.append(Plan(listing.key, listing.sheet, _columns(listing, items, needs, lang)))
        for child in listing.children:
            pairs = [(item, as_mapping(each)) for item in items for each in as_list(item.get(child.key))]
            link = listing.link()
            owners = Column(link, caption(link, "", lang), [str(item.get("id", "")) for item, _ in pairs])
            columns = _columns(child, [each for _, each in pairs], needs, lang)
            plans.append(Plan(f"{listing.key}.{child.key}", child.sheet, [owners, *columns]))
    return plans + tables


def _columns(listing: Listing, items: list[Mapping], needs: Needs, lang: Language) -> list[Column]:
    captions = Captions(listing.fields(needs.inputs))
    children = set() if listing is BUILDING else {each.key for each in listing.children}
    rows = [{path: node for path, node in _leaves(item, ()) if path[0] not in children} for item in items]
    used = {
        path: captions.at(path) or Field(".".join(path), same(".".join(path))) for row in rows for path in row
    }
    first, optional = needs.fields(listing)
    fields: dict[tuple[str, ...], Field] = {}
    for each in (*first, *used.values(), *optional):
        # Values that are set for each level, such as limits, start with a column for each.
        is_split = listing is BUILDING and each.axis and not each.at and each.path not in used
        for field in each.variants() if is_split else [each]:
            fields.setdefault(field.path, field)
    columns = []
    for path, field in fields.items():
        unit, values = _cells(field, [row.get(path) for row in rows])
        is_optional = path not in used and field.key not in {each.key for each in first}
        columns.append(Column(field, caption(field, unit, lang), values, is_optional))
    return columns


def _leaves(mapping: Mapping, above: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Node]]:
    for key, node in mapping.items():
        # A heading cannot spell every key, so some mappings stay whole in one cell.
        if isinstance(node, Mapping) and all(re.fullmatch(r"[\w/-]+", each, re.ASCII) for each in node):
            yield from _leaves(node, (*above, str(key)))
        elif node:
            yield (*above, str(key)), node


def _cells(field: Field, nodes: list[Node | None], mixed: bool = True) -> tuple[str, list[Value]]:
    """The heading takes the unit that most cells were written in. No value is ever converted."""
    texts = [_text(field, node) if node else None for node in nodes]
    if field.unit is None:
        return "", list(texts)
    if field.many:
        return "" if any(texts) else field.unit, list(texts)
    matches = [QUANTITY.fullmatch(text) if text else None for text in texts]
    units = Counter(match[2] or "" for match in matches if match)
    unit = "" if "" in units else units.most_common(1)[0][0] if units else field.unit
    is_odd = any(text and not match for text, match in zip(texts, matches, strict=True))
    if (not mixed and (len(units) > 1 or is_odd)) or (is_odd and not field.unit):
        unit = ""
    return unit, [
        float(match[1]) if match and (match[2] or "") == unit else text
        for text, match in zip(texts, matches, strict=True)
    ]


def _text(field: Field, node: Node) -> str:
    if isinstance(node, Scalar) and not field.many:
        return str(node)
    items = as_list(node)
    if field.many and all(
        isinstance(each, Scalar) and re.fullmatch(r"[^,、，\n\[{]+", each) for each in items
    ):
        return ", ".join(map(str, items))
    return flow(Sequence(items) if field.many else node)


def _force_columns(table: Tabled, items: list[Node], needs: Needs, lang: Language) -> list[Column]:
    rows = [as_mapping(item) for item in items]
    columns = []
    for key, names, refers in (
        (table.subject, MEMBER_KEYS[table.subject], f"{table.subject}s"),
        ("case", CASE_KEY, "load_cases"),
    ):
        field = Field(key, names.noun, refers=refers)
        columns.append(Column(field, names.spellings[lang == "ja"], [str(row[key]) for row in rows]))
    usual = table.usual.split()
    for declared in sorted(needs.columns(table), key=lambda each: each.key not in usual):
        assert isinstance(declared.type, Number)
        nodes = [next((row[key] for key in spellings(declared) if row.get(key)), None) for row in rows]
        if any(nodes) or declared.key in usual or needs.reads(declared):
            field = Field(declared.key, declared.label, declared.type.unit.symbol)
            unit, values = _cells(field, nodes, mixed=False)
            name = declared.label.ja if lang == "ja" else declared.symbol or declared.key
            heading = f"{name} [{unit}]" if unit else name
            columns.append(Column(field, heading, values, not any(nodes) and declared.key not in usual))
    return columns
