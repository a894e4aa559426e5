"""The strain planes at which a section just reaches a limit, from pure tension to pure compression.

First the limit in tension is held while the curvature grows to the balanced one; then the limit in
compression is held while it falls back to zero (JSCA 2000, appendix 3).
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.fibres import Fibres
from kisocheck.calc.registry import Array
from kisocheck.calc.section import SHELL, TENDONS, Part

# Planes are added until a chord can lie below the curve, or above it, by at most these shares of the
# moment there. The bound is four times the true error where the curve is smooth.
_BELOW, _ABOVE = 0.007, 0.003
# Towards the ends the moment vanishes, so the tolerance is taken on at least this share of the greatest.
_FLOOR = 0.02
# A long step can hide an S-bend from that bound, so none may change the moment by more than this share.
_LONGEST = 0.6
_PASSES = 8
_MOST_PIECES = 12


class _Guess(NamedTuple):
    """First planes, as weights on the ends of the stages of the path, and how many are on the way up."""

    weights: Array
    up: int


def _guess(up: str, down: str) -> _Guess:
    """The place of every sixth plane on each branch, from 1 to 3.

    Up to 1 every part is on its plateau, so a few steps are enough. Some have left it by 2, where the
    concrete or a bare pipe does too. The balanced plane is at 3.
    """

    def places(listed: str) -> Array:
        marks = np.array(listed.split(), dtype=float)
        between = np.interp(np.arange(6 * len(marks) - 5) / 6, range(len(marks)), marks)
        # Where there is no plateau, the very short first step shows the slope at the diagram's end.
        return np.concatenate(((0.0, 0.01, 0.2, 0.6), between))

    rising = places(up)[:-1]
    path = np.concatenate((rising, 4 + places(down)[::-1]))
    return _Guess(np.maximum(1 - abs(path - np.arange(8)[:, None]), 0), len(rising))


# Spaced by the error in random, invented piles of each kind on the shipped laws, so that about 49 in 50 need
# no more planes. They affect the time only: planes are added as needed.
_BARE_PIPE = _guess(
    "1 3",
    "1 1.2297 1.686 2.1401 2.5085 2.5731 2.6423 2.7631 2.8891 2.9623 2.9831 2.9926 2.9972 3",
)
_WITH_SHELL = _guess(
    "1 1.3518 1.8067 3",
    "1 1.788 1.9161 1.9912 2.0278 2.0522 2.0709 2.0884 2.1035 2.1166 2.1298 2.1451 2.1669 2.1948"
    " 2.2231 2.2529 2.2892 2.3739 2.4513 2.5285 2.6037 2.6987 2.8022 2.8911 2.9707 3",
)
_WITH_TENDONS = _guess(
    "1 1.9878 1.9995 2.1175 2.5872 2.8899 3",
    "1 1.9976 2.011 2.028 2.0563 2.1241 2.2469 2.3985 2.4971 2.5882 2.6618 2.7251 2.7895 2.8578 2.9135"
    " 2.9633 2.9793 2.9874 2.9928 2.9971 3",
)
_WITH_BARS = _guess(
    "1 2",
    "1 1.7659 1.8562 1.9306 1.9885 2.0117 2.0306 2.0465 2.0631 2.0759 2.0875 2.0971 2.1061 2.1181"
    " 2.1293 2.1447 2.1667 2.201 2.2616 2.3381 2.4251 2.5077 2.5752 2.6346 2.6938 2.75 2.7944 2.8229"
    " 2.8468 2.8718 2.8966 2.9202 2.945 2.9684 3",
)
# A limit in tension that is reached within so many times φ1 shapes much of the diagram, as at first yield.
_NEAR = 8
_BOTH_LIMITS = _guess(
    "1 1.4 1.7 2 2.1 2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3",
    "1 1.7 2 2.03 2.06 2.1 2.15 2.2 2.3 2.4 2.5 2.6 2.7 2.8 2.9 3",
)


class Sweep(NamedTuple):
    """Planes in order along the path, of which the first `up` hold the limit in tension."""

    curvature: Array
    up: int
    forces: Array  # Indexed [N or M, way of turning the rings, plane].
    refined: bool = False


def rising(N: Array) -> NDArray[np.bool_]:
    """Which planes carry more axial force than all before them.

    The others repeat a fully yielded state, or lie past the peak of a softening concrete.
    """
    keep = np.empty(len(N), dtype=bool)
    keep[0] = True
    np.greater(N[1:], np.maximum.accumulate(N)[:-1], keep[1:])
    return keep


def sweep(fibres: Fibres) -> Sweep | None:
    """Planes close enough for M(N) to be read on straight lines. None if no plane is within the limits."""
    if not fibres.balanced_curvature > 0:
        return None
    planes = _first_planes(fibres)
    for _ in range(_PASSES):
        pieces = _pieces_needed(planes.forces)
        if pieces is None:
            break
        planes = subdivided(fibres, planes, pieces)
    return planes if math.isfinite(np.vdot(planes.forces, planes.forces)) else None


def subdivided(fibres: Fibres, coarse: Sweep, pieces: NDArray[np.intp]) -> Sweep:
    """The same path, with each step cut into so many pieces."""
    kept = np.zeros(len(pieces) + 1, dtype=np.intp)
    pieces.cumsum(out=kept[1:])
    places, up = np.arange(kept.item(-1) + 1), kept.item(coarse.up)
    weight = np.reciprocal(coarse.curvature + _edge(fibres))
    weight[: coarse.up] = weight[coarse.up]
    curvature = np.interp(places, kept, coarse.curvature * weight) / np.interp(places, kept, weight)
    places[kept] = 0
    (new,) = places.nonzero()
    forces = np.empty((*coarse.forces.shape[:2], len(places)))
    forces[..., kept] = coarse.forces
    forces[..., new] = fibres.limit_forces(curvature[new], up - coarse.up)
    return Sweep(curvature, up, forces, refined=True)


def envelope(planes: Sweep) -> tuple[Array, Array] | None:
    """N, never falling, and the least M over the ways of turning the rings. None if there is no strength."""
    if planes.forces.shape[1] > 1:
        each_N, each_M = planes.forces[0], planes.forces[1]
        N, M = _weakest(each_N, each_M, np.concatenate((each_N[0], each_N[-1])))
        if planes.refined and len(each_N) > 2:
            # Planes added at a dip in a middle turn's curve lie at other forces on the first and the last.
            dips = (each_M > 0) & (each_M < 0.9995 * np.interp(each_N, N, M))
            if dips.any():
                N, M = _weakest(each_N, each_M, np.concatenate((N, each_N[dips])))
    else:
        N, M = planes.forces[0, 0], planes.forces[1, 0]
        keep = rising(N)
        N, M = N[keep], M[keep]
    peak = int(M.argmax())
    if not M.item(peak) > 0:
        return None
    # A softening concrete's moment passes through zero before the strain is uniform. End there.
    end = peak + int((M[peak:] <= 0.0).argmax())
    if end > peak:
        N[end] -= (N.item(end) - N.item(end - 1)) * M.item(end) / (M.item(end) - M.item(end - 1))
        N, M = N[: end + 1], M[: end + 1]
    return N, np.maximum(M, 0.0)


def _weakest(N: Array, M: Array, at: Array) -> tuple[Array, Array]:
    """The least of all the turns' curves at the given axial forces, which it sorts."""
    at.sort(kind="stable")  # Quick on a few sorted runs.
    # Laid end to end, the curves are all read in one call.
    apart = 4 * (at.item(-1) - at.item(0)) + 1
    shifts = np.arange(0, apart * (len(N) - 0.5), apart)[:, None]
    laid = (N + shifts).ravel()
    keep = rising(laid)
    np.minimum(at, min(np.maximum.reduce(N, 1).tolist()), out=at)
    return at, np.minimum.reduce(np.interp(at + shifts, laid[keep], M.ravel()[keep]))


def _first_planes(fibres: Fibres) -> Sweep:
    parts, balanced = fibres.parts, fibres.balanced_curvature
    edge = _edge(fibres)
    if balanced < _NEAR * edge:
        guess = _BOTH_LIMITS
    elif parts[0].kind == SHELL:
        guess = _BARE_PIPE
    elif len(parts) > 1 and parts[1].kind == SHELL:
        guess = _WITH_SHELL
    else:
        guess = _WITH_TENDONS if parts[-1].kind == TENDONS else _WITH_BARS
    # The curvature at which each part leaves its plateau, on the way up and on the way down.
    (stretch, far), (squash, near) = fibres.in_tension[0], fibres.in_compression[0]
    up, down = [], []
    for part in parts:
        low, high = _unyielded(part)
        up.append((stretch + low) / (far + part.outer))
        down.append((squash - high) / (near + part.outer))
    a, b = _stage_ends(up, balanced, edge)
    c, d = _stage_ends(down, balanced, edge)
    wc, wd, wb = 1 / (c + edge), 1 / (d + edge), 1 / (balanced + edge)
    ends = (0.0, a, b, balanced, 0.0, c * wc, d * wd, balanced * wb, 1.0, 1.0, 1.0, 1.0, 1 / edge, wc, wd, wb)
    sums = np.array(ends).reshape(2, 8).dot(guess.weights)
    curvature = sums[0] / sums[1]
    return Sweep(curvature, guess.up, fibres.limit_forces(curvature, guess.up))


def _edge(fibres: Fibres) -> float:
    """φ1, which puts the neutral axis at the far edge.

    On the way down, even steps in φ/(φ + φ1) move that axis about evenly. Such a step is a mean of the
    curvatures either side, each weighted by 1/(φ + φ1).
    """
    return fibres.in_compression[0][0] / (2 * fibres.radius)


def _unyielded(part: Part) -> tuple[float, float]:
    """The strains of the section beyond which a part's stress is constant."""
    stress = part.stress
    low, high = 0, len(stress) - 1
    while low < high and stress[low + 1] == stress[0]:
        low += 1
    while low < high and stress[high - 1] == stress[-1]:
        high -= 1
    return part.strain[low] - part.prestrain, part.strain[high] - part.prestrain


def _stage_ends(onsets: list[float], balanced: float, edge: float) -> tuple[float, float]:
    """Curvatures. Each stage is given some length, even where a law has no plateau."""
    second = min(onsets[0] if onsets[0] > 0.01 * edge else 0.4 * min(edge, balanced), 0.999 * balanced)
    return min(max(min(onsets), 0.05 * second), 0.999 * second), second


def _pieces_needed(forces: Array) -> NDArray[np.intp] | None:
    """Cut each step in which the chord may stray too far: by up to ΔN·(turn in slope at its two ends)/4."""
    # The turns are laid end to end. Where two meet N falls and M stays at zero, so that step is never cut.
    both, count = forces.ravel(), forces.size // 2
    steps = both[1:] - both[:-1]
    width, rise, M = steps[: count - 1], steps[count:], both[count:]
    # A step with no rise in N has no slope.
    width[width < 1e-9 * (both.item(count - 1) - both.item(0))] = np.nan
    slope = rise / width
    inwards, turn = slope[1:] - slope[:-1], np.zeros(count)
    np.fmax(inwards * (_LONGEST / 4 / _ABOVE), inwards * (-_LONGEST / 4 / _BELOW), inwards)
    np.fmax(inwards, 0.0, turn[1:-1])
    excess = turn[1:] + turn[:-1]
    excess *= width
    np.fmax(excess, np.abs(rise, rise), excess)
    # As a share of twice the step's moment. Steps with a negative moment are not on the diagram.
    excess /= np.maximum(M[1:] + M[:-1], 2 * _FLOOR * M.item(M.argmax()) + 1e-100)
    excess[np.maximum(M[1:], M[:-1]) < 0.0] = 0.0
    if not excess.item(excess.argmax()) > _LONGEST / 2:
        return None
    excess = np.maximum.reduce(np.concatenate((excess, (0.0,))).reshape(forces.shape[1:]))[:-1] * (
        2 / _LONGEST
    )
    # At a kink the error falls only in proportion to the step; spare planes cost less than another pass.
    return np.where(excess > 1, np.minimum(1 + 2 * excess, _MOST_PIECES), 1).astype(np.intp)
