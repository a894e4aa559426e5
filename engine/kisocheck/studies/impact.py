"""Check a project under two editions, and say which verdicts flip and which ratios move."""

from __future__ import annotations

from pathlib import Path

from kisocheck.documents import as_list, as_word
from kisocheck.evaluation.checking import ProjectCheck
from kisocheck.evaluation.selecting import read_under_rules
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.messages import InputError, Problems, Text, refuse
from kisocheck.readers.project import ProjectFile
from kisocheck.results.editions import Impact
from kisocheck.results.model import Results
from kisocheck.rulebook.model import Shelf, lineage
from kisocheck.rulebook.shelf import find_packs
from kisocheck.studies.diffing import compare_results
from kisocheck.studies.editions import Edition


def impact_on(editions: tuple[Edition, Edition], ignore_statements: bool, project: Path) -> Impact:
    sides = []
    for edition, other in (editions, editions[::-1]):
        file = ProjectFile.open(project, Problems())
        try:
            if not _adopt(file, edition, other):
                return Impact(str(project))
            sides.append(_checked(file, edition, ignore_statements))
        except InputError as error:
            under = Text(f"under {edition.name}:", f"{edition.name} のもとで:")
            raise InputError(
                *(each._replace(what=under.then(each.what)) for each in error.problems)
            ) from None
    before, after = sides
    changes = compare_results(before, after, same_rule=lambda rule: rule.partition("/")[2])
    earlier, changed = {clause.key for clause in before.unchecked}, {each.result.rule for each in changes}
    return Impact(
        str(project),
        (before.verdict, after.verdict),
        changes,
        tuple(clause.key for clause in after.unchecked if clause.key not in earlier),
        {each.rule.id: each.rule.title for side in sides for each in side.rules if each.rule.id in changed},
        [*after.levels, *after.topics],
    )


def _checked(file: ProjectFile, edition: Edition, ignore_statements: bool) -> Results:
    book, design, statements = read_under_rules(file, edition.folders, ignore_statements, edition.instead)
    check = ProjectCheck(Session(book, tables_of(book, design)), design.standards, design.reference)
    return check.results(statements, file.problems)


def _adopt(file: ProjectFile, edition: Edition, other: Edition) -> bool:
    """Pin `edition` where the project lists any edition of either pack. False if it has no use for them."""
    shelf = find_packs([*edition.folders, *file.paths("rules")], edition.instead)
    lists = {
        key: [str(as_word(n)) for n in as_list(file.root.get(key))]
        for key in ("standards", "reference", "pinned")
    }
    roots = {edition.ancestry[-1], other.ancestry[-1]}

    def is_related(name: str) -> bool:
        return name in other.ancestry or (name in shelf and lineage(shelf, name)[-1].id in roots)

    home = next((key for key in ("standards", "reference") if any(map(is_related, lists[key]))), None)
    is_universal = shelf[edition.ancestry[-1]].is_universal
    if home is None and not is_universal:
        for node in (*as_list(file.root.get("standards")), *as_list(file.root.get("reference"))):
            as_word(node, shelf)  # a pack that is not loaded may be built on either
        file.require_standards()
        file.problems.raise_errors()
        return edition.pack == other.pack and not shelf[edition.pack].extends  # others may read it
    kept = [
        n for names in lists.values() for n in names if is_related(n) and _is_kept(shelf, n, edition, other)
    ]
    for key, names in lists.items():
        lists[key] = [name for name in names if not is_related(name)]
    is_listed = not is_universal or len(edition.ancestry) > 1
    lists[home or "standards"] += [edition.pack] * is_listed + list(dict.fromkeys(kept))
    lists["pinned"].append(edition.pack)
    file.override(lists)
    return True


def _is_kept(shelf: Shelf, name: str, edition: Edition, other: Edition) -> bool:
    """A further overlay, such as the office's own, stays on both sides."""
    ours = {*edition.ancestry, *other.ancestry}
    if name in ours or shelf[name].is_dated:
        return False
    if any(pack.id in ours - set(edition.ancestry) for pack in lineage(shelf, name)):
        raise refuse(
            Text(
                f"the project follows '{name}', which is built on '{other.pack}'",
                f"このプロジェクトの「{name}」は「{other.pack}」を元にしています",
            ),
            Text(f"Compare with '{name}' itself.", f"「{name}」そのものと比較してください。"),
        )
    return True
