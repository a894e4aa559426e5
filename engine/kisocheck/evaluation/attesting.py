"""Apply people's statements to results, and bind each to what it was given for."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from kisocheck.design.statements import Statement
from kisocheck.design.values import Datum
from kisocheck.evaluation import judging
from kisocheck.evaluation.judging import Outcome, ratio_of
from kisocheck.evaluation.session import Session
from kisocheck.language.frames import Frame
from kisocheck.language.tree import Binary
from kisocheck.messages import InputError, Text, refuse
from kisocheck.quantities import Quantity, Unit, compare
from kisocheck.results.model import Said
from kisocheck.rulebook.model import Entry
from kisocheck.schema.subjects import SUBJECTS, lineage

if TYPE_CHECKING:
    from kisocheck.evaluation.reached_inputs import ReachedInputs

# The verdicts that each kind of statement can speak to.
_SPEAKS_TO = {
    "yes": (judging.MANUAL,),
    "no": (judging.MANUAL,),
    "waiver": (judging.FAIL, judging.ADVISORY, judging.MANUAL),
    "capacity": (judging.OUT_OF_SCOPE,),
}
# What a member's record includes.
_PARTS = {"boring": ("layers", "spts"), "sounding": ("readings",), "pile_type": ("segments",)}


class Ruling(NamedTuple):
    verdict: int
    said: Said
    figures: tuple[float, float] | None = None  # the limit and ratio from an outside capacity


def rule_on(
    entry: Entry, outcome: Outcome, unit: Unit | None, statements: list[Statement], seal: str
) -> Ruling | None:
    """None where the result no longer needs a statement. A waiver outranks a 'no', and a 'no' a 'yes'."""
    assert entry.check
    verdict = int(outcome.verdict[0])
    if verdict in (judging.PASS, judging.NOT_APPLICABLE):
        return None
    fresh = [each for each in statements if each.seal == seal and verdict in _SPEAKS_TO[each.kind]]
    if verdict == judging.MANUAL and not any(each.kind == "no" for each in fresh):
        fresh = [each for each in fresh if each.kind != "waiver"]  # only a failure can be waived
    if not fresh:
        latest = statements[-1]
        if latest.seal == seal:
            raise _misplaced(latest)
        return Ruling(verdict, _said(latest, stale=True))
    statement = max(reversed(fresh), key=lambda each: list(_SPEAKS_TO).index(each.kind))
    requirement = entry.check.requirements[int(outcome.requirement[0])] if entry.check.requirements else None
    unmet = int(judging.FAIL if (requirement or entry.check).force == "shall" else judging.ADVISORY)
    if statement.kind == "waiver" and entry.pack.legal:
        raise refuse(
            Text(
                f"{entry.id} is a legal requirement, which cannot be waived",
                f"{entry.id} は法令の規定なので不適合を容認できません",
            ),
            Text("Remove the waiver and mend the design.", "waive を削除し、設計を修正してください。"),
            statement.place,
        )
    if statement.capacity is None:
        closed = {"yes": int(judging.ATTESTED), "no": unmet, "waiver": int(judging.WAIVED)}
        return Ruling(closed[statement.kind], _said(statement))
    capacity, given_unit = statement.capacity
    if (
        unit is None
        or requirement is None
        or np.isnan(outcome.demand[0])
        or given_unit.dimension != unit.dimension
    ):
        raise refuse(
            Text(
                "this capacity cannot be compared with the result's demand",
                "この耐力は、結果の作用値と比較できません",
            ),
            Text(
                "Give it in the demand's unit, and give the demand's inputs.",
                "作用値と同じ次元で記入し、作用値の入力もそろえてください。",
            ),
            statement.place,
        )
    assert isinstance(requirement.test, Binary)
    operator, limit = requirement.test.operator, np.array([capacity])
    holds = compare(outcome.demand, operator, limit)
    with np.errstate(all="ignore"):
        ratio = float(ratio_of(outcome.demand, operator, limit, holds)[0])
    return Ruling(int(judging.ATTESTED) if holds[0] else unmet, _said(statement), (capacity, ratio))


def _said(statement: Statement, stale: bool = False) -> Said:
    return Said(
        statement.kind,
        statement.by,
        statement.date,
        statement.evidence,
        statement.reason,
        stale,
        statement.place,
    )


def _misplaced(statement: Statement) -> InputError:
    return refuse(
        Text(
            f"this statement cannot close the result of {statement.rule}",
            f"この記載では {statement.rule} の結果を処理できません",
        ),
        Text(
            "Use 'answer' for a question, 'waive' for a failure and 'capacity' for a result that is out of scope.",
            "質問には answer、不適合には waive、適用範囲外には capacity を使ってください。",
        ),
        statement.place,
    )


def seal_of(inputs: ReachedInputs, frames: Sequence[Frame], outcome: Outcome) -> str:
    """A digest of the rule's logic, the inputs that the result read and its figures.

    Steps in between are left out, so that a release that only rearranges them keeps statements valid.
    """
    session, entry = inputs.session, inputs.entry
    assert entry.check
    parts = [entry.digest, f"{outcome.verdict[0]}|{outcome.demand[0]:.6g}|{outcome.limit[0]:.6g}"]
    for frame in frames:
        parts += sorted(
            f"{i.member}|{i.name}|{_plain(i.value)}" for i in inputs.of(frame) if i.how in ("given", "plan")
        )
        if entry.check.question:
            parts += _subject_matter(session, entry, frame)
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()[:12]


def _plain(value: object) -> str:
    """Nine digits, so that the same value in another unit gives the same seal."""
    if isinstance(value, Quantity):
        return f"{value.value:.9g} {value.unit}"
    if isinstance(value, Datum):
        return _plain(value.value)
    if isinstance(value, dict):
        return str(sorted((key, _plain(item)) for key, item in value.items()))
    if isinstance(value, tuple):
        return str([_plain(item) for item in value])
    return f"{value:.9g}" if isinstance(value, float) else str(value)


def _subject_matter(session: Session, entry: Entry, frame: Frame) -> Iterator[str]:
    """A question is about its member and that member's parents, or the whole design, unless it says less."""
    assert entry.check
    own = lineage(entry.domain.subject)
    default = (
        list(SUBJECTS) if entry.domain.subject == "building" else [each for each in own if each != "building"]
    )
    for subject in entry.check.about or default:
        rows = [int(frame.rows(own[subject])[0])] if subject in own else range(session.world.count(subject))
        key = (subject, rows[0] if subject in own else -1)
        if key not in session.digests:
            lines = sorted(line for row in rows for line in _record_lines(session, subject, row))
            session.digests[key] = hashlib.sha256("\n".join(lines).encode()).hexdigest()
        yield session.digests[key]


def _record_lines(session: Session, subject: str, row: int) -> Iterator[str]:
    tables = session.world.tables
    record = session.world.records[subject][row]
    name = record.holder or record.id
    if subject == "building":
        yield str(sorted((case.id, case.level) for case in tables.design.load_cases))
    if subject == "placement":  # its id depends on the order of the piles
        name += session.world.records["boring"][record.parents["boring"]].id
    yield f"{subject}|{name}|{_plain(record.values)}"
    if subject == "pile":
        pile = tables.design.piles[row]
        yield f"{pile.id}|{pile.type}|{pile.borings}|{pile.support}"
    if table := tables.design.forces.get(subject):
        for position in np.flatnonzero(table.members == row).tolist():
            forces = {name: float(column[position]) for name, column in table.columns.items()}
            yield f"{name}|{tables.design.load_cases[table.cases[position]].id}|{_plain(forces)}"
    for relation in _PARTS.get(subject, ()):
        for child in tables.children[subject, relation].get(row, ()):
            yield from _record_lines(session, SUBJECTS[subject].children[relation].target, child)
