"""Read the inputs that the packs declare out of a project's mappings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cache
from typing import Any, TypeAlias, TypeVar

from pydantic_core import ValidationError

from kisocheck.design.model import Model, Values
from kisocheck.design.validation import validated
from kisocheck.design.values import Datum, Mismatch
from kisocheck.documents import Mapping, Node, as_list, as_mapping, as_word
from kisocheck.documents.fields import absent_key, unknown_key
from kisocheck.messages import InputError, Problem, Problems, Text
from kisocheck.quantities import compare
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import CASE, DIRECTION, DIRECTIONS, LEVEL, LEVELS, TABLED, Domain
from kisocheck.schema.types import Plain

_KeyTree: TypeAlias = "dict[str, Input | _KeyTree]"
_M = TypeVar("_M", bound=Model)
# Any input may be a mapping of these two.
SIDES = {"drawing": Text("drawing", "図面"), "calculation": Text("calculation", "計算書")}


def is_two_sided(node: Node) -> bool:
    return isinstance(node, Mapping) and not SIDES.keys().isdisjoint(node)


def drawn(node: Node | None) -> Node | None:
    """The value that the checks use."""
    if isinstance(node, Mapping) and is_two_sided(node):
        return node.get("drawing") or node.get("calculation")
    return node


def holders(declared: Input) -> tuple[str, ...]:
    """Where in a project an input is written."""
    return _holders(declared.domain)


@cache
def _holders(domain: Domain) -> tuple[str, ...]:
    subject = domain.subject
    if CASE in domain.axes and subject in ("building", *TABLED):
        return ("load_case" if subject == "building" else f"{subject}_table",)
    return {"placement": ("pile_type", "pile"), "cap": ("support",)}.get(subject, (subject,))


class DeclaredReader:
    def __init__(self, inputs: Iterable[Input], problems: Problems, side: str = "drawing") -> None:
        self.side = side  # whose value counts, where an input gives both
        self.inputs = [each for each in inputs if each.key]
        self.problems = problems
        self.case_ids: Collection[str] = ()
        self.mismatches: list[Mismatch] = []
        self._trees: dict[str, Any] = defaultdict(dict)  # by holder
        for declared in self.inputs:
            *groups, last = declared.key.split(".")
            for holder in holders(declared):
                branch = self._trees[holder]
                for group in groups:
                    branch = branch.setdefault(group, {})
                branch[last] = declared

    def values(self, mapping: Mapping, holder: str, structural: Collection[str] = ()) -> Values:
        values: Values = {}
        self._read(mapping, self._trees[holder], structural, values)
        return values

    def _read(self, mapping: Mapping, tree: _KeyTree, structural: Collection[str], values: Values) -> None:
        for key, node in mapping.items():
            if key in structural:
                continue
            if (target := tree.get(key)) is None:
                self.problems.errors.append(unknown_key(mapping, key, [*structural, *tree]))
            elif node != "":
                with self.problems.catch(node.place):
                    if isinstance(target, dict):
                        self._read(as_mapping(node), target, (), values)
                    else:
                        self._read_input(node, target, values)

    def _read_input(self, node: Node, declared: Input, values: Values) -> None:
        axes = declared.domain.axes
        by_axis = len(axes) == 1 and "load_case" not in holders(declared) and not is_two_sided(node)
        if not isinstance(node, Mapping) or not by_axis:
            values.update(self._data(node, declared, declared.key))
            return
        (axis,) = axes
        options = {LEVEL: LEVELS, DIRECTION: DIRECTIONS, CASE: self.case_ids}[axis]
        by_name: dict[str, dict[str, Datum]] = {}
        for key, item in node.items():
            if key not in options:
                raise InputError(unknown_key(node, key, options))
            for name, datum in self._data(item, declared, f"{declared.key}.{key}").items():
                by_name.setdefault(name, {})[str(key)] = datum
        by_level = by_name.get(declared.name, {})
        if (leader := by_level.get(declared.permanent_follows)) and (
            leader.value or "permanent" not in by_level
        ):
            by_level["permanent"] = leader
        values.update(by_name)

    def _data(self, node: Node, declared: Input, key: str) -> dict[str, Datum]:
        sides = [node]
        if isinstance(node, Mapping) and is_two_sided(node):
            if unknown := [unknown_key(node, side, SIDES) for side in node if side not in SIDES]:
                raise InputError(*unknown)
            sides = [node[side] for side in SIDES if side in node]
        sides = [side for side in sides if side != ""]
        if not sides:
            return {}
        read, chosen = list(map(declared.read, sides)), 0 if self.side == "drawing" else -1
        data = {name: Datum(value, sides[chosen].place) for name, value in read[chosen].items()}
        if len(read) > 1 and not _agree(*read):
            drawing, calculation = (", ".join(map(str, as_list(side))) for side in sides)
            self.mismatches.append(
                Mismatch(key, declared.label, drawing, calculation, next(iter(data.values())))
            )
        return data

    def member(
        self,
        model: type[_M],
        node: Node,
        holder: str,
        words: Collection[str] = (),
        others: Collection[str] = (),
        **parts: Any,
    ) -> _M:
        """`words` are keys that go to the model as they are, and `others` keys that the caller reads."""
        mapping = as_mapping(node)
        values = self.values(mapping, holder, [*words, *others])
        written = {key: str(as_word(mapping[key])) for key in words if mapping.get(key, "") != ""}
        fields = {"place": mapping.place, "values": values, **written, **parts}
        try:
            return validated(model, fields)
        except ValidationError as error:
            faults = error.errors()
        self.problems.errors += [_explained(fault, mapping) for fault in faults]
        # The member is kept with blanks, or each mention of it would be an error too.
        blanks: dict[str, Any] = {str(fault["loc"][0]): "" for fault in faults}
        return model(**blanks | fields)


def _agree(first: dict[str, Plain], second: dict[str, Plain]) -> bool:
    def alike(a: Plain, b: Plain) -> bool:
        if isinstance(a, tuple) and isinstance(b, tuple):
            return len(a) == len(b) and all(map(alike, a, b))
        return bool(compare(a, "==", b)) if isinstance(a, float) and isinstance(b, float) else a == b

    return first.keys() == second.keys() and all(alike(first[name], second[name]) for name in first)


def _explained(fault: Any, mapping: Mapping) -> Problem:
    key = str(fault["loc"][0])
    if fault["type"] == "missing":
        return absent_key(mapping, key)
    what = Text(f"'{key}' is not usable: {fault['msg']}", f"「{key}」の値が不正です: {fault['msg']}")
    return Problem(what, Text("Mend its value.", "値を修正してください。"), mapping.place_of(key))
