"""The prestressed piles of the catalog, checked against equilibrium, which would show a slip in their source."""

import math

import yaml

from support import ROOT


def test_the_tendons_hold_the_prestress_well_below_yield():
    phc, prc, _ = yaml.safe_load((ROOT / "catalogs/tables/precast-piles.yaml").read_text("utf-8"))
    for name, cells in (phc["rows"] | prc["rows"]).items():
        row = dict(zip(phc["columns"], cells, strict=True))
        D, t = row["diameter"], row["wall_thickness"]
        bars = row["bar_count"] * math.pi / 4 * int(row["bar_size"][1:]) ** 2 if row["bar_count"] else 0
        stress = row["prestress"] * (math.pi * t * (D - t) + 4.125 * bars) / row["tendon_area"]
        assert 0.53 < stress / 1275 < 0.68, name
        assert abs(row["tendon_circle"] - (D - t)) <= t / 4, name
