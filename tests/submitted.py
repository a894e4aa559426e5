"""The calculations behind examples/submission, worked out apart from the engine, as a designer would.

Each printed value is rounded and then carried forward; Ra is cut down to 10 kN and the ratio is rounded up.
"""

import math

TF = 9.80665
HEADER = "rule,member,case,quantity,value,unit,page"
# Diameter, tip depth, boring, and the greatest axial force in each case.
PILES = {
    "P1": (1.2, 19, "No.1", {"L": 4450, "E1": 5100}),
    "P2": (1.3, 20, "No.2", {"L": 3650, "E1": 5400}),
    "P3": (1.0, 20, "No.2", {"L": 2300, "E1": 3900}),
    "P4": (1.5, 19, "No.1", {"L": 5200, "E1": 5900}),
    "P5": (1.1, 19, "No.1", {"L": 2500, "E1": 4100}),
}
SLIPS = {"P1": "cap", "P2": "liquefiable", "P3": "method", "P4": "limit state", "P5": "tf"}


def bearing(name, slip):
    diameter, tip, boring, forces = PILES[name]
    if boring == "No.1":  # silt 2-9 m, sand 9-17 m, then gravel; the shaft's N is capped at 25
        n, sand, clay = 72, 22 * 8 + 25 * (tip - 17), 80 / TF * 7
    else:  # liquefiable sand 2-8 m, clay 8-18 m with qu capped at 10 tf/m2, then gravel
        n, sand, clay = 52, 25 * (tip - 18) + (11 * 6 if slip == "liquefiable" else 0), 10 * 10
    n = n if slip == "cap" else min(n, 60)
    area = round(math.pi * diameter**2 / 4, 3)
    tip_load = round((20 if slip == "method" else 15) * n * area * TF)
    friction = round((sand / 5 + clay / 2) * math.pi * diameter * (1 if slip == "tf" else TF))
    yield "", "N_tip", f"{n:.1f}", ""
    yield "", "Ap", f"{area:.3f}", "m2"
    yield "", "Rp", tip_load, "kN"
    yield "", "RF", friction, "kN"
    for case, share in (("L", 2 / 3 if slip == "limit state" else 1 / 3), ("E1", 2 / 3)):
        allowed = math.floor(share * (tip_load + friction) / 10) * 10
        yield case, "Ra", allowed, "kN"
        yield case, "demand", forces[case], "kN"
        yield case, "ratio", f"{math.ceil(100 * forces[case] / allowed) / 100:.2f}", ""


def claims(slips):
    rows = [
        f"jsca2000/pile-bearing,{name},{case},{quantity},{value},{unit},{page}"
        for page, name in enumerate(PILES, start=41)
        for case, quantity, value, unit in bearing(name, slips.get(name))
    ]
    return "\n".join([HEADER, *rows, ""])


def spot_claims():
    """The perimeter is left out of RF. The head moves less than 1 cm, so kh is kh0."""
    kh = round(80 * 700 * 12 * 120**-0.75)
    beta = round((kh * 1.2 / (4 * 2.4e6)) ** 0.25, 3)
    friction = round((12 * 18 + 25 * 2) / 5 * TF)
    tip_load = 15 * 55 * 1.131 * TF
    bearing_rows = ["N_tip,55.0,", "Ap,1.131,m2", f"RF,{friction},kN"]
    rows = [f"jsca2000/pile-bearing,P1,,{row},12" for row in bearing_rows]
    rows += [f"jsca2000/pile-bearing,P1,permanent,Ra,{(tip_load + friction) / 3:.0f},kN,12"]
    lateral = ["shear,450,kN", f"kh,{kh},kN/m3", f"β,{beta},1/m", f"M0,{450 / (2 * beta):.0f},kN*m"]
    return "\n".join([HEADER, *rows, *(f"core/chang,P1,level1,{row},15" for row in lateral), ""])
