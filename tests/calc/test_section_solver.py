"""The section solver, against closed forms and a brute-force integration written here."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kisocheck.calc.curvature import limit_curvature, moment_curvature
from kisocheck.calc.interaction import (
    greatest_axial,
    interaction_diagram,
    least_axial,
    moment_at,
    tabulated_diagram,
)
from kisocheck.calc.materials import concrete_law, e_function_law, parabola_law, steel_law, strain_at_stress
from kisocheck.calc.section import limit_strains, round_section

pytestmark = pytest.mark.filterwarnings("error")

ES, EP, EC = 205e9, 200e9, 40e9


def column(*values):
    return np.array(values, dtype=float)


def call(function, *args, **keywords):
    """One row. A list is a column of tables, from an earlier call; a tuple is a list of numbers."""

    def wrap(value):
        if isinstance(value, tuple):
            return [column(*value)]
        return value if isinstance(value, list) else column(value)

    return function(*map(wrap, args), **{name: wrap(value) for name, value in keywords.items()})


def read(function, table, forces):
    return function(table * len(forces), column(*forces))


def bilinear(fy, end=1.0):
    return call(steel_law, (0, fy / ES, end), (0, fy, fy))


def umemura(fc):
    return call(e_function_law, fc, 0.002, 0.003, 6.75, 0.812, 1.218)


def pipe(**changes):
    given = {"D": 0.8, "shell": bilinear(235e6), "shell_thickness": 0.012, "corrosion": 0.001}
    return call(round_section, **given | changes)


PIPE_A, PIPE_I = math.pi * (0.399**2 - 0.388**2), math.pi / 4 * (0.399**4 - 0.388**4)


def rc(**changes):
    given = {"D": 1.5, "concrete": umemura(20.25e6), "bars": bilinear(390e6), "bar_count": 28}
    return call(round_section, **given | {"bar_total_area": 0.018, "bar_circle": 1.25} | changes)


def phc(**changes):
    given = {
        "D": 0.6,
        "bore": 0.42,
        "concrete": call(concrete_law, (0, 85e6 / EC, 0.0025), (0, 85e6, 85e6)),
        "tendons": call(steel_law, (0, 1275e6 / EP, 0.015, 0.05), (0, 1275e6, 1420e6, 1420e6)),
        "tendon_count": 22,
        "tendon_total_area": 1408e-6,
        "tendon_circle": 0.52,
        "prestress": 8e6,
    }
    return call(round_section, **given | changes)


PHC_A, PHC_I = math.pi * (0.3**2 - 0.21**2), math.pi / 4 * (0.3**4 - 0.21**4)


class BruteForce:
    """Thin strips and single bars, each a group of (heights, areas, law, least strain, most strain)."""

    def __init__(self, *groups):
        self.groups = groups

    @staticmethod
    def strips(outer, inner):
        angle = (np.arange(1500) + 0.5) * np.pi / 1500
        heights = np.concatenate([r * np.cos(angle) for r in (outer, inner)])
        areas = [sign * 2 * (r * np.sin(angle)) ** 2 * np.pi / 1500 for r, sign in ((outer, 1), (inner, -1))]
        return heights, np.concatenate(areas)

    @staticmethod
    def ring(count, area, radius, turn):
        return radius * np.cos(2 * np.pi * (np.arange(count) + turn) / count), np.full(count, area / count)

    def forces(self, strain, curvature):
        loads = [(y, area * law(strain + curvature * y)) for y, area, law, _, _ in self.groups]
        return sum(f.sum() for _, f in loads), sum(f @ y for y, f in loads)

    def balance(self, N, curvature, low, high):
        for _ in range(36):
            middle = (low + high) / 2
            low, high = (middle, high) if self.forces(middle, curvature)[0] < N else (low, middle)
        return high

    def at_limit(self, N):
        """The greatest curvature at which some strain within the limits carries N, and its moment."""
        low, high = 0.0, 3.0
        for _ in range(36):
            curvature = (low + high) / 2
            least = max(limit - curvature * y.min() for y, _, _, limit, _ in self.groups)
            most = min(limit - curvature * y.max() for y, _, _, _, limit in self.groups)
            holds = least <= most and self.forces(least, curvature)[0] <= N <= self.forces(most, curvature)[0]
            low, high = (curvature, high) if holds else (low, curvature)
        return low, self.forces(self.balance(N, low, least, most), low)[1]


def e_function(fc):
    def stress(strain):
        x = np.maximum(strain, 0) / 0.002
        return 6.75 * fc * (np.exp(-0.812 * x) - np.exp(-1.218 * x))

    return stress


def parabola(fc):
    return lambda strain: fc * (1 - (1 - np.clip(strain / 0.002, 0, 1)) ** 2)


def plastic(fy, modulus=ES):
    return lambda strain: np.clip(modulus * strain, -fy, fy)


def brute_rc(law, D=1.5, bore=0.0, count=28, area=0.018, circle=1.25, turn=0.0, stretch=1.0, crush=0.003):
    return BruteForce(
        (*BruteForce.strips(D / 2, bore / 2), law, -9, crush),
        (*BruteForce.ring(count, area, circle / 2, turn), lambda e: plastic(390e6)(e) - law(e), -stretch, 9),
    )


def across(diagram, shares):
    low, high = least_axial(diagram)[0], greatest_axial(diagram)[0]
    return [low + share * (high - low) for share in shares]


# Laws


@pytest.mark.parametrize(
    ("law", "curve"),
    [(umemura(30e6), e_function(30e6)), (call(parabola_law, 30e6, 0.002, 0.003), parabola(30e6))],
)
def test_a_curved_law_lies_just_below_its_formula(law, curve):
    strain = np.linspace(0, 0.003, 2000)
    shortfall = (curve(strain) - np.interp(strain, law[0]["strain"], law[0]["stress"])) / 30e6
    assert shortfall.min() > -1e-12
    assert shortfall.max() < 0.0013
    assert law[0]["strain"][-1] == 0.003


@pytest.mark.parametrize("make", [concrete_law, steel_law])
@pytest.mark.parametrize(
    ("strain", "stress"),
    [
        ((0, 0.002, 0.001), (0, 1, 1)),
        ((0, 0.001, 0.001), (0, 1, 2)),
        ((0.001, 0.002), (1, 1)),
        ((0, 0.001), (0, -1)),
        ((0, 0.001), (0, 0)),
        ((0, 0.001), (0, math.nan)),
        ((0, 0.001, 0.002), (0, 1)),
        ((), ()),
    ],
)
def test_points_that_are_no_law_give_none(make, strain, stress):
    assert call(make, strain, stress) == [None]


@pytest.mark.parametrize("rounding", [-1e-15, 0, 1e-15])
def test_a_plateau_may_have_no_length(rounding):
    (law,) = call(concrete_law, (0, 0.002625 * (1 + rounding), 0.002625), (0, 105e6, 105e6))
    assert law["strain"] == pytest.approx([0, 0.002625])


def test_curves_with_impossible_constants_give_none():
    assert call(parabola_law, 30e6, 0.004, 0.003) == [None]
    assert call(e_function_law, 30e6, 0.002, 0.003, 6.75, 1.218, 0.812) == [None]
    assert umemura(-1) == [None]


def test_strain_at_a_stress_keeps_its_sign_and_is_nan_beyond_the_strength():
    found = read(strain_at_stress, bilinear(390e6), [205e6, -205e6, 0, 390e6, 391e6, math.nan])
    assert found == pytest.approx([0.001, -0.001, 0, 390e6 / ES, math.nan, math.nan], nan_ok=True)


# Diagrams against closed forms


def test_a_corroded_pipe_first_yields_on_a_straight_line():
    # N/A + M/Z = σy
    section = call(limit_strains, pipe(), shell_compression=235e6 / ES, shell_tension=235e6 / ES)
    diagram, shares = interaction_diagram(section), column(-0.9, -0.3, 0, 0.5, 0.99)
    forces = shares * 235e6 * PIPE_A
    assert read(moment_at, diagram, forces) == pytest.approx(235e6 * PIPE_I / 0.399 * (1 - abs(shares)))
    assert read(limit_curvature, section, forces) == pytest.approx(235e6 / ES / 0.399 * (1 - abs(shares)))
    assert [*least_axial(diagram), *greatest_axial(diagram)] == pytest.approx(column(-235e6, 235e6) * PIPE_A)


def test_a_thin_pipe_is_fully_plastic_on_a_cosine():
    # Mp = σy·Zp·cos(π/2·N/Ny)
    shares = column(-0.9, -0.4, 0, 0.2, 0.8)
    expected = 235e6 * 4 / 3 * (0.399**3 - 0.388**3) * np.cos(np.pi / 2 * shares)
    found = read(moment_at, interaction_diagram(pipe()), shares * 235e6 * PIPE_A)
    assert found == pytest.approx(expected, rel=0.003)


def test_a_phc_pile_cracks_at_the_printed_formula():
    # JSCA 2000, 5.6: Mcr = Ze·(σe + Ft + N/Ae), with n − 1 = 4 for the tendons.
    Ae, Ze = PHC_A + 4 * 1408e-6, (PHC_I + 4 * 1408e-6 * 0.52**2 / 8) / 0.3
    elastic = call(concrete_law, (-0.001, 0, 0.002), (-0.001 * EC, 0, 0.002 * EC))
    section = call(limit_strains, phc(concrete=elastic), concrete_tension=7.35e6 / EC)
    forces = column(-1000e3, 0, 1670e3)
    found = read(moment_at, interaction_diagram(section), forces)
    assert found == pytest.approx(Ze * (8e6 + 7.35e6 + forces / Ae))


def test_the_range_of_n_runs_from_the_bars_in_tension_to_the_squash_load():
    diagram = interaction_diagram(rc(concrete=call(parabola_law, 27e6, 0.002, 0.003)))
    assert least_axial(diagram) == pytest.approx([-390e6 * 0.018])
    assert greatest_axial(diagram) == pytest.approx([27e6 * (math.pi * 0.75**2 - 0.018) + 390e6 * 0.018])


def test_a_softening_concrete_ends_with_no_moment_between_its_residual_and_peak_loads():
    diagram = interaction_diagram(rc())
    concrete, bars = 20.25e6 * (math.pi * 0.75**2 - 0.018), 390e6 * 0.018
    assert 0.91 * concrete + bars < greatest_axial(diagram)[0] < concrete + bars
    assert diagram[0]["M"][-1] == 0


def test_plain_concrete_takes_no_tension_and_cracks_open_at_the_kern():
    section = call(round_section, 1.0, call(concrete_law, (0, 0.002), (0, 40e6)))
    assert least_axial(interaction_diagram(section)) == pytest.approx([0], abs=1)
    closed = interaction_diagram(call(limit_strains, section, concrete_tension=0))
    assert read(moment_at, closed, [4e6]) == pytest.approx([4e6 * 1.0 / 8])


# Diagrams against brute force


def test_an_rc_pile_with_the_e_function_agrees_with_brute_force():
    forces = [-6000e3, -1000e3, 500e3, 7900e3, 20000e3, 35000e3]
    turned = [brute_rc(e_function(20.25e6), turn=turn) for turn in (0, 0.5)]
    curvature, M = np.min([[brute.at_limit(N) for N in forces] for brute in turned], axis=0).T
    assert read(moment_at, interaction_diagram(rc()), forces) == pytest.approx(M, rel=0.003)
    assert read(limit_curvature, rc(), forces) == pytest.approx(curvature, rel=0.003)


@pytest.mark.parametrize(("D", "fc", "limit"), [(0.9, 16e6, 0.003), (2.4, 30e6, 0.003), (2.4, 30e6, 0.0012)])
def test_piles_that_share_a_law_keep_their_own_size_strength_and_limit(D, fc, limit):
    area = 0.01 * D**2
    section = rc(D=D, concrete=umemura(fc), bar_total_area=area, bar_circle=0.8 * D)
    diagram = interaction_diagram(call(limit_strains, section, concrete_compression=limit))
    turned = [brute_rc(e_function(fc), D, 0, 28, area, 0.8 * D, turn, crush=limit) for turn in (0, 0.5)]
    forces = across(diagram, [0.01, 0.2, 0.5, 0.8])
    expected = [min(brute.at_limit(N)[1] for brute in turned) for N in forces]
    assert read(moment_at, diagram, forces) == pytest.approx(expected, rel=0.004)


def test_a_kink_just_inside_the_end_of_a_diagram_is_not_bridged():
    # In pure tension the pipe has only just yielded, so the least bending brings it back.
    steel = {"shell": bilinear(305e6), "shell_thickness": 0.01, "corrosion": 0, "bars": bilinear(466e6)}
    section = rc(D=0.76, bar_count=8, bar_total_area=0.0045, bar_circle=0.47, **steel)
    diagram = interaction_diagram(call(limit_strains, section, shell_tension=0.0015))
    brute = BruteForce(
        (*BruteForce.strips(0.38, 0.37), plastic(305e6), -0.0015, 9),
        (*BruteForce.ring(8, 0.0045, 0.235, 0), plastic(466e6), -9, 9),
    )
    forces = across(diagram, [0.0001, 0.0002, 0.0004, 0.001])
    expected = [brute.at_limit(N)[1] for N in forces]
    tolerance = 0.003 * 0.05 * diagram[0]["M"].max()
    assert read(moment_at, diagram, forces) == pytest.approx(expected, abs=tolerance)


def test_an_sc_pile_agrees_with_brute_force():
    concrete = call(concrete_law, (0, 80e6 / EC, 0.0025), (0, 80e6, 80e6))
    section = pipe(D=0.6, bore=0.42, concrete=concrete, shell=bilinear(325e6, 0.02), shell_thickness=0.009)
    brute = BruteForce(
        (*BruteForce.strips(0.291, 0.21), lambda e: np.clip(EC * e, 0, 80e6), -9, 0.0025),
        (*BruteForce.strips(0.299, 0.291), plastic(325e6), -0.02, 0.02),
    )
    diagram = interaction_diagram(section)
    forces = across(diagram, [0.02, 0.1, 0.3, 0.5, 0.8, 0.97])
    assert read(moment_at, diagram, forces) == pytest.approx(
        [brute.at_limit(N)[1] for N in forces], rel=0.003
    )


def test_a_prc_pile_agrees_with_brute_force():
    # The tendons balance 8 N/mm2 in the net concrete, and the bars at the concrete's strain.
    prestrain = 8e6 * (PHC_A - 1408e-6 - 0.003 + 0.003 * ES / EC) / (1408e-6 * EP) + 8e6 / EC

    def concrete(strain):
        return np.clip(EC * strain, 0, 85e6)

    def tendon(strain):
        own = strain - prestrain
        stress = np.interp(abs(own), [0, 1275e6 / EP, 0.015], [0, 1275e6, 1420e6])
        return np.sign(own) * stress - concrete(strain)

    turned = [
        BruteForce(
            (*BruteForce.strips(0.3, 0.21), concrete, -9, 0.0025),
            (*BruteForce.ring(22, 1408e-6, 0.26, a), tendon, prestrain - 0.05, 9),
            (*BruteForce.ring(11, 0.003, 0.25, b), lambda e: plastic(345e6)(e) - concrete(e), -9, 9),
        )
        for a in (0, 0.5)
        for b in (0, 0.5)
    ]
    diagram = interaction_diagram(
        phc(bars=bilinear(345e6), bar_count=11, bar_total_area=0.003, bar_circle=0.5)
    )
    forces = [-2500e3, 0, 3000e3, 10000e3]
    expected = [min(brute.at_limit(N)[1] for brute in turned) for N in forces]
    assert read(moment_at, diagram, forces) == pytest.approx(expected, rel=0.003)


@settings(derandomize=True, deadline=None, max_examples=40, database=None)
@given(
    D=st.floats(0.4, 3.0),
    hollow=st.sampled_from([0.0, 0.6]),
    fc=st.floats(18e6, 80e6),
    count=st.integers(4, 40),
    ratio=st.floats(0.004, 0.04),
    stretch=st.sampled_from([0.002, 0.01, 1.0]),
    turn=st.floats(0, 1),
    share=st.floats(0.03, 0.97),
)
def test_no_way_of_turning_the_cage_is_weaker_than_the_diagram(
    D, hollow, fc, count, ratio, stretch, turn, share
):
    area, law = ratio * math.pi / 4 * D**2, call(parabola_law, fc, 0.002, 0.003)
    section = rc(D=D, bore=hollow * D, concrete=law, bar_count=count, bar_total_area=area, bar_circle=0.8 * D)
    diagram = interaction_diagram(call(limit_strains, section, bar_tension=stretch))
    (N,) = across(diagram, [share])
    _, M = brute_rc(parabola(fc), D, hollow * D, count, area, 0.8 * D, turn, stretch).at_limit(N)
    assert (0.97 if count >= 20 else 0.6) * M < read(moment_at, diagram, [N])[0] < 1.003 * M


def test_six_bars_give_their_weakest_way():
    section = rc(D=0.8, bar_count=6, bar_total_area=0.008, bar_circle=0.6)
    turned = [brute_rc(e_function(20.25e6), 0.8, 0, 6, 0.008, 0.6, turn) for turn in (0, 0.25, 0.5)]
    for N in (-1500e3, 0, 2500e3):
        moments = [brute.at_limit(N)[1] for brute in turned]
        assert read(moment_at, interaction_diagram(section), [N]) == pytest.approx([min(moments)], rel=0.003)


@pytest.mark.parametrize(("count", "turn"), [(3, 0.22), (8, 0.25), (16, 0.25)])
def test_a_turn_between_those_that_are_swept_is_hardly_weaker(count, turn):
    law = call(parabola_law, 24e6, 0.002, 0.003)
    diagram = interaction_diagram(
        rc(D=0.8, concrete=law, bar_count=count, bar_total_area=0.015, bar_circle=0.6)
    )
    brute, forces = (
        brute_rc(parabola(24e6), 0.8, 0, count, 0.015, 0.6, turn),
        across(diagram, [0.1, 0.25, 0.4, 0.6]),
    )
    assert max(read(moment_at, diagram, forces) / [brute.at_limit(N)[1] for N in forces]) < 1.001


def test_a_section_reads_as_a_table_with_a_row_for_each_point_of_its_laws():
    (section,) = call(limit_strains, phc(), concrete_compression=0.002)
    assert {len(column) for column in section.values()} == {3 + 7}
    assert section["outer"] == pytest.approx([0.3] * 3 + [0.26] * 7)
    assert section["most"] == pytest.approx([0.002] * 3 + [0.05] * 7)
    assert section.get("parts") is None


# Reading a diagram


def test_an_axial_force_outside_the_diagram_has_no_moment():
    table = call(tabulated_diagram, (0, 1000, 3000), (100, 300, 200))
    found = read(moment_at, table, [-1, 0, 500, 2000, 3000, 3001, math.inf, math.nan])
    assert found == pytest.approx([0, 100, 200, 250, 200, 0, 0, math.nan], nan_ok=True)
    assert [*least_axial(table), *greatest_axial(table)] == [0, 3000]


def test_a_typed_table_may_fall_and_have_vertical_cut_offs():
    table = call(tabulated_diagram, (3000, 3000, 0, 0), (0, 200, 100, 0))
    assert read(moment_at, table, [0, 1500, 3000]) == pytest.approx([0, 150, 0])


@pytest.mark.parametrize(
    ("N", "M"), [((0, 2, 1), (1, 1, 1)), ((0, 1), (1, -1)), ((0, 1), (1,)), ((1, 1), (0, 1)), ((), ())]
)
def test_a_mistyped_table_gives_none(N, M):
    assert call(tabulated_diagram, N, M) == [None]


def test_each_row_is_read_from_its_own_diagram():
    weak, strong = tabulated_diagram([column(0, 10)] * 2, [column(1, 1), column(5, 5)])
    found = moment_at([weak, strong, None, weak, strong], column(1, 1, 1, 11, 2))
    assert found == pytest.approx([1, 5, math.nan, 0, 5], nan_ok=True)
    assert len(moment_at([], column())) == 0


# Sections that cannot be built


@pytest.mark.parametrize(
    ("make", "changes"),
    [
        (pipe, {"corrosion": 0.012}),
        (pipe, {"corrosion": -0.001}),
        (pipe, {"shell_thickness": 0}),
        (pipe, {"shell_thickness": -0.01}),
        (pipe, {"D": math.nan}),
        (rc, {"bar_circle": 1.6}),
        (rc, {"bar_count": 2}),
        (rc, {"bar_count": 8.5}),
        (rc, {"bar_count": 0}),
        (rc, {"bar_total_area": -0.01}),
        (rc, {"bars": [None]}),
        (rc, {"prestress": 4e6}),
        (rc, {"shell": bilinear(235e6), "shell_thickness": 0.012}),
        (phc, {"bore": 0.6}),
        (phc, {"tendon_circle": 0.3}),
        (phc, {"prestress": 20e6}),
        (phc, {"prestress": -1e6}),
    ],
)
def test_an_impossible_section_gives_none(make, changes):
    assert make(**changes) == [None]


def test_a_row_with_no_answer_leaves_the_others_alone():
    sections = round_section(
        column(-1, 0.8),
        shell=bilinear(235e6) * 2,
        shell_thickness=column(0.012, 0.012),
        corrosion=column(0.001, 0.001),
    )
    found = greatest_axial(interaction_diagram(sections))
    assert found == pytest.approx([math.nan, 235e6 * PIPE_A], nan_ok=True)


def test_a_part_of_no_size_is_absent():
    section = rc(concrete=call(parabola_law, 27e6, 0.002, 0.003), bar_count=0, bar_total_area=0)
    assert greatest_axial(interaction_diagram(section)) == pytest.approx([27e6 * math.pi * 0.75**2])


def test_a_limit_never_loosens_and_is_never_negative():
    loosened = call(limit_strains, rc(), concrete_compression=0.01)
    assert read(limit_curvature, loosened, [0]) == read(limit_curvature, rc(), [0])
    assert call(limit_strains, rc(), bar_tension=-0.002) == [None]
    assert call(limit_strains, rc(), bar_tension=math.nan) == [None]


def test_limits_that_no_strain_meets_give_no_diagram():
    section = call(limit_strains, phc(), tendon_tension=0.001)
    assert interaction_diagram(section) == [None]
    assert np.isnan(read(limit_curvature, section, [0])).all()
    assert read(moment_curvature, section, [0]) == [None]


# Moment and curvature


def test_a_pipe_bends_elastically_up_to_first_yield():
    (curve,) = read(moment_curvature, call(limit_strains, pipe(), shell_compression=0.001), [1000e3])
    assert curve["M"] == pytest.approx(ES * PIPE_I * curve["curvature"], rel=1e-5)
    assert curve["curvature"][[0, -1]] == pytest.approx([0, (0.001 - 1000e3 / ES / PIPE_A) / 0.399])


@pytest.mark.parametrize("N", [-2000e3, 0, 9000e3])
def test_moment_curvature_agrees_with_brute_force_between_its_points(N):
    brute = brute_rc(e_function(20.25e6))
    (curve,) = read(moment_curvature, rc(), [N])
    limit, M = brute.at_limit(N)
    assert (curve["curvature"][-1], curve["M"][-1]) == pytest.approx((limit, M), rel=0.01)
    for curvature in limit * column(0.01, 0.07, 0.2, 0.55):
        expected = brute.forces(brute.balance(N, curvature, -0.1, 0.002), curvature)[1]
        assert np.interp(curvature, curve["curvature"], curve["M"]) == pytest.approx(expected, rel=0.01)


def test_an_axial_force_outside_the_diagram_has_no_curvature():
    forces = [-1e9, 0, 1e9, math.nan]
    assert [curve is None for curve in read(moment_curvature, rc(), forces)] == [True, False, True, True]
    assert read(limit_curvature, rc(), forces)[[0, 2, 3]] == pytest.approx([0, 0, math.nan], nan_ok=True)
