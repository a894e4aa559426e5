"""The working of the FL method by depth, read from the steps of the rules."""

from __future__ import annotations

from functools import cache, partial
from typing import Any

from kisocheck.evaluation.figures.probe import Probe
from kisocheck.evaluation.session import Session, describe_rule
from kisocheck.evaluation.substitution import described
from kisocheck.evaluation.tracing import Tracer
from kisocheck.language.graph import CORE
from kisocheck.results.schedules import FlPoint, FlRow, FlTable
from kisocheck.results.trace import Trace
from kisocheck.schema.subjects import LEVEL, LEVELS

_SPAN, _TEST, _BETWEEN = "aij2019.span_liquefaction.", "aij2019.fl_at_test.", "aij2019.fl_between_tests."
_POINTS = "12345"  # at which a slice with no test is worked


class FlWorking:
    def __init__(self, session: Session) -> None:
        self.session, self.members = session, session.world.tables
        self.spans, self.tests = (Probe.over(session, subject, LEVEL) for subject in ("span", "spt"))
        self.of_span, self.of_test = cache(self.spans.__getitem__), cache(self.tests.__getitem__)

    def tables(self) -> list[FlTable]:
        """For each boring and load level at which some FL is worked out, known or not."""
        found = []
        for boring, record in enumerate(self.members.records["boring"]):
            for level in self._levels():
                rows = self._rows(boring, level)
                if any(row.point for row in rows):
                    at = _position(self.members.children["boring", "spans"][boring][0], level)
                    given = (
                        self.of_span(n)[at] for n in ("groundwater", "aij2019.amax", "aij2019.magnitude")
                    )
                    found.append(FlTable(record.id, level, rows, *given))
        return found

    def _levels(self) -> list[str]:
        """Permanent loads borrow an earthquake, which needs a table only if no load case has it."""
        used = {case.level for case in self.session.design.load_cases}
        peaks = dict(zip(LEVELS, self.of_span("aij2019.amax"), strict=False))
        if peaks.get("permanent") in [peaks.get(level) for level in used - {"permanent"}]:
            used.discard("permanent")
        return [level for level in LEVELS if level in used]

    def _rows(self, boring: int, level: str) -> list[FlRow]:
        rows: list[FlRow] = []
        for span in self.members.children["boring", "spans"][boring]:
            if self.of_span(_SPAN + "H")[_position(span, level)] == 0:
                continue
            row = self._row(boring, span, level)
            if rows and not row.point and rows[-1]._replace(top=row.top, bottom=row.bottom) == row:
                row = row._replace(top=rows.pop().top)
            rows.append(row)
        return rows

    def _row(self, boring: int, span: int, level: str) -> FlRow:
        def read(name: str) -> Any:
            return self.of_span(name)[_position(span, level)]

        top, bottom, point = read("top"), read("bottom"), None
        if (height := read(_SPAN + "H")) is not None:
            top = max(top, read("groundwater"))
            bottom = top + height
        if read("has_fines_data") and read(_SPAN + "susceptible") is not False:
            worked = self._at_test if read(_SPAN + "tested") else self._between_tests
            point = worked(boring, _position(span, level), level)
        layer = self.members.records["layer"][self.members.records["span"][span].parents["layer"]]
        return FlRow(
            layer.id,
            described(layer, self.session.book.graph),
            top,
            bottom,
            point,
            read(_SPAN + "liquefies") if point else False,
            read("liquefiable" if level == "permanent" else "aij2019.liquefied"),
            read("aij2019.spring_reduction"),
        )

    def _at_test(self, boring: int, at: int, level: str) -> FlPoint:
        top, bottom, depths = (
            self.of_span("slice_top")[at],
            self.of_span("slice_bottom")[at],
            self.of_test("depth"),
        )
        tests = (_position(each, level) for each in self.members.children["boring", "spts"][boring])
        test = min(
            (each for each in tests if top <= depths[each] < bottom),
            key=lambda each: _unknown_first(self.of_test(_TEST + "FL")[each]),
        )
        steps = ("z", "Fc", "sigma_eff", "N1", "dNf", "Na", "R", "L", "FL")
        values = {step: self.of_test(_TEST + step)[test] for step in steps}
        trace = partial(self._trace, self.tests, test, _TEST + "FL")
        return FlPoint(N=self.of_test("n_value")[test], sigma=self._total(at, values), trace=trace, **values)

    def _between_tests(self, boring: int, at: int, level: str) -> FlPoint:
        """The point with the least FL. The rule keeps no step for N1 or R, which its other steps fix."""

        def read(step: str) -> Any:
            return self.of_span(_BETWEEN + step)[at]

        point = min(reversed(_POINTS), key=lambda each: _unknown_first(read("FL" + each)))
        values = {step: read(step + point) for step in ("z", "Na", "L", "FL")}
        values |= {"Fc": read("Fc"), "dNf": read("dNf"), "sigma_eff": read("s" + point)}
        return FlPoint(
            N=self.of_span("n_value")[at],
            sigma=self._total(at, values),
            N1=None if None in (values["Na"], values["dNf"]) else values["Na"] - values["dNf"],
            R=None if None in (values["FL"], values["L"]) else values["FL"] * values["L"],
            trace=partial(self._trace, self.spans, at, f"{_BETWEEN}FL{point}"),
            **values,
        )

    def _total(self, at: int, values: dict[str, Any]) -> float | None:
        """As the stress ratio takes it, without water that stands above the ground."""
        water, weight = self.of_span("groundwater")[at], self.of_span("water_unit_weight")[at]
        if None in (water, weight, values["z"], values["sigma_eff"]):
            return None
        return float(values["sigma_eff"] + weight * max(values["z"] - max(water, 0), 0))

    def _trace(self, rows: Probe, at: int, name: str) -> Trace:
        found = self.session.book.graph.find(name, rows.frame.subject, CORE)
        assert found, name
        entry = self.session.book.entries[found[0].owner]
        tracer = Tracer(self.session, entry)
        tracer.visit(found[0], found[1], rows.frame.one(at), False)
        return tracer.finish(describe_rule(entry), None)


def _position(member: int, level: str) -> int:
    return member * len(LEVELS) + list(LEVELS).index(level)


def _unknown_first(factor: float | None) -> float:
    return -1 if factor is None else factor
