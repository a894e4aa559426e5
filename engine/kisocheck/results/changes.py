"""What differs between two runs."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from kisocheck.messages import Text
from kisocheck.results.model import Result
from kisocheck.results.verdicts import OPEN

FINDINGS = ("fail", "advisory", *OPEN)

# In the order that reports list them.
KINDS = {
    "opened": Text("Findings opened", "新たに生じた指摘"),
    "still-open": Text("Findings that stay open under another verdict", "判定が変わったが未解決の指摘"),
    "vanished": Text("Findings no longer checked (not passed)", "照査されなくなった指摘（適合ではない）"),
    "accepted": Text("Findings closed by a person's statement", "確認記録・容認により閉じた指摘"),
    "closed": Text("Findings closed as passed", "適合となり解消した指摘"),
    "changed": Text("Other verdicts changed", "その他の判定の変化"),
    "removed": Text("Checks removed", "なくなった照査"),
    "added": Text("Checks added", "追加された照査"),
    "moved": Text("Same verdict, other ratio", "判定は同じで検定比が変化"),
}


class Change(NamedTuple):
    """One check in two runs. A side is None where the check is absent or does not apply."""

    before: Result | None
    after: Result | None

    @property
    def result(self) -> Result:
        """The later side if there is one, which names the check."""
        found = self.after or self.before
        assert found
        return found

    @property
    def kind(self) -> str:
        old, new = (side.verdict if side else None for side in self)
        if old == new:
            return "moved"
        if new in FINDINGS:
            return "still-open" if old in FINDINGS else "opened"
        if old in FINDINGS:
            return {None: "vanished", "pass": "closed"}.get(new, "accepted")
        return "added" if old is None else "removed" if new is None else "changed"


class InputChange(NamedTuple):
    member: str  # such as `pile_type P1`
    key: str  # empty where the whole member was added or removed
    before: str | None
    after: str | None


@dataclass
class Comparison:
    names: tuple[str, str]
    verdicts: tuple[str, str]
    changes: list[Change]
    inputs: list[InputChange] | None  # None where a saved report does not hold its inputs
    notes: list[Text] = field(default_factory=list)  # other rules, scope or version
    titles: dict[str, Text] = field(default_factory=dict)  # by rule
    scopes: tuple[list[str], ...] = ([], [])  # the levels and topics of each side; empty for all
