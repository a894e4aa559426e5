"""The forces in concrete and shell, for planes (ε0, φ) as in `fibres`. Each is indexed [N or M, plane]."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.registry import Array
from kisocheck.calc.section import CONCRETE, Part

# Depths of the compression zone, as shares that reach 1 under a uniform strain. Between them a table's
# forces are within 1e-5 of the squash load and its moment about the edge.
_DEPTHS = np.linspace(1e-5, 1.0, 1025)


class Solids:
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


class CrushedDisc:
    """Solid concrete on a law of many ramps, at the planes where its edge is at its limit strain.

    There its forces are a function of φ·r alone, times its size and strength. So one table, made on first
    use, serves every pile whose law has that shape.
    """

    def __init__(self, part: Part) -> None:
        strength, self._radius = max(part.stress), part.outer
        # Rounded, so that laws of one shape have one key.
        shape = (part.law["stress"] / strength).astype(np.float32)
        self._unit, self._table = _unit_disc(part.law["strain"].tobytes(), shape.tobytes(), part.most)
        force = strength * part.outer * part.outer
        self._scale = np.array((force, force * part.outer))[:, None]
        self._edge = part.most / (2 * part.outer)

    @staticmethod
    def suits(part: Part) -> bool:
        return part.kind == CONCRETE and not part.inner and len(part.strain) > 8 and not part.strain[0]

    def forces(self, strain: Array, curvature: Array, up: int) -> Array:
        """The first `up` planes are short of the limit, and ever more compressed at the edge."""
        read = np.interp(self._edge / (curvature + self._edge), _DEPTHS, self._table)
        forces = read.view(float).reshape(-1, 2).T
        if up and strain.item(up - 1) + curvature.item(up - 1) * self._radius > 0:
            forces[:, :up] = self._unit.forces(strain[:up], curvature[:up] * self._radius)
        else:
            forces[:, :up] = 0.0
        scaled: Array = np.multiply(forces, self._scale, order="C")
        return scaled


@lru_cache(maxsize=32)
def _unit_disc(strain: bytes, stress: bytes, limit: float) -> tuple[Solids, NDArray[np.complex128]]:
    """A disc of unit radius and strength, and N + i·M at each depth, so that one call reads both."""
    points = np.frombuffer(strain).tolist(), np.frombuffer(stress, np.float32).tolist()
    disc = Solids([Part(CONCRETE, 1.0, 0.0, 0, math.pi, 0.0, -1.0, limit, {}, *points)])
    curvature = limit / 2 * (1 / _DEPTHS - 1)
    N, M = disc.forces(limit - curvature, curvature)
    return disc, N + 1j * M
