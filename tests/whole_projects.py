"""Whole projects for property tests: the examples, on other ground and under other loads."""

import copy
import csv
import functools
import json
import random
import re
import shutil
import tempfile
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import kisocheck
from support import ROOT, write

TABLES = ("reactions", "beam_forces", "pile_forces")


class Job(NamedTuple):
    example: str
    design: dict
    tables: dict  # rows by file name, the header first

    def check(self):
        with tempfile.TemporaryDirectory() as folder:
            return self._check_in(Path(folder))

    def _check_in(self, folder):
        shutil.copytree(ROOT / "examples" / self.example, folder, dirs_exist_ok=True)
        for name, rows in self.tables.items():
            write(folder, "\n".join(",".join(row) for row in rows), name)
        certificate = ROOT / "examples" / self.example / "certificate"  # one path, so it is compiled once
        own = {"rules": [str(certificate)]} if certificate.is_dir() else {}
        return kisocheck.check(write(folder, self.design | own), ignore_statements=True)

    def copy(self):
        return copy.deepcopy(self)

    def loaded(self, factor):
        """With every axial force multiplied."""
        job = self.copy()
        for header, *rows in job.tables.values():
            for column in [at for at, title in enumerate(header) if title.startswith("N ")]:
                for row in rows:
                    row[column] = f"{float(row[column]) * factor:.6g}"
        return job


@functools.cache
def example(name):
    folder = ROOT / "examples" / name
    design = yaml.safe_load((folder / "project.yaml").read_text("utf-8"))
    design = json.loads(json.dumps(design))  # no two members share a mapping
    if "pushover" in design.get("analysis", {}):  # it takes seconds
        design["analysis"]["pushover"] = False
        del design["analysis"]["nonlinear_pile"]
    design["load_cases"] = [c for c in design["load_cases"] if c.get("direction") in (None, "+x", "-y")]
    files = [t["file"] if isinstance(t, dict) else t for key in TABLES if (t := design.get(key))]
    tables = {file: list(csv.reader((folder / file).read_text("utf-8-sig").splitlines())) for file in files}
    cases = {"case", *(case["id"] for case in design["load_cases"])}
    return Job(
        name, design, {file: [row for row in rows if row[1] in cases] for file, rows in tables.items()}
    )


def varied(name, seed):
    """The example under 60% to 220% of its axial loads, on ground with other N-values."""
    chance = random.Random(seed)
    job = example(name).loaded(chance.uniform(0.6, 2.2))
    for boring in job.design.get("borings", []):
        records, top = boring.pop("spt", []), 0
        for layer in boring["layers"]:
            bottom = metres(layer["bottom"])
            own = [record["blows"] for record in records if top <= metres(record["depth"]) < bottom]
            layer["n_value"] = round(layer.get("n_value", (own or [10])[0]) * chance.uniform(0.6, 1.4))
            top = bottom
    return job


def metres(text):
    return float(re.fullmatch(r"([\d.]+) m", text)[1])


def outcomes(results, keep=lambda result: True):
    return {(r.rule, r.member, r.case, r.at): r for r in results if keep(r)}


def assert_same(found, expected, rel):
    assert found.keys() == expected.keys()
    differing = [
        (key, found[key].verdict, found[key].ratio, result.verdict, result.ratio)
        for key, result in expected.items()
        if found[key].verdict != result.verdict
        or (found[key].ratio or 0) != pytest.approx(result.ratio or 0, rel=rel, abs=rel)
    ]
    assert not differing, differing[:5]
