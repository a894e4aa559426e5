import http.client
import json
import os
import signal
import subprocess
import sys
from urllib.parse import urlsplit

import httpx
import pytest

import kisocheck
from kisocheck.documents import read_bytes
from kisocheck.documents.confinement import Confinement
from kisocheck.documents.limits import Limit
from kisocheck.web import guards, uploads
from kisocheck.web.server import listen
from support import pack, refusal, rule
from web_support import FILES, FORCES, PROJECT, Opened, refusal_of, unzipped, write_files, zipped

OUTSIDE = "leads outside the project's folder"


@pytest.mark.parametrize(
    "host", ["evil.example", "127.0.0.1.evil.example", "evil.example@127.0.0.1", "10.0.0.5"]
)
def test_a_foreign_host_header_is_refused(client, host):
    for path in ("/", "/api/projects", "/openapi.json"):
        assert "another site" in refusal_of(client.http.get(path, headers={"Host": host}), 403)


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://evil.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_a_request_from_another_origin_is_refused(client, store, headers):
    assert client.http.get("/api/projects", headers=headers).status_code == 403
    assert client.http.delete(f"/api/projects/{store.watched}", headers=headers).status_code == 403


def test_the_page_s_own_origin_is_served_under_a_policy_that_allows_no_network(client):
    response = client.http.get("/", headers={"Host": "localhost:9", "Origin": "http://localhost:9"})
    assert response.status_code == 200
    assert "default-src 'none'" in response.headers["Content-Security-Policy"]
    for path in (
        "/docs",
        "/redoc",
        "/static/..%2Fapp.py",
        "/api/projects/..%2F..",
        "/api/projects/example-x",
    ):
        assert client.http.get(path).status_code == 404


def test_an_upload_that_declares_too_much_is_refused_before_it_is_read(address):
    connection = http.client.HTTPConnection(urlsplit(address).netloc, timeout=60)
    connection.request("POST", "/api/projects", headers={"Content-Length": "100000001"})
    response = connection.getresponse()
    assert response.status == 413
    assert "100,000,000 bytes" in json.load(response)["errors"][0]["message"]
    connection.close()


def test_an_upload_that_declares_no_length_is_counted(client, monkeypatch):
    monkeypatch.setattr(guards, "UPLOAD_BYTES", Limit(1000, uploads.UPLOAD_BYTES.of))
    head = b'--x\r\nContent-Disposition: form-data; name="files"; filename="a.csv"\r\n\r\n'
    headers = {"Content-Type": "multipart/form-data; boundary=x"}
    response = client.http.post("/api/projects", content=iter([head + b"0" * 2000]), headers=headers)
    assert "1,000 bytes" in refusal_of(response, 413)


def test_a_zip_is_limited_by_what_it_unpacks_to(client, monkeypatch):
    many = zipped({f"{number}.csv": "" for number in range(1001)})
    assert "1,000 files" in refusal_of(client.send_files({"a.zip": many}))
    monkeypatch.setattr(uploads, "UNPACKED_BYTES", Limit(50_000, uploads.UNPACKED_BYTES.of))
    assert "50,000 bytes" in refusal_of(
        client.send_files({"a.zip": zipped(FILES | {"big.csv": "0" * 50_000})})
    )


@pytest.mark.parametrize(
    "name", ["../x.csv", "a/../../x.csv", "..\\x.csv", "/x.csv", "C:/x.csv", "NUL.csv", "a:b"]
)
def test_a_zip_cannot_write_outside_its_folder(client, store, name):
    before = sorted(store.folder.parent.glob("*/*"))
    assert "may not be named" in refusal_of(client.send_files({"a.zip": zipped(FILES | {name: "x"})}))
    assert sorted(store.folder.parent.glob("*/*")) == before


@pytest.mark.parametrize(
    "line",
    [
        "reactions: {}",
        "beam_forces: {{file: {}}}",
        "statements: {}",
        "rules: [{}]",
        "stb: {}",
        "soundings: [{{file: {}}}]",
        "boring",
    ],
)
def test_no_key_of_a_project_can_name_a_file_outside_the_upload(client, tmp_path, line):
    secret = write_files(tmp_path, {"secret.csv": "CONFIDENTIAL: 1"}) / "secret.csv"
    name = json.dumps(str(secret))
    text = PROJECT.replace("borings:\n", f"borings:\n  - {{id: B0, file: {name}}}\n")
    project = client.upload(
        FILES | {"project.yaml": text if line == "boring" else PROJECT + line.format(name)}
    )
    state = project.get()
    assert state["verdict"] is None
    assert [error["place"]["file"] for error in state["errors"] if OUTSIDE in error["message"]] == [
        "project.yaml"
    ]
    assert "CONFIDENTIAL" not in json.dumps(state)


def test_no_spelling_of_a_path_leaves_the_watched_folder(client, store, job):
    """Each of these names a sound table of forces, so reading it would give a verdict."""
    project = Opened(client, store.watched)
    write_files(job.parent, {"forces.csv": FORCES, "job2/forces.csv": FORCES})
    names = [
        "../forces.csv",
        "..\\forces.csv",
        "a/../../forces.csv",
        "../job2/forces.csv",
        str(job.parent / "forces.csv"),
    ]
    for name in [*names, "Q:\\forces.csv", "Q:forces.csv", "\\\\localhost\\share\\forces.csv"]:
        write_files(job, {"project.yaml": PROJECT.replace("応力.csv", json.dumps(name))})
        (error,) = project.get()["errors"]
        assert (OUTSIDE in error["message"], error["place"]["label"]) == (True, "project.yaml:25"), name
        assert "does not read" in refusal_of(
            client.http.get(f"{project.url}/excerpt", params={"file": name, "line": 1})
        )


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege on Windows")
def test_a_link_does_not_lead_out_of_the_watched_folder(client, store, job):
    project = Opened(client, store.watched)
    outside = write_files(job.parent / "outside", {"forces.csv": FORCES, "rules.yaml": "[]"})
    (job / "linked.csv").symlink_to(outside / "forces.csv")
    (job / "linked").symlink_to(outside)
    (pack(job, [rule(require="1 < 2")]) / "more.yaml").symlink_to(outside / "rules.yaml")
    for text in (
        *(PROJECT.replace("応力.csv", n) for n in ("linked.csv", "linked/forces.csv")),
        PROJECT + "rules: own",
    ):
        write_files(job, {"project.yaml": text})
        assert OUTSIDE in project.get()["errors"][0]["message"]


def test_of_the_watched_folder_only_what_the_project_names_is_served(client, store, job):
    project = Opened(client, store.watched)
    write_files(job, {"見積.csv": "CONFIDENTIAL"})
    assert "does not read" in refusal_of(client.http.get(f"{project.url}/excerpt?file=見積.csv&line=1"))
    assert unzipped(project.download("project.zip")).keys() == FILES.keys()


def test_a_path_that_stays_inside_the_upload_may_go_up(client):
    project = client.upload(
        {"a/project.yaml": PROJECT.replace("応力.csv", "..\\b\\f.csv"), "b/f.csv": FORCES}
    )
    assert project.get()["verdict"] == "non-compliant"


def test_reading_is_confined_even_for_a_path_that_no_project_named(tmp_path):
    secret = write_files(tmp_path, {"secret.csv": "1", "job/own.csv": "2"}) / "secret.csv"
    with Confinement(tmp_path / "job").applied():
        assert OUTSIDE in refusal(read_bytes, secret)
        assert read_bytes(tmp_path.resolve() / "job/own.csv") == b"2"
    assert read_bytes(secret) == b"1"


def test_a_port_in_use_is_a_clear_error(address):
    with pytest.raises(kisocheck.InputError, match="cannot listen on"):
        listen("127.0.0.1", urlsplit(address).port)


@pytest.mark.skipif(os.name == "nt", reason="Ctrl+C cannot be sent to one process on Windows")
def test_the_command_listens_on_loopback_and_stops_cleanly(watched, tmp_path):
    command = [sys.executable, "-m", "kisocheck", "serve", watched, "--port", "0", "--no-browser"]
    with subprocess.Popen(
        [*command, "--store", tmp_path], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as run:
        try:
            address = run.stdout.readline().strip()
            assert address.startswith("http://127.0.0.1:")
            start = httpx.get(f"{address}api/projects", trust_env=False, timeout=60).json()
            assert start["watched"]["title"] == str(watched / "project.yaml")
            run.send_signal(signal.SIGINT)
            assert (run.wait(60), "Traceback" in run.stderr.read()) == (0, False)
        finally:
            run.kill()
