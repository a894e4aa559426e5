"""Schedules of the ground and the members, as tables."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from kisocheck.quantities import Quantity
from kisocheck.reports.document.blocks import Block, Cell, Column, Number, Paragraph, Styled, Table
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.typeset.boxes import unit_text
from kisocheck.results.schedules import Schedule, Scheduled, Schedules

_MOST_ACROSS = 4  # members side by side
_MOST_MEMBERS = 24
_MOST_CASES = 8
_MOST_PILES = 120
# Kind, size and material open a schedule.
_LEADING = (
    *(
        "method",
        "certificate",
        "footing_kind",
        "section",
        "product",
        "diameter",
        "head_depth",
        "tip_depth",
        "length",
    ),
    *(
        "length_x",
        "length_y",
        "cap_length_x",
        "cap_length_y",
        "cap_depth",
        "width",
        "depth",
        "thickness",
        "base_depth",
    ),
    *("concrete", "cap_concrete"),
)


def in_pairs(facts: Sequence[Sequence[str]], caption: str = "") -> Table:
    """Names and values, two to a row."""
    cells = [cell for name, value in facts for cell in (Styled(name, "small"), value)] + ["", ""] * (
        len(facts) % 2
    )
    rows = [cells[start : start + 4] for start in range(0, len(cells), 4)]
    return Table([Column("", 3), Column("", 2)] * 2, rows, caption)


def side_by_side(schedule: Schedule, caption: str, say: Voice) -> list[Block]:
    """A column for each member. Members that state the same things share one."""
    alike: dict[tuple[str, ...], list[str]] = defaultdict(list)
    names = sorted(
        schedule.labels, key=lambda name: _LEADING.index(name) if name in _LEADING else len(_LEADING)
    )
    for row in schedule.rows:
        alike[tuple(say.value(row.values[name]) if name in row.values else "" for name in names)].append(
            row.member
        )
    kinds = [(values, members) for values, members in alike.items() if any(values)]
    blocks: list[Block] = []
    for start in range(0, min(len(kinds), _MOST_MEMBERS), _MOST_ACROSS):
        part = kinds[start : start + _MOST_ACROSS]
        rows = [
            [say.text(schedule.labels[name]), *(values[index] or "–" for values, _ in part)]
            for index, name in enumerate(names)
            if any(values[index] for values, _ in part)
        ]
        headings = [say.listed(members, 4) for _, members in part]
        if len(part) == 1:
            blocks.append(in_pairs(rows, f"{caption} {headings[0]}"))
        else:
            columns = [Column(say("Item", "項目"), 4), *(Column(each, 6 / len(part)) for each in headings)]
            blocks.append(Table(columns, rows, caption))
    if (rest := len(kinds) - _MOST_MEMBERS) > 0:
        blocks.append(
            Paragraph(
                say(f"{rest} more kinds are in the input.", f"他の {rest} 種類は入力ファイルを参照。"),
                "small",
            )
        )
    return blocks


def down_the_page(
    schedule: Schedule, rows: Sequence[Scheduled], names: Sequence[str], caption: str, say: Voice
) -> Table:
    """A row for each member and a column for each of `names`; what else it states goes in the last."""
    used = [name for name in names if any(name in row.values for row in rows)]

    def others(row: Scheduled) -> Cell:
        rest = [(schedule.labels[name], value) for name, value in row.values.items() if name not in names]
        return Styled(
            say("; ", "／").join(f"{say.text(label)}: {say.value(v)}" for label, v in rest), "small"
        )

    cells = [
        [row.member, *(say.value(row.values[n]) if n in row.values else "–" for n in used), others(row)]
        for row in rows
    ]
    columns = [
        Column("", 0.9),
        *(
            Column(say.text(schedule.labels[name]), 1.5 if name in ("qu", "unit_weight") else 1.2)
            for name in used
        ),
    ]
    return Table([*columns, Column(say("Other", "その他"), 4)], cells, caption)


def axial_forces(schedules: Schedules, say: Voice) -> list[Block]:
    by_pile: dict[str, dict[str, Quantity | None]] = defaultdict(dict)
    for row in schedules.worked_out("pile_case", ["axial"]).rows:
        value = row.values["axial"]
        by_pile[row.member][row.case] = value.shown_in(say.units) if isinstance(value, Quantity) else None
    units = {force.unit for forces in by_pile.values() for force in forces.values() if force}
    if not units:
        return []
    cases, piles = list(next(iter(by_pile.values()))), _telling_piles(by_pile)
    caption = (
        say("Axial force at the pile head, compression positive", "杭頭の軸力（圧縮が正）")
        + f" [{unit_text(units.pop())}]"
    )
    blocks: list[Block] = []
    for start in range(0, len(cases), _MOST_CASES):
        part = cases[start : start + _MOST_CASES]
        rows = [[pile, *(_figure(by_pile[pile][case], say) for case in part)] for pile in piles]
        blocks.append(
            Table(
                [Column(say("Pile", "杭"), 1.3), *(Column(case, 1, "right") for case in part)], rows, caption
            )
        )
    if len(piles) < len(by_pile):
        words = say(
            f"Of {len(by_pile)} piles, these have the greatest or the least force in some case.",
            f"杭 {len(by_pile)} 本のうち、いずれかのケースで軸力が最大または最小となる杭を示します。",
        )
        blocks.append(Paragraph(words, "small"))
    return blocks


def _telling_piles(by_pile: dict[str, dict[str, Quantity | None]]) -> list[str]:
    if len(by_pile) <= _MOST_PILES:
        return list(by_pile)
    by_case: dict[str, list[tuple[float, str]]] = defaultdict(list)
    for pile, forces in by_pile.items():
        for case, force in forces.items():
            by_case[case] += [(force.value, pile)] if force else []
    extreme = {pick(forces)[1] for forces in by_case.values() if forces for pick in (min, max)}
    return [pile for pile in by_pile if pile in extreme]


def _figure(force: Quantity | None, say: Voice) -> Cell:
    return Number(force.value, f"{force.value:.1f}") if force else say.value(None)
