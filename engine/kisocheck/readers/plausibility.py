"""Warnings for forces that look sign-flipped or a thousand times off. They change no verdict."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from kisocheck.design.model import Design
from kisocheck.design.values import ForceTable
from kisocheck.messages import Place, Problems, Text
from kisocheck.quantities import format_number

# Wide enough for a shed and a tower, and narrow enough that a factor of 1000 leaves them.
_FORCE = (5e3, 2e8)  # N, permanent, on a pile or a support
_STRESS = (3e4, 1e8)  # N/m2, permanent, over a pile's whole circle
_LEVER = (0.02, 200.0)  # m, moment over shear at a pile's head
_SPREAD = 300.0  # between one axial force and the usual permanent one
_CHECK_UNIT = Text("Check the unit: N, kN or MN; m or mm.", "単位（N・kN・MN、m・mm）を確認してください。")


def warn_of_odd_forces(design: Design, subject: str, table: ForceTable, problems: Problems) -> None:
    def place(rows: NDArray[np.bool_]) -> Place:
        return table.place(int(table.lines[rows][0]))

    for names in (("moment", "shear"), ("moment_x", "shear_y"), ("moment_y", "shear_x")):
        if all(name in table.columns for name in names):
            moment, shear = (np.abs(table.columns[name]) for name in names)
            rows = (moment > 0) & (shear > 0) & table.at_head()
            if rows.any() and not _LEVER[0] < (lever := _middle(moment[rows] / shear[rows])) < _LEVER[1]:
                what = Text(
                    f"moments are about {format_number(lever, 2)} m times the shears, so one may be a thousand times off",
                    f"曲げモーメントがせん断力の約 {format_number(lever, 2)} m 倍で、どちらかが1000倍ずれている可能性があります",
                )
                problems.warn(what, _CHECK_UNIT, place(rows))

    axial = table.columns.get("axial" if subject == "pile" else "reaction_N")
    if axial is None:
        return
    size = np.abs(axial)
    permanent = [index for index, case in enumerate(design.load_cases) if case.level == "permanent"]
    rows = np.isin(table.cases, permanent) & (size > 0)
    if not rows.any():
        return
    for index in permanent:
        own = rows & (table.cases == index)
        if 2 * (pulled := own & (axial < 0)).sum() > own.sum():
            case = design.load_cases[index].id
            what = Text(
                f"most axial forces of the permanent case '{case}' are tension, so their sign may be flipped",
                f"長期のケース「{case}」の軸力の大半が引張で、符号が逆の可能性があります",
            )
            cure = Text(
                "Compression is positive. To reverse it, put 'columns: {N: {sign: -1}}' beside 'file'.",
                "圧縮が正です。反転するには file と並べて「columns: {N: {sign: -1}}」と記入してください。",
            )
            problems.warn(what, cure, place(pulled))

    usual = _middle(size[rows])
    stress = size[rows] / _areas(design)[table.members[rows]] if subject == "pile" else np.array([math.nan])
    stress = stress[~np.isnan(stress)]
    value, (least, most) = (_middle(stress), _STRESS) if len(stress) else (usual, _FORCE)
    shown = format_number(usual / 1e3, 3)
    if not least < value < most:
        what = Text(
            f"permanent axial forces are about {shown} kN, which may be a thousand times off",
            f"長期軸力が約 {shown} kN で、1000倍ずれている可能性があります",
        )
        problems.warn(what, _CHECK_UNIT, place(rows))
    odd = (size > usual * _SPREAD) | (rows & (size < usual / _SPREAD))
    for index in np.flatnonzero(np.bincount(table.cases)).tolist():
        own = (table.cases == index) & (size > 0)
        if own.any() and size[own].max() < usual / _SPREAD:
            odd |= own
    if odd.any():
        what = Text(
            f"{odd.sum()} axial force(s) from here on may be a thousand times off: a permanent one is about {shown} kN",
            f"この行以降の軸力 {odd.sum()} 件は、長期軸力（約 {shown} kN）に比べ1000倍ずれている可能性があります",
        )
        problems.warn(what, _CHECK_UNIT, place(odd))


def _middle(values: NDArray[np.float64]) -> float:
    return float(np.sort(values)[len(values) // 2])


def _areas(design: Design) -> NDArray[np.float64]:
    diameters = {each.id: each.number("diameter") for each in design.pile_types}
    return np.array([math.pi / 4 * (diameters.get(pile.type) or math.nan) ** 2 for pile in design.piles])
