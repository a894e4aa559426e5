"""What every entry has: id, title, citation, clauses and provenance."""

import hashlib
import json
import re
from collections.abc import Collection

from kisocheck.documents import Fields, Mapping, as_list
from kisocheck.language.graph import CORE
from kisocheck.messages import Text, refuse
from kisocheck.rulebook.model import PROVENANCES, Entry, Pack, Rulebook
from kisocheck.schema.subjects import DOMAINS, MEMBERS, SUBJECTS, TOPICS, Domain

WORDING = ("title", "cite", "clauses", "note", "topic")
_COMMON = (*WORDING, "provenance")


def read_header(
    book: Rulebook,
    pack: Pack,
    source: Mapping,
    form: str,
    required: Collection[str],
    optional: Collection[str],
) -> tuple[Entry, Fields]:
    """Title and citation default to those of the first clause claimed."""
    id_key = "id" if form == "rule" else form
    cited = () if pack.id == CORE else ("provenance",)
    titled = () if source.get("clauses") else ("title", *(("cite",) if cited else ()))
    fields = Fields(source, (id_key, *required, *cited, *titled), (*_COMMON, *optional))
    entry_id = fields.word(id_key)
    if not re.fullmatch(rf"{pack.id}/[a-z][a-z0-9-]*", entry_id):
        raise refuse(
            Text(
                f"'{entry_id}' is not an id of the pack {pack.id}",
                f"「{entry_id}」はパック {pack.id} の id ではありません",
            ),
            Text(
                f"Write it like {pack.id}/pile-spacing.", f"{pack.id}/pile-spacing のように書いてください。"
            ),
            source.place,
        )
    if earlier := book.entries.get(entry_id):
        at = earlier.place
        raise refuse(
            Text(
                f"the id '{entry_id}' is already used at {at}",
                f"id「{entry_id}」は {at} で既に使われています",
            ),
            Text("Give one of the two another id.", "どちらかの id を変更してください。"),
            source.place,
        )
    clauses = [book.clauses[key] for key in fields.words("clauses", book.clauses)]
    entry = book.entries[entry_id] = Entry(
        entry_id,
        form,
        pack,
        source.place,
        logic_digest(source),
        fields.text("title") or clauses[0].title,
        fields.text("cite") or (clauses[0].cite if clauses else Text("", "")),
        tuple(clause.key for clause in clauses),
        fields.words("topic", TOPICS) or tuple(dict.fromkeys(clause.topic for clause in clauses)),
        fields.word("provenance", PROVENANCES, "primary"),
        fields.text("note"),
        domain=read_domain(fields),
        examples=as_list(fields.get("examples")),
    )
    entry.example_count = len(entry.examples)
    entry.changed_by = book.changers(entry)
    for revision in book.revisions.get(entry_id, ()):
        if "withdrawn" not in revision.parts:
            en, ja = revision.cite
            entry.cite = entry.cite.then(Text(f" (as revised by {en})", f"（{ja} により変更）"), "")
    entry.member = fields.word("member", MEMBERS, SUBJECTS[entry.domain.subject].member)
    return entry, fields


def logic_digest(source: Mapping) -> str:
    logic = {key: value for key, value in source.items() if key not in (*WORDING, "examples")}
    return hashlib.sha256(" ".join(json.dumps(logic, sort_keys=True).split()).encode()).hexdigest()


def read_domain(fields: Fields) -> Domain:
    return DOMAINS[fields.word("for", DOMAINS, "building")]


def prefix(pack: Pack) -> str:
    """A pack's id as expressions spell it."""
    return pack.id.replace("-", "_")


def short_name(entry: Entry, fields: Fields) -> str:
    return fields.word("name", default=entry.slug.replace("-", "_"))
