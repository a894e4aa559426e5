"""Compare two submissions, each a checked project or a saved JSON report."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from kisocheck.documents import decode
from kisocheck.documents.files import read_bytes
from kisocheck.installation import VERSION
from kisocheck.messages import Place, Text, abridge, refuse, same
from kisocheck.quantities import Quantity
from kisocheck.results.changes import Comparison, InputChange
from kisocheck.results.model import Result, Results
from kisocheck.results.verdicts import COMPLIANT, INCOMPLETE, NON_COMPLIANT, VERDICTS
from kisocheck.studies.diffing import compare_results

_Inputs = dict[str, dict[str, str]]
_BASIS = {
    "version": Text("Version of kisocheck", "kisocheck の版"),
    "scope": Text("Scope", "照査範囲"),
    "statements": Text("Statements ignored", "確認記録の無視"),
}


class Submission(NamedTuple):
    name: str
    verdict: str
    results: Iterable[Result]
    inputs: _Inputs | None
    basis: dict[str, str]  # what it was checked under
    packs: dict[str, tuple[str, str]]  # version and digest
    unchecked: set[str]  # clauses that block
    titles: dict[str, Text]
    scope: list[str]


def of_results(name: str, results: Results) -> Submission:
    return Submission(
        name,
        results.verdict,
        results,
        results.list_inputs(),
        _basis(VERSION, [*results.levels, *results.topics], results.statements_ignored),
        {p.id: (_edition(p.version, p.reference), p.digest) for p in results.packs},
        {clause.key for clause in results.unchecked if clause.blocks},
        {each.rule.id: each.rule.title for each in results.rules},
        [*results.levels, *results.topics],
    )


def read_saved(path: Path) -> Submission:
    """Only `format`, `verdict` and `results` are needed, which every report has had."""
    text = decode(read_bytes(path), str(path))
    try:
        saved = json.loads(text, parse_constant=_not_a_number)
        if saved["format"] != 1 or saved["verdict"] not in (COMPLIANT, NON_COMPLIANT, INCOMPLETE):
            raise ValueError
        scope, inputs = saved.get("scope", {}), saved.get("inputs")
        narrowed = [*scope.get("levels", ()), *scope.get("topics", ())]
        return Submission(
            str(path),
            saved["verdict"],
            [_result(each) for each in saved["results"]],
            {member: {k: str(v) for k, v in own.items()} for member, own in inputs.items()}
            if inputs
            else None,
            _basis(str(saved.get("version", "?")), narrowed, bool(saved.get("statements_ignored"))),
            {
                str(p["id"]): (_edition(p["version"], p.get("reference")), p.get("digest", ""))
                for p in saved.get("packs", ())
            },
            {str(clause["clause"]) for clause in saved.get("not_checked", ()) if clause["blocks"]},
            {rule["id"]: same(str(rule["title"])) for rule in saved.get("rules", ())},
            narrowed,
        )
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError, OverflowError) as error:
        raise refuse(
            Text(
                "this is not a whole report of kisocheck check, in format 1",
                "kisocheck check の報告書（format 1）として読めません",
            ),
            Text(
                "Save one with: kisocheck check PROJECT --out FILE.json",
                "kisocheck check PROJECT --out FILE.json で保存してください。",
            ),
            Place(str(path), getattr(error, "lineno", None)),
        ) from None


def _not_a_number(word: str) -> float:
    raise ValueError(word)


def _basis(version: str, scope: list[str], ignored: bool) -> dict[str, str]:
    return {"version": version, "scope": ", ".join(sorted(scope)) or "-", "statements": str(ignored).lower()}


def _edition(version: object, reference: object) -> str:
    return f"{version} (reference)" if reference else str(version)


def _result(saved: dict[str, Any]) -> Result:
    if saved["verdict"] not in VERDICTS:
        raise ValueError
    member, case, at, reason = (
        None if saved.get(k) is None else str(saved[k]) for k in ("member", "case", "at", "reason")
    )
    demand, limit = (
        Quantity(float(q["value"]), str(q["unit"])) if (q := saved.get(k)) else None
        for k in ("demand", "limit")
    )
    ratio = None if saved.get("ratio") is None else float(saved["ratio"])
    missing, provenance = tuple(map(str, saved.get("missing", ()))), str(saved.get("provenance", "primary"))
    figures = saved["verdict"], demand, limit, ratio, provenance, missing
    return Result(str(saved["rule"]), member, case, at, *figures, same(reason) if reason else None)


def compare_submissions(before: Submission, after: Submission) -> Comparison:
    return Comparison(
        (before.name, after.name),
        (before.verdict, after.verdict),
        compare_results(before.results, after.results),
        None if before.inputs is None or after.inputs is None else list(_inputs(before.inputs, after.inputs)),
        list(_notes(before, after)),
        before.titles | after.titles,
        (before.scope, after.scope),
    )


def _inputs(before: _Inputs, after: _Inputs) -> Iterator[InputChange]:
    for member in after | before:
        old, new = before.get(member), after.get(member)
        if old is None or new is None:
            whole = (
                None if own is None else ", ".join(f"{k}: {v}" for k, v in own.items()) for own in (old, new)
            )
            yield InputChange(member, "", *whole)
        elif old != new:
            changed = (key for key in old | new if old.get(key) != new.get(key))
            yield from (InputChange(member, key, old.get(key), new.get(key)) for key in changed)


def _notes(before: Submission, after: Submission) -> Iterator[Text]:
    """What changes verdicts although the design is the same."""
    for key, label in _BASIS.items():
        if before.basis[key] != after.basis[key]:
            yield label.then(same(f"{before.basis[key]} → {after.basis[key]}"), ": ")
    for pack in before.packs | after.packs:
        (old, old_digest), (new, new_digest) = (side.packs.get(pack, ("-", "")) for side in (before, after))
        if old != new:
            yield Text(f"Pack {pack}: {old} → {new}", f"パック {pack}: {old} → {new}")
        elif old_digest and new_digest and old_digest != new_digest:
            yield Text(f"Pack {pack}: its files differ", f"パック {pack}: ファイルの内容が異なる")
    for label, clauses in (
        (Text("Clauses newly not checked", "新たに未検討となった条項"), after.unchecked - before.unchecked),
        (
            Text("Clauses no longer listed as not checked", "未検討の一覧から外れた条項"),
            before.unchecked - after.unchecked,
        ),
    ):
        if clauses:
            yield label.then(same(abridge(sorted(clauses), 12)), ": ")
