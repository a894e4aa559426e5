"""The forces in a round section whose plane sections stay plane.

With ε(y) = ε0 + φ·y, y from the centre towards the compressed edge and φ >= 0,
N = ∫ σ(ε) dA and M = ∫ σ(ε)·y dA (JSCA 2000, appendix 3). Concrete and shell are integrated in closed
form, so there is no mesh to be too coarse for a thin wall or a shallow compression zone.

Nobody knows which way a pile's cage faces, and a ring of few bars is several per cent weaker one way
than another. So forces come with one row for each way the rings may be turned, from a bar at the extreme
fibre to two bars either side of it, and callers take the weakest. A ring's limit strains apply on its
circle however it is turned.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from kisocheck.calc.registry import Array, Table
from kisocheck.calc.section import Part, parts_of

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
        self._solids = _Solids(solids)
        #: The curvature at which a limit in tension and one in compression are reached together.
        self.balanced_curvature = balanced = min([(e + f) / (r + s) for e, r in most for f, s in stretch])
        #: The limits that govern somewhere up to that curvature; first, the one for a uniform strain.
        self.in_compression, self.in_tension = _governing(most, balanced), _governing(stretch, balanced)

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
        total = self._solids.forces(strain, curvature)
        for ring in self._rings:
            # Each ring turns on its own, since how bars and tendons interleave is not known either.
            total = total.reshape(2, -1, 1, len(strain)) + ring.forces(strain, curvature)
        return total.reshape(2, -1, len(strain))


def _governing(limits: list[_Limit], balanced: float) -> list[_Limit]:
    """A limit that is the strictest at both ends of the path is so all along it."""
    limits.sort()
    governing = limits[:1]
    for strain, radius in limits[1:]:
        if strain - balanced * radius < governing[-1][0] - balanced * governing[-1][1]:
            governing.append((strain, radius))
    return governing


class _Solids:
    """Concrete and shell, each annulus as one disc less another.

    A law is a sum of ramps, σ = σ1 + Σ ΔEi·max(ε − εi, 0). On a disc of radius r, a ramp acts on the
    segment above y = r·u, where u is v = (εi − ε0)/(φ·r) held within ±1. With s = √(1 − u²) and
    a = acos u − u·s, N = ΔEi·φ·r³·(2/3·s³ − v·a) and M = ΔEi·φ·r⁴·(a/4 − u·s³/6).

    Every ramp on every disc is a row of one array, since a call to numpy costs more than its arithmetic.
    """

    # On the terms v·a, s³, a and u·s³, indexed [N or M, term, ramp].
    _FACTORS = np.array([[-1, 2 / 3, 0, 0], [0, 0, 1 / 4, -1 / 6]])[:, :, None]

    def __init__(self, parts: list[Part]) -> None:
        self._base = 0.0
        ramps: list[float] = []
        for part in parts:
            self._base += part.stress[0] * part.area
            r, bore = part.outer, part.inner
            start, low, last = part.strain[0], part.stress[0], 0.0
            for end, high in zip(part.strain[1:], part.stress[1:], strict=True):
                modulus = (high - low) / (end - start)
                if modulus != last:
                    weight = (modulus - last) * r * r * r
                    ramps += (start / r, -1 / r, weight, weight * r)
                    if bore:
                        weight = (last - modulus) * bore * bore * bore
                        ramps += (start / bore, -1 / bore, weight, weight * bore)
                start, low, last = end, high, modulus
        table = np.fromiter(ramps, float, len(ramps)).reshape(-1, 4)
        self._to_v = table[:, :2]
        self._weights = (self._FACTORS * table.T[2:, None]).reshape(2, -1)

    def forces(self, strain: Array, curvature: Array) -> Array:
        # In place where it can be. The tiny term sends u to ±1 under a uniform strain.
        curvature = curvature + 1e-100
        reach = np.reciprocal(curvature)
        terms = np.empty((4, len(self._to_v), len(strain)))
        v, s3, a, u = terms[0], terms[1], terms[2], terms[3]
        self._to_v.dot(np.array((reach, reach * strain)), v)
        v.clip(-1.0, 1.0, u)
        np.subtract(1.0, np.square(u, s3), s3)
        s = np.sqrt(s3)
        s3 *= s
        s *= u
        np.arccos(u, a)
        a -= s
        v *= a
        u *= s3
        forces: Array = self._weights.dot(terms.reshape(-1, len(strain)))
        forces *= curvature
        if self._base:
            forces[0] += self._base
        return forces


class _Ring:
    """Bars as points, less the concrete that they displace."""

    def __init__(self, part: Part, concrete: Part) -> None:
        self._radius = part.outer
        self._to_strain, self._shares = _ring_layout(int(part.number))
        own = part.law["strain"]
        if part.prestrain:
            own = own - part.prestrain
        self._strain = strain = np.concatenate((own, concrete.law["strain"]))
        strain.sort()
        self._force = np.interp(strain, own, part.law["stress"])
        self._force -= np.interp(strain, concrete.law["strain"], concrete.law["stress"])
        self._force *= part.area

    def forces(self, strain: Array, curvature: Array) -> Array:
        own = self._to_strain.dot(np.array((strain, curvature * self._radius)))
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
    return np.column_stack((np.ones(half + 1), levels)), np.concatenate((shares, shares * levels))
