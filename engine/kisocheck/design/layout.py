"""Piles that a cap type stands for."""

import math

from kisocheck.design.model import Design, Pile, Values
from kisocheck.design.values import Datum


def piles_under_caps(design: Design) -> list[Pile]:
    """`SUPPORT-1`, `SUPPORT-2`, ... at the cap type's offsets, turned anticlockwise by the support's rotation."""
    cap_types = {cap.id: cap for cap in design.cap_types}
    piles = []
    for support in design.supports:
        cap = cap_types.get(support.cap or "")
        if cap is None or cap.pile_type is None:
            continue
        angle = support.number("rotation") or 0.0
        for number, offset in enumerate(cap.piles, start=1):
            values: Values = {k: v for k, v in offset.values.items() if k not in ("x", "y")}
            x, y, dx, dy = support.number("x"), support.number("y"), offset.number("x"), offset.number("y")
            if x is not None and y is not None and dx is not None and dy is not None:
                values["x"] = Datum(x + dx * math.cos(angle) - dy * math.sin(angle), offset.place)
                values["y"] = Datum(y + dx * math.sin(angle) + dy * math.cos(angle), offset.place)
            piles.append(
                Pile(
                    id=f"{support.id}-{number}",
                    type=cap.pile_type,
                    borings=list(support.borings),
                    support=support.id,
                    place=support.place,
                    values=values,
                )
            )
    return piles
