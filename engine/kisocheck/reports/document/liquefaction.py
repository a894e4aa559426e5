"""The FL method as a designer files it: a table for each boring and load level, and one depth worked in full."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from kisocheck.quantities import Quantity
from kisocheck.reports.document.blocks import (
    Block,
    Cell,
    Column,
    Number,
    Paragraph,
    Section,
    Styled,
    Table,
    stacked,
)
from kisocheck.reports.document.traces import TraceWriter
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.typeset.boxes import unit_text
from kisocheck.results.schedules import FlRow, FlTable


def fl_tables(tables: Sequence[FlTable], say: Voice) -> list[Block]:
    if not tables:
        return []
    stress = unit_text(_stress(0, say).unit)
    note = say(
        "The tables cover the saturated ground down to the depth that is assessed. z is the depth of a row's "
        f"test or, where it has none, of its least FL. σz and σ′z are the total and effective stress in {stress}, "
        "Na = N1 + ΔNf, R is the resistance ratio τl/σ′z, L the cyclic stress ratio τd/σ′z, and FL = R/L. "
        "βL is the factor that the checks put on the soil springs. “As a layer” marks ground that counts as "
        "liquefied because of another depth of its layer, or of the layer's flag; “exempt” ground "
        "is left out for its soil, its age or its flag.",
        "地下水位から判定する深さまでを示します。z は試験の深さ（試験のない区間では FL が最小となる深さ）、"
        f"σz は全応力、σ′z は有効応力（{stress}）、Na = N1 + ΔNf、R は液状化抵抗比 τl/σ′z、L は繰返しせん断応力比 τd/σ′z、"
        "FL = R/L、βL は検定に用いた地盤ばねの低減係数です。"
        "「層として液状化」は、同じ層の他の深さの FL または層の指定により、液状化するものとして扱う区間、"
        "「対象外」は、土質・堆積年代・層の指定により判定しない区間です。",
    )
    return [Paragraph(note, "small"), *(_table(each, say) for each in tables)]


def fl_trace(tables: Sequence[FlTable], writer: TraceWriter) -> list[Block]:
    """Of the least FL that is known. It stands alone, and takes no number among the results' traces."""
    points = [(table, row.point) for table in tables for row in table.rows if row.point]
    known = [(point.FL, table, point) for table, point in points if point.FL is not None]
    if not known:
        return []
    say, (_, table, point) = writer.say, min(known, key=lambda each: each[0])
    alone = TraceWriter(say, writer.fold, prefix="fl")
    alone.sources = writer.sources
    title = say("FL at the governing depth", "FL が最小となる深さの計算")
    badge = f"{table.boring} {say.at(table.level)}, z = {point.z:.2f} m"
    trace = replace(point.trace(), read_in=None)  # its citation says where it was read
    return [Section(title, "trace-fl", alone.blocks(trace), folded=True, badge=badge)]


def _table(table: FlTable, say: Voice) -> Table:
    figures = {"z [m]": 1.1, "N": 0.9, "Fc [%]": 1.25, "σz": 1.1, "σ′z": 1.1}
    figures |= {"N1": 1, "ΔNf": 1, "Na": 1, "R": 1.15, "L": 1.15, "FL": 1.15, "βL": 1.15}
    columns = [
        Column(say("Depth [m], soil", "区間 [m]・土質"), 2.2),
        *(Column(title, share, "right") for title, share in figures.items()),
        Column(say("Finding", "判定"), 2.9),
    ]
    water, peak, magnitude = (
        say.value(None if value is None else Quantity(value, unit))
        for value, unit in ((table.groundwater, "m"), (table.amax, "m/s2"), (table.magnitude, ""))
    )
    caption = say(
        f"FL in boring {table.boring}, {say.at(table.level)} (αmax {peak}, M {magnitude}, water at {water})",
        f"液状化の判定 {table.boring} {say.at(table.level)}（αmax {peak}、M {magnitude}、地下水位 {water}）",
    )
    return Table(columns, [_cells(row, say) for row in table.rows], caption)


def _stress(pascals: float, say: Voice) -> Quantity:
    return Quantity(pascals / 1000, "kN/m2").shown_in(say.units)


def _cells(row: FlRow, say: Voice) -> list[Cell]:
    def figure(value: float | None, places: int) -> Cell:
        if value is None:
            return Styled(say.value(None), "small")
        return Number(value, f"{value:.{places}f}" if value < 100 or places < 2 else f"{value:.0f}")

    working: list[Cell] = ["–"] * 11
    if point := row.point:
        stresses = (None if s is None else _stress(s, say).value for s in (point.sigma, point.sigma_eff))
        working = [
            figure(point.z, 2),
            figure(point.N, 1),
            figure(None if point.Fc is None else point.Fc * 100, 1),
            *(figure(each, 1 if say.units == "si" else 2) for each in stresses),
            *(figure(each, 1) for each in (point.N1, point.dNf, point.Na)),
            *(figure(each, 3) for each in (point.R, point.L)),
            figure(point.FL, 4 if point.FL and round(point.FL, 3) == 1 else 3),
        ]
    ground = stacked(f"{row.top:.2f}–{row.bottom:.2f}", Styled(say.text(row.soil), "small"))
    return [ground, *working, figure(row.spring_reduction, 3), _finding(row, say)]


def _finding(row: FlRow, say: Voice) -> Cell:
    if row.liquefies and row.layer_liquefies is False:
        return Styled(say("FL ≤ 1, but flagged as not liquefiable", "FL ≤ 1（指定は非液状化）"), "strong")
    if row.liquefies:
        return Styled(say("liquefies", "液状化する"), "strong")
    if row.layer_liquefies:
        return say("liquefies as a layer", "層として液状化")
    if row.liquefies is None or row.layer_liquefies is None:
        return say.value(None)
    return say("does not liquefy", "液状化しない") if row.point else say("exempt", "対象外")
