"""Browse the rules, and work one out by itself."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Annotated

from fastapi import APIRouter, Query

from kisocheck.documents import as_mapping
from kisocheck.documents.confinement import Confinement
from kisocheck.documents.strict_yaml import from_python
from kisocheck.evaluation.calculating import calculate
from kisocheck.messages import Language
from kisocheck.quantities import normalise
from kisocheck.reports import json_report, rule_pages
from kisocheck.reports.layout import Wording
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.subjects import TOPICS
from kisocheck.web import models, parts, views
from kisocheck.web.calculator import Calculator, can_calculate
from kisocheck.web.routes.common import Lang, Projects
from kisocheck.web.store import Store
from kisocheck.web.workspace import ENGINE

router = APIRouter(prefix="/api/rules", tags=["rules"])
Within = Annotated[str | None, Query(description="A project's id, to include its own packs.")]


@router.get("")
def search_rules(
    store: Projects,
    lang: Lang,
    q: Annotated[
        str, Query(description="Words to find in ids, titles, citations and questions, in either language.")
    ] = "",
    project: Within = None,
) -> models.RuleList:
    """Rules, defines, tables and parameters."""
    with _rulebook(store, project) as book:
        words = normalise(q).casefold().split()
        found = [each for each in book.entries.values() if not words or _mentions(each, words)]
        found.sort(key=lambda each: (each.form != "rule", each.id))
        packs = {pack.id: pack.title.say(lang) for pack in book.packs.values()}
        return models.RuleList(packs=packs, rules=[_summary(each, lang) for each in found])


@router.get("/{pack}/{slug}")
def get_rule(pack: str, slug: str, store: Projects, lang: Lang, project: Within = None) -> models.Rule:
    """A rule's source and formulas, and the form of its calculator."""
    with _rulebook(store, project) as book:
        entry = book.entry(f"{pack}/{slug}")
        details = rule_pages.details(book, entry, lang)
        del details["file"]
        form = Calculator(book, entry, lang).form() if can_calculate(entry) else None
        html = parts.rule(entry, details["rows"], lang)
        return models.Rule(**dict(_summary(entry, lang)), html=html, details=details, form_fields=form)


@router.post("/{pack}/{slug}/calculation")
def calculate_rule(
    pack: str, slug: str, given: models.Values, store: Projects, lang: Lang, project: Within = None
) -> models.Calculation:
    """Work out one rule from inputs or steps given by name, as `kisocheck calc` does."""
    with _rulebook(store, project) as book:
        entry = book.entry(f"{pack}/{slug}")
        worked = calculate(book, entry, as_mapping(from_python(given.values, "")))
        for_the_page = {
            "result": worked.result and views.result(worked.result, lang),
            "wanted": Calculator(book, entry, lang).names_for(worked.missing),
            "html": parts.trace(worked.trace, lang),
        }
        return models.Calculation.model_validate(json_report.calculation(worked, lang) | for_the_page)


@contextmanager
def _rulebook(store: Store, project: str | None) -> Iterator[Rulebook]:
    if project and (workspace := store.use(project)):
        with workspace.checked() as checked:
            if not checked.errors:
                yield workspace.current().book
                return
    with ENGINE, Confinement(None, trusted=store.rules).applied():
        yield load_rulebook(store.rules)


def _mentions(entry: Entry, words: list[str]) -> bool:
    question = entry.check.question if entry.check else None
    texts = [entry.title, entry.cite, entry.note, question, *map(TOPICS.get, entry.topics)]
    said = normalise(
        " ".join([entry.id, *entry.clauses, *(s for text in texts for s in text or ())])
    ).casefold()
    return all(word in said for word in words)


def _summary(entry: Entry, lang: Language) -> models.RuleSummary:
    say = Wording(lang)
    topic = say.text(TOPICS.get(entry.topics[0])) if entry.topics else ""
    return models.RuleSummary(
        **rule_pages.summary(entry, lang), pack=entry.pack.id, cite=say.text(entry.cite), topic=topic
    )
