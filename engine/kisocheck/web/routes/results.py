"""Read a project's results."""

import heapq
import json
from collections.abc import Iterator
from itertools import product
from typing import Annotated

from fastapi import APIRouter, Depends, Query

from kisocheck.design.model import Design
from kisocheck.messages import Text, refuse, suggest
from kisocheck.reports import json_report
from kisocheck.reports.layout import Wording
from kisocheck.reports.questions import FIELDS, open_to
from kisocheck.reports.sizing_report import depths_text
from kisocheck.results.model import Result, Results, gravity
from kisocheck.results.verdicts import VERDICTS
from kisocheck.schema.subjects import LEVELS, TOPICS
from kisocheck.web import models, parts, views
from kisocheck.web.failures import short_in_json
from kisocheck.web.forms import InputForms
from kisocheck.web.routes.common import Lang, Opened
from kisocheck.web.saved import Row, Value

router = APIRouter(prefix="/api/projects/{id}", tags=["results"])
Chosen = Annotated[Row, Depends()]


@router.get("/rules")
def list_outcomes(workspace: Opened, lang: Lang) -> list[models.RuleOutcome]:
    """Each rule that was run, with its counts and its governing result."""
    say = Wording(lang)
    with workspace.results() as results:
        return [
            models.RuleOutcome(
                id=each.rule.id,
                title=say.text(each.rule.title),
                cite=say.text(each.rule.cite),
                topic=say.text(TOPICS.get(each.rule.topic)),
                blocks=each.rule.blocks,
                counts=each.counts,
                governing=views.result(each.worst(1)[0], lang),
            )
            for each in results.rules
        ]


@router.get("/results")
def list_results(
    workspace: Opened,
    lang: Lang,
    rule: Annotated[list[str] | None, Query()] = None,
    level: Annotated[
        str | None, Query(description="A result with no load level counts at every one.")
    ] = None,
    member: Annotated[
        str | None, Query(description="A pile comes with its segments, its type and its cap.")
    ] = None,
    verdict: Annotated[list[str] | None, Query(description="By default, all but `not-applicable`.")] = None,
    offset: Annotated[int, Query(ge=0)] = 0,
    limit: Annotated[int, Query(ge=1, le=10_000)] = 100,
) -> models.ResultPage:
    """Single results, the gravest first."""
    for each in set(verdict or ()) - VERDICTS.keys():
        raise refuse(
            Text(f"'{each}' is not a verdict", f"「{each}」という判定はありません"), suggest(each, VERDICTS)
        )
    verdicts, total = verdict or [each for each in VERDICTS if each != "not-applicable"], 0
    with workspace.results() as results:
        design = workspace.current().design
        levels = {case.id: case.level for case in design.load_cases}

        def found() -> Iterator[Result]:
            nonlocal total
            names = _with_parts(results, design, member) if member else [None]
            for name, run in product(names, map(results.of_rule, rule) if rule else results.rules):
                for result in run.results(verdicts, name):
                    own = LEVELS.keys() & {levels.get(result.case or ""), *(result.at or "").split()}
                    if not level or not own or level in own:
                        total += 1
                        yield result

        page = heapq.nlargest(offset + limit, found(), key=gravity)[offset:]
        return models.ResultPage(total=total, results=[views.result(each, lang) for each in page])


@router.get("/parts/{name}")
def get_part(name: parts.Name, workspace: Opened, lang: Lang) -> models.Html:
    """The summary, the pile plan, the plan matrix alone or with its reasons, or the findings, as the HTML report has them."""
    with workspace.results() as results:
        return models.Html(html=parts.part(name, results, lang))


@router.get("/trace")
def get_trace(workspace: Opened, lang: Lang, rule: str, row: Chosen) -> models.Trace:
    """How a result came about. Of several that match, the governing one."""
    with workspace.results() as results:
        result, run = _governing(results, rule, row), results.of_rule(rule)
        trace = results.trace(result)
        data = json_report.traces([trace], lang)["traces"][0]
        return models.Trace(
            html=parts.trace(trace, lang, results.folder),
            result=views.result(result, lang),
            title=run.rule.title.say(lang),
            trace=json.loads(short_in_json(json_report.dumps(data), workspace.folder)),
            inputs=InputForms(workspace, results, lang).read_by(trace),
            accepts=[
                name for name, v in FIELDS.items() if result.verdict in v and result in open_to(run, name)
            ],
        )


@router.get("/remedies")
def list_remedies(workspace: Opened, lang: Lang, rule: str, row: Chosen) -> list[models.Remedy]:
    """The nearest values with which a pile's failing result passes. The search takes a second or two."""
    with workspace.results() as results:
        remedies = results.find_remedies(_governing(results, rule, row))
        paths = {each.address: list(each.path) for each in workspace.current().members.by_path.values()}
        return [
            models.Remedy(
                member=each.member,
                key=each.key,
                old=each.old,
                new=each.new,
                remark=depths_text(each, Wording(lang)),
                values=[
                    Value(member=paths[at[:-1]], key=str(at[-1]), value=value) for at, value in each.edits
                ],
            )
            for each in (remedies.found if remedies else ())
        ]


def _governing(results: Results, rule: str, row: Row) -> Result:
    run = results.of_rule(rule)
    found = run.results(member=row.member) if row.member or row.case or row.at else run.worst(1)
    matches = [each for each in found if row.case in (None, each.case) and row.at in (None, each.at)]
    if not matches:
        raise refuse(
            Text(f"{rule} has no such result", f"{rule} にその結果はありません"),
            Text("Choose one from the list of results.", "結果の一覧から選んでください。"),
        )
    return max(matches, key=lambda each: ((each.case, each.at) == (row.case, row.at), gravity(each)))


def _with_parts(results: Results, design: Design, member: str) -> list[str | None]:
    """With all that the pile plan's verdict rests on, so that a crossed pile always lists its failure."""
    assert results.schedules
    type_id = next((each.type for each in design.piles if each.id == member), member)
    count = next((len(each.segments) for each in design.pile_types if each.id == type_id), 0)
    suffixes = ["", *(f"/{number}" for number in range(1, max(2, count) + 1))]  # a beam has two ends
    placed = [
        name for name, of in results.schedules.parents("placement", "pile_type").items() if of == type_id
    ]
    parts = [f"{name}{suffix}" for name in (member, type_id) for suffix in suffixes]
    cap = results.schedules.parents("pile", "cap").get(member) or member
    return list(dict.fromkeys([*parts, *placed, cap]))
