"""Check a whole project: choose the rules, run them, and hold the results against the plan."""

from __future__ import annotations

import copy
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from kisocheck.design.listing import list_inputs
from kisocheck.design.statements import Statement
from kisocheck.evaluation import causes
from kisocheck.evaluation.drawings import DRAWING_RULE, mismatch_results
from kisocheck.evaluation.fixed_results import FixedResults
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.rule_run import RuleRun, Run, run_together
from kisocheck.evaluation.session import Session
from kisocheck.language.values import MISSING, Mark
from kisocheck.messages import Problems, Text
from kisocheck.results.model import ClauseInfo, PackInfo, Results, Withdrawal
from kisocheck.results.plan import OwedCheck, Plan
from kisocheck.results.verdicts import NOT_CHECKED, worst
from kisocheck.rulebook.model import Duty, Entry, Production
from kisocheck.schema.subjects import LEVELS, MEMBERS, SUBJECTS, TOPICS

if TYPE_CHECKING:
    from kisocheck.results.figures import Figures

_TOPIC_ORDER = {topic: position for position, topic in enumerate([*TOPICS, ""])}


def _figures(session: Session, runs: Sequence[Run], plan: Plan, unchecked: Sequence[ClauseInfo]) -> Figures:
    from kisocheck.evaluation.figures import figures_of

    return figures_of(session, runs, plan, unchecked)


class ProjectCheck:
    """`standards` block and `reference` packs do not."""

    def __init__(self, session: Session, standards: Sequence[str], reference: Sequence[str] = ()) -> None:
        self.session, self.book, self.scope = session, session.book, session.design.scope
        self.standards, self.reference = map(self.book.with_editions, (standards, reference))
        self.selected = list(dict.fromkeys([*self.standards, *self.reference]))
        self.dropped = self.book.dropped_clauses(self.selected)
        self.runs: dict[str, Run] = {}

    def reuse(self, earlier: ProjectCheck) -> None:
        """Keep the runs of a check under other targets, where the facts that they rest on are the same."""
        changed = self.session.differs_from(earlier.session)
        self.session.evaluator.inherit(earlier.session.evaluator, changed)
        for entry_id, run in earlier.runs.items():
            is_wanted = entry_id in self._to_run and entry_id not in self.runs
            if is_wanted and isinstance(run, RuleRun) and changed.isdisjoint(run.check.planned):
                if run.rule.reference != (reference := run.rule.pack in self.reference):
                    run = copy.copy(run)
                    run.rule = run.rule._replace(reference=reference)
                self.runs[entry_id] = run

    @cached_property
    def _to_run(self) -> dict[str, Entry]:
        return {entry.id: entry for entry in self.book.entries.values() if entry.check and self.is_run(entry)}

    def results(self, statements: Sequence[Statement], problems: Problems) -> Results:
        said = defaultdict(list)
        for statement in statements:
            said[self.book.stable_id(statement.rule)].append(statement)
        new = [entry for entry in self._to_run.values() if entry.id not in self.runs]
        for entry in new:
            with problems.catch():
                self.runs[entry.id] = self._run(entry, said[entry.id])
        problems.raise_errors()
        run_together([run for entry in new if isinstance(run := self.runs[entry.id], RuleRun)])
        self._warn_of_unused(statements, problems)
        plan = self._plan()
        unchecked = self._unchecked(plan)
        runs = sorted((run for run in self.runs.values() if run.counts), key=self._order)
        packs = {
            name: PackInfo(
                name,
                p.version,
                p.title,
                name not in self.standards,
                p.digest,
                p.extends,
                p.publication,
                p.read_in,
            )
            for name, p in self.book.packs.items()
        }
        return Results(
            self.session.design.name,
            [packs[name] for name in self.selected],
            self.scope.levels,
            self.scope.topics,
            list(runs),
            unchecked,
            plan,
            causes.wanted_inputs(runs),
            causes.outside_scope(runs),
            causes.assumptions(runs),
            list(dict.fromkeys(problems.warnings)),
            list_inputs=partial(list_inputs, self.session.design, self.book.inputs),
            find_figures=partial(_figures, self.session, runs, plan, unchecked),
            other_packs=[packs[name] for name in sorted(packs) if name not in self.selected],
            withdrawn=[
                Withdrawal(*each) for each in self.book.withdrawn.values() if each.by in self.selected
            ],
        )

    def _order(self, run: Run) -> tuple[int, str, str]:
        """Rules of different packs that check the same thing share a slug, and so stand side by side."""
        return _TOPIC_ORDER[run.rule.topic], run.entry.slug, run.rule.pack

    def _in_scope(self, topics: Sequence[str]) -> bool:
        return not self.scope.topics or not topics or any(topic in self.scope.topics for topic in topics)

    def is_run(self, entry: Entry) -> bool:
        if entry.check is None or not (entry.check.is_finding or entry.pack.id in self.selected):
            return False
        if entry.id in self.book.withdrawn:
            return False
        return entry.form == "define" or self._in_scope(entry.topics)  # an override feeds every topic

    def _run(self, entry: Entry, statements: list[Statement]) -> Run:
        if entry.id == DRAWING_RULE and self.session.design.mismatches:
            return mismatch_results(self.session, entry)
        reference = entry.pack.id in self.reference
        subject, world = SUBJECTS[entry.domain.subject], self.session.world
        if (entry.check and entry.check.is_finding) or DomainRows(world, entry.domain, False).size:
            return RuleRun(self.session, entry, reference, statements, at_once=False)
        # Having nothing to check is not passing.
        absent = FixedResults(self.session, entry, reference)
        if world.count(entry.domain.subject):
            absent.add("missing", world.no_load_case(""))
        elif self.session.may_hold(subject.expected_if):
            mark = Mark(
                MISSING, subject.listed_under, subject.asked_for, "building", "", self.session.design.place
            )
            absent.add("missing", self.session.ledger.number([mark]))
        else:
            absent.add(
                "not-applicable",
                reason=Text("this kind of foundation has none", "この基礎形式には該当する部材がありません"),
            )
        return absent

    def _warn_of_unused(self, statements: Sequence[Statement], problems: Problems) -> None:
        unused = [each for run in self.runs.values() if isinstance(run, RuleRun) for each in run.unmatched]
        runs = {entry_id for entry_id, run in self.runs.items() if isinstance(run, RuleRun)}
        unused += [each for each in statements if self.book.stable_id(each.rule) not in runs]
        for statement in unused:
            problems.warn(
                Text(
                    f"a statement on {statement.rule} matches no open result",
                    f"{statement.rule} への記載に対応する未解決の結果がありません",
                ),
                Text("Remove it if it is no longer needed.", "不要であれば削除してください。"),
                statement.place,
            )

    def _is_owed(self, duty: Duty, production: Production) -> bool:
        in_levels = not self.scope.levels or duty.level in self.scope.levels
        is_selected = self.book.entries[production.entry].pack.id in self.selected
        topic = self.book.clauses[duty.clause].topic
        if topic == "pile-body" and duty.member in TOPICS:  # a clause on all members, owed here for another
            topic = duty.member
        return (
            is_selected and in_levels and self._in_scope([topic]) and duty.clause not in self.book.withdrawn
        )

    def _plan(self) -> Plan:
        planner, ledger = self.session.planner, self.session.ledger
        levels = {case.level for case in self.session.design.load_cases if case.stands_for_its_level}
        owed = planner.duties()
        gaps: dict[tuple[str, str], int] = {}  # by table and level
        checks: dict[tuple[Duty, str], OwedCheck] = {}
        claiming = defaultdict(list)
        for each in self.runs.values():
            for clause in dict.fromkeys(each.entry.clauses) if each.entry.check else ():
                claiming[clause, each.entry.member].append(each)
        for production in self.book.productions:
            duties = [
                d for d in production.conclusions if isinstance(d, Duty) and self._is_owed(d, production)
            ]
            if not duties:
                continue
            fired = all(condition in planner.reasons for condition in production.conditions)
            # A check that may or may not be owed is open, not dropped.
            doubt = 0 if fired else planner.obstacle(production)
            for duty in duties if fired or doubt else ():
                marks = ledger.union(
                    doubt if duty not in owed else 0,
                    0 if duty.level in levels else self.session.world.no_load_case(duty.level),
                )
                key = (duty, self.book.entries[production.entry].pack.id)
                if (fired or duty not in owed) and key not in checks:
                    checks[key] = self._owed_check(
                        duty, production, marks, claiming[duty.clause, duty.member]
                    )
                    gaps[production.entry, duty.level] = ledger.union(
                        gaps.get((production.entry, duty.level), 0), marks
                    )
        for (entry_id, level), marks in gaps.items():
            if marks:
                entry = self.book.entries[entry_id]
                run = self.runs.setdefault(
                    entry_id, FixedResults(self.session, entry, entry.pack.id in self.reference)
                )
                assert isinstance(run, FixedResults)
                run.add("out-of-scope" if ledger.outside(marks) else "missing", marks, level)
        chains = [planner.chain(fact) for fact in planner.derived_facts()]
        facts = [
            chain
            for chain in chains
            if chain[-1].name.partition(".")[0] in [p.replace("-", "_") for p in self.selected]
        ]
        return Plan(
            facts,
            sorted(
                checks.values(), key=lambda c: (list(LEVELS).index(c.level), list(MEMBERS).index(c.member))
            ),
        )

    def _owed_check(self, duty: Duty, production: Production, gap: int, runs: list[Run]) -> OwedCheck:
        verdicts = [verdict for run in runs for verdict in run.verdicts_at(duty.level)]
        if gap:
            verdicts.append("out-of-scope" if self.session.ledger.outside(gap) else "missing")
        if any(entry.member == duty.member for entry in self.dropped.get(duty.clause, ())):
            verdicts.append(NOT_CHECKED)
        clause, pack = self.book.clauses[duty.clause], self.book.entries[production.entry].pack.id
        known = [
            condition for condition in production.conditions if condition in self.session.planner.reasons
        ]
        return OwedCheck(
            clause.key,
            pack,
            clause.title,
            duty.level,
            duty.member,
            production.entry,
            self.session.planner.chain(*known),
            tuple(run.entry.id for run in runs),
            worst(verdicts or [NOT_CHECKED]),
            pack in self.standards and clause.force != "info",
        )

    def _unchecked(self, plan: Plan) -> list[ClauseInfo]:
        """Clauses that nothing encodes, and those that are owed for a member that no rule checks."""
        claimed = {
            key
            for entry in self.book.entries.values()
            if entry.pack.id in self.selected
            for key in entry.clauses
        }
        unmet = {check.clause: check.blocks for check in plan.checks if not check.rules}
        for clause in (self.book.clauses[key] for key in self.dropped):
            if self._in_scope([clause.topic]):
                unmet[clause.key] = clause.pack not in self.reference and clause.force != "info"
        return [
            ClauseInfo(
                c.key,
                c.pack,
                c.title,
                c.cite,
                c.topic,
                c.force,
                unmet.get(c.key) or (c.pack in self.standards and c.force != "info"),
            )
            for c in self.book.clauses.values()
            if c.key not in self.book.withdrawn
            if c.key in unmet
            or (c.pack in self.selected and c.key not in claimed and self._in_scope([c.topic]))
        ]
