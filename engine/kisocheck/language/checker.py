"""Check an expression's names and dimensions, and build its tree."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable
from dataclasses import replace
from typing import TypeVar

from kisocheck.catalogs.tables import Table
from kisocheck.documents import Fields, Mapping, Node, as_list, as_mapping, as_word
from kisocheck.language import operators as ops
from kisocheck.language import tree
from kisocheck.language.calls import check_call, check_loop
from kisocheck.language.context import Context, Meaning
from kisocheck.language.graph import Formula, OutOfTime
from kisocheck.language.lookups import PartialLookup, finish_lookup
from kisocheck.language.origins import note_origin
from kisocheck.language.syntax import Source
from kisocheck.language.tree import Expr, Row
from kisocheck.messages import InputError, Text, refuse, same, suggest
from kisocheck.quantities import PLAIN, Unit, parse_quantity, parse_unit
from kisocheck.quantities.numbers import LARGEST
from kisocheck.schema.types import FLAG, Choice, Columns, Number, NumberList

DEFINITION_KEYS = ("unit", "fitted", "scope", "label")
_M = TypeVar("_M")
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CONSTANTS = {
    "pi": tree.Literal(Number(PLAIN), math.pi, "π"),
    "π": tree.Literal(Number(PLAIN), math.pi, "π"),
    "true": ops.flag(True),
    "false": ops.flag(False),
}


def check_expression(node: Node, context: Context, is_condition: bool = False) -> Expr:
    checker = Checker(Source(as_word(node), node.place), context)
    try:
        return (checker.condition if is_condition else checker.value)(checker.source.tree)
    except RecursionError:
        raise checker.source.too_large() from None


def check_condition(node: Node, context: Context) -> Expr:
    return check_expression(node, context, is_condition=True)


def check_definition(node: Node, context: Context) -> Expr:
    """An expression, alone or under `formula` with its unit, fitted units and scope."""
    if not isinstance(node, Mapping):
        return check_expression(node, context)
    fields = Fields(node, ("formula",), DEFINITION_KEYS)
    try:
        unit = parse_unit(fields.word("unit"))
        if "fitted" in fields:
            fitted = {str(n): parse_unit(as_word(u)) for n, u in as_mapping(fields["fitted"]).items()}
            plain = check_expression(fields["formula"], replace(context, fitted=fitted))
            expr: Expr = tree.InUnit(Number(unit), ops.expect(plain, Number(PLAIN)), unit, restore=True)
        else:
            expr = check_expression(fields["formula"], context)
            if "unit" in fields:
                shown = NumberList(unit) if isinstance(expr.type, NumberList) else Number(unit)
                expr = tree.Sourced(shown, ops.expect(expr, shown))
    except InputError as error:
        raise InputError(*[p._replace(place=p.place or node.place) for p in error.problems]) from None
    return guarded(expr, check_scope(fields.get("scope"), context))


def check_scope(node: Node | None, context: Context) -> list[tuple[Expr, Text]]:
    """Conditions, each with the reason to give where it fails."""
    limits = []
    for item in as_list(node):
        fields = Fields(item, ("check",), ("reason",)) if isinstance(item, Mapping) else None
        test = fields["check"] if fields else item
        needs = Text("outside the stated range:", "適用範囲外:").then(same(" ".join(as_word(test).split())))
        limits.append((check_condition(test, context), (fields and fields.text("reason")) or needs))
    return limits


def guarded(expr: Expr, limits: list[tuple[Expr, Text]]) -> Expr:
    for test, reason in reversed(limits):
        expr = tree.Guard(expr.type, test, expr, reason)
    return expr


class Checker:
    def __init__(self, source: Source, context: Context) -> None:
        self.source = source
        self.context = context

    def value(self, node: ast.expr) -> Expr:
        meaning = self.meaning(node)
        if not isinstance(meaning, Expr):
            raise self.source.error(
                node,
                Text(
                    f"'{self.source.typed(node)}' is not a value",
                    f"「{self.source.typed(node)}」は値ではありません",
                ),
                Text(
                    "Name one of its values, look it up with [...], or loop over it.",
                    "その値の名前を続けるか、[...] で表を引くか、for で集計してください。",
                ),
            )
        return meaning

    def condition(self, node: ast.expr) -> Expr:
        expr = self.value(node)
        try:
            return ops.expect(expr, FLAG)
        except InputError as error:
            raise self._placed(error, node) from None

    def meaning(self, node: ast.expr) -> Meaning:
        self.context.budget[0] -= 1
        if self.context.budget[0] < 0:
            raise self.source.too_large()
        if not self.context.budget[0] % 256 and self.context.graph.is_late():
            raise OutOfTime
        try:
            meaning = self._visit(node)
            note_origin(meaning, self.source, node, node)
            if self.context.fitted is not None and isinstance(meaning, Expr):
                return self._as_fitted(meaning, node, self.context.fitted)
            return meaning
        except InputError as error:
            raise self._placed(error, node) from None

    def _placed(self, error: InputError, node: ast.expr) -> InputError:
        """Underline `node` in each problem that does not know its place yet."""
        return InputError(
            *[p if p.place else self.source.error(node, p.what, p.cure).problems[0] for p in error.problems]
        )

    def _visit(self, node: ast.expr) -> Meaning:
        match node:
            case ast.Name(id=name) if self.source.stand_ins.get(name, ("name",))[0] != "name":
                return _literal(*self.source.stand_ins[name])
            case ast.Name() | ast.Attribute() | ast.Subscript():
                meaning = self.chain(node)
                if isinstance(meaning, Formula):
                    return self.expand(meaning, [])
                return finish_lookup(meaning) if isinstance(meaning, PartialLookup) else meaning
            case ast.BinOp(left, op, right) if type(op) in _ARITHMETIC:
                return ops.arithmetic(_ARITHMETIC[type(op)], self.value(left), self.value(right))
            case ast.Constant(value=bool(truth)):
                return ops.flag(truth)
            case ast.Constant(value=int(number) | float(number)) if number < LARGEST:
                return tree.Literal(Number(PLAIN), float(number), self.source.typed(node))
            case ast.Call():
                return check_call(self, node)
            case ast.Compare():
                return self._comparison(node)
            case ast.IfExp(test, body, orelse):
                return ops.conditional(self.condition(test), self.value(body), self.value(orelse))
            case ast.BoolOp(op, values):
                word = "and" if isinstance(op, ast.And) else "or"
                return tree.Logic(FLAG, word, [self.condition(value) for value in values])
            case ast.UnaryOp(ast.Not(), operand):
                return tree.Unary(FLAG, "not", self.condition(operand))
            case ast.UnaryOp(ast.USub(), operand):
                return ops.negate(self.value(operand))
            case ast.List(items) if items:
                numbers = [self.value(item) for item in items]
                return tree.ListOf(NumberList(ops.common_unit("list", numbers)), numbers)
            case ast.ListComp():
                return check_loop(self, "list", node, None)
        raise refuse(
            Text("this is not part of the rule language", "この書き方はルールでは使えません"),
            Text(
                "Use arithmetic, comparisons, if-else, look-ups, functions and sums.",
                "四則演算、比較、if-else、表引き、関数、集計を使ってください。",
            ),
        )

    def _comparison(self, node: ast.Compare) -> Expr:
        left, tests = self.value(node.left), []
        for op, before, operand in zip(
            node.ops, [node.left, *node.comparators], node.comparators, strict=False
        ):
            if type(op) in _COMPARISONS:
                right, size = self._measured(self.value, operand)
                self.context.budget[0] -= size * (operand is not node.comparators[-1])  # it is read twice
                tests.append(ops.comparison(_COMPARISONS[type(op)], left, right))
                left = right
            else:
                items = operand.elts if isinstance(operand, ast.Tuple | ast.List) else [operand]
                among = ops.among(left, [self.value(item) for item in items])
                tests.append(tree.Unary(FLAG, "not", among) if isinstance(op, ast.NotIn) else among)
            note_origin(tests[-1], self.source, before, operand)
        return tests[0] if len(tests) == 1 else tree.Logic(FLAG, "and", tests)

    def _measured(self, check: Callable[[ast.expr], _M], node: ast.expr) -> tuple[_M, int]:
        before = self.context.budget[0]
        return check(node), before - self.context.budget[0]

    def chain(self, node: ast.expr) -> Meaning | PartialLookup:
        """A dotted name, or a look-up."""
        parts: list[str] = []
        while isinstance(node, ast.Attribute):
            parts.insert(0, self.source.name(node.attr))
            node = node.value
        current: Meaning | PartialLookup
        if isinstance(node, ast.Name):
            parts.insert(0, self.source.name(node.id))
            if found := self.context.first_name(parts):
                current, taken = found
            elif parts[0] in _CONSTANTS:
                current, taken = _CONSTANTS[parts[0]], 1
            else:
                raise self._unknown(".".join(parts), None)
        else:
            current, taken = self._look_up(node) if isinstance(node, ast.Subscript) else self.meaning(node), 0
        while taken < len(parts):
            current, more = self._attribute(current, parts[taken:], ".".join(parts[:taken]) + ".")
            taken += more
        return current

    def _look_up(self, node: ast.Subscript) -> PartialLookup:
        target = self.chain(node.value)
        if isinstance(target, Table):
            target = PartialLookup(target, [], self.source.typed(node.value))
        if not isinstance(target, PartialLookup):
            raise refuse(
                Text(
                    "brackets after a name look up a table, and this is none",
                    "名前の後の角括弧は表引きですが、これは表ではありません",
                ),
                Text("For a unit, write x * 1[m].", "単位を付けるには x * 1[m] と書いてください。"),
            )
        # A key keeps its dimension, even inside a fitted formula.
        keyed = Checker(self.source, replace(self.context, fitted=None))
        keys = node.slice.elts if isinstance(node.slice, ast.Tuple) else [node.slice]
        return target._replace(keys=target.keys + [keyed.value(key) for key in keys])

    def _attribute(
        self, owner: Meaning | PartialLookup, parts: list[str], prefix: str
    ) -> tuple[Meaning, int]:
        if isinstance(owner, PartialLookup):
            return finish_lookup(owner, parts[0]), 1
        if isinstance(owner, Row):
            prefix = f"{owner.root.name}." if owner.root and not owner.path else prefix
            if found := self.context.on_row(owner, parts, prefix):
                return found
            raise self._unknown(".".join(parts), owner)
        columns = owner.type.units if isinstance(owner, Expr) and isinstance(owner.type, Columns) else {}
        if isinstance(owner, Expr) and parts[0] in columns and not getattr(owner.type, "several", False):
            return tree.ColumnOf(NumberList(columns[parts[0]]), owner, parts[0]), 1
        raise refuse(
            Text(
                f"'{prefix[:-1]}' has no part '{parts[0]}'", f"「{prefix[:-1]}」に「{parts[0]}」はありません"
            ),
            suggest(parts[0], columns) if columns else Text("Remove it.", "削除してください。"),
        )

    def _unknown(self, name: str, row: Row | None) -> InputError:
        return refuse(
            Text(f"unknown name '{name}'", f"名前「{name}」は定義されていません"),
            suggest(name, self.context.visible_names(row)),
        )

    def expand(self, formula: Formula, arguments: list[ast.expr]) -> Meaning:
        if formula in self.context.formulas or len(arguments) != len(formula.arguments):
            form = f"{formula.name}({', '.join(formula.arguments)})"
            raise refuse(
                Text(
                    f"{formula.name} calls itself or has other arguments",
                    f"{formula.name} が再帰しているか、引数の数が違います",
                ),
                Text(
                    f"Write {form}, outside its own formula.", f"その式自身の外で {form} と書いてください。"
                ),
            )
        caller = Checker(self.source, replace(self.context, fitted=None))
        measured = dict(
            zip(formula.arguments, [self._measured(caller.meaning, a) for a in arguments], strict=True)
        )
        self.context.reads.add_shared(formula)
        inner = replace(
            self.context,
            pack=formula.pack,
            steps={},
            locals={name: meaning for name, (meaning, _) in measured.items()},
            sizes={name: size for name, (_, size) in measured.items()},
            fitted=None,
            formulas=(*self.context.formulas, formula),
        )
        if isinstance(formula.definition, Mapping):
            body: Meaning = check_definition(formula.definition, inner)
        else:  # it may name a relation, such as the layers along a shaft
            checker = Checker(Source(as_word(formula.definition), formula.definition.place), inner)
            body = checker.meaning(checker.source.tree)
        if isinstance(body, Expr):
            return tree.Sourced(body.type, body, formula.provenance, None, formula.changed_by)
        self.context.reads.changed_by += formula.changed_by
        return body

    def _as_fitted(self, expr: Expr, node: ast.expr, fitted: dict[str, Unit]) -> Expr:
        typed = self.source.typed(node)
        if typed in fitted:
            return tree.InUnit(Number(PLAIN), ops.expect(expr, Number(fitted[typed])), fitted[typed], False)
        kind = expr.type
        if isinstance(kind, Number) and (any(kind.unit.dimension) or kind.unit.symbol == "%"):
            raise refuse(
                Text(
                    f"the fitted formula names no unit for '{typed}'",
                    f"実験式での「{typed}」の単位が未指定です",
                ),
                Text(
                    f"Add '{typed}: {kind.unit.symbol}', or the unit it was fitted in, under 'fitted'.",
                    f"fitted に「{typed}: {kind.unit.symbol}」など、式が前提とする単位を追加してください。",
                ),
            )
        return expr


def _literal(kind: str, typed: str) -> Expr:
    if kind == "string":
        return tree.Literal(Choice((typed[1:-1],)), typed[1:-1], typed[1:-1])
    number, _, unit = typed[:-1].partition("[")
    value, parsed = parse_quantity(f"{number} {'1' * unit.strip().startswith('/')}{unit}")
    return tree.Literal(Number(parsed), value, f"{number.strip()} {parsed.symbol}".rstrip())
