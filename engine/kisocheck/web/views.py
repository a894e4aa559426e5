"""A workspace and its results as the API's models."""

from __future__ import annotations

from collections.abc import Iterable

from kisocheck.documents import Node
from kisocheck.messages import Language, Place
from kisocheck.readers.structure import BUILDING, Field
from kisocheck.reports import json_report
from kisocheck.reports.document.voice import Voice
from kisocheck.results.model import Result, Results
from kisocheck.results.trace import Trace
from kisocheck.results.verdicts import SEVERITY
from kisocheck.schema.subjects import SUBJECTS
from kisocheck.web import downloads, failures, models, uploads
from kisocheck.web.members import Member
from kisocheck.web.saved import Answer
from kisocheck.web.workspace import Workspace


def project(workspace: Workspace, lang: Language) -> models.Project:
    with workspace.checked() as checked:
        results, work, saved, folder = checked.results, workspace.work, workspace.saved, workspace.folder
        scope = results.scope if results else []
        absent = [path for path, stamp in workspace.stamps.items() if stamp is None and checked.errors]
        return models.Project.model_validate(
            {
                **dict(work),
                "id": workspace.id,
                "origin": saved.origin,
                "title": saved.title,
                "name": results.name if results else "",
                "file": saved.file,
                "other_projects": other_projects(workspace),
                "revision": checked.revision,
                "verdict": results.verdict if results else None,
                "scope": list(map(Voice(lang).text, scope)),
                "counts": results.counts if results else {},
                "unchecked": sum(each.blocks for each in results.unchecked) if results else 0,
                "errors": [failures.problem(each, lang, folder) for each in checked.errors],
                "warnings": [
                    failures.problem(w, lang, folder) for w in (results.warnings if results else ())
                ],
                "absent_files": [
                    path.relative_to(folder).as_posix()
                    for path in absent
                    if path.suffix and path.is_relative_to(folder) and path not in checked.replaced
                ],
                "keeps_layout": checked.keeps_layout,
                "lapsed_answers": [a.id for a in work.answers if results and not _holds(a, results)],
                "downloads": downloads.offered(workspace, lang),
            }
        )


def other_projects(workspace: Workspace) -> list[str]:
    found = uploads.projects_in(workspace.folder) if workspace.saved.origin == "upload" else []
    return [name for name in found if name != workspace.saved.file]


def _holds(answer: Answer, results: Results) -> bool:
    rules = [each for each in results.rules if each.rule.id == answer.rule]
    spoken_to = {
        (each.member, each.case, each.at)
        for rule in rules
        for each in rule.results([v for v in SEVERITY if v not in ("pass", "not-applicable")])
        if (said := each.statement) and not said.stale and (said.kind, said.by) == (answer.kind, answer.by)
    }
    return all((row.member, row.case, row.at) in spoken_to for row in answer.results)


def result(found: Result, lang: Language) -> models.Result:
    say = Voice(lang)
    words = {
        "label": say.where(found) or say.text(SUBJECTS["building"].label),
        "figures": f"{say.amount(found.demand)} / {say.amount(found.limit) or '–'}" if found.demand else "",
        "ratio_text": say.ratio(found),
        "remark": say.remark(found),
    }
    return models.Result.model_validate(json_report.result(found, lang) | words)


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
