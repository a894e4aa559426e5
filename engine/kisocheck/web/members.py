"""A project's members and their inputs, named so that a name outlives a change of order in the file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from kisocheck.documents import Mapping, Node, Scalar, as_list
from kisocheck.documents.editing import Address, node_at
from kisocheck.messages import Text, refuse, suggest
from kisocheck.readers.declared import is_two_sided
from kisocheck.readers.structure import BUILDING, Field, Listing
from kisocheck.schema.inputs import Input

# These name files or give identity, and are not inputs of the design.
_FIXED = ("id", "format", "rules", "statements", "file", "stb.file")


@dataclass(eq=False)
class Member:
    path: tuple[str, ...]  # such as pile_types, P1, segments, 2
    address: Address
    listing: Listing
    node: Mapping
    landmarks: str = ""  # with no id: the length of its list, and the depth or the like that places it

    @property
    def name(self) -> str:
        """As results spell it: `P1`, `P1/2`, or empty for the building."""
        return "/".join(self.path[1::2])

    def given(self, field: Field) -> Node | None:
        return node_at(self.node, field.path)

    def written(self, field: Field) -> str:
        return ", ".join(each for each in as_list(self.given(field)) if isinstance(each, Scalar))


class Members:
    def __init__(self, root: Mapping, inputs: Sequence[Input]) -> None:
        self.root, self.inputs = root, inputs
        self._fields: dict[Text, list[Field]] = {}

    @cached_property
    def by_path(self) -> dict[tuple[str, ...], Member]:
        return {each.path: each for each in _walk(Member((), (), BUILDING, self.root))}

    def member(self, path: Sequence[str]) -> Member:
        if tuple(path) not in self.by_path:
            name = " ".join(path)
            what = Text(f"there is no member '{name}'", f"部材「{name}」がありません")
            raise refuse(what, suggest(name, map(" ".join, self.by_path)))
        return self.by_path[tuple(path)]

    def fields(self, member: Member) -> dict[str, Field]:
        """By name, in the order of the file. An input that is given by level, case or side has one field for each."""
        if member.listing.sheet not in self._fields:
            self._fields[member.listing.sheet] = [
                each
                for each in member.listing.fields(self.inputs)
                if each.key not in _FIXED and not each.key.endswith(".file")
            ]
        found = []
        for field in self._fields[member.listing.sheet]:
            holder = node_at(member.node, field.path[:-1])
            if not isinstance(given := member.given(field), Mapping):
                # Under a short form, such as `reactions: file.csv`, a further key has no place.
                found += [field] if not holder or isinstance(holder, Mapping) else []
            else:
                found += [] if is_two_sided(given) else field.variants()
                found += [field.along(at) for at, node in given.items() if not isinstance(node, Mapping)]
        written = {key: position for position, key in enumerate(member.node)}
        found.sort(key=lambda each: written.get(each.path[0], len(written)))
        return {each.name: each for each in found}

    def find(self, path: Sequence[str], key: str) -> tuple[Member, Field]:
        member = self.member(path)
        if key not in (fields := self.fields(member)):
            what = Text(f"'{key}' cannot be changed here", f"「{key}」はここでは変更できません")
            raise refuse(what, suggest(key, fields))
        return member, fields[key]


def _walk(member: Member) -> Iterator[Member]:
    yield member
    for listing in member.listing.children:
        items = as_list(member.node.get(listing.key))
        for index, node in enumerate(items):
            if isinstance(node, Mapping):
                path = (*member.path, listing.key, str(node.get("id") or index + 1))
                child = Member(path, (*member.address, listing.key, index), listing, node, member.landmarks)
                if not node.get("id"):
                    child.landmarks += str([len(items), *map(child.written, listing.own)])
                yield from _walk(child)
