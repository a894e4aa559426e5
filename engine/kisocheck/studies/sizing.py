"""Search each pile type for the least concrete and steel that passes: the ground first, then each segment."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from kisocheck.design.consistency import check_consistency
from kisocheck.design.model import Design
from kisocheck.documents.editing import Edits
from kisocheck.evaluation import judging
from kisocheck.messages import InputError, Problems, Text, refuse, suggest
from kisocheck.results.studies import Change, SizedType, Sizing
from kisocheck.rulebook.model import Entry
from kisocheck.studies.options import Option, Options, ladders
from kisocheck.studies.screening import GroundScreen
from kisocheck.studies.trials import DECIDED, NONE, UNKNOWN, Bench, Trial, objections

_KEYS = ("diameter", "tip_depth", "main_bars", "hoops", "product", "length")
_PATIENCE = 2  # larger diameters that pass and save nothing, before the search ends
_Cage = dict[str, Option]  # what is chosen in one segment, by key


def size(bench: Bench, names: Sequence[str] = ()) -> tuple[Sizing, Edits]:
    ids = [each.id for each in bench.design.pile_types]
    used = [name for name in ids if any(pile.type == name for pile in bench.design.piles)]
    for name in names:
        if name not in used:
            what = Text(f"no pile is of the type '{name}'", f"符号「{name}」の杭はありません")
            raise refuse(what, suggest(name, used))
    if not used:
        raise refuse(
            Text("there are no piles to size", "断面を選定する杭がありません"),
            Text("Add 'pile_types' and 'piles'.", "pile_types と piles を追加してください。"),
        )
    edits: Edits = {}
    sized, before = [], bench.original
    blocking = [entry for entry in bench.rules if entry.check and not before.run(entry).rule.reference]
    blocking = [entry for entry in blocking if before.run(entry).rule.blocks]
    for name in (name for name in used if not names or name in names):
        options = Options(bench, ids.index(name))
        search = _Search(options, before, edits, blocking)
        own, before = search.run()
        sized.append(search.outcome(own, before))
        edits = edits | (own or {})
    return Sizing(sized, float(ladders()["concrete_per_tonne"])), edits


class _Search:
    def __init__(self, options: Options, before: Trial, settled: Edits, rules: list[Entry]) -> None:
        self.options, self.bench, self.before, self.settled = options, options.bench, before, settled
        self.rules = [entry for entry in rules if self.bench.may_read(entry, *_KEYS)]
        self.fixed = [entry for entry in rules if entry not in self.rules]
        self.rules.sort(key=lambda entry: not any(before.run(entry).counts[v] for v in ("pass", "fail")))
        self.segments = range(len(options.segments))
        self.obstacles: Counter[str] = Counter()
        # Nothing is made smaller on the strength of a check that was not made.
        body = [entry for entry in self.rules if entry.domain.subject == "pile_segment"]
        self.unproven = [n for n in self.segments if not self._is_decided(body, n)]
        ground = [e for e in self.rules if e.domain.subject in ("pile", "placement") and e.kind != "manual"]
        bearing = [entry for entry in ground if "bearing" in entry.topics]
        self.has_bearing = self._is_decided(bearing, NONE, wholly=False)
        self.is_ground_proven = self.has_bearing and self._is_decided(ground, NONE)

    def _is_decided(self, rules: list[Entry], segment: int, wholly: bool = True) -> bool:
        verdicts: set[int] = set()
        for entry in rules:
            types, segments = self.before.owners(entry)
            own = (types == self.options.index) & (segments == segment)
            verdicts.update(np.unique(self.before.run(entry).verdicts[own]).tolist())
        return not verdicts.isdisjoint(DECIDED) and (not wholly or verdicts.isdisjoint(UNKNOWN))

    def run(self) -> tuple[Edits | None, Trial]:
        options = self.options
        if beyond := [
            entry.id for entry, _ in objections(self.before, self.before, self.fixed, options.index)
        ]:
            self.obstacles.update(beyond)
            return None, self.before
        best: tuple[Edits | None, Trial] = None, self.before
        least, idle = math.inf, 0
        if not any(objections(self.before, self.before, self.rules, options.index)):
            best, least = ({}, self.before), options.amounts({}).weighed
        screen = GroundScreen(options, self.before, self.rules)
        may_shrink = self.is_ground_proven and options.segments and not self.unproven
        diameters: list[float | None] = [
            d for d in options.diameters if may_shrink or d >= (options.diameter or 0) - 1e-9
        ]
        for diameter in diameters or [options.diameter]:
            found = self._at_diameter(diameter, screen, least)
            if found and (weighed := options.amounts(found[0]).weighed) < least - 1e-9:
                best, least, idle = found, weighed, 0
            elif found and (idle := idle + 1) == _PATIENCE:
                break
        return best

    def _at_diameter(
        self, diameter: float | None, screen: GroundScreen, least: float
    ) -> tuple[Edits, Trial] | None:
        choices = [
            {key: self._ladder(key, n, diameter) for key in self.options.keys(n)} for n in self.segments
        ]
        if not all(ladder for choice in choices for ladder in choice.values()):
            return None
        lightest = self._edits([{key: ladder[0] for key, ladder in choice.items()} for choice in choices])
        shapes = list(self._shapes(diameter, lightest, least))
        refusals = screen.refusals([self.bench.pile_type(self.options.index, shape) for shape in shapes])
        if refusals and all(refusals):
            self.obstacles.update(set(filter(None, refusals)))
        shapes = [shape for shape, refusal in zip(shapes, refusals, strict=True) if not refusal]
        for shape in shapes:
            cages, faults = self._strong_cages(shape, choices)
            if cages is not None:
                # The few rules on segments nearly always decide; all of them are the second resort.
                few = [entry for entry in self.rules if entry.domain.subject in ("segment", "pile_segment")]
                few = [e for e in few if self.before.run(e).applies and e.kind != "manual"]
                # Detailing alone costs little to run, and shows early that nothing is to be saved here.
                floor = self._lightened(
                    shape, cages, choices, [e for e in few if e.domain.subject == "segment"]
                )
                if self.options.amounts(shape | self._edits(floor)).weighed >= least:
                    return None
                above = [
                    {k: [e for e in choices[n][k] if e >= floor[n][k]] for k in floor[n]}
                    for n in self.segments
                ]
                edits = shape | self._edits(self._lightened(shape, cages, above, few))
                trial = self._trial(edits)
                if not trial or (faults := self._faults(trial, self.rules, first=True)):
                    edits = shape | self._edits(self._lightened(shape, cages, choices, self.rules))
                    trial = self._trial(edits)
                if trial and not (faults := self._faults(trial, self.rules, first=True)):
                    return edits, trial
            self.obstacles.update(entry.id for entry in faults)
            if not faults or any(
                at != {NONE} or not self.bench.may_read(entry, "tip_depth") for entry, at in faults.items()
            ):
                break  # another tip would not help
        return None

    def _shapes(self, diameter: float | None, lightest: Edits, least: float) -> Iterator[Edits]:
        """Every valid tip, from the shallowest, that could still save something."""
        options = self.options
        tips: list[float | None] = [
            t for t in options.tips if self.is_ground_proven or t >= (options.tip or 0) - 1e-9
        ]
        wide = options.with_diameter(diameter)
        for tip in (tips if self.has_bearing else []) or [options.tip]:
            shape, problems = wide | options.with_tip(tip), Problems()
            with suppress(InputError):
                if least < math.inf and options.amounts(shape | lightest).weighed >= least:
                    return
                alone = Design(pile_types=[self.bench.pile_type(options.index, shape)])
                check_consistency(alone, problems)
                if not problems.errors:
                    yield shape

    def _ladder(self, key: str, segment: int, diameter: float | None) -> list[Option]:
        options, now = self.options, self.options.present(key, segment)
        at = diameter if options.diameters or key != "product" else None
        ladder = [each for each in options.of(key, segment, at) if each.amount != now.amount]
        if key != "product" or at is None or at == options.diameter:
            ladder = sorted([*ladder, now])
        if segment in self.unproven:
            ladder = [each for each in ladder if options.is_no_lighter(key, segment, each)]
        if key == "main_bars":
            hoop = max([*options.of("hoops", segment), options.present("hoops", segment)]).size
            kept = {
                *options.fitting(segment, diameter, ladder, hoop),
                *[now] * (diameter == options.diameter),
            }
            ladder = [each for each in ladder if each in kept]
        return ladder

    def _strong_cages(
        self, shape: Edits, choices: list[dict[str, list[Option]]]
    ) -> tuple[list[_Cage] | None, dict[Entry, set[int]]]:
        """Cages that pass, to work down from: the heaviest of the present bar size, the next, any, or as drawn."""

        def start(n: int, key: str, attempt: int) -> Option:
            ladder, now = choices[n][key], self.options.present(key, n)
            if attempt < 2 and key == "main_bars":
                sizes = [size for size in ladders()["main_sizes"] if size >= now.size][attempt:][:1]
                return max((each for each in ladder if each.size in sizes), default=ladder[-1])
            return (
                ladder[-1] if attempt < 3 else next((e for e in ladder if e.amount >= now.amount), ladder[-1])
            )

        faults: dict[Entry, set[int]] = {}
        attempts, seen = [0] * len(choices), []
        while max(attempts, default=0) < 4:
            cages = [{key: start(n, key, attempts[n]) for key in choices[n]} for n in self.segments]
            if cages not in seen:
                seen.append(cages)
                trial = self._trial(shape | self._edits(cages))
                decided = [e for e in self.rules if self.before.run(e).applies]
                found = self._faults(trial, decided, first=True) if trial else {}
                if trial and not found:
                    return cages, {}
                faults = found if 3 not in attempts or not faults else faults
                at_fault = set().union(*found.values()) if trial else {NONE}
            if not attempts:
                break
            attempts = [a + (n in at_fault or NONE in at_fault) for n, a in enumerate(attempts)]
        return None, faults

    def _lightened(
        self, shape: Edits, cages: list[_Cage], choices: list[dict[str, list[Option]]], rules: list[Entry]
    ) -> list[_Cage]:
        """Halve the ladders of all segments at once, keeping only what was seen to pass."""
        cages, bars = [dict(cage) for cage in cages], self.options.bars
        for key in ("product", "main_bars", "hoops"):
            reading = [entry for entry in rules if self.bench.may_read(entry, key)]
            left = {
                n: [
                    each
                    for each in choices[n][key]
                    if each < cages[n][key]
                    and (key != "main_bars" or bars[each.size]["area"] <= bars[cages[n][key].size]["area"])
                ]
                for n in self.segments
                if key in cages[n]
            }
            is_first = True
            while left := {n: ladder for n, ladder in left.items() if ladder}:
                picks = {
                    n: ladder[0 if is_first and n in self.unproven else len(ladder) // 2]
                    for n, ladder in left.items()
                }
                tried = [cage | ({key: picks[n]} if n in picks else {}) for n, cage in enumerate(cages)]
                trial, is_first = self._trial(shape | self._edits(tried)), False
                at_fault = set().union(*self._faults(trial, reading).values()) if trial else {NONE}
                for n, pick in picks.items():
                    if at_fault.isdisjoint((n, NONE)):
                        cages[n][key], left[n] = pick, [each for each in left[n] if each < pick]
                    else:
                        left[n] = [each for each in left[n] if not self._is_no_better(key, each, pick)]
        return cages

    def _is_no_better(self, key: str, one: Option, failed: Option) -> bool:
        if key == "hoops":  # limited by spacing as well as by amount
            area, other = (self.options.bars[each.size]["area"] for each in (one, failed))
            return bool(one.amount <= failed.amount and area / one.amount >= other / failed.amount - 1e-9)
        return one <= failed

    def _edits(self, cages: list[_Cage]) -> Edits:
        options = self.options
        chosen = {
            options.address(k, n): each.text for n, cage in enumerate(cages) for k, each in cage.items()
        }
        return {address: text for address, text in chosen.items() if text != options.written(address)}

    def _trial(self, edits: Edits) -> Trial | None:
        with suppress(InputError):
            if self.options.is_buildable(edits):
                return self.bench.trial(self.settled | edits)
        return None

    def _faults(self, trial: Trial, rules: list[Entry], first: bool = False) -> dict[Entry, set[int]]:
        faults = {}
        for entry, segments in objections(self.before, trial, rules, self.options.index):
            faults[entry] = segments
            if first:
                self.rules.sort(key=lambda each: each is not entry)  # it is likely to object again
                break
        return faults

    def outcome(self, edits: Edits | None, trial: Trial) -> SizedType:
        options, name = self.options, self.options.type.id
        changes = [
            Change(
                name + (f"/{int(a[3]) + 1}" if "segments" in a else ""), str(a[-1]), options.written(a), new
            )
            for a, new in sorted((edits or {}).items(), key=lambda item: (len(item[0]), item[0]))
        ]
        notes = [
            Text(
                f"{key} is kept, since '{holder}' is stated for it.",
                f"{holder} の指定があるため、{key} は変更しません。",
            )
            for key in ("diameter", "tip_depth")
            if (holder := options.holder(key))
        ]
        if unproven := ", ".join(f"{name}/{n + 1}" for n in self.unproven):
            notes.append(
                Text(
                    f"The strength of {unproven} is not fully checked, so neither its steel nor the diameter is reduced.",
                    f"{unproven} は耐力の検討が完了していないため、鋼材量と杭径は減らしません。",
                )
            )
        if not self.is_ground_proven:
            notes.append(
                Text(
                    "Checks in the ground are open, so the pile is made neither shorter nor thinner.",
                    "地盤に関する検討が完了していないため、杭長と杭径は減らしません。",
                )
            )
        for entry in self.rules:
            old, new = self.before.run(entry), trial.run(entry)
            if len(
                rows := np.flatnonzero((old.verdicts == judging.FAIL) & (new.verdicts == judging.MISSING))
            ):
                result = new.result_of(int(rows[0]))
                where, wanted = f"{entry.id} {result.member}", ", ".join(result.missing)
                notes.append(
                    Text(
                        f"{where} no longer fails, but does not pass: it still needs {wanted}.",
                        f"{where} の不適合は解消しましたが、{wanted} が未入力のため適合とは判定できません。",
                    )
                )
        obstacles = [] if edits is not None else [rule for rule, _ in self.obstacles.most_common(4)]
        after = None if edits is None else options.amounts(edits)
        return SizedType(name, edits is not None, changes, options.amounts({}), after, obstacles, notes)
