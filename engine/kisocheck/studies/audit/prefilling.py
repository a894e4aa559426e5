"""The rows of a sheet of claims, without any value: the checker reads those from the submission."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from kisocheck.design.claims import FIGURE_LABELS
from kisocheck.design.model import Design
from kisocheck.evaluation import judging
from kisocheck.evaluation.marks import explain_marks
from kisocheck.language import tree
from kisocheck.language.graph import Named
from kisocheck.language.values import spread
from kisocheck.messages import Text, refuse, same
from kisocheck.results.audit import Blank
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.subjects import CASE, LEVEL, LEVELS, TOPICS, lineage
from kisocheck.schema.types import Number
from kisocheck.studies.audit.sites import Site, Sites, Spot
from kisocheck.studies.audit.slips import quote
from kisocheck.studies.audit.targets import comparisons, numeric_steps, reference

# What a spot audit follows step by step: each standard's bearing rule, and Chang's closed form.
_BEARING, _CHANG = "pile-bearing", "core/chang"


def blanks(book: Rulebook, design: Design, rules: Sequence[str] = ()) -> list[Blank]:
    """The governing member of each type at each load level. For `rules`, if any, every step as well."""
    sites, chosen = Sites(book, design), [book.entry(rule) for rule in dict.fromkeys(rules)]
    found = [
        blank
        for entry in chosen or _usual(book, design)
        for site in (
            sites.project,
            *(sites.stand_ins if "pile_type" in lineage(entry.domain.subject) else ()),
        )
        for blank in _of_entry(site, entry, bool(chosen) or entry.slug == _BEARING or entry.id == _CHANG)
    ]
    if not found:
        raise refuse(
            Text("there is no number that a submission could claim", "計算書と照合できる数値がありません"),
            Text(
                "Give a boring and a pile type, or name other rules.",
                "ボーリングと杭符号を入力するか、別のルールを指定してください。",
            ),
        )
    return list(dict.fromkeys(found))


def _usual(book: Rulebook, design: Design) -> list[Entry]:
    topics, packs = design.scope.topics, book.with_editions([*design.standards, *design.reference])
    entries = [
        entry
        for entry in book.entries.values()
        if entry.id not in book.withdrawn
        if entry.pack.id in packs and comparisons(entry) and (not topics or set(entry.topics) & set(topics))
    ]
    order = [*TOPICS, ""]
    entries.sort(key=lambda e: (e.slug != _BEARING, order.index(e.topics[0] if e.topics else ""), e.slug))
    after = sum(entry.slug == _BEARING for entry in entries)
    chang = [book.entries[_CHANG]] if not topics or "lateral" in topics else []
    return [*entries[:after], *chang, *entries[after:]]


def _of_entry(site: Site, entry: Entry, with_steps: bool) -> Iterator[Blank]:
    spots, tests = site.spots(entry.domain), comparisons(entry)
    if not spots:
        return
    outcome, wanted = judging.Outcome(np.array([judging.PASS])), site.session.design.scope.levels
    if entry.check and tests:
        outcome = judging.judge(entry.check, site.evaluator, site.frame(entry.domain, np.arange(len(spots))))
    outcome = outcome.spread(len(spots))
    governing: dict[tuple[str, str], int] = {}
    for position in np.argsort(-outcome.rank(), kind="stable").tolist():
        spot = spots[position]
        if outcome.verdict[position] != judging.NOT_APPLICABLE and (
            not wanted or spot.level in ("", *wanted)
        ):
            kind = " ".join(spot.types) if with_steps and spot.types else (*spot.types[-1:], spot.member)[0]
            governing.setdefault((kind, spot.level), position)
    for _, position in sorted(
        governing.items(), key=lambda item: (item[0][0], ["", *LEVELS].index(item[0][1]))
    ):
        spot, row = spots[position], outcome.take(position)
        if entry.id == _CHANG and spot.level == "permanent":
            continue
        steps = numeric_steps(entry) if with_steps else {}
        if site.is_stand_in:
            yield from _absent_forces(site, entry, position, steps)
        yield from (_step(entry, spot, name, step) for name, step in steps.items())
        if (test := tests.get(int(row.requirement))) and not np.isnan(row.ratio):
            for name, side in (("demand", test.left), ("limit", test.right), ("ratio", None)):
                named = side.named if isinstance(side, tree.Ref) else None
                if not isinstance(side, tree.Literal) and named not in steps.values():
                    meaning = FIGURE_LABELS[name].then(_meaning(side), " ") if side else FIGURE_LABELS[name]
                    yield Blank(entry.id, entry.title, *spot[:3], name, meaning, _unit(side))


def _step(entry: Entry, spot: Spot, name: str, step: Named) -> Blank:
    """A step that is the same for a whole type, or in every load case, gets one row for them all."""
    axes, by_type = step.reads.axes, spot.types and step.home_subject not in (entry.domain.subject, "pile")
    by_type = by_type and entry.domain.subject == "pile"
    case = spot.case if CASE in axes else spot.level if LEVEL in axes and CASE in entry.domain.axes else ""
    member = (
        spot.types[0].partition(" (")[0]
        if by_type and CASE not in axes and " (" not in spot.types[0]
        else spot.member
    )
    return Blank(
        entry.id,
        entry.title,
        member,
        case,
        spot.at,
        name,
        step.label or _meaning(step.expr),
        _unit(step.expr),
    )


def _absent_forces(site: Site, entry: Entry, position: int, steps: dict[str, Named]) -> Iterator[Blank]:
    """A lone pile has no forces, so the submission's own stand in for them."""
    frame, spot = site.frame(entry.domain, np.array([position])), site.spots(entry.domain)[position]
    for step in steps.values():
        marks = spread(site.evaluator.run(reference(entry, step), frame).marks, 1)[0]
        for name in explain_marks(site.session.ledger.sets[int(marks)]).missing:
            found = site.session.book.graph.find(name, entry.domain.subject, prefix(entry.pack))
            if found and found[0].domain == entry.domain and isinstance(found[0].expr.type, Number):
                yield Blank(
                    entry.id, entry.title, *spot[:3], name, found[0].label or same(name), _unit(found[0].expr)
                )


def _meaning(expr: tree.Expr) -> Text:
    if isinstance(expr, tree.Ref):
        return expr.named.label or same(expr.text)
    return same("= " + quote(expr))


def _unit(expr: tree.Expr | None) -> str:
    return expr.type.unit.symbol if expr and isinstance(expr.type, Number) else ""
