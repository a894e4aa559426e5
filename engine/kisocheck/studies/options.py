"""The sizes that a pile type may take, and the concrete and steel in each."""

from __future__ import annotations

import math
from functools import cache, cached_property
from typing import Any, NamedTuple

from kisocheck.design.ground import depth_range
from kisocheck.design.model import Model, PileType
from kisocheck.documents import Mapping, as_list, as_mapping, load_yaml
from kisocheck.documents.editing import Address, Edits, node_at
from kisocheck.installation import data_folder
from kisocheck.quantities import parse_quantity
from kisocheck.readers.declared import drawn
from kisocheck.results.studies import Amounts
from kisocheck.studies.trials import Bench

_CAST = ("earth_drill", "all_casing", "reverse", "caisson")
_HAIR = 1e-9


@cache
def ladders() -> Any:
    return load_yaml(data_folder("catalogs") / "sizing.yaml")


def si(text: str) -> float:
    return parse_quantity(text)[0]


def _steps(span: Any) -> list[float]:
    start, end, step = (si(span[key]) for key in ("from", "to", "step"))
    return [round(start + step * n, 6) for n in range(round((end - start) / step) + 1)]


def word(model: Model, name: str) -> str:
    datum = model.datum(name)
    return str(datum.value) if datum else ""


class Option(NamedTuple):
    """Bars, hoops or a product. `amount` orders the options of one key from the lightest."""

    amount: float
    text: str
    size: str


class Options:
    """Of one pile type of a project."""

    def __init__(self, bench: Bench, index: int) -> None:
        self.bench, self.index = bench, index
        self.type = bench.design.pile_types[index]
        self.piles = [pile for pile in bench.design.piles if pile.type == self.type.id]
        self.segments = self.type.segments
        self.diameter, self.tip = self.type.number("diameter"), self.type.number("tip_depth")
        self.bars, self.products = (self._rows(name) for name in ("catalog/bar", "catalog/pile-product"))
        self._ladders: dict[tuple[str, int, float | None], list[Option]] = {}
        self.is_precast = bool(self.segments) and all(word(each, "product") for each in self.segments)
        if self.is_precast:
            self.diameter = min(self.products[word(each, "product")]["diameter"] for each in self.segments)

    def _rows(self, name: str) -> dict[str, Any]:
        table = self.bench.book.entries[name].table
        assert table
        return {str(key[0]): row for key, row in table.rows.items()}

    def address(self, key: str, segment: int | None = None) -> Address:
        return ("pile_types", self.index, *(() if segment is None else ("segments", segment)), key)

    def written(self, address: Address) -> str:
        return str(drawn(node_at(self.bench.file.root, address)) or "")

    def holder(self, key: str, segment: int | None = None) -> str | None:
        """The stated value, if any, that is right only for the present value of `key`."""
        node = as_mapping(as_list(self.bench.file.root["pile_types"])[self.index])
        parts = as_list(node.get("segments"))
        nodes = [node, *(parts if segment is None else parts[segment : segment + 1])]
        stated = {name for each in nodes if isinstance(each, Mapping) for name in each if each[name] != ""}
        stated |= {name.partition(".")[0] for pile in self.piles for name in pile.values}
        return next((str(name) for name in ladders()["held_by"][key] if name in stated), None)

    def length_edit(self, address: Address, value: float) -> Edits:
        """In the unit that the project uses there; nothing if the value is the same."""
        old, unit = parse_quantity(self.written(address))
        return {} if abs(old - value) < _HAIR else {address: f"{value / unit.factor:.10g} {unit.symbol}"}

    @cached_property
    def diameters(self) -> list[float]:
        """Empty where the diameter cannot be varied."""
        if (
            self.diameter is None
            or self.holder("diameter")
            or any(s.number("diameter") for s in self.segments)
        ):
            return []
        if self.is_precast:
            rows = [self.products[word(each, "product")] for each in self.segments]
            made = [
                {p["diameter"] for p in self.products.values() if p["section"] == r["section"]} for r in rows
            ]
            is_free = len({row["diameter"] for row in rows}) == 1 and not self.holder("product")
            return sorted(set.intersection(*made)) if is_free else []
        if word(self.type, "method") not in _CAST:
            return []
        return sorted({*_steps(ladders()["diameter"]), round(self.diameter, 6)})

    def with_diameter(self, diameter: float | None) -> Edits:
        if diameter is None or self.diameter is None or abs(diameter - self.diameter) < _HAIR:
            return {}
        address = self.address("diameter")
        edits = self.length_edit(address, diameter) if self.written(address) else {}
        for n in range(len(self.segments) if self.is_precast else 0):
            grade = word(self.segments[n], "product").rpartition(" ")[2].rpartition("x")[2]
            options = self.of("product", n, diameter)
            alike = (each for each in options if each.text.endswith((f" {grade}", f"x{grade}")))
            edits[self.address("product", n)] = next(alike, options[-1]).text
        return edits

    @cached_property
    def tips(self) -> list[float]:
        """Down to the end of the shortest log. Empty where the tip cannot be varied."""
        design, step = self.bench.design, si(ladders()["tip_step"])
        piles = [pile for pile in self.piles if "tip_depth" not in pile.values]
        borings = [b for b in design.borings if b.layers and any(b.id in pile.borings for pile in piles)]
        if self.tip is None or not borings or self.holder("tip_depth"):
            return []
        datum, head = design.number("datum"), self._ends(self.type, piles[0])[0]
        end = min(
            depth_range(b.layers[-1])[1] - (0 if datum is None else (b.number("elevation") or 0) - datum)
            for b in borings
        )
        upper = sum(each.number("length") or 0 for each in self.segments[:-1])
        start = head + max(si(ladders()["least_length"]), upper + step)
        grid = range(math.ceil(start / step - _HAIR), math.ceil(end / step - _HAIR))
        return sorted({*(round(n * step, 6) for n in grid), round(self.tip, 6)})

    def with_tip(self, tip: float | None) -> Edits:
        if tip is None or self.tip is None:
            return {}
        edits = self.length_edit(self.address("tip_depth"), tip)
        if self.segments and (last := self.segments[-1].number("length")):
            edits |= self.length_edit(self.address("length", len(self.segments) - 1), last + tip - self.tip)
        return edits

    def keys(self, segment: int) -> list[str]:
        """What can be chosen in a segment."""
        part = self.segments[segment]
        has_cage = all(map(part.datum, ("main_bars.count", "hoops.size", "cover"))) and self.diameter
        keys = ["product"] if word(part, "product") else ["main_bars", "hoops"] if has_cage else []
        return [key for key in keys if not self.holder(key, segment)]

    def present(self, key: str, segment: int) -> Option:
        part, text = self.segments[segment], self.written(self.address(key, segment))
        if key == "product":
            return self._product(word(part, key))._replace(text=text)
        size = word(part, f"{key}.size")
        number = (
            part.number("main_bars.count") if key == "main_bars" else 1 / (part.number("hoops.spacing") or 1)
        )
        return Option(self.bars[size]["area"] * (number or 0), text, size)

    def of(self, key: str, segment: int, diameter: float | None = None) -> list[Option]:
        """From the lightest. Whether bars fit is for `fitting` to say."""
        wanted = key, segment, diameter if key == "product" else None
        if wanted not in self._ladders:
            self._ladders[wanted] = self._ladder(*wanted)
        return list(self._ladders[wanted])

    def _ladder(self, key: str, segment: int, diameter: float | None) -> list[Option]:
        part, data = self.segments[segment], ladders()
        if key == "product":
            own = self.products[word(part, key)]
            found = [
                self._product(name)
                for name, row in self.products.items()
                if row["section"] == own["section"]
                and abs(row["diameter"] - (diameter or own["diameter"])) < _HAIR
            ]
        elif key == "hoops":
            found = [
                Option(self.bars[size]["area"] / si(spacing), f"{size}@{si(spacing) * 1000:g}", size)
                for size in data["hoop_sizes"]
                for spacing in data["hoop_spacings"]
            ]
        else:
            found = [
                Option(self.bars[size]["area"] * count, f"{count:g}-{size}", size)
                for count in _steps(data["main_counts"])
                for size in data["main_sizes"]
            ]
        return sorted(found)

    def is_no_lighter(self, key: str, segment: int, option: Option) -> bool:
        """Than what the segment has. A product must match it in prestress, pipe and bars too."""
        if key == "product":
            old, new = self.products[word(self.segments[segment], key)], self.products.get(option.text)
            if new and any(
                new.get(name, 0) < old.get(name, 0)
                for name in ("prestress", "pipe_thickness", "tendon_area", "bar_count")
            ):
                return False
        return option.amount >= self.present(key, segment).amount

    def fitting(
        self, segment: int, diameter: float | None, cages: list[Option], hoop_size: str
    ) -> list[Option]:
        """The main bars among `cages` that have room inside these hoops."""
        part, (gap, most) = self.segments[segment], _cage_limits()
        outer, bundle = (
            self._outer(self.type, segment, diameter or self.diameter or 0),
            part.number("bundle") or 1,
        )
        inset = (
            (part.number("cover") or 0) + (part.number("pipe_thickness") or 0) + self.bars[hoop_size]["size"]
        )

        def fits(cage: Option) -> bool:
            bar = self.bars[cage.size]
            pitch = (outer - 2 * inset - bar["size"]) * math.sin(math.pi * bundle * bar["area"] / cage.amount)
            return bool(
                pitch - bundle * bar["size"] >= gap - _HAIR and cage.amount <= most * math.pi * outer**2 / 4
            )

        return list(filter(fits, cages))

    def is_buildable(self, edits: Edits) -> bool:
        """Every cage that the edits touch, or squeeze, has room for its bars."""
        new = self.bench.pile_type(self.index, edits)
        diameter = new.number("diameter")
        for n, part in enumerate(new.segments):
            size, hoop = word(part, "main_bars.size"), word(part, "hoops.size")
            is_touched = any(self.address(key, n) in edits for key in ("main_bars", "hoops"))
            if size and hoop and diameter and (is_touched or diameter < (self.diameter or 0)):
                bars = Option(self.bars[size]["area"] * (part.number("main_bars.count") or 0), "", size)
                if not self.fitting(n, diameter, [bars], hoop):
                    return False
        return True

    def _product(self, name: str) -> Option:
        return Option(_weighed(*self._product_areas(name)).weighed, name, "")

    def _product_areas(self, name: str) -> tuple[float, float]:
        row = self.products[name]
        pipe, wall = (
            math.pi * t * (row["diameter"] - t)
            for t in (row.get(k, 0) for k in ("pipe_thickness", "wall_thickness"))
        )
        bars = row["bar_count"] * self.bars[row["bar_size"]]["area"] if "bar_size" in row else 0
        return max(wall - pipe, 0), pipe + bars + row.get("tendon_area", 0)

    def _outer(self, pile_type: PileType, segment: int, shaft: float) -> float:
        reach = sum(each.number("length") or math.inf for each in pile_type.segments[: segment + 1])
        in_head = reach <= (pile_type.number("enlarged_head.length") or 0) + _HAIR
        head = pile_type.number("enlarged_head.diameter") if in_head else None
        return pile_type.segments[segment].number("diameter") or head or shaft

    def _ends(self, pile_type: PileType, pile: Model) -> tuple[float, float]:
        head, tip = (
            (pile if name in pile.values else pile_type).number(name) or 0
            for name in ("head_depth", "tip_depth")
        )
        return head, tip

    def amounts(self, edits: Edits) -> Amounts:
        """Of the shafts. Bells, laps and anchorage are left out."""
        new = self.bench.pile_type(self.index, edits)
        shaft, concrete, steel = new.number("diameter") or 0, 0.0, 0.0
        sections = [self._areas(part, self._outer(new, n, shaft)) for n, part in enumerate(new.segments)]
        lengths = [part.number("length") or 0 for part in new.segments[:-1]]
        for pile in self.piles:
            head, tip = self._ends(new, pile)
            parts = zip(
                [*lengths, tip - head - sum(lengths)], sections or [self._areas(Model(), shaft)], strict=True
            )
            for length, areas in parts:
                concrete, steel = concrete + length * areas[0], steel + length * areas[1]
        return _weighed(concrete, steel)

    def _areas(self, part: Model, outer: float) -> tuple[float, float]:
        if name := word(part, "product"):
            return self._product_areas(name)
        pipe = part.number("pipe_thickness") or 0
        steel = math.pi * pipe * (outer - pipe)
        if count := part.number("main_bars.count"):
            steel += count * self.bars[word(part, "main_bars.size")]["area"]
        if spacing := part.number("hoops.spacing"):
            ring = math.pi * (outer - 2 * (part.number("cover") or 0))
            steel += ring * self.bars[word(part, "hoops.size")]["area"] / spacing
        return math.pi * outer**2 / 4, steel


@cache
def _cage_limits() -> tuple[float, float]:
    return si(ladders()["clear_gap"]), si(ladders()["most_steel"])


def _weighed(concrete: float, steel_volume: float) -> Amounts:
    tonnes = steel_volume * float(ladders()["steel_tonnes_per_m3"])
    return Amounts(concrete, tonnes, concrete + tonnes * float(ladders()["concrete_per_tonne"]))
