"""The rows of a sheet of claims, without any value: the checker reads those from the submission."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from textwrap import shorten

import numpy as np

from kisocheck.design.claims import FIGURE_LABELS
from kisocheck.design.model import Design
from kisocheck.evaluation import judging
from kisocheck.evaluation.marks import explain_marks
from kisocheck.evaluation.substitution import TakenBranches
from kisocheck.evaluation.tracing import Tracer
from kisocheck.language import tree
from kisocheck.language.graph import Named
from kisocheck.language.values import spread
from kisocheck.messages import Text, refuse, same
from kisocheck.results.audit import Blank
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.subjects import CASE, LEVEL, LEVELS, TOPICS, lineage
from kisocheck.schema.types import Number
from kisocheck.studies.audit.sites import Site, Sites
from kisocheck.studies.audit.targets import comparisons, numeric_steps, reference

# What a spot audit follows step by step: each standard's bearing rule, and Chang's closed form.
_BEARING, _CHANG = "pile-bearing", "core/chang"
_SPOT_STEPS = {
    "N_tip": Text("Mean N-value at the tip, as used", "先端平均N値（採用値）"),
    "Ap": Text("Area of the tip", "先端面積"),
    "qp": Text("Ultimate tip resistance for each area", "極限先端支持力度"),
    "Rp": Text("Ultimate tip resistance", "極限先端支持力"),
    "Ls": Text("Length of friction in sandy soil", "摩擦を算入する砂質土の長さ"),
    "Lc": Text("Length of friction in cohesive soil", "摩擦を算入する粘性土の長さ"),
    **dict.fromkeys(("RF", "Rf"), Text("Ultimate shaft friction", "極限周面摩擦力")),
    "Ru": Text("Ultimate bearing capacity", "極限支持力"),
    "Ra": Text("Allowable bearing", "許容支持力（設計用限界値）"),
    "kh": Text("Subgrade coefficient", "水平地盤反力係数"),
    "beta": Text("Characteristic value β", "杭の特性値 β"),
    "y0": Text("Displacement of the head", "杭頭変位"),
    "M0": Text("Moment at the head", "杭頭曲げモーメント"),
    "Mmax": Text("Greatest moment in the ground", "地中部最大曲げモーメント"),
}
_LONGEST_FORMULA = 100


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
        for blank in _of_entry(site, entry, _steps(entry, every=bool(chosen)))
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


def _is_spot(entry: Entry) -> bool:
    return entry.slug == _BEARING or entry.id == _CHANG


def _steps(entry: Entry, every: bool) -> dict[str, Named]:
    steps = numeric_steps(entry)
    return {name: steps[name] for name in steps if every or (_is_spot(entry) and name in _SPOT_STEPS)}


def _of_entry(site: Site, entry: Entry, steps: dict[str, Named]) -> Iterator[Blank]:
    spots, tests = site.spots(entry.domain), comparisons(entry)
    if not spots:
        return
    outcome = judging.Outcome(np.array([judging.PASS]))
    if entry.check and tests:
        outcome = judging.judge(entry.check, site.evaluator, site.frame(entry.domain, np.arange(len(spots))))
    outcome = outcome.spread(len(spots))
    levels = ["", *(site.session.design.scope.levels or LEVELS)]
    governing: dict[tuple[str, int], int] = {}
    for position in np.argsort(-outcome.rank(), kind="stable").tolist():
        spot = spots[position]
        is_at_rest = entry.id == _CHANG and spot.level == "permanent"
        if outcome.verdict[position] != judging.NOT_APPLICABLE and spot.level in levels and not is_at_rest:
            kind = " ".join(spot.types) or spot.member
            governing.setdefault((kind, levels.index(spot.level)), position)
    for _, position in sorted(governing.items()):
        rows, row = _Rows(site, entry, position), outcome.take(position)
        yield from rows.absent_forces(steps.values()) if site.is_stand_in else ()
        yield from (rows.step(name, step) for name, step in steps.items())
        if (test := tests.get(int(row.requirement))) and not np.isnan(row.ratio):
            yield from rows.figures(test, steps.values())


class _Rows:
    """The rows for one member in one load case."""

    def __init__(self, site: Site, entry: Entry, position: int) -> None:
        self.site, self.entry, self.spot = site, entry, site.spots(entry.domain)[position]
        self.frame = site.frame(entry.domain, np.array([position]))
        self.formulas = TakenBranches(Tracer(site.session, entry), self.frame)

    def _blank(self, quantity: str, meaning: Text, expr: tree.Expr | None) -> Blank:
        unit = expr.type.unit.symbol if expr and isinstance(expr.type, Number) else ""
        return Blank(self.entry.id, self.entry.title, *self.spot[:3], quantity, meaning, unit)

    def _meaning(self, expr: tree.Expr) -> Text:
        if isinstance(expr, tree.Ref) and expr.named.label:
            return expr.named.label
        return same(shorten(self.formulas.text(expr), _LONGEST_FORMULA, placeholder=" …"))

    def step(self, name: str, step: Named) -> Blank:
        """A step that is the same for a whole pile type, or in every load case, gets one row for them all."""
        label = step.label or (_SPOT_STEPS.get(name) if _is_spot(self.entry) else None)
        blank = self._blank(name, label or self._meaning(step.expr), step.expr)
        if CASE in step.reads.axes or CASE not in self.entry.domain.axes:
            return blank
        is_by_type = self.entry.domain.subject == "pile" and step.home_subject != "pile"
        member = self.spot.types[0] if is_by_type else self.spot.member
        return blank._replace(member=member, case=self.spot.level if LEVEL in step.reads.axes else "")

    def figures(self, test: tree.Binary, listed: Collection[Named]) -> Iterator[Blank]:
        for name, side in (("demand", test.left), ("limit", test.right)):
            if not isinstance(side, tree.Literal) and not (
                isinstance(side, tree.Ref) and side.named in listed
            ):
                yield self._blank(name, FIGURE_LABELS[name].then(self._meaning(side), ": "), side)
        yield self._blank("ratio", FIGURE_LABELS["ratio"], None)

    def absent_forces(self, steps: Collection[Named]) -> Iterator[Blank]:
        """A lone pile has no forces, so the submission's own stand in for them."""
        session, domain = self.site.session, self.entry.domain
        for step in steps:
            marks = spread(self.site.evaluator.run(reference(self.entry, step), self.frame).marks, 1)[0]
            for name in explain_marks(session.ledger.sets[int(marks)]).missing:
                found = session.book.graph.find(name, domain.subject, prefix(self.entry.pack))
                if found and found[0].domain == domain and isinstance(found[0].expr.type, Number):
                    yield self._blank(name, found[0].label or same(name), found[0].expr)
