import numpy as np
import pytest

from kisocheck.calc import pile_plan as plan
from kisocheck.calc.beam_return import beam_shear_at, return_to_beams
from kisocheck.calc.registry import Array

X, Y = (axis.ravel() * 5.0 for axis in np.mgrid[0:3, 0:3])


def one(*values: float) -> Array:
    return np.array(values, dtype=float)


def test_a_plane_tilts_by_its_steepest_slope_wherever_the_origin_is() -> None:
    assert plan.plane_tilt([X + 3e4], [Y - 9e4], [0.01 + 0.003 * X - 0.004 * Y]) == pytest.approx(0.005)


def test_a_dish_distorts_without_tilting() -> None:
    dish = np.where((X == 5) & (Y == 5), 0.02, 0.01)
    assert plan.plane_tilt([X], [Y], [dish]) == pytest.approx(0)
    assert plan.angular_distortion([X] * 2, [Y] * 2, [dish, 2 * dish]) == pytest.approx([0.002, 0.004])


def test_distortion_is_also_measured_from_the_tilted_plane() -> None:
    # Slopes of 1, 1, -1, 1, 1 per mille have a best line of 8.5/17.5.
    x, settlement = np.arange(6.0), one(0, 1, 2, 1, 2, 3) / 1000
    assert plan.angular_distortion([x], [0 * x], [settlement]) == pytest.approx((1 + 8.5 / 17.5) / 1000)


def test_the_piles_of_a_cap_settle_by_their_mean() -> None:
    assert plan.angular_distortion([one(0, 0, 4)], [one(0, 0, 0)], [one(0.01, 0.03, 0.024)]) == pytest.approx(
        0.001
    )
    assert plan.angular_distortion([one(0)], [one(0)], [one(0.01)]) == 0


def test_the_hull_leaves_out_inner_points() -> None:
    x, y = [one(0, 3, 0, 1), one(0, 2, 1), X], [one(0, 0, 4, 1), one(0, 0, 0), Y]
    assert plan.hull_perimeter(x, y) == pytest.approx([12, 4, 40])
    assert plan.hull_area(x, y) == pytest.approx([6, 0, 100])


def test_returned_moments_are_balanced_by_the_axial_changes() -> None:
    # Spans of 4 and 8 m share the middle 300 as 200 and 100: shears (100 + 200)/4 and (100 + 140)/8.
    x, y = one(12, 0, 4), one(0.2, 0, -0.1)
    (forces,) = return_to_beams([x], [y], [one(140, 100, 300)], one(1), one(0), one(0.5))
    assert beam_shear_at([forces] * 3, x, y) == pytest.approx([30, -75, 45])
    assert forces["N"] @ x == pytest.approx(540)


def test_a_skew_load_is_returned_along_both_axes() -> None:
    (forces,) = return_to_beams([X], [Y], [np.full(9, 100.0)], one(0.6), one(-0.8), one(0.5))
    assert [forces["N"].sum(), forces["N"] @ X, forces["N"] @ Y] == pytest.approx([0, 540, -720])


def test_a_component_with_no_beam_is_dropped_only_within_the_given_share() -> None:
    line = [one(0, 5)], [one(0, 0)], [one(10, 10)], one(0.9992), one(0.04), one(0.5)
    assert return_to_beams(*line, one(0.05))[0]["N"] == pytest.approx([-3.9968, 3.9968])
    assert np.isnan(return_to_beams(*line, one(0.03))[0]["N"]).all()
    assert np.isnan(return_to_beams(*line)[0]["N"]).all()


def test_a_support_with_no_beam_has_no_answer() -> None:
    (forces,) = return_to_beams([one(0, 5, 2)], [one(0, 0, 3)], [one(10, 10, 10)], one(1), one(0), one(0.5))
    assert forces["N"] == pytest.approx([-4, 4, np.nan], nan_ok=True)
