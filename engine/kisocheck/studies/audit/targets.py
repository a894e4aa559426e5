"""From a claim to the expression that recomputes it, and its value."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass
from typing import Any

import numpy as np

from kisocheck.design.claims import FIGURE_LABELS, FIGURES, Claim
from kisocheck.evaluation import judging
from kisocheck.evaluation.marks import explain_marks
from kisocheck.language import tree
from kisocheck.language.checker import guarded
from kisocheck.language.frames import Frame
from kisocheck.language.graph import Named
from kisocheck.language.values import Index, spread
from kisocheck.messages import Text, refuse, suggest
from kisocheck.quantities import PLAIN, compare, describe
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Entry, Rulebook, is_measured
from kisocheck.schema.subjects import LEVEL
from kisocheck.schema.types import Number
from kisocheck.studies.audit.sites import Site, Sites

_FIGURE_NAMES = {word.lower(): name for name, label in FIGURE_LABELS.items() for word in label}
_SYMBOLS = {"N\u0304": "N_tip"}  # N with a bar
_NOT_APPLICABLE = Text("the rule does not apply here", "この部材・ケースにはルールが適用されません")
_NO_FIGURE = Text("the check has no such figure here", "この照査にはその数値がありません")
SEVERAL = Text(
    "it differs among the members or load cases meant; name one",
    "該当する部材・荷重ケースにより値が異なります。1つを指定してください",
)


@dataclass(eq=False)
class Target:
    claim: Claim
    entry: Entry
    site: Site
    positions: Index  # every row on which the claim stands; the first is the one that is worked out
    expr: tree.Expr | None = None
    value: float | None = None
    obstacle: Text | None = None  # why there is no value
    governing: str = ""
    fails: bool = False

    def frame(self, every: bool = False) -> Frame:
        """A new one each time, since a frame remembers what an evaluator has read in it."""
        return self.site.frame(self.entry.domain, self.positions if every else self.positions[:1])

    @property
    def label(self) -> Text | None:
        own = self.expr.named.label if isinstance(self.expr, tree.Ref) else None
        return own or FIGURE_LABELS.get(self.claim.quantity)


def locate(sites: Sites, claim: Claim) -> Target:
    entry = sites.book.entry(claim.rule)
    claim, expr = _quantity(sites.book, entry, claim)
    target = Target(claim, entry, *sites.find(claim, entry.domain), expr)
    outcome = _outcome(target)
    if expr is None:
        _settle_figure(target, outcome)
    else:
        _settle_step(target, expr, outcome)
    if target.expr is not None:
        _check_unit(claim, target.expr)
    return target


def reference(entry: Entry, named: Named) -> tree.Ref:
    return tree.Ref(named.expr.type, named, tree.Row(None, (), entry.domain.subject), named.name)


def numeric_steps(entry: Entry) -> dict[str, Named]:
    steps = entry.steps | ({"value": entry.value} if entry.value else {})
    return {name: named for name, named in steps.items() if isinstance(named.expr.type, Number)}


def comparisons(entry: Entry) -> dict[int, tree.Binary]:
    """A rule's requirements that compare a demand with a limit, by their position."""
    tests = [each.test for each in entry.check.requirements] if entry.check and entry.form == "rule" else []
    return {at: test for at, test in enumerate(tests) if isinstance(test, tree.Binary) and is_measured(test)}


def in_scope(target: Target) -> tree.Expr:
    """Beyond its entry's scope a formula's value means nothing."""
    entry, book = target.entry, target.site.session.book
    assert target.expr
    if entry.check and entry.form == "rule":
        return guarded(target.expr, entry.check.scope)
    own = f"{prefix(entry.pack)}.{entry.slug.replace('-', '_')}"
    exported = [each for name in entry.steps for each in book.graph.values.get(f"{own}.{name}", {}).values()]
    holder = entry.value or next((each for each in exported if each.kind == "alias"), None)
    expr, limits = holder.expr if holder else None, []
    while isinstance(expr, tree.Guard | tree.Sourced):
        limits += [(expr.test, expr.reason)] if isinstance(expr, tree.Guard) else []
        expr = expr.body
    return guarded(target.expr, limits)


def _quantity(book: Rulebook, entry: Entry, claim: Claim) -> tuple[Claim, tree.Expr | None]:
    """A figure of the result has no expression until it is known which requirement governs."""
    steps, word = numeric_steps(entry), _SYMBOLS.get(claim.quantity, claim.quantity)
    figures = FIGURES if comparisons(entry) else ()
    if word in steps:
        return claim._replace(quantity=word), reference(entry, steps[word])
    if (figure := _FIGURE_NAMES.get(word.lower(), "")) in figures:
        # A ratio is printed to two decimals at least, whatever zeros were lost on the way here.
        is_ratio = figure == "ratio" and claim.unit == PLAIN
        return claim._replace(
            quantity=figure, decimals=max(claim.decimals, 2) if is_ratio else claim.decimals
        ), None
    found = book.graph.find(word, entry.domain.subject, prefix(entry.pack))
    axes = entry.domain.axes | ({LEVEL} if "case" in entry.domain.axes else set())
    if found and isinstance(found[0].expr.type, Number) and found[0].domain.axes <= axes:
        named, path = found
        return claim, tree.Ref(named.expr.type, named, tree.Row(None, path, named.domain.subject), word)
    if len(alike := [name for name in steps if _spelt(name) == _spelt(word)]) == 1:
        return claim._replace(quantity=alike[0]), reference(entry, steps[alike[0]])
    raise refuse(
        Text(f"{entry.id} has no number '{word}'", f"{entry.id} に数値の項目「{word}」はありません"),
        suggest(word, [*steps, *figures]),
    )


def _spelt(symbol: str) -> str:
    """β as beta, and RF as Rf."""
    names = (unicodedata.name(letter, "") for letter in symbol)
    letters = (n.split()[-1] if n.startswith("GREEK") else c for c, n in zip(symbol, names, strict=True))
    return "".join(letters).replace("_", "").lower()


def _outcome(target: Target) -> judging.Outcome | None:
    if not (target.entry.check and comparisons(target.entry)):
        return None
    outcome = judging.judge(target.entry.check, target.site.evaluator, target.frame(every=True))
    return outcome.spread(len(target.positions))


def _narrow(target: Target, outcome: judging.Outcome) -> judging.Outcome:
    """To the row that governs."""
    worst = int(outcome.rank().argmax())
    if len(target.positions) > 1:
        target.governing = str(target.site.spots(target.entry.domain)[target.positions[worst]])
    target.positions = target.positions[worst : worst + 1]
    target.fails = bool(outcome.verdict[worst] == judging.FAIL)
    return outcome.take(worst)


def _settle_figure(target: Target, outcome: judging.Outcome | None) -> None:
    assert outcome
    tests, row = comparisons(target.entry), _narrow(target, outcome)
    # Without forces nothing governs yet, but a lone comparison still has its limit.
    assert target.entry.check
    always = [at for at in tests if not target.entry.check.requirements[at].when]
    test = tests.get(always[0] if row.requirement < 0 and len(always) == 1 else int(row.requirement))
    if row.verdict == judging.NOT_APPLICABLE:
        target.obstacle = _NOT_APPLICABLE
    elif test is None:
        target.obstacle = _obstacle(target, row.marks) or _NO_FIGURE
    else:
        sides = {"demand": test.left, "limit": test.right}
        target.expr = sides.get(target.claim.quantity) or _ratio(test, not row.limit < 0)
        _settle_step(target, target.expr, None)


def _ratio(test: tree.Binary, positive: bool) -> tree.Expr:
    kind, is_ceiling = Number(PLAIN), positive == test.operator.startswith("<")
    quotient = tree.Binary(kind, "/", *((test.left, test.right) if is_ceiling else (test.right, test.left)))
    return tree.Call(kind, "abs", [quotient])


def _settle_step(target: Target, expr: tree.Expr, outcome: judging.Outcome | None) -> None:
    size, site = len(target.positions), target.site
    found = site.evaluator.run(in_scope(target), target.frame(every=True))
    data, marks = spread(found.data, size), spread(found.marks, size)
    unknown = site.session.ledger.unknown(marks)
    if unknown.all() or (not unknown.any() and compare(data, "==", data[:1]).all()):
        target.obstacle = _obstacle(target, marks[0])
        target.value = None if target.obstacle else float(data[0])
        target.fails |= bool(outcome and (outcome.verdict == judging.FAIL).any())
        return
    spots = site.spots(target.entry.domain)
    one_level = len({spots[position].level for position in target.positions.tolist()}) == 1
    if outcome and one_level and not np.isnan(outcome.ratio[outcome.rank().argmax()]):
        _narrow(target, outcome)
        _settle_step(target, expr, None)
    else:
        target.obstacle = SEVERAL


def _obstacle(target: Target, marks: Any) -> Text | None:
    explained = explain_marks(target.site.session.ledger.sets[int(marks)])
    listed = ", ".join(explained.missing)
    return explained.reason or (Text(f"needs {listed}", f"要入力: {listed}") if listed else None)


def _check_unit(claim: Claim, expr: tree.Expr) -> None:
    assert isinstance(expr.type, Number)
    wanted, given = expr.type.unit, claim.unit
    if given.dimension == wanted.dimension and (given.symbol or wanted.symbol != "%"):
        return
    kind, symbol = describe(wanted.dimension), wanted.symbol or "-"
    raise refuse(
        Text(
            f"{claim.quantity} is {kind.en}, but its unit is '{given.symbol}'",
            f"{claim.quantity} は{kind.ja}ですが、単位が「{given.symbol}」です",
        ),
        Text(
            f"Give the submission's unit, such as {symbol}.",
            f"{symbol} など、計算書の単位を記入してください。",
        ),
    )
