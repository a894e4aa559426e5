"""Take typed values out of a YAML tree, refusing unknown keys and wrong shapes."""

from __future__ import annotations

from collections.abc import Collection

from kisocheck.documents.strict_yaml import Mapping, Node, Scalar, Sequence
from kisocheck.messages import InputError, Problem, Text, refuse, suggest

_FLAGS = dict.fromkeys(("true", "yes", "はい", "あり"), True) | dict.fromkeys(
    ("false", "no", "いいえ", "なし"), False
)


def as_mapping(node: Node) -> Mapping:
    if isinstance(node, Mapping):
        return node
    raise refuse(
        Text("keys with values are expected here", "ここには「キー: 値」の組が必要です"),
        Text("Write it as {key: value, ...}.", "{キー: 値, ...} の形で記入してください。"),
        node.place,
    )


def as_list(node: Node | None) -> list[Node]:
    """A lone value counts as a list of one."""
    if node is None or node == "":
        return []
    return node if isinstance(node, Sequence) else [node]


def as_word(node: Node, options: Collection[str] | None = None) -> Scalar:
    if not isinstance(node, Scalar):
        raise refuse(
            Text("a single value is expected here", "ここには値を1つ記入します"),
            Text(
                "Remove the list or the braces, or quote it.",
                "リストや括弧を外すか、引用符で囲んでください。",
            ),
            node.place,
        )
    if options is not None and node not in options:
        what = Text(f"'{node}' is not known here", f"「{node}」はここでは使えません")
        raise refuse(what, suggest(node, options), node.place)
    return node


def as_flag(node: Node) -> bool:
    word = as_word(node).strip().lower()
    if word not in _FLAGS:
        raise refuse(
            Text(f"'{node}' is neither true nor false", f"「{node}」は true でも false でもありません"),
            Text("Write true or false.", "はい・いいえ（true・false）で記入してください。"),
            node.place,
        )
    return _FLAGS[word]


def as_text(node: Node) -> Text:
    """`{ja: ..., en: ...}`, or one string that serves both languages."""
    if isinstance(node, Scalar):
        return Text(str(node), str(node))
    fields = Fields(node, required=("en", "ja"))
    return Text(fields.word("en"), fields.word("ja"))


def unknown_key(mapping: Mapping, key: str, known: Collection[str]) -> Problem:
    cure = suggest(key, known)
    if mapping[key] == "" and not key.isidentifier():  # the tail of `{bottom: 1,5 m}`
        cure = Text(
            "Inside braces a comma starts a new key: remove the comma or quote the value.",
            "波括弧の中ではカンマでキーが区切られます。カンマを除くか、値を引用符で囲んでください。",
        )
    return Problem(Text(f"unknown key '{key}'", f"キー「{key}」は使えません"), cure, mapping.place_of(key))


def absent_key(mapping: Mapping, key: str) -> Problem:
    return Problem(
        Text(f"the key '{key}' is required", f"キー「{key}」が必要です"),
        Text(f"Add '{key}:' with its value.", f"「{key}:」と値を追加してください。"),
        mapping.place,
    )


class Fields:
    """A mapping whose keys are known in advance. A key with no value counts as absent."""

    def __init__(self, node: Node, required: Collection[str] = (), optional: Collection[str] = ()) -> None:
        self.mapping = mapping = as_mapping(node)
        self.place = mapping.place
        faults = [
            unknown_key(mapping, key, [*required, *optional])
            for key in mapping
            if key not in required and key not in optional
        ]
        faults += [absent_key(mapping, key) for key in required if mapping.get(key, "") == ""]
        if faults:
            raise InputError(*faults)

    def __getitem__(self, key: str) -> Node:
        return self.mapping[key]

    def __contains__(self, key: str) -> bool:
        return self.mapping.get(key, "") != ""

    def get(self, key: str) -> Node | None:
        return self.mapping[key] if key in self else None

    def word(self, key: str, options: Collection[str] | None = None, default: str = "") -> str:
        return str(as_word(self[key], options)) if key in self else default

    def words(self, key: str, options: Collection[str] | None = None) -> tuple[str, ...]:
        return tuple(str(as_word(item, options)) for item in as_list(self.get(key)))

    def flag(self, key: str) -> bool:
        return key in self and as_flag(self[key])

    def text(self, key: str) -> Text | None:
        return as_text(self[key]) if key in self else None


def require_format(root: Mapping, newest: int) -> None:
    """Checked before the keys, so that a newer file is not reported as a heap of misspellings."""
    written = root.get("format", "")
    if written == "":
        raise refuse(
            Text("the key 'format' is required", "キー「format」が必要です"),
            Text(
                f"Keys go in column A and values in column B: add a row with 'format' and {newest}.",
                f"項目は A 列、値は B 列に記入します。「format」と {newest} の行を追加してください。",
            )
            if root.place.sheet
            else Text(
                f"Start the file with 'format: {newest}'.",
                f"ファイルの先頭に「format: {newest}」と記入してください。",
            ),
            root.place,
        )
    if as_word(root["format"]) not in [str(version) for version in range(1, newest + 1)]:
        raise refuse(
            Text(f"this version cannot read format {written}", f"この版は format {written} を読めません"),
            Text(
                f"Update kisocheck, or write 'format: {newest}'.",
                f"kisocheck を更新するか、「format: {newest}」としてください。",
            ),
            root["format"].place,
        )
