"""The terminal report. Its length depends on the clauses, not on the number of piles."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable

from kisocheck.messages import Language, abridge
from kisocheck.reports.layout import Wording, table
from kisocheck.reports.plan_text import plan_lines, reach_lines
from kisocheck.results.model import Result, Results, RuleResults
from kisocheck.results.verdicts import OPEN, VERDICTS
from kisocheck.schema.subjects import SUBJECTS, TOPICS

# How many rows a list has, unless the report is full.
_MOST = 5
_MOST_FAILURES = 12
_MOST_CLAUSES = 30
_DECIDED = ("pass", "fail", "advisory", "waived")


def report(results: Results, lang: Language, full: bool = False) -> str:
    """A full report opens with the plan; the short one, for a terminal, with what fails."""
    view = _View(results, Wording(lang), full)
    plan = plan_lines(results, view.say, full)
    lines = [
        *view.headline(),
        *([*plan, *view.failures()] if full else [*view.failures(), *plan]),
        *reach_lines(results.reach, bool(results.levels or results.topics), view.say, full),
        *view.clauses(),
        *view.revisions(),
        *view.statements(),
        *view.assumptions(),
        *view.unchecked(),
        *view.open_items(),
        *view.wanted(),
    ]
    return "\n".join(line.rstrip() for line in lines) + "\n"


class _View:
    def __init__(self, results: Results, say: Wording, full: bool) -> None:
        self.results, self.say, self.full = results, say, full
        self.applying = [rule for rule in results.rules if rule.applies or rule.changed]

    def section(self, title: str, rows: list[list[str]], most: int | None = None) -> list[str]:
        hidden = 0 if self.full or most is None else max(0, len(rows) - most)
        return ["", title, *table(rows[: len(rows) - hidden]), *self.more(hidden)] if rows else []

    def more(self, hidden: int) -> list[str]:
        return (
            [self.say(f"  ... {hidden} more (--full)", f"  … 他 {hidden} 件（--full で表示）")]
            if hidden
            else []
        )

    def headline(self) -> list[str]:
        results, say, counts = self.results, self.say, self.results.counts
        waived, attested = counts["waived"], counts["attested"]
        unverified = sum(rule.unverified for rule in results.rules if rule.rule.blocks)
        rests = say(
            f"results resting on waivers: {waived}, on attestations: {attested}, on unverified rules: {unverified}",
            f"結果のうち、容認 {waived} 件、確認済 {attested} 件、未照合ルールによるもの {unverified} 件",
        )
        scope = results.scope
        within = say(" within the scope: ", " 範囲限定: ") + ", ".join(map(say.text, scope)) if scope else ""
        packs = ", ".join(
            pack.id
            + say(f" (revises {pack.extends})", f"（{pack.extends} を変更）") * bool(pack.extends)
            + say(" (reference)", "（参考）") * pack.reference
            for pack in results.packs
        )
        ignored = say("; statements ignored", "、確認記録と容認は無視") * results.statements_ignored
        lines = [
            f"{say.verdict(results.verdict)}{within}  ({rests})",
            ", ".join(self.tally()),
            f"{results.name}  [{packs}]{ignored}".strip(),
        ]
        if legal := sum(rule.unverified for rule in results.rules if rule.rule.legal):
            lines.append(
                say(
                    f"{legal} legal results rest on rules that were not checked against the statute's text.",
                    f"法令の結果のうち {legal} 件は、条文と照合していないルールによります（要原文確認）。",
                )
            )
        return lines

    def tally(self) -> list[str]:
        say, counts = self.say, self.results.counts
        numbers = {say.verdict(verdict): counts[verdict] for verdict in reversed(VERDICTS)}
        numbers[say("clauses not checked", "未検討の条項")] = sum(c.blocks for c in self.results.unchecked)
        numbers[say("stale statements", "失効した記載")] = sum(rule.stale for rule in self.results.rules)
        numbers[say("changed by an overlay *", "改訂・上書きによる変更 *")] = sum(
            r.changed for r in self.applying
        )
        numbers[say("rules and clauses withdrawn", "廃止されたルール・条項")] = len(self.results.withdrawn)
        nothing = [say("no check applies", "該当する検討がありません")] * self.results.checks_nothing
        return [f"{name} {number}" for name, number in numbers.items() if number] + nothing

    def name(self, rule: RuleResults) -> str:
        return rule.rule.id + ("" if rule.rule.blocks else self.say(" (ref.)", "（参考）"))

    def where(self, result: Result) -> str:
        return (self.say.where(result) + " *" * bool(result.changed_by)).strip()

    def by_rule(
        self,
        title: str,
        rules: list[RuleResults],
        most: int,
        rows_of: Callable[[RuleResults], list[list[str]]],
    ) -> list[str]:
        """The worst `most` rules, in the run's order, with the law kept apart from the guidelines."""
        kept = {id(rule) for rule in (rules if self.full else _most_telling(rules, self.results)[:most])}
        groups = {True: self.say(": legal requirements", "：法令"), False: self.say(": guidelines", "：指針")}
        has_law = any(rule.rule.legal for rule in rules)
        lines = []
        for legal, suffix in groups.items():
            rows = [
                row
                for rule in rules
                if id(rule) in kept and rule.rule.legal == legal
                for row in rows_of(rule)
            ]
            lines += self.section(title + suffix * has_law, rows)
        return lines + self.more(len(rules) - len(kept))

    def failures(self) -> list[str]:
        say = self.say
        failing = [rule for rule in self.results.rules if rule.counts["fail"]]
        each = max(1, min(3, _MOST_FAILURES // max(1, len(failing))))

        def rows_of(rule: RuleResults) -> list[list[str]]:
            count = rule.counts["fail"]
            shown = list(rule.results(["fail"])) if self.full else rule.worst(min(each, count))
            rows = [["", self.where(r), say.figures(r), say.ratio(r), say.remark(r)] for r in shown]
            rows[0][0] = self.name(rule)
            if rest := count - len(shown):
                rows[-1][-1] = "; ".join(
                    filter(None, (rows[-1][-1], say(f"and {rest} more", f"他 {rest} 件")))
                )
            return rows

        title = say("What fails (demand / limit, ratio)", "不適合（作用値 / 限界値、検定比）")
        return self.by_rule(title, failing, _MOST_FAILURES, rows_of)

    def clauses(self) -> list[str]:
        """A rule that has decided nothing is counted under its cause instead, unless the report is full."""
        say = self.say

        def rows_of(rule: RuleResults) -> list[list[str]]:
            result = rule.worst(1)[0]
            applicable = rule.counts.total() - rule.counts["not-applicable"]
            count = f"{rule.counts[result.verdict]}/{applicable or rule.counts.total()}"
            title = say.text(rule.rule.title) if self.full or say.lang == "ja" else ""
            remark = say.remark(result) if self.full or result.verdict in OPEN else ""
            figures = [self.where(result), say.ratio(result), say.figures(result)]
            return [
                [say.verdict(result.verdict), count, self.name(rule), *figures, f"{title}  {remark}".strip()]
            ]

        rules = [
            rule
            for rule in self.results.rules
            if self.full or (rule.rule.kind != "manual" and any(rule.counts[verdict] for verdict in _DECIDED))
        ]
        title = say("Each clause, with its governing member", "条項ごとの判定と最も厳しい部材")
        return self.by_rule(title, rules, _MOST_CLAUSES, rows_of)

    def revisions(self) -> list[str]:
        """A withdrawal is never cut from the short report."""
        say = self.say
        changed = [
            [f"{rule.changed}/{rule.counts.total()}", self.name(rule), say.text(rule.rule.title)]
            for rule in self.applying
            if rule.changed
        ]
        overlays = ", ".join(pack.id for pack in self.results.packs if pack.extends)
        title = say(f"* Results that rest on a change by {overlays}", f"* {overlays} による変更に基づく結果")
        gone = [[e.id, e.by, f"{say.text(e.title)}: {say.text(e.reason)}"] for e in self.results.withdrawn]
        return [
            *self.section(title, changed, _MOST),
            *self.section(say("Withdrawn, and so not checked", "廃止されたため検討していない項目"), gone),
        ]

    def statements(self) -> list[str]:
        rows: Counter[tuple[str, str, str]] = Counter()
        for rule in self.results.rules:
            if rule.has_statements:
                said = (
                    (r.verdict, r.statement)
                    for r in rule.results(["attested", "waived", *OPEN, "fail", "advisory"])
                )
                rows.update((self.say.verdict(v), rule.rule.id, self.say.statement(s)) for v, s in said if s)
        attested = self.say.verdict("attested")
        listed = [
            [v, str(count), rule, words]
            for (v, rule, words), count in sorted(rows.items(), key=lambda i: i[0][0] == attested)
        ]
        return self.section(self.say("Attestations and waivers", "確認記録と不適合の容認"), listed, _MOST)

    def assumptions(self) -> list[str]:
        rows = [[self.say.text(each.text)] for each in self.results.assumptions]
        return self.section(self.say("Assumptions", "仮定"), rows, _MOST // 2)

    def unchecked(self) -> list[str]:
        say, rows = self.say, []
        for pack in dict.fromkeys(clause.pack for clause in self.results.unchecked):
            clauses = [clause for clause in self.results.unchecked if clause.pack == pack]
            if self.full:
                rows += [
                    [
                        c.key,
                        say.text(c.cite),
                        say.text(c.title)
                        + ("" if c.blocks else say(" (does not block)", "（判定に影響しない）")),
                    ]
                    for c in clauses
                ]
            else:
                topics = [
                    f"{say.text(TOPICS[t])} {n}" for t, n in Counter(c.topic for c in clauses).most_common()
                ]
                rows.append([pack, str(len(clauses)), abridge(topics, 5)])
        hint = "" if self.full else say(" (--full lists them)", "（--full で一覧）")
        return self.section(say("Not checked: clauses with no rule", "未検討: ルールのない条項") + hint, rows)

    def open_items(self) -> list[str]:
        say = self.say
        questions = [rule for rule in self.results.rules if rule.counts["manual"]]
        rows = [[rule.rule.id, say.text(rule.rule.question or rule.rule.title)] for rule in questions]
        title = say(
            f"Questions for a person: {len(rows)} (kisocheck questions)",
            f"人が判断する項目: {len(rows)} 件（kisocheck questions）",
        )
        asked = self.section(title, rows) if self.full else ["", title] if rows else []
        outside = [
            [str(each.checks), say.text(each.reason), abridge(list(each.rules), 99 if self.full else 1)]
            for each in self.results.outside
        ]
        return [
            *self.section(
                say("Out of scope (results, cause)", "適用範囲外（件数、理由）"), outside, _MOST // 2
            ),
            *asked,
        ]

    def wanted(self) -> list[str]:
        say = self.say
        rows = []
        for each in self.results.wanted:
            members = abridge(list(each.members), 99 if self.full else 3)
            of = (
                f"{say.text(SUBJECTS[each.subject].label)} {members}"
                if members and each.subject != "building"
                else members
            )
            rows.append(
                [str(each.checks), each.key, say.text(each.label), f"{of}  {each.place or ''}".strip()]
            )
        title = say(
            f"Inputs to supply next: {len(rows)} (checks waiting)",
            f"次に入力する項目: {len(rows)} 件（待っている検討の数）",
        )
        return self.section(title, rows, _MOST)


def _most_telling(rules: list[RuleResults], results: Results) -> list[RuleResults]:
    """What blocks and is not met; then each topic in turn, its owed rules and highest ratios first."""
    owed = {rule for check in results.plan.checks for rule in check.rules}
    turns: Counter[str] = Counter()
    urgency = {}
    for each in sorted(rules, key=lambda r: (r.rule.id not in owed, -(r.worst(1)[0].ratio or 0))):
        turns[each.rule.topic] += 1
        is_met = not (each.counts["fail"] or each.counts["advisory"])
        urgency[each.rule.id] = (
            not each.rule.blocks,
            not each.counts["fail"],
            is_met,
            turns[each.rule.topic],
        )
    return sorted(rules, key=lambda each: urgency[each.rule.id])
