import io
import json
import unicodedata

import openpyxl
import pytest

import kisocheck
from kisocheck.web.store import Store
from support import found, pack, rule
from web_support import (
    BEARING,
    FILES,
    FORCES,
    LOAD_TEST,
    PROJECT,
    SPACING,
    Opened,
    body_of,
    capacity,
    refusal_of,
    unzipped,
    write_files,
    zipped,
)


@pytest.fixture(scope="module")
def plain(client):
    """For tests that change nothing."""
    return client.upload()


def test_an_upload_is_checked_and_its_failure_traced(plain):
    state, result = plain.get(), plain.result()
    uploads = plain.http.get("/api/projects").json()["uploads"]
    assert [each["title"] for each in uploads if each["id"] == plain.id] == ["試験棟 <b> project.yaml"]
    assert (state["verdict"], state["counts"]["fail"], state["scope"]) == (
        "non-compliant",
        1,
        ["Permanent", "Bearing"],
    )
    assert result["limit"] == {"value": pytest.approx(capacity(1.0)), "unit": "kN"}
    trace = plain.get("/trace", rule=BEARING)
    assert (trace["result"], trace["accepts"]) == (result, ["waive"])
    diameter = next(field for field in trace["inputs"][0]["fields"] if field["key"] == "diameter")
    assert (diameter["value"], diameter["place"]["label"]) == ("1000 mm", "project.yaml:17")
    assert plain.get("/results", level="level1", rule=BEARING)["total"] == 0


def test_nothing_tells_where_the_server_keeps_an_upload(plain, store):
    texts = [plain.download(f"report.{form}").decode() for form in ("json", "html", "csv")]
    texts.append(json.dumps(plain.get("/trace", rule=BEARING)))
    assert [store.folder.name in text for text in texts] == [False] * 4
    assert json.loads(texts[0])["verdict"] == "non-compliant"


def test_the_query_letter_holds_the_failure(plain):
    sheet = openpyxl.load_workbook(io.BytesIO(plain.download("letter.xlsx"))).active
    assert any("3000 kN" in str(cell) for row in sheet.values for cell in row)


def test_a_zip_from_japanese_windows_or_a_mac_keeps_its_names(client):
    windows = zipped({"job/project.yaml": PROJECT, "job/XXXX.csv": FORCES}).replace(
        b"XXXX", "応力".encode("cp932")
    )
    split = unicodedata.normalize("NFD", "データ.csv")
    mac = zipped(
        {"project.yaml": PROJECT.replace("応力", "データ"), split: FORCES, "__MACOSX/._project.yaml": "\0"}
    )
    assert [client.upload({"a.zip": data}).get()["verdict"] for data in (windows, mac)] == [
        "non-compliant"
    ] * 2


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"応力.csv": FORCES}, "no project among these files"),
        ({"a.zip": "not a zip"}, "not a readable zip"),
        ({"a.yaml": PROJECT, "A.yaml": PROJECT}, "two files have this name"),
    ],
)
def test_an_unusable_upload_is_refused_and_leaves_nothing(client, store, files, words):
    before = set(store.folder.iterdir())
    assert words in refusal_of(client.send_files(files))
    assert set(store.folder.iterdir()) == before


def test_an_error_points_at_its_line_and_an_absent_file_can_follow(client):
    project = client.upload({"project.yaml": PROJECT.replace("1000 mm", "1000 kN")})
    state = project.get(lang="ja")
    assert [error["place"]["label"] for error in state["errors"]] == ["project.yaml:17", "project.yaml:25"]
    assert state["errors"][1]["message"] == "ファイル「応力.csv」がありません"
    assert (state["verdict"], state["absent_files"]) == (None, ["応力.csv"])
    assert "diameter: 1000 kN" in project.get("/excerpt", file="project.yaml", line=17)["rows"]["17"][0]
    assert client.http.get(f"{project.url}/downloads/report.pdf").status_code == 422
    assert body_of(client.send_files(FILES, f"{project.url}/files"))["verdict"] == "non-compliant"


def test_each_project_of_an_upload_can_be_chosen(client):
    project = client.upload(FILES | {"案B.yaml": PROJECT.replace("1000 mm", "1200 mm"), "notes.yaml": "a: b"})
    assert project.get()["other_projects"] == ["案B.yaml"]
    assert body_of(client.http.patch(project.url, json={"file": "案B.yaml"}))["verdict"] == "incomplete"
    assert "no such project" in refusal_of(client.http.patch(project.url, json={"file": "../state.json"}))


def test_a_project_dropped_in_under_a_new_name_takes_over_the_answers(client):
    project = client.upload()
    body_of(project.answer(SPACING, "yes"))
    state = body_of(client.send_files({"rev2.yaml": PROJECT}, f"{project.url}/files"))
    assert (state["title"], state["counts"]["attested"]) == ("rev2.yaml", 1)


def test_answers_and_waivers_download_with_the_project_and_hold_without_the_server(client, tmp_path):
    project = client.upload()
    questions = [(each["rule"], each["field"]) for each in project.get("/questions")]
    assert questions == [(LOAD_TEST, "answer"), (SPACING, "answer"), (BEARING, "waive")]
    for question in (LOAD_TEST, SPACING):
        body_of(project.answer(question, "yes"))
    state = body_of(
        project.answer(BEARING, "waiver", text="載荷試験: 済 #3", results=[{"member": "A", "case": "L"}])
    )
    assert (state["verdict"], state["counts"]["waived"], state["counts"]["attested"]) == ("compliant", 1, 2)

    results = kisocheck.check(write_files(tmp_path, unzipped(project.download("project.zip"))))
    said = found(results, BEARING, "A", "L").statement
    assert (results.verdict, said.by, said.reason) == ("compliant", "審査 太郎", "載荷試験: 済 #3")
    assert (
        body_of(client.http.patch(project.url, json={"ignore_statements": True}))["verdict"]
        == "non-compliant"
    )


def test_an_answer_lapses_with_its_inputs_and_survives_a_restart(client, store):
    project = client.upload()
    (answer,) = body_of(project.answer(BEARING, "waiver", text="Accepted"))["answers"]
    state = body_of(project.edit("pile_types P1", diameter="900 mm"))
    assert (state["verdict"], state["lapsed_answers"]) == ("non-compliant", [answer["id"]])
    state = body_of(project.answer(BEARING, "waiver", text="Accepted again"))
    assert state["lapsed_answers"] == [answer["id"]]
    body_of(client.http.delete(f"{project.url}/answers/{state['answers'][1]['id']}"))
    assert body_of(client.http.delete(f"{project.url}/inputs"))["lapsed_answers"] == []
    with Store(store.folder).get(project.id).results() as results:
        assert found(results, BEARING, "A", "L").verdict == "waived"
    assert body_of(client.http.delete(f"{project.url}/answers/{answer['id']}"))["verdict"] == "non-compliant"
    client.http.delete(project.url)
    assert (client.http.get(project.url).status_code, (store.folder / project.id).exists()) == (404, False)


@pytest.mark.parametrize(
    ("rule_id", "kind", "words", "reason"),
    [
        (SPACING, "yes", {"by": " "}, "the name is blank"),
        (SPACING, "yes", {"evidence": ""}, "the evidence is blank"),
        (SPACING, "yes", {"date": "yesterday"}, "not a date"),
        (SPACING, "yes", {"revision": "older"}, "changed meanwhile"),
        (BEARING, "yes", {}, "no open result"),
        (BEARING, "waiver", {}, "the reason is blank"),
        (BEARING, "waiver", {"text": "Why not", "results": [{"member": "B", "case": "L"}]}, "no open result"),
    ],
)
def test_an_unsound_answer_is_refused_and_not_kept(plain, rule_id, kind, words, reason):
    assert reason in refusal_of(plain.answer(rule_id, kind, **words))
    assert plain.get()["answers"] == []


def test_a_saved_file_is_checked_again_and_wins_over_an_edit_at_the_same_place(client, store, job):
    project = Opened(client, store.watched)
    state = body_of(project.edit("pile_types P1", diameter="1200 mm", head_depth="2.0 m"))
    assert project.get("/revision")["revision"] == state["revision"]
    assert (job / "project.yaml").read_text("utf-8") == PROJECT

    write_files(job, {"応力.csv": FORCES.replace("3000", "9000.5")})
    assert project.get("/revision")["revision"] is None
    assert project.result()["ratio"] == pytest.approx(9000.5 / capacity(1.2))

    write_files(job, {"project.yaml": PROJECT.replace("1000 mm", "1.1 m")})
    assert project.result()["ratio"] == pytest.approx(9000.5 / capacity(1.1))
    assert [[each["key"] for each in project.get()[name]] for name in ("edits", "lapsed")] == [
        ["head_depth"],
        ["diameter"],
    ]


def test_a_download_unpacked_into_the_watched_folder_is_not_applied_twice(client, store, job):
    project = Opened(client, store.watched)
    body_of(project.edit("pile_types P1", diameter="1200 mm"))
    body_of(project.answer(SPACING, "yes"))
    write_files(job, unzipped(project.download("project.zip")))
    state = project.get()
    assert (state["edits"], state["lapsed"], state["answers"], state["counts"]["attested"]) == ([], [], [], 1)
    body_of(project.answer(LOAD_TEST, "yes"))
    assert b"statements: [answers.yaml, answers-2.yaml]" in project.download("project.yaml")


def test_an_example_opens(client):
    assert "example-clinic" in [each["id"] for each in client.http.get("/api/projects").json()["examples"]]
    assert Opened(client, "example-clinic").get()["verdict"] == "compliant"


def test_under_an_uploaded_legal_pack_nothing_is_waived_but_a_capacity_is_compared(client, tmp_path):
    entries = [
        rule(require="axial <= 1[kN]"),
        rule(slug="wide", scope=["diameter > 2[m]"], require="axial <= 1[kN]"),
    ]
    own = {
        f"own/{path.name}": path.read_bytes()
        for path in pack(tmp_path, entries, manifest="legal: true").iterdir()
    }
    project = client.upload(
        FILES | own | {"project.yaml": PROJECT.replace("[jsca2000]", "[own]\nrules: own")}
    )
    assert [(each["rule"], each["field"]) for each in project.get("/questions")] == [("own/wide", "capacity")]
    assert "cannot be waived" in refusal_of(project.answer("own/rule", "waiver", text="Please"))
    assert "cannot be compared" in refusal_of(project.answer("own/wide", "capacity", text="2 m"))
    (first,) = body_of(project.answer("own/wide", "capacity", text="5000 kN"))["answers"]
    earlier = unzipped(project.download("project.zip"))
    body_of(client.http.delete(f"{project.url}/answers/{first['id']}"))
    body_of(project.answer("own/wide", "capacity", text="2000 kN"))
    body_of(client.send_files(earlier, f"{project.url}/files"))  # its capacity is not this answer's
    outcomes = [project.result("own/wide", pile) for pile in "AB"]
    assert [(each["verdict"], each["ratio"]) for each in outcomes] == [("fail", 1.5), ("attested", 0.5)]
    assert body_of(client.http.get("/api/rules/own/wide", params={"project": project.id}))["pack"] == "own"


def test_rules_are_found_in_either_language_and_calculated(client):
    for words in ("JSCA2000　杭 支持力", "pile bearing jsca2000"):
        assert BEARING in [
            each["id"] for each in client.http.get("/api/rules", params={"q": words}).json()["rules"]
        ]
    form = body_of(client.http.get(f"/api/rules/{BEARING}"))["form_fields"]
    fields = {each["key"]: each for each in (*form["inputs"], *form["steps"], *form["further"])}
    assert (fields["axial"]["unit"], "earth_drill" in fields["method"]["options"]) == ("kN", True)

    def calculate(values):
        return client.http.post(f"/api/rules/{BEARING}/calculation", json={"values": values})

    worked = body_of(calculate({"Dp": "2 m", "N_tip": 60, "method": "reverse"}))
    assert worked["values"]["Ap"] == {"value": pytest.approx(3.14159, rel=1e-5), "unit": "m2"}
    assert worked["result"]["verdict"] == "missing"
    assert "axial" in worked["wanted"] and fields.keys() >= set(worked["wanted"])
    assert "no input or step" in refusal_of(calculate({"Dpp": "2 m"}))


def test_every_operation_of_the_api_is_described_and_typed(client):
    document = client.http.get("/openapi.json").json()
    for path, methods in document["paths"].items():
        for operation in methods.values():
            assert operation["description"], path
            assert operation["responses"]["4XX"]["content"], path
            for status, response in operation["responses"].items():
                if status in ("200", "201") and "downloads" not in path:
                    assert "#/components/schemas/" in json.dumps(response), path


def test_a_piles_results_include_those_of_its_type_in_its_boring(client):
    entries = json.dumps([rule("placement", require="z_tip < 1[m]")])
    own = {"own/pack.yaml": "{format: 1, id: own, version: '1', title: Own}", "own/rules.yaml": entries}
    text = PROJECT.replace("[jsca2000]", "[own]\nrules: own").replace("scope:", "# scope:")
    failures = client.upload(FILES | own | {"project.yaml": text}).get("/results", member="B", verdict="fail")
    assert [each["member"] for each in failures["results"]] == ["P1@B1"]
