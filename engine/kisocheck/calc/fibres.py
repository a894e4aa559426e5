"""The forces in a round section whose plane sections stay plane.

With ε(y) = ε0 + φ·y, y from the centre towards the compressed edge and φ >= 0,
N = ∫ σ(ε) dA and M = ∫ σ(ε)·y dA (JSCA 2000, appendix 3). Concrete and shell are integrated in closed
form (`solids`), so there is no mesh to be too coarse for a thin wall or a shallow compression zone.

Nobody knows which way a pile's cage faces, and a ring of few bars is several per cent weaker one way
than another. So forces come with one row for each way the rings may be turned, from a bar at the extreme
fibre to two bars either side of it, and callers take the weakest. A ring's limit strains apply on its
circle however it is turned.
"""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np

from kisocheck.calc.registry import Array, Table
from kisocheck.calc.section import Part, parts_of
from kisocheck.calc.solids import CrushedDisc, Solids

# A limit on a strain, and the radius at which it applies.
_Limit = tuple[float, float]


class Fibres:
    """A section, ready to be strained."""

    def __init__(self, section: Table) -> None:
        self.parts = parts = parts_of(section)
        self.radius = 0.0
        self._rings: list[_Ring] = []
        solids, most, stretch = [], [], []
        for part in parts:
            most.append((part.most - part.prestrain, part.outer))
            stretch.append((part.prestrain - part.least, part.outer))
            if part.number:
                self._rings.append(_Ring(part, concrete=parts[0]))
            else:
                solids.append(part)
                self.radius = part.outer
        self._solid_parts = solids
        #: The curvature at which a limit in tension and one in compression are reached together.
        self.balanced_curvature = balanced = min([(e + f) / (r + s) for e, r in most for f, s in stretch])
        #: The limits that govern somewhere up to that curvature; first, the one for a uniform strain.
        self.in_compression, self.in_tension = _governing(most, balanced), _governing(stretch, balanced)
        crushes = CrushedDisc.suits(parts[0]) and self.in_compression == [(parts[0].most, parts[0].outer)]
        self._disc = CrushedDisc(parts[0]) if crushes else None
        others = solids[1:] if crushes else solids
        self._others = Solids(others) if others else None

    @cached_property
    def _solids(self) -> Solids:
        return Solids(self._solid_parts)

    def most_strain(self, curvature: Array) -> Array:
        """The ε0 at which the first part reaches its limit in compression, up to the balanced curvature."""
        most, radius = self.in_compression[0]
        strain = most - curvature * radius
        for most, radius in self.in_compression[1:]:
            np.minimum(strain, most - curvature * radius, out=strain)
        return strain

    def least_strain(self, curvature: Array) -> Array:
        """The ε0 at which the first part reaches its limit in tension, up to the balanced curvature."""
        stretch, radius = self.in_tension[0]
        strain = curvature * radius - stretch
        for stretch, radius in self.in_tension[1:]:
            np.maximum(strain, curvature * radius - stretch, out=strain)
        return strain

    def forces(self, strain: Array, curvature: Array) -> Array:
        """N and M for planes (ε0, φ), indexed [N or M, way of turning the rings, plane]."""
        return self._with_rings(self._solids.forces(strain, curvature), strain, curvature)

    def limit_forces(self, curvature: Array, up: int) -> Array:
        """`forces` at the limit in tension for the first `up` curvatures, which rise, then in compression."""
        strain = self.most_strain(curvature)
        strain[:up] = self.least_strain(curvature[:up])
        total = None if self._disc is None else self._disc.forces(strain, curvature, up)
        if self._others is not None:
            others = self._others.forces(strain, curvature)
            total = others if total is None else total + others
        assert total is not None
        return self._with_rings(total, strain, curvature)

    def _with_rings(self, total: Array, strain: Array, curvature: Array) -> Array:
        for ring in self._rings:
            # Each ring turns on its own, since how bars and tendons interleave is not known either.
            total = total.reshape(2, -1, 1, len(strain)) + ring.forces(strain, curvature)
        return total.reshape(2, -1, len(strain))


def _governing(limits: list[_Limit], balanced: float) -> list[_Limit]:
    """A limit that is the strictest at both ends of the path is so all along it."""
    limits.sort()
    governing = limits[:1]
    for strain, radius in limits[1:]:
        if strain == governing[-1][0]:
            governing[-1] = strain, radius  # The same strain, further out.
        elif strain - balanced * radius < governing[-1][0] - balanced * governing[-1][1]:
            governing.append((strain, radius))
    return governing


class _Ring:
    """Bars as points, less the concrete that they displace."""

    def __init__(self, part: Part, concrete: Part) -> None:
        levels, self._shares = _ring_layout(int(part.number))
        self._radius, self._heights = part.outer, part.outer * levels
        own = part.law["strain"]
        if part.prestrain:
            own = own - part.prestrain
        self._strain = strain = np.concatenate((own, concrete.law["strain"]))
        strain.sort()
        self._force = np.interp(strain, own, part.law["stress"])
        self._force -= np.interp(strain, concrete.law["strain"], concrete.law["stress"])
        self._force *= part.area

    def forces(self, strain: Array, curvature: Array) -> Array:
        own = self._heights * curvature
        own += strain
        forces: Array = self._shares.dot(np.interp(own, self._strain, self._force))
        forces = forces.reshape(2, 1, -1, len(strain))
        moments = forces[1]
        moments *= self._radius
        return forces


@lru_cache(maxsize=64)
def _ring_layout(count: int) -> tuple[Array, Array]:
    """The heights that a unit ring's bars can take, and each one's share of N and of M at each turn."""
    # By symmetry half a pitch covers every turn. The fewer the bars, the more the turns between matter:
    # with these steps none of them is more than about 0.1% weaker.
    steps = (
        1
        if count >= 16
        else 2
        if count >= 10
        else 3
        if count >= 8
        else 4
        if count >= 6
        else 8
        if count >= 4
        else 16
    )
    half = count * steps
    levels = np.cos(np.pi * np.arange(half + 1) / half)
    places = np.arange(steps + 1)[:, None] + 2 * steps * np.arange(count)
    shares = np.array([np.bincount(np.minimum(p, 2 * half - p), minlength=half + 1) for p in places]) / count
    return levels[:, None], np.concatenate((shares, shares * levels))
