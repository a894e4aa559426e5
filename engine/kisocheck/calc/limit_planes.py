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

    Up to 1 every part is on its plateau, so one step is enough. Some have left it by 2, where the
    concrete or a bare pipe does too. The balanced plane is at 3.
    """

    def places(listed: str) -> Array:
        marks = np.array(listed.split(), dtype=float)
        return np.append(0.0, np.interp(np.arange(6 * len(marks) - 5) / 6, range(len(marks)), marks))

    rising = places(up)[:-1]
    path = np.concatenate((rising, 4 + places(down)[::-1]))
    return _Guess(np.maximum(1 - abs(path[:, None] - np.arange(8)), 0), len(rising))


# Spaced by the error in typical piles of each kind. They affect the time only: planes are added as needed.
_BARE_PIPE = _guess("1 2.01 2.028 2.065 2.164 2.426 3", "1 2.015 2.045 2.093 2.219 2.508 3")
_WITH_SHELL = _guess(
    "1 1.32 1.54 1.86 2.3 3",
    "1 2.013 2.043 2.07 2.09 2.11 2.14 2.19 2.26 2.34 2.43 2.49 2.56 2.61 2.69 2.8 2.92 3",
)
_WITH_TENDONS = _guess(
    "1 1.976 2.48 3", "1 1.987 2.006 2.026 2.058 2.126 2.256 2.44 2.533 2.626 2.716 2.814 2.9 2.968 3"
)
_WITH_BARS = _guess(
    "1 2.122 3", "1 2.022 2.061 2.1 2.139 2.178 2.271 2.364 2.467 2.574 2.684 2.793 2.876 2.942 3"
)


class Sweep(NamedTuple):
    """Planes in order along the path, of which the first `up` hold the limit in tension."""

    curvature: Array
    up: int
    forces: Array  # Indexed [N or M, way of turning the rings, plane].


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
    places = np.concatenate(([0], pieces.cumsum()))
    return _planes(fibres, np.interp(np.arange(places[-1] + 1), places, coarse.curvature), places[coarse.up])


def envelope(planes: Sweep) -> tuple[Array, Array] | None:
    """N, never falling, and the least M over the ways of turning the rings. None if there is no strength."""
    if planes.forces.shape[1] > 1:
        N, M = _weakest(planes.forces[0], planes.forces[1])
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


def _weakest(N: Array, M: Array) -> tuple[Array, Array]:
    """The least of all the turns' curves, at the axial forces of the first turn and the last."""
    at = np.concatenate((N[0], N[-1]))
    at.sort()
    # Laid end to end, the curves are all read in one call.
    apart = 4 * (at.item(-1) - at.item(0)) + 1
    shifts = np.arange(0, apart * (len(N) - 0.5), apart)[:, None]
    laid = (N + shifts).ravel()
    keep = rising(laid)
    np.minimum(at, min(np.maximum.reduce(N, 1).tolist()), out=at)
    return at, np.minimum.reduce(np.interp(at + shifts, laid[keep], M.ravel()[keep]))


def _first_planes(fibres: Fibres) -> Sweep:
    parts, balanced = fibres.parts, fibres.balanced_curvature
    if parts[0].kind == SHELL:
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
    # On the way down, steps in φ/(φ + φ1), φ1 putting the neutral axis at the far edge, move that axis
    # about evenly. That is the mean of the stages' ends, each weighted by 1/(φ + φ1).
    edge = squash / (2 * fibres.radius)
    a, b = _stage_ends(up, balanced, edge)
    c, d = _stage_ends(down, balanced, edge)
    wc, wd, wb = 1 / (c + edge), 1 / (d + edge), 1 / (balanced + edge)
    curvature = guess.weights.dot((0.0, a, b, balanced, 0.0, c * wc, d * wd, balanced * wb))
    curvature /= guess.weights.dot((1.0, 1.0, 1.0, 1.0, 1 / edge, wc, wd, wb))
    return _planes(fibres, curvature, guess.up)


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
    return min(max(min(onsets), 0.1 * second), 0.999 * second), second


def _planes(fibres: Fibres, curvature: Array, up: int) -> Sweep:
    strain = np.concatenate((fibres.least_strain(curvature[:up]), fibres.most_strain(curvature[up:])))
    return Sweep(curvature, up, fibres.forces(strain, curvature))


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
    np.fmax(np.maximum(inwards, inwards * (-_ABOVE / _BELOW)), 0.0, turn[1:-1])
    stray = np.fmax(width * (turn[1:] + turn[:-1]) * (_LONGEST / 4 / _ABOVE), np.abs(rise))
    allowed = np.maximum(M[1:] + M[:-1], 2 * _FLOOR * M.item(M.argmax()) + 1e-100) * (_LONGEST / 2)
    if not np.count_nonzero(stray > allowed):
        return None
    # Steps with a negative moment are not on the diagram.
    stray[np.maximum(M[1:], M[:-1]) < 0] = 0.0
    excess = np.fmax.reduce(np.append(stray / allowed, 0.0).reshape(forces.shape[1:]))[:-1]
    if not np.count_nonzero(excess > 1):
        return None
    # At a kink the error falls only in proportion to the step; spare planes cost less than another pass.
    return np.where(excess > 1, np.minimum(1 + 2 * excess, _MOST_PIECES), 1).astype(np.intp)
