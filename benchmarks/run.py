"""Run every benchmark: `python benchmarks/run.py`, or name some, as in `python benchmarks/run.py commands`.

The peers are no dependencies, and pin libraries against each other. So each benchmark that has peers gets an
environment of its own under `build/`, made on first use. Exits with 1 if any target is missed.
"""

from __future__ import annotations

import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PEERS = {
    "commands": [],
    "page": [],
    "sizing": [],
    "throughput": ["openfisca-core", "zen-engine"],
    "section": ["structuralcodes", "concreteproperties"],
    "lateral": ["openseespy", "openpile", "pandas<3"],
}


def python_with(name: str) -> str:
    if not PEERS[name]:
        return sys.executable
    folder = ROOT / "build" / f"peers-{name}"
    python, ready = str(folder / ("Scripts" if os.name == "nt" else "bin") / "python"), folder / "ready"
    if not ready.exists():
        venv.create(folder, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", "-e", ROOT, *PEERS[name]], check=True)
        ready.touch()
    return python


def main(names: list[str]) -> int:
    if not set(names) <= PEERS.keys():
        sys.exit(f"Name any of: {', '.join(PEERS)}")
    pythons, missed = {name: python_with(name) for name in names or PEERS}, []
    for name, python in pythons.items():
        print(f"\n== {name}", flush=True)
        if subprocess.run([python, ROOT / "benchmarks" / f"{name}.py"], cwd=ROOT).returncode:
            missed.append(name)
    print(f"\nMissed or failed: {', '.join(missed)}" if missed else "\nEvery target is met.")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
