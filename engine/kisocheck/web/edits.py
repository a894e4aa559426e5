"""Values changed on the page, against files that may change too."""

from __future__ import annotations

from collections.abc import Sequence

from kisocheck.messages import InputError, Problem, Text, abridge
from kisocheck.readers.captions import fold
from kisocheck.readers.workbook import split_list
from kisocheck.web.members import Members
from kisocheck.web.rewriting import Change
from kisocheck.web.saved import Edit, Value


def with_values(edits: Sequence[Edit], values: Sequence[Value], members: Members) -> list[Edit]:
    """A value that is as in the files ends its edit."""
    by_input = {(*each.member, each.key): each for each in edits}
    for each in values:
        member, field = members.find(each.member, each.key)
        by_input[*each.member, each.key] = Edit(
            **each.model_dump(), was=member.written(field), landmarks=member.landmarks
        )
    return [each for each in by_input.values() if each.value != each.was]


def as_change(edit: Edit, members: Members) -> Change:
    member, field = members.find(edit.member, edit.key)
    return Change(member, field, (split_list(edit.value, field) or "") if field.many else edit.value)


def reconciled(edits: Sequence[Edit], members: Members) -> tuple[list[Edit], list[Edit]]:
    """Those that still apply, and those that the files have overruled. One that the files now hold is neither."""
    kept, lapsed = [], []
    for edit in edits:
        try:
            member, field = members.find(edit.member, edit.key)
        except InputError:
            lapsed.append(edit)
            continue
        now = member.written(field)
        if now == edit.was and edit.landmarks in ("", member.landmarks):
            kept.append(edit)
        elif fold(now) != fold(edit.value):
            lapsed.append(edit)
    return kept, lapsed


def not_as_filed(edits: Sequence[Edit]) -> Problem:
    """So that a report of a trial is not taken for a report of the submitted files."""
    listed = abridge(
        [f"{'/'.join(e.member[1::2])} {e.key} {e.was or '-'} → {e.value or '-'}".strip() for e in edits], 20
    )
    return Problem(
        Text(
            f"checked with values changed on the web page: {listed}",
            f"Web 画面で変更した値で照査しています: {listed}",
        ),
        Text(
            "Download the changed project to keep them, or undo them.",
            "採用する場合は変更後のプロジェクトを保存し、採用しない場合は元に戻してください。",
        ),
    )
