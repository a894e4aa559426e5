"""Change values in a YAML tree, and in its text without disturbing comments or layout."""

from __future__ import annotations

import json
import re
from collections import abc
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, TypeAlias

import yaml

from kisocheck.documents.strict_yaml import Mapping, Node, Scalar, Sequence, parse_yaml
from kisocheck.messages import InputError

Address: TypeAlias = tuple[str | int, ...]
Edits: TypeAlias = dict[Address, str]
_Span: TypeAlias = tuple[tuple[int, int, str], str]  # start, end and key of a stretch of text; its new words
_ROUNDS = 8  # a change under an anchor shows in its aliases, which the next round sets back


def node_at(root: Node, address: Address) -> Node | None:
    node: Node | None = root
    for step in address:
        if isinstance(step, str):
            node = node.get(step) if isinstance(node, Mapping) else None
        elif isinstance(node, Sequence):
            node = node[step] if step < len(node) else None
        elif step:  # a lone value counts as a list of one
            return None
    return node


def edited(root: Mapping, edits: abc.Mapping[Address, str | list[str]]) -> Mapping:
    """A new tree that shares all that is unchanged. An alias does not follow its anchor."""
    for address, value in edits.items():
        root = _with(root, address, value)
    return root


def _with(node: Any, address: Address, value: str | list[str]) -> Any:
    new: Any
    if not address:
        new = Scalar(value) if isinstance(value, str) else Sequence(_with(node, (), each) for each in value)
    elif isinstance(step := address[0], str):
        new = Mapping(node if isinstance(node, Mapping) else {})
        new[step] = _with(new.get(step) or _blank(node), address[1:], value)
    elif isinstance(node, Sequence):
        new = Sequence(node)
        new[step] = _with(node[step], address[1:], value)
    else:
        return _with(node, address[1:], value)
    new.place = node.place
    return new


def _blank(near: Node) -> Scalar:
    blank = Scalar()
    blank.place = near.place
    return blank


def rewritten(text: str, wanted: Mapping) -> tuple[str, bool]:
    """Text that reads as `wanted`, and whether it keeps the comments and layout of `text`."""
    text = text.replace("\r\n", "\n")
    with suppress(InputError, LookupError, TypeError, yaml.YAMLError):
        for _ in range(_ROUNDS):
            if (found := parse_yaml(text, "")) == wanted:
                return text, True
            root = yaml.compose(text, yaml.BaseLoader)
            spans = dict(_span(text, root, *difference) for difference in _differences(found, wanted))
            for (start, end, _key), words in sorted(spans.items(), reverse=True):
                text = text[:start] + words + text[end:]
    return yaml.safe_dump(_plain(wanted), sort_keys=False, allow_unicode=True), False


def _differences(found: Node | None, wanted: Node, address: Address = ()) -> Iterator[tuple[Address, Node]]:
    """The smallest parts of `wanted` that must be written: values, new keys, and items after a list's end."""
    if isinstance(wanted, Mapping) and isinstance(found, Mapping):
        for key, item in wanted.items():
            yield from _differences(found.get(key), item, (*address, key))
    elif isinstance(wanted, Sequence) and isinstance(found, Sequence) and 0 < len(found) <= len(wanted):
        for index, item in enumerate(wanted):
            yield from _differences(found[index] if index < len(found) else None, item, (*address, index))
    elif found != wanted:
        yield address, wanted


def _span(text: str, node: Any, address: Address, value: Node) -> _Span:
    """The stretch of text to replace, and with what. A key that a merge supplied is written out."""
    words = _flow(value)
    for depth, step in enumerate(address, start=1):
        is_last = depth == len(address)
        if isinstance(step, int):
            if is_last and step >= len(node.value):
                return _new_item(text, node, step, words)
            node = node.value[step]
            continue
        own = {key.value: item for key, item in node.value}
        if is_last and step not in own:
            return _new_key(text, node, step, f"{_flow(Scalar(step))}: {words}", at_top=depth == 1)
        node = own[step]
    start, end = node.start_mark.index, _end(node)
    is_unindented = start == end or text[start : start + 2] == "- "  # a blank value, or a list of lines
    return (start, end, ""), " " * is_unindented + words


def _new_key(text: str, mapping: Any, key: str, entry: str, at_top: bool) -> _Span:
    """A file gains it at its end, so that its lines keep their numbers; a member at its start, after any `id`."""
    if not mapping.value:
        return (mapping.end_mark.index - 1, mapping.end_mark.index - 1, ""), entry  # one in each round
    first, its_value = mapping.value[0]
    gap = ", " if mapping.flow_style else "\n" + " " * first.start_mark.column
    if at_top and not mapping.flow_style:
        return (len(text.rstrip("\n")), len(text.rstrip("\n")), key), gap + entry
    if first.value == "id" and its_value.value:
        at = _end(its_value) if mapping.flow_style else _line_end(text, _end(its_value))
        return (at, at, key), gap + entry
    return (first.start_mark.index, first.start_mark.index, key), entry + gap


def _new_item(text: str, sequence: Any, index: int, words: str) -> _Span:
    at = _end(sequence.value[-1])
    if sequence.flow_style:
        return (at, at, f"{index:09}"), f", {words}"
    at = _line_end(text, at)
    return (at, at, f"{index:09}"), f"\n{' ' * sequence.start_mark.column}- {words}"


def _end(node: Any) -> int:
    """PyYAML lets a block run on over the comments that follow it."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return int(node.end_mark.index)
    return _end(node.value[-1] if isinstance(node, yaml.SequenceNode) else node.value[-1][1])


def _line_end(text: str, index: int) -> int:
    return f"{text}\n".index("\n", index)


def _flow(node: Node) -> str:
    if isinstance(node, Mapping):
        return "{" + ", ".join(f"{_flow(Scalar(key))}: {_flow(item)}" for key, item in node.items()) + "}"
    if isinstance(node, Sequence):
        return "[" + ", ".join(map(_flow, node)) + "]"
    is_plain = re.fullmatch(r"-?[\w.][\w .@/'*%+-]*(?<! )", node) and node.lower() != "null"
    return node if is_plain else json.dumps(node, ensure_ascii=False)


def _plain(node: Node) -> Any:
    if isinstance(node, Mapping):
        return {str(key): _plain(item) for key, item in node.items()}
    return [_plain(item) for item in node] if isinstance(node, Sequence) else str(node) or None
