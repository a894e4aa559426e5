"""Every input of a design as text, the same whichever format and units it was written in."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import fields

from kisocheck.design.model import Design, Model
from kisocheck.design.values import Datum
from kisocheck.quantities import PLAIN, Unit
from kisocheck.schema.inputs import Input
from kisocheck.schema.types import Number, NumberList, Plain

_HELD_ON = {"placement": ("pile_type", "pile"), "cap": ("support",), "span": ("layer",)}
_NOT_INPUTS = ("place", "values", "id", "logged", "forces", "mismatches")
_FOLLOWING = {("layer", "top"), ("layer", "length"), ("building", "drawings_differ")}  # from other inputs


def list_inputs(design: Design, inputs: Iterable[Input]) -> dict[str, dict[str, str]]:
    """By member, such as `pile_type P1` or `pile X1Y1 (L)` for its forces in a load case, then by input."""
    units = _Units(inputs)
    listed = dict(_members(design, "building", "", units))
    for subject, table in design.forces.items():
        members = getattr(design, f"{subject}s")
        columns = [(name, units.of(subject, name), each.tolist()) for name, each in table.columns.items()]
        depths = table.columns["depth"].tolist() if "depth" in table.columns else None
        for row, (member, case) in enumerate(zip(table.members.tolist(), table.cases.tolist(), strict=True)):
            at = "" if depths is None or math.isnan(depths[row]) else f", {depths[row]:.10g} m"
            listed[f"{subject} {members[member].id} ({design.load_cases[case].id}{at})"] = {
                name: _text(values[row], unit)
                for name, unit, values in columns
                if not math.isnan(values[row])
            }
    return listed


class _Units:
    def __init__(self, inputs: Iterable[Input]) -> None:
        self.units: dict[tuple[str, str], Unit] = {}
        for declared in inputs:
            subject = declared.domain.subject
            for part in declared.parts.values() or [declared]:
                for holder in (subject, *_HELD_ON.get(subject, ()), ""):
                    if isinstance(part.type, Number | NumberList):
                        self.units.setdefault((holder, part.name), part.type.unit)

    def of(self, subject: str, name: str) -> Unit:
        return self.units.get((subject, name)) or self.units.get(("", name), PLAIN)


def _members(model: Model, subject: str, name: str, units: _Units) -> Iterator[tuple[str, dict[str, str]]]:
    own: dict[str, str] = {}
    for key, held in model.values.items():
        by_label = {key: held} if isinstance(held, Datum) else {f"{key}.{at}": v for at, v in held.items()}
        if (subject, key) not in _FOLLOWING:
            own |= {label: _text(datum.value, units.of(subject, key)) for label, datum in by_label.items()}
    parts: list[tuple[Model, str, str]] = []
    for key in (each.name for each in fields(model)):
        if key in _NOT_INPUTS or not (value := getattr(model, key)):
            continue
        if isinstance(value, Model):
            parts.append((value, key, name))
        elif isinstance(value, list) and isinstance(value[0], Model):
            parts += [
                (each, key.removesuffix("s"), getattr(each, "id", f"{name}/{number}"))
                for number, each in enumerate(value, start=1)
            ]
        else:
            own[key] = ", ".join(value) if isinstance(value, list) else str(value)
    yield f"{subject} {name}".strip(), dict(sorted(own.items()))
    for part in parts:
        yield from _members(*part, units)


def _text(value: Plain, unit: Unit) -> str:
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    numbers = value if isinstance(value, tuple) else (value,)
    return f"{', '.join(f'{each / unit.factor + 0.0:.10g}' for each in numbers)} {unit.symbol}".rstrip()
