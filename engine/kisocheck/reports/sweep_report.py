"""A sweep as a table, CSV, JSON or a plot."""

from __future__ import annotations

import csv
import io
from typing import Any

from kisocheck.messages import InputError, Language, Text, refuse
from kisocheck.quantities import parse_as, parse_quantity
from kisocheck.reports import json_report
from kisocheck.reports.layout import Wording, table
from kisocheck.reports.line_plot import Series, line_plot
from kisocheck.reports.spreadsheets import Value, csv_field
from kisocheck.results.model import Result
from kisocheck.results.studies import Point, Sweep

_CSV_COLUMNS = ("verdict", "member", "case", "demand", "limit", "unit", "ratio", "remark")


def as_text(sweep: Sweep, lang: Language) -> str:
    say, lines = Wording(lang), []
    heads = [
        say("verdict", "判定"),
        say("governing", "決定部材"),
        say("demand / limit", "作用値 / 限界値"),
        say("ratio", "検定比"),
    ]
    for rule in sweep.rules:
        rows = [[*sweep.keys, *heads]]
        for point in sweep.points:
            if result := point.results.get(rule):
                cells = [
                    say.verdict(result.verdict),
                    say.where(result),
                    say.figures(result),
                    say.ratio(result),
                ]
                rows.append([*point.values, *cells, say.remark(result) if result.verdict != "pass" else ""])
            else:
                rows.append([*point.values, _absence(point, say), say.text(point.refusal)])
        lines += [rule, *table(rows), ""]
    return "\n".join(lines)


def _absence(point: Point, say: Wording) -> str:
    return say("unusable", "入力エラー") if point.refusal else say.verdict("not-applicable")


def as_csv(sweep: Sweep, lang: Language) -> str:
    """With a byte-order mark, by which Excel knows UTF-8."""
    say, text = Wording(lang), io.StringIO()
    out = csv.writer(text, lineterminator="\n")
    first, second = ([point.values[n] for point in sweep.points] for n in (0, -1))
    axes = [_axis(key, values) for key, values in zip(sweep.keys, (first, second), strict=False)]
    out.writerow(map(csv_field, [*(title for title, _ in axes), "rule", *_CSV_COLUMNS]))
    for rule in sweep.rules:
        for n, point in enumerate(sweep.points):
            row = [*(values[n] for _, values in axes), rule, *_csv_cells(point, rule, say)]
            out.writerow(map(csv_field, row))
    return "\ufeff" + text.getvalue()


def _csv_cells(point: Point, rule: str, say: Wording) -> list[Value]:
    if not (r := point.results.get(rule)):
        return ["unusable" if point.refusal else "not-applicable", *[None] * 6, say.text(point.refusal)]
    unit = next((each.unit for each in (r.demand, r.limit) if each), "")
    figures = [each.value if each else None for each in (r.demand, r.limit)]
    return [r.verdict, r.member, r.case, *figures, unit, r.ratio, say.remark(r)]


def as_data(sweep: Sweep, lang: Language) -> dict[str, Any]:
    points = [
        {
            "values": dict(zip(sweep.keys, point.values, strict=True)),
            "results": [
                json_report.result(point.results[rule], lang) for rule in sweep.rules if rule in point.results
            ],
            "unusable": point.refusal and point.refusal.say(lang),
        }
        for point in sweep.points
    ]
    return {"format": json_report.REPORT_FORMAT, "points": points}


def as_svg(sweep: Sweep, figure: str, lang: Language) -> str:
    """`figure` is ratio, limit or demand. A second input gives a line for each of its values."""
    say, series, units = Wording(lang), [], set()
    for rule in sweep.rules:
        for other in dict.fromkeys(point.values[1:] for point in sweep.points):
            results = [point.results.get(rule) for point in sweep.points if point.values[1:] == other]
            figures = [_figure(result, figure) for result in results]
            units |= {each[1] for each in figures if each}
            label = rule + "".join(f", {sweep.keys[1]} = {value}" for value in other)
            failing = [bool(result and result.verdict == "fail") for result in results]
            if not any(figures):
                label += say(" (no figures)", "（数値なし）")
            series.append(Series(label, [each[0] if each else None for each in figures], failing))
    if len(units) > 1:
        listed = ", ".join(sorted(units))
        raise refuse(
            Text(
                f"these figures have different units: {listed}",
                f"単位の異なる値は同じ図に描けません: {listed}",
            ),
            Text(
                "Choose rules with --rule, or plot the ratio.",
                "--rule でルールを絞るか、検定比を描いてください。",
            ),
        )
    name = {
        "ratio": say("Ratio", "検定比"),
        "limit": say("Limit", "限界値"),
        "demand": say("Demand", "作用値"),
    }[figure]
    title = (
        name
        + "".join(f" [{unit}]" for unit in units if unit)
        + say(" of the governing result", "（最も厳しい結果）")
    )
    across, xs = _axis(sweep.keys[0], list(dict.fromkeys(point.values[0] for point in sweep.points)))
    note = say(
        "A filled marker fails. A gap has no known figure.",
        "塗りつぶしは不適合。線の切れ目は数値が得られない点。",
    )
    return line_plot(xs, series, (across, title), note, 1.0 if figure == "ratio" else None)


def _figure(result: Result | None, figure: str) -> tuple[float, str] | None:
    if result is None or result.verdict not in ("pass", "advisory", "fail"):
        return None
    if figure == "ratio":
        return None if result.ratio is None else (result.ratio, "")
    return result.limit if figure == "limit" else result.demand


def _axis(key: str, values: list[str]) -> tuple[str, list[float] | list[str]]:
    """Numbers in the first value's unit, if all are quantities."""
    try:
        unit = parse_quantity(values[0])[1]
        numbers = [float(f"{parse_as(value, unit) / unit.factor:.12g}") for value in values]
    except InputError:
        return key, values
    return f"{key} [{unit.symbol}]" if unit.symbol else key, numbers
