"""Count what is open by its cause, not by row: one absent input is one item."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import SupportsInt

from kisocheck.evaluation import judging
from kisocheck.evaluation.rule_run import Run
from kisocheck.language.values import ASSUMED, MISSING, OUT_OF_SCOPE, Mark
from kisocheck.messages import Place, Text, same
from kisocheck.results.model import Assumption, OutsideScope, WantedInput


def _marked(runs: Sequence[Run], kind: str, *verdicts: SupportsInt) -> Iterator[tuple[Run, list[Mark], int]]:
    """Each group of results that has marks of this kind, with how many results it holds."""
    codes = set(map(int, verdicts))
    for run in runs:
        for (own, marks), count in run.marks.items():
            if own in codes and (found := [m for m in run.session.ledger.sets[marks] if m.kind == kind]):
                yield run, found, count


def wanted_inputs(runs: Sequence[Run]) -> list[WantedInput]:
    """The input that most checks wait for comes first."""
    marks_of: dict[tuple[str, str], set[Mark]] = defaultdict(set)
    checks: Counter[tuple[str, str]] = Counter()
    blocking = set()
    for run, marks, count in _marked(runs, MISSING, judging.MISSING):
        for mark in marks:
            marks_of[mark.name, mark.subject].add(mark)
        for key in {(mark.name, mark.subject) for mark in marks}:
            checks[key] += count
            if run.rule.blocks:
                blocking.add(key)
    wanted = []
    for key, found in marks_of.items():
        ordered = sorted(found, key=_reading_order)
        members = tuple(dict.fromkeys(mark.member for mark in ordered if mark.member))
        label, place = ordered[0].text or same(key[0]), ordered[0].place
        wanted.append(WantedInput(key[0], label, key[1], members, place, checks[key], key in blocking))
    return sorted(wanted, key=lambda each: (-each.checks, each.key, each.subject))


def _reading_order(mark: Mark) -> tuple[str, int, str, str]:
    file, line, *_ = mark.place or Place("")
    return file, line or 0, mark.member, str(mark.text)


def outside_scope(runs: Sequence[Run]) -> list[OutsideScope]:
    checks: Counter[Text] = Counter()
    rules: dict[Text, dict[str, None]] = defaultdict(dict)
    for run, marks, count in _marked(runs, OUT_OF_SCOPE, judging.OUT_OF_SCOPE):
        for reason in {mark.text for mark in marks if mark.text}:
            checks[reason] += count
            rules[reason][run.rule.id] = None
    return [OutsideScope(reason, tuple(rules[reason]), count) for reason, count in _commonest(checks)]


def assumptions(runs: Sequence[Run]) -> list[Assumption]:
    """Those that a decided result rests on."""
    checks: Counter[Text] = Counter()
    for _, marks, count in _marked(
        runs, ASSUMED, judging.PASS, judging.ADVISORY, judging.WAIVED, judging.FAIL
    ):
        checks.update({mark.text: count for mark in marks if mark.text})
    return [Assumption(text, count) for text, count in _commonest(checks)]


def _commonest(checks: Counter[Text]) -> list[tuple[Text, int]]:
    return sorted(checks.items(), key=lambda item: (-item[1], item[0]))
