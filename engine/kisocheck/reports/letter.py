"""The query letter (質疑書): one numbered question for each cause, with a column for the reply."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from kisocheck.evaluation.drawings import DRAWING_RULE
from kisocheck.installation import VERSION
from kisocheck.messages import Language, Text, abridge
from kisocheck.reports.audit_report import AuditWording
from kisocheck.reports.document.blocks import Block, Column, Document, Paragraph, Styled, Table, Verdict
from kisocheck.reports.document.voice import report_date
from kisocheck.reports.spreadsheets import Sheet, Value, table_bytes
from kisocheck.results.audit import SIDES, Audit, Audited
from kisocheck.results.model import ClauseInfo, Result, Results, RuleInfo
from kisocheck.results.verdicts import NOT_CHECKED, NOTHING_CHECKED

_MOST_MEMBERS, _MOST_LINES = 12, 6
_SAMPLED = 2000  # of a rule's missing results, to learn which inputs it waits for
_REQUESTS = {
    "fail": Text(
        "The design does not meet this requirement. Please revise it, or show why it complies.",
        "規定を満たしていません。設計を見直すか、適合する根拠を示してください。",
    ),
    "answered-no": Text(
        "This was answered with no. Please revise the design.",
        "この確認事項への回答が「いいえ」です。設計を見直してください。",
    ),
    "drawing": Text(
        "The drawing and the calculation disagree. Please say which is right, and correct the other.",
        "図面と計算書が整合していません。どちらが正しいかを回答し、他方を訂正してください。",
    ),
    "out-of-scope": Text(
        "The usual formula does not apply here. Please show how this was verified.",
        "算定式の適用範囲外です。どのような方法で確認したかを示してください。",
    ),
    "manual": Text(
        "Please confirm this, naming the drawing or page.", "該当する図面・頁を添えて回答してください。"
    ),
    "advisory": Text(
        "The design does not follow this recommendation. Please give your view.",
        "推奨事項を満たしていません。設計上の考え方を示してください。",
    ),
}


class Query(NamedTuple):
    kind: Verdict
    clause: str
    members: str
    figures: str
    page: str
    question: str


def letter_bytes(results: Results, lang: Language, audit: Audit | None = None) -> bytes:
    """The letter as an .xlsx workbook."""
    return table_bytes(".xlsx", letter_sheet(results, lang, audit))


def letter_sheet(results: Results, lang: Language, audit: Audit | None = None) -> Sheet:
    say = AuditWording(lang)
    queries = list(_Letter(results, audit, say).queries())
    columns = [
        Column("No.", 6, "right"),
        Column(say("Kind", "区分"), 12),
        Column(say("Clause", "条項"), 28),
        Column(say("Members", "部材"), 12),
        Column(say("Figures", "数値"), 34),
        Column(say("Page", "頁"), 7),
        Column(say("Question", "質疑事項"), 42),
        Column(say("Reply", "回答"), 30),
    ]
    rows: list[list[Value]] = [[number, *query, None] for number, query in enumerate(queries, start=1)]
    scope = [say.text(each) for each in results.scope]
    standards = ", ".join(say.text(pack.title) for pack in results.packs if not pack.reference)
    notes = [
        say("To:", "宛先:") + " " * 60 + say("From:", "質疑者:") + " " * 60 + say("Date:", "日付:"),
        say("Standards: ", "適用基準: ") + standards,
        *[say("Checked only: ", "照査範囲（これ以外は未照査）: ") + ", ".join(scope)] * bool(scope),
        *[say("There are no queries.", "質疑事項はありません。")] * (not queries),
    ]
    title = say("Query letter", "質疑書")
    return Sheet(
        title, columns, rows, [Styled(f"{title}  {results.name}", "strong"), *notes], [len(columns) - 1]
    )


def letter_document(sheet: Sheet, subject: str, lang: Language) -> Document:
    """The same letter for paper, where the title and the project head the page."""
    rows = [
        [str(cell) if isinstance(cell, int | float) else cell or "" for cell in row] for row in sheet.rows
    ]
    shares = (6, 19, 23, 15, 32, 9, 36, 25)
    columns = [column._replace(share=share) for column, share in zip(sheet.columns, shares, strict=True)]
    front: list[Block] = [*map(Paragraph, sheet.notes[1:]), *([Table(columns, rows)] if rows else [])]
    return Document(sheet.name, subject, lang, report_date(), f"kisocheck {VERSION}", front, [])


class _Letter:
    def __init__(self, results: Results, audit: Audit | None, say: AuditWording) -> None:
        self.results, self.audit, self.say = results, audit, say
        self.rules = [each for each in results.rules if each.rule.blocks]
        self.packs = {pack.id: pack.title for pack in results.packs}

    def queries(self) -> Iterator[Query]:
        yield from self._of_results("fail")
        yield from self._of_differences(self.audit) if self.audit else ()
        yield from self._of_results("out-of-scope")
        yield from self._of_missing_inputs()
        yield from self._of_open_claims(self.audit) if self.audit else ()
        yield from self._of_results("manual")
        yield from self._of_unchecked()
        yield from self._of_results("advisory")

    def _kind(self, verdict: str) -> Verdict:
        return Verdict(verdict, self.say.verdict(verdict))

    def _clauses(self, sources: Iterable[RuleInfo | ClauseInfo], most: int = _MOST_LINES) -> str:
        cites: dict[str, list[str]] = defaultdict(list)
        for each in sources:
            cite = f"{self.say.text(self.packs.get(each.pack))} {self.say.text(each.cite)}".strip()
            cites[self.say.text(each.title)].append(cite * (each.pack in self.packs))
        lines = [
            "\n".join(
                [
                    title,
                    *(f"（{c}）" if self.say.lang == "ja" else f"({c})" for c in dict.fromkeys(found) if c),
                ]
            )
            for title, found in cites.items()
        ]
        return _lines(lines, most)

    def _of_results(self, verdict: str) -> Iterator[Query]:
        """Rules of different packs that check the same thing share a slug; a scope's limit is its own cause."""
        groups: dict[object, list[tuple[RuleInfo, Result]]] = defaultdict(list)
        for each in self.rules:
            slug = each.rule.id.partition("/")[2]
            for result in each.results([verdict]) if each.counts[verdict] else ():
                cause = (
                    result.reason if verdict == "out-of-scope" else (slug, result.reason, each.rule.question)
                )
                groups[cause].append((each.rule, result))
        for group in groups.values():
            group.sort(key=lambda pair: -(pair[1].ratio or 0))
            yield self._of_group(verdict, group)

    def _of_group(self, verdict: str, group: list[tuple[RuleInfo, Result]]) -> Query:
        say, (rule, worst) = self.say, group[0]
        governing: dict[tuple[str, str | None], Result] = {}
        for each, result in group:
            governing.setdefault((each.id, result.member), result)
        several = len({each.pack for each, _ in group}) > 1
        figures = [
            f"{say.where(r)}: {say.figures(r)}".removeprefix(": ")
            + (say(f", ratio {say.ratio(r)}", f"、検定比 {say.ratio(r)}") if r.ratio is not None else "")
            + (f" [{r.rule.partition('/')[0]}]" if several else "")
            for r in governing.values()
            if say.figures(r)
        ]
        request, point = verdict, say.text(rule.question) or say.text(worst.reason)
        if rule.id == DRAWING_RULE:
            request, figures, point = "drawing", [point], ""
        elif verdict == "fail" and rule.question:
            request = "answered-no"
        is_unverified = verdict == "fail" and any(result.provenance == "unverified" for _, result in group)
        is_stale = any(result.statement and result.statement.stale for _, result in group)
        question = [
            point[:1].upper() + point[1:] if point[1:2].islower() and " " in point[:12] else point,
            say.text(_REQUESTS[request]),
            say(
                "(An earlier answer was given for other inputs.)",
                "（以前の回答は入力の変更により失効しています。）",
            )
            * is_stale,
            say("(Check the clause's original text before sending.)", "（要原文確認）") * is_unverified,
        ]
        members = abridge(list(dict.fromkeys(r.member for _, r in group if r.member)), _MOST_MEMBERS)
        clauses = self._clauses(dict.fromkeys(each for each, _ in group))
        return Query(
            self._kind(verdict), clauses, members, _lines(figures), "", "\n".join(filter(None, question))
        )

    def _of_missing_inputs(self) -> Iterator[Query]:
        say, waiting = self.say, defaultdict(list)
        for each in self.rules:
            results = islice(each.results(["missing"]), _SAMPLED) if each.counts["missing"] else ()
            for name in {name for result in results for name in result.missing}:
                waiting[name].append(each.rule)
        for wanted in self.results.wanted:
            if wanted.blocks:
                label = say.text(wanted.label)
                question = say(
                    f"Please supply this: {label} ({wanted.key}).",
                    f"「{label}」（{wanted.key}）を示してください。",
                )
                figures = say(f"Checks that wait for it: {wanted.checks}", f"未照査 {wanted.checks} 件")
                clauses, members = (
                    self._clauses(waiting[wanted.key], 2),
                    abridge(list(wanted.members), _MOST_MEMBERS),
                )
                yield Query(self._kind("missing"), clauses, members, figures, "", question)

    def _of_unchecked(self) -> Iterator[Query]:
        by_topic = defaultdict(list)
        for clause in self.results.unchecked:
            if clause.blocks:
                by_topic[clause.topic].append(clause)
        question = self.say(
            "Please show where these clauses are verified.", "これらの条項を検討した箇所を示してください。"
        )
        if self.results.checks_nothing:
            request = Text(
                "Please show where the foundation is verified.", "基礎を検討した箇所を示してください。"
            )
            yield Query(self._kind(NOT_CHECKED), "", "", "", "", self.say.text(NOTHING_CHECKED.then(request)))
        for clauses in by_topic.values():
            yield Query(self._kind(NOT_CHECKED), self._clauses(clauses, len(clauses)), "", "", "", question)

    def _of_differences(self, audit: Audit) -> Iterator[Query]:
        """One slip that is made for several members is one question."""
        say, groups = self.say, defaultdict(list)
        for each in audit.differences:
            cause = each.explanations[0].text if each.explanations else (each.rule.id, each.claim.quantity)
            groups[cause, each.side].append(each)
        for causes in groups.values():
            first, claims = causes[0], [each for cause in causes for each in (cause, *audit.followers(cause))]
            name, side = say.quantity(first), say.text(SIDES[first.side])
            question = [
                say(
                    f"The value of {name} differs from ours ({side}).",
                    f"{name} の値が再計算と一致しません（{side}）。",
                )
            ]
            likely = say(", or that ", "、または ").join(
                say.text(each.text) for each in first.explanations[:2]
            )
            if first.status == "convention":
                question += [
                    say(
                        f"It appears that {likely}. This may be a matter of convention.",
                        f"{likely}ためと思われ、取り方の違いの可能性があります。",
                    ),
                    say("Please state the basis that you used.", "採用した考え方を示してください。"),
                ]
            else:
                question += [say(f"It appears that {likely}.", f"推定される原因: {likely}。")] * bool(likely)
                question += [
                    say.text(effect) for each in first.explanations[:1] for effect in each.effects[:1]
                ]
                question += [say("As recomputed, the check fails.", "再計算では不適合となります。")] * any(
                    e.fails for e in claims
                )
                question += [
                    say(
                        "Please show the working, and correct it if need be.",
                        "算定の根拠を示し、必要に応じて訂正してください。",
                    )
                ]
            kind = Verdict(
                "fail" if (first.status, first.side) == ("differs", "unsafe") else "manual",
                say("calculation differs", "計算値の相違"),
            )
            yield self._of_claims(
                kind, claims, [f"{say.claimed(e)}: {say.against(e)}" for e in dict.fromkeys(claims)], question
            )

    def _of_open_claims(self, audit: Audit) -> Iterator[Query]:
        say, groups = self.say, defaultdict(list)
        for each in audit.having("not-recomputed"):
            groups[each.rests_on[0].remark if each.rests_on else each.remark].append(each)
        for reason, claims in groups.items():
            question = [
                say(
                    f"We could not recompute this ({say.text(reason)}).",
                    f"再計算できませんでした（{say.text(reason)}）。",
                ),
                say("Please show the working.", "算定の根拠を示してください。"),
            ]
            kind = Verdict("missing", say("not recomputed", "再計算できず"))
            yield self._of_claims(
                kind, claims, [f"{say.claimed(each)}: {each.claim}" for each in claims], question
            )

    def _of_claims(
        self, kind: Verdict, claims: list[Audited], figures: list[str], question: list[str]
    ) -> Query:
        members = abridge(
            list(dict.fromkeys(e.claim.member for e in claims if e.claim.member)), _MOST_MEMBERS
        )
        pages = ", ".join(dict.fromkeys(each.claim.page for each in claims if each.claim.page))
        return Query(
            kind,
            self._clauses(each.rule for each in claims),
            members,
            _lines(figures),
            pages,
            "\n".join(question),
        )


def _lines(lines: list[str], most: int = _MOST_LINES) -> str:
    return "\n".join([*lines[:most], *[f"(+{len(lines) - most})"] * (len(lines) > most)])
