"""The figures of a report, as SVG that HTML and PDF share. All of them read in black and white."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

from kisocheck.messages import Language
from kisocheck.reports.figures import forces, ground, plan
from kisocheck.reports.layout import Wording
from kisocheck.results.figures import Figures
from kisocheck.results.model import Results
from kisocheck.schema.subjects import LEVELS

_Item = TypeVar("_Item")


class Drawing(NamedTuple):
    kind: str  # plan, boring, sounding, liquefaction, response or interaction
    topic: str  # of the rules that it goes with; empty for the plan
    member: str  # the boring or the pile type; empty if it shows several
    caption: str
    svg: str


def plan_svg(results: Results, lang: Language) -> str:
    """Empty if there is no pile or footing. Each member is a `g` with `data-member`, `-kind` and `-verdict`."""
    view = results.figures.plan()
    return plan.draw(view, Wording(lang)) if view.members else ""


def figures(results: Results, lang: Language, units: str = "si") -> list[Drawing]:
    say, svg = Wording(lang), plan_svg(results, lang)
    return [
        *([Drawing("plan", "", "", say.text(plan.TITLE), svg)] if svg else []),
        *_of_ground(results.figures, say, units),
        *_of_piles(results.figures, say, units),
    ]


def _batches(items: Sequence[_Item], size: int) -> list[list[_Item]]:
    return [list(items[start : start + size]) for start in range(0, len(items), size)]


def _of_ground(series: Figures, say: Wording, units: str) -> Iterator[Drawing]:
    for boring in series.borings():
        caption = say(
            "Boring {}: soil, N-values and the foundation", "ボーリング {} の柱状図と基礎の位置"
        ).format(boring.id)
        for shafts in _batches(boring.shafts, ground.MOST_SHAFTS) or [[]]:
            yield Drawing(
                "boring",
                "ground",
                boring.id,
                caption,
                ground.boring_svg(boring._replace(shafts=shafts), caption, say),
            )
    for batch in _batches(series.soundings(), ground.MOST_SOUNDINGS):
        caption = say("Screw weight soundings: ", "SWS試験の結果: ") + ", ".join(each.id for each in batch)
        yield Drawing("sounding", "ground", "", caption, ground.soundings_svg(batch, caption, say, units))
    for each in series.liquefaction():
        caption = say(
            "Boring {}: factor of safety against liquefaction", "ボーリング {} の液状化安全率 FL"
        ).format(each.boring.id)
        yield Drawing(
            "liquefaction", "ground", each.boring.id, caption, ground.liquefaction_svg(each, caption, say)
        )


def _of_piles(series: Figures, say: Wording, units: str) -> Iterator[Drawing]:
    for response in series.responses():
        caption = say(
            "Pile type {}, {}: response by depth of the pile and case that govern each quantity",
            "杭 {}（{}）の深さ方向の応答（それぞれ最も厳しい杭・荷重ケース）",
        ).format(response.pile_type, say.text(LEVELS[response.level]))
        yield Drawing(
            "response",
            "lateral",
            response.pile_type,
            caption,
            forces.response_svg(response, caption, say, units),
        )
    for each in series.interactions():
        caption = say(
            "Pile type {}: N-M diagrams of the governing rules, and the forces of every pile and case",
            "杭 {} の N-M 相関図（最も厳しい規定の耐力と、全ての杭・荷重ケースの応力）",
        ).format(each.pile_type)
        for batch in _batches(list(each.segments.items()), forces.MOST_SEGMENTS):
            yield Drawing(
                "interaction",
                "pile-body",
                each.pile_type,
                caption,
                forces.interaction_svg(dict(batch), caption, say, units),
            )
