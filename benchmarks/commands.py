"""Time and memory of whole commands, start-up included.

Each time is the median of fresh processes, and is also given as a ratio to a bare `import numpy` in the same run.
Exits with 1 if a target is missed. Memory is measured where the system reports it, which Windows does not.
"""

from __future__ import annotations

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from projects import write_pack, write_project
from targets import report

import kisocheck

PACKS = ["law", "jsca2000", "aij2019", "aij2017", "aijrc2018", "bri", "ohbdc1983"]  # the others always run


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def once(arguments: list[str], cache: str) -> Cost:
    environment = os.environ | {"KISOCHECK_CACHE": cache}
    start = time.perf_counter()
    silent = subprocess.DEVNULL
    process = subprocess.Popen([sys.executable, *arguments], stdout=silent, stderr=silent, env=environment)
    megabytes = float("nan")
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    if process.wait() not in (0, 1, 3):
        sys.exit(f"{' '.join(arguments)} failed")
    return Cost(time.perf_counter() - start, megabytes)


def main() -> int:
    compileall.compile_dir(Path(kisocheck.__file__).parent, quiet=1)  # as pip does on installing
    with tempfile.TemporaryDirectory() as name:
        folder, cache = Path(name), str(Path(name) / "cache")

        def check(piles: int, cases: int, solved: bool = False) -> list[str]:
            project = write_project(folder / f"{piles}-{cases}-{solved}", piles, cases, PACKS, solved)
            return ["-m", "kisocheck", "check", str(project)]

        def measure(commands: dict[str, list[str]], turns: int, cache: str = cache) -> list[Cost]:
            """They take turns with the import, so that a slow spell of the machine slows them alike."""
            commands = {"import numpy": ["-c", "import numpy"], **commands}
            runs = [[once(arguments, cache) for arguments in commands.values()] for _ in range(turns)]
            costs = [
                Cost(*map(statistics.median, zip(*each, strict=True))) for each in zip(*runs, strict=True)
            ]
            for label, cost in list(zip(commands, costs, strict=True))[1:]:
                against = f"{cost.seconds / costs[0].seconds:7.1f} × import numpy's {costs[0].seconds:.2f} s"
                print(f"{label:46}{cost.seconds:7.2f} s{cost.megabytes:7.0f} MB{against}", flush=True)
            return costs[1:]

        small, more = check(50, 5), ["--rules", str(write_pack(folder / "pack", 500))]
        once(small + more, cache)  # fills the cache
        quick = {
            "--help": ["-m", "kisocheck", "--help"],
            "50 piles in 5 cases": small,
            "  with 500 more rules loaded": small + more,
            "  with the lateral response solved": check(50, 5, solved=True),
        }
        helping, building, with_more, _ = measure(quick, 21)
        measure({"  first run, before the rules are cached": small}, 3, "off")
        sizes = {f"{piles:,} piles in 50 cases": check(piles, 50) for piles in (2000, 20_000)}
        large, larger = measure(sizes, 3)
        forms = {"200 piles in 50 cases": check(200, 50), "  as JSON": [*check(200, 50), "--format", "json"]}
        summary, streamed = measure(forms, 1)
    return report(
        [
            ("--help, s", helping.seconds, 0.15),
            ("50 piles, s", building.seconds, 1),
            ("50 piles with 500 more rules, s", with_more.seconds, 1),
            ("2,000 piles, s", large.seconds, 5),
            ("2,000 piles, MB", large.megabytes, 500),
            ("ten times that, times the time", larger.seconds / large.seconds, 12),
            ("ten times that, times the memory", larger.megabytes / large.megabytes, 12),
            ("JSON, times the memory of the summary", streamed.megabytes / summary.megabytes, 1.5),
        ]
    )


if __name__ == "__main__":
    sys.exit(main())
