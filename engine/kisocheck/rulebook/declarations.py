"""Inputs, parameters and facts: the values that enter the graph from outside."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from kisocheck.catalogs.tables import Table
from kisocheck.documents import Fields, Mapping, Node, as_text, as_word
from kisocheck.language import operators as ops
from kisocheck.language import tree
from kisocheck.language.checker import check_definition
from kisocheck.language.context import Context
from kisocheck.language.graph import Named, Reads
from kisocheck.messages import InputError, Text, refuse, suggest
from kisocheck.quantities import Quantity, parse_as, parse_quantity, parse_unit
from kisocheck.rulebook.headers import prefix, read_domain, read_header, short_name
from kisocheck.rulebook.model import Pack, Rulebook
from kisocheck.schema.inputs import Input
from kisocheck.schema.notation import NOTATIONS
from kisocheck.schema.subjects import LEVELS, Domain
from kisocheck.schema.types import FLAG, Choice, Number, NumberList, Plain, ValueType

TYPE_KEYS = ("unit", "choices", "choices_from", "type")
_BOUNDS = {"above": ">", "min": ">=", "max": "<="}
INPUT_KEYS = (
    *TYPE_KEYS,
    *_BOUNDS,
    "key",
    "symbol",
    "spellings",
    "default",
    "fallback",
    "assumption",
    "adopted",
    "permanent_follows",
)
TYPES = ("flag", "text", "count", "list", *NOTATIONS)


class Declarations:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.named: list[Named] = []
        # For each input, the defines that derive it: where each applies, and its value.
        self.suppliers: dict[Named, list[tuple[Named | None, Named]]] = defaultdict(list)
        self._unsupplied: dict[str, tuple[str, ...]] = defaultdict(tuple)  # by overlays that took a supplier

    def note_revisions(self) -> None:
        for revision in (each for revisions in self.book.revisions.values() for each in revisions):
            if revision.parts & {"withdrawn", "supplies"}:
                self._unsupplied[str(revision.before.get("supplies"))] += (revision.by,)

    def add_input(self, pack: Pack, source: Mapping) -> None:
        fields = Fields(source, ("input", "for", "label"), INPUT_KEYS)
        name, kind = fields.word("input"), self._type(pack, fields)
        key = fields.word("key", default=name)
        declared = Input(
            name,
            "" if key == "-" else key,
            read_domain(fields),
            kind,
            as_text(fields["label"]),
            source.place,
            fields.word("symbol"),
            tuple(
                (operator, parse_as(fields.word(bound), kind.unit))
                for bound, operator in _BOUNDS.items()
                if bound in fields and isinstance(kind, Number)
            ),
            whole=fields.word("type") == "count",
            adopted=fields.flag("adopted"),
            permanent_follows=fields.word("permanent_follows", LEVELS),
            spellings=fields.words("spellings"),
            notation=NOTATIONS.get(fields.word("type")),
        )
        for part, unit in declared.notation.parts.items() if declared.notation else ():
            part_type = kind if unit is None else Number(parse_unit(unit))
            declared.parts[part] = replace(
                declared, name=f"{name}.{part}", type=part_type, notation=None, parts={}
            )
        defaults = declared.read(fields["default"]) if "default" in fields else {}
        for each in declared.parts.values() or [declared]:
            otherwise = partial(self._otherwise, pack, each, fields, defaults.get(each.name))
            named = self._publish(each.name, "input", pack.id, each, otherwise)
            if each.symbol.isidentifier() and not declared.parts:
                self.book.graph.add(f"{prefix(pack)}.{each.symbol}", named)
        self.book.inputs.append(declared)

    def add_parameter(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "parameter", ("value",), ("name", "adjust"))
        entry.written = fields.word("value")
        value, unit = parse_quantity(entry.written)
        adjust = fields.word("adjust", ("lower", "higher", "any"))
        bounds = {"lower": ((">", 0.0), ("<=", value)), "higher": ((">=", value),), "any": ((">=", 0.0),)}
        name = short_name(entry, fields)
        key = f"parameters.{entry.id}" if adjust else ""
        declared = Input(name, key, Domain("building"), Number(unit), entry.title, source.place)
        declared.bounds = bounds.get(adjust, ())
        literal = tree.Literal(declared.type, value, fields.word("value"))
        entry.value = self._publish(
            f"{prefix(pack)}.{name}",
            "parameter",
            entry.id,
            declared,
            lambda _: tree.Sourced(declared.type, literal, entry.provenance, None, entry.changed_by),
        )
        self.book.inputs.append(declared)

    def add_fact(self, pack: Pack, source: Mapping) -> None:
        fields = Fields(source, ("fact", "label"), ("for", *TYPE_KEYS))
        fields.word("for", ("building", "building_level"))
        name = f"{prefix(pack)}.{fields.word('fact')}"
        declared = Input(
            name, "", read_domain(fields), self._type(pack, fields), as_text(fields["label"]), source.place
        )
        if not isinstance(declared.type, Choice):
            ops.expect(tree.Expr(declared.type), FLAG)
        self.book.plan_names[name] = self._publish(name, "fact", pack.id, declared, lambda _: None)

    def _type(self, pack: Pack, fields: Fields) -> ValueType:
        if isinstance(choices := fields.get("choices"), Mapping):
            return Choice(
                tuple(map(str, choices)), {str(key): as_text(label) for key, label in choices.items()}
            )
        if choices:
            return Choice(fields.words("choices"))
        if name := fields.word("choices_from"):
            graph = self.book.graph
            if not isinstance(table := graph.find_shared(name, prefix(pack)), Table):
                raise refuse(
                    Text(f"there is no table '{name}'", f"表「{name}」はありません"),
                    suggest(name, graph.shared),
                )
            self.book.readers.of[self.book.entries[table.id].place].add(fields.place)
            return Choice(table.options(0))
        unit = parse_unit(fields.word("unit"))
        by_name: dict[str, ValueType] = {
            "flag": FLAG,
            "list": NumberList(unit),
            "count": Number(unit),
            "": Number(unit),
        }
        return by_name.get(fields.word("type", TYPES), Choice(None))

    def _otherwise(
        self, pack: Pack, declared: Input, fields: Fields, default: Plain | None, context: Context
    ) -> tree.Expr | None:
        """The documented fallback of an input that the project leaves out."""
        kind = declared.type
        expr: tree.Expr
        if default is not None:
            shown = (
                Quantity.from_si(default, kind.unit)
                if isinstance(default, float) and isinstance(kind, Number)
                else default
            )
            expr = tree.Literal(kind, default, str(shown).lower() if isinstance(shown, bool) else str(shown))
        elif "fallback" in fields:
            expr = _conforming(
                check_definition(fields["fallback"], replace(context, pack=prefix(pack))),
                kind,
                fields["fallback"],
            )
        else:
            return None
        return tree.Sourced(kind, expr, assumption=fields.text("assumption"))

    def _publish(
        self,
        name: str,
        kind: str,
        owner: str,
        declared: Input,
        otherwise: Callable[[Context], tree.Expr | None],
    ) -> Named:
        def build(reads: Reads) -> tree.Expr:
            context = Context(self.book.graph, "", declared.domain, reads)
            row = context.own_row
            context.depend(row, declared.domain.axes)
            stated = tree.Stated(declared.type, named)
            derived = otherwise(context) or stated
            # A pack that is loaded later, such as an office's own, is asked first.
            for applies, value in self.suppliers[named]:
                supplied = _conforming(context.ref(value, row, value.owner), declared.type, value)
                test = context.ref(applies, row, f"{value.owner} applies") if applies else None
                derived = tree.Conditional(declared.type, test, supplied, derived) if test else supplied
            given: tree.Expr = tree.Given(FLAG, tree.Ref(declared.type, named, row, declared.name))
            if changers := self._unsupplied.get(declared.name):  # marked wherever it is not given
                given = tree.Logic(FLAG, "or", [given, ops.marked(ops.flag(False), changers)])
            elif derived is stated:
                return stated
            changed = Text(
                f"The project sets its own value for {owner}.",
                f"{owner} はプロジェクトの指定値に変更されている。",
            )
            own = tree.Sourced(declared.type, stated, assumption=changed) if kind == "parameter" else stated
            return tree.Conditional(declared.type, given, own, derived)

        named = Named(
            declared.name, kind, owner, declared.domain, declared.place, build, declared.label, input=declared
        )
        self.book.graph.add(name, named)
        self.named.append(named)
        return named

    def supplied_input(self, node: Node, subject: str) -> Named:
        values = self.book.graph.values
        found = values.get(as_word(node), {}).get(subject)
        if found and found.kind == "input" and found.name == node:
            return found
        inputs = {n.name: n for on in values.values() if (n := on.get(subject)) and n.kind == "input"}
        return inputs[as_word(node, inputs)]


def _conforming(expr: tree.Expr, kind: ValueType, where: Node | Named) -> tree.Expr:
    """A derived value must be one that the input could have been given."""
    try:
        ops.expect(expr, kind)
        for option in (expr.type.options or ()) if isinstance(expr.type, Choice) else ():
            ops.check_option(tree.Expr(kind), tree.Literal(kind, option, option))
    except InputError as error:
        raise InputError(*[problem._replace(place=where.place) for problem in error.problems]) from None
    return expr
