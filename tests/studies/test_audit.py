"""The audit of claimed values. Every claim is worked out here or in submitted.py, apart from the engine."""

import contextlib
import io
import json
import math

import openpyxl
import pytest

import submitted
from kisocheck.cli import main, review
from kisocheck.messages import Problems
from kisocheck.readers.claims import read_claims
from kisocheck.studies.audit import auditing
from support import ROOT, ULTIMATE, project, write

EXAMPLE = ROOT / "examples" / "submission"
BEARING = "jsca2000/pile-bearing"
TF = submitted.TF


def run(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        code = main([*map(str, arguments), "--lang", "en"])
    return code, printed.getvalue()


def audit(source, claims):
    code, printed = run("audit", source, claims, "--format", "json")
    return code, json.loads(printed)


def audited(folder, *rows, data=None, rule=BEARING):
    """Rows of member, case, quantity, value and unit. The findings come back by quantity."""
    text = "\n".join([submitted.HEADER, *(f"{rule},{row},1" for row in rows)])
    _, report = audit(write(folder, data or project()), write(folder, text, "claims.csv"))
    return {each["quantity"]: each for each in report["claims"]}


def with_pile(**changes):
    data = project()
    data["pile_types"][0] |= changes
    return data


def test_the_example_holds_the_independent_calculation():
    assert (EXAMPLE / "claims.csv").read_text("utf-8") == submitted.claims(submitted.SLIPS)
    assert (EXAMPLE / "corrected.csv").read_text("utf-8") == submitted.claims({})
    assert (EXAMPLE / "spot.csv").read_text("utf-8") == submitted.spot_claims()


@pytest.fixture(scope="module")
def planted():
    """The audit and the letter of the example, which share one search for its slips."""
    found = []

    def once(arguments, audited=review._audited):
        found[:] = found or [audited(arguments)]
        return found[0]

    def running(call, *arguments):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(review, "_audited", once)
            return call(*arguments)

    return running


def test_five_planted_slips_are_found_and_explained_unsafe_ones_first(planted):
    code, report = planted(audit, EXAMPLE, EXAMPLE / "claims.csv")
    differing = [each for each in report["claims"] if each["status"] == "differs"]
    causes = [each["explanations"][0] for each in differing]
    assert code == 1
    assert [
        (d["member"], d["quantity"], d["side"], c["kind"]) for d, c in zip(differing, causes, strict=True)
    ] == [
        ("P1", "N_tip", "unsafe", "cap"),  # first, since it hides a failure
        ("P4", "Ra", "unsafe", "limit-state"),
        ("P3", "Rp", "unsafe", "row"),
        ("P2", "RF", "unsafe", "condition"),
        ("P5", "RF", "safe", "unit"),
    ]
    words = [
        "tip_n_cap = 60",
        "damage, not serviceability",
        "cement milk",
        "liquefiable",
        "in tf, read as kN",
    ]
    assert all(word in cause["text"] for word, cause in zip(words, causes, strict=True))
    assert "No.2/2" in causes[3]["effects"][0]
    assert set(report["counts"]) == {"differs", "follows", "agrees"}
    assert sorted(report["first_differences"]) == [each["id"] for each in differing]


def test_the_slips_are_found_from_the_capacities_alone(tmp_path):
    rows = [row for row in submitted.claims(submitted.SLIPS).splitlines() if ",L,Ra," in row]
    _, report = audit(EXAMPLE, write(tmp_path, "\n".join([submitted.HEADER, *rows]), "claims.csv"))
    kinds = {each["member"]: each["explanations"][0]["kind"] for each in report["claims"]}
    assert kinds == {"P1": "cap", "P2": "condition", "P3": "row", "P4": "limit-state", "P5": "unit"}


def test_the_clean_submission_has_no_finding():
    code, report = audit(EXAMPLE, EXAMPLE / "corrected.csv")
    assert (code, report["counts"]) == (0, {"agrees": 50})


def test_a_spot_audit_needs_no_piles_and_finds_the_first_step_in_any_order_of_rows(tmp_path):
    header, *rows = submitted.spot_claims().replace("0.219", "0.230").replace(",1027,", ",978,").splitlines()
    _, report = audit(EXAMPLE / "spot.yaml", write(tmp_path, "\n".join([header, *rows[::-1]]), "claims.csv"))
    by_id = {each["id"]: each for each in report["claims"]}
    assert sorted(by_id[each]["quantity"] for each in report["first_differences"]) == ["RF", "beta"]
    assert {each["quantity"]: each["status"] for each in report["claims"]} == {
        **{"N_tip": "agrees", "Ap": "agrees", "RF": "differs", "Ra": "follows"},
        # The project gives no shear, so what is computed from the claimed one cannot be said to agree.
        **{"shear": "not-recomputed", "kh": "not-recomputed", "beta": "differs", "M0": "follows"},
    }


# By hand, Ra = 2747.09 kN under permanent load, and the ratio of pile A is 0.728.
@pytest.mark.parametrize(
    ("quantity", "agreeing", "others"),
    [
        (
            "limit",
            ["2747,kN", "2747.0,kN", "2700,kN", "280.1,tf"],
            ["2748,kN", "2000,kN"],
        ),
        ("ratio", ["0.73,", "73,%"], ["0.72,", "0.7,"]),
    ],
)
def test_a_claim_may_be_rounded_or_cut_off_on_the_safe_side(
    tmp_path, monkeypatch, quantity, agreeing, others
):
    monkeypatch.setattr(auditing, "explain", lambda *_: [])  # a slow search, on which agreement never rests
    assert round(ULTIMATE / 3, 2) == 2747.09
    rows = [f"{BEARING},A,L,{quantity},{claim},{page}" for page, claim in enumerate(agreeing + others)]
    _, report = audit(
        write(tmp_path, project()), write(tmp_path, "\n".join([submitted.HEADER, *rows]), "c.csv")
    )
    agree = [int(each["page"]) for each in report["claims"] if each["status"] == "agrees"]
    assert sorted(agree) == list(range(len(agreeing)))


def test_a_ratio_that_rounds_to_one_does_not_hide_a_failure(tmp_path):
    data = project()
    data["pile_forces"][0]["N"] = "2755 kN"
    found = audited(tmp_path, "A,L,ratio,1.00,", data=data)["ratio"]
    assert (found["status"], found["side"], found["check_fails"]) == ("differs", "unsafe", True)


def test_a_pile_that_is_named_like_its_type_is_itself(tmp_path):
    data = project(
        pile_forces=[{"pile": "A", "case": "L", "N": "2000 kN"}, {"pile": "P1", "case": "L", "N": "1000 kN"}]
    )
    data["piles"][1]["id"] = "P1"
    assert audited(tmp_path, "P1,L,demand,1000,kN", data=data)["demand"]["status"] == "agrees"


def test_a_coarse_earlier_step_does_not_excuse_a_later_one(tmp_path):
    found = audited(tmp_path, "P1,,Ap,1,m2", f"P1,,Rp,{750 * TF:.0f},kN")
    assert (found["Rp"]["status"], found["Rp"]["explanations"][0]["kind"]) == ("differs", "rounding")


def test_a_second_slip_is_found_behind_the_first(tmp_path):
    tip = 30 * 50 * math.pi / 4 * TF
    found = audited(tmp_path, f"P1,,Rp,{tip:.0f},kN", f"P1,L,Ra,{tip + 80 * math.pi * TF:.0f},kN")
    assert "driven" in found["Rp"]["explanations"][0]["text"]
    assert "safety, not serviceability" in found["Ra"]["explanations"][0]["text"]


def test_another_averaging_window_is_a_convention_and_no_slip(tmp_path):
    # From 4D above the tip to 1D below: 2 m of N = 9 and 3 m of N = 50.
    text = f"{submitted.HEADER}\n{BEARING},P1,,N_tip,{(2 * 9 + 3 * 50) / 5},,3"
    code, printed = run("audit", write(tmp_path, project()), write(tmp_path, text, "claims.csv"))
    assert code == 3
    assert "Our convention, not a slip: window_above" in printed and "as 4, not 1" in printed
    assert "Likely slip" not in printed


def test_an_adopted_capacity_is_recomputed_and_not_merely_read_back(tmp_path):
    found = audited(tmp_path, "P1,L,Ra,3100,kN", data=with_pile(assumptions={"capacity": "3100 kN"}))["Ra"]
    assert (found["status"], found["explanations"][0]["kind"]) == ("differs", "assumption")


def test_a_claim_that_follows_the_calculation_and_not_the_drawing_says_so(tmp_path):
    data = with_pile(diameter={"drawing": "1 m", "calculation": "1.2 m"})
    found = audited(tmp_path, "P1,,Ap,1.131,m2", data=data)["Ap"]
    assert (found["side"], found["explanations"][0]["kind"]) == ("unsafe", "drawing")


def test_what_cannot_be_recomputed_never_agrees(tmp_path):
    lacking = project()
    del lacking["borings"][0]["layers"][1]["qu"]
    found = audited(tmp_path, "P1,L,RF,2465,kN", "P1,L,Ra,2747,kN", "B,E1,ratio,0.10,", data=lacking)
    assert {each["status"] for each in found.values()} == {"not-recomputed"}
    assert [found[name]["remark"] for name in ("RF", "ratio")] == ["needs qu", "the rule does not apply here"]
    assert audited(tmp_path, "P1,,Ra,2747,kN")["Ra"]["status"] == "not-recomputed"  # in which load case?
    outside = audited(tmp_path, "P1,L,RF,2465,kN", data=with_pile(method="rotary"))["RF"]
    assert outside["status"] == "not-recomputed"


def test_every_fault_of_a_file_is_named_with_its_line(tmp_path, capsys):
    rows = [
        "P9,L,Ra,1,kN",
        "P1,Z,Ra,1,kN",
        "P1,L,Raa,1,kN",
        "P1,L,Ra,2747,",
        'P1,L,Ra,"1,5",kN',
        "P1,L,Ra,2,747,kN",
    ]
    claims = write(tmp_path, "\n".join([submitted.HEADER, *(f"{BEARING},{row},1" for row in rows)]), "c.csv")
    assert run("audit", write(tmp_path, project()), claims) == (2, "")
    errors = capsys.readouterr().err
    assert [line for line in range(2, 8) if f"c.csv:{line}:" not in errors] == []


def test_the_prefilled_workbook_is_filled_in_and_read_back(tmp_path):
    source, sheet = write(tmp_path, project(scope={"topics": ["bearing"]})), tmp_path / "claims.xlsx"
    assert main(["audit", str(source), "--sheet", str(sheet), "--lang", "ja"]) == 0
    assert run("audit", source, sheet)[0] == 2  # nothing is claimed yet, which is not agreement
    book = openpyxl.load_workbook(sheet)
    cells = {(row[3].value, row[5].value): row[7] for row in book.active.iter_rows(min_row=4)}
    assert not any(cell.value for cell in cells.values())
    cells["常時", "Ra"].value, cells["L", "ratio"].value = "2,747", "０．７３"
    # Ap is 0.785 m2: 0.8 is right to one decimal, but this cell shows 0.800.
    cells[None, "Ap"].value, cells[None, "Ap"].number_format = 0.8, "0.000"
    book.save(sheet)
    before = sheet.read_bytes()
    statuses = {each["quantity"]: each["status"] for each in audit(source, sheet)[1]["claims"]}
    assert statuses == {"Ap": "differs", "Ra": "agrees", "ratio": "agrees"}
    assert run("audit", source, "--sheet", sheet)[0] == run("audit", source, sheet, "--out", sheet)[0] == 2
    assert sheet.read_bytes() == before


def test_claims_in_yaml_keep_their_typed_digits(tmp_path):
    source, claims = write(tmp_path, project()), tmp_path / "claims.yaml"
    assert run("audit", source, "--sheet", claims, "--rule", BEARING)[0] == 0
    claims.write_text(claims.read_text("utf-8").replace('"m2", value: ""', '"m2", value: 0.80'), "utf-8")
    assert audit(source, claims)[1]["counts"] == {"differs": 1}


def letter(folder, *arguments):
    assert run("letter", *arguments, "--out", folder / "letter.xlsx")[0] == 0
    rows = list(openpyxl.load_workbook(folder / "letter.xlsx").active.iter_rows())
    start = next(index for index, row in enumerate(rows) if row[0].value == "No.")
    return [
        {title.value: cell for title, cell in zip(rows[start], row, strict=True)} for row in rows[start + 1 :]
    ]


def test_the_letter_asks_once_for_each_cause(tmp_path, planted):
    queries = planted(letter, tmp_path, EXAMPLE, "--claims", EXAMPLE / "claims.csv")
    assert [each["No."].value for each in queries] == list(range(1, len(queries) + 1))
    assert [each["Members"].value for each in queries[:6]] == ["X2Y2", "P1", "P4", "P3", "P2", "P5"]
    assert "4450 kN / 4236.2 kN, ratio 1.05" in queries[0]["Figures"].value
    assert "5.2" in queries[0]["Clause"].value
    assert "tip_n_cap" in queries[1]["Question"].value and queries[1]["Page"].value == "41"
    assert not any(each["Reply"].value for each in queries)
    assert run("letter", EXAMPLE, "--out", tmp_path / "letter.xlsx")[0] == 2  # it may hold replies by now


def test_the_letter_joins_packs_and_members_and_keeps_text_as_text(tmp_path):
    data = project(standards=["jsca2000", "aij2019"], scope={"topics": ["bearing"], "levels": ["permanent"]})
    data["piles"][0]["id"] = "=cmd"
    data["pile_forces"] = [
        {"pile": name, "case": "L", "N": n} for name, n in (("=cmd", "9000 kN"), ("B", "8000 kN"))
    ]
    (failure,) = [each for each in letter(tmp_path, write(tmp_path, data)) if each["Kind"].value == "fail"]
    assert (failure["Members"].value, failure["Members"].data_type) == ("=cmd, B", "s")
    assert "[aij2019]" in failure["Figures"].value and "[jsca2000]" in failure["Figures"].value


def test_a_sheet_of_notes_among_the_claims_is_refused_with_its_cure(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["rule", "quantity", "value"])
    book.create_sheet("memo").append(["received on Monday"])
    book.save(tmp_path / "claims.xlsx")
    read_claims(tmp_path / "claims.xlsx", problems := Problems())
    (error,) = problems.errors
    assert error.place.sheet == "memo" and "Start its name with #" in error.cure.en
