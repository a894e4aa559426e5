"""A project as YAML text: a whole one, or a commented template."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import yaml

from kisocheck.authoring.needs import Needs
from kisocheck.documents import Mapping, Node, Scalar
from kisocheck.messages import Language, Text, abridge, width
from kisocheck.readers.structure import BUILDING, TABLES, Field, Listing
from kisocheck.schema.types import Number

_NULLS = ("~", "null", "Null", "NULL")
_INTRODUCTION = Text(
    """# Give each value its unit, as in 1500 mm. A blank is unknown, never zero.
# To use a list, remove the first '# ' from each of its lines, and copy the item for each member.
# Keys that are still commented out then are optional: `kisocheck check` says which are needed.""",
    """# 数値には 1500 mm のように単位を付けます。空欄は 0 ではなく「不明」です。
# 使うリストは各行の先頭の「# 」を削除し、部材の数だけ項目をコピーします。
# それでも # が残るキーは任意です。必要なものは kisocheck check の結果に表示されます。""",
)
_FORCES = Text("a CSV file with the header", "CSV ファイル。見出しの例:")


def dump(node: Node) -> str:
    """Text is quoted only where this product would read it differently; `1` and `false` stay bare."""
    return str(yaml.serialize(_yaml_node(node), Dumper=_Plain, allow_unicode=True, width=10_000))


def flow(node: Node) -> str:
    root = _yaml_node(node)
    root.flow_style = True
    return str(yaml.serialize(root, Dumper=_Plain, allow_unicode=True, width=10**9)).strip()


class _Plain(yaml.BaseDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _yaml_node(node: Node | str, depth: int = 0) -> Any:
    if isinstance(node, str):
        return yaml.ScalarNode("tag:yaml.org,2002:str", str(node), style="'" if node in _NULLS else None)
    children = list(node.values() if isinstance(node, Mapping) else node)
    is_short = depth > 0 and len(children) <= 8 and all(isinstance(each, Scalar) for each in children)
    if isinstance(node, Mapping):
        pairs = [(_yaml_node(key), _yaml_node(value, depth + 1)) for key, value in node.items()]
        return yaml.MappingNode("tag:yaml.org,2002:map", pairs, flow_style=is_short)
    items = [_yaml_node(each, depth + 1) for each in node]
    return yaml.SequenceNode("tag:yaml.org,2002:seq", items, flow_style=is_short)


def template(start: Mapping, needs: Needs, lang: Language) -> str:
    """`start` holds the keys that are filled in already."""
    first, optional = needs.fields(BUILDING)
    tables = [table for table in TABLES if needs.has(table)]
    fields = [each for each in (*first, *optional) if each.key not in start]
    plain = [each for each in fields if each.path[0] not in {table.key for table in TABLES}]
    early = {each.path[0] for each in first}
    lines = [_INTRODUCTION.say(lang), dump(start).rstrip()]
    lines += _keys([each for each in plain if each.path[0] in early], first, lang)
    for listing in needs.lists():
        if listing.key not in start:
            lines += ["", *(f"# {line}" for line in _list(listing, needs, lang))]
    for table in tables:
        usual = [each for each in needs.columns(table) if each.key in table.usual.split()]
        units = [f"{e.symbol or e.key} [{e.type.unit.symbol}]" for e in usual if isinstance(e.type, Number)]
        own = [each for each in fields if each.path[0] == table.key]
        lines += ["", f"# # {_FORCES.say(lang)} {','.join([table.subject, 'case', *units])}"]
        lines += [f"# {line}" for line in _keys(own, own[:1], lang)]
    lines += ["", *_keys([each for each in plain if each.path[0] not in early], [], lang)]
    return "\n".join([*lines, ""])


def _list(listing: Listing, needs: Needs, lang: Language) -> Iterator[str]:
    first, optional = needs.fields(listing)
    item = list(_keys([*first, *optional], first, lang))
    for child in listing.children:
        is_usual = child is listing.children[0]
        item += [line if is_usual else f"# {line}" for line in _list(child, needs, lang)]
    yield f"{listing.key}:" + (f"  # {listing.sheet.ja}" if lang == "ja" else "")
    for index, line in enumerate(item):
        yield ("    " if index else "  - ") + line


def _keys(fields: list[Field], live: list[Field], lang: Language, depth: int = 0) -> Iterator[str]:
    groups: dict[str, list[Field]] = {}
    for each in fields:
        groups.setdefault(each.path[depth], []).append(each)
    for key, members in groups.items():
        is_live = any(each in live for each in members)
        if len(members[0].path) == depth + 1:
            head = f"{key}:" if is_live else f"# {key}:"
            yield f"{head}{' ' * max(2, 30 - width(head) - 2 * depth)}# {_hint(members[0], lang)}"
        elif is_live:
            yield f"{key}:"
            yield from (f"  {line}" for line in _keys(members, live, lang, depth + 1))
        else:
            yield f"# {key}:"
            yield from (f"#   {line}" for line in _keys(members, members, lang, depth + 1))


def _hint(field: Field, lang: Language) -> str:
    words = " ".join(field.label.say(lang).split()) + (f" [{field.unit}]" if field.unit else "")
    if field.declared and field.declared.notation:
        words += f": {field.declared.notation.sample}"
    elif field.options:
        words += f": {abridge(list(field.options), 9)}"
    if variants := field.variants():
        words += f" ({{{variants[-1].at}: ...}})"
    return words
