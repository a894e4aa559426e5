"""Fill the series of the figures from a checked project. They show what the rules read, never a second calculation."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from kisocheck.evaluation.figures import ground, pile_forces, plan
from kisocheck.evaluation.rule_run import RuleRun, Run
from kisocheck.evaluation.session import Session
from kisocheck.results.figures import Figures


def figures_of(session: Session, runs: Sequence[Run]) -> Figures:
    blocking = [run for run in runs if isinstance(run, RuleRun) and run.rule.blocks and run.applies]
    return Figures(
        partial(plan.plan_view, session, blocking),
        partial(ground.borings, session),
        partial(ground.soundings, session),
        partial(ground.liquefaction, session),
        partial(pile_forces.interactions, session, blocking),
        partial(pile_forces.responses, session, blocking),
    )
