"""What the verdict rests on, what it leaves out, and exactly what it was made from."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from kisocheck.installation import VERSION
from kisocheck.reports.document.blocks import (
    Block,
    Cell,
    Column,
    Facts,
    Paragraph,
    Styled,
    Table,
    count,
    stacked,
)
from kisocheck.reports.document.families import topic_of
from kisocheck.reports.document.result_tables import rule_cell
from kisocheck.reports.document.summary import OTHER_TOPIC
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.layout import PROVENANCE
from kisocheck.results.model import Result, Results, RuleInfo
from kisocheck.results.trace import TraceSource
from kisocheck.results.verdicts import NOT_CHECKED, VERDICTS
from kisocheck.schema.subjects import TOPICS


def _or_none(tables: list[Table], say: Voice) -> list[Block]:
    return [table for table in tables if table.rows] or [Paragraph(say("None.", "ありません。"))]


def assumptions(results: Results, say: Voice) -> list[Block]:
    rows: list[list[Cell]] = [[say.text(each.text), count(each.checks)] for each in results.assumptions]
    columns = [Column(say("Assumption", "仮定"), 8), Column(say("Results", "結果の件数"), 1.2, "right")]
    return _or_none([Table(columns, rows)], say)


def provenance(results: Results, sources: Iterable[TraceSource], say: Voice) -> list[Block]:
    """`sources` are the rules, values and tables that the report's traces read."""
    meanings = {
        "primary": say("Read in the publication itself.", "その図書の原文で確認したもの。"),
        "secondary": say(
            "Read in a summary or another's account, which is cited.",
            "要約や他の資料（出典に記載）で確認したもの。",
        ),
        "unverified": say(
            "The commonly used form, not checked against a text. Check the original before relying on it.",
            "慣用の式・数値で、原文と照合していないもの。原文で確認してから用いること。",
        ),
    }
    key = Facts([(say.text(PROVENANCE[name]), meaning) for name, meaning in meanings.items()])
    weakest = say(
        "A result is marked with the weakest source that it rests on.",
        "結果には、用いた出典のうち最も弱い典拠を表示します。",
    )
    return [_publications(results, say), Paragraph(weakest), key, *_readings(sources, say)]


def _publications(results: Results, say: Voice) -> Table:
    rows: list[list[Cell]] = [
        [pack.id, say.text(pack.publication or pack.title), Styled(say.text(pack.read_in), "small")]
        for pack in results.packs
    ]
    columns = [
        Column(say("Pack", "パック"), 1.3),
        Column(say("Publication", "基準・図書"), 4.5),
        Column(say("Read in", "参照した資料"), 4.5),
    ]
    return Table(columns, rows)


def _readings(sources: Iterable[TraceSource], say: Voice) -> list[Table]:
    unverified: list[list[Cell]] = []
    others: list[list[Cell]] = []
    for source in sources:
        cite = say("; ", "　").join(filter(None, (say.text(source.cite), source.id)))
        row: list[Cell] = [
            stacked(say.text(source.title), Styled(cite, "small")),
            Styled(say.text(source.note), "small"),
        ]
        if source.provenance == "unverified":
            unverified.append(row)
        elif source.note:
            others.append(row)
    columns = [
        Column(say("Rule, value or table", "ルール・値・表"), 4.5),
        Column(say("Reading taken", "採用した解釈"), 5.5),
    ]
    tables = [
        Table(
            columns,
            unverified,
            say("Unverified sources that the traces use", "計算過程で用いた未照合の出典（要原文確認）"),
        ),
        Table(columns, others, say("Other readings that the traces use", "計算過程で用いたその他の解釈")),
    ]
    return [table for table in tables if table.rows]


def statements(results: Results, say: Voice) -> list[Block]:
    groups: dict[tuple[RuleInfo, str, str], list[Result]] = defaultdict(list)
    for each in results.rules:
        if each.has_statements:
            for result in each.results(
                [verdict for verdict in VERDICTS if verdict not in ("pass", "not-applicable")]
            ):
                if result.statement:
                    groups[each.rule, result.verdict, say.statement(result.statement)].append(result)
    rows: list[list[Cell]] = []
    for (rule, verdict, words), group in sorted(groups.items(), key=lambda item: item[0][1] == "attested"):
        said = group[0].statement
        members = say.listed([where for result in group if (where := say.where(result))], 12)
        rows.append(
            [
                stacked(rule_cell(rule, say), members),
                Styled(say.text(rule.question or group[0].reason), "small"),
                stacked(Styled(words, "small"), Styled(say.place(said and said.place), "small")),
                say.chip(verdict),
            ]
        )
    columns = [
        Column(say("Check and clause", "検討項目・条項"), 2.8),
        Column(say("Question", "確認した内容"), 5.2),
        Column(say("By whom, when and why", "確認者・日付・根拠"), 2.6),
        Column(say("Verdict", "判定"), 1.7),
    ]
    note = say(
        "These are people's statements. The product did not verify them, and counts none as a pass.",
        "これらは人による記載です。本ツールは内容を検証しておらず、適合には数えていません。",
    )
    return [Paragraph(note), Table(columns, rows)] if rows else _or_none([], say)


def not_checked(results: Results, say: Voice) -> list[Block]:
    intro = say(
        "Only the foundation was checked, from the inputs as given, against the standards and within the scope on the "
        "first page. The superstructure, the truth of the inputs and their agreement with the drawings were not.",
        "本書は、与えられた入力に基づき、第1ページの適用基準と検討範囲について基礎を照査したものです。"
        "上部構造、入力値そのものの正しさ、図面との整合は照査していません。",
    )
    tables = [_unchecked(results, say), _withdrawn(results, say), _not_applicable(results, say)]
    return [Paragraph(intro), *(table for table in tables if table.rows)]


def _unchecked(results: Results, say: Voice) -> Table:
    rows: list[list[Cell]] = [
        [
            stacked(say.text(clause.title), Styled(clause.key, "small")),
            say.text(clause.cite),
            say.chip(NOT_CHECKED) if clause.blocks else say("for reference", "参考"),
        ]
        for clause in results.unchecked
    ]
    columns = [
        Column(say("Clause", "条項"), 5),
        Column(say("Citation", "出典"), 4),
        Column(say("Verdict", "判定"), 1.6),
    ]
    return Table(columns, rows, say("Clauses with no rule", "ルールのない条項"))


def _withdrawn(results: Results, say: Voice) -> Table:
    rows: list[list[Cell]] = [
        [stacked(say.text(each.title), Styled(each.id, "small")), each.by, say.text(each.reason)]
        for each in results.withdrawn
    ]
    columns = [
        Column(say("Rule or clause", "ルール・条項"), 4),
        Column(say("By", "パック"), 2),
        Column(say("Reason", "理由"), 4),
    ]
    return Table(columns, rows, say("Withdrawn by an overlay", "上書きパックによる除外"))


def _not_applicable(results: Results, say: Voice) -> Table:
    titles: dict[tuple[str, str], dict[str, None]] = defaultdict(dict)
    for each in results.rules:
        if not each.applies:
            titles[topic_of(each.rule), each.rule.pack][say.text(each.rule.title)] = None
    rows: list[list[Cell]] = [
        [say.text(TOPICS.get(topic, OTHER_TOPIC)), pack, Styled(say("; ", "／").join(listed), "small")]
        for (topic, pack), listed in titles.items()
    ]
    columns = [
        Column(say("Topic", "項目"), 1.7),
        Column(say("Pack", "パック"), 1.2),
        Column(say("Rules", "ルール"), 7),
    ]
    return Table(
        columns,
        rows,
        say("Rules that do not apply to this design", "適用条件に該当しないルール（対象外）"),
    )


def record(results: Results, say: Voice, date: str) -> list[Block]:
    systems = {"si": say("SI", "SI単位系"), "gravitational": say("Gravitational (tf)", "重力単位系（tf）")}
    facts = Facts(
        [
            (say("Product", "プログラム"), f"kisocheck {VERSION}"),
            (say("Date", "作成日"), date),
            (say("Units", "単位"), systems[say.units]),
        ]
    )
    files = sorted((say.path(path), digest) for path, digest in results.files.items())
    digest = Column("SHA-256", 7.5)
    inputs = Table(
        [Column(say("File", "ファイル"), 4), digest],
        [[name, Styled(value, "code")] for name, value in files],
        say("Inputs", "入力ファイル"),
    )
    packs = Table(
        [Column(say("Pack and version", "パック・版"), 4), digest],
        [
            [
                stacked(f"{pack.id} {pack.version}", Styled(say.text(pack.title), "small")),
                Styled(pack.digest, "code"),
            ]
            for pack in results.packs
        ],
        say("Rule packs", "ルールパック"),
    )
    others = Table(
        packs.columns,
        [[f"{pack.id} {pack.version}", Styled(pack.digest, "code")] for pack in results.other_packs],
        say(
            "Other packs loaded, whose values and tables a rule may read",
            "読み込んだその他のパック（値や表を参照することがある）",
        ),
    )
    return [facts, *(table for table in (inputs, packs, others) if table.rows)]
