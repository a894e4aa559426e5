"""Rules and defines: publish their steps, and check their conditions and requirements."""

from __future__ import annotations

from collections.abc import Callable, Collection
from functools import partial

from kisocheck.documents import Fields, Mapping, Node, as_list, as_mapping
from kisocheck.documents.fields import absent_key
from kisocheck.language import operators as ops
from kisocheck.language import tree
from kisocheck.language.checker import check_condition, check_definition, check_scope, guarded
from kisocheck.language.context import Context
from kisocheck.language.graph import Named, Reads
from kisocheck.messages import InputError, Place, Problems, Text, refuse
from kisocheck.rulebook.declarations import Declarations
from kisocheck.rulebook.headers import prefix, read_header, short_name
from kisocheck.rulebook.model import FORCES, Check, Entry, Pack, Requirement, Rulebook, is_measured
from kisocheck.schema.subjects import SUBJECTS
from kisocheck.schema.types import FLAG

_SHARED_KEYS = ("steps", "when", "scope", "examples")
RULE_KEYS = (*_SHARED_KEYS, "require", "ask", "about", "kind", "member")
DEFINE_KEYS = (*_SHARED_KEYS, "name", "value", "supplies", "unsafe", "assumption")
_VALUE_KEYS = ("for", "when", "scope", "value", "supplies")
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_NOT_APPLICABLE = Text("its conditions of use are not met", "適用条件を満たしません")
_UNSAFE_OVERRIDE = Text(
    "the given value is no less safe than the derived one", "入力値が算定値より危険側でないこと"
)


class Definitions:
    """Names are published first and checked afterwards, so that files may come in any order."""

    def __init__(self, book: Rulebook, declarations: Declarations, problems: Problems) -> None:
        self.book = book
        self.declarations = declarations
        self.problems = problems
        self.pending: list[tuple[Place, Callable[[], object]]] = []

    def add_rule(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "rule", ("for", "force"), RULE_KEYS)
        if ("require" in fields) == ("ask" in fields):
            raise refuse(
                Text(
                    "a rule needs either 'require' or 'ask'",
                    "ルールには require か ask のどちらか一方が必要です",
                ),
                Text(
                    "Give the condition under 'require', or a question under 'ask'.",
                    "判定式は require、質問は ask に書いてください。",
                ),
            )
        entry.kind = "manual" if "ask" in fields else fields.word("kind", ("computed", "input"), "computed")
        self._add_steps(entry, fields)
        self.pending.append((source.place, partial(self._check_rule, entry, fields)))

    def add_define(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "define", ("for",), DEFINE_KEYS)
        self._add_steps(entry, fields)
        if "value" not in fields:
            if "steps" not in fields or "supplies" in fields:
                raise InputError(absent_key(source, "value"))
            self.pending.append((source.place, lambda: self._limits(self._context(entry, Reads()), fields)))
            return

        def build(context: Context) -> tree.Expr:
            expr = guarded(check_definition(fields["value"], context), self._limits(context, fields))
            return tree.Sourced(expr.type, expr, assumption=fields.text("assumption"))

        name = short_name(entry, fields)
        entry.value = self._named(entry, name, "define", fields["value"].place, build, _VALUE_KEYS)
        entry.value.label = entry.title
        self.book.graph.add(f"{prefix(pack)}.{name}", entry.value)
        if "supplies" in fields:
            self._supply(entry, entry.value, fields)

    def _context(self, entry: Entry, reads: Reads) -> Context:
        return Context(self.book.graph, prefix(entry.pack), entry.domain, reads, entry.steps)

    def _named(
        self,
        entry: Entry,
        name: str,
        kind: str,
        place: Place,
        build: Callable[[Context], tree.Expr],
        parts: Collection[str] | None,
        lazy: bool = False,
    ) -> Named:
        """It is marked by the overlays that changed one of `parts`, the keys that it is written in."""

        def sourced(reads: Reads) -> tree.Expr:
            expr = build(self._context(entry, reads))
            if entry.provenance != "primary" and kind != "alias":
                expr = tree.Sourced(expr.type, expr, entry.provenance)
            return ops.marked(expr, self.book.changers(entry, parts) if parts else ())

        named = Named(name, kind, entry.id, entry.domain, place, sourced, None, None)
        if not lazy:
            self.pending.append((place, partial(self.book.graph.settle, named)))
        return named

    def _add_steps(self, entry: Entry, fields: Fields) -> None:
        for key, node in (as_mapping(fields["steps"]) if "steps" in fields else {}).items():
            name = str(key)
            step = entry.steps[name] = self._named(
                entry, name, "step", node.place, partial(check_definition, node), ("for", f"steps.{name}")
            )
            if isinstance(node, Mapping):
                step.label = Fields(node, optional=node).text("label")
            self._export(entry, step, fields)

    def export_steps(self, entry: Entry, source: Mapping) -> None:
        """Publish again those steps of a compiled entry that the graph has dropped."""
        for name, step in entry.steps.items():
            if entry.step_name(name) not in self.book.graph.values:
                self._export(entry, step, Fields(source, optional=source))

    def _export(self, entry: Entry, step: Named, fields: Fields) -> None:
        """Read from another entry, a step holds only inside the scope that its own entry states."""
        limits = ("scope", "when") if entry.form == "define" else ("scope",)
        if any(key in fields for key in limits) or self.book.changers(entry, limits):
            build = partial(self._exported, step, fields)
            step = self._named(entry, step.name, "alias", step.place, build, limits, lazy=True)
        self.book.graph.add(entry.step_name(step.name), step)

    def _exported(self, step: Named, fields: Fields, context: Context) -> tree.Expr:
        return guarded(context.ref(step, context.own_row, step.name), self._limits(context, fields))

    def _limits(self, context: Context, fields: Fields) -> list[tuple[tree.Expr, Text]]:
        limits = check_scope(fields.get("scope"), context)
        if "define" in fields and "when" in fields:
            title = self.book.entries[fields.word("define")].title
            limits.insert(0, (check_condition(fields["when"], context), title.then(_NOT_APPLICABLE, ": ")))
        return limits

    def _check_rule(self, entry: Entry, fields: Fields) -> None:
        context = self._context(entry, Reads())
        check = Check(context.reads, fields.word("force", FORCES), None, question=fields.text("ask"))
        check.is_finding = entry.pack.always
        check.about = fields.words("about", SUBJECTS)
        with self.problems.catch():
            check.when = check_condition(fields["when"], context) if "when" in fields else None
        with self.problems.catch():
            check.scope = check_scope(fields.get("scope"), context)
        for item in as_list(fields.get("require")):
            with self.problems.catch():
                check.requirements += _requirements(item, check.force, context)
        if not check.requirements and not check.question and not self.problems.errors:
            raise InputError(absent_key(fields.mapping, "require"))
        entry.changed_by = tuple(dict.fromkeys([*entry.changed_by, *context.reads.changed_by]))
        entry.check = check

    def _supply(self, entry: Entry, value: Named, fields: Fields) -> None:
        target = self.declarations.supplied_input(fields["supplies"], entry.domain.subject)
        applies = None
        if "when" in fields:
            test = partial(self._applies, entry, fields["when"])
            applies = self._named(entry, "applies", "alias", fields["when"].place, test, None)
        self.book.readers.of[target.place].add(entry.place)
        self.book.suppliers.add(entry.id)
        self.declarations.suppliers[target].append((applies, value))
        if unsafe := fields.word("unsafe", ("higher", "lower", "true", "false")):
            self.pending.append(
                (fields["unsafe"].place, partial(self._add_finding, entry, target, value, unsafe))
            )

    def _applies(self, entry: Entry, when: Node, context: Context) -> tree.Expr:
        """An overlay's new supplier has changed nothing where it does not apply."""
        test, changers = check_condition(when, context), self.book.changers(entry, ("when",))
        if entry.pack.extends and len(changers) == 1:
            return tree.Logic(FLAG, "and", [test, ops.marked(ops.flag(True), changers)])
        return ops.marked(test, changers)

    def _add_finding(self, entry: Entry, target: Named, value: Named, unsafe: str) -> None:
        """A project's own value on the unsafe side of the derived one fails, under the define's id."""
        entry.domain = target.domain
        context = self._context(entry, Reads())
        given = context.ref(target, context.own_row, target.name)
        derived = context.ref(value, context.own_row, value.name)
        test: tree.Expr
        if unsafe in ("higher", "lower"):
            test = ops.comparison("<=" if unsafe == "higher" else ">=", given, derived)
        else:
            safe, unsafe_one = (given, derived) if unsafe == "false" else (derived, given)
            test = tree.Logic(FLAG, "or", [ops.expect(safe, FLAG), tree.Unary(FLAG, "not", unsafe_one)])
        when = tree.Logic(FLAG, "and", [tree.Given(FLAG, given), tree.Unary(FLAG, "known", derived)])
        requirement = Requirement(test, None, "shall", False, _UNSAFE_OVERRIDE)
        entry.check = Check(context.reads, "shall", when, requirements=[requirement], is_finding=True)


def _requirements(node: Node, force: str, context: Context) -> list[Requirement]:
    if not isinstance(node, Mapping):
        return [
            Requirement(test, None, force, False, None) for test in _split(check_condition(node, context))
        ]
    fields = Fields(node, ("check",), ("when", "force", "otherwise", "label"))
    when = check_condition(fields["when"], context) if "when" in fields else None
    force, judged = fields.word("force", FORCES, force), bool(fields.word("otherwise", ("manual",)))
    tests = _split(check_condition(fields["check"], context))
    return [Requirement(test, when, force, judged, fields.text("label")) for test in tests]


def _split(test: tree.Expr) -> list[tree.Expr]:
    """Each side of `low <= x <= high` gets its own ratio, with `x` as the demand."""
    if not isinstance(test, tree.Logic) or test.operator != "and":
        return [test]
    first, second = test.operands[:2]
    if is_measured(first) and is_measured(second):
        assert isinstance(first, tree.Binary) and isinstance(second, tree.Binary)
        if first.right is second.left:
            return [tree.Binary(FLAG, _MIRRORED[first.operator], first.right, first.left), *test.operands[1:]]
    return [part for operand in test.operands for part in _split(operand)]
