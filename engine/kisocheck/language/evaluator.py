"""Evaluate a checked expression on numpy columns, in SI."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np

from kisocheck.language import tree
from kisocheck.language.aggregates import aggregate
from kisocheck.language.columns import both, choose, common_truth, where_word
from kisocheck.language.frames import Block, Frame, World, ordered
from kisocheck.language.functions import apply
from kisocheck.language.graph import Named
from kisocheck.language.outside import call_function, look_up
from kisocheck.language.values import (
    ASSUMED,
    MISSING,
    Ledger,
    Mark,
    Marks,
    Value,
    blank,
    constant,
    objects,
    select,
    tidy,
)
from kisocheck.messages import Text
from kisocheck.quantities import compare
from kisocheck.schema.subjects import Axes, Path

# A value with more rows than this is computed block by block instead of being kept.
KEPT_ROWS = 20_000
SMALL = 4096
_ARITHMETIC: dict[str, Any] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
}
_FINITE_AS_GIVEN = frozenset({tree.Ref, tree.Stated, tree.Literal, tree.Call, tree.CalcCall})
_NO_NUMBER, _FALSE, _TRUE = np.array([np.nan]), np.array([False]), np.array([True])
_UNDEFINED = Text(
    "a formula has no finite value, as with a division by zero or the root of a negative number",
    "ゼロ除算や負の数の平方根などにより、式が有限の値になりません",
)


class Evaluator:
    """`pins` fixes named values, as `calc` and examples do. `blind` hides an applicant's assumptions."""

    def __init__(
        self, world: World, ledger: Ledger, pins: Mapping[Named, Value], blind: bool = False
    ) -> None:
        self.world = world
        self.ledger = ledger
        self.pins = pins
        self.blind = blind
        self._columns: dict[Named, Value] = {}
        self._frames: dict[tuple[object, ...], Frame] = {}
        self._sizes: dict[tuple[str, Axes], int] = {}
        # A long column just computed that nothing keeps, so the next step may overwrite it.
        self._spare: Any = None
        self.last_call: Any = None  # of a `calc` function, with its answer

    @cached_property
    def recomputing(self) -> Evaluator:
        return self if self.blind else type(self)(self.world, self.ledger, self.pins, blind=True)

    def inherit(self, other: Evaluator, changed: set[Named]) -> None:
        """Take over the columns that `other` has computed and that rest on none of the changed facts."""
        self._columns |= {n: column for n, column in other._columns.items() if changed.isdisjoint(n.planned)}

    def run(self, expr: tree.Expr, frame: Frame) -> Value:
        """The entry point: unknown rows hold NaN, so numpy's warnings mean nothing here."""
        with np.errstate(all="ignore"):
            return self.checked(expr, frame)

    def checked(self, expr: tree.Expr, frame: Frame) -> Value:
        """A value that is finite wherever it is known."""
        value, self._spare = self.evaluate(expr, frame), None
        while isinstance(expr, tree.Sourced):
            expr = expr.body
        return value if type(expr) in _FINITE_AS_GIVEN else self.finite(value)

    def evaluate(self, expr: tree.Expr, frame: Frame) -> Value:
        return _METHODS[type(expr)](self, expr, frame)

    def finite(self, value: Value, reason: Text = _UNDEFINED) -> Value:
        """NaN and infinity become unknown, before `min` or a comparison can hide them."""
        data = value.data
        if data.dtype != float or self.ledger.is_unknown(value.marks):
            return value
        if math.isfinite(_total(data)):
            return value
        undefined = self.ledger.out_of_scope(reason)
        return Value(value.data, self.ledger.add_where(value.marks, ~np.isfinite(value.data), undefined))

    def whole(self, subject: str, home: Path, axes: Axes, size: int) -> Frame:
        """The first `size` rows. Small frames are shared, and with them all that was gathered into them."""
        key = (subject, home, axes, size)
        if key not in self._frames:
            frame = Block(self.world, subject, home, axes, range(size))
            if size > SMALL:
                return frame
            self._frames[key] = frame
        return self._frames[key]

    def read(self, named: Named, path: Path, frame: Frame) -> Value:
        key = (named, path, self.blind)
        if key not in frame.memo:
            frame.memo[key] = self._read(named, path, frame)
        return frame.memo[key]

    def _read(self, named: Named, path: Path, frame: Frame) -> Value:
        if named in self.pins and named.input is None:
            return self.pins[named]
        axes = named.reads.axes
        if named not in self._columns:
            if (size := self._sizes.get((named.home_subject, axes))) is None:
                size = math.prod(self.world.size(each) for each in (named.home_subject, *ordered(axes)))
                self._sizes[named.home_subject, axes] = size
            if size > KEPT_ROWS and not named.reads.costly:
                rows = frame if not path and frame.variable is None else frame.elsewhere(named, path)
                if isinstance(expr := named.expr, tree.Stated):  # as most long columns are
                    return self.stated(expr.named, (), rows)
                return self.checked(expr, rows)
            whole = self.whole(named.domain.subject, named.home, axes, size)
            self._columns[named] = self.checked(named.expr, whole).compact()
        column = self._columns[named]
        if len(column.data) == 1 and isinstance(column.marks, int):
            return column
        run = frame.slice_of(path + named.home, axes) if named.home_subject != "building" else None
        return _settled(column.take(run or frame.place_in(named, path)))

    def stated(self, named: Named, path: Path, frame: Frame) -> Value:
        if self.blind and named.input and named.input.adopted:
            absent = Mark(MISSING, named.input.key, named.input.label, named.domain.subject)
            return Value(blank(named.input.type, 1), self.ledger.number([absent]))
        if named in self.pins:
            return self.pins[named]
        column, axes = self.world.stated(named), named.domain.axes
        if len(column.data) == 1 and isinstance(column.marks, int):
            return column
        run = frame.slice_of(path, axes) if named.domain.subject != "building" else None
        return _settled(column.take(run or frame.positions(frame.rows(path), axes)))

    def _literal(self, node: tree.Literal, frame: Frame) -> Value:
        return _number(node.value) if isinstance(node.value, float) else constant(node.type, node.value)

    def _ref(self, node: tree.Ref, frame: Frame) -> Value:
        if frame.variable is node.row.root:
            return self.read(node.named, node.row.path, frame)
        return frame.through(node.row.root, lambda at: self.read(node.named, node.row.path, at))

    def _stated(self, node: tree.Stated, frame: Frame) -> Value:
        return self.stated(node.named, (), frame)

    def _given(self, node: tree.Given, frame: Frame) -> Value:
        row = node.ref.row
        value = frame.through(row.root, lambda at: self.stated(node.ref.named, row.path, at))
        return Value(self.ledger.where_known(_TRUE, value.marks))

    def _edge(self, node: tree.Edge, frame: Frame) -> Value:
        return frame.through(node.variable, lambda at: Value(at.edges[node.which]))

    def _binary(self, node: tree.Binary, frame: Frame) -> Value:
        operator = node.operator
        if operator not in _ARITHMETIC:
            return self.comparison(self.checked(node.left, frame), operator, self.checked(node.right, frame))
        # An overflow stays infinite until it is checked, unless it divides or is in a power.
        left = (self.checked if operator == "**" else self.evaluate)(node.left, frame)
        spare = left.data if left.data is self._spare else None
        right = (self.checked if operator in ("/", "**") else self.evaluate)(node.right, frame)
        if spare is None and right.data is self._spare:
            spare = right.data
        marks = left.marks if left.marks is right.marks else self.ledger.union(left.marks, right.marks)
        if self.ledger.is_unknown(marks):
            return Value(_NO_NUMBER, marks)
        alone = right.data.item() if right.data.size == 1 else None
        if operator == "**" and alone == 2:
            data, operator = np.square(left.data, out=spare), "*"
        elif operator == "/" and alone in (2, 4, 8):  # the very same number, in a third of the time
            data = np.multiply(left.data, 1 / alone, out=spare)
        else:
            data = _ARITHMETIC[operator](left.data, right.data, out=spare)
        value, self._spare = Value(data, marks), data if data.size > SMALL else None
        may_be_undefined = operator == "**" or (operator == "/" and not alone)
        return self.finite(value) if may_be_undefined else value

    def comparison(self, left: Value, operator: str, right: Value) -> Value:
        """Of two checked values."""
        marks = self.ledger.union(left.marks, right.marks)
        if self.ledger.is_unknown(marks):
            return Value(_FALSE, marks)
        if left.data.dtype == float:
            return Value(compare(left.data, operator, right.data), marks)
        if left.data.dtype == object and len(right.data) == 1:
            word = right.data.item()
            return Value(where_word(left.data, lambda each: (each == word) == (operator == "==")), marks)
        return Value((left.data == right.data) == (operator == "=="), marks)

    def _unary(self, node: tree.Unary, frame: Frame) -> Value:
        if node.operator == "recomputed":
            return self.recomputing.evaluate(node.operand, frame)
        data, marks = self.evaluate(node.operand, frame)
        if node.operator == "known":
            return Value(self.ledger.where_known(_TRUE, marks), self.ledger.changes_in(marks))
        return Value(~data if node.operator == "not" else -data, marks)

    def _among(self, node: tree.Among, frame: Frame) -> Value:
        data, marks = self.evaluate(node.operand, frame)
        return Value(where_word(data, node.options.__contains__), marks)

    def _logic(self, node: tree.Logic, frame: Frame) -> Value:
        """One false operand settles `and`, and one true operand `or`, whatever else is unknown."""
        settling = node.operator == "or"
        settled: Any = _FALSE
        marks: Marks = 0
        for operand in node.operands:
            data, own = self.evaluate(operand, frame)
            if settled is _FALSE and isinstance(own, int):
                truth = common_truth(data) if self.ledger.is_known(own) else not settling
                if truth is settling:
                    return Value(data, own)
                if truth is not None:
                    marks = self.ledger.union(marks, own)
                    continue
            settles = self.ledger.where_known(data if settling else ~data, own)
            if settled is _FALSE:
                marks, settled = select(settles, own, self.ledger.union(marks, own)), settles
            else:
                still_open = ~settled
                settles = both(settles, still_open)
                marks = select(settles, own, self.ledger.union(marks, select(still_open, own)))
                settled = ~both(still_open, ~settles)
            if common_truth(settled):
                break
        return Value(settled if settling else ~settled, marks)

    def _conditional(self, node: tree.Conditional, frame: Frame) -> Value:
        """A branch that a row does not take needs no inputs."""
        test = self.evaluate(node.test, frame)
        if self.ledger.is_known(test.marks) and (truth := common_truth(test.data)) is not None:
            data, marks = self.evaluate(node.then if truth else node.otherwise, frame)
            return Value(data, self.ledger.union(test.marks, marks))
        nothing = blank(node.type, 1)
        data, marks = nothing, 0
        for flags, branch in ((test.data, node.then), (~test.data, node.otherwise)):
            takes = self.ledger.where_known(flags, test.marks)
            if (truth := common_truth(takes)) is False:
                continue
            value = self.evaluate(branch, frame)
            if truth:
                data, marks = value
                break
            marks = select(takes, value.marks, marks)
            other_takes_the_rest = data is nothing and self.ledger.is_known(test.marks)
            data = value.data if other_takes_the_rest else choose(takes, value.data, data)
        return Value(data, self.ledger.union(test.marks, marks))

    def _guard(self, node: tree.Guard, frame: Frame) -> Value:
        test = self.evaluate(node.test, frame)
        outside = self.ledger.where_known(~test.data, test.marks)
        is_outside = common_truth(outside)
        data, marks = (blank(node.type, 1), 0) if is_outside else self.evaluate(node.body, frame)
        if is_outside is not False:
            marks = select(outside, self.ledger.out_of_scope(node.reason), marks)
        return Value(data, self.ledger.union(test.marks, marks))

    def _sourced(self, node: tree.Sourced, frame: Frame) -> Value:
        data, marks = value = self.evaluate(node.body, frame)
        if node.provenance == "primary" and not (node.changed_by or node.assumption):
            return value
        if node.changed_by:
            marks = self.ledger.union(marks, self.ledger.changed(node.changed_by))
        if node.assumption:
            marks = self.ledger.union(marks, self.ledger.number([Mark(ASSUMED, "", node.assumption)]))
        return Value(data, self.ledger.union(marks, self.ledger.provenance(node.provenance)))

    def _in_unit(self, node: tree.InUnit, frame: Frame) -> Value:
        data, marks = self.evaluate(node.operand, frame)
        return Value(data * node.unit.factor if node.restore else data / node.unit.factor, marks)

    def all_checked(self, exprs: list[tree.Expr], frame: Frame) -> tuple[list[Any], Marks]:
        values = [self.checked(expr, frame) for expr in exprs]
        return [value.data for value in values], reduce(self.ledger.union, [v.marks for v in values], 0)

    def _call(self, node: tree.Call, frame: Frame) -> Value:
        arguments, marks = self.all_checked(node.arguments, frame)
        if self.ledger.is_unknown(marks):
            return Value(_NO_NUMBER, marks)
        value = Value(apply(node.name, arguments), marks)
        stays_finite = node.name in ("min", "max", "abs") and arguments[0].dtype == float
        return value if stays_finite else self.finite(value)

    def _list(self, node: tree.ListOf, frame: Frame) -> Value:
        items, marks = self.all_checked(node.items, frame)
        return Value(objects(list(np.stack(np.broadcast_arrays(*items), axis=1))), marks)

    def _column(self, node: tree.ColumnOf, frame: Frame) -> Value:
        tables, marks = self.evaluate(node.table, frame)
        return Value(objects([table and table[node.name] for table in tables.tolist()]), marks)


@lru_cache(maxsize=4096)
def _number(value: float) -> Value:
    return Value(np.array([value]))


def _total(data: Any) -> float:
    """Finite only if every entry is. Each way is the quickest at its length."""
    if data.size == 1:
        return float(data.item())
    return float(np.einsum("i->", data) if data.size > SMALL else np.add.reduce(data))


def _settled(value: Value) -> Value:
    return value if isinstance(value.marks, int) else Value(value.data, tidy(value.marks))


_METHODS: dict[type, Callable[[Evaluator, Any, Frame], Value]] = {
    tree.Literal: Evaluator._literal,
    tree.Ref: Evaluator._ref,
    tree.Stated: Evaluator._stated,
    tree.Given: Evaluator._given,
    tree.Edge: Evaluator._edge,
    tree.Binary: Evaluator._binary,
    tree.Unary: Evaluator._unary,
    tree.Among: Evaluator._among,
    tree.Logic: Evaluator._logic,
    tree.Conditional: Evaluator._conditional,
    tree.Guard: Evaluator._guard,
    tree.Sourced: Evaluator._sourced,
    tree.InUnit: Evaluator._in_unit,
    tree.Call: Evaluator._call,
    tree.ListOf: Evaluator._list,
    tree.ColumnOf: Evaluator._column,
    tree.CalcCall: call_function,
    tree.Lookup: look_up,
    tree.Aggregate: aggregate,
}
