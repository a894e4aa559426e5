"""A project as its author would write it with values changed."""

from __future__ import annotations

from collections import abc
from pathlib import Path

from kisocheck.documents import Mapping, Node, Sequence, as_list, as_mapping
from kisocheck.documents.editing import Address, Edits, edited, node_at, rewritten
from kisocheck.documents.strict_yaml import from_python
from kisocheck.readers.paths import rebased
from kisocheck.readers.project import ProjectFile


def changed_text(file: ProjectFile, text: str, edits: Edits, folder: Path) -> tuple[str, bool]:
    """The new text for a file in `folder`, and whether it keeps the comments and layout."""
    return rewritten(text, rebased(changed_tree(file, edits), file.folder, folder))


def changed_tree(file: ProjectFile, edits: abc.Mapping[Address, str | list[str]]) -> Mapping:
    """Edits address `file.root`. One to a member of an imported model goes to the project's entry of that id."""
    root = file.written
    for address, value in edits.items():
        key = str(address[0])
        if file.root.get(key) is not file.written.get(key):
            member = as_mapping(node_at(file.root, address[:2]) or Mapping())
            root, index = _with_entry(root, key, member, "segments" in address)
            address = (key, index, *address[2:])
        root = edited(root, {address: value})
    return root


def _with_entry(root: Mapping, key: str, member: Mapping, with_segments: bool) -> tuple[Mapping, int]:
    entries = list(as_list(root.get(key)))
    ids = [as_mapping(each).get("id") for each in entries]
    if member["id"] not in ids:
        ids.append(member["id"])
        entries.append(from_python({"id": str(member["id"])}, root.place.file))
    index = ids.index(member["id"])
    if with_segments and not as_mapping(entries[index]).get("segments"):
        blanks = [from_python({}, root.place.file) for _ in as_list(member["segments"])]
        entries[index] = _with_list(as_mapping(entries[index]), "segments", blanks)
    return _with_list(root, key, entries), index


def _with_list(node: Mapping, key: str, items: list[Node]) -> Mapping:
    copy, listed = Mapping(node), Sequence(items)
    copy[key] = listed
    copy.place = listed.place = node.place
    return copy
