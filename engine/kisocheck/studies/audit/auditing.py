"""Hold each claim against its recomputed value, earlier steps first."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from kisocheck.design.claims import FIGURES, Claim
from kisocheck.design.model import Design
from kisocheck.evaluation.drawings import DRAWING_RULE
from kisocheck.evaluation.session import describe_rule
from kisocheck.language import tree
from kisocheck.messages import Problems, Text, same
from kisocheck.quantities import compare
from kisocheck.readers.project import ProjectFile
from kisocheck.results.audit import Audit, Audited, Explanation
from kisocheck.rulebook.model import Rulebook
from kisocheck.studies.audit.explaining import Fit, explain
from kisocheck.studies.audit.reworking import Reworking, places_of, with_claims
from kisocheck.studies.audit.sides import safer_direction
from kisocheck.studies.audit.sites import Sites
from kisocheck.studies.audit.targets import SEVERAL, Target, in_scope, locate

_MOST_CARRIED = 0.01  # the share by which the rounding of earlier steps may move a claim to the unsafe side
_NEAR = 4  # steps
_SLACK = 0.002
_SMALL = 0.005
_CUT_OFF = Text("cut off, not rounded", "端数の切捨て・切上げによる")
_CARRIED = Text("it carries the rounding of earlier steps", "先行する値の丸めによる")
_HIDES_FAILURE = Text("rounding hides that the check fails", "丸めにより不適合が隠れている")
_MAY_BE_ROUNDING = Text(
    "small enough to be the rounding of a step that is not entered",
    "未記入の途中の値の丸めによる可能性がある小さな差",
)
_CONSISTENT = Text("it is consistent with the claimed", "計算書の次の値とは整合する:")
_ASSUMED = Text("it rests on the applicant's stated assumptions", "設計者の仮定（assumptions）による")


def audit(
    book: Rulebook,
    design: Design,
    claims: Sequence[Claim],
    problems: Problems,
    calculated: Design | None = None,
) -> Audit:
    """`calculated` is what `as_calculated` gives."""
    sites, targets = Sites(book, design), []
    for claim in claims:
        with problems.catch(claim.place):
            targets.append(locate(sites, claim))
    problems.raise_errors()
    auditor = _Auditor(targets, Sites(book, calculated) if calculated else None)
    rules = list(dict.fromkeys(target.entry.id for target in targets))
    for target in sorted(targets, key=lambda each: (rules.index(each.entry.id), _position(each))):
        auditor.audited(target)
    return Audit(design.name, list(auditor.done.values()), list(dict.fromkeys(problems.warnings)))


def as_calculated(book: Rulebook, file: ProjectFile, design: Design) -> Design | None:
    """The design with the calculation's value of each input that the drawing gives otherwise."""
    if not design.mismatches:
        return None
    other = ProjectFile(file.written, file.folder, Problems())
    calculated = other.read(book.inputs, book.packs, side="calculation")
    return None if other.problems.errors else calculated


def _position(target: Target) -> int:
    """Inputs, then the steps as the rule writes them, then its figures."""
    order = [*target.entry.steps, "value", *FIGURES]
    return order.index(target.claim.quantity) if target.claim.quantity in order else -1


class _Auditor:
    def __init__(self, targets: Sequence[Target], as_calculated: Sites | None) -> None:
        self.as_calculated = as_calculated
        self.done: dict[Target, Audited] = {}
        self.at: dict[tuple[object, ...], list[Target]] = defaultdict(list)
        for target in targets:
            for key in _keys(target):
                self.at[key].append(target)

    def audited(self, target: Target) -> Audited:
        if target not in self.done:
            rule, value = describe_rule(target.entry), target.value
            found = Audited(target.claim, rule, target.label, "not-recomputed", value)
            found.governing, found.fails, found.remark = target.governing, target.fails, target.obstacle
            if value is not None and _within(value, target.claim.rounds_from) and not _hides_failure(target):
                found.status = "agrees"
            elif target.expr is not None and target.obstacle is not SEVERAL:
                self._investigate(target, found)
            self.done[target] = found
        return self.done[target]

    def _earlier(self, target: Target, seen: Reworking) -> list[Target]:
        """The claims on values that this one is computed from."""
        keys: list[tuple[object, ...]] = [
            (target.site, n, at) for n, places in seen.values.items() for at in places
        ]
        keys += [
            (target.site, node, int(target.positions[0])) for node, holder in seen.nodes.items() if not holder
        ]
        own = _keys(target)
        found = (each for key in keys if key not in own for each in self.at.get(key, ()))
        return [each for each in dict.fromkeys(found) if each is not target]

    def _rework(self, target: Target) -> tuple[dict[Target, float], Reworking]:
        """The earlier claims, and this one worked out with those taken as they stand."""
        assert target.expr
        taken: dict[Target, float] = {}
        while True:  # a claim that stands in for an absent input may open branches that read further claims
            seen = Reworking(target.site.evaluator, taken)
            seen.number(target.expr, target.frame())
            more = [
                each
                for each in self._earlier(target, seen)
                if each not in taken and (self.audited(each).status != "agrees" or _is_near(each, seen))
            ]
            if not more:
                return taken, seen
            taken |= {each: each.claim.value for each in more}

    def _investigate(self, target: Target, found: Audited) -> None:
        assert target.expr
        claim, (taken, seen) = target.claim, self._rework(target)
        carried = seen.number(target.expr, target.frame())
        causes = self._causes([self.audited(each) for each in taken])
        given: dict[Target, float] = {}
        if target.value is None:
            given = {each: value for each, value in taken.items() if self.done[each].recomputed is None}
            found.recomputed = with_claims(target, given).number(in_scope(target), target.frame())
        if found.recomputed is None:
            return
        safer = safer_direction(target, found.recomputed, given)
        if safer:
            found.side = "safe" if (claim.value - found.recomputed) * safer > 0 else "unsafe"
        fit = partial(_fit, claim, safer, self._spread(target, taken, seen))
        if _within(found.recomputed, claim.cut_from(safer)):
            _comes_out(target, found, [self.done[each] for each in given], _CUT_OFF)
        elif taken and carried is not None and fit(0, carried) is not None:
            _comes_out(target, found, causes, _CARRIED)
        else:
            found.status, found.rests_on, found.remark = "differs", causes, None
            # Beside a large difference, the rounding of steps that were not entered must not hide its cause.
            is_large = carried is not None and abs(claim.value - carried) > 10 * _SLACK * abs(carried)
            self._explain(target, found, taken, seen, partial(fit, _SLACK if is_large else 0))

    def _causes(self, earlier: list[Audited]) -> list[Audited]:
        """Where an earlier claim only follows from another, that other."""
        roots = [
            each.rests_on or [each] if each.status in ("follows", "not-recomputed") else [each]
            for each in earlier
        ]
        return [
            each for each in dict.fromkeys(root for some in roots for root in some) if each.status != "agrees"
        ]

    def _spread(self, target: Target, taken: dict[Target, float], seen: Reworking) -> tuple[float, float]:
        """The shares by which a value may fall and rise, if the designer kept more digits than are printed."""
        assert target.expr
        low = high = 0.0
        if not (carried := seen.number(target.expr, target.frame())):
            return low, high
        for each in (each for each in self._earlier(target, seen) if each in taken):
            agrees = self.done[each].status == "agrees"
            unrounded = [each.value or 0.0] if agrees else each.claim.rounds_from
            trials = [
                with_claims(target, taken | {each: value}) for value in unrounded if value != taken[each]
            ]
            values = [trial.number(target.expr, target.frame()) for trial in trials]
            shares = [0.0, *(value / carried - 1 for value in values if value is not None)]
            low, high = low + min(shares), high + max(shares)
        return low, high

    def _explain(
        self, target: Target, found: Audited, taken: dict[Target, float], seen: Reworking, fit: Fit
    ) -> None:
        assert target.expr
        session = target.site.session
        if self.as_calculated:
            value = locate(self.as_calculated, target.claim).value
            if value is not None and value != target.value and fit(value) is not None:
                keys = ", ".join(dict.fromkeys(each.key for each in session.design.mismatches))
                text = Text(
                    f"the calculation's inputs are not the drawing's ({keys})",
                    f"計算書の入力値（{keys}）が図面と異なる",
                )
                found.explanations = [Explanation("drawing", text, DRAWING_RULE, value)]
                return
        if session.adopts:
            assuming = Reworking(session.evaluator, taken)
            value = assuming.number(target.expr, target.frame())
            if value is not None and fit(value) is not None:
                found.explanations = [Explanation("assumption", _ASSUMED, target.entry.id, value)]
            else:
                found.explanations = explain(target, assuming, taken, fit)
        found.explanations = found.explanations or explain(target, seen, taken, fit)
        if found.explanations and found.explanations[0].kind == "convention":
            found.status = "convention"
        elif not found.explanations and found.deviation is not None and abs(found.deviation) < _SMALL:
            found.remark = _MAY_BE_ROUNDING


def _comes_out(target: Target, found: Audited, causes: list[Audited], how: Text) -> None:
    """The claim is right but for rounding, if the claims in `causes` are."""
    found.rests_on = causes
    is_far = how is _CARRIED and found.side != "safe" and abs(found.deviation or 0) > _MOST_CARRIED
    if any(each.status != "not-recomputed" for each in causes):
        found.status, found.remark = "follows", None
    elif causes:
        found.remark = _CONSISTENT.then(_names(causes))
    elif is_far or _hides_failure(target):
        found.status = "differs"
        found.explanations = [Explanation("rounding", _CARRIED if is_far else _HIDES_FAILURE)]
    else:
        found.status, found.remark = "agrees", how


def _is_near(earlier: Target, seen: Reworking) -> bool:
    """Whether its rounding could matter, as it does on the same page of a calculation."""
    return not isinstance(earlier.expr, tree.Ref) or seen.distances[earlier.expr.named] <= _NEAR


def _names(claims: list[Audited]) -> Text:
    return same(", ".join(dict.fromkeys(each.claim.quantity for each in claims)))


def _keys(target: Target) -> set[tuple[object, ...]]:
    if isinstance(target.expr, tree.Ref):
        return {(target.site, target.expr.named, place) for place in places_of(target).tolist()}
    return {(target.site, target.expr, int(target.positions[0]))}


def _hides_failure(target: Target) -> bool:
    return target.fails and target.claim.quantity == "ratio" and bool(compare(target.claim.value, "<=", 1.0))


def _within(value: float, bounds: tuple[float, float]) -> bool:
    return bounds[0] <= value <= bounds[1]


def _fit(claim: Claim, safer: int, spread: tuple[float, float], slack: float, value: float) -> int | None:
    low, high = sorted(value * (1 + share) for share in spread)
    (least, most), loose = claim.cut_from(safer), slack * abs(value)
    ranges = enumerate((claim.rounds_from, (least, most), (least - loose, most + loose)))
    return next((closeness for closeness, (start, end) in ranges if low <= end and start <= high), None)
