"""When a submitted head moment may stand for the greatest in the pile."""

import pytest

from support import check, found, project

PILE = {
    "id": "P",
    "method": "reverse",
    "diameter": "1 m",
    "head_depth": "2 m",
    "tip_depth": "20 m",
    "quality_factor": 0.75,
    "segments": [
        {
            "concrete": "Fc27",
            "cover": "100 mm",
            "main_bars": "20-D25",
            "main_grade": "SD345",
            "hoops": "D13@150",
            "hoop_grade": "SD295",
        }
    ],
}
RING = {"pc_ring": {"rotational_stiffness": "6e4 kN*m"}}
BY_DEPTH = ("missing", ("depth",))


def checked(folder, head, **forces):
    data = project(
        standards=["aij2017"],
        pile_types=[PILE | head],
        piles=[{"id": "A", "type": "P", "boring": "B1"}],
        load_cases=[{"id": "E", "level": "level2"}],
        pile_forces=[{"pile": "A", "case": "E", "N": "2000 kN", **forces}],
    )
    return check(folder, data)


def outcome(results, slug):
    result = found(results, f"aij2017/cast-in-place-{slug}", "A/1", "E")
    return result.verdict, result.missing


@pytest.mark.parametrize("shear", [{"Q": "300 kN"}, {}])
@pytest.mark.parametrize("head", [{"head_fixity": 0.1}, RING])
def test_a_head_that_turns_passes_no_bending_with_or_without_its_shear(tmp_path, head, shear):
    assert outcome(checked(tmp_path, head, M="300 kN*m", **shear), "bending") == BY_DEPTH


@pytest.mark.parametrize("head", [{"head_fixity": 0}, {}])
def test_a_small_head_moment_gives_no_short_shear_span(tmp_path, head):
    # By hand, 850 kN is within 0.8 × (1.43 + 0.677 + 0.255) × 785.4 × 787.5 = 1,170 kN at a span of 1.
    # At Chang's 0.322·Q/β with β = 0.15 /m, the span is 2.4 and the limit 780 kN.
    assert outcome(checked(tmp_path, head, M="0 kN*m", Q="850 kN"), "shear") == BY_DEPTH


@pytest.mark.parametrize(
    ("head", "is_assumed"), [({}, True), ({"head_fixity": 1}, False), (RING | {"head_fixity": 0.8}, False)]
)
def test_a_held_head_passes_and_is_listed_where_it_is_only_assumed(tmp_path, head, is_assumed):
    results = checked(tmp_path, head, M="300 kN*m", Q="300 kN")
    assert [outcome(results, slug)[0] for slug in ("bending", "shear")] == ["pass", "pass"]
    assert any("taken as fixed" in each.text.en for each in results.assumptions) == is_assumed
