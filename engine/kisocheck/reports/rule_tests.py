"""What `rules coverage` and `rules test --mutate` print."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any

from kisocheck.messages import Language, Text
from kisocheck.reports.layout import PROVENANCE, Wording, table
from kisocheck.results.rule_tests import CLAUSE_KINDS, Mutant, PackCover, Spot

_KINDS = {
    "computed": Text("computed", "計算"),
    "input": Text("input", "耐力を入力"),
    "manual": Text("manual", "人が判断"),
    "not-encoded": Text("not encoded", "未対応"),
}
_AROUND = 40  # characters of an expression shown on either side


def mutation_text(mutants: Sequence[Mutant], lang: Language) -> str:
    say = Wording(lang)
    lines = []
    for mutant in (each for each in mutants if not each.noticed):
        becomes = say("reversed", "反転") if mutant.spot.kind == "comparison" else mutant.becomes
        why = "" if mutant.reached else say("  (no example reaches it)", "  （どの例題も通りません）")
        lines.append(f"{_spot_text(mutant.spot)}  → {becomes}{why}")
    rows = [[say("Pack", "パック"), say("Changes", "変更"), say("Noticed", "検出"), ""]]
    for pack, (tried, noticed) in (_tally(mutants) | {say("all", "合計"): _count(mutants)}).items():
        share = f"{math.floor(1000 * noticed / tried) / 10:.1f}%" if tried else ""
        rows.append([pack, str(tried), str(noticed), share])
    heading = [say("Changes that no example notices", "どの例題も検出しない変更")] if lines else []
    return "\n".join([*heading, *lines, "", *table(rows, 0), ""])


def mutation_data(mutants: Sequence[Mutant]) -> dict[str, Any]:
    tried, noticed = _count(mutants)
    return {
        "changes": tried,
        "noticed": noticed,
        "packs": [{"id": p, "changes": all_, "noticed": seen} for p, (all_, seen) in _tally(mutants).items()],
        "unnoticed": [
            _spot_data(each.spot) | {"becomes": each.becomes, "reached": each.reached}
            for each in mutants
            if not each.noticed
        ],
    }


def _count(mutants: Sequence[Mutant]) -> tuple[int, int]:
    return len(mutants), sum(mutant.noticed for mutant in mutants)


def _tally(mutants: Sequence[Mutant]) -> dict[str, tuple[int, int]]:
    packs = sorted({mutant.spot.pack for mutant in mutants})
    return {pack: _count([each for each in mutants if each.spot.pack == pack]) for pack in packs}


def coverage_text(packs: Sequence[PackCover], lang: Language) -> str:
    say, lines = Wording(lang), []
    for pack in packs:
        lines += [f"{pack.id}  {say.text(pack.title)}"]
        counts = Counter((clause.kind, clause.provenance) for clause in pack.clauses)
        rows = [[say("Clauses", "条項"), *map(say.text, PROVENANCE.values()), say("all", "合計")]]
        for kind in CLAUSE_KINDS:
            total = sum(clause.kind == kind for clause in pack.clauses)
            rows.append(
                [say.text(_KINDS[kind]), *(str(counts[kind, p] or "-") for p in PROVENANCE), str(total)]
            )
        lines += table(rows) if pack.clauses else []
        lines += [
            f"  {say.text(_KINDS[clause.kind])}: {clause.key}  {say.text(clause.title)}"
            for clause in pack.clauses
            if not clause.entries
        ]
        for kind, label in ("branch", say("Branches", "分岐")), ("cell", say("Table cells", "表のセル")):
            unreached, total = [spot for spot in pack.unreached if spot.kind == kind], pack.spots[kind]
            count = len(unreached)
            lines += [
                say(
                    f"  {label} that no example reaches: {count} of {total}",
                    f"  例題が通らない{label}: {total} 件中 {count} 件",
                ),
                *(f"    {_spot_text(spot)}" for spot in unreached),
            ]
        lines.append("")
    return "\n".join(lines)


def coverage_data(packs: Sequence[PackCover]) -> dict[str, Any]:
    return {
        "packs": [
            {
                "id": pack.id,
                "counts": {
                    kind: sum(clause.kind == kind for clause in pack.clauses) for kind in CLAUSE_KINDS
                },
                "clauses": [
                    {"key": c.key, "kind": c.kind, "provenance": c.provenance, "rules": list(c.entries)}
                    for c in pack.clauses
                ],
                "branches": pack.spots["branch"],
                "cells": pack.spots["cell"],
                "unreached": [_spot_data(spot) for spot in pack.unreached],
            }
            for pack in packs
        ]
    }


def _spot_text(spot: Spot) -> str:
    source, start, end = spot.excerpt
    before, after = source[:start], source[end:]
    before = before if len(before) <= _AROUND else "…" + before[-_AROUND:]
    after = after if len(after) <= 2 * _AROUND else after[: 2 * _AROUND] + "…"
    return f"{spot.place}  {spot.owner}  {before}«{source[start:end]}»{after}"


def _spot_data(spot: Spot) -> dict[str, Any]:
    source, start, end = spot.excerpt
    return {
        "rule": spot.owner,
        "kind": spot.kind,
        "file": spot.place.file,
        "line": spot.place.line,
        "expression": source,
        "part": source[start:end],
    }
