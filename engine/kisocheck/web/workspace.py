"""One open project: its files as they are, what was changed on the page, and the check of both together."""

from __future__ import annotations

import hashlib
import os
import secrets
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from kisocheck import api
from kisocheck.design.model import Design
from kisocheck.design.statements import Statement
from kisocheck.documents import as_list, read_bytes
from kisocheck.documents.confinement import Confinement, Stamp, stamp_of
from kisocheck.messages import InputError, Problem, Problems
from kisocheck.readers.structure import BUILDING
from kisocheck.results.model import Results
from kisocheck.rulebook.model import Rulebook
from kisocheck.web.answers import holds, is_among, statements_file
from kisocheck.web.edits import as_change, not_as_filed, reconciled, with_values
from kisocheck.web.members import Members
from kisocheck.web.rewriting import Change, Rewriter
from kisocheck.web.saved import Answer, Saved, Value, Work
from kisocheck.web.state_file import StateFile

# A rulebook unpacks itself as it is used and results are worked out on demand, so requests take turns.
ENGINE = threading.RLock()
_THIS_SERVER = secrets.token_hex(8)  # the next may be another release, with other results from the same files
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
    lapsed_answers: Sequence[str] = ()
    reading: Reading | None = None  # once something has needed it
    revision: str = ""


class Workspace:
    def __init__(self, id: str, folder: Path, saved: Saved, rules: Sequence[Path], state: StateFile) -> None:
        self.id, self.folder, self.saved, self.rules = id, folder.resolve(), saved, rules
        self.state = state
        self.added: Sequence[str] = ()  # the files that were last added to an upload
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

    def named_files(self) -> dict[str, bool]:
        """What the project names in its folder, and whether each is there. An error may have cut the list short."""
        with self.checked():
            return {
                path.relative_to(self.folder).as_posix(): stamp is not None
                for path, stamp in self.stamps.items()
                if path.is_relative_to(self.folder) and (stamp or self._original is None)
            }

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
            self._adopt(edits=with_values(self.work.edits, values, self.original().members), lapsed=[])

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
            work = ({file: self.work} if succeeds else {}) | self.saved.work
            self._keep(file=file, title=self.saved.title.removesuffix(self.saved.file) + file, work=work)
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
        self._keep(work=self.saved.work | {self.saved.file: work})

    def _keep(self, **changes: object) -> None:
        saved = self.saved.model_copy(update=changes)
        self.state.write(saved)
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
        state = _THIS_SERVER, sorted(self.stamps.items()), self.saved, bool(checked.errors)
        checked.revision = hashlib.sha256(ascii(state).encode()).hexdigest()[:12]
        self._checked = checked

    def _with(self, work: Work) -> Checked:
        original = self._original
        assert original
        if not work.edits and not work.answers:
            original.results = original.results or self._check({}, work)
            return Checked(original.results)
        changes, replaced = [as_change(each, original.members) for each in work.edits], {}
        if work.answers:
            building, path = original.members.member(()), self._unused_name()
            replaced[path] = statements_file(work.answers)
            named = [str(each) for each in as_list(building.given(_STATEMENTS))]
            changes.append(Change(building, _STATEMENTS, [*named, path.name]))
        replaced[self.path], keeps_layout = original.rewriter.changed(changes)
        results = self._check(replaced, work)
        if work.edits:
            results.warnings.insert(0, not_as_filed(work.edits))
        lapsed = [each.id for each in work.answers if not holds(each, results)]
        return Checked(results, (), replaced, keeps_layout, lapsed)

    def _check(self, replaced: dict[Path, bytes], work: Work) -> Results:
        with self._confined(replaced):
            return api.check(self.path, rules=self.rules, ignore_statements=work.ignore_statements)

    def _unused_name(self) -> Path:
        names = (f"answers-{number}.yaml" if number > 1 else "answers.yaml" for number in count(1))
        return next(path for path in map(self.path.with_name, names) if not os.path.lexists(path))


def _reconciled(work: Work, original: Original) -> Work:
    """Where the files have changed under an edit, the files win."""
    edits, lapsed = reconciled(work.edits, original.members)
    answers = [each for each in work.answers if not is_among(each, original.statements)]
    return work.model_copy(update={"edits": edits, "lapsed": [*work.lapsed, *lapsed], "answers": answers})
