"""Whole projects whose piles are solved laterally, against closed forms."""

import math
import re
import subprocess
import sys

import pytest

import kisocheck
from kisocheck.cli import main
from support import check, found, pack, project, rule, write

DISPLACEMENT = "aij2019/pile-head-displacement"
# Chang: β = (6400 × 1 / 4e6)^(1/4) = 0.2 /m, so a fixed head has y = Q / 32000 and M = Q / 0.4.
ELASTIC = {"id": "P", "diameter": "1 m", "head_depth": "0 m", "tip_depth": "40 m", "EI": "1e6 kN*m2"}
FIXED = ELASTIC | {"head_fixity": 1}
GROUND = {"bottom": "50 m", "soil": "sand", "liquefiable": False, "kh": "6400 kN/m3"}
LEANING = {"ground_displacement": {"depths": ["0 m", "40 m"], "values": ["40 mm", "0 mm"]}}
# A steel pipe ends at first yield: by hand Mu = 0.8917 × 235 × 8.740e8 / 299 = 612.5 kN*m at N = 0.
PIPE = {
    "id": "P",
    "method": "driven",
    "diameter": "600 mm",
    "head_depth": "0 m",
    "tip_depth": "40 m",
    "head_fixity": 1,
    "segments": [{"product": "SP 600x12", "pipe_grade": "SKK400"}],
}
PIPE_BETA = (6400 * 0.6 / (4 * 179170)) ** 0.25


def job(pile_type=FIXED, ground=GROUND, level="level1", forces=({"Q": "100 kN"},), boring=None, **changes):
    """A row of piles, one for each item of `forces`."""
    piles = [
        {"id": f"X{i}", "type": "P", "boring": "B", "x": f"{8 * i} m", "y": "0 m"} for i in range(len(forces))
    ]
    data = {
        "standards": ["aij2019"],
        "limits": {"head_displacement": "10 mm"},
        "borings": [{"id": "B", "groundwater": "50 m", "layers": [ground], **(boring or {})}],
        "pile_types": [pile_type],
        "piles": piles,
        "load_cases": [{"id": "E", "level": level}],
        "pile_forces": [{"pile": f"X{i}", "case": "E", "N": "0 kN", **row} for i, row in enumerate(forces)],
    }
    return project(**data | changes)


PROBES = {
    "pile_case": {
        "M_max": "M_max <= 1e9[kN*m]",
        "Q_max": "Q_max <= 1e9[kN]",
        "head_moment": "head_moment <= 1e9[kN*m]",
        "axial": "axial <= 1e9[kN]",
        "plastic_rotation": "plastic_rotation <= 1[rad]",
        "deep_shear": "solved_shear(15.708[m], 15.708[m]) <= 1e9[kN]",
    },
    "pile_segment_case": {
        "M_segment": "M_segment <= 1e9[kN*m]",
        "span": "M_max / Q_span <= 1e9[m]",
        "M_at_top": "M_at_top <= 1e9[kN*m]",
        "Q_at_top": "Q_at_top <= 1e9[kN]",
    },
}


def slug(name):
    return "probe-" + name.lower().replace("_", "-")


@pytest.fixture(scope="module")
def probe(tmp_path_factory):
    """Check a project under a pack that shows what the member checks would read."""
    folder = tmp_path_factory.mktemp("lateral")
    entries = [
        rule(subject, slug(name), require=test)
        for subject, tests in PROBES.items()
        for name, test in tests.items()
    ]
    rules = [pack(folder, entries)]
    return lambda data: kisocheck.check(write(folder, data | {"standards": ["own"]}), rules=rules)


@pytest.fixture
def value(probe):
    def read(data, name, member="X0"):
        """A number, or the verdict if there is none."""
        result = found(probe(data), f"own/{slug(name)}", member, "E")
        return result.demand.value if result.verdict == "pass" else result.verdict

    return read


def millimetres(results, member="X0"):
    return found(results, DISPLACEMENT, member, "E").demand.value


def close(number, share=0.005):
    return pytest.approx(number, rel=share)


def assumed(results):
    return " ".join(str(each) for each in results.assumptions)


@pytest.mark.parametrize("method", ["layered", "chang"])
@pytest.mark.parametrize(("fixity", "y", "M"), [(1, 3.125, 250), (0.5, 4.6875, 125), (0, 6.25, 161.2)])
def test_either_method_meets_changs_closed_form(tmp_path, value, method, fixity, y, M):
    data = job(ELASTIC | {"head_fixity": fixity}, analysis={"lateral": method})
    assert millimetres(check(tmp_path, data)) == close(y)
    assert value(data, "M_max") == close(M)


def test_each_segment_gets_the_forces_at_its_own_depth(value):
    # M = 250·e^(-βz)·(cos βz − sin βz) peaks below 5 m at βz = π/2, and Q = 100·e^(-βz)·cos βz.
    data = job(FIXED | {"segments": [{"length": "5 m"}, {}]})
    assert value(data, "M_segment", "X0/2") == close(250 * math.exp(-math.pi / 2))
    assert value(data, "M_at_top", "X0/2") == close(250 / math.e * (math.sin(1) - math.cos(1)), 0.01)
    assert value(data, "Q_at_top", "X0/2") == close(100 / math.e * math.cos(1), 0.01)


def test_a_pile_with_no_head_fixity_keeps_its_shear_and_has_no_moment(tmp_path, value):
    data = job(ELASTIC)
    assert value(data, "Q_max") == close(100)
    assert found(check(tmp_path, data), DISPLACEMENT, "X0", "E").missing == ("head_fixity",)


def test_beams_as_stiff_as_the_pinned_pile_halve_the_head_moment(value):
    # The free head turns by M / (EI·β), so a spring of EI·β = 2e5 takes half the fixed moment.
    assert value(job(FIXED | {"rotation_spring": "2e5 kN*m"}), "head_moment") == close(125)


def test_a_fixed_tip_under_a_free_length_is_a_cantilever(tmp_path):
    # Q·L³ / 3EI, with next to no ground.
    short = ELASTIC | {
        "head_fixity": 0,
        "tip_depth": "6 m",
        "free_length": "5.99 m",
        "tip_condition": "fixed",
    }
    assert millimetres(check(tmp_path, job(short))) == close(100 * 6**3 / 3e6 * 1000)


def test_p_delta_is_off_unless_asked_for(tmp_path):
    # Hetényi: a guided head moves by 1 / √(1 − N / 2√(k·EI)) as much, and 2√(k·EI) = 160000 kN.
    forces = [{"Q": "100 kN", "N": "40000 kN"}]
    assert millimetres(check(tmp_path, job(forces=forces))) == close(3.125)
    leaning = job(forces=forces, analysis={"p_delta": True})
    assert millimetres(check(tmp_path, leaning)) == close(3.125 / math.sqrt(0.75))


def test_submitted_moments_are_recomputed_only_on_request(tmp_path, probe, value):
    data = job(FIXED | {"segments": [{"length": "5 m"}, {}]}, forces=[{"Q": "100 kN", "M": "150 kN*m"}])
    assert value(data, "M_max") == close(150)
    for name in ("M_segment", "M_at_top", "Q_at_top"):
        assert found(probe(data), f"own/{slug(name)}", "X0/2", "E").missing == ("depth",)
    assert "analysis.recompute" in kisocheck.to_text(probe(data)).partition("Inputs to supply next")[2]
    assert "were not recomputed" in assumed(probe(data))

    data["analysis"] = {"recompute": True}
    results = check(tmp_path, data)
    low = found(results, "consistency/recomputed-forces", "X0", "E")
    assert (low.verdict, low.demand.value, low.limit.value) == ("advisory", close(150), close(0.9 * 250))
    assert "were recomputed" in assumed(results)
    assert value(data, "M_max") == close(250)
    assert value(data, "M_segment", "X0/2") == close(51.97)


def test_submitted_moments_do_not_import_scipy(tmp_path):
    path = write(tmp_path, job(forces=[{"Q": "100 kN", "M": "150 kN*m"}]))
    code = "import sys, kisocheck; kisocheck.check(sys.argv[1]); sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code, str(path)], check=False).returncode == 0


def test_the_solver_takes_scipys_own_routine_without_importing_the_rest():
    code = (
        "import sys; from kisocheck.calc.lapack import routine; found = routine('dpbsv');"
        "assert 'scipy.linalg' not in sys.modules;"
        "import scipy.linalg; assert found is scipy.linalg.lapack.dpbsv"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_worse_of_liquefied_and_intact_ground_governs(tmp_path, value):
    # A sixteenth of kh halves β: twice the moment, and eight times the displacement.
    loose = GROUND | {"liquefiable": True, "kh_reduction": 1 / 16, "bottom": "90 m"}
    data = job(FIXED | {"tip_depth": "80 m"}, loose, analysis={"ground_displacement": False})
    assert value(data, "M_max") == close(500)
    assert millimetres(check(tmp_path, data)) == close(25)
    # At βz = π/2 of the liquefied pile its shear is nil, and the intact one's is 100·e^(-π).
    assert value(data, "deep_shear") == close(100 * math.exp(-math.pi), 0.02)


def test_liquefiable_ground_with_no_reduction_is_missing(tmp_path):
    data = job(ground=GROUND | {"liquefiable": True}, analysis={"ground_displacement": False})
    assert found(check(tmp_path, data), DISPLACEMENT, "X0", "E").missing == ("kh_reduction",)


def test_level_2_needs_the_ground_displacement_unless_it_is_turned_off(value):
    assert value(job(level="level2"), "M_max") == "missing"
    still = job(level="level2", analysis={"ground_displacement": False})
    assert value(still, "M_max") == close(250)


@pytest.mark.parametrize(
    ("period", "M", "y"),
    [
        # The ground leans by 1/1000, which gives a fixed head EI·β·θ = 200 kN*m and θ / 2β less than its 40 mm.
        ("0.5 s", 250 + 200, 37.5 + 3.125),
        # The foundation's part of a typed shear is not known, so none of it is reduced.
        ("2 s", 250 + 200, 37.5 + 3.125),
    ],
)
def test_inertia_and_ground_displacement_combine_by_the_periods(tmp_path, value, period, M, y):
    moving = {"ground_period": "1 s", **LEANING}
    data = job(level="level2", boring=moving, building={"period": period}, analysis={"period_band": 0.2})
    assert value(data, "head_moment") == close(M)
    assert millimetres(check(tmp_path, data)) == close(y)


def test_the_phase_factor_spares_the_foundations_part_of_a_shared_shear(tmp_path, value):
    # Of 100 kN, 40 are the foundation's: the ground governs with 60 / 2 + 40, and inertia with half the ground.
    data = job(
        forces=[{}],
        load_cases=[{"id": "E", "level": "level2", "direction": "x", "base_shear": "60 kN"}],
        boring={"ground_period": "1 s", **LEANING},
        building={"period": "2 s", "underground_weight": "100 kN", "mass_centre": {"y": "0 m"}},
        underground_coefficient=0.4,
        analysis={"period_band": 0.2},
    )
    assert value(data, "head_moment") == close(70 / 0.4 + 200)


def test_a_modulus_from_n_is_halved_for_bending(value):
    # Under a slight shear the springs are linear, so halving E0 raises the moment by 2^(1/4).
    clay = {"bottom": "50 m", "soil": "clay", "n_value": 10, "qu": "400 kN/m2"}
    plain, bracketed = (
        value(job(ground=clay, forces=[{"Q": "10 kN"}], analysis=analysis), "M_max")
        for analysis in ({}, {"bracket_modulus": True})
    )
    beta = (80 * 7000 * 100**-0.75 * math.sqrt(10) / 4e6) ** 0.25
    assert (plain, bracketed) == (close(10 / (2 * beta)), close(10 / (2 * beta) * 2**0.25))


def test_a_pile_with_no_answer_shows_the_load_reached_and_the_others_finish(tmp_path):
    # Dragged through clay, the pile takes (100 + 450) / 2 × 2.5 + 450 × 0.5 at most.
    clay = {"bottom": "50 m", "soil": "clay", "E0": "5000 kN/m2", "qu": "100 kN/m2"}
    results = check(
        tmp_path, job(FIXED | {"tip_depth": "3 m"}, clay, forces=[{"Q": "2000 kN"}, {"Q": "50 kN"}])
    )
    assert found(results, DISPLACEMENT, "X0", "E").verdict == "out-of-scope"
    assert found(results, DISPLACEMENT, "X1", "E").verdict == "pass"
    (reached,) = results.of_rule("consistency/lateral-equilibrium").results()
    assert (reached.member, reached.verdict, reached.demand.value) == ("X0", "out-of-scope", close(912.5))
    assert re.search(r"shear-reached +X0 E .*2000 kN / 91\d", kisocheck.to_text(results))


def test_a_pile_yields_at_level_2_and_stays_elastic_at_level_1(value):
    def pipe(level, moment):
        shear = {"Q": f"{2 * PIPE_BETA * moment} kN"}
        return job(PIPE, level=level, forces=[shear], analysis={"ground_displacement": False})

    assert value(pipe("level1", 900), "M_max") == close(900)
    assert value(pipe("level2", 900), "M_max") == "out-of-scope"
    assert value(pipe("level2", 500), "M_max") == close(500)
    assert value(pipe("level2", 500), "plastic_rotation") == 0
    assert value(pipe("level2", 605), "plastic_rotation") > 0


def test_an_eccentric_storey_shear_twists_the_floor(tmp_path):
    # Three equal piles 8 m apart, loaded 4 m off the middle: 300 / 3 ± 1200 × 8 / 128.
    case = {"id": "E", "level": "level1", "kind": "wind", "direction": "y", "base_shear": "300 kN"}
    data = job(forces=[{}, {}, {}], load_cases=[case], building={"mass_centre": {"x": "12 m"}})
    results = check(tmp_path, data)
    assert [millimetres(results, f"X{i}") for i in range(3)] == [close(Q / 32) for Q in (25, 100, 175)]


def test_support_shears_and_inertia_are_shared_and_head_moments_returned(value):
    # Each pile takes (150 + 0.1 × 500) / 2, and the beam's shear is 2 × (250 + 100 × 1) / 8.
    data = job(
        FIXED | {"beam_axis_height": "1 m"},
        pile_forces=None,
        building={"zone_factor": 1, "underground_weight": "500 kN"},
        supports=[{"id": f"S{i}", "x": f"{8 * i} m", "y": "0 m"} for i in range(2)],
        piles=[
            {"id": f"X{i}", "type": "P", "boring": "B", "support": f"S{i}", "x": f"{8 * i} m", "y": "0 m"}
            for i in range(2)
        ],
        reactions={
            "includes_cap_weight": True,
            "rows": [
                {"support": "S0", "case": "E", "N": "1000 kN", "Qx": "150 kN"},
                {"support": "S1", "case": "E", "N": "1000 kN", "Qx": "0 kN"},
            ],
        },
    )
    assert value(data, "Q_max", member="X1") == close(100)
    assert value(data, "axial", member="X1") == close(1087.5)


@pytest.mark.parametrize(("shear", "verdict"), [(500, "pass"), (1500, "fail")])
def test_pushover_ends_when_the_first_head_yields(tmp_path, shear, verdict):
    data = job(
        PIPE,
        forces=[{}, {}],
        standards=["jsca2000"],
        load_cases=[
            {"id": "E", "level": "level2", "kind": "wind", "direction": "x", "base_shear": f"{shear} kN"}
        ],
        building={"mass_centre": {"y": "0 m"}},
        analysis={"pushover": True},
    )
    results = check(tmp_path, data).of_rule("jsca2000/pile-lateral-capacity").results()
    (result,) = [each for each in results if each.at == "x"]
    assert (result.verdict, result.limit.value) == (verdict, close(2 * 2 * PIPE_BETA * 0.95 * 612.5, 0.01))


def test_the_softer_of_a_piles_borings_governs(tmp_path):
    # A sixteenth of kh gives eight times the displacement.
    soft = GROUND | {"kh": "400 kN/m3", "bottom": "90 m"}
    data = job(
        FIXED | {"tip_depth": "80 m"},
        forces=[{}],
        load_cases=[{"id": "E", "level": "level1", "kind": "wind", "direction": "x", "base_shear": "100 kN"}],
        building={"mass_centre": {"y": "0 m"}},
        borings=[{"id": "B", "layers": [GROUND | {"bottom": "90 m"}]}, {"id": "C", "layers": [soft]}],
    )
    data["piles"][0]["boring"] = ["B", "C"]
    assert millimetres(check(tmp_path, data)) == close(25)


def test_a_head_moment_with_no_shear_does_not_leave_deeper_segments_at_zero(value):
    data = job(
        FIXED | {"segments": [{"length": "2 m"}, {}]},
        level="permanent",
        forces=[{"Q": "0 kN", "M": "150 kN*m"}],
        analysis={"recompute": True},
    )
    assert value(data, "M_segment", "X0/1") == close(150)
    assert value(data, "M_segment", "X0/2") == "out-of-scope"


@pytest.mark.parametrize(("M", "deep"), [(300, close(51.97 + 50, 0.01)), (1000, "out-of-scope")])
def test_a_submitted_moment_above_the_recomputed_one_is_not_lost_in_deeper_segments(value, M, deep):
    segments = {"segments": [{"length": "5 m"}, {}]}
    data = job(FIXED | segments, forces=[{"Q": "100 kN", "M": f"{M} kN*m"}], analysis={"recompute": True})
    assert value(data, "M_segment", "X0/2") == deep


def test_listed_beams_hold_the_heads(tmp_path, value):
    # Ko = 3 × 22669e3 × 0.0072 × 0.2 × 4 / (6.9 × 0.0072 + 0.2 × 16) = 120542 kN*m, against EI·β = 2e5.
    beam = {"id": "G", "supports": ["S0", "S1"], "width": "0.4 m", "depth": "0.6 m", "concrete": "Fc24"}
    data = job(
        forces=[{"Q": "100 kN"}] * 2,
        standards=["jsca2000"],
        load_cases=[{"id": "E", "level": "level1", "direction": "x"}],
        supports=[{"id": f"S{i}", "x": f"{8 * i} m", "y": "0 m"} for i in range(2)],
        piles=[{"id": f"X{i}", "type": "P", "boring": "B", "support": f"S{i}"} for i in range(2)],
        beams=[beam],
    )
    assert value(data, "head_moment") == close(250 * 120542 / 320542)
    assert dict(check(tmp_path, data).of_rule("jsca2000/head-restraint").counts) == {"pass": 1}
    assert value(data | {"pile_types": [FIXED | {"rotation_spring": "2e5 kN*m"}]}, "head_moment") == close(
        125
    )


def test_the_shear_span_is_not_shortened_by_a_shear_from_another_loading(value):
    # Liquefied ground steps by 2δ = 10 mm at 30 m. With β = 0.2 /m that gives Q = 2·EI·β³·δ = 80 kN there,
    # and M = 2·EI·β²·δ × 0.3224 = 129 kN*m. The head's 40 kN alone gives 100 kN*m, a span of 2.5 m.
    step = {
        "depths": ["0 m", "29.99 m", "30.01 m"],
        "values": ["0 mm", "0 mm", "0 mm"],
        "liquefied": ["10 mm", "10 mm", "0 mm"],
    }
    data = job(
        FIXED | {"tip_depth": "60 m", "segments": [{"length": "5 m"}, {}]},
        GROUND | {"liquefiable": True, "kh_reduction": 1, "bottom": "70 m"},
        forces=[{"Q": "40 kN"}],
        boring={"ground_displacement": step},
    )
    assert value(data, "span", "X0/1") == close(2.5)
    assert value(data, "span", "X0/2") == close(129 / 80, 0.02)


def test_pushover_ends_when_a_pile_fails_in_shear(tmp_path):
    # Two equal piles, each as strong in shear as its maker says.
    segment = {"product": "SC 600x9", "pipe_grade": "SKK490", "shear_strength": {"ultimate": "120 kN"}}
    case = {"id": "E", "level": "level2", "kind": "wind", "direction": "x", "base_shear": "300 kN"}
    data = job(
        PIPE | {"segments": [segment]},
        forces=[{}, {}],
        standards=["jsca2000"],
        load_cases=[case],
        building={"mass_centre": {"y": "0 m"}},
        analysis={"pushover": True},
    )
    results = check(tmp_path, data).of_rule("jsca2000/pile-lateral-capacity").results()
    (result,) = [each for each in results if each.at == "x"]
    assert (result.verdict, result.limit.value) == ("fail", close(2 * 120))


@pytest.mark.parametrize("key", ["head_fixity", "EI", "tip_depth", "head_depth", "diameter"])
def test_known_does_not_hide_a_missing_input(tmp_path, key):
    data = job({name: each for name, each in FIXED.items() if name != key})
    results = check(tmp_path, data)
    assert found(results, DISPLACEMENT, "X0", "E").verdict == "missing"
    assert not [each for each in results if each.rule.startswith("consistency/") and each.verdict == "pass"]
    assert results.of_rule("aij2019/embedment-earth-pressure").counts["manual"] == (key == "head_depth")


def explained(tmp_path, capsys, data, entry):
    assert main(["explain", str(write(tmp_path, data)), entry, "X0", "--case", "E", "--lang", "en"]) == 0
    return capsys.readouterr().out


def test_explain_shows_the_closed_forms_inside_a_project(tmp_path, capsys):
    assert "= 250 kN*m" in explained(tmp_path, capsys, job(), "core/chang")
    # Appendix 2's own example, worked in kgf and cm: Ro = 10 and α = 1.9384.
    data = job(
        FIXED | {"EI": "1e12 kgf*cm2", "rotation_spring": "5e10 kgf*cm"},
        {"bottom": "50 m", "soil": "sand", "liquefiable": False, "n_value": 10},
        forces=[{"Q": "100 kN", "M": "200 kN*m", "head_displacement": "1 cm"}],
    )
    assert "= 607.21 kN" in explained(tmp_path, capsys, data, "jsca2000/pile-head-response")


def test_a_solved_piles_trace_leaves_the_springs_working_to_their_own(tmp_path, capsys):
    trace = explained(tmp_path, capsys, job(), DISPLACEMENT)
    assert "kh0 = [6400] kN/m3  [core/spring-layers" in trace
    assert "spring_angle" not in trace
    assert "spring_angle" in explained(tmp_path, capsys, job(), "core/spring-layers")
