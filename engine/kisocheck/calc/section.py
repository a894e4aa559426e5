"""A round pile section: its parts, their laws and their limit strains.

To a rule it is a table, with a row for each point of each part's law and the part's figures repeated along
them. Rules only pass it on, so the columns are made only if something asks for them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from kisocheck.calc.materials import LAW, first_strain
from kisocheck.calc.registry import Array, Table, Tables, register
from kisocheck.calc.table_rows import each_row

CONCRETE, SHELL, BARS, TENDONS = range(4)

_FIGURES = {
    "kind": "",
    "outer": "m",
    "inner": "m",
    "number": "",
    "area": "m2",
    "prestrain": "",
    "least": "",
    "most": "",
}
SECTION = _FIGURES | LAW

# Cracked concrete has no limit, but a sweep needs an end. By 100% strain the forces no longer change.
_CRACKED = -1.0
_MOST_BARS = 1000


class Part(NamedTuple):
    """An annulus between two radii or, if `number` is not 0, that many equal bars on a circle."""

    kind: int
    outer: float
    inner: float
    number: float
    area: float
    prestrain: float  # Its own strain, less that of the concrete beside it.
    least: float  # Limits on its own strain, so prestrain included.
    most: float
    law: Table
    strain: list[float]  # The law again, since lists are quicker to walk.
    stress: list[float]


class Section(Mapping[str, Array]):
    def __init__(self, parts: list[Part]) -> None:
        self.parts = parts  # Concrete first.

    def __getitem__(self, name: str) -> Array:
        if name not in SECTION:
            raise KeyError(name)
        columns = [np.broadcast_to(getattr(part, name), len(part.strain)) for part in self.parts]
        return np.concatenate(columns, dtype=float)

    def __iter__(self) -> Iterator[str]:
        return iter(SECTION)

    def __len__(self) -> int:
        return len(SECTION)


@register(
    D="m",
    concrete=LAW,
    bore="m",
    shell=LAW,
    shell_thickness="m",
    corrosion="m",
    bars=LAW,
    bar_count="",
    bar_total_area="m2",
    bar_circle="m",
    tendons=LAW,
    tendon_count="",
    tendon_total_area="m2",
    tendon_circle="m",
    prestress="N/m2",
    returns=SECTION,
)
def round_section(
    D: Array,
    concrete: Tables | None = None,
    bore: Array | float = 0.0,
    shell: Tables | None = None,
    shell_thickness: Array | None = None,
    corrosion: Array | None = None,
    bars: Tables | None = None,
    bar_count: Array | None = None,
    bar_total_area: Array | None = None,
    bar_circle: Array | None = None,
    tendons: Tables | None = None,
    tendon_count: Array | None = None,
    tendon_total_area: Array | None = None,
    tendon_circle: Array | None = None,
    prestress: Array | None = None,
) -> list[Table | None]:
    """A round section of concrete, a steel shell, a ring of bars and a ring of tendons, or some of them.

    D is the outside diameter as made, shell included. `concrete`, `shell`, `bars` and `tendons` are laws.
    The concrete fills from the bore (a diameter; 0 if solid) to D − 2·shell_thickness. Corrosion comes
    off the shell's outside face. A ring's circle is the diameter through its bars' centres, and its
    bars displace concrete. Everything is fully bonded, and the shell neither buckles nor confines.

    `prestress` is the effective prestress σe of the concrete, with no load on the pile. The tendons'
    tension then balances it: σp·Ap = σe·Ac + Σ σs·As, with Ac the net area of concrete, and bars and
    shell at the concrete's strain.

    A part is absent if all its arguments are left out, or if its thickness, or its count and area, are 0.
    None if a part is given only in half, does not fit, has fewer than 3 bars or cannot hold the prestress.
    """
    rows = each_row(
        *(D, concrete, bore, prestress),
        *(shell, shell_thickness, corrosion),
        *(bars, bar_count, bar_total_area, bar_circle),
        *(tendons, tendon_count, tendon_total_area, tendon_circle),
    )
    sections: list[Table | None] = []
    for row in rows:
        try:
            if concrete is not None and row[1] is None:
                raise _Unsound
            parts = _solids(*row[:3], *row[4:7])
            parts += _ring(BARS, parts, *row[7:11]) + _ring(TENDONS, parts, *row[11:])
            sections.append(Section(_prestressed(parts, row[3])))
        except _Unsound:
            sections.append(None)
    return sections


@register(
    section=SECTION,
    concrete_compression="",
    concrete_tension="",
    shell_compression="",
    shell_tension="",
    bar_compression="",
    bar_tension="",
    tendon_compression="",
    tendon_tension="",
    returns=SECTION,
)
def limit_strains(
    section: Tables,
    concrete_compression: Array | float = math.inf,
    concrete_tension: Array | float = math.inf,
    shell_compression: Array | float = math.inf,
    shell_tension: Array | float = math.inf,
    bar_compression: Array | float = math.inf,
    bar_tension: Array | float = math.inf,
    tendon_compression: Array | float = math.inf,
    tendon_tension: Array | float = math.inf,
) -> list[Table | None]:
    """The section at a stricter limit state, such as cracking, allowable stress or yield.

    Each limit is the magnitude of a material's whole strain at its extreme fibre, prestress included.
    A limit can only tighten: the ends of the laws, and earlier limits, still hold. A limit on an absent
    part does nothing. None if a limit is negative, or is zero in compression.
    """
    rows = each_row(
        section,
        *(concrete_compression, shell_compression, bar_compression, tendon_compression),
        *(concrete_tension, shell_tension, bar_tension, tendon_tension),
    )
    return [_limited(row[0], row[1:5], row[5:]) for row in rows]


def parts_of(section: Table) -> list[Part]:
    assert isinstance(section, Section)
    return section.parts


class _Unsound(Exception):
    """This row describes no section."""


def _part(kind: int, law: Table, outer: float, inner: float, number: float, area: float) -> Part:
    strain, stress = law["strain"].tolist(), law["stress"].tolist()
    least = strain[0] if stress[0] < 0 else _CRACKED
    return Part(kind, outer, inner, number, area, 0.0, least, strain[-1], law, strain, stress)


def _annulus(kind: int, law: Table, outer: float, inner: float) -> Part:
    if not 0 <= inner < outer < math.inf:
        raise _Unsound
    return _part(kind, law, outer, inner, 0, math.pi * (outer * outer - inner * inner))


def _solids(
    D: float,
    concrete: Table | None,
    bore: float,
    shell: Table | None,
    thickness: float | None,
    corrosion: float | None,
) -> list[Part]:
    inside = D / 2 - (thickness or 0.0)
    parts = [] if concrete is None else [_annulus(CONCRETE, concrete, inside, bore / 2)]
    if thickness != 0 and not (shell is None and thickness is None and corrosion is None):
        # Corrosion has no default: to forget it would be on the unsafe side.
        if shell is None or thickness is None or corrosion is None or not corrosion >= 0:
            raise _Unsound
        parts.append(_annulus(SHELL, shell, D / 2 - corrosion, inside))
    if not parts or (concrete is None and bore != 0):
        raise _Unsound
    return parts


def _ring(
    kind: int,
    solids: list[Part],
    law: Table | None,
    count: float | None,
    area: float | None,
    circle: float | None,
) -> list[Part]:
    if (count == 0 and area == 0) or (law is None and count is None and area is None and circle is None):
        return []
    if law is None or count is None or area is None or circle is None:
        raise _Unsound
    around = solids[0]
    if not (
        around.kind == CONCRETE
        and around.inner < circle / 2 < around.outer
        and 0 < area < around.area / 2
        and 3 <= count <= _MOST_BARS
        and count == round(count)
    ):
        raise _Unsound
    return [_part(kind, law, circle / 2, circle / 2, count, area)]


def _prestressed(parts: list[Part], prestress: float | None) -> list[Part]:
    *others, tendons = parts
    if tendons.kind != TENDONS:
        if prestress:
            raise _Unsound
        return parts
    if prestress is None or not prestress >= 0:
        raise _Unsound
    concrete = others[0]
    shortening = first_strain(concrete.strain, concrete.stress, prestress)
    force = prestress * (concrete.area - tendons.area)
    for steel in others[1:]:
        stress = float(np.interp(shortening, steel.law["strain"], steel.law["stress"]))
        force += steel.area * (stress - prestress if steel.number else stress)
    prestrain = first_strain(tendons.strain, tendons.stress, -force / tendons.area) - shortening
    if not math.isfinite(prestrain):
        raise _Unsound
    return [*others, Part(*tendons[:5], prestrain, *tendons[6:])]


def _limited(section: Table | None, compression: Sequence[float], tension: Sequence[float]) -> Table | None:
    if section is None or math.isnan(sum(compression) + sum(tension)):
        return None
    if min(compression) <= 0 or min(tension) < 0:
        return None
    parts = []
    for part in parts_of(section):
        least, most = max(part.least, -tension[part.kind]), min(part.most, compression[part.kind])
        parts.append(
            part if least == part.least and most == part.most else Part(*part[:6], least, most, *part[8:])
        )
    return Section(parts)
