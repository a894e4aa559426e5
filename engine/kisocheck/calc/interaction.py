"""N-M interaction diagrams, computed or typed in, and reading them. Compression is positive.

A diagram gives no moment outside its range of N. That alone would pass a pile that has no moment on it,
so a rule must also require `least_axial(diagram) <= N` and `N <= greatest_axial(diagram)`.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from kisocheck.calc.fibres import Fibres
from kisocheck.calc.limit_planes import envelope, sweep
from kisocheck.calc.registry import Array, Lists, Table, Tables, register
from kisocheck.calc.section import SECTION
from kisocheck.calc.table_rows import by_table, each_row

DIAGRAM = {"N": "N", "M": "N*m"}


class _Diagram(dict[str, Array]):
    """It is checked once, however often it is read."""

    @cached_property
    def checked(self) -> Table | None:
        return _checked(self["N"], self["M"])


@register(section=SECTION, returns=DIAGRAM)
def interaction_diagram(section: Tables) -> list[Table | None]:
    """The moment at which the first material reaches a limit strain, for each axial force.

    N = ∫ σ dA and M = ∫ σ·y dA on plane sections (JSCA 2000, appendix 3), for the weakest way of turning
    the bars. The limits are the ends of the laws, which gives the ultimate diagram, or stricter ones from
    `limit_strains`. N rises from pure tension to pure compression; with a softening concrete it ends
    where the moment at the limit strain is zero, a little short of the squash load.

    Straight lines between the points lie at most 0.7% below the moment and 0.3% above it (of 5% of the
    greatest moment, where it is less than that). None if no strain meets all the limits.
    """
    return [None if table is None else _diagram(table) for table in section]


@register(N=["N"], M=["N*m"], returns=DIAGRAM)
def tabulated_diagram(N: Lists, M: Lists) -> list[Table | None]:
    """A diagram from a maker's or a designer's own points, joined by straight lines.

    N may rise or fall, and may repeat at a vertical cut-off. None if it does both or spans no range, if a
    moment is negative, or if the lists differ in length: sorting them would hide a slip in typing.
    """
    return [_checked(np.asarray(n, dtype=float), np.asarray(m, dtype=float)) for n, m in each_row(N, M)]


@register(diagram=DIAGRAM, N="N", returns="N*m")
def moment_at(diagram: Tables, N: Array) -> Array:
    """The diagram's moment at an axial force, on straight lines between its points.

    Zero outside the diagram: N is never clamped. Exactly on a vertical cut-off, the smaller moment.
    """
    moment = np.full(len(diagram), np.nan)
    for table, rows in by_table(diagram):
        if points := _sound(table):
            n, m, force = points["N"], points["M"], N.take(rows)
            found = np.interp(force, n, m, left=0.0, right=0.0)
            for cut_off in n[1:][(n[1:] == n[:-1]) & (m[1:] != m[:-1])].tolist():
                found[force == cut_off] = m[n == cut_off].min()
            moment[rows] = found
    return moment


@register(diagram=DIAGRAM, returns="N")
def least_axial(diagram: Tables) -> Array:
    """The low end of the diagram's range of N: its strength in pure tension, as a negative force."""
    return _end(diagram, 0)


@register(diagram=DIAGRAM, returns="N")
def greatest_axial(diagram: Tables) -> Array:
    """The high end of the diagram's range of N: its strength in pure compression."""
    return _end(diagram, -1)


def _diagram(section: Table) -> Table | None:
    planes = sweep(Fibres(section))
    points = None if planes is None else envelope(planes)
    return None if points is None else _Diagram(N=points[0], M=points[1])


def _sound(table: Table) -> Table | None:
    return table.checked if isinstance(table, _Diagram) else _checked(table["N"], table["M"])


def _checked(N: Array, M: Array) -> Table | None:
    if len(N) != len(M) or len(N) < 2:
        return None
    if N[0] > N[-1]:
        N, M = N[::-1], M[::-1]
    # NaN fails every comparison, so it is refused too.
    in_order = -np.inf < N[0] < N[-1] < np.inf and np.count_nonzero(N[1:] >= N[:-1]) == len(N) - 1
    return _Diagram(N=N, M=M) if in_order and np.count_nonzero((M >= 0) & np.isfinite(M)) == len(M) else None


def _end(diagram: Tables, index: int) -> Array:
    force = np.full(len(diagram), np.nan)
    for table, rows in by_table(diagram):
        if points := _sound(table):
            force[rows] = points["N"][index]
    return force
