"""Compare the results of two runs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable

from kisocheck.results.changes import KINDS, Change
from kisocheck.results.model import Result
from kisocheck.results.verdicts import SEVERITY

_Key = tuple[str, str | None, str | None, str | None]


def compare_results(
    before: Iterable[Result],
    after: Iterable[Result],
    *,
    same_rule: Callable[[str], str] = str,
    ratio_step: float = 0.005,
) -> list[Change]:
    """Each check whose verdict differs, or whose ratio moves by more than `ratio_step`; the gravest first.

    Checks pair by rule, member, case and `at`. Those left over then pair by `same_rule(id)`, such as
    the slug that two editions of a rule share.
    """
    earlier = {_key(each): each for each in before if each.verdict != "not-applicable"}
    changes, unpaired = [], []
    for result in after:
        if result.verdict == "not-applicable":
            continue
        if (old := earlier.pop(_key(result), None)) is None:
            unpaired.append(result)
        elif _differ(old, result, ratio_step):
            changes.append(Change(old, result))
    left: dict[_Key, list[Result]] = defaultdict(list)
    for result in earlier.values():
        left[_key(result, same_rule)].append(result)
    for result in unpaired:
        peers = left[_key(result, same_rule)]
        old = peers.pop(0) if peers else None
        if old is None or _differ(old, result, ratio_step):
            changes.append(Change(old, result))
    changes += [Change(result, None) for peers in left.values() for result in peers]
    rank = {kind: position for position, kind in enumerate(KINDS)}
    return sorted(changes, key=lambda c: (rank[c.kind], -SEVERITY[c.result.verdict], -(c.result.ratio or 0)))


def _key(result: Result, rule: Callable[[str], str] = str) -> _Key:
    return rule(result.rule), result.member, result.case, result.at


def _differ(old: Result, new: Result, ratio_step: float) -> bool:
    if old.verdict != new.verdict or (old.ratio is None) != (new.ratio is None):
        return True
    return abs((old.ratio or 0) - (new.ratio or 0)) > ratio_step
