"""The JSON forms of a run, a trace and a calculation. A run is written a few results at a time."""

from __future__ import annotations

import json
import math
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import islice
from typing import Any

from kisocheck.installation import VERSION
from kisocheck.messages import Language, Place, Text
from kisocheck.quantities import Quantity
from kisocheck.reports.layout import path_from
from kisocheck.results.model import Result, Results, RuleResults, Said
from kisocheck.results.plan import Link, OwedCheck, Reach
from kisocheck.results.trace import Calculation, Shown, SumRow, Trace, TraceStep, Working

REPORT_FORMAT = 1
_CHUNK = 200  # results to a write
dumps = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def report(results: Results, lang: Language) -> Iterator[str]:
    form = _Form(lang)
    blocking = [rule for rule in results.rules if rule.rule.blocks]
    head = {
        "format": REPORT_FORMAT,
        "verdict": results.verdict,
        "project": results.name,
        "version": VERSION,
        "packs": [
            {"id": p.id, "version": p.version, "title": form.text(p.title), "reference": p.reference}
            | {"digest": p.digest, "extends": p.extends or None}
            for p in results.packs
        ],
        "files": [
            {"file": path_from(results.folder, path), "sha256": sha} for path, sha in results.files.items()
        ],
        "withdrawn": [
            {"id": w.id, "title": form.text(w.title), "by": w.by, "reason": form.text(w.reason)}
            for w in results.withdrawn
        ],
        "scope": {"levels": results.levels, "topics": results.topics},
        "statements_ignored": results.statements_ignored,
        "counts": dict(results.counts),
        "unverified": sum(rule.unverified for rule in blocking),
        "plan": {
            "facts": [form.chain(chain) for chain in results.plan.facts],
            "checks": [form.owed(c) for c in results.plan.checks],
        },
        "reach": [form.reach(reach) for reach in results.reach],
        "rules": [form.rule(rule) for rule in results.rules],
        "not_checked": [
            {
                "clause": c.key,
                "pack": c.pack,
                "title": form.text(c.title),
                "cite": form.text(c.cite),
                "topic": c.topic,
                "blocks": c.blocks,
            }
            for c in results.unchecked
        ],
        "missing_inputs": [
            {
                "input": w.key,
                "label": form.text(w.label),
                "subject": w.subject,
                "members": w.members,
                "place": _place(w.place),
                "checks": w.checks,
                "blocks": w.blocks,
            }
            for w in results.wanted
        ],
        "out_of_scope": [
            {"reason": form.text(o.reason), "rules": o.rules, "checks": o.checks} for o in results.outside
        ],
        "assumptions": [{"text": form.text(a.text), "checks": a.checks} for a in results.assumptions],
        "warnings": [
            {"message": form.text(w.what), "cure": form.text(w.cure), "place": _place(w.place)}
            for w in results.warnings
        ],
        "inputs": results.list_inputs(),
    }
    yield (
        "{" + ",\n ".join(f"{dumps(key)}: {dumps(value)}" for key, value in head.items()) + ',\n "results": ['
    )
    separator = "\n  "
    for rule in results.rules:
        lines = _result_lines(rule, form)
        while rule.applies and (chunk := ",\n  ".join(islice(lines, _CHUNK))):
            yield separator + chunk
            separator = ",\n  "
    yield "\n]}\n"


def _result_lines(rule: RuleResults, form: _Form) -> Iterator[str]:
    """`form.result` as JSON. There can be millions, so the words that they share are encoded once."""
    word = cache(dumps)

    def quantity(figure: Quantity | None) -> str:
        return f'{{"value": {_number(figure.value)}, "unit": {word(figure.unit)}}}' if figure else "null"

    @lru_cache(maxsize=4096)
    def ending(*notes: Any) -> str:
        return dumps(form.notes(*notes) | {"blocks": rule.rule.blocks}).removeprefix("{")

    for r in rule.results():
        yield (
            f'{{"rule": {word(r.rule)}, "member": {word(r.member)}, "case": {word(r.case)}, '
            f'"verdict": {word(r.verdict)}, "demand": {quantity(r.demand)}, "limit": {quantity(r.limit)}, '
            f'"ratio": {"null" if r.ratio is None else _number(r.ratio)}, '
            f"{ending(r.provenance, r.missing, r.at, r.changed_by, r.reason, r.statement)}"
        )


def _number(value: float) -> str:
    return str(value) if math.isfinite(value) else dumps(value)  # which refuses it


def traces(found: list[Trace], lang: Language) -> dict[str, Any]:
    return {"format": REPORT_FORMAT, "traces": [_Form(lang).trace(trace) for trace in found]}


def result(found: Result, lang: Language) -> dict[str, Any]:
    return _Form(lang).result(found)


def calculation(worked: Calculation, lang: Language) -> dict[str, Any]:
    form = _Form(lang)
    values = {
        name: _quantity(v) if isinstance(v, Quantity) else {"value": v, "unit": None}
        for name, v in worked.values.items()
    }
    result = form.result(worked.result) if worked.result else None
    return {"rule": worked.rule, "values": values, "missing": worked.missing, "result": result}


def _place(place: Place | None) -> dict[str, Any] | None:
    if not place:
        return None
    added = {"added_lines": place.added_lines} if place.added_lines else {}
    return {"file": place.file, "line": place.line, **added} | ({"cell": place.cell} if place.sheet else {})


def _quantity(value: Shown) -> Any:
    return {"value": value.value, "unit": value.unit} if isinstance(value, Quantity) else value


class _Form:
    def __init__(self, lang: Language) -> None:
        self.lang: Language = lang

    def text(self, text: Text | None) -> str | None:
        return text.say(self.lang) if text else None

    def result(self, r: Result) -> dict[str, Any]:
        return {
            "rule": r.rule,
            "member": r.member,
            "case": r.case,
            "verdict": r.verdict,
            "demand": _quantity(r.demand),
            "limit": _quantity(r.limit),
            "ratio": r.ratio,
            **self.notes(r.provenance, r.missing, r.at, r.changed_by, r.reason, r.statement),
        }

    def notes(
        self,
        provenance: str,
        missing: tuple[str, ...],
        at: str | None,
        changed_by: tuple[str, ...],
        reason: Text | None,
        said: Said | None,
    ) -> dict[str, Any]:
        form: dict[str, Any] = {"provenance": provenance, "missing": missing}
        if at:
            form["at"] = at
        if changed_by:
            form["changed_by"] = changed_by
        if reason:
            form["reason"] = self.text(reason)
        if said:
            form["statement"] = said._asdict() | {"place": _place(said.place)}
        return form

    def rule(self, results: RuleResults) -> dict[str, Any]:
        rule, governing = results.rule, results.worst(1)[0]
        return {
            "id": rule.id,
            "title": self.text(rule.title),
            "cite": self.text(rule.cite),
            "clauses": rule.clauses,
            "kind": rule.kind,
            "force": rule.force,
            "question": self.text(rule.question),
            "legal": rule.legal,
            "blocks": rule.blocks,
            "counts": dict(results.counts),
            "governing": self.result(governing),
        }

    def chain(self, links: tuple[Link, ...]) -> list[dict[str, Any]]:
        return [
            {"fact": k.name, "level": k.level or None, "value": k.value, "source": k.source} for k in links
        ]

    def owed(self, check: OwedCheck) -> dict[str, Any]:
        return check._asdict() | {"title": self.text(check.title), "why": self.chain(check.why)}

    def reach(self, reach: Reach) -> dict[str, Any]:
        rungs = [
            rung._asdict() | {"blockers": [each._asdict() for each in rung.blockers]} for rung in reach.rungs
        ]
        return {"pack": reach.pack, "target": reach.target, "reached": reach.reached, "rungs": rungs}

    def working(self, working: Working) -> dict[str, Any]:
        tables = [[self.sum_row(row) for row in rows] for rows in working.tables]
        return {
            "formula": working.formula,
            "substituted": working.substituted,
            "value": _quantity(working.value),
            "because": working.because,
            "tables": tables,
            "parts": {name: self.working(part) for name, part in working.parts.items()},
        }

    def sum_row(self, row: SumRow) -> dict[str, Any]:
        return {
            "member": row.member,
            "description": row.description,
            "working": row.working,
            "value": _quantity(row.value),
            "counted": row.counted,
        }

    def step(self, step: TraceStep) -> dict[str, Any]:
        own = {"name": step.name, "member": step.member or None, "source": step.source}
        return own | self.working(step.working) | {"recomputed": _quantity(step.recomputed)}

    def trace(self, trace: Trace) -> dict[str, Any]:
        return {
            "rule": trace.rule.id,
            "title": self.text(trace.rule.title),
            "clauses": trace.rule.clauses,
            "publication": self.text(trace.publication),
            "cite": self.text(trace.rule.cite),
            "result": self.result(trace.result) if trace.result else None,
            "inputs": [
                {
                    "name": i.name,
                    "member": i.member or None,
                    "value": _quantity(i.value),
                    "how": i.how,
                    "origin": _place(i.origin),
                    "derived": _quantity(i.derived),
                    "why": self.chain(i.why),
                }
                for i in trace.inputs
            ],
            "cells": [
                {
                    "lookup": c.lookup,
                    "value": _quantity(c.value),
                    "cite": self.text(c.cite),
                    "provenance": c.provenance,
                }
                for c in trace.cells
            ],
            "steps": [self.step(step) for step in trace.steps],
            "tests": [
                {"role": t.role, "force": t.force or None} | self.working(t.working) for t in trace.tests
            ],
            "assumptions": [self.text(each) for each in trace.assumptions],
            "sources": [
                {"id": s.id, "cite": self.text(s.cite), "provenance": s.provenance, "note": self.text(s.note)}
                for s in trace.sources
            ],
        }
