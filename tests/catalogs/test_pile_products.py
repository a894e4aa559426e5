"""The pile catalog, checked against its own names and against equilibrium, which show a slip in any figure."""

import math
import re

import pytest
import yaml

from support import ROOT

# JIS A 5373's standard walls, which PRC and SC piles share.
WALLS = {300: 60, 350: 60, 400: 65, 450: 70} | {D: 30 + D // 10 for D in range(500, 1300, 100)}


@pytest.fixture(scope="module")
def products():
    entries = [
        entry
        for name in ("precast-piles", "steel-piles")
        for entry in yaml.safe_load((ROOT / f"catalogs/tables/{name}.yaml").read_text("utf-8"))
    ]
    columns = entries[0]["columns"]
    return {
        name: row if isinstance(row, dict) else dict(zip(columns, row, strict=True))
        for entry in entries
        for name, row in entry["rows"].items()
    }


def test_a_products_figures_are_those_of_its_name(products):
    for name, row in products.items():
        kind, diameter, rest = re.split("[ x]", name)
        assert (row["section"], row["diameter"]) == (
            kind.lower().replace("sp", "steel_pipe"),
            float(diameter),
        )
        if kind in ("SC", "SP"):
            assert row["pipe_thickness"] == float(rest), name
        if kind != "SP":
            assert row["wall_thickness"] == WALLS[row["diameter"]], name
        if kind == "PHC":
            assert (row["prestress"], row["Fc"]) == {"A": (4, 80), "B": (8, 85), "C": (10, 85)}[rest], name


def test_the_tendons_hold_the_prestress_well_below_yield(products):
    for name, row in products.items():
        if row["section"] in ("phc", "prc"):
            D, t = row["diameter"], row["wall_thickness"]
            bars = row["bar_count"] * math.pi / 4 * int(row["bar_size"][1:]) ** 2 if row["bar_count"] else 0
            stress = row["prestress"] * (math.pi * t * (D - t) + 4.125 * bars) / row["tendon_area"]
            assert 0.53 < stress / 1275 < 0.68, name
            assert abs(row["tendon_circle"] - (D - t)) <= t / 4, name
