"""A small project for the web page's tests, and a client for its API."""

import io
import zipfile
from math import pi

BEARING, SPACING, LOAD_TEST = "jsca2000/pile-bearing", "jsca2000/pile-spacing", "jsca2000/pile-load-test"
PROJECT = """\
# 計算書 第2版
format: 1
name: 試験棟 <b>
standards: [jsca2000]
performance: {grade: A}
scope: {levels: [permanent], topics: [bearing]}
borings:
  - id: B1
    groundwater: 2 m
    layers:
      - {bottom: 12 m, soil: sand, n_value: 20, liquefiable: false}
      - {bottom: 18 m, soil: clay, n_value: 9, qu: 150 kN/m2, soft: false}
      - {bottom: 30 m, soil: gravel, n_value: 50, liquefiable: false}
pile_types:
  - id: P1
    method: earth_drill
    diameter: 1000 mm  # S-03 による
    head_depth: 2 m
    tip_depth: 20 m
piles:
  - {id: A, type: P1, boring: B1, x: 0 m, y: 0 m}
  - {id: B, type: P1, boring: B1, x: 8 m, y: 0 m}
load_cases:
  - {id: L, level: permanent}
pile_forces: 応力.csv
"""
FORCES = "pile,case,N [kN]\nA,L,3000\nB,L,1000\n"
FILES = {"project.yaml": PROJECT, "応力.csv": FORCES}
SIGNED = {"by": "審査 太郎", "date": "2026-04-01", "evidence": "S-03"}


def capacity(diameter):
    """By hand, in kN: a third of 15 × 50 × Ap + (40 + 30 + 10) × π D, in tf. Pile A needs 3000."""
    return (15 * 50 * pi * diameter**2 / 4 + 80 * pi * diameter) * 9.80665 / 3


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def write_files(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(as_bytes(content))
    return folder


def zipped(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, as_bytes(content))
    return packed.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def refusal_of(response, status=422):
    assert response.status_code == status, response.text
    return "\n".join(each["message"] for each in response.json()["errors"])


def body_of(response):
    assert response.is_success, response.text
    return response.json()


class Client:
    def __init__(self, http):
        self.http = http

    def send_files(self, files, path="/api/projects"):
        return self.http.post(path, files=[("files", (name, as_bytes(data))) for name, data in files.items()])

    def upload(self, files=FILES):
        return Opened(self, body_of(self.send_files(files))["id"])


class Opened:
    def __init__(self, client, id):
        self.client, self.http, self.id, self.url = client, client.http, id, f"/api/projects/{id}"

    def get(self, path="", **values):
        return body_of(self.http.get(self.url + path, params=values))

    def edit(self, member, **values):
        values = [{"member": member.split(), "key": key, "value": value} for key, value in values.items()]
        return self.http.patch(f"{self.url}/inputs", json={"values": values})

    def answer(self, rule, kind, **words):
        return self.http.post(f"{self.url}/answers", json={"rule": rule, "kind": kind, **SIGNED, **words})

    def result(self, rule=BEARING, member="A"):
        (found,) = self.get("/results", rule=rule, member=member)["results"]
        return found

    def download(self, name):
        response = self.http.get(f"{self.url}/downloads/{name}")
        assert response.is_success, response.text
        return response.content
