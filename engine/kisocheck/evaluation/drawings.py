"""A finding for each input on which the drawing and the calculation disagree."""

from __future__ import annotations

from kisocheck.design.values import Datum, Mismatch
from kisocheck.evaluation.fixed_results import FixedResults
from kisocheck.evaluation.session import Session
from kisocheck.messages import Text
from kisocheck.rulebook.model import Entry

DRAWING_RULE = "consistency/drawing-and-calculation"


def mismatch_results(session: Session, entry: Entry) -> FixedResults:
    found, members = FixedResults(session, entry, reference=False), _members(session)
    for each in session.design.mismatches:
        # A value that others replace, or that is only a part of them, is named by where it is written.
        member = members.get(id(each.datum), str(each.datum.place))
        found.add("fail", at=each.key, reason=describe(each), member=member or None)
    return found


def describe(mismatch: Mismatch) -> Text:
    label, drawing, calculation = mismatch.label, mismatch.drawing, mismatch.calculation
    return Text(
        f"{label.en}: {drawing} in the drawing, {calculation} in the calculation",
        f"{label.ja}: 図面は {drawing}、計算書は {calculation}",
    )


def _members(session: Session) -> dict[int, str]:
    """By the identity of each value, the first member that holds it."""
    members: dict[int, str] = {}
    for records in session.world.tables.records.values():
        for record in records:
            for held in record.values.values():
                for datum in [held] if isinstance(held, Datum) else held.values():
                    members.setdefault(id(datum), record.holder or record.id)
    return members
