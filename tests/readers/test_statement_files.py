"""What a file of statements must not be taken to say."""

import pytest

from kisocheck.messages import Problems
from kisocheck.readers.statements import read_statements
from support import write


def read(folder, waive):
    item = {"rule": "own/bearing", "waive": waive, "results": [{"member": "A", "seal": "0"}]}
    signed = {"by": "Designer", "date": "2026/4/1", "covers": [item]}
    path, problems = write(folder, {"format": 1, "statements": [signed]}), Problems()
    return read_statements(path, problems), problems.errors


@pytest.mark.parametrize("word", ["no", "False", "いいえ", "なし", "ＮＯ", "-", "ー", "　", "yes"])
def test_a_waiver_needs_a_reason_and_no_is_none(tmp_path, word):
    statements, (error,) = read(tmp_path, word)
    assert statements == [] and "no reason for a waiver" in error.what.en


def test_a_reason_may_start_with_no(tmp_path):
    (statement,), errors = read(tmp_path, "No settlement in the load test")
    assert (statement.kind, errors) == ("waiver", [])
