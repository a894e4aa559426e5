"""What an audit finds."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from kisocheck.design.claims import Claim
from kisocheck.messages import Problem, Text
from kisocheck.results.model import RuleInfo

# In the order that reports list them.
STATUSES = {
    "differs": Text("differs", "相違"),
    "convention": Text("differs by a convention", "取り決めによる差"),
    "follows": Text("follows from an earlier difference", "先行する相違の影響"),
    "not-recomputed": Text("not recomputed", "再計算できず"),
    "agrees": Text("agrees", "一致"),
}
SIDES = {
    "unsafe": Text("unsafe side", "危険側"),
    "unknown": Text("side not known", "安全側か不明"),
    "safe": Text("safe side", "安全側"),
}
VERDICTS = {
    "agrees": Text("AGREES", "一致"),
    "differs": Text("DIFFERS", "相違あり"),
    "incomplete": Text("INCOMPLETE", "未完了"),
}


class Blank(NamedTuple):
    """A row of the sheet that the checker fills in."""

    rule: str
    title: Text
    member: str
    case: str
    at: str
    quantity: str
    meaning: Text
    unit: str


class Explanation(NamedTuple):
    """One change under which the claimed value comes out."""

    kind: str  # convention, assumption, drawing, rounding, or a slip: cap, condition, row, limit-state, ...
    text: Text
    source: str = ""  # the entry that was changed
    value: float | None = None  # in SI, as it then comes out
    effects: tuple[Text, ...] = ()  # the first values that the change moves


@dataclass(eq=False)
class Audited:
    claim: Claim
    rule: RuleInfo
    label: Text | None
    status: str
    recomputed: float | None = None  # in SI
    side: str = "unknown"
    governing: str = ""  # the member and case that were recomputed, where the claim names several
    fails: bool = False  # the recomputed check does
    remark: Text | None = None
    explanations: list[Explanation] = field(default_factory=list)
    rests_on: list[Audited] = field(default_factory=list)  # earlier claims that do not agree

    @property
    def deviation(self) -> float | None:
        """Of the claim from the recomputed value, as a share of that."""
        return (self.claim.value - self.recomputed) / abs(self.recomputed) if self.recomputed else None


@dataclass
class Audit:
    name: str
    claims: list[Audited]  # each after those that it is computed from
    warnings: list[Problem] = field(default_factory=list)

    def having(self, *statuses: str) -> list[Audited]:
        return [each for each in self.claims if each.status in statuses]

    def followers(self, cause: Audited) -> list[Audited]:
        return [each for each in self.having("follows") if cause in each.rests_on]

    @property
    def differences(self) -> list[Audited]:
        """Those that no earlier difference accounts for: unsafe ones first, then the greatest."""

        def order(each: Audited) -> tuple[object, ...]:
            fails = any(claim.fails for claim in (each, *self.followers(each)))
            return (
                list(SIDES).index(each.side),
                each.status != "differs",
                not fails,
                -abs(each.deviation or 0),
            )

        return sorted(self.having("differs", "convention"), key=order)

    @property
    def first_differences(self) -> list[Audited]:
        """For each rule and member, the first step that differs."""
        first: dict[tuple[str, str], Audited] = {}
        for each in self.having("differs", "convention", "follows"):
            first.setdefault((each.claim.rule, each.claim.member), each)
        return list(first.values())

    @property
    def verdict(self) -> str:
        if self.having("differs"):
            return "differs"
        return "agrees" if self.having("agrees") == self.claims else "incomplete"
