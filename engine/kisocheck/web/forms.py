"""The boxes in which a member's inputs are changed."""

from __future__ import annotations

from collections.abc import Iterable

from kisocheck.documents import Node
from kisocheck.messages import Language, Place
from kisocheck.readers.structure import BUILDING, Field
from kisocheck.results.model import Results
from kisocheck.results.trace import Trace
from kisocheck.schema.subjects import SUBJECTS
from kisocheck.web import failures, models
from kisocheck.web.members import Member
from kisocheck.web.workspace import Workspace


def input_field(field: Field, lang: Language, key: str = "") -> models.InputField:
    notation = field.declared.notation if field.declared else None
    return models.InputField(
        key=key or field.name,
        label=field.label.say(lang),
        unit=field.unit,
        sample=notation.sample if notation else ", ".join(field.options) if field.many else "",
        options={} if field.many else {option: label.say(lang) for option, label in field.options.items()},
    )


class InputForms:
    """The inputs of members, marked where a result waits for one."""

    def __init__(self, workspace: Workspace, results: Results, lang: Language) -> None:
        self.members = workspace.current().members
        self.folder, self.lang = workspace.folder, lang
        self._wanted: dict[str, list[tuple[str, frozenset[str]]]] = {}
        for each in results.wanted:
            self._wanted.setdefault(each.key, []).append((each.subject, frozenset(each.members)))

    def name(self, member: Member) -> models.MemberName:
        holder = SUBJECTS.get(member.listing.holder)
        kind = holder.label if holder and member.listing.key != "overrides" else member.listing.sheet
        name = member.name
        if member.listing.key == "layers":
            name += f" (~{member.node.get('bottom', '')})"
        wants = sum(self._is_wanted(member, each) for each in self._fields(member)) if self._wanted else 0
        return models.MemberName(member=list(member.path), kind=kind.say(self.lang), name=name, wants=wants)

    def of(self, member: Member, fields: Iterable[Field] | None = None) -> models.MemberInputs:
        boxes = []
        for field in self._fields(member) if fields is None else fields:
            box, node = input_field(field, self.lang), member.given(field)
            box.value, box.wanted = member.written(field), self._is_wanted(member, field)
            box.place = failures.place(node.place, self.folder) if node else None
            boxes.append(box)
        return models.MemberInputs(**dict(self.name(member)), fields=boxes)

    def read_by(self, trace: Trace) -> list[models.MemberInputs]:
        """Through an anchor two members can share one line, so the member's name decides between them."""
        places = {each.origin for each in trace.inputs if each.how == "given"}
        given = {(each.origin, each.name.partition(".")[0]) for each in trace.inputs if each.how == "given"}
        names = {each.member for each in trace.inputs}
        missing = set(trace.result.missing if trace.result else ())
        near = [
            each for each in self.members.by_path.values() if each.name in names or _has(each.node, places)
        ]
        found: dict[Member, list[Field]] = {}
        for member in near:
            for field in self._fields(member):
                node = member.given(field)
                name = field.declared.name.partition(".")[0] if field.declared else field.key
                is_lacking = field.key in missing and self._is_wanted(member, field) and member.name in names
                if (node and (node.place, name) in given) or is_lacking:
                    found.setdefault(member, []).append(field)
        named = {m.listing.sheet for m in found if m.name in names}
        kept = [m for m in found if m.name in names or m.listing.sheet not in named]
        kept.sort(key=lambda each: (each.path[:1] in (("borings",), ()), each.listing is BUILDING))
        return [self.of(member, found[member]) for member in kept]

    def _fields(self, member: Member) -> Iterable[Field]:
        return self.members.fields(member).values()

    def _is_wanted(self, member: Member, field: Field) -> bool:
        if field.key not in self._wanted or member.given(field) or not field.declared:
            return False
        subject = field.declared.domain.subject
        return any(
            wanted == subject and (member.listing is BUILDING or member.name in names)
            for wanted, names in self._wanted[field.key]
        )


def _has(node: Node, places: set[Place | None]) -> bool:
    if isinstance(node, dict):
        return any(_has(each, places) for each in node.values())
    return node.place in places
