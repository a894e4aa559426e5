"""Contact pressure and settlement of a rectangular base, against closed forms."""

import numpy as np
import pytest

from kisocheck.calc import footing_pressure as pressure
from kisocheck.calc import footing_settlement as settlement


def row(*values):
    return [np.array([value], dtype=float) for value in values]


@pytest.mark.parametrize(
    ("ex", "ey", "alpha", "share"),
    [
        (0, 0, 1, 1),
        (0.1, -0.05, 1.9, 1),  # in the kern: 1 + 6·ex + 6·ey
        (-0.3, 0, 2 / (3 * 0.2), 0.6),  # a wedge three times as long as the resultant is from the edge
        (0, 0.49, 2 / (3 * 0.01), 0.03),
        (
            0.3,
            -0.4,
            3 / (8 * 0.2 * 0.1),
            8 * 0.2 * 0.1,
        ),  # a corner pyramid, with legs four times those distances
    ],
)
def test_peak_pressure_and_contact_area(ex, ey, alpha, share):
    assert pressure.peak_pressure_factor(*row(ex, ey)) == pytest.approx([alpha])
    assert pressure.contact_share(*row(ex, ey)) == pytest.approx([share])


def test_the_pressure_balances_the_load_when_one_corner_lifts():
    x, y = np.meshgrid(*[(np.arange(400) + 0.5) / 400 - 0.5] * 2)
    a, b, c = pressure.pressure_plane(0.15, -0.12)
    p = np.maximum(a + b * x + c * y, 0)
    assert [p.mean(), (p * x).mean(), (p * y).mean()] == pytest.approx([1, 0.15, -0.12], rel=1e-4)


def test_a_resultant_on_the_edge_has_no_answer():
    assert np.isnan(
        [pressure.peak_pressure_factor(*row(0.5, 0)), pressure.contact_share(*row(0, -0.7))]
    ).all()
    assert np.isnan(pressure.overhang_moment(*row(0.5, 0, 0.1))).all()


def test_an_overhang_carries_the_pressure_beyond_its_root():
    # A triangle from 0 to 2: the outer half is a trapezoid from 1 to 2, and (2 × 2 + 1) × 0.5² / 6.
    assert pressure.overhang_force(*row(1 / 6, 0, 0)) == pytest.approx([0.75])
    assert pressure.overhang_moment(*row(1 / 6, 0, 0)) == pytest.approx([5 / 24])


def test_tributary_areas_reach_halfway_and_loads_at_one_point_add_up():
    xs, ys, loads = np.array([-4.0, 0, 0, 2]), np.zeros(4), np.array([30.0, 20, 40, 80])
    (found,) = pressure.tributary_pressures([xs], [ys], [loads], *row(10, 2))
    assert found == pytest.approx([30 / 6, 60 / 6, 60 / 6, 80 / 8])


def on_half_space(ex=0.0, neighbour=0.0):
    """A unit square under a unit load, with E = 1 and ν = 0, and another 20 away."""
    lists = [[np.array(each)] for each in ([0.0, 20], [0.0, 0], [1.0, 1], [1.0, 1], [1.0, neighbour])]
    areas = settlement.loaded_areas(*row(1, 1, 1, ex, 0), *lists)
    x, y = ([0.37 * np.array(signs)] for signs in ([0, -1, 1, 1, -1], [0, -1, -1, 1, 1]))
    return settlement.immediate_settlement(
        areas, x, y, [np.ones(1)], [np.ones(1)], [np.zeros(1)], np.ones(1)
    )[0]


def test_the_centre_settles_as_a_flexible_square_and_the_points_nearly_as_a_rigid_one():
    centre, *points = on_half_space()
    assert centre == pytest.approx(4 / np.pi * np.log(1 + np.sqrt(2)), rel=1e-4)
    assert points == pytest.approx([0.88] * 4, rel=0.05)


def test_a_far_neighbour_acts_as_boussinesqs_point_load():
    assert on_half_space(neighbour=5)[0] - on_half_space()[0] == pytest.approx(5 / (np.pi * 20), rel=1e-3)


def test_an_eccentric_load_tilts_the_base_no_less_than_a_rigid_disc():
    # 3·M / (4·E·r³), for the disc with the square's second moment.
    rigid = 3 * 0.1 / (4 * (3 * np.pi) ** -0.75)
    _, left, right, *_ = on_half_space(ex=0.1)
    assert rigid <= (right - left) / 0.74 <= 1.3 * rigid
