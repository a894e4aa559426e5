"""The verdicts of a result and of a run."""

from kisocheck.messages import Text

# From the least severe to the most: where several apply, the last governs.
VERDICTS = {
    "not-applicable": Text("not-applicable", "対象外"),
    "pass": Text("pass", "適合"),
    "attested": Text("attested", "確認済"),
    "waived": Text("waived", "容認"),
    "advisory": Text("advisory", "推奨未達"),
    "manual": Text("manual", "要判断"),
    "missing": Text("missing", "入力不足"),
    "out-of-scope": Text("out-of-scope", "適用範囲外"),
    "fail": Text("fail", "不適合"),
}
SEVERITY = {verdict: rank for rank, verdict in enumerate(VERDICTS)}
OPEN = ("manual", "missing", "out-of-scope")
NOT_CHECKED = "not-checked"  # of a clause that no rule encodes; never of a result

COMPLIANT, NON_COMPLIANT, INCOMPLETE = "compliant", "non-compliant", "incomplete"
LABELS = VERDICTS | {
    NOT_CHECKED: Text("not checked", "未検討"),
    COMPLIANT: Text("COMPLIANT", "適合"),
    NON_COMPLIANT: Text("NON-COMPLIANT", "不適合"),
    INCOMPLETE: Text("INCOMPLETE", "未完了"),
}
NOTHING_CHECKED = Text(
    "No check of the standards applies, so nothing is verified.",
    "該当する検討がなく、何も確認できていません。",
)


def worst(verdicts: list[str]) -> str:
    """A clause that is not checked ranks just above a question for a person."""
    return max(verdicts, key=lambda verdict: SEVERITY.get(verdict, SEVERITY["manual"] + 0.5))
