"""Stress-strain laws, as tables of points joined by straight lines. Compression is positive.

A law ends where the material fails, and no section is strained beyond it. The one exception is a
tension end of zero stress, such as the origin of a concrete law: beyond it the material is cracked,
carries nothing and sets no limit.
"""

from __future__ import annotations

import math
from functools import lru_cache
from operator import neg

import numpy as np

from kisocheck.calc.registry import Array, Lists, Table, Tables, register
from kisocheck.calc.table_rows import by_table, each_row

LAW = {"strain": "", "stress": "N/m2"}

# Where a curve is sampled: closer near the origin, so that the first chord keeps the initial modulus.
# A parabola bends alike all along, so after that first chord even steps are the fewest for their error.
_SAMPLES = np.insert(np.linspace(0.0, 1.0, 15), 1, 0.015)
_SAMPLES_AND_PLATEAU = np.append(_SAMPLES, 1.0)
_LONG_SAMPLES = np.linspace(0.0, 1.0, 33) ** 1.6


@register(strain=[""], stress=["N/m2"], returns=LAW)
def concrete_law(strain: Lists, stress: Lists) -> list[Table | None]:
    """A law through the given points, taken as they are.

    Bilinear with no tension: strain [0, Fc/Ec, εcu], stress [0, Fc, Fc].
    If Fc/Ec may exceed εcu, end the law further on and set εcu with `limit_strains`.
    Elastic up to cracking: strain [−Ft/Ec, 0, Fc/Ec], stress [−Ft, 0, Fc].
    None unless the strains rise, (0, 0) is a point, a point follows it, and no stress opposes its strain.
    """
    return [_law(*_points(e, s)) for e, s in zip(strain, stress, strict=True)]


@register(strain=[""], stress=["N/m2"], returns=LAW)
def steel_law(strain: Lists, stress: Lists) -> list[Table | None]:
    """A law that is the same in tension and compression, σ(−ε) = −σ(ε), from points that start at (0, 0).

    Bilinear: strain [0, σy/E, εu], stress [0, σy, σy]. Where a source sets no limit on the steel's
    strain, end the law far away, at εu = 1. None unless the strains rise and no stress is negative.
    """
    return [_mirrored(*_points(e, s)) for e, s in zip(strain, stress, strict=True)]


@register(strength="N/m2", peak_strain="", ultimate_strain="", k="", a="", b="", returns=LAW)
def e_function_law(
    strength: Array, peak_strain: Array, ultimate_strain: Array, k: Array, a: Array, b: Array
) -> list[Table | None]:
    """Umemura's e-function for concrete, with no tension, up to the ultimate strain.

    σ = k·strength·(exp(−a·x) − exp(−b·x)), x = ε/peak_strain. The usual k = 6.75, a = 0.812 and
    b = 1.218 peak at the strength near x = 1; up to x = 2 the chords then lie below the curve, by
    less than 0.1% of the strength. None unless every argument is positive and a < b.
    """
    return [_e_function(*row) for row in each_row(strength, peak_strain, ultimate_strain, k, a, b)]


@register(strength="N/m2", peak_strain="", ultimate_strain="", exponent="", returns=LAW)
def parabola_law(
    strength: Array, peak_strain: Array, ultimate_strain: Array, exponent: Array | float = 2.0
) -> list[Table | None]:
    """The parabola-rectangle law for concrete, with no tension (EN 1992-1-1, eqs. 3.17 and 3.18).

    σ = strength·(1 − (1 − ε/peak_strain)^exponent) up to the peak strain, then the strength up to the
    ultimate strain. The chords lie below the curve, by at most 0.13% of the strength for a parabola.
    None unless strength > 0, 0 < peak_strain <= ultimate_strain and exponent >= 1.
    """
    return [_parabola(*row) for row in each_row(strength, peak_strain, ultimate_strain, exponent)]


@register(law=LAW, stress="N/m2", returns="")
def strain_at_stress(law: Tables, stress: Array) -> Array:
    """The strain at which a law first reaches a stress, of the same sign. NaN if it never does."""
    strain = np.full(len(law), np.nan)
    for table, rows in by_table(law):
        points = _points(table["strain"], table["stress"])
        levels, back = np.unique(stress[rows], return_inverse=True)
        strain[rows] = np.array([first_strain(*points, level) for level in levels])[back]
    return strain


def first_strain(strains: list[float], stresses: list[float], stress: float) -> float:
    """`strain_at_stress` for one law."""
    if stress == 0:
        return 0.0
    sign = 1 if stress > 0 else -1
    last_strain = last_stress = 0.0
    for e, s in zip(strains[::sign], stresses[::sign], strict=True):
        if e * sign <= 0:
            continue
        if s * sign >= stress * sign:
            return float(last_strain + (e - last_strain) * (stress - last_stress) / (s - last_stress))
        last_strain, last_stress = e, s
    return math.nan


def _points(strain: Array, stress: Array) -> tuple[list[float], list[float]]:
    return np.asarray(strain, dtype=float).tolist(), np.asarray(stress, dtype=float).tolist()


def _is_law(strain: list[float], stress: list[float]) -> bool:
    """Also drops a plateau of no length: Fc/Ec is the very limit strain of a 105 N/mm2 pile."""
    if len(strain) != len(stress) or 0 not in strain or not math.isfinite(sum(strain) + sum(stress)):
        return False
    for i in range(len(strain) - 1, 0, -1):
        if stress[i] == stress[i - 1] and math.isclose(strain[i], strain[i - 1]):
            del strain[i], stress[i]
        elif strain[i] <= strain[i - 1]:
            return False
    origin = strain.index(0)
    return max(stress[: origin + 1]) == 0 == min(stress[origin:]) and max(stress) > 0


def _law(strain: list[float], stress: list[float]) -> Table | None:
    return {"strain": np.array(strain), "stress": np.array(stress)} if _is_law(strain, stress) else None


def _mirrored(strain: list[float], stress: list[float]) -> Table | None:
    if not (_is_law(strain, stress) and strain[0] == 0):
        return None
    return {
        "strain": np.array([*map(neg, strain[:0:-1]), *strain]),
        "stress": np.array([*map(neg, stress[:0:-1]), *stress]),
    }


def _positive(*values: float) -> bool:
    return min(values) > 0 and math.isfinite(sum(values))


def _e_function(strength: float, peak: float, ultimate: float, k: float, a: float, b: float) -> Table | None:
    if not _positive(strength, peak, ultimate, k, a, b - a):
        return None
    strain, shape = _e_shape(peak, ultimate, a, b)
    return {"strain": strain.copy(), "stress": k * strength * shape}


@lru_cache(maxsize=16)
def _e_shape(peak: float, ultimate: float, a: float, b: float) -> tuple[Array, Array]:
    strain = ultimate * _LONG_SAMPLES
    x = strain / peak
    return strain, np.exp(-a * x) - np.exp(-b * x)


def _parabola(strength: float, peak: float, ultimate: float, exponent: float) -> Table | None:
    if not (_positive(strength, peak, ultimate, exponent) and peak <= ultimate and exponent >= 1):
        return None
    x = _SAMPLES_AND_PLATEAU if ultimate > peak else _SAMPLES
    strain = peak * x
    strain[-1] = ultimate
    return {"strain": strain, "stress": strength - strength * (1 - x) ** exponent}
