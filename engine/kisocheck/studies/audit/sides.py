"""Which way a claim errs on the safe side, found by moving it and watching the rule's requirements."""

from __future__ import annotations

from collections.abc import Mapping

from kisocheck.language import tree
from kisocheck.quantities import compare
from kisocheck.studies.audit.reworking import Reworking, with_claims
from kisocheck.studies.audit.targets import Target, comparisons

_NUDGE = 0.01


def safer_direction(target: Target, value: float, taken: Mapping[Target, float]) -> int:
    """1 if a higher value is safer, -1 if a lower one is, and 0 if no requirement says or they disagree."""
    if target.claim.quantity == "ratio":
        return 1
    step = abs(value) * _NUDGE or target.claim.last_digit
    # Beside a cap only one direction moves anything, and beyond it only the claimed value may.
    for other in (value - step, value + step, target.claim.value):
        before, after = (with_claims(target, {**taken, target: each}) for each in (value, other))
        eased = {_eased(target, test, before, after) for test in comparisons(target.entry).values()} - {0}
        if eased:
            return 0 if len(eased) > 1 else eased.pop() * (-1 if other > value else 1)
    return 0


def _eased(target: Target, test: tree.Binary, before: Reworking, after: Reworking) -> int:
    """1 if the requirement is easier to meet afterwards. One side is enough, so no forces are needed."""
    gain = 0.0
    for side, sign in ((test.left, -1), (test.right, 1)):
        old, new = (each.number(side, target.frame()) for each in (before, after))
        if old is not None and new is not None and not compare(old, "==", new):
            gain += sign * (new - old)
    return 0 if not gain else 1 if (gain > 0) == test.operator.startswith("<") else -1
