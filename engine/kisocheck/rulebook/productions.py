"""Read a pack's performance tables into productions: if these facts hold, those follow."""

from __future__ import annotations

from itertools import product

from kisocheck.deferred import is_stored
from kisocheck.documents import Fields, Node, as_list, as_mapping, as_word
from kisocheck.documents.limits import Limit
from kisocheck.language.graph import Named, with_all_read
from kisocheck.messages import Text, refuse, suggest
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Duty, Entry, Fact, Ladder, Production, Rulebook
from kisocheck.schema.inputs import read_value
from kisocheck.schema.subjects import LEVEL, LEVELS, MEMBERS
from kisocheck.schema.types import Choice, Flag, Plain

MAX_COMBINATIONS = 1000
_PRODUCTIONS = Limit(10_000, Text("combinations in the plan tables", "計画表の組合せの数"))


def spelt(value: Plain) -> str:
    """Facts hold words only, flags included."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def read_plan(book: Rulebook, entry: Entry, fields: Fields) -> None:
    for row in as_list(fields["rows"]):
        book.productions += _productions(book, entry, Fields(row, optional=("if", "then", "owes", "level")))
        _PRODUCTIONS.check(len(book.productions), row.place)
    if "ladder" in fields:
        ladder = Fields(fields["ladder"], ("input", "highest_first"))
        _, target, rungs = _values(book, entry, ladder["input"], ladder["highest_first"], kind="input")
        book.ladders.append(Ladder(entry, target, tuple(rungs)))


def _productions(book: Rulebook, entry: Entry, row: Fields) -> list[Production]:
    """A row stands for every load level that it concerns, and every value that it lists."""
    tests, gives, owes = (as_mapping(row[key]) if key in row else {} for key in ("if", "then", "owes"))
    conditions = [_values(book, entry, name, values) for name, values in tests.items()]  # type: ignore[arg-type]
    conclusions = [_values(book, entry, name, as_word(v), kind="fact") for name, v in gives.items()]  # type: ignore[arg-type]
    duties = [
        (str(as_word(clause, book.clauses)), str(as_word(member, MEMBERS)))  # type: ignore[arg-type]
        for member, clauses in owes.items()
        for clause in as_list(clauses)
    ]
    by_level = bool(duties) or any(LEVEL in named.reads.axes for _, named, _ in conditions + conclusions)
    productions = []
    for level in row.words("level", LEVELS) or (LEVELS if by_level else [""]):
        tested, concluded = (
            [
                [Fact(name, level if LEVEL in named.reads.axes else "", v) for v in values]
                for name, named, values in side
            ]
            for side in (conditions, conclusions)
        )
        results: tuple[Fact | Duty, ...] = (
            *(facts[0] for facts in concluded),
            *(Duty(c, level, member) for c, member in duties),
        )
        for combination in product(*tested):
            productions.append(Production(entry.id, combination, results))
            if len(productions) > MAX_COMBINATIONS:
                raise refuse(
                    Text("this row has too many combinations", "この行は組合せが多すぎます"),
                    Text("Derive a fact in between.", "中間の fact を設けて分割してください。"),
                    row.place,
                )
    return productions


def _values(
    book: Rulebook, entry: Entry, key: Node, node: Node, kind: str = ""
) -> tuple[str, Named, list[str]]:
    name = str(as_word(key))
    found = book.graph.find(name, "building", prefix(entry.pack))
    if not found or (kind and found[0].kind != kind):
        what = Text(
            f"'{name}' is no {kind or 'value'} of the building",
            f"「{name}」は建物の {kind or '値'} ではありません",
        )
        raise refuse(what, suggest(name, book.graph.names("building", prefix(entry.pack))), key.place)
    named = book.graph.settle(found[0])
    if not isinstance(named.expr.type, Choice | Flag) or named.reads.axes - {LEVEL} or _reads_facts(named):
        raise refuse(
            Text(f"the plan cannot test '{name}'", f"「{name}」は計画の条件に使えません"),
            Text(
                "Test a fact, or a choice or flag of the building that does not itself depend on a fact.",
                "fact か、fact に依存しない建物の選択肢・真偽値を条件にしてください。",
            ),
            key.place,
        )
    label = named.owner if named.kind == "define" else named.name
    book.plan_names[label] = named
    return label, named, [spelt(read_value(item, named.expr.type)) for item in as_list(node)]


def _reads_facts(named: Named) -> bool:
    return any(other.kind == "fact" for other in with_all_read(named.reads.names))


def index_plan(book: Rulebook, fresh: list[Named]) -> None:
    """What gives each fact, and what rests on it: a check under another target redoes only what that reaches."""
    book.givers = {}
    for production in book.productions:
        for fact in (each for each in production.conclusions if isinstance(each, Fact)):
            book.givers.setdefault((fact.name, fact.level), []).append(production)
    targets = {ladder.target for ladder in book.ladders}
    distinct: dict[frozenset[Named], frozenset[Named]] = {}

    def behind(names: set[Named]) -> frozenset[Named]:
        found = frozenset[Named]().union(*(named.planned for named in names))
        return distinct.setdefault(found, found)

    for named in fresh:  # each comes after all that it reads
        is_root = named.kind == "fact" or named in targets
        named.planned = behind(named.reads.names) | {named} if is_root else behind(named.reads.names)
    for check in filter(None, (entry.check for entry in book.entries.values())):
        if fresh is book.graph.settled or not is_stored(check):
            check.planned = behind(check.reads.names)
