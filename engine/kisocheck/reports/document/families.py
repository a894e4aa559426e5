"""The law, the guidelines and the rest, which a report never mixes."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from kisocheck.messages import Text
from kisocheck.results.model import ClauseInfo, Results, RuleInfo, RuleResults
from kisocheck.results.verdicts import NOT_CHECKED

TITLES = {
    "law": Text("Legal requirements", "法令の要求"),
    "guideline": Text("Guidelines", "指針の規定・推奨"),
    "input": Text("Input and certificates", "入力の整合・認定条件"),
    "reference": Text("For reference only", "参考（判定に含めない）"),
}


class Family(NamedTuple):
    key: str
    rules: list[RuleResults]
    unchecked: list[ClauseInfo]

    @property
    def title(self) -> Text:
        return TITLES[self.key]

    @property
    def counts(self) -> Counter[str]:
        return sum((rule.counts for rule in self.rules), Counter({NOT_CHECKED: len(self.unchecked)}))


def families(results: Results) -> list[Family]:
    legal = {each.rule.pack for each in results.rules if each.rule.legal}
    selected = {pack.id for pack in results.packs}

    def key(pack: str, blocks: bool) -> str:
        if not blocks:
            return "reference"
        return "law" if pack in legal else "guideline" if pack in selected else "input"

    found = {name: Family(name, [], []) for name in TITLES}
    for each in results.rules:
        found[key(each.rule.pack, each.rule.blocks)].rules.append(each)
    for clause in results.unchecked:
        found[key(clause.pack, clause.blocks)].unchecked.append(clause)
    return [family for family in found.values() if family.rules or family.unchecked]


def topic_of(rule: RuleInfo) -> str:
    """Detailing is listed with the member that it is for, since a footing has no pile details."""
    by_member = {"footing": "spread", "cap": "cap", "beam": "beam", "mat": "mat", "joint": "joint"}
    return by_member.get(rule.member, rule.topic) if rule.topic in ("detailing", "pile-body") else rule.topic
