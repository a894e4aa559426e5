"""Change inputs, answer questions and record waivers."""

from itertools import groupby
from typing import Annotated

from fastapi import APIRouter, Query

from kisocheck.messages import InputError, Text, refuse
from kisocheck.reports.layout import Wording
from kisocheck.reports.questions import FIELDS, open_to
from kisocheck.results.changes import KINDS
from kisocheck.studies.diffing import compare_results
from kisocheck.web import models, views
from kisocheck.web.answers import sealed
from kisocheck.web.forms import InputForms
from kisocheck.web.routes.common import Lang, Opened

router = APIRouter(prefix="/api/projects/{id}", tags=["edits and answers"])
_LISTED = 200


@router.get("/members")
def list_members(workspace: Opened, lang: Lang) -> list[models.MemberName]:
    """The building and each member whose inputs can be changed."""
    with workspace.results() as results:
        forms = InputForms(workspace, results, lang)
        tops: dict[tuple[str, ...], models.MemberName] = {}
        for path, member in forms.members.by_path.items():
            name = forms.name(member)
            if (top := tops.setdefault(path[:2], name)) is not name:
                top.wants += name.wants
        return list(tops.values())


@router.get("/inputs")
def get_inputs(
    workspace: Opened,
    lang: Lang,
    member: Annotated[list[str] | None, Query(description="Such as `member=pile_types&member=P1`.")] = None,
) -> list[models.MemberInputs]:
    """The inputs of one member, then those of its segments or layers. By default, the building's."""
    with workspace.results() as results:
        forms = InputForms(workspace, results, lang)
        top = forms.members.member(member or ())
        below = [each for path, each in forms.members.by_path.items() if path[:-2] == top.path != ()]
        return [forms.of(each) for each in (top, *below)]


@router.patch("/inputs")
def change_inputs(new: models.NewValues, workspace: Opened, lang: Lang) -> models.Project:
    """Check again with these values too. If the project would be unusable, none of them is kept."""
    workspace.edit(new.values)
    return views.project(workspace, lang)


@router.delete("/inputs")
def undo_edits(workspace: Opened, lang: Lang) -> models.Project:
    """Go back to the values in the files."""
    workspace.undo_edits()
    return views.project(workspace, lang)


@router.get("/changes")
def list_changes(workspace: Opened, lang: Lang) -> models.Changes:
    """Which results differ from those of the files alone: the first 200 of each kind."""
    with workspace.results() as after:
        before = workspace.original_results()
        titles = {each.rule.id: each.rule.title.say(lang) for each in (*before.rules, *after.rules)}
        groups = []
        for kind, group in groupby(
            [] if before is after else compare_results(before, after), lambda c: c.kind
        ):
            changes = list(group)
            listed = [
                models.Change(
                    title=titles[each.result.rule],
                    before=views.result(each.before, lang) if each.before else None,
                    after=views.result(each.after, lang) if each.after else None,
                )
                for each in changes[:_LISTED]
            ]
            groups.append(
                models.ChangeGroup(kind=kind, title=KINDS[kind].say(lang), total=len(changes), changes=listed)
            )
        return models.Changes(verdict_before=before.verdict, groups=groups)


@router.get("/questions")
def list_questions(workspace: Opened, lang: Lang) -> list[models.Question]:
    """Questions for a person, then failures that may be waived, then results that take an outside capacity."""
    say = Wording(lang)
    with workspace.results() as results:
        return [
            models.Question.model_validate(
                {
                    "rule": run.rule.id,
                    "field": field,
                    "title": say.text(run.rule.title),
                    "cite": say.text(run.rule.cite),
                    "question": say.text(run.rule.question),
                    "blocks": run.rule.blocks,
                    "total": len(found),
                    "results": [views.result(each, lang) for each in found[:_LISTED]],
                }
            )
            for field in FIELDS
            for run in results.rules
            if (found := open_to(run, field))
        ]


@router.post("/answers", status_code=201)
def add_answer(new: models.NewAnswer, workspace: Opened, lang: Lang) -> models.Project:
    """Record an attestation, a waiver or a capacity. It is sealed to the inputs as they are now."""
    with workspace.results() as results:
        if new.revision not in (None, workspace.revision):
            raise refuse(
                Text("the project has changed meanwhile", "回答の入力中にプロジェクトが変更されました"),
                Text("Look at the results again, then answer.", "結果を確認し直してから記録してください。"),
            )
        if workspace.work.ignore_statements:
            raise refuse(
                Text("statements are being ignored", "確認記録と容認を無視する設定になっています"),
                Text("Turn that off first.", "先に設定を解除してください。"),
            )
        try:
            workspace.answer(sealed(results, new, new.results))
        except InputError as error:  # a line of the file that was never kept would only mislead
            raise InputError(*[each._replace(place=None) for each in error.problems]) from None
    return views.project(workspace, lang)


@router.delete("/answers/{answer}")
def withdraw_answer(answer: str, workspace: Opened, lang: Lang) -> models.Project:
    """Take back an answer that was recorded here."""
    workspace.withdraw(answer)
    return views.project(workspace, lang)
