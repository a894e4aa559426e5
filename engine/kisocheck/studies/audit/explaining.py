"""Try each single change, and keep those under which a claim comes out."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from itertools import islice

from kisocheck.language.frames import ordered
from kisocheck.language.graph import Named
from kisocheck.messages import Text, abridge
from kisocheck.quantities import compare
from kisocheck.results.audit import Explanation
from kisocheck.schema.subjects import lineage
from kisocheck.schema.types import Choice, Flag, Number
from kisocheck.studies.audit.reworking import Readers, Reworking
from kisocheck.studies.audit.slips import KINDS, Change, changes, shown, title
from kisocheck.studies.audit.targets import Target

_MOST_WORK = 40_000
_MOST_NAMED = 3
_MOST_EFFECTS = 3

# How well a value gives the claim: 0 if it rounds to it, 1 if it is cut off to it, 2 if nearly, else None.
Fit = Callable[[float], int | None]


def explain(target: Target, seen: Reworking, taken: Mapping[Target, float], fit: Fit) -> list[Explanation]:
    """`seen` has worked the claim out with the earlier claims in `taken`."""
    assert target.expr
    matches = []
    for change, trial in _trials(target, seen, taken):
        value = trial.number(target.expr, target.frame())
        if value is not None and (closeness := fit(value)) is not None:
            matches.append((closeness, change, value, trial))
    best = min((closeness for closeness, *_ in matches), default=0)
    groups: list[tuple[list[Change], float, Reworking]] = []
    for closeness, change, value, trial in sorted(matches, key=lambda each: KINDS.index(each[1].kind)):
        alike = [
            each for each, gives, _ in groups if compare(gives, "==", value) and _repeats(change, each[0])
        ]
        if alike and alike[0][0].text == change.text:
            alike[0].append(change)
        elif not alike and closeness == best:
            groups.append(([change], value, trial))
    return [_explanation(target, seen, *group) for group in groups[:_MOST_NAMED]]


def _repeats(change: Change, earlier: Change) -> bool:
    """Of two changes that give the very same value, whether this is only the other one seen further on its way."""
    return change.kind in (earlier.kind, "term", "guideline") or earlier.kind in ("limit-state", "row")


def _trials(
    target: Target, seen: Reworking, taken: Mapping[Target, float]
) -> Iterator[tuple[Change, Reworking]]:
    """Changes near the claim come first, and the search ends after a fixed amount of work."""
    found = changes(target.site.session.book, target, seen)
    found.sort(key=lambda change: seen.distances[change.holders[0]])
    readers, work = cache(Readers), 0
    for change in found:
        trial, holder = Reworking(seen, taken, change.swaps, readers(change.holders)), change.holders[0]
        is_plain = (
            holder and len(change.holders) == 1 and isinstance(holder.expr.type, Number | Flag | Choice)
        )
        if not (holder and is_plain) or trial.moves(holder, seen):
            yield change, trial
        if (work := work + trial.work) > _MOST_WORK:
            return


def _explanation(
    target: Target, seen: Reworking, group: list[Change], value: float, trial: Reworking
) -> Explanation:
    change = group[0]
    en, ja = (list(dict.fromkeys(words)) for words in zip(*(each.option for each in group), strict=True))
    text = Text(change.text.en.replace("{}", " or ".join(en)), change.text.ja.replace("{}", "・".join(ja)))
    holder = change.holders[0]
    source = holder.owner if holder and "/" in holder.owner else target.entry.id
    effects = islice(_effects(target, seen, trial, change), _MOST_EFFECTS)
    return Explanation(change.kind, text, source, value, tuple(effects))


def _effects(target: Target, seen: Reworking, trial: Reworking, change: Change) -> Iterator[Text]:
    """The classes and numbers that move on the way to the claim, so that a reader sees which layer is meant."""
    own = getattr(target.expr, "named", None)
    for named, values in trial.values.items():
        kind, before = named.expr.type, seen.values.get(named, {})
        is_told = named is own or named.kind == "alias" or (named in change.holders and named.input)
        if is_told or change.kind == "unit" or not isinstance(kind, Number | Choice):
            continue
        moved = [
            at for at, value in values.items() if None not in (value, before.get(at)) and value != before[at]
        ]
        old, new = ([shown(side[at], kind) for at in moved[:1]] for side in (before, values))
        if old != new:
            name, members = (
                title(named),
                _members(target, named, moved if isinstance(kind, Choice) else moved[:1]),
            )
            yield Text(
                f"{name.en}{members}: {old[0].en} → {new[0].en}",
                f"{name.ja}{members}: {old[0].ja} → {new[0].ja}",
            )


def _members(target: Target, named: Named, places: list[int]) -> str:
    """Only where they are not the claim's own."""
    if named.home_subject in ("building", *lineage(target.entry.domain.subject)):
        return ""
    world = target.site.world
    each = math.prod(world.size(axis) for axis in ordered(named.reads.axes))
    records = [world.records[named.home_subject][place // each] for place in places]
    return " " + abridge(list(dict.fromkeys(f"{r.id} {r.description}".strip() for r in records)), 4)
