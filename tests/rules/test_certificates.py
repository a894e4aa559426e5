"""Certificates and bell approvals as a user writes them, against hand calculations."""

import shutil

import numpy as np
import pytest
import yaml

import kisocheck
from kisocheck.calc.neighbours import least_clearance
from support import ROOT, check, define, found, pack, project, write

EXAMPLE = ROOT / "examples" / "precast"
PACK = (EXAMPLE / "certificate" / "certificate.yaml").read_text("utf-8")
PACKS = ("jsca2000", "aij2019")

# By hand: α = 200 × 1.44^1.5 + 80 × 1.44 = 460.8 and N = (45 + 3 × 55) / 4 = 52.5, on 0.28274 m2.
TIP = 6840.1
# Sand 4 × (15 × 6 + 30 × 5) + 5 × 30 × 1 = 1110 kN/m, clay 0.6 × 100 × 6 = 360 kN/m, on 1.88496 m.
SHAFT = 2770.9
# Sand 3 × (15 × 6 + 30 × 7) = 900 kN/m, clay 0.5 × 100 × 6 = 300 kN/m.
PULL = 2261.9


def example(**pile_type):
    data = yaml.safe_load((EXAMPLE / "project.yaml").read_text("utf-8"))
    data["pile_types"][0] |= pile_type
    return data | {"standards": list(PACKS), "scope": {"topics": ["bearing", "uplift"]}}


def run(folder, data, certificate=PACK):
    shutil.copytree(EXAMPLE, folder, dirs_exist_ok=True)
    write(folder / "certificate", certificate, "certificate.yaml")
    if certificate is PACK and data["rules"] == ["certificate"]:  # where it lies, it is compiled only once
        data = data | {"rules": [str(EXAMPLE / "certificate")]}
    return kisocheck.check(write(folder, data))


def bearing(results, member="X2Y2"):
    return [found(results, f"{name}/pile-bearing", member, "L") for name in PACKS]


def uplift(results):
    return [found(results, f"{name}/pile-uplift", "X1Y1", "E1") for name in PACKS]


def limits(results):
    return [result.limit.value for result in results]


def both(value):
    return pytest.approx([value, value], rel=1e-4)


def test_the_example_meets_every_check_on_its_piles():
    results = kisocheck.check(EXAMPLE)
    assert results.verdict == "compliant"
    for rule in "pile-bearing", "pile-uplift", "pile-bending", "pile-shear", "pile-splice":
        assert {each.verdict for each in results.of_rule(f"aij2019/{rule}").results()} - {
            "not-applicable"
        } == {"pass"}
    assert "DEMO-0001" in kisocheck.explain(results, found(results, "aij2019/pile-bearing", "X2Y2", "L"))


def test_the_manual_shows_the_examples_own_pack():
    assert PACK in (ROOT / "docs" / "certificates.md").read_text("utf-8")


def test_a_certificate_replaces_the_formulas_of_both_packs(tmp_path):
    results = run(tmp_path, example())
    assert limits(bearing(results)) == both((TIP + SHAFT) / 3)
    assert limits(uplift(results)) == both(PULL * 2 / 3)


def test_a_liquefiable_layer_gives_no_friction(tmp_path):
    data = example()
    data["borings"][0]["layers"][1]["liquefiable"] = True
    assert limits(bearing(run(tmp_path, data))) == both((TIP + SHAFT - 4 * 15 * 6 * 1.88496) / 3)


def test_soft_clay_and_the_sand_over_it_count_only_if_the_certificate_says_so(tmp_path):
    data = example()
    data["borings"][0]["layers"][2]["soft"] = True
    assert limits(bearing(run(tmp_path, data))) == both((TIP + 750 * 1.88496) / 3)
    counted = "- {<<: *c, define: rootbulb/soft, supplies: certificate.counts_soft_ground, value: true}\n"
    assert limits(bearing(run(tmp_path, data, PACK + counted))) == both((TIP + SHAFT) / 3)


def test_a_certificate_whose_pack_is_not_loaded_is_missing(tmp_path):
    results = run(tmp_path, example(certificate="DEMO-0002"))
    for result in *bearing(results), *uplift(results):
        assert result.verdict == "missing"
        assert "certificate.covers" in result.missing


@pytest.mark.parametrize(
    ("keys", "results"),
    [
        (("covers_tip_soil", "depths", "diameters"), bearing),
        (("shaft_n", "shaft_qu", "single_n_cap", "tip_n"), bearing),
        (("excluded_length",), bearing),
        (("uplift_shaft_n", "uplift_shaft_qu"), uplift),
    ],
)
def test_a_limit_that_the_pack_omits_is_missing(tmp_path, keys, results):
    names = tuple(f"certificate.{key}" for key in keys)
    short = [line for line in PACK.splitlines() if not any(f"supplies: {name}," in line for name in names)]
    for result in results(run(tmp_path, example(), "\n".join(short))):
        assert (result.verdict, result.missing) == ("missing", names)


@pytest.mark.parametrize(
    "changes",
    [
        {"method": "driven"},
        {"rootbulb": {"enlargement": 2.1, "grout": "standard"}},
        {"tip_depth": "12 m"},  # in clay
        {"tip_depth": "5.9 m", "segments": [{"product": "PHC 600 B"}]},
        {"segments": [{"length": "7 m", "product": "SC 1100x9"}, {"product": "PHC 600 B"}]},
    ],
)
def test_a_pile_beyond_its_certificate_is_out_of_scope(tmp_path, changes):
    results = run(tmp_path, example(**changes))
    assert {result.verdict for result in (*bearing(results), *uplift(results))} == {"out-of-scope"}


def test_a_list_that_skips_layers_is_out_of_scope(tmp_path):
    skipping = PACK.replace(
        "else 4 for layer in shaft]", 'else 4 for layer in shaft if layer.soil != "clay"]'
    )
    assert {result.verdict for result in bearing(run(tmp_path, example(), skipping))} == {"out-of-scope"}


def test_two_certificates_live_in_one_project(tmp_path):
    other = (
        PACK.replace("rootbulb", "other")
        .replace("0001", "0002")
        .replace("200 * omega^1.5 + 80 * omega", "315")
    )
    pack(tmp_path, other, "other")
    data = example() | {"rules": ["certificate", "other"]}
    second = data["pile_types"][0] | {"id": "P2", "certificate": "DEMO-0002"}
    second["other"] = second.pop("rootbulb") | {"grout": "expansive"}
    data["pile_types"].append(second)
    data["piles"][1]["type"] = "P2"
    results = run(tmp_path, data)
    assert limits(bearing(results)) == both((TIP + SHAFT) / 3)
    assert limits(bearing(results, "X2Y1")) == both((315 * 52.5 * 0.282743 + (1110 + 480) * 1.88496) / 3)


def test_an_adopted_n_stands_beside_the_certificates_own(tmp_path):
    results = run(tmp_path, example(assumptions={"tip_n": 70}))
    for name in PACKS:
        finding = found(results, f"{name}/adopted-bearing", "X2Y2", "L")
        assert finding.verdict == "fail"
        assert [finding.demand.value, finding.limit.value] == pytest.approx(
            [(TIP * 60 / 52.5 + SHAFT) / 3, (TIP + SHAFT) / 3], rel=1e-4
        )


def belled(**bell):
    data = project()
    data["pile_types"][0]["bell"] = {"diameter": "2 m", "effective_diameter": "1.9 m", "height": "3 m"} | bell
    return data


def test_a_bell_with_no_approval_is_missing_whatever_the_standards(tmp_path):
    results = check(tmp_path, belled())
    assert found(results, "approvals/bell-shape", "P1").verdict == "missing"
    assert found(results, "approvals/bell-clearance", "A").missing == ("bell.limits.clearance",)


def test_a_pack_supplies_an_approvals_limit(tmp_path):
    limit = define(
        "gap",
        "pile_type",
        "3.5 * bell.diameter",
        supplies="bell.limits.clearance",
        when='bell.approval == "B-1"',
    )
    results = kisocheck.check(write(tmp_path, belled(approval="B-1")), rules=[pack(tmp_path, [limit])])
    result = found(results, "approvals/bell-clearance", "A")
    assert (result.verdict, result.demand.value, result.limit.value) == ("fail", 6, 7)


def test_clearance_on_a_large_grid_finds_the_one_wide_bell_and_the_doubled_pile():
    x, y = (5.0 * each.ravel() for each in np.mgrid[:50, :40])
    D = np.full(2000, 2.0)
    D[0], y[-1] = 4.0, y[-2]
    expected = np.full(2000, 3.0)
    expected[[0, 1, 40]], expected[-2:] = 2.0, -2.0
    assert least_clearance(x, y, D, [x] * 2000, [y] * 2000, [D] * 2000) == pytest.approx(expected)
