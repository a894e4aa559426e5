"""Flat tables to sort and filter: every result, and the forces returned to the foundation beams."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

from kisocheck.messages import Text, refuse
from kisocheck.quantities import Quantity, format_number, parse_unit, unit_in
from kisocheck.reports.document.blocks import Column, Number
from kisocheck.reports.document.families import families
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.layout import PROVENANCE
from kisocheck.reports.spreadsheets import Sheet, Value
from kisocheck.results.model import Results
from kisocheck.results.schedules import Scheduled, Unknown

# The name that a core rule reads it by, its column, and its unit.
_RETURNED = (
    ("returned_shear.M", "M", "kN*m"),
    ("returned_shear", "Q", "kN"),
    ("added_end_moment.Mp", "Mp", "kN*m"),
    ("added_end_moment.Ms", "Ms", "kN*m"),
)


def all_results(results: Results, say: Voice) -> Sheet:
    columns = [
        Column(say("Kind", "区分"), 20),
        Column(say("Rule", "ルール"), 34),
        Column(say("Check", "検討項目"), 46),
        Column(say("Member", "部材"), 12),
        Column(say("Case", "ケース"), 10),
        Column(say("At", "位置・方向"), 13),
        Column(say("Verdict", "判定"), 14),
        Column(say("Demand", "作用値"), 12, "right"),
        Column(say("Limit", "限界値"), 12, "right"),
        Column(say("Unit", "単位"), 9),
        Column(say("Ratio", "検定比"), 10, "right"),
        Column(say("Provenance", "典拠"), 13),
        Column(say("Citation", "出典"), 46),
        Column(say("Remarks", "備考"), 60),
    ]
    return Sheet(say("All results", "全結果"), columns, _result_rows(results, say), wrap=False)


def _result_rows(results: Results, say: Voice) -> Iterator[list[Value]]:
    at, chip = cache(say.at), cache(say.chip)
    provenances = {name: say.text(label) for name, label in PROVENANCE.items()}
    for family in families(results):
        for each in (rule for rule in family.rules if rule.applies):
            about = [say.text(family.title), each.rule.id, say.text(each.rule.title)]
            cite = say.text(each.rule.cite)
            for result in each.results():
                demand = result.demand and result.demand.shown_in(say.units)
                limit = result.limit and result.limit.shown_in(say.units)
                yield [
                    *about,
                    result.member,
                    result.case,
                    at(result.at),
                    chip(result.verdict),
                    _number(demand),
                    _number(limit),
                    demand.unit if demand else limit.unit if limit else "",
                    say.ratio_cell(result),
                    provenances[result.provenance],
                    cite,
                    say.remark(result),
                ]


def _number(quantity: Quantity | None) -> Number | None:
    return Number(quantity.value, format_number(quantity.value)) if quantity else None


def returned_forces(results: Results, say: Voice) -> Sheet:
    """A row for each end of a beam and load case. What is unknown is blank, with the reason beside it."""
    names = [name for name, _, _ in _RETURNED]
    rows = results.schedules.worked_out("beam_end_case", names).rows if results.schedules else []
    if not (rows and results.schedules):
        raise refuse(
            Text(
                "no forces return to beams: the project has no beams, or no load cases",
                "基礎梁または荷重ケースがないため、基礎梁への応力を出力できません",
            ),
            Text(
                "List the beams under 'beams', each with its two supports.",
                "beams に、両端の supports とともに基礎梁を記入してください。",
            ),
        )
    supports = results.schedules.parents("beam_end", "support")
    titles = [f"{title} [{unit_in(parse_unit(unit), say.units).symbol}]" for _, title, unit in _RETURNED]
    columns = [Column(title) for title in ("beam", "end", "support", "case", *titles, "note")]
    return Sheet("", columns, (_returned_row(row, supports[row.member], say) for row in rows))


def _returned_row(row: Scheduled, support: str, say: Voice) -> list[Value]:
    beam, _, end = row.member.rpartition("/")
    values = list(row.values.values())
    forces = [
        round(v.shown_in(say.units).value, 3) + 0.0 if isinstance(v, Quantity) else None for v in values
    ]
    causes = [
        say.text(value.reason) or say("needs ", "要入力: ") + ", ".join(value.missing)
        for value in values
        if isinstance(value, Unknown)
    ]
    return [beam, end, support, row.case, *forces, "; ".join(dict.fromkeys(causes))]
