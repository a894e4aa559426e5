"""The dimension and type that each operator needs and gives."""

from __future__ import annotations

from kisocheck.language import tree
from kisocheck.language.tree import Expr
from kisocheck.messages import InputError, Text, refuse, suggest
from kisocheck.quantities import PLAIN, Dimension, Unit, display_unit, parse_unit
from kisocheck.schema.types import FLAG, Choice, Flag, Number, ValueType, alike, describe_type

_VERBS = {
    "+": Text("add", "足す"),
    "-": Text("subtract", "引く"),
    "list": Text("list together", "並べる"),
    "choose": Text("choose between", "選ぶ"),
}
_COMPARE = Text("compare", "比較する")


def flag(truth: bool) -> tree.Literal:
    return tree.Literal(FLAG, truth, "true" if truth else "false")


def expect(expr: Expr, wanted: ValueType) -> Expr:
    if alike(expr.type, wanted):
        return expr
    found, needed = describe_type(expr.type), describe_type(wanted)
    raise refuse(
        Text(
            f"{needed.en} is needed here, but this is {found.en}",
            f"{needed.ja}が必要ですが、これは{found.ja}です",
        ),
        Text("Check the formula and the unit of each constant.", "式と、各定数の単位を確認してください。"),
    )


def unit_of(expr: Expr) -> Unit:
    if not isinstance(expr.type, Number):
        expect(expr, Number(PLAIN))
    assert isinstance(expr.type, Number)
    return expr.type.unit


def common_unit(verb: str, operands: list[Expr]) -> Unit:
    units = [unit_of(operand) for operand in operands]
    for operand, unit in zip(operands, units, strict=True):
        if unit.dimension != units[0].dimension:
            raise _mismatch(verb, operands[0].type, operand.type)
    return units[0]


def _mismatch(verb: str, a: ValueType, b: ValueType) -> InputError:
    doing, first, second = _VERBS.get(verb, _COMPARE), describe_type(a), describe_type(b)
    cure = Text("Both must be of one kind; check the formula.", "同じ次元になるよう式を確認してください。")
    if isinstance(a, Number) and isinstance(b, Number) and PLAIN in (a.unit, b.unit):
        sample = f"1[{a.unit.symbol or b.unit.symbol}]"
        cure = Text(
            f"Give the number its unit, such as {sample}.", f"{sample} のように数値に単位を付けてください。"
        )
    return refuse(
        Text(
            f"cannot {doing.en} {first.en} and {second.en}",
            f"{first.ja}と{second.ja}を{doing.ja}ことはできません",
        ),
        cure,
    )


def arithmetic(operator: str, left: Expr, right: Expr) -> Expr:
    if operator in "+-":
        return tree.Binary(Number(common_unit(operator, [left, right])), operator, left, right)
    a, b = unit_of(left), unit_of(right)
    if operator == "**":
        expect(right, Number(PLAIN))
        return tree.Binary(power(a, _constant(right)), operator, left, right)
    dimension = a.dimension.times(b.dimension, 1 if operator == "*" else -1)
    return tree.Binary(_shown(dimension, a, b), operator, left, right)


def power(base: Unit, exponent: float | None) -> Number:
    if not any(base.dimension):
        return Number(PLAIN)
    if exponent is None or abs(exponent) > 12:
        raise refuse(
            Text(
                "a quantity with a unit needs a small constant power",
                "単位を持つ量の指数は小さな定数に限ります",
            ),
            Text(
                "Declare the formula's units under 'fitted'.",
                "実験式であれば fitted で単位を宣言してください。",
            ),
        )
    return _shown(Dimension().times(base.dimension, exponent), base)


def _shown(dimension: Dimension, *operands: Unit) -> Number:
    """The unit to show a product in: an operand's own if it fits, and mm2 for mm × mm."""
    if not any(dimension):
        return Number(PLAIN)
    for unit in operands:
        if unit.dimension == dimension:
            return Number(unit)
    if dimension in [(0, n, 0, 0) for n in (1, 2, 3, 4)] and any(u.symbol.startswith("mm") for u in operands):
        return Number(parse_unit(f"mm{dimension.length:g}".removesuffix("1")))
    return Number(display_unit(dimension))


def _constant(expr: Expr) -> float | None:
    match expr:
        case tree.Literal(value=float(value)):
            return value
        case tree.Unary(operator="-") if (inner := _constant(expr.operand)) is not None:
            return -inner
        case tree.Binary(operator="/") if (a := _constant(expr.left)) and (b := _constant(expr.right)):
            return a / b
    return None


def marked(expr: Expr, overlays: tuple[str, ...]) -> Expr:
    """The same value, marked as changed by these overlays."""
    return tree.Sourced(expr.type, expr, changed_by=overlays) if overlays else expr


def negate(operand: Expr) -> Expr:
    return tree.Unary(Number(unit_of(operand)), "-", operand)


def comparison(operator: str, left: Expr, right: Expr) -> Expr:
    if operator not in ("==", "!=") or isinstance(left.type, Number):
        common_unit(operator, [left, right])
    elif not isinstance(left.type, Choice | Flag) or not alike(left.type, right.type):
        raise _mismatch(operator, left.type, right.type)
    else:
        check_option(left, right)
        check_option(right, left)
    return tree.Binary(FLAG, operator, left, right)


def check_option(choice: Expr, written: Expr) -> None:
    """A misspelt option would make a comparison false for ever."""
    if isinstance(written, tree.Literal) and isinstance(choice.type, Choice):
        options = choice.type.options
        if options is not None and not isinstance(choice, tree.Literal) and written.value not in options:
            raise refuse(
                Text(
                    f"'{written.value}' is not one of the options", f"「{written.value}」は選択肢にありません"
                ),
                suggest(str(written.value), options),
            )


def among(choice: Expr, items: list[Expr]) -> Expr:
    options = [item.value for item in items if isinstance(item, tree.Literal) and isinstance(item.value, str)]
    if not isinstance(choice.type, Choice) or len(options) != len(items):
        raise refuse(
            Text(
                "'in' tests a choice against quoted options",
                "in は、選択肢を引用符付きの候補と比べるときに使います",
            ),
            Text(
                'Write it like soil in ("sand", "gravel").',
                'soil in ("sand", "gravel") のように書いてください。',
            ),
        )
    for item in items:
        check_option(choice, item)
    return tree.Among(FLAG, choice, tuple(options))


def conditional(test: Expr, then: Expr, otherwise: Expr) -> Expr:
    a, b = then.type, otherwise.type
    if not alike(a, b):
        raise _mismatch("choose", a, b)
    kind = a
    if isinstance(a, Choice) and isinstance(b, Choice):
        options = (
            None if a.options is None or b.options is None else tuple(dict.fromkeys(a.options + b.options))
        )
        kind = Choice(options, {**b.labels, **a.labels})
    elif isinstance(then, tree.Literal) and not isinstance(otherwise, tree.Literal):
        kind = b
    return tree.Conditional(kind, test, then, otherwise)
