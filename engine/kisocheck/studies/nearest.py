"""The nearest value of each input of a pile with which a failing result passes."""

from __future__ import annotations

import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice, takewhile

import numpy as np

from kisocheck.documents.editing import Address, Edits
from kisocheck.evaluation import judging
from kisocheck.evaluation.rule_run import RuleRun
from kisocheck.messages import InputError
from kisocheck.results.model import Result
from kisocheck.results.studies import Depths, Remedies, Remedy
from kisocheck.schema.subjects import SUBJECTS
from kisocheck.studies.options import Options, ladders
from kisocheck.studies.trials import NONE, Bench, worsened

SECONDS = 1.2  # of processor time, so that a busy machine gives the same answer


def find_remedies(bench: Bench, result: Result, seconds: float = SECONDS) -> Remedies | None:
    """None where the result is not a computed failure of a pile."""
    end, entry = time.process_time() + seconds, bench.book.entries[result.rule]
    run = bench.original.run(entry)
    row = run.rows.find((result.member, result.case, result.at))
    if row is None or run.verdicts[row] != judging.FAIL:
        return None
    index, segment = (int(column[row]) for column in bench.original.owners(entry))
    if index == NONE:
        return None
    options = Options(bench, index)
    read = {each.name.partition(".")[0] for each in run.trace(run.result_of(row)).inputs}
    search = _Search(options, result, row, end)
    return search.run(read, segment if segment != NONE and options.segments else None)


class _Search:
    def __init__(self, options: Options, result: Result, row: int, end: float) -> None:
        self.options, self.bench, self.row, self.end = options, options.bench, row, end
        self.entry = self.bench.book.entries[result.rule]
        self.before = self.bench.original.run(self.entry)
        self.rows = self.before.rows.of_member(result.member)
        self.complete = True

    def run(self, read: set[str], segment: int | None) -> Remedies:
        options = self.options
        searches: dict[str, Iterator[Remedy]] = {}
        if segment is not None:
            searches |= {key: self._parts(key, segment) for key in options.keys(segment) if key in read}
        if read & {"diameter", "product"} and options.diameters:
            searches["diameter"] = self._diameter()
        own = (
            segment if segment is not None and options.written(options.address("concrete", segment)) else None
        )
        address = options.address("concrete", own)
        if (
            "concrete" in read
            and options.written(address)
            and not options.is_precast
            and not options.holder("concrete")
        ):
            searches["concrete"] = self._concrete(address, own)
        if "tip_depth" in read and options.tips:
            searches["tip_depth"] = self._tip()
        # Where trials are slow, one answer for each input comes before a second, and the least likely last.
        is_shear = "shear" in self.entry.slug
        order = ["hoops"] * is_shear + ["main_bars", "product", "diameter", "concrete", "tip_depth", "hoops"]
        keys = sorted(searches, key=order.index)
        found = [remedy for _ in range(2) for key in keys for remedy in islice(searches[key], 1)]
        found.sort(key=lambda remedy: order.index(remedy.key))
        return Remedies(found, list(searches), self.complete)

    def _has_time(self, _: object = None) -> bool:
        self.complete = self.complete and time.process_time() < self.end
        return self.complete

    def _outcome(self, edits: Edits) -> Result | None:
        """The result if it and the member's other load cases pass, or a failure; None if neither."""
        run = self._run(edits)
        return None if run is None else self._judged(run)

    def _run(self, edits: Edits) -> RuleRun | None:
        with suppress(InputError):
            if self.options.is_buildable(edits):
                return self.bench.trial(edits).run(self.entry)
        return None

    def _judged(self, run: RuleRun) -> Result | None:
        old, new = self.before.verdicts[self.rows], run.verdicts[self.rows]
        if (new == judging.FAIL).any():
            return run.result_of(self.rows[int((new == judging.FAIL).argmax())])
        is_met = run.verdicts[self.row] == judging.PASS and not worsened(old, new).any()
        return run.result_of(self.row) if is_met else None

    def _first(self, address: Address, candidates: Iterable[Edits]) -> Iterator[Remedy]:
        for edits in takewhile(self._has_time, candidates):
            if address in edits and (result := self._outcome(edits)) and result.verdict == "pass":
                yield self._remedy(address, edits, result)
                return

    def _remedy(self, address: Address, edits: Edits, result: Result) -> Remedy:
        member = self.options.type.id + (f"/{int(address[3]) + 1}" if "segments" in address else "")
        old, new = self.options.written(address), edits[address]
        return Remedy(member, str(address[-1]), old, new, result.ratio, edits=tuple(edits.items()))

    def _least(self, address: Address, rising: Sequence[str]) -> Iterator[Remedy]:
        """By halving, since more steel or stronger concrete seldom does harm. What is offered was seen to pass."""
        left = list(rising)
        found, position = None, len(left) - 1
        while left and self._has_time():
            result = self._outcome({address: left[position]})
            if result and result.verdict == "pass":
                found, left = self._remedy(address, {address: left[position]}, result), left[:position]
            else:  # beyond a formula's scope, a smaller step may still do
                left = left[position + 1 :] if result or found else left[:position]
            position = (len(left) - 1) // 2
        if found:
            yield found

    def _parts(self, key: str, segment: int) -> Iterator[Remedy]:
        """Bars and hoops come in the two smallest sizes that will do, from the present one up."""
        options, address = self.options, self.options.address(key, segment)
        now, ladder = options.present(key, segment), options.of(key, segment)
        if key == "product":
            ladder.sort(key=lambda each: (each.amount <= now.amount, abs(each.amount - now.amount)))
            yield from self._first(address, ({address: each.text} for each in ladder))
            return
        ladder = [each for each in ladder if each.amount > now.amount]
        if key == "main_bars":
            ladder = options.fitting(segment, None, ladder, options.present("hoops", segment).size)
        else:
            bars = [options.present("main_bars", segment)]
            ladder = [each for each in ladder if options.fitting(segment, None, bars, each.size)]
        areas = {each.size: options.bars[each.size]["area"] for each in ladder}
        sizes = sorted(
            (s for s in areas if areas[s] >= options.bars[now.size]["area"]), key=areas.__getitem__
        )
        by_size = (
            self._least(address, [each.text for each in ladder if each.size == size]) for size in sizes
        )
        yield from islice(chain.from_iterable(by_size), 2)

    def _diameter(self) -> Iterator[Remedy]:
        options, now = self.options, self.options.diameter or 0
        for diameter in takewhile(
            self._has_time, sorted(options.diameters, key=lambda d: round(abs(d - now), 6))
        ):
            edits = options.with_diameter(diameter)
            if edits and (result := self._outcome(edits)) and result.verdict == "pass":
                if options.is_precast:
                    products = [address for address in edits if address[-1] == "product"]
                    old, new = (
                        " + ".join(map(get, products)) for get in (options.written, edits.__getitem__)
                    )
                    yield Remedy(
                        options.type.id, "product", old, new, result.ratio, edits=tuple(edits.items())
                    )
                else:
                    yield self._remedy(options.address("diameter"), edits, result)
                return

    def _concrete(self, address: Address, segment: int | None) -> Iterator[Remedy]:
        holder = self.options.type if segment is None else self.options.segments[segment]
        now = (holder.number("concrete.Fc") or 0) / 1e6
        grades = [str(grade) for grade in ladders()["concrete"]]
        yield from self._least(address, [grade for grade in grades if float(grade[2:]) > now])

    def _tip(self) -> Iterator[Remedy]:
        options, now, address = self.options, self.options.tip or 0, self.options.address("tip_depth")
        for tip in takewhile(self._has_time, sorted(options.tips, key=lambda each: abs(each - now))):
            edits = options.with_tip(tip)
            if edits and (result := self._outcome(edits)) and result.verdict == "pass":
                yield self._remedy(address, edits, result)._replace(depths=self._below(tip))
                return

    def _below(self, tip: float) -> Depths:
        """Every depth is tried, since a deeper tip may be weaker."""
        options, address = self.options, self.options.address("tip_depth")

        def written(depth: float) -> str:
            return options.with_tip(depth).get(address, options.written(address))

        step, last, is_unbroken, has_gap = str(ladders()["tip_step"]), tip, True, False
        for depth in takewhile(self._has_time, (each for each in options.tips if each > tip)):
            run = self._run(options.with_tip(depth))
            result = None if run is None else self._judged(run)
            if result and result.verdict == "fail":
                return Depths(step, written(last), written(depth), False)
            has_gap = has_gap or (not is_unbroken if result else not self._lacks_only_deeper_ground(run))
            is_unbroken = is_unbroken and bool(result)
            last = depth if is_unbroken else last
        return Depths(step, written(last), None, self.complete and not has_gap and last > tip)

    def _lacks_only_deeper_ground(self, run: RuleRun | None) -> bool:
        """The log then ends too soon. A deep layer that lacks a value must not be summed up as "or deeper"."""
        if run is None:
            return False
        rows = np.array(self.rows)[worsened(self.before.verdicts[self.rows], run.verdicts[self.rows])]
        wanted = {run.result_of(int(row)).missing for row in rows}
        return wanted == {(SUBJECTS["layer"].listed_under,)}
