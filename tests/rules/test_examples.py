"""The examples beside the shipped rules."""

import pytest

from kisocheck.documents import as_word
from kisocheck.evaluation.examples import run_examples
from kisocheck.rulebook.loader import load_rulebook

BOOK = load_rulebook(with_examples=True)

# What these require is their own scope, so a design that misses it is out of scope before it can fail.
RANGES = {
    "aij2017/cast-in-place-bar-grades",
    "aij2017/cast-in-place-concrete",
    "aij2017/steel-pipe-concrete-scope",
    "consistency/batter-pile",
    "consistency/lateral-equilibrium",
    "consistency/supports-carried",
}
# These ask only that something has been assessed, which is true or unknown but never false.
ASSESSMENTS = {"aij2019/liquefaction", "jsca2000/liquefaction"}
# These apply only where what they require is unmet, so they cannot pass.
FINDINGS = {
    "consistency/drawing-and-calculation",
    "consistency/lateral-equilibrium",
    "consistency/moment-left-to-beams",
    "consistency/shear-reached",
    "consistency/storey-shear-reached",
}


@pytest.mark.parametrize(
    "entry", [e for e in BOOK.entries.values() if e.examples], ids=lambda entry: entry.id
)
def test_examples_hold(entry):
    assert [fault.say("en") for faults in run_examples(BOOK, entry) for fault in faults] == []


def test_every_rule_has_an_example():
    assert [entry.id for entry in BOOK.entries.values() if entry.form == "rule" and not entry.examples] == []


def verdict_when_unmet(rule):
    """The gravest verdict that the rule's requirements can give."""
    if rule.id in RANGES:
        assert rule.check.scope
        return "out-of-scope"
    if rule.id in ASSESSMENTS:
        return "missing"
    forces = {each.force for each in rule.check.requirements if not each.needs_judgement}
    return "fail" if "shall" in forces else "advisory" if forces else "manual"


def test_every_computed_rule_has_a_passing_and_a_failing_example():
    lacking = {}
    for rule in BOOK.entries.values():
        if rule.form == "rule" and not rule.check.question:
            shown = {as_word(e["expect"]["verdict"]) for e in rule.examples if "verdict" in e["expect"]}
            owed = {verdict_when_unmet(rule)} | (set() if rule.id in FINDINGS else {"pass"})
            if owed - shown:
                lacking[rule.id] = owed - shown
    assert lacking == {}


def test_every_title_and_question_is_in_both_languages():
    texts = [entry.title for entry in BOOK.entries.values()] + [each.label for each in BOOK.inputs]
    texts += [entry.check.question for entry in BOOK.entries.values() if entry.check and entry.check.question]
    assert [text for text in texts if text.ja.isascii() or text.ja == text.en] == []
