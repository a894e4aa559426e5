"""Every result, as compact data that the page filters and shows a hundred rows at a time."""

from __future__ import annotations

import json
from html import escape
from typing import Any

from kisocheck.reports.document.blocks import Verdict
from kisocheck.reports.document.families import families
from kisocheck.reports.document.result_tables import Traced, key_of, unverified_mark
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.html.fragments import asset
from kisocheck.reports.html.whole_page import Extra
from kisocheck.results.model import Results, RuleResults, gravity
from kisocheck.results.verdicts import SEVERITY, VERDICTS


def explorer(results: Results, say: Voice, traced: Traced) -> Extra:
    title = say("All results", "全結果の一覧")
    data = json.dumps(_data(results, say, traced), ensure_ascii=False, separators=(",", ":"))
    data = data.replace("<", "\\u003c")  # so that no text can close the element
    every = f'<option value="">{say("all", "すべて")}</option>'
    columns = [
        (say("Check and clause", "検討項目・条項"), 36, ""),
        (say("Member, case", "部材・ケース"), 14, ""),
        (say("Demand", "作用値"), 12, "right"),
        (say("Limit", "限界値"), 12, "right"),
        (say("Ratio", "検定比"), 7, "right"),
        (say("Verdict", "判定"), 13, ""),
        (say("Trace", "計算"), 6, "right"),
    ]
    head = "".join(
        f'<th width="{width}%" class="{align}">{escape(name)}</th>' for name, width, align in columns
    )
    no_script = say(
        "This list needs JavaScript; the rest does not.",
        "この一覧には JavaScript が必要です。他の章はそのまま読めます。",
    )
    left_out = say(
        "Click a row for its trace. Rules that apply to no member are under “What was not checked”.",
        "行をクリックすると計算過程を表示します。どの部材にも該当しないルールは「照査していない事項」にあります。",
    )
    html = f"""<section id="results" class="screen"><h2>{title}</h2>
<noscript><p class="notice">{no_script}</p></noscript>
<div class="filters">
<label>{say("Verdict", "判定")}<select id="by-verdict">{every}</select></label>
<label class="wide">{say("Clause", "条項")}<select id="by-rule">{every}</select></label>
<label>{say("Member", "部材")}<input id="by-member" type="search" autocomplete="off"></label>
<label>{say("Load case", "荷重ケース")}<select id="by-case">{every}</select></label>
</div>
<div class="pager"><span id="shown" role="status"></span>
<button id="previous">{say("Previous", "前へ")}</button><button id="next">{say("Next", "次へ")}</button></div>
<div class="scroller"><table><thead><tr>{head}</tr></thead><tbody id="rows"></tbody></table></div>
<p class="small">{left_out}</p>
<script type="application/json" id="data">{data}</script></section>"""
    return Extra("results", title, html, asset("explorer.js"))


def _data(results: Results, say: Voice, traced: Traced) -> dict[str, Any]:
    words: dict[str, int] = {"": 0}
    rules = [
        {
            "id": each.rule.id,
            "title": say.text(each.rule.title),
            "cite": say.text(each.rule.cite),
            "family": say.text(family.title),
            "reference": family.key == "reference",
            "trace": traced.get(key_of(each.worst(1)[0]), 0),
            "rows": _rows(each, say, traced, words),
        }
        for family in families(results)
        for each in family.rules
        if each.applies
    ]
    chips = [Verdict(verdict, say.verdict(verdict)) for verdict in VERDICTS]
    return {
        "verdicts": [[chip.verdict, chip.text, chip.tone, chip.sign] for chip in chips],
        "rules": rules,
        "words": list(words),
        "project": say.path(next(iter(results.files), "PROJECT")),
        "options": " --ignore-statements" * results.statements_ignored,
        "say": {
            "shown": say("{0}–{1} of {2}, the gravest first", "{2} 件中 {0}～{1} 件（厳しい順）"),
            "none": say("No result matches.", "該当する結果はありません。"),
            "reference": say("reference", "参考"),
            "elsewhere": say(
                "This file does not hold this result's trace. To see it, run this in the project's folder:",
                "この結果の計算過程は、このファイルに含まれていません。プロジェクトのフォルダーで次を実行すると表示できます。",
            ),
            "instead": say("Trace of this rule's governing result:", "このルールで最も厳しい結果の計算過程:"),
        },
    }


def _rows(rule: RuleResults, say: Voice, traced: Traced, words: dict[str, int]) -> list[int]:
    """Ten numbers a result, in the order of FIELDS in explorer.js; eight are places in `words`."""
    rows: list[int] = []
    for result in sorted(rule.results(), key=gravity, reverse=True):  # the page sorts by printed ratios only
        texts = (
            result.member or "",
            result.case or "",
            say.at(result.at),
            say.amount(result.demand),
            say.amount(result.limit),
            say.ratio(result),
            say.remark(result),
            unverified_mark(result, say),
        )
        rows += [words.setdefault(text, len(words)) for text in texts]
        rows += SEVERITY[result.verdict], traced.get(key_of(result), 0)
    return rows
