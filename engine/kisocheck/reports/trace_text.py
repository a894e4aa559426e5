"""A result's trace as text: enough to redo the calculation by hand."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from kisocheck.messages import Language, Place
from kisocheck.quantities import Quantity
from kisocheck.reports.layout import PROVENANCE, Wording, table
from kisocheck.results.trace import (
    Calculation,
    SumRow,
    Trace,
    TraceInput,
    TraceStep,
    Working,
    without_inner_depths,
)


def report(trace: Trace, lang: Language) -> str:
    say = Wording(lang)
    minor = [step for step in trace.steps if step.minor]
    sections = {
        say("Inputs", "入力"): _inputs(trace.inputs, say),
        say("From tables", "表から読んだ値"): table(
            [
                [
                    f"{c.lookup} = {say.shown(c.value)}",
                    f"{say.text(c.table)} ({say.text(c.cite)}, {say.text(PROVENANCE[c.provenance])})",
                ]
                for c in trace.cells
            ]
        ),
        say("Steps", "計算"): _steps(trace, say),
        say("Conditions, and values for the rows of sums", "条件の判定と、集計の各行の値"): _minor(
            minor, say
        ),
        say("Assumptions", "仮定"): [f"  {say.text(each)}" for each in trace.assumptions],
        say("Sources and readings", "出典と解釈"): _sources(trace, say),
        say("Check", "検定"): _tests(trace, say),
    }
    lines = _heading(trace, say)
    for title, body in sections.items():
        lines += ["", title, *body] if body else []
    return "\n".join(line.rstrip() for line in lines) + "\n"


def calculation_report(calculation: Calculation, lang: Language) -> str:
    result = calculation.result
    lacking = Wording(lang)("Not given: ", "未入力: ") + ", ".join(calculation.missing)
    trace = replace(calculation.trace, result=result and result._replace(member=None, case=None))
    return report(trace, lang) + (f"\n{lacking}\n" if calculation.missing else "")


def _heading(trace: Trace, say: Wording) -> list[str]:
    rule, result = trace.rule, trace.result
    provenance = say.text(PROVENANCE[result.provenance if result else rule.provenance])
    rows = [
        [say("Member", "部材"), say.where(result) if result else ""],
        [say("Clause", "条項"), ", ".join(rule.clauses)],
        [say("Citation", "出典"), f"{say.text(trace.publication)} {say.text(rule.cite)}"],
        [say("Read in", "参照した資料"), say.text(trace.read_in)],
        [say("Provenance", "典拠"), provenance],
    ]
    return [f"{rule.id}  {say.text(rule.title)}", *table([row for row in rows if row[1]])]


def _inputs(inputs: list[TraceInput], say: Wording) -> list[str]:
    """Values that were written on one line share a line here."""
    groups: dict[tuple[str, str], list[TraceInput]] = defaultdict(list)
    for each in sorted(inputs, key=_input_order):
        source = {
            "given": str(each.origin or ""),
            "default": say("default", "既定値"),
            "parameter": say("pack parameter", "パックのパラメータ"),
            "missing": say("MISSING ", "未入力 ") + str(each.origin or ""),
            "plan": say("plan", "検討計画"),
        }[each.how]
        shares_line = each.how == "given" and each.origin
        groups[each.member if shares_line else f"{each.member} {each.name}", source].append(each)
    rows = []
    for (_, source), group in groups.items():
        first = group[0]
        values = ", ".join(dict.fromkeys(_input(each, say) for each in without_inner_depths(group)))
        about = say.chain(first.why) or (say.text(first.label) if len(group) == 1 else "")
        rows.append([first.member, source, f"{values}  ({about})" if about else values])
    return table(rows)


def _input_order(each: TraceInput) -> tuple[int, str, str, int]:
    origin = each.origin if each.origin and each.how == "given" else Place("")
    return (
        ["missing", "given", "plan", "parameter", "default"].index(each.how),
        origin.file,
        origin.sheet,
        origin.line or 0,
    )


def _input(each: TraceInput, say: Wording) -> str:
    derived = say(" (derived: {})", "（算定値: {}）").format(say.shown(each.derived))
    return f"{each.name} = {say.shown(each.value)}{derived if each.derived is not None else ''}"


def _minor(steps: list[TraceStep], say: Wording) -> list[str]:
    """Values of one name stand together; a choice or a flag is told by what settled it."""
    by_name: dict[tuple[str, str], list[TraceStep]] = defaultdict(list)
    for step in steps:
        is_number = isinstance(step.working.value, Quantity)
        by_name[step.name, f" = {step.working.formula}" if is_number else ""].append(step)
    lines = []
    for (name, formula), group in by_name.items():
        members: dict[tuple[str, str], list[str]] = defaultdict(list)
        for step in group:
            working, value = step.working, say.shown(step.working.value)
            facts = [
                *working.because,
                *(f"{n} = {part.formula} = {say.shown(part.value)}" for n, part in working.parts.items()),
                *([working.substituted] if working.substituted not in (value, "") else []),
            ]
            members[value, "; ".join(facts)].append(step.member)
        rows = [
            [value, ", ".join(dict.fromkeys(names)) + (f"  ({why})" if why else "")]
            for (value, why), names in members.items()
        ]
        if len(rows) == 1 and not formula:
            lines.append(f"  {name} = {'  '.join(rows[0])}")
        else:
            lines += [f"  {name}{formula}", *table(rows, 6)]
    return lines


def _is_folded(step: TraceStep, rule: str) -> bool:
    """Another entry's list or table takes one line. That entry's own trace has the working."""
    value = step.working.value
    return step.source != rule and isinstance(value, str) and (value == "table" or value.startswith("["))


def _steps(trace: Trace, say: Wording) -> list[str]:
    steps = [step for step in trace.steps if not step.minor]
    lines = [line for step in steps for line in _step(step, trace.rule.id, say)]
    hint = say(
        "  (For the working of a list or table, explain the entry named after it.)",
        "  （リストと表の計算過程は、その後ろに示した項目を explain すると表示されます）",
    )
    return lines + [hint] * any(_is_folded(step, trace.rule.id) for step in steps)


def _step(step: TraceStep, rule: str, say: Wording) -> list[str]:
    working, value = step.working, say.shown(step.working.value)
    if step.recomputed is not None:
        value += say(
            f"  (adopted; recomputed: {say.shown(step.recomputed)})",
            f"  （採用値。再計算値: {say.shown(step.recomputed)}）",
        )
    source = "" if step.source == rule else f"  [{' '.join(filter(None, (step.source, step.member)))}]"
    if _is_folded(step, rule):
        call = f"{working.substituted} = " if value == "table" and working.substituted else ""
        return [f"  {step.name} = {call}{value}{source}"]
    indent = " " * (len(step.name) + 3)
    numbers = (
        ""
        if working.substituted in (say.shown(working.value), working.formula, "?")
        else f"= {working.substituted} "
    )
    if not (working.because or working.tables or working.parts or numbers):
        return [f"  {step.name} = {working.formula} = {value}{source}"]
    return [
        f"  {step.name} = {working.formula}{source}",
        *_support(working, say, len(indent) + 2),
        f"{indent}{numbers}= {value}",
    ]


def _support(working: Working, say: Wording, indent: int) -> list[str]:
    lines = [" " * indent + say("since ", "条件 ") + "; ".join(working.because)] if working.because else []
    for name, part in working.parts.items():
        lines.append(f"{' ' * indent}{name} = {part.formula} = {part.substituted} = {say.shown(part.value)}")
    for rows in working.tables:
        lines += table([_sum_row(row, say) for row in rows], indent)
    return lines


def _sum_row(row: SumRow, say: Wording) -> list[str]:
    return [
        row.member,
        row.description,
        say("not in this sum", "この集計の対象外") if row.counted is False else say.shown(row.value),
        row.working,
    ]


def _sources(trace: Trace, say: Wording) -> list[str]:
    lines = []
    for source in trace.sources:
        if source.note or source.provenance == "unverified":
            cite = ", ".join(filter(None, (say.text(source.cite), say.text(PROVENANCE[source.provenance]))))
            lines.append(f"  {source.id} ({cite}): {say.text(source.note or source.title)}")
    return lines


def _tests(trace: Trace, say: Wording) -> list[str]:
    roles = {
        "when": say("applies if", "適用条件"),
        "scope": say("in scope if", "適用範囲"),
        "shall": say("shall", "要求"),
        "should": say("should", "推奨"),
        "info": say("note", "参考"),
    }
    lines = []
    for test in trace.tests:
        working, label = test.working, f"  ({say.text(test.label)})" if test.label else ""
        lines += [f"  {roles[test.force or test.role]}: {working.formula}{label}", *_support(working, say, 6)]
        lines.append(f"      {working.substituted or say.shown(working.value)}")
    if trace.rule.question:
        lines.append(f"  {say('question', '質問')}: {say.text(trace.rule.question)}")
    if result := trace.result:
        figures = {
            say("demand", "作用値"): result.demand,
            say("limit", "限界値"): result.limit,
            say("ratio", "検定比"): say.ratio(result),
        }
        summary = [f"{name} {figure}" for name, figure in figures.items() if figure]
        lines.append(
            "  " + "    ".join(filter(None, [*summary, say.verdict(result.verdict), say.remark(result)]))
        )
    return lines
