"""One bearing rule on 100,000 complete rows, beside hand-written numpy, OpenFisca and zen-engine.

Only evaluation is timed: the project is read, and each peer is set up, beforehand. Every engine gives a ratio and
a verdict for each row, which must agree with numpy's. The engines take turns, and each one's best time counts.
"""

from __future__ import annotations

import math
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from targets import report

from kisocheck.api import read_project
from kisocheck.evaluation.rule_run import RuleRun
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.messages import Problems

PILES, CASES = 2000, 50
Columns = dict[str, Any]
Run = Callable[[], Any]
_RULES = """
- {input: tip_blows, for: pile_case, label: N at the tip}
- {input: width, for: pile_case, unit: m, label: Diameter}
- {input: friction, for: pile_case, unit: kN/m, label: Friction on a metre of perimeter}
- {input: load, for: pile_case, unit: kN, label: Axial force}
- id: timed/bearing
  title: Bearing
  cite: none
  provenance: primary
  force: shall
  for: pile_case
  steps:
    qp: min(120[kN/m2] * tip_blows, 7500[kN/m2])
    Ra: (qp * pi * width**2 / 4 + pi * width * friction) / 3
  require: load <= Ra
"""


def formula(load: Any, tip_blows: Any, width: Any, friction: Any) -> tuple[Any, Any]:
    allowed = (np.minimum(120 * tip_blows, 7500) * math.pi * width**2 / 4 + math.pi * width * friction) / 3
    return load / allowed, load <= allowed


def ours(columns: Columns) -> tuple[Run, Callable[[Any], tuple[Any, Any]]]:
    rows = zip(*(column.tolist() for column in columns.values()), strict=True)
    files = {
        "pack/pack.yaml": 'format: 1\nid: timed\nversion: "1"\ntitle: Timed\n',
        "pack/rules.yaml": _RULES,
        "forces.csv": "pile,case,load [kN],tip_blows,width [m],friction [kN/m]\n"
        + "".join(f"X{n // CASES},C{n % CASES},{','.join(map(str, row))}\n" for n, row in enumerate(rows)),
        "project.yaml": "format: 1\nstandards: [timed]\nrules: [pack]\npile_forces: forces.csv\npile_types: [{id: P}]\n"
        + f"piles: [{', '.join(f'{{id: X{n}, type: P}}' for n in range(PILES))}]\n"
        + f"load_cases: [{', '.join(f'{{id: C{n}, level: permanent}}' for n in range(CASES))}]\n",
    }
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pack").mkdir()
        for name, text in files.items():
            Path(folder, name).write_text(text, "utf-8")
        book, _, design, _ = read_project(folder, [], True, Problems())
    session = Session(book, tables_of(book, design))

    def figures(run: RuleRun) -> tuple[Any, Any]:
        results = list(run.results())
        return [each.ratio for each in results], [each.verdict == "pass" for each in results]

    return partial(RuleRun, session, book.entry("timed/bearing")), figures


def openfisca(columns: Columns) -> Run:
    from openfisca_core import entities, periods, simulations, taxbenefitsystems, variables

    member = entities.build_entity("row", "rows", "Row", is_person=True)
    system = taxbenefitsystems.TaxBenefitSystem([member])
    formulas = {
        "ratio": lambda rows, year: formula(*(rows(name, year) for name in columns))[0],
        "passes": lambda rows, year: rows("ratio", year) <= 1,
    }
    for name in (*columns, *formulas):
        traits = {"entity": member, "definition_period": periods.DateUnit.YEAR}
        traits |= {"value_type": bool if name == "passes" else float}
        traits |= {"formula": formulas[name]} if name in formulas else {}
        system.add_variable(type(name, (variables.Variable,), traits))

    def run() -> tuple[Any, Any]:
        # A simulation keeps its answers, so each run needs a new one.
        simulation = simulations.SimulationBuilder().build_default_simulation(system, PILES * CASES)
        for name, column in columns.items():
            simulation.set_input(name, "2000", column)
        return simulation.calculate("ratio", "2000"), simulation.calculate("passes", "2000")

    return run


def zen_engine(columns: Columns) -> Run:
    """A compiled expression, which is the fastest of its ways."""
    import zen

    allowed = f"(min([120 * tip_blows, 7500]) * {math.pi} * width ^ 2 / 4 + {math.pi} * width * friction) / 3"
    ratio = zen.compile_expression(f"load / ({allowed})")
    rows = [dict(zip(columns, row, strict=True)) for row in np.column_stack(list(columns.values())).tolist()]

    def run() -> tuple[Any, Any]:
        ratios = [ratio.evaluate(row) for row in rows]
        return ratios, [each <= 1 for each in ratios]

    return run


def main() -> int:
    chance = np.random.default_rng(1)
    ranges = {"load": (1000, 9000), "tip_blows": (20, 80), "width": (0.8, 2.5), "friction": (500, 2500)}
    columns = {name: chance.uniform(*ends, PILES * CASES).round(2) for name, ends in ranges.items()}
    run, figures = ours(columns)
    engines = {
        "numpy": lambda: formula(**columns),
        "kisocheck": run,
        "OpenFisca": openfisca(columns),
        "zen-engine": zen_engine(columns),
    }
    ratios, verdicts = formula(**columns)
    best = dict.fromkeys(engines, math.inf)
    for name, engine in engines.items():
        found = figures(engine()) if name == "kisocheck" else engine()
        if not (np.allclose(found[0], ratios, rtol=1e-5) and np.array_equal(found[1], verdicts)):
            sys.exit(f"{name} disagrees with numpy")
    for turn in range(50):
        for name, engine in engines.items():
            for _ in range(turn % 10 == 0 if name == "zen-engine" else 10):
                start = time.perf_counter()
                engine()
                best[name] = min(best[name], time.perf_counter() - start)
    for name, seconds in best.items():
        print(f"{name:12}{1000 * seconds:9.2f} ms{seconds / best['kisocheck']:9.2f}× kisocheck's time")
    most = {"numpy": 2, "OpenFisca": 1 / 5, "zen-engine": 1 / 100}
    return report([(f"times {name}'s time", best["kisocheck"] / best[name], most[name]) for name in most])


if __name__ == "__main__":
    sys.exit(main())
