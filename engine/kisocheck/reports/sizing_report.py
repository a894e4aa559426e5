"""The nearest passing values, and what `size` found, as text and as JSON."""

from __future__ import annotations

from typing import Any

from kisocheck.messages import Language
from kisocheck.quantities import format_ratio
from kisocheck.reports.json_report import REPORT_FORMAT
from kisocheck.reports.layout import Wording, table
from kisocheck.results.model import Results
from kisocheck.results.studies import Amounts, Remedies, Remedy, SizedType, Sizing
from kisocheck.results.verdicts import OPEN


def remedies_text(remedies: Remedies | None, lang: Language) -> str:
    if not remedies or not remedies.tried:
        return ""
    say = Wording(lang)
    lines = [
        "",
        say("Nearest passing values, each changed alone", "適合する最も近い値（それぞれ単独で変更した場合）"),
    ]
    rows = [
        [f"{each.member} {each.key}", f"{each.old} → {each.new}", _ratio(each), depths_text(each, say)]
        for each in remedies.found
    ]
    lines += table(rows) or [
        say("  None found among: ", "  見つかりません。試した入力: ") + ", ".join(remedies.tried)
    ]
    if not remedies.complete:
        lines.append(
            say("  The search was cut short to save time.", "  時間の制限により探索を打ち切りました。")
        )
    lines.append(
        say(
            "  Only this rule was run again, for this member. Other checks are not verified: use `check`, or `size`.",
            "  再計算したのはこの部材のこのルールだけで、他の検討は未確認です。check または size で確認してください。",
        )
    )
    return "\n".join([*lines, ""])


def _ratio(remedy: Remedy) -> str:
    return "" if remedy.ratio is None else format_ratio(remedy.ratio)


def depths_text(remedy: Remedy, say: Wording) -> str:
    if not (depths := remedy.depths):
        return ""
    step, last = depths.step, depths.last
    if depths.to_log_end:
        return say(
            f"or deeper (tried every {step} to {last}, as far as the log allows)",
            f"以深（柱状図で判定できる {last} まで {step} 刻みで確認）",
        )
    parts = [say(f"passes every {step} to {last}", f"{last} まで {step} 刻みで適合")] * (last != remedy.new)
    if depths.fails_at:
        parts.append(say(f"FAILS at {depths.fails_at}", f"{depths.fails_at} では不適合"))
    return say("; ", "、").join(parts)


def remedies_data(remedies: Remedies) -> dict[str, Any]:
    found = [each._asdict() | {"depths": each.depths and each.depths._asdict()} for each in remedies.found]
    for each in found:
        del each["edits"]
    return remedies._asdict() | {"found": found}


def sizing_text(sizing: Sizing, results: Results | None, file: str, lang: Language) -> str:
    """`results` are of the written file, if there is one."""
    say, weight = Wording(lang), f"{sizing.concrete_per_tonne:g}"
    lines = [line for each in sizing.types for line in _type_lines(each, say)]
    if results is None:
        return "\n".join(lines)
    counts = ", ".join(f"{say.verdict(v)} {results.counts[v]}" for v in ("fail", *OPEN, "advisory"))
    lines += [
        say(
            f"Least among the sizes tried, counting 1 t of steel as {weight} m3 of concrete.",
            f"鋼材 1 t をコンクリート {weight} m3 に換算し、試した中で最小のものを選びました。",
        ),
        say(f"Wrote {file}. Its full check: ", f"{file} を書き出しました。全体の照査結果: ")
        + f"{say.verdict(results.verdict)} ({counts})",
    ]
    if unmet := [rule.rule.id for rule in results.rules if rule.counts["advisory"]]:
        lines.append(say("Recommendations still not met: ", "推奨未達のまま残るもの: ") + ", ".join(unmet))
    if scope := ", ".join(map(say.text, results.scope)):
        lines.append(
            say(f"Nothing outside the scope ({scope}) was checked.", f"照査範囲（{scope}）の外は未確認です。")
        )
    stale = sum(rule.stale for rule in results.rules)
    lines += [
        say(
            "Given forces are unchanged: analyse again if they depend on the piles' stiffness.",
            "入力された応力は変更していません。杭の剛性に依存する場合は再解析してください。",
        ),
        say(
            f"Attestations and waivers given for the old sizes may have gone stale ({stale} found).",
            f"変更前の断面に対する確認記録と容認は、失効している可能性があります（検出 {stale} 件）。",
        ),
    ]
    return "\n".join([*lines, ""])


def _type_lines(sized: SizedType, say: Wording) -> list[str]:
    if not sized.passes:
        head = say("nothing that was tried passes", "適合する候補がありません")
        rows = [say("  In the way: ", "  支障となったルール: ") + ", ".join(sized.obstacles)] * bool(
            sized.obstacles
        )
    elif sized.changes and sized.before and sized.after:
        old, new = sized.before, sized.after
        concrete, steel = (
            f"{old.concrete:.1f} → {new.concrete:.1f} m3",
            f"{old.steel:.1f} → {new.steel:.1f} t",
        )
        head = say(f"concrete {concrete}, steel {steel}", f"コンクリート {concrete}、鋼材 {steel}")
        rows = table([[f"{c.member} {c.key}", f"{c.old} → {c.new}"] for c in sized.changes])
    else:
        head, rows = say("unchanged", "変更なし"), []
    return [f"{sized.id}: {head}", *rows, *(f"  {say.text(note)}" for note in sized.notes), ""]


def sizing_data(sizing: Sizing, results: Results | None, file: str, lang: Language) -> dict[str, Any]:
    return {
        "format": REPORT_FORMAT,
        "file": file if results else None,
        "verdict": results.verdict if results else None,
        "scope": [*results.levels, *results.topics] if results else None,
        "counts": dict(results.counts) if results else None,
        "stale_statements": sum(rule.stale for rule in results.rules) if results else None,
        "concrete_per_tonne": sizing.concrete_per_tonne,
        "types": [
            {
                "id": each.id,
                "passes": each.passes,
                "changes": [change._asdict() for change in each.changes],
                "before": _amounts(each.before),
                "after": _amounts(each.after),
                "obstacles": each.obstacles,
                "notes": [note.say(lang) for note in each.notes],
            }
            for each in sizing.types
        ],
    }


def _amounts(amounts: Amounts | None) -> dict[str, Any] | None:
    if amounts is None:
        return None
    return {
        "concrete": {"value": round(amounts.concrete, 3), "unit": "m3"},
        "steel": {"value": round(amounts.steel, 3), "unit": "t"},
    }
