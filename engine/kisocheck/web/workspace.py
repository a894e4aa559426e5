"""One open project: its files as they are, what was changed on the page, and the check of both together."""

from __future__ import annotations

import hashlib
import os
import re
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from kisocheck import api
from kisocheck.design.model import Design
from kisocheck.design.statements import Statement
from kisocheck.documents import as_list, read_bytes
from kisocheck.documents.confinement import Confinement, Stamp, stamp_of
from kisocheck.messages import InputError, Problem, Problems, Text, abridge, refuse
from kisocheck.readers.structure import BUILDING
from kisocheck.results.model import Results
from kisocheck.rulebook.model import Rulebook
from kisocheck.web.answers import is_among, statements_file
from kisocheck.web.members import Members
from kisocheck.web.rewriting import Change, Rewriter
from kisocheck.web.saved import Answer, Edit, Saved, Value, Work

# A rulebook unpacks itself as it is used and results are worked out on demand, so requests take turns.
ENGINE = threading.RLock()
_STATEMENTS = next(each for each in BUILDING.own if each.key == "statements")


@dataclass
class Reading:
    book: Rulebook
    design: Design
    members: Members


@dataclass
class Original(Reading):
    """The project as its files give it."""

    statements: list[Statement]
    rewriter: Rewriter
    results: Results | None = None  # once something has needed them


@dataclass
class Checked:
    results: Results | None = None
    errors: Sequence[Problem] = ()
    replaced: dict[Path, bytes] = field(default_factory=dict)
    keeps_layout: bool = True
    reading: Reading | None = None  # once something has needed it
    revision: str = ""


class Workspace:
    def __init__(
        self, id: str, folder: Path, saved: Saved, rules: Sequence[Path], keep: Callable[[Saved], None]
    ):
        self.id, self.folder, self.saved, self.rules = id, folder.resolve(), saved, rules
        self._keep = keep
        self._original: Original | None = None
        self._checked: Checked | None = None
        self.stamps: dict[Path, Stamp] = {}  # of each file that the project names

    @property
    def path(self) -> Path:
        return self.folder / self.saved.file

    @property
    def work(self) -> Work:
        return self.saved.work.get(self.saved.file) or Work()

    @property
    def revision(self) -> str | None:
        """None once a file has changed. It never waits for a check."""
        checked, stamps = self._checked, self.stamps
        is_fresh = all(stamp_of(path) == stamp for path, stamp in stamps.items())
        return checked.revision if checked and is_fresh else None

    def forget(self) -> None:
        with ENGINE:
            self._original = self._checked = None

    def retry(self) -> None:
        """An error may pass with no change to a file, as when Excel lets go of it."""
        with ENGINE:
            if self._checked and self._checked.errors:
                self.forget()

    @contextmanager
    def checked(self) -> Iterator[Checked]:
        """Up to date with the files. Whatever the block reads is confined, and has the page's changes."""
        with ENGINE:
            if self.revision is None:
                self._reload()
            assert self._checked
            with self._confined(self._checked.replaced):
                yield self._checked

    @contextmanager
    def results(self) -> Iterator[Results]:
        with self.checked() as checked:
            if checked.results is None:
                raise InputError(*checked.errors)
            yield checked.results

    def original(self) -> Original:
        with self.checked() as checked:
            if self._original is None:
                raise InputError(*checked.errors)
            return self._original

    def original_results(self) -> Results:
        with self.checked():
            original = self.original()
            if original.results is None:
                original.results = self._check({}, self.work)
            return original.results

    def current(self) -> Reading:
        """With the page's changes."""
        with self.checked() as checked:
            if not self.work.edits or checked.errors:
                return self.original()
            if checked.reading is None:
                book, file, design, _ = api.read_project(self.path, self.rules, True, Problems())
                checked.reading = Reading(book, design, Members(file.root, book.inputs))
            return checked.reading

    def edit(self, values: Sequence[Value]) -> None:
        with self.checked():
            members = self.original().members
            edits = {(*each.member, each.key): each for each in self.work.edits}
            for each in values:
                member, target = members.find(each.member, each.key)
                edits[*each.member, each.key] = Edit(**each.model_dump(), was=member.written(target))
            self._adopt(edits=[each for each in edits.values() if each.value != each.was], lapsed=[])

    def undo_edits(self) -> None:
        self._withdraw(edits=[], lapsed=[])

    def answer(self, answer: Answer) -> None:
        with self.checked():
            self._adopt(answers=[*self.work.answers, answer])

    def withdraw(self, answer_id: str) -> None:
        with ENGINE:
            self._withdraw(answers=[each for each in self.work.answers if each.id != answer_id])

    def ignore_statements(self, ignored: bool) -> None:
        with ENGINE:
            self._save(self.work.model_copy(update={"ignore_statements": ignored}))
            self.forget()

    def use(self, file: str, succeeds: bool = False) -> None:
        """A file that `succeeds` the present one takes over its edits and answers."""
        with ENGINE:
            if succeeds:
                self.saved.work.setdefault(file, self.work)
            self.saved.title = self.saved.title.removesuffix(self.saved.file) + file
            self.saved.file = file
            self._keep(self.saved)
            self.forget()

    def _adopt(self, **changes: object) -> None:
        """Only what leaves a usable project is kept."""
        work = self.work.model_copy(update=changes)
        checked = self._with(work)
        self._save(work)
        self._show(checked)

    def _withdraw(self, **changes: object) -> None:
        """Always kept, since it may be the way out of an error."""
        with self.checked():
            self._save(self.work.model_copy(update=changes))
            if self._original:
                self._recheck()

    def _save(self, work: Work) -> None:
        saved = self.saved.model_copy(update={"work": self.saved.work | {self.saved.file: work}})
        self._keep(saved)
        self.saved = saved

    @contextmanager
    def _confined(self, replaced: dict[Path, bytes]) -> Iterator[None]:
        bounds = Confinement(self.folder, replaced, self.rules)
        try:
            with bounds.applied():
                yield
        finally:
            self.stamps = bounds.stamps | self.stamps

    def _reload(self) -> None:
        self._original, self._checked = None, None
        self.stamps = {path: stamp_of(path) for folder in self.rules for path in (folder, *folder.rglob("*"))}
        try:
            with self._confined({}):
                data = read_bytes(self.path)
                book, file, design, statements = api.read_project(self.path, self.rules, False, Problems())
        except InputError as error:
            return self._show(Checked(errors=error.problems))
        rewriter = Rewriter(self.path, data, file, book.inputs)
        self._original = Original(book, design, Members(file.root, book.inputs), statements, rewriter)
        is_renamed = self.saved.origin == "upload" and self.saved.name != design.name
        self.saved.name = design.name
        if (work := _reconciled(self.work, self._original)) != self.work or is_renamed:
            self._save(work)
        self._recheck()

    def _recheck(self) -> None:
        self._checked = None
        try:
            self._show(self._with(self.work))
        except InputError as error:
            self._show(Checked(errors=error.problems))

    def _show(self, checked: Checked) -> None:
        state = sorted(self.stamps.items()), self.saved, bool(checked.errors)
        checked.revision = hashlib.sha256(ascii(state).encode()).hexdigest()[:12]
        self._checked = checked

    def _with(self, work: Work) -> Checked:
        original = self._original
        assert original
        if not work.edits and not work.answers:
            original.results = original.results or self._check({}, work)
            return Checked(original.results)
        changes, replaced = [], {}
        for edit in work.edits:
            member, target = original.members.find(edit.member, edit.key)
            changes.append(Change(member, target, _listed(edit.value) if target.many else edit.value))
        if work.answers:
            building, path = original.members.member(()), self._unused_name()
            replaced[path] = statements_file(work.answers)
            named = [str(each) for each in as_list(building.given(_STATEMENTS))]
            changes.append(Change(building, _STATEMENTS, [*named, path.name]))
        replaced[self.path], keeps_layout = original.rewriter.changed(changes)
        results = self._check(replaced, work)
        if work.edits:
            results.warnings.insert(0, _not_as_filed(work.edits))
        return Checked(results, (), replaced, keeps_layout)

    def _check(self, replaced: dict[Path, bytes], work: Work) -> Results:
        with self._confined(replaced):
            return api.check(self.path, rules=self.rules, ignore_statements=work.ignore_statements)

    def _unused_name(self) -> Path:
        names = (f"answers-{number}.yaml" if number > 1 else "answers.yaml" for number in count(1))
        return next(path for path in map(self.path.with_name, names) if not os.path.lexists(path))


def _not_as_filed(edits: list[Edit]) -> Problem:
    """So that a report of a trial is not taken for a report of the submitted files."""
    listed = abridge(
        [f"{'/'.join(e.member[1::2])} {e.key} {e.was or '-'} → {e.value or '-'}".strip() for e in edits], 20
    )
    return Problem(
        Text(
            f"checked with values changed on the web page: {listed}",
            f"Web 画面で変更した値で照査しています: {listed}",
        ),
        Text(
            "Download the changed project to keep them, or undo them.",
            "採用する場合は変更後のプロジェクトを保存し、採用しない場合は元に戻してください。",
        ),
    )


def _listed(text: str) -> str | list[str]:
    if re.search(r"\d[,，]\d", text):  # one number, or two
        raise refuse(
            Text(f"'{text}' could be split in two ways", f"「{text}」は区切り方を判別できません"),
            Text("Put a space after each comma.", "カンマの後に空白を入れてください。"),
        )
    return [word.strip() for word in re.split("[,、，]", text) if word.strip()] or ""


def _reconciled(work: Work, original: Original) -> Work:
    """Where the files have changed under an edit, the files win."""
    edits, lapsed = [], list(work.lapsed)
    for edit in work.edits:
        try:
            member, target = original.members.find(edit.member, edit.key)
            now = member.written(target)
        except InputError:
            now = None
        if now == edit.was:
            edits.append(edit)
        elif now != edit.value:
            lapsed.append(edit)
    answers = [each for each in work.answers if not is_among(each, original.statements)]
    return work.model_copy(update={"edits": edits, "lapsed": lapsed, "answers": answers})
