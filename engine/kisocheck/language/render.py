"""Write an expression's tree out as a formula: in symbols, or with one row's numbers put in."""

from __future__ import annotations

from kisocheck.language import tree
from kisocheck.language.maths import (
    Applied,
    Bracketed,
    Constant,
    Fraction,
    Math,
    Name,
    Power,
    WithUnit,
    joined,
    run,
)
from kisocheck.language.tree import Expr
from kisocheck.messages import Text
from kisocheck.quantities import Quantity
from kisocheck.schema.types import Choice, Number, ValueType

# How tightly each form binds, to decide where brackets are needed.
CONDITIONAL, OR, AND, NOT, COMPARISON, SUM, PRODUCT, QUANTITY, POWER, ATOM = range(10)
_OPERATORS = {
    "+": ("+", SUM),
    "-": ("-", SUM),
    "*": ("×", PRODUCT),
    "/": ("/", PRODUCT),
    "**": ("^", POWER),
    "==": ("=", COMPARISON),
    "!=": ("≠", COMPARISON),
}
Written = tuple[Math, int]


def binding_of(shown: str) -> int:
    """`-3` and `1.5 m` need brackets where `3` does not."""
    return SUM if shown.startswith("-") else QUANTITY if " " in shown else ATOM


def sign_of(operator: str) -> str:
    return _OPERATORS[operator][0] if operator in _OPERATORS else operator


def label_of(kind: ValueType, value: object) -> Text | None:
    return kind.labels.get(value) if isinstance(kind, Choice) and isinstance(value, str) else None


class Renderer:
    """Writes symbols. The trace overrides the methods for what it fills in."""

    def text(self, expr: Expr, at_least: int = CONDITIONAL) -> str:
        return str(self.math(expr, at_least))

    def math(self, expr: Expr, at_least: int = CONDITIONAL) -> Math:
        math, binding = self.write(expr)
        return math if binding >= at_least else Bracketed(math)

    def write(self, expr: Expr) -> Written:
        match expr:
            case tree.Literal():
                return self.literal(expr)
            case tree.Ref() | tree.Edge() | tree.Stated() | tree.Given():
                return self.name(expr)
            case tree.Binary():
                return self._binary(expr)
            case tree.Unary(operator="not"):
                return run("not ", self.math(expr.operand, SUM)), NOT
            case tree.Unary(operator="-"):
                return run("-", self.math(expr.operand, PRODUCT)), SUM
            case tree.Unary():
                return self.wrapped(expr)
            case tree.Among():
                options = (Constant(each, each, label_of(expr.operand.type, each)) for each in expr.options)
                return run(self.math(expr.operand, SUM), " in ", Bracketed(joined(options, ", "))), COMPARISON
            case tree.Logic():
                parts = [self.math(operand, NOT) for operand in expr.operands]
                return joined(parts, f" {expr.operator} "), AND if expr.operator == "and" else OR
            case tree.Conditional():
                return self.conditional(expr)
            case tree.Call():
                return self._applied(expr.name, *expr.arguments), ATOM
            case tree.CalcCall():
                arguments = (run(f"{name}=", self.math(value)) for name, value in expr.arguments.items())
                return Applied(expr.function.name, tuple(arguments)), ATOM
            case tree.Lookup():
                return self.lookup(expr)
            case tree.Aggregate():
                return self.aggregate(expr)
            case tree.ListOf():
                return Bracketed(joined(map(self.math, expr.items), ", "), "[]"), ATOM
            case tree.ColumnOf():
                return run(self.math(expr.table, ATOM), f".{expr.name}"), ATOM
            case tree.InUnit(restore=True) if expr.unit.symbol:
                return WithUnit(self.math(expr.operand, ATOM), expr.unit.symbol, True), QUANTITY
            case tree.InUnit(restore=True):
                return self.write(expr.operand)
            case tree.InUnit():
                return self.fitted(expr)
            case tree.Guard():
                return self.guard(expr)
            case tree.Sourced():
                return self.write(expr.body)
        raise TypeError(expr)

    def _applied(self, function: str, *arguments: Expr) -> Applied:
        return Applied(function, tuple(map(self.math, arguments)))

    def _binary(self, expr: tree.Binary) -> Written:
        sign, binding = _OPERATORS.get(expr.operator, (expr.operator, COMPARISON))
        if binding == POWER:
            return Power(self.math(expr.left, ATOM), self.math(expr.right, ATOM)), POWER
        left = self.math(expr.left, binding)
        right = self.math(expr.right, binding if expr.operator == "*" else binding + 1)
        if isinstance(right, Constant):
            right.label = label_of(expr.left.type, right.value)
        return Fraction(left, right) if sign == "/" else run(left, f" {sign} ", right), binding

    def literal(self, expr: tree.Literal) -> Written:
        if isinstance(expr.type, Number) and isinstance(expr.value, float):
            return Constant(expr.text, Quantity.from_si(expr.value, expr.type.unit)), binding_of(expr.text)
        return Constant(expr.text, expr.value if isinstance(expr.value, bool) else expr.text), ATOM

    def name(self, expr: tree.Ref | tree.Edge | tree.Stated | tree.Given) -> Written:
        if isinstance(expr, tree.Given):
            return Applied("given", (self.name(expr.ref)[0],)), ATOM
        if isinstance(expr, tree.Edge):
            return Name(f"{expr.variable.name}.{expr.which}"), ATOM
        text = expr.text if isinstance(expr, tree.Ref) else expr.named.name
        return Name(text, isinstance(expr.type, Number), expr.named.label), ATOM

    def wrapped(self, expr: tree.Unary) -> Written:
        return self._applied(expr.operator, expr.operand), ATOM

    def conditional(self, expr: tree.Conditional) -> Written:
        if isinstance(expr.test, tree.Given) and expr.test.ref is expr.then:
            return self._applied("given_or", expr.then, expr.otherwise), ATOM
        if isinstance(expr.test, tree.Literal):  # a shared formula's switch
            return self.write(expr.then if expr.test.value else expr.otherwise)
        then, test = self.math(expr.then, OR), self.math(expr.test, OR)
        return run(then, " if ", test, " else ", self.math(expr.otherwise)), CONDITIONAL

    def lookup(self, expr: tree.Lookup) -> Written:
        column = f".{expr.column}" if len(expr.table.columns) > 1 else ""
        keys = Bracketed(joined(map(self.math, expr.keys), ", "), "[]")
        return run(Name(expr.text, False, expr.table.title), keys, column), ATOM

    def aggregate(self, expr: tree.Aggregate) -> Written:
        owner, depths = expr.rows.owner, expr.rows.depths
        rows: Math = Name(f"{owner.root.name}.{expr.rows.name}" if owner.root else expr.rows.name, False)
        if depths and not isinstance(depths[0], tree.Edge):
            rows = Applied("within", (rows, *map(self.math, depths)))
        if expr.body is None:
            return Applied("count", (rows,)), ATOM
        loop = run(self.math(expr.body, OR), " for ", Name(expr.variable.name, False), " in ", rows)
        if expr.filter:
            loop = run(loop, " if ", self.math(expr.filter, OR))
        if expr.default:
            loop = run(loop, ", ", "default=", self.math(expr.default))
        if expr.kind == "list":
            return Bracketed(loop, "[]"), ATOM
        return Applied("Σ" if expr.kind == "sum" else expr.kind, (loop,)), ATOM

    def fitted(self, expr: tree.InUnit) -> Written:
        return WithUnit(self.math(expr.operand, ATOM), expr.unit.symbol, False), ATOM

    def guard(self, expr: tree.Guard) -> Written:
        return self.write(expr.body)


formula_math = Renderer().math
formula_text = Renderer().text
