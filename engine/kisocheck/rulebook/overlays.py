"""Apply an overlay's `replaces`, `withdraws` and `examples_for` to the written entries of the packs it extends.

A revised entry keeps its id and its place in its own pack, so that all that names it goes on doing so.
"""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable, Iterable

from kisocheck.catalogs.tables import TABLE_KEYS
from kisocheck.documents import Fields, Mapping, Node, as_list, as_mapping, as_text, as_word
from kisocheck.documents.strict_yaml import from_python
from kisocheck.messages import Problem, Problems, Text, refuse, same, suggest
from kisocheck.rulebook.headers import WORDING, logic_digest
from kisocheck.rulebook.model import (
    FINGERPRINT,
    PROVENANCES,
    Pack,
    Revision,
    Rulebook,
    Withdrawn,
    lineage,
)
from kisocheck.rulebook.sources import ENTRY_FORMS, Source, words_in

_OWN_KEYS = ("replaces", "was", "cite", "provenance", "examples")  # about the revision, not the entry
_KEPT_BY_A_WHOLE = ("title", "cite", "clauses", "topic", "name")
_SHAPE = set(TABLE_KEYS) - {"rows"}


class Reviser:
    """`fetch` gives the source of an entry that is compiled already; `own` are those that are not."""

    def __init__(self, book: Rulebook, own: Iterable[Source], fetch: Callable[[str], Source]) -> None:
        self.book, self.fetch = book, fetch
        self.own = {source.id: source for source in own if source.id}
        self.revised: dict[str, Source | None] = {}  # None for an entry that is gone
        self.cells: list[Source] = []
        self.examples: list[tuple[str, list[Node]]] = []
        self.digests: dict[str, str] = {}

    def apply(self, source: Source, problems: Problems) -> None:
        actions = {"replaces": self._replace, "withdraws": self._withdraw, "examples_for": self._exemplify}
        with problems.catch(source.mapping.place):
            actions.get(source.form, self._check_new)(source.pack, source.mapping)

    def _inherited(self, pack: Pack) -> dict[str, str]:
        """The ids in the packs that it extends, by slug."""
        bases = {base.id for base in lineage(self.book.shelf, pack.id)[1:]}
        parts = (entry_id.partition("/") for entry_id in (*self.book.entries, *self.own))
        return {slug: f"{owner}/{slug}" for owner, _, slug in parts if owner in bases}

    def _target(self, pack: Pack, node: Node) -> str:
        """A slug names one entry in all the editions, so any of their ids may stand before it."""
        owner, _, slug = as_word(node).rpartition("/")
        inherited, editions = self._inherited(pack), lineage(self.book.shelf, pack.id)
        if slug not in inherited or owner not in ("", *(each.id for each in editions)):
            what = Text(f"{pack.extends} has no '{node}'", f"{pack.extends} に「{node}」はありません")
            raise refuse(what, suggest(str(node), inherited.values()), node.place)
        if gone := self.book.withdrawn.get(inherited[slug]):
            raise refuse(
                Text(f"{gone.by} has withdrawn {gone.id}", f"{gone.id} は {gone.by} で廃止されています"),
                Text(
                    "Remove this, or add a new entry.", "この項目を削除するか、新しい項目を追加してください。"
                ),
            )
        return inherited[slug]

    def _current(self, entry_id: str) -> Source:
        return self.revised.get(entry_id) or self.own.get(entry_id) or self.fetch(entry_id)

    def _check_new(self, pack: Pack, source: Mapping) -> None:
        form = next((key for key in source if key in ENTRY_FORMS), None)
        if form and (earlier := self._inherited(pack).get(as_word(source[form]).partition("/")[2])):
            raise refuse(
                Text(f"{earlier} has the same slug", f"{earlier} と同じ名前です"),
                Text(
                    f"Add 'replaces: {earlier}', or choose another.",
                    f"「replaces: {earlier}」を追加するか、別の名前にしてください。",
                ),
            )

    def _exemplify(self, pack: Pack, source: Mapping) -> None:
        fields = Fields(source, ("examples_for", "examples"))
        self.examples.append((self._target(pack, fields["examples_for"]), as_list(fields["examples"])))

    def _withdraw(self, pack: Pack, source: Mapping) -> None:
        fields = Fields(source, ("withdraws", "reason"), ("was",))
        name, reason = fields.word("withdraws"), as_text(fields["reason"])
        bases = [base.id for base in lineage(self.book.shelf, pack.id)[1:]]
        clauses = {key: clause for key, clause in self.book.clauses.items() if clause.pack in bases}
        if name in clauses or ("." in name and as_word(fields["withdraws"], clauses)):
            self.book.withdrawn[name] = Withdrawn(name, clauses[name].title, pack.id, reason)
            return
        entry_id = self._target(pack, fields["withdraws"])
        before = self._current(entry_id)
        self._note(pack, fields, before, before.mapping, frozenset({"withdrawn"}), reason)
        old = Fields(before.mapping, optional=before.mapping)
        titles = [self.book.clauses[key].title for key in old.words("clauses", self.book.clauses)]
        title = old.text("title") or next(iter(titles), same(entry_id))
        self.book.withdrawn[entry_id] = Withdrawn(entry_id, title, pack.id, reason)
        if before.form != "id":  # a rule stays, without its verdicts, since others may read its steps
            self.revised[entry_id] = None

    def _replace(self, pack: Pack, source: Mapping) -> None:
        fields = Fields(source, ("replaces", "cite", "provenance"), source)
        entry_id = self._target(pack, fields["replaces"])
        before, provenance = self._current(entry_id), fields.word("provenance", PROVENANCES)
        patch = {key: node for key, node in source.items() if key not in _OWN_KEYS}
        is_whole = self._is_whole(pack, patch, before)
        old = before.mapping
        new = Mapping(
            {key: old[key] for key in (before.form, *_KEPT_BY_A_WHOLE) if key in old} if is_whole else old
        )
        new.place = source.place
        is_cells = before.form == "table" and not is_whole and _SHAPE.isdisjoint(patch)
        rows = patch.pop("rows", None) if is_cells else None
        self._merge(new, patch)
        parts = _differing(old, new) | ({"cells"} if rows else set())
        if "rows" in parts:
            self.cells = [each for each in self.cells if each.mapping["table"] != entry_id]
        # What is kept of an entry is no better sourced than it was.
        is_all_new = (
            is_whole or bool(parts & {"rows"}) or before.form in ("parameter", "formula") or not parts
        )
        sourced = (
            [provenance]
            if is_all_new
            else [provenance, as_word(old.get("provenance") or source["provenance"])]
        )
        if parts != {"cells"}:
            new["provenance"] = from_python(max(sourced, key=PROVENANCES.index), source.place.file)
        cite = pack.title.then(as_text(fields["cite"]))
        self._note(pack, fields, before, new, frozenset(parts), cite)
        digest = self.digests[entry_id] if parts <= {"cells"} else logic_digest(new)
        if rows:
            cells = Mapping(
                table=old["table"], rows=rows, cite=source["cite"], provenance=source["provenance"]
            )
            cells.place = source.place
            self.cells.append(Source("cells", pack, cells))
            digest = hashlib.sha256((digest + logic_digest(cells)).encode()).hexdigest()
        self.digests[entry_id] = digest
        self.revised[entry_id] = before._replace(mapping=new)
        self.examples.append((entry_id, as_list(fields.get("examples"))))

    def _is_whole(self, pack: Pack, patch: dict[str, Node], before: Source) -> bool:
        """An entry that has an id of its own stands in full for the one it replaces."""
        form = next((key for key in patch if key in ENTRY_FORMS), None)
        own_id = f"{pack.id}/{before.id.partition('/')[2]}"
        if form and (form, patch.pop(form)) != (before.form, own_id):
            raise refuse(
                Text(
                    f"what replaces {before.id} must keep its kind and slug",
                    f"{before.id} を置き換える項目は、種類と名前を変えられません",
                ),
                Text(f"Write '{before.form}: {own_id}'.", f"「{before.form}: {own_id}」と書いてください。"),
            )
        return bool(form)

    def _merge(self, entry: Mapping, patch: dict[str, Node]) -> None:
        """A key takes the place of the same key, and a step that of the same step. `~` removes either."""
        earlier = as_mapping(entry["steps"]) if entry.get("steps") else None
        _overwrite(entry, patch)
        if earlier and patch.get("steps"):
            steps = entry["steps"] = Mapping(earlier)
            steps.place = patch["steps"].place
            _overwrite(steps, as_mapping(patch["steps"]))
            used = [
                *steps.values(),
                *(node for key, node in entry.items() if key not in ("steps", "examples")),
            ]
            read = {name for node in used for words in words_in(node) for name in re.findall(r"\w+", words)}
            self.book.warnings += [
                Problem(
                    Text(
                        f"the new step '{name}' changes nothing here",
                        f"新しいステップ「{name}」は使われていません",
                    ),
                    suggest(name, earlier),
                    node.place,
                )
                for name, node in steps.items()
                if name not in earlier and name not in read
            ]

    def _note(
        self, pack: Pack, fields: Fields, before: Source, after: Mapping, parts: frozenset[str], cite: Text
    ) -> None:
        entry_id, revisions = before.id, self.book.revisions.setdefault(before.id, [])
        for other in (self.book.shelf[each.by] for each in revisions):
            is_later = (
                pack.effective_from and other.effective_from and other.effective_from < pack.effective_from
            )
            if not is_later and other not in lineage(self.book.shelf, pack.id)[1:]:
                raise refuse(
                    Text(
                        f"both {other.id} and {pack.id} change {entry_id}"
                        if other is not pack
                        else f"{pack.id} changes {entry_id} twice",
                        f"{entry_id} が {other.id} と {pack.id} で重ねて変更されています",
                    ),
                    Text(
                        "Keep one change, or let one pack extend the other.",
                        "変更を1つにまとめるか、一方のパックが他方を extends するようにしてください。",
                    ),
                )
        now = self.digests.setdefault(entry_id, logic_digest(before.mapping))[:FINGERPRINT]
        if "was" in fields and fields.word("was") != now:
            self.book.warnings.append(
                Problem(
                    Text(
                        f"{entry_id} has itself changed since {pack.id} was written against it",
                        f"{pack.id} が作成された後に、変更対象の {entry_id} 自体が変わっています",
                    ),
                    Text(
                        f"Read it again (kisocheck rules show {entry_id}), mend this entry, and write 'was: {now}'.",
                        f"kisocheck rules show {entry_id} で確認してこの項目を見直し、「was: {now}」としてください。",
                    ),
                    fields["was"].place,
                )
            )
        unrecorded = "" if "was" in fields else now
        revisions.append(
            Revision(
                pack.id,
                before.form,
                fields.place,
                parts,
                cite,
                before.mapping,
                after,
                unrecorded,
                "clauses" in fields,
            )
        )


def _overwrite(mapping: Mapping, patch: dict[str, Node]) -> None:
    for key, node in patch.items():
        if node != "":
            mapping[key] = node
        elif key in mapping:
            del mapping[key]
        else:
            what = Text(f"there is no '{key}' to remove", f"削除する「{key}」がありません")
            raise refuse(what, suggest(key, mapping), node.place)


def _differing(old: Mapping, new: Mapping) -> set[str]:
    """The keys of the logic that differ, and `steps.NAME` for each step that does."""
    keys = {str(key) for key in (*old, *new) if old.get(key) != new.get(key)}
    before, after = (as_mapping(side["steps"]) if side.get("steps") else Mapping() for side in (old, new))
    steps = {f"steps.{name}" for name in (*before, *after) if before.get(name) != after.get(name)}
    return keys - {*WORDING, "steps", "examples", "provenance"} | steps
