"""Choose the editions that a project is checked under: those that it names, and those in force on its date."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from kisocheck.design.model import Design
from kisocheck.design.statements import Statement
from kisocheck.documents import as_list, as_word
from kisocheck.documents.dates import as_date
from kisocheck.documents.files import record_digests
from kisocheck.messages import Place, Problems, Text, refuse, suggest
from kisocheck.readers.project import ProjectFile
from kisocheck.readers.statements import read_statements
from kisocheck.rulebook.loader import load_from
from kisocheck.rulebook.model import Pack, Rulebook, Shelf, lineage
from kisocheck.rulebook.shelf import find_packs, overlays_for


def read_under_rules(
    file: ProjectFile, folders: Sequence[Path], ignore_statements: bool, instead: Sequence[Path] = ()
) -> tuple[Rulebook, Design, list[Statement]]:
    with record_digests({}):  # packs are read only when they are not cached, and have digests of their own
        book = rulebook_of(file, folders, instead)
    file.require_standards()
    design = file.read(book.inputs, book.selectable)
    statements = []
    for path in [] if ignore_statements else file.paths("statements"):
        with file.problems.catch(file.root.place_of("statements")):
            statements += read_statements(path, file.problems)
    file.problems.raise_errors()
    return book, design, statements


def rulebook_of(file: ProjectFile, folders: Sequence[Path], instead: Sequence[Path] = ()) -> Rulebook:
    """Warnings go to the file's problems. The file's `standards` gain the editions that only its date brings."""
    shelf = find_packs([*folders, *file.paths("rules")], instead)
    book = load_from(shelf, _editions(file, shelf))
    file.problems.warnings += book.warnings
    return book


def _editions(file: ProjectFile, shelf: Shelf) -> list[str]:
    root, problems = file.root, file.problems
    standards, reference, pinned = (_named(file, key, shelf) for key in ("standards", "reference", "pinned"))
    _keep_apart(shelf, standards, reference, root.place_of("reference"))
    named = [*standards, *reference]
    for name in (name for name in pinned if name not in named and not shelf[name].is_universal):
        what = Text(f"'{name}' is pinned but not listed", f"pinned の「{name}」が適用する指針にありません")
        raise refuse(what, suggest(name, named), root.place_of("pinned"))
    day = as_date(root["application_date"]) if root.get("application_date") else None
    chosen = [*named, *(_in_force(shelf, named, pinned, day) if day else ())]
    applied = overlays_for(shelf, chosen)
    file.implied = [pack.id for pack in applied if lineage(shelf, pack.id)[-1].id not in _roots(shelf, named)]
    for name in named if day else ():
        if day and not shelf[name].is_in_force(day) and not _is_superseded(shelf, name, applied, day):
            _warn_of_date(shelf[name], day, problems, root.place_of("application_date"))
    held = {pack.id for name in pinned for pack in lineage(shelf, name)}
    for pack in shelf.values():
        is_settled = pack.is_dated and (day or pack.extends in held)
        if pack.extends in named and pack not in applied and not is_settled:
            _warn_of_unused(pack, problems)
    return chosen


def _named(file: ProjectFile, key: str, shelf: Shelf) -> list[str]:
    """Reading the project reports a misspelt pack among the standards, with its other faults."""
    names = (as_word(node, shelf if key == "pinned" else None) for node in as_list(file.root.get(key)))
    return [str(name) for name in names if name in shelf]


def _roots(shelf: Shelf, names: Sequence[str]) -> set[str]:
    return {lineage(shelf, name)[-1].id for name in names}


def _keep_apart(shelf: Shelf, standards: list[str], reference: list[str], place: Place) -> None:
    """One run holds one edition of a pack."""
    for name in (name for name in reference if name not in standards):
        for other in (each for each in standards if _roots(shelf, [each]) == _roots(shelf, [name])):
            raise refuse(
                Text(
                    f"'{name}' is an edition of the same pack as the standard '{other}'",
                    f"参考の「{name}」は、適用する「{other}」と同じ指針の別の版です",
                ),
                Text(
                    f"Keep one, and compare the two with: kisocheck rules impact {other} {name} PROJECT",
                    f"一方だけを指定し、比較には kisocheck rules impact {other} {name} PROJECT を使ってください。",
                ),
                place,
            )


def _in_force(shelf: Shelf, named: list[str], pinned: list[str], day: date) -> list[str]:
    """The dated editions of what the project follows. Naming a dated edition pins it."""
    dated = [name for name in named if any(p.extends and p.is_dated for p in lineage(shelf, name))]
    fixed = _roots(shelf, [*pinned, *dated])
    followed = {pack.id for name in named for pack in lineage(shelf, name)}
    followed |= {pack.id for pack in shelf.values() if pack.is_universal}
    return [
        pack.id
        for pack in shelf.values()
        if pack.extends and pack.is_dated and pack.is_in_force(day) and not _roots(shelf, [pack.id]) & fixed
        if all(p.id in followed or (p.extends and p.is_dated) for p in lineage(shelf, pack.id))
    ]


def _is_superseded(shelf: Shelf, name: str, applied: list[Pack], day: date) -> bool:
    return any(p.is_dated and p.is_in_force(day) and shelf[name] in lineage(shelf, p.id) for p in applied)


def _warn_of_date(pack: Pack, day: date, problems: Problems, place: Place) -> None:
    period = f"{pack.effective_from or ''} – {pack.effective_until or ''}".strip()
    problems.warn(
        Text(
            f"'{pack.id}' is used, but is not in force on {day} ({period})",
            f"「{pack.id}」を適用しましたが、申請日 {day} は適用期間（{period}）の外です",
        ),
        Text(
            "Check the date, or load and name the edition in force.",
            "申請日を確認するか、有効な版を指定してください。",
        ),
        place,
    )


def _warn_of_unused(pack: Pack, problems: Problems) -> None:
    by_date = Text(
        "Or give the project's 'application_date'.", "または application_date を記入してください。"
    )
    cure = Text(
        f"To use it, list it in place of '{pack.extends}'.",
        f"適用するには「{pack.extends}」の代わりに指定してください。",
    )
    problems.warn(
        Text(
            f"'{pack.id}' revises '{pack.extends}', and is loaded but not applied",
            f"「{pack.extends}」を改める「{pack.id}」は、読み込まれましたが適用されていません",
        ),
        cure.then(by_date) if pack.is_dated else cure,
        pack.place,
    )
