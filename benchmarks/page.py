"""How long the web page's server takes to check a project again after one input is changed.

Each time is the median of five edits. Exits with 1 if the 50-pile building takes a second or more.
"""

from __future__ import annotations

import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path
from typing import Any

from commands import PACKS
from projects import write_project
from targets import report

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def call(url: str, body: object = None) -> Any:
    data, method = (json.dumps(body).encode(), "PATCH") if body else (None, "GET")
    with _DIRECT.open(
        urllib.request.Request(url, data, {"Content-Type": "application/json"}, method=method)
    ) as reply:
        return json.load(reply)


def seconds(project: Path, store: Path) -> float:
    command = [
        sys.executable,
        "-m",
        "kisocheck",
        "serve",
        project,
        "--port=0",
        "--no-browser",
        "--store",
        store,
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            assert server.stdout
            address = next(
                found[0] for line in server.stdout if (found := re.search(r"http://[\d.:]+", line))
            )
            url = f"{address}/api/projects/{call(f'{address}/api/projects')['watched']['id']}"
            times = []
            for step in range(6):  # the first loads the rules
                edit = {
                    "member": ["pile_types", "P1"],
                    "key": "head_fixity",
                    "value": f"0.9{step}",
                }
                start = time.perf_counter()
                call(f"{url}/inputs", {"values": [edit]})
                times.append(time.perf_counter() - start)
            return statistics.median(times[1:])
        finally:
            server.terminate()


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        projects = {
            "50 piles in 5 cases": write_project(folder / "piles", 50, 5, PACKS),
            "apartment, lateral response solved": EXAMPLES / "apartment",
            "mid-rise, with a pushover": EXAMPLES / "mid-rise",
        }
        times = {label: seconds(path, folder / "store") for label, path in projects.items()}
    for label, taken in times.items():
        print(f"{label:46}{taken:7.2f} s")
    return report([("50 piles, s", times["50 piles in 5 cases"], 1)])


if __name__ == "__main__":
    sys.exit(main())
