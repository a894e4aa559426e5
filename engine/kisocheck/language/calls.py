"""Check calls: mathematical functions, aggregates, shared formulas and `calc` functions."""

from __future__ import annotations

import ast
from dataclasses import replace
from typing import TYPE_CHECKING

from kisocheck.calc.registry import Declaration, Function, functions
from kisocheck.language import operators as ops
from kisocheck.language import tree
from kisocheck.language.context import Meaning
from kisocheck.language.functions import FIXED, LIKE, OF_LIST
from kisocheck.language.graph import Formula
from kisocheck.language.tree import Expr, Row, Rows, Variable
from kisocheck.messages import InputError, Text, refuse, suggest
from kisocheck.quantities import PLAIN, Unit, display_unit, parse_unit
from kisocheck.schema.subjects import CASE, INTERVALS, LEVEL
from kisocheck.schema.types import FLAG, Columns, Number, NumberList, ValueType

if TYPE_CHECKING:
    from kisocheck.language.checker import Checker

_AGGREGATES = (*OF_LIST, "count", "any", "all")
_SPECIAL = {
    "sqrt": 1,
    "atan2": 2,
    "given": 1,
    "given_or": 2,
    "known": 1,
    "recomputed": 1,
    "stated": 1,
    "within": 3,
}


def check_call(checker: Checker, node: ast.Call) -> Meaning:
    name, arguments = checker.source.typed(node.func), node.args
    keywords = {checker.source.name(k.arg or "**"): k.value for k in node.keywords}
    if name in functions():
        return _calc(checker, functions()[name], arguments, keywords)
    if name in _AGGREGATES and len(arguments) == 1 and isinstance(arguments[0], ast.GeneratorExp):
        if keywords.keys() - ({"default"} if name in ("min", "max", "mean") else set()):
            raise _wrong_arguments(name)
        return check_loop(checker, name, arguments[0], keywords.get("default"))
    if keywords:
        raise _wrong_arguments(name)
    if isinstance(formula := checker.context.graph.find_shared(name, checker.context.pack), Formula):
        return checker.expand(formula, arguments)
    if name in _AGGREGATES and len(arguments) == 1:
        return _of_whole(checker, name, checker.meaning(arguments[0]))
    if name in _SPECIAL:
        if len(arguments) != _SPECIAL[name]:
            raise _wrong_arguments(name)
        return _special(checker, name, arguments)
    values = [checker.value(argument) for argument in arguments]
    if name in LIKE and (len(values) == LIKE[name][0] or (LIKE[name][0] is None and len(values) > 1)):
        return tree.Call(Number(ops.common_unit(name, values)), name, values)
    if name in FIXED and len(values) == 1:
        takes, gives, _ = FIXED[name]
        return tree.Call(Number(parse_unit(gives)), name, [ops.expect(values[0], Number(parse_unit(takes)))])
    known = [*LIKE, *FIXED, *_AGGREGATES, *_SPECIAL, *functions()]
    if name in known:
        raise _wrong_arguments(name)
    raise refuse(Text(f"unknown function '{name}'", f"関数「{name}」はありません"), suggest(name, known))


def _wrong_arguments(name: str, form: str = "") -> InputError:
    return refuse(
        Text(f"{name} does not take these arguments", f"{name} の引数が正しくありません"),
        Text(f"Write {form}.", f"{form} と書いてください。")
        if form
        else Text(
            "See the functions in docs/rule-language.md.",
            "docs/rule-language.md の関数一覧を参照してください。",
        ),
    )


def _special(checker: Checker, name: str, arguments: list[ast.expr]) -> Meaning:
    if name == "within":
        rows, metre = checker.meaning(arguments[0]), Number(parse_unit("m"))
        if (
            not isinstance(rows, Rows)
            or rows.subject not in INTERVALS
            or rows.name not in ("layers", "spans", "readings")
        ):
            raise _wrong_arguments(name, "within(layers, top, bottom)")
        top, bottom = (ops.expect(checker.value(depth), metre) for depth in arguments[1:])
        return replace(rows, depths=(top, bottom))
    if name == "stated":
        return _stated(checker, checker.source.typed(arguments[0]))
    values = [checker.value(argument) for argument in arguments]
    first = values[0]
    if name == "sqrt":
        return tree.Call(ops.power(ops.unit_of(first), 0.5), name, values)
    if name == "atan2":
        ops.common_unit(name, values)
        return tree.Call(Number(parse_unit("deg")), name, values)
    if name == "recomputed":
        return tree.Unary(first.type, name, first)
    if name == "known":
        return tree.Unary(FLAG, name, first)
    given: Expr
    if isinstance(first, tree.Stated):
        given = tree.Unary(FLAG, "known", first)
    elif isinstance(first, tree.Ref) and first.named.input:
        given = tree.Given(FLAG, first)
    else:
        raise _wrong_arguments(name, f"{name}(an_input{', otherwise' * (name == 'given_or')})")
    return given if name == "given" else ops.conditional(given, first, values[1])


def _stated(checker: Checker, name: str) -> Expr:
    """An input of the entry's own subject as the project wrote it, not depending on what would supply it."""
    context = checker.context
    found = context.graph.find(name, context.domain.subject, context.pack)
    if not found or found[1] or not found[0].input or context.locals:
        raise _wrong_arguments("stated", "stated(an_input_of_this_subject)")
    context.depend(context.own_row, found[0].domain.axes, name)
    return tree.Stated(found[0].input.type, found[0])


def _of_whole(checker: Checker, name: str, whole: Meaning) -> Expr:
    if name == "count" and isinstance(whole, Rows):
        return tree.Aggregate(Number(PLAIN), name, _variable(checker, "row", whole), whole, None, None)
    if name in OF_LIST and isinstance(whole, Expr) and isinstance(whole.type, NumberList):
        return tree.Call(Number(whole.type.unit), name, [whole])
    raise _wrong_arguments(name, f"{name}(... for layer in layers)")


def _variable(checker: Checker, name: str, rows: Rows) -> Variable:
    checker.context.depend(rows.owner)
    rebinds = {CASE: {CASE, LEVEL}, LEVEL: {LEVEL}}.get(rows.axis, set())
    return Variable(name, rows.subject, rows.depths is not None, checker.context.rebinds | rebinds)


def check_loop(
    checker: Checker, kind: str, node: ast.GeneratorExp | ast.ListComp, default: ast.expr | None
) -> Expr:
    loop = node.generators[0]
    rows = checker.meaning(loop.iter)
    if len(node.generators) > 1 or not isinstance(loop.target, ast.Name) or not isinstance(rows, Rows):
        raise refuse(
            Text("a loop needs one name and one relation", "for には名前1つと対象1つを書きます"),
            Text(
                "Write 'for layer in layers'; nest sums for more.",
                "「for layer in layers」と書き、複数なら入れ子にしてください。",
            ),
        )
    variable = _variable(checker, checker.source.name(loop.target.id), rows)
    names = checker.context.locals | {variable.name: Row(variable, (), variable.subject)}
    inner = type(checker)(checker.source, replace(checker.context, locals=names, rebinds=variable.rebinds))
    tests = [inner.condition(test) for test in loop.ifs]
    keep = tree.Logic(FLAG, "and", tests) if len(tests) > 1 else next(iter(tests), None)
    result: ValueType
    if kind == "count" and isinstance(inner.meaning(node.elt), Row):
        body, result = ops.flag(True), Number(PLAIN)
        return tree.Aggregate(result, kind, variable, rows, keep, body)
    if kind in ("any", "all", "count"):
        result = Number(PLAIN) if kind == "count" else FLAG
        return tree.Aggregate(result, kind, variable, rows, keep, inner.condition(node.elt))
    term = inner.value(node.elt)
    if kind == "list" and isinstance(term.type, Columns) and not term.type.several:
        return tree.Aggregate(replace(term.type, several=True), kind, variable, rows, keep, term)
    result = NumberList(ops.unit_of(term)) if kind == "list" else Number(ops.unit_of(term))
    fallback = ops.expect(checker.value(default), result) if default else None
    return tree.Aggregate(result, kind, variable, rows, keep, term, fallback)


def _calc(
    checker: Checker, function: Function, arguments: list[ast.expr], keywords: dict[str, ast.expr]
) -> Expr:
    names = list(function.parameters)
    given = dict(zip(names, arguments, strict=False)) | keywords
    complete = function.parameters.keys() - function.optional <= given.keys() <= function.parameters.keys()
    if not complete or len(given) != len(arguments) + len(keywords):
        raise _wrong_arguments(function.name, f"{function.name}({', '.join(names)})")
    checked = {}
    for name, node in given.items():
        value = checker.value(node)
        try:
            checked[name] = ops.expect(value, _declared(function.parameters[name]))
        except InputError as error:
            raise checker.source.error(node, *error.problems[0][:2]) from None
    checker.context.reads.costly = True
    return tree.CalcCall(_declared(function.returns), function, checked)


def _declared(declaration: Declaration) -> ValueType:
    if isinstance(declaration, dict):
        return Columns({name: _usual(unit) for name, unit in declaration.items()})
    if isinstance(declaration, list):
        item = _declared(declaration[0])
        return (
            replace(item, several=True) if isinstance(item, Columns) else NumberList(ops.unit_of(Expr(item)))
        )
    return Number(_usual(declaration))


def _usual(unit: str) -> Unit:
    """A function declares SI units, but its answer is shown as engineers write it."""
    return display_unit(parse_unit(unit).dimension)
