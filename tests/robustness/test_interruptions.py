"""Whatever stops a command, it says one clear thing and leaves no half-written file."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from kisocheck.cli import main
from kisocheck.reports import json_report
from support import project, write

on_posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and resource limits")


@pytest.fixture(autouse=True)
def as_in_a_terminal():
    """A job that a shell started in the background ignores Ctrl-C, and so would its children."""
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, earlier)


@pytest.fixture
def folder(tmp_path):
    write(tmp_path, project(scope={"topics": ["bearing"]}))
    return tmp_path


def command(*arguments):
    return [sys.executable, "-m", "kisocheck", *map(str, arguments)]


def earlier_report(folder, name):
    (folder / name).write_text("earlier")
    return folder / name


def assert_untouched(report):
    assert report.read_text() == "earlier"
    assert {each.name for each in report.parent.iterdir()} == {"project.yaml", report.name}


def test_ctrl_c_in_the_middle_of_a_file(folder, capsys, monkeypatch):
    def interrupted(*_):
        yield "{"
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(json_report, "report", interrupted)
    report = earlier_report(folder, "report.json")
    assert main(["check", str(folder), "--out", str(report)]) == 130
    assert capsys.readouterr() == ("", "Interrupted.\n")
    assert_untouched(report)


@on_posix
def test_ctrl_c_reaches_every_process_of_a_batch_and_is_said_once(folder):
    for name in "ab":
        write(folder, project(), f"{name}.yaml")
    arguments = command("batch", folder, "--jobs", 2, "--fresh", "--out", folder / "summary.csv")
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True, start_new_session=True) as process:
        children = Path(f"/proc/{process.pid}/task/{process.pid}/children")
        if not children.exists():
            pytest.skip("the workers cannot be seen here")
        while process.poll() is None and len(children.read_text().split()) < 3:  # the tracker and two workers
            time.sleep(0.005)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.stderr.read(), process.wait()) == ("Interrupted.\n", 130)
    assert not (folder / "summary.csv").exists()


@on_posix
@pytest.mark.parametrize("name", ["report.json", "report.xlsx"])
def test_a_disk_that_fills_up(folder, name):
    import resource

    report = earlier_report(folder, name)
    done = subprocess.run(
        command("check", folder, "--out", report),
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000)),
    )
    assert done.returncode == 2 and "cannot write" in done.stderr and len(done.stderr.splitlines()) == 1
    assert_untouched(report)


def test_a_file_that_excel_holds_open(folder, capsys, monkeypatch):
    def locked(self, target):
        raise PermissionError(errno.EACCES, "Access is denied")

    report = earlier_report(folder, "report.xlsx")
    monkeypatch.setattr(Path, "replace", locked)
    assert main(["check", str(folder), "--out", str(report)]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert line.startswith(f"{report}: cannot write") and "Excel" in line
    assert_untouched(report)


@pytest.mark.parametrize("option", [None, "--rules", "--out"])
def test_a_path_that_cannot_even_be_looked_up_is_the_user_s_to_mend(folder, capsys, option):
    barred = str(folder / ("x" * 300) / "a.json")  # unlike a closed folder, this bars the superuser too
    assert main(["check", *([str(folder), option] if option else []), barred]) == 2
    assert "x" * 300 in capsys.readouterr().err


@on_posix
def test_a_closed_pipe_keeps_the_exit_code_of_the_verdict(folder):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        command("check", folder, "--format", "json"), stdout=writer, stderr=subprocess.PIPE, text=True
    )
    os.close(writer)
    assert (done.returncode, done.stderr) == (3, "The output was closed before the end.\n")


def test_a_check_with_no_console_still_writes_its_report(folder, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    code = main(["check", str(folder), "--out", str(folder / "report.txt")])
    sys.stdout.close()
    sys.stderr.close()
    assert code == 3
    assert "jsca2000/pile-bearing" in (folder / "report.txt").read_text("utf-8")
