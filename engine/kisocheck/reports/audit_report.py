"""An audit as text, as JSON and as a table, and the sheet of claims that starts one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from kisocheck.design.claims import FIGURE_LABELS
from kisocheck.installation import VERSION
from kisocheck.messages import Language, Text, abridge
from kisocheck.quantities import Quantity
from kisocheck.readers.claims import CLAIMS_FORMAT, HEADINGS
from kisocheck.reports.document.blocks import Column, Number, Styled, Verdict
from kisocheck.reports.json_report import REPORT_FORMAT, dumps
from kisocheck.reports.layout import Wording, table
from kisocheck.reports.spreadsheets import Sheet, Value
from kisocheck.results.audit import SIDES, STATUSES, VERDICTS, Audit, Audited, Blank, Explanation
from kisocheck.schema.subjects import LEVELS

_CAUSES = {
    "convention": Text("Our convention, not a slip", "本ツールの取り決めによる差（誤りではない）"),
    "drawing": Text("Cause", "原因"),
    "assumption": Text("Cause", "原因"),
    "rounding": Text("Cause", "原因"),
}
_SLIP = Text("Likely slip", "推定される誤り")
_UNEXPLAINED = Text("No single slip that was tried explains it.", "単一の誤りでは説明できません。")
_WIDTHS = {
    "rule": 30,
    "title": 28,
    "member": 12,
    "case": 11,
    "at": 9,
    "quantity": 12,
    "meaning": 36,
    "value": 14,
}
_INSTRUCTIONS = Text(
    "Enter each value exactly as the submission prints it, with its page; change the unit if it differs. Rows left blank "
    "are skipped. You may add rows. A member may be a pile type, and a case a load level.",
    "計算書の値を、印字された桁数のまま頁とともに記入してください。単位が異なる場合は単位を書き換えます。"
    "空欄の行は照合しません。行は追加できます。部材には杭符号、荷重ケースには荷重レベルも指定できます。",
)


class AuditWording(Wording):
    def claimed(self, each: Audited) -> str:
        """Which value is meant."""
        claim = each.claim
        governing = self(f" (governing: {each.governing})", f"（最も厳しいもの: {each.governing}）")
        words = " ".join(filter(None, (claim.member, claim.case, claim.at, self.quantity(each))))
        return words + (governing if each.governing else "")

    def quantity(self, each: Audited) -> str:
        name = each.claim.quantity
        return self.text(FIGURE_LABELS[name]) if name in FIGURE_LABELS and self.lang == "ja" else name

    def recomputed(self, each: Audited) -> str:
        return "" if each.recomputed is None else each.claim.shown(each.recomputed, more=1)

    def deviation(self, each: Audited) -> str:
        share = each.deviation
        return "" if share is None else f"{share:+.{1 if abs(share) >= 0.001 else 3}%}"

    def against(self, each: Audited) -> str:
        figures = self(
            f"claimed {each.claim}, recomputed {self.recomputed(each)}",
            f"計算書 {each.claim}、再計算 {self.recomputed(each)}",
        )
        return f"{figures} ({self.deviation(each)})" if each.deviation is not None else figures

    def page(self, each: Audited) -> str:
        page = each.claim.page
        return self(f"p. {page}", f"{page} 頁") if page[:1].isdigit() else page

    def causes(self, each: Audited) -> Iterator[str]:
        for position, cause in enumerate(each.explanations):
            heading = self.text(_CAUSES.get(cause.kind, _SLIP))
            yield f"{self('Or', 'または') + ': ' if position else ''}{heading}: {self.cause(each, cause)}"
            yield from (f"  {self.text(effect)}" for effect in cause.effects if not position)
        if each.remark:
            yield self.text(each.remark)
        elif each.status == "differs" and not each.explanations:
            yield self.text(_UNEXPLAINED)

    def cause(self, each: Audited, cause: Explanation) -> str:
        if cause.value is None:
            return self.text(cause.text)
        value = each.claim.shown(cause.value, more=1)
        return self.text(cause.text) + self(f", which gives {value}", f"（このとき {value}）")


def as_text(audit: Audit, lang: Language) -> str:
    say, counts = AuditWording(lang), Counter(each.status for each in audit.claims)
    tally = say(", ", "、").join(
        f"{say.text(label)} {counts[s]}" for s, label in STATUSES.items() if counts[s]
    )
    total = say(f"{len(audit.claims)} claims", f"照合 {len(audit.claims)} 件")
    lines = [audit.name] * bool(audit.name) + [f"{say.text(VERDICTS[audit.verdict])}  {total}: {tally}"]
    if any(each.fails for each in audit.claims):
        lines += [say("As recomputed, some of these checks fail.", "再計算では不適合となる照査があります。")]
    for number, each in enumerate(audit.differences, start=1):
        lines += [
            "",
            f"{number}. [{say.text(SIDES[each.side])}] {each.rule.id}  {say.claimed(each)}  {say.page(each)}",
        ]
        lines += [
            f"   {line}" for line in (say.against(each), *say.causes(each), *_consequences(audit, each, say))
        ]

    def section(heading: str, rows: Sequence[Sequence[str]]) -> None:
        lines.extend(["", heading, *table(rows)] if rows else [])

    first = [[each.rule.id, say.claimed(each)] for each in audit.first_differences]
    section(say("First step that differs", "最初に相違するステップ"), first)
    for status, heading in (
        ("not-recomputed", say("Not recomputed", "再計算できなかった値")),
        ("agrees", say("Agree", "一致した値")),
    ):
        rows = [
            [e.rule.id, say.claimed(e), str(e.claim), say.recomputed(e), say.page(e), _remark(e, say)]
            for e in audit.having(status)
        ]
        section(heading, rows)
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _shows_failure(each: Audited) -> bool:
    return each.fails and (each.claim.quantity == "ratio" or each.status != "agrees")


def _remark(each: Audited, say: AuditWording) -> str:
    return "; ".join(
        filter(None, (say.text(each.remark), say("the check fails", "照査は不適合") * _shows_failure(each)))
    )


def _consequences(audit: Audit, cause: Audited, say: AuditWording) -> Iterator[str]:
    followers = audit.followers(cause)
    if cause.rests_on and cause.recomputed is not None:
        earlier = abridge([each.claim.quantity for each in cause.rests_on], 6)
        yield say(f"It also carries the claimed {earlier}.", f"計算書の {earlier} の影響も含みます。")
    for each in followers:
        yield say("Leads to ", "波及: ") + f"{say.claimed(each)}: {say.against(each)}  {say.page(each)}"
    if any(each.fails for each in (cause, *followers)):
        yield say("As recomputed, the check fails.", "再計算では不適合となります。")


def _listed(audit: Audit) -> list[Audited]:
    """Each difference with those that follow from it, then the rest."""
    groups = (each for cause in audit.differences for each in (cause, *audit.followers(cause)))
    return list(dict.fromkeys([*groups, *audit.having("not-recomputed"), *audit.claims]))


def as_data(audit: Audit, lang: Language) -> dict[str, Any]:
    say, listed = Wording(lang), _listed(audit)
    ids = {each: number for number, each in enumerate(listed, start=1)}

    def figure(each: Audited, value: float | None) -> dict[str, Any] | None:
        return None if value is None else Quantity.from_si(value, each.claim.unit)._asdict()

    def one(each: Audited) -> dict[str, Any]:
        claim = each.claim
        return {
            "id": ids[each],
            "rule": claim.rule,
            **{key: getattr(claim, key) or None for key in ("member", "case", "at", "quantity", "page")},
            "place": str(claim.place),
            "status": each.status,
            "side": each.side if each.status in ("differs", "convention", "follows") else None,
            "claimed": figure(each, claim.value),
            "recomputed": figure(each, each.recomputed),
            "governing": each.governing or None,
            "check_fails": each.fails,
            "remark": say.text(each.remark) or None,
            "rests_on": [ids[earlier] for earlier in each.rests_on],
            "explanations": [
                {
                    "kind": e.kind,
                    "text": say.text(e.text),
                    "source": e.source or None,
                    "gives": figure(each, e.value),
                }
                | {"effects": list(map(say.text, e.effects))}
                for e in each.explanations
            ],
        }

    return {
        "format": REPORT_FORMAT,
        "verdict": audit.verdict,
        "project": audit.name,
        "version": VERSION,
        "counts": dict(Counter(each.status for each in listed)),
        "first_differences": [ids[each] for each in audit.first_differences],
        "claims": list(map(one, listed)),
    }


def as_sheet(audit: Audit, lang: Language) -> Sheet:
    say, listed = AuditWording(lang), _listed(audit)
    columns = [
        Column("No.", 6, "right"),
        Column(say("Result", "結果"), 16),
        Column(say("Side", "安全性"), 11),
        Column(say("Check", "照査項目"), 24),
        Column(say("Value", "対象"), 20),
        Column(say("Claimed", "計算書"), 12, "right"),
        Column(say("Recomputed", "再計算"), 14, "right"),
        Column(say("Unit", "単位"), 8),
        Column(say("Off by", "差"), 10, "right"),
        Column(say("Page", "頁"), 8),
        Column(say("Explanation", "説明"), 56),
    ]

    def row(number: int, each: Audited) -> list[Value]:
        claim, is_open = each.claim, each.status not in ("agrees", "not-recomputed")
        earlier = ", ".join(f"No. {listed.index(cause) + 1}" for cause in each.rests_on)
        notes = [*say.causes(each), *[say(f"See {earlier}.", f"{earlier} を参照。")] * bool(earlier)]
        notes += [say("As recomputed, the check fails.", "再計算では不適合となります。")] * _shows_failure(
            each
        )
        figures = [
            None if value is None else Number(value / claim.unit.factor, claim.shown(value, more).split()[0])
            for value, more in ((claim.value, 0), (each.recomputed, 1))
        ]
        look = {"agrees": "pass", "differs": "fail", "follows": "advisory"}.get(each.status, "missing")
        return [
            number,
            Verdict(look, say.text(STATUSES[each.status])),
            say.text(SIDES[each.side]) * is_open,
            f"{say.text(each.rule.title)}\n{each.rule.id}",
            say.claimed(each),
            *figures,
            claim.unit.symbol,
            say.deviation(each) * is_open,
            claim.page,
            "\n".join(notes),
        ]

    title = f"{say('Audit', '計算書の照合')}  {audit.name}  {say.text(VERDICTS[audit.verdict])}"
    rows = [row(number, each) for number, each in enumerate(listed, start=1)]
    return Sheet(say("Audit", "照合結果"), columns, rows, [Styled(title, "strong")])


def claims_sheet(name: str, blanks: Sequence[Blank], lang: Language) -> Sheet:
    say = Wording(lang)
    levels = {level: label.ja for level, label in LEVELS.items() if lang == "ja"}
    columns = [Column(say.text(label), _WIDTHS.get(key, 9)) for key, label in HEADINGS.items()]
    rows = [
        [
            b.rule,
            say.text(b.title),
            b.member,
            levels.get(b.case, b.case),
            b.at,
            b.quantity,
            say.text(b.meaning),
            None,
            b.unit,
            None,
        ]
        for b in blanks
    ]
    title = Styled(f"{say('Values that the submission claims', '計算書の値')}  {name}", "strong")
    to_fill = [list(HEADINGS).index(key) for key in ("value", "page")]
    return Sheet(say("Claims", "計算書の値"), columns, rows, [title, say.text(_INSTRUCTIONS)], to_fill)


def claims_yaml(blanks: Sequence[Blank], lang: Language) -> str:
    lines = [f"# {_INSTRUCTIONS.say(lang)}", f"format: {CLAIMS_FORMAT}", "claims:"]
    for blank in blanks:
        keys = {key: getattr(blank, key) for key in ("rule", "member", "case", "at", "quantity", "unit")}
        given = ", ".join(f"{key}: {dumps(word)}" for key, word in keys.items() if word)
        lines.append(f'  - {{{given}, value: "", page: ""}}  # {" ".join(blank.meaning.say(lang).split())}')
    return "\n".join(lines) + "\n"
