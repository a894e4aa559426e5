import csv
import json
import operator
import os
import signal
import subprocess
import sys
import threading
import time
from functools import partial
from pathlib import Path

import openpyxl
import pytest

from kisocheck.cli import main
from kisocheck.studies import workers
from kisocheck.studies.workers import Failed, run_jobs
from support import ULTIMATE, pack, project, rule, write

BEARING = {"topics": ["bearing"], "levels": ["permanent"]}


def design(load, **changes):
    data = project(scope=BEARING, **changes)
    data["pile_forces"][0]["N"] = f"{load} kN"
    return data


@pytest.fixture
def archive(tmp_path):
    top = tmp_path / "archive"
    write(top / "a", design(2000))
    write(top / "b" / "deep", design(2800, name="=cmd"), "second.yaml")
    write(top / "c", "standards: [jsca2000\n")
    write(top / "a", "format: 1\nstatements: []\n", "answers.yaml")
    openpyxl.Workbook().save(top / "a" / "notes.xlsx")
    (top / "damaged.xlsx").write_bytes(b"PK half a file")
    return top


def summary(run, *arguments):
    _, out, err = run("batch", *arguments, "--format", "json")
    return json.loads(out)["projects"], err


def test_broken_projects_are_listed_and_stop_no_other(run, archive, tmp_path):
    code, _, err = run(
        "batch", archive, "--jobs", 1, "--out", tmp_path / "s.csv", "--out", tmp_path / "s.xlsx"
    )
    rows = list(csv.DictReader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines()))
    assert [(Path(row["Project"]).name, row["Verdict"], row["fail"]) for row in rows] == [
        ("damaged.xlsx", "UNUSABLE", ""),
        ("project.yaml", "INCOMPLETE", "0"),
        ("second.yaml", "NON-COMPLIANT", "1"),
        ("project.yaml", "UNUSABLE", ""),
    ]
    assert (rows[2]["Name"], float(rows[2]["Ratio"])) == (
        "'=cmd",
        pytest.approx(2800 / (ULTIMATE / 3), rel=1e-4),
    )
    assert code == 1 and f"{archive / 'c' / 'project.yaml'}:" in err
    cells = list(openpyxl.load_workbook(tmp_path / "s.xlsx").active.values)
    assert [row[2] for row in cells[1:]] == [row["Verdict"] for row in rows]


def test_the_table_names_the_scope_in_the_reader_s_language_and_json_keeps_ids(run, archive, tmp_path):
    (row,), _ = summary(run, archive / "a", "--out", tmp_path / "s.csv", "--lang", "ja")
    (cells,) = csv.DictReader((tmp_path / "s.csv").read_text("utf-8-sig").splitlines())
    assert (cells["照査範囲"], row["scope"]) == ("常時, 鉛直支持力", ["permanent", "bearing"])


def test_a_path_that_cannot_be_looked_up_stops_no_other(run, archive):
    rows, _ = summary(run, archive / ("x" * 300), archive / "a", "--jobs", 1)
    assert [row["verdict"] for row in rows] == ["unusable", "incomplete"]


def test_an_error_with_no_place_names_its_project(run, tmp_path):
    path = write(tmp_path, project(rules=["absent"]))
    assert run("batch", path)[2].startswith(f"{path}:")


def test_a_summary_replaces_only_a_summary(run, archive):
    forces = write(archive / "c", "pile,case,N [kN]\n", "forces.csv")
    assert run("batch", archive / "a", "--out", forces)[0] == 2
    assert forces.read_text() == "pile,case,N [kN]\n"
    for name in ("s.csv", "s.xlsx", "s.csv", "s.xlsx"):
        assert run("batch", archive / "a", "--out", archive / "a" / name)[0] == 3


def test_an_output_that_cannot_be_written_is_refused_before_the_work(run, archive):
    code, out, err = run("batch", archive, "--out", archive / "absent" / "s.csv")
    assert (code, out) == (2, "") and "cannot write" in err


def test_a_result_is_reused_until_an_input_or_a_rule_changes(run, tmp_path):
    forces = write(tmp_path, "pile,case,N [kN]\nA,L,900\nB,L,900\n", "forces.csv")
    folder = pack(tmp_path, [rule(require="axial <= 1000[kN]")])
    loads = {"load_cases": [{"id": "L", "level": "permanent"}], "pile_forces": {"file": "forces.csv"}}
    path = write(tmp_path, project(standards=["own"], rules=["own"], performance=None, **loads))

    def outcome(*options):
        (row,), err = summary(run, path, *options)
        return row["counts"].get("fail", 0), "Unchanged" in err

    assert [outcome(), outcome(), outcome("--fresh")] == [(0, False), (0, True), (0, False)]
    times = forces.stat()
    forces.write_text("pile,case,N [kN]\nA,L,9e3\nB,L,900\n")
    os.utime(forces, ns=(times.st_atime_ns, times.st_mtime_ns))  # the same size and time
    assert outcome() == (1, False)
    write(folder, [rule(slug="added", require="axial <= 1[kN]")], "added.yaml")
    assert [outcome(), outcome()] == [(3, False), (3, True)]


def wait_until(holds):
    for _ in range(12_000):
        if holds():
            return
        time.sleep(0.01)
    pytest.fail("it never happened")


@pytest.fixture(scope="module")
def many(tmp_path_factory):
    top = tmp_path_factory.mktemp("many")
    for number in range(12):
        write(top / f"{number:02}", design(2690 + 10 * number))  # the limit is 2747 kN
    return top


def test_a_worker_that_keeps_its_rules_loaded_sees_them_change(tmp_path):
    """One process takes the three jobs in turn, and the second edits the pack."""
    folder = pack(tmp_path, [rule(require="axial <= 9000[kN]")])
    check = partial(main, ["check", str(write(tmp_path, project(standards=["own"], rules=["own"])))])
    rules = folder / "rules.yaml"
    edit = partial(rules.write_text, rules.read_text("utf-8").replace("9000", "1000"), "utf-8")
    before, _, after = (outcome for _, outcome in run_jobs(operator.call, [check, edit, check], jobs=1))
    assert (before, after) == (0, 1)


def test_a_killed_run_resumes_with_the_results_of_a_serial_one(run, many, tmp_path):
    serial, _ = summary(run, many, "--jobs", 1, "--fresh")
    assert [row["verdict"] for row in serial] == ["incomplete"] * 6 + ["non-compliant"] * 6
    records = Path(os.environ["KISOCHECK_CACHE"]) / "batch"
    records.rename(tmp_path / "set aside")
    with subprocess.Popen([sys.executable, "-m", "kisocheck", "batch", many, "--jobs", "2"]) as process:
        wait_until(lambda: len(list(records.glob("*.json"))) > 1)
        process.kill()
    kept = sorted(records.glob("*.json"), key=lambda each: each.stat().st_mtime_ns)
    kept[-1].write_bytes(kept[-1].read_bytes()[:50])
    resumed, err = summary(run, many, "--jobs", 1)
    assert resumed == serial and err == f"Unchanged since an earlier run: {len(kept) - 1}\n"


def test_a_process_that_dies_costs_only_its_own_job():
    outcomes = run_jobs(operator.call, [partial(abs, -1), partial(os._exit, 9), partial(abs, -3)], jobs=2)
    found = {job.args[0]: outcome for job, outcome in outcomes}
    assert (found[-1], found[-3]) == (1, 3) and isinstance(found[9], Failed)


@pytest.fixture(scope="module")
def cluster():
    from distributed import LocalCluster

    local = "127.0.0.1:0"
    options = {"dashboard_address": local, "worker_dashboard_address": local, "silence_logs": 50}
    with LocalCluster(host="127.0.0.1", n_workers=1, threads_per_worker=1, **options) as running:
        yield running


def doomed_worker(cluster):
    """A second worker, which its nanny will not replace."""
    names = set(cluster.workers)
    cluster.scale(len(names) + 1)
    wait_until(lambda: set(cluster.workers) > names and len(cluster.scheduler.workers) == 2)
    (name,) = set(cluster.workers) - names
    cluster.workers[name].close_gracefully()
    return next(state for state in cluster.scheduler.workers.values() if state.name == name)


def kill_when_busy(worker, killed):
    wait_until(lambda: worker.processing)
    os.kill(worker.pid, signal.SIGTERM if os.name == "nt" else signal.SIGKILL)
    killed.append(worker.address)


@pytest.mark.parametrize("command", [("batch", "--fresh"), ("rules", "impact", "jsca2000", "aij2019")])
def test_a_cluster_that_loses_a_worker_gives_the_serial_results(run, many, cluster, command):
    arguments, killed = (*command, *sorted(many.iterdir())[4:8], "--format", "json"), []
    killer = threading.Thread(target=kill_when_busy, args=(doomed_worker(cluster), killed))
    killer.start()
    code, out, _ = run(*arguments, "--scheduler", cluster.scheduler_address)
    killer.join()
    assert killed and killed[0] not in cluster.scheduler.workers
    assert (code, out) == run(*arguments, "--jobs", 1)[:2]
    assert code < 2 and len(json.loads(out)["projects"]) == 4


def test_a_worker_with_another_kisocheck_gives_no_result(run, many, cluster, monkeypatch):
    monkeypatch.setattr(workers, "_product", lambda: "another release")
    arguments = "jsca2000", "aij2019", many / "00", "--scheduler", cluster.scheduler_address
    code, _, err = run("rules", "impact", *arguments)
    assert code == 2 and "another kisocheck" in err
