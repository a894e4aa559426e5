"""Fill the series of the figures from a checked project. They show what the rules read, never a second calculation."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from kisocheck.evaluation.figures import ground, pile_forces, plan
from kisocheck.evaluation.rule_run import RuleRun, Run
from kisocheck.evaluation.session import Session
from kisocheck.results.figures import Figures
from kisocheck.results.model import ClauseInfo
from kisocheck.results.plan import Plan


def figures_of(session: Session, runs: Sequence[Run], owed: Plan, unchecked: Sequence[ClauseInfo]) -> Figures:
    runs = [run for run in runs if run.rule.blocks and run.applies]
    by_row = [run for run in runs if isinstance(run, RuleRun)]
    return Figures(
        partial(plan.plan_view, session, runs, owed, unchecked),
        partial(ground.borings, session),
        partial(ground.soundings, session),
        partial(ground.liquefaction, session),
        partial(pile_forces.interactions, session, by_row),
        partial(pile_forces.responses, session, by_row),
    )
