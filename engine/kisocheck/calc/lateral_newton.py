"""Equilibrium of a batch of chains, by Newton's method on their potential energy.

A pile's unknowns are u = (head slope, y at each node, tip slope). No law remembers unloading, so the
answer does not depend on the path, and the whole load is applied at once.
"""

from __future__ import annotations

from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc import lapack
from kisocheck.calc.lateral_chain import Chain
from kisocheck.calc.registry import Array

Mask: TypeAlias = NDArray[np.bool_]
_Batch = TypeVar("_Batch", bound=tuple[Any, ...])

_ITERATIONS = 150
# The energy that a further step would release, over the energy stored. Errors in u go as its root.
_TOLERANCE = 1e-12
# A plastic spring keeps this share of its secant in the tangent, which steers but does not alter the answer.
_PLASTIC_TANGENT = 1e-4
_RIGID = 1e40


class Loads(NamedTuple):
    """Loads and supports, one entry a pile."""

    shear: Array
    displacement: Array  # Imposed on the head; NaN if the shear is given instead.
    moment: Array
    fixity: Array
    rotation_spring: Array
    tip_restraint: Array
    axial: Array


class State(NamedTuple):
    slope: Array  # [pile, bar]
    turn: Array  # [pile, node]
    moment: Array
    bending_tangent: Array
    reaction: Array  # [pile, half, bar]
    soil_tangent: Array
    stored: Array  # [pile] strain energy


def pick(batch: _Batch, rows: Any) -> _Batch:
    """Some piles of a batch."""
    return type(batch)(*(field[rows] for field in batch))


def state(chain: Chain, u: Array) -> State:
    """The forces, tangents and strain energy of hinges and springs."""
    slope, turn = _bending(chain, u)
    size = np.abs(turn)
    moment, bending = chain.last * size, chain.last
    stored = _dot(moment, size) / 2
    if chain.corner.size:
        within = np.minimum(size[:, None], chain.corner)
        part = chain.drop * within
        moment = moment + part.sum(axis=1)
        bending = bending + (chain.drop * (size[:, None] < chain.corner)).sum(axis=1)
        stored += _dot(part, size[:, None] - within / 2)

    relative = u[:, 1:-1] - chain.ground
    slip = np.stack((relative[:, :-1], relative[:, 1:]), axis=1)
    far = np.abs(slip)
    elastic = np.minimum(far, chain.plastic)
    straight = np.minimum(elastic, chain.linear)
    secant = chain.k * np.maximum(elastic / chain.linear, 1.0) ** chain.exponent
    force = secant * elastic
    tangent = secant * (1 + chain.exponent * (elastic > chain.linear))
    np.divide(_PLASTIC_TANGENT * force, far, out=tangent, where=far > chain.plastic)
    share = 1 / (2 + chain.exponent)
    stored += _dot(force, far - elastic * (1 - share)) + _dot(chain.k * straight, straight * (0.5 - share))
    return State(slope, turn, np.copysign(moment, turn), bending, np.copysign(force, slip), tangent, stored)


def elastic_guess(chain: Chain, loads: Loads) -> Array:
    """u with every spring and hinge at its first stiffness."""
    linear = chain._replace(
        exponent=np.zeros_like(chain.exponent),
        plastic=np.where(chain.plastic > 0, np.inf, 0.0),
        last=chain.last + chain.drop.sum(axis=1),
        corner=chain.corner[:, :0],
    )
    u = _supported(chain, loads, np.zeros((len(chain.depth), chain.depth.shape[1] + 2)))
    return u + _newton_step(linear, loads, u, state(linear, u))[0]


def equilibrium(chain: Chain, loads: Loads, guess: Array) -> Array:
    """u in stable equilibrium, NaN for a pile that finds none. The head is held by its spring alone."""
    found = np.full_like(guess, np.nan)
    rows = np.arange(len(guess))
    base = _supported(chain, loads, guess)
    step, going = np.zeros_like(base), np.ones(len(rows), dtype=bool)
    least, gain, share = np.full(len(rows), np.inf), np.zeros(len(rows)), np.ones(len(rows))
    balanced = np.zeros_like(chain.depth)
    for _ in range(_ITERATIONS):
        u = base + share[:, None] * step
        now = state(chain, u)
        energy = now.stored - _work(chain, loads, u, now)
        if chain.corner.size:
            now = _steadied(chain, now, balanced)
        new_step, new_gain = _newton_step(chain, loads, u, now)
        # Armijo's test, with room for rounding. A step that fails it is shortened and tried again.
        better = going & (energy <= least - 0.1 * share * gain + 1e-10 * now.stored + 1e-12)
        parabola = share * gain / (2 * (energy - least + share * gain))
        share = np.where(better, 1.0, share * np.fmin(np.fmax(parabola, 0.1), 0.5))
        base[better], step[better] = u[better], new_step[better]
        if chain.corner.size:
            balanced[better] = (now.moment + now.bending_tangent * _bending(chain, new_step)[1])[better]
        least, gain = np.where(better, energy, least), np.where(better, new_gain, gain)

        # A pile that has moved further than its own length has run away.
        near = np.abs(base[:, 1:-1]).max(axis=1) < chain.depth[:, -1] - chain.depth[:, 0]
        done = better & near & (gain <= _TOLERANCE * now.stored + 1e-14)
        found[rows[done]] = u[done]
        going &= ~done & near & np.isfinite(gain)
        if not going.any():
            break
        if going.mean() < 0.7:
            chain, loads = pick(chain, going), pick(loads, going)
            rows, base, step, least = rows[going], base[going], step[going], least[going]
            gain, share, balanced, going = gain[going], share[going], balanced[going], going[going]
    return found


def _bending(chain: Chain, u: Array) -> tuple[Array, Array]:
    slope = np.diff(u[:, 1:-1]) / chain.bar
    return slope, np.diff(np.concatenate((u[:, :1], slope, u[:, -1:]), axis=1))


def _steadied(chain: Chain, now: State, balanced: Array) -> State:
    """Stiffen each yielded hinge whose moment exceeds the one that the last step found in balance.

    Without this, a stretch that has yielded by overshoot recovers one hinge per iteration. The addition
    vanishes at equilibrium (the primal-dual Newton method of Chan, Golub and Mulet, 1999).
    """
    excess = np.clip((now.moment - balanced) / now.turn, 0.0, now.moment / now.turn)
    yielded = np.abs(now.turn) > chain.yield_turn
    return now._replace(bending_tangent=now.bending_tangent + np.where(yielded, excess, 0.0))


def _dot(a: Array, b: Array) -> Array:
    product: Array = np.einsum("ij,ij->i", a.reshape(len(a), -1), b.reshape(len(b), -1))
    return product


def _supported(chain: Chain, loads: Loads, guess: Array) -> Array:
    """The guess, with the values that the supports impose. A held tip moves with the ground."""
    u = guess.copy()
    for column, held, value in _supports(chain, loads):
        u[:, column] = np.where(held, value, u[:, column])
    return u


def _supports(chain: Chain, loads: Loads) -> list[tuple[int, Mask, Array | float]]:
    return [
        (0, np.isinf(loads.rotation_spring), 0.0),
        (1, ~np.isnan(loads.displacement), loads.displacement),
        (-2, loads.tip_restraint >= 1, chain.ground[:, -1]),
        (-1, loads.tip_restraint == 2, 0.0),
    ]


def _head_spring(loads: Loads) -> Array:
    return np.where(np.isinf(loads.rotation_spring), 0.0, loads.rotation_spring)


def _work(chain: Chain, loads: Loads, u: Array, now: State) -> Array:
    """Work of the head's loads and of the axial force, less the energy in the head's spring."""
    head = loads.shear * u[:, 1] - (loads.moment + _head_spring(loads) * u[:, 0] / 2) * u[:, 0]
    return head + loads.axial * _dot(now.slope * chain.bar, now.slope) / 2


def _newton_step(chain: Chain, loads: Loads, u: Array, now: State) -> tuple[Array, Array]:
    """The step K⁻¹·r and the product r·K⁻¹·r, r being the unbalanced force and K the tangent stiffness."""
    per_bar, axial, spring = 1 / chain.bar, loads.axial[:, None], _head_spring(loads)
    carried = np.diff(now.moment) * per_bar + axial * now.slope
    residual = np.zeros_like(u)
    residual[:, 1:-2] -= carried + now.reaction[:, 0]
    residual[:, 2:-1] += carried - now.reaction[:, 1]
    residual[:, 0] = now.moment[:, 0] - loads.moment - spring * u[:, 0]
    residual[:, 1] += loads.shear
    residual[:, -1] = -now.moment[:, -1]

    # A hinge turns by a·u[j] + b·u[j+1] + c·u[j+2].
    one = np.ones((len(u), 1))
    a, c = np.hstack((-one, per_bar)), np.hstack((per_bar, one))
    b = -a - c
    b[:, 0], b[:, -1] = -c[:, 0], -a[:, -1]
    ka, kb, geometric = now.bending_tangent * a, now.bending_tangent * b, axial * per_bar
    band = np.zeros((3, *u.shape))
    band[0, :, :-2] = ka * a
    band[0, :, 1:-1] += kb * b
    band[0, :, 2:] += now.bending_tangent * c * c
    band[0, :, 1:-2] += now.soil_tangent[:, 0] - geometric
    band[0, :, 2:-1] += now.soil_tangent[:, 1] - geometric
    band[0, :, 0] += spring
    band[1, :, :-2] = ka * b
    band[1, :, 1:-1] += kb * c
    band[1, :, 1:-2] += geometric
    band[2, :, :-2] = ka * c
    supports = _supports(chain, loads)
    for column, held, _ in supports:
        band[0, held, column], residual[held, column] = _RIGID, 0.0
    step = _solve_each(band, residual)
    for column, held, _ in supports:
        step[held, column] = 0.0
    return step, _dot(step, residual)


def _solve_each(band: Array, residual: Array) -> Array:
    """Solve the piles as one banded system. A pile whose stiffness is not positive definite gets NaN."""
    dpbsv = lapack.routine("dpbsv")
    step = np.full_like(residual, np.nan)
    # A NaN would leak through the zeros between piles.
    sound = np.isfinite(band[0].sum(axis=1) + residual.sum(axis=1))
    while sound.any():
        rows = slice(None) if sound.all() else sound
        _, solved, failed = dpbsv(band[:, rows].reshape(3, -1), residual[rows].ravel(), lower=1)
        if not failed:
            step[rows] = solved.reshape(-1, residual.shape[1])
            break
        sound[np.flatnonzero(sound)[(failed - 1) // residual.shape[1]]] = False
    return step
