"""`explain` and `calc`: the working of one rule."""

from __future__ import annotations

from argparse import Namespace

from kisocheck import api
from kisocheck.cli.checking import checked
from kisocheck.cli.presenting import present
from kisocheck.documents import parse_yaml
from kisocheck.messages import Text, refuse, suggest
from kisocheck.reports import (
    json_report,
    sizing_report,
    trace_text,
)
from kisocheck.results.model import Result, Results, gravity


def explain(args: Namespace) -> int:
    results = checked(args)
    remedies = None
    has_results = any(each.rule.id == results.stable_id(args.rule) for each in results.rules)
    if (
        not has_results
        and results.trace_define
        and (trace := results.trace_define(args.rule, args.member, args.case))
    ):
        traces = [trace]
    else:
        chosen = _chosen(results, args.rule, args.member, args.case)
        traces = [results.trace(result) for result in chosen]
        remedies = results.find_remedies(chosen[0]) if chosen else None  # of the governing result
    present(
        args,
        lambda: (
            "\n\n".join(trace_text.report(t, args.lang) for t in traces)
            + sizing_report.remedies_text(remedies, args.lang)
        ),
        lambda: (
            json_report.traces(traces, args.lang)
            | ({"nearest": sizing_report.remedies_data(remedies)} if remedies else {})
        ),
    )
    return 0


def _chosen(results: Results, rule_id: str, member: str | None, case: str | None) -> list[Result]:
    """The governing result among those asked for; with member and case, each direction or depth."""
    rule = results.of_rule(rule_id)
    if member is None and case is None:
        return rule.worst(1)
    found = list(rule.results(member=member))
    if not found and member:
        members = dict.fromkeys(result.member for result in rule.results() if result.member)
        raise refuse(
            Text(f"{rule_id} has no member '{member}'", f"{rule_id} に部材「{member}」はありません"),
            suggest(member, members),
        )
    cases = dict.fromkeys(result.case for result in found if result.case)
    if case and cases and case not in cases:
        raise refuse(
            Text(f"there is no load case '{case}'", f"荷重ケース「{case}」はありません"), suggest(case, cases)
        )
    found = [result for result in found if not case or result.case in (case, None)]
    found.sort(key=gravity, reverse=True)
    return found if member and case else found[:1]


def calc(args: Namespace) -> int:
    values: dict[str, object] = {}
    for item in args.values:
        name, equals, value = item.partition("=")
        if not equals or not value or name in values:
            raise refuse(
                Text(
                    f"'{item}' is not name=value, or repeats a name",
                    f"「{item}」は 名前=値 の形でないか、名前が重複しています",
                ),
                Text(
                    'Write it like D=1.5m, or quote it: "D=1.5 m".',
                    'D=1.5m のように書くか、"D=1.5 m" と引用符で囲んでください。',
                ),
            )
        values[name] = parse_yaml(value, "calc") if value[0] in "[{" else value
    worked = api.calculate(args.rule, values, rules=args.rules)
    present(
        args,
        lambda: trace_text.calculation_report(worked, args.lang),
        lambda: json_report.calculation(worked, args.lang),
    )
    return 0
