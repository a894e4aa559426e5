"""Read `pack.yaml`: the publication, and the list of its clauses."""

import re
from datetime import date
from pathlib import Path

from kisocheck.documents import Fields, Node, as_mapping, as_text, as_word, load_yaml
from kisocheck.documents.dates import as_date
from kisocheck.documents.fields import require_format
from kisocheck.messages import Problems, Text, refuse
from kisocheck.rulebook.model import FORCES, Clause, Pack
from kisocheck.schema.subjects import TOPICS

PACK_FORMAT = 1
CLAUSE_KINDS = ("check", "formula", "table", "scope", "manual", "example")
_OPTIONAL = ("publication", "read_in", "legal", "always", "extends", "effective", "clauses")


def read_manifest(path: Path, shipped: bool, problems: Problems) -> Pack:
    root = as_mapping(load_yaml(path, problems))
    require_format(root, PACK_FORMAT)
    fields = Fields(root, ("format", "id", "version", "title"), _OPTIONAL)
    pack_id = check_pack_id(fields["id"])
    clauses = {}
    for key, node in (as_mapping(fields["clauses"]) if "clauses" in fields else {}).items():
        with problems.catch():
            clause = Fields(node, ("kind", "force", "topic", "cite", "ja", "en"))
            clauses[str(key)] = Clause(
                str(key),
                pack_id,
                clause.word("kind", CLAUSE_KINDS),
                clause.word("force", FORCES),
                clause.word("topic", TOPICS),
                as_text(clause["cite"]),
                Text(clause.word("en"), clause.word("ja")),
            )
    if "extends" in fields and fields.flag("always"):
        raise refuse(
            Text("a pack that extends another cannot be 'always'", "extends と always は併用できません"),
            Text(
                "Remove 'always': a project chooses its editions.",
                "always を削除してください。版はプロジェクトが選びます。",
            ),
            fields["always"].place,
        )
    title = as_text(fields["title"])
    publication = fields.text("publication") or title
    return Pack(
        pack_id,
        fields.word("version"),
        title,
        publication,
        fields.text("read_in"),
        fields.flag("legal"),
        fields.flag("always"),
        shipped,
        fields.place,
        clauses,
        fields.word("extends"),
        *_period(fields),
    )


def check_pack_id(node: Node) -> str:
    pack_id = str(as_word(node))
    if not re.fullmatch(r"[a-z][a-z0-9_-]*", pack_id):
        raise refuse(
            Text(f"'{pack_id}' cannot be a pack's id", f"「{pack_id}」はパックの id に使えません"),
            Text("Use lower-case letters, digits, - and _.", "英小文字、数字、-、_ を使ってください。"),
            node.place,
        )
    return pack_id


def _period(manifest: Fields) -> tuple[date | None, date | None]:
    if "effective" not in manifest:
        return None, None
    period = Fields(manifest["effective"], optional=("from", "until"))
    first, last = (as_date(period[key]) if key in period else None for key in ("from", "until"))
    if first and last and last < first:
        raise refuse(
            Text("this period ends before it starts", "適用期間の終わりが始まりより前です"),
            Text(
                "Give the first day as 'from', and the last as 'until'.",
                "from に初日、until に最終日を記入してください。",
            ),
            period.place,
        )
    return first, last
