"""The highest grade or rank that a design reaches, found by checking it again at each."""

from __future__ import annotations

from collections.abc import Sequence

from kisocheck.design.statements import Statement
from kisocheck.evaluation.checking import ProjectCheck
from kisocheck.evaluation.session import Withheld
from kisocheck.language.graph import Named
from kisocheck.messages import Problems, same
from kisocheck.results.plan import Blocker, Reach, Rung
from kisocheck.results.verdicts import COMPLIANT, NOT_CHECKED, OPEN, SEVERITY
from kisocheck.rulebook.model import Fact, Ladder
from kisocheck.schema.types import Plain


def find_reach(checked: ProjectCheck, statements: Sequence[Statement]) -> list[Reach]:
    levels = checked.scope.levels
    if levels and "level2" not in levels:  # the targets differ only there
        return []
    reaches, earlier = [], [checked]
    for ladder in checked.book.ladders:
        if ladder.entry.pack.id in checked.selected:
            rungs = []
            for value in ladder.rungs:
                rungs.append(_try(earlier, ladder, value, statements))
                if rungs[-1].verdict == COMPLIANT:
                    break
            target = ladder.target
            reaches.append(Reach(ladder.entry.pack.id, target.name, target.label or same(target.name), rungs))
    return reaches


def _packs(checked: ProjectCheck, ladder: Ladder) -> list[str]:
    """The ladder's own pack, and the standards whose facts its table concludes: a rank implies a grade."""
    own = [production for production in checked.book.productions if production.entry == ladder.entry.id]
    facts = [each for production in own for each in production.conclusions if isinstance(each, Fact)]
    implied = {checked.book.plan_names[fact.name].owner for fact in facts}
    return [ladder.entry.pack.id, *(pack for pack in checked.standards if pack in implied)]


def _try(earlier: list[ProjectCheck], ladder: Ladder, value: str, statements: Sequence[Statement]) -> Rung:
    """The project's other targets are set aside, since they could contradict this one."""
    checked = earlier[0]
    pins: dict[Named, Plain | Withheld] = {
        other.target: Withheld(other.target.name) for other in checked.book.ladders
    }
    trial = ProjectCheck(checked.session.with_targets(pins | {ladder.target: value}), _packs(checked, ladder))
    for each in earlier:
        trial.reuse(each)
    earlier.append(trial)
    results = trial.results(statements, Problems())
    blockers = [
        Blocker(rule.rule.id, verdict, rule.counts[verdict])
        for rule in results.rules
        for verdict in ("fail", *OPEN)
        if rule.rule.blocks and rule.counts[verdict]
    ]
    blockers.sort(key=lambda each: (-SEVERITY[each.verdict], -each.results))
    if unchecked := sum(clause.blocks for clause in results.unchecked):
        blockers.append(Blocker(ladder.entry.pack.id, NOT_CHECKED, unchecked))
    return Rung(value, results.verdict, blockers)
