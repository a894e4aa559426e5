"""基礎・地盤説明書: the statement on ground and foundation that goes with an application."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from kisocheck.messages import Text
from kisocheck.quantities import Quantity
from kisocheck.reports.document.blocks import Block, Cell, Column, Paragraph, Section, Table
from kisocheck.reports.document.families import families
from kisocheck.reports.document.result_tables import Traced, governing_by, result_table, rule_cell
from kisocheck.reports.document.schedules import down_the_page, in_pairs, side_by_side
from kisocheck.reports.document.voice import Voice
from kisocheck.results.model import Result, Results, gravity
from kisocheck.results.schedules import Scheduled, Schedules

_LAYER_COLUMNS = ("top", "bottom", "length", "soil", "n_value", "qu", "unit_weight")
_CAPACITIES = (
    "pile-bearing",
    "pile-axial-strength",
    "pile-uplift",
    "spread-bearing",
    "column-bearing",
    "composite-bearing",
)  # by slug, in any pack
_MOST_CAPACITIES = 12
_MOST_SOUNDINGS = 6  # side by side
_BUILDING = ("building.", "site.", "performance.", "datum")


def ground_statement(results: Results, schedules: Schedules, say: Voice, traced: Traced) -> list[Block]:
    parts = [
        (
            "survey",
            say("Investigation, bearing stratum and water", "地盤調査・支持地盤・地下水位"),
            _survey(schedules, say),
        ),
        ("strata", say("Strata and the values used", "地層構成と地盤の定数"), _strata(schedules, say)),
        (
            "members",
            say("Building and foundation", "建物と基礎の種類・形状・寸法・材料"),
            _members(schedules, say),
        ),
        (
            "capacity",
            say("Bearing capacity, and how it was calculated", "地盤の許容応力度・杭の支持力とその算出方法"),
            _capacities(results, say, traced),
        ),
    ]
    note = say(
        "Compiled from the inputs. Attach the investigation report, the plan of its positions and the foundation drawings.",
        "入力の内容から作成したものです。地盤調査報告書、調査位置図、基礎伏図は別に添付してください。",
    )
    return [
        Paragraph(note, "small"),
        *(Section(title, f"statement-{key}", blocks) for key, title, blocks in parts),
    ]


def _not_stated(say: Voice) -> str:
    return say("not stated in the input", "入力に記載なし")


def _survey(schedules: Schedules, say: Voice) -> list[Block]:
    borings, soundings, tests = (schedules.stated(subject).rows for subject in ("boring", "sounding", "spt"))
    layers, readings = (_by_owner(schedules.stated(subject).rows) for subject in ("layer", "reading"))
    rows: list[list[Cell]] = []
    for boring in borings:
        own, count = layers[boring.member], sum(test.member == boring.member for test in tests)
        method = say("Boring", "ボーリング") + say.bracketed(
            say(f"{count} SPTs", f"標準貫入試験 {count} 点") * bool(count)
        )
        bearing = [_stratum(layer, say) for layer in own if layer.values.get("bearing_stratum") is True]
        rows.append(_survey_row(boring, method, own, say.listed(bearing), say))
    for sounding in soundings:
        method = say("Screw weight sounding", "スクリューウエイト貫入試験")
        rows.append(_survey_row(sounding, method, readings[sounding.member], "", say))
    columns = [
        Column(say("Point", "調査位置"), 1),
        Column(say("Method", "調査方法"), 2.6),
        Column(say("Depth", "調査深さ"), 1.1),
        Column(say("Groundwater depth", "地下水位（深さ）"), 1.9),
        Column(say("Bearing stratum", "支持地盤"), 2.6),
    ]
    return [Table(columns, rows) if rows else Paragraph(_not_stated(say))]


def _survey_row(
    point: Scheduled, method: str, parts: list[Scheduled], bearing: str, say: Voice
) -> list[Cell]:
    depth, water = parts[-1].values.get("bottom") if parts else None, point.values.get("groundwater")
    shown = [say.value(value) if value else _not_stated(say) for value in (depth, water)]
    return [point.member, method, *shown, bearing or _not_stated(say)]


def _stratum(layer: Scheduled, say: Voice) -> str:
    top, bottom, soil = (say.value(layer.values.get(name)) for name in ("top", "bottom", "soil"))
    return f"{soil} {top}{say('–', '～')}{bottom}"


def _by_owner(rows: Sequence[Scheduled]) -> dict[str, list[Scheduled]]:
    owned = defaultdict(list)
    for row in rows:
        owned[row.member.rpartition("/")[0]].append(row)
    return owned


def _strata(schedules: Schedules, say: Voice) -> list[Block]:
    layers, tests = schedules.stated("layer"), schedules.stated("spt").rows
    blocks: list[Block] = []
    for boring, own in _by_owner(layers.rows).items():
        blocks.append(down_the_page(layers, [_with_name(row) for row in own], _LAYER_COLUMNS, boring, say))
        if measured := [f"{t.at}: {say.value(t.values.get('n_value'))}" for t in tests if t.member == boring]:
            blocks.append(Paragraph(say("N by depth: ", "深さごとのN値　") + say.listed(measured), "small"))
    soundings = list(_by_owner(schedules.stated("reading").rows).items())
    for start in range(0, len(soundings), _MOST_SOUNDINGS):
        blocks.append(_readings(dict(soundings[start : start + _MOST_SOUNDINGS]), say))
    return blocks or [Paragraph(_not_stated(say))]


def _readings(soundings: dict[str, list[Scheduled]], say: Voice) -> Table:
    by_depth: dict[Quantity, dict[str, str]] = defaultdict(dict)
    for name, readings in soundings.items():
        for values in (reading.values for reading in readings):
            if isinstance(depth := values.get("bottom"), Quantity):
                by_depth[depth][name] = f"{say.value(values.get('Wsw'))} / {say.value(values.get('Nsw'))}"
    rows = [
        [say.value(depth), *(by_depth[depth].get(name, "–") for name in soundings)]
        for depth in sorted(by_depth)
    ]
    columns = [Column(title, 1, "right") for title in (say("Down to", "下端深度"), *soundings)]
    return Table(
        columns, rows, say("Screw weight soundings: Wsw / Nsw", "スクリューウエイト貫入試験: Wsw / Nsw")
    )


def _with_name(layer: Scheduled) -> Scheduled:
    """The log's own name for a soil says more than its class."""
    soil = layer.values.get("soil")
    if not layer.description or (isinstance(soil, Text) and layer.description.isascii()):
        return layer
    return layer._replace(values=layer.values | {"soil": Text(layer.description, layer.description)})


def _members(schedules: Schedules, say: Voice) -> list[Block]:
    building = schedules.stated("building")
    stated = building.rows[0].values
    kind = schedules.worked_out("building", ["foundation"]).rows[0].values["foundation"]
    facts = [
        (say("Kind of foundation", "基礎形式"), say.value(kind)),
        *((say.text(building.labels[n]), say.value(v)) for n, v in stated.items() if n.startswith(_BUILDING)),
    ]
    if "site.improvement" not in stated:
        has_columns = any(name.startswith("soil_columns.") for name in schedules.stated("footing").labels)
        columns = say("soil-cement columns, as below", "柱状改良（下表のとおり）")
        facts.append((say("Ground improvement", "地盤改良"), columns if has_columns else _not_stated(say)))
    subjects = {
        "pile_type": say("Pile type", "杭"),
        "segment": say("Pile sections, from the head down", "杭の断面（杭頭から順に）"),
        "cap_type": say("Pile cap", "パイルキャップ"),
        "footing": say("Spread foundation", "直接基礎"),
        "mat": say("Mat", "マットスラブ"),
        "beam": say("Foundation beam", "基礎梁"),
        "wall": say("Basement wall", "地下外壁"),
    }
    tables = [
        block
        for name, title in subjects.items()
        for block in side_by_side(schedules.stated(name), title, say)
    ]
    return [in_pairs(facts), *tables]


def _capacities(results: Results, say: Voice, traced: Traced) -> list[Block]:
    rows: list[tuple[Cell, Result, str]] = []
    for each in (rule for family in families(results) for rule in family.rules):
        if each.applies and each.rule.blocks and each.rule.id.partition("/")[2] in _CAPACITIES:
            found = sorted(governing_by(each, lambda result: result.limit), key=gravity, reverse=True)
            more = len(found) - _MOST_CAPACITIES
            for index, result in enumerate(found[:_MOST_CAPACITIES]):
                note = say(f"{more} more limits", f"他に {more} 種類") * (more > 0 and not index)
                rows.append(("" if index else rule_cell(each.rule, say), result, note))
    note = say(
        "The limit is the capacity. Each value of it is shown with the member and case that load it most.",
        "限界値が支持力（許容値）です。その値ごとに、最も厳しい部材とケースを示します。算出方法は条項と計算過程によります。",
    )
    absent = say("No bearing capacity was calculated.", "支持力は算定していません。")
    return [result_table(rows, say, traced), Paragraph(note, "small")] if rows else [Paragraph(absent)]
